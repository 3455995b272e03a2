//! Runs the plant on what the auction gave it, and books the day.

use crate::bidding::{Book, Horizon};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Plan, Problem};
use crate::plant::PlantState;

/// The delivery day as it is booked.
pub struct Settled {
    /// The whole horizon; later days are planned on the forecast.
    pub plan: Plan,
    /// At the end of the day.
    pub state: PlantState,
    /// Heat and start costs, less sales, plus purchases and imbalance.
    pub cost: f64,
    /// MWh won but not made or not used, and traded back at a premium.
    pub undelivered: f64,
    /// MWh made or used for the heat's sake but not won, and traded at a premium.
    pub unsold: f64,
    /// What the later days are expected to cost.
    pub later_cost: f64,
}

/// `wins` says which of the book's bids won, and `prices` are the day's.
pub fn settle(
    horizon: &Horizon,
    book: &Book,
    wins: &[bool],
    prices: &[f64],
    dispatcher: &mut Dispatcher,
) -> Result<Settled, Failure> {
    let units = &horizon.plant().units;
    let mut won = vec![0.0; horizon.day_steps * units.len()];
    for bid in book.won(wins) {
        won[bid.step * units.len() + bid.unit] += bid.power;
    }
    let free = horizon.problem(&[prices, &horizon.forecast.point[horizon.day_steps..]].concat());
    let plan = match dispatcher.solve(&bind(horizon, &free, &won, Binding::Exact)) {
        Err(Failure::Blocked(_) | Failure::NoCombination | Failure::TooLarge) => {
            dispatcher.solve_or_end_lower(&mut bind(horizon, &free, &won, Binding::Nearest))?
        }
        outcome => outcome?,
    };

    let (mut undelivered, mut unsold) = (0.0, 0.0);
    for (step, unit) in horizon.slots() {
        let surplus = units[unit].power(plan.heat(step, unit)) - won[step * units.len() + unit];
        if surplus.abs() > VOLUME {
            *(if surplus > 0.0 { &mut unsold } else { &mut undelivered }) += surplus.abs() * free.step_hours;
        }
    }
    Ok(Settled {
        state: plan.state_after(&free, horizon.day_steps, horizon.start),
        // The model counts all power as traded at the price, so imbalance adds only the premium.
        cost: free.cost_of(&plan, 0..horizon.day_steps)
            + horizon.case.scenario.imbalance_premium() * (undelivered + unsold),
        later_cost: free.cost_of(&plan, horizon.day_steps..free.steps()),
        undelivered,
        unsold,
        plan,
    })
}

#[derive(Clone, Copy)]
enum Binding {
    Exact,
    /// As close to what was won as the plant allows.
    Nearest,
}

fn bind(horizon: &Horizon, free: &Problem, won: &[f64], binding: Binding) -> Problem {
    let units = &horizon.plant().units;
    let mut problem = free.clone();
    for (step, unit) in horizon.slots() {
        let (terms, power) = (problem.terms_mut(step, unit), won[step * units.len() + unit]);
        let heat = if power > 0.0 { units[unit].heat(power).max(units[unit].min_heat()).min(terms.upper) } else { 0.0 };
        match binding {
            Binding::Exact => (terms.lower, terms.upper) = (heat, heat),
            Binding::Nearest => terms.aim = Some(heat),
        }
    }
    problem
}
