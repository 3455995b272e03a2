//! What the plant faces, step by step: the demand, and each unit's cost and capacity.

use std::ops::Range;

use super::name::SeriesName;
use super::view::View;
use crate::core::{Error, Window, add_days, day_start};
use crate::plant::{Kind, Plant, Unit};

/// One unit in one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnitConditions {
    pub heat_cost: f64,
    /// MW.
    pub capacity: f64,
    pub is_out: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Conditions {
    pub step_hours: f64,
    pub demand: Vec<f64>,
    /// Step by step, and within a step unit by unit.
    pub units: Vec<UnitConditions>,
}

impl Conditions {
    pub fn steps(&self) -> usize {
        self.demand.len()
    }

    fn unit_count(&self) -> usize {
        self.units.len() / self.steps().max(1)
    }

    pub fn at(&self, step: usize, unit: usize) -> &UnitConditions {
        &self.units[step * self.unit_count() + unit]
    }

    pub fn part(&self, steps: Range<usize>) -> Self {
        let units = self.units[steps.start * self.unit_count()..steps.end * self.unit_count()].to_vec();
        Self { step_hours: self.step_hours, demand: self.demand[steps].to_vec(), units }
    }

    /// With `first` in place of as many steps.
    pub fn starting_with(&self, first: &Self) -> Self {
        let mut changed = self.clone();
        changed.units[..first.units.len()].copy_from_slice(&first.units);
        changed
    }

    pub fn append(&mut self, later: &Self) {
        self.step_hours = later.step_hours;
        self.demand.extend(&later.demand);
        self.units.extend(&later.units);
    }
}

impl View<'_> {
    /// As bids count on them, with a cautious share of the solar heat that is expected.
    pub fn planned_conditions(&self, plant: &Plant, window: &Window, solar_share: f64) -> Result<Conditions, Error> {
        self.conditions(plant, window, |unit| {
            let expected = self.expected_solar_heat(unit, window);
            Ok(expected.into_iter().map(|heat| heat.min(unit.max_heat) * solar_share).collect())
        })
    }

    /// As they turned out.
    pub fn actual_conditions(&self, plant: &Plant, window: &Window) -> Result<Conditions, Error> {
        self.conditions(plant, window, |unit| self.complete(&SeriesName::SolarActual(unit.name.clone()), window))
    }

    fn conditions(
        &self,
        plant: &Plant,
        window: &Window,
        solar_heat: impl Fn(&Unit) -> Result<Vec<f64>, Error>,
    ) -> Result<Conditions, Error> {
        let demand = self.demand(window)?;
        let mut by_unit = Vec::with_capacity(plant.units.len());
        for unit in &plant.units {
            let costs = self.heat_costs(unit, window)?;
            let capacity = unit.heat_capacity();
            let mut steps: Vec<UnitConditions> =
                costs.into_iter().map(|heat_cost| UnitConditions { heat_cost, capacity, is_out: false }).collect();
            if matches!(unit.kind, Kind::Solar(_)) {
                for (step, heat) in steps.iter_mut().zip(solar_heat(unit)?) {
                    step.capacity = capacity.min(heat);
                }
            }
            mark_outages(unit, window, &mut steps);
            by_unit.push(steps);
        }
        let units = (0..window.steps).flat_map(|step| by_unit.iter().map(move |steps| steps[step])).collect();
        Ok(Conditions { step_hours: window.step_hours(), demand, units })
    }

    fn heat_costs(&self, unit: &Unit, window: &Window) -> Result<Vec<f64>, Error> {
        let name = SeriesName::HeatCost(unit.name.clone());
        if self.has(&name) { self.complete(&name, window) } else { Ok(vec![unit.heat_cost.mean(); window.steps]) }
    }
}

/// Outages are whole days by the plant's own clock, which is the window's.
fn mark_outages(unit: &Unit, window: &Window, steps: &mut [UnitConditions]) {
    let first_step = |day| {
        let step = (day_start(day, &window.zone) - window.start) / window.step_seconds();
        step.clamp(0, window.steps as i64) as usize
    };
    for outage in &unit.outages {
        for step in &mut steps[first_step(outage.from)..first_step(add_days(outage.to, 1))] {
            (step.capacity, step.is_out) = (0.0, true);
        }
    }
}
