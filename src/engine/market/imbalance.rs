//! Power that differs from what was traded, and what that costs.

/// One period's, in MW.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Imbalance {
    /// Power fed in beyond the trades; negative where the plant is short.
    pub net: f64,
    /// Won, but not made or not used.
    pub undelivered: f64,
    /// Made or used, but not won.
    pub unsold: f64,
}

impl Imbalance {
    /// It is traded at the day-ahead price, with the premium against the plant.
    pub fn cost_per_hour(&self, price: f64, premium: f64) -> f64 {
        premium * (self.undelivered + self.unsold) - price * self.net
    }
}
