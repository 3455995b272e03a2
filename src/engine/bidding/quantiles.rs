//! Method B: a schedule along each forecast quantile, offered at that quantile.

use super::bidder::{Bidder, Purpose};
use crate::dispatch::Failure;

const PROBABILITIES: [f64; 9] = [0.005, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.995];

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let mut rounds = Vec::new();
    for (probability, prices) in PROBABILITIES.into_iter().zip(bidder.horizon.forecast.quantiles(PROBABILITIES)) {
        rounds.push((bidder.solve_at(Purpose::Quantile(probability), &prices)?, prices));
    }
    bidder.offer_curves(&rounds);
    Ok(())
}
