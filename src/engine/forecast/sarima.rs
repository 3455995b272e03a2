//! Equation (5), fitted by conditional least squares.
//!
//! Undoing the moving average turns a weekly wave into another weekly wave. So for given
//! moving-average weights the model is a linear regression of the unfiltered prices on their own
//! lags and the waves, and over whole weeks the waves are orthogonal: every K is scored in one
//! pass. Gauss-Newton steps find the three moving-average weights.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use nalgebra::{SMatrix, SVector};
use wide::f64x8;

use super::arma::{Arma, LAGS, Weights, is_stable, lagged};
use super::errors::Errors;
use super::history::{History, mean};
use super::{LEAST_DAYS, Outlook};

const WEEK: usize = 168;
/// One week lets the filters settle, and the rest are fitted.
pub const HISTORY_DAYS: usize = 7 * 13;
/// The largest K: waves down to six hours long.
const MAX_WAVES: usize = 28;
const MAX_ITERATIONS: usize = 12;
/// A smaller gain in AIC ends the search.
const SETTLED: f64 = 0.05;

/// Cosine and sine of each wave, hour by hour, scaled to length one over a week.
static WAVES: LazyLock<Vec<[f64; WEEK]>> = LazyLock::new(|| {
    let wave = |k: usize, shape: fn(f64) -> f64| {
        std::array::from_fn(|hour| shape(TAU * (k * hour % WEEK) as f64 / WEEK as f64) * (2.0 / WEEK as f64).sqrt())
    };
    let level = [(1.0 / WEEK as f64).sqrt(); WEEK];
    std::iter::once(level).chain((1..=MAX_WAVES).flat_map(|k| [wave(k, libm::cos), wave(k, libm::sin)])).collect()
});

/// Columns: three lags of the series, three derivatives by the moving-average weights, the series.
type Gram = SMatrix<f64, 7, 7>;
const TARGET: usize = 6;

#[derive(Clone, Copy, Debug)]
pub struct Fit {
    pub arma: Arma,
    /// K.
    pub waves: usize,
    aic: f64,
    /// The sums of products that are left once the waves are taken out.
    gram: Gram,
}

/// Fits whole weeks of hourly prices with mean zero; `None` if they vary too little.
pub fn fit(prices: &[f64]) -> Option<Fit> {
    // The derivatives need autoregressive weights, so a first pass finds some.
    let start = score(prices, [0.0; 3], [0.0; 3])?.arma.autoregressive;
    let mut best = score(prices, start, [0.0; 3])?;
    let mut stride = 1.0;
    for _ in 0..MAX_ITERATIONS {
        let Some((solution, _)) = regress::<6>(&best.gram) else { break };
        let Arma { autoregressive, moving_average, .. } = best.arma;
        let autoregressive = [0, 1, 2].map(|i| autoregressive[i] + stride * (solution[i] - autoregressive[i]));
        let moving_average = [0, 1, 2].map(|i| moving_average[i] + stride * solution[3 + i]);
        let invertible = is_stable(&moving_average.map(|weight| -weight));
        match invertible.then(|| score(prices, autoregressive, moving_average)).flatten() {
            Some(next) if next.aic < best.aic => {
                let gain = best.aic - next.aic;
                (best, stride) = (next, 1.0);
                if gain < SETTLED {
                    break;
                }
            }
            _ => stride /= 3.0,
        }
    }
    Some(best)
}

fn undo_moving_average(values: &[f64], weights: &Weights) -> Vec<f64> {
    let mut undone = values.to_vec();
    let first = LAGS[2].min(undone.len());
    for hour in 0..first {
        undone[hour] -= lagged(weights, &undone, hour);
    }
    // The same sum, with the two latest values kept at hand, since each hour has to wait for them.
    let [mut earlier, mut latest] = undone[..first].last_chunk().copied().unwrap_or_default();
    for hour in first..undone.len() {
        let older = undone[hour] - weights[2] * undone[hour - LAGS[2]] - weights[1] * earlier;
        (earlier, latest) = (latest, older - weights[0] * latest);
        undone[hour] = latest;
    }
    undone
}

fn undo_autoregression(values: &[f64], weights: &Weights) -> Vec<f64> {
    let first = (0..LAGS[2].min(values.len())).map(|hour| values[hour] - lagged(weights, values, hour));
    let undo = |hours: &[f64]| hours[24] - (weights[2] * hours[0] + weights[1] * hours[22] + weights[0] * hours[23]);
    first.chain(values.windows(LAGS[2] + 1).map(undo)).collect()
}

/// The best autoregressive weights and K for the given moving-average weights.
fn score(prices: &[f64], autoregressive: Weights, moving_average: Weights) -> Option<Fit> {
    let series = undo_moving_average(prices, &moving_average);
    let derivative = undo_autoregression(&undo_moving_average(&series, &moving_average), &autoregressive);
    let hours = prices.len() - WEEK;
    let columns: [&[f64]; 7] = std::array::from_fn(|column| match column {
        0..3 => &series[WEEK - LAGS[column]..][..hours],
        3..TARGET => &derivative[WEEK - LAGS[column - 3]..][..hours],
        _ => &series[WEEK..],
    });
    let mut gram = Gram::from_fn(|row, column| if row >= column { dot(columns[row], columns[column]) } else { 0.0 });
    gram.fill_upper_triangle_with_lower_triangle();
    let folded = columns.map(fold_weeks);
    let mut best: Option<Fit> = None;
    for (index, wave) in WAVES.iter().enumerate() {
        let along = SVector::<f64, 7>::from_fn(|column, _| dot(&folded[column], wave));
        gram -= along * along.transpose() * (hours / WEEK) as f64;
        if index == 0 || index % 2 == 1 {
            continue;
        }
        let (weights, squares) = regress::<3>(&gram)?;
        let parameters = 7 + index;
        let aic = hours as f64 * libm::log(squares / hours as f64) + 2.0 * parameters as f64;
        if best.is_none_or(|best| aic < best.aic) {
            let shock = (squares / (hours - parameters) as f64).sqrt();
            best = Some(Fit {
                arma: Arma { autoregressive: weights.into(), moving_average, shock },
                waves: index / 2,
                aic,
                gram,
            });
        }
    }
    best
}

/// Least squares on the first `N` columns: the weights, and the sum of squared residuals.
fn regress<const N: usize>(gram: &Gram) -> Option<(SVector<f64, N>, f64)> {
    let right: SVector<f64, N> = gram.fixed_view::<N, 1>(0, TARGET).into_owned();
    let weights = gram.fixed_view::<N, N>(0, 0).into_owned().cholesky()?.solve(&right);
    let squares = gram[(TARGET, TARGET)] - weights.dot(&right);
    (squares > 1e-6).then_some((weights, squares))
}

/// Eight running sums, in an order that is the same on every platform. Both lists hold whole weeks.
fn dot(one: &[f64], other: &[f64]) -> f64 {
    let mut sums = f64x8::ZERO;
    for (&one, &other) in one.as_chunks().0.iter().zip(other.as_chunks().0) {
        sums += f64x8::from_array(one) * f64x8::from_array(other);
    }
    sums.to_array().iter().sum()
}

/// The mean week.
fn fold_weeks(values: &[f64]) -> [f64; WEEK] {
    let mut week = [0.0; WEEK];
    for values in values.as_chunks::<WEEK>().0 {
        for (sum, value) in week.iter_mut().zip(values) {
            *sum += value;
        }
    }
    for sum in &mut week {
        *sum /= (values.len() / WEEK) as f64;
    }
    week
}

/// `None` with too little history, or prices that vary too little to fit.
pub fn outlook(history: &History, days: usize) -> Option<Outlook> {
    if history.days() < LEAST_DAYS {
        return None;
    }
    let hourly = history.hourly();
    let prices = &hourly[hourly.len() - history.days().min(HISTORY_DAYS) / 7 * WEEK..];
    let level = mean(prices);
    let centred: Vec<f64> = prices.iter().map(|price| price - level).collect();
    let Fit { mut arma, waves, .. } = fit(&centred)?;
    // A trend in the window can give weights that would run away over 15 days.
    while !is_stable(&arma.autoregressive) {
        arma.autoregressive = arma.autoregressive.map(|weight| 0.995 * weight);
    }

    let mut series = undo_moving_average(&centred, &arma.moving_average);
    let mean_week = fold_weeks(&undo_autoregression(&series, &arma.autoregressive)[WEEK..]);
    let mut seasonal = [0.0; WEEK];
    for wave in &WAVES[..=2 * waves] {
        let amplitude = dot(&mean_week, wave);
        for (sum, value) in seasonal.iter_mut().zip(wave) {
            *sum += amplitude * value;
        }
    }
    let mut point = Vec::with_capacity(24 * days);
    for hour in prices.len()..prices.len() + 24 * days {
        series.push(seasonal[hour % WEEK] + lagged(&arma.autoregressive, &series, hour));
        point.push(level + series[hour] + lagged(&arma.moving_average, &series, hour));
    }
    Some(Outlook { point: history.spread_over_slots(point), errors: Errors::normal(arma, 0, days) })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Equation (5) as printed, with three waves.
    fn simulate(truth: &Arma, weeks: usize, seed: u64) -> Vec<f64> {
        let noise = Arma { autoregressive: [0.0; 3], ..*truth }.simulate(weeks * WEEK, seed);
        let mut prices = Vec::new();
        for (hour, noise) in noise.into_iter().enumerate() {
            let angle = TAU * hour as f64 / WEEK as f64;
            let waves = 4.0 * angle.sin() + 3.0 * (2.0 * angle).cos() + 5.0 * (3.0 * angle).sin();
            prices.push(lagged(&truth.autoregressive, &prices, hour) + noise + waves);
        }
        prices
    }

    #[test]
    fn the_fit_recovers_known_coefficients() {
        let truth = Arma { autoregressive: [0.9, -0.3, 0.25], moving_average: [0.3, 0.15, -0.2], shock: 10.0 };
        for seed in 0..3 {
            let fit = fit(&simulate(&truth, 200, seed)).unwrap();
            for lag in 0..3 {
                assert!((fit.arma.autoregressive[lag] - truth.autoregressive[lag]).abs() < 0.03, "{:?}", fit.arma);
                assert!((fit.arma.moving_average[lag] - truth.moving_average[lag]).abs() < 0.03, "{:?}", fit.arma);
            }
            assert!((fit.arma.shock - 10.0).abs() < 0.15);
            assert!((3..=6).contains(&fit.waves), "K = {}", fit.waves);
        }
    }

    /// The figures are from statsmodels 0.15: SARIMAX with these lags, by maximum likelihood, on the
    /// same 12 weeks less their least-squares fit of 28 waves.
    #[test]
    fn the_fit_agrees_with_statsmodels() {
        let prices = &crate::scenario::examples::prices().values[27 * WEEK..40 * WEEK];
        let fit = fit(&prices.iter().map(|price| price - mean(prices)).collect::<Vec<_>>()).unwrap();
        let theirs =
            [(0.7892, 0.182), (0.0451, 0.154), (0.0374, 0.017), (0.3154, 0.179), (0.0509, 0.052), (0.108, 0.025)];
        for (own, (weight, standard_error)) in
            fit.arma.autoregressive.into_iter().chain(fit.arma.moving_average).zip(theirs)
        {
            assert!((own - weight).abs() < standard_error, "{fit:?}");
        }
        // Theirs is not corrected for the number of parameters.
        let unbiased = 24.104 * (2016.0f64 / (2016.0 - 63.0)).sqrt();
        assert!(fit.waves == 28 && (fit.arma.shock / unbiased - 1.0).abs() < 0.005, "{fit:?}");
    }

    #[test]
    fn constant_prices_have_no_fit() {
        assert!(fit(&[0.0; 4 * WEEK]).is_none());
    }
}
