//! How a forecast may err, on the grid of 24-hour days: the source of its quantiles and paths.

use super::arma::Arma;
use super::past_errors::PastErrors;

pub enum Errors {
    Normal(NormalErrors),
    Past(PastErrors),
}

/// Normal shocks through a fitted filter, hour by hour.
#[derive(Default)]
pub struct NormalErrors {
    arma: Arma,
    /// Hours that the errors have been building up before the first.
    run_in: usize,
    deviations: Vec<f64>,
}

impl Errors {
    pub fn none() -> Self {
        Self::Normal(NormalErrors::default())
    }

    pub fn normal(arma: Arma, run_in: usize, days: usize) -> Self {
        Self::Normal(NormalErrors { arma, run_in, deviations: arma.deviations(run_in + 24 * days) })
    }

    /// How many different paths there are; `None` for no end of them.
    pub fn path_count(&self) -> Option<usize> {
        match self {
            Self::Normal(errors) => (errors.arma.shock == 0.0).then_some(1),
            Self::Past(errors) => Some(errors.count()),
        }
    }

    /// One course of the errors in the given slots, and its mirror image; the same for the same seed and index.
    pub fn courses(&self, slots: &[usize], per_hour: usize, seed: u64, index: u64) -> [Vec<f64>; 2] {
        match self {
            Self::Normal(errors) => {
                let hours = slots.iter().max().map_or(0, |last| errors.run_in + last / per_hour + 1);
                let course = errors.arma.simulate(hours, seed << 16 | index);
                [1.0, -1.0]
                    .map(|sign| slots.iter().map(|slot| sign * course[errors.run_in + slot / per_hour]).collect())
            }
            // A prime stride visits every past day once, in an order that spreads the first few.
            Self::Past(errors) => errors.courses(((seed + index * 7919) % errors.count() as u64) as usize, slots),
        }
    }

    /// For each slot, the errors that stay below with the given probabilities.
    pub fn quantiles(&self, slots: &[usize], per_hour: usize, probabilities: &[f64]) -> Vec<Vec<f64>> {
        match self {
            Self::Normal(errors) => {
                let deviation =
                    |slot: &usize| errors.deviations.get(errors.run_in + slot / per_hour).copied().unwrap_or(0.0);
                probabilities
                    .iter()
                    .map(|&probability| normal_score(probability))
                    .map(|score| slots.iter().map(|slot| score * deviation(slot)).collect())
                    .collect()
            }
            Self::Past(errors) => errors.quantiles(slots, probabilities),
        }
    }
}

/// The inverse of the standard normal distribution, by Newton's method.
fn normal_score(probability: f64) -> f64 {
    (0..10).fold(0.0, |score: f64, _| {
        let below = 0.5 * libm::erfc(-score / std::f64::consts::SQRT_2);
        score + (probability - below) * libm::exp(0.5 * score * score) * std::f64::consts::TAU.sqrt()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normal_scores_match_the_tables() {
        for (probability, score) in [(0.5, 0.0), (0.95, 1.644_853_6), (0.005, -2.575_829_3)] {
            assert!((normal_score(probability) - score).abs() < 1e-6);
        }
    }
}
