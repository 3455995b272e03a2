//! One period, day by day: forecast, bid, clear and settle, with the storage carried over midnight.

use std::ops::Range;

use jiff::civil::Date;

use super::comparison::{BadDay, Benchmarks, Run};
use super::settlement::{Settled, settle, wins};
use crate::bidding::{Bid, Bidder, Horizon, Method};
use crate::case::Case;
use crate::dispatch::{Dispatcher, Failure, Obstacle, Problem, Reach};
use crate::error::Error;
use crate::forecast::{Fallback, Forecaster, Forecasts};
use crate::series::{Window, add_days, days_between};
use crate::text;

/// A period's usable days. Those without data, or on which the plant cannot work, are left out
/// for every method alike, and the storage keeps its level across them.
pub struct Backtest {
    case: Case,
    forecasts: Forecasts,
    dispatcher: Dispatcher,
    dates: Vec<Date>,
    /// Each day's steps within `demand` and `prices`.
    steps: Vec<Range<usize>>,
    demand: Vec<f64>,
    prices: Vec<f64>,
    skipped: Vec<BadDay>,
    /// Each day's cost without a market, once something has needed it.
    no_market: Option<Vec<f64>>,
}

/// How many days from `index` on are planned together, and whether they end the period.
pub fn horizon_at(dates: &[Date], index: usize, wanted: u32) -> (usize, bool) {
    let ahead = dates[index..].iter().take(wanted as usize).enumerate();
    let days = ahead.take_while(|&(offset, &date)| days_between(dates[index], date) == offset as i64).count();
    (days, index + days == dates.len())
}

impl Backtest {
    pub fn new(case: Case, first: Date, last: Date, forecaster: Option<Forecaster>) -> Result<Self, Error> {
        let mut backtest = Self {
            forecasts: Forecasts::new(forecaster),
            dispatcher: Dispatcher::new(case.scenario.settings.solver.unwrap_or_default()),
            case,
            dates: Vec::new(),
            steps: Vec::new(),
            demand: Vec::new(),
            prices: Vec::new(),
            skipped: Vec::new(),
            no_market: None,
        };
        let mut reach = None;
        for day in (0..=days_between(first, last)).map(|offset| add_days(first, offset)) {
            if let Err(error) = backtest.add_day(day, &mut reach) {
                backtest.skipped.push(BadDay { day, reason: error.to_string() });
            }
        }
        match backtest.skipped.first() {
            Some(bad) if backtest.dates.is_empty() => Err(Error::Request(format!(
                "No day from {} to {} can be studied. {}",
                text::date(first),
                text::date(last),
                bad.reason
            ))),
            _ => Ok(backtest),
        }
    }

    fn add_day(&mut self, day: Date, reach: &mut Option<Reach>) -> Result<(), Error> {
        let window = self.case.days(day, 1)?;
        let (prices, demand) = (self.case.prices(&window)?, self.case.demand(&window)?);
        let problem = Problem::new(self.case.plant(), window.step_hours(), &demand, &prices);
        let before = reach.get_or_insert_with(|| Reach::start(&problem));
        *before = before
            .through(&problem, 0..window.steps)
            .map_err(|obstacle| Failure::Blocked(obstacle).explain(&window))?;
        self.dates.push(day);
        self.steps.push(self.demand.len()..self.demand.len() + window.steps);
        self.demand.extend(demand);
        self.prices.extend(prices);
        Ok(())
    }

    fn initial_level(&self) -> f64 {
        self.case.plant().storage.map_or(0.0, |storage| storage.initial)
    }

    /// The whole period solved at once, as each day's cost.
    fn daily_optimum(&mut self, prices: &[f64]) -> Result<Vec<f64>, Error> {
        let window = self.case.days(self.dates[0], 1)?.first(self.demand.len());
        let mut problem = Problem::new(self.case.plant(), window.step_hours(), &self.demand, prices);
        // A dispatcher of its own, so that the long solve's buffers are given back.
        let mut dispatcher = Dispatcher::new(self.case.scenario.settings.solver.unwrap_or_default());
        let plan = dispatcher.solve_or_end_lower(&mut problem).map_err(|failure| failure.explain(&window))?;
        Ok(self.steps.iter().map(|steps| problem.cost_of(&plan, steps.clone())).collect())
    }

    fn daily_no_market(&mut self) -> Result<&[f64], Error> {
        let costs = match self.no_market.take() {
            Some(costs) => costs,
            None => self.daily_optimum(&vec![0.0; self.demand.len()])?,
        };
        Ok(self.no_market.insert(costs))
    }

    pub fn benchmarks(&mut self) -> Result<Benchmarks, Error> {
        let daily_perfect_information = self.daily_optimum(&self.prices.clone())?;
        let daily_no_market = self.daily_no_market()?.to_vec();
        Ok(Benchmarks {
            perfect_information_cost: daily_perfect_information.iter().sum(),
            no_market_cost: daily_no_market.iter().sum(),
            days: self.dates.clone(),
            skipped_days: self.skipped.clone(),
            daily_perfect_information,
            daily_no_market,
        })
    }

    /// `on_day` hears the share of the period that is done.
    pub fn run(&mut self, method: Method, horizon_days: u32, on_day: &mut dyn FnMut(f64)) -> Result<Run, Error> {
        let mut run = Run::new(method, horizon_days);
        let (mut level, mut offered, mut won) = (self.initial_level(), 0, 0);
        let (mut naive_days, mut flat_days) = (0, 0);
        self.dispatcher.gap = None;
        for index in 0..self.dates.len() {
            run.start_levels.push(level);
            match self.trade_or_shorten(method, index, horizon_days, level) {
                Ok(Traded { bids, settled, fallback }) => {
                    let prices = &self.prices[self.steps[index].clone()];
                    offered += count_slots(bids.iter());
                    won += count_slots(bids.iter().filter(|bid| wins(bid, prices)));
                    run.daily_cost.push(settled.cost);
                    run.undelivered_mwh += settled.undelivered;
                    run.unsold_mwh += settled.unsold;
                    level = settled.plan.levels[prices.len() - 1];
                    naive_days += usize::from(fallback == Some(Fallback::Naive));
                    flat_days += usize::from(fallback == Some(Fallback::Flat));
                }
                Err(error) => {
                    run.failed_days.push(BadDay { day: self.dates[index], reason: error.to_string() });
                    run.daily_cost.push(self.daily_no_market()?[index]);
                }
            }
            on_day((index + 1) as f64 / self.dates.len() as f64);
        }
        let slots = (self.demand.len() * self.case.plant().chp_units().count()).max(1) as f64;
        run.cost = run.daily_cost.iter().sum();
        (run.offered_share, run.won_share) = (offered as f64 / slots, won as f64 / slots);
        (run.naive_forecast_days, run.flat_forecast_days, run.gap) = (naive_days, flat_days, self.dispatcher.gap);
        Ok(run)
    }

    /// A later day that the plant cannot meet from today's level need not spoil today.
    fn trade_or_shorten(
        &mut self,
        method: Method,
        index: usize,
        horizon_days: u32,
        level: f64,
    ) -> Result<Traded, Error> {
        let mut wanted = horizon_days;
        loop {
            let (days, ends_period) = horizon_at(&self.dates, index, wanted);
            let window = self.case.days(self.dates[index], days)?;
            let end_level = if ends_period { self.initial_level() } else { level };
            match self.trade(method, index, &window, level, end_level)? {
                Err(Failure::Blocked(Obstacle::Shortage { .. } | Obstacle::NoFit { .. })) if days > 1 => {
                    wanted = days as u32 - 1
                }
                outcome => return outcome.map_err(|failure| failure.explain(&window)),
            }
        }
    }

    fn trade(
        &mut self,
        method: Method,
        index: usize,
        window: &Window,
        start_level: f64,
        end_level: f64,
    ) -> Result<Result<Traded, Failure>, Error> {
        let today = self.steps[index].clone();
        let forecast = self.forecasts.issue(&self.case, self.dates[index], window)?;
        let demand = &self.demand[today.start..][..window.steps];
        let horizon =
            Horizon { case: &self.case, demand, forecast: &forecast, day_steps: today.len(), start_level, end_level };
        let mut bidder = Bidder::new(&horizon, &mut self.dispatcher);
        let bids = method.bid(&mut bidder).map(|()| bidder.bids);
        Ok(bids.and_then(|bids| {
            let settled = settle(&horizon, &bids, &self.prices[today], &mut self.dispatcher)?;
            Ok(Traded { bids, settled, fallback: forecast.fallback })
        }))
    }
}

struct Traded {
    bids: Vec<Bid>,
    settled: Settled,
    fallback: Option<Fallback>,
}

/// How many pairs of a step and a unit have a bid.
fn count_slots<'a>(bids: impl Iterator<Item = &'a Bid>) -> usize {
    let mut slots: Vec<(usize, usize)> = bids.map(|bid| (bid.step, bid.unit)).collect();
    slots.sort_unstable();
    slots.dedup();
    slots.len()
}
