//! A problem as the priced solver reads it: what each unit can give in each step, in MWh.

use super::step::{Band, Base, insert};
use crate::core::Limit;
use crate::dispatch::commitment::Commitment;
use crate::dispatch::merit::UnitSet;
use crate::dispatch::problem::{Problem, Terms, Wiring};
use crate::dispatch::tolerance::{HEAT, Tolerance, VOLUME};

/// In place of the step at which a minimum time ends: the unit may not switch here.
pub const BARRED: u32 = u32::MAX;

/// A unit that is on or off, in one step.
#[derive(Clone, Copy, Default)]
pub struct Slot {
    /// The least heat while on, and what it costs more than being off.
    pub least: f64,
    pub cost: f64,
    /// Slope and length of the heat above that. The second is for heat beyond an aim.
    pub bands: [(f64, f64); 2],
    pub can_run: bool,
    pub must_run: bool,
    /// The step from which the unit is free again, if it starts or stops in this one.
    pub after_start: u32,
    pub after_stop: u32,
}

/// A unit whose being on is a decision of its own.
pub struct Switched {
    pub unit: usize,
    pub wiring: Wiring,
    pub start_cost: f64,
    pub is_on_at_first: bool,
    /// The step from which its first state leaves it free.
    pub free_from: u32,
    /// The place of the first unit that is the same in every way, which may be itself.
    pub twin: usize,
    pub slots: Vec<Slot>,
}

#[derive(Default)]
pub struct Supply {
    pub demand: Vec<f64>,
    pub flow: f64,
    pub retention: f64,
    pub switched: Vec<Switched>,
    switched_units: UnitSet,
    /// With every switched unit off, and the others at their least.
    pub bases: Vec<Base>,
    /// Every unit's, step after step, and within a step in merit order.
    bands: Vec<Band>,
    band_starts: Vec<usize>,
    /// The usual size of a MWh's cost, penalties aside.
    pub usual_cost: f64,
    pub has_penalties: bool,
    pub tolerance: Tolerance,
}

impl Supply {
    /// `None` if a unit's own limits and minimum times contradict each other.
    pub fn new(problem: &Problem) -> Option<Self> {
        let (steps, hours) = (problem.steps(), problem.step_hours);
        let mut supply = Self {
            demand: problem.demand.iter().map(|demand| demand * hours).collect(),
            flow: problem.storage.max_flow * hours,
            retention: problem.retention(),
            tolerance: Tolerance::of(problem),
            bases: Vec::with_capacity(steps),
            bands: Vec::with_capacity(problem.terms.len()),
            band_starts: Vec::with_capacity(steps + 1),
            ..Self::default()
        };
        for unit in (0..problem.machines.len()).filter(|&unit| problem.machines[unit].is_switched()) {
            let twin = supply.switched.iter().position(|other| are_twins(problem, unit, other.unit));
            supply.switched.push(Switched::new(problem, unit, twin.unwrap_or(supply.switched.len()))?);
            supply.switched_units |= 1 << unit;
        }
        let (mut costs, mut counted) = (0.0, 0.0);
        for step in 0..steps {
            let (mut base, first, mut switched) = (Base::default(), supply.bands.len(), supply.switched.iter());
            supply.band_starts.push(first);
            for (unit, (terms, machine)) in problem.step_terms(step).iter().zip(&problem.machines).enumerate() {
                let (least, bands) = match machine.is_switched().then(|| switched.next()).flatten() {
                    Some(own) => (0.0, own.slots[step].bands),
                    None if terms.is_out => (0.0, Default::default()),
                    None => (terms.lower, bands_above(problem, terms, terms.lower)),
                };
                base.add(machine.wiring, least * hours, problem.cost_rate(terms, least) * hours);
                for (slope, length) in bands.into_iter().filter(|&(_, length)| length > 0.0) {
                    insert(&mut supply.bands, first, Band { slope, length, wiring: machine.wiring, unit: unit as u8 });
                }
                if problem.is_penalised(terms) {
                    supply.has_penalties = true;
                } else {
                    (costs, counted) = (costs + terms.cost.abs(), counted + 1.0);
                }
            }
            supply.bases.push(base);
        }
        supply.band_starts.push(supply.bands.len());
        supply.usual_cost = (costs / counted.at_least(1.0)).at_least(1e-6 * problem.penalty);
        Some(supply)
    }

    pub fn steps(&self) -> usize {
        self.demand.len()
    }

    /// A step's bands, without those of the switched units that are off.
    pub fn bands(&self, step: usize, running: UnitSet) -> impl Iterator<Item = &Band> {
        let stopped = self.switched_units & !running;
        let all = &self.bands[self.band_starts[step]..self.band_starts[step + 1]];
        all.iter().filter(move |band| stopped >> band.unit & 1 == 0)
    }

    pub fn base(&self, step: usize, running: UnitSet) -> Base {
        let mut base = self.bases[step];
        for own in self.switched.iter().filter(|own| running >> own.unit & 1 == 1) {
            base.add(own.wiring, own.slots[step].least, own.slots[step].cost);
        }
        base
    }
}

impl Switched {
    fn new(problem: &Problem, unit: usize, twin: usize) -> Option<Self> {
        let (machine, steps, hours) = (problem.machines[unit], problem.steps(), problem.step_hours);
        let free = Commitment { start_cost: 0.0, up: 1, down: 1, on: false, locked: 0 };
        let Commitment { start_cost, up, down, on, locked } = machine.commitment.unwrap_or(free);
        let mut slots = vec![Slot::default(); steps];
        // The next step, from this one on, with an outage, in which the unit cannot run, and in which it must.
        let (mut outage, mut idle, mut needed) = (steps, steps, steps);
        for (step, slot) in slots.iter_mut().enumerate().rev() {
            let terms = &problem.step_terms(step)[unit];
            let most = terms.upper.at_most(room(problem, step));
            (slot.can_run, slot.must_run) = (!terms.is_out && most >= machine.min_heat - HEAT, terms.lower > 0.0);
            if terms.is_out {
                outage = step;
            }
            if slot.must_run {
                needed = step;
            }
            if slot.can_run {
                let least = terms.lower.at_least(machine.min_heat);
                slot.least = least * hours;
                slot.cost = (problem.cost_rate(terms, least) - problem.cost_rate(terms, 0.0)) * hours;
                slot.bands = bands_above(problem, terms, least);
            } else if slot.must_run {
                return None;
            } else {
                idle = step;
            }
            let (run_end, pause_end) = ((step + up).min(outage), (step + down).min(steps));
            slot.after_start = if slot.can_run && run_end <= idle { run_end as u32 } else { BARRED };
            slot.after_stop = if pause_end <= needed { pause_end as u32 } else { BARRED };
        }
        let free_from = locked.min(if on { outage } else { steps });
        if free_from > if on { idle } else { needed } {
            return None;
        }
        for slot in &mut slots[..free_from] {
            (slot.can_run, slot.must_run) = (on, on);
        }
        let (wiring, free_from) = (machine.wiring, free_from as u32);
        Some(Self { unit, wiring, start_cost, is_on_at_first: on, free_from, twin, slots })
    }
}

/// The most MW that the network, the dump and the storage could take from one unit.
fn room(problem: &Problem, step: usize) -> f64 {
    let storage = problem.storage;
    let dump: f64 = problem.step_terms(step).iter().map(|terms| (-terms.lower).at_least(0.0)).sum();
    problem.demand[step] + dump + storage.max_flow.at_most(storage.max / problem.step_hours) + VOLUME
}

fn bands_above(problem: &Problem, terms: &Terms, least: f64) -> [(f64, f64); 2] {
    let band = |slope, from: f64, to: f64| (slope, (to - from).at_least(0.0) * problem.step_hours);
    match terms.aim {
        None => [band(terms.cost, least, terms.upper), (0.0, 0.0)],
        Some(aim) => [
            band(terms.cost - problem.penalty, least, aim.at_most(terms.upper)),
            band(terms.cost + problem.penalty, aim.at_least(least), terms.upper),
        ],
    }
}

fn are_twins(problem: &Problem, one: usize, other: usize) -> bool {
    problem.machines[one] == problem.machines[other]
        && problem.terms.chunks(problem.machines.len()).all(|terms| terms[one] == terms[other])
}
