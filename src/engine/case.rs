//! A scenario that has been checked, with its data on one time axis.

use std::ops::RangeInclusive;

use jiff::civil::Date;
use jiff::tz::TimeZone;

use crate::core::{Error, MAX_STEPS, Series, Window, find_zone, local_day, text, whole_days};
use crate::plant::Plant;
use crate::scenario::Scenario;

#[derive(Clone)]
pub struct Case {
    pub scenario: Scenario,
    pub zone: TimeZone,
    /// The market's step: that of the prices, since offers are made for its periods.
    pub step_minutes: u32,
}

impl Case {
    pub fn new(scenario: &Scenario) -> Result<Self, Error> {
        scenario.validate()?;
        let zone = find_zone(&scenario.time_zone)?;
        let leading = scenario.prices.as_ref().or(scenario.forecast.as_ref()).or(scenario.demand.as_ref());
        Ok(Self {
            scenario: scenario.as_imagined(),
            zone,
            step_minutes: leading.map_or(60, |series| series.step_minutes),
        })
    }

    pub fn plant(&self) -> &Plant {
        &self.scenario.plant
    }

    pub fn days(&self, first: Date, days: usize) -> Result<Window, Error> {
        let window = Window::days(first, days, self.step_minutes, &self.zone)?;
        match &self.scenario.prices {
            Some(prices) if (window.start - prices.start.as_second()) % window.step_seconds() != 0 => {
                Err(Error::Request(format!(
                    "No step of the prices starts at midnight in {}. Check the time zone and the prices' start.",
                    self.scenario.time_zone
                )))
            }
            _ => Ok(window),
        }
    }

    pub fn demand(&self, window: &Window) -> Result<Vec<f64>, Error> {
        self.complete(self.scenario.demand.as_ref(), "heat demand", window)
    }

    pub fn prices(&self, window: &Window) -> Result<Vec<f64>, Error> {
        self.complete(self.scenario.prices.as_ref(), "price", window)
    }

    pub fn complete(&self, series: Option<&Series>, what: &str, window: &Window) -> Result<Vec<f64>, Error> {
        let series = required(series, what)?;
        let values = series.sample(window);
        let Some(step) = values.iter().position(|value| value.is_nan()) else { return Ok(values) };
        let mend = if series.span().contains(&window.second(step)) {
            "Fill the gap in the data, or choose other days.".to_owned()
        } else {
            let [first, last] =
                [series.span().start, series.span().end - 1].map(|second| text::date(local_day(second, &self.zone)));
            format!("The data runs from {first} to {last}: load more, or choose days within it.")
        };
        Err(Error::Request(format!("There is no {what} for {}. {mend}", window.full_label(step))))
    }

    /// From `from` to `to`; an end that is not given is where prices and demand overlap to.
    pub fn priced_window(&self, from: Option<Date>, to: Option<Date>) -> Result<Window, Error> {
        let prices = required(self.scenario.prices.as_ref(), "price")?;
        let demand = required(self.scenario.demand.as_ref(), "heat demand")?.span();
        let (origin, step) = (prices.span().start, prices.step_seconds());
        let start = match from {
            Some(day) => self.days(day, 1)?.start,
            None => origin + ((demand.start - origin).max(0) + step - 1) / step * step,
        };
        let end = match to {
            Some(day) => self.days(day, 1).map(|day| day.second(day.steps))?,
            None => prices.span().end.min(demand.end),
        };
        match usize::try_from((end - start) / step) {
            Ok(steps @ 1..=MAX_STEPS) => {
                Ok(Window { start, step_minutes: self.step_minutes, steps, zone: self.zone.clone() })
            }
            Ok(1..) => Err(Error::Request(format!(
                "The period has over {} steps: shorten it.",
                text::number(MAX_STEPS as f64, 0)
            ))),
            _ if from.is_some() && to.is_some() => {
                Err(Error::Request("The last day is before the first: swap them.".into()))
            }
            _ => Err(Error::Request(format!(
                "Prices and heat demand have no time in common{}. Load data for the same days.",
                if from.or(to).is_some() { " in that period" } else { "" }
            ))),
        }
    }

    /// The whole local days that both prices and demand reach over.
    pub fn priced_days(&self) -> Result<RangeInclusive<Date>, Error> {
        let window = self.priced_window(None, None)?;
        let days = whole_days(window.start..window.second(window.steps), &self.zone);
        days.ok_or_else(|| {
            Error::Request("Prices and heat demand have no whole day in common. Load data for the same days.".into())
        })
    }
}

fn required<'a>(series: Option<&'a Series>, what: &str) -> Result<&'a Series, Error> {
    series.ok_or_else(|| Error::Request(format!("The scenario has no data for the {what}: load a file with it.")))
}
