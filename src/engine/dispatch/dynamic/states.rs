//! The discrete part of the state: for each unit with a commitment, whether it is on, and for how
//! many more steps it has to stay so. A plant without commitments has the one state 0.

use crate::dispatch::merit::UnitSet;
use crate::dispatch::problem::{NoPlan, Problem};

/// Four units with minimum times of two hours have 256 states hourly, and three have 4,096 at 15 minutes.
pub const MAX_STATES: usize = 8192;

/// One digit of a state's number. Its values below `off_values` are off, and the rest are on.
#[derive(Clone, Copy, PartialEq)]
struct Digit {
    unit: usize,
    start_cost: f64,
    up: usize,
    down: usize,
    off_values: usize,
    values: usize,
}

/// A way into a state.
#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub start_cost: f64,
}

#[derive(Default)]
pub struct States {
    digits: Vec<Digit>,
    pub initial: usize,
    /// The units with a commitment.
    pub committed: UnitSet,
    /// For each state, the units that are on in the step that leads to it.
    running: Vec<UnitSet>,
    /// For each set of units with an outage that has come up, the ways into each state.
    edges: Vec<(UnitSet, Vec<Vec<Edge>>)>,
    /// Each step's place in `edges`.
    steps: Vec<usize>,
}

impl States {
    /// Keeps the tables of the problem before, where they still hold.
    pub fn build(&mut self, problem: &Problem) -> Result<(), NoPlan> {
        let (mut digits, mut count) = (Vec::new(), 1usize);
        (self.initial, self.committed) = (0, 0);
        for (unit, commitment) in problem.commitments() {
            // A minimum time ends with the horizon.
            let [up, down, locked] =
                [commitment.up, commitment.down, commitment.locked].map(|steps| steps.min(problem.steps()));
            let side = |on: bool, least: usize| if commitment.on == on { least.max(locked + 1) } else { least };
            let (off_values, on_values) = (side(false, down), side(true, up));
            self.initial += count * (locked + if commitment.on { off_values } else { 0 });
            self.committed |= 1 << unit;
            digits.push(Digit {
                unit,
                start_cost: commitment.start_cost,
                up,
                down,
                off_values,
                values: off_values + on_values,
            });
            count =
                Some(count * (off_values + on_values)).filter(|&count| count <= MAX_STATES).ok_or(NoPlan::TooLarge)?;
        }
        if digits != self.digits || self.running.is_empty() {
            self.digits = digits;
            self.edges.clear();
            self.running = (0..count)
                .map(|state| {
                    self.values(state)
                        .fold(0, |on, (digit, value)| on | u64::from(value >= digit.off_values) << digit.unit)
                })
                .collect();
        }
        self.steps.clear();
        for step in 0..problem.steps() {
            let out = self
                .digits
                .iter()
                .fold(0, |out, digit| out | u64::from(problem.step_terms(step)[digit.unit].is_out) << digit.unit);
            let known = self.edges.iter().position(|&(own, _)| own == out);
            self.steps.push(known.unwrap_or(self.edges.len()));
            if known.is_none() {
                self.edges.push((out, self.edges_with(out)));
            }
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.running.len()
    }

    pub fn running(&self, state: usize) -> UnitSet {
        self.running[state]
    }

    /// A small number for each set of committed units that is on.
    pub fn group(&self, running: UnitSet) -> usize {
        self.digits.iter().fold(0, |group, digit| group << 1 | (running >> digit.unit & 1) as usize)
    }

    /// The ways into `state` through `step`.
    pub fn edges_into(&self, state: usize, step: usize) -> &[Edge] {
        &self.edges[self.steps[step]].1[state]
    }

    /// The state and the start costs after a step with the `running` units on, if that is allowed.
    pub fn after(&self, state: usize, step: usize, running: UnitSet) -> Option<(usize, f64)> {
        self.next(state, running, self.edges[self.steps[step]].0)
    }

    fn values(&self, state: usize) -> impl Iterator<Item = (&Digit, usize)> {
        self.digits
            .iter()
            .scan(state, |rest, digit| Some((digit, std::mem::replace(rest, *rest / digit.values) % digit.values)))
    }

    fn next(&self, state: usize, running: UnitSet, out: UnitSet) -> Option<(usize, f64)> {
        let (mut next, mut stride, mut start_cost) = (0, 1, 0.0);
        for (digit, value) in self.values(state) {
            let (was_on, is_on) = (value >= digit.off_values, running >> digit.unit & 1 == 1);
            let locked = if was_on { value - digit.off_values } else { value };
            // An outage stops a unit whatever its minimum time.
            next += stride
                * match (was_on, is_on) {
                    (true, true) | (false, false) => value - locked.min(1),
                    (true, false) if locked == 0 || out >> digit.unit & 1 == 1 => digit.down - 1,
                    (false, true) if locked == 0 => {
                        start_cost += digit.start_cost;
                        digit.off_values + digit.up - 1
                    }
                    _ => return None,
                };
            stride *= digit.values;
        }
        Some((next, start_cost))
    }

    fn edges_with(&self, out: UnitSet) -> Vec<Vec<Edge>> {
        let mut edges = vec![Vec::new(); self.count()];
        for from in 0..self.count() {
            let is_free = |&(digit, value): &(&Digit, usize)| value == 0 || value == digit.off_values;
            let free =
                self.values(from).filter(is_free).fold(0, |free: UnitSet, (digit, _)| free | 1 << digit.unit) & !out;
            let held = self.running[from] & !free & !out;
            // Every subset of the free units.
            for chosen in std::iter::successors(Some(free), |&chosen| chosen.checked_sub(1).map(|lower| lower & free)) {
                if let Some((to, start_cost)) = self.next(from, held | chosen, out) {
                    edges[to].push(Edge { from, start_cost });
                }
            }
        }
        edges
    }
}
