//! The model (1a)-(1m) as the paper writes it, solved by microlp.

use microlp::ComparisonOp::{Eq, Ge, Le};
use microlp::{OptimizationDirection, SolutionStatus, SolveOptions, SolveOutcome, Variable};

use super::problem::{NoPlan, Plan, Problem, Wiring};
use super::tolerance::HEAT;

/// Steps times units: past this, microlp's first linear programme alone takes minutes.
pub const MAX_UNIT_STEPS: usize = 20_000;
/// The search stops when nodes times unit-steps reaches this, on every machine alike.
const WORK_LIMIT: usize = 20_000_000;

/// Units that are the same in every step share their variables, and count how many run.
/// That spares the search from trying each of them in the other's place.
fn groups(problem: &Problem) -> Vec<Vec<usize>> {
    let alike = |one: usize, other: usize| {
        problem.machines[one] == problem.machines[other]
            && (0..problem.steps()).all(|step| {
                let terms = problem.step_terms(step);
                terms[one] == terms[other] && terms[one].aim.is_none()
            })
    };
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for unit in 0..problem.machines.len() {
        match groups.iter_mut().find(|group| alike(group[0], unit)) {
            Some(group) => group.push(unit),
            None => groups.push(vec![unit]),
        }
    }
    groups
}

/// One group's variables in one step.
struct Output {
    heat: Variable,
    to_network: Variable,
    to_storage: Variable,
    running: Option<Variable>,
}

struct Model<'a> {
    problem: &'a Problem,
    program: microlp::Problem,
}

impl Model<'_> {
    /// (1a)-(1g). Power is heat over a constant (1f), so it needs no variable of its own.
    fn add_output(&mut self, step: usize, group: &[usize]) -> Output {
        let (terms, machine) = (self.problem.step_terms(step)[group[0]], self.problem.machines[group[0]]);
        let (count, hours) = (group.len() as f64, self.problem.step_hours);
        let most = terms.upper * count;
        let heat = self.program.add_var(terms.cost * hours, (terms.lower * count, most));
        let to_network = self.program.add_var(0.0, (0.0, if machine.wiring == Wiring::Storage { 0.0 } else { most }));
        let to_storage = self.program.add_var(0.0, (0.0, if machine.wiring == Wiring::Network { 0.0 } else { most }));
        self.program.add_constraint([(heat, 1.0), (to_network, -1.0), (to_storage, -1.0)], Eq, 0.0);
        let running = (machine.min_heat > 0.0).then(|| {
            let units = group.len() as i32;
            let running = self.program.add_integer_var(0.0, (if terms.lower > 0.0 { units } else { 0 }, units));
            self.program.add_constraint([(heat, 1.0), (running, -machine.min_heat)], Ge, 0.0);
            self.program.add_constraint([(heat, 1.0), (running, -terms.upper)], Le, 0.0);
            running
        });
        if let Some(aim) = terms.aim {
            let miss = self.program.add_var(self.problem.penalty * hours, (0.0, f64::INFINITY));
            self.program.add_constraint([(miss, 1.0), (heat, -1.0)], Ge, -aim);
            self.program.add_constraint([(miss, 1.0), (heat, 1.0)], Ge, aim);
        }
        Output { heat, to_network, to_storage, running }
    }

    /// (1h)-(1m). Returns the level at the end of the step.
    fn add_balances(&mut self, step: usize, outputs: &[Output], level_before: Variable) -> Variable {
        let (storage, hours) = (self.problem.storage, self.problem.step_hours);
        let level = self.program.add_var(0.0, (self.problem.floor_after(step), storage.max));
        let outflow = self.program.add_var(0.0, (0.0, storage.max_flow));
        let inflow = |factor: f64| outputs.iter().map(move |output| (output.to_storage, factor));
        let change = [(level, 1.0), (level_before, -self.problem.retention()), (outflow, hours)];
        self.program.add_constraint(inflow(-hours).chain(change), Eq, 0.0);
        self.program.add_constraint(inflow(1.0), Le, storage.max_flow);
        let direct = outputs.iter().map(|output| (output.to_network, 1.0));
        self.program.add_constraint(direct.chain([(outflow, 1.0)]), Eq, self.problem.demand[step]);
        level
    }
}

pub fn solve(problem: &Problem) -> Result<Plan, NoPlan> {
    if problem.terms.len() > MAX_UNIT_STEPS {
        return Err(NoPlan::TooLarge);
    }
    let groups = groups(problem);
    let mut model = Model { problem, program: microlp::Problem::new(OptimizationDirection::Minimize) };
    let mut level = model.program.add_var(0.0, (problem.storage.initial, problem.storage.initial));
    let mut variables = Vec::with_capacity(problem.steps());
    for step in 0..problem.steps() {
        let outputs: Vec<Output> = groups.iter().map(|group| model.add_output(step, group)).collect();
        level = model.add_balances(step, &outputs, level);
        variables.push((outputs, level));
    }

    let mut options = SolveOptions::default();
    options.node_limit = Some((WORK_LIMIT / problem.terms.len().max(1)) as u64);
    options.mip_gap = 0.0;
    let solution = match model.program.solve_with(options) {
        Ok(SolveOutcome::Solution(solution)) => solution,
        Ok(SolveOutcome::Interrupted(_)) => return Err(NoPlan::TooLarge),
        Err(microlp::Error::Infeasible) => return Err(NoPlan::Infeasible),
        Err(error) => return Err(NoPlan::Fault(format!("microlp failed: {error}"))),
    };

    let units = problem.machines.len();
    let mut plan =
        Plan { units, heat: vec![0.0; problem.terms.len()], objective: solution.objective(), ..Plan::default() };
    plan.gap = (solution.status() != SolutionStatus::Optimal).then(|| solution.gap().unwrap_or(1.0));
    for (step, (outputs, level)) in variables.iter().enumerate() {
        for (group, output) in groups.iter().zip(outputs) {
            let running = output.running.map_or(group.len(), |running| solution.var_value(running).round() as usize);
            for &unit in group.iter().take(running) {
                let terms = problem.step_terms(step)[unit];
                let share = solution.var_value(output.heat) / running as f64;
                let heat = share.max(terms.lower).max(problem.machines[unit].min_heat).min(terms.upper);
                plan.heat[step * units + unit] = if heat > HEAT { heat } else { 0.0 };
            }
        }
        plan.levels.push(solution.var_value(*level).max(problem.floor_after(step)).min(problem.storage.max));
    }
    Ok(plan)
}
