//! Standing bids, as a method and as the yardstick of every comparison.

use jiff::civil::date;

use super::units::{first_day, offers_in, steady};
use crate::core::DecimalMark;
use crate::formats::export::study_sheets;
use crate::plant::Unit;
use crate::study::Summary;
use crate::*;

#[test]
fn all_capacity_is_bid_against_the_boiler_that_the_demand_would_run() {
    let units = vec![
        Unit::engine("Engine", 600.0, 2.0, 1.5),
        Unit::electric("Pump", 100.0, 6.0, 3.0),
        Unit::boiler("Gas", 400.0, 4.0),
        Unit::boiler("Wood", 200.0, 5.0),
    ];
    let mut scenario = steady(units, 1, 500.0);
    scenario.demand.as_mut().unwrap().values = [[5.0; 8], [5.1; 8], [10.0; 8]].concat().into();
    let bids = first_day(&scenario, Method::Standing);
    assert_eq!(offers_in(&bids, 0), [(600.0, 2.0), (300.0, 2.0)]);
    assert_eq!(offers_in(&bids, 8), [(300.0, 2.0), (900.0, 2.0)]);
    // The boilers lack 1 MW, which the pump makes for least.
    assert_eq!(offers_in(&bids, 16), [(300.0, 2.0), (scenario.rules().cap().amount(), 0.4), (900.0, 1.6)]);
    assert!(bids.offers[0].reason.contains("from Wood, which this period's demand would run"));
    assert_eq!(bids.settlement.unwrap().gain_over_standing, None);
}

#[test]
fn a_day_and_a_study_show_their_gain_over_standing_bids() {
    // They buy 2 MW for a demand of 4 MW, of which the plant can use only two thirds.
    let scenario = steady(vec![Unit::electric("Pump", 100.0, 6.0, 3.0), Unit::boiler("Gas", 400.0, 9.0)], 1, 600.0);
    let [hurb, standing] = [Method::Hurb, Method::Standing].map(|method| first_day(&scenario, method));
    assert!(hurb.outcome("DKK").unwrap().contains("Against standing bids, these gained 4,560 DKK."));
    let [hurb, standing] = [hurb, standing].map(|bids| bids.settlement.unwrap());
    assert!((standing.undelivered_mwh - 16.0).abs() < 1e-6);
    assert!((hurb.gain_over_standing.unwrap() - (standing.cost - hurb.cost)).abs() < 1e-6);

    let options = CompareOptions { methods: vec![Method::Hurb], ..CompareOptions::default() };
    let headline = Summary::of(&compare(&scenario, &options).unwrap()).headline("DKK").unwrap();
    assert!(headline.ends_with("would have saved 4,560 DKK. Those pay 4,800 DKK for imbalance."), "{headline}");
}

#[test]
fn every_comparison_has_the_yardstick_whether_or_not_it_is_among_the_methods() {
    let study = |methods: &[Method]| {
        let (from, to) = (Some(date(2019, 6, 1)), Some(date(2019, 6, 5)));
        let options =
            CompareOptions { from, to, methods: methods.to_vec(), horizons: vec![1, 2], ..Default::default() };
        compare(&crate::scenario::examples::modern(), &options).unwrap()
    };
    let (alone, both) = (study(&[Method::Hurb]), study(&[Method::Standing, Method::Hurb]));
    let [summary, listed] = [&alone, &both].map(Summary::of);
    assert_eq!((summary.totals.len(), listed.totals.len()), (2, 4));
    let standing_cost = listed.totals[2].cost.min(listed.totals[3].cost);
    assert_eq!([summary.standing_cost(), listed.standing_cost()], [Some(standing_cost); 2]);
    assert_eq!(summary.totals[1].gain_over_standing, Some(standing_cost - summary.totals[1].cost));
    assert!(summary.headline("DKK").unwrap().contains("Against standing bids"));
    assert!(alone.notes().iter().any(|note| note.starts_with("Standing bids heed neither")));
    for sheet in study_sheets("DKK", &alone) {
        assert_eq!(sheet.to_csv(DecimalMark::Point).matches("Standing bids").count(), 1);
    }
    assert!(!CompareOptions::default().with_defaults(&Scenario::example()).methods.contains(&Method::Standing));
}
