//! Says in a sentence why a bid has its price.

use super::messages::DayMessage;
use super::rounds::{names, paragraph};
use crate::bidding::{Bid, Book, Horizon, Method, Purpose};
use crate::core::Money;
use crate::market::BlockOrder;

pub fn explain_bid(horizon: &Horizon, method: Method, book: &Book, bid: &Bid, purpose: &Purpose) -> String {
    let (unit, rules) = (&horizon.plant.units[bid.unit], horizon.rules);
    if bid.is_at_any_price(rules) {
        return DayMessage::AnyPrice.to_string();
    }
    let heat_value = horizon.rating(bid.step, bid.unit).net_heat_cost(rules.price(bid.price));
    let heat_price = Money(heat_value, rules.currency.clone());
    let may_start = bid.block.is_some_and(|block| book.blocks[block].order.parent.is_none()) && unit.start_cost > 0.0;
    let basis = match (method, purpose) {
        (_, Purpose::MustRun) => DayMessage::BasisMustRun,
        (_, Purpose::Replace(boilers)) if bid.block.is_some() => {
            DayMessage::BasisReplaces { boilers: names(horizon, boilers) }
        }
        (_, Purpose::Replace(boilers)) => DayMessage::BasisBreakEven { heat_price, boilers: names(horizon, boilers) },
        (_, Purpose::Stop(boilers)) => DayMessage::BasisStop { heat_price, boilers: names(horizon, boilers) },
        (_, Purpose::Standing) => DayMessage::BasisStanding {
            heat_price,
            boilers: names(horizon, horizon.marginal_boiler(bid.step).0.as_slice()),
        },
        (_, Purpose::Dump) => DayMessage::BasisDump,
        (_, Purpose::Scenarios) if may_start => DayMessage::BasisDisplacedHeat { heat_price },
        (_, Purpose::Scenarios) => {
            DayMessage::BasisHeatValue { heat_price, fate: fate(horizon, bid.step, heat_value).to_string() }
        }
        (Method::E, _) => DayMessage::BasisDisplacedBoiler { heat_price },
        (Method::A, _) => DayMessage::BasisBound,
        (_, Purpose::Quantile(probability)) => DayMessage::BasisQuantile { percent: 100.0 * probability },
        (_, Purpose::Path(index)) => DayMessage::BasisPath { number: *index as usize + 1 },
        _ => DayMessage::BasisForecast,
    }
    .to_string();
    let Some(index) = bid.block else {
        let mut letters = basis.chars();
        return letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect();
    };
    let block = &book.blocks[index];
    let start = match block.order.parent {
        Some(parent) => DayMessage::StartLinked { parent: BlockOrder::name(parent) },
        None if block.start_cost > 0.0 => {
            DayMessage::StartIncluded { cost: Money(block.start_cost, rules.currency.clone()) }
        }
        None if matches!(purpose, Purpose::Scenarios) && may_start => DayMessage::StartAllowedFor,
        None => DayMessage::StartNotNeeded,
    };
    let mut sentences =
        vec![DayMessage::BlockReason { block: BlockOrder::name(index), basis, start: start.to_string() }];
    if book.blocks.iter().any(|other| other.order.parent == Some(index)) {
        sentences.push(DayMessage::BlockCanBeCarried);
    }
    paragraph(&sentences)
}

/// What becomes of heat that has this marginal value in a step.
fn fate(horizon: &Horizon, step: usize, heat_value: f64) -> DayMessage {
    let ranks: Vec<_> = horizon.ranks().into_iter().map(|rank| (horizon.heat_cost(step, rank[0]), rank)).collect();
    let above = ranks.iter().rfind(|(cost, _)| *cost >= heat_value - 0.02 * cost.abs());
    match (above, ranks.last()) {
        (Some((cost, rank)), _) if heat_value >= cost - 0.02 * cost.abs() => {
            DayMessage::FateReplaces { boilers: names(horizon, rank) }
        }
        (Some((_, rank)), Some((_, cheapest))) if rank != cheapest => {
            DayMessage::FateReplacesAtTimes { boilers: names(horizon, rank) }
        }
        _ if heat_value < 0.0 => DayMessage::FateNoRoom,
        (Some(_), _) => DayMessage::FateTakesRoom,
        (None, _) => DayMessage::FateShortage,
    }
}
