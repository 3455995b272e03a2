//! Sets each lot's price in turn, given what all the others win in each price scenario.

use super::grid::worths;
use super::lots::Lot;
use super::worth::{BINS, Grid, Levels, Step, Supply};
use crate::bidding::Horizon;
use crate::dispatch::{Problem, Wiring};
use crate::plant::Side;

/// Heat that cannot be taken costs this many imbalance premiums: the relaxation gives up just the
/// surplus, where an engine has to give up a whole period.
const CAUTION: f64 = 2.5;
/// The share of the scenarios, on either side, that each one's gain is averaged with.
const SMOOTHING: f64 = 0.025;

/// A unit that trades, as the scenarios need it.
#[derive(Clone, Copy)]
pub struct Trader {
    wiring: Wiring,
    /// What a MWh of heat costs more for each unit of the power price.
    pub cost_per_price: f32,
    /// What giving up a won MWh of heat costs on top.
    pub regret: f32,
    sign: f64,
}

/// One course of the prices, and where it leaves the plant.
struct Scenario {
    prices: Vec<f64>,
    /// By lot.
    wins: Vec<bool>,
    /// By step of the delivery day.
    steps: Vec<Step>,
    /// The levels asked for at each border of the day.
    asked: Vec<Levels>,
    /// The levels on offer before the step that the sweep has reached.
    offered: Levels,
}

pub struct Search<'a> {
    horizon: &'a Horizon<'a>,
    problem: &'a Problem,
    grid: Grid,
    traders: Vec<Option<Trader>>,
    /// By step, the heat of the units that trade nothing, and of the engines that are locked on.
    own_heat: Vec<Supply>,
    scenarios: Vec<Scenario>,
    pub lots: Vec<Lot>,
    /// By step, the lots that have heat in it.
    covering: Vec<Vec<usize>>,
    /// By lot, each scenario's mean price, the worst for the lot first.
    ranked: Vec<Vec<(f64, usize)>>,
}

impl<'a> Search<'a> {
    pub fn new(horizon: &'a Horizon<'a>, problem: &'a Problem, paths: Vec<Vec<f64>>) -> Self {
        let premium = horizon.case.scenario.imbalance_premium() * CAUTION;
        let trader = |(unit, machine): (&crate::plant::Unit, &crate::dispatch::Machine)| {
            let cost_per_price = unit.net_heat_cost(0.0, 1.0) as f32;
            Some(Trader {
                wiring: machine.wiring,
                cost_per_price,
                regret: premium as f32 * cost_per_price.abs(),
                sign: unit.side().map(Side::sign)?,
            })
        };
        let traders: Vec<Option<Trader>> = horizon.plant().units.iter().zip(&problem.machines).map(trader).collect();
        let grid = Grid::new(worths(horizon, problem, &traders, &paths), problem);
        let own_heat = (0..problem.steps()).map(|step| {
            let mut supply = Supply::default();
            for (unit, (terms, machine)) in problem.step_terms(step).iter().zip(&problem.machines).enumerate() {
                let energy = |heat: f64| (heat * problem.step_hours) as f32;
                // The dump's lower bound is negative, and a locked engine's positive: either is there at any worth.
                grid.add(&mut supply, machine.wiring, energy(terms.lower), grid.worths[0]);
                if traders.get(unit).is_none_or(Option::is_none) {
                    grid.add(&mut supply, machine.wiring, energy(terms.upper - terms.lower), terms.cost as f32);
                }
            }
            supply
        });
        let own_heat = own_heat.collect();
        let mut search = Self {
            horizon,
            problem,
            grid,
            traders,
            own_heat,
            scenarios: Vec::new(),
            lots: Vec::new(),
            covering: Vec::new(),
            ranked: Vec::new(),
        };
        search.scenarios = (0..paths.len())
            .map(|index| search.scenario(paths[index].clone(), &paths[(index + 1) % paths.len()]))
            .collect();
        search
    }

    fn limits(&self, step: usize) -> (f32, f32) {
        (
            (self.problem.demand[step] * self.problem.step_hours) as f32,
            (self.problem.storage.max_flow * self.problem.step_hours) as f32,
        )
    }

    fn net_cost(&self, trader: &Trader, unit: usize, step: usize, price: f64) -> f32 {
        self.horizon.heat_cost(step, unit) as f32 + trader.cost_per_price * price as f32
    }

    /// The days after the first are scheduled with the scenario's prices known.
    fn scenario(&self, prices: Vec<f64>, other: &[f64]) -> Scenario {
        let day_steps = self.horizon.day_steps;
        let later = day_steps..self.problem.steps();
        let mut asked = self.grid.end(self.horizon.end_level);
        // Life goes on after the horizon, so its later days are run twice, first on another scenario's
        // prices. That gives the heat left at its end a worth. The end of a study is a real end.
        let goes_on = self.horizon.end_level == self.problem.storage.initial;
        let passes = goes_on.then_some(other).into_iter().chain([&prices[..]]);
        for (prices, step) in passes.flat_map(|prices| later.clone().rev().map(move |step| (prices, step))) {
            let mut supply = self.own_heat[step];
            for (unit, trader) in
                self.traders.iter().enumerate().filter_map(|(unit, trader)| Some((unit, trader.as_ref()?)))
            {
                let energy = (self.problem.step_terms(step)[unit].upper * self.problem.step_hours) as f32;
                self.grid.add(&mut supply, trader.wiring, energy, self.net_cost(trader, unit, step, prices[step]));
            }
            let (demand, flow) = self.limits(step);
            asked = self.grid.backward(&asked, &self.grid.step(&supply, demand, flow));
        }
        Scenario {
            prices,
            wins: Vec::new(),
            steps: vec![Step::default(); day_steps],
            asked: vec![asked; day_steps + 1],
            offered: [0.0; BINS],
        }
    }

    /// Starts on these lots, each with the price that it has so far.
    pub fn take(&mut self, lots: Vec<Lot>) {
        self.covering = vec![Vec::new(); self.horizon.day_steps];
        self.ranked.clear();
        self.scenarios.iter_mut().for_each(|scenario| scenario.wins = vec![false; lots.len()]);
        for (index, lot) in lots.iter().enumerate() {
            lot.steps.clone().for_each(|step| self.covering[step].push(index));
            let (sign, heat) = (self.sign(lot), lot.heat.iter().sum::<f64>());
            let mean = |prices: &[f64]| {
                prices[lot.steps.clone()].iter().zip(&lot.heat).map(|(price, heat)| price * heat).sum::<f64>() / heat
            };
            let twin = lots[..index]
                .iter()
                .rposition(|other| other.steps == lot.steps && lot.steps.len() == 1 && self.sign(other) == sign);
            let ranked = twin.map_or_else(
                || {
                    let mut ranked: Vec<(f64, usize)> =
                        self.scenarios.iter().map(|scenario| sign * mean(&scenario.prices)).zip(0..).collect();
                    ranked.sort_unstable_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
                    ranked
                },
                |twin| self.ranked[twin].clone(),
            );
            for &(price, scenario) in &ranked {
                self.scenarios[scenario].wins[index] = price >= sign * lot.price;
            }
            self.ranked.push(ranked);
        }
        self.lots = lots;
        for scenario in 0..self.scenarios.len() {
            (0..self.horizon.day_steps).for_each(|step| {
                self.scenarios[scenario].steps[step] = self.step(&self.scenarios[scenario], step, None)
            });
        }
    }

    fn sign(&self, lot: &Lot) -> f64 {
        self.traders[lot.unit].map_or(1.0, |trader| trader.sign)
    }

    /// One step in one scenario, with one lot's outcome replaced. Won heat can be given up at a premium.
    fn step(&self, scenario: &Scenario, step: usize, replaced: Option<(usize, bool)>) -> Step {
        let mut supply = self.own_heat[step];
        for &index in &self.covering[step] {
            let lot = &self.lots[index];
            let wins = replaced.filter(|&(other, _)| other == index).map_or(scenario.wins[index], |(_, wins)| wins);
            let Some(trader) = self.traders[lot.unit].as_ref().filter(|_| wins) else { continue };
            let energy = (lot.heat[step - lot.steps.start] * self.problem.step_hours) as f32;
            self.grid.add(
                &mut supply,
                trader.wiring,
                energy,
                self.net_cost(trader, lot.unit, step, scenario.prices[step]) - trader.regret,
            );
            supply.add_cost(energy * trader.regret);
        }
        let (demand, flow) = self.limits(step);
        self.grid.step(&supply, demand, flow)
    }

    /// Prices every lot once, from the start of the day to its end.
    pub fn sweep(&mut self) {
        for scenario in &mut self.scenarios {
            for step in (0..self.horizon.day_steps).rev() {
                scenario.asked[step] = self.grid.backward(&scenario.asked[step + 1], &scenario.steps[step]);
            }
            scenario.offered = [self.problem.storage.initial as f32; BINS];
        }
        let mut gains = Vec::new();
        for step in 0..self.horizon.day_steps {
            for place in 0..self.covering[step].len() {
                let index = self.covering[step][place];
                if self.lots[index].steps.start == step {
                    gains.clear();
                    gains.extend(
                        self.ranked[index].iter().map(|&(_, scenario)| self.gain(&self.scenarios[scenario], index)),
                    );
                    let (ranked, present) =
                        (&self.ranked[index], self.sign(&self.lots[index]) * self.lots[index].price);
                    self.set_price(index, crossing(ranked, &gains, present));
                }
            }
            for scenario in &mut self.scenarios {
                self.grid.forward(&mut scenario.offered, &scenario.steps[step]);
            }
        }
    }

    /// What winning a lot gains against losing it in one scenario, per MWh of its power.
    fn gain(&self, scenario: &Scenario, index: usize) -> f64 {
        let lot = &self.lots[index];
        let cost = |wins: bool| {
            let is_as_it_stands = scenario.wins[index] == wins;
            let (mut levels, mut cost) = (scenario.offered, 0.0);
            for step in lot.steps.clone() {
                let changed;
                cost += self.grid.forward(
                    &mut levels,
                    if is_as_it_stands {
                        &scenario.steps[step]
                    } else {
                        changed = self.step(scenario, step, Some((index, wins)));
                        &changed
                    },
                );
            }
            f64::from(cost + self.grid.shortfall(&levels, &scenario.asked[lot.steps.end]))
        };
        let runs_in = |step: usize| {
            self.covering
                .get(step)
                .is_some_and(|lots| lots.iter().any(|&other| self.lots[other].unit == lot.unit && scenario.wins[other]))
        };
        let start_cost = lot.start.map_or(0.0, |(cost, continues)| {
            let neighbours =
                u8::from(continues || runs_in(lot.steps.start.wrapping_sub(1))) + u8::from(runs_in(lot.steps.end));
            cost * (1.0 - f64::from(neighbours))
        });
        let power = lot.heat.iter().sum::<f64>()
            * self.problem.step_hours
            * self.traders[lot.unit].map_or(1.0, |trader| f64::from(trader.cost_per_price.abs()));
        (cost(false) - cost(true) - start_cost) / power
    }

    /// `keenness` is the price for a sale, and its negative for a purchase.
    fn set_price(&mut self, index: usize, keenness: f64) {
        let sign = self.sign(&self.lots[index]);
        let least = self.lots[index].below.map_or(f64::NEG_INFINITY, |below| sign * self.lots[below].price);
        let keenness = keenness.max(least);
        self.lots[index].price = sign * keenness;
        let steps = self.lots[index].steps.clone();
        for place in 0..self.scenarios.len() {
            let (price, scenario) = self.ranked[index][place];
            if std::mem::replace(&mut self.scenarios[scenario].wins[index], price >= keenness) == (price >= keenness) {
                continue;
            }
            for step in steps.clone().rev() {
                let changed = self.step(&self.scenarios[scenario], step, None);
                let scenario = &mut self.scenarios[scenario];
                scenario.steps[step] = changed;
                if step > steps.start {
                    scenario.asked[step] = self.grid.backward(&scenario.asked[step + 1], &changed);
                }
            }
        }
    }
}

/// The price from which winning pays best, given each scenario's gain from it in the order of their
/// prices. Each gain is averaged with its neighbours', since one alone is mostly noise.
fn crossing(ranked: &[(f64, usize)], gains: &[f64], present: f64) -> f64 {
    let (count, reach) = (gains.len(), (gains.len() as f64 * SMOOTHING) as usize);
    let near = |place: usize| {
        let reach = reach.min(place).min(count - 1 - place);
        place - reach..place + reach + 1
    };
    let (mut first, mut best, mut total) = (count, 0.0, 0.0);
    for place in (0..count).rev() {
        total += gains[near(place)].iter().sum::<f64>() / near(place).len() as f64;
        if total > best {
            (first, best) = (place, total);
        }
    }
    // A price moves only on evidence: the scenarios that it turns must gain over a standard error.
    let standing = ranked.partition_point(|&(price, _)| price < present);
    let turned = &gains[first.min(standing)..first.max(standing)];
    let improvement = turned.iter().sum::<f64>() * if first < standing { 1.0 } else { -1.0 };
    if improvement < turned.iter().map(|gain| gain * gain).sum::<f64>().sqrt() && count > 1 {
        first = standing;
    }
    // Between and beyond the scenarios' prices, the nearest ones' own break-even prices decide.
    let nearest = first.saturating_sub(reach + 1)..count.min(first + reach + 1);
    let break_even = nearest.clone().map(|place| ranked[place].0 - gains[place]).sum::<f64>() / nearest.len() as f64;
    let below = first.checked_sub(1).map_or(f64::NEG_INFINITY, |place| ranked[place].0);
    break_even.max(below).min(ranked.get(first).map_or(f64::INFINITY, |&(price, _)| price))
}
