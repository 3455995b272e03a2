//! Method D: a schedule along each of ten sampled price paths, offered at that path's prices.

use super::bidder::{Bidder, Purpose};
use crate::dispatch::Failure;

const PATHS: u64 = 10;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let mut rounds = Vec::new();
    for index in 0..PATHS {
        let prices = bidder.horizon.forecast.path(index);
        rounds.push((bidder.solve_at(Purpose::Path(index), &prices)?, prices));
    }
    bidder.offer_curves(&rounds);
    Ok(())
}
