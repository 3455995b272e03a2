//! Excel workbooks (xlsx), read cell by cell. A general spreadsheet crate brings every code page's
//! tables with it, which would add an eighth to the page's download.

use std::io::{Cursor, Read};

use jiff::civil::Date;
use zip::ZipArchive;

use super::markup::{Step, attribute, walk};
use crate::core::{Error, add_days};
use crate::formats::import::messages::ImportMessage;
use crate::formats::import::table::Table;

const MAX_UNPACKED_BYTES: u64 = 300_000_000;
const MAX_SHEETS: usize = 200;

fn broken(cause: impl std::fmt::Display) -> Error {
    Error::unreadable(ImportMessage::BrokenWorkbook { cause: cause.to_string() })
}

struct Archive<'a> {
    parts: ZipArchive<Cursor<&'a [u8]>>,
    room: u64,
}

impl Archive<'_> {
    /// Walks a part's tags; a part that is not there has none.
    fn read(
        &mut self,
        name: &str,
        keeps_text: fn(&str) -> bool,
        visit: impl FnMut(Step) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Ok(part) = self.parts.by_name(name) else { return Ok(()) };
        let (stated, mut bytes) = (part.size(), Vec::new());
        // The size in the index may be wrong, so what comes out is counted too.
        if stated <= self.room {
            part.take(self.room + 1).read_to_end(&mut bytes).map_err(broken)?;
        }
        self.room = self.room.checked_sub(stated.max(bytes.len() as u64)).ok_or_else(|| {
            Error::unreadable(ImportMessage::WorkbookTooLarge { megabytes: (MAX_UNPACKED_BYTES / 1_000_000) as f64 })
        })?;
        walk(&super::decode(&bytes), true, keeps_text, visit)
    }
}

/// What the sheets' cells refer to.
#[derive(Default)]
struct Shared {
    texts: Vec<String>,
    /// By style, whether it shows a date or a time.
    shows_time: Vec<bool>,
    counts_from_1904: bool,
}

pub fn open(bytes: &[u8]) -> Result<Vec<Table>, Error> {
    let mut archive = Archive { parts: ZipArchive::new(Cursor::new(bytes)).map_err(broken)?, room: MAX_UNPACKED_BYTES };
    let (mut shared, mut sheets) = (Shared::default(), Vec::new());
    archive.read(
        "xl/workbook.xml",
        |_| false,
        |step| {
            match step {
                Step::Open("sheet", tag) if sheets.len() <= MAX_SHEETS => {
                    sheets.extend(attribute(tag, "name").zip(attribute(tag, "id")))
                }
                Step::Open("workbookpr", tag) => {
                    shared.counts_from_1904 |= matches!(attribute(tag, "date1904").as_deref(), Some("1" | "true"))
                }
                _ => {}
            }
            Ok(())
        },
    )?;
    match sheets.len() {
        0 => return Err(broken(ImportMessage::CauseNoSheets)),
        1..=MAX_SHEETS => {}
        _ => return Err(Error::unreadable(ImportMessage::TooManySheets { most: MAX_SHEETS })),
    }
    let mut paths = vec![String::new(); sheets.len()];
    archive.read(
        "xl/_rels/workbook.xml.rels",
        |_| false,
        |step| {
            let Step::Open("relationship", tag) = step else { return Ok(()) };
            let sheet = attribute(tag, "id").and_then(|id| sheets.iter().position(|(_, own)| *own == id));
            if let Some((sheet, target)) = sheet.zip(attribute(tag, "target")) {
                paths[sheet] = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
            }
            Ok(())
        },
    )?;
    read_texts(&mut archive, &mut shared.texts)?;
    read_styles(&mut archive, &mut shared.shows_time)?;

    let mut tables: Vec<Table> = Vec::new();
    for ((name, _), path) in sheets.iter().zip(paths) {
        let mut table = Table::after(tables.iter().map(Table::size).sum());
        if sheets.len() > 1 {
            table.name.clone_from(name);
        }
        read_sheet(&mut archive, &path, &shared, &mut table)?;
        tables.push(table);
    }
    Ok(tables)
}

fn read_texts(archive: &mut Archive, texts: &mut Vec<String>) -> Result<(), Error> {
    const MAX_TEXTS: usize = 5_000_000;
    archive.read(
        "xl/sharedStrings.xml",
        |name| name != "si",
        |step| match step {
            Step::Close("si", _) if texts.len() >= MAX_TEXTS => Err(broken(ImportMessage::CauseTooManyTexts)),
            Step::Close("si", text) => {
                texts.push(text.into());
                Ok(())
            }
            _ => Ok(()),
        },
    )
}

fn read_styles(archive: &mut Archive, shows_time: &mut Vec<bool>) -> Result<(), Error> {
    let (mut own_formats, mut in_cell_styles) = (std::collections::BTreeMap::new(), false);
    archive.read(
        "xl/styles.xml",
        |_| false,
        |step| {
            let format = |tag| attribute(tag, "numfmtid").and_then(|id| id.parse::<u16>().ok()).unwrap_or(0);
            match step {
                Step::Open("numfmt", tag) => drop(
                    own_formats.insert(format(tag), is_time_format(&attribute(tag, "formatcode").unwrap_or_default())),
                ),
                Step::Open("cellxfs", _) => in_cell_styles = true,
                Step::Close("cellxfs", _) => in_cell_styles = false,
                Step::Open("xf", tag) if in_cell_styles => shows_time
                    .push(own_formats.get(&format(tag)).copied().unwrap_or(matches!(format(tag), 14..=22 | 45..=47))),
                _ => {}
            }
            Ok(())
        },
    )
}

/// Whether a number format has a day, a year or an hour outside its quotes, brackets and escapes.
fn is_time_format(code: &str) -> bool {
    let mut characters = code.chars();
    while let Some(character) = characters.next() {
        match character {
            '"' | '[' => drop(characters.find(|&end| end == if character == '[' { ']' } else { '"' })),
            '\\' | '_' | '*' => drop(characters.next()),
            'd' | 'y' | 'h' | 'D' | 'Y' | 'H' => return !code.contains(['#', '?']),
            _ => {}
        }
    }
    code.starts_with("[h")
}

fn read_sheet(archive: &mut Archive, path: &str, shared: &Shared, table: &mut Table) -> Result<(), Error> {
    let (mut row, mut column, mut kind, mut shows_time) = (0usize, 0usize, None, false);
    archive.read(
        path,
        |name| !matches!(name, "row" | "c" | "f" | "v" | "is"),
        |step| match step {
            Step::Open("row", tag) => {
                (row, column) =
                    (attribute(tag, "r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1)), 0);
                table.start_row(row)
            }
            Step::Open("c", tag) => {
                let letters = |place: String| {
                    place
                        .bytes()
                        .take_while(u8::is_ascii_uppercase)
                        .take(4)
                        .fold(0, |sum, letter| 26 * sum + usize::from(letter - b'@'))
                };
                column = attribute(tag, "r").map_or(column + 1, letters).max(1);
                kind = attribute(tag, "t");
                shows_time = attribute(tag, "s").and_then(|style| shared.shows_time.get(style.parse::<usize>().ok()?))
                    == Some(&true);
                Ok(())
            }
            Step::Close("v" | "is", text) => match (kind.as_deref(), text.parse::<f64>()) {
                (Some("s"), _) => table.set(
                    column - 1,
                    text.parse()
                        .ok()
                        .and_then(|place: usize| shared.texts.get(place))
                        .ok_or_else(|| broken(ImportMessage::CauseMissingText))?,
                    false,
                ),
                (Some("b"), _) => table.set(column - 1, if text == "0" { "FALSE" } else { "TRUE" }, false),
                (None | Some("n"), Ok(days)) if shows_time => {
                    table.set(column - 1, &time_text(days, shared.counts_from_1904), false)
                }
                (None | Some("n"), Ok(_)) => table.set(column - 1, text, true),
                _ => table.set(column - 1, text, false),
            },
            _ => Ok(()),
        },
    )
}

/// A time of day, a date, or both, as text that reads in one way only.
fn time_text(days: f64, counts_from_1904: bool) -> String {
    if !(0.0..200_000.0).contains(&days) {
        return format!("day {days}");
    }
    let minutes = (days * 1440.0).round() as i64;
    let day = add_days(
        if counts_from_1904 { Date::constant(1904, 1, 1) } else { Date::constant(1899, 12, 30) },
        minutes / 1440,
    );
    match minutes % 1440 {
        _ if minutes <= 1440 => format!("{:02}:{:02}", minutes / 60, minutes % 60),
        0 => day.to_string(),
        minute => format!("{day} {:02}:{:02}", minute / 60, minute % 60),
    }
}
