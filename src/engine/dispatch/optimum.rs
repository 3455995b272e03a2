//! The best schedule for a period whose prices are known.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Dispatcher, Engine, Problem, Schedule, Solver};
use crate::case::Case;
use crate::conditions::Sun;
use crate::core::Error;
use crate::scenario::Scenario;

/// What [`dispatch`] solves, and how.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DispatchOptions {
    /// The first local day; by default, the first step with both prices and demand.
    pub from: Option<Date>,
    /// The last local day, included; by default, the last step with both.
    pub to: Option<Date>,
    pub solver: Solver,
}

/// The result of [`dispatch`].
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Optimum {
    pub start: Timestamp,
    pub step_minutes: u32,
    /// Heat costs less power sales.
    pub cost: f64,
    pub schedule: Schedule,
    /// The share by which a better schedule may exist; `None` when this one is proven optimal.
    pub gap: Option<f64>,
    pub solver: Engine,
    /// The dynamic programme's work, in segments computed.
    pub work: u64,
}

/// Schedules the plant with perfect knowledge of the realised prices.
pub fn dispatch(scenario: &Scenario, options: &DispatchOptions) -> Result<Optimum, Error> {
    let case = Case::new(scenario)?;
    let window = case.priced_window(options.from, options.to)?;
    let problem = Problem::new(
        case.plant(),
        &case.conditions(&window, Sun::Came)?,
        &case.prices(&window)?,
        &case.plant().initial_state(),
    );
    let mut dispatcher = Dispatcher::new(options.solver);
    let plan = dispatcher.solve(&problem).map_err(|failure| failure.explain(&window))?;
    Ok(Optimum {
        start: window.time(0),
        step_minutes: window.step_minutes,
        cost: problem.cost_of(&plan, 0..window.steps),
        schedule: Schedule::of(&plan, case.plant().units.len(), window.steps),
        gap: plan.gap,
        solver: dispatcher.engine,
        work: dispatcher.work(),
    })
}
