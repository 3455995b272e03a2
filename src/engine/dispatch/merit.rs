//! The cost of one step as a function of the change in the storage level.
//!
//! Once it is settled which units run, the function is convex: a merit order. With `a`, `b` and
//! `c` the heat of the units wired to the network, the storage and both, `D` the demand and `F` the
//! flow limit, (1c)-(1m) reduce to `a ≤ D`, `b ≤ F`, `a + c ≥ D − F` and `|a + b + c − D| ≤ F`.

use std::ops::Range;

use super::problem::{Problem, Wiring};
use super::tolerance::HEAT;
use crate::core::Limit;

/// One bit a unit.
pub type UnitSet = u64;

/// A stretch of level change at one marginal cost.
#[derive(Clone, Copy, Debug)]
pub struct Slice {
    /// MWh.
    pub length: f64,
    pub slope: f64,
}

/// A convex cost curve: it starts at (`change`, `cost`) and climbs through its slices.
#[derive(Clone, Debug)]
pub struct Curve {
    pub stopped: UnitSet,
    pub change: f64,
    pub cost: f64,
    pub slices: Range<usize>,
}

/// Which units may run below their minimum load.
#[derive(Clone, Copy)]
pub enum Loading {
    /// All of them: the linear relaxation.
    Relaxed,
    /// None: these are off, and the others run at their minimum or above.
    Stopped(UnitSet),
}

/// A range of one unit's heat at one marginal cost.
#[derive(Clone, Copy)]
struct Band {
    unit: usize,
    wiring: Wiring,
    cost: f64,
    from: f64,
    to: f64,
}

/// A unit that may be on or off, with the next cheaper unit that is otherwise the same.
#[derive(Clone, Copy)]
struct Switch {
    unit: UnitSet,
    cheaper_twin: UnitSet,
}

/// The merit order of one step; its buffers serve step after step.
#[derive(Default)]
pub struct Merit {
    step: usize,
    bands: Vec<Band>,
    switches: Vec<Switch>,
    /// Units that cannot run in this step.
    idle: UnitSet,
    heat: Vec<f64>,
}

impl Merit {
    pub fn load(&mut self, problem: &Problem, step: usize) {
        self.step = step;
        self.bands.clear();
        self.idle = 0;
        self.heat.resize(problem.machines.len(), 0.0);
        for (unit, (terms, machine)) in problem.step_terms(step).iter().zip(&problem.machines).enumerate() {
            // A dump that is held to its heat has an upper bound under zero.
            if terms.is_out || terms.upper.at_least(0.0) < machine.min_heat - HEAT {
                self.idle |= 1 << unit;
                continue;
            }
            let mut add = |cost, from: f64, to: f64| {
                if to > from {
                    // An insertion sort: there are few bands, and equal costs keep the units' order.
                    let mut place = self.bands.len();
                    let band = Band { unit, wiring: machine.wiring, cost, from, to };
                    self.bands.push(band);
                    while place > 0 && self.bands[place - 1].cost > cost {
                        self.bands[place] = self.bands[place - 1];
                        place -= 1;
                    }
                    self.bands[place] = band;
                }
            };
            match terms.aim {
                None => add(terms.cost, terms.lower, terms.upper),
                Some(aim) => {
                    add(terms.cost - problem.penalty, terms.lower, aim.at_most(terms.upper));
                    add(terms.cost + problem.penalty, aim.at_least(terms.lower), terms.upper);
                }
            }
        }
    }

    /// Lists the sets of stopped units worth trying, or returns false if there are over `limit`.
    /// Of two units that differ only in cost, the dearer never runs without the cheaper.
    pub fn patterns(&mut self, problem: &Problem, limit: usize, patterns: &mut Vec<UnitSet>) -> bool {
        self.find_switches(problem);
        patterns.clear();
        patterns.push(self.idle);
        for switch in &self.switches {
            for index in 0..patterns.len() {
                let stopped = patterns[index];
                if stopped & switch.cheaper_twin == 0 {
                    patterns.push(stopped | switch.unit);
                } else {
                    patterns[index] |= switch.unit;
                }
            }
            if patterns.len() > limit {
                return false;
            }
        }
        true
    }

    fn find_switches(&mut self, problem: &Problem) {
        let terms = problem.step_terms(self.step);
        self.switches.clear();
        let mut seen: UnitSet = 0;
        for band in &self.bands {
            let (own, machine) = (&terms[band.unit], &problem.machines[band.unit]);
            let unit: UnitSet = 1 << band.unit;
            if machine.min_heat <= 0.0 || machine.commitment.is_some() || own.lower > 0.0 || seen & unit != 0 {
                continue;
            }
            seen |= unit;
            let twin = self.switches.iter().rev().find(|other| {
                let other = other.unit.trailing_zeros() as usize;
                problem.machines[other] == *machine && terms[other].upper == own.upper && terms[other].aim == own.aim
            });
            self.switches.push(Switch { unit, cheaper_twin: twin.map_or(0, |twin| twin.unit) });
        }
        // A unit with a commitment has a past of its own, and so no twin.
        let is_open = |&(unit, _): &(usize, _)| terms[unit].lower <= 0.0 && self.idle >> unit & 1 == 0;
        self.switches
            .extend(problem.commitments().filter(is_open).map(|(unit, _)| Switch { unit: 1 << unit, cheaper_twin: 0 }));
    }

    /// The step's cost curve, with its slices appended to `slices`; `None` if nothing is feasible.
    /// Slices of at most `shortest` MWh are left out.
    pub fn curve(
        &mut self,
        problem: &Problem,
        loading: Loading,
        shortest: f64,
        slices: &mut Vec<Slice>,
    ) -> Option<Curve> {
        let (hours, first) = (problem.step_hours, slices.len());
        let mut room = self.least_heat(problem, loading)?;
        let terms = problem.step_terms(self.step);
        let cost: f64 = terms.iter().zip(&self.heat).map(|(terms, &heat)| problem.cost_rate(terms, heat)).sum();
        let change = problem.storage.max_flow - room.total;
        let stopped = loading.stopped(self.idle);
        for band in &self.bands {
            if stopped >> band.unit & 1 == 0 {
                let length = room.take(band, &mut self.heat, f64::INFINITY) * hours;
                if length > shortest {
                    slices.push(Slice { length, slope: band.cost });
                }
            }
        }
        Some(Curve { stopped, change: change * hours, cost: cost * hours, slices: first..slices.len() })
    }

    /// Each unit's heat at the point of a curve where the level changes by `change` MWh.
    pub fn heat_at(&mut self, problem: &Problem, stopped: UnitSet, change: f64) -> Option<&[f64]> {
        let mut room = self.least_heat(problem, Loading::Stopped(stopped))?;
        let mut wanted = change / problem.step_hours - (problem.storage.max_flow - room.total);
        for band in &self.bands {
            if wanted > HEAT && stopped >> band.unit & 1 == 0 {
                wanted -= room.take(band, &mut self.heat, wanted);
            }
        }
        Some(&self.heat)
    }

    /// Sets the cheapest heat that keeps the storage's outflow within its limit.
    fn least_heat(&mut self, problem: &Problem, loading: Loading) -> Option<Room> {
        let (demand, flow) = (problem.demand[self.step], problem.storage.max_flow);
        let stopped = loading.stopped(self.idle);
        let mut room = Room { network: demand, storage: flow, total: demand + flow };
        let mut lacking = demand - flow;
        for (unit, (terms, machine)) in problem.step_terms(self.step).iter().zip(&problem.machines).enumerate() {
            let heat = match loading {
                _ if stopped >> unit & 1 == 1 => 0.0,
                Loading::Relaxed if terms.lower <= 0.0 => terms.lower,
                _ if machine.min_heat <= 0.0 => terms.lower,
                _ => terms.lower.at_least(machine.min_heat),
            };
            self.heat[unit] = heat;
            room.use_up(machine.wiring, heat);
            if machine.wiring != Wiring::Storage {
                lacking -= heat;
            }
        }
        if room.network.at_most(room.storage).at_most(room.total) < -HEAT {
            return None;
        }
        for band in &self.bands {
            if lacking <= 0.0 {
                break;
            }
            if band.wiring != Wiring::Storage && stopped >> band.unit & 1 == 0 {
                lacking -= room.take(band, &mut self.heat, lacking);
            }
        }
        (lacking <= HEAT).then_some(room)
    }
}

impl Loading {
    fn stopped(self, idle: UnitSet) -> UnitSet {
        match self {
            Self::Relaxed => idle,
            Self::Stopped(units) => units,
        }
    }
}

/// How many more MW fit under `a ≤ D`, `b ≤ F` and `a + b + c ≤ D + F`.
struct Room {
    network: f64,
    storage: f64,
    total: f64,
}

impl Room {
    fn use_up(&mut self, wiring: Wiring, heat: f64) {
        self.total -= heat;
        match wiring {
            Wiring::Network => self.network -= heat,
            Wiring::Storage => self.storage -= heat,
            Wiring::Both => {}
        }
    }

    /// Raises a unit within its band by up to `most`, and returns by how much.
    fn take(&mut self, band: &Band, heat: &mut [f64], most: f64) -> f64 {
        let own_room = match band.wiring {
            Wiring::Network => self.network,
            Wiring::Storage => self.storage,
            Wiring::Both => self.total,
        };
        let left = band.to - heat[band.unit].at_least(band.from);
        let taken = left.at_most(own_room).at_most(self.total).at_most(most);
        if taken <= 0.0 {
            return 0.0;
        }
        heat[band.unit] += taken;
        self.use_up(band.wiring, taken);
        taken
    }
}
