//! Numbers as people type them into a field. It needs no browser, so it is tested natively.

/// What is typed, and how it was understood.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Typed {
    Nothing,
    NoNumber,
    Number(f64),
    /// Such as `8.000`, whose mark may set off decimals or thousands. The locale decides which is `taken`.
    InDoubt {
        taken: f64,
        other: f64,
    },
}

impl Typed {
    /// `decimal_mark` is the locale's. A number that makes sense only with the other mark is read with that.
    pub fn read(text: &str, decimal_mark: char) -> Self {
        let text = text.trim().replace('−', "-");
        if text.is_empty() {
            return Self::Nothing;
        }
        let other_mark = if decimal_mark == ',' { '.' } else { ',' };
        match (read_with(&text, decimal_mark, other_mark), read_with(&text, other_mark, decimal_mark)) {
            (Some(taken), Some(other)) if taken != other => Self::InDoubt { taken, other },
            (Some(number), _) | (_, Some(number)) => Self::Number(number),
            (None, None) => Self::NoNumber,
        }
    }

    /// `None` for an empty field, and NaN for one that holds no number.
    pub fn value(self) -> Option<f64> {
        match self {
            Self::Nothing => None,
            Self::NoNumber => Some(f64::NAN),
            Self::Number(number) | Self::InDoubt { taken: number, .. } => Some(number),
        }
    }
}

/// `None` unless the thousands, if they are marked, come in threes.
fn read_with(text: &str, decimal_mark: char, thousands_mark: char) -> Option<f64> {
    let (sign, digits) = text.split_at(usize::from(text.starts_with(['-', '+'])));
    let (whole, decimals) = digits.split_once(decimal_mark).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split([thousands_mark, ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    if let [first, rest @ ..] = &groups[..]
        && !rest.is_empty()
    {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !leads || rest.iter().any(|group| group.len() != 3 || !is_digits(group)) {
            return None;
        }
    }
    let point = if decimals.is_empty() { "" } else { "." };
    let number: f64 = format!("{sign}{}{point}{decimals}", groups.concat()).parse().ok()?;
    number.is_finite().then_some(number)
}

/// As a field shows it: with no thousands marks and no rounding noise, so that it reads back the same.
pub fn write(value: f64, decimal_mark: char) -> String {
    if !value.is_finite() {
        return String::new();
    }
    let text = format!("{value:.9}");
    match text.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".into(),
        trimmed => trimmed.replace('.', &decimal_mark.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_digits_after_one_mark_follow_the_locale_and_are_in_doubt() {
        assert_eq!(Typed::read("8.000", ','), Typed::InDoubt { taken: 8000.0, other: 8.0 });
        assert_eq!(Typed::read("8.000", '.'), Typed::InDoubt { taken: 8.0, other: 8000.0 });
        assert_eq!(Typed::read("1,730", '.'), Typed::InDoubt { taken: 1730.0, other: 1.73 });
        assert_eq!(Typed::read("−1,730", ','), Typed::InDoubt { taken: -1.73, other: -1730.0 });
    }

    #[test]
    fn a_number_with_one_meaning_has_it_in_every_locale() {
        for (text, number) in [
            ("2,8", 2.8),
            ("2.8", 2.8),
            ("0.960", 0.96),
            (",125", 0.125),
            ("5,", 5.0),
            ("1730,450", 1730.45),
            ("1.730,45", 1730.45),
            ("1,730.45", 1730.45),
            ("1.000.000", 1e6),
            (" 12 000 ", 12000.0),
            ("12\u{202f}000,5", 12000.5),
            ("1’730.5", 1730.5),
            ("+1,5e3", 1500.0),
        ] {
            for mark in ['.', ','] {
                assert_eq!(Typed::read(text, mark), Typed::Number(number), "{text}");
            }
        }
    }

    #[test]
    fn stray_marks_and_words_are_no_number() {
        for text in ["-", ".", "1 2", "1.2.3", "1,23.4", "1.730,4,5", "12,34,567", "5 MW", "inf", "NaN", "1e999", "½"]
        {
            for mark in ['.', ','] {
                assert_eq!(Typed::read(text, mark), Typed::NoNumber, "{text}");
            }
        }
        assert_eq!(Typed::read(" ", '.'), Typed::Nothing);
    }

    #[test]
    fn what_a_field_shows_reads_back_the_same() {
        for value in [0.0, 8.0, 1.125, -404.025, 1730.45, 8000.0, 1_234_567.891, 0.000_3] {
            for mark in ['.', ','] {
                assert_eq!(Typed::read(&write(value, mark), mark).value(), Some(value));
            }
        }
        assert_eq!(write(2.5 * 1.18, ','), "2,95");
    }
}
