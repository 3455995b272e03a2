//! Good schedules, not proven ones, for problems past the dynamic programme's size.

use super::dynamic::Dynamic;
use super::problem::{NoPlan, Plan, Problem};

/// A long period is solved in windows of this many hours, of which the first so many are kept.
const WINDOW_HOURS: f64 = 96.0;
const KEPT_HOURS: f64 = 72.0;
/// The second pass lets each unit answer the choices of those after it.
const PASSES: usize = 2;

/// The problem with every unit free to run at any load. No schedule costs less than its optimum.
fn relaxed(problem: &Problem) -> Problem {
    let mut relaxed = problem.clone();
    for machine in &mut relaxed.machines {
        (machine.min_heat, machine.commitment) = (0.0, None);
    }
    relaxed
}

pub fn lower_bound(dynamic: &mut Dynamic, problem: &Problem) -> Result<f64, NoPlan> {
    dynamic.solve(&relaxed(problem)).map(|plan| plan.objective)
}

/// Settles when one unit runs, exactly, while the others keep their hours or are still relaxed.
pub fn unit_by_unit(dynamic: &mut Dynamic, problem: &Problem) -> Result<Plan, NoPlan> {
    let mut switched: Vec<usize> =
        (0..problem.machines.len()).filter(|&unit| problem.machines[unit].is_switched()).collect();
    // The large units first, since the small ones can fill in around them.
    switched.sort_by(|&one, &other| problem.machines[other].min_heat.total_cmp(&problem.machines[one].min_heat));
    let (mut partial, mut running, mut latest) = (relaxed(problem), vec![0; problem.steps()], None);
    for &unit in std::iter::repeat_n(&switched, PASSES).flatten() {
        let machine = problem.machines[unit];
        partial.machines[unit] = machine;
        for step in 0..problem.steps() {
            *partial.terms_mut(step, unit) = problem.step_terms(step)[unit];
        }
        let plan = dynamic.solve(&partial)?;
        partial.machines[unit].commitment = None;
        for (step, running) in running.iter_mut().enumerate() {
            let is_on = if machine.commitment.is_some() { plan.is_on(step, unit) } else { plan.heat(step, unit) > 0.0 };
            *running = *running & !(1 << unit) | u64::from(is_on && machine.commitment.is_some()) << unit;
            let terms = partial.terms_mut(step, unit);
            (terms.lower, terms.upper) =
                if is_on { (terms.lower.max(machine.min_heat), terms.upper) } else { (0.0, 0.0) };
        }
        latest = Some(plan);
    }
    let mut plan = Plan { running, ..latest.ok_or(NoPlan::TooLarge)? };
    plan.objective = problem.cost_of(&plan, 0..problem.steps());
    Ok(plan)
}

/// Solves overlapping windows in turn, each from where the one before left off.
pub fn window_by_window(dynamic: &mut Dynamic, problem: &Problem) -> Result<Plan, NoPlan> {
    let [window_steps, kept_steps] = [WINDOW_HOURS, KEPT_HOURS].map(|hours| (hours / problem.step_hours) as usize);
    let units = problem.machines.len();
    let mut whole = Plan { units, ..Plan::default() };
    let mut window = problem.part(0..0);
    while whole.levels.len() < problem.steps() {
        let steps = whole.levels.len()..problem.steps().min(whole.levels.len() + window_steps);
        let is_last = steps.end == problem.steps();
        let end_level = if is_last { problem.end_level } else { problem.storage.min };
        window =
            Problem { machines: window.machines, storage: window.storage, end_level, ..problem.part(steps.clone()) };
        let plan = match dynamic.solve(&window) {
            Err(NoPlan::TooLarge) => unit_by_unit(dynamic, &window),
            outcome => outcome,
        }?;
        let kept = if is_last { steps.len() } else { kept_steps };
        whole.heat.extend(&plan.heat[..kept * units]);
        whole.levels.extend(&plan.levels[..kept]);
        whole.running.extend(&plan.running[..kept]);
        window.storage.initial = plan.levels[kept - 1];
        for (unit, commitment) in window
            .machines
            .iter_mut()
            .enumerate()
            .filter_map(|(unit, machine)| Some((unit, machine.commitment.as_mut()?)))
        {
            let on = plan.is_on(kept - 1, unit);
            let same = (0..kept).rev().take_while(|&step| plan.is_on(step, unit) == on).count();
            let least = if same == kept && commitment.on == on {
                commitment.locked
            } else if on {
                commitment.up
            } else {
                commitment.down
            };
            (commitment.on, commitment.locked) = (on, least.saturating_sub(same));
        }
    }
    whole.objective = problem.cost_of(&whole, 0..problem.steps());
    Ok(whole)
}
