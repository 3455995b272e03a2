use super::*;
use crate::bidding::{Bid, HorizonEnd, Method};
use crate::market::{Lots, Ticks};
use crate::plant::{Plant, Storage, Unit};
use crate::scenario::Scenario;
use crate::testing;

/// Gives `judge` the first day's delivery, with every bid won and the prices known in advance.
fn deliver<T>(scenario: &Scenario, bids: Vec<Bid>, judge: impl Fn(&Delivery, &mut Dispatcher) -> T) -> T {
    let (case, day) = testing::first_day(scenario, Method::C);
    let horizon = Horizon { end: HorizonEnd::Study { level: 0.0 }, ..day.horizon(&case) };
    let trades = Trades::new(&horizon, bids.into_iter());
    judge(&Delivery::new(&horizon, &trades, &horizon.forecast.point[..24]), &mut Dispatcher::default())
}

fn sale(unit: usize, step: usize, power: f64) -> Bid {
    Bid { unit, step, side: Side::Sell, price: Ticks(0), volume: Lots::nearest(power), round: 0, block: None }
}

fn storing_plant(units: Vec<Unit>, max: f64) -> Plant {
    let units = units.into_iter().map(|unit| Unit { to_storage: true, ..unit }).collect();
    Plant { units, storage: Some(Storage { max, max_flow: max, ..Storage::default() }), ..Plant::default() }
}

/// A day without demand and with room for 10 MWh. The 3 MW engine wins the first three hours, at `first_price`,
/// and the 5 MW engine the next two, at 700. Gives the hours that each runs, and the undelivered MWh.
fn overfull_day(first_price: f64, premium: f64) -> ([usize; 2], f64) {
    let units = vec![Unit::engine("Small", 600.0, 3.0, 1.0), Unit::engine("Large", 600.0, 5.0, 1.0)];
    let prices = (0..24).map(|hour| if hour < 3 { first_price } else { 700.0 }).collect();
    let mut scenario = testing::scenario(storing_plant(units, 10.0), vec![0.0; 24], prices);
    scenario.settings.imbalance_premium = Some(premium);
    let bids = (0..5).map(|step| if step < 3 { sale(0, step, 3.0) } else { sale(1, step, 5.0) }).collect();
    let operation = deliver(&scenario, bids, |delivery, dispatcher| delivery.on_forecast(dispatcher).unwrap());
    (
        [0, 1].map(|unit| (0..24).filter(|&step| operation.plan.heat(step, unit) > 0.0).count()),
        operation.imbalances.iter().map(|imbalance| imbalance.undelivered).sum(),
    )
}

/// The engine has sold 3 MWh, and the next day's first hour needs `peak` MW, of which the units give 4.
fn steered_day(peak: f64, heat_values: [f32; 4]) -> Option<Operation> {
    let units = vec![Unit::engine("Engine", 600.0, 3.0, 1.0), Unit::boiler("Wood", 200.0, 1.0)];
    let demand = (0..48).map(|hour| if hour == 24 { peak } else { 0.0 }).collect();
    deliver(
        &testing::scenario(storing_plant(units, 20.0), demand, vec![0.0; 48]),
        vec![sale(0, 5, 3.0)],
        |delivery, dispatcher| {
            delivery.steered(&delivery.on_forecast(dispatcher).unwrap(), &heat_values, dispatcher).unwrap()
        },
    )
}

#[test]
fn steering_moves_the_boilers_and_keeps_the_trades() {
    let operation = steered_day(0.0, [300.0, 300.0, 100.0, 100.0]).unwrap();
    assert_eq!(
        (operation.state.level, operation.horizon_cost - operation.later_cost),
        (10.0, 3.0 * 600.0 + 7.0 * 200.0)
    );
    assert_eq!((operation.plan.heat(5, 0), operation.imbalances), (3.0, vec![Imbalance::default(); 24]));
}

#[test]
fn steering_never_leaves_a_later_day_short() {
    assert_eq!(steered_day(7.0, [0.0; 4]).map(|operation| operation.state.level), Some(3.0));
    assert!(steered_day(8.0, [0.0; 4]).is_none());
}

#[test]
fn an_overfull_plant_keeps_its_dearest_periods() {
    assert_eq!(overfull_day(5000.0, 300.0), ([3, 0], 10.0));
}

#[test]
fn a_dear_enough_imbalance_gets_the_tightest_fit() {
    assert_eq!(overfull_day(700.0, 300.0), ([0, 2], 9.0));
    assert_eq!(overfull_day(5000.0, 50_000.0), ([0, 2], 9.0));
}

/// An engine of 1.04 MW has sold 1.0 in the first hour. Gives the electric boiler's heat then, and the imbalance.
fn odd_engine_beside_an_electric_boiler(price: f64) -> [f64; 2] {
    let units = vec![
        Unit::engine("Engine", 600.0, 1.04, 1.0),
        Unit::electric("Electric", 0.0, 2.0, 1.0),
        Unit::boiler("Boiler", 400.0, 9.0),
    ];
    let scenario = testing::scenario(Plant { units, ..Plant::default() }, vec![4.0; 24], vec![price; 24]);
    let operation =
        deliver(&scenario, vec![sale(0, 0, 1.0)], |delivery, dispatcher| delivery.on_forecast(dispatcher).unwrap());
    [operation.plan.heat(0, 1), operation.imbalances[0].net].map(|mw| (mw * 1e6).round() / 1e6)
}

#[test]
fn another_unit_nets_out_a_remainder_where_that_pays() {
    // The remainder sells at the price less 300, and saves 400 as heat.
    assert_eq!(odd_engine_beside_an_electric_boiler(690.0), [0.04, 0.0]);
    assert_eq!(odd_engine_beside_an_electric_boiler(710.0), [0.0, 0.04]);
}
