//! The exact solver: a dynamic programme over the storage level, with no grid.

mod bound;
mod curves;
mod piecewise;
mod states;
mod sweep;
mod walk;

use std::ops::Range;

use self::bound::Bound;
pub use self::curves::MAX_PATTERNS;
use self::curves::{Curves, most_patterns};
use self::piecewise::Segment;
use self::states::States;
use self::sweep::{CostToGo, Pruning, Sweep};
use self::walk::Walk;
use super::problem::{NoPlan, Plan, Problem};
use super::tolerance::Tolerance;

/// A block is what is held in memory at once: at most 15 days of quarter-hours...
const BLOCK_STEPS: usize = 1500;
/// ...and at most this many cost curves.
const BLOCK_CURVES: usize = 400_000;
/// Steps times states: the most for one pruned solve, for a block without pruning, and for all blocks.
const PRUNED_STATE_STEPS: usize = 2_500_000;
const BLOCK_STATE_STEPS: usize = 2000;
const MAX_STATE_STEPS: usize = 450_000;
/// The most steps of a block without pruning, where each holds thousands of segments.
const UNPRUNED_BLOCK_STEPS: usize = 500;
/// The first pass's beam, as a share of what a CHP unit's least heat in one step is worth.
const BEAM_SHARE: f64 = 0.05;
/// How many ever wider beams are tried before pruning is given up.
const BEAM_TRIES: i32 = 3;
const BEAM_GROWTH: f64 = 16.0;

/// A problem as the passes read it.
struct Model<'a> {
    problem: &'a Problem,
    curves: &'a Curves,
    states: &'a States,
    tolerance: Tolerance,
}

/// The solver and its buffers, which serve solve after solve.
#[derive(Default)]
pub struct Dynamic {
    curves: Curves,
    states: States,
    bound: Bound,
    sweep: Sweep,
    walk: Walk,
}

impl Dynamic {
    pub fn work(&self) -> u64 {
        self.sweep.work
    }

    pub fn solve(&mut self, problem: &Problem) -> Result<Plan, NoPlan> {
        self.states.build(problem)?;
        let (steps, states, patterns) = (problem.steps(), self.states.count(), most_patterns(problem));
        if steps <= BLOCK_STEPS.min(BLOCK_CURVES / patterns).min(PRUNED_STATE_STEPS / states) {
            match self.solve_pruned(problem) {
                // Over weeks the bound is loose, and blocks need less memory.
                Err(NoPlan::TooLarge) if steps > 400 => {}
                outcome => return outcome,
            }
        }
        if steps * states.max(patterns / 4) > MAX_STATE_STEPS {
            return Err(NoPlan::TooLarge);
        }
        let block_steps = (BLOCK_STATE_STEPS / states).min(BLOCK_CURVES / patterns);
        self.solve_in_blocks(problem, block_steps.clamp(24, UNPRUNED_BLOCK_STEPS))
    }

    fn end(&self, problem: &Problem) -> CostToGo {
        let anywhere = Segment {
            from: problem.end_level.max(problem.storage.min),
            to: problem.storage.max,
            value: 0.0,
            slope: 0.0,
        };
        CostToGo { functions: (0..self.states.count()).map(|state| (state, vec![anywhere])).collect(), offset: 0.0 }
    }

    /// Without pruning. It keeps only the cost-to-go between blocks, and computes each block again for the walk.
    pub fn solve_in_blocks(&mut self, problem: &Problem, block_steps: usize) -> Result<Plan, NoPlan> {
        self.states.build(problem)?;
        let (steps, tolerance) = (problem.steps(), Tolerance::of(problem));
        let blocks: Vec<Range<usize>> =
            (0..steps).step_by(block_steps).map(|first| first..steps.min(first + block_steps)).collect();
        let mut ends = vec![self.end(problem)];
        let mut kept = 0;
        for block in blocks[1..].iter().rev() {
            self.curves.build(problem, block.clone(), &tolerance)?;
            let model = Model { problem, curves: &self.curves, states: &self.states, tolerance };
            self.sweep.run(&model, block.clone(), &ends[ends.len() - 1], None)?;
            ends.push(self.sweep.first());
            kept += ends[ends.len() - 1].functions.iter().map(|(_, segments)| segments.len()).sum::<usize>();
            if kept > sweep::MAX_SEGMENTS {
                return Err(NoPlan::TooLarge);
            }
        }
        let mut plan = self.walk.start(problem, &self.states);
        for (block, end) in blocks.iter().zip(ends.iter().rev()) {
            self.curves.build(problem, block.clone(), &tolerance)?;
            let model = Model { problem, curves: &self.curves, states: &self.states, tolerance };
            self.sweep.run(&model, block.clone(), end, None)?;
            if block.start == 0 {
                plan.objective = self.sweep.optimum(self.states.initial);
            }
            self.walk.through(&model, &self.sweep, block.clone(), &mut plan)?;
        }
        Ok(plan)
    }

    /// A narrow pass finds a good schedule. If it dropped nothing that could be as good, that is
    /// the optimum; if it did, a second pass keeps every state that could.
    fn solve_pruned(&mut self, problem: &Problem) -> Result<Plan, NoPlan> {
        let (steps, tolerance, end) = (problem.steps(), Tolerance::of(problem), self.end(problem));
        self.curves.build(problem, 0..steps, &tolerance)?;
        let model = Model { problem, curves: &self.curves, states: &self.states, tolerance };
        self.bound.build(&model)?;
        let mut pass = |beam, cap| {
            let swept = self.sweep.run(&model, 0..steps, &end, Some(Pruning { bound: &self.bound, beam, cap }));
            (swept.map(|()| self.sweep.optimum(self.states.initial)), self.sweep.best_dropped)
        };
        let mut optimum = None;
        for beam in (0..BEAM_TRIES).map(|tries| first_beam(&model) * BEAM_GROWTH.powi(tries)) {
            match pass(beam, f64::INFINITY) {
                (Ok(cost), best_dropped) => {
                    let cap = cost + tolerance.margin * steps as f64 + 1e-12 * cost.abs();
                    optimum = Some(if best_dropped > cap { Ok(cost) } else { pass(f64::INFINITY, cap).0 })
                        .filter(|outcome| *outcome != Err(NoPlan::Infeasible));
                    break;
                }
                (Err(NoPlan::Infeasible), best_dropped) if best_dropped.is_finite() => {}
                (Err(failure), _) => return Err(failure),
            }
        }
        let objective = optimum.unwrap_or_else(|| pass(f64::INFINITY, f64::INFINITY).0)?;
        let mut plan = Plan { objective, ..self.walk.start(problem, &self.states) };
        self.walk.through(&model, &self.sweep, 0..steps, &mut plan)?;
        Ok(plan)
    }
}

fn first_beam(&Model { problem, tolerance, .. }: &Model) -> f64 {
    let lump = problem.machines.iter().fold(0.0, |most: f64, machine| most.max(machine.min_heat));
    // Without the penalties, whose size says nothing about the real costs' spread.
    let dearest =
        problem.step_terms(0).iter().map(|terms| terms.cost.abs()).filter(|&cost| cost < problem.penalty / 4.0);
    let beam = BEAM_SHARE * lump * problem.step_hours * dearest.fold(0.0, f64::max);
    beam.max(4.0 * tolerance.margin * problem.steps() as f64)
}
