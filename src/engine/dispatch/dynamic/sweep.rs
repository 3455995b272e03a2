//! The backward pass: the cost-to-go before each step of a block, from the one after it.

use std::mem::swap;
use std::ops::Range;

use super::bound::{Border, Bound};
use super::curves::Curves;
use super::piecewise::{Segment, convolve, envelope, overtake};
use crate::dispatch::problem::{NoPlan, Problem};
use crate::dispatch::tolerance::Tolerance;

/// The most segments kept for one block, at 32 bytes each.
const MAX_SEGMENTS: usize = 4_000_000;
/// The most in one function. Only plants with nothing but fixed loads come near it.
const MAX_FUNCTION_SEGMENTS: usize = 50_000;

/// A cost-to-go whose values are counted from `offset`, so that they stay small and precise.
#[derive(Clone, Default)]
pub struct CostToGo {
    pub segments: Vec<Segment>,
    pub offset: f64,
}

/// Which states a pass keeps. A state's promise is the least that a schedule through it can cost.
#[derive(Clone, Copy)]
pub struct Pruning<'a> {
    pub bound: &'a Bound,
    /// Keep promises up to this much above the best one at the same border...
    pub beam: f64,
    /// ...and up to this amount.
    pub cap: f64,
}

/// A convex stretch of the latest cost-to-go.
struct Run {
    segments: Range<usize>,
    promise: f64,
}

#[derive(Default)]
pub struct Sweep {
    /// The functions one after another, the block's end first.
    segments: Vec<Segment>,
    starts: Vec<usize>,
    end_step: usize,
    offset: f64,
    runs: Vec<Run>,
    /// The highest promise kept at the latest border.
    threshold: f64,
    /// The best promise that the pass gave up. A cheaper result than this is optimal.
    pub best_dropped: f64,
    /// Segments computed so far: a measure of work that is the same on every machine.
    pub work: u64,
    lowest: Vec<Segment>,
    candidate: Vec<Segment>,
    scratch: Vec<Segment>,
    promises: Vec<f64>,
}

impl Sweep {
    /// The cost-to-go before `step`, up to a constant.
    pub fn before(&self, step: usize) -> &[Segment] {
        let index = self.end_step - step;
        &self.segments[self.starts[index]..self.starts[index + 1]]
    }

    /// The cost-to-go before the block's first step.
    pub fn first(&self) -> CostToGo {
        CostToGo { segments: self.segments[self.starts[self.starts.len() - 2]..].to_vec(), offset: self.offset }
    }

    pub fn run(
        &mut self,
        problem: &Problem,
        curves: &Curves,
        steps: Range<usize>,
        end: &CostToGo,
        pruning: Option<Pruning>,
        tolerance: &Tolerance,
    ) -> Result<(), NoPlan> {
        self.segments.clear();
        self.starts.clear();
        self.starts.push(0);
        self.end_step = steps.end;
        self.offset = end.offset;
        self.best_dropped = f64::INFINITY;
        self.lowest.clone_from(&end.segments);
        self.keep(problem, steps.end, pruning, tolerance)?;
        let retention = problem.retention();
        for step in steps.rev() {
            self.step_back(curves, step, pruning, tolerance);
            if retention < 1.0 {
                for segment in &mut self.lowest {
                    segment.from /= retention;
                    segment.to /= retention;
                    segment.slope *= retention;
                }
            }
            self.keep(problem, step, pruning, tolerance)?;
        }
        Ok(())
    }

    /// Leaves in `lowest` the best over all patterns of the step's cost plus the cost-to-go.
    fn step_back(&mut self, curves: &Curves, step: usize, pruning: Option<Pruning>, tolerance: &Tolerance) {
        self.lowest.clear();
        for (curve, position) in curves.of_step(step).iter().zip(curves.range(step)) {
            let regret = pruning.map_or(0.0, |pruning| pruning.bound.regrets[position]);
            let (slices, top) = (curves.slices(curve), curves.top(curve));
            self.candidate.clear();
            for run in &self.runs {
                if run.promise + regret > self.threshold {
                    self.best_dropped = self.best_dropped.min(run.promise + regret);
                    continue;
                }
                convolve(&self.segments[run.segments.clone()], top, slices, &mut self.scratch);
                self.work += self.scratch.len() as u64;
                if slices.is_empty() {
                    self.candidate.extend_from_slice(&self.scratch);
                } else {
                    overtake(&mut self.candidate, &self.scratch, tolerance);
                }
            }
            if self.lowest.is_empty() {
                swap(&mut self.lowest, &mut self.candidate);
            } else if !self.candidate.is_empty() {
                envelope(&self.lowest, &self.candidate, &mut self.scratch, tolerance);
                swap(&mut self.lowest, &mut self.scratch);
            }
        }
    }

    /// Stores the allowed and promising part of `lowest` as the cost-to-go before `step`.
    fn keep(
        &mut self,
        problem: &Problem,
        step: usize,
        pruning: Option<Pruning>,
        tolerance: &Tolerance,
    ) -> Result<(), NoPlan> {
        let storage = &problem.storage;
        let border = match pruning {
            Some(pruning) => pruning.bound.borders[step],
            None if step == 0 => Border { lowest: storage.initial, highest: storage.initial, ..Border::default() },
            None => Border { lowest: storage.min, highest: storage.max, ..Border::default() },
        };
        let best = self.clip(&border, tolerance);
        self.threshold = pruning.map_or(f64::INFINITY, |pruning| pruning.cap.min(best + pruning.beam));

        let first = self.segments.len();
        let shift = self.lowest.first().map_or(0.0, |segment| segment.value);
        self.offset += shift;
        self.runs.clear();
        for (segment, &promise) in self.lowest.iter().zip(&self.promises) {
            if promise > self.threshold {
                self.best_dropped = self.best_dropped.min(promise);
                continue;
            }
            let segment = Segment { value: segment.value - shift, ..*segment };
            let place = self.segments.len();
            match self.runs.last_mut() {
                Some(run) if continues_convex(&self.segments[place - 1], &segment, tolerance) => {
                    run.segments.end += 1;
                    run.promise = run.promise.min(promise);
                }
                _ => self.runs.push(Run { segments: place..place + 1, promise }),
            }
            self.segments.push(segment);
        }
        self.starts.push(self.segments.len());
        match self.segments.len() {
            stored if stored == first => Err(NoPlan::Infeasible),
            stored if stored > MAX_SEGMENTS || stored - first > MAX_FUNCTION_SEGMENTS => Err(NoPlan::TooLarge),
            _ => Ok(()),
        }
    }

    /// Cuts `lowest` to the border's levels and rates each segment. Returns the best promise.
    fn clip(&mut self, border: &Border, tolerance: &Tolerance) -> f64 {
        self.promises.clear();
        let (mut kept, mut best) = (0, f64::INFINITY);
        for index in 0..self.lowest.len() {
            let mut segment = self.lowest[index];
            if segment.to < border.lowest - tolerance.level || segment.from > border.highest + tolerance.level {
                continue;
            }
            if segment.from < border.lowest || segment.to > border.highest {
                let inside = |level: f64| level.max(border.lowest).min(border.highest);
                segment = segment.between(inside(segment.from), inside(segment.to));
            }
            let rise = (segment.slope + border.worth).min(0.0) * (segment.to - segment.from);
            let promise = self.offset + border.base + segment.value + border.worth * segment.from + rise;
            best = best.min(promise);
            self.promises.push(promise);
            self.lowest[kept] = segment;
            kept += 1;
        }
        self.lowest.truncate(kept);
        best
    }
}

fn continues_convex(last: &Segment, next: &Segment, tolerance: &Tolerance) -> bool {
    next.slope >= last.slope && last.meets(next, tolerance)
}
