use jiff::civil::date;
use proptest::prelude::*;

use super::settlement::settle;
use super::*;
use crate::bidding::{Bidder, Horizon, Method};
use crate::case::Case;
use crate::dispatch::Dispatcher;
use crate::forecast::{Forecaster, Forecasts};
use crate::named::Named;
use crate::scenario::Scenario;
use crate::series::{add_days, day_start, find_zone};
use crate::{examples, testing};

proptest! {
    #![proptest_config(testing::config(150))]

    #[test]
    fn every_outcome_of_hurb_offers_can_be_delivered(
        plant in testing::backed_plant(),
        (demand, forecast) in (1..3usize).prop_flat_map(|days| (testing::demand(24 * days), testing::prices(24 * days))),
        outcomes in prop::collection::vec(testing::prices(24), 6),
    ) {
        let level = plant.storage.map_or(0.0, |storage| storage.initial);
        let case = Case::new(&testing::scenario(plant, demand.clone(), forecast)).unwrap();
        let window = case.days(date(2024, 1, 1), demand.len() / 24).unwrap();
        let forecast = Forecasts::new(Some(Forecaster::Perfect)).issue(&case, date(2024, 1, 1), &window).unwrap();
        let horizon = Horizon { case: &case, demand: &demand, forecast: &forecast, day_steps: 24, start_level: level, end_level: level };
        let mut dispatcher = Dispatcher::default();
        let mut bidder = Bidder::new(&horizon, &mut dispatcher);
        Method::Hurb.bid(&mut bidder).unwrap();
        let bids = bidder.bids;
        for prices in outcomes.into_iter().chain([vec![1e4; 24], vec![-1e4; 24]]) {
            let settled = settle(&horizon, &bids, &prices, &mut dispatcher).unwrap();
            prop_assert_eq!((settled.undelivered, settled.unsold), (0.0, 0.0));
            prop_assert!(settled.plan.levels[demand.len() - 1] >= level - 1e-6);
        }
    }
}

proptest! {
    #![proptest_config(testing::config(25))]

    #[test]
    fn no_method_fails_or_beats_perfect_information(
        plant in testing::backed_plant(),
        demand in testing::demand(24 * 4),
        prices in testing::prices(24 * 4),
    ) {
        // An empty storage at the start leaves no end level for a method to fall short of.
        let mut plant = plant;
        if let Some(storage) = &mut plant.storage {
            storage.initial = storage.min;
        }
        let options = CompareOptions { horizons: vec![2], ..CompareOptions::default() };
        let period = compare(&testing::scenario(plant, demand, prices), &options).unwrap().periods.remove(0);
        let best = period.benchmarks.unwrap().perfect_information_cost;
        for run in period.runs {
            prop_assert_eq!(&run.failed_days, &[]);
            prop_assert!(run.cost >= best - 1e-4, "{:?} costs {}, below {best}", run.method, run.cost);
        }
    }
}

fn with_values(
    scenario: &Scenario,
    day: jiff::civil::Date,
    change: impl Fn(&mut Scenario) -> (&mut crate::series::Series, fn(usize, f64) -> f64),
) -> Scenario {
    let mut changed = scenario.clone();
    let (series, change) = change(&mut changed);
    let first = (day_start(day, &find_zone(&scenario.time_zone).unwrap()) - series.span().start) as usize / 3600;
    series.values = series
        .values
        .iter()
        .enumerate()
        .map(|(step, &value)| if step < first { value } else { change(step - first, value) })
        .collect();
    changed
}

#[test]
fn later_prices_change_no_offer() {
    let scenario = examples::paper();
    for day in [date(2019, 1, 1), date(2019, 1, 9), date(2019, 4, 1), date(2019, 10, 27)] {
        let changed =
            with_values(&scenario, day, |scenario| (scenario.prices.as_mut().unwrap(), |_, price| 900.0 - 2.0 * price));
        for &forecaster in Forecaster::ALL.iter().filter(|&&forecaster| forecaster != Forecaster::Perfect) {
            for &method in Method::ALL {
                let options = BidOptions { method: Some(method), forecaster: Some(forecaster), ..BidOptions::new(day) };
                let [one, other] = [&scenario, &changed].map(|scenario| bid(scenario, &options).unwrap());
                let offers = |bids: &DayBids| {
                    bids.offers.iter().map(|offer| Offer { won: None, ..offer.clone() }).collect::<Vec<_>>()
                };
                assert_eq!(offers(&one), offers(&other), "{method:?} with {forecaster:?} on {day}");
                assert_eq!(one.forecast, other.forecast);
                assert_ne!(one.settlement, other.settlement);
            }
        }
    }
}

fn june() -> CompareOptions {
    CompareOptions { from: Some(date(2019, 6, 1)), to: Some(date(2019, 6, 12)), ..CompareOptions::default() }
}

#[test]
fn a_replayed_day_costs_what_the_study_booked() {
    let scenario = examples::paper();
    let comparison = compare(&scenario, &CompareOptions { load: Load::Partial, ..june() }).unwrap();
    for run in &comparison.periods[0].runs {
        for (index, &cost) in run.daily_cost.iter().enumerate() {
            let options = comparison.replay(run.method, 3, add_days(date(2019, 6, 1), index as i64)).unwrap();
            assert_eq!(bid(&scenario, &options).unwrap().settlement.unwrap().cost, cost);
        }
    }
}

#[test]
fn bad_days_are_named_and_left_out() {
    let spike = |step, demand| if step == 7 { 99.0 } else { demand };
    let gap = |step, price| if step == 3 { f64::NAN } else { price };
    let scenario =
        with_values(&examples::paper(), date(2019, 6, 4), |scenario| (scenario.demand.as_mut().unwrap(), spike));
    let scenario = with_values(&scenario, date(2019, 6, 8), |scenario| (scenario.prices.as_mut().unwrap(), gap));
    let comparison = compare(&scenario, &june()).unwrap();
    let notes = comparison.notes();
    assert!(
        notes[0].starts_with("4 Jun 2019 is left out. 4 Jun 07:00: demand is 99.0 MW, the plant can give 65.9"),
        "{notes:?}"
    );
    assert!(notes[1].starts_with("8 Jun 2019 is left out. There is no price for 8 Jun 2019 03:00"), "{notes:?}");
    assert!(comparison.periods[0].runs.iter().all(|run| run.daily_cost.len() == 10 && run.failed_days.is_empty()));
}

#[test]
fn one_demand_month_meets_each_price_month() {
    let options = CompareOptions {
        from: Some(date(2019, 2, 10)),
        to: Some(date(2019, 5, 31)),
        methods: vec![Method::Hurb, Method::C],
        horizons: vec![1, 2],
        demand_month: Some(date(2019, 1, 1)),
        ..CompareOptions::default()
    };
    let comparison = compare(&examples::paper(), &options).unwrap();
    let january = CompareOptions { to: Some(date(2019, 1, 31)), methods: vec![Method::C], ..CompareOptions::default() };
    let no_market = |period: &Period| period.benchmarks.as_ref().unwrap().no_market_cost;
    assert_eq!(comparison.periods.iter().map(|period| period.from.month()).collect::<Vec<_>>(), [3, 4, 5]);
    assert!(
        (no_market(&comparison.periods[2]) - no_market(&compare(&examples::paper(), &january).unwrap().periods[0]))
            .abs()
            < 1e-6
    );
    let spreads = Summary::of(&comparison).spreads;
    assert_eq!(
        spreads.iter().map(|spread| &spread.label[..]).collect::<Vec<_>>(),
        ["HURB best", "HURB average", "HURB worst", "C: forecast price"]
    );
    assert!(spreads.iter().all(|spread| spread.excess_costs.len() == 3));
}

#[test]
fn a_day_without_prices_gets_offers_and_no_settlement() {
    let mut scenario = examples::paper();
    let prices = scenario.prices.as_mut().unwrap();
    prices.values = prices.values[..24 * 60].into();
    let bids = bid(&scenario, &BidOptions::new(date(2019, 3, 2))).unwrap();
    assert!(bids.settlement.is_none() && bids.notes.is_empty() && bids.offers.len() >= 24);
    assert!((0..24).all(|hour| bids.forecast.low[hour] < bids.forecast.point[hour]
        && bids.forecast.point[hour] < bids.forecast.high[hour]));
    let early = bid(&scenario, &BidOptions::new(date(2019, 1, 5))).unwrap();
    assert!(early.forecast.source.starts_with("Naive") && early.notes[0].contains("last known day"));
}

#[test]
fn boilers_of_equal_cost_leave_together_and_a_cheap_engine_bids_below_zero() {
    let mut scenario = examples::paper();
    scenario.plant.units[3].heat_cost = 404.02;
    scenario.plant.units[1].heat_cost = 304.02;
    let bids = bid(&scenario, &BidOptions::new(date(2019, 1, 20))).unwrap();
    assert_eq!(
        bids.rounds.iter().map(|round| &round.title[..]).collect::<Vec<_>>(),
        ["No market", "Without Gas boiler and Wood chip boiler"]
    );
    assert_eq!(bids.offers.iter().find(|offer| offer.unit == "CHP 2").unwrap().price, -118.0);
    scenario.settings.price_floor = Some(-50.0);
    let bids = bid(&scenario, &BidOptions::new(date(2019, 1, 20))).unwrap();
    assert_eq!(bids.offers.iter().find(|offer| offer.unit == "CHP 2").unwrap().price, -50.0);
}
