//! What the heat left in the storage at midnight is worth, once the delivery day's prices are known.
//!
//! A day that comes out dearer than forecast points to dearer days after it. So each path's day is
//! boiled down to that one signal, and the worth is worked out for a few signals, as a mean over
//! what else may happen.

use std::array::from_fn;

use super::capacity::Outlets;
use super::relaxation::Relaxation;
use super::worth::{BINS, Levels, Supply};
use crate::forecast::mean;

/// The quantiles of the signal that the worth is worked out at, and on how many paths each.
const QUANTILES: [f64; 5] = [0.005, 0.1, 0.5, 0.9, 0.995];
const PATHS: usize = 32;
/// A path knows its later prices, which the plant will not. Damping their errors makes up for that,
/// with a bonus on stored heat, as a share of their mean error.
const ERROR_SHARE: f64 = 0.8;
const BONUS: f64 = 0.07;
/// How much of the signal still shows after the horizon.
const LASTING_SHARE: f64 = 0.5;
/// The hours at full load that a later start is spread over.
const RUN_HOURS: f64 = 7.0;

/// For each path, the levels that the later days ask for at the end of the delivery day.
pub fn asked_levels(relaxation: &Relaxation, paths: &[Vec<f64>]) -> Vec<Levels> {
    let (day_steps, point) = (relaxation.horizon.day_steps, &relaxation.horizon.forecast.point);
    let errors: Vec<Vec<f64>> =
        paths.iter().map(|path| path.iter().zip(point).map(|(price, point)| price - point).collect()).collect();
    let later = LaterDays::new(relaxation);
    let Some(signals) = signals(&errors, day_steps) else {
        return vec![later.schedule(point, point); paths.len()];
    };
    let squares: f64 = signals.iter().map(|signal| signal * signal).sum();
    let response: Vec<f64> = (0..point.len())
        .map(|step| errors.iter().zip(&signals).map(|(errors, signal)| errors[step] * signal).sum::<f64>() / squares)
        .collect();
    let path = |index: usize, signal: f64| -> Vec<f64> {
        let (errors, own) = (&errors[index % paths.len()], signals[index % paths.len()]);
        let price =
            |step: usize| point[step] + response[step] * signal + ERROR_SHARE * (errors[step] - response[step] * own);
        (0..point.len()).map(price).collect()
    };
    let later_errors = errors.iter().flat_map(|errors| &errors[day_steps..]).map(|error| error.abs());
    let bonus = (BONUS * later_errors.sum::<f64>() / (paths.len() * (point.len() - day_steps)) as f64) as f32;

    let drift = relaxation.horizon.forecast.drift((point.len() + day_steps / 2) / day_steps - 1);
    let mut sorted = signals.clone();
    sorted.sort_by(f64::total_cmp);
    let nodes = QUANTILES.map(|quantile| sorted[(quantile * sorted.len() as f64) as usize]);
    let worths: [Levels; QUANTILES.len()] = from_fn(|node| {
        (node * PATHS..(node + 1) * PATHS).fold([bonus; BINS], |sum, index| {
            let mut beyond = path(index + 2, LASTING_SHARE * nodes[node]);
            beyond.iter_mut().zip(&drift).for_each(|(price, drift)| *price += drift);
            let worths = relaxation.grid.worths_by_level(&later.schedule(&path(index, nodes[node]), &beyond));
            from_fn(|cell| sum[cell] + worths[cell] / PATHS as f32)
        })
    });
    let between_nodes = |&signal: &f64| {
        let node = nodes[1..nodes.len() - 1].partition_point(|&node| node < signal);
        let share = ((signal - nodes[node]) / (nodes[node + 1] - nodes[node] + 1e-9)).clamp(0.0, 1.0) as f32;
        let (low, high) = (&worths[node], &worths[node + 1]);
        relaxation.grid.levels_by_worth(&from_fn(|cell| low[cell] + share * (high[cell] - low[cell])))
    };
    signals.iter().map(between_nodes).collect()
}

/// The next day's mean error, as a ridge regression expects it from those of the delivery day and of its
/// last hours. `None` without a next day, or without errors.
fn signals(errors: &[Vec<f64>], day_steps: usize) -> Option<Vec<f64>> {
    const RIDGE: f64 = 1.1;
    let next_day = day_steps..errors[0].len().min(2 * day_steps);
    let parts = [0..day_steps, day_steps - day_steps / 8..day_steps, next_day];
    let means: Vec<[f64; 3]> = errors.iter().map(|errors| parts.clone().map(|part| mean(&errors[part]))).collect();
    let product = |one: usize, other: usize| means.iter().map(|means| means[one] * means[other]).sum::<f64>();
    let (day, both, evening) = (RIDGE * product(0, 0), product(0, 1), RIDGE * product(1, 1));
    let weights = [evening * product(0, 2) - both * product(1, 2), day * product(1, 2) - both * product(0, 2)]
        .map(|weight| weight / (day * evening - both * both));
    let signals: Vec<f64> = means.iter().map(|means| weights[0] * means[0] + weights[1] * means[1]).collect();
    signals.iter().any(|signal| signal.abs() > 1e-9).then_some(signals)
}

/// The days after the first. Life goes on after the horizon, so they are run once more beyond it, which gives the
/// heat left at its end a worth. A study's end is a real end.
struct LaterDays<'a> {
    relaxation: &'a Relaxation<'a>,
    /// Each step's place in the horizon, the share of midnight's heat that the storage still holds then, and its own
    /// heat. The step's costs count at that share.
    steps: Vec<(usize, f32, Supply)>,
}

impl<'a> LaterDays<'a> {
    fn new(relaxation: &'a Relaxation<'a>) -> Self {
        let Relaxation { horizon, problem, .. } = relaxation;
        let (later, mut share) = (horizon.day_steps..problem.steps(), 1.0);
        let goes_on = horizon.end_level == problem.storage.initial;
        let steps = later.clone().chain(later.filter(|_| goes_on)).map(|step| {
            share *= problem.retention() as f32;
            (step, share, relaxation.own_heat_at(step, share))
        });
        Self { relaxation, steps: steps.collect() }
    }

    /// The levels that they ask for at midnight, at known prices within the horizon and `beyond` it.
    fn schedule(&self, prices: &[f64], beyond: &[f64]) -> Levels {
        let relaxation @ Relaxation { horizon, problem, grid, .. } = self.relaxation;
        let mut asked = grid.end(horizon.end_level);
        for (place, &(step, share, mut supply)) in self.steps.iter().enumerate().rev() {
            let price = if horizon.day_steps + place == step { prices[step] } else { beyond[step] };
            let outlets = Outlets::new(horizon, problem, step);
            for (unit, trader) in relaxation.traders() {
                let (machine, most) = (problem.machines[unit], problem.step_terms(step)[unit].upper);
                if most > 0.0 && outlets.room(trader.wiring) >= machine.min_heat {
                    let start = machine.commitment.map_or(0.0, |commitment| commitment.start_cost / (most * RUN_HOURS));
                    let cost = start as f32 + relaxation.net_cost(trader, unit, step, price);
                    grid.add(&mut supply, trader.wiring, (most * problem.step_hours) as f32, share * cost);
                }
            }
            asked = grid.backward(&asked, &relaxation.step(&supply, step));
        }
        asked
    }
}
