//! Finds when the units run, by a beam search from the first step to the last.
//!
//! A course is one history of starts and stops, with the cost of each level that it can reach. It is scored by that
//! cost, by what the later steps ask of the storage, and by what its units' states leave them able to earn.

use super::choices::{Advice, Choice, Chooser, Turn};
use super::fan::{Fan, Row, heat_values};
use super::pricing::Pricing;
use super::step::route;
use super::supply::Supply;
use super::thinning::{Standing, Thinning};
use crate::core::Limit;
use crate::dispatch::merit::UnitSet;
use crate::dispatch::problem::Problem;

/// What the value of a MWh of heat is taken to be off by, as a share of the usual cost.
const DOUBT: f64 = 0.1;

#[derive(Clone, Copy)]
pub struct Beam {
    /// The most courses kept in a step.
    pub width: usize,
    /// How many times its distance from the others a course may score above the best.
    pub reach: f64,
    /// Courses count as the same within this share of the least heat that a start adds to a step.
    pub grain: f64,
    /// The most sets of running units tried from one course in one step.
    pub tries: usize,
}

#[derive(Clone, Copy, Default)]
struct Course {
    fan: Fan,
    running: UnitSet,
}

/// A course's next step.
#[derive(Clone, Copy)]
struct Branch {
    course: usize,
    running: UnitSet,
    start_costs: f64,
    /// Its place among the step's fans.
    fan: usize,
}

/// A set of turns that is still to be tried.
#[derive(Clone, Copy)]
struct Attempt {
    choice: Choice,
    /// The least that it can score.
    least: f64,
    /// How far above the best score it is still worth having.
    allowance: f64,
    /// The first turn that may be added to it.
    next_turn: usize,
}

/// One step as all courses meet it.
struct Stage<'a> {
    supply: &'a Supply,
    choosers: &'a [Chooser<'a>],
    beam: Beam,
    step: usize,
    later: &'a Fan,
    heat_values: Row,
    /// Of the heat that is stored before the step.
    price: f64,
    /// The step's part of the bound.
    bound: f64,
    /// In money per MWh, and in MWh.
    doubt: f64,
    tolerance: f64,
}

#[derive(Default)]
pub struct Search {
    courses: Vec<Course>,
    next_courses: Vec<Course>,
    /// By course and switched unit, the step from which the unit may switch.
    free_from: Vec<u32>,
    next_free_from: Vec<u32>,
    /// Every kept branch of every step: its running units, and its parent's place here.
    history: Vec<(UnitSet, usize)>,
    branches: Vec<Branch>,
    standings: Vec<Standing>,
    thinning: Thinning,
    /// By switched unit, and by whether it was on.
    advice: Vec<[Advice; 2]>,
    /// One course's, the smallest loss first.
    turns: Vec<Turn>,
    attempts: Vec<Attempt>,
    /// The step's cost for each set of running units that has come up: alone, and with the later steps'.
    step_fans: Vec<(Fan, Fan)>,
    /// Those sets, whether each can meet the demand, and in that order their fans. Later fans are spare.
    known: Vec<(UnitSet, bool)>,
    /// The latest branch's, from the first step to the last.
    whole: Fan,
    /// Branches scored so far.
    pub work: u64,
}

impl Search {
    /// The running units in each step; `None` if every course came to a dead end.
    pub fn run(
        &mut self,
        problem: &Problem,
        supply: &Supply,
        pricing: &Pricing,
        later: &[Fan],
        beam: Beam,
    ) -> Option<Vec<UnitSet>> {
        let doubt = DOUBT * supply.usual_cost;
        let lump = |unit: usize| problem.machines[unit].min_heat * problem.step_hours;
        let chooser = |(place, own): (usize, _)| Chooser {
            own,
            runs: pricing.runs(supply, place),
            weight: own.start_cost + doubt * lump(own.unit),
        };
        let choosers: Vec<Chooser> = supply.switched.iter().enumerate().map(chooser).collect();
        let lumps = supply.switched.iter().map(|own| lump(own.unit)).filter(|&lump| lump > 0.0);
        let grain = beam.grain * doubt * lumps.reduce(f64::min).unwrap_or(problem.step_hours);
        self.start(problem, supply);
        for (step, later) in later.iter().enumerate() {
            let price = pricing.prices[step].stored;
            let stage = Stage {
                supply,
                choosers: &choosers,
                beam,
                step,
                later,
                heat_values: heat_values(price, supply.usual_cost),
                price: price * supply.retention,
                bound: pricing.step_bound(supply, step),
                doubt,
                tolerance: supply.tolerance.level / 2.0,
            };
            if pricing.has_jumped(supply, step) {
                let heat_values = stage.heat_values.map(|value| value * supply.retention);
                for course in &mut self.courses {
                    course.fan.revalue(&heat_values);
                }
            }
            self.branch_out(&stage);
            if self.branches.is_empty() {
                return None;
            }
            self.thinning.pick(&self.standings, beam.width, beam.reach, grain);
            self.advance(&stage, problem);
        }
        let (mut place, mut running) = (self.history.len() - self.courses.len(), vec![0; supply.steps()]);
        for running in running.iter_mut().rev() {
            (*running, place) = self.history[place];
        }
        Some(running)
    }

    fn start(&mut self, problem: &Problem, supply: &Supply) {
        let running = supply.switched.iter().fold(0, |on: UnitSet, own| on | u64::from(own.is_on_at_first) << own.unit);
        self.courses.clear();
        self.courses.push(Course { fan: Fan::at(problem.storage.initial, 0.0), running });
        self.free_from.clear();
        self.free_from.extend(supply.switched.iter().map(|own| own.free_from));
        self.history.clear();
        self.history.push((running, 0));
    }

    /// Tries for each course what the prices tell it, and then sets of turns, as long as they could pay or lead far.
    fn branch_out(&mut self, stage: &Stage) {
        self.branches.clear();
        self.standings.clear();

        self.known.clear();
        self.advice.clear();
        self.advice.extend(
            stage.choosers.iter().map(|chooser| [false, true].map(|was_on| chooser.advice(stage.step, was_on))),
        );
        let mut best = f64::INFINITY;
        for course in 0..self.courses.len() {
            let (mut attempt, mut own_best) = (self.follow_prices(stage, course), f64::INFINITY);
            self.attempts.clear();
            for _ in 0..stage.beam.tries {
                own_best = own_best.at_most(self.score(stage, course, attempt.choice));
                best = best.at_most(own_best);
                let is_worthwhile = |attempt: &Attempt| attempt.least <= own_best.at_least(best + attempt.allowance);
                self.attempts.retain(is_worthwhile);
                for (place, turn) in self.turns.iter().enumerate().skip(attempt.next_turn) {
                    let turned = Attempt {
                        choice: attempt.choice.with(turn.change),
                        least: attempt.least + turn.loss,
                        allowance: attempt.allowance.at_least(stage.beam.reach * turn.change.weight.abs()),
                        next_turn: place + 1,
                    };
                    let repeats_twin = place > attempt.next_turn && self.turns[place - 1].kind == turn.kind;
                    if is_worthwhile(&turned) && !repeats_twin {
                        self.attempts.push(turned);
                    }
                }
                let order =
                    |&one: &usize, &other: &usize| self.attempts[one].least.total_cmp(&self.attempts[other].least);
                let Some(next) = (0..self.attempts.len()).min_by(order) else { break };
                attempt = self.attempts.swap_remove(next);
            }
        }
    }

    /// Also lists the course's turns.
    fn follow_prices(&mut self, stage: &Stage, course: usize) -> Attempt {
        let Course { fan, running } = &self.courses[course];
        let (mut choice, mut least) = (Choice::default(), fan.least_net_cost(stage.price) + stage.bound);
        self.turns.clear();
        let free_from = &self.free_from[course * stage.choosers.len()..];
        for ((chooser, advice), &free_from) in stage.choosers.iter().zip(&self.advice).zip(free_from) {
            let was_on = running >> chooser.own.unit & 1 == 1;
            if free_from as usize > stage.step {
                choice = choice.with(chooser.choice(stage.step, was_on, free_from, 0.0));
                least += chooser.runs.cost_to_go(stage.step, was_on, free_from);
                continue;
            }
            let Advice { cost_to_go, choice: advised, turn } = &advice[usize::from(was_on)];
            (choice, least) = (choice.with(*advised), least + cost_to_go);
            if turn.loss < f64::INFINITY {
                let mut place = self.turns.len();
                self.turns.push(*turn);
                while place > 0 && (self.turns[place - 1].loss, self.turns[place - 1].kind) > (turn.loss, turn.kind) {
                    self.turns.swap(place - 1, place);
                    place -= 1;
                }
            }
        }
        Attempt { choice, least, allowance: 0.0, next_turn: 0 }
    }

    /// Adds the branch, unless its score is infinite.
    fn score(&mut self, stage: &Stage, course: usize, choice: Choice) -> f64 {
        self.work += 1;
        let Some(fan) = self.step_fan(stage, choice.running) else { return f64::INFINITY };
        let whole = &mut self.whole;
        whole.set_sum(stage.supply.retention, &self.courses[course].fan, &self.step_fans[fan].1);
        let score = whole.cost_of_zero(stage.tolerance) + choice.start_costs + choice.cost_to_go;
        if score < f64::INFINITY {
            self.standings.push(Standing { score, level: stage.doubt * whole.middle(), states: choice.weight });
            self.branches.push(Branch { course, running: choice.running, start_costs: choice.start_costs, fan });
        }
        score
    }

    fn step_fan(&mut self, stage: &Stage, running: UnitSet) -> Option<usize> {
        if let Some(place) = self.known.iter().position(|&(known, _)| known == running) {
            return self.known[place].1.then_some(place);
        }
        let (supply, step, place) = (stage.supply, stage.step, self.known.len());
        if place == self.step_fans.len() {
            self.step_fans.push(Default::default());
        }
        let (fan, with_later) = &mut self.step_fans[place];
        *fan = Fan::default();
        let (base, bands) = (supply.base(step, running), supply.bands(step, running));
        let routed = route(&base, bands, supply.demand[step], supply.flow, |band, _, free| {
            fan.offer(band.slope, free, &stage.heat_values)
        });
        self.known.push((running, routed.is_some()));
        let routed = routed?;
        fan.shift(routed.change, routed.cost);
        with_later.set_sum(1.0, fan, stage.later);
        Some(place)
    }

    /// Makes courses of the branches that were picked.
    fn advance(&mut self, stage: &Stage, problem: &Problem) {
        let Stage { supply, step, .. } = *stage;
        let parents = self.history.len() - self.courses.len();
        self.next_courses.resize_with(self.thinning.picked.len(), Course::default);
        self.next_free_from.clear();
        for (&place, next) in self.thinning.picked.iter().zip(&mut self.next_courses) {
            let branch = &self.branches[place];
            let before = &self.courses[branch.course];
            next.running = branch.running;
            next.fan.set_sum(supply.retention, &before.fan, &self.step_fans[branch.fan].0);
            next.fan.shift(0.0, branch.start_costs);
            next.fan.clip(problem.floor_after(step), problem.storage.max);
            let free_from = &self.free_from[branch.course * supply.switched.len()..];
            for (own, &free_from) in supply.switched.iter().zip(free_from) {
                self.next_free_from.push(match [before.running, branch.running].map(|on| on >> own.unit & 1 == 1) {
                    [false, true] => own.slots[step].after_start,
                    [true, false] => own.slots[step].after_stop,
                    _ => free_from,
                });
            }
            self.history.push((branch.running, parents + branch.course));
        }
        std::mem::swap(&mut self.courses, &mut self.next_courses);
        std::mem::swap(&mut self.free_from, &mut self.next_free_from);
    }
}
