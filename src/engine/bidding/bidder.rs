//! What every method works with.

use super::blocks::Blocks;
use super::book::{Bid, Book};
use super::horizon::Horizon;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Machine, Plan, Problem};
use crate::market::EURO_LIMITS;
use crate::plant::Side;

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
pub(super) fn ask_price(price: f64, (floor, cap): (Option<f64>, Option<f64>)) -> f64 {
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
    pub(super) dispatcher: &'a mut Dispatcher,
    pub(super) price_limits: (Option<f64>, Option<f64>),
    /// The delivery day's prices on some sampled paths, once blocks need them.
    pub(super) paths: Vec<Vec<f64>>,
    pub book: Book,
    pub rounds: Vec<(Purpose, Plan)>,
    /// Hears how many rounds are solved. Without it, nobody looks at the rounds.
    pub on_round: Option<&'a mut dyn FnMut(usize)>,
}

impl<'a> Bidder<'a> {
    pub fn new(horizon: &'a Horizon<'a>, dispatcher: &'a mut Dispatcher) -> Self {
        let price_limits = horizon.rules.price_limits;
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
    pub(super) fn solve(&mut self, purpose: Purpose, problem: &mut Problem) -> Result<usize, Failure> {
        self.rounds.push((purpose, self.dispatcher.solve_or_end_lower(problem)?));
        if let Some(on_round) = &mut self.on_round {
            on_round(self.rounds.len());
        }
        Ok(self.rounds.len() - 1)
    }

    pub(super) fn solve_at(&mut self, purpose: Purpose, prices: &[f64]) -> Result<usize, Failure> {
        self.solve(purpose, &mut self.horizon.problem(prices))
    }

    pub(super) fn solve_without_market(&mut self) -> Result<usize, Failure> {
        let problem = self.horizon.problem(&vec![0.0; self.horizon.conditions.steps()]);
        self.solve(Purpose::NoMarket, &mut problem.without_market(self.horizon.plant))
    }

    pub(super) fn plan(&self, round: usize) -> &Plan {
        &self.rounds[round].1
    }

    pub(super) fn power(&self, round: usize, step: usize, unit: usize) -> f64 {
        self.horizon.plant.units[unit].power(self.plan(round).heat(step, unit))
    }

    /// By unit, the blocks of those that are to offer blocks. What their states force is offered at
    /// once, and becomes a lower bound in `problem`.
    pub(super) fn start_blocks(&mut self, problem: &mut Problem, round: usize) -> Vec<Option<Blocks>> {
        let in_blocks = self.horizon.offers_blocks;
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
    pub(super) fn offer(&mut self, unit: usize, step: usize, price: f64, power: f64, round: usize) -> bool {
        let side = self.horizon.plant.units[unit].side().filter(|_| power > VOLUME);
        let price = ask_price(price, self.price_limits);
        self.book.bids.extend(side.map(|side| Bid { unit, step, side, price, power, round, block: None }));
        side.is_some()
    }

    /// Offers each round's power at its price, in curves that never shrink as the price gets better.
    pub(super) fn offer_curves(&mut self, rounds: &[(usize, Vec<f64>)]) {
        let mut points = Vec::with_capacity(rounds.len());
        for (step, unit) in self.horizon.slots() {
            points.clear();
            let all = rounds.iter().map(|(round, prices)| (prices[step], self.power(*round, step, unit), *round));
            points.extend(all.filter(|&(_, power, _)| power > 0.0));
            let sign = self.horizon.plant.units[unit].side().map_or(1.0, Side::sign);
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
