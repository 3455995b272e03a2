//! The lots that win or lose together when one lot's outcome turns.

use std::ops::Range;

use super::lots::Lot;

/// The default turns nothing.
#[derive(Default)]
pub struct Turn {
    first: usize,
    /// A bit for each lot from the first on.
    members: u64,
    pub steps: Range<usize>,
}

impl Turn {
    /// A lot, and those of the blocks linked to it whose own price is met.
    pub fn new(lots: &[Lot], first: usize, pays: impl Fn(usize) -> bool) -> Self {
        let mut turn = Self { first, members: 1, steps: lots[first].steps.clone() };
        for (index, lot) in lots.iter().enumerate().skip(first + 1) {
            let Some(parent) = lot.parent else { break };
            if turn.has(parent) && pays(index) {
                turn.members |= 1 << (index - first);
                turn.steps = turn.steps.start.min(lot.steps.start)..turn.steps.end.max(lot.steps.end);
            }
        }
        turn
    }

    pub fn has(&self, lot: usize) -> bool {
        lot.checked_sub(self.first).is_some_and(|bit| bit < 64 && (self.members >> bit) & 1 == 1)
    }

    pub fn lots(&self) -> impl Iterator<Item = usize> {
        (self.first..=self.first + self.members.checked_ilog2().unwrap_or(0) as usize).filter(|&lot| self.has(lot))
    }
}
