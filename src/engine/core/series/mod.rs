//! Values over time.

mod edit;

use std::ops::Range;
use std::sync::Arc;

use jiff::Timestamp;
use serde::{Deserialize, Deserializer, Serialize};

pub use self::edit::LONGEST_FILLED_HOURS;
use super::messages::CoreMessage;
use super::time::{Window, YEARS, timestamp};
use crate::core::Findings;

/// Over eleven years of quarter-hours.
pub const MAX_STEPS: usize = 400_000;
pub const STEP_MINUTES: [u32; 3] = [15, 30, 60];
/// A label that starts so marks its series as simulated, in every language and through every change of its values.
pub const SIMULATED: &str = "Simulated: ";

/// Means over equal steps. A missing value is NaN, and `null` in a file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Series {
    /// Where the values came from, such as a file's name.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    pub start: Timestamp,
    pub step_minutes: u32,
    #[serde(deserialize_with = "values_with_gaps")]
    pub values: Arc<[f64]>,
    /// The times, from and to, whose values hurb made up at the user's request.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub estimated: Vec<[Timestamp; 2]>,
}

fn values_with_gaps<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Arc<[f64]>, D::Error> {
    Ok(Vec::<Option<f64>>::deserialize(deserializer)?.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect())
}

impl PartialEq for Series {
    fn eq(&self, other: &Self) -> bool {
        let same = |(one, other): (&f64, &f64)| one == other || (one.is_nan() && other.is_nan());
        (&self.label, self.start, self.step_minutes, self.values.len(), &self.estimated)
            == (&other.label, other.start, other.step_minutes, other.values.len(), &other.estimated)
            && (Arc::ptr_eq(&self.values, &other.values) || self.values.iter().zip(other.values.iter()).all(same))
    }
}

impl Series {
    pub fn new(start: Timestamp, step_minutes: u32, values: impl Into<Arc<[f64]>>) -> Self {
        Self { label: String::new(), start, step_minutes, values: values.into(), estimated: Vec::new() }
    }

    pub fn labelled(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }

    pub fn is_simulated(&self) -> bool {
        self.label.starts_with(SIMULATED)
    }

    pub fn step_seconds(&self) -> i64 {
        i64::from(self.step_minutes) * 60
    }

    /// When a step starts, in Unix seconds.
    pub fn second(&self, step: usize) -> i64 {
        self.start.as_second() + step as i64 * self.step_seconds()
    }

    /// The Unix seconds that the series covers.
    pub fn span(&self) -> Range<i64> {
        self.second(0)..self.second(self.values.len())
    }

    pub fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        Self { values: self.values.iter().map(|&value| change(value)).collect(), ..self.clone() }
    }

    /// The mean over each of the window's steps, so that energy is conserved at any step length.
    /// It is NaN where any part of the step is missing.
    pub fn sample(&self, window: &Window) -> Vec<f64> {
        let (own, wanted) = (self.step_seconds(), window.step_seconds());
        let value =
            |index: i64| usize::try_from(index).ok().and_then(|index| self.values.get(index)).map_or(f64::NAN, |&v| v);
        let offset = window.start - self.start.as_second();
        if own == wanted && offset % own == 0 {
            return (0..window.steps as i64).map(|step| value(offset / own + step)).collect();
        }
        let mean = |from: i64| {
            let (first, last) = (from.div_euclid(own), (from + wanted - 1).div_euclid(own));
            let overlap = |index: i64| ((index + 1) * own).min(from + wanted) - (index * own).max(from);
            (first..=last).map(|index| value(index) * (overlap(index) as f64 / wanted as f64)).sum()
        };
        (0..window.steps as i64).map(|step| mean(offset + step * wanted)).collect()
    }

    /// The runs of missing steps.
    pub fn gaps(&self) -> Vec<Range<usize>> {
        let mut gaps: Vec<Range<usize>> = Vec::new();
        for (step, _) in self.values.iter().enumerate().filter(|(_, value)| value.is_nan()) {
            match gaps.last_mut() {
                Some(gap) if gap.end == step => gap.end += 1,
                _ => gaps.push(step..step + 1),
            }
        }
        gaps
    }

    pub(crate) fn validate(&self, name: &str, least: f64, most: f64, findings: &mut Findings) {
        let field = |part: &str| format!("{name}.{part}");
        findings.require(STEP_MINUTES.contains(&self.step_minutes), field("step_minutes"), CoreMessage::UnknownStep);
        let on_quarter = self.start.as_second() % 900 == 0 && self.start.subsec_nanosecond() == 0;
        findings.require(on_quarter, field("start"), CoreMessage::StartOffQuarter);
        if !YEARS.contains(&jiff::tz::Offset::UTC.to_datetime(self.start).year()) {
            let (first, last) = (f64::from(*YEARS.start()), f64::from(*YEARS.end()));
            findings.add(field("start"), CoreMessage::YearOutOfRange { first, last });
        }
        findings.require(self.values.iter().any(|value| !value.is_nan()), field("values"), CoreMessage::NoValues);
        if self.values.len() > MAX_STEPS {
            findings.add(field("values"), CoreMessage::TooManyValues { most: MAX_STEPS });
        } else if let Some(step) = self.values.iter().position(|&value| value < least || value > most) {
            // Not rounded, since a value that is barely outside would then look like the limit.
            let (time, value) = (timestamp(self.second(step)), self.values[step].to_string());
            findings.add(format!("{name}.values[{step}]"), CoreMessage::ValueOutOfRange { time, value, least, most });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::TimeZone;

    fn window(start: i64, step_minutes: u32, steps: usize) -> Window {
        Window { start, step_minutes, steps, zone: TimeZone::UTC }
    }

    #[test]
    fn resampling_conserves_energy() {
        let quarters = Series::new(Timestamp::UNIX_EPOCH, 15, [1.0, 2.0, 3.0, 6.0]);
        assert_eq!(quarters.sample(&window(0, 60, 1)), [3.0]);
        let hours = Series::new(Timestamp::UNIX_EPOCH, 60, [4.0, 8.0]);
        assert_eq!(hours.sample(&window(0, 30, 4)), [4.0, 4.0, 8.0, 8.0]);
        assert_eq!(hours.sample(&window(900, 60, 1)), [5.0]);
    }

    #[test]
    fn a_missing_part_makes_the_step_missing() {
        let quarters = Series::new(Timestamp::UNIX_EPOCH, 15, [1.0, f64::NAN, 3.0, 5.0]);
        let halves = quarters.sample(&window(-1800, 30, 4));
        assert_eq!(halves.iter().map(|value| value.is_nan()).collect::<Vec<_>>(), [true, true, false, true]);
        assert_eq!(quarters.gaps().first(), Some(&(1..2)));
    }
}
