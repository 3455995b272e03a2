//! `hurb bid`.

use hurb::shell::export::{Order, offers_sheet, settled_sheet};
use hurb::shell::{Named, add_days, find_zone, text};
use hurb::{BidOptions, DayBids, Scenario, Schedule};
use serde_json::json;

use crate::arguments::Bid;
use crate::dispatch::heat_by_name;
use crate::{Result, input, output};

pub fn run(arguments: &Bid) -> Result<String> {
    let common = &arguments.common;
    let mut scenario = input::scenario(common)?;
    if let Some(demand) = scenario.demand.as_mut().filter(|_| arguments.estimate_demand) {
        let days = arguments.horizon.unwrap_or(scenario.settings.horizon_days());
        *demand =
            demand.estimated_to(add_days(arguments.day, i64::from(days) - 1), &find_zone(&scenario.time_zone)?)?;
    }
    let mut options = BidOptions::new(arguments.day);
    (options.horizon_days, options.method, options.forecaster) =
        (arguments.horizon, arguments.method, arguments.forecaster);
    let bids = hurb::bid(&scenario, &options).map_err(|error| match scenario.lacks_later_demand(arguments.day) {
        true => format!("{error} Or estimate it from the last days with --estimate-demand."),
        false => error.to_string(),
    })?;

    let window = bids.window(&scenario.time_zone)?;
    let sheets: Vec<_> =
        [offers_sheet(&scenario, &window, &bids)].into_iter().chain(settled_sheet(&scenario, &window, &bids)).collect();
    for (path, are_blocks) in [(&arguments.order, false), (&arguments.blocks, true)] {
        let Some(path) = path else { continue };
        let order = Order::new(&scenario, &bids)?;
        match output::has_extension(path, "json") {
            true => output::write(path, if are_blocks { order.block_json() } else { order.json() }?.as_bytes())?,
            false => {
                output::save(Some(path), &[if are_blocks { order.block_sheet() } else { order.sheet() }], &scenario)?
            }
        }
    }
    if arguments.order.is_some() && arguments.blocks.is_none() && !bids.blocks.is_empty() {
        output::say("warning", "The curve order leaves out the day's blocks: write them with --blocks.");
    }
    output::save(common.out.as_deref(), &sheets, &scenario)?;
    output::say_all("note", &bids.notes);
    if common.json {
        return Ok(output::json(&as_json(&scenario, &bids)));
    }
    let mut printed =
        format!("{} for {}. Forecast: {}.\n\n", bids.method.title(), text::date(bids.day), bids.forecast.source);
    printed.extend(bids.rounds.iter().map(|round| format!("{}: {}\n", round.title, round.explanation)));
    printed += &format!("\n{}\n", bids.risk.describe(&scenario.currency));
    printed.extend(sheets.iter().map(|sheet| format!("\n{}", output::table(sheet))));
    printed.extend(bids.outcome(&scenario.currency).map(|outcome| format!("\n{outcome}\n")));
    Ok(printed)
}

/// Schedules have their heat by unit name, as in `hurb dispatch`.
fn as_json(scenario: &Scenario, bids: &DayBids) -> serde_json::Value {
    let mut value = json!(bids);
    let name_units = |holder: &mut serde_json::Value, schedule: &Schedule| {
        holder["schedule"]["heat"] = heat_by_name(scenario, schedule)
    };
    for (index, round) in bids.rounds.iter().enumerate() {
        name_units(&mut value["rounds"][index], &round.schedule);
    }
    if let Some(settlement) = &bids.settlement {
        name_units(&mut value["settlement"], &settlement.schedule);
    }
    value
}
