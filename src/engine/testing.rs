//! Random plants and data for the property tests.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::plant::{Kind, Plant, Storage, Unit};
use crate::scenario::{Scenario, Settings};
use crate::series::{Series, timestamp};

/// Seeded. `HURB_TEST_EFFORT=100` tries a hundred times as many cases.
pub fn config(cases: u32) -> Config {
    let effort = std::env::var("HURB_TEST_EFFORT").ok().and_then(|text| text.parse().ok()).unwrap_or(1);
    Config { cases: cases * effort, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Config::default() }
}

/// Half are round numbers, which make the ties and exact fits that break solvers.
pub fn amount(least: f64, most: f64) -> impl Strategy<Value = f64> + Clone {
    (least..most, any::<bool>()).prop_map(move |(value, round)| match round {
        true => value.round().clamp(least, most),
        false => (value * 1000.0).round() / 1000.0,
    })
}

fn wired(unit: impl Strategy<Value = Unit>) -> impl Strategy<Value = Unit> {
    (unit, 0..3).prop_map(|(unit, wiring)| Unit { to_network: wiring != 0, to_storage: wiring != 1, ..unit })
}

fn engine() -> impl Strategy<Value = Unit> {
    let ratio = prop_oneof![Just(1.0), 0.8..1.6];
    let least_share = prop_oneof![Just(1.0), Just(0.5), Just(0.0), 0.2..1.0];
    wired((amount(100.0, 900.0), amount(1.0, 4.0), ratio, least_share).prop_map(|(cost, power, ratio, share)| {
        let mut unit = Unit::engine("", cost, power, ratio);
        if let Kind::Chp(chp) = &mut unit.kind {
            chp.min_power *= share;
        }
        unit
    }))
}

fn boiler() -> impl Strategy<Value = Unit> {
    let cost = prop_oneof![Just(400.0), amount(100.0, 600.0)];
    wired((cost, amount(0.5, 8.0)).prop_map(|(cost, heat)| Unit::boiler("", cost, heat)))
}

fn storage() -> impl Strategy<Value = Storage> {
    let filled = prop_oneof![Just(0.0), Just(1.0), 0.0..1.0];
    (amount(0.0, 3.0), amount(0.0, 25.0), amount(0.5, 15.0), filled).prop_map(|(min, room, max_flow, filled)| Storage {
        min,
        max: min + room,
        initial: min + filled * room,
        max_flow,
        loss_per_hour: 0.0,
    })
}

/// Any wiring, with or without twins, boilers and a storage. It may be unable to meet the demand.
pub fn plant() -> impl Strategy<Value = Plant> {
    let parts = (prop::collection::vec(engine(), 1..4), any::<bool>(), prop::collection::vec(boiler(), 0..4));
    (parts, prop::option::weighted(0.85, storage())).prop_map(|((mut units, twin, boilers), storage)| {
        if twin {
            units.push(units[0].clone());
        }
        units.extend(boilers);
        for (index, unit) in units.iter_mut().enumerate() {
            unit.name = format!("Unit {index}");
            unit.to_network |= storage.is_none();
        }
        Plant { units, storage }
    })
}

pub const PEAK_DEMAND: f64 = 8.0;

/// A plant whose boilers can meet any demand alone.
pub fn backed_plant() -> impl Strategy<Value = Plant> {
    (plant(), amount(300.0, 700.0), any::<bool>()).prop_map(|(mut plant, cost, to_storage)| {
        plant.units.push(Unit { to_storage, ..Unit::boiler("Peak", cost, PEAK_DEMAND) });
        plant
    })
}

pub fn demand(steps: usize) -> impl Strategy<Value = Vec<f64>> {
    (prop::collection::vec(amount(0.0, PEAK_DEMAND), steps), prop_oneof![Just(1.0), Just(0.25)])
        .prop_map(|(values, scale)| values.into_iter().map(|value| value * scale).collect())
}

pub fn prices(steps: usize) -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(prop_oneof![1 => Just(300.0), 4 => amount(-200.0, 1200.0)], steps)
}

/// Hourly data from midnight on 1 January 2024, in UTC.
pub fn scenario(plant: Plant, demand: Vec<f64>, prices: Vec<f64>) -> Scenario {
    let series = |values| Some(Series::new(timestamp(1_704_067_200), 60, values));
    Scenario {
        plant,
        time_zone: "UTC".into(),
        settings: Settings::default(),
        prices: series(prices),
        demand: series(demand),
        ..crate::examples::paper()
    }
}
