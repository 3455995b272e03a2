//! How a forecast may err, on the grid of 24-hour days: the source of its quantiles and paths.

use std::sync::Arc;

use super::arma::Arma;
use super::history::History;

/// How far a path leans from today's forecast toward that of the day whose error it has. Errors depend
/// on the forecast, as when prices near zero cannot fall much further, and this keeps a little of that.
const LIKENESS: f64 = 0.15;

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

/// A past day's forecast.
pub struct Issued {
    pub point: Vec<f64>,
    /// The mean change from one day's price to the next's, in the weeks before.
    pub volatility: f64,
}

/// The errors that the forecaster really made, scaled to how lively prices are now.
pub struct PastErrors {
    pub history: Arc<History>,
    /// The forecast for the history's last day first, then the day before's, and so on.
    pub past: Vec<Arc<Issued>>,
    pub present: Arc<Issued>,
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
            Self::Past(errors) => Some(errors.past.len()),
        }
    }

    /// One course of the errors in the given slots; the same for the same seed and index.
    pub fn path(&self, slots: &[usize], per_hour: usize, seed: u64, index: u64) -> Vec<f64> {
        match self {
            Self::Normal(errors) => {
                let hours = slots.iter().max().map_or(0, |last| errors.run_in + last / per_hour + 1);
                let course = errors.arma.simulate(hours, seed << 16 | index);
                slots.iter().map(|slot| course[errors.run_in + slot / per_hour]).collect()
            }
            // A prime stride visits every past day once, in an order that spreads the first few.
            Self::Past(errors) => errors.course(((seed + index * 7919) % errors.past.len() as u64) as usize, slots),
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
            Self::Past(errors) => {
                let courses: Vec<Vec<f64>> = (0..errors.past.len()).map(|age| errors.course(age, slots)).collect();
                let mut quantiles = vec![Vec::with_capacity(slots.len()); probabilities.len()];
                for step in 0..slots.len() {
                    let mut sorted: Vec<f64> = courses.iter().map(|course| course[step]).collect();
                    sorted.sort_unstable_by(f64::total_cmp);
                    for (quantile, probability) in quantiles.iter_mut().zip(probabilities) {
                        // The k-th of n errors has k / (n + 1) of new ones below it.
                        let place =
                            (probability * (sorted.len() + 1) as f64 - 1.0).clamp(0.0, (sorted.len() - 1) as f64);
                        quantile.push(
                            sorted[place as usize]
                                + place.fract() * (sorted[place.ceil() as usize] - sorted[place as usize]),
                        );
                    }
                }
                quantiles
            }
        }
    }
}

impl PastErrors {
    /// The errors of the forecast issued `age` days before the latest. Where its later days are not
    /// over yet, the latest forecast that reached as far stands in.
    fn course(&self, age: usize, slots: &[usize]) -> Vec<f64> {
        let per_day = self.history.slots_per_day;
        let mut errors = Vec::with_capacity(slots.len());
        for day in slots.chunk_by(|one, next| one / per_day == next / per_day) {
            let lead = (day[0] / per_day).min(self.past.len() - 1).min(self.past[0].point.len() / per_day - 1);
            let issued = &self.past[age.max(lead)];
            let came = self.history.latest(age.max(lead) - lead + 1);
            // The root, since the liveliness of a few weeks is itself a noisy figure.
            let scale = ((self.present.volatility + 1e-9) / (issued.volatility + 1e-9)).clamp(0.1, 10.0).sqrt();
            errors.extend(day.iter().map(|&slot| {
                let then = issued.point[lead * per_day + slot % per_day];
                scale * (came[slot % per_day] - then) + LIKENESS * (then - self.present.point[slot])
            }));
        }
        errors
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
