//! The units, the storage and the heat dump.

mod messages;
mod unit;
mod validation;

use serde::{Deserialize, Serialize};

pub use self::unit::{Chp, HeatCost, Kind, Outage, Side, Solar, Unit, UnitState};
pub use self::validation::{MAX_MONEY, MAX_SIZE, MAX_UNITS};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plant {
    pub units: Vec<Unit>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storage: Option<Storage>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dump: Option<Dump>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Storage {
    /// Levels in MWh.
    pub min: f64,
    pub max: f64,
    pub initial: f64,
    /// MW, in and out.
    pub max_flow: f64,
    /// The share of the stored heat lost in an hour.
    #[serde(default)]
    pub loss_per_hour: f64,
}

/// A cooler that takes surplus heat off the network.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Dump {
    /// MW.
    pub max_heat: f64,
    /// Money per MWh.
    pub cost: f64,
}

/// What one day hands to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PlantState {
    /// MWh in the storage.
    pub level: f64,
    /// By unit; `None` for one that has been off for long.
    #[doc(hidden)]
    pub units: Vec<Option<UnitState>>,
}

impl Plant {
    /// The units that sell or buy power, with their places among all units.
    pub fn traders(&self) -> impl Iterator<Item = (usize, &Unit)> {
        self.units.iter().enumerate().filter(|(_, unit)| unit.side().is_some())
    }

    pub fn solar_units(&self) -> impl Iterator<Item = &Unit> {
        self.units.iter().filter(|unit| matches!(unit.kind, Kind::Solar(_)))
    }

    /// The places of the units that trade no power, in groups of equal cost, the dearest group first.
    pub fn replacement_order(&self, cost: impl Fn(usize) -> f64) -> Vec<Vec<usize>> {
        let mut units: Vec<usize> = (0..self.units.len()).filter(|&index| self.units[index].side().is_none()).collect();
        units.sort_by(|&one, &other| cost(other).total_cmp(&cost(one)));
        units.chunk_by(|&one, &other| cost(one) == cost(other)).map(<[usize]>::to_vec).collect()
    }

    /// The state before the first step.
    pub fn initial_state(&self) -> PlantState {
        PlantState {
            level: self.storage.map_or(0.0, |storage| storage.initial),
            units: self.units.iter().map(|unit| unit.chp().and_then(|chp| chp.state)).collect(),
        }
    }
}
