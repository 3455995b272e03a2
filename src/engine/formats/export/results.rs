//! Offers, schedules and study results as sheets.

use super::headings::Heading;
use super::sheet::{Sheet, Value};
use crate::bidding::Method;
use crate::core::{Named, Series, Window};
use crate::dispatch::Schedule;
use crate::scenario::Scenario;
use crate::study::{Comparison, Run, Summary};
use crate::trading::DayBids;

impl From<Heading> for Value {
    fn from(heading: Heading) -> Self {
        Self::Text(heading.to_string())
    }
}

fn period_header() -> Vec<Value> {
    [Heading::Period, Heading::LocalStart, Heading::UtcStart].map(Value::from).to_vec()
}

fn period_cells(window: &Window, step: usize) -> Vec<Value> {
    let local = format!("{} {}", window.local(step).date(), window.clock(step));
    vec![(step as f64 + 1.0).into(), local.into(), window.time(step).to_string().into()]
}

fn rounded(value: f64, decimals: i32) -> Value {
    let scale = 10f64.powi(decimals);
    Value::Number((value * scale).round() / scale)
}

/// One row an offer.
pub fn offers_sheet(scenario: &Scenario, window: &Window, bids: &DayBids) -> Sheet {
    let price = Heading::Price { currency: scenario.currency.clone() };
    let mut sheet = Sheet::new(
        Heading::Offers,
        period_header()
            .into_iter()
            .chain([Heading::Unit, Heading::Side, price, Heading::Power].map(Value::from))
            .chain((!bids.blocks.is_empty()).then(|| Heading::Block.into())),
    );
    for offer in &bids.offers {
        let cells = [offer.unit.as_str().into(), offer.side.name().into(), offer.price.into(), rounded(offer.power, 6)];
        let block = offer.block.and_then(|block| bids.blocks.get(block)).map_or("", |block| &block.name);
        sheet.push(
            period_cells(window, offer.period)
                .into_iter()
                .chain(cells)
                .chain((!bids.blocks.is_empty()).then(|| block.into())),
        );
    }
    sheet
}

/// One row a step.
pub fn schedule_sheet(
    scenario: &Scenario,
    window: &Window,
    schedule: &Schedule,
    prices: &[f64],
    demand: &[f64],
) -> Sheet {
    let marked = |heading: Heading, series: &Option<Series>| {
        if series.as_ref().is_some_and(Series::is_simulated) {
            Heading::Simulated { heading: heading.to_string() }
        } else {
            heading
        }
    };
    let price = marked(Heading::Price { currency: scenario.currency.clone() }, &scenario.prices);
    let mut columns = vec![(price, prices), (marked(Heading::Demand, &scenario.demand), demand)];
    columns.extend(
        scenario
            .plant
            .units
            .iter()
            .zip(&schedule.heat)
            .map(|(unit, heat)| (Heading::UnitHeat { unit: unit.name.clone() }, &heat[..])),
    );
    if !schedule.dumped.is_empty() {
        columns.push((Heading::Dumped, &schedule.dumped));
    }
    if scenario.plant.storage.is_some() {
        columns.push((Heading::Storage, &schedule.storage));
    }
    let mut sheet = Sheet::new(
        Heading::Schedule,
        period_header().into_iter().chain(columns.iter().map(|(name, _)| name.clone().into())),
    );
    for step in 0..window.steps {
        let values = columns.iter().map(|(_, values)| rounded(values.get(step).copied().unwrap_or(f64::NAN), 6));
        sheet.push(period_cells(window, step).into_iter().chain(values));
    }
    sheet
}

/// The settled schedule; `None` while the day's prices are unknown.
pub fn settled_sheet(scenario: &Scenario, window: &Window, bids: &DayBids) -> Option<Sheet> {
    let settlement = bids.settlement.as_ref()?;
    Some(schedule_sheet(scenario, window, &settlement.schedule, &settlement.prices, &bids.demand))
}

pub fn accuracy_sheet(currency: &str, summary: &Summary) -> Sheet {
    let mut sheet = Sheet::new(
        Heading::Forecasts,
        [Heading::Forecast, Heading::MeanError { currency: currency.into() }, Heading::InsideBand],
    );
    for accuracy in &summary.accuracies {
        let name = accuracy.forecaster.map_or_else(|| Heading::OwnForecast.to_string(), Named::title);
        sheet.push([name.into(), rounded(accuracy.mean_absolute_error, 1), rounded(100.0 * accuracy.coverage, 1)]);
    }
    sheet
}

/// The totals of each method and horizon, then the months, then the days.
pub fn study_sheets(currency: &str, comparison: &Comparison) -> [Sheet; 3] {
    let summary = Summary::of(comparison);
    let money = |name: Heading| format!("{name} ({currency})");
    let header = [
        Heading::Method,
        Heading::Horizon,
        Heading::Cost { currency: currency.into() },
        Heading::Saving { currency: currency.into() },
        Heading::Captured,
        Heading::Offered,
        Heading::Won,
        Heading::Undelivered,
        Heading::Unsold,
        Heading::StoredHeatCharge { currency: currency.into() },
        Heading::OverStanding { currency: currency.into() },
    ];
    let columns = header.len();
    let mut totals = Sheet::new(Heading::Totals, header);
    let over_standing = |cost: f64| rounded(summary.standing_cost().map_or(f64::NAN, |standing| standing - cost), 2);
    let blanks = |count: usize| std::iter::repeat_n(Value::from(f64::NAN), count);
    for (name, cost) in
        [(Heading::NoMarket, summary.no_market_cost), (Heading::PerfectInformation, summary.perfect_information_cost)]
    {
        let cells = [name.into(), f64::NAN.into(), rounded(cost, 2), rounded(summary.no_market_cost - cost, 2)];
        totals.push(cells.into_iter().chain(blanks(columns - 5)).chain([over_standing(cost)]));
    }
    let yardstick = summary.standing.as_ref().filter(|_| !comparison.options.methods.contains(&Method::Standing));
    for total in summary.totals.iter().chain(yardstick) {
        let shares =
            [total.captured_value.unwrap_or(f64::NAN), total.offered_share, total.won_share].map(|share| 100.0 * share);
        let figures = [total.cost, total.saving].into_iter().chain(shares).chain([
            total.undelivered_mwh,
            total.unsold_mwh,
            total.stored_heat_charge,
        ]);
        totals.push(
            [total.method.title().into(), f64::from(total.horizon_days).into()]
                .into_iter()
                .chain(figures.map(|figure| rounded(figure, 2)))
                .chain([over_standing(total.cost)]),
        );
    }
    if summary.is_simulated {
        totals.push([Heading::SimulatedData.into()].into_iter().chain(blanks(columns - 1)));
    }

    let runs = summary
        .totals
        .iter()
        .chain(yardstick)
        .map(|total| money(Heading::Run { method: total.method.title(), days: total.horizon_days as usize }));
    let costs: Vec<String> =
        [money(Heading::NoMarket), money(Heading::PerfectInformation)].into_iter().chain(runs).collect();
    let mut months = Sheet::new(Heading::Months, [Heading::Month.to_string()].into_iter().chain(costs.clone()));
    let mut days = Sheet::new(Heading::Days, [Heading::Day.to_string()].into_iter().chain(costs));
    for period in comparison.periods.iter().filter(|period| period.runs.len() == summary.totals.len()) {
        let Some(benchmarks) = &period.benchmarks else { continue };
        let is_yardstick = |run: &&Run| yardstick.is_some_and(|total| total.horizon_days == run.horizon_days);
        let runs = period.runs.iter().chain(period.standing.iter().filter(is_yardstick));
        let columns: Vec<&Vec<f64>> = [&benchmarks.daily_no_market, &benchmarks.daily_perfect_information]
            .into_iter()
            .chain(runs.map(|run| &run.daily_cost))
            .collect();
        let row = |name: String, span: std::ops::Range<usize>| -> Vec<Value> {
            [name.into()]
                .into_iter()
                .chain(columns.iter().map(|daily| rounded(daily[span.clone()].iter().sum(), 2)))
                .collect()
        };
        months.rows.extend(benchmarks.month_names().zip(benchmarks.months()).map(|(name, span)| row(name, span)));
        days.rows.extend(benchmarks.days.iter().enumerate().map(|(index, day)| row(day.to_string(), index..index + 1)));
    }
    [totals, months, days]
}
