//! What is said of a forecast.

use jiff::civil::Date;

crate::core::messages! {
    pub enum ForecastMessage in "forecast" {
        PerfectNeedsPrices { cause: String },
        NaiveToday { least: usize },
        NaiveDays { days: usize, least: usize },
        FlatToday,
        FlatDays { days: usize },
        Stale { last: Date },
        SourceFlat,
        SourceOwn,
        SourcePartlyOwn { other: String },
    }
}
