//! A trading day after its gate: the auction, running the plant, and the ledger.

use super::case::Case;
use super::day::{Desk, TradingDay};
use super::delivery::{Delivery, Operation};
use super::ledger::{DayFacts, Ledger};
use super::spill::{Spill, least_spilled};
use super::trades::Trades;
use crate::bidding::{Horizon, HorizonEnd};
use crate::core::Error;
use crate::data::{Conditions, FurtherSeries, SeriesName};
use crate::dispatch::Failure;
use crate::market::Auction;
use crate::plant::{PlantState, UnitState};

/// A day that is over.
pub struct Settled {
    pub prices: Vec<f64>,
    pub auction: Auction,
    pub operation: Operation,
    pub ledger: Ledger,
}

/// What the plant is run against.
struct Outturn {
    conditions: Conditions,
    start: PlantState,
    end: HorizonEnd,
    /// MW of demand that the conditions leave out, for each step of the day.
    unserved: Vec<f64>,
    /// Waste heat that they leave out.
    spills: Vec<Spill>,
}

impl Desk {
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

    /// Runs the plant on these trades. If it cannot meet the demand, it gives up the later days first, and then heat.
    pub fn deliver(&mut self, day: &TradingDay, trades: &Trades, prices: &[f64]) -> Result<(Operation, Ledger), Error> {
        let conditions = match self.case.data.in_hindsight().actual_conditions(&self.case.plant, &day.periods) {
            Ok(actual) => day.planned.starting_with(&actual),
            // Until the day's solar heat is known, the plan's stands.
            Err(_) => day.planned.clone(),
        };
        let (start, end) = (day.request.start.clone(), day.request.end);
        let mut outturn =
            Outturn { conditions, start, end, unserved: vec![0.0; day.periods.steps], spills: Vec::new() };
        let explained = |failure: Failure| failure.explain(&day.window);
        for days in (0..day.request.horizon_days as usize).rev() {
            match self.book(day, &outturn, trades, prices) {
                Err(failure) if failure.is_unmet_demand() => {}
                outcome => return outcome.map_err(explained),
            }
            outturn.conditions =
                outturn.conditions.part(0..self.case.data.calendar.days(day.request.day, days.max(1))?.steps);
            outturn.end = HorizonEnd::Rolling;
        }
        self.shed_load(day, &mut outturn, prices).map_err(explained)?;
        self.book(day, &outturn, trades, prices).map_err(explained)
    }

    /// Takes the least demand out of the outturn that lets the plant meet the rest.
    fn shed_load(&mut self, day: &TradingDay, outturn: &mut Outturn, prices: &[f64]) -> Result<(), Failure> {
        let problem = |outturn: &Outturn| outturn.horizon(day, &self.case).problem(prices);
        let mut unserved = self.dispatcher.least_unserved(&problem(outturn));
        if unserved.as_ref().is_err_and(Failure::is_unmet_demand) {
            // A unit whose heat has nowhere to go trips, whatever its minimum time.
            for (state, unit) in outturn.start.units.iter_mut().zip(&self.case.plant.units) {
                *state = state
                    .filter(|state| state.on)
                    .map(|state| UnitState { hours: state.hours.max(unit.min_up_hours), ..state });
            }
            unserved = self.dispatcher.least_unserved(&problem(outturn));
        }
        if unserved.as_ref().is_err_and(Failure::is_unmet_demand) {
            outturn.spills = least_spilled(&self.case.plant, problem(outturn), &mut self.dispatcher)?;
            for spill in &outturn.spills {
                outturn.conditions.at_mut(spill.step, spill.unit).capacity -= spill.heat;
            }
            unserved = self.dispatcher.least_unserved(&problem(outturn));
        }
        outturn.unserved = unserved?;
        for (demand, unserved) in outturn.conditions.demand.iter_mut().zip(&outturn.unserved) {
            *demand = (*demand - unserved).max(0.0);
        }
        Ok(())
    }

    fn book(
        &mut self,
        day: &TradingDay,
        outturn: &Outturn,
        trades: &Trades,
        prices: &[f64],
    ) -> Result<(Operation, Ledger), Failure> {
        let horizon = outturn.horizon(day, &self.case);
        let heat_values = day.book.stored_heat_value.as_ref().map(|value| value.by_level(prices));
        let heat_values = heat_values.as_ref().map(|values| &values[..]);
        let operation = Delivery::new(&horizon, trades, prices).run(heat_values, &mut self.dispatcher)?;
        let imbalance_price = SeriesName::Further(FurtherSeries::ImbalancePrice);
        let imbalance_prices = &self.case.data.in_hindsight().sample(&imbalance_price, &day.periods);
        let facts = DayFacts {
            periods: &day.periods,
            trades,
            prices,
            imbalance_prices,
            unserved: &outturn.unserved,
            spills: &outturn.spills,
        };
        let ledger = Ledger::of_day(&horizon, &operation, &facts);
        Ok((operation, ledger))
    }
}

impl Outturn {
    fn horizon<'a>(&'a self, day: &'a TradingDay, case: &'a Case) -> Horizon<'a> {
        Horizon { conditions: &self.conditions, start: &self.start, end: self.end, ..day.horizon(case) }
    }
}
