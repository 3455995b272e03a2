//! How a unit's heat, power and cost go together at one time.

use super::figure::Figure;
use super::{Kind, Plant, Unit};

/// A unit in one step, or on a typical day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rating {
    /// Money per MWh of heat, with the tariff on its power.
    pub heat_cost: f64,
    /// MW of heat while running; both zero for a unit that is out.
    pub min_heat: f64,
    pub capacity: f64,
    pub is_out: bool,
    /// Heat per power sold, so negative for a unit that buys, and zero for one that trades nothing.
    heat_per_sale: f64,
}

/// The figures of a unit that may change from step to step.
#[derive(Clone, Copy, Debug)]
pub struct Readings {
    pub heat_cost: f64,
    pub tariff: f64,
    /// Counts for an electric unit only.
    pub cop: f64,
    pub available: f64,
}

impl Unit {
    pub(crate) fn rating(&self, Readings { heat_cost, tariff, cop, available }: Readings) -> Rating {
        let heat_per_sale = match self.kind {
            Kind::Chp(_) => self.heat_to_power().unwrap_or(f64::NAN),
            Kind::Electric { .. } => -cop,
            Kind::Boiler | Kind::Solar(_) | Kind::WasteHeat => 0.0,
        };
        let (min_heat, capacity) = (self.least_heat(), self.heat_capacity().min(available));
        let mut rating = Rating { heat_cost, min_heat, capacity, is_out: false, heat_per_sale };
        rating.heat_cost += tariff * rating.power_per_heat();
        if capacity < min_heat { rating.out() } else { rating }
    }
}

impl Plant {
    /// A unit with each series at its mean, and each line at this outdoor temperature.
    pub fn typical_rating(&self, unit: &Unit, celsius: f64) -> Rating {
        let typical = |figure: Option<&Figure>, otherwise| figure.map_or(otherwise, |figure| figure.typical(celsius));
        unit.rating(Readings {
            heat_cost: self.cost_parts(unit).total(),
            tariff: typical(unit.tariff.as_ref(), 0.0),
            cop: typical(unit.cop(), f64::NAN),
            available: typical(unit.available.as_ref(), f64::INFINITY),
        })
    }
}

impl Rating {
    pub(crate) fn out(self) -> Self {
        Self { min_heat: 0.0, capacity: 0.0, is_out: true, ..self }
    }

    /// The COP, or a CHP unit's ratio; `None` for a unit that trades no power.
    pub fn heat_per_power(&self) -> Option<f64> {
        (self.heat_per_sale != 0.0).then_some(self.heat_per_sale.abs())
    }

    pub fn power_per_heat(&self) -> f64 {
        self.heat_per_power().map_or(0.0, f64::recip)
    }

    /// What trading its power at `price` adds to the cost of a MWh of heat; negative for a sale.
    pub fn power_cost(&self, price: f64) -> f64 {
        if self.heat_per_sale == 0.0 { 0.0 } else { -price / self.heat_per_sale }
    }

    /// The cost of a MWh of heat once its power is paid for or sold: the terms of (1a).
    pub fn net_heat_cost(&self, price: f64) -> f64 {
        self.heat_cost + self.power_cost(price)
    }

    /// The power price at which this unit's heat costs `marginal_heat_value`: equation (2).
    pub fn break_even_price(&self, marginal_heat_value: f64) -> Option<f64> {
        self.heat_per_power().map(|_| (self.heat_cost - marginal_heat_value) * self.heat_per_sale)
    }

    /// The power sold or bought with `heat`: equation (1f). A round figure, such as a unit's limit, comes out exact.
    pub fn power(&self, heat: f64) -> f64 {
        let power = self.heat_per_power().map_or(0.0, |ratio| heat / ratio);
        let round = (power * 1e6).round() / 1e6;
        if (power - round).abs() < 1e-12 * round { round } else { power }
    }

    pub fn heat(&self, power: f64) -> f64 {
        power * self.heat_per_sale.abs()
    }
}
