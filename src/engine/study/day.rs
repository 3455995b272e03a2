//! One delivery day in full: its forecast, offers, rounds and settlement.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::explain::explain_round;
use super::reason::explain_bid;
use super::report::{Block, DayBids, DayForecast, Offer, Settlement};
use super::risk::{assess, forced_wins};
use super::settlement::settle;
use super::variant::Variant;
use crate::bidding::{Bid, Bidder, BlockBid, Book, Horizon, Method};
use crate::case::Case;
use crate::conditions::{Conditions, Sun};
use crate::core::{Error, Named, Window, text};
use crate::dispatch::{Dispatcher, Failure, Schedule};
use crate::forecast::{Forecast, Forecaster, Forecasts};
use crate::plant::{PlantState, Side};
use crate::scenario::{MAX_HORIZON_DAYS, Scenario};

/// What [`bid`] bids for. Whatever is `None` comes from the scenario's settings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BidOptions {
    /// The local delivery day.
    pub day: Date,
    /// How many days are planned, from 1 to 15; only the first is bid.
    pub horizon_days: Option<u32>,
    pub method: Option<Method>,
    pub forecaster: Option<Forecaster>,
    #[doc(hidden)]
    pub in_study: Option<InStudy>,
}

/// What a day inherits from the study that it is part of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InStudy {
    pub variant: Variant,
    pub start: PlantState,
    pub end_level: f64,
}

impl BidOptions {
    pub fn new(day: Date) -> Self {
        Self { day, horizon_days: None, method: None, forecaster: None, in_study: None }
    }
}

pub(super) fn check_horizon(days: u32) -> Result<u32, Error> {
    match days {
        1..=MAX_HORIZON_DAYS => Ok(days),
        _ => Err(Error::Request(format!("A horizon of {days} days is out of range: choose 1 to {MAX_HORIZON_DAYS}."))),
    }
}

/// Makes one day's offers, and settles them if the day's prices are known.
pub fn bid(scenario: &Scenario, options: &BidOptions) -> Result<DayBids, Error> {
    bid_with_progress(scenario, options, &mut |_| ())
}

/// `on_progress` hears roughly what share of the work is done.
pub fn bid_with_progress(
    scenario: &Scenario,
    options: &BidOptions,
    on_progress: &mut dyn FnMut(f64),
) -> Result<DayBids, Error> {
    let case = match &options.in_study {
        Some(study) => study.variant.apply(&Case::new(scenario)?, options.day)?,
        None => Case::new(scenario)?,
    };
    let settings = &scenario.settings;
    let (method, forecaster) =
        (options.method.or(settings.method).unwrap_or_default(), options.forecaster.or(settings.forecaster));
    let wanted_days = check_horizon(options.horizon_days.unwrap_or(settings.horizon_days()))?;
    let day = case.days(options.day, 1)?;
    let (horizon_days, window, conditions) = longest_horizon(&case, options.day, wanted_days, forecaster)?;
    let forecast = Forecasts::new(forecaster).issue(&case, options.day, &window)?;
    let initial = case.plant().initial_state();
    let (start, end_level) =
        options.in_study.as_ref().map_or((&initial, initial.level), |study| (&study.start, study.end_level));
    check_start(start, &case)?;
    let horizon =
        Horizon { case: &case, conditions: &conditions, forecast: &forecast, day_steps: day.steps, start, end_level };

    let mut dispatcher = Dispatcher::new(settings.solver.unwrap_or_default());
    let explained = |failure: Failure| failure.explain(&window);
    // The settlements follow the method's own solves.
    let mut on_round = |rounds: usize| on_progress(0.8 * rounds as f64 / (rounds as f64 + 2.0));
    let mut bidder = Bidder::new(&horizon, &mut dispatcher);
    bidder.on_round = Some(&mut on_round);
    method.bid(&mut bidder).map_err(explained)?;
    let Bidder { mut book, rounds, .. } = bidder;
    book.bids.sort_by(|one, other| {
        (one.step, one.unit)
            .cmp(&(other.step, other.unit))
            .then((one.side.sign() * one.price).total_cmp(&(other.side.sign() * other.price)))
    });
    let risk = assess(&horizon, &book, &mut dispatcher).map_err(explained)?;
    on_progress(0.9);
    let prices = case.prices(&day).ok();
    let wins = prices.as_ref().map(|prices| book.clear(prices));
    let settlement = prices
        .zip(wins.as_ref())
        .map(|(prices, wins)| settlement(&horizon, &day, &book, wins, prices, &mut dispatcher));
    let settlement = settlement.transpose().map_err(explained)?;

    let mut notes = forecast.notes(options.day);
    notes.extend(settings.what_if.and_then(|what_if| what_if.note()));
    notes.extend(estimate_note(&case, &day, &window));
    if horizon_days < wanted_days {
        notes.push(format!(
            "The data allows a plan for {}, not {wanted_days}.",
            text::count(horizon_days as usize, "day")
        ));
    }
    if let Some(level) =
        rounds.iter().filter_map(|(_, plan)| plan.levels.last()).find(|&&level| level < end_level - 1e-3)
    {
        notes.push(format!("The storage cannot be filled back to {end_level:.1} MWh, so the plan ends at {level:.1}."));
    }
    notes.extend(dispatcher.note());
    let offer = |(index, bid): (usize, &Bid)| Offer {
        unit: case.plant().units[bid.unit].name.clone(),
        start: day.time(bid.step),
        price: bid.price,
        power: (bid.power * 1e10).round() / 1e10,
        side: bid.side,
        period: bid.step,
        round: bid.round,
        won: wins.as_ref().map(|wins| wins[index]),
        block: bid.block,
        reason: explain_bid(&horizon, method, &book, bid, &rounds[bid.round].0),
    };
    Ok(DayBids {
        day: options.day,
        start: day.time(0),
        step_minutes: day.step_minutes,
        method,
        horizon_days,
        start_level: start.level,
        offers: book.bids.iter().enumerate().map(offer).collect(),
        blocks: book.blocks.iter().enumerate().map(|(index, bid)| block(&case, &day, index, bid)).collect(),
        risk,
        demand: conditions.demand[..day.steps].to_vec(),
        forecast: day_forecast(&forecast, forecaster.unwrap_or_default(), day.steps),
        rounds: (0..rounds.len()).map(|round| explain_round(&horizon, &rounds, round, &book)).collect(),
        settlement,
        solver: dispatcher.engine,
        gap: dispatcher.gap,
        notes,
    })
}

/// A link brings the state of a day from a study, and may have been made for another plant.
fn check_start(start: &PlantState, case: &Case) -> Result<(), Error> {
    let storage = case.plant().storage.unwrap_or_default();
    match start.units.len() == case.plant().units.len() && (storage.min..=storage.max).contains(&start.level) {
        true => Ok(()),
        false => Err(Error::Request(
            "The day's starting state does not fit the plant. Open the day from the comparison again.".into(),
        )),
    }
}

/// As many of the wanted days as the data covers, with what the plant faces in them.
fn longest_horizon(
    case: &Case,
    day: Date,
    wanted: u32,
    forecaster: Option<Forecaster>,
) -> Result<(u32, Window, Conditions), Error> {
    let mut days = wanted;
    loop {
        let window = case.days(day, days as usize)?;
        let lacks_prices = forecaster == Some(Forecaster::Perfect) && case.prices(&window).is_err();
        match case.conditions(&window, Sun::Planned) {
            conditions if days == 1 => return Ok((days, window, conditions?)),
            Ok(conditions) if !lacks_prices => return Ok((days, window, conditions)),
            _ => days -= 1,
        }
    }
}

fn estimate_note(case: &Case, day: &Window, horizon: &Window) -> Option<String> {
    let is_estimated = |window: &Window| {
        case.scenario
            .demand
            .as_ref()
            .is_some_and(|demand| demand.is_estimated(window.start..window.second(window.steps)))
    };
    let part = if is_estimated(day) { "this day" } else { "the days after this one" };
    is_estimated(horizon).then(|| format!("Demand for {part} is an estimate, in whole or in part."))
}

fn settlement(
    horizon: &Horizon,
    day: &Window,
    book: &Book,
    wins: &[bool],
    prices: Vec<f64>,
    dispatcher: &mut Dispatcher,
) -> Result<Settlement, Failure> {
    // Until the day's sunshine is known, the plan's stands.
    let came = horizon.case.conditions(day, Sun::Came).map(|today| horizon.conditions.starting_with(&today));
    let horizon = &Horizon { conditions: came.as_ref().unwrap_or(horizon.conditions), ..*horizon };
    let without = settle(horizon, book, &forced_wins(horizon, book), &prices, dispatcher)?;
    let settled = settle(horizon, book, wins, &prices, dispatcher)?;
    let total = |side, rate: &dyn Fn(usize) -> f64| {
        book.won(wins).filter(|bid| bid.side == side).fold(0.0, |sum, bid| sum + bid.power * rate(bid.step))
            * day.step_hours()
    };
    Ok(Settlement {
        schedule: Schedule::of(&settled.plan, horizon.plant().units.len(), horizon.day_steps),
        cost: settled.cost,
        revenue: total(Side::Sell, &|step| prices[step]),
        sold_mwh: total(Side::Sell, &|_| 1.0),
        spending: total(Side::Buy, &|step| prices[step]),
        bought_mwh: total(Side::Buy, &|_| 1.0),
        undelivered_mwh: settled.undelivered,
        unsold_mwh: settled.unsold,
        cost_without_bids: without.cost,
        gain: without.horizon_cost() - settled.horizon_cost(),
        prices,
    })
}

fn block(case: &Case, day: &Window, index: usize, bid: &BlockBid) -> Block {
    Block {
        name: format!("B{}", index + 1),
        unit: case.plant().units[bid.unit].name.clone(),
        start: day.time(bid.steps.start),
        end: day.time(bid.steps.end),
        price: bid.price,
        linked_to: bid.parent,
        start_cost: bid.start_cost,
    }
}

fn day_forecast(forecast: &Forecast, forecaster: Forecaster, steps: usize) -> DayForecast {
    let modelled = match forecast.fallback {
        Some(crate::forecast::Fallback::Naive) => Forecaster::Naive.title(),
        Some(crate::forecast::Fallback::Flat) => "None (a flat zero)".into(),
        None => forecaster.title(),
    };
    let source = match forecast.own_steps {
        0 => modelled.to_owned(),
        own if own >= steps => "Your own forecast".to_owned(),
        _ => format!("Your own forecast where it has values, else: {modelled}"),
    };
    let [point, low, high] = {
        let [low, high] = forecast.quantiles([0.05, 0.95]);
        [&forecast.point, &low, &high].map(|prices| prices[..steps].to_vec())
    };
    DayForecast { source, point, low, high }
}
