//! What a switched unit can do in one step, and what that leaves it able to earn at the prices.

use super::runs::Runs;
use super::supply::{BARRED, Switched};
use crate::core::Limit;
use crate::dispatch::merit::UnitSet;

/// Each step for which a minimum time still holds a unit sets it further apart by this share of its weight.
const HELD_SHARE: f64 = 0.03;
const MOST_HELD: u32 = 24;

/// The units' states after a step. One unit's part and the change to it have this form too, and add up.
#[derive(Clone, Copy, Default)]
pub struct Choice {
    pub running: UnitSet,
    pub start_costs: f64,
    /// From the next step on, less what the heat is paid.
    pub cost_to_go: f64,
    /// The sum of the running units' weights, which is the same whichever twin runs.
    pub weight: f64,
}

impl Choice {
    pub fn with(self, other: Self) -> Self {
        Self {
            running: self.running ^ other.running,
            start_costs: self.start_costs + other.start_costs,
            cost_to_go: self.cost_to_go + other.cost_to_go,
            weight: self.weight + other.weight,
        }
    }
}

/// Doing the opposite of what the prices tell a unit.
#[derive(Clone, Copy)]
pub struct Turn {
    /// Infinite where the unit has no choice.
    pub loss: f64,
    pub change: Choice,
    /// The same for twins in the same state.
    pub kind: usize,
}

/// What the prices tell a unit that is free to switch.
#[derive(Clone, Copy)]
pub struct Advice {
    /// From this step on.
    pub cost_to_go: f64,
    pub choice: Choice,
    pub turn: Turn,
}

/// One unit with its answer to the prices.
pub struct Chooser<'a> {
    pub own: &'a Switched,
    pub runs: &'a Runs,
    /// How much its being on sets two courses apart, in money.
    pub weight: f64,
}

impl Chooser<'_> {
    #[inline]
    pub fn choice(&self, step: usize, is_on: bool, free_from: u32, start_costs: f64) -> Choice {
        let held = HELD_SHARE * self.weight * f64::from(free_from.saturating_sub(step as u32 + 1).min(MOST_HELD));
        Choice {
            running: u64::from(is_on) << self.own.unit,
            start_costs,
            cost_to_go: self.runs.cost_to_go(step + 1, is_on, free_from),
            weight: if is_on { self.weight + held } else { -held },
        }
    }

    pub fn advice(&self, step: usize, was_on: bool) -> Advice {
        let (slot, next) = (&self.own.slots[step], step as u32 + 1);
        let option = |is_on: bool, free_from: u32, start_cost: f64| {
            (self.runs.cost_to_go(step, is_on, free_from) + start_cost, self.choice(step, is_on, free_from, start_cost))
        };
        let (on, off) = if was_on {
            (option(true, if slot.can_run { next } else { BARRED }, 0.0), option(false, slot.after_stop, 0.0))
        } else {
            let start = option(true, slot.after_start, self.own.start_cost);
            (start, option(false, if slot.must_run { BARRED } else { next }, 0.0))
        };
        let ((cost_to_go, choice), (worse, other)) = if on.0 < off.0 { (on, off) } else { (off, on) };
        let change = Choice {
            running: 1 << self.own.unit,
            start_costs: other.start_costs - choice.start_costs,
            cost_to_go: other.cost_to_go - choice.cost_to_go,
            weight: other.weight - choice.weight,
        };
        let loss = if worse < f64::INFINITY { (worse - cost_to_go).at_least(0.0) } else { worse };
        Advice { cost_to_go, choice, turn: Turn { loss, change, kind: 2 * self.own.twin + usize::from(was_on) } }
    }
}
