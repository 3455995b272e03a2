//! Cuts the units' capacity into the lots that get a price each.

use std::ops::Range;

use crate::bidding::Horizon;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Problem, Wiring};
use crate::plant::Side;

/// Power that is won or lost as one: part of a unit in one step, or a block.
#[derive(Clone)]
pub struct Lot {
    pub unit: usize,
    pub steps: Range<usize>,
    /// MW of heat in each of the steps.
    pub heat: Vec<f64>,
    /// The same unit's lot in this step that has to win first.
    pub below: Option<usize>,
    pub price: f64,
    /// For a block, what a start costs, and whether the unit is sure to run right before.
    pub start: Option<(f64, bool)>,
}

/// By unit and step, the most heat to offer: what the network and the storage can take in that step.
/// Sales and purchases share nothing, since they seldom win together.
pub fn capacities(horizon: &Horizon, problem: &Problem) -> Vec<Vec<f64>> {
    let units = &horizon.plant().units;
    let mut capacities = vec![vec![0.0; horizon.day_steps]; units.len()];
    let flow = problem.storage.max_flow.min((problem.storage.max - problem.storage.min) / problem.step_hours);
    for (step, side) in (0..horizon.day_steps).flat_map(|step| [(step, Side::Sell), (step, Side::Buy)]) {
        let terms = problem.step_terms(step);
        let demand = problem.demand[step] + horizon.plant().dump.map_or(0.0, |dump| dump.max_heat);
        let mut room = [demand, problem.storage.max_flow, demand + flow];
        let mut order: Vec<usize> = (0..units.len()).filter(|&unit| units[unit].side() == Some(side)).collect();
        order.sort_by(|&one, &other| terms[one].cost.total_cmp(&terms[other].cost));
        for unit in order {
            let machine = problem.machines[unit];
            let heat = terms[unit].upper.min(room[machine.wiring as usize]).min(room[Wiring::Both as usize]);
            if heat >= machine.min_heat - 1e-9 && heat > VOLUME {
                capacities[unit][step] = heat;
                room[Wiring::Both as usize] -= heat;
                room[machine.wiring as usize] -= if machine.wiring == Wiring::Both { 0.0 } else { heat };
            }
        }
    }
    capacities
}

/// A unit's lots in one step. Its minimum load is one; the rest is cut where heat changes its worth:
/// at half, and, with little storage to even things out, where each boiler would be pushed aside.
pub fn push_step_lots(
    lots: &mut Vec<Lot>,
    horizon: &Horizon,
    problem: &Problem,
    capacities: &[Vec<f64>],
    unit: usize,
    step: usize,
) {
    let (units, terms) = (&horizon.plant().units, problem.step_terms(step));
    let (least, most) = (problem.machines[unit].min_heat, capacities[unit][step]);
    let mut cuts = vec![least, if least > 0.0 { most } else { most / 2.0 }, most];
    let is_keener = |other: &usize| {
        units[*other].side() == units[unit].side() && (terms[*other].cost, *other) < (terms[unit].cost, unit)
    };
    let storage = problem.storage;
    if storage.max_flow.min((storage.max - storage.min) / 2.0) < problem.demand[step] {
        let mut rest =
            problem.demand[step] - (0..units.len()).filter(is_keener).map(|other| capacities[other][step]).sum::<f64>();
        let mut boilers: Vec<usize> = (0..units.len()).filter(|&other| units[other].side().is_none()).collect();
        boilers.sort_by(|&one, &other| terms[one].cost.total_cmp(&terms[other].cost));
        for boiler in boilers.into_iter().take(4) {
            cuts.push(rest);
            rest -= terms[boiler].upper;
        }
    }
    cuts.retain(|&cut| cut >= least && cut <= most + 1e-9);
    cuts.sort_by(f64::total_cmp);
    let (mut offered, mut below) = (0.0, None);
    for cut in cuts {
        if cut - offered > 0.02 * most {
            lots.push(Lot {
                unit,
                steps: step..step + 1,
                heat: vec![cut - offered],
                below,
                price: f64::NAN,
                start: None,
            });
            (offered, below) = (cut, Some(lots.len() - 1));
        }
    }
}
