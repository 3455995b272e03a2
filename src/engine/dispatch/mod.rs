//! Schedules the plant at known prices: the problem, its two solvers and the checker.

mod check;
mod diagnose;
mod dynamic;
mod merit;
mod milp;
mod optimum;
mod problem;
mod schedule;
#[cfg(test)]
mod tests;
pub(crate) mod tolerance;

use serde::{Deserialize, Serialize};

use self::diagnose::diagnose;
pub(crate) use self::diagnose::{Obstacle, Reach};
use self::dynamic::Dynamic;
pub use self::optimum::{DispatchOptions, Optimum, dispatch};
use self::problem::NoPlan;
pub(crate) use self::problem::{Plan, Problem};
pub use self::schedule::Schedule;
use crate::error::Error;
use crate::series::Window;

/// Which solver schedules the plant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Solver {
    /// The exact dynamic programme, or microlp for a plant too large for it.
    #[default]
    Auto,
    /// microlp on the mixed-integer model.
    Milp,
}

crate::named!(Solver {
    Auto => ("auto", "Exact dynamic programme"),
    Milp => ("milp", "Mixed-integer model (microlp)"),
});

/// Why there is no schedule.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Failure {
    Blocked(Obstacle),
    /// Infeasible in a way that only the search over all patterns finds.
    NoCombination,
    TooLarge,
    Fault(String),
}

impl Failure {
    /// The failure in the user's terms; `window` holds the problem's steps.
    pub(crate) fn explain(self, window: &Window) -> Error {
        const FIT_MEND: &str = "Lower a unit's minimum power, or add a boiler or storage.";
        match self {
            Self::Blocked(Obstacle::Shortage { step, demand, available }) => {
                // Enough decimals to tell the two figures apart.
                let digits = (1..6).find(|&n| format!("{demand:.n$}") != format!("{available:.n$}")).unwrap_or(6);
                Error::Unworkable(format!(
                    "{}: demand is {demand:.digits$} MW, the plant can give {available:.digits$}. \
                     Add capacity or stored heat, or check the demand and its unit.",
                    window.label(step)
                ))
            }
            Self::Blocked(Obstacle::NoFit { step, demand }) => Error::Unworkable(format!(
                "{}: demand is {demand:.2} MW, and every mix of units gives too little, or more than the \
                 network and the storage can take. {FIT_MEND}",
                window.label(step)
            )),
            Self::Blocked(Obstacle::EndLevel { wanted, reachable }) => Error::Unworkable(format!(
                "{}: the storage must be back at {wanted:.1} MWh, but can reach only {reachable:.1}. \
                 Lower its initial level, or wire more heat to it.",
                window.label(window.steps)
            )),
            Self::NoCombination => Error::Unworkable(format!(
                "From {} to {}, no mix of units fits both the demand and the storage. {FIT_MEND}",
                window.label(0),
                window.label(window.steps)
            )),
            Self::TooLarge => Error::Solver(format!(
                "The solver reached its limit before it found a schedule for {} steps (microlp takes at most {} \
                 steps times units). Shorten the period, or use fewer CHP units of different sizes.",
                window.steps,
                milp::MAX_UNIT_STEPS
            )),
            Self::Fault(cause) => Error::Solver(format!(
                "The schedule from {} is withheld, because {cause}. This is a fault in hurb: please report \
                 it with the scenario file.",
                window.label(0)
            )),
        }
    }
}

/// Runs the solvers, and hands out only plans that the checker has passed.
#[derive(Default)]
pub(crate) struct Dispatcher {
    solver: Solver,
    dynamic: Dynamic,
    /// Whether microlp has made any of the plans.
    pub used_milp: bool,
    /// The widest gap of any plan so far; `None` while all are proven optimal.
    pub gap: Option<f64>,
}

impl Dispatcher {
    pub fn new(solver: Solver) -> Self {
        Self { solver, ..Self::default() }
    }

    /// The dynamic programme's work so far, in segments.
    pub fn work(&self) -> u64 {
        self.dynamic.work()
    }

    pub fn solve(&mut self, problem: &Problem) -> Result<Plan, Failure> {
        let mut outcome = match self.solver {
            Solver::Auto => self.dynamic.solve(problem),
            Solver::Milp => Err(NoPlan::TooLarge),
        };
        if matches!(outcome, Err(NoPlan::TooLarge)) {
            self.used_milp = true;
            outcome = milp::solve(problem);
        }
        let plan = outcome.map_err(|cause| match cause {
            NoPlan::Infeasible => diagnose(problem).map_or(Failure::NoCombination, Failure::Blocked),
            NoPlan::TooLarge => diagnose(problem).map_or(Failure::TooLarge, Failure::Blocked),
            NoPlan::Fault(cause) => Failure::Fault(cause),
        })?;
        check::check(problem, &plan).map_err(Failure::Fault)?;
        if let Some(gap) = plan.gap {
            self.gap = Some(self.gap.map_or(gap, |widest| widest.max(gap)));
        }
        Ok(plan)
    }

    /// Like [`Self::solve`], but an end level out of reach is lowered to the highest there is.
    pub fn solve_or_end_lower(&mut self, problem: &mut Problem) -> Result<Plan, Failure> {
        match self.solve(problem) {
            Err(Failure::Blocked(Obstacle::EndLevel { reachable, .. })) => {
                problem.end_level = reachable;
                self.solve(problem)
            }
            outcome => outcome,
        }
    }
}
