//! Prices and volumes as the exchange counts them, so that no rounding error can break a rule.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Sub};

use serde::{Deserialize, Serialize};

/// The tick is 0.01 in every currency, and the lot 0.1 MW.
const TICKS_PER_UNIT: f64 = 100.0;
const LOTS_PER_MW: f64 = 10.0;

/// A price for a MWh, in hundredths of the order's currency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Ticks(pub i64);

/// Power, in tenths of a MW.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Lots(pub i64);

/// The share of a lot that is a solver's rounding noise.
const NOISE: f64 = 1e-5;

impl Ticks {
    pub fn nearest(price: f64) -> Self {
        Self((price * TICKS_PER_UNIT).round() as i64)
    }

    /// In the order's currency.
    pub fn amount(self) -> f64 {
        self.0 as f64 / TICKS_PER_UNIT
    }
}

impl Lots {
    pub const NONE: Self = Self(0);

    /// The most that are no more than `mw`.
    pub fn within(mw: f64) -> Self {
        Self((mw * LOTS_PER_MW + NOISE).floor() as i64)
    }

    /// The fewest that are no less than `mw`.
    pub fn covering(mw: f64) -> Self {
        Self((mw * LOTS_PER_MW - NOISE).ceil() as i64)
    }

    /// Half a lot rounds down.
    pub fn nearest(mw: f64) -> Self {
        Self((mw * LOTS_PER_MW - 0.5 - NOISE).ceil() as i64)
    }

    pub fn mw(self) -> f64 {
        self.0 as f64 / LOTS_PER_MW
    }
}

impl Add for Lots {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Lots {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Lots {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Sum for Lots {
    fn sum<I: Iterator<Item = Self>>(volumes: I) -> Self {
        volumes.fold(Self::NONE, Add::add)
    }
}
