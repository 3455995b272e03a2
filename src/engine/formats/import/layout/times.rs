//! Finds the columns that give the time, and the rows that hold data.

use std::ops::Range;

use super::header::Header;
use crate::core::Error;
use crate::formats::import::cell::{
    DateOrder, Moment, RawDate, Stamp, Vocabulary, is_number, parse_clock, parse_numeric_time, parse_stamp,
};
use crate::formats::import::messages::ImportMessage;
use crate::formats::import::table::Table;
use crate::formats::import::{Log, Oddity};

/// How many rows, from the top, tell what a column holds.
const SAMPLE_ROWS: usize = 400;

#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    Text,
    Number,
    /// The year here, and the month and the day in these columns.
    Parts(usize, usize),
}

/// A table, or one of several side by side, with the columns that date its rows.
pub struct TimeColumns {
    pub span: Range<usize>,
    /// Starts and ends, in UTC or local time.
    pub dates: Vec<usize>,
    pub spelling: Spelling,
    pub first_row: usize,
    pub dated_rows: usize,
}

pub fn find_time_columns(table: &Table) -> Vec<TimeColumns> {
    let mut found = columns_spelt(table, Spelling::Text);
    if found.iter().all(|column| column.dated_rows < 2) {
        let counted = year_month_day(table).map_or_else(|| columns_spelt(table, Spelling::Number), |parts| vec![parts]);
        if !counted.is_empty() {
            found = counted;
        }
    }
    // A date in a title, or in a rare remark, dates no rows.
    let most = found.iter().map(|column| column.dated_rows).max().unwrap_or(0);
    found.retain(|column| column.dated_rows * 30 >= most && (column.dated_rows > 1 || most == 1));
    let mut blocks: Vec<TimeColumns> = Vec::new();
    for column in found {
        match blocks.last_mut() {
            Some(last) if !starts_own_table(table, last, &column) => last.dates.extend(column.dates),
            Some(last) => {
                let start = column.dates[0];
                last.span.end = start;
                blocks.push(TimeColumns { span: start..table.width(), ..column });
            }
            None => blocks.push(column),
        }
    }
    blocks
}

/// Whether there are values both between the last table's times and `next`, and after `next`.
fn starts_own_table(table: &Table, last: &TimeColumns, next: &TimeColumns) -> bool {
    let has_numbers = |columns: Range<usize>, first: usize| {
        (first..table.height().min(first + 50))
            .any(|row| columns.clone().take(50).any(|column| is_number(table.text(row, column))))
    };
    has_numbers(last.dates[last.dates.len() - 1] + 1..next.dates[0], last.first_row)
        && has_numbers(next.dates[0] + 1..table.width(), next.first_row)
}

fn columns_spelt(table: &Table, spelling: Spelling) -> Vec<TimeColumns> {
    let sample = 0..table.height().min(SAMPLE_ROWS);
    let examine = |column| {
        let mut found =
            TimeColumns { span: 0..table.width(), dates: vec![column], spelling, first_row: 0, dated_rows: 0 };
        let dated: Vec<(usize, Stamp)> =
            sample.clone().filter_map(|row| Some((row, found.stamp(table, row, column)?))).collect();
        let has_number = |row| table.filled(row).any(|(other, text)| other != column && is_number(text));
        let is_data = |&&(row, _): &&(usize, Stamp)| {
            has_number(row) || (table.filled(row).nth(1).is_some() && found.stamp(table, row + 1, column).is_some())
        };
        // A title may have a date too, but a header follows it.
        let mut first_row = dated.iter().find(is_data)?.0;
        while first_row > 0
            && table.filled(first_row - 1).count() == 1
            && found.stamp(table, first_row - 1, column).is_some_and(|stamp| stamp.start.clock.is_some())
        {
            first_row -= 1;
        }
        found.first_row = first_row;
        found.dated_rows = dated.iter().filter(|(row, _)| *row >= first_row).count();
        let filled = (first_row..sample.end).filter(|&row| !table.text(row, column).is_empty()).count();
        let is_regular = spelling == Spelling::Text || ticks_like_a_clock(&dated);
        (is_regular && (found.dated_rows * 2 >= filled || found.dated_rows > 20)).then_some(found)
    };
    (0..table.width().min(4096)).filter_map(examine).collect()
}

/// Numbers are times only if most of them advance by a usual step.
fn ticks_like_a_clock(dated: &[(usize, Stamp)]) -> bool {
    let second =
        |moment: &Moment| moment.date.days(DateOrder::Ymd).unwrap_or(0) * 86_400 + i64::from(moment.clock.unwrap_or(0));
    let steps: Vec<i64> = dated
        .windows(2)
        .map(|pair| (second(&pair[1].1.start) - second(&pair[0].1.start)).abs())
        .filter(|&step| step != 0)
        .collect();
    let usual = steps.iter().filter(|step| [60, 300, 600, 900, 1800, 3600, 86_400].contains(step)).count();
    usual > 0 && usual * 10 >= steps.len() * 7
}

fn is_subtotal(text: &str) -> bool {
    Vocabulary::SUMMARY.is_all_of(text) || text.eq_ignore_ascii_case("i alt")
}

fn year_month_day(table: &Table) -> Option<TimeColumns> {
    (0..table.height().min(20)).find_map(|row| {
        let named = |vocabulary: Vocabulary| {
            table.filled(row).find(|(_, text)| vocabulary.is_all_of(text)).map(|(column, _)| column)
        };
        let (year, spelling) =
            (named(Vocabulary::YEAR)?, Spelling::Parts(named(Vocabulary::MONTH)?, named(Vocabulary::DAY)?));
        let dated_rows = table.height() - row - 1;
        (dated_rows > 0).then(|| TimeColumns {
            span: 0..table.width(),
            dates: vec![year],
            spelling,
            first_row: row + 1,
            dated_rows,
        })
    })
}

impl TimeColumns {
    /// For a table with no times.
    pub fn none(table: &Table, first_row: usize) -> Self {
        Self { span: 0..table.width(), dates: Vec::new(), spelling: Spelling::Text, first_row, dated_rows: 0 }
    }

    pub fn stamp(&self, table: &Table, row: usize, column: usize) -> Option<Stamp> {
        let text = table.text(row, column);
        let start = match self.spelling {
            Spelling::Text => return parse_stamp(text),
            Spelling::Number => parse_numeric_time(text)?,
            Spelling::Parts(month, day) => {
                let part = |column| table.text(row, column).parse().ok();
                Moment { date: RawDate::known(part(column)?, part(month)?, part(day)?), clock: None, zone: None }
            }
        };
        Some(Stamp { start, end_clock: None })
    }

    /// The columns that are not dates.
    pub fn values(&self) -> Vec<usize> {
        let is_part = |column| matches!(self.spelling, Spelling::Parts(month, day) if column == month || column == day);
        self.span.clone().filter(|&column| !self.dates.contains(&column) && !is_part(column)).collect()
    }

    /// The rows with data. Remarks, totals and repeated headers are passed over; any other row
    /// with a number but no time is an error, since skipping it would hide a value.
    pub fn data_rows(&self, table: &Table, header: &Header, log: &mut Log) -> Result<Vec<usize>, Error> {
        let date = self.dates[0];
        let last_dated = (self.first_row..table.height())
            .rfind(|&row| self.stamp(table, row, date).is_some())
            .unwrap_or(self.first_row);
        let mut rows: Vec<usize> = Vec::new();
        for row in self.first_row..table.height() {
            let own = || table.filled(row).filter(|(column, _)| self.span.contains(column));
            let text = table.text(row, date);
            let is_summary = || own().any(|(_, text)| !is_number(text) && Vocabulary::SUMMARY.is_in(text));
            let is_dated = self.stamp(table, row, date).is_some();
            // A merged date cell stands only in its day's first row.
            let has_hour =
                || text.is_empty() && parse_clock(table.text(row, date + 1)).is_some() && own().nth(1).is_some();
            if (is_dated && !(self.span.len() > 2 && is_subtotal(table.text(row, date + 1)))) || has_hour() {
                if let Some((column, _)) = own()
                    .find(|&(column, text)| column >= header.width && is_number(text))
                    .filter(|_| table.separator == Some(b','))
                {
                    return Err(table.fault(row, column, |place, cell| ImportMessage::BeyondHeader { place, cell }));
                }
                rows.push(row);
            } else if own().any(|(_, text)| is_number(text)) && !header.is_repeated_in(table, row) {
                let is_footer = row > last_dated
                    && !text.starts_with(|c: char| c.is_ascii_digit())
                    && (!text.is_empty() || row + 2 >= table.height());
                if !is_summary() && !is_footer {
                    return Err(table.fault(row, date, |place, cell| match text.is_empty() {
                        true => ImportMessage::RowWithoutTime { place, cell },
                        false => ImportMessage::RowWithBadTime { place, cell },
                    }));
                }
                log.warn_once(Oddity::SummaryRow, || ImportMessage::SummaryRow { place: table.place(row, date) });
            } else if text.starts_with(|c: char| c.is_ascii_digit()) && text.len() > 20 && row < last_dated {
                return Err(table.fault(row, date, |place, cell| ImportMessage::NotSplit { place, cell }));
            }
        }
        Ok(rows)
    }
}
