//! Method C: the forecast's schedule, offered at the forecast.

use super::bidder::{Bidder, Purpose};
use crate::dispatch::Failure;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let prices = bidder.horizon.forecast.point.clone();
    let round = bidder.solve_at(Purpose::OnForecast, &prices)?;
    bidder.offer_curves(&[(round, prices)]);
    Ok(())
}
