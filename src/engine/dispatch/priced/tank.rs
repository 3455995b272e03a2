//! The storage's linear programme, solved exactly in one pass.
//!
//! The cost of reaching a level is convex, so it is a list of slices in merit order. Each step adds its own. Where
//! the storage would run empty the cheapest are made, and where it would overflow the dearest are dropped.

use std::collections::VecDeque;

use super::supply::Supply;
use crate::core::Limit;
use crate::dispatch::problem::Problem;

/// In terms of the first step, so that losses need not be worked into every slice at every step.
#[derive(Clone, Copy)]
struct Slice {
    slope: f64,
    length: f64,
    tag: usize,
}

/// Before the terms of the first step lose their range.
const LEAST_KEPT: f64 = 1e-30;

#[derive(Default)]
pub struct Tank {
    /// The dearest first.
    slices: VecDeque<Slice>,
    retention: f64,
    tolerance: f64,
    /// The share of the first step's heat that is left.
    kept: f64,
    lowest: f64,
    highest: f64,
    /// The marginal costs at which the storage runs empty and full, by step.
    limits: Vec<(f64, f64)>,
}

impl Tank {
    pub fn start(&mut self, problem: &Problem, supply: &Supply) {
        self.slices.clear();
        self.limits.clear();
        (self.retention, self.tolerance, self.kept) = (supply.retention, supply.tolerance.level, 1.0);
        self.lowest = problem.storage.initial * self.retention;
        self.highest = self.lowest;
    }

    /// Of equal slices the latest is made first, so that heat is made as late as is free of cost.
    #[inline]
    pub fn offer(&mut self, slope: f64, length: f64, tag: usize) {
        let slice = Slice { slope: slope * self.kept, length: length / self.kept, tag };
        let place = self.slices.partition_point(|other| other.slope >= slice.slope);
        self.slices.insert(place, slice);
        self.highest += length;
    }

    /// Ends a step that adds `change` beside its slices, and returns whether any level is left. `settle` hears of each
    /// slice that leaves the list: its tag, the share of its rest, and whether that is made or dropped.
    #[inline]
    pub fn close_step(
        &mut self,
        change: f64,
        (floor, ceiling): (f64, f64),
        mut settle: impl FnMut(usize, f64, bool),
    ) -> bool {
        let (lowest, highest) = (self.lowest + change, self.highest + change);
        if highest < floor - self.tolerance || lowest > ceiling + self.tolerance {
            return false;
        }
        let (made, empty) =
            trim(self.slices.iter_mut().rev(), (floor - lowest) / self.kept, |tag, share| settle(tag, share, true));
        self.slices.truncate(self.slices.len() - made);
        let (dropped, full) =
            trim(self.slices.iter_mut(), (highest - ceiling) / self.kept, |tag, share| settle(tag, share, false));
        self.slices.drain(..dropped);
        let real = |slope: f64| slope / self.kept;
        self.limits.push((empty.map_or(f64::NEG_INFINITY, real), full.map_or(f64::INFINITY, real)));
        let lowest = lowest.at_least(floor).at_most(ceiling);
        (self.lowest, self.highest) =
            (lowest * self.retention, highest.at_most(ceiling).at_least(lowest) * self.retention);
        self.kept *= self.retention;
        if self.kept < LEAST_KEPT {
            for slice in &mut self.slices {
                (slice.slope, slice.length) = (slice.slope / self.kept, slice.length * self.kept);
            }
            self.kept = 1.0;
        }
        true
    }

    /// The slices that are left at the end and earn money.
    pub fn gainful(&self) -> impl Iterator<Item = usize> {
        self.slices.iter().filter(|slice| slice.slope < 0.0).map(|slice| slice.tag)
    }

    /// The marginal value of stored heat at the end of each step, the last step first.
    pub fn values_backward(&self) -> impl Iterator<Item = f64> {
        self.limits.iter().rev().scan(0.0, |later: &mut f64, &(empty, full)| {
            let value = (*later).at_least(empty).at_most(full);
            *later = value * self.retention;
            Some(value)
        })
    }
}

/// Takes `excess` off the slices in turn. Returns how many are used up, and the last slope met.
#[inline]
fn trim<'a>(
    slices: impl Iterator<Item = &'a mut Slice>,
    mut excess: f64,
    mut on_share: impl FnMut(usize, f64),
) -> (usize, Option<f64>) {
    let (mut used_up, mut slope) = (0, None);
    for slice in slices {
        if excess <= 0.0 {
            break;
        }
        slope = Some(slice.slope);
        if slice.length > excess {
            on_share(slice.tag, excess / slice.length);
            slice.length -= excess;
            break;
        }
        on_share(slice.tag, 1.0);
        excess -= slice.length;
        used_up += 1;
    }
    (used_up, slope)
}
