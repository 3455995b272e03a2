//! What makes a plant valid.

use super::messages::PlantMessage;
use super::{Chp, HeatCost, Kind, Plant, Storage, Unit};
use crate::core::{Findings, YEARS};

/// The solver keeps one bit a unit.
pub const MAX_UNITS: usize = 60;
/// The largest price or cost per MWh, in any currency.
pub const MAX_MONEY: f64 = 1e8;
/// The largest MW or MWh.
pub const MAX_SIZE: f64 = 1e6;
const MIN_SIZE: f64 = 0.001;
const LONGEST_MINIMUM_HOURS: f64 = 168.0;
const MAX_NAME_LENGTH: usize = 80;

impl Plant {
    pub(crate) fn validate(&self, findings: &mut Findings) {
        findings.require(!self.units.is_empty(), "plant.units", PlantMessage::NoUnits);
        if self.units.len() > MAX_UNITS {
            return findings.add("plant.units", PlantMessage::TooManyUnits { most: MAX_UNITS });
        }
        for (index, unit) in self.units.iter().enumerate() {
            let field = |name: &str| format!("plant.units[{index}].{name}");
            let taken = self.units[..index].iter().any(|other| other.name.trim() == unit.name.trim());
            validate_unit(unit, self.storage.is_some(), &field, findings);
            findings.require(!taken, field("name"), PlantMessage::NameTaken);
        }
        if let Some(storage) = &self.storage {
            validate_storage(storage, findings);
        }
        if let Some(dump) = &self.dump {
            findings.range("plant.dump.max_heat", dump.max_heat, 0.0, MAX_SIZE);
            findings.range("plant.dump.cost", dump.cost, 0.0, MAX_MONEY);
        }
    }
}

fn validate_unit(unit: &Unit, has_storage: bool, field: &dyn Fn(&str) -> String, findings: &mut Findings) {
    findings.require(!unit.name.trim().is_empty(), field("name"), PlantMessage::NoName);
    if unit.name.chars().count() > MAX_NAME_LENGTH || unit.name.chars().any(char::is_control) {
        findings.add(field("name"), PlantMessage::NameTooLong { most: MAX_NAME_LENGTH });
    }
    match &unit.heat_cost {
        HeatCost::Fixed(cost) => drop(findings.range(field("heat_cost"), *cost, -MAX_MONEY, MAX_MONEY)),
        HeatCost::Varying(series) => series.validate(&field("heat_cost"), -MAX_MONEY, MAX_MONEY, findings),
    }
    for (index, outage) in unit.outages.iter().enumerate() {
        let place = field(&format!("outages[{index}]"));
        findings.require(outage.from <= outage.to, &place, PlantMessage::OutageReversed);
        findings.require(
            [outage.from, outage.to].iter().all(|day| YEARS.contains(&day.year())),
            &place,
            PlantMessage::OutageOutOfRange { first: f64::from(*YEARS.start()), last: f64::from(*YEARS.end()) },
        );
    }
    findings.range(field("max_heat"), unit.max_heat, 0.0, MAX_SIZE);
    let mend = match has_storage {
        true => PlantMessage::Unconnected,
        false => PlantMessage::NoStorageToFeed,
    };
    findings.require(unit.to_network || (unit.to_storage && has_storage), field("to_network"), mend);
    match &unit.kind {
        Kind::Boiler => {}
        Kind::Chp(chp) => validate_chp(unit, chp, field, findings),
        Kind::Electric { cop } => drop(findings.range(field("cop"), *cop, 0.1, 20.0)),
        Kind::Solar(solar) => {
            findings.require(
                solar.available.is_some() || solar.forecast.is_some(),
                field("available"),
                PlantMessage::NoSolarHeat,
            );
            for (name, series) in [("available", &solar.available), ("forecast", &solar.forecast)] {
                if let Some(series) = series {
                    series.validate(&field(name), 0.0, MAX_SIZE, findings);
                }
            }
        }
    }
}

fn validate_chp(unit: &Unit, chp: &Chp, field: &dyn Fn(&str) -> String, findings: &mut Findings) {
    let has_max = findings.range(field("max_power"), chp.max_power, MIN_SIZE, MAX_SIZE);
    let has_min = findings.range(field("min_power"), chp.min_power, 0.0, MAX_SIZE);
    let has_ratio = findings.range(field("heat_to_power"), chp.heat_to_power, 0.01, 100.0);
    findings.range(field("start_cost"), chp.start_cost, 0.0, MAX_MONEY);
    findings.range(field("min_up_hours"), chp.min_up_hours, 0.0, LONGEST_MINIMUM_HOURS);
    findings.range(field("min_down_hours"), chp.min_down_hours, 0.0, LONGEST_MINIMUM_HOURS);
    findings.range(field("state.hours"), chp.state.map_or(0.0, |state| state.hours), 0.0, MAX_SIZE);
    let least_heat = chp.min_power * chp.heat_to_power;
    if has_max && has_min && chp.min_power > chp.max_power {
        findings.add(field("min_power"), PlantMessage::AboveMaxPower { most: chp.max_power });
    } else if has_min && has_ratio && unit.max_heat < least_heat * (1.0 - 1e-9) {
        findings.add(field("max_heat"), PlantMessage::BelowMinHeat { least: least_heat });
    }
}

fn validate_storage(storage: &Storage, findings: &mut Findings) {
    let field = |name: &str| format!("plant.storage.{name}");
    let has_min = findings.range(field("min"), storage.min, 0.0, MAX_SIZE);
    let has_max = findings.range(field("max"), storage.max, 0.0, MAX_SIZE);
    let has_initial = findings.range(field("initial"), storage.initial, 0.0, MAX_SIZE);
    findings.range(field("max_flow"), storage.max_flow, 0.0, MAX_SIZE);
    let is_share = (0.0..=0.5).contains(&storage.loss_per_hour);
    findings.require(is_share, field("loss_per_hour"), PlantMessage::LossOutOfRange);
    if has_min && has_max {
        let (least, most) = (storage.min, storage.max);
        if least > most {
            findings.add(field("min"), PlantMessage::AboveHighestLevel { most });
        } else if has_initial && !(least..=most).contains(&storage.initial) {
            findings.add(field("initial"), PlantMessage::LevelOutOfRange { least, most });
        }
    }
}
