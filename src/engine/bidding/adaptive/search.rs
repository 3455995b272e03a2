//! Sets each lot's price in turn, given what all the others win in each price scenario.

use std::ops::Range;

use super::lots::Lot;
use super::relaxation::Relaxation;
use super::room::{Fill, Room, overflow};
use super::threshold::best_price;
use super::turn::Turn;
use super::worth::{BINS, Levels, Step};

/// A linked block is priced on the scenarios in which its parent wins, if there are this many.
const LEAST_SCENARIOS: usize = 12;

/// One course of the prices, and where it leaves the plant.
struct Scenario {
    prices: Vec<f64>,
    /// By lot, whether its price is met, and whether it wins, which takes its parent too.
    pays: Vec<bool>,
    wins: Vec<bool>,
    /// By step of the delivery day, with the MWh won beyond its demand.
    steps: Vec<(Step, f32)>,
    /// At each border of the day, the levels that the rest asks for.
    asked: Vec<(Levels, Fill)>,
    /// The levels on offer before the step that the sweep has reached.
    offered: (Levels, Fill),
}

pub struct Search<'a> {
    relaxation: &'a Relaxation<'a>,
    room: Room,
    /// The least MWh that can be given up, and what giving up each costs; zero if a unit can turn down.
    lump: (f32, f32),
    scenarios: Vec<Scenario>,
    pub lots: Vec<Lot>,
    /// By step, the lots that have heat in it.
    covering: Vec<Vec<usize>>,
    /// By lot, each scenario's mean price times the lot's sign, ascending.
    ranked: Vec<Vec<(f64, usize)>>,
}

impl<'a> Search<'a> {
    /// `ends` has, for each path, the levels that the later days ask for.
    pub fn new(relaxation: &'a Relaxation<'a>, paths: Vec<Vec<f64>>, ends: Vec<Levels>, lots: Vec<Lot>) -> Self {
        let (problem, day_steps) = (relaxation.problem, relaxation.horizon.day_steps);
        let (mut covering, mut ranked) = (vec![Vec::new(); day_steps], Vec::<Vec<_>>::new());
        for (index, lot) in lots.iter().enumerate() {
            let is_twin = |&&other: &&usize| lots[other].heat.len() == 1 && lots[other].sign == lot.sign;
            let twin = covering[lot.steps.start].iter().find(is_twin).filter(|_| lot.heat.len() == 1);
            ranked.push(twin.map_or_else(|| rank(lot, &paths), |&twin| ranked[twin].clone()));
            lot.steps.clone().for_each(|step| covering[step].push(index));
        }
        let lumps = relaxation.traders().map(|(unit, trader)| {
            let least = problem.machines[unit].min_heat;
            let is_whole = least > 0.9 * problem.step_terms(0)[unit].upper;
            (if is_whole { (least * problem.step_hours) as f32 } else { 0.0 }, trader.regret)
        });
        let lump = lumps.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap_or_default();
        let room = Room::new(&problem.storage, problem.retention());
        let scenario = |(prices, asked)| Scenario {
            prices,
            pays: vec![false; lots.len()],
            wins: vec![false; lots.len()],
            steps: Vec::new(),
            asked: vec![(asked, room.end); day_steps + 1],
            offered: ([0.0; BINS], room.start),
        };
        let mut scenarios: Vec<Scenario> = paths.into_iter().zip(ends).map(scenario).collect();
        for (index, (lot, ranked)) in lots.iter().zip(&ranked).enumerate() {
            for &(price, scenario) in ranked {
                let Scenario { pays, wins, .. } = &mut scenarios[scenario];
                pays[index] = price >= lot.keenness;
                wins[index] = pays[index] && lot.parent.is_none_or(|parent| wins[parent]);
            }
        }
        let mut search = Self { relaxation, room, lump, scenarios: Vec::new(), lots, covering, ranked };
        for scenario in &mut scenarios {
            scenario.steps = (0..day_steps).map(|step| search.step(scenario, step, &Turn::default())).collect();
        }
        search.scenarios = scenarios;
        search
    }

    /// One step in one scenario, with some lots' outcome turned. Won heat can be given up at a premium.
    fn step(&self, scenario: &Scenario, step: usize, turn: &Turn) -> (Step, f32) {
        let Relaxation { problem, grid, traders, own_heat, .. } = self.relaxation;
        let mut supply = own_heat[step];
        let mut surplus = supply.least() - (problem.demand[step] * problem.step_hours) as f32;
        for &index in self.covering[step].iter().filter(|&&index| scenario.wins[index] != turn.has(index)) {
            let lot = &self.lots[index];
            let Some(trader) = &traders[lot.unit] else { continue };
            let energy = (lot.heat[step - lot.steps.start] * problem.step_hours) as f32;
            let cost = self.relaxation.net_cost(trader, lot.unit, step, scenario.prices[step]);
            grid.add(&mut supply, trader.wiring, energy, cost - trader.regret);
            supply.add_cost(energy * trader.regret);
            surplus += energy;
        }
        let flow = (problem.storage.max_flow * problem.step_hours) as f32;
        (self.relaxation.step(&supply, step), surplus.max(-flow))
    }

    fn backward(&self, (levels, fill): &(Levels, Fill), (step, surplus): &(Step, f32)) -> (Levels, Fill) {
        (self.relaxation.grid.backward(levels, step), self.room.backward(*fill, *surplus))
    }

    #[inline]
    fn forward(&self, (levels, fill): &mut (Levels, Fill), (step, surplus): &(Step, f32)) -> f32 {
        *fill = self.room.forward(*fill, *surplus);
        self.relaxation.grid.forward(levels, step)
    }

    /// Prices every lot once, from the start of the day to its end.
    pub fn sweep(&mut self) {
        let mut scenarios = std::mem::take(&mut self.scenarios);
        for scenario in &mut scenarios {
            for step in (0..self.covering.len()).rev() {
                scenario.asked[step] = self.backward(&scenario.asked[step + 1], &scenario.steps[step]);
            }
            scenario.offered = ([self.relaxation.problem.storage.initial as f32; BINS], self.room.start);
        }
        // A lot's turn comes at the first step that its outcome can change.
        let firsts: Vec<usize> =
            (0..self.lots.len()).map(|index| Turn::new(&self.lots, index, |_| true).steps.start).collect();
        for step in 0..self.covering.len() {
            for index in (0..firsts.len()).filter(|&index| firsts[index] == step) {
                let price = self.best_price(&scenarios, index, step);
                self.set_price(&mut scenarios, index, price, step);
            }
            for scenario in &mut scenarios {
                self.forward(&mut scenario.offered, &scenario.steps[step]);
            }
        }
        self.scenarios = scenarios;
    }

    fn best_price(&self, scenarios: &[Scenario], index: usize, reached: usize) -> f64 {
        let mut ranked = self.ranked[index].clone();
        if let Some(parent) = self.lots[index].parent
            && scenarios.iter().filter(|scenario| scenario.wins[parent]).count() >= LEAST_SCENARIOS
        {
            ranked.retain(|&(_, place)| scenarios[place].wins[parent]);
        }
        let gains: Vec<f64> = ranked.iter().map(|&(_, place)| self.gain(&scenarios[place], index, reached)).collect();
        best_price(&ranked, &gains)
    }

    /// What winning a lot gains against losing it in one scenario, per MWh of its power.
    fn gain(&self, scenario: &Scenario, index: usize, reached: usize) -> f64 {
        let (lot, Relaxation { problem, grid, traders, .. }) = (&self.lots[index], self.relaxation);
        let (turn, mut standing) = (Turn::new(&self.lots, index, |lot| scenario.pays[lot]), scenario.offered);
        for step in reached..turn.steps.start {
            self.forward(&mut standing, &scenario.steps[step]);
        }
        let (mut turned, mut saving) = (standing, 0.0);
        for step in turn.steps.clone() {
            saving += self.forward(&mut standing, &scenario.steps[step]);
            saving -= self.forward(&mut turned, &self.step(scenario, step, &turn));
        }
        let (asked, room) = &scenario.asked[turn.steps.end];
        let rest =
            |(offered, fill): &(Levels, Fill)| grid.shortfall(offered, asked) + self.lump_cost(overflow(*fill, *room));
        saving += rest(&standing) - rest(&turned);
        let gain = f64::from(if scenario.wins[index] { -saving } else { saving })
            - self.start_cost(scenario, lot, &turn.steps);
        let power_per_heat = traders[lot.unit].map_or(1.0, |trader| f64::from(trader.cost_per_price.abs()));
        gain / (lot.heat.iter().sum::<f64>() * problem.step_hours * power_per_heat)
    }

    /// The relaxation gives up just the overflow, where an engine has to give up whole periods.
    fn lump_cost(&self, overflow: f32) -> f32 {
        let (lump, regret) = self.lump;
        if lump > 0.0 && overflow > 1e-3 { regret * ((overflow / lump).ceil() * lump - overflow) } else { 0.0 }
    }

    /// A block on its own takes a start, one beside another that runs takes none, and one between two saves one.
    fn start_cost(&self, scenario: &Scenario, lot: &Lot, steps: &Range<usize>) -> f64 {
        let Some(cost) = lot.start else { return 0.0 };
        let runs = |step: usize| {
            let is_on = |&other: &usize| scenario.wins[other] || Some(other) == lot.parent;
            let is_locked = self.relaxation.problem.step_terms(step)[lot.unit].lower > 0.0;
            f64::from(
                is_locked || self.covering[step].iter().filter(|&&other| self.lots[other].unit == lot.unit).any(is_on),
            )
        };
        let was_on = self.relaxation.problem.machines[lot.unit].commitment.is_some_and(|commitment| commitment.on);
        let before = steps.start.checked_sub(1).map_or(f64::from(was_on), runs);
        cost * (1.0 - before - if steps.end < self.covering.len() { runs(steps.end) } else { 0.0 })
    }

    fn set_price(&mut self, scenarios: &mut [Scenario], index: usize, keenness: f64, reached: usize) {
        let keenness = self.lots[index].below.map_or(keenness, |below| keenness.max(self.lots[below].keenness));
        self.lots[index].keenness = keenness;
        for &(price, scenario) in &self.ranked[index] {
            let scenario = &mut scenarios[scenario];
            scenario.pays[index] = price >= keenness;
            let wins = scenario.pays[index] && self.lots[index].parent.is_none_or(|parent| scenario.wins[parent]);
            if scenario.wins[index] == wins {
                continue;
            }
            let turn = Turn::new(&self.lots, index, |lot| scenario.pays[lot]);
            turn.lots().for_each(|lot| scenario.wins[lot] = wins);
            turn.steps.clone().for_each(|step| scenario.steps[step] = self.step(scenario, step, &Turn::default()));
            for step in (reached + 1..turn.steps.end).rev() {
                scenario.asked[step] = self.backward(&scenario.asked[step + 1], &scenario.steps[step]);
            }
        }
    }
}

fn rank(lot: &Lot, paths: &[Vec<f64>]) -> Vec<(f64, usize)> {
    let heat: f64 = lot.heat.iter().sum();
    let mean = |prices: &Vec<f64>| {
        prices[lot.steps.clone()].iter().zip(&lot.heat).map(|(price, heat)| price * heat).sum::<f64>() / heat
    };
    let mut ranked: Vec<(f64, usize)> = paths.iter().map(|prices| lot.sign * mean(prices)).zip(0..).collect();
    ranked.sort_unstable_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
    ranked
}
