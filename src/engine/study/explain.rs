//! Says in words what each round did, and why.

use super::day::{DayBids, Round};
use crate::bidding::{Bid, Horizon, Purpose};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Plan, Schedule};
use crate::text::{count, list, money, number, plain};

pub fn explain_round(horizon: &Horizon, rounds: &[(Purpose, Plan)], round: usize, bids: &[Bid]) -> Round {
    let (purpose, plan) = &rounds[round];
    let placed: Vec<&Bid> = bids.iter().filter(|bid| bid.round == round).collect();
    let story = Story { horizon, plan, placed };
    let (title, explanation) = match purpose {
        Purpose::NoMarket => ("No market".to_owned(), story.no_market()),
        Purpose::Replace(boilers) if boilers.is_empty() => ("Must run".to_owned(), story.must_run()),
        Purpose::Replace(boilers) => (format!("Without {}", story.names(boilers)), story.replacement(boilers)),
        Purpose::OnForecast => ("On the forecast".to_owned(), story.at_prices("If prices follow the forecast")),
        Purpose::Quantile(probability) => {
            let share = plain(100.0 * probability);
            (
                format!("{share}% quantile"),
                story.at_prices(&format!("If prices follow the forecast's {share}% quantile")),
            )
        }
        Purpose::Path(index) => (format!("Path {}", index + 1), story.at_prices("If prices follow this sampled path")),
    };
    Round { title, explanation, schedule: Schedule::of(plan, horizon.day_steps) }
}

impl DayBids {
    /// What the offers came to, in words; `None` while the day's prices are unknown.
    #[doc(hidden)]
    pub fn outcome(&self, currency: &str) -> Option<String> {
        let settlement = self.settlement.as_ref()?;
        let won = self.offers.iter().filter(|offer| offer.won == Some(true)).count();
        let mut text = format!(
            "{won} of {} won, selling {} MWh for {}. The day costs {}, against {} without bids.",
            count(self.offers.len(), "offer"),
            number(settlement.sold_mwh, 1),
            money(settlement.revenue, currency),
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
            [(settlement.undelivered_mwh, "won but not delivered"), (settlement.unsold_mwh, "made but not won")]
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
    fn names(&self, units: &[usize]) -> String {
        list(units.iter().map(|&unit| &self.horizon.case.plant().units[unit].name))
    }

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
        format!("{} at {}", count(self.placed.len(), "offer"), self.per_mwh(self.placed.iter().map(|bid| bid.price)))
    }

    fn no_market(&self) -> String {
        let units = &self.horizon.case.plant().units;
        let running = || (0..units.len()).filter(|&unit| self.energy(unit) > VOLUME);
        if running().next().is_none() {
            return "With no power to sell, no unit needs to run on this day.".into();
        }
        let shares =
            list(running().map(|unit| format!("{} MWh from {}", number(self.energy(unit), 1), units[unit].name)));
        let cost = running().map(|unit| self.energy(unit) * units[unit].heat_cost).sum();
        format!(
            "With no power to sell, the cheapest heat is {shares}, for {}. This is the heat that offers can replace.",
            money(cost, &self.horizon.case.scenario.currency)
        )
    }

    fn replacement(&self, boilers: &[usize]) -> String {
        let names = self.names(boilers);
        let cost = self.per_mwh(boilers.iter().map(|&boiler| self.horizon.case.plant().units[boiler].heat_cost));
        let mut text = match self.placed.is_empty() {
            true => format!(
                "Heat from {names} costs {cost}, but taking it away adds no CHP power on this day, so there is no new offer."
            ),
            false => format!(
                "Heat from {names} costs {cost}. CHP units take it over in the hours that the forecast rates best, which gives {}: \
                 at that power price their heat costs the same, and above it, less.",
                self.offers()
            ),
        };
        let left: f64 = boilers.iter().map(|&boiler| self.energy(boiler)).sum();
        if left > 0.05 {
            text += &format!(" {} MWh stays with {names}, since the CHP units cannot cover it.", number(left, 1));
        }
        text
    }

    fn must_run(&self) -> String {
        match self.placed.is_empty() {
            true => "The plant has no boiler, and no CHP unit needs to run on this day.".into(),
            false => format!(
                "The plant has no boiler, so its CHP units must run whatever the price: {}, the market's lowest.",
                self.offers()
            ),
        }
    }

    fn at_prices(&self, premise: &str) -> String {
        let heat: f64 = self.horizon.case.plant().chp_units().map(|(unit, ..)| self.energy(unit)).sum();
        let outcome = if self.placed.is_empty() { "no new offer".to_owned() } else { self.offers() };
        format!(
            "{premise}, the best schedule takes {} MWh of heat from the CHP units. That gives {outcome}.",
            number(heat, 1)
        )
    }
}
