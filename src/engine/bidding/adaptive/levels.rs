//! The cost-to-go of the linear relaxation, in a form quick enough for hundreds of scenarios a day.
//!
//! A convex cost of the storage level is known by the level at which each marginal heat value is reached.
//! On a fixed grid of values that is a short array: a step adds its own array to it, and the
//! storage's limits clamp it.

use std::array::from_fn;

use crate::dispatch::{Problem, Wiring};

pub const BINS: usize = 24;

/// MWh for each stretch of the grid, from the lowest value up.
pub type Levels = [f32; BINS];

pub struct Grid {
    /// Money per MWh of heat, ascending.
    pub heat_values: [f32; BINS + 1],
    widths: Levels,
    per_width: Levels,
    lowest: f32,
    highest: f32,
    retention: f32,
}

/// Heat on offer in one step, by wiring, and what it costs at the lowest value.
#[derive(Clone, Copy, Default)]
pub struct HeatSupply {
    by_wiring: [Levels; 3],
    cost: f32,
}

/// One step's change in level at each value.
#[derive(Clone, Copy, Default)]
pub struct Step {
    change: Levels,
    cost: f32,
}

impl Grid {
    pub fn new(heat_values: [f32; BINS + 1], problem: &Problem) -> Self {
        let widths: Levels = from_fn(|bin| (heat_values[bin + 1] - heat_values[bin]).max(1e-3));
        let (lowest, highest) = (problem.storage.min as f32, problem.storage.max as f32);
        Self {
            heat_values,
            widths,
            per_width: widths.map(f32::recip),
            lowest,
            highest,
            retention: problem.retention() as f32,
        }
    }

    /// Adds `energy` MWh that are made wherever heat is worth more than `cost`.
    #[inline]
    pub fn add(&self, supply: &mut HeatSupply, wiring: Wiring, energy: f32, cost: f32) {
        let levels = &mut supply.by_wiring[wiring as usize];
        for (bin, level) in levels.iter_mut().enumerate() {
            *level += energy * lesser(greater((self.heat_values[bin + 1] - cost) * self.per_width[bin], 0.0), 1.0);
        }
        supply.cost += energy * lesser(cost - self.heat_values[0], 0.0);
    }

    /// A supply within the limits that the wiring sets; `demand` and `flow` are MWh in the step.
    #[inline]
    pub fn step(&self, supply: &HeatSupply, demand: f32, flow: f32) -> Step {
        let [network, storage, both] = &supply.by_wiring;
        let direct: Levels = from_fn(|bin| lesser(network[bin], demand) + both[bin]);
        let change =
            from_fn(|bin| lesser(greater(direct[bin], demand - flow) + lesser(storage[bin], flow) - demand, flow));
        // What the storage cannot give has to be made, whatever heat is worth.
        let forced = if demand > flow { self.shortfall(&direct, &[demand - flow; BINS]) } else { 0.0 };
        Step { change, cost: supply.cost + forced }
    }

    /// The levels that the rest of the horizon asks for at its end: `end_level`, or all it can hold
    /// where heat is a burden.
    pub fn end(&self, end_level: f64) -> Levels {
        from_fn(
            |bin| if self.heat_values[bin] + self.heat_values[bin + 1] < 0.0 { self.highest } else { end_level as f32 },
        )
    }

    /// From the levels asked for to the value of heat in equal cells of the storage, from the bottom up.
    pub fn values_by_level(&self, asked: &Levels) -> Levels {
        let per_cell = BINS as f32 / (self.highest - self.lowest).max(1e-6);
        let mut heat_values = [self.heat_values[0]; BINS];
        for (level, width) in asked.iter().zip(self.widths) {
            let cells = (level - self.lowest) * per_cell;
            heat_values = from_fn(|cell| heat_values[cell] + width * lesser(greater(cells - cell as f32, 0.0), 1.0));
        }
        heat_values
    }

    /// The reverse of [`Self::values_by_level`].
    pub fn levels_by_value(&self, heat_values: &Levels) -> Levels {
        let cell = (self.highest - self.lowest) / BINS as f32;
        let mut levels = [self.lowest; BINS];
        for heat_value in heat_values {
            levels = from_fn(|bin| {
                levels[bin]
                    + cell * lesser(greater((heat_value - self.heat_values[bin]) * self.per_width[bin], 0.0), 1.0)
            });
        }
        levels
    }

    /// From the levels asked for after a step to those before it.
    #[inline]
    pub fn backward(&self, after: &Levels, step: &Step) -> Levels {
        let gross = self.retention.recip();
        from_fn(|bin| lesser(greater((after[bin] - step.change[bin]) * gross, self.lowest), self.highest))
    }

    /// Moves the levels on offer through a step, and returns what that adds to their cost.
    #[inline]
    pub fn forward(&self, levels: &mut Levels, step: &Step) -> f32 {
        let reached: Levels = from_fn(|bin| levels[bin] * self.retention + step.change[bin]);
        *levels = reached.map(|level| lesser(greater(level, self.lowest), self.highest));
        step.cost + self.shortfall(&reached, &[self.lowest; BINS])
    }

    /// What it costs to bring the levels on offer up to those asked for.
    #[inline]
    pub fn shortfall(&self, offered: &Levels, asked: &Levels) -> f32 {
        let parts: Levels = from_fn(|bin| self.widths[bin] * greater(asked[bin] - offered[bin], 0.0));
        // Four sums side by side, in an order that every platform keeps.
        let lanes: [f32; 4] = from_fn(|lane| (0..BINS / 4).map(|group| parts[4 * group + lane]).sum());
        lanes.iter().sum()
    }
}

impl HeatSupply {
    /// The MWh that come whatever heat is worth.
    pub fn least(&self) -> f32 {
        self.by_wiring.iter().map(|levels| levels[0]).sum()
    }

    pub fn add_cost(&mut self, cost: f32) {
        self.cost += cost;
    }
}

// Unlike `min` and `max`, these are one instruction, since they need not care about NaN.
#[inline]
fn lesser(one: f32, other: f32) -> f32 {
    if other < one { other } else { one }
}

#[inline]
fn greater(one: f32, other: f32) -> f32 {
    if one < other { other } else { one }
}
