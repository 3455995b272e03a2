//! Figures that are valid, but that do not do what they seem to.

use super::messages::PlantMessage;
use super::{Plant, Unit};
use crate::core::Fixed;

/// Data sheets round their figures by about this share.
const ROUNDING: f64 = 0.01;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldNote {
    /// The field's path in the scenario file.
    pub field: String,
    /// It names its unit, and so can stand alone.
    pub text: String,
}

impl Plant {
    pub fn notes(&self) -> Vec<FieldNote> {
        let mut notes = Vec::new();
        for (index, unit) in self.units.iter().enumerate() {
            if let Some(note) = disagreement(unit) {
                notes.push(FieldNote { field: format!("plant.units[{index}].heat_to_power"), text: note.to_string() });
            }
        }
        if self.co2_price.is_some() && self.fuels.iter().all(|fuel| fuel.co2_kg_per_gj == 0.0) {
            notes.push(FieldNote { field: "plant.co2_price".into(), text: PlantMessage::Co2PriceUnused.to_string() });
        }
        notes
    }
}

/// Of a CHP unit's most heat, most power and ratio, any two give the third.
fn disagreement(unit: &Unit) -> Option<PlantMessage> {
    let chp = unit.chp()?;
    let (ratio, heat) = (chp.heat_to_power?, unit.heat_capacity());
    let derived = unit.max_heat / chp.max_power;
    ((derived / ratio - 1.0).abs() > ROUNDING).then(|| PlantMessage::ChpFiguresDisagree {
        unit: unit.name.clone(),
        max_heat: unit.max_heat,
        max_power: chp.max_power,
        derived: Fixed(derived, 2),
        ratio,
        heat: Fixed(heat, 2),
        power: Fixed(heat / ratio, 2),
    })
}
