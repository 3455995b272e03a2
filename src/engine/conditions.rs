//! What the plant faces, step by step: the demand, and each unit's cost and capacity.

use std::ops::Range;

use crate::case::Case;
use crate::core::{Error, Window, add_days, day_start};
use crate::plant::{HeatCost, Kind, Solar, Unit};

/// One unit in one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supply {
    pub heat_cost: f64,
    /// MW.
    pub capacity: f64,
    pub is_out: bool,
}

/// Which solar heat counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Sun {
    /// A cautious share of the forecast.
    Planned,
    Came,
}

#[derive(Clone, Debug, Default)]
pub struct Conditions {
    pub step_hours: f64,
    pub demand: Vec<f64>,
    /// Step by step, and within a step unit by unit.
    pub supply: Vec<Supply>,
}

impl Conditions {
    pub fn steps(&self) -> usize {
        self.demand.len()
    }

    fn units(&self) -> usize {
        self.supply.len() / self.steps().max(1)
    }

    pub fn at(&self, step: usize, unit: usize) -> &Supply {
        &self.supply[step * self.units() + unit]
    }

    pub fn part(&self, steps: Range<usize>) -> Self {
        let supply = self.supply[steps.start * self.units()..steps.end * self.units()].to_vec();
        Self { step_hours: self.step_hours, demand: self.demand[steps].to_vec(), supply }
    }

    /// With `first` in place of as many steps.
    pub fn starting_with(&self, first: &Self) -> Self {
        let mut changed = self.clone();
        changed.supply[..first.supply.len()].copy_from_slice(&first.supply);
        changed
    }

    pub fn append(&mut self, later: &Self) {
        self.step_hours = later.step_hours;
        self.demand.extend(&later.demand);
        self.supply.extend(&later.supply);
    }
}

impl Case {
    pub fn conditions(&self, window: &Window, sun: Sun) -> Result<Conditions, Error> {
        let demand = self.demand(window)?;
        let by_unit: Vec<Vec<Supply>> =
            self.plant().units.iter().map(|unit| self.supply(unit, window, sun)).collect::<Result<_, _>>()?;
        let supply = (0..window.steps).flat_map(|step| by_unit.iter().map(move |supply| supply[step])).collect();
        Ok(Conditions { step_hours: window.step_hours(), demand, supply })
    }

    fn supply(&self, unit: &Unit, window: &Window, sun: Sun) -> Result<Vec<Supply>, Error> {
        let costs = match &unit.heat_cost {
            HeatCost::Fixed(cost) => vec![*cost; window.steps],
            HeatCost::Varying(series) => self.complete(Some(series), &format!("heat cost of {}", unit.name), window)?,
        };
        let mut supply: Vec<Supply> = costs
            .into_iter()
            .map(|heat_cost| Supply { heat_cost, capacity: unit.heat_capacity(), is_out: false })
            .collect();
        if let Kind::Solar(solar) = &unit.kind {
            for (supply, heat) in supply.iter_mut().zip(self.sunshine(unit, solar, window, sun)?) {
                supply.capacity = supply.capacity.min(heat);
            }
        }
        for outage in &unit.outages {
            let step = |day| {
                ((day_start(day, &self.zone) - window.start) / window.step_seconds()).clamp(0, window.steps as i64)
                    as usize
            };
            for supply in &mut supply[step(outage.from)..step(add_days(outage.to, 1))] {
                (supply.capacity, supply.is_out) = (0.0, true);
            }
        }
        Ok(supply)
    }

    fn sunshine(&self, unit: &Unit, solar: &Solar, window: &Window, sun: Sun) -> Result<Vec<f64>, Error> {
        let came = || self.complete(solar.available.as_ref(), &format!("solar heat of {}", unit.name), window);
        if sun == Sun::Came {
            return came();
        }
        let mut expected =
            solar.forecast.as_ref().map_or_else(|| vec![f64::NAN; window.steps], |forecast| forecast.sample(window));
        if let Some(available) = &solar.available {
            expected
                .iter_mut()
                .zip(available.sample(window))
                .filter(|(heat, _)| heat.is_nan())
                .for_each(|(heat, came)| *heat = came);
        }
        if expected.iter().any(|heat| heat.is_nan()) {
            came()?;
        }
        Ok(expected.into_iter().map(|heat| heat.min(unit.max_heat) * self.scenario.settings.solar_share()).collect())
    }
}
