//! A lower bound on the cost of reaching each level, which lets the search skip hopeless states.
//!
//! Put any price on stored heat in each step, and the steps come apart: each has a least cost net
//! of the heat it stores. The cheapest way through the commitments' states at those costs is a
//! bound whatever the prices, so these affect speed only. The linear relaxation's prices make it tight.

use super::Model;
use super::curves::Curves;
use crate::core::Limit;
use crate::dispatch::merit::Slice;
use crate::dispatch::problem::{NoPlan, Problem};
use crate::dispatch::tolerance::Tolerance;

/// What is known about the level at the border between two steps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Border {
    /// No other levels can be reached.
    pub lowest: f64,
    pub highest: f64,
    /// Reaching a state and a level costs at least the state's base plus `marginal_heat_value * level`.
    pub marginal_heat_value: f64,
}

#[derive(Default)]
pub struct Bound {
    /// One before each step, and one after the last.
    pub borders: Vec<Border>,
    /// By border, then state; infinite for a state that cannot be reached.
    bases: Vec<f64>,
    states: usize,
    /// For each curve, what using it adds to the bound, against the best with the same units committed.
    pub reduced_costs: Vec<f64>,
    /// The marginal costs at which the relaxation's storage runs empty and full, by step.
    limits: Vec<(f64, f64)>,
    supply: Vec<Slice>,
}

impl Bound {
    pub fn base(&self, border: usize, state: usize) -> f64 {
        self.bases[border * self.states + state]
    }

    /// The model's curves must hold all of the problem's steps. `heat_values`, by step, replace the relaxation's.
    pub fn build(&mut self, model: &Model, heat_values: Option<&[f64]>) -> Result<(), NoPlan> {
        let &Model { problem, curves, states, ref tolerance } = model;
        let retention = problem.retention();
        self.relax(problem, curves, retention, tolerance)?;
        let mut marginal_heat_value = 0.0;
        for (border, &(empty, full)) in self.borders[1..].iter_mut().zip(&self.limits).rev() {
            border.marginal_heat_value = f64::min(f64::max(marginal_heat_value, empty), full);
            marginal_heat_value = border.marginal_heat_value * retention;
        }
        for (border, &value) in self.borders[1..].iter_mut().zip(heat_values.unwrap_or_default()) {
            border.marginal_heat_value = value;
        }
        self.reduced_costs.clear();
        self.states = states.count();
        self.bases.clear();
        self.bases.extend((0..self.states).map(|state| if state == states.initial { 0.0 } else { f64::INFINITY }));
        // The least net cost of the step for each set of committed units that is on.
        let mut least = vec![0.0; 1 << states.committed.count_ones()];
        let groups: Vec<usize> = (0..self.states).map(|state| states.group(states.running(state))).collect();
        for step in 0..problem.steps() {
            let (before, marginal_heat_value, first) =
                (self.borders[step], self.borders[step + 1].marginal_heat_value, self.reduced_costs.len());
            least.fill(f64::INFINITY);
            for curve in curves.of_step(step) {
                let gains = curves
                    .slices(curve)
                    .iter()
                    .map(|slice| (slice.slope - marginal_heat_value).at_most(0.0) * slice.length);
                let net_cost = curve.cost - marginal_heat_value * curve.change + gains.sum::<f64>();
                let least = &mut least[states.group(!curve.stopped)];
                *least = least.at_most(net_cost);
                self.reduced_costs.push(net_cost);
            }
            for (reduced_cost, curve) in self.reduced_costs[first..].iter_mut().zip(curves.of_step(step)) {
                *reduced_cost -= least[states.group(!curve.stopped)];
            }
            let holding = before.marginal_heat_value - retention * marginal_heat_value;
            let holding = (holding * before.lowest).at_most(holding * before.highest);
            for (state, &group) in groups.iter().enumerate() {
                let arrivals =
                    states.edges_into(state, step).iter().map(|edge| self.base(step, edge.from) + edge.start_cost);
                self.bases.push(arrivals.fold(f64::INFINITY, f64::min) + least[group] + holding);
            }
        }
        Ok(())
    }

    /// Runs the relaxation forward. Its cost of reaching a level is convex, so it is a sorted
    /// list of slices that each step adds to and the storage's limits trim.
    fn relax(
        &mut self,
        problem: &Problem,
        curves: &Curves,
        retention: f64,
        tolerance: &Tolerance,
    ) -> Result<(), NoPlan> {
        let (mut lowest, mut highest) = (problem.storage.initial, problem.storage.initial);
        self.borders.clear();
        self.borders.push(Border { lowest, highest, marginal_heat_value: 0.0 });
        self.limits.clear();
        self.supply.clear();
        for step in 0..problem.steps() {
            if retention < 1.0 {
                for slice in &mut self.supply {
                    *slice = Slice { length: slice.length * retention, slope: slice.slope / retention };
                }
            }
            let curve = curves.relaxed(step);
            lowest = lowest * retention + curve.change;
            highest = highest * retention + curve.change;
            for slice in curves.slices(curve) {
                highest += slice.length;
                let place = self.supply.partition_point(|other| other.slope < slice.slope);
                match self.supply.get_mut(place) {
                    Some(same) if same.slope == slice.slope => same.length += slice.length,
                    _ => self.supply.insert(place, *slice),
                }
            }
            let (floor, ceiling) = (problem.floor_after(step), problem.storage.max);
            if highest < floor - tolerance.level || lowest > ceiling + tolerance.level {
                return Err(NoPlan::Infeasible);
            }
            let (used_up, empty) = trim(self.supply.iter_mut(), floor - lowest);
            self.supply.drain(..used_up);
            let (cut_off, full) = trim(self.supply.iter_mut().rev(), highest - ceiling);
            self.supply.truncate(self.supply.len() - cut_off);
            self.limits.push((empty.unwrap_or(f64::NEG_INFINITY), full.unwrap_or(f64::INFINITY)));
            lowest = lowest.at_least(floor).at_most(ceiling);
            highest = highest.at_most(ceiling).at_least(lowest);
            self.borders.push(Border { lowest, highest, marginal_heat_value: 0.0 });
        }
        Ok(())
    }
}

/// Takes `excess` MWh off the slices in turn. Returns how many are used up, and the last slope met.
fn trim<'a>(slices: impl Iterator<Item = &'a mut Slice>, mut excess: f64) -> (usize, Option<f64>) {
    let (mut used_up, mut slope) = (0, None);
    for slice in slices {
        if excess <= 0.0 {
            break;
        }
        slope = Some(slice.slope);
        if slice.length > excess {
            slice.length -= excess;
            break;
        }
        excess -= slice.length;
        used_up += 1;
    }
    (used_up, slope)
}
