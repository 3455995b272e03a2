//! Method A: the forecast's schedule at the 99% bound that nearly always wins, and a running unit's
//! rest at the other.

use super::bidder::{Bidder, Purpose};
use crate::dispatch::Failure;
use crate::plant::Side;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let horizon = bidder.horizon;
    let round = bidder.solve_at(Purpose::OnForecast, &horizon.forecast.point)?;
    let [low, high] = horizon.forecast.quantiles([0.005, 0.995]);
    for (step, unit) in horizon.slots() {
        let (own, power) = (&horizon.plant.units[unit], bidder.power(round, step, unit));
        let (likely, unlikely) =
            if own.side() == Some(Side::Buy) { (high[step], low[step]) } else { (low[step], high[step]) };
        if bidder.offer(unit, step, likely, power, round) {
            let rating = horizon.rating(step, unit);
            bidder.offer(unit, step, unlikely, rating.power(rating.capacity), round);
        }
    }
    Ok(())
}
