//! The exchange's days and periods, and when the auction for each day closes.

use jiff::civil::Date;

use crate::core::{Error, TimeZone, Window, add_days, day_start, local_day};

const GATE_HOUR: i8 = 12;

#[derive(Clone, Debug)]
pub struct Calendar {
    pub zone: TimeZone,
    /// The length of a period.
    pub step_minutes: u32,
}

impl Calendar {
    /// Whole delivery days.
    pub fn days(&self, first: Date, days: usize) -> Result<Window, Error> {
        Window::days(first, days, self.step_minutes, &self.zone)
    }

    /// The delivery day that a Unix second lies in.
    pub fn day_of(&self, second: i64) -> Date {
        local_day(second, &self.zone)
    }

    pub fn day_start(&self, day: Date) -> i64 {
        day_start(day, &self.zone)
    }

    /// When the auction for a delivery day closes, in Unix seconds.
    pub fn gate(&self, day: Date) -> i64 {
        let noon = add_days(day, -1).at(GATE_HOUR, 0, 0, 0);
        self.zone.to_timestamp(noon).map_or(i64::MIN, |time| time.as_second())
    }

    /// For each step of whole delivery days, its place on a grid of 24-hour days.
    pub fn clock_slots(&self, window: &Window) -> Vec<usize> {
        Window { zone: self.zone.clone(), ..*window }.clock_slots()
    }
}
