//! The backward pass: the cost-to-go before each step of a block, from the one after it.

use std::mem::swap;
use std::ops::Range;

use super::Model;
use super::bound::{Border, Bound};
use super::piecewise::{Segment, convolve, envelope, overtake};
use crate::core::Limit;
use crate::dispatch::problem::NoPlan;
use crate::dispatch::tolerance::Tolerance;

/// The most segments kept for one block, at 32 bytes each.
pub const MAX_SEGMENTS: usize = 3_000_000;
/// The most in one function. Only plants with nothing but fixed loads come near it.
const MAX_FUNCTION_SEGMENTS: usize = 50_000;

/// A function of the level for each state. Values count from `offset`, so that they stay small and precise.
#[derive(Clone, Default)]
pub struct CostToGo {
    pub functions: Vec<(usize, Vec<Segment>)>,
    pub offset: f64,
}

/// Which states a pass keeps. A state's lower bound is the least that a schedule through it can cost.
#[derive(Clone, Copy)]
pub struct Pruning<'a> {
    pub bound: &'a Bound,
    /// Keep lower bounds up to this much above the best one at the same border...
    pub beam: f64,
    /// ...and up to this amount.
    pub cap: f64,
    /// The pass gives up once [`Sweep::work`] is past this.
    pub last_work: u64,
}

/// One state's cost-to-go at one border.
struct Function {
    state: usize,
    segments: Range<usize>,
}

/// A convex stretch of one of the latest functions.
struct Run {
    function: usize,
    segments: Range<usize>,
    lower_bound: f64,
}

#[derive(Default)]
pub struct Sweep {
    /// Border after border, the block's end first.
    segments: Vec<Segment>,
    functions: Vec<Function>,
    starts: Vec<usize>,
    end_step: usize,
    offset: f64,
    runs: Vec<Run>,
    /// The highest lower bound kept at the latest border.
    threshold: f64,
    /// The best lower bound that the pass gave up. A cheaper result than this is optimal.
    pub best_dropped: f64,
    /// Segments computed so far: a measure of work that is the same on every machine.
    pub work: u64,
    /// By state, the functions in the making, and which states have one.
    drafts: Vec<Vec<Segment>>,
    drafted: Vec<usize>,
    lowest: Vec<Segment>,
    candidate: Vec<Segment>,
    scratch: Vec<Segment>,
    lower_bounds: Vec<f64>,
}

/// Leaves the lower of the two in `kept`.
fn keep_lower(kept: &mut Vec<Segment>, other: &mut Vec<Segment>, scratch: &mut Vec<Segment>, tolerance: &Tolerance) {
    if kept.is_empty() {
        swap(kept, other);
    } else if !other.is_empty() {
        envelope(kept, other, scratch, tolerance);
        swap(kept, scratch);
    }
}

impl Sweep {
    fn functions_before(&self, step: usize) -> &[Function] {
        let index = self.end_step - step;
        &self.functions[self.starts[index]..self.starts[index + 1]]
    }

    /// A state's cost-to-go before `step`, up to a constant that all states share.
    pub fn before(&self, step: usize, state: usize) -> &[Segment] {
        let functions = self.functions_before(step);
        functions
            .binary_search_by_key(&state, |function| function.state)
            .map_or(&[], |index| &self.segments[functions[index].segments.clone()])
    }

    /// The cost-to-go before the block's first step.
    pub fn first(&self) -> CostToGo {
        let functions = self.functions[self.starts[self.starts.len() - 2]..].iter();
        CostToGo {
            functions: functions
                .map(|function| (function.state, self.segments[function.segments.clone()].to_vec()))
                .collect(),
            offset: self.offset,
        }
    }

    /// The optimum, after a pass back to step 0, where only the initial state and level are kept.
    pub fn optimum(&self, state: usize) -> f64 {
        self.offset + self.before(0, state).iter().fold(f64::INFINITY, |least, segment| least.at_most(segment.value))
    }

    pub fn run(
        &mut self,
        model: &Model,
        steps: Range<usize>,
        end: &CostToGo,
        pruning: Option<Pruning>,
    ) -> Result<(), NoPlan> {
        self.segments.clear();
        self.functions.clear();
        self.starts.clear();
        self.starts.push(0);
        (self.end_step, self.offset, self.best_dropped) = (steps.end, end.offset, f64::INFINITY);
        self.drafts.resize_with(model.states.count(), Vec::new);
        for (state, segments) in &end.functions {
            self.drafts[*state].clone_from(segments);
            self.drafted.push(*state);
        }
        self.keep(model, steps.end, 1.0, pruning)?;
        let retention = model.problem.retention();
        for step in steps.rev() {
            let mut first = 0;
            while let Some(function) = self.runs.get(first).map(|run| run.function) {
                let runs = first..first + self.runs[first..].iter().take_while(|run| run.function == function).count();
                first = runs.end;
                let state = self.functions[function].state;
                let lower_bound = self.step_back(model, step, state, runs, pruning);
                self.hand_back(model, step, state, lower_bound, pruning);
            }
            self.keep(model, step, retention, pruning)?;
        }
        Ok(())
    }

    fn is_hopeless(&mut self, lower_bound: f64) -> bool {
        if lower_bound > self.threshold {
            self.best_dropped = self.best_dropped.at_most(lower_bound);
        }
        lower_bound > self.threshold
    }

    /// Leaves in `lowest` the best, over the patterns that lead to `state`, of the step's cost plus
    /// the cost-to-go. Returns the best lower bound in it.
    fn step_back(
        &mut self,
        model: &Model,
        step: usize,
        state: usize,
        runs: Range<usize>,
        pruning: Option<Pruning>,
    ) -> f64 {
        let Model { curves, states, tolerance, .. } = model;
        let mut best = f64::INFINITY;
        self.lowest.clear();
        for (curve, position) in curves.of_step(step).iter().zip(curves.range(step)) {
            if states.committed & !curve.stopped != states.running(state) {
                continue;
            }
            let reduced_cost = pruning.map_or(0.0, |pruning| pruning.bound.reduced_costs[position]);
            let (slices, mut top) = (curves.slices(curve), None);
            self.candidate.clear();
            for index in runs.clone() {
                let lower_bound = self.runs[index].lower_bound + reduced_cost;
                if self.is_hopeless(lower_bound) {
                    continue;
                }
                best = best.at_most(lower_bound);
                let top = *top.get_or_insert_with(|| curves.top(curve));
                convolve(&self.segments[self.runs[index].segments.clone()], top, slices, &mut self.scratch);
                self.work += self.scratch.len() as u64;
                if slices.is_empty() {
                    self.candidate.extend_from_slice(&self.scratch);
                } else {
                    overtake(&mut self.candidate, &self.scratch, tolerance);
                }
            }
            keep_lower(&mut self.lowest, &mut self.candidate, &mut self.scratch, tolerance);
        }
        best
    }

    /// Adds `lowest` to the draft of each state from which the step leads to `state`.
    fn hand_back(&mut self, model: &Model, step: usize, state: usize, lower_bound: f64, pruning: Option<Pruning>) {
        let edges = if self.lowest.is_empty() { &[] } else { model.states.edges_into(state, step) };
        let arrival = |edge: &super::states::Edge| {
            pruning.map_or(0.0, |pruning| pruning.bound.base(step, edge.from) + edge.start_cost)
        };
        let cheapest = edges.iter().map(arrival).fold(f64::INFINITY, f64::min);
        for (index, edge) in edges.iter().enumerate() {
            if arrival(edge) == f64::INFINITY || self.is_hopeless(lower_bound + (arrival(edge) - cheapest)) {
                continue;
            }
            if index + 1 == edges.len() {
                swap(&mut self.candidate, &mut self.lowest);
            } else {
                self.candidate.clone_from(&self.lowest);
            }
            if edge.start_cost > 0.0 {
                for segment in &mut self.candidate {
                    segment.value += edge.start_cost;
                }
            }
            if self.drafts[edge.from].is_empty() {
                self.drafted.push(edge.from);
            }
            keep_lower(&mut self.drafts[edge.from], &mut self.candidate, &mut self.scratch, &model.tolerance);
        }
    }

    /// Stores the allowed and promising part of the drafts as the cost-to-go before `step`.
    fn keep(&mut self, model: &Model, step: usize, retention: f64, pruning: Option<Pruning>) -> Result<(), NoPlan> {
        let storage = &model.problem.storage;
        let border = match pruning {
            Some(pruning) => pruning.bound.borders[step],
            None if step == 0 => Border { lowest: storage.initial, highest: storage.initial, marginal_heat_value: 0.0 },
            None => Border { lowest: storage.min, highest: storage.max, marginal_heat_value: 0.0 },
        };
        self.drafted.sort_unstable();
        self.lower_bounds.clear();
        for &state in &self.drafted {
            let base = pruning.map_or(0.0, |pruning| pruning.bound.base(step, state));
            if base == f64::INFINITY || (step == 0 && state != model.states.initial) {
                self.drafts[state].clear();
            }
            clip(
                &mut self.drafts[state],
                &border,
                retention,
                self.offset + base,
                &mut self.lower_bounds,
                &model.tolerance,
            );
        }
        let best = self
            .lower_bounds
            .iter()
            .fold(f64::INFINITY, |best, &lower_bound| if lower_bound < best { lower_bound } else { best });
        self.threshold = pruning.map_or(f64::INFINITY, |pruning| pruning.cap.at_most(best + pruning.beam));

        let shift =
            self.drafted.iter().find_map(|&state| self.drafts[state].first()).map_or(0.0, |segment| segment.value);
        self.offset += shift;
        self.runs.clear();
        let (mut lower_bounds, mut longest) = (self.lower_bounds.iter(), 0);
        for state in self.drafted.drain(..) {
            let (first, function) = (self.segments.len(), self.functions.len());
            for (segment, &lower_bound) in self.drafts[state].drain(..).zip(&mut lower_bounds) {
                if lower_bound > self.threshold {
                    self.best_dropped = self.best_dropped.at_most(lower_bound);
                    continue;
                }
                let (segment, place) = (Segment { value: segment.value - shift, ..segment }, self.segments.len());
                match self.runs.last_mut() {
                    Some(run)
                        if place > first && continues_convex(&self.segments[place - 1], &segment, &model.tolerance) =>
                    {
                        run.segments.end += 1;
                        run.lower_bound = run.lower_bound.at_most(lower_bound);
                    }
                    _ => self.runs.push(Run { function, segments: place..place + 1, lower_bound }),
                }
                self.segments.push(segment);
            }
            longest = longest.max(self.segments.len() - first);
            if self.segments.len() > first {
                self.functions.push(Function { state, segments: first..self.segments.len() });
            }
        }
        self.starts.push(self.functions.len());
        match longest {
            0 => Err(NoPlan::Infeasible),
            _ if longest > MAX_FUNCTION_SEGMENTS || self.segments.len() > MAX_SEGMENTS => Err(NoPlan::TooLarge),
            _ if pruning.is_some_and(|pruning| self.work > pruning.last_work) => Err(NoPlan::TooLarge),
            _ => Ok(()),
        }
    }
}

/// Turns a function of the heat that a step keeps into one of the level before it, cuts it to the
/// border's levels, and appends each segment's lower bound.
fn clip(
    function: &mut Vec<Segment>,
    border: &Border,
    retention: f64,
    base: f64,
    lower_bounds: &mut Vec<f64>,
    tolerance: &Tolerance,
) {
    function.retain_mut(|segment| {
        if retention < 1.0 {
            *segment = Segment {
                from: segment.from / retention,
                to: segment.to / retention,
                slope: segment.slope * retention,
                ..*segment
            };
        }
        if segment.to < border.lowest - tolerance.level || segment.from > border.highest + tolerance.level {
            return false;
        }
        if segment.from < border.lowest || segment.to > border.highest {
            let inside = |level: f64| level.at_least(border.lowest).at_most(border.highest);
            *segment = segment.between(inside(segment.from), inside(segment.to));
        }
        let rise = (segment.slope + border.marginal_heat_value).at_most(0.0) * (segment.to - segment.from);
        lower_bounds.push(base + segment.value + border.marginal_heat_value * segment.from + rise);
        true
    });
}

fn continues_convex(last: &Segment, next: &Segment, tolerance: &Tolerance) -> bool {
    next.slope >= last.slope && last.meets(next, tolerance)
}
