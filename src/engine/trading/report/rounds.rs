//! Says in words what each round did, and why.

use super::types::Round;
use crate::bidding::{Bid, Book, Horizon, Purpose};
use crate::core::text::{count, list, money, number, plain};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Plan, Schedule};
use crate::plant::Side;

pub fn explain_round(horizon: &Horizon, rounds: &[(Purpose, Plan)], round: usize, book: &Book) -> Round {
    let (purpose, plan) = &rounds[round];
    let story = Story { horizon, plan, placed: book.bids.iter().filter(|bid| bid.round == round).collect() };
    let (title, explanation) = match purpose {
        Purpose::NoMarket => ("No market".to_owned(), story.no_market()),
        Purpose::MustRun => ("Must run".to_owned(), story.must_run()),
        Purpose::Replace(boilers) => (format!("Without {}", names(horizon, boilers)), story.replacement(boilers)),
        Purpose::Dump => (
            "Into the dump".to_owned(),
            format!("At a good enough price it pays to make heat only to dump it. That gives {}.", story.offers()),
        ),
        Purpose::OnForecast => ("On the forecast".to_owned(), story.at_prices("If prices follow the forecast")),
        Purpose::Scenarios => ("Across scenarios".to_owned(), story.scenarios()),
        Purpose::Quantile(probability) => {
            let share = plain(100.0 * probability);
            (
                format!("{share}% quantile"),
                story.at_prices(&format!("If prices follow the forecast's {share}% quantile")),
            )
        }
        Purpose::Path(index) => (format!("Path {}", index + 1), story.at_prices("If prices follow this sampled path")),
    };
    Round { title, explanation, schedule: Schedule::of(plan, horizon.plant.units.len(), horizon.day_steps) }
}

pub fn names(horizon: &Horizon, units: &[usize]) -> String {
    list(units.iter().map(|&unit| &horizon.plant.units[unit].name))
}

struct Story<'a> {
    horizon: &'a Horizon<'a>,
    plan: &'a Plan,
    placed: Vec<&'a Bid>,
}

impl Story<'_> {
    /// A unit's heat on the delivery day, in MWh.
    fn energy(&self, unit: usize) -> f64 {
        let sum: f64 = (0..self.horizon.day_steps).map(|step| self.plan.heat(step, unit)).sum();
        sum * self.horizon.conditions.step_hours
    }

    fn per_mwh(&self, amounts: impl Iterator<Item = f64>) -> String {
        let mut amounts: Vec<f64> = amounts.collect();
        amounts.sort_by(f64::total_cmp);
        amounts.dedup();
        let figures = match amounts[..] {
            [first, _, _, .., last] => format!("{} to {}", number(first, 2), number(last, 2)),
            _ => list(amounts.iter().map(|&amount| number(amount, 2))),
        };
        format!("{figures} {}/MWh", self.horizon.rules.currency)
    }

    fn offers(&self) -> String {
        let mut blocks: Vec<(usize, f64)> =
            self.placed.iter().filter_map(|bid| Some((bid.block?, bid.price))).collect();
        blocks.sort_by_key(|&(block, _)| block);
        blocks.dedup();
        let singles = |side| {
            self.placed
                .iter()
                .filter(|bid| bid.block.is_none() && bid.side == side)
                .map(|bid| bid.price)
                .collect::<Vec<_>>()
        };
        let kinds = [
            ("block", blocks.into_iter().map(|(_, price)| price).collect()),
            ("offer", singles(Side::Sell)),
            ("buy bid", singles(Side::Buy)),
        ];
        let parts = kinds.into_iter().filter(|(_, prices)| !prices.is_empty());
        let listed =
            list(parts.map(|(noun, prices)| {
                format!("{} at {}", count(prices.len(), noun), self.per_mwh(prices.into_iter()))
            }));
        if listed.is_empty() { "no new offer".into() } else { listed }
    }

    /// What the units that trade are called together.
    fn traders(&self) -> &'static str {
        let has = |side| self.horizon.plant.traders().any(|(_, unit)| unit.side() == Some(side));
        match (has(Side::Sell), has(Side::Buy)) {
            (true, true) => "CHP and electric units",
            (false, true) => "electric units",
            _ => "CHP units",
        }
    }

    fn no_market(&self) -> String {
        let units = &self.horizon.plant.units;
        let running = || (0..units.len()).filter(|&unit| self.energy(unit) > VOLUME);
        if running().next().is_none() {
            return "With no trade in power, no unit needs to run on this day.".into();
        }
        let shares =
            list(running().map(|unit| format!("{} MWh from {}", number(self.energy(unit), 1), units[unit].name)));
        let cost = running().map(|unit| self.energy(unit) * self.horizon.day_cost(unit)).sum();
        format!(
            "With no trade in power, the cheapest heat is {shares}, for {}. This is the heat that offers can replace.",
            money(cost, &self.horizon.rules.currency)
        )
    }

    fn replacement(&self, boilers: &[usize]) -> String {
        let (names, traders) = (names(self.horizon, boilers), self.traders());
        let cost = self.per_mwh(boilers.iter().map(|&boiler| self.horizon.day_cost(boiler)));
        let mut text = match self.placed.is_empty() {
            true => format!("Heat from {names} costs {cost}, but taking it away adds no new offer on this day."),
            false => format!(
                "Heat from {names} costs {cost}. The {traders} take it over in the hours that the forecast rates best, which gives {}: \
                 there their heat costs the same, and at a better price, less.",
                self.offers()
            ),
        };
        let left: f64 = boilers.iter().map(|&boiler| self.energy(boiler)).sum();
        if left > 0.05 {
            text += &format!(" {} MWh stays with {names}, since the {traders} cannot cover it.", number(left, 1));
        }
        text
    }

    fn must_run(&self) -> String {
        format!(
            "What boilers cannot give, the {} must make whatever the price. That gives {}.",
            self.traders(),
            self.offers()
        )
    }

    fn scenarios(&self) -> String {
        format!(
            "Each offer's heat is valued in many price scenarios, given what the other offers win there, and priced where winning \
             starts to pay. That gives {}. Shown is the best schedule if prices follow the forecast.",
            self.offers()
        )
    }

    fn at_prices(&self, premise: &str) -> String {
        let heat: f64 = self.horizon.plant.traders().map(|(unit, _)| self.energy(unit)).sum();
        format!(
            "{premise}, the best schedule takes {} MWh of heat from the {}. That gives {}.",
            number(heat, 1),
            self.traders(),
            self.offers()
        )
    }
}
