//! A period's usable days, laid end to end.

use std::ops::Range;

use jiff::civil::Date;

use super::comparison::BadDay;
use super::messages::StudyMessage;
use crate::core::{Error, Window, add_days, days_between};
use crate::data::Conditions;
use crate::dispatch::{Failure, Problem, Reach};
use crate::trading::Case;

/// Days without data, or on which the plant cannot work, are left out for every method alike, and the storage keeps
/// its level across them.
#[derive(Default)]
pub struct PeriodData {
    pub dates: Vec<Date>,
    /// Each day's steps within the conditions and the prices.
    pub steps: Vec<Range<usize>>,
    pub actual: Conditions,
    pub prices: Vec<f64>,
    pub skipped: Vec<BadDay>,
    /// The storage levels that the days so far can end with.
    reach: Option<Reach>,
}

impl PeriodData {
    pub fn new(case: &Case, first: Date, last: Date) -> Result<Self, Error> {
        let mut period = Self::default();
        for day in (0..=days_between(first, last)).map(|offset| add_days(first, offset)) {
            if let Err(error) = period.add_day(case, day) {
                period.skipped.push(BadDay { day, reason: error.to_string() });
            }
        }
        match period.skipped.first() {
            Some(bad) if period.dates.is_empty() => {
                Err(Error::request(StudyMessage::NoUsableDay { first, last, cause: bad.reason.clone() }))
            }
            _ => Ok(period),
        }
    }

    fn add_day(&mut self, case: &Case, day: Date) -> Result<(), Error> {
        let data = case.data.in_hindsight();
        let window = data.days(day, 1)?;
        let (prices, actual) = (data.prices(&window)?, data.actual_conditions(&case.plant, &window)?);
        let problem = Problem::new(&case.plant, &actual, &prices, &case.plant.initial_state());
        let reach = self.reach.get_or_insert_with(|| Reach::start(&problem));
        *reach =
            reach.through(&problem, 0..window.steps).map_err(|obstacle| Failure::Blocked(obstacle).explain(&window))?;
        self.dates.push(day);
        self.steps.push(self.prices.len()..self.prices.len() + window.steps);
        self.actual.append(&actual);
        self.prices.extend(prices);
        Ok(())
    }

    /// All the days as one problem, at these prices.
    pub fn problem(&self, case: &Case, prices: &[f64]) -> Problem {
        Problem::new(&case.plant, &self.actual, prices, &case.plant.initial_state())
    }

    /// The storage level that the period is to end with: the initial one, unless no schedule reaches that.
    pub fn end_level(&self, case: &Case) -> f64 {
        self.reach.as_ref().map_or(f64::INFINITY, Reach::highest).min(case.plant.initial_state().level)
    }

    /// For naming a step of that problem.
    pub fn window(&self, case: &Case) -> Result<Window, Error> {
        Ok(case.data.calendar.days(self.dates[0], 1)?.first(self.prices.len()))
    }
}
