//! Autoregressive and moving-average terms at the lags of equation (5), hour by hour.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64;

pub const LAGS: [usize; 3] = [1, 2, 24];

/// One coefficient for each of [`LAGS`].
pub type Weights = [f64; 3];

/// The weighted sum of the values before `hour`; those before the start count as zero.
#[inline]
pub fn lagged(weights: &Weights, values: &[f64], hour: usize) -> f64 {
    let term = |index: usize| hour.checked_sub(LAGS[index]).map_or(0.0, |earlier| weights[index] * values[earlier]);
    // The latest value is added last, since a recursion has to wait for it.
    term(2) + term(1) + term(0)
}

/// Whether a recursion with these weights dies out, by the step-down (Schur-Cohn) test.
pub fn is_stable(weights: &Weights) -> bool {
    let mut polynomial = [0.0; 24];
    for (lag, weight) in LAGS.into_iter().zip(weights) {
        polynomial[lag - 1] = *weight;
    }
    for order in (0..polynomial.len()).rev() {
        let (reflection, higher) = (polynomial[order], polynomial);
        if reflection.is_nan() || reflection.abs() >= 0.9995 {
            return false;
        }
        for index in 0..order {
            polynomial[index] =
                (higher[index] + reflection * higher[order - 1 - index]) / (1.0 - reflection * reflection);
        }
    }
    true
}

/// How a forecast errs: normal shocks, passed through the terms.
#[derive(Clone, Copy, Debug, Default)]
pub struct Arma {
    pub autoregressive: Weights,
    pub moving_average: Weights,
    /// The shocks' standard deviation.
    pub shock: f64,
}

impl Arma {
    pub fn respond(&self, shocks: &[f64]) -> Vec<f64> {
        let mut errors = Vec::with_capacity(shocks.len());
        for (hour, shock) in shocks.iter().enumerate() {
            errors
                .push(shock + lagged(&self.moving_average, shocks, hour) + lagged(&self.autoregressive, &errors, hour));
        }
        errors
    }

    /// The error's standard deviation in each of the next hours.
    pub fn deviations(&self, hours: usize) -> Vec<f64> {
        let impulse: Vec<f64> = (0..hours).map(|hour| if hour == 0 { self.shock } else { 0.0 }).collect();
        let mut variance = 0.0;
        let accumulate = |response: f64| {
            variance += response * response;
            variance.sqrt()
        };
        self.respond(&impulse).into_iter().map(accumulate).collect()
    }

    /// One course that the error may take. A longer one with the same seed starts the same.
    pub fn simulate(&self, hours: usize, seed: u64) -> Vec<f64> {
        let mut random = Pcg64::seed_from_u64(seed);
        let mut uniform = || (random.next_u64() >> 11) as f64 / (1u64 << 52) as f64 - 1.0;
        let mut shocks = Vec::with_capacity(hours + 1);
        // Marsaglia's polar method, on libm's logarithm so that every platform draws the same.
        while shocks.len() < hours {
            let (x, y) = (uniform(), uniform());
            let radius = x * x + y * y;
            if radius > 0.0 && radius < 1.0 {
                let scale = self.shock * (-2.0 * libm::log(radius) / radius).sqrt();
                shocks.extend([x * scale, y * scale]);
            }
        }
        self.respond(&shocks[..hours])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stability_follows_the_roots() {
        assert!(is_stable(&[1.2, -0.4, 0.1]));
        assert!(!is_stable(&[0.7, 0.2, 0.2]));
        assert!(!is_stable(&[0.0, 0.0, -1.1]));
    }

    #[test]
    fn simulated_errors_have_the_stated_spread() {
        let arma = Arma { autoregressive: [0.8, -0.1, 0.2], moving_average: [0.3, 0.0, 0.1], shock: 5.0 };
        let runs = 4000;
        let variance = (0..runs).map(|seed| arma.simulate(48, seed)[47].powi(2)).sum::<f64>() / runs as f64;
        assert!((variance.sqrt() / arma.deviations(48)[47] - 1.0).abs() < 0.04);
    }
}
