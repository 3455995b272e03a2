//! A checked plant with its market and data: what is traded.

use crate::core::Series;
use crate::data::{Data, SeriesName};
use crate::dispatch::Solver;
use crate::market::Rules;
use crate::plant::{HeatCost, Kind, Plant};

#[derive(Clone)]
pub struct Case {
    /// Without its series, which are among the data.
    pub plant: Plant,
    pub rules: Rules,
    pub data: Data,
    pub solver: Solver,
    /// Whether units with start costs or minimum times offer blocks.
    pub offers_blocks: bool,
    /// The share of the expected solar heat that bids count on.
    pub solar_share: f64,
}

impl Case {
    /// Moves the units' series among the data, so that a method cannot reach them through the plant.
    pub fn with_series_named(mut self) -> Self {
        for unit in &mut self.plant.units {
            let mut put = |name: fn(String) -> SeriesName, series: Option<Series>| {
                if let Some(series) = series {
                    self.data.insert(name(unit.name.clone()), series);
                }
            };
            if let HeatCost::Varying(series) = &unit.heat_cost {
                put(SeriesName::HeatCost, Some(series.clone()));
                unit.heat_cost = HeatCost::Fixed(f64::NAN);
            }
            if let Kind::Solar(solar) = &mut unit.kind {
                put(SeriesName::SolarActual, solar.available.take());
                put(SeriesName::SolarForecast, solar.forecast.take());
            }
        }
        self
    }
}
