//! Waste heat that finds no room, since earlier days left the storage too full.

use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Problem};
use crate::plant::{Kind, Plant};

/// It is paid for, and booked as dumped.
pub struct Spill {
    pub step: usize,
    pub unit: usize,
    /// MW.
    pub heat: f64,
}

pub fn least_spilled(plant: &Plant, mut problem: Problem, dispatcher: &mut Dispatcher) -> Result<Vec<Spill>, Failure> {
    let sources = (0..plant.units.len()).filter(|&unit| plant.units[unit].kind == Kind::WasteHeat);
    let slots: Vec<(usize, usize)> =
        sources.flat_map(|unit| (0..problem.steps()).map(move |step| (step, unit))).collect();
    let penalty = problem.penalty;
    for &(step, unit) in &slots {
        let terms = problem.terms_mut(step, unit);
        (terms.lower, terms.cost) = (0.0, -penalty);
    }
    problem.end_level = problem.storage.min;
    let plan = dispatcher.solve(&problem)?;
    let spill = |(step, unit): (usize, usize)| Spill {
        step,
        unit,
        heat: problem.step_terms(step)[unit].upper - plan.heat(step, unit),
    };
    Ok(slots.into_iter().map(spill).filter(|spill| spill.heat > VOLUME).collect())
}
