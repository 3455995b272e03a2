//! Adaptive bidding: an offer in every period, at what its heat is expected to be worth.
//!
//! HURB holds heat against a boiler. But with a storage, heat made now may instead displace what a
//! dearer hour would make later, or find no room at all. This method weighs that over many price
//! scenarios, given what the day's other offers win in each.

mod grid;
mod lots;
mod search;
mod worth;

use self::lots::{Lot, capacities, push_step_lots};
use self::search::Search;
use super::blocks::{Blocks, Piece};
use super::{Bidder, Horizon, Purpose};
use crate::dispatch::Failure;
use crate::plant::Side;

/// How many of the forecast's paths are used, and how often the day is swept.
const PATHS: usize = 150;
const SWEEPS: usize = 3;
/// A scenario knows its later days' prices, which the plant will not. Damping their errors makes up for that.
const LATER_ERROR_SHARE: f64 = 0.8;

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let (horizon, forecast) = (bidder.horizon, bidder.horizon.forecast);
    let units = &horizon.plant().units;
    // These two solves only show the user the day; the prices need neither.
    if bidder.on_round.is_some() {
        bidder.solve_without_market()?;
        bidder.solve_at(Purpose::Scenarios, &forecast.point)?;
    }
    let round = 1;
    let mut problem = horizon.problem(&forecast.point);
    let mut blocks = bidder.start_blocks(&mut problem, round);
    let mut capacities = capacities(horizon, &problem);
    for (capacity, blocks) in capacities.iter_mut().zip(&blocks) {
        capacity[..blocks.as_ref().map_or(0, Blocks::first_free_step)].fill(0.0);
    }

    let mut search = Search::new(horizon, &problem, scenarios(horizon));
    let mut lots = Vec::new();
    horizon.slots().for_each(|(step, unit)| push_step_lots(&mut lots, horizon, &problem, &capacities, unit, step));
    start_from_hurb(bidder, &mut lots)?;
    search.take(lots);
    search.sweep();
    if blocks.iter().any(Option::is_some) {
        let lots = into_blocks(bidder, &search.lots, &blocks, &capacities);
        search.take(lots);
        search.sweep();
    }
    (1..SWEEPS).for_each(|_| search.sweep());

    let mut prices: Vec<f64> = Vec::new();
    for lot in &search.lots {
        let (own, price) = (&units[lot.unit], lot.price);
        let sign = own.side().map_or(1.0, |side| side.sign());
        // A lot's price may have passed the one above it in the last sweep.
        let price = lot.below.map_or(price, |below| sign * (sign * price).max(sign * prices[below]));
        prices.push(price);
        match &mut blocks[lot.unit] {
            None => drop(bidder.offer(lot.unit, lot.steps.start, price, own.power(lot.heat[0]), round)),
            Some(blocks) if blocks.is_safe(bidder, &lot.steps, None) => {
                let start_cost = lot.start.filter(|&(_, continues)| !continues).map_or(0.0, |(cost, _)| cost);
                let energy = own.power(lot.heat.iter().sum()) * problem.step_hours;
                let piece = |&heat: &f64| Piece { power: own.power(heat), price: price - start_cost / energy };
                let pieces: Vec<Piece> =
                    std::iter::repeat_n(Piece::default(), lot.steps.start).chain(lot.heat.iter().map(piece)).collect();
                blocks.place(bidder, lot.steps.clone(), &pieces, None, start_cost, round);
            }
            Some(_) => {}
        }
    }
    Ok(())
}

fn scenarios(horizon: &Horizon) -> Vec<Vec<f64>> {
    let forecast = horizon.forecast;
    let scaled = |path: &[f64], sign: f64| -> Vec<f64> {
        let share = |step| if step < horizon.day_steps { sign } else { sign * LATER_ERROR_SHARE };
        path.iter()
            .zip(&forecast.point)
            .enumerate()
            .map(|(step, (price, point))| point + share(step) * (price - point))
            .collect()
    };
    // Past errors are few, so each also counts mirrored. Normal ones are a coarser model, and get fewer.
    let count = forecast.path_count().unwrap_or(PATHS / 4).min(PATHS);
    (0..count as u64)
        .map(|index| forecast.path(index))
        .flat_map(|path| [scaled(&path, 1.0), scaled(&path, -1.0)])
        .collect()
}

/// Prices change one at a time, so the search ends near where it starts. HURB's offers are a good place.
fn start_from_hurb(bidder: &mut Bidder, lots: &mut [Lot]) -> Result<(), Failure> {
    let mut plain = Bidder::new(bidder.horizon, bidder.dispatcher);
    super::hurb::bid(&mut plain)?;
    let mut below = 0.0;
    for lot in lots {
        let own = &bidder.horizon.plant().units[lot.unit];
        let power = own.power(lot.heat[0]);
        below = if lot.below.is_some() { below } else { 0.0 };
        let mut offered = 0.0;
        let mut bids = plain.book.bids.iter().filter(|bid| (bid.unit, bid.step) == (lot.unit, lot.steps.start));
        let reaching = bids.find(|bid| {
            offered += bid.power;
            offered >= below + power / 2.0
        });
        lot.price = reaching.map_or(own.side().map_or(1.0, Side::sign) * f64::INFINITY, |bid| bid.price);
        below += power;
    }
    Ok(())
}

/// Joins the lots of the units that offer blocks, cut where their step-by-step prices suggest.
fn into_blocks(bidder: &mut Bidder, lots: &[Lot], blocks: &[Option<Blocks>], capacities: &[Vec<f64>]) -> Vec<Lot> {
    let mut joined: Vec<Lot> = Vec::new();
    for lot in lots.iter().filter(|lot| blocks[lot.unit].is_none()) {
        joined.push(Lot { below: lot.below.map(|_| joined.len() - 1), ..lot.clone() });
    }
    for (unit, blocks) in blocks.iter().enumerate().filter_map(|(unit, blocks)| Some((unit, blocks.as_ref()?))) {
        let (own, capacity) = (&bidder.horizon.plant().units[unit], &capacities[unit]);
        let mut pieces = vec![Piece::default(); capacity.len()];
        for lot in lots.iter().filter(|lot| lot.unit == unit) {
            let (piece, step) = (&mut pieces[lot.steps.start], lot.steps.start);
            *piece = Piece {
                power: own.power(capacity[step]),
                price: piece.price + lot.price * lot.heat[0] / capacity[step],
            };
        }
        let steps: Vec<usize> = (0..pieces.len()).filter(|&step| pieces[step].power > 0.0).collect();
        for run in steps.chunk_by(|&one, &next| one + 1 == next) {
            for steps in blocks.cut(bidder, run[0]..run[run.len() - 1] + 1, &pieces) {
                if blocks.is_safe(bidder, &steps, None) {
                    let price = pieces[steps.clone()].iter().map(|piece| piece.price).sum::<f64>() / steps.len() as f64;
                    let start = Some((own.chp().map_or(0.0, |chp| chp.start_cost), blocks.continues(&steps)));
                    joined.push(Lot { unit, heat: capacity[steps.clone()].to_vec(), steps, below: None, price, start });
                }
            }
        }
    }
    joined
}
