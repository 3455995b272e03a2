//! The model (1a)-(1m) as the paper writes it, solved by microlp.

use microlp::ComparisonOp::{Eq, Ge, Le};
use microlp::{OptimizationDirection, SolutionStatus, SolveOptions, SolveOutcome, Variable};

use super::commitment::Commitment;
use super::problem::{NoPlan, Plan, Problem, Wiring};
use super::tolerance::HEAT;

/// Steps times units: past this, microlp's first linear programme alone takes minutes.
pub const MAX_UNIT_STEPS: usize = 20_000;
/// The most that the default solver falls back on: up to here microlp takes about a second.
pub const MAX_HANDED_OVER: usize = 1500;
/// The search stops when nodes times unit-steps reaches this, on every machine alike.
const WORK_LIMIT: usize = 20_000_000;

/// Units that are the same in every step share their variables, and count how many run.
/// That spares the search from trying each of them in the other's place.
fn groups(problem: &Problem) -> Vec<Vec<usize>> {
    let alike = |one: usize, other: usize| {
        problem.machines[one] == problem.machines[other]
            && problem.machines[one].commitment.is_none()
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
        let to_network = self
            .program
            .add_var(0.0, (terms.lower.min(0.0), if machine.wiring == Wiring::Storage { 0.0 } else { most }));
        let to_storage = self.program.add_var(0.0, (0.0, if machine.wiring == Wiring::Network { 0.0 } else { most }));
        self.program.add_constraint([(heat, 1.0), (to_network, -1.0), (to_storage, -1.0)], Eq, 0.0);
        let running = machine.is_switched().then(|| {
            let units = group.len() as i32;
            let running = self.program.add_integer_var(
                0.0,
                (if terms.lower > 0.0 { units } else { 0 }, if terms.is_out { 0 } else { units }),
            );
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

    /// Starts, stops and minimum times, for a unit with a running variable in every step.
    fn add_commitment(&mut self, unit: usize, commitment: Commitment, running: &[Variable]) {
        let was_on = f64::from(u8::from(commitment.on));
        let mut before = self.program.add_var(0.0, (was_on, was_on));
        let (mut starts, mut stops, mut after_outage) = (Vec::new(), Vec::new(), 0);
        for (step, &on) in running.iter().enumerate() {
            let (start, stop) =
                (self.program.add_var(commitment.start_cost, (0.0, 1.0)), self.program.add_var(0.0, (0.0, 1.0)));
            self.program.add_constraint([(start, 1.0), (stop, -1.0), (on, -1.0), (before, 1.0)], Eq, 0.0);
            starts.push((start, 1.0));
            stops.push((stop, 1.0));
            if self.problem.step_terms(step)[unit].is_out {
                after_outage = step + 1;
            }
            let recent_starts = &starts[(step + 1).saturating_sub(commitment.up).max(after_outage.min(step))..];
            self.program.add_constraint(recent_starts.iter().copied().chain([(on, -1.0)]), Le, 0.0);
            let recent_stops = &stops[(step + 1).saturating_sub(commitment.down)..];
            self.program.add_constraint(recent_stops.iter().copied().chain([(on, 1.0)]), Le, 1.0);
            if step < commitment.locked && (after_outage == 0 || !commitment.on) {
                self.program.add_constraint([(on, 1.0)], Eq, was_on);
            }
            before = on;
        }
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

    for (place, group) in groups.iter().enumerate() {
        if let Some(commitment) = problem.machines[group[0]].commitment {
            model.add_commitment(
                group[0],
                commitment,
                &variables.iter().filter_map(|(outputs, _)| outputs[place].running).collect::<Vec<_>>(),
            );
        }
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
    plan.bound =
        (solution.status() != SolutionStatus::Optimal).then(|| solution.stats().best_bound.unwrap_or(f64::MIN));
    for (step, (outputs, level)) in variables.iter().enumerate() {
        plan.running.push(0);
        for (group, output) in groups.iter().zip(outputs) {
            let running = output.running.map_or(group.len(), |running| solution.var_value(running).round() as usize);
            for &unit in group.iter().take(running) {
                let terms = problem.step_terms(step)[unit];
                let share = solution.var_value(output.heat) / running as f64;
                let machine = problem.machines[unit];
                let heat = share
                    .max(if machine.min_heat > 0.0 { terms.lower.max(machine.min_heat) } else { terms.lower })
                    .min(terms.upper);
                plan.heat[step * units + unit] = if heat.abs() > HEAT { heat } else { 0.0 };
                plan.running[step] |= u64::from(machine.commitment.is_some()) << unit;
            }
        }
        plan.levels.push(solution.var_value(*level).max(problem.floor_after(step)).min(problem.storage.max));
    }
    Ok(plan)
}
