//! A convex cost of the storage level, known at a few points: those that are best at each of a row of heat values.
//!
//! Between two points the straight line stands in. That is never cheaper than the truth, and can always be reached.

use wide::f64x2;

use crate::core::Limit;

pub const POINTS: usize = 14;
/// How far each point's heat value lies from the step's price, in usual costs. The outermost are the least and the most
/// heat that there can be, and those next to them part real costs from penalties.
const OFFSETS: [f64; POINTS] =
    [-1e12, -50.0, -0.8, -0.25, -0.08, -0.025, -0.006, 0.006, 0.025, 0.08, 0.25, 0.8, 50.0, 1e12];

pub type Row = [f64; POINTS];

pub fn heat_values(price: f64, usual_cost: f64) -> Row {
    OFFSETS.map(|offset| price + offset * usual_cost)
}

/// The levels never fall from one point to the next.
#[derive(Clone, Copy, Default)]
pub struct Fan {
    pub levels: Row,
    pub costs: Row,
}

impl Fan {
    pub fn at(level: f64, cost: f64) -> Self {
        Self { levels: [level; POINTS], costs: [cost; POINTS] }
    }

    /// Adds heat to the points that value it above its cost.
    #[inline]
    pub fn offer(&mut self, slope: f64, length: f64, heat_values: &Row) {
        let (slope, cost, length) = (f64x2::splat(slope), f64x2::splat(slope * length), f64x2::splat(length));
        let pairs = self.levels.as_chunks_mut().0.iter_mut().zip(self.costs.as_chunks_mut().0);
        for ((levels, costs), &heat_values) in pairs.zip(heat_values.as_chunks().0) {
            let pays = slope.simd_lt(f64x2::from_array(heat_values));
            *levels = (f64x2::from_array(*levels) + (length & pays)).to_array();
            *costs = (f64x2::from_array(*costs) + (cost & pays)).to_array();
        }
    }

    /// Becomes `one` with a share of each level kept, and `other` added point by point. Fans change in place, since
    /// WebAssembly is slow to copy them.
    #[inline(always)]
    pub fn set_sum(&mut self, kept: f64, one: &Self, other: &Self) {
        for point in 0..POINTS {
            self.levels[point] = one.levels[point] * kept + other.levels[point];
            self.costs[point] = one.costs[point] + other.costs[point];
        }
    }

    #[inline(always)]
    pub fn shift(&mut self, level: f64, cost: f64) {
        for point in 0..POINTS {
            self.levels[point] += level;
            self.costs[point] += cost;
        }
    }

    /// Moves the points beyond a limit onto it.
    #[inline]
    pub fn clip(&mut self, floor: f64, ceiling: f64) {
        let under = self.levels.iter().take_while(|&&level| level < floor).count();
        if under > 0 {
            let cost = self.cost_before(under, floor);
            self.levels[..under].fill(floor);
            self.costs[..under].fill(cost);
        }
        let within = POINTS - self.levels.iter().rev().take_while(|&&level| level > ceiling).count();
        if within < POINTS {
            let cost = self.cost_before(within, ceiling);
            self.levels[within..].fill(ceiling);
            self.costs[within..].fill(cost);
        }
    }

    /// At a level between `point` and the one before.
    #[inline]
    fn cost_before(&self, point: usize, level: f64) -> f64 {
        if point == 0 || point == POINTS {
            return self.costs[point.min(POINTS - 1)];
        }
        let share = (level - self.levels[point - 1]) / (self.levels[point] - self.levels[point - 1]);
        self.costs[point - 1] + share * (self.costs[point] - self.costs[point - 1])
    }

    /// For a price that has jumped: each point takes the place of the one that is best at its new value.
    pub fn revalue(&mut self, heat_values: &Row) {
        let (before, mut best) = (*self, 0);
        for (point, heat_value) in heat_values.iter().enumerate().take(POINTS - 1).skip(1) {
            while best + 1 < POINTS
                && before.costs[best + 1] - before.costs[best]
                    <= heat_value * (before.levels[best + 1] - before.levels[best]) + 1e-9
            {
                best += 1;
            }
            (self.levels[point], self.costs[point]) = (before.levels[best], before.costs[best]);
        }
    }

    /// The least cost less the level's worth at the step's price.
    #[inline]
    pub fn least_net_cost(&self, price: f64) -> f64 {
        let net = |point: usize| self.costs[point] - price * self.levels[point];
        net(POINTS / 2 - 1).at_most(net(POINTS / 2))
    }

    /// The level at about the step's price.
    #[inline]
    pub fn middle(&self) -> f64 {
        0.5 * (self.levels[POINTS / 2 - 1] + self.levels[POINTS / 2])
    }

    /// The least cost at which the level is zero; infinite if that is further than `tolerance` out of reach.
    #[inline]
    pub fn cost_of_zero(&self, tolerance: f64) -> f64 {
        let point = self.levels.iter().filter(|&&level| level < 0.0).count();
        if self.levels[0].at_least(-self.levels[POINTS - 1]) <= tolerance {
            self.cost_before(point, 0.0)
        } else {
            f64::INFINITY
        }
    }
}
