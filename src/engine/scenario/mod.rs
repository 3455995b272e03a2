//! A plant with its data and settings: what is saved, shared and solved.

pub mod examples;
mod what_if;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

pub use self::what_if::WhatIf;
use crate::bidding::Method;
use crate::core::{DecimalMark, Error, Findings, Series, YEARS, add_days, day_start, find_zone};
use crate::dispatch::Solver;
use crate::forecast::Forecaster;
use crate::market::OrderSettings;
use crate::plant::{MAX_MONEY, MAX_SIZE, Plant, Unit};
use crate::study::CompareOptions;

pub const MAX_HORIZON_DAYS: u32 = 15;
/// The day-ahead market's price limits, in EUR/MWh.
pub const EURO_LIMITS: (f64, f64) = (-600.0, 4000.0);
/// The central rate of the krone's peg.
const DKK_PER_EURO: f64 = 7.46038;

/// A plant with its prices, demand and settings. Make one with [`Scenario::from_json`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scenario {
    pub name: String,
    /// A code such as `DKK`.
    pub currency: String,
    /// The IANA zone of the market's delivery day.
    pub time_zone: String,
    #[doc(hidden)]
    pub plant: Plant,
    #[doc(hidden)]
    #[serde(default)]
    pub settings: Settings,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub prices: Option<Series>,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub demand: Option<Series>,
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub forecast: Option<Series>,
}

/// Choices that a scenario remembers. Whatever is left out has a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// The delivery day that the page shows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub day: Option<Date>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub horizon_days: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// Naming one sets the scenario's own forecast aside.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecaster: Option<Forecaster>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solver: Option<Solver>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub imbalance_premium: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_floor: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_cap: Option<f64>,
    /// Whether units with start costs or minimum times offer blocks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub block_orders: Option<bool>,
    /// The share of the solar forecast that bids count on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solar_share: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub what_if: Option<WhatIf>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<OrderSettings>,
    /// For exported CSV and copied cells.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal_mark: Option<DecimalMark>,
    /// The comparison that the page shows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub compare: Option<CompareOptions>,
}

impl Settings {
    pub fn block_orders(&self) -> bool {
        self.block_orders.unwrap_or(true)
    }

    pub fn solar_share(&self) -> f64 {
        self.solar_share.unwrap_or(0.7)
    }

    pub fn horizon_days(&self) -> u32 {
        self.horizon_days.unwrap_or(3)
    }
}

impl Scenario {
    /// The paper's plant on the built-in year, 2019.
    pub fn example() -> Self {
        examples::paper()
    }

    /// Checks every field, and reports all that are invalid.
    pub fn validate(&self) -> Result<(), Error> {
        let mut findings = Findings::default();
        self.gather_findings(&mut findings);
        findings.finish()
    }

    pub(crate) fn gather_findings(&self, findings: &mut Findings) {
        findings.require(self.name.chars().count() <= 200, "name", "Use at most 200 characters.");
        let is_code = self.currency.len() == 3 && self.currency.bytes().all(|letter| letter.is_ascii_uppercase());
        findings.require(is_code, "currency", "Use a code of three capitals, such as DKK or EUR.");
        if let Err(message) = find_zone(&self.time_zone) {
            findings.add("time_zone", message);
        }
        self.plant.validate(findings);
        for (name, series, least, most) in [
            ("prices", &self.prices, -MAX_MONEY, MAX_MONEY),
            ("demand", &self.demand, 0.0, MAX_SIZE),
            ("forecast", &self.forecast, -MAX_MONEY, MAX_MONEY),
        ] {
            if let Some(series) = series {
                series.validate(name, least, most, findings);
            }
        }
        self.validate_settings(findings);
    }

    fn validate_settings(&self, findings: &mut Findings) {
        let settings = &self.settings;
        findings.range("settings.horizon_days", settings.horizon_days().into(), 1.0, MAX_HORIZON_DAYS.into());
        findings.range("settings.imbalance_premium", self.imbalance_premium(), 0.0, MAX_MONEY);
        if settings.day.is_some_and(|day| !YEARS.contains(&day.year())) {
            findings.add("settings.day", format!("Must lie between the years {} and {}.", YEARS.start(), YEARS.end()));
        }
        findings.require(
            (0.0..=1.0).contains(&settings.solar_share()),
            "settings.solar_share",
            "Must be a share from 0 to 1, which is 100%.",
        );
        settings.what_if.unwrap_or_default().validate(findings);
        if let Some(rate) = settings.order.as_ref().and_then(|order| order.euro_rate) {
            findings.range("settings.order.euro_rate", rate, 0.001, 100_000.0);
        }
        let (floor, cap) = self.price_limits();
        findings.range("settings.price_floor", floor.unwrap_or(0.0), -MAX_MONEY, MAX_MONEY);
        findings.range("settings.price_cap", cap.unwrap_or(0.0), -MAX_MONEY, MAX_MONEY);
        if floor.zip(cap).is_some_and(|(floor, cap)| floor + 1.0 > cap) {
            findings.add("settings.price_cap", "Must be at least 1 above the lowest price.");
        }
    }

    /// Every series, in a fixed order.
    pub(crate) fn series_mut(&mut self) -> impl Iterator<Item = &mut Series> {
        let own = [&mut self.prices, &mut self.demand, &mut self.forecast].into_iter().flatten();
        own.chain(self.plant.units.iter_mut().flat_map(Unit::series_mut))
    }

    /// Multiplies every amount of money, for a change of currency.
    #[doc(hidden)]
    pub fn convert(&mut self, currency: &str, rate: f64) {
        let converted = |amount: f64| (amount * rate * 1e4).round() / 1e4 + 0.0;
        self.currency = currency.into();
        for unit in &mut self.plant.units {
            unit.heat_cost = unit.heat_cost.map(converted);
            unit.chp_mut().into_iter().for_each(|chp| chp.start_cost = converted(chp.start_cost));
        }
        self.plant.dump.iter_mut().for_each(|dump| dump.cost = converted(dump.cost));
        for series in [&mut self.prices, &mut self.forecast].into_iter().flatten() {
            *series = series.map(converted);
        }
        let settings = &mut self.settings;
        let euro_rate = settings.order.as_mut().and_then(|order| order.euro_rate.as_mut());
        let amounts =
            [&mut settings.imbalance_premium, &mut settings.price_floor, &mut settings.price_cap].into_iter().flatten();
        amounts.chain(euro_rate).for_each(|amount| *amount = converted(*amount));
    }

    /// Whether the demand stops before `day` is over, so that an estimate could carry it on.
    #[doc(hidden)]
    pub fn lacks_later_demand(&self, day: Date) -> bool {
        let ends_before = |(demand, zone): (&Series, _)| demand.span().end < day_start(add_days(day, 1), &zone);
        self.demand.as_ref().zip(find_zone(&self.time_zone).ok()).is_some_and(ends_before)
    }

    /// What an undelivered MWh costs on top of its price.
    #[doc(hidden)]
    pub fn imbalance_premium(&self) -> f64 {
        let strong = matches!(self.currency.as_str(), "EUR" | "GBP" | "CHF" | "USD");
        self.settings.imbalance_premium.unwrap_or(if strong { 40.0 } else { 300.0 })
    }

    /// The lowest and highest price that the market takes. Unless set, they are known only for
    /// the euro and the krone that is pegged to it.
    #[doc(hidden)]
    pub fn price_limits(&self) -> (Option<f64>, Option<f64>) {
        let rate = match self.currency.as_str() {
            "EUR" => Some(1.0),
            "DKK" => Some(DKK_PER_EURO),
            _ => None,
        };
        let converted = |limit: f64| rate.map(|rate| (limit * rate).trunc());
        (self.settings.price_floor.or(converted(EURO_LIMITS.0)), self.settings.price_cap.or(converted(EURO_LIMITS.1)))
    }
}
