//! How well a forecaster did, a day ahead.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::forecaster::Forecaster;
use super::forecasts::Forecasts;
use crate::data::Data;

/// One forecaster's record over a period, for the delivery days only.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Accuracy {
    /// `None` for the scenario's own forecast.
    pub forecaster: Option<Forecaster>,
    /// Money per MWh.
    pub mean_absolute_error: f64,
    /// The share of prices within the 90% band.
    pub coverage: f64,
    /// How many prices were forecast.
    pub steps: usize,
}

impl Forecasts {
    /// Days without every price are passed over.
    pub fn accuracy(&mut self, data: &Data, days: &[Date]) -> Accuracy {
        let (mut error, mut inside, mut steps) = (0.0, 0, 0);
        let actual = data.in_hindsight();
        for &day in days {
            let Ok((prices, forecast)) =
                actual.days(day, 1).and_then(|window| Ok((actual.prices(&window)?, self.issue(data, day, &window)?)))
            else {
                continue;
            };
            let [low, high] = forecast.quantiles([0.05, 0.95]);
            for (step, price) in prices.into_iter().enumerate() {
                error += (price - forecast.point[step]).abs();
                inside += usize::from((low[step]..=high[step]).contains(&price));
                steps += 1;
            }
        }
        Accuracy {
            forecaster: self.choice(),
            mean_absolute_error: error / steps.max(1) as f64,
            coverage: inside as f64 / steps.max(1) as f64,
            steps,
        }
    }
}
