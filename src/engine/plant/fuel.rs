//! Fuels, in the units that they are bought in.

use serde::{Deserialize, Serialize};

use super::figure::Figure;

const GJ_PER_MWH: f64 = 3.6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fuel {
    pub name: String,
    /// Money per `unit`: a number or a series.
    pub price: Figure,
    pub unit: FuelUnit,
    /// For a fuel that is not bought by its energy.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub heating_value: Option<HeatingValue>,
    /// Money per `unit`.
    #[serde(default)]
    pub tax: f64,
    #[serde(default)]
    pub co2_kg_per_gj: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FuelUnit {
    #[default]
    Mwh,
    Gj,
    Nm3,
    Tonne,
    Litre,
}

crate::core::named!(FuelUnit "measure" {
    Mwh => "mwh",
    Gj => "gj",
    Nm3 => "nm3",
    Tonne => "tonne",
    Litre => "litre",
});

/// The energy in one of the fuel's units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct HeatingValue {
    pub value: f64,
    pub unit: EnergyUnit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum EnergyUnit {
    #[default]
    Kwh,
    Mwh,
    Mj,
    Gj,
}

crate::core::named!(EnergyUnit "measure" {
    Kwh => "kwh",
    Mwh => "mwh",
    Mj => "mj",
    Gj => "gj",
});

impl EnergyUnit {
    pub(super) fn per_mwh(self) -> f64 {
        match self {
            Self::Kwh => 1000.0,
            Self::Mwh => 1.0,
            Self::Mj => 1000.0 * GJ_PER_MWH,
            Self::Gj => GJ_PER_MWH,
        }
    }
}

impl FuelUnit {
    /// Whether a fuel bought in this unit needs no heating value.
    pub fn is_energy(self) -> bool {
        matches!(self, Self::Mwh | Self::Gj)
    }

    /// The MWh that one of these can hold, from poor biogas and wet wood to propane and hydrogen. A heating value
    /// outside them is in another unit than the one that it names.
    pub(super) fn plausible_mwh(self) -> Option<(f64, f64)> {
        match self {
            Self::Mwh | Self::Gj => None,
            Self::Nm3 => Some((0.001, 0.035)),
            Self::Tonne => Some((1.0, 40.0)),
            Self::Litre => Some((0.003, 0.015)),
        }
    }
}

impl Fuel {
    /// Bought by the MWh, without tax or CO2.
    pub fn per_mwh(name: &str, price: f64) -> Self {
        let price = Figure::Fixed(price);
        Self { name: name.into(), price, unit: FuelUnit::Mwh, heating_value: None, tax: 0.0, co2_kg_per_gj: 0.0 }
    }

    /// How many of the fuel's units hold a MWh.
    pub fn units_per_mwh(&self) -> f64 {
        match self.unit {
            FuelUnit::Mwh => 1.0,
            FuelUnit::Gj => GJ_PER_MWH,
            _ => self.heating_value.map_or(f64::NAN, |heat| heat.unit.per_mwh() / heat.value),
        }
    }

    pub fn co2_tonnes_per_mwh(&self) -> f64 {
        self.co2_kg_per_gj * GJ_PER_MWH / 1000.0
    }
}
