//! The least heat that a plant which cannot meet the demand has to leave unserved.

use super::dispatcher::Dispatcher;
use super::failure::Failure;
use super::problem::{Machine, Problem, Terms, Wiring};
use super::tolerance::HEAT;

impl Dispatcher {
    /// MW in each step. The storage may end empty.
    pub fn least_unserved(&mut self, problem: &Problem) -> Result<Vec<f64>, Failure> {
        // A stand-in boiler gives what the plant cannot, and its heat is the only cost.
        let mut relaxed = Problem { terms: Vec::new(), end_level: problem.storage.min, ..problem.clone() };
        for (step, &demand) in problem.demand.iter().enumerate() {
            relaxed.terms.extend(problem.step_terms(step).iter().map(|terms| Terms { cost: 0.0, ..*terms }));
            relaxed.terms.push(Terms { cost: 1.0, lower: 0.0, upper: demand, aim: None, is_out: false });
        }
        for commitment in relaxed.machines.iter_mut().filter_map(|machine| machine.commitment.as_mut()) {
            commitment.start_cost = 0.0;
        }
        relaxed.machines.push(Machine { wiring: Wiring::Network, min_heat: 0.0, commitment: None });
        let plan = self.solve(&relaxed)?;
        let unserved = (0..problem.steps()).map(|step| plan.heat(step, problem.machines.len()));
        Ok(unserved.map(|heat| if heat > HEAT { heat } else { 0.0 }).collect())
    }
}
