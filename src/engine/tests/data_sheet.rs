//! A plant that is entered from its raw figures, and what follows from them.

use jiff::civil::date;
use serde_json::{Value, json};

use crate::formats::link::{View, decode, encode};
use crate::plant::{HeatCost, Rating};
use crate::scenario::WhatIf;
use crate::*;

fn hourly(values: &[f64]) -> Value {
    json!({"start": "2025-12-31T23:00:00Z", "step_minutes": 60, "values": values})
}

fn halves(first: f64, second: f64) -> Value {
    hourly(&[[first; 12], [second; 12]].concat())
}

/// Every form of every field, on New Year's Day 2026, a Thursday.
fn sheet() -> Value {
    let mut units = json!([
        {"name": "Pump", "kind": "electric", "heat_cost": {"upkeep": 10}, "max_heat": 16, "min_heat": 4,
         "cop": {"at_zero": 2.5, "per_degree": 0.1, "min": 2, "max": 4},
         "available": {"at_zero": 8, "per_degree": 0.5, "min": 0, "max": 16},
         "tariff": {"rate": 100, "periods": [{"rate": 400, "hours": {"from": 17, "to": 21}, "weekdays": {"from": 1, "to": 5}}]},
         "reserves": {"mfrr_mw": 6}},
        {"name": "Straw", "kind": "boiler", "heat_cost": {"fuel": "Straw", "efficiency": 0.9, "upkeep": 30}, "max_heat": 12,
         "min_heat": 4, "start_cost": 8000, "min_up_hours": 4, "min_down_hours": 6, "state": {"on": true, "hours": 200}},
        {"name": "Engine", "kind": "chp", "heat_cost": {"fuel": "Gas", "efficiency": 0.5, "tax": 20}, "max_heat": 2.8,
         "max_power": 2, "min_power": 1, "tariff": halves(14.0, 28.0)},
        {"name": "Factory", "kind": "waste_heat", "heat_cost": 900, "max_heat": 2, "available": halves(1.0, 3.0)},
        {"name": "Kettle", "kind": "electric", "heat_cost": 5, "max_heat": 1, "cop": halves(1.0, 0.5), "tariff": 50},
    ]);
    for unit in units.as_array_mut().unwrap() {
        (unit["to_network"], unit["to_storage"]) = (true.into(), true.into());
    }
    let fuels = json!([
        {"name": "Straw", "price": 725, "unit": "tonne", "heating_value": {"value": 14.5, "unit": "gj"}},
        {"name": "Gas", "price": halves(3.0, 4.0), "unit": "nm3", "heating_value": {"value": 10, "unit": "kwh"},
         "tax": 1, "co2_kg_per_gj": 50},
    ]);
    let tank = json!({"volume_m3": 12000, "delta_kelvin": 40, "initial_share": 0.5});
    json!({
        "version": 1, "currency": "DKK", "time_zone": "Europe/Copenhagen",
        "plant": {"units": units, "fuels": fuels, "co2_price": 500, "reserve_limit_mw": 14,
                  "storage": {"min": 0, "max_flow": 60, "tank": tank}},
        "prices": halves(300.0, 900.0), "demand": halves(10.0, 10.0), "series": {"temperature": halves(-10.0, 5.0)},
    })
}

fn read(sheet: &Value) -> Scenario {
    Scenario::from_json(&sheet.to_string()).unwrap()
}

fn rating(scenario: &Scenario, hour: usize, unit: usize) -> Rating {
    let case = scenario.case().unwrap();
    let data = case.data.in_hindsight();
    *data.actual_conditions(&case.plant, &data.days(date(2026, 1, 1), 1).unwrap()).unwrap().at(hour, unit)
}

#[track_caller]
fn assert_near(value: f64, expected: f64) {
    assert!((value - expected).abs() <= 1e-6 * expected.abs(), "{value} is not {expected}");
}

#[test]
fn costs_follow_from_fuels_taxes_and_tariffs() {
    let scenario = read(&sheet());
    // Straw: 50 a GJ is 180 a MWh, over 0.9, and upkeep.
    assert_near(rating(&scenario, 0, 1).heat_cost, 200.0 + 30.0);
    // Gas: 100 Nm³ a MWh and 0.18 tonnes of CO2, over 0.5; the tax on heat; a tariff on 1 / 1.4 MWh of power.
    assert_near(rating(&scenario, 0, 2).heat_cost, (300.0 + 100.0 + 90.0) / 0.5 + 20.0 + 10.0);
    assert_near(rating(&scenario, 12, 2).heat_cost, (400.0 + 100.0 + 90.0) / 0.5 + 20.0 + 20.0);
    let parts = scenario.plant.cost_parts(&scenario.plant.units[2]);
    assert_eq!([parts.fuel, parts.co2, parts.taxes].map(f64::round), [700.0, 180.0, 220.0]);
    assert_near(rating(&scenario, 16, 0).net_heat_cost(800.0), 10.0 + 900.0 / 3.0);
    assert_near(rating(&scenario, 17, 0).break_even_price(230.0).unwrap(), 220.0 * 3.0 - 400.0);
    assert_near(rating(&scenario, 12, 4).net_heat_cost(100.0), 5.0 + 150.0 / 0.5);
}

#[test]
fn a_tariff_goes_by_the_plants_clock() {
    let finnish = Scenario { time_zone: "Europe/Helsinki".into(), ..read(&sheet()) };
    assert_eq!([15, 16, 19, 20].map(|hour| rating(&finnish, hour, 0).heat_cost > 100.0), [false, true, true, false]);
}

#[test]
fn the_cold_stops_a_heat_pump_and_waste_heat_is_taken_at_any_cost() {
    let scenario = read(&sheet());
    assert!(rating(&scenario, 0, 0).is_out && rating(&scenario, 12, 0).capacity == 10.5);
    let schedule = dispatch(&scenario, &DispatchOptions::default()).unwrap().schedule;
    assert_eq!((&schedule.heat[0][..12], &schedule.heat[3][11..13]), (&[0.0; 12][..], &[1.0, 2.0][..]));
    let storage = scenario.plant.derived().storage.unwrap();
    assert_eq!((storage.max, storage.initial, schedule.storage[23]), (558.0, 279.0, 279.0));
}

#[test]
fn the_raw_figures_are_what_files_links_and_workers_get() {
    let scenario = read(&sheet());
    let file: Value = serde_json::from_str(&scenario.to_json()).unwrap();
    assert!(file["plant"]["storage"].get("max").is_none() && file["plant"]["units"][2].get("heat_to_power").is_none());
    assert_eq!(read(&file), scenario);
    assert_eq!(serde_json::from_value::<Scenario>(serde_json::to_value(&scenario).unwrap()).unwrap(), scenario);
    assert_eq!(decode(&encode(&scenario, &View::default()).unwrap()).unwrap().0, scenario);
    let bare = scenario.without_own_data();
    assert!(!bare.has_own_data() && bare.validate().is_ok());
    assert_eq!(bare.plant.derived().units[2].heat_cost, HeatCost::Fixed(1100.0));
}

#[test]
fn another_currency_and_a_what_if_reach_the_raw_figures() {
    let (scenario, options) = (read(&sheet()), DispatchOptions::default());
    let mut converted = scenario.clone();
    converted.convert("EUR", 0.134);
    for (hour, unit) in [(0, 1), (12, 2), (16, 0), (17, 0), (0, 4)] {
        assert_near(rating(&converted, hour, unit).heat_cost, 0.134 * rating(&scenario, hour, unit).heat_cost);
    }
    assert_near(dispatch(&converted, &options).unwrap().cost, 0.134 * dispatch(&scenario, &options).unwrap().cost);

    let mut imagined = scenario.clone();
    imagined.settings.what_if = Some(WhatIf { boiler_cost: 2.0, storage_size: 0.5, price_level: 1.0 });
    assert_near(rating(&imagined, 0, 1).heat_cost, 460.0);
    assert_eq!(rating(&imagined, 0, 2), rating(&scenario, 0, 2));
    assert_eq!(imagined.as_imagined().plant.storage.unwrap().max, 279.0);
}

#[test]
fn a_chp_units_figures_that_disagree_are_noted() {
    let mut sheet = sheet();
    assert_eq!(read(&sheet).plant.notes(), []);
    sheet["plant"]["units"][2]["heat_to_power"] = 1.18.into();
    let notes = bid(&read(&sheet), &BidOptions::new(date(2026, 1, 1))).unwrap().notes;
    assert!(
        notes.iter().any(|note| note.contains("of 1.40, not 1.18") && note.contains("2.36 MW of heat")),
        "{notes:?}"
    );
}

#[test]
fn a_missing_temperature_is_named_and_a_short_gap_is_filled() {
    let (mut sheet, options) = (sheet(), DispatchOptions::default());
    sheet["series"]["temperature"]["values"][15] = Value::Null;
    assert_eq!(rating(&read(&sheet), 15, 0).capacity, 10.5);
    sheet["series"]["temperature"] = hourly(&[0.0; 20]);
    let error = dispatch(&read(&sheet), &options).unwrap_err().to_string();
    assert!(error.contains("no outdoor temperature for 1 Jan 2026 20:00"), "{error}");
    sheet["series"] = json!({});
    assert!(dispatch(&read(&sheet), &options).unwrap_err().to_string().contains("no data for the outdoor temperature"));
}

#[test]
fn each_mistake_is_reported_at_its_field() {
    let later = json!({"start": "2027-01-01T00:00:00Z", "step_minutes": 60, "values": [1]});
    for (parent, name, value, place, words) in [
        ("/units/0", "min_heat", json!(17), "Pump › Minimum heat", "above the maximum heat"),
        ("/units/0", "available", json!(3), "Pump › Available heat", "could never run"),
        ("/units/0", "cop", json!({"rate": 3}), "Pump › Heat per power (COP)", "or a line"),
        ("/units/0/cop", "min", json!(5), "Pump › Heat per power (COP) › Never below", "highest value"),
        ("/units/0/tariff/periods/0", "months", json!([1, 2, 3]), "Pump › Tariff › Period 1 › Months", "two whole"),
        ("/units/0/tariff/periods/0", "months", json!([1, 3]), "Pump › Tariff › Period 1 › Months", "two whole"),
        ("/units/0/tariff/periods/0/hours", "to", json!(17), "Pump › Tariff › Period 1 › Hours", "two different"),
        ("/units/0/heat_cost", "efficiency", json!(3), "Pump › Heat cost › Efficiency", "needs a fuel"),
        ("/units/1", "tariff", json!(3), "Straw › Tariff", "no such figure"),
        ("/units/1/heat_cost", "efficiency", json!(96), "Straw › Heat cost › Efficiency", "5% to 200%"),
        ("/units/1/heat_cost", "fuel", json!("Hay"), "Straw › Heat cost › Fuel", "no fuel called \"Hay\""),
        ("/units/2", "min_heat", json!(1), "Engine › Minimum heat", "no such figure"),
        ("/units/3", "start_cost", json!(1), "Factory › Cost of a start", "no such figure"),
        ("/fuels/0", "heating_value", Value::Null, "Straw › Heating value", "in one tonne"),
        ("/fuels/1/heating_value", "value", json!(39.6), "Gas › Heating value", "1 to 35 kWh in a Nm³"),
        ("/fuels/1", "unit", json!("m3"), "Gas › Bought by the", "nm3"),
        ("", "co2_price", later, "Engine › Heat cost › Fuel", "no time in common"),
        ("/storage", "max", json!(500), "Storage › Highest level", "Follows from"),
        ("/storage/tank", "initial_share", json!(50), "Storage › Tank › Full at the start", "share from 0 to 1"),
    ] {
        let (scenario, mut sheet) = (read(&sheet()), sheet());
        sheet["plant"].pointer_mut(parent).unwrap()[name] = value;
        let Err(Error::Invalid(fields)) = Scenario::from_json(&sheet.to_string()) else { panic!("{place} passes") };
        assert_eq!(scenario.field_place(&fields[0].field), place);
        assert!(fields[0].message.contains(words), "{fields:?}");
    }
}
