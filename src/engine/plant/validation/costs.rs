//! What makes fuels and heat costs valid.

use super::MAX_MONEY;
use super::figures::{Forms, validate_figure};
use crate::core::{Findings, Named, Quoted};
use crate::plant::messages::PlantMessage;
use crate::plant::{Fuel, HeatCost, Plant};

/// Flue gas condensation lifts a boiler past 1, and an absorption heat pump further.
const EFFICIENCIES: std::ops::RangeInclusive<f64> = 0.05..=2.0;
/// Twice that of lignite.
const MAX_CO2_KG_PER_GJ: f64 = 250.0;

pub fn validate_heat_cost(plant: &Plant, cost: &HeatCost, field: &str, findings: &mut Findings) {
    let items = match cost {
        HeatCost::Fixed(cost) => {
            findings.range(field, *cost, -MAX_MONEY, MAX_MONEY);
            return;
        }
        HeatCost::Varying(series) => return series.validate(field, -MAX_MONEY, MAX_MONEY, findings),
        HeatCost::Itemised(items) => items,
    };
    let field = |name: &str| format!("{field}.{name}");
    if let Some(name) = items.fuel.as_ref().filter(|name| plant.fuel(name).is_none()) {
        findings.add(field("fuel"), PlantMessage::UnknownFuel { name: Quoted(name.clone()) });
    }
    match (&items.fuel, items.efficiency.filter(|efficiency| !efficiency.is_nan())) {
        (Some(_), None) => findings.add(field("efficiency"), PlantMessage::NoEfficiency),
        (None, Some(_)) => findings.add(field("efficiency"), PlantMessage::EfficiencyWithoutFuel),
        (Some(_), Some(efficiency)) if !EFFICIENCIES.contains(&efficiency) => {
            findings.add(field("efficiency"), PlantMessage::EfficiencyOutOfRange);
        }
        _ => {}
    }
    findings.range(field("upkeep"), items.upkeep, -MAX_MONEY, MAX_MONEY);
    findings.range(field("tax"), items.tax, -MAX_MONEY, MAX_MONEY);
}

pub fn validate_fuel(fuel: &Fuel, field: &dyn Fn(&str) -> String, findings: &mut Findings) {
    validate_figure(&fuel.price, Forms::Plain, &field("price"), (-MAX_MONEY, MAX_MONEY), findings);
    findings.range(field("tax"), fuel.tax, -MAX_MONEY, MAX_MONEY);
    findings.range(field("co2_kg_per_gj"), fuel.co2_kg_per_gj, 0.0, MAX_CO2_KG_PER_GJ);
    let measure = fuel.unit.title();
    match (fuel.unit.plausible_mwh(), fuel.heating_value) {
        (None, None) => {}
        (None, Some(_)) => findings.add(field("heating_value"), PlantMessage::HeatingValueUnused { measure }),
        (Some(_), None) => findings.add(field("heating_value"), PlantMessage::NoHeatingValue { measure }),
        (Some(_), Some(heat)) if heat.value.is_nan() => {
            findings.add(field("heating_value.value"), PlantMessage::NoHeatingValue { measure });
        }
        (Some((least, most)), Some(heat)) => {
            let (least, most, energy) = (least * heat.unit.per_mwh(), most * heat.unit.per_mwh(), heat.unit.title());
            let implausible = PlantMessage::HeatingValueImplausible { least, most, energy, measure };
            findings.require((least..=most).contains(&heat.value), field("heating_value.value"), implausible);
        }
    }
}

/// For a plant whose figures are valid one by one.
pub fn validate_added_up(plant: &Plant, findings: &mut Findings) {
    for (index, unit) in plant.units.iter().enumerate() {
        let HeatCost::Itemised(items) = &unit.heat_cost else { continue };
        let costs = match plant.added_up(items) {
            HeatCost::Varying(series) => series.values,
            _ => [plant.cost_parts(unit).total()].into(),
        };
        let field = format!("plant.units[{index}].heat_cost.fuel");
        findings.require(costs.iter().any(|cost| !cost.is_nan()), &field, PlantMessage::NoCommonPrices);
        findings.require(!costs.iter().any(|cost| cost.abs() > MAX_MONEY), &field, PlantMessage::CostOutOfRange);
    }
}
