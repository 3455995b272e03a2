//! Joining series, filling their gaps, and making demand where there is no file of it.

use std::ops::Range;

use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::{MAX_STEPS, Series};
use crate::core::messages::CoreMessage;
use crate::core::{Error, Fixed, Window, add_days, day_start, days_between, fill_slots, local_day, timestamp};

/// Longer gaps are left open: a straight line would be a poor guess.
pub const LONGEST_FILLED_HOURS: i64 = 6;
/// How many of the latest days an estimate of demand is the mean of.
const PROFILE_DAYS: usize = 3;
const LONGEST_ESTIMATE_DAYS: i64 = 31;
/// Hot water and network losses, which the weather does not move (the paper's section 4).
const STEADY_SHARE: f64 = 0.4;
/// Space heating starts below this outdoor temperature, in °C.
const HEATING_LIMIT: f64 = 15.0;
const HOURS_PER_YEAR: f64 = 8760.0;

impl Series {
    /// The series' own steps.
    pub fn window(&self, zone: &TimeZone) -> Window {
        Window {
            start: self.span().start,
            step_minutes: self.step_minutes,
            steps: self.values.len(),
            zone: zone.clone(),
        }
    }

    /// Without missing values at either end; `None` if there are no others.
    pub fn trimmed(&self) -> Option<Self> {
        let first = self.values.iter().position(|value| !value.is_nan())?;
        let last = self.values.iter().rposition(|value| !value.is_nan())?;
        Some(Self { start: timestamp(self.second(first)), values: self.values[first..=last].into(), ..self.clone() })
    }

    /// The sum over time: MWh for a series in MW.
    pub fn total(&self) -> f64 {
        self.values.iter().filter(|value| !value.is_nan()).sum::<f64>() * f64::from(self.step_minutes) / 60.0
    }

    pub fn mean(&self) -> f64 {
        let known = self.values.iter().filter(|value| !value.is_nan());
        known.clone().sum::<f64>() / known.count() as f64
    }

    /// The runs of steps whose values are estimated.
    pub fn estimated_steps(&self) -> impl Iterator<Item = Range<usize>> {
        let step = |time: &jiff::Timestamp| {
            ((time.as_second() - self.span().start) / self.step_seconds().max(1)).clamp(0, self.values.len() as i64)
                as usize
        };
        self.estimated.iter().map(move |[from, to]| step(from)..step(to).max(step(from)))
    }

    /// Whether any of these Unix seconds has an estimated value.
    pub fn is_estimated(&self, span: Range<i64>) -> bool {
        self.estimated.iter().any(|[from, to]| from.as_second() < span.end && span.start < to.as_second())
    }

    fn mark_estimated(&mut self, span: Range<i64>) {
        match self.estimated.last_mut() {
            Some([_, to]) if to.as_second() == span.start => *to = timestamp(span.end),
            _ => self.estimated.push([timestamp(span.start), timestamp(span.end)]),
        }
    }

    /// Both series on the finer one's steps. Where both have a value, `later` wins; the count is
    /// of the real values that this changes.
    pub fn join(&self, later: &Self) -> Result<(Self, usize), Error> {
        let (start, end) = (self.span().start.min(later.span().start), self.span().end.max(later.span().end));
        let is_aligned = |minutes: &u32| (self.span().start - later.span().start) % (60 * i64::from(*minutes)) == 0;
        let step_minutes = [self.step_minutes.min(later.step_minutes), 30].into_iter().find(is_aligned).unwrap_or(15);
        let steps = ((end - start) / (60 * i64::from(step_minutes))) as usize;
        if steps > MAX_STEPS {
            let (first, last) = (timestamp(start), timestamp(end));
            return Err(Error::request(CoreMessage::JoinedTooLong { first, last, most: MAX_STEPS }));
        }
        let window = Window { start, step_minutes, steps, zone: TimeZone::UTC };
        let flags = |series: &Self| {
            let mut flags = vec![false; steps];
            let place = |step: usize| ((series.second(step) - start) / window.step_seconds()) as usize;
            for run in series.estimated_steps() {
                flags[place(run.start)..place(run.end)].fill(true);
            }
            flags
        };
        let (mut values, mut estimated, later_estimated) = (self.sample(&window), flags(self), flags(later));
        let mut replaced = 0;
        for (step, value) in later.sample(&window).into_iter().enumerate().filter(|(_, value)| !value.is_nan()) {
            replaced += usize::from((values[step] - value).abs() > 0.005 && !estimated[step]);
            (values[step], estimated[step]) = (value, later_estimated[step]);
        }
        let mut joined = Self::new(timestamp(start), step_minutes, values).labelled(self.label.clone());
        for step in (0..steps).filter(|&step| estimated[step]) {
            joined.mark_estimated(window.second(step)..window.second(step + 1));
        }
        Ok((joined, replaced))
    }

    /// The gaps that [`Self::with_short_gaps_filled`] fills.
    pub fn short_gaps(&self) -> Vec<Range<usize>> {
        let is_short = |gap: &Range<usize>| gap.len() as i64 * self.step_seconds() <= LONGEST_FILLED_HOURS * 3600;
        self.gaps().into_iter().filter(|gap| gap.start > 0 && gap.end < self.values.len() && is_short(gap)).collect()
    }

    /// With a straight line across each short gap, marked as an estimate.
    pub fn with_short_gaps_filled(&self) -> Self {
        let (mut filled, mut values) = (self.clone(), self.values.to_vec());
        for gap in self.short_gaps() {
            let (before, after) = (values[gap.start - 1], values[gap.end]);
            for step in gap.clone() {
                values[step] =
                    rounded(before + (after - before) * (step + 1 - gap.start) as f64 / (gap.len() + 1) as f64);
            }
            filled.mark_estimated(self.second(gap.start)..self.second(gap.end));
        }
        Self { values: values.into(), ..filled }
    }

    /// Carried on to the end of `last_day` with the mean of its latest whole days, marked as an estimate.
    pub fn estimated_to(&self, last_day: Date, zone: &TimeZone) -> Result<Self, Error> {
        let end_day = local_day(self.span().end, zone);
        if day_start(add_days(last_day, 1), zone) <= self.span().end {
            return Ok(self.clone());
        }
        if days_between(end_day, last_day) > LONGEST_ESTIMATE_DAYS {
            let end = local_day(self.span().end - 1, zone);
            return Err(Error::request(CoreMessage::DemandTooOld { end }));
        }
        let slots = (24 * 60 / self.step_minutes) as usize;
        let whole_day = |back: i64| {
            let window = Window::days(add_days(end_day, -back), 1, self.step_minutes, zone).ok()?;
            let mut profile = vec![0.0; slots];
            fill_slots(&mut profile, &window.clock_slots(), &self.sample(&window));
            profile.iter().all(|value| !value.is_nan()).then_some(profile)
        };
        let days: Vec<Vec<f64>> = (1..=14).filter_map(whole_day).take(PROFILE_DAYS).collect();
        if days.is_empty() {
            return Err(Error::request(CoreMessage::NoWholeDay));
        }
        let window = Window::days(end_day, days_between(end_day, last_day) as usize + 1, self.step_minutes, zone)?;
        let mean = |slot: usize| rounded(days.iter().map(|day| day[slot % slots]).sum::<f64>() / days.len() as f64);
        let known = ((self.span().end - window.start) / window.step_seconds()) as usize;
        let mut estimate = Self::new(
            window.time(known),
            self.step_minutes,
            window.clock_slots().into_iter().skip(known).map(mean).collect::<Vec<_>>(),
        );
        estimate.mark_estimated(estimate.span());
        self.join(&estimate).map(|(joined, _)| joined)
    }

    /// Scaled so that [`Self::total`] is `total`.
    pub fn scaled_to(&self, total: f64) -> Result<Self, Error> {
        check_total(total)?;
        if self.total() <= 0.0 {
            return Err(Error::request(CoreMessage::DemandIsZero));
        }
        let factor = total / self.total();
        Ok(self.map(|value| rounded(value * factor)))
    }

    /// Heat demand from outdoor temperatures: a steady share, and the rest by degree-hours.
    pub fn demand_from_temperature(&self, yearly_total: f64) -> Result<Self, Error> {
        check_total(yearly_total)?;
        let temperatures = self.with_short_gaps_filled();
        let cold = temperatures.map(|degrees| if degrees > HEATING_LIMIT { 0.0 } else { HEATING_LIMIT - degrees });
        // Whole years only, since part of a year has more of one season.
        let hours = self.values.len() as f64 * f64::from(self.step_minutes) / 60.0;
        let years = (hours / HOURS_PER_YEAR + 0.02).floor();
        let counted = Self {
            values: cold
                .values
                .iter()
                .copied()
                .take((years * 8784.0 * 60.0 / f64::from(self.step_minutes)) as usize)
                .collect(),
            ..cold.clone()
        };
        let known_hours = counted.map(|degrees| degrees * 0.0 + 1.0).total();
        if years < 1.0 || known_hours < 0.9 * years * HOURS_PER_YEAR {
            return Err(Error::request(CoreMessage::TooFewTemperatures));
        }
        let span_hours = counted.values.len() as f64 * f64::from(self.step_minutes) / 60.0;
        let (mean_demand, mean_cold) = (yearly_total * years / span_hours, counted.total() / known_hours);
        let heating = |degrees: f64| if mean_cold > 0.0 { degrees / mean_cold } else { degrees + 1.0 };
        let demand =
            cold.map(|degrees| rounded(mean_demand * (STEADY_SHARE + (1.0 - STEADY_SHARE) * heating(degrees))));
        let label = CoreMessage::DemandByTemperature { total: Fixed(yearly_total, 0), source: self.label.clone() };
        Ok(demand.labelled(label.to_string()))
    }
}

fn check_total(total: f64) -> Result<(), Error> {
    match total > 0.0 && total <= 1e9 {
        true => Ok(()),
        false => Err(Error::request(CoreMessage::TotalOutOfRange)),
    }
}

/// To a watt, which keeps made-up values short in files and links.
fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6 + 0.0
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;
    use crate::core::find_zone;

    fn hourly(first_hour: i64, values: &[f64]) -> Series {
        Series::new(timestamp(first_hour * 3600), 60, values)
    }

    #[test]
    fn joining_takes_the_finer_step_and_the_later_value() {
        let halves = Series::new(timestamp(3600), 30, [2.0, 5.0, f64::NAN, 7.0]);
        let (joined, replaced) = hourly(0, &[1.0, 2.0]).join(&halves).unwrap();
        assert_eq!((joined, replaced), (Series::new(timestamp(0), 30, [1.0, 1.0, 2.0, 5.0, f64::NAN, 7.0]), 1));
    }

    #[test]
    fn only_short_gaps_are_filled_and_they_are_marked() {
        let values = [&[1.0, f64::NAN, f64::NAN, 4.0][..], &[f64::NAN; 7], &[5.0]].concat();
        let filled = hourly(0, &values).with_short_gaps_filled();
        assert_eq!(filled.values[..4], [1.0, 2.0, 3.0, 4.0]);
        assert_eq!((filled.gaps().len(), &filled.estimated[..]), (1, &[[timestamp(3600), timestamp(3 * 3600)]][..]));
        assert!(filled.join(&hourly(1, &[9.0, 9.0])).unwrap().0.estimated.is_empty());
    }

    #[test]
    fn an_estimate_follows_the_clock_through_a_change() {
        let zone = find_zone("Europe/Copenhagen").unwrap();
        let values: Vec<f64> = (0..60).map(|hour| f64::from(hour % 24)).collect();
        let demand = Series::new(timestamp(day_start(date(2024, 3, 28), &zone)), 60, values);
        let longer = demand.estimated_to(date(2024, 3, 31), &zone).unwrap();
        assert_eq!((longer.values.len(), &longer.values[72..76]), (72 + 23, &[0.0, 1.0, 3.0, 4.0][..]));
        assert!(!longer.is_estimated(demand.span()) && longer.is_estimated(longer.span()));
    }

    #[test]
    fn demand_from_temperature_meets_its_total_and_its_steady_share() {
        let temperatures: Vec<f64> = (0..8760).map(|hour| if hour < 4380 { 0.0 } else { 20.0 }).collect();
        let demand = hourly(0, &temperatures).demand_from_temperature(8760.0).unwrap();
        assert_eq!((demand.values[0], demand.values[8759]), (1.6, 0.4));
        assert!((demand.total() - 8760.0).abs() < 1e-6);
        assert!(hourly(0, &temperatures[..5000]).demand_from_temperature(8760.0).is_err());
    }
}
