//! Says in words what each round did, and why.

use super::report::{DayBids, Round};
use crate::bidding::{Bid, Book, Horizon, Method, Purpose};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Plan, Schedule};
use crate::plant::Side;
use crate::text::{count, list, money, number, plain};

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
    Round { title, explanation, schedule: Schedule::of(plan, horizon.plant().units.len(), horizon.day_steps) }
}

fn names(horizon: &Horizon, units: &[usize]) -> String {
    list(units.iter().map(|&unit| &horizon.plant().units[unit].name))
}

/// Why one bid has its price.
pub fn explain_bid(horizon: &Horizon, method: Method, book: &Book, bid: &Bid, purpose: &Purpose) -> String {
    let (unit, scenario) = (&horizon.plant().units[bid.unit], &horizon.case.scenario);
    let heat_price = format!(
        "{}/MWh",
        money(unit.net_heat_cost(horizon.heat_cost(bid.step, bid.unit), bid.price), &scenario.currency)
    );
    let (floor, cap) = scenario.price_limits();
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
        (_, Purpose::Scenarios) => {
            let ranks: Vec<_> =
                horizon.ranks().into_iter().map(|rank| (horizon.heat_cost(bid.step, rank[0]), rank)).collect();
            let worth = unit.net_heat_cost(horizon.heat_cost(bid.step, bid.unit), bid.price);
            let above = ranks.iter().rfind(|(cost, _)| *cost >= worth - 0.02 * cost.abs());
            let fate = match (above, ranks.last()) {
                _ if bid.block.is_some() && book.blocks.iter().any(|block| block.parent == bid.block) => {
                    "it also lets the blocks linked to it win".to_owned()
                }
                _ if bid.block.is_some() => "that is where winning starts to pay".to_owned(),
                (Some((cost, rank)), _) if worth >= cost - 0.02 * cost.abs() => {
                    format!("it replaces heat from {}", names(horizon, rank))
                }
                (Some((_, rank)), Some((_, cheapest))) if rank != cheapest => {
                    format!("it replaces heat from {} at times, and cheaper heat otherwise", names(horizon, rank))
                }
                _ if worth < 0.0 => "it may find no room, or push out heat from better hours".to_owned(),
                (Some(_), _) => "it takes storage room that better hours could have filled".to_owned(),
                (None, _) => "the plant may otherwise run short of heat".to_owned(),
            };
            format!("in the scenarios near this price the heat is worth about {heat_price}, since {fate}")
        }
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
            format!("its price includes {} for a start", money(block.start_cost, &scenario.currency))
        }
        None if matches!(purpose, Purpose::Scenarios) && unit.chp().is_some_and(|chp| chp.start_cost > 0.0) => {
            "its price allows for a start in the scenarios that need one".into()
        }
        None => "it needs no start".into(),
    };
    format!("Block B{} wins or loses as a whole: {basis}, and {terms}.", index + 1)
}

impl DayBids {
    /// What the offers came to, in words; `None` while the day's prices are unknown.
    #[doc(hidden)]
    pub fn outcome(&self, currency: &str) -> Option<String> {
        let settlement = self.settlement.as_ref()?;
        let tally = |noun: &str, wins: Vec<bool>| {
            format!("{} of {}", wins.iter().filter(|&&won| won).count(), count(wins.len(), noun))
        };
        let block_won = |block| self.offers.iter().any(|offer| offer.block == Some(block) && offer.won == Some(true));
        let singles = self.offers.iter().filter(|offer| offer.block.is_none());
        let singles: Vec<bool> = singles.map(|offer| offer.won == Some(true)).collect();
        let tallies = [
            (!self.blocks.is_empty()).then(|| tally("block", (0..self.blocks.len()).map(block_won).collect())),
            (self.blocks.is_empty() || !singles.is_empty()).then(|| tally("offer", singles)),
        ];
        let trade = |verb: &str, energy: f64, amount: f64| {
            format!("{verb} {} MWh for {}", number(energy, 1), money(amount, currency))
        };
        let buys = self.offers.iter().any(|offer| offer.side == Side::Buy);
        let trades = [
            Some(trade("selling", settlement.sold_mwh, settlement.revenue)),
            buys.then(|| trade("buying", settlement.bought_mwh, settlement.spending)),
        ];
        let mut text = format!(
            "{} won, {}. The day costs {}, against {} without bids.",
            list(tallies.into_iter().flatten()),
            list(trades.into_iter().flatten()),
            money(settlement.cost, currency),
            money(settlement.cost_without_bids, currency)
        );
        if (settlement.cost_without_bids - settlement.cost - settlement.gain).abs() >= 0.5 {
            let verb = if settlement.gain >= 0.0 { "gained" } else { "lost" };
            text += &format!(
                " Counting the heat left in the storage, bidding {verb} {}.",
                money(settlement.gain.abs(), currency)
            );
        }
        for (energy, what) in
            [(settlement.undelivered_mwh, "won but not delivered"), (settlement.unsold_mwh, "traded without a win")]
        {
            if energy > 0.0 {
                text += &format!(" {} MWh was {what}, and is charged as imbalance.", number(energy, 1));
            }
        }
        Some(text)
    }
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
        sum * f64::from(self.horizon.case.step_minutes) / 60.0
    }

    fn per_mwh(&self, amounts: impl Iterator<Item = f64>) -> String {
        let mut amounts: Vec<f64> = amounts.collect();
        amounts.sort_by(f64::total_cmp);
        amounts.dedup();
        let figures = match amounts[..] {
            [first, _, _, .., last] => format!("{} to {}", number(first, 2), number(last, 2)),
            _ => list(amounts.iter().map(|&amount| number(amount, 2))),
        };
        format!("{figures} {}/MWh", self.horizon.case.scenario.currency)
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
        let has = |side| self.horizon.plant().traders().any(|(_, unit)| unit.side() == Some(side));
        match (has(Side::Sell), has(Side::Buy)) {
            (true, true) => "CHP and electric units",
            (false, true) => "electric units",
            _ => "CHP units",
        }
    }

    fn no_market(&self) -> String {
        let units = &self.horizon.case.plant().units;
        let running = || (0..units.len()).filter(|&unit| self.energy(unit) > VOLUME);
        if running().next().is_none() {
            return "With no trade in power, no unit needs to run on this day.".into();
        }
        let shares =
            list(running().map(|unit| format!("{} MWh from {}", number(self.energy(unit), 1), units[unit].name)));
        let cost = running().map(|unit| self.energy(unit) * self.horizon.day_cost(unit)).sum();
        format!(
            "With no trade in power, the cheapest heat is {shares}, for {}. This is the heat that offers can replace.",
            money(cost, &self.horizon.case.scenario.currency)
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
        let heat: f64 = self.horizon.plant().traders().map(|(unit, _)| self.energy(unit)).sum();
        format!(
            "{premise}, the best schedule takes {} MWh of heat from the {}. That gives {}.",
            number(heat, 1),
            self.traders(),
            self.offers()
        )
    }
}
