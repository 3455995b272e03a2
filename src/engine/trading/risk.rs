//! What could go wrong with a day's bids, worked out before the auction.

use serde::{Deserialize, Serialize};

use super::delivery::Delivery;
use crate::bidding::{Bid, Book, Horizon};
use crate::dispatch::{Dispatcher, Engine, Failure};
use crate::plant::Side;

/// How many of the forecast's price paths are settled; fewer where each solve is slow.
const PATHS: u64 = 20;
const PATHS_WHEN_SLOW: u64 = 3;

/// The worst that a day's offers can come to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Risk {
    /// What the plant could not deliver if the auction gave it the most heat that the offers allow.
    pub undelivered_mwh: f64,
    /// What it would have to trade as imbalance if the auction gave it the least.
    pub unsold_mwh: f64,
    /// On offer period by period from units with minimum times, which a scattered win would break.
    pub scattered_mwh: f64,
    /// The gain from bidding on each of some sampled price paths, the least first.
    pub gains: Vec<f64>,
}

impl Risk {
    #[doc(hidden)]
    pub fn is_deliverable(&self) -> bool {
        self.undelivered_mwh + self.unsold_mwh + self.scattered_mwh == 0.0
    }
}

/// In each step, the bids that win at the price that brings the most heat, or the least.
fn extreme_wins(horizon: &Horizon, book: &Book, most: bool) -> Vec<bool> {
    let mut wins = vec![most; book.bids.len()];
    for step in 0..horizon.day_steps {
        let own: Vec<(usize, &Bid)> =
            book.bids.iter().enumerate().filter(|(_, bid)| bid.step == step && bid.block.is_none()).collect();
        let wins_at = |bid: &Bid, price: f64| bid.side.sign() * (price - bid.price) >= 0.0;
        let heat = |price: &f64| {
            own.iter()
                .filter(|(_, bid)| wins_at(bid, *price))
                .map(|(_, bid)| horizon.plant.units[bid.unit].heat(bid.power))
                .sum::<f64>()
        };
        let prices = own.iter().flat_map(|(_, bid)| [bid.price - 0.005, bid.price, bid.price + 0.005]);
        let sign = if most { 1.0 } else { -1.0 };
        if let Some(price) = prices.max_by(|one, other| (sign * heat(one)).total_cmp(&(sign * heat(other)))) {
            for &(index, bid) in &own {
                wins[index] = wins_at(bid, price);
            }
        }
    }
    for (wins, bid) in wins.iter_mut().zip(&book.bids) {
        *wins |= is_forced(horizon, bid);
    }
    wins
}

/// A bid at the market's limit wins in any case.
fn is_forced(horizon: &Horizon, bid: &Bid) -> bool {
    let (floor, cap) = horizon.rules.price_limits;
    Some(bid.price) == if bid.side == Side::Sell { floor } else { cap }
}

/// What wins with no bids but those for what has to run anyway.
pub fn forced_wins(horizon: &Horizon, book: &Book) -> Vec<bool> {
    book.bids.iter().map(|bid| is_forced(horizon, bid)).collect()
}

pub fn assess(horizon: &Horizon, book: &Book, dispatcher: &mut Dispatcher) -> Result<Risk, Failure> {
    let expected = &horizon.forecast.point[..horizon.day_steps];
    let mut extreme =
        |most| Delivery::new(horizon, book, &extreme_wins(horizon, book, most), expected).closest(dispatcher);
    let (most, least) = (extreme(true)?, extreme(false)?);
    let problem = horizon.problem(&horizon.forecast.point);
    let is_scattered = |bid: &&Bid| {
        bid.block.is_none() && problem.machines[bid.unit].commitment.is_some_and(|own| own.up.max(own.down) > 1)
    };
    let mut risk = Risk {
        undelivered_mwh: most.undelivered,
        unsold_mwh: least.unsold,
        scattered_mwh: book.bids.iter().filter(is_scattered).fold(0.0, |sum, bid| sum + bid.power) * problem.step_hours,
        gains: Vec::new(),
    };
    // Unsteered, so that one plan without bids serves every path.
    let without = Delivery::new(horizon, book, &forced_wins(horizon, book), expected).on_forecast(dispatcher)?;
    let is_slow = dispatcher.engine != Engine::DynamicProgramme || dispatcher.work() > 2_000_000;
    for index in 0..if is_slow { PATHS_WHEN_SLOW } else { PATHS } {
        let prices = horizon.forecast.day_path(index, horizon.day_steps);
        let with = Delivery::new(horizon, book, &book.clear(&prices), &prices).on_forecast(dispatcher)?;
        // The plan without bids is the same at any price; only its forced trades cost more or less.
        let traded = |(step, unit): (usize, usize)| {
            horizon.plant.units[unit].net_heat_cost(0.0, prices[step] - expected[step]) * without.plan.heat(step, unit)
        };
        let repricing = horizon.slots().map(traded).sum::<f64>() * problem.step_hours;
        risk.gains.push(without.horizon_cost() + repricing - with.horizon_cost());
    }
    risk.gains.sort_by(f64::total_cmp);
    Ok(risk)
}
