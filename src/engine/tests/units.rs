//! Bids for heat pumps, slow boilers and waste heat, on days that can be worked out by hand.

use jiff::civil::date;

use crate::core::Series;
use crate::data::FurtherSeries;
use crate::plant::{Figure, Kind, Plant, Storage, TemperatureLine, Unit, UnitState};
use crate::scenario::compare_with_ledgers;
use crate::scenario::examples::{self, Starter};
use crate::study::Summary;
use crate::*;

/// A demand of 4 MW at one known price.
pub fn steady(units: Vec<Unit>, days: usize, price: f64) -> Scenario {
    let mut scenario =
        testing::scenario(Plant { units, ..Plant::default() }, vec![4.0; 24 * days], vec![price; 24 * days]);
    scenario.settings.forecaster = Some(Forecaster::Perfect);
    scenario
}

pub fn first_day(scenario: &Scenario, method: Method) -> DayBids {
    bid(scenario, &BidOptions { method: Some(method), ..BidOptions::new(date(2024, 1, 1)) }).unwrap()
}

/// Each offer's price and power.
pub fn offers_in(bids: &DayBids, period: usize) -> Vec<(f64, f64)> {
    bids.offers.iter().filter(|offer| offer.period == period).map(|offer| (offer.price, offer.power)).collect()
}

fn gas() -> Unit {
    Unit::boiler("Gas", 400.0, 9.0)
}

#[test]
fn each_period_is_bid_at_its_own_cop_less_the_tariff() {
    let cop = Figure::Line(TemperatureLine { at_zero: 2.0, per_degree: 0.1, min: 1.0, max: 4.0 });
    let pump = Unit {
        kind: Kind::Electric { cop },
        tariff: Some(Figure::Fixed(50.0)),
        ..Unit::electric("Pump", 100.0, 3.0, 1.0)
    };
    let mut scenario = steady(vec![pump, gas()], 1, 350.0);
    let temperatures = Series::new(scenario.prices.as_ref().unwrap().start, 60, [[0.0; 12], [30.0; 12]].concat());
    scenario.series.insert(FurtherSeries::Temperature, temperatures);
    for method in [Method::Hurb, Method::E, Method::Standing] {
        let bids = first_day(&scenario, method);
        assert_eq!([offers_in(&bids, 11), offers_in(&bids, 12)], [[(550.0, 1.5)], [(1150.0, 0.7)]]);
        assert!(bids.offers.iter().all(|offer| offer.reason.contains("400 DKK/MWh")), "{}", bids.offers[0].reason);
        assert!(bids.notes.iter().any(|note| note.contains("temperatures are taken as the forecast")));
        let hour = |heat: f64, power: f64| 100.0 * heat + (350.0 + 50.0) * power + 400.0 * (4.0 - heat);
        assert!((bids.settlement.unwrap().cost - 12.0 * (hour(3.0, 1.5) + hour(2.8, 0.7))).abs() < 1e-6);
    }
}

#[test]
fn a_heat_pump_with_a_start_cost_buys_in_blocks_that_pay_for_it() {
    let mut pump =
        Unit { min_heat: 1.5, start_cost: 960.0, min_up_hours: 13.0, ..Unit::electric("Pump", 100.0, 3.0, 3.0) };
    for method in [Method::Hurb, Method::Adaptive] {
        let [cheap, dear] = [800.0, 890.0].map(|price| first_day(&steady(vec![pump.clone(), gas()], 1, price), method));
        assert!(cheap.offers.iter().all(|offer| offer.side == Side::Buy && offer.block.is_some()));
        assert_eq!([cheap, dear].map(|bids| bids.settlement.unwrap().bought_mwh), [24.0, 0.0], "{method:?}");
    }
    let prices = |bids: &DayBids| bids.blocks.iter().map(|block| block.price).collect::<Vec<_>>();
    assert_eq!(prices(&first_day(&steady(vec![pump.clone(), gas()], 1, 0.0), Method::Hurb)), [900.0 - 960.0 / 24.0]);

    pump.state = Some(UnitState { on: true, hours: 10.0 });
    let scenario = steady(vec![pump, gas()], 1, 5000.0);
    let bids = first_day(&scenario, Method::Hurb);
    assert_eq!((prices(&bids)[0], bids.settlement.unwrap().bought_mwh), (scenario.rules().cap().amount(), 3.0 * 0.5));
}

fn straw() -> Unit {
    let state = Some(UnitState { on: true, hours: 110.0 });
    Unit { min_heat: 3.0, start_cost: 720.0, min_down_hours: 2.0, state, ..Unit::boiler("Straw", 200.0, 9.0) }
}

#[test]
fn a_boiler_is_turned_down_at_its_cost_and_stopped_for_less() {
    let kettle = Unit::electric("Kettle", 20.0, 4.0, 1.0);
    let bids = first_day(&steady(vec![kettle.clone(), straw(), gas()], 1, 175.0), Method::Hurb);
    assert_eq!(offers_in(&bids, 0), [(180.0, 1.0), (180.0 - 720.0 / (24.0 * 3.0), 3.0)]);
    assert_eq!(bids.rounds.last().unwrap().title, "Stopping Straw");
    assert_eq!(bids.settlement.unwrap().schedule.heat[1], [3.0; 24]);

    // With no other boiler, a lone win of all 4 MW would stop it for longer than the town can wait.
    let bids = first_day(&steady(vec![kettle, straw()], 1, 175.0), Method::Hurb);
    assert!(offers_in(&bids, 0) == [(180.0, 1.0)] && bids.risk.is_deliverable());
}

fn study(scenario: &Scenario, method: Method, horizon: u32) -> Run {
    let options = CompareOptions { methods: vec![method], horizons: vec![horizon], ..CompareOptions::default() };
    compare_with_ledgers(scenario, &options).unwrap().periods.remove(0).runs.remove(0)
}

#[test]
fn a_boiler_runs_out_its_week_over_several_midnights() {
    let units = vec![Unit::electric("Kettle", 20.0, 4.0, 1.0), Unit { min_up_hours: 168.0, ..straw() }, gas()];
    for method in [Method::Hurb, Method::Adaptive, Method::E] {
        let run = study(&steady(units.clone(), 4, 0.0), method, 2);
        assert_eq!(run.ledger.unwrap().units[1].heat, [vec![3.0; 168 - 110], vec![0.0; 38]].concat(), "{method:?}");
        assert_eq!((run.undelivered_mwh, run.failed_days.len()), (0.0, 0));
    }
}

#[test]
fn waste_heat_is_never_bid_against_and_says_when_it_finds_no_room() {
    let waste = |heat| Unit { kind: Kind::WasteHeat, ..Unit::boiler("Factory", 900.0, heat) };
    let kettle = Unit::electric("Kettle", 20.0, 4.0, 1.0);
    for method in [Method::Hurb, Method::Adaptive] {
        let settlement =
            first_day(&steady(vec![kettle.clone(), waste(3.0), gas()], 1, 0.0), method).settlement.unwrap();
        assert_eq!((settlement.bought_mwh, settlement.undelivered_mwh), (24.0, 0.0));
    }

    let mut scenario = steady(vec![waste(5.0), gas()], 2, 0.0);
    scenario.plant.storage = Some(Storage { max: 10.0, initial: 10.0, max_flow: 10.0, ..Storage::default() });
    let error = dispatch(&scenario, &DispatchOptions::default()).unwrap_err().to_string();
    assert!(
        error.starts_with("1 Jan 00:00: 5.00 MW of heat must be taken, and the plant has room for 4.00."),
        "{error}"
    );

    // A plan for one day leaves the storage full, before a night that needs its room.
    scenario.demand.as_mut().unwrap().values =
        (0..48).map(|hour| if (24..34).contains(&hour) { 4.0 } else { 6.0 }).collect();
    let dumped = |run: &Run| run.ledger.as_ref().unwrap().energy(|step| step.dumped);
    let [short, long] = [1, 2].map(|horizon| study(&scenario, Method::Hurb, horizon));
    assert!((dumped(&short) - 10.0).abs() < 1e-6 && short.failed_days[0].reason.contains("must be taken"));
    assert!(dumped(&long) == 0.0 && (short.cost - long.cost - 10.0 * 400.0).abs() < 1e-3);
}

#[test]
fn billunds_raw_figures_give_its_published_costs() {
    let plant = examples::billund().plant;
    let costs: Vec<f64> =
        plant.units.iter().map(|unit| (100.0 * plant.cost_parts(unit).total()).round() / 100.0).collect();
    assert_eq!(costs, [13.4, 6.4, 243.13, 1730.45, 667.95]);
    assert_eq!((plant.initial_state().level, plant.units[3].heat_to_power()), (279.0, Some(1.4)));
}

#[test]
fn simulated_data_is_marked_in_every_result() {
    let (scenario, day) = (Starter::Typical.scenario("Ours"), date(2026, 1, 14));
    let is_said = |notes: Vec<String>| {
        notes.iter().any(|note| note.contains("price, heat demand and outdoor temperature is simulated"))
    };
    assert!(is_said(bid(&scenario, &BidOptions { horizon_days: Some(1), ..BidOptions::new(day) }).unwrap().notes));
    let options = CompareOptions { from: Some(day), to: Some(day), methods: vec![Method::Hurb], ..Default::default() };
    let comparison = compare(&scenario, &options).unwrap();
    assert!(is_said(comparison.notes()) && Summary::of(&comparison).headline("DKK").unwrap().contains("simulated"));
    assert!(Scenario::example().notes().is_empty());

    let Err(Error::Invalid(fields)) = Starter::Blank.scenario("Ours").validate() else { panic!("not blank") };
    assert_eq!(
        fields.iter().map(|field| crate::scenario::field_label(&field.field)).collect::<Vec<_>>(),
        ["Heat cost", "Maximum heat"]
    );
}
