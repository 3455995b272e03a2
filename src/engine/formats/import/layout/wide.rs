//! Tables with one day a row, and the day's periods across.

use super::header::Header;
use super::long::{Numbering, clock_span, mend_midnights, runs_to_24, split_by_keys, zone_in_title};
use super::times::TimeColumns;
use super::values::Values;
use super::{Entry, Group, TimeStyle, Track};
use crate::core::Error;
use crate::formats::import::Log;
use crate::formats::import::cell::{DateOrder, Moment, is_missing, parse_clock, zone_in_header};

/// Fewer columns named like hours are more likely numbered meters.
const LEAST_PERIODS: usize = 20;

/// `None` if the table is not of this kind.
pub fn read(
    values: &Values,
    block: &TimeColumns,
    header: &Header,
    rows: &[usize],
    log: &mut Log,
) -> Result<Option<Vec<Group>>, Error> {
    let (table, date) = (values.table, block.dates[0]);
    let mut others = block.values();
    let periods = header.clock_columns(table, &others);
    let dates: Vec<Moment> = rows.iter().filter_map(|&row| Some(block.stamp(table, row, date)?.start)).collect();
    if periods.len() < LEAST_PERIODS
        || dates.len() < rows.len()
        || dates.iter().any(|date| date.clock.is_some_and(|clock| clock > 0))
    {
        return Ok(None);
    }
    others.retain(|column| periods.binary_search(column).is_err());
    let clocks = || periods.iter().filter_map(|&column| parse_clock(table.text(header.rows.start, column)));
    let numbering = Numbering::of(clocks());
    let spans: Vec<(i32, Option<i32>)> = clocks().map(|clock| clock_span(clock, numbering)).collect();
    let corner = header.text(table, date);
    let zone = zone_in_header(&corner).or_else(|| zone_in_title(&header.title));

    let days: Vec<_> =
        dates.iter().map(|start| start.date.days(DateOrder::Dmy).or(start.date.days(DateOrder::Mdy))).collect();
    let mut groups = Vec::new();
    for part in split_by_keys(values, header, rows, &days, &mut others) {
        let mut entries = Vec::new();
        for &index in &part.members {
            // The 25th hour's column is empty on all days but one.
            for (&column, &(clock, length)) in
                periods.iter().zip(&spans).filter(|&(&column, _)| !is_missing(table.text(rows[index], column)))
            {
                entries.push(Entry {
                    start: Moment { clock: Some(clock), ..dates[index] },
                    length,
                    row: rows[index] as u32,
                    column: column as u32,
                });
            }
        }
        mend_midnights(&mut entries);
        let (numbers, unit) =
            values.series(entries.iter().map(|entry| (entry.row as usize, entry.column as usize)), log)?;
        let keys = part.keys.join(" ");
        let label =
            [&table.name, &keys, "Values"].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
        let track = Track { label, measure: header.measure(&corner, unit, &keys), values: numbers };
        let style = TimeStyle {
            zone,
            are_ends: numbering.is_none() && runs_to_24(&entries),
            are_numbered: numbering.is_some(),
        };
        groups.push(Group { entries, tracks: vec![track], style });
    }
    Ok(Some(groups))
}
