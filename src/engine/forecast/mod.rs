//! Price forecasts: a point forecast, quantiles and seeded sample paths.

mod arma;
mod history;
mod naive;
pub(crate) mod sarima;

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use self::arma::Arma;
use self::history::History;
pub(crate) use self::history::fill_slots;
use crate::case::Case;
use crate::error::Error;
use crate::scenario::MAX_HORIZON_DAYS;
use crate::series::{Window, days_between};
use crate::text;

/// How prices are forecast.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Forecaster {
    /// The paper's equation (5).
    #[default]
    Sarima,
    /// The last known day, repeated.
    Naive,
    /// The realised prices: not a forecast, but a yardstick.
    Perfect,
}

crate::named!(Forecaster {
    Sarima => ("sarima", "SARIMA (the paper's)"),
    Naive => ("naive", "Naive (last day repeated)"),
    Perfect => ("perfect", "Perfect (the real prices)"),
});

/// Why a forecast is not the one asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    Naive,
    Flat,
}

impl Fallback {
    pub fn describe(self) -> String {
        match self {
            Self::Naive => format!(
                "the last known day stands in for the forecast, which needs at least {} days of earlier, varying prices",
                sarima::LEAST_DAYS
            ),
            Self::Flat => "there are no earlier prices, so the forecast is a flat zero".into(),
        }
    }
}

/// A forecaster's view of the days after a [`History`], on its grid.
pub struct Outlook {
    point: Vec<f64>,
    errors: Arma,
    /// Hours that the errors have been building up before the first.
    run_in_hours: usize,
}

/// The forecast for one horizon, step by step.
#[derive(Clone, Default)]
pub struct Forecast {
    pub point: Vec<f64>,
    deviations: Vec<f64>,
    errors: Arma,
    /// Each step's hour in a simulated course of the errors.
    hours: Vec<usize>,
    seed: u64,
    pub fallback: Option<Fallback>,
    /// How many steps come from the scenario's own forecast.
    pub own_steps: usize,
    /// The last day whose prices went in.
    pub known_to: Option<Date>,
}

impl Forecast {
    /// The prices that the real ones stay below with the given probability.
    pub fn quantile(&self, probability: f64) -> Vec<f64> {
        let score = normal_score(probability);
        self.point.iter().zip(&self.deviations).map(|(point, deviation)| point + score * deviation).collect()
    }

    /// One course that the prices may take; the same for the same day and index.
    pub fn path(&self, index: u64) -> Vec<f64> {
        self.day_path(index, self.point.len())
    }

    /// The first steps of [`Self::path`].
    pub fn day_path(&self, index: u64, steps: usize) -> Vec<f64> {
        let hours = self.hours[..steps].iter().max().map_or(0, |last| last + 1);
        let errors = self.errors.simulate(hours, self.seed << 16 | index);
        self.point[..steps].iter().zip(&self.hours).map(|(point, &hour)| point + errors[hour]).collect()
    }
}

/// The inverse of the standard normal distribution, by Newton's method.
fn normal_score(probability: f64) -> f64 {
    (0..10).fold(0.0, |score: f64, _| {
        let below = 0.5 * libm::erfc(-score / std::f64::consts::SQRT_2);
        score + (probability - below) * libm::exp(0.5 * score * score) * std::f64::consts::TAU.sqrt()
    })
}

/// A forecaster's model for one delivery day.
struct Fitted {
    outlook: Outlook,
    deviations: Vec<f64>,
    /// Days between the history and the delivery day that the outlook starts with.
    skipped_days: usize,
    fallback: Option<Fallback>,
    known_to: Option<Date>,
}

/// Makes one case's forecasts, and remembers each day's fit for other methods and horizons.
pub struct Forecasts {
    /// `None` prefers the scenario's own forecast.
    choice: Option<Forecaster>,
    fitted: BTreeMap<Date, Fitted>,
}

/// Three years of fits take about 16 MB at 15 minutes.
const MOST_FITS_KEPT: usize = 1100;

impl Forecasts {
    pub fn new(choice: Option<Forecaster>) -> Self {
        Self { choice, fitted: BTreeMap::new() }
    }

    /// The forecast for a horizon that starts with `day`.
    pub fn issue(&mut self, case: &Case, day: Date, horizon: &Window) -> Result<Forecast, Error> {
        let forecaster = self.choice.unwrap_or_default();
        if forecaster == Forecaster::Perfect {
            let point = case
                .prices(horizon)
                .map_err(|error| Error::Request(format!("The perfect forecast needs real prices. {error}")))?;
            let steps = horizon.steps;
            return Ok(Forecast { point, deviations: vec![0.0; steps], hours: vec![0; steps], ..Forecast::default() });
        }
        if self.fitted.len() >= MOST_FITS_KEPT && !self.fitted.contains_key(&day) {
            self.fitted.pop_last();
        }
        let fitted = self.fitted.entry(day).or_insert_with(|| fit(case, day, forecaster));
        let per_hour = (60 / case.step_minutes) as usize;
        let last = fitted.outlook.point.len() - 1;
        let slots = horizon.clock_slots().into_iter().map(|slot| last.min(slot + fitted.skipped_days * 24 * per_hour));
        let (point, hours): (Vec<f64>, Vec<usize>) =
            slots.map(|slot| (fitted.outlook.point[slot], fitted.outlook.run_in_hours + slot / per_hour)).unzip();
        let mut forecast = Forecast {
            point,
            deviations: hours.iter().map(|&hour| fitted.deviations[hour]).collect(),
            errors: fitted.outlook.errors,
            hours,
            seed: days_between(Date::ZERO, day) as u64,
            fallback: fitted.fallback,
            own_steps: 0,
            known_to: fitted.known_to,
        };
        if let (None, Some(own)) = (self.choice, &case.scenario.forecast) {
            forecast.overlay(&own.sample(horizon), 24 * per_hour);
        }
        Ok(forecast)
    }
}

impl Forecast {
    /// Puts the user's own forecast in place where there is one. The band stays the forecaster's.
    fn overlay(&mut self, own: &[f64], steps_per_day: usize) {
        for (step, &price) in own.iter().enumerate() {
            if !price.is_nan() {
                self.point[step] = price;
                self.own_steps += 1;
            } else if self.fallback == Some(Fallback::Flat) && step >= steps_per_day {
                self.point[step] = self.point[step - steps_per_day];
            }
        }
        if self.own_steps == own.len() || (self.fallback == Some(Fallback::Flat) && self.own_steps >= steps_per_day) {
            self.fallback = None;
        }
    }

    /// What the user should know about this forecast.
    pub fn notes(&self, day: Date) -> Vec<String> {
        let mut notes = Vec::new();
        notes.extend(self.fallback.map(|fallback| format!("For this day {}.", fallback.describe())));
        if let Some(known_to) =
            self.known_to.filter(|&last| days_between(last, day) > 1 && self.own_steps < self.point.len())
        {
            notes.push(format!(
                "The latest prices are from {}: load newer ones for a better forecast.",
                text::date(known_to)
            ));
        }
        notes
    }
}

fn fit(case: &Case, day: Date, forecaster: Forecaster) -> Fitted {
    // A forecast from further back than this has settled into its weekly pattern.
    const LONGEST_LEAD_DAYS: usize = 28;
    let history_days = if forecaster == Forecaster::Sarima { sarima::HISTORY_DAYS } else { naive::HISTORY_DAYS };
    let history = History::before(case, day, history_days);
    let gap = history.as_ref().map_or(0, |history| days_between(history.last_day, day) as usize - 1);
    let skipped_days = gap.min(LONGEST_LEAD_DAYS + gap % 7);
    let days = skipped_days + MAX_HORIZON_DAYS as usize;
    let (outlook, fallback) = match &history {
        None => {
            let point = vec![0.0; days * (24 * 60 / case.step_minutes) as usize];
            (Outlook { point, errors: Arma::default(), run_in_hours: 0 }, Some(Fallback::Flat))
        }
        Some(history) if forecaster == Forecaster::Sarima => match sarima::outlook(history, days) {
            Some(outlook) => (outlook, None),
            None => (naive::outlook(history, days), Some(Fallback::Naive)),
        },
        Some(history) => (naive::outlook(history, days), None),
    };
    let deviations = outlook.errors.deviations(outlook.run_in_hours + 24 * days);
    Fitted { outlook, deviations, skipped_days, fallback, known_to: history.map(|history| history.last_day) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normal_scores_match_the_tables() {
        for (probability, score) in [(0.5, 0.0), (0.95, 1.644_853_6), (0.005, -2.575_829_3)] {
            assert!((normal_score(probability) - score).abs() < 1e-6);
        }
    }
}
