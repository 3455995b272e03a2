//! The bidding methods: each turns a day's model and forecast into offers.

mod adaptive;
mod blocks;
mod book;
mod bounds;
mod displacement;
mod horizon;
mod hurb;
mod point;
mod quantiles;
mod scenarios;

use serde::{Deserialize, Serialize};

use self::blocks::Blocks;
pub use self::book::{Bid, BlockBid, Book};
pub use self::horizon::Horizon;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Machine, Plan, Problem};
use crate::plant::Side;
use crate::scenario::EURO_LIMITS;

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
    /// An offer in every period, at what its heat is expected to be worth across price scenarios.
    Adaptive,
}

crate::core::named!(Method "method" {
    Hurb => "hurb",
    Adaptive => "adaptive",
    A => "a",
    B => "b",
    C => "c",
    D => "d",
    E => "e",
});

impl Method {
    /// How the method bids, in a sentence.
    #[doc(hidden)]
    pub fn summary(self) -> &'static str {
        match self {
            Self::Hurb => {
                "Removes the boilers one by one, and bids for the power that replaces each at the price where the swap breaks even."
            }
            Self::Adaptive => {
                "Bids in every period, at what the heat is expected to be worth across many price scenarios, and runs the boilers by the same worth."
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
            Self::Adaptive => 25,
        }
    }

    pub(crate) fn bid(self, bidder: &mut Bidder) -> Result<(), Failure> {
        match self {
            Self::Hurb => hurb::bid(bidder),
            Self::Adaptive => adaptive::bid(bidder),
            Self::A => bounds::bid(bidder),
            Self::B => quantiles::bid(bidder),
            Self::C => point::bid(bidder),
            Self::D => scenarios::bid(bidder),
            Self::E => displacement::bid(bidder),
        }
    }
}

/// What a solve was for.
#[derive(Clone, Debug)]
pub enum Purpose {
    NoMarket,
    /// The heat that the boilers cannot give.
    MustRun,
    /// These boilers leave.
    Replace(Vec<usize>),
    /// The units run on into the heat dump.
    Dump,
    OnForecast,
    /// The forecast stands for the scenarios around it.
    Scenarios,
    Quantile(f64),
    Path(u64),
}

/// The nearest price that the market takes.
fn ask_price(price: f64, (floor, cap): (Option<f64>, Option<f64>)) -> f64 {
    // Where the market's limits are not known, the euro's figures stand in for "at any price".
    let price = if price.is_finite() {
        price
    } else if price > 0.0 {
        cap.unwrap_or(EURO_LIMITS.1)
    } else {
        floor.unwrap_or(EURO_LIMITS.0)
    };
    ((price * 100.0).round() / 100.0).max(floor.unwrap_or(f64::MIN)).min(cap.unwrap_or(f64::MAX)) + 0.0
}

/// A method's workbench: it solves, and collects the bids and the rounds behind them.
pub struct Bidder<'a> {
    pub horizon: &'a Horizon<'a>,
    dispatcher: &'a mut Dispatcher,
    price_limits: (Option<f64>, Option<f64>),
    /// The delivery day's prices on some sampled paths, once blocks need them.
    paths: Vec<Vec<f64>>,
    pub book: Book,
    pub rounds: Vec<(Purpose, Plan)>,
    /// Hears how many rounds are solved. Without it, nobody looks at the rounds.
    pub on_round: Option<&'a mut dyn FnMut(usize)>,
}

impl<'a> Bidder<'a> {
    pub fn new(horizon: &'a Horizon<'a>, dispatcher: &'a mut Dispatcher) -> Self {
        let price_limits = horizon.case.scenario.price_limits();
        Self {
            horizon,
            dispatcher,
            price_limits,
            paths: Vec::new(),
            book: Book::default(),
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
        let problem = self.horizon.problem(&vec![0.0; self.horizon.conditions.steps()]);
        self.solve(Purpose::NoMarket, &mut problem.without_market(self.horizon.plant()))
    }

    fn plan(&self, round: usize) -> &Plan {
        &self.rounds[round].1
    }

    fn power(&self, round: usize, step: usize, unit: usize) -> f64 {
        self.horizon.plant().units[unit].power(self.plan(round).heat(step, unit))
    }

    /// By unit, the blocks of those that are to offer blocks. What their states force is offered at
    /// once, and becomes a lower bound in `problem`.
    fn start_blocks(&mut self, problem: &mut Problem, round: usize) -> Vec<Option<Blocks>> {
        let in_blocks = self.horizon.case.scenario.settings.block_orders();
        let start = |(unit, machine): (usize, &Machine)| {
            Some(Blocks::new(self, unit, machine.commitment.filter(|_| in_blocks)?, round))
        };
        let blocks = problem.machines.iter().enumerate().map(start).collect();
        for bid in &self.book.bids {
            problem.terms_mut(bid.step, bid.unit).lower = problem.machines[bid.unit].min_heat;
        }
        blocks
    }

    /// Places a bid for one step. Returns whether the power was worth one.
    fn offer(&mut self, unit: usize, step: usize, price: f64, power: f64, round: usize) -> bool {
        let side = self.horizon.plant().units[unit].side().filter(|_| power > VOLUME);
        let price = ask_price(price, self.price_limits);
        self.book.bids.extend(side.map(|side| Bid { unit, step, side, price, power, round, block: None }));
        side.is_some()
    }

    /// Offers each round's power at its price, in curves that never shrink as the price gets better.
    fn offer_curves(&mut self, rounds: &[(usize, Vec<f64>)]) {
        let mut points = Vec::with_capacity(rounds.len());
        for (step, unit) in self.horizon.slots() {
            points.clear();
            let all = rounds.iter().map(|(round, prices)| (prices[step], self.power(*round, step, unit), *round));
            points.extend(all.filter(|&(_, power, _)| power > 0.0));
            let sign = self.horizon.plant().units[unit].side().map_or(1.0, Side::sign);
            points.sort_by(|one, other| (sign * one.0).total_cmp(&(sign * other.0)));
            let mut offered = 0.0;
            for &(price, power, round) in &points {
                // Rounded toward winning, since the schedule counts on running at this very price.
                if self.offer(unit, step, price - sign * 0.004_999, power - offered, round) {
                    offered = power;
                }
            }
        }
    }
}
