//! The tranches that win or lose together when one tranche's outcome turns.

use std::ops::Range;

use super::tranche::Tranche;

/// The default turns nothing.
#[derive(Default)]
pub struct Turn {
    first: usize,
    /// A bit for each tranche from the first on.
    members: u64,
    pub steps: Range<usize>,
}

impl Turn {
    /// A tranche, and those of the blocks linked to it that pay.
    pub fn new(tranches: &[Tranche], first: usize, pays: impl Fn(usize) -> bool) -> Self {
        let mut turn = Self { first, members: 1, steps: tranches[first].steps.clone() };
        for (index, tranche) in tranches.iter().enumerate().skip(first + 1) {
            let Some(parent) = tranche.parent else { break };
            if turn.has(parent) && pays(index) {
                turn.members |= 1 << (index - first);
                turn.steps = turn.steps.start.min(tranche.steps.start)..turn.steps.end.max(tranche.steps.end);
            }
        }
        turn
    }

    pub fn has(&self, tranche: usize) -> bool {
        tranche.checked_sub(self.first).is_some_and(|bit| bit < 64 && (self.members >> bit) & 1 == 1)
    }
}
