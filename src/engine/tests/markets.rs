//! Random plants in random markets: any currency, zone and step, on plain days and on both clock changes.

use jiff::civil::{Date, date};
use proptest::prelude::*;
use proptest::sample::select;

use crate::core::{Series, add_days};
use crate::market::{LinkLimits, OrderSettings};
use crate::plant::Plant;
use crate::{Forecaster, Scenario, testing};

/// A scenario with four days of data, and the third of them.
#[derive(Clone, Debug)]
pub struct Market {
    pub scenario: Scenario,
    pub day: Date,
}

pub fn ids(euro_rate: Option<f64>) -> OrderSettings {
    OrderSettings {
        auction_id: "NOR_QH_DA_1-{auction_day}".into(),
        contract_id: "NOR_QH_DA_1-{day}-{period}_{product}".into(),
        portfolio: "Ours".into(),
        area_code: "DK1".into(),
        comment: String::new(),
        euro_rate,
    }
}

pub fn central_european_midnight(day: Date) -> jiff::Timestamp {
    day.in_tz("Europe/Berlin").unwrap().timestamp()
}

pub fn market(plant: impl Strategy<Value = Plant>) -> impl Strategy<Value = Market> {
    let currency = select(vec![
        ("DKK", None),
        ("EUR", None),
        ("SEK", None),
        ("NOK", None),
        ("DKK", Some(7.46)),
        ("GBP", Some(0.85)),
    ]);
    let zone = select(vec!["Europe/Copenhagen", "Europe/Helsinki", "Europe/London", "UTC"]);
    let day = select(vec![date(2024, 1, 3), date(2024, 3, 31), date(2024, 10, 27)]);
    let limits = select(vec![LinkLimits::Family, LinkLimits::Portfolio]);
    let data = (testing::demand(96), testing::prices(96), testing::prices(4 * 96));
    (plant, currency, zone, select(vec![60, 60, 30, 15]), day, limits, data).prop_map(
        |(plant, (currency, euro_rate), zone, step_minutes, day, limits, (demand, hourly, noise))| {
            let mut scenario = testing::scenario(plant, demand, Vec::new());
            let per_hour = 60 / step_minutes as usize;
            let price = |step: usize| (100.0 * (hourly[step / per_hour] + 0.1 * noise[step])).round() / 100.0;
            let prices: Vec<f64> = (0..96 * per_hour).map(price).collect();
            scenario.prices = Some(Series::new(jiff::Timestamp::UNIX_EPOCH, step_minutes, prices));
            for series in scenario.series_mut() {
                series.start = central_european_midnight(add_days(day, -2));
            }
            (scenario.currency, scenario.time_zone) = (currency.into(), zone.into());
            let settings = &mut scenario.settings;
            (settings.order, settings.linked_block_limits) = (Some(ids(euro_rate)), Some(limits));
            (settings.forecaster, settings.horizon_days) = (Some(Forecaster::Naive), Some(1));
            Market { scenario, day }
        },
    )
}
