//! Fits the 24 regressions, and runs them forward.

use std::array::from_fn;

use jiff::civil::Date;
use nalgebra::SMatrix;

use super::calendar::market_weekday;
use super::inputs::{Day, INPUTS, Inputs, PRICE_INPUTS, RECENT_DAYS, WEEK, inputs};
use crate::core::add_days;
use crate::forecast::scale::{Scale, median};

pub const WINDOW_DAYS: [usize; 3] = [273, 455, 728];
/// The ridge penalty on each price's weight, in days' worth of the target's variance.
const RIDGE: f64 = 8.0;
/// A wild day after flat weeks is endlessly far out on their scale. A fit sees no more than this of it.
const WILDEST: f64 = 10.0;

/// One past day, on the scale of the weeks before it.
struct Example {
    inputs: [Inputs; 24],
    targets: Day,
}

/// For each hour, the mean of the windows' weights.
pub struct Model([Inputs; 24]);

impl Model {
    /// `next_day` follows the last of `days`. `None` if the prices vary too little.
    pub fn fit(days: &[Day], next_day: Date) -> Option<Self> {
        let weekdays = weekdays(next_day, days.len(), 0);
        let example = |index: usize| {
            let first = index.saturating_sub(RECENT_DAYS);
            let scale = Scale::of(days[first..index].as_flattened())?;
            let (inputs, level) = inputs(&bent(&days[first..index], scale), &weekdays[first..=index]);
            let targets = days[index].map(|price| scale.bend(price).clamp(-WILDEST, WILDEST) - level);
            Some(Example { inputs, targets })
        };
        let latest_first: Vec<Example> = (WEEK..days.len()).rev().take(WINDOW_DAYS[2]).filter_map(example).collect();
        let mut windows = WINDOW_DAYS.map(|days| days.min(latest_first.len())).to_vec();
        windows.dedup();
        let mut model = Self([Inputs::zeros(); 24]);
        for (hour, weights) in model.0.iter_mut().enumerate() {
            let cases = || latest_first.iter().map(|example| (&example.inputs[hour], example.targets[hour]));
            let mut plain = Ridge::default();
            for (inputs, target) in cases() {
                plain.add(inputs, target, 1.0);
            }
            let plain = plain.solve()?;
            // A second fit lets days that the first missed by far count less, as a median would.
            let misses: Vec<f64> = cases().map(|(inputs, target)| (target - inputs.dot(&plain)).abs()).collect();
            let typical = median(misses.clone()) + 1e-9;
            let mut robust = Ridge::default();
            for ((inputs, target), miss) in cases().zip(misses) {
                robust.add(inputs, target, typical / miss.max(typical));
                if windows.contains(&robust.count) {
                    *weights += robust.solve()? / windows.len() as f64;
                }
            }
        }
        Some(model)
    }

    /// Hourly prices for `days` days from `first_day`, each day's forecast feeding the next.
    pub fn forecast(&self, recent: &[Day], scale: Scale, first_day: Date, days: usize) -> Vec<f64> {
        let (mut known, weekdays) = (bent(recent, scale), weekdays(first_day, recent.len(), days));
        // Recursion must not carry a forecast far beyond anything seen.
        let reach = known.as_flattened().iter().fold(2.0, |most: f64, price| most.max(price.abs() + 0.5));
        for day in 0..days {
            let (inputs, level) = inputs(&known[day..], &weekdays[day..]);
            known.push(from_fn(|hour| (level + inputs[hour].dot(&self.0[hour])).clamp(-reach, reach)));
        }
        known[recent.len()..].as_flattened().iter().map(|&price| scale.unbend(price)).collect()
    }
}

fn bent(days: &[Day], scale: Scale) -> Vec<Day> {
    days.iter().map(|day| day.map(|price| scale.bend(price))).collect()
}

fn weekdays(day: Date, days_before: usize, days_from: usize) -> Vec<usize> {
    (-(days_before as i64)..days_from as i64).map(|offset| market_weekday(add_days(day, offset))).collect()
}

/// The sums of a weighted ridge regression. Of the symmetric `products`, only the lower triangle counts.
#[derive(Default)]
struct Ridge {
    products: [[f64; INPUTS]; INPUTS],
    right: Inputs,
    count: usize,
    weight: f64,
    squares: f64,
}

impl Ridge {
    fn add(&mut self, inputs: &Inputs, target: f64, weight: f64) {
        self.right += inputs * (weight * target);
        let inputs = inputs.as_slice();
        for (index, row) in self.products.iter_mut().enumerate().filter(|&(index, _)| inputs[index] != 0.0) {
            let factor = weight * inputs[index];
            for (sum, input) in row[..=index].iter_mut().zip(inputs) {
                *sum += factor * input;
            }
        }
        self.count += 1;
        self.weight += weight;
        self.squares += target * target;
    }

    fn solve(&self) -> Option<Inputs> {
        let count = (self.count > 0).then_some(self.count as f64)?;
        let mut matrix = SMatrix::<f64, INPUTS, INPUTS>::from_fn(|row, column| self.products[row][column]);
        for index in 0..INPUTS {
            let penalty = if index < PRICE_INPUTS { RIDGE * self.squares / count + 1e-9 } else { 1.0 };
            matrix[(index, index)] += penalty * self.weight / count;
        }
        Some(matrix.cholesky()?.solve(&self.right))
    }
}
