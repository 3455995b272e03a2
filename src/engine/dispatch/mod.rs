//! Schedules the plant at known prices: the problem, its two solvers and the checker.

mod approximate;
mod check;
mod commitment;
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

pub(crate) use self::commitment::Commitment;
use self::diagnose::diagnose;
pub(crate) use self::diagnose::{Obstacle, Reach};
use self::dynamic::Dynamic;
pub use self::optimum::{DispatchOptions, Optimum, dispatch};
use self::problem::NoPlan;
pub(crate) use self::problem::{Machine, Plan, Problem, Terms, Wiring};
pub use self::schedule::Schedule;
use crate::core::{Error, Window};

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

crate::core::named!(Solver "solver" {
    Auto => "auto",
    Milp => "milp",
});

/// What made a schedule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Engine {
    #[default]
    DynamicProgramme,
    Microlp,
    /// The dynamic programme on one unit or a few days at a time, for a problem too large for both.
    InParts,
}

crate::core::named!(Engine "engine" {
    DynamicProgramme => "dynamic_programme",
    Microlp => "microlp",
    InParts => "in_parts",
});

pub(crate) fn gap_note(engine: Engine, gap: Option<f64>) -> Option<String> {
    use crate::core::Named;
    let status = gap.map_or("Every schedule is proven optimal".into(), |gap| {
        format!("A schedule may be up to {} off the best", crate::core::text::percent(gap))
    });
    (engine != Engine::DynamicProgramme).then(|| format!("Solved by {}. {status}.", engine.title()))
}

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
        const FIT_MEND: &str = "Lower a unit's minimum power or minimum times, or add a boiler or storage.";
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
    /// The last resort that any plan so far has needed.
    pub engine: Engine,
    /// The widest gap of any plan so far; `None` while all are proven optimal.
    pub gap: Option<f64>,
}

impl Dispatcher {
    pub fn new(solver: Solver) -> Self {
        Self { solver, ..Self::default() }
    }

    /// Which solver ran and what gap remains, unless the dynamic programme did it all.
    pub fn note(&self) -> Option<String> {
        gap_note(self.engine, self.gap)
    }

    /// The dynamic programme's work so far, in segments.
    pub fn work(&self) -> u64 {
        self.dynamic.work()
    }

    pub fn solve(&mut self, problem: &Problem) -> Result<Plan, Failure> {
        let outcome = match self.solver {
            Solver::Milp => {
                self.engine = Engine::Microlp;
                milp::solve(problem, None)
            }
            Solver::Auto => match self.dynamic.solve(problem) {
                Err(NoPlan::TooLarge) => self.hand_over(problem),
                outcome => outcome,
            },
        };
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

    /// For a problem past the dynamic programme's size. microlp alone may find no schedule within its
    /// limit, so it starts from a good one; where it is too large for microlp too, that one stands.
    fn hand_over(&mut self, problem: &Problem) -> Result<Plan, NoPlan> {
        let bound = approximate::lower_bound(&mut self.dynamic, problem)?;
        let found = approximate::window_by_window(&mut self.dynamic, problem);
        let is_small = problem.terms.len() <= milp::MAX_HANDED_OVER || found.is_err();
        self.engine = self.engine.max(if is_small { Engine::Microlp } else { Engine::InParts });
        let improved = if is_small { milp::solve(problem, found.as_ref().ok()) } else { Err(NoPlan::TooLarge) };
        let is_sound = |plan: &Plan| check::check(problem, plan).is_ok();
        let mut plan = match (improved, found) {
            (Ok(improved), Ok(found)) if !is_sound(&improved) => Plan { gap: Some(f64::INFINITY), ..found },
            (Err(_), Ok(found)) => Plan { gap: Some(f64::INFINITY), ..found },
            (improved, _) => improved?,
        };
        plan.gap = plan.gap.map(|gap| gap.min((plan.objective - bound).max(0.0) / plan.objective.abs().max(1.0)));
        Ok(plan)
    }

    /// Like [`Self::solve`], but an end level out of reach is lowered to the highest there is.
    pub fn solve_or_end_lower(&mut self, problem: &mut Problem) -> Result<Plan, Failure> {
        match self.solve(problem) {
            Err(Failure::Blocked(Obstacle::EndLevel { reachable, .. })) => {
                problem.end_level = reachable;
                self.solve(problem).or_else(|_| {
                    // Minimum times may bar the way to that level too.
                    problem.end_level = problem.storage.min;
                    self.solve(problem)
                })
            }
            outcome => outcome,
        }
    }
}
