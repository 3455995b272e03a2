//! The best schedule for a period whose prices are known.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::dispatcher::Dispatcher;
use super::problem::Problem;
use super::schedule::Schedule;
use super::solver::{Engine, Solver};
use crate::core::{Error, Window};
use crate::data::View;
use crate::plant::Plant;

/// What [`dispatch`](crate::dispatch()) solves, and how.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DispatchOptions {
    /// The first local day; by default, the first step with both prices and demand.
    pub from: Option<Date>,
    /// The last local day, included; by default, the last step with both.
    pub to: Option<Date>,
    pub solver: Solver,
}

/// The result of [`dispatch`](crate::dispatch()).
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Optimum {
    pub start: Timestamp,
    pub step_minutes: u32,
    /// Heat costs less power sales.
    pub cost: f64,
    pub schedule: Schedule,
    /// No schedule costs less.
    #[serde(default)]
    pub bound: f64,
    /// The cost less the bound, as a share of the schedule's costs and incomes, all counted as positive. `None` when
    /// the schedule is proven optimal.
    pub gap: Option<f64>,
    pub solver: Engine,
    /// The solvers' work, in segments computed and branches scored.
    pub work: u64,
}

pub fn optimum(plant: &Plant, data: View, window: &Window, solver: Solver) -> Result<Optimum, Error> {
    let conditions = data.actual_conditions(plant, window)?;
    let problem = Problem::new(plant, &conditions, &data.prices(window)?, &plant.initial_state());
    let mut dispatcher = Dispatcher::thorough(solver);
    let plan = dispatcher.solve(&problem).map_err(|failure| failure.explain(window))?;
    let cost = problem.cost_of(&plan, 0..window.steps);
    Ok(Optimum {
        start: window.time(0),
        step_minutes: window.step_minutes,
        cost,
        bound: plan.bound.unwrap_or(cost),
        schedule: Schedule::of(&plan, plant.units.len(), window.steps),
        gap: dispatcher.gap,
        solver: dispatcher.engine,
        work: dispatcher.work(),
    })
}
