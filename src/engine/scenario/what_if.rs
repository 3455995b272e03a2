//! Factors that change a scenario for a moment, and leave its own figures as they are.

use serde::{Deserialize, Serialize};

use super::messages::ScenarioMessage;
use crate::core::{Findings, Fixed, text};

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
        let mut changes = Vec::new();
        let percent = |factor: f64| Fixed(100.0 * factor, 0);
        if self.boiler_cost != 1.0 {
            changes.push(ScenarioMessage::BoilerCostAt { percent: percent(self.boiler_cost) });
        }
        if self.storage_size != 1.0 {
            changes.push(ScenarioMessage::StorageSizeAt { percent: percent(self.storage_size) });
        }
        if self.price_level != 1.0 {
            changes.push(ScenarioMessage::PriceLevelAt { percent: percent(self.price_level) });
        }
        (!changes.is_empty()).then(|| text::list(changes.iter().map(ToString::to_string)))
    }

    pub fn note(&self) -> Option<String> {
        self.changes().map(|changes| ScenarioMessage::WhatIf { changes }.to_string())
    }
}
