//! A run's ledger as JSON: a list for each entry, with a value for each step.

use serde_json::{Map, Value, json};

use crate::scenario::Scenario;
use crate::study::Period;
use crate::trading::StepEntry;

/// `None` unless the period's first run was kept with its ledger.
pub fn ledger_json(scenario: &Scenario, period: &Period) -> Option<String> {
    let run = period.runs.first()?;
    let ledger = run.ledger.as_ref()?;
    let list = |entry: fn(&StepEntry) -> f64| ledger.steps.iter().map(|step| entry(step) + 0.0).collect::<Vec<f64>>();
    let mut units = Map::new();
    for (unit, entries) in scenario.plant.units.iter().zip(&ledger.units) {
        let mut lists = json!({ "heat": entries.heat });
        if unit.side().is_some() {
            lists["day_ahead"] = json!(entries.day_ahead);
        }
        units.insert(unit.name.clone(), lists);
    }
    let left_out = period.benchmarks.iter().flat_map(|benchmarks| &benchmarks.skipped_days).map(|bad| json!(bad.day));
    let file = json!({
        "method": run.method,
        "horizon_days": run.horizon_days,
        "currency": scenario.currency,
        "simulated_data": scenario.rests_on_simulated_data(),
        "cost": run.cost,
        "stored_heat_charge": run.stored_heat_charge,
        "unserved_heat_charge": run.unserved_heat_charge,
        "left_out_days": left_out.collect::<Value>(),
        "start": ledger.start,
        "step_minutes": ledger.step_minutes,
        "storage": list(|step| step.storage),
        "dumped": list(|step| step.dumped),
        "unserved": list(|step| step.unserved),
        "imbalance": list(|step| step.imbalance),
        "units": units,
        "money": {
            "heat": list(|step| step.heat_cost),
            "starts": list(|step| step.start_cost),
            "sales": list(|step| step.sales),
            "purchases": list(|step| step.purchases),
            "imbalance": list(|step| step.imbalance_cost),
        },
    });
    Some(format!("{file}\n"))
}
