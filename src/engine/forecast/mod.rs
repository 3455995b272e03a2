//! Price forecasts: a point forecast, quantiles and seeded sample paths.

mod accuracy;
mod arma;
mod errors;
mod history;
mod naive;
mod past_errors;
mod regression;
mod sarima;
mod scale;

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

pub use self::accuracy::Accuracy;
use self::errors::Errors;
use self::history::History;
pub(crate) use self::history::mean;
use self::regression::Regression;
use crate::case::Case;
use crate::core::{Error, Window, days_between, text};
use crate::scenario::MAX_HORIZON_DAYS;

/// The fewest days of prices that a model is fitted to.
const LEAST_DAYS: usize = 21;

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
    /// One regularised regression for each hour, with quantiles and paths from its own past errors.
    Regression,
    /// The realised prices: not a forecast, but a yardstick.
    Perfect,
}

crate::core::named!(Forecaster "forecaster" {
    Regression => "regression",
    Sarima => "sarima",
    Naive => "naive",
    Perfect => "perfect",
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
                LEAST_DAYS
            ),
            Self::Flat => "there are no earlier prices, so the forecast is a flat zero".into(),
        }
    }
}

/// A forecaster's view of the days after a [`History`], on its grid.
pub struct Outlook {
    point: Vec<f64>,
    errors: Errors,
}

/// A forecaster's outlook for one delivery day.
struct Fitted {
    outlook: Outlook,
    /// Days between the history and the delivery day that the outlook starts with.
    skipped_days: usize,
    fallback: Option<Fallback>,
    /// The last day whose prices went in.
    known_to: Option<Date>,
}

/// The forecast for one horizon, step by step.
#[derive(Clone)]
pub struct Forecast {
    pub point: Vec<f64>,
    fitted: Arc<Fitted>,
    /// Each step's place on the outlook's grid.
    slots: Vec<usize>,
    slots_per_hour: usize,
    seed: u64,
    pub fallback: Option<Fallback>,
    /// How many steps come from the scenario's own forecast.
    pub own_steps: usize,
}

impl Forecast {
    fn with_errors(&self, errors: Vec<f64>) -> Vec<f64> {
        errors.into_iter().zip(&self.point).map(|(error, point)| point + error).collect()
    }

    /// The prices that the real ones stay below with the given probabilities.
    pub fn quantiles<const N: usize>(&self, probabilities: [f64; N]) -> [Vec<f64>; N] {
        let mut errors =
            self.fitted.outlook.errors.quantiles(&self.slots, self.slots_per_hour, &probabilities).into_iter();
        probabilities.map(|_| self.with_errors(errors.next().unwrap_or_default()))
    }

    /// How many different paths there are; `None` for no end of them.
    pub fn path_count(&self) -> Option<usize> {
        self.fitted.outlook.errors.path_count()
    }

    /// One course that the prices may take; the same for the same day and index.
    pub fn path(&self, index: u64) -> Vec<f64> {
        self.day_path(index, self.point.len())
    }

    /// The first steps of [`Self::path`].
    pub fn day_path(&self, index: u64, steps: usize) -> Vec<f64> {
        let [errors, _] = self.courses(index, steps);
        self.with_errors(errors)
    }

    /// [`Self::path`], and the path that errs the other way.
    pub fn mirrored_paths(&self, index: u64) -> [Vec<f64>; 2] {
        self.courses(index, self.point.len()).map(|errors| self.with_errors(errors))
    }

    fn courses(&self, index: u64, steps: usize) -> [Vec<f64>; 2] {
        self.fitted.outlook.errors.courses(&self.slots[..steps], self.slots_per_hour, self.seed, index)
    }

    /// How much dearer each step's time of day is expected to be `days` later; zero past the outlook's end.
    pub fn drift(&self, days: usize) -> Vec<f64> {
        let (point, shift) = (&self.fitted.outlook.point, days * 24 * self.slots_per_hour);
        self.slots.iter().map(|&slot| point.get(slot + shift).map_or(0.0, |later| later - point[slot])).collect()
    }

    /// Puts the user's own forecast in place where there is one. The band stays the forecaster's.
    fn overlay(&mut self, own: &[f64]) {
        let steps_per_day = 24 * self.slots_per_hour;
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
            self.fitted.known_to.filter(|&last| days_between(last, day) > 1 && self.own_steps < self.point.len())
        {
            notes.push(format!(
                "The latest prices are from {}: load newer ones for a better forecast.",
                text::date(known_to)
            ));
        }
        notes
    }
}

/// Makes one case's forecasts, and remembers its fits for other methods and horizons.
pub struct Forecasts {
    /// `None` prefers the scenario's own forecast.
    choice: Option<Forecaster>,
    fitted: BTreeMap<Date, Arc<Fitted>>,
    regression: Regression,
}

impl Forecasts {
    pub fn new(choice: Option<Forecaster>) -> Self {
        Self { choice, fitted: BTreeMap::new(), regression: Regression::default() }
    }

    pub fn choice(&self) -> Option<Forecaster> {
        self.choice
    }

    /// The forecast for a horizon that starts with `day`.
    pub fn issue(&mut self, case: &Case, day: Date, horizon: &Window) -> Result<Forecast, Error> {
        /// Twelve hourly years of fits, or three at 15 minutes: some tens of MB.
        const MOST_HOURLY_FITS_KEPT: usize = 4400;
        let (forecaster, slots_per_hour) = (self.choice.unwrap_or_default(), (60 / case.step_minutes) as usize);
        let (fitted, slots): (Arc<Fitted>, Vec<usize>) = if forecaster == Forecaster::Perfect {
            let point = case
                .prices(horizon)
                .map_err(|error| Error::Request(format!("The perfect forecast needs real prices. {error}")))?;
            let outlook = Outlook { point, errors: Errors::none() };
            (
                Arc::new(Fitted { outlook, skipped_days: 0, fallback: None, known_to: None }),
                (0..horizon.steps).collect(),
            )
        } else {
            let fitted = self.fitted.get(&day).cloned().unwrap_or_else(|| Arc::new(self.fit(case, day, forecaster)));
            // The regression remembers what is dear to it, and its outlook holds months of prices.
            if self.fitted.len() * slots_per_hour < MOST_HOURLY_FITS_KEPT && forecaster != Forecaster::Regression {
                self.fitted.insert(day, fitted.clone());
            }
            let (first, last) = (fitted.skipped_days * 24 * slots_per_hour, fitted.outlook.point.len() - 1);
            (fitted, horizon.clock_slots().into_iter().map(|slot| last.min(first + slot)).collect())
        };
        let point = slots.iter().map(|&slot| fitted.outlook.point[slot]).collect();
        let seed = days_between(Date::ZERO, day) as u64;
        let mut forecast =
            Forecast { point, fallback: fitted.fallback, fitted, slots, slots_per_hour, seed, own_steps: 0 };
        if let (None, Some(own)) = (self.choice, &case.scenario.forecast) {
            forecast.overlay(&own.sample(horizon));
        }
        Ok(forecast)
    }

    fn fit(&mut self, case: &Case, day: Date, forecaster: Forecaster) -> Fitted {
        // A forecast from further back than this has settled into its weekly pattern.
        const LONGEST_LEAD_DAYS: usize = 28;
        let history_days = match forecaster {
            Forecaster::Sarima => sarima::HISTORY_DAYS,
            Forecaster::Regression => regression::HISTORY_DAYS,
            Forecaster::Naive | Forecaster::Perfect => naive::HISTORY_DAYS,
        };
        let Some(history) = History::before(case, day, history_days) else {
            let point = vec![0.0; (MAX_HORIZON_DAYS * 24 * 60 / case.step_minutes) as usize];
            return Fitted {
                outlook: Outlook { point, errors: Errors::none() },
                skipped_days: 0,
                fallback: Some(Fallback::Flat),
                known_to: None,
            };
        };
        let gap = days_between(history.last_day, day) as usize - 1;
        let skipped_days = gap.min(LONGEST_LEAD_DAYS + gap % 7);
        let days = skipped_days + MAX_HORIZON_DAYS as usize;
        let history = Arc::new(history);
        let modelled = match forecaster {
            Forecaster::Sarima => sarima::outlook(&history, days),
            Forecaster::Regression => self.regression.outlook(case, &history, days),
            Forecaster::Naive | Forecaster::Perfect => Some(naive::outlook(&history, days)),
        };
        let fallback = modelled.is_none().then_some(Fallback::Naive);
        Fitted {
            outlook: modelled.unwrap_or_else(|| naive::outlook(&history, days)),
            skipped_days,
            fallback,
            known_to: Some(history.last_day),
        }
    }
}
