//! The solvers by name: the one that is asked for, and the one that ran.

use serde::{Deserialize, Serialize};

use super::messages::DispatchMessage;
use crate::core::{Named, Percent};

/// Which solver schedules the plant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Solver {
    /// The exact dynamic programme where that is cheap, and else the priced search.
    #[default]
    Auto,
    /// microlp on the mixed-integer model.
    Milp,
}

crate::core::named!(Solver "solver" {
    Auto => "auto",
    Milp => "milp",
});

/// How much work a schedule is worth.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Effort {
    /// One of the thousands in a study.
    #[default]
    Quick,
    /// A result in its own right, whose bound is read too.
    Thorough,
}

/// What made a schedule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Engine {
    #[default]
    DynamicProgramme,
    Microlp,
    /// No solver reports this; it is here for programs that name it.
    InParts,
    /// A search that is guided and bounded by a price on the heat in each step.
    PricedSearch,
}

crate::core::named!(Engine "engine" {
    DynamicProgramme => "dynamic_programme",
    Microlp => "microlp",
    InParts => "in_parts", PricedSearch => "priced_search",
});

/// A smaller gap would read as 0.0%.
const LEAST_NOTED_GAP: f64 = 0.0005;

/// Which solver ran and what gap remains, unless the default solvers left none to speak of.
pub fn gap_note(engine: Engine, gap: Option<f64>) -> Option<String> {
    let solver = engine.title();
    let message = match gap {
        Some(gap) => DispatchMessage::SolvedWithGap { solver, gap: Percent(gap) },
        None => DispatchMessage::SolvedExactly { solver },
    };
    (gap.is_some_and(|gap| gap >= LEAST_NOTED_GAP) || engine == Engine::Microlp).then(|| message.to_string())
}
