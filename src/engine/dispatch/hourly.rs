//! A problem in shorter steps on its hourly means. Its hourly schedule is open to it too, so it should cost no more.

use super::commitment::Commitment;
use super::merit::UnitSet;
use super::problem::{Plan, Problem, Terms};

impl Problem {
    fn steps_per_hour(&self) -> usize {
        self.step_hours.recip() as usize
    }

    /// `None` for a problem that is hourly already, or not of whole hours.
    pub(super) fn hourly_means(&self) -> Option<Self> {
        let (parts, units) = (self.steps_per_hour(), self.machines.len());
        if parts < 2 || !self.steps().is_multiple_of(parts) {
            return None;
        }
        let mut terms = Vec::with_capacity(self.terms.len() / parts);
        for hour in self.terms.chunks(parts * units) {
            for unit in 0..units {
                let own = || hour.iter().skip(unit).step_by(units);
                let mean = |figure: fn(&Terms) -> f64| own().map(figure).sum::<f64>() / parts as f64;
                let (lower, upper) = (mean(|terms| terms.lower), mean(|terms| terms.upper));
                terms.push(Terms {
                    cost: mean(|terms| terms.cost),
                    lower,
                    upper,
                    aim: None,
                    is_out: own().any(|terms| terms.is_out),
                });
            }
        }
        let mut machines = self.machines.clone();
        for machine in &mut machines {
            machine.commitment = machine.commitment.map(|own| {
                let [up, down, locked] = [own.up, own.down, own.locked].map(|steps| steps.div_ceil(parts));
                Commitment { up, down, locked, ..own }
            });
        }
        let demand = self.demand.chunks(parts).map(|hour| hour.iter().sum::<f64>() / parts as f64).collect();
        Some(Self { step_hours: 1.0, demand, machines, terms, ..*self })
    }

    /// For each step, the units that an hourly plan has on.
    pub(super) fn runs_of(&self, hourly: &Plan) -> Vec<UnitSet> {
        let running = |step: usize| {
            let hour = step / self.steps_per_hour();
            (0..hourly.units)
                .fold(hourly.running[hour], |on, unit| on | u64::from(hourly.heat(hour, unit) > 0.0) << unit)
        };
        (0..self.steps()).map(running).collect()
    }
}
