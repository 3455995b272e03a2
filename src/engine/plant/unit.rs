//! One unit, and how its heat and its power go together.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::messages::PlantMessage;
use crate::core::Series;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unit {
    pub name: String,
    #[serde(flatten)]
    pub kind: Kind,
    pub heat_cost: HeatCost,
    /// MW.
    pub max_heat: f64,
    pub to_network: bool,
    pub to_storage: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub outages: Vec<Outage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Kind {
    Boiler,
    Chp(Chp),
    /// A heat pump or an electric boiler; `cop` is its heat per power.
    Electric {
        cop: f64,
    },
    Solar(Solar),
}

/// Money per MWh of heat, before any trade in power.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum HeatCost {
    Fixed(f64),
    Varying(Series),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Chp {
    /// MW while running; equal to `max_power` for a unit that runs at full load only.
    pub min_power: f64,
    pub max_power: f64,
    pub heat_to_power: f64,
    pub start_cost: f64,
    pub min_up_hours: f64,
    pub min_down_hours: f64,
    /// Before the first step; `None` for a unit that has been off for long.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub state: Option<UnitState>,
}

/// Whether a unit is running, and for how long that has been so.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnitState {
    pub on: bool,
    pub hours: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Solar {
    /// The heat that came, in MW.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub available: Option<Series>,
    /// The heat that was expected. Where it is missing, the last days' heat stands in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub forecast: Option<Series>,
}

/// Local days on which a unit cannot run, both included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Outage {
    pub from: Date,
    pub to: Date,
}

/// Whether power is sold or bought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Side {
    Sell,
    Buy,
}

crate::core::named!(Side "side" {
    Sell => "sell",
    Buy => "buy",
});

impl Side {
    /// 1 for a sale and -1 for a purchase, so that a larger `sign * price` is always better for the plant.
    #[doc(hidden)]
    pub fn sign(self) -> f64 {
        if self == Self::Sell { 1.0 } else { -1.0 }
    }
}

impl Kind {
    pub fn title(&self) -> String {
        let title = match self {
            Self::Boiler => PlantMessage::KindBoiler,
            Self::Chp(_) => PlantMessage::KindChp,
            Self::Electric { .. } => PlantMessage::KindElectric,
            Self::Solar(_) => PlantMessage::KindSolar,
        };
        title.to_string()
    }
}

impl HeatCost {
    pub fn mean(&self) -> f64 {
        match self {
            Self::Fixed(cost) => *cost,
            Self::Varying(series) => series.mean(),
        }
    }

    pub fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::Fixed(cost) => Self::Fixed(change(*cost)),
            Self::Varying(series) => Self::Varying(series.map(change)),
        }
    }
}

impl Unit {
    /// A boiler wired to both the network and the storage, like the other units made here.
    pub fn boiler(name: &str, heat_cost: f64, max_heat: f64) -> Self {
        let heat_cost = HeatCost::Fixed(heat_cost);
        Self {
            name: name.into(),
            kind: Kind::Boiler,
            heat_cost,
            max_heat,
            to_network: true,
            to_storage: true,
            outages: Vec::new(),
        }
    }

    /// A CHP unit that runs at full load only.
    pub fn engine(name: &str, heat_cost: f64, power: f64, heat_to_power: f64) -> Self {
        let kind = Kind::Chp(Chp { min_power: power, max_power: power, heat_to_power, ..Chp::default() });
        Self { kind, ..Self::boiler(name, heat_cost, (power * heat_to_power * 1e9).round() / 1e9) }
    }

    pub fn electric(name: &str, heat_cost: f64, max_heat: f64, cop: f64) -> Self {
        Self { kind: Kind::Electric { cop }, ..Self::boiler(name, heat_cost, max_heat) }
    }

    pub fn chp(&self) -> Option<&Chp> {
        if let Kind::Chp(chp) = &self.kind { Some(chp) } else { None }
    }

    pub fn chp_mut(&mut self) -> Option<&mut Chp> {
        if let Kind::Chp(chp) = &mut self.kind { Some(chp) } else { None }
    }

    /// `None` for a unit that trades no power.
    pub fn side(&self) -> Option<Side> {
        match self.kind {
            Kind::Chp(_) => Some(Side::Sell),
            Kind::Electric { .. } => Some(Side::Buy),
            Kind::Boiler | Kind::Solar(_) => None,
        }
    }

    /// Heat per power sold, so negative for a unit that buys.
    fn heat_per_sale(&self) -> Option<f64> {
        match self.kind {
            Kind::Chp(chp) => Some(chp.heat_to_power),
            Kind::Electric { cop } => Some(-cop),
            Kind::Boiler | Kind::Solar(_) => None,
        }
    }

    /// The cost of a MWh of heat once its power is paid for or sold: the terms of (1a).
    pub fn net_heat_cost(&self, heat_cost: f64, price: f64) -> f64 {
        self.heat_per_sale().map_or(heat_cost, |ratio| heat_cost - price / ratio)
    }

    /// The power price at which this unit's heat costs `marginal_heat_value`: equation (2).
    pub fn break_even_price(&self, heat_cost: f64, marginal_heat_value: f64) -> Option<f64> {
        self.heat_per_sale().map(|ratio| (heat_cost - marginal_heat_value) * ratio)
    }

    /// The power sold or bought with `heat`: equation (1f), exact at a CHP unit's limits.
    pub fn power(&self, heat: f64) -> f64 {
        let power = self.heat_per_sale().map_or(0.0, |ratio| heat / ratio.abs());
        let mut limits = self.chp().into_iter().flat_map(|chp| [chp.max_power, chp.min_power]);
        limits.find(|limit| (power - limit).abs() < 1e-12 * limit).unwrap_or(power)
    }

    pub fn heat(&self, power: f64) -> f64 {
        self.heat_per_sale().map_or(0.0, |ratio| power * ratio.abs())
    }

    /// The most heat that both `max_heat` and the power limit allow.
    pub fn heat_capacity(&self) -> f64 {
        self.chp().map_or(self.max_heat, |chp| self.max_heat.min(chp.max_power * chp.heat_to_power))
    }

    /// The least heat while running.
    pub fn min_heat(&self) -> f64 {
        self.chp().map_or(0.0, |chp| self.heat_capacity().min(chp.min_power * chp.heat_to_power))
    }

    pub fn series_mut(&mut self) -> impl Iterator<Item = &mut Series> {
        let cost = if let HeatCost::Varying(series) = &mut self.heat_cost { Some(series) } else { None };
        let sun = if let Kind::Solar(solar) = &mut self.kind {
            [solar.available.as_mut(), solar.forecast.as_mut()]
        } else {
            [None, None]
        };
        cost.into_iter().chain(sun.into_iter().flatten())
    }
}
