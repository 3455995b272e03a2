//! Says in a sentence why a bid has its price.

use super::rounds::names;
use crate::bidding::{Bid, Book, Horizon, Method, Purpose};
use crate::core::text::{money, plain};
use crate::plant::Side;

pub fn explain_bid(horizon: &Horizon, method: Method, book: &Book, bid: &Bid, purpose: &Purpose) -> String {
    let (unit, rules) = (&horizon.plant.units[bid.unit], horizon.rules);
    let worth = unit.net_heat_cost(horizon.heat_cost(bid.step, bid.unit), bid.price);
    let heat_price = format!("{}/MWh", money(worth, &rules.currency));
    let has_links = bid.block.is_some() && book.blocks.iter().any(|block| block.parent == bid.block);
    let may_start = bid.block.is_some_and(|block| book.blocks[block].parent.is_none())
        && unit.chp().is_some_and(|chp| chp.start_cost > 0.0);
    let (floor, cap) = rules.price_limits;
    if Some(bid.price) == if bid.side == Side::Sell { floor } else { cap } {
        return "This runs at any price, so it is offered at the market's limit.".into();
    }
    let basis = match (method, purpose) {
        (_, Purpose::MustRun) => "the plant needs the heat whatever it costs".into(),
        (_, Purpose::Replace(boilers)) if bid.block.is_some() => {
            format!("its heat replaces that of {}", names(horizon, boilers))
        }
        (_, Purpose::Replace(boilers)) => {
            format!("at this price the heat costs {heat_price}, as it does from {}", names(horizon, boilers))
        }
        (_, Purpose::Dump) => "at this price the power pays for the heat and for dumping it".into(),
        // Such a price holds more than the worth of the block's own heat.
        (_, Purpose::Scenarios) if has_links => format!(
            "at this price its heat costs {heat_price}, which breaks even across the scenarios once the gains of the \
             blocks linked to it are counted"
        ),
        (_, Purpose::Scenarios) if may_start => {
            format!("at this price its heat costs {heat_price}, which breaks even with the heat that it displaces")
        }
        (_, Purpose::Scenarios) => format!(
            "in the scenarios near this price the heat is worth about {heat_price}, since {}",
            fate(horizon, bid.step, worth)
        ),
        (Method::E, _) => {
            format!("at this price the heat costs {heat_price}, as it does from the boiler that it displaces")
        }
        (Method::A, _) => "this is one of the forecast's 99% bounds".into(),
        (_, Purpose::Quantile(probability)) => {
            format!("this is the forecast's {}% quantile", plain(100.0 * probability))
        }
        (_, Purpose::Path(index)) => format!("this is the price on sampled path {}", index + 1),
        _ => "this is the forecast price".into(),
    };
    let Some((index, block)) = bid.block.map(|index| (index, &book.blocks[index])) else {
        return format!("{}{}.", basis[..1].to_uppercase(), &basis[1..]);
    };
    let terms = match block.parent {
        Some(parent) => format!("it can win only with B{}, and so needs no start", parent + 1),
        None if block.start_cost > 0.0 => {
            format!("its price includes {} for a start", money(block.start_cost, &rules.currency))
        }
        None if matches!(purpose, Purpose::Scenarios) && may_start => {
            "its price allows for a start in the scenarios that need one".into()
        }
        None => "it needs no start".into(),
    };
    format!("Block B{} wins or loses as a whole: {basis}; {terms}.", index + 1)
}

/// What becomes of heat that has this worth in a step.
fn fate(horizon: &Horizon, step: usize, worth: f64) -> String {
    let ranks: Vec<_> = horizon.ranks().into_iter().map(|rank| (horizon.heat_cost(step, rank[0]), rank)).collect();
    let above = ranks.iter().rfind(|(cost, _)| *cost >= worth - 0.02 * cost.abs());
    match (above, ranks.last()) {
        (Some((cost, rank)), _) if worth >= cost - 0.02 * cost.abs() => {
            format!("it replaces heat from {}", names(horizon, rank))
        }
        (Some((_, rank)), Some((_, cheapest))) if rank != cheapest => {
            format!("it replaces heat from {} at times, and cheaper heat otherwise", names(horizon, rank))
        }
        _ if worth < 0.0 => "it may find no room, or push out heat from better hours".to_owned(),
        (Some(_), _) => "it takes storage room that better hours could have filled".to_owned(),
        (None, _) => "the plant may otherwise run short of heat".to_owned(),
    }
}
