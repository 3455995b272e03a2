//! The day-ahead exchange: its rules, the orders that it takes, and how it clears them.

mod calendar;
mod ids;
mod imbalance;
mod rules;

pub use self::calendar::Calendar;
pub use self::ids::OrderSettings;
pub use self::imbalance::Imbalance;
pub use self::rules::{EURO_LIMITS, Rules};
