//! One trading day, from what is known at the gate to the next day's state.

use jiff::civil::Date;

use super::case::Case;
use super::delivery::{Delivery, Operation};
use super::ledger::Ledger;
use super::trades::Trades;
use crate::bidding::{Book, Horizon, HorizonEnd, Method, Purpose};
use crate::core::{Error, Window};
use crate::data::{Conditions, FurtherSeries, SeriesName};
use crate::dispatch::{Dispatcher, Failure, Plan};
use crate::forecast::{Forecast, Forecaster, Forecasts};
use crate::market::{Auction, Orders};
use crate::plant::PlantState;

#[derive(Clone, Debug)]
pub struct DayRequest {
    pub day: Date,
    pub method: Method,
    /// The most days to plan.
    pub horizon_days: u32,
    pub start: PlantState,
    pub end: HorizonEnd,
}

/// Trades one case day after day, and keeps what the forecasters and the solver can use again.
pub struct Desk {
    pub case: Case,
    pub forecasts: Forecasts,
    pub dispatcher: Dispatcher,
}

/// A day as it stands when the gate closes.
pub struct TradingDay {
    /// With the days that could be planned.
    pub request: DayRequest,
    pub periods: Window,
    /// The whole horizon.
    pub window: Window,
    pub planned: Conditions,
    pub forecast: Forecast,
    pub book: Book,
    /// The book as the exchange gets it.
    pub orders: Orders,
    pub rounds: Vec<(Purpose, Plan)>,
    /// Why the plan stops before a day that has data: the plant cannot meet its demand.
    pub later_shortage: Option<Error>,
}

/// A day that is over.
pub struct Settled {
    pub prices: Vec<f64>,
    pub auction: Auction,
    pub operation: Operation,
    pub ledger: Ledger,
}

impl TradingDay {
    pub fn horizon<'a>(&'a self, case: &'a Case) -> Horizon<'a> {
        Horizon {
            plant: &case.plant,
            rules: &case.rules,
            offers_blocks: case.offers_blocks,
            conditions: &self.planned,
            forecast: &self.forecast,
            day_steps: self.periods.steps,
            start: &self.request.start,
            end: self.request.end,
        }
    }
}

impl Desk {
    pub fn new(case: Case, forecaster: Option<Forecaster>) -> Self {
        Self { forecasts: Forecasts::new(forecaster), dispatcher: Dispatcher::new(case.solver), case }
    }

    /// Makes the day's orders. A later day without data, or one that the plant cannot meet, shortens the plan.
    /// `on_round` hears how many rounds are solved.
    pub fn bid(
        &mut self,
        mut request: DayRequest,
        mut on_round: Option<&mut dyn FnMut(usize)>,
    ) -> Result<TradingDay, Error> {
        let mut later_shortage = None;
        loop {
            let is_shortest = request.horizon_days == 1;
            match self.prepare(&request) {
                Ok(mut day) => match self.make_bids(&mut day, &mut on_round) {
                    Ok(()) => {
                        day.orders.check_curves()?;
                        day.orders.check_blocks()?;
                        return Ok(TradingDay { later_shortage, ..day });
                    }
                    Err(failure) if failure.is_unmet_demand() && !is_shortest => {
                        later_shortage = Some(failure.explain(&day.window));
                    }
                    Err(failure) => return Err(failure.explain(&day.window)),
                },
                Err(error) if is_shortest => return Err(error),
                Err(_) => {}
            }
            (request.horizon_days, request.end) = (request.horizon_days - 1, HorizonEnd::Rolling);
        }
    }

    /// The day with its conditions and forecast as of the gate, and no bids yet.
    fn prepare(&mut self, request: &DayRequest) -> Result<TradingDay, Error> {
        let Case { plant, data, solar_share, .. } = &self.case;
        let known = data.at_gate(request.day);
        let window = known.days(request.day, request.horizon_days as usize)?;
        Ok(TradingDay {
            request: request.clone(),
            periods: known.days(request.day, 1)?,
            planned: known.planned_conditions(plant, &window, *solar_share)?,
            forecast: self.forecasts.issue(data, request.day, &window)?,
            window,
            book: Book::default(),
            orders: Orders::default(),
            rounds: Vec::new(),
            later_shortage: None,
        })
    }

    fn make_bids(&mut self, day: &mut TradingDay, on_round: &mut Option<&mut dyn FnMut(usize)>) -> Result<(), Failure> {
        (day.book, day.rounds) = day.request.method.bid(&day.horizon(&self.case), &mut self.dispatcher, on_round)?;
        day.orders = day.book.orders(&self.case.rules, day.periods.steps);
        Ok(())
    }

    /// Clears the orders at the day's real prices, runs the plant on what won, and books it.
    pub fn settle(&mut self, day: &TradingDay) -> Result<Settled, Error> {
        self.settle_at(day, self.case.data.in_hindsight().prices(&day.periods)?)
    }

    pub fn settle_at(&mut self, day: &TradingDay, prices: Vec<f64>) -> Result<Settled, Error> {
        let auction = day.orders.clear(&prices);
        let trades = Trades::new(&day.horizon(&self.case), day.book.won(&auction));
        let (operation, ledger) = self.deliver(day, &trades, &prices)?;
        Ok(Settled { prices, auction, operation, ledger })
    }

    pub fn deliver(&mut self, day: &TradingDay, trades: &Trades, prices: &[f64]) -> Result<(Operation, Ledger), Error> {
        let Self { case, dispatcher, .. } = self;
        let data = case.data.in_hindsight();
        let mut conditions = match data.actual_conditions(&case.plant, &day.periods) {
            Ok(actual) => day.planned.starting_with(&actual),
            // Until the day's solar heat is known, the plan's stands.
            Err(_) => day.planned.clone(),
        };
        let heat_values = day.book.stored_heat_value.as_ref().map(|value| value.by_level(prices));
        let (mut days, mut end) = (day.request.horizon_days as usize, day.request.end);
        loop {
            let horizon = Horizon { conditions: &conditions, end, ..day.horizon(case) };
            match Delivery::new(&horizon, trades, prices)
                .run(heat_values.as_ref().map(|values| &values[..]), dispatcher)
            {
                Ok(operation) => {
                    let imbalance_prices =
                        data.sample(&SeriesName::Further(FurtherSeries::ImbalancePrice), &day.periods);
                    let ledger = Ledger::of_day(&horizon, &day.periods, trades, &operation, prices, &imbalance_prices);
                    return Ok((operation, ledger));
                }
                // Less sun than planned can leave a later day short, which need not spoil this one.
                Err(failure) if failure.is_unmet_demand() && days > 1 => {
                    (days, end) = (days - 1, HorizonEnd::Rolling);
                    conditions = conditions.part(0..data.days(day.request.day, days)?.steps);
                }
                Err(failure) => return Err(failure.explain(&day.window)),
            }
        }
    }
}
