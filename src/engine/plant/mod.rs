//! The units and the storage.

mod validation;

use serde::{Deserialize, Serialize};

pub use self::validation::{MAX_MONEY, MAX_SIZE, MAX_UNITS};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plant {
    pub units: Vec<Unit>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub storage: Option<Storage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unit {
    pub name: String,
    #[serde(flatten)]
    pub kind: Kind,
    /// Money per MWh of heat, before any trade in power.
    pub heat_cost: f64,
    /// MW.
    pub max_heat: f64,
    pub to_network: bool,
    pub to_storage: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Kind {
    Boiler,
    Chp(Chp),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chp {
    /// MW while running; equal to `max_power` for a unit that runs at full load only.
    pub min_power: f64,
    pub max_power: f64,
    pub heat_to_power: f64,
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

impl Kind {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Boiler => "Boiler",
            Self::Chp(_) => "CHP unit",
        }
    }
}

impl Plant {
    /// The CHP units, with their places among all units.
    pub fn chp_units(&self) -> impl Iterator<Item = (usize, &Unit, &Chp)> {
        self.units.iter().enumerate().filter_map(|(index, unit)| Some((index, unit, unit.chp()?)))
    }

    /// The boilers' places, in groups of equal cost, the dearest group first.
    pub fn boiler_ranks(&self) -> Vec<Vec<usize>> {
        let cost = |index: &usize| self.units[*index].heat_cost;
        let mut boilers: Vec<usize> =
            (0..self.units.len()).filter(|&index| self.units[index].kind == Kind::Boiler).collect();
        boilers.sort_by(|one, other| cost(other).total_cmp(&cost(one)));
        boilers.chunk_by(|one, other| cost(one) == cost(other)).map(<[usize]>::to_vec).collect()
    }
}

impl Unit {
    /// A boiler wired to both the network and the storage.
    pub fn boiler(name: &str, heat_cost: f64, max_heat: f64) -> Self {
        Self { name: name.into(), kind: Kind::Boiler, heat_cost, max_heat, to_network: true, to_storage: true }
    }

    /// A CHP unit that runs at full load only, wired to both the network and the storage.
    pub fn engine(name: &str, heat_cost: f64, power: f64, heat_to_power: f64) -> Self {
        let kind = Kind::Chp(Chp { min_power: power, max_power: power, heat_to_power });
        Self { kind, ..Self::boiler(name, heat_cost, (power * heat_to_power * 1e9).round() / 1e9) }
    }

    pub fn chp(&self) -> Option<&Chp> {
        match &self.kind {
            Kind::Chp(chp) => Some(chp),
            Kind::Boiler => None,
        }
    }

    /// The cost of a MWh of heat at a power price, less what its power earns: the terms of (1a).
    pub fn net_heat_cost(&self, price: f64) -> f64 {
        match &self.kind {
            Kind::Boiler => self.heat_cost,
            Kind::Chp(chp) => self.heat_cost - price / chp.heat_to_power,
        }
    }

    /// The power price at which this unit's heat costs `heat_worth`: equation (2).
    pub fn break_even_price(&self, heat_worth: f64) -> Option<f64> {
        self.chp().map(|chp| (self.heat_cost - heat_worth) * chp.heat_to_power)
    }

    /// The most heat that both `max_heat` and the power limit allow.
    pub fn heat_capacity(&self) -> f64 {
        self.chp().map_or(self.max_heat, |chp| self.max_heat.min(chp.max_power * chp.heat_to_power))
    }

    /// The least heat while running.
    pub fn min_heat(&self) -> f64 {
        self.chp().map_or(0.0, |chp| self.heat_capacity().min(chp.min_power * chp.heat_to_power))
    }
}

impl Chp {
    /// The power that goes with `heat`: equation (1f), exact at the unit's limits.
    pub fn power(&self, heat: f64) -> f64 {
        let power = heat / self.heat_to_power;
        [self.max_power, self.min_power]
            .into_iter()
            .find(|limit| (power - limit).abs() < 1e-12 * limit)
            .unwrap_or(power)
    }
}
