//! Factors that change a scenario for a moment, and leave its own figures as they are.

use serde::{Deserialize, Serialize};

use crate::core::{Findings, text};
use crate::plant::Kind;
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WhatIf {
    /// On every boiler's cost.
    pub boiler_cost: f64,
    /// On the storage's levels; its flow limit stays.
    pub storage_size: f64,
    /// On the prices and the user's forecast.
    pub price_level: f64,
}

impl Default for WhatIf {
    fn default() -> Self {
        Self { boiler_cost: 1.0, storage_size: 1.0, price_level: 1.0 }
    }
}

impl WhatIf {
    fn factors(&self) -> [(&'static str, f64); 3] {
        [("boiler_cost", self.boiler_cost), ("storage_size", self.storage_size), ("price_level", self.price_level)]
    }

    pub(crate) fn validate(&self, findings: &mut Findings) {
        for (name, factor) in self.factors() {
            findings.range(format!("settings.what_if.{name}"), factor, 0.0, 10.0);
        }
    }

    /// `storage size at 200%`; `None` if nothing is changed.
    pub fn changes(&self) -> Option<String> {
        let changed = self.factors().into_iter().filter(|&(_, factor)| factor != 1.0);
        let listed = text::list(
            changed.map(|(name, factor)| format!("{} at {}%", name.replace('_', " "), text::number(100.0 * factor, 0))),
        );
        Some(listed).filter(|listed| !listed.is_empty())
    }

    pub fn note(&self) -> Option<String> {
        self.changes().map(|changes| format!("This is a what-if, with {changes}. Reset it before you send offers."))
    }
}

impl Scenario {
    /// With the what-if worked into the figures.
    #[doc(hidden)]
    pub fn as_imagined(&self) -> Self {
        let mut imagined = self.clone();
        let Some(what_if) = imagined.settings.what_if.take() else { return imagined };
        for unit in imagined.plant.units.iter_mut().filter(|unit| unit.kind == Kind::Boiler) {
            unit.heat_cost = unit.heat_cost.map(|cost| cost * what_if.boiler_cost);
        }
        if let Some(storage) = &mut imagined.plant.storage {
            for level in [&mut storage.min, &mut storage.max, &mut storage.initial] {
                *level *= what_if.storage_size;
            }
        }
        for series in
            [&mut imagined.prices, &mut imagined.forecast].into_iter().flatten().filter(|_| what_if.price_level != 1.0)
        {
            *series = series.map(|price| price * what_if.price_level);
        }
        imagined
    }
}
