//! The priced solver: a near-optimal schedule and a lower bound, for problems whose states multiply.
//!
//! It prices the heat in each step, searches for the units' runs with those prices as its guide, and then sets the
//! loads exactly. Its work grows in proportion to the steps and the units.

mod branching;
mod choices;
mod fan;
mod later;
mod loads;
mod pricing;
mod proof;
mod runs;
mod search;
mod step;
mod supply;
mod tank;
mod thinning;

use self::branching::Case;
use self::fan::Fan;
use self::later::later_costs;
use self::loads::best_loads;
use self::pricing::Pricing;
use self::proof::prove;
use self::search::{Beam, Search};
use self::supply::Supply;
use self::tank::Tank;
use super::dynamic::Dynamic;
use super::merit::UnitSet;
use super::problem::{NoPlan, Plan, Problem};
use super::solver::Effort;

/// Rounds of pricing: how many, the first one's spread as a share of the usual cost, and how that shrinks.
const FIRST_ROUNDS: (usize, f64, f64) = (4, 0.04, 0.5);
const FURTHER_ROUNDS: (usize, f64, f64) = (14, 0.04, 0.8);
/// The spread of the answers that guide the search.
const GUIDING_SPREAD: f64 = 0.02;
/// Each is tried if the one before came to a dead end, or left a gap that is worth the effort.
const BEAMS: [Beam; 4] = [
    Beam { width: 8, reach: 2.0, grain: 0.1, tries: 16 },
    Beam { width: 40, reach: 4.0, grain: 0.1, tries: 48 },
    Beam { width: 160, reach: 4.0, grain: 0.1, tries: 48 },
    Beam { width: 160, reach: 1e6, grain: 1e-4, tries: 256 },
];
/// The most steps times width that a search may hold.
const MAX_HISTORY: usize = 6_000_000;
/// So short a problem can afford the second beam at once, and the last one too.
const FEW_STEPS: usize = 48;
/// The gaps that call for a wider search, and for a proof, as shares of the demand's usual cost.
const WIDE_GAP: f64 = 0.0004;
const PROOF_GAP: f64 = 0.002;
/// Over more steps, a proof and the widest search take long and gain little.
const MAX_PROOF_STEPS: usize = 1500;

/// The solver and its buffers, which serve solve after solve.
#[derive(Default)]
pub struct Priced {
    pricing: Pricing,
    tank: Tank,
    later: Vec<Fan>,
    search: Search,
}

impl Priced {
    pub fn work(&self) -> u64 {
        self.search.work
    }

    /// `TooLarge` if the search finds no schedule, though there may be one.
    pub fn solve(&mut self, problem: &Problem, effort: Effort, dynamic: &mut Dynamic) -> Result<Plan, NoPlan> {
        let supply = Supply::new(problem).ok_or(NoPlan::Infeasible)?;
        let mut bound = self.first_prices(problem, &supply)?;
        self.guide(problem, &supply);
        let mut beams = BEAMS.into_iter().skip(usize::from(problem.steps() <= FEW_STEPS));
        let mut plan = beams.find_map(|beam| self.schedule(problem, &supply, beam)).ok_or(NoPlan::TooLarge)?;
        if effort == Effort::Thorough {
            (plan, bound) = self.narrow_gap(problem, &supply, (plan, bound), dynamic);
        }
        plan.bound =
            Some(bound).filter(|bound| plan.objective - bound > supply.tolerance.margin * problem.steps() as f64);
        Ok(plan)
    }

    /// Better prices, wider searches and a proof, each only while the gap calls for it.
    fn narrow_gap(
        &mut self,
        problem: &Problem,
        supply: &Supply,
        (mut plan, mut bound): (Plan, f64),
        dynamic: &mut Dynamic,
    ) -> (Plan, f64) {
        let (size, is_short) =
            (supply.usual_cost * supply.demand.iter().sum::<f64>(), problem.steps() <= MAX_PROOF_STEPS);
        if plan.objective - bound > WIDE_GAP * size {
            bound = self.pricing.improve(problem, supply, &mut self.tank, FURTHER_ROUNDS);
            self.guide(problem, supply);
        }
        let beams = match problem.steps() {
            ..=FEW_STEPS => &BEAMS[2..],
            _ if is_short => &BEAMS[1..3],
            _ => &BEAMS[1..2],
        };
        for &beam in beams {
            if plan.objective - bound > WIDE_GAP * size {
                plan = self
                    .schedule(problem, supply, beam)
                    .filter(|other| other.objective < plan.objective)
                    .unwrap_or(plan);
            }
        }
        let target = plan.objective - PROOF_GAP * size;
        if bound < target && is_short {
            bound = self.tighten(problem, supply, bound, target, dynamic);
        }
        (plan, bound)
    }

    /// Raises the bound toward `target`.
    fn tighten(&mut self, problem: &Problem, supply: &Supply, bound: f64, target: f64, dynamic: &mut Dynamic) -> f64 {
        let spread = GUIDING_SPREAD * supply.usual_cost;
        let proven = bound.max(prove(problem, supply, &self.pricing, spread, target, dynamic));
        if proven >= target {
            return proven;
        }
        let whole = Case { problem: problem.clone(), prices: self.pricing.prices.clone(), bound };
        branching::bound_by_cases(whole, spread, target, &mut self.tank).max(proven)
    }

    /// No schedule costs less. Infinite if there is none.
    pub fn bound(&mut self, problem: &Problem) -> f64 {
        Supply::new(problem).and_then(|supply| self.first_prices(problem, &supply).ok()).unwrap_or(f64::INFINITY)
    }

    /// The best plan with these units running in each step.
    pub fn with_runs(&mut self, problem: &Problem, running: &[UnitSet]) -> Option<Plan> {
        best_loads(problem, &Supply::new(problem)?, running, &mut self.tank)
    }

    /// Returns their bound.
    fn first_prices(&mut self, problem: &Problem, supply: &Supply) -> Result<f64, NoPlan> {
        self.pricing.prices.clear();
        self.pricing.balance(problem, supply, &mut self.tank).ok_or(NoPlan::Infeasible)?;
        let bound = self.pricing.improve(problem, supply, &mut self.tank, FIRST_ROUNDS);
        if bound < f64::INFINITY { Ok(bound) } else { Err(NoPlan::Infeasible) }
    }

    fn guide(&mut self, problem: &Problem, supply: &Supply) {
        self.pricing.answer(supply, GUIDING_SPREAD * supply.usual_cost);
        later_costs(problem, supply, &mut self.pricing, &mut self.later);
    }

    fn schedule(&mut self, problem: &Problem, supply: &Supply, beam: Beam) -> Option<Plan> {
        if beam.width * problem.steps() > MAX_HISTORY {
            return None;
        }
        let running = self.search.run(problem, supply, &self.pricing, &self.later, beam)?;
        best_loads(problem, supply, &running, &mut self.tank)
    }
}
