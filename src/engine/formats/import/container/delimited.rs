//! Text with separators: CSV, and cells pasted from a spreadsheet.

use std::borrow::Cow;

use crate::core::Error;
use crate::formats::import::cell::{is_number, parse_clock, parse_numeric_time, parse_stamp};
use crate::formats::import::messages::ImportMessage;
use crate::formats::import::table::Table;

/// The first of equally good ones wins: a comma may also be a decimal mark.
const SEPARATORS: [u8; 4] = [b'\t', b';', b'|', b','];
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

pub fn open(text: &str) -> Result<Table, Error> {
    let text =
        if text.contains('\r') { Cow::from(text.replace("\r\n", "\n").replace('\r', "\n")) } else { text.into() };
    let sample_end = text.match_indices('\n').nth(SAMPLE_LINES).map_or(text.len(), |(end, _)| end);
    let sample = &text[..text.floor_char_boundary(sample_end.min(SAMPLE_BYTES))];
    // Unless another separator gives times, an error is better told than a table of one column.
    let rate = |table: Result<Table, Error>| table.map_or((0, usize::MAX), |table| fitness(&table));
    let (best, separator) = SEPARATORS
        .iter()
        .rev()
        .map(|&separator| (rate(split(sample, separator)), separator))
        .max_by_key(|&(fit, _)| fit)
        .unwrap_or_default();
    if best.0 == 0 {
        // Columns lined up with spaces, or a date, a time and a value with one between them.
        for gap in ["  ", " "] {
            if rate(split(&spaces_to_tabs(sample, gap), b'\t')).0 > 0 {
                return split(&spaces_to_tabs(&text, gap), b'\t');
            }
        }
    }
    let one_column =
        best.0 == 0 && separator == b',' && sample.lines().filter(|line| is_number(line.trim())).count() >= best.1;
    split(&text, if one_column { b'\t' } else { separator })
}

fn spaces_to_tabs(text: &str, gap: &str) -> String {
    let cells = |line: &str| line.split(gap).filter(|cell| !cell.trim().is_empty()).collect::<Vec<_>>().join("\t");
    text.lines().map(|line| cells(line) + "\n").collect()
}

/// How many rows have a time beside a number, and how many have a number beside anything.
fn fitness(table: &Table) -> (usize, usize) {
    let (mut timed, mut split) = (0, 0);
    for row in (0..table.height()).filter(|&row| table.filled(row).nth(1).is_some()) {
        let is_time = |text: &str| parse_stamp(text).is_some() || (text.contains(':') && parse_clock(text).is_some());
        let numbers = table.filled(row).filter(|(_, text)| is_number(text)).count();
        let counted_time = numbers > 1 && table.filled(row).any(|(_, text)| parse_numeric_time(text).is_some());
        timed += usize::from(numbers > 0 && (counted_time || table.filled(row).any(|(_, text)| is_time(text))));
        split += usize::from(numbers > 0);
    }
    (timed, split)
}

fn split(text: &str, separator: u8) -> Result<Table, Error> {
    let mut table = Table::default();
    table.separator = Some(separator);
    // The csv crate takes a quote only as a cell's first character.
    let spaced = format!("{} \"", char::from(separator));
    let text =
        if text.contains(&spaced) { Cow::from(text.replace(&spaced, &spaced.replace(' ', ""))) } else { text.into() };
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader
        .read_record(&mut record)
        .map_err(|error| Error::unreadable(ImportMessage::BrokenText { cause: error.to_string() }))?
    {
        let (line, byte) =
            record.position().map_or((0, 0), |position| (position.line() as usize, position.byte() as usize));
        // The position is that before any empty lines.
        let line = line + text.as_bytes().iter().skip(byte).take_while(|&&byte| byte == b'\n').count();
        if record.as_slice().bytes().filter(|&byte| byte == b'\n').count() > 3 * record.len() {
            return Err(Error::unreadable(ImportMessage::OpenQuote { row: line as f64 }));
        }
        table.start_row(line)?;
        for (column, cell) in record.iter().enumerate() {
            table.set(column, cell, false)?;
        }
    }
    Ok(table)
}
