//! The heat storage, in MWh or as a tank of water.

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

/// Water holds 4.186 MJ in a m³ for each degree.
const MWH_PER_M3_KELVIN: f64 = 4.186 / 3600.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Storage {
    /// Levels in MWh. With a tank, read them from [`Self::derived`].
    pub min: f64,
    pub max: f64,
    pub initial: f64,
    /// MW, in and out.
    pub max_flow: f64,
    /// The share of the stored heat lost in an hour.
    pub loss_per_hour: f64,
    pub tank: Option<Tank>,
}

/// Stands in for a storage's `max`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tank {
    pub volume_m3: f64,
    /// Between the hot water and the cold.
    pub delta_kelvin: f64,
    /// How full it is at the start, in place of the storage's `initial`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub initial_share: Option<f64>,
}

impl Tank {
    /// To three digits: the water's density, which falls as it warms, allows no more.
    pub fn mwh(&self) -> f64 {
        let mwh = self.volume_m3 * self.delta_kelvin * MWH_PER_M3_KELVIN;
        format!("{mwh:.2e}").parse().unwrap_or(mwh)
    }
}

impl Storage {
    /// In MWh alone.
    pub fn derived(&self) -> Self {
        let Some(tank) = self.tank else { return *self };
        let max = tank.mwh();
        Self { max, initial: tank.initial_share.map_or(self.initial, |share| share * max), tank: None, ..*self }
    }
}

/// What follows from the tank is left out.
impl Serialize for Storage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("min", &self.min)?;
        match &self.tank {
            Some(tank) => fields.serialize_entry("tank", tank)?,
            None => fields.serialize_entry("max", &self.max)?,
        }
        if self.tank.is_none_or(|tank| tank.initial_share.is_none()) {
            fields.serialize_entry("initial", &self.initial)?;
        }
        fields.serialize_entry("max_flow", &self.max_flow)?;
        fields.serialize_entry("loss_per_hour", &self.loss_per_hour)?;
        fields.end()
    }
}
