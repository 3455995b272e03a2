//! What makes a plant valid.

use super::{Chp, Kind, Plant, Storage, Unit};
use crate::error::Findings;
use crate::text::plain;

/// The solver keeps one bit a unit.
pub const MAX_UNITS: usize = 64;
/// The largest price or cost per MWh, in any currency.
pub const MAX_MONEY: f64 = 1e8;
/// The largest MW or MWh.
pub const MAX_SIZE: f64 = 1e6;
const MIN_SIZE: f64 = 0.001;
const MAX_NAME_LENGTH: usize = 80;

impl Plant {
    pub(crate) fn validate(&self, findings: &mut Findings) {
        findings.require(!self.units.is_empty(), "plant.units", "Add at least one unit.");
        if self.units.len() > MAX_UNITS {
            return findings.add("plant.units", format!("A plant can have at most {MAX_UNITS} units."));
        }
        for (index, unit) in self.units.iter().enumerate() {
            let field = |name: &str| format!("plant.units[{index}].{name}");
            let taken = self.units[..index].iter().any(|other| other.name.trim() == unit.name.trim());
            validate_unit(unit, self.storage.is_some(), &field, findings);
            findings.require(!taken, field("name"), "Another unit has this name: choose a different one.");
        }
        if let Some(storage) = &self.storage {
            validate_storage(storage, findings);
        }
    }
}

fn validate_unit(unit: &Unit, has_storage: bool, field: &dyn Fn(&str) -> String, findings: &mut Findings) {
    findings.require(!unit.name.trim().is_empty(), field("name"), "Give the unit a name.");
    if unit.name.chars().count() > MAX_NAME_LENGTH || unit.name.chars().any(char::is_control) {
        findings.add(field("name"), format!("Use one line of at most {MAX_NAME_LENGTH} characters."));
    }
    findings.range(field("heat_cost"), unit.heat_cost, -MAX_MONEY, MAX_MONEY);
    findings.range(field("max_heat"), unit.max_heat, 0.0, MAX_SIZE);
    let mend = match has_storage {
        true => "The heat has nowhere to go: connect the unit to the network or the storage.",
        false => "The plant has no storage: connect the unit to the network, or add a storage.",
    };
    findings.require(unit.to_network || (unit.to_storage && has_storage), field("to_network"), mend);
    if let Kind::Chp(chp) = &unit.kind {
        validate_chp(unit, chp, field, findings);
    }
}

fn validate_chp(unit: &Unit, chp: &Chp, field: &dyn Fn(&str) -> String, findings: &mut Findings) {
    let has_max = findings.range(field("max_power"), chp.max_power, MIN_SIZE, MAX_SIZE);
    let has_min = findings.range(field("min_power"), chp.min_power, 0.0, MAX_SIZE);
    let has_ratio = findings.range(field("heat_to_power"), chp.heat_to_power, 0.01, 100.0);
    let least_heat = chp.min_power * chp.heat_to_power;
    if has_max && has_min && chp.min_power > chp.max_power {
        findings.add(field("min_power"), format!("Must not be above the maximum power, {} MW.", plain(chp.max_power)));
    } else if has_min && has_ratio && unit.max_heat < least_heat * (1.0 - 1e-9) {
        let message =
            format!("At its minimum power the unit makes {} MW of heat: enter at least that.", plain(least_heat));
        findings.add(field("max_heat"), message);
    }
}

fn validate_storage(storage: &Storage, findings: &mut Findings) {
    let field = |name: &str| format!("plant.storage.{name}");
    let has_min = findings.range(field("min"), storage.min, 0.0, MAX_SIZE);
    let has_max = findings.range(field("max"), storage.max, 0.0, MAX_SIZE);
    let has_initial = findings.range(field("initial"), storage.initial, 0.0, MAX_SIZE);
    findings.range(field("max_flow"), storage.max_flow, 0.0, MAX_SIZE);
    findings.range(field("loss_per_hour"), storage.loss_per_hour, 0.0, 0.5);
    if has_min && has_max {
        let (min, max) = (plain(storage.min), plain(storage.max));
        if storage.min > storage.max {
            findings.add(field("min"), format!("Must not be above the highest level, {max} MWh."));
        } else if has_initial && !(storage.min..=storage.max).contains(&storage.initial) {
            findings.add(field("initial"), format!("Must lie between the storage's limits, {min} and {max} MWh."));
        }
    }
}
