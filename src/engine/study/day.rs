//! One delivery day in full: its forecast, offers, rounds and settlement.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::explain::explain_round;
use super::settlement::{settle, wins};
use super::variant::Variant;
use crate::bidding::{Bid, Bidder, Horizon, Method};
use crate::case::Case;
use crate::dispatch::{Dispatcher, Failure, Schedule};
use crate::error::Error;
use crate::forecast::{Forecast, Forecaster, Forecasts};
use crate::named::Named;
use crate::scenario::{MAX_HORIZON_DAYS, Scenario};
use crate::series::Window;
use crate::text;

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
    pub start_level: f64,
    pub end_level: f64,
}

impl BidOptions {
    pub fn new(day: Date) -> Self {
        Self { day, horizon_days: None, method: None, forecaster: None, in_study: None }
    }
}

/// Whether power is sold or bought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Side {
    Sell,
}

crate::named!(Side { Sell => ("sell", "Sell") });

/// Power offered for one period. A unit's offers in a period add up.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Offer {
    pub unit: String,
    pub start: Timestamp,
    /// Money per MWh.
    pub price: f64,
    /// MW, positive.
    pub power: f64,
    pub side: Side,
    /// The period's place in the day, from 0.
    pub period: usize,
    /// The place in [`DayBids::rounds`] of the round that made the offer.
    pub round: usize,
    /// `None` while the day's prices are unknown.
    pub won: Option<bool>,
}

/// One solve on the way to the offers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    pub title: String,
    pub explanation: String,
    /// The delivery day's part of the round's schedule.
    pub schedule: Schedule,
}

/// The delivery day's forecast, with its 90% band.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DayForecast {
    pub source: String,
    pub point: Vec<f64>,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
}

/// The delivery day at its real prices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settlement {
    pub prices: Vec<f64>,
    pub schedule: Schedule,
    /// The day's heat costs, less sales, plus imbalance.
    pub cost: f64,
    pub revenue: f64,
    pub sold_mwh: f64,
    /// Won, but more than the plant could take.
    pub undelivered_mwh: f64,
    /// Made to meet the demand, though not won.
    pub unsold_mwh: f64,
    /// The day's cost had nothing been offered.
    pub cost_without_bids: f64,
    /// How much less the whole horizon costs than without bids. This counts the heat left in the storage.
    pub gain: f64,
}

/// The result of [`bid`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DayBids {
    pub day: Date,
    pub start: Timestamp,
    pub step_minutes: u32,
    pub method: Method,
    /// The days planned: fewer than asked for where the data ends.
    pub horizon_days: u32,
    /// The storage level at the start of the day, in MWh.
    pub start_level: f64,
    /// By period, then unit, then price.
    pub offers: Vec<Offer>,
    pub demand: Vec<f64>,
    pub forecast: DayForecast,
    pub rounds: Vec<Round>,
    /// `None` while the day's prices are unknown.
    pub settlement: Option<Settlement>,
    /// The share by which a round's schedule may miss the best; `None` when all are proven optimal.
    pub gap: Option<f64>,
    /// What the user should know before sending the offers.
    pub notes: Vec<String>,
}

impl DayBids {
    /// The day's periods.
    #[doc(hidden)]
    pub fn window(&self, scenario: &Scenario) -> Result<Window, Error> {
        let zone = crate::series::find_zone(&scenario.time_zone).map_err(Error::Request)?;
        Ok(Window { start: self.start.as_second(), step_minutes: self.step_minutes, steps: self.demand.len(), zone })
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
    let (horizon_days, window, demand) = longest_horizon(&case, options.day, wanted_days, forecaster)?;
    let forecast = Forecasts::new(forecaster).issue(&case, options.day, &window)?;
    let initial = case.plant().storage.map_or(0.0, |storage| storage.initial);
    let (start_level, end_level) =
        options.in_study.as_ref().map_or((initial, initial), |study| (study.start_level, study.end_level));
    let horizon =
        Horizon { case: &case, demand: &demand, forecast: &forecast, day_steps: day.steps, start_level, end_level };

    let mut dispatcher = Dispatcher::new(settings.solver.unwrap_or_default());
    let mut bidder = Bidder::new(&horizon, &mut dispatcher);
    // Three settlements follow the method's own solves.
    let mut on_round = |rounds: usize| on_progress((rounds as f64 / f64::from(method.effort() + 2)).min(0.9));
    bidder.on_round = Some(&mut on_round);
    method.bid(&mut bidder).map_err(|failure| failure.explain(&window))?;
    let Bidder { mut bids, rounds, .. } = bidder;
    bids.sort_by(|one, other| {
        (one.step, one.unit).cmp(&(other.step, other.unit)).then(one.price.total_cmp(&other.price))
    });
    let prices = case.prices(&day).ok();
    let (settlement, risks) =
        assess(&horizon, &bids, prices.as_deref(), &mut dispatcher).map_err(|failure| failure.explain(&window))?;

    let mut notes = forecast.notes(options.day);
    notes.extend(risks);
    notes.extend(settings.what_if.and_then(|what_if| what_if.note()));
    let is_estimated = |window: &Window| {
        case.scenario
            .demand
            .as_ref()
            .is_some_and(|demand| demand.is_estimated(window.start..window.second(window.steps)))
    };
    if is_estimated(&window) {
        let part = if is_estimated(&day) { "this day" } else { "the days after this one" };
        notes.push(format!("Demand for {part} is an estimate, in whole or in part."));
    }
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
    if let Some(gap) = dispatcher.gap {
        notes.push(format!(
            "microlp reached its work limit: a schedule may be up to {} off the best.",
            text::percent(gap)
        ));
    }
    Ok(DayBids {
        day: options.day,
        start: day.time(0),
        step_minutes: day.step_minutes,
        method,
        horizon_days,
        start_level,
        offers: bids.iter().map(|bid| offer(&case, &day, bid, prices.as_deref())).collect(),
        demand: demand[..day.steps].to_vec(),
        forecast: day_forecast(&forecast, forecaster.unwrap_or_default(), day.steps),
        rounds: (0..rounds.len()).map(|round| explain_round(&horizon, &rounds, round, &bids)).collect(),
        settlement,
        gap: dispatcher.gap,
        notes,
    })
}

/// As many of the wanted days as the data covers, with their demand.
fn longest_horizon(
    case: &Case,
    day: Date,
    wanted: u32,
    forecaster: Option<Forecaster>,
) -> Result<(u32, Window, Vec<f64>), Error> {
    let mut days = wanted;
    loop {
        let window = case.days(day, days as usize)?;
        let lacks_prices = forecaster == Some(Forecaster::Perfect) && case.prices(&window).is_err();
        match case.demand(&window) {
            demand if days == 1 => return Ok((days, window, demand?)),
            Ok(demand) if !lacks_prices => return Ok((days, window, demand)),
            _ => days -= 1,
        }
    }
}

/// Settles the bids where prices are known, and warns of the imbalance if all win or all lose.
fn assess(
    horizon: &Horizon,
    bids: &[Bid],
    prices: Option<&[f64]>,
    dispatcher: &mut Dispatcher,
) -> Result<(Option<Settlement>, Vec<String>), Failure> {
    let assumed = prices.unwrap_or(&horizon.forecast.point[..horizon.day_steps]);
    let without = settle(horizon, &[], assumed, dispatcher)?;
    let certain: Vec<Bid> = bids.iter().map(|&bid| Bid { price: f64::NEG_INFINITY, ..bid }).collect();
    let all_won = settle(horizon, &certain, assumed, dispatcher)?;
    let mut risks = Vec::new();
    if without.unsold > 0.0 {
        risks.push(format!(
            "The plant cannot do without its CHP units: if no offer wins, {:.1} MWh of power is made unsold, as imbalance.",
            without.unsold
        ));
    }
    if all_won.undelivered > 0.0 {
        risks.push(format!(
            "If every offer wins, the plant cannot take the heat of {:.1} MWh of that power.",
            all_won.undelivered
        ));
    }
    let Some(prices) = prices else { return Ok((None, risks)) };
    let settled = settle(horizon, bids, prices, dispatcher)?;
    let sold: f64 = bids.iter().filter(|bid| wins(bid, prices)).map(|bid| bid.power).sum();
    let settlement = Settlement {
        prices: prices.to_vec(),
        schedule: Schedule::of(&settled.plan, horizon.day_steps),
        cost: settled.cost,
        revenue: settled.revenue,
        sold_mwh: sold * f64::from(horizon.case.step_minutes) / 60.0 + 0.0,
        undelivered_mwh: settled.undelivered,
        unsold_mwh: settled.unsold,
        cost_without_bids: without.cost,
        gain: without.cost + without.later_cost - settled.cost - settled.later_cost,
    };
    Ok((Some(settlement), risks))
}

fn offer(case: &Case, day: &Window, bid: &Bid, prices: Option<&[f64]>) -> Offer {
    Offer {
        unit: case.plant().units[bid.unit].name.clone(),
        start: day.time(bid.step),
        price: bid.price,
        power: (bid.power * 1e10).round() / 1e10,
        side: Side::Sell,
        period: bid.step,
        round: bid.round,
        won: prices.map(|prices| wins(bid, prices)),
    }
}

fn day_forecast(forecast: &Forecast, forecaster: Forecaster, steps: usize) -> DayForecast {
    let modelled = match forecast.fallback {
        Some(crate::forecast::Fallback::Naive) => Forecaster::Naive.title(),
        Some(crate::forecast::Fallback::Flat) => "None (a flat zero)",
        None => forecaster.title(),
    };
    let source = match forecast.own_steps {
        0 => modelled.to_owned(),
        own if own >= steps => "Your own forecast".to_owned(),
        _ => format!("Your own forecast where it has values, else: {modelled}"),
    };
    let first_day = |prices: Vec<f64>| prices[..steps].to_vec();
    DayForecast {
        source,
        point: first_day(forecast.point.clone()),
        low: first_day(forecast.quantile(0.05)),
        high: first_day(forecast.quantile(0.95)),
    }
}
