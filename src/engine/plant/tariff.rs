//! A tariff that goes by the hour, the weekday and the season.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

/// Money per MWh of power, on the plant's clock.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TimeOfUse {
    /// Where no period holds.
    pub rate: f64,
    /// The first that holds gives the rate.
    pub periods: Vec<TariffPeriod>,
}

/// A span that is left out holds always.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TariffPeriod {
    pub rate: f64,
    /// O'clock, from 0 to 24: the hour that starts at `to` is not included.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours: Option<Span>,
    /// From 1 for Monday to 7, both included.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weekdays: Option<Span>,
    /// From 1 to 12, both included.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub months: Option<Span>,
}

/// It may wrap around, as from October to March.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Span {
    pub from: i8,
    pub to: i8,
}

impl Span {
    fn includes(self, value: i8) -> bool {
        if self.from <= self.to {
            (self.from..=self.to).contains(&value)
        } else {
            value >= self.from || value <= self.to
        }
    }
}

impl TimeOfUse {
    pub fn at(&self, local: DateTime) -> f64 {
        self.rate_in(local.month(), local.weekday().to_monday_one_offset(), local.hour())
    }

    fn rate_in(&self, month: i8, weekday: i8, hour: i8) -> f64 {
        let holds = |period: &&TariffPeriod| {
            period.months.is_none_or(|months| months.includes(month))
                && period.weekdays.is_none_or(|weekdays| weekdays.includes(weekday))
                && period.hours.is_none_or(|hours| Span { to: hours.to.saturating_sub(1), ..hours }.includes(hour))
        };
        self.periods.iter().find(holds).map_or(self.rate, |period| period.rate)
    }

    /// Over a year of equal months.
    pub fn mean(&self) -> f64 {
        let mut above_rate = 0.0;
        for month in 1..=12 {
            for weekday in 1..=7 {
                above_rate += (0..24).map(|hour| self.rate_in(month, weekday, hour) - self.rate).sum::<f64>();
            }
        }
        self.rate + above_rate / (12.0 * 7.0 * 24.0)
    }

    pub(super) fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        let periods = self.periods.iter().map(|period| TariffPeriod { rate: change(period.rate), ..*period });
        Self { rate: change(self.rate), periods: periods.collect() }
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn the_first_period_that_holds_gives_the_rate() {
        let span = |from, to| Some(Span { from, to });
        let peak = TariffPeriod { rate: 300.0, hours: span(17, 21), weekdays: span(1, 5), months: span(10, 3) };
        let night = TariffPeriod { rate: 30.0, hours: span(20, 6), ..TariffPeriod::default() };
        let tariff = TimeOfUse { rate: 100.0, periods: vec![peak, night] };
        let rates =
            |month, day| [5, 6, 16, 17, 20, 21].map(|hour| tariff.at(date(2026, month, day).at(hour, 45, 0, 0)));
        // A Friday in winter, the Saturday after it, and a Wednesday in summer.
        assert_eq!(rates(1, 9), [30.0, 100.0, 100.0, 300.0, 300.0, 30.0]);
        assert_eq!(rates(1, 10), [30.0, 100.0, 100.0, 100.0, 30.0, 30.0]);
        assert_eq!(rates(4, 1), rates(1, 10));
        assert_eq!(TimeOfUse { rate: 0.0, periods: vec![night] }.mean(), 12.5);
    }
}
