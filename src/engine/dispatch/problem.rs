//! The operational model (1a)-(1m) as plain numbers: what the solvers and the checker read.

use std::ops::Range;

use super::commitment::Commitment;
use super::merit::UnitSet;
use crate::data::Conditions;
use crate::plant::{Kind, Plant, PlantState, Side, Storage};

/// Where a unit's heat may go: constraints (1d) and (1e).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Network,
    Storage,
    Both,
}

/// What holds for a unit in every step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Machine {
    pub wiring: Wiring,
    /// The least heat while running, from (1f) and (1g), in MW.
    pub min_heat: f64,
    pub commitment: Option<Commitment>,
}

impl Machine {
    /// Whether being on is a decision of its own.
    pub fn is_switched(&self) -> bool {
        self.min_heat > 0.0 || self.commitment.is_some()
    }
}

/// What holds for a unit in one step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    /// Money per MWh of heat, net of power sales.
    pub cost: f64,
    /// The bounds of (1b), in MW.
    pub lower: f64,
    pub upper: f64,
    /// Heat to stay close to: each MWh above or below costs [`Problem::penalty`].
    pub aim: Option<f64>,
    /// An outage, which also cuts a minimum time short.
    pub is_out: bool,
}

impl Terms {
    pub fn fix(&mut self, heat: f64) {
        (self.lower, self.upper) = (heat, heat);
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub step_hours: f64,
    pub demand: Vec<f64>,
    /// The plant's units, and then its heat dump: a unit on the network whose heat is negative.
    pub machines: Vec<Machine>,
    /// Step by step, and within a step unit by unit.
    pub terms: Vec<Terms>,
    /// All zero for a plant without one.
    pub storage: Storage,
    /// The right-hand side of (1l).
    pub end_level: f64,
    /// A cost per MWh that outweighs every real one, for goals that come before cost.
    pub penalty: f64,
}

/// How many times the dearest real cost a penalty is.
const PENALTY_FACTOR: f64 = 1000.0;

impl Problem {
    /// The model for a valid plant, which ends with the storage at its starting level or above.
    pub fn new(plant: &Plant, conditions: &Conditions, prices: &[f64], start: &PlantState) -> Self {
        let dump = plant.dump.map(|dump| Terms {
            cost: -dump.cost,
            lower: -dump.max_heat,
            upper: 0.0,
            aim: None,
            is_out: false,
        });
        let mut terms = Vec::with_capacity(conditions.steps() * (plant.units.len() + 1));
        for (own, &price) in conditions.units.chunks(plant.units.len()).zip(prices) {
            terms.extend(plant.units.iter().zip(own).map(|(unit, own)| Terms {
                cost: own.net_heat_cost(price),
                lower: if unit.kind == Kind::WasteHeat { own.capacity } else { 0.0 },
                upper: own.capacity,
                aim: None,
                is_out: own.is_out,
            }));
            terms.extend(dump);
        }
        let machines = plant.units.iter().enumerate().map(|(index, unit)| Machine {
            wiring: match (unit.to_network, unit.to_storage) {
                (true, true) => Wiring::Both,
                (true, false) => Wiring::Network,
                (false, _) => Wiring::Storage,
            },
            min_heat: unit.least_heat(),
            commitment: Commitment::of(unit, start.units.get(index).copied().flatten(), conditions.step_hours),
        });
        let machines =
            machines.chain(dump.map(|_| Machine { wiring: Wiring::Network, min_heat: 0.0, commitment: None }));
        let dearest = terms.iter().fold(1.0, |most: f64, terms| most.max(terms.cost.abs()));
        Self {
            step_hours: conditions.step_hours,
            demand: conditions.demand.clone(),
            machines: machines.collect(),
            terms,
            storage: Storage { initial: start.level, ..plant.storage.unwrap_or_default().derived() },
            end_level: start.level,
            penalty: PENALTY_FACTOR * dearest,
        }
    }

    /// Adds to a unit's cost in every step.
    pub fn add_cost(&mut self, unit: usize, amount: f64) {
        for terms in self.terms.iter_mut().skip(unit).step_by(self.machines.len()) {
            terms.cost += amount;
        }
    }

    /// Sets a unit's lower bound in every step.
    pub fn set_lower(&mut self, unit: usize, heat: f64) {
        for step in 0..self.steps() {
            self.terms_mut(step, unit).lower = heat;
        }
    }

    /// For a problem at prices of zero: buying is left as a last resort, so that nothing is traded for gain.
    pub fn without_market(mut self, plant: &Plant) -> Self {
        for (unit, _) in plant.traders().filter(|(_, unit)| unit.side() == Some(Side::Buy)) {
            self.add_cost(unit, self.penalty);
        }
        self
    }

    /// Some steps on their own, with the whole problem's starting state and end level.
    pub fn part(&self, steps: Range<usize>) -> Self {
        let units = self.machines.len();
        let terms = self.terms[steps.start * units..steps.end * units].to_vec();
        Self { demand: self.demand[steps].to_vec(), terms, machines: self.machines.clone(), ..*self }
    }

    pub fn steps(&self) -> usize {
        self.demand.len()
    }

    pub fn step_terms(&self, step: usize) -> &[Terms] {
        let units = self.machines.len();
        &self.terms[step * units..][..units]
    }

    pub fn terms_mut(&mut self, step: usize, unit: usize) -> &mut Terms {
        &mut self.terms[step * self.machines.len() + unit]
    }

    /// The share of the stored heat that outlasts one step.
    pub fn retention(&self) -> f64 {
        libm::pow(1.0 - self.storage.loss_per_hour, self.step_hours)
    }

    /// The lowest level allowed once `step` is over: (1i), and (1l) at the end.
    pub fn floor_after(&self, step: usize) -> f64 {
        if step + 1 == self.steps() { self.end_level.max(self.storage.min) } else { self.storage.min }
    }

    /// What a plan's steps cost: (1a).
    pub fn cost_of(&self, plan: &Plan, steps: Range<usize>) -> f64 {
        let cells = steps.start * plan.units..steps.end * plan.units;
        let rates =
            self.terms[cells.clone()].iter().zip(&plan.heat[cells]).map(|(terms, &heat)| self.cost_rate(terms, heat));
        rates.sum::<f64>() * self.step_hours + steps.map(|step| self.start_costs(plan, step)).sum::<f64>()
    }

    /// How far a plan may be off the best, as a share of its turnover: all its costs and incomes, counted as positive.
    /// Their sum can be near zero, and so is no measure. Where there are penalties, all demand counts at one.
    pub fn gap(&self, plan: &Plan) -> Option<f64> {
        let excess = plan.objective - plan.bound?;
        let rates = self.terms.iter().zip(&plan.heat).map(|(terms, &heat)| self.cost_rate(terms, heat).abs());
        let starts: f64 = (0..self.steps()).map(|step| self.start_costs(plan, step)).sum();
        let is_penalised = self.terms.iter().any(|terms| self.is_penalised(terms));
        let penalties = if is_penalised { self.penalty * self.demand.iter().sum::<f64>() } else { 0.0 };
        Some(excess.max(0.0) / ((rates.sum::<f64>() + penalties) * self.step_hours + starts).max(excess).max(1.0))
    }

    pub fn is_penalised(&self, terms: &Terms) -> bool {
        terms.cost.abs() >= self.penalty / 4.0 || terms.aim.is_some()
    }

    /// The cost per hour of one unit's heat.
    pub fn cost_rate(&self, terms: &Terms, heat: f64) -> f64 {
        terms.cost * heat + terms.aim.map_or(0.0, |aim| self.penalty * (heat - aim).abs())
    }
}

/// A solution of a [`Problem`].
#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub units: usize,
    /// MW, in the order of [`Problem::terms`].
    pub heat: Vec<f64>,
    /// MWh at the end of each step.
    pub levels: Vec<f64>,
    /// In each step, the units with a commitment that are on.
    pub running: Vec<UnitSet>,
    /// The objective as the solver saw it, penalties included.
    pub objective: f64,
    /// No plan costs less; `None` once this one is proven the best.
    pub bound: Option<f64>,
}

impl Plan {
    pub fn heat(&self, step: usize, unit: usize) -> f64 {
        self.heat[step * self.units + unit]
    }
}

/// Why a solver has no plan.
#[derive(Clone, Debug, PartialEq)]
pub enum NoPlan {
    Infeasible,
    /// The solver's limit on work or size was reached first.
    TooLarge,
    Fault(String),
}
