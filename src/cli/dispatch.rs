//! `hurb dispatch`.

use std::time::Instant;

use hurb::shell::export::schedule_sheet;
use hurb::shell::{Named, Window, find_zone, text};
use hurb::{DispatchOptions, Scenario, Schedule};
use serde_json::json;

use crate::arguments::Dispatch;
use crate::{Result, input, output};

/// Each unit's name with its heat.
pub fn heat_by_name(scenario: &Scenario, schedule: &Schedule) -> serde_json::Value {
    scenario.plant.units.iter().zip(&schedule.heat).map(|(unit, heat)| (unit.name.clone(), json!(heat))).collect()
}

pub fn run(arguments: &Dispatch) -> Result<String> {
    let common = &arguments.common;
    let scenario = input::scenario(common)?;
    output::say_all("note", &scenario.notes());
    let mut options = DispatchOptions::default();
    (options.from, options.to, options.solver) =
        (arguments.from, arguments.to, scenario.settings.solver.unwrap_or_default());
    let started = Instant::now();
    let optimum = hurb::dispatch(&scenario, &options)?;
    let solve_seconds = started.elapsed().as_secs_f64();

    let zone = find_zone(&scenario.time_zone)?;
    let window = Window {
        start: optimum.start.as_second(),
        step_minutes: optimum.step_minutes,
        steps: optimum.schedule.storage.len(),
        zone,
    };
    let sample =
        |series: &Option<hurb::shell::Series>| series.as_ref().map_or(Vec::new(), |series| series.sample(&window));
    let (prices, demand) = (sample(&scenario.prices), sample(&scenario.demand));
    let sheet = schedule_sheet(&scenario, &window, &optimum.schedule, &prices, &demand);
    output::save(common.out.as_deref(), std::slice::from_ref(&sheet), &scenario)?;
    if common.json {
        return Ok(output::json(&json!({
            "cost": optimum.cost,
            "bound": optimum.bound,
            "start": optimum.start,
            "step_minutes": optimum.step_minutes,
            "heat": heat_by_name(&scenario, &optimum.schedule),
            "storage": optimum.schedule.storage,
            "proven_optimal": optimum.gap.is_none(),
            "gap": optimum.gap.unwrap_or(0.0),
            "solver": optimum.solver,
            "dumped": optimum.schedule.dumped,
            "solve_seconds": solve_seconds,
        })));
    }
    let status = optimum
        .gap
        .map_or("proven optimal".into(), |_| format!("no schedule costs less than {}", text::number(optimum.bound, 2)));
    let (first, end, cost) = (window.full_label(0), window.full_label(window.steps), text::number(optimum.cost, 2));
    Ok(format!(
        "{}\nCost from {first} to {end}: {cost} {} ({}; {status})\n",
        output::table(&sheet),
        scenario.currency,
        optimum.solver.title()
    ))
}
