//! When one unit would run if its heat were paid a price: a small dynamic programme, in which a minimum time is
//! one jump. It is solved for several prices side by side.

use std::array::from_fn;

use super::step::HeatPrices;
use super::supply::{BARRED, Slot, Switched};
use crate::core::Limit;

/// What is added to the prices in each lane, in spreads.
pub const SHIFTS: [f64; LANES] = [-9.0, -3.0, -1.0, 0.0, 1.0, 3.0, 9.0, 27.0];
pub const LANES: usize = 8;
pub const UNSHIFTED: usize = 3;

type Lanes = [f64; LANES];
const NEVER: Lanes = [f64::INFINITY; LANES];

/// The unit's cost from one step on, less what its heat is paid.
#[derive(Clone, Copy, Default)]
struct CostToGo {
    /// If it ran to the end.
    throughout: Lanes,
    /// If it is free to switch, and was on or off before.
    on: Lanes,
    off: Lanes,
}

/// One bit a lane.
#[derive(Clone, Copy, Default)]
struct Switches {
    starts: u8,
    stops: u8,
    /// The lanes whose minimum time ends here.
    freed: u8,
}

#[derive(Default)]
pub struct Runs {
    costs: Vec<CostToGo>,
    switches: Vec<Switches>,
    /// For each step, in how many lanes the unit is on.
    pub lanes_on: Vec<u8>,
}

impl Runs {
    pub fn solve(&mut self, own: &Switched, prices: &[HeatPrices], spread: f64) {
        let (steps, shifts) = (prices.len(), SHIFTS.map(|shift| shift * spread));
        self.costs.resize(steps + 1, CostToGo::default());
        self.switches.resize(steps + 1, Switches::default());
        self.costs[steps] = CostToGo::default();
        for (step, (slot, prices)) in own.slots.iter().zip(prices).enumerate().rev() {
            let (net, next) = (net_costs(slot, prices.of(own.wiring), &shifts), &self.costs[step + 1]);
            let throughout: Lanes = from_fn(|lane| net[lane] + next.throughout[lane]);
            let run_on = if slot.can_run { from_fn(|lane| net[lane] + next.on[lane]) } else { NEVER };
            let stay_off = if slot.must_run { NEVER } else { next.off };
            let stop = self.costs.get(slot.after_stop as usize).map_or(NEVER, |freed| freed.off);
            let start = self.costs.get(slot.after_start as usize).map_or(NEVER, |freed| {
                from_fn(|lane| own.start_cost + throughout[lane] - freed.throughout[lane] + freed.on[lane])
            });
            self.switches[step] = Switches { starts: below(&start, &stay_off), stops: below(&stop, &run_on), freed: 0 };
            let (on, off) =
                (from_fn(|lane| stop[lane].at_most(run_on[lane])), from_fn(|lane| start[lane].at_most(stay_off[lane])));
            self.costs[step] = CostToGo { throughout, on, off };
        }
        self.follow(own);
    }

    fn follow(&mut self, own: &Switched) {
        let (mut on, mut free) = (if own.is_on_at_first { u8::MAX } else { 0 }, 0);
        self.switches[own.free_from as usize].freed = u8::MAX;
        self.lanes_on.clear();
        for (step, slot) in own.slots.iter().enumerate() {
            let Switches { starts, stops, freed } = self.switches[step];
            free |= freed;
            let (started, stopped) = (free & !on & starts, free & on & stops);
            if started != 0 {
                self.switches[slot.after_start as usize].freed |= started;
            }
            if stopped != 0 {
                self.switches[slot.after_stop as usize].freed |= stopped;
            }
            on ^= started | stopped;
            free &= !(started | stopped);
            self.lanes_on.push(on.count_ones() as u8);
        }
    }

    /// At the prices themselves, for a unit that stays as it is from `step` until `free_from`.
    pub fn cost_to_go(&self, step: usize, is_on: bool, free_from: u32) -> f64 {
        if free_from == BARRED {
            return f64::INFINITY;
        }
        let freed = &self.costs[step.max(free_from as usize)];
        match is_on {
            true => self.costs[step].throughout[UNSHIFTED] - freed.throughout[UNSHIFTED] + freed.on[UNSHIFTED],
            false => freed.off[UNSHIFTED],
        }
    }
}

/// What being on for one step costs, less what its heat is paid.
#[inline]
fn net_costs(slot: &Slot, price: f64, shifts: &Lanes) -> Lanes {
    let mut net: Lanes = from_fn(|lane| slot.cost - (price + shifts[lane]) * slot.least);
    for &(slope, length) in slot.bands.iter().filter(|&&(_, length)| length > 0.0) {
        for lane in 0..LANES {
            net[lane] += (slope - price - shifts[lane]).at_most(0.0) * length;
        }
    }
    net
}

#[inline]
fn below(one: &Lanes, other: &Lanes) -> u8 {
    (0..LANES).fold(0, |lanes, lane| lanes | u8::from(one[lane] < other[lane]) << lane)
}
