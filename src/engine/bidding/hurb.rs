//! Heat Unit Replacement Bidding: Algorithm 1, with the two changes that docs/method.md explains.

use super::{Bid, Bidder, Purpose};
use crate::dispatch::Failure;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let plant = bidder.plant;
    let mut ranks = plant.boiler_ranks();
    let baseline = bidder.solve_without_market()?;
    let mut problem = bidder.horizon.problem(&bidder.horizon.forecast.point);
    // A boiler that is still there keeps its heat, so that a round replaces only the one that left.
    for &boiler in ranks.iter().flatten() {
        for step in 0..problem.steps() {
            let terms = problem.terms_mut(step, boiler);
            terms.lower = bidder.plan(baseline).heat(step, boiler).min(terms.upper);
        }
    }
    if ranks.is_empty() {
        ranks.push(Vec::new());
    }

    for (rank, leaving) in ranks.iter().enumerate() {
        // Removed boilers stay as a last resort. Each round adds a penalty, so the dearest has most.
        let penalty = problem.penalty;
        for &boiler in ranks[..=rank].iter().flatten() {
            for step in 0..problem.steps() {
                let terms = problem.terms_mut(step, boiler);
                terms.lower = 0.0;
                terms.cost += penalty;
            }
        }
        let round = bidder.solve(Purpose::Replace(leaving.clone()), &mut problem)?;
        // Without a boiler the heat has to be made, whatever the price.
        let replaced_cost = leaving.first().map_or(f64::INFINITY, |&boiler| plant.units[boiler].heat_cost);
        for (step, unit) in bidder.slots() {
            let (Some(chp), Some(price)) = (plant.units[unit].chp(), plant.units[unit].break_even_price(replaced_cost))
            else {
                continue;
            };
            // The lower bound holds what is on offer so far, and later rounds have to keep it.
            let terms = problem.terms_mut(step, unit);
            let power = bidder.power(round, step, unit) - chp.power(terms.lower);
            if bidder.offer(Bid { unit, step, price, power, round }) {
                terms.lower = bidder.plan(round).heat(step, unit).min(terms.upper);
            }
        }
    }
    Ok(())
}
