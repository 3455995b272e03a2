//! The prices known when a day is bid, as the forecasters take them.

use jiff::civil::Date;

use crate::core::{add_days, days_between, fill_slots};
use crate::data::{SeriesName, View};

/// After more days than this without prices, what came before is not used.
const LONGEST_GAP_DAYS: usize = 7;

/// Whole days by the exchange's clock, each of 24 hours: an hour that a clock change skips repeats the
/// one before it, one that comes twice is averaged, and a gap repeats the day before.
pub struct History {
    pub slots_per_day: usize,
    pub values: Vec<f64>,
    /// The last day in `values`.
    pub last_day: Date,
}

impl History {
    /// Up to `most_days` of the latest prices before `day`; `None` if there is no whole day.
    pub fn before(known: View, day: Date, most_days: usize) -> Option<Self> {
        let (known, calendar) = (known.back_to_gate(day), known.calendar());
        let span = known.span(&SeriesName::DayAheadPrice).ok().filter(|span| !span.is_empty())?;
        let slots_per_day = (24 * 60 / calendar.step_minutes) as usize;
        let last = calendar.day_of(span.end - 1);
        let first = add_days(last, 1 - most_days as i64).max(calendar.day_of(span.start));
        let mut history = Self { slots_per_day, values: Vec::new(), last_day: last };
        let mut empty_days = 0;
        for date in (0..=days_between(first, last)).map(|offset| add_days(first, offset)) {
            let mut slots = vec![f64::NAN; slots_per_day];
            if let Ok(window) = known.days(date, 1) {
                fill_slots(
                    &mut slots,
                    &calendar.clock_slots(&window),
                    &known.sample(&SeriesName::DayAheadPrice, &window),
                );
            }
            let is_whole = slots.iter().all(|price| !price.is_nan());
            let starts_anew = history.values.is_empty() || empty_days > LONGEST_GAP_DAYS;
            if slots.iter().all(|price| price.is_nan()) || (starts_anew && !is_whole) {
                empty_days += 1;
                continue;
            }
            if starts_anew {
                history.values.clear();
            } else {
                for _ in 0..empty_days * slots_per_day {
                    history.push(f64::NAN);
                }
            }
            for price in slots {
                history.push(price);
            }
            (history.last_day, empty_days) = (date, 0);
        }
        (!history.values.is_empty()).then_some(history)
    }

    fn push(&mut self, price: f64) {
        let known = if price.is_nan() { self.values[self.values.len() - self.slots_per_day] } else { price };
        self.values.push(known);
    }

    pub fn days(&self) -> usize {
        self.values.len() / self.slots_per_day
    }

    pub fn latest(&self, days: usize) -> &[f64] {
        &self.values[self.values.len().saturating_sub(days * self.slots_per_day)..]
    }

    pub fn hourly(&self) -> Vec<f64> {
        self.values.chunks(self.slots_per_day / 24).map(mean).collect()
    }

    /// Spreads an hourly forecast over the slots, with the last week's mean shape within each hour.
    pub fn spread_over_slots(&self, hourly: Vec<f64>) -> Vec<f64> {
        let per_hour = self.slots_per_day / 24;
        if per_hour == 1 {
            return hourly;
        }
        let week = self.latest(7);
        let mut shape = vec![0.0; self.slots_per_day];
        for (hour, prices) in week.chunks(per_hour).enumerate() {
            for (part, price) in prices.iter().enumerate() {
                shape[hour % 24 * per_hour + part] += (price - mean(prices)) / (week.len() / self.slots_per_day) as f64;
            }
        }
        (0..hourly.len() * per_hour).map(|slot| hourly[slot / per_hour] + shape[slot % self.slots_per_day]).collect()
    }
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len().max(1) as f64
}
