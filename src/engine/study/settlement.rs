//! Clears a day's bids against real prices, and runs the plant on what was won.

use crate::bidding::{Bid, Horizon};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Plan, Problem};

/// The delivery day as it is booked.
pub struct Settled {
    /// The whole horizon; later days are planned on the forecast.
    pub plan: Plan,
    /// Heat costs, less sales, plus imbalance.
    pub cost: f64,
    pub revenue: f64,
    /// MWh won but not made, and bought back above the price.
    pub undelivered: f64,
    /// MWh made for the heat's sake but not won, and sold below the price.
    pub unsold: f64,
    /// What the later days are expected to cost.
    pub later_cost: f64,
}

pub fn wins(bid: &Bid, prices: &[f64]) -> bool {
    prices[bid.step] >= bid.price
}

pub fn settle(
    horizon: &Horizon,
    bids: &[Bid],
    prices: &[f64],
    dispatcher: &mut Dispatcher,
) -> Result<Settled, Failure> {
    let plant = horizon.case.plant();
    let units = plant.units.len();
    let mut won = vec![0.0; horizon.day_steps * units];
    for bid in bids.iter().filter(|bid| wins(bid, prices)) {
        won[bid.step * units + bid.unit] += bid.power;
    }
    let known = [prices, &horizon.forecast.point[horizon.day_steps..]].concat();
    let free = horizon.problem(&known);
    let plan = match dispatcher.solve(&commit(horizon, &free, &won, Commitment::Exact)) {
        Err(Failure::Blocked(_) | Failure::NoCombination) => {
            dispatcher.solve_or_end_lower(&mut commit(horizon, &free, &won, Commitment::Nearest))?
        }
        outcome => outcome?,
    };

    let (hours, premium) = (free.step_hours, horizon.case.scenario.imbalance_premium());
    let mut settled = Settled { plan, cost: 0.0, revenue: 0.0, undelivered: 0.0, unsold: 0.0, later_cost: 0.0 };
    for (step, &price) in known.iter().enumerate() {
        for (index, unit) in plant.units.iter().enumerate() {
            let heat = settled.plan.heat(step, index);
            // The net cost counts all the power made as sold at the price; imbalance adds the premium.
            let cost = unit.net_heat_cost(price) * heat * hours;
            if step >= horizon.day_steps {
                settled.later_cost += cost;
                continue;
            }
            let sold = won[step * units + index];
            let surplus = unit.chp().map_or(0.0, |chp| chp.power(heat) - sold);
            let surplus = if surplus.abs() > VOLUME { surplus * hours } else { 0.0 };
            settled.cost += cost + premium * surplus.abs();
            settled.revenue += price * sold * hours;
            settled.unsold += surplus.max(0.0);
            settled.undelivered += (-surplus).max(0.0);
        }
    }
    Ok(settled)
}

#[derive(Clone, Copy)]
enum Commitment {
    Exact,
    /// As close to what was won as the plant allows.
    Nearest,
}

fn commit(horizon: &Horizon, free: &Problem, won: &[f64], commitment: Commitment) -> Problem {
    let plant = horizon.case.plant();
    let mut problem = free.clone();
    for step in 0..horizon.day_steps {
        for (unit, own, chp) in plant.chp_units() {
            let terms = problem.terms_mut(step, unit);
            let sold = won[step * plant.units.len() + unit];
            let heat = if sold > 0.0 { (sold * chp.heat_to_power).max(own.min_heat()).min(terms.upper) } else { 0.0 };
            match commitment {
                Commitment::Exact => (terms.lower, terms.upper) = (heat, heat),
                Commitment::Nearest => terms.aim = Some(heat),
            }
        }
    }
    problem
}
