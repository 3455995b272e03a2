//! Method A: the forecast's schedule at the lower 99% bound, and a running unit's rest at the upper.

use super::{Bid, Bidder, Purpose};
use crate::dispatch::Failure;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let forecast = bidder.horizon.forecast;
    let round = bidder.solve_at(Purpose::OnForecast, &forecast.point)?;
    let (low, high) = (forecast.quantile(0.005), forecast.quantile(0.995));
    for (step, unit) in bidder.slots() {
        let power = bidder.power(round, step, unit);
        if bidder.offer(Bid { unit, step, price: low[step], power, round }) {
            let own = &bidder.plant.units[unit];
            let capacity = own.chp().map_or(0.0, |chp| chp.power(own.heat_capacity()));
            bidder.offer(Bid { unit, step, price: high[step], power: capacity - power, round });
        }
    }
    Ok(())
}
