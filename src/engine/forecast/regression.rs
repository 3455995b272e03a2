//! One regularised regression for each hour, on earlier days' prices and the weekday, in the manner
//! of LEAR (Lago et al. 2021): variance-stabilised, and averaged over several window lengths.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;
use nalgebra::{SMatrix, SVector};

use super::errors::{Errors, Issued, PastErrors};
use super::history::{History, mean};
use super::{LEAST_DAYS, Outlook, naive};
use crate::case::Case;
use crate::scenario::MAX_HORIZON_DAYS;
use crate::series::{add_days, days_between};

const WINDOW_DAYS: [usize; 3] = [56, 140, 364];
const LAG_DAYS: usize = 7;
/// The models are fitted again this often. Forecasts still take in every new day's prices.
const REFIT_DAYS: i64 = 14;
/// How many past forecasts' errors give the quantiles and paths, and the fewest that will do.
const ERROR_DAYS: usize = 150;
const LEAST_ERROR_DAYS: usize = 10;
/// The ridge penalty on each price's weight, in days' worth of the target's variance.
const RIDGE: f64 = 5.0;
/// Prices within about this many robust deviations of the median pass the transform unbent.
const LINEAR_RANGE: f64 = 1.5;

const PRICE_INPUTS: usize = 20;
const INPUTS: usize = PRICE_INPUTS + 7;
type Inputs = SVector<f64, INPUTS>;
type Day = [f64; 24];

/// The inputs for each hour of the day after `week`, and the level that they are counted from.
fn inputs(week: &[Day], weekday: usize) -> ([Inputs; 24], f64) {
    let (last, before, week_ago) = (&week[LAG_DAYS - 1], &week[LAG_DAYS - 2], &week[0]);
    let usual: Day = std::array::from_fn(|hour| week.iter().map(|day| day[hour]).sum::<f64>() / LAG_DAYS as f64);
    let level = mean(&usual);
    let (low, high) =
        last.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), &price| (low.min(price), high.max(price)));
    let whole_day = [
        low,
        high,
        mean(last),
        mean(&last[..6]),
        mean(&last[11..16]),
        mean(&last[18..21]),
        mean(before),
        mean(week_ago),
    ];
    let late_hours = [last[21], last[22], last[23], before[23]];
    let of_hour = |hour: usize| {
        let (earlier, later) = (hour.saturating_sub(1), (hour + 1).min(23));
        let own = [
            last[hour],
            last[earlier],
            last[later],
            before[hour],
            week_ago[hour],
            usual[hour],
            (usual[earlier] + usual[later]) / 2.0,
        ];
        let prices = own.into_iter().chain(whole_day).chain(late_hours).map(|price| price - level).chain([level]);
        Inputs::from_iterator(prices.chain((0..7).map(|day| f64::from(u8::from(day == weekday)))))
    };
    (std::array::from_fn(of_hour), level)
}

fn weekday(day: Date) -> usize {
    day.weekday().to_monday_zero_offset() as usize
}

fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}

/// The 24 regressions of one window.
struct Model {
    centre: f64,
    scale: f64,
    weights: Vec<Inputs>,
}

impl Model {
    fn stabilised(&self, hourly: &[f64]) -> Vec<Day> {
        hourly
            .as_chunks::<24>()
            .0
            .iter()
            .map(|day| day.map(|price| libm::asinh((price - self.centre) / self.scale)))
            .collect()
    }

    /// `next_day` follows the last of `hourly`. `None` if the prices vary too little.
    fn fit(hourly: &[f64], next_day: Date) -> Option<Self> {
        let centre = median(hourly.to_vec());
        let scale = LINEAR_RANGE * 1.4826 * median(hourly.iter().map(|price| (price - centre).abs()).collect());
        let mut model = (scale > 1e-6).then(|| Self { centre, scale, weights: Vec::new() })?;
        let days = model.stabilised(hourly);
        let weekday_of = |index: usize| (weekday(next_day) + 7 - (days.len() - index) % 7) % 7;
        let rows: Vec<([Inputs; 24], f64)> =
            (LAG_DAYS..days.len()).map(|index| inputs(&days[index - LAG_DAYS..index], weekday_of(index))).collect();
        for hour in 0..24 {
            let cases: Vec<(&Inputs, f64)> = rows
                .iter()
                .zip(&days[LAG_DAYS..])
                .map(|((inputs, level), day)| (&inputs[hour], day[hour] - level))
                .collect();
            let first = ridge(&cases, &vec![1.0; cases.len()])?;
            // A second fit lets days that the first missed by far count less, as a median would.
            let misses: Vec<f64> = cases.iter().map(|(inputs, target)| (target - inputs.dot(&first)).abs()).collect();
            let typical = median(misses.clone()) + 1e-9;
            model
                .weights
                .push(ridge(&cases, &misses.iter().map(|miss| typical / miss.max(typical)).collect::<Vec<_>>())?);
        }
        Some(model)
    }

    /// Hourly prices for `days` days from `first_day`, each day's forecast feeding the next.
    fn forecast(&self, week: &[f64], first_day: Date, days: usize) -> Vec<f64> {
        let mut known = self.stabilised(week);
        // Recursion must not carry a forecast far beyond anything seen.
        let reach = known.as_flattened().iter().fold(2.0, |most: f64, price| most.max(price.abs() + 0.5));
        for day in 0..days {
            let (inputs, level) = inputs(&known[day..], (weekday(first_day) + day) % 7);
            known
                .push(std::array::from_fn(|hour| (level + inputs[hour].dot(&self.weights[hour])).clamp(-reach, reach)));
        }
        known[LAG_DAYS..].as_flattened().iter().map(|&price| self.centre + self.scale * libm::sinh(price)).collect()
    }
}

fn ridge(cases: &[(&Inputs, f64)], weights: &[f64]) -> Option<Inputs> {
    let (mut gram, mut right) = ([[0.0; INPUTS]; INPUTS], Inputs::zeros());
    for (&(inputs, target), &weight) in cases.iter().zip(weights) {
        right += inputs * (weight * target);
        let inputs = inputs.as_slice();
        for (index, row) in gram.iter_mut().enumerate().filter(|&(index, _)| inputs[index] != 0.0) {
            let factor = weight * inputs[index];
            row[..=index].iter_mut().zip(inputs).for_each(|(sum, input)| *sum += factor * input);
        }
    }
    let (variance, unit) =
        (cases.iter().map(|(_, target)| target * target).sum::<f64>() / cases.len() as f64, mean(weights));
    for (index, row) in gram.iter_mut().enumerate() {
        row[index] += unit * if index < PRICE_INPUTS { RIDGE * variance + 1e-9 } else { 1.0 };
    }
    // The factorisation reads the lower triangle only.
    Some(SMatrix::<f64, INPUTS, INPUTS>::from_fn(|row, column| gram[row][column]).cholesky()?.solve(&right))
}

/// Remembers its models and forecasts, which depend only on the prices before their day.
#[derive(Default)]
pub struct Regression {
    models: BTreeMap<Date, Arc<[Model]>>,
    issued: BTreeMap<Date, Option<Arc<Issued>>>,
}

impl Regression {
    /// One for each window that the history before `day` can fill; none if it is too short.
    fn models(&mut self, case: &Case, day: Date) -> Arc<[Model]> {
        let fit = || {
            let history =
                History::before(case, day, WINDOW_DAYS[2] + LAG_DAYS).filter(|history| history.days() >= LEAST_DAYS)?;
            let hourly = history.hourly();
            let mut lengths = WINDOW_DAYS.map(|days| (24 * (days + LAG_DAYS)).min(hourly.len())).to_vec();
            lengths.dedup();
            lengths
                .into_iter()
                .map(|length| Model::fit(&hourly[hourly.len() - length..], add_days(history.last_day, 1)))
                .collect::<Option<Arc<_>>>()
        };
        self.models.entry(day).or_insert_with(|| fit().unwrap_or_default()).clone()
    }

    /// The forecast made with the prices up to the end of the day before `day`.
    fn issue(&mut self, case: &Case, day: Date, days: usize) -> Option<Issued> {
        let history = History::before(case, day, 4 * LAG_DAYS)
            .filter(|history| history.days() >= LAG_DAYS && add_days(history.last_day, 1) == day)?;
        let mut models = self.models(case, add_days(day, -(days_between(Date::ZERO, day) % REFIT_DAYS)));
        if models.is_empty() {
            models = self.models(case, day);
        }
        let hourly = history.hourly();
        let mut sum = vec![0.0; 24 * days];
        for model in models.iter() {
            sum.iter_mut()
                .zip(model.forecast(&hourly[hourly.len() - 24 * LAG_DAYS..], day, days))
                .for_each(|(sum, price)| *sum += price / models.len() as f64);
        }
        let changes: Vec<f64> =
            hourly.iter().zip(&hourly[24..]).map(|(before, after)| (after - before).abs()).collect();
        (!models.is_empty()).then(|| Issued { point: history.spread_over_slots(sum), volatility: mean(&changes) })
    }

    fn remembered(&mut self, case: &Case, day: Date) -> Option<Arc<Issued>> {
        /// Three and a half years of forecasts take about 15 MB at 15 minutes.
        const MOST_KEPT: usize = 1300;
        if let Some(known) = self.issued.get(&day) {
            return known.clone();
        }
        if self.issued.len() >= MOST_KEPT {
            self.issued.retain(|&other, _| (0..=ERROR_DAYS as i64).contains(&days_between(other, day).abs()));
        }
        let issued = self.issue(case, day, MAX_HORIZON_DAYS as usize).map(Arc::new);
        self.issued.entry(day).or_insert(issued).clone()
    }

    /// For the `days` days after `history`; `None` if that is too short, or varies too little.
    pub fn outlook(&mut self, case: &Case, history: &Arc<History>, days: usize) -> Option<Outlook> {
        let first_day = add_days(history.last_day, 1);
        let issued = if days == MAX_HORIZON_DAYS as usize {
            self.remembered(case, first_day)?
        } else {
            Arc::new(self.issue(case, first_day, days)?)
        };
        let past: Vec<Arc<Issued>> = (0..history.days().min(ERROR_DAYS) as i64)
            .map_while(|age| self.remembered(case, add_days(history.last_day, -age)))
            .collect();
        let errors = match past.len() {
            LEAST_ERROR_DAYS.. => Errors::Past(PastErrors { history: history.clone(), past, present: issued.clone() }),
            _ => naive::outlook(history, days).errors,
        };
        Some(Outlook { point: issued.point.clone(), errors })
    }
}

/// How many days of prices [`Regression::outlook`] wants.
pub const HISTORY_DAYS: usize = ERROR_DAYS;
