//! The time that both the prices and the demand reach over.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use super::messages::DataMessage;
use super::name::SeriesName;
use super::view::View;
use crate::core::{Error, MAX_STEPS, TimeZone, Window, whole_days};

impl View<'_> {
    /// From `from` to `to`, as days in `zone`; an end that is not given is where prices and demand overlap to.
    pub fn priced_window(&self, from: Option<Date>, to: Option<Date>, zone: &TimeZone) -> Result<Window, Error> {
        let (prices, demand) = (self.span(&SeriesName::DayAheadPrice)?, self.span(&SeriesName::Demand)?);
        let step_minutes = self.calendar().step_minutes;
        let step = 60 * i64::from(step_minutes);
        let whole_day = |day| self.fitting(Window::days(day, 1, step_minutes, zone)?, zone.iana_name());
        let start = match from {
            Some(day) => whole_day(day)?.start,
            None => prices.start + ((demand.start - prices.start).max(0) + step - 1) / step * step,
        };
        let end = match to {
            Some(day) => whole_day(day).map(|day| day.second(day.steps))?,
            None => prices.end.min(demand.end),
        };
        match usize::try_from((end - start) / step) {
            Ok(steps @ 1..=MAX_STEPS) => Ok(Window { start, step_minutes, steps, zone: zone.clone() }),
            Ok(1..) => Err(Error::request(DataMessage::TooManySteps { most: MAX_STEPS })),
            _ if from.is_some() && to.is_some() => Err(Error::request(DataMessage::DaysSwapped)),
            _ => Err(Error::request(DataMessage::NoCommonTime { in_period: from.or(to).is_some() })),
        }
    }

    /// The whole delivery days among it.
    pub fn priced_days(&self) -> Result<RangeInclusive<Date>, Error> {
        let zone = &self.calendar().delivery_zone;
        let window = self.priced_window(None, None, zone)?;
        whole_days(window.start..window.second(window.steps), zone)
            .ok_or_else(|| Error::request(DataMessage::NoCommonDay))
    }
}
