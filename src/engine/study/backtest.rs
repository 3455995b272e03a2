//! One period, day by day: forecast, bid, clear and settle, with the storage carried over midnight.

use std::ops::Range;

use jiff::civil::Date;

use super::comparison::{BadDay, Benchmarks, Run};
use super::settlement::{Settled, settle};
use crate::bidding::{Bid, Bidder, Book, Horizon, Method};
use crate::case::Case;
use crate::conditions::{Conditions, Sun};
use crate::core::{Error, Window, add_days, days_between, text};
use crate::dispatch::{Dispatcher, Failure, Obstacle, Problem, Reach};
use crate::forecast::{Accuracy, Fallback, Forecaster, Forecasts};
use crate::plant::{PlantState, Side};

/// A period's usable days. Those without data, or on which the plant cannot work, are left out
/// for every method alike, and the storage keeps its level across them.
pub struct Backtest {
    case: Case,
    forecasts: Forecasts,
    dispatcher: Dispatcher,
    dates: Vec<Date>,
    /// Each day's steps within the conditions and the prices.
    steps: Vec<Range<usize>>,
    planned: Conditions,
    came: Conditions,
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
            planned: Conditions::default(),
            came: Conditions::default(),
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
        let (prices, came) = (self.case.prices(&window)?, self.case.conditions(&window, Sun::Came)?);
        let planned = self.case.conditions(&window, Sun::Planned)?;
        let problem = Problem::new(self.case.plant(), &came, &prices, &self.case.plant().initial_state());
        let before = reach.get_or_insert_with(|| Reach::start(&problem));
        *before = before
            .through(&problem, 0..window.steps)
            .map_err(|obstacle| Failure::Blocked(obstacle).explain(&window))?;
        self.dates.push(day);
        self.steps.push(self.prices.len()..self.prices.len() + window.steps);
        self.planned.append(&planned);
        self.came.append(&came);
        self.prices.extend(prices);
        Ok(())
    }

    fn whole_problem(&self, prices: &[f64]) -> Problem {
        Problem::new(self.case.plant(), &self.came, prices, &self.case.plant().initial_state())
    }

    /// The whole period solved at once, as what each day costs in `booked`. The dispatcher is the caller's
    /// own, so that the long solve's buffers are given back.
    fn daily_optimum(
        &self,
        mut problem: Problem,
        booked: &Problem,
        dispatcher: &mut Dispatcher,
    ) -> Result<Vec<f64>, Error> {
        let window = self.case.days(self.dates[0], 1)?.first(self.prices.len());
        let plan = dispatcher.solve_or_end_lower(&mut problem).map_err(|failure| failure.explain(&window))?;
        Ok(self.steps.iter().map(|steps| booked.cost_of(&plan, steps.clone())).collect())
    }

    fn daily_no_market(&mut self) -> Result<&[f64], Error> {
        let costs = match self.no_market.take() {
            Some(costs) => costs,
            None => {
                let (plant, mut booked) = (self.case.plant(), self.whole_problem(&vec![0.0; self.prices.len()]));
                let problem = booked.clone().without_market(plant);
                // Power that the plant cannot do without is still paid for.
                for (index, unit) in plant.traders().filter(|(_, unit)| unit.side() == Some(Side::Buy)) {
                    for (step, &price) in self.prices.iter().enumerate() {
                        booked.terms_mut(step, index).cost += unit.net_heat_cost(0.0, price);
                    }
                }
                self.daily_optimum(problem, &booked, &mut Dispatcher::default())?
            }
        };
        Ok(self.no_market.insert(costs))
    }

    pub fn benchmarks(&mut self) -> Result<Benchmarks, Error> {
        let daily_no_market = self.daily_no_market()?.to_vec();
        let (problem, mut dispatcher) = (self.whole_problem(&self.prices), Dispatcher::default());
        let daily_perfect_information = self.daily_optimum(problem.clone(), &problem, &mut dispatcher)?;
        Ok(Benchmarks {
            perfect_information_cost: daily_perfect_information.iter().sum(),
            no_market_cost: daily_no_market.iter().sum(),
            solver: dispatcher.engine,
            gap: dispatcher.gap,
            days: self.dates.clone(),
            skipped_days: self.skipped.clone(),
            daily_perfect_information,
            daily_no_market,
        })
    }

    pub fn accuracy(&mut self, forecaster: Option<Forecaster>) -> Accuracy {
        match forecaster == self.forecasts.choice() {
            true => self.forecasts.accuracy(&self.case, &self.dates),
            false => Forecasts::new(forecaster).accuracy(&self.case, &self.dates),
        }
    }

    /// `on_day` hears the share of the period that is done.
    pub fn run(&mut self, method: Method, horizon_days: u32, on_day: &mut dyn FnMut(f64)) -> Result<Run, Error> {
        let mut run = Run::new(method, horizon_days);
        let (mut state, mut offered, mut won) = (self.case.plant().initial_state(), 0, 0);
        let (mut naive_days, mut flat_days) = (0, 0);
        (self.dispatcher.gap, self.dispatcher.engine) = Default::default();
        for index in 0..self.dates.len() {
            run.starts.push(state.clone());
            match self.trade_or_shorten(method, index, horizon_days, &state) {
                Ok(Traded { book, wins, settled, fallback }) => {
                    offered += count_slots(book.bids.iter());
                    won += count_slots(book.won(&wins));
                    run.daily_cost.push(settled.cost);
                    run.undelivered_mwh += settled.undelivered;
                    run.unsold_mwh += settled.unsold;
                    state = settled.state;
                    naive_days += usize::from(fallback == Some(Fallback::Naive));
                    flat_days += usize::from(fallback == Some(Fallback::Flat));
                }
                Err(error) => {
                    run.failed_days.push(BadDay { day: self.dates[index], reason: error.to_string() });
                    run.daily_cost.push(self.daily_no_market()?[index]);
                    state.units.fill(None);
                }
            }
            on_day((index + 1) as f64 / self.dates.len() as f64);
        }
        let slots = (self.prices.len() * self.case.plant().traders().count()).max(1) as f64;
        run.cost = run.daily_cost.iter().sum();
        (run.offered_share, run.won_share) = (offered as f64 / slots, won as f64 / slots);
        (run.naive_forecast_days, run.flat_forecast_days) = (naive_days, flat_days);
        (run.solver, run.gap) = (self.dispatcher.engine, self.dispatcher.gap);
        Ok(run)
    }

    /// A later day that the plant cannot meet from today's level need not spoil today.
    fn trade_or_shorten(
        &mut self,
        method: Method,
        index: usize,
        horizon_days: u32,
        start: &PlantState,
    ) -> Result<Traded, Error> {
        let mut wanted = horizon_days;
        loop {
            let (days, ends_period) = horizon_at(&self.dates, index, wanted);
            let window = self.case.days(self.dates[index], days)?;
            let end_level = if ends_period { self.case.plant().initial_state().level } else { start.level };
            match self.trade(method, index, &window, start, end_level)? {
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
        start: &PlantState,
        end_level: f64,
    ) -> Result<Result<Traded, Failure>, Error> {
        let today = self.steps[index].clone();
        let forecast = self.forecasts.issue(&self.case, self.dates[index], window)?;
        let planned = self.planned.part(today.start..today.start + window.steps);
        let horizon = Horizon {
            case: &self.case,
            conditions: &planned,
            forecast: &forecast,
            day_steps: today.len(),
            start,
            end_level,
        };
        let mut bidder = Bidder::new(&horizon, &mut self.dispatcher);
        let book = method.bid(&mut bidder).map(|()| bidder.book);
        let (came, prices) = (planned.starting_with(&self.came.part(today.clone())), &self.prices[today]);
        Ok(book.and_then(|book| {
            let wins = book.clear(prices);
            let settled =
                settle(&Horizon { conditions: &came, ..horizon }, &book, &wins, prices, &mut self.dispatcher)?;
            Ok(Traded { book, wins, settled, fallback: forecast.fallback })
        }))
    }
}

struct Traded {
    book: Book,
    wins: Vec<bool>,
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
