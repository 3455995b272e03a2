//! A program written against a release keeps working: its flags, its JSON fields and its library items.

mod support;

use hurb::*;
use serde_json::Value;
use support::{json, printed, scratch};

#[test]
fn every_released_flag_and_json_field_is_there() {
    let released: Value = serde_json::from_str(include_str!("frozen/command-line-1.json")).unwrap();
    let names = |list: &Value| serde_json::from_value::<Vec<String>>(list.clone()).unwrap();
    let folder = scratch();
    std::fs::write(folder.join("modern.json"), printed(&folder, "example modern")).unwrap();
    std::fs::write(folder.join("spot.csv"), "Time;EUR/MWh\n2019-04-03 00:00;30\n2019-04-03 01:00;31\n").unwrap();
    for (command, flags) in released["flags"].as_object().unwrap() {
        let help = printed(&folder, &format!("{command} --help"));
        for flag in names(flags) {
            assert!(help.split_whitespace().any(|word| word == flag), "{command} {flag}");
        }
    }
    for (command, fields) in released["fields"].as_object().unwrap() {
        let result = json(&folder, command);
        for field in names(fields) {
            assert!(result.pointer(&field).is_some(), "{command}: {field}");
        }
    }
}

#[test]
fn a_program_written_against_the_library_still_works() {
    let scenario = Scenario::from_json(&Scenario::example().to_json()).unwrap();
    assert_eq!(
        (scenario.validate(), &scenario.currency[..], &scenario.time_zone[..]),
        (Ok(()), "DKK", "Europe/Copenhagen")
    );
    let day = "2019-03-26".parse().unwrap();

    let mut options = DispatchOptions::default();
    (options.from, options.to, options.solver) = (Some(day), Some(day), Solver::Auto);
    let Optimum { schedule: Schedule { heat, storage, dumped, .. }, gap, solver, .. } =
        dispatch(&scenario, &options).unwrap();
    assert_eq!((heat.len(), storage.len(), dumped.len(), gap, solver), (4, 24, 0, None, Engine::DynamicProgramme));

    let mut options = BidOptions::new(day);
    (options.horizon_days, options.method, options.forecaster) = (Some(2), Some(Method::Hurb), Some(Forecaster::Naive));
    let bids: DayBids = bid(&scenario, &options).unwrap();
    let _: (&[Block], &Risk, &DayForecast, &Round, &Option<Settlement>, &Vec<String>) =
        (&bids.blocks, &bids.risk, &bids.forecast, &bids.rounds[0], &bids.settlement, &bids.notes);
    let Offer { side, power, reason, .. } = &bids.offers[0];
    assert!(*side == Side::Sell && *power == 2.5 && String::len(reason) > 0);

    let mut options = CompareOptions::default();
    (options.from, options.to, options.load, options.scores_forecasters) = (Some(day), Some(day), Load::Full, true);
    (options.methods, options.horizons) = (vec![Method::Hurb], vec![1]);
    let comparison: Comparison = compare(&scenario, &options).unwrap();
    let Period { benchmarks, runs, accuracies, failure, .. } = &comparison.periods[0];
    let (benchmarks, run): (&Benchmarks, &Run) = (benchmarks.as_ref().unwrap(), &runs[0]);
    let _: (&PlantState, &[BadDay], &Accuracy, &Option<String>, Vec<String>) =
        (&run.starts[0], &run.failed_days, &accuracies[0], failure, comparison.notes());
    assert!(benchmarks.captured_value(run.cost).is_some());

    let Err(Error::Invalid(fields)) = Scenario::from_json(r#"{"version": 1}"#) else { panic!("not invalid") };
    let FieldError { field, message, .. } = &fields[0];
    assert!(field == "currency" && String::len(message) > 0);
    for kind in [Error::Unreadable, Error::Request, Error::Unworkable, Error::Solver] {
        assert_eq!(kind(String::from("text")).to_string(), "text");
    }
}
