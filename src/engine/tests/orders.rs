//! What is exported is what the exchange takes, and it trades what hurb books.

use jiff::civil::date;
use proptest::prelude::*;
use proptest::sample::select;

use super::exchange::Portfolio;
use super::markets::{Market, central_european_midnight, ids, market};
use crate::core::{DecimalMark, Named, add_days};
use crate::formats::export::OrderFiles;
use crate::market::{LinkLimits, Lots};
use crate::plant::{Plant, Unit, UnitState};
use crate::scenario::{compare_with_ledgers, examples};
use crate::*;

/// Sends a day's orders as sheets and as JSON, and holds what the exchange makes of them against the day's report.
/// Gives that report, and the MW that the exchange sold in each period.
fn send(scenario: &Scenario, options: &BidOptions) -> (DayBids, Vec<f64>) {
    let (bids, settings) = (bid(scenario, options).unwrap(), scenario.settings.order.as_ref().unwrap());
    let [start, end] = [options.day, add_days(options.day, 1)].map(central_european_midnight);
    let step_minutes = scenario.prices.as_ref().unwrap().step_minutes;
    let periods = (end.as_second() - start.as_second()) / 60 / i64::from(step_minutes);
    let product = [(15, "QH"), (30, "HH"), (60, "H")].into_iter().find(|&(own, _)| own == step_minutes).unwrap().1;
    let contract = |period| format!("NOR_QH_DA_1-{}-{period:02}_{product}", options.day.strftime("%Y%m%d"));
    assert_eq!(bids.start, start);

    let files = OrderFiles::new(&bids, Some(settings)).unwrap();
    let [curves, blocks] =
        [files.curve_sheet(), files.block_sheet()].map(|sheet| sheet.unwrap().to_csv(DecimalMark::Point));
    let contracts: Vec<String> = (1..=periods).map(contract).collect();
    let api = Portfolio::from_api(&files.curve_json().unwrap(), &files.block_json().unwrap(), &contracts);
    let sheets = Portfolio::from_sheets(&curves, &blocks);
    assert_eq!(api.blocks, sheets.blocks);

    let currency = if settings.euro_rate.is_some() { "EUR" } else { &scenario.currency };
    let prices = &bids.settlement.as_ref().unwrap().prices;
    let prices: Vec<f64> = prices.iter().map(|price| price / settings.euro_rate.unwrap_or(1.0)).collect();
    let mut booked = vec![0.0; prices.len()];
    for offer in bids.offers.iter().filter(|offer| offer.won == Some(true)) {
        booked[offer.period] += offer.side.sign() * offer.power;
    }
    for portfolio in [api, sheets] {
        portfolio
            .assert_keeps_the_rules(currency, scenario.settings.linked_block_limits == Some(LinkLimits::Portfolio));
        let (sold, accepted) = portfolio.clear(currency, &prices);
        assert_close(&sold, &booked);
        for offer in &bids.offers {
            assert!(offer.block.is_none_or(|block| offer.won == Some(accepted.contains(&bids.blocks[block].name))));
        }
    }
    (bids, booked)
}

fn assert_close(one: &[f64], other: &[f64]) {
    assert!(one.len() == other.len() && one.iter().zip(other).all(|(a, b)| (a - b).abs() < 1e-9), "{one:?}\n{other:?}");
}

proptest! {
    #![proptest_config(testing::config(150))]

    #[test]
    fn the_exchange_takes_the_orders_and_trades_what_the_ledger_books(
        Market { scenario, day } in market(testing::any_backed_plant()),
        method in prop_oneof![Just(Method::Hurb), Just(Method::Adaptive), select(Method::ALL)],
    ) {
        let options = CompareOptions { from: Some(day), to: Some(day), methods: vec![method], ..CompareOptions::default() };
        // An engine that is locked on may have nowhere to put its heat.
        let comparison = compare_with_ledgers(&scenario, &options).ok();
        let comparison = comparison.filter(|comparison| comparison.periods[0].runs[0].failed_days.is_empty());
        prop_assume!(comparison.is_some());
        let comparison = comparison.unwrap();
        let (_, sold) = send(&scenario, &comparison.replay(method, 1, day).unwrap());
        let units = &comparison.periods[0].runs[0].ledger.as_ref().unwrap().units;
        let booked: Vec<f64> = (0..sold.len()).map(|step| units.iter().map(|unit| unit.day_ahead[step]).sum()).collect();
        assert_close(&sold, &booked);
    }
}

fn with_ids(mut scenario: Scenario) -> Scenario {
    scenario.settings.order = Some(ids(None));
    scenario
}

fn options(method: Method, day: jiff::civil::Date) -> BidOptions {
    BidOptions { method: Some(method), horizon_days: Some(1), ..BidOptions::new(day) }
}

#[test]
fn many_engines_keep_all_their_power_within_the_limits_on_blocks() {
    let mut scenario = with_ids(examples::modern());
    let engine = |index: usize| {
        let mut engine = Unit::engine(&format!("Engine {index}"), 600.0 + 10.0 * index as f64, 0.5, 1.2);
        engine.start_cost = 100.0;
        engine
    };
    scenario.plant.units = (0..7).map(engine).chain([Unit::boiler("Boiler", 420.0, 19.0)]).collect();
    for (limits, blocks) in [(LinkLimits::Family, 100..=100), (LinkLimits::Portfolio, 14..=100)] {
        scenario.settings.linked_block_limits = Some(limits);
        let (bids, _) = send(&scenario, &options(Method::Adaptive, date(2019, 2, 12)));
        assert!(blocks.contains(&bids.blocks.len()), "{}", bids.blocks.len());
        assert_eq!(bids.offers.iter().map(|offer| offer.power).sum::<f64>(), 7.0 * 0.5 * 24.0);
    }
}

#[test]
fn a_parent_that_loses_is_carried_on_some_day() {
    let scenario = with_ids(examples::modern());
    let carries = |offset| {
        let (bids, _) = send(&scenario, &options(Method::Adaptive, add_days(date(2019, 3, 1), offset)));
        let prices = &bids.settlement.as_ref().unwrap().prices;
        (0..bids.blocks.len()).any(|block| {
            let won = bids.offers.iter().filter(|offer| offer.block == Some(block) && offer.won == Some(true));
            won.map(|offer| (prices[offer.period] - offer.price) * offer.power).sum::<f64>() < -1.0
        })
    };
    assert!((0..30).any(carries));
}

fn steady_day(units: Vec<Unit>, price: f64) -> Scenario {
    let mut scenario = with_ids(testing::scenario(Plant { units, ..Plant::default() }, vec![4.0; 24], vec![price; 24]));
    scenario.settings.forecaster = Some(Forecaster::Perfect);
    scenario
}

#[test]
fn an_engine_off_the_lots_is_charged_what_remains_and_the_day_says_so() {
    let scenario =
        steady_day(vec![Unit::engine("Engine", 600.0, 0.99, 1.0), Unit::boiler("Boiler", 400.0, 9.0)], 500.0);
    let (bids, sold) = send(&scenario, &options(Method::Hurb, date(2024, 1, 1)));
    let settlement = bids.settlement.unwrap();
    assert_close(&sold, &[1.0; 24]);
    assert_close(&[settlement.undelivered_mwh, bids.risk.remainder_mwh], &[0.24; 2]);
    assert_close(&[settlement.cost], &[24.0 * (0.99 * 600.0 + 3.01 * 400.0 - 500.0 + 0.01 * 800.0)]);
    assert!(!bids.risk.is_deliverable() && bids.risk.describe("DKK").contains("0.24 MWh as imbalance"));
}

#[test]
fn any_price_is_each_currencys_own_limit() {
    let mut engine = Unit::engine("Engine", 600.0, 2.0, 1.0);

    (engine.min_up_hours, engine.state) = (4.0, Some(UnitState { on: true, hours: 1.0 }));
    let mut scenario = steady_day(vec![engine, Unit::boiler("Boiler", 400.0, 9.0)], -5000.0);
    for (currency, floor) in [("EUR", -600.0), ("DKK", -4800.0), ("SEK", -7800.0), ("HUF", -1e8)] {
        scenario.currency = currency.into();
        let bids = bid(&scenario, &options(Method::Hurb, date(2024, 1, 1))).unwrap();
        assert_eq!((bids.blocks[0].price, bids.offers[0].won), (floor, Some(true)));
        assert_eq!(OrderFiles::new(&bids, None).is_ok(), currency != "HUF");
    }
}

#[test]
fn an_order_that_breaks_a_rule_is_withheld() {
    let scenario = with_ids(examples::modern());
    let mut bids = bid(&scenario, &options(Method::Hurb, date(2019, 1, 24))).unwrap();
    bids.orders.blocks[0].volumes[0] = Lots::NONE;
    bids.orders.curves[3].0.pop();
    let files = OrderFiles::new(&bids, scenario.settings.order.as_ref()).unwrap();
    for error in [files.block_sheet().err(), files.block_json().err()] {
        assert!(error.unwrap().to_string().contains("Block B1 has a period with less than 0.1 MW."));
    }
    for error in [files.curve_sheet().err(), files.curve_json().err()] {
        assert!(error.unwrap().to_string().contains("The curve of period 4 "));
    }
}

#[test]
fn a_finnish_plant_trades_the_same_day_as_a_danish_one() {
    let danish = with_ids(examples::modern());
    let finnish = Scenario { time_zone: "Europe/Helsinki".into(), ..danish.clone() };
    let [danish, finnish] =
        [danish, finnish].map(|scenario| send(&scenario, &options(Method::Hurb, date(2019, 3, 31))).0);
    assert_eq!(danish.offers, finnish.offers);
    assert!(finnish.notes[0].contains("31 Mar 01:00 to 1 Apr 01:00 on your clock"), "{:?}", finnish.notes);
}
