//! Replays a plan against (1a)-(1m). It shares no reasoning with the solvers: it routes the heat
//! through the pipes, and adds up the cost again.

use super::commitment::Commitment;
use super::problem::{Plan, Problem, Wiring};
use super::tolerance::CHECK;

/// Returns the first constraint that the plan breaks.
pub fn check(problem: &Problem, plan: &Plan) -> Result<(), String> {
    if plan.heat.len() != problem.terms.len()
        || plan.levels.len() != problem.steps()
        || plan.running.len() != problem.steps()
    {
        return Err("the schedule does not cover the horizon".into());
    }
    let (storage, hours, retention) = (problem.storage, problem.step_hours, problem.retention());
    let slack = CHECK * (storage.max / 100.0).max(1.0);
    let within = |value: f64, least: f64, most: f64| value >= least - slack && value <= most + slack;
    let (mut level, mut cost, mut turnover) = (storage.initial, 0.0, 1.0);
    for (step, (&demand, &stated_level)) in problem.demand.iter().zip(&plan.levels).enumerate() {
        let require = |holds: bool, what: &str| if holds { Ok(()) } else { Err(format!("step {step} breaks {what}")) };
        let (mut direct, mut stored, mut either) = (0.0, 0.0, 0.0);
        for (unit, (terms, machine)) in problem.step_terms(step).iter().zip(&problem.machines).enumerate() {
            let heat = plan.heat(step, unit);
            require(within(heat, terms.lower, terms.upper), "a unit's heat limits (1b)")?;
            require(heat <= slack || heat >= machine.min_heat - slack, "a unit's minimum load (1g)")?;
            match machine.wiring {
                Wiring::Network => direct += heat,
                Wiring::Storage => stored += heat,
                Wiring::Both => either += heat,
            }
            let spent = problem.cost_rate(terms, heat) * hours;
            cost += spent;
            turnover += spent.abs() + 0.01 * (terms.cost.abs() + terms.aim.map_or(0.0, |_| problem.penalty));
        }
        // Heat that can go either way goes to the network first, which keeps both flows least.
        let either_direct = either.min(demand - direct).max(0.0);
        let (inflow, outflow) = (stored + either - either_direct, demand - direct - either_direct);
        require(outflow >= -slack, "the heat balance (1m)")?;
        require(inflow <= storage.max_flow + slack, "the inflow limit (1j)")?;
        require(outflow <= storage.max_flow + slack, "the outflow limit (1k)")?;
        level = level * retention + (inflow - outflow) * hours;
        require(within(level, stated_level, stated_level), "the storage balance (1h)")?;
        require(within(level, storage.min, storage.max), "the storage limits (1i)")?;
    }
    for (unit, commitment) in problem.commitments() {
        cost += replay_commitment(problem, plan, unit, commitment, slack)?;
    }
    if level < problem.end_level - slack {
        return Err("the storage ends too low (1l)".into());
    }
    if (cost - plan.objective).abs() > CHECK * turnover || !plan.objective.is_finite() {
        return Err(format!("the schedule costs {cost}, not the {} that the solver claims (1a)", plan.objective));
    }
    Ok(())
}

/// Returns what the unit's starts cost.
fn replay_commitment(
    problem: &Problem,
    plan: &Plan,
    unit: usize,
    commitment: Commitment,
    slack: f64,
) -> Result<f64, String> {
    let (mut was_on, mut free_from, mut starts) = (commitment.on, commitment.locked, 0);
    for step in 0..problem.steps() {
        let (is_on, heat, is_out) =
            (plan.is_on(step, unit), plan.heat(step, unit), problem.step_terms(step)[unit].is_out);
        if if is_on { is_out || heat < problem.machines[unit].min_heat - slack } else { heat > slack } {
            return Err(format!("step {step} has a unit's heat at odds with its being on (1g)"));
        }
        if is_on != was_on {
            if step < free_from && !is_out {
                return Err(format!("step {step} breaks a minimum time"));
            }
            starts += u32::from(is_on);
            (was_on, free_from) = (is_on, step + if is_on { commitment.up } else { commitment.down });
        }
    }
    Ok(f64::from(starts) * commitment.start_cost)
}
