//! Prices for the heat in each step, and the lower bound that they give: a Lagrangian relaxation.
//!
//! At any prices the units come apart, and the sum of what each would do alone is a bound. Better prices come from
//! the storage's linear programme, in which each unit's heat is offered at about the price that would switch it on.

use super::runs::{LANES, Runs, SHIFTS};
use super::step::{Band, FlowLimits, HeatPrices, Routed, insert, route};
use super::supply::Supply;
use super::tank::Tank;
use crate::core::Limit;
use crate::dispatch::problem::Problem;

#[derive(Default)]
pub struct Pricing {
    /// By step; empty before the first balance.
    pub prices: Vec<HeatPrices>,
    best_prices: Vec<HeatPrices>,
    /// By switched unit. Twins share the first one's.
    runs: Vec<Runs>,
    /// By the number of lanes in which a unit is on: how far above the price it switches.
    thresholds: [f64; LANES + 1],
    limits: Vec<FlowLimits>,
    bands: Vec<Band>,
}

impl Pricing {
    pub fn runs(&self, supply: &Supply, place: usize) -> &Runs {
        &self.runs[supply.switched[place].twin]
    }

    /// Whether stored heat has another value in `step` than it had in the one before.
    pub fn has_jumped(&self, supply: &Supply, step: usize) -> bool {
        let (Some(before), Some(now)) = (self.prices.get(step.wrapping_sub(1)), self.prices.get(step)) else {
            return false;
        };
        (before.stored - now.stored * supply.retention).abs() > 1e-3 * supply.usual_cost || supply.retention < 0.995
    }

    /// Answers and balances in turn, with a spread that shrinks. Keeps the best prices, and returns their bound.
    pub fn improve(
        &mut self,
        problem: &Problem,
        supply: &Supply,
        tank: &mut Tank,
        (rounds, first_spread, shrinking): (usize, f64, f64),
    ) -> f64 {
        let (mut spread, mut best) = (first_spread * supply.usual_cost, f64::NEG_INFINITY);
        self.best_prices.clone_from(&self.prices);
        for round in 0..=rounds {
            let bound = self.answer(supply, spread) + self.bound_without_switched(problem, supply);
            if bound > best {
                best = bound;
                self.best_prices.clone_from(&self.prices);
            }
            if round == rounds || bound == f64::INFINITY || self.balance(problem, supply, tank) != Some(true) {
                break;
            }
            spread *= shrinking;
        }
        std::mem::swap(&mut self.prices, &mut self.best_prices);
        best
    }

    /// Lets each unit answer the prices, and prices some `spread`s away. Returns the units' part of the bound.
    pub fn answer(&mut self, supply: &Supply, spread: f64) -> f64 {
        self.runs.resize_with(self.runs.len().max(supply.switched.len()), Runs::default);
        let mut bound = 0.0;
        for (place, own) in supply.switched.iter().enumerate() {
            if own.twin == place {
                self.runs[place].solve(own, &self.prices, spread);
            }
            bound += self.runs[own.twin].cost_to_go(0, own.is_on_at_first, own.free_from);
        }
        self.thresholds = std::array::from_fn(|on| match on {
            0 => 2.0 * SHIFTS[LANES - 1],
            LANES => 2.0 * SHIFTS[0],
            _ => SHIFTS[LANES - on].midpoint(SHIFTS[LANES - on - 1]),
        } * spread);
        bound
    }

    fn bound_without_switched(&self, problem: &Problem, supply: &Supply) -> f64 {
        let mut bound = -self.prices[0].stored * supply.retention * problem.storage.initial;
        for (step, prices) in self.prices.iter().enumerate() {
            bound += self.step_bound(supply, step);
            let holding = prices.stored - self.prices.get(step + 1).map_or(0.0, |next| next.stored) * supply.retention;
            bound += (holding * problem.floor_after(step)).at_most(holding * problem.storage.max);
        }
        bound
    }

    /// A step's part of the bound, apart from the switched units and the storage's level.
    pub fn step_bound(&self, supply: &Supply, step: usize) -> f64 {
        let (base, prices) = (&supply.bases[step], &self.prices[step]);
        let mut bound = base.cost - base.value_at(prices) + prices.network * supply.demand[step];
        for band in supply.bands(step, 0) {
            bound += (band.slope - prices.of(band.wiring)).at_most(0.0) * band.length;
        }
        bound
            + supply.flow
                * ((prices.inflow - prices.stored).at_most(0.0) + (prices.stored - prices.network).at_most(0.0))
    }

    /// Routes a step in which the switched units may give any part of their heat. Until there are prices it is
    /// offered at its cost, and then at its thresholds.
    #[inline]
    pub fn route_relaxed(&mut self, supply: &Supply, step: usize, take: impl FnMut(&Band, f64, f64)) -> Option<Routed> {
        let mut base = supply.bases[step];
        self.bands.clear();
        for band in supply.bands(step, 0) {
            self.bands.push(*band);
        }
        for own in &supply.switched {
            let slot = &own.slots[step];
            if !slot.can_run {
                continue;
            }
            let mut threshold = f64::NEG_INFINITY;
            let mut pending = 0.0;
            if slot.must_run {
                base.add(own.wiring, slot.least, slot.cost);
            } else {
                let cost = if slot.least > 0.0 { slot.cost / slot.least } else { slot.bands[0].0 };
                threshold = self.prices.get(step).map_or(cost, |prices| {
                    let on = usize::from(self.runs[own.twin].lanes_on[step]);
                    let threshold = prices.of(own.wiring) + self.thresholds[on];
                    match on {
                        0 => threshold.at_least(cost),
                        LANES => threshold.at_most(cost),
                        _ => threshold,
                    }
                });
                pending = slot.least;
            }
            let band = |slope, length| Band { slope, length, wiring: own.wiring, unit: own.unit as u8 };
            for (slope, length) in slot.bands {
                if slope <= threshold {
                    pending += length;
                } else if length > 0.0 {
                    insert(&mut self.bands, 0, band(slope, length));
                }
            }
            if pending > 0.0 {
                insert(&mut self.bands, 0, band(threshold, pending));
            }
        }
        route(&base, self.bands.iter(), supply.demand[step], supply.flow, take)
    }

    /// Sets the prices at which the heat on offer meets the demand. Returns whether they changed, or `None` if no
    /// schedule can meet it.
    pub fn balance(&mut self, problem: &Problem, supply: &Supply, tank: &mut Tank) -> Option<bool> {
        tank.start(problem, supply);
        self.limits.clear();
        for step in 0..supply.steps() {
            let mut latest = (0.0, 0.0);
            let routed = self.route_relaxed(supply, step, |band, _, free| {
                if band.slope != latest.0 && latest.1 > 0.0 {
                    tank.offer(latest.0, std::mem::take(&mut latest.1), 0);
                }
                latest = (band.slope, latest.1 + free);
            })?;
            if latest.1 > 0.0 {
                tank.offer(latest.0, latest.1, 0);
            }
            self.limits.push(routed.limits);
            if !tank.close_step(routed.change, (problem.floor_after(step), problem.storage.max), |_, _, _| ()) {
                return None;
            }
        }
        let mut has_changed = self.prices.is_empty();
        self.prices.resize(supply.steps(), HeatPrices::default());
        for ((prices, limits), stored) in self.prices.iter_mut().zip(&self.limits).rev().zip(tank.values_backward()) {
            let before = std::mem::replace(prices, limits.prices(stored));
            has_changed |= before != *prices;
        }
        Some(has_changed)
    }
}
