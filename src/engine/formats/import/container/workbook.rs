//! Excel workbooks (xlsx), read cell by cell.

use std::io::{Cursor, Read, sink};

use calamine::{DataRef, ExcelDateTime, Reader, Xlsx};

use super::SAVE_AGAIN;
use crate::error::Error;
use crate::formats::import::table::Table;

const MAX_UNPACKED_BYTES: u64 = 300_000_000;
const MAX_SHEETS: usize = 200;

fn broken(cause: impl std::fmt::Display) -> Error {
    Error::Unreadable(format!(
        "The file is not an xlsx workbook, or is damaged ({cause}). If it is a zip archive, unpack it. {SAVE_AGAIN}"
    ))
}

/// Sizes in a zip's index may be wrong, so each part is also unpacked and counted.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Error> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        let size = if part.size() > room {
            part.size()
        } else {
            std::io::copy(&mut part.take(room + 1), &mut sink()).map_err(broken)?
        };
        room = room.checked_sub(size).ok_or_else(|| {
            Error::Unreadable(format!(
                "The workbook unpacks to over {} MB. Save only the sheet that you need.",
                MAX_UNPACKED_BYTES / 1_000_000
            ))
        })?;
    }
    Ok(())
}

pub fn open(bytes: &[u8]) -> Result<Vec<Table>, Error> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let is_grid = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    let names: Vec<String> =
        workbook.sheets_metadata().iter().filter(is_grid).map(|sheet| sheet.name.clone()).collect();
    if names.len() > MAX_SHEETS {
        return Err(Error::Unreadable(format!(
            "The workbook has over {MAX_SHEETS} sheets. Save only those that you need."
        )));
    }
    let (mut tables, mut cells_before) = (Vec::new(), 0);
    for name in &names {
        let mut table = Table::after(cells_before);
        if names.len() > 1 {
            table.name.clone_from(name);
        }
        let mut cells = workbook.worksheet_cells_reader(name).map_err(broken)?;
        let mut latest_row = None;
        while let Some(cell) = cells.next_cell().map_err(broken)? {
            let (row, column) = cell.get_position();
            if latest_row.replace(row) != Some(row) {
                table.start_row((row as usize).saturating_add(1))?;
            }
            let column = (column as usize).min(1 << 20);
            match cell.get_value() {
                DataRef::Empty => {}
                DataRef::Int(number) => table.set(column, &number.to_string(), true)?,
                DataRef::Float(number) => table.set(column, &number.to_string(), true)?,
                DataRef::SharedString(text) => table.set(column, text, false)?,
                DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                    table.set(column, text, false)?
                }
                DataRef::Bool(flag) => table.set(column, &flag.to_string(), false)?,
                DataRef::Error(error) => table.set(column, &error.to_string(), false)?,
                DataRef::DateTime(time) => table.set(column, &time_text(time), false)?,
            }
        }
        cells_before += table.size();
        tables.push(table);
    }
    Ok(tables)
}

/// A time of day, a date, or both, as text that reads in one way only.
fn time_text(time: &ExcelDateTime) -> String {
    let days = time.as_f64();
    if (0.0..=1.0).contains(&days) {
        let minutes = (days * 1440.0).round() as u32;
        return format!("{:02}:{:02}", minutes / 60, minutes % 60);
    }
    if !(1.0..200_000.0).contains(&days) {
        return format!("day {days}");
    }
    match time.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}
