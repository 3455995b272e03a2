//! Chooses a solver for each problem, and has its plan checked.

use super::diagnose::{Obstacle, diagnose};
use super::dynamic::Dynamic;
use super::failure::Failure;
use super::problem::{NoPlan, Plan, Problem};
use super::solver::{Engine, Solver, gap_note};
use super::{approximate, check, milp};

/// Runs the solvers, and hands out only plans that the checker has passed.
#[derive(Default)]
pub struct Dispatcher {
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

    /// The proven optimum; `None` if there is none, or the problem is past the dynamic programme's size.
    pub fn solve_exactly(&mut self, problem: &Problem) -> Option<Plan> {
        self.dynamic.solve(problem).ok().filter(|plan| check::check(problem, plan).is_ok())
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
            Err(Failure::NoCombination) if problem.end_level > problem.storage.min => {
                problem.end_level = problem.storage.min;
                self.solve(problem)
            }
            outcome => outcome,
        }
    }
}
