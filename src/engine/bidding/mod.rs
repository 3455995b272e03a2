//! The bidding methods: each turns a day's model and forecast into offers.

mod bounds;
mod displacement;
mod hurb;
mod point;
mod quantiles;
mod scenarios;

use serde::{Deserialize, Serialize};

use crate::case::Case;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Plan, Problem};
use crate::forecast::Forecast;
use crate::plant::Plant;

/// A way of bidding. A to E are readings of the methods that the paper compares with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// Heat Unit Replacement Bidding: the paper's Algorithm 1.
    #[default]
    Hurb,
    /// The forecast's schedule, offered at the forecast's 99% bounds.
    A,
    /// One schedule for each forecast quantile, offered at that quantile.
    B,
    /// The forecast's schedule, offered at the forecast.
    C,
    /// One schedule for each sampled price path, offered at that path.
    D,
    /// The forecast's schedule, offered at the displaced boiler's break-even price.
    E,
}

crate::named!(Method {
    Hurb => ("hurb", "HURB"),
    A => ("a", "A: forecast bounds"),
    B => ("b", "B: forecast quantiles"),
    C => ("c", "C: forecast price"),
    D => ("d", "D: price scenarios"),
    E => ("e", "E: displaced boiler"),
});

impl Method {
    /// How the method bids, in a sentence.
    #[doc(hidden)]
    pub fn summary(self) -> &'static str {
        match self {
            Self::Hurb => {
                "Removes the boilers one by one, and offers the CHP power that replaces each at the price where the swap breaks even."
            }
            Self::A => {
                "Schedules on the forecast, and offers that power at the forecast's lower 99% bound and a running unit's spare power at the upper."
            }
            Self::B => "Schedules along nine forecast quantiles, and offers each schedule's power at its quantile.",
            Self::C => "Schedules on the forecast, and offers that power at the forecast price.",
            Self::D => "Schedules along ten sampled price paths, and offers each schedule's power at its path's price.",
            Self::E => {
                "Schedules on the forecast, and offers that power at the break-even price of the boiler that it displaces."
            }
        }
    }

    /// About how many solves a day takes, settlement included.
    pub(crate) fn effort(self) -> u32 {
        match self {
            Self::A | Self::C => 2,
            Self::E => 3,
            Self::Hurb => 5,
            Self::B => 10,
            Self::D => 11,
        }
    }

    pub(crate) fn bid(self, bidder: &mut Bidder) -> Result<(), Failure> {
        match self {
            Self::Hurb => hurb::bid(bidder),
            Self::A => bounds::bid(bidder),
            Self::B => quantiles::bid(bidder),
            Self::C => point::bid(bidder),
            Self::D => scenarios::bid(bidder),
            Self::E => displacement::bid(bidder),
        }
    }
}

/// Power for sale in one step of the delivery day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bid {
    pub unit: usize,
    pub step: usize,
    pub price: f64,
    /// MW, on top of the unit's cheaper bids in the step.
    pub power: f64,
    /// The place of the round that made it.
    pub round: usize,
}

/// What a solve was for.
#[derive(Clone, Debug)]
pub enum Purpose {
    NoMarket,
    /// These boilers leave; none if the plant has no boiler.
    Replace(Vec<usize>),
    OnForecast,
    Quantile(f64),
    Path(u64),
}

/// One delivery day as a method sees it.
pub struct Horizon<'a> {
    pub case: &'a Case,
    pub demand: &'a [f64],
    pub forecast: &'a Forecast,
    /// The first steps, which are the delivery day.
    pub day_steps: usize,
    pub start_level: f64,
    pub end_level: f64,
}

impl Horizon<'_> {
    pub fn problem(&self, prices: &[f64]) -> Problem {
        let mut problem =
            Problem::new(self.case.plant(), f64::from(self.case.step_minutes) / 60.0, self.demand, prices);
        problem.storage.initial = self.start_level;
        problem.end_level = self.end_level;
        problem
    }
}

/// A method's workbench: it solves, and collects the bids and the rounds behind them.
pub struct Bidder<'a> {
    pub horizon: &'a Horizon<'a>,
    pub plant: &'a Plant,
    dispatcher: &'a mut Dispatcher,
    price_limits: (f64, f64),
    pub bids: Vec<Bid>,
    pub rounds: Vec<(Purpose, Plan)>,
    /// Hears how many rounds are solved.
    pub on_round: Option<&'a mut dyn FnMut(usize)>,
}

impl<'a> Bidder<'a> {
    pub fn new(horizon: &'a Horizon<'a>, dispatcher: &'a mut Dispatcher) -> Self {
        let (floor, cap) = horizon.case.scenario.price_limits();
        // Where the market's floor is not known, the euro's figure is low enough to always win.
        let floor =
            floor.unwrap_or(if horizon.case.plant().boiler_ranks().is_empty() { -600.0 } else { f64::NEG_INFINITY });
        let price_limits = (floor, cap.unwrap_or(f64::INFINITY));
        Self {
            horizon,
            plant: horizon.case.plant(),
            dispatcher,
            price_limits,
            bids: Vec::new(),
            rounds: Vec::new(),
            on_round: None,
        }
    }

    /// Solves a round, and returns its place.
    fn solve(&mut self, purpose: Purpose, problem: &mut Problem) -> Result<usize, Failure> {
        self.rounds.push((purpose, self.dispatcher.solve_or_end_lower(problem)?));
        if let Some(on_round) = &mut self.on_round {
            on_round(self.rounds.len());
        }
        Ok(self.rounds.len() - 1)
    }

    fn solve_at(&mut self, purpose: Purpose, prices: &[f64]) -> Result<usize, Failure> {
        self.solve(purpose, &mut self.horizon.problem(prices))
    }

    fn solve_without_market(&mut self) -> Result<usize, Failure> {
        self.solve_at(Purpose::NoMarket, &vec![0.0; self.horizon.demand.len()])
    }

    fn plan(&self, round: usize) -> &Plan {
        &self.rounds[round].1
    }

    fn power(&self, round: usize, step: usize, unit: usize) -> f64 {
        self.plant.units[unit].chp().map_or(0.0, |chp| chp.power(self.plan(round).heat(step, unit)))
    }

    /// Every step of the delivery day with every CHP unit.
    fn slots(&self) -> impl Iterator<Item = (usize, usize)> + use<'a> {
        let plant = self.plant;
        (0..self.horizon.day_steps).flat_map(move |step| plant.chp_units().map(move |(unit, ..)| (step, unit)))
    }

    /// Places a bid at the nearest price that the market takes. Returns whether it was worth one.
    fn offer(&mut self, bid: Bid) -> bool {
        let price = ((bid.price * 100.0).round() / 100.0).max(self.price_limits.0).min(self.price_limits.1) + 0.0;
        if bid.power > VOLUME {
            self.bids.push(Bid { price, ..bid });
        }
        bid.power > VOLUME
    }

    /// Offers each round's power at its price, in curves that never fall as the price rises.
    fn offer_curves(&mut self, rounds: &[(usize, Vec<f64>)]) {
        let mut points = Vec::with_capacity(rounds.len());
        for (step, unit) in self.slots() {
            points.clear();
            let all = rounds.iter().map(|(round, prices)| (prices[step], self.power(*round, step, unit), *round));
            points.extend(all.filter(|&(_, power, _)| power > 0.0));
            points.sort_by(|one, other| one.0.total_cmp(&other.0));
            let mut offered = 0.0;
            for &(price, power, round) in &points {
                if self.offer(Bid { unit, step, price, power: power - offered, round }) {
                    offered = power;
                }
            }
        }
    }
}
