//! Power that differs from what was traded, and what that costs. It is the portfolio's, not each unit's.

use crate::plant::Side;

/// MW that are a solver's rounding noise.
const NOISE: f64 = 1e-6;

/// One period's, in MW.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Imbalance {
    /// Power fed in beyond the trades; negative where the plant is short.
    pub net: f64,
    /// The part of it that was won, but not made or not used.
    pub undelivered: f64,
    /// The part that was made or used, but not won.
    pub unsold: f64,
}

impl Imbalance {
    /// From each unit's side, and the MW that it made or used beyond what it won.
    pub fn of(units: impl Iterator<Item = (Side, f64)>) -> Self {
        let (mut net, mut unmade, mut unused) = (0.0, 0.0, 0.0);
        for (side, excess) in units {
            net += side.sign() * excess;
            if side == Side::Sell {
                unmade += (-excess).max(0.0);
            } else {
                unused += (-excess).max(0.0);
            }
        }
        if net.abs() <= NOISE {
            return Self::default();
        }
        let shortfall = if net < 0.0 { unmade } else { unused };
        let undelivered = if shortfall > NOISE { net.abs().min(shortfall) } else { 0.0 };
        let unsold = if net.abs() - undelivered > NOISE { net.abs() - undelivered } else { 0.0 };
        Self { net, undelivered, unsold }
    }

    /// At the one imbalance price where that is known, and else at the day-ahead price with the premium against
    /// the plant.
    pub fn cost_per_hour(&self, imbalance_price: Option<f64>, day_ahead_price: f64, premium: f64) -> f64 {
        -self.net * imbalance_price.unwrap_or(day_ahead_price - premium * self.net.signum())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_net_out_and_the_rest_is_charged() {
        let of = |units: [(Side, f64); 2]| Imbalance::of(units.into_iter());
        assert_eq!(of([(Side::Sell, -1.0), (Side::Buy, -1.0)]), Imbalance::default());
        assert_eq!(of([(Side::Sell, -1.0), (Side::Sell, 1.5)]), Imbalance { net: 0.5, undelivered: 0.0, unsold: 0.5 });
        let short = of([(Side::Sell, -2.0), (Side::Buy, 1.0)]);
        assert_eq!(short, Imbalance { net: -3.0, undelivered: 2.0, unsold: 1.0 });
        assert_eq!([None, Some(50.0)].map(|price| short.cost_per_hour(price, 400.0, 300.0)), [2100.0, 150.0]);
    }
}
