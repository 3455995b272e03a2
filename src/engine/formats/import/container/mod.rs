//! Opens a file by what it holds, whatever its name says, and gives its tables.

mod delimited;
mod json;
mod markup;
mod workbook;

use std::borrow::Cow;

use super::messages::ImportMessage;
use super::table::Table;
use crate::core::Error;
use crate::formats::decode_text;

pub fn open(bytes: &[u8]) -> Result<Vec<Table>, Error> {
    crate::formats::check_size(bytes.len())?;
    let refuse = |message: ImportMessage| Err(Error::unreadable(message));
    match bytes {
        [b'P', b'K', 3, 4, ..] => return workbook::open(bytes),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return refuse(ImportMessage::OldWorkbook),
        [0x1f, 0x8b, ..] => return refuse(ImportMessage::Compressed),
        [b'%', b'P', b'D', b'F', ..] => return refuse(ImportMessage::Pdf),
        _ => {}
    }
    let text = decode(bytes);
    if text.chars().take(4096).filter(|&c| c.is_control() && !c.is_whitespace()).count() > 40 {
        return refuse(ImportMessage::NotText);
    }
    let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let opens_json_list =
        content.strip_prefix('[').is_some_and(|rest| !rest.trim_start().starts_with(char::is_alphabetic));
    match content.chars().next() {
        None => refuse(ImportMessage::EmptyFile),
        Some('<') => markup::open(content),
        Some(first) if first == '{' || opens_json_list => json::open(content),
        Some(_) => delimited::open(&text).map(|table| vec![table]),
    }
}

/// By its byte-order mark; else UTF-16 if every other byte is zero, UTF-8, or Windows' Western code page.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let zeros = |first: usize| bytes.iter().take(200).skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let most = bytes.len().min(200) / 3;
    match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => decode_text(bytes).into(),
        _ if zeros(1) > most => decode_text(&[&[0xff, 0xfe], bytes].concat()).into(),
        _ if zeros(0) > most => decode_text(&[&[0xfe, 0xff], bytes].concat()).into(),
        _ if bytes.starts_with("\u{feff}".as_bytes()) || is_mostly_utf8(bytes) => {
            String::from_utf8_lossy(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes))
        }
        _ => decode_text(bytes).into(),
    }
}

/// One stray byte does not turn a UTF-8 file's every € and ø into something else.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good >= bad
}
