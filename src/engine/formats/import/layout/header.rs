//! The rows above the data: titles, the header, and units under it.

use std::collections::HashMap;
use std::ops::Range;

use super::Group;
use super::times::TimeColumns;
use crate::core::Error;
use crate::formats::import::cell::{Measure, Quantity, Vocabulary, is_number, parse_clock};
use crate::formats::import::messages::ImportMessage;
use crate::formats::import::table::{Table, column_letters};

/// Longer labels are cut.
const LONGEST_LABEL: usize = 120;

pub struct Header {
    /// The names, and any rows of units below them.
    pub rows: Range<usize>,
    /// The text above those.
    pub title: String,
    /// How many columns are named; no limit without a header.
    pub width: usize,
    /// What stands over this table where several are side by side.
    heading: String,
}

impl Header {
    pub fn above(table: &Table, block: &TimeColumns) -> Result<Self, Error> {
        let end = block.first_row;
        let own = |row| table.filled(row).filter(|(column, _)| block.span.contains(column));
        let date_text = |row| block.dates.first().map_or("", |&date| table.text(row, date));
        let is_bad_data = |&row: &usize| {
            date_text(row).starts_with(|c: char| c.is_ascii_digit()) && own(row).any(|(_, text)| is_number(text))
        };
        if let Some(row) = end.checked_sub(1).filter(is_bad_data) {
            return Err(table.fault(row, block.dates[0], |place, cell| ImportMessage::RowWithBadTime { place, cell }));
        }
        let is_rule = |row| own(row).all(|(_, text)| text.chars().all(|c| "-=:| ".contains(c)));
        let is_units = |row| {
            own(row).all(|(column, text)| {
                block.dates.contains(&column) || Measure::is_only_a_unit(text) || !text.contains(char::is_alphanumeric)
            })
        };
        let names_time =
            |row| Vocabulary::TIME.is_in(date_text(row)) && own(row).nth(1).is_some() && !date_text(row).ends_with(':');
        let near = end.saturating_sub(4)..end;
        let candidates = || near.clone().rev().filter(|&row| !is_rule(row));
        let main = candidates().find(|&row| !is_units(row) && (names_time(row) || own(row).nth(1).is_some()));
        let main = main.or_else(|| candidates().find(|&row| names_time(row))).or_else(|| candidates().next());
        let rows = main.unwrap_or(end)..end;
        let above = rows.start.saturating_sub(30)..rows.start;
        let title: Vec<&str> = above.flat_map(|row| table.filled(row).take(4)).map(|(_, text)| text).collect();
        let is_side_table = block.span != (0..table.width());
        let heading = rows.start.checked_sub(1).filter(|_| is_side_table).and_then(|row| own(row).next());
        let width = rows.clone().map(|row| table.row_width(row)).max().filter(|&width| width > 1);
        Ok(Self {
            rows,
            title: format!("{} {}", title.join(" "), table.caption),
            width: width.unwrap_or(usize::MAX),
            heading: heading.map_or(String::new(), |(_, text)| text.to_owned()),
        })
    }

    /// All that the header says of a column.
    pub fn text(&self, table: &Table, column: usize) -> String {
        let cells =
            self.rows.clone().map(|row| table.text(row, column)).filter(|text| text.contains(char::is_alphanumeric));
        cells.flat_map(|text| text.chars().take(LONGEST_LABEL).chain([' '])).collect::<String>().trim_end().to_owned()
    }

    pub fn label(&self, table: &Table, column: usize, keys: &str) -> String {
        let text = self.text(table, column);
        let name = if text.is_empty() { format!("Column {}", column_letters(column)) } else { text };
        // Of two rows of names, the upper often spans several columns.
        let is_twin =
            |other: usize| other != column && table.text(self.rows.start, other) == table.text(self.rows.start, column);
        let upper = self
            .rows
            .start
            .checked_sub(1)
            .filter(|_| self.heading.is_empty() && (0..table.row_width(self.rows.start).min(64)).any(is_twin));
        let upper = upper
            .and_then(|row| table.filled(row).take_while(|&(other, _)| other <= column).last())
            .map_or("", |(_, text)| text);
        let parts = [&table.name, &self.heading, upper, keys, &name];
        parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
            .chars()
            .take(LONGEST_LABEL)
            .collect()
    }

    /// A column's unit: from its cells, its header, its rows' other cells, or the title.
    pub fn measure(&self, own: &str, in_cells: &str, in_rows: &str) -> Option<Measure> {
        let mut found = [in_cells, own, in_rows, &self.title].into_iter().filter_map(Measure::find);
        let first = found.next()?;
        Some(found.fold(first, refine))
    }

    pub fn is_repeated_in(&self, table: &Table, row: usize) -> bool {
        !self.rows.is_empty() && table.filled(row).eq(table.filled(self.rows.start))
    }

    /// The columns whose names are times of day or periods' numbers.
    pub fn clock_columns(&self, table: &Table, columns: &[usize]) -> Vec<usize> {
        let is_clock =
            |column: &usize| !self.rows.is_empty() && parse_clock(table.text(self.rows.start, *column)).is_some();
        columns.iter().copied().filter(is_clock).collect()
    }
}

/// Fills in from a further source what the nearer one leaves open.
pub fn refine(near: Measure, far: Measure) -> Measure {
    match near {
        _ if near.quantity != far.quantity => near,
        _ if near.stated.is_empty() => far,
        Measure { quantity: Quantity::Price, currency: None, .. } => Measure {
            stated: format!("{}{}", far.currency.unwrap_or_default(), near.stated),
            currency: far.currency,
            ..near
        },
        _ => near,
    }
}

/// Numbers labels that are the same, so that each can be chosen.
pub fn tell_apart(groups: &mut [Group]) {
    let mut seen: HashMap<String, usize> = HashMap::new();
    for track in groups.iter_mut().flat_map(|group| &mut group.tracks) {
        let count = seen.entry(track.label.clone()).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            track.label = format!("{} ({count})", track.label);
        }
    }
}
