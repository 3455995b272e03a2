//! What one cell can say: a time, a number, a unit, or a word that names a column.

mod number;
mod stamp;
mod unit;
mod words;

pub use self::number::{Numeral, is_missing, is_number};
pub use self::stamp::{
    Clock, DateOrder, Moment, RawDate, Stamp, ZoneMark, parse_clock, parse_numeric_time, parse_stamp, zone_in_header,
};
pub use self::unit::{Measure, Quantity};
pub use self::words::Vocabulary;
pub use crate::core::DecimalMark;
