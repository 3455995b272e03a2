//! The forward pass: reads the schedule off the cost-to-go.
//!
//! Ties go to the pattern with more CHP units on, then to the lower level. So power is sold as
//! early, and boiler heat made as late, as is free of cost.

use std::ops::Range;

use super::Model;
use super::piecewise::Segment;
use super::states::States;
use super::sweep::Sweep;
use crate::core::Limit;
use crate::dispatch::merit::{Curve, Merit, Slice, UnitSet};
use crate::dispatch::problem::{NoPlan, Plan, Problem};
use crate::dispatch::tolerance::Tolerance;

/// The walk accepts levels a little further out than the sweep, so that it always finds its way.
const LENIENCE: f64 = 8.0;

#[derive(Clone, Copy)]
struct Choice {
    stopped: UnitSet,
    level: f64,
    total: f64,
    /// Whether the level is further out than the sweep would accept.
    is_lenient: bool,
}

#[derive(Default)]
pub struct Walk {
    merit: Merit,
    state: usize,
    pub was_lenient: bool,
}

impl Walk {
    /// An empty plan, to be filled block by block.
    pub fn start(&mut self, problem: &Problem, states: &States) -> Plan {
        (self.state, self.was_lenient) = (states.initial, false);
        let steps = problem.steps();
        let heat = Vec::with_capacity(problem.terms.len());
        Plan {
            units: problem.machines.len(),
            heat,
            levels: Vec::with_capacity(steps),
            running: Vec::with_capacity(steps),
            ..Plan::default()
        }
    }

    /// Appends the block's steps to `plan`.
    pub fn through(
        &mut self,
        model: &Model,
        sweep: &Sweep,
        steps: Range<usize>,
        plan: &mut Plan,
    ) -> Result<(), NoPlan> {
        let &Model { problem, curves, states, ref tolerance } = model;
        let retention = problem.retention();
        let lost = |step| NoPlan::Fault(format!("the dynamic programme lost its path in step {step}"));
        for step in steps {
            let kept = retention * plan.levels.last().copied().unwrap_or(problem.storage.initial);
            let mut best: Option<(Choice, usize)> = None;
            for curve in curves.of_step(step) {
                let Some((state, start_cost)) = states.after(self.state, step, !curve.stopped) else { continue };
                let Some(mut choice) =
                    best_on(curve, curves.slices(curve), kept, sweep.before(step + 1, state), tolerance)
                else {
                    continue;
                };
                choice.total += start_cost;
                let wins = best.is_none_or(|(best, _)| {
                    let more_running = choice.stopped.count_ones() < best.stopped.count_ones();
                    choice.total < best.total + if more_running { tolerance.tie } else { -tolerance.tie }
                });
                if wins {
                    best = Some((choice, state));
                }
            }
            let (choice, state) = best.ok_or_else(|| lost(step))?;
            self.state = state;
            self.was_lenient |= choice.is_lenient;
            self.merit.load(problem, step);
            let heat = self.merit.heat_at(problem, choice.stopped, choice.level - kept);
            plan.heat.extend_from_slice(heat.ok_or_else(|| lost(step))?);
            plan.levels.push(choice.level.at_least(problem.floor_after(step)).at_most(problem.storage.max));
            plan.running.push(states.running(state));
        }
        // Within a hair of a limit, the walk may pass where the sweep did not, and so end up cheaper.
        if self.was_lenient && plan.levels.len() == problem.steps() {
            plan.objective = plan.objective.at_most(problem.cost_of(plan, 0..problem.steps()));
        }
        Ok(())
    }
}

fn best_on(
    curve: &Curve,
    slices: &[Slice],
    kept: f64,
    cost_to_go: &[Segment],
    tolerance: &Tolerance,
) -> Option<Choice> {
    let reach = LENIENCE * tolerance.level;
    let lowest = kept + curve.change;
    let highest = lowest + slices.iter().map(|slice| slice.length).sum::<f64>();
    let first = cost_to_go.partition_point(|segment| segment.to < lowest - reach);
    let mut best: Option<Choice> = None;
    for segment in cost_to_go[first..].iter().take_while(|segment| segment.from <= highest + reach) {
        // Take what it takes to get onto the segment, then whatever still pays.
        let (mut level, mut cost) = (lowest, curve.cost);
        for slice in slices {
            let pays = slice.slope + segment.slope < -tolerance.slope;
            let taken = (if pays { segment.to } else { segment.from } - level).at_most(slice.length);
            if taken <= 0.0 {
                break;
            }
            level += taken;
            cost += taken * slice.slope;
        }
        let is_lenient = (segment.from - level).at_least(level - segment.to) > tolerance.level / 2.0;
        let level = level.at_least(segment.from).at_most(segment.to);
        let total = cost + segment.at(level);
        if best.is_none_or(|best| total < best.total - tolerance.tie) {
            best = Some(Choice { stopped: curve.stopped, level, total, is_lenient });
        }
    }
    best
}
