//! What makes a plant valid.

mod costs;
mod figures;
mod units;

use self::figures::{Forms, validate_figure};
use super::messages::PlantMessage;
use super::{Plant, Storage};
use crate::core::Findings;

/// The solver keeps one bit a unit.
pub const MAX_UNITS: usize = 60;
pub const MAX_FUELS: usize = 60;
pub const MAX_TARIFF_PERIODS: usize = 50;
/// The largest price or cost per MWh, in any currency.
pub const MAX_MONEY: f64 = 1e8;
/// The largest MW or MWh.
pub const MAX_SIZE: f64 = 1e6;
const MAX_NAME_LENGTH: usize = 80;

impl Plant {
    pub(crate) fn validate(&self, findings: &mut Findings) {
        findings.require(!self.units.is_empty(), "plant.units", PlantMessage::NoUnits);
        if self.units.len() > MAX_UNITS {
            return findings.add("plant.units", PlantMessage::TooManyUnits { most: MAX_UNITS });
        }
        if self.fuels.len() > MAX_FUELS {
            return findings.add("plant.fuels", PlantMessage::TooManyFuels { most: MAX_FUELS });
        }
        for (index, unit) in self.units.iter().enumerate() {
            let field = |name: &str| format!("plant.units[{index}].{name}");
            let taken = self.units[..index].iter().any(|other| other.name.trim() == unit.name.trim());
            validate_name(&unit.name, &field("name"), PlantMessage::NoName, findings);
            costs::validate_heat_cost(self, &unit.heat_cost, &field("heat_cost"), findings);
            units::validate_unit(unit, self.storage.is_some(), &field, findings);
            findings.require(!taken, field("name"), PlantMessage::NameTaken);
        }
        for (index, fuel) in self.fuels.iter().enumerate() {
            let field = |name: &str| format!("plant.fuels[{index}].{name}");
            let taken = self.fuels[..index].iter().any(|other| other.name.trim() == fuel.name.trim());
            validate_name(&fuel.name, &field("name"), PlantMessage::NoFuelName, findings);
            findings.require(!taken, field("name"), PlantMessage::FuelNameTaken);
            costs::validate_fuel(fuel, &field, findings);
        }
        if let Some(price) = &self.co2_price {
            validate_figure(price, Forms::Plain, "plant.co2_price", (0.0, MAX_MONEY), findings);
        }
        if let Some(storage) = &self.storage {
            validate_storage(storage, findings);
        }
        if let Some(dump) = &self.dump {
            findings.range("plant.dump.max_heat", dump.max_heat, 0.0, MAX_SIZE);
            findings.range("plant.dump.cost", dump.cost, 0.0, MAX_MONEY);
        }
        findings.range("plant.reserve_limit_mw", self.reserve_limit_mw.unwrap_or(0.0), 0.0, MAX_SIZE);
        if findings.is_empty() {
            costs::validate_added_up(self, findings);
        }
    }
}

fn validate_name(name: &str, field: &str, missing: PlantMessage, findings: &mut Findings) {
    findings.require(!name.trim().is_empty(), field, missing);
    if name.chars().count() > MAX_NAME_LENGTH || name.chars().any(char::is_control) {
        findings.add(field, PlantMessage::NameTooLong { most: MAX_NAME_LENGTH });
    }
}

fn validate_storage(entered: &Storage, findings: &mut Findings) {
    let field = |name: &str| format!("plant.storage.{name}");
    let storage = entered.derived();
    let has_min = findings.range(field("min"), storage.min, 0.0, MAX_SIZE);
    let has_max = match entered.tank {
        Some(tank) => {
            let has_volume = findings.range(field("tank.volume_m3"), tank.volume_m3, 0.0, f64::MAX);
            let has_both = findings.range(field("tank.delta_kelvin"), tank.delta_kelvin, 1.0, 200.0) && has_volume;
            if has_both && storage.max > MAX_SIZE {
                findings.add(field("tank.volume_m3"), PlantMessage::TankTooLarge { most: MAX_SIZE });
            }
            has_both
        }
        None => findings.range(field("max"), storage.max, 0.0, MAX_SIZE),
    };
    let (initial, has_initial) = match entered.tank.and_then(|tank| tank.initial_share) {
        Some(share) => {
            findings.require((0.0..=1.0).contains(&share), field("tank.initial_share"), PlantMessage::NotAShare);
            ("tank.initial_share", true)
        }
        None => ("initial", findings.range(field("initial"), storage.initial, 0.0, MAX_SIZE)),
    };
    findings.range(field("max_flow"), storage.max_flow, 0.0, MAX_SIZE);
    let is_share = (0.0..=0.5).contains(&storage.loss_per_hour);
    findings.require(is_share, field("loss_per_hour"), PlantMessage::LossOutOfRange);
    if has_min && has_max {
        let (least, most) = (storage.min, storage.max);
        if least > most {
            findings.add(field("min"), PlantMessage::AboveHighestLevel { most });
        } else if has_initial && !(least..=most).contains(&storage.initial) {
            findings.add(field(initial), PlantMessage::LevelOutOfRange { least, most });
        }
    }
}
