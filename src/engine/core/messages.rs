//! What time, series and field checks have to say.

use jiff::Timestamp;
use jiff::civil::Date;

use super::message::{Fixed, Quoted, messages};

messages! {
    pub enum CoreMessage in "core" {
        List { first: String, last: String },
        InvalidFields,
        EnterNumber,
        AtLeast { least: f64 },
        AtMost { most: f64 },
        UnknownChoice { name: Quoted, choices: String },
        UnknownZone { name: Quoted },
        DayOutOfRange { day: String, first: f64, last: f64 },
        ClockChangeSplitsStep { day: Date, minutes: f64 },
        UnknownStep,
        StartOffQuarter,
        YearOutOfRange { first: f64, last: f64 },
        NoValues,
        TooManyValues { most: usize },
        ValueOutOfRange { time: Timestamp, value: String, least: f64, most: f64 },
        JoinedTooLong { first: Timestamp, last: Timestamp, most: usize },
        DemandTooOld { end: Date },
        NoWholeDay,
        DemandIsZero,
        TooFewTemperatures,
        TotalOutOfRange,
        DemandByTemperature { total: Fixed, source: String },
    }
}
