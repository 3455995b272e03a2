//! The cheapest loads, once it is settled which units run in each step.

use super::step::route;
use super::supply::Supply;
use super::tank::Tank;
use crate::core::Limit;
use crate::dispatch::merit::UnitSet;
use crate::dispatch::problem::{Plan, Problem};
use crate::dispatch::tolerance::HEAT;

/// `None` if those units cannot meet the demand. Minimum times are taken as kept.
pub fn best_loads(problem: &Problem, supply: &Supply, running: &[UnitSet], tank: &mut Tank) -> Option<Plan> {
    let (units, hours) = (problem.machines.len(), problem.step_hours);
    let mut heat = Vec::with_capacity(problem.terms.len());
    // For each slice in the tank: its place in `heat`, and the MW of it that are still open.
    let mut open: Vec<(usize, f64)> = Vec::with_capacity(problem.terms.len());
    tank.start(problem, supply);
    for (step, &running) in running.iter().enumerate() {
        for (unit, (terms, machine)) in problem.step_terms(step).iter().zip(&problem.machines).enumerate() {
            heat.push(match machine.is_switched() {
                true if running >> unit & 1 == 1 => terms.lower.at_least(machine.min_heat),
                false if !terms.is_out => terms.lower,
                _ => 0.0,
            });
        }
        let bands = supply.bands(step, running);
        let routed =
            route(&supply.base(step, running), bands, supply.demand[step], supply.flow, |band, needed, free| {
                let place = step * units + usize::from(band.unit);
                heat[place] += needed / hours;
                if free > 0.0 {
                    tank.offer(band.slope, free, open.len());
                    open.push((place, free / hours));
                }
            })?;
        let settle = |tag: usize, share: f64, is_made: bool| {
            let (place, left) = &mut open[tag];
            if is_made {
                heat[*place] += share * *left;
            }
            *left -= share * *left;
        };
        if !tank.close_step(routed.change, (problem.floor_after(step), problem.storage.max), settle) {
            return None;
        }
    }
    for (place, left) in tank.gainful().map(|tag| open[tag]) {
        heat[place] += left;
    }

    let (mut level, mut levels) = (problem.storage.initial, Vec::with_capacity(running.len()));
    for (step, heat) in heat.chunks_mut(units).enumerate() {
        for heat in heat.iter_mut().filter(|heat| heat.abs() <= HEAT) {
            *heat = 0.0;
        }
        level = level * supply.retention + heat.iter().sum::<f64>() * hours - supply.demand[step];
        levels.push(level.at_least(problem.floor_after(step)).at_most(problem.storage.max));
    }
    let committed = problem.commitments().fold(0, |committed: UnitSet, (unit, _)| committed | 1 << unit);
    let running = running.iter().map(|running| running & committed).collect();
    let mut plan = Plan { units, heat, levels, running, ..Plan::default() };
    plan.objective = problem.cost_of(&plan, 0..problem.steps());
    Some(plan)
}
