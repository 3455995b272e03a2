//! Runs the plant on what the auction gave it.

use super::steering::steer;
use crate::bidding::{Book, Horizon};
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Dispatcher, Failure, Plan, Problem, Terms};
use crate::market::Imbalance;
use crate::plant::{PlantState, Side, Unit};

/// How the plant is run once the auction is over.
pub struct Operation {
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
    /// MW by step and unit: sales are positive, and purchases negative.
    pub traded: Vec<f64>,
    /// For each step of the day, as are the start costs.
    pub imbalances: Vec<Imbalance>,
    pub start_costs: Vec<f64>,
    /// What the later days are expected to cost.
    pub later_cost: f64,
}

impl Operation {
    pub fn horizon_cost(&self) -> f64 {
        self.cost + self.later_cost
    }
}

/// `wins` says which of the book's bids won, and `prices` are the day's.
pub fn operate(
    horizon: &Horizon,
    book: &Book,
    wins: &[bool],
    prices: &[f64],
    dispatcher: &mut Dispatcher,
) -> Result<Operation, Failure> {
    let delivery = Delivery::new(horizon, book, wins, prices);
    let operation = delivery.on_forecast(dispatcher)?;
    let Some(heat_value) = &book.stored_heat_value else { return Ok(operation) };
    Ok(delivery.steered(&operation, &heat_value.by_level(prices), dispatcher)?.unwrap_or(operation))
}

/// For a second choice of plan, which need not exist.
fn or_none<T>(outcome: Result<T, Failure>) -> Result<Option<T>, Failure> {
    match outcome {
        Err(Failure::Blocked(_) | Failure::NoCombination | Failure::TooLarge) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// A day whose auction is over.
pub struct Delivery<'a> {
    horizon: &'a Horizon<'a>,
    /// At the day's prices, with nothing bound to the wins.
    free: Problem,
    /// MW of power, by step and unit.
    won: Vec<f64>,
}

impl<'a> Delivery<'a> {
    pub fn new(horizon: &'a Horizon<'a>, book: &Book, wins: &[bool], prices: &[f64]) -> Self {
        let units = horizon.plant.units.len();
        let mut won = vec![0.0; horizon.day_steps * units];
        for bid in book.won(wins) {
            won[bid.step * units + bid.unit] += bid.power;
        }
        Self { horizon, free: horizon.problem(&[prices, &horizon.forecast.point[horizon.day_steps..]].concat()), won }
    }

    /// The day as it is best run if the later days come as forecast.
    pub fn on_forecast(&self, dispatcher: &mut Dispatcher) -> Result<Operation, Failure> {
        let closest = self.closest(dispatcher)?;
        Ok(self.cheaper_than(&closest, dispatcher)?.unwrap_or(closest))
    }

    /// The day with the least imbalance that the plant allows.
    pub fn closest(&self, dispatcher: &mut Dispatcher) -> Result<Operation, Failure> {
        let plan = match or_none(dispatcher.solve(&self.bind(|terms, heat, _| terms.fix(heat))))? {
            Some(plan) => plan,
            None => dispatcher.solve_or_end_lower(&mut self.bind(|terms, heat, _| terms.aim = Some(heat)))?,
        };
        Ok(self.booked(plan))
    }

    /// Where too much was won, the tightest fit of whole loads may skip the dearest periods to deliver a
    /// sliver more. So the plant may give up one more period of every minimum load, if that costs less.
    fn cheaper_than(&self, closest: &Operation, dispatcher: &mut Dispatcher) -> Result<Option<Operation>, Failure> {
        let least_power = self.horizon.plant.traders().map(|(_, unit)| unit.power(unit.min_heat()));
        let leeway = least_power.sum::<f64>() * self.free.step_hours;
        if closest.undelivered == 0.0 || closest.unsold > 0.0 || leeway == 0.0 {
            return Ok(None);
        }
        let premium = self.horizon.rules.imbalance_premium;
        let problem = self.bind(|terms, heat, unit| {
            terms.upper = heat;
            terms.cost -= premium * unit.power(1.0);
        });
        let Some(operation) = self.alternative(problem, closest, dispatcher)? else { return Ok(None) };
        let is_near = operation.undelivered <= closest.undelivered + leeway + VOLUME;
        Ok((is_near && operation.horizon_cost() < closest.horizon_cost() - 0.01).then_some(operation))
    }

    /// The same trades, with as much of the plant's own heat stored as `heat_values` pay for. `None` where
    /// that changes nothing, or leaves the later days without a plan.
    fn steered(
        &self,
        operation: &Operation,
        heat_values: &[f32],
        dispatcher: &mut Dispatcher,
    ) -> Result<Option<Operation>, Failure> {
        let (mut problem, day_steps) = (self.free.clone(), self.horizon.day_steps);
        if problem.storage.max <= problem.storage.min {
            return Ok(None);
        }
        for (step, unit) in self.horizon.slots() {
            problem.terms_mut(step, unit).fix(operation.plan.heat(step, unit));
        }
        let day = or_none(steer(&problem.part(0..day_steps), heat_values, dispatcher))?;
        let Some(day) = day.filter(|day| (day.levels[day_steps - 1] - operation.state.level).abs() > VOLUME) else {
            return Ok(None);
        };
        for (terms, heat) in problem.terms.iter_mut().zip(day.heat) {
            terms.fix(heat);
        }
        self.alternative(problem, operation, dispatcher)
    }

    /// Another way to run the day, which need not refill the storage further than `first` does.
    fn alternative(
        &self,
        mut problem: Problem,
        first: &Operation,
        dispatcher: &mut Dispatcher,
    ) -> Result<Option<Operation>, Failure> {
        problem.end_level = problem.end_level.min(first.plan.levels[problem.steps() - 1]);
        Ok(or_none(dispatcher.solve(&problem))?.map(|plan| self.booked(plan)))
    }

    fn won(&self, step: usize, unit: usize) -> f64 {
        self.won[step * self.horizon.plant.units.len() + unit]
    }

    /// `tie` gets each trading unit's terms in each step of the day, with the heat that it won there.
    fn bind(&self, tie: impl Fn(&mut Terms, f64, &Unit)) -> Problem {
        let mut problem = self.free.clone();
        for (step, index) in self.horizon.slots() {
            let (unit, power) = (&self.horizon.plant.units[index], self.won(step, index));
            let terms = problem.terms_mut(step, index);
            tie(terms, if power > 0.0 { unit.heat(power).max(unit.min_heat()).min(terms.upper) } else { 0.0 }, unit);
        }
        problem
    }

    fn booked(&self, plan: Plan) -> Operation {
        let Self { horizon, free, .. } = self;
        let mut imbalances = vec![Imbalance::default(); horizon.day_steps];
        let mut traded = vec![0.0; self.won.len()];
        for (step, index) in horizon.slots() {
            let unit = &horizon.plant.units[index];
            let sign = unit.side().map_or(0.0, Side::sign);
            traded[step * horizon.plant.units.len() + index] = sign * self.won(step, index);
            let excess = unit.power(plan.heat(step, index)) - self.won(step, index);
            imbalances[step].net += sign * excess;
            if excess > VOLUME {
                imbalances[step].unsold += excess;
            } else if excess < -VOLUME {
                imbalances[step].undelivered -= excess;
            }
        }
        let undelivered = imbalances.iter().fold(0.0, |sum, step| sum + step.undelivered) * free.step_hours;
        let unsold = imbalances.iter().fold(0.0, |sum, step| sum + step.unsold) * free.step_hours;
        Operation {
            state: plan.state_after(free, horizon.day_steps, horizon.start),
            // The model counts all power as traded at the price, so imbalance adds only the premium.
            cost: free.cost_of(&plan, 0..horizon.day_steps) + horizon.rules.imbalance_premium * (undelivered + unsold),
            later_cost: free.cost_of(&plan, horizon.day_steps..free.steps()),
            undelivered,
            unsold,
            traded,
            imbalances,
            start_costs: (0..horizon.day_steps).map(|step| free.start_costs(&plan, step)).collect(),
            plan,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bidding::{Bid, HorizonEnd, Method};
    use crate::plant::{Plant, Storage};
    use crate::scenario::Scenario;
    use crate::testing;

    /// Gives `judge` the first day's delivery, with every bid won and the prices known in advance.
    fn deliver<T>(scenario: &Scenario, bids: Vec<Bid>, judge: impl Fn(&Delivery, &mut Dispatcher) -> T) -> T {
        let (case, day) = testing::first_day(scenario, Method::C);
        let horizon = Horizon { end: HorizonEnd::Study { level: 0.0 }, ..day.horizon(&case) };
        let (wins, book) = (vec![true; bids.len()], Book { bids, ..Book::default() });
        judge(&Delivery::new(&horizon, &book, &wins, &horizon.forecast.point[..24]), &mut Dispatcher::default())
    }

    fn sale(unit: usize, step: usize, power: f64) -> Bid {
        Bid { unit, step, side: Side::Sell, price: 0.0, power, round: 0, block: None }
    }

    fn storing_plant(units: Vec<Unit>, max: f64) -> Plant {
        let units = units.into_iter().map(|unit| Unit { to_storage: true, ..unit }).collect();
        Plant { units, storage: Some(Storage { max, max_flow: max, ..Storage::default() }), dump: None }
    }

    /// A day without demand and with room for 10 MWh. The 3 MW engine wins the first three hours, at `first_price`,
    /// and the 5 MW engine the next two, at 700. Gives the hours that each runs, and the undelivered MWh.
    fn overfull_day(first_price: f64, premium: f64) -> ([usize; 2], f64) {
        let units = vec![Unit::engine("Small", 600.0, 3.0, 1.0), Unit::engine("Large", 600.0, 5.0, 1.0)];
        let prices = (0..24).map(|hour| if hour < 3 { first_price } else { 700.0 }).collect();
        let mut scenario = testing::scenario(storing_plant(units, 10.0), vec![0.0; 24], prices);
        scenario.settings.imbalance_premium = Some(premium);
        let bids = (0..5).map(|step| if step < 3 { sale(0, step, 3.0) } else { sale(1, step, 5.0) }).collect();
        let operation = deliver(&scenario, bids, |delivery, dispatcher| delivery.on_forecast(dispatcher).unwrap());
        (
            [0, 1].map(|unit| (0..24).filter(|&step| operation.plan.heat(step, unit) > 0.0).count()),
            operation.undelivered,
        )
    }

    /// The engine has sold 3 MWh, and the next day's first hour needs `peak` MW, of which the units give 4.
    fn steered_day(peak: f64, heat_values: [f32; 4]) -> Option<Operation> {
        let units = vec![Unit::engine("Engine", 600.0, 3.0, 1.0), Unit::boiler("Wood", 200.0, 1.0)];
        let demand = (0..48).map(|hour| if hour == 24 { peak } else { 0.0 }).collect();
        deliver(
            &testing::scenario(storing_plant(units, 20.0), demand, vec![0.0; 48]),
            vec![sale(0, 5, 3.0)],
            |delivery, dispatcher| {
                delivery.steered(&delivery.on_forecast(dispatcher).unwrap(), &heat_values, dispatcher).unwrap()
            },
        )
    }

    #[test]
    fn steering_moves_the_boilers_and_keeps_the_trades() {
        let operation = steered_day(0.0, [300.0, 300.0, 100.0, 100.0]).unwrap();
        assert_eq!((operation.state.level, operation.cost), (10.0, 3.0 * 600.0 + 7.0 * 200.0));
        assert_eq!((operation.plan.heat(5, 0), operation.undelivered, operation.unsold), (3.0, 0.0, 0.0));
    }

    #[test]
    fn steering_never_leaves_a_later_day_short() {
        assert_eq!(steered_day(7.0, [0.0; 4]).map(|operation| operation.state.level), Some(3.0));
        assert!(steered_day(8.0, [0.0; 4]).is_none());
    }

    #[test]
    fn an_overfull_plant_keeps_its_dearest_periods() {
        assert_eq!(overfull_day(5000.0, 300.0), ([3, 0], 10.0));
    }

    #[test]
    fn a_dear_enough_imbalance_gets_the_tightest_fit() {
        assert_eq!(overfull_day(700.0, 300.0), ([0, 2], 9.0));
        assert_eq!(overfull_day(5000.0, 50_000.0), ([0, 2], 9.0));
    }
}
