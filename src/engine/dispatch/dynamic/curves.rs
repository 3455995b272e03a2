//! The cost curves of a block of steps, one for each on/off pattern.

use std::ops::Range;

use crate::dispatch::merit::{Curve, Loading, Merit, Slice, UnitSet};
use crate::dispatch::problem::{NoPlan, Problem};
use crate::dispatch::tolerance::Tolerance;

/// The most on/off patterns in one step: twelve CHP units of different sizes.
pub const MAX_PATTERNS: usize = 4096;

#[derive(Default)]
pub struct Curves {
    merit: Merit,
    first_step: usize,
    curves: Vec<Curve>,
    /// Where each step's curves begin, and where the last one's end.
    starts: Vec<usize>,
    slices: Vec<Slice>,
    /// Each step's linear relaxation.
    relaxed: Vec<Curve>,
    patterns: Vec<UnitSet>,
}

impl Curves {
    pub fn build(&mut self, problem: &Problem, steps: Range<usize>, tolerance: &Tolerance) -> Result<(), NoPlan> {
        self.first_step = steps.start;
        self.curves.clear();
        self.slices.clear();
        self.relaxed.clear();
        self.starts.clear();
        self.starts.push(0);
        let shortest = 2.0 * tolerance.level;
        for step in steps {
            self.merit.load(problem, step);
            if !self.merit.patterns(problem, MAX_PATTERNS, &mut self.patterns) {
                return Err(NoPlan::TooLarge);
            }
            for &stopped in &self.patterns {
                self.curves.extend(self.merit.curve(problem, Loading::Stopped(stopped), shortest, &mut self.slices));
            }
            let relaxed = match &self.curves[self.starts[step - self.first_step]..] {
                [] => None,
                [only] => Some(only.clone()),
                _ => self.merit.curve(problem, Loading::Relaxed, shortest, &mut self.slices),
            };
            self.relaxed.push(relaxed.ok_or(NoPlan::Infeasible)?);
            self.starts.push(self.curves.len());
        }
        Ok(())
    }

    /// The positions of a step's curves among all of the block's.
    pub fn range(&self, step: usize) -> Range<usize> {
        self.starts[step - self.first_step]..self.starts[step - self.first_step + 1]
    }

    pub fn of_step(&self, step: usize) -> &[Curve] {
        &self.curves[self.range(step)]
    }

    pub fn relaxed(&self, step: usize) -> &Curve {
        &self.relaxed[step - self.first_step]
    }

    pub fn slices(&self, curve: &Curve) -> &[Slice] {
        &self.slices[curve.slices.clone()]
    }

    /// The curve's last point: the greatest change in level, and its cost.
    pub fn top(&self, curve: &Curve) -> (f64, f64) {
        self.slices(curve).iter().fold((curve.change, curve.cost), |(change, cost), slice| {
            (change + slice.length, cost + slice.length * slice.slope)
        })
    }
}

/// An upper bound on the patterns in any step, without looking at the steps.
pub fn most_patterns(problem: &Problem) -> usize {
    let switches = problem.machines.iter().filter(|machine| machine.is_switched()).count();
    1 << switches.min(MAX_PATTERNS.ilog2() as usize)
}
