//! The exact solver: a dynamic programme over the storage level, with no grid.

mod bound;
mod curves;
mod piecewise;
mod sweep;
mod walk;

use std::ops::Range;

use self::bound::Bound;
use self::curves::{Curves, most_patterns};
use self::piecewise::Segment;
use self::sweep::{CostToGo, Pruning, Sweep};
use self::walk::walk;
use super::problem::{NoPlan, Plan, Problem};
use super::tolerance::Tolerance;

pub use self::curves::MAX_PATTERNS;

/// A block is what is held in memory at once: at most 15 days of quarter-hours...
const BLOCK_STEPS: usize = 1500;
/// ...and at most this many cost curves.
const BLOCK_CURVES: usize = 400_000;
/// The first pass's beam, as a share of what a CHP unit's least heat in one step is worth.
const BEAM_SHARE: f64 = 0.05;
/// How many ever wider beams are tried before pruning is given up.
const BEAM_TRIES: i32 = 3;
const BEAM_GROWTH: f64 = 16.0;

/// The solver and its buffers, which serve solve after solve.
#[derive(Default)]
pub struct Dynamic {
    curves: Curves,
    bound: Bound,
    sweep: Sweep,
}

impl Dynamic {
    pub fn work(&self) -> u64 {
        self.sweep.work
    }

    pub fn solve(&mut self, problem: &Problem) -> Result<Plan, NoPlan> {
        self.solve_in_blocks(problem, BLOCK_STEPS.min(BLOCK_CURVES / most_patterns(problem)))
    }

    /// Solves with at most `block_steps` steps in memory at once.
    pub fn solve_in_blocks(&mut self, problem: &Problem, block_steps: usize) -> Result<Plan, NoPlan> {
        let tolerance = Tolerance::of(problem);
        let steps = problem.steps();
        let mut plan = Plan {
            units: problem.machines.len(),
            heat: Vec::with_capacity(problem.terms.len()),
            levels: Vec::with_capacity(steps),
            ..Plan::default()
        };
        let (from, to) = (problem.end_level.max(problem.storage.min), problem.storage.max);
        let end = CostToGo { segments: vec![Segment { from, to, value: 0.0, slope: 0.0 }], offset: 0.0 };
        if steps <= block_steps {
            self.curves.build(problem, 0..steps, &tolerance)?;
            plan.objective = self.sweep_pruned(problem, &end, &tolerance)?;
            walk(problem, &mut self.curves, &self.sweep, 0..steps, &tolerance, &mut plan)?;
            return Ok(plan);
        }

        // Keep only the cost-to-go between blocks, and compute each block again for the walk.
        let blocks: Vec<Range<usize>> =
            (0..steps).step_by(block_steps).map(|first| first..steps.min(first + block_steps)).collect();
        let mut ends = vec![end];
        for block in blocks[1..].iter().rev() {
            self.sweep_whole(problem, block, &ends[ends.len() - 1], &tolerance)?;
            ends.push(self.sweep.first());
        }
        for (block, end) in blocks.iter().zip(ends.iter().rev()) {
            self.sweep_whole(problem, block, end, &tolerance)?;
            if block.start == 0 {
                plan.objective = least(&self.sweep.first());
            }
            walk(problem, &mut self.curves, &self.sweep, block.clone(), &tolerance, &mut plan)?;
        }
        Ok(plan)
    }

    fn sweep_whole(
        &mut self,
        problem: &Problem,
        block: &Range<usize>,
        end: &CostToGo,
        tolerance: &Tolerance,
    ) -> Result<(), NoPlan> {
        self.curves.build(problem, block.clone(), tolerance)?;
        self.sweep.run(problem, &self.curves, block.clone(), end, None, tolerance)
    }

    /// A narrow pass finds a good schedule. If it dropped nothing that could be as good, that is
    /// the optimum; if it did, a second pass keeps every state that could.
    fn sweep_pruned(&mut self, problem: &Problem, end: &CostToGo, tolerance: &Tolerance) -> Result<f64, NoPlan> {
        self.bound.build(problem, &self.curves, tolerance)?;
        let first_beam = self.first_beam(problem, tolerance);
        let mut pass = |beam, cap| {
            let pruning = Pruning { bound: &self.bound, beam, cap };
            let swept = self.sweep.run(problem, &self.curves, 0..problem.steps(), end, Some(pruning), tolerance);
            (swept.map(|()| least(&self.sweep.first())), self.sweep.best_dropped)
        };
        let mut beam = first_beam;
        for _ in 0..BEAM_TRIES {
            match pass(beam, f64::INFINITY) {
                (Ok(cost), best_dropped) => {
                    let cap = cost + tolerance.margin * problem.steps() as f64 + 1e-12 * cost.abs();
                    match if best_dropped > cap { Ok(cost) } else { pass(f64::INFINITY, cap).0 } {
                        Err(NoPlan::Infeasible) => break,
                        outcome => return outcome,
                    }
                }
                (Err(NoPlan::Infeasible), best_dropped) if best_dropped.is_finite() => beam *= BEAM_GROWTH,
                (failure, _) => return failure,
            }
        }
        pass(f64::INFINITY, f64::INFINITY).0
    }

    fn first_beam(&self, problem: &Problem, tolerance: &Tolerance) -> f64 {
        let lump = problem.machines.iter().fold(0.0, |most: f64, machine| most.max(machine.min_heat));
        // Without the penalties, whose size says nothing about the real costs' spread.
        let dearest =
            problem.step_terms(0).iter().map(|terms| terms.cost.abs()).filter(|&cost| cost < problem.penalty / 2.0);
        let beam = BEAM_SHARE * lump * problem.step_hours * dearest.fold(0.0, f64::max);
        beam.max(4.0 * tolerance.margin * problem.steps() as f64)
    }
}

/// The optimum, from the cost-to-go before the first step, which holds the initial level only.
fn least(first: &CostToGo) -> f64 {
    first.offset + first.segments.iter().fold(f64::INFINITY, |least, segment| least.min(segment.value))
}
