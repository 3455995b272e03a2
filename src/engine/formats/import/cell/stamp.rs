//! Dates and times as files spell them. Which of day and month comes first is left to the column.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::words::words;
use crate::core::{YEARS, add_days, days_between};

const DAY: i32 = 86_400;
const EPOCH: Date = Date::constant(1970, 1, 1);
/// Excel's number for 1 January 1970.
const EXCEL_EPOCH: f64 = 25_569.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    Dmy,
    Mdy,
    Ymd,
}

crate::core::named!(DateOrder "date-order" {
    Dmy => "dmy",
    Mdy => "mdy",
    Ymd => "ymd",
});

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawDate {
    parts: [i16; 3],
    /// Set where the spelling leaves no doubt.
    order: Option<DateOrder>,
    /// Dates with dots have the day first wherever they are used.
    pub dotted: bool,
}

impl RawDate {
    pub fn known(year: i16, month: i16, day: i16) -> Self {
        Self { parts: [year, month, day], order: Some(DateOrder::Ymd), dotted: false }
    }

    /// Days since 1970, if this is a real date when read in the given order.
    pub fn days(&self, order: DateOrder) -> Option<i64> {
        let [first, second, third] = self.parts;
        let (year, month, day) = match self.order.unwrap_or(order) {
            DateOrder::Dmy => (third, second, first),
            DateOrder::Mdy => (third, first, second),
            DateOrder::Ymd => (first, second, third),
        };
        let year = if year < 70 {
            year + 2000
        } else if year < 100 {
            year + 1900
        } else {
            year
        };
        let date = Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?;
        YEARS.contains(&year).then(|| days_between(EPOCH, date))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ZoneMark {
    /// Seconds east of UTC.
    Offset(i32),
    /// A clock with summer time. Files write CET all year, so it settles only the repeated hour.
    Region { zone: &'static str, summer: bool },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub date: RawDate,
    /// Seconds after midnight.
    pub clock: Option<i32>,
    pub zone: Option<ZoneMark>,
}

impl Moment {
    pub fn utc_second(&self) -> Option<i64> {
        let Some(ZoneMark::Offset(offset)) = self.zone else { return None };
        Some(self.date.days(DateOrder::Ymd)? * i64::from(DAY) + i64::from(self.clock? - offset))
    }

    fn from_second(second: i64, zone: Option<ZoneMark>) -> Self {
        let date = add_days(EPOCH, second.div_euclid(DAY.into()));
        let clock = Some(second.rem_euclid(DAY.into()) as i32);
        Self { date: RawDate::known(date.year(), date.month().into(), date.day().into()), clock, zone }
    }
}

/// A date, perhaps with a time, perhaps with the time at which its period ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    pub start: Moment,
    pub end_clock: Option<i32>,
}

/// A time of day, or a period's number, in a cell of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clock {
    Time { start: i32, end: Option<i32> },
    Number(i32),
}

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar mär mrz", "apr", "may maj mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez des"];

fn named_zone(name: &str) -> Option<ZoneMark> {
    let region = |zone, summer| Some(ZoneMark::Region { zone, summer });
    match name.to_ascii_lowercase().as_str() {
        "z" | "utc" | "gmt" => Some(ZoneMark::Offset(0)),
        "cet" | "mez" => region("Europe/Brussels", false),
        "cest" | "mesz" => region("Europe/Brussels", true),
        "eet" => region("Europe/Helsinki", false),
        "eest" => region("Europe/Helsinki", true),
        "wet" => region("Europe/Lisbon", false),
        "west" | "bst" => region("Europe/Lisbon", true),
        _ => None,
    }
}

/// The zone that a header or title states.
pub fn zone_in_header(text: &str) -> Option<ZoneMark> {
    let words = words(text);
    let named = |word: &String| {
        named_zone(if word == "dk" { "cet" } else { word }).filter(|_| !matches!(&word[..], "z" | "west" | "wet"))
    };
    let mark = words.iter().filter_map(named).min_by_key(|mark| matches!(mark, ZoneMark::Offset(_)))?;
    let lower = text.to_ascii_lowercase();
    let shifted = ["utc", "gmt"].iter().find_map(|name| Scanner(lower.split_once(name)?.1.trim_start()).offset());
    Some(match (mark, shifted) {
        (ZoneMark::Offset(_), Some(offset)) => ZoneMark::Offset(offset),
        _ => mark,
    })
}

/// What is left of a cell's text.
#[derive(Clone, Copy)]
struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    /// Runs `read`, and moves on only if it succeeds.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut copy = *self;
        let result = read(&mut copy)?;
        *self = copy;
        Some(result)
    }

    fn take(&mut self, fits: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(|c| !fits(c)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    fn skip(&mut self, characters: &str) -> &'a str {
        self.take(|c| characters.contains(c))
    }

    fn one_of(&mut self, characters: &str) -> Option<char> {
        let first = self.0.chars().next().filter(|&c| characters.contains(c))?;
        self.0 = &self.0[first.len_utf8()..];
        Some(first)
    }

    fn digits(&mut self, lengths: &[usize]) -> Option<&'a str> {
        self.attempt(|scanner| {
            Some(scanner.take(|c| c.is_ascii_digit())).filter(|digits| lengths.contains(&digits.len()))
        })
    }

    fn number<T: std::str::FromStr>(&mut self, lengths: &[usize]) -> Option<T> {
        self.digits(lengths)?.parse().ok()
    }

    fn word_among(&mut self, choices: &[&str]) -> Option<usize> {
        self.attempt(|scanner| {
            scanner.skip(" ");
            let word = scanner.take(char::is_alphabetic);
            choices.iter().position(|choice| choice.eq_ignore_ascii_case(word))
        })
    }

    fn month_name(&mut self) -> Option<i16> {
        self.attempt(|scanner| {
            let start = scanner.take(char::is_alphabetic).chars().take(3).collect::<String>().to_lowercase();
            MONTHS.iter().position(|names| names.split(' ').any(|name| name == start)).map(|index| index as i16 + 1)
        })
    }

    fn date(&mut self) -> Option<RawDate> {
        const GAPS: &str = " .,-/";
        if let Some(compact) = self.number::<i32>(&[8]) {
            return Some(RawDate::known(
                (compact / 10_000) as i16,
                (compact / 100 % 100) as i16,
                (compact % 100) as i16,
            ));
        }
        if let Some(month) = self.month_name() {
            let day =
                (self.skip(GAPS), self.number(&[1, 2])?, self.word_among(&["st", "nd", "rd", "th"]), self.skip(GAPS)).1;
            return Some(RawDate::known(self.number(&[4])?, month, day));
        }
        let first: i16 = self.number(&[1, 2, 4])?;
        let gap = self.skip(GAPS);
        if let Some(month) = self.month_name() {
            let last = (self.skip(GAPS), self.number(&[1, 2, 4])?).1;
            return Some(if first > 31 {
                RawDate::known(first, month, last)
            } else {
                RawDate::known(last, month, first)
            });
        }
        let second = self.number(&[1, 2])?;
        let same_gap = self.skip(GAPS) == gap && matches!(gap, "." | ". " | "-" | "/");
        let third = self.number(if first > 99 { &[1, 2] } else { &[2, 4] })?;
        same_gap.then_some(RawDate {
            parts: [first, second, third],
            order: (first > 99).then_some(DateOrder::Ymd),
            dotted: gap.starts_with('.'),
        })
    }

    /// Seconds after midnight, to the nearest minute, and how many of hour, minute and second were given.
    fn time(&mut self) -> Option<(i32, usize)> {
        let digits = self.digits(&[1, 2, 4, 6])?;
        let mut parts: Vec<i32> = digits
            .as_bytes()
            .chunks(2)
            .map(|pair| pair.iter().fold(0, |sum, digit| 10 * sum + i32::from(digit - b'0')))
            .collect();
        while let Some(part) =
            self.attempt(|scanner| scanner.one_of(":.").filter(|_| parts.len() < 3).and_then(|_| scanner.number(&[2])))
        {
            parts.push(part);
        }
        let given = parts.len();
        if given == 3 {
            self.attempt(|scanner| scanner.one_of(".,").filter(|_| !scanner.take(|c| c.is_ascii_digit()).is_empty()));
        }
        parts.resize(3, 0);
        match self.word_among(&["am", "pm", "uhr", "h"]) {
            Some(half @ 0..=1) if (1..=12).contains(&parts[0]) => parts[0] = parts[0] % 12 + 12 * half as i32,
            Some(0..=1) => return None,
            _ => {}
        }
        let seconds = parts[0] * 3600 + parts[1] * 60 + parts[2];
        (seconds <= DAY && parts[1] < 60 && parts[2] < 60).then_some(((seconds + 30) / 60 * 60, given))
    }

    fn offset(&mut self) -> Option<i32> {
        self.attempt(|scanner| {
            let sign = if scanner.one_of("+-")? == '+' { 1 } else { -1 };
            let (seconds, given) = scanner.time()?;
            (given < 3 && seconds <= 14 * 3600).then_some(sign * seconds)
        })
    }

    fn named_zone(&mut self) -> Option<ZoneMark> {
        self.attempt(|scanner| {
            scanner.skip(" (");
            let mark = named_zone(scanner.take(char::is_alphabetic))?;
            let shifted = (mark == ZoneMark::Offset(0)).then(|| scanner.offset()).flatten();
            scanner.skip(")");
            Some(shifted.map_or(mark, ZoneMark::Offset))
        })
    }

    fn moment(&mut self) -> Option<Moment> {
        let after_weekday = |scanner: &mut Self| {
            (scanner.take(char::is_alphabetic).chars().count() > 1 && !scanner.skip(" .,").is_empty())
                .then(|| scanner.date())?
        };
        let date = self.attempt(Self::date).or_else(|| self.attempt(after_weekday))?;
        let mut is_iso = false;
        let timed = self.attempt(|scanner| {
            is_iso = scanner.skip(" ,T_") == "T";
            scanner.word_among(&["kl", "at"]).map(|_| scanner.skip(". "));
            scanner.time()
        });
        let Some((clock, given)) = timed else { return Some(Moment { date, clock: None, zone: None }) };
        let offset = self.attempt(|scanner| {
            let is_spaced = !scanner.skip(" ").is_empty();
            // "00:00-01:00" is a period, unless the stamp is spelt as machines do.
            let ends_period = |end: i32| [900, 1800, 3600].contains(&(end - clock).rem_euclid(DAY));
            let is_period = scanner
                .0
                .strip_prefix('-')
                .and_then(|rest| Scanner(rest).time())
                .is_some_and(|(end, _)| ends_period(end));
            scanner.offset().filter(|_| !is_period || (!is_spaced && (is_iso || given == 3)))
        });
        let named = self.named_zone();
        self.attempt(|scanner| {
            scanner.one_of("[").map(|_| scanner.take(|c| c != ']')).and_then(|_| scanner.one_of("]"))
        });
        Some(Moment { date, clock: Some(clock), zone: offset.map(ZoneMark::Offset).or(named) })
    }

    fn until(&mut self) -> Option<()> {
        self.attempt(|scanner| {
            scanner.skip(" ");
            scanner.one_of("-/").map(drop).or_else(|| scanner.word_among(&["to", "til", "bis"]).map(drop))?;
            scanner.skip(" ");
            Some(())
        })
    }
}

pub fn parse_stamp(text: &str) -> Option<Stamp> {
    const LONGEST: usize = 100;
    // Digits alone are a number until their whole column says otherwise.
    if !(6..=LONGEST).contains(&text.len())
        || text.bytes().all(|byte| byte.is_ascii_digit())
        || text.parse::<f64>().is_ok()
    {
        return None;
    }
    let mut scanner = Scanner(text);
    let start = scanner.moment()?;
    let mut end_clock = None;
    if start.clock.is_some() && scanner.until().is_some() {
        let whole = scanner.attempt(|scanner| scanner.moment().filter(|_| scanner.0.is_empty()));
        end_clock = Some(whole.map(|end| end.clock.unwrap_or(0)).or_else(|| scanner.time().map(|(end, _)| end))?);
    }
    let zone = start.zone.or(scanner.named_zone());
    scanner.0.is_empty().then_some(Stamp { start: Moment { zone, ..start }, end_clock })
}

pub fn parse_clock(text: &str) -> Option<Clock> {
    let mut scanner = Scanner(text);
    // "Hour 3A" and "3B" are the two halves of a repeated hour, which their order tells apart.
    let numbered = scanner.attempt(|scanner| {
        scanner.word_among(&["h", "he", "hour", "time", "stunde", "q", "p", "period"]);
        let number = (scanner.skip(" _"), scanner.number(&[1, 2, 3])?).1;
        scanner.word_among(&["a", "b"]);
        (scanner.0.is_empty() && number <= 100).then_some(number)
    });
    if let Some(number) = numbered {
        return Some(Clock::Number(number));
    }
    let (start, _) = scanner.time().filter(|_| !text.bytes().all(|byte| byte.is_ascii_digit()))?;
    let end = match scanner.until() {
        Some(()) => Some(scanner.time()?.0),
        None => None,
    };
    scanner.word_among(&["a", "b"]);
    scanner.0.is_empty().then_some(Clock::Time { start, end })
}

/// A number that could be a time: `yyyymmdd[hh[mm[ss]]]`, Unix seconds or milliseconds, or an Excel date.
pub fn parse_numeric_time(text: &str) -> Option<Moment> {
    if matches!(text.len(), 8 | 10 | 12 | 14) && text.bytes().all(|byte| byte.is_ascii_digit()) {
        let compact = Scanner(&format!("{} {}", &text[..8], &text[8..])).moment();
        let is_whole =
            |moment: &Moment| moment.date.days(DateOrder::Ymd).is_some() && moment.clock.is_some() == (text.len() > 8);
        // Ten digits from 2003 on would be Unix seconds only after the year 2033.
        if let Some(moment) = compact.filter(is_whole).filter(|_| text.starts_with("20")) {
            return Some(moment);
        }
    }
    let value: f64 = text.replacen(',', ".", 1).parse().ok()?;
    let to_minute = |seconds: f64| (seconds / 60.0).round() as i64 * 60;
    match value {
        32_874.0..73_051.0 => Some(Moment::from_second(to_minute((value - EXCEL_EPOCH) * f64::from(DAY)), None)),
        6.3e8..4.1e9 => Some(Moment::from_second(to_minute(value), Some(ZoneMark::Offset(0)))),
        6.3e11..4.1e12 => Some(Moment::from_second(to_minute(value / 1000.0), Some(ZoneMark::Offset(0)))),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 8 March 2024.
    const DAYS: i64 = 19_790;

    fn read(moment: Moment) -> (Option<i64>, Option<i32>) {
        (moment.date.days(DateOrder::Dmy), moment.clock)
    }

    #[test]
    fn spellings_of_one_time() {
        for text in [
            "2024-03-08T13:00",
            "2024/03/08 13:00:00.000",
            "08.03.2024 13.00",
            "8-3-24 13",
            "8 Mar 2024 1:00 PM",
            "Fri, March 8, 2024 13:00",
            "08-mar-24 12:59:59",
            "8. marts 2024 kl. 13.00",
            "20240308T1300",
            "08.03.2024 13:00 - 08.03.2024 14:00",
            "08.03.2024 13:00-14:00",
        ] {
            let stamp = parse_stamp(text).unwrap_or_else(|| panic!("{text}"));
            assert_eq!((read(stamp.start), stamp.start.zone), ((Some(DAYS), Some(13 * 3600)), None), "{text}");
        }
        for text in ["45359.541667", "45359,541667", "1709902800", "1709902800000", "2024030813", "202403081300"] {
            assert_eq!(read(parse_numeric_time(text).unwrap()), (Some(DAYS), Some(13 * 3600)), "{text}");
        }
    }

    #[test]
    fn offsets_are_read() {
        for (text, offset) in
            [("T04:00Z", 0), ("T04:00+0530", 19_800), ("T04:00-05:00", -18_000), (" 04:00:00 UTC+1", 3600)]
        {
            assert_eq!(
                parse_stamp(&format!("2024-03-08{text}")).unwrap().start.zone,
                Some(ZoneMark::Offset(offset)),
                "{text}"
            );
        }
        assert_eq!(zone_in_header("Time (UTC+2)"), Some(ZoneMark::Offset(7200)));
    }

    #[test]
    fn numbers_and_words_are_no_stamps() {
        for text in ["1.234.567", "12345678.5", "1,234,56", "Total 2024", "2024-03-08 25:00", "2024-03-08 13:00 foo"] {
            assert_eq!(parse_stamp(text), None, "{text}");
        }
    }
}
