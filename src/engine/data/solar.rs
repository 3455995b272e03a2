//! The solar heat that is expected at a gate.

use super::name::SeriesName;
use super::view::View;
use crate::core::{Window, add_days};
use crate::plant::Unit;

/// How far back, and how many, of the latest days stand in for a forecast.
const LOOK_BACK_DAYS: usize = 14;
const PROFILE_DAYS: usize = 3;

impl View<'_> {
    /// Over whole delivery days: the unit's forecast, and where that is missing what came at that time of day lately.
    pub(super) fn expected_solar_heat(&self, unit: &Unit, window: &Window) -> Vec<f64> {
        let mut expected = self.sample(&SeriesName::SolarForecast(unit.name.clone()), window);
        if expected.iter().any(|heat| heat.is_nan()) {
            let profile = self.recent_solar_profile(unit, window);
            for (heat, slot) in expected.iter_mut().zip(self.calendar().clock_slots(window)) {
                if heat.is_nan() {
                    *heat = profile[slot % profile.len()];
                }
            }
        }
        expected
    }

    /// By time of day, the mean of the latest values that are known; zero where there is none.
    fn recent_solar_profile(&self, unit: &Unit, window: &Window) -> Vec<f64> {
        let (calendar, slots_per_day) = (self.calendar(), (24 * 60 / window.step_minutes) as usize);
        let mut latest: Vec<Vec<f64>> = vec![Vec::new(); slots_per_day];
        let first = add_days(calendar.day_of(window.start), -(LOOK_BACK_DAYS as i64));
        if let Ok(past) = calendar.days(first, LOOK_BACK_DAYS) {
            let actual = self.sample(&SeriesName::SolarActual(unit.name.clone()), &past);
            for (heat, slot) in actual.into_iter().zip(calendar.clock_slots(&past)).rev() {
                let values = &mut latest[slot % slots_per_day];
                if !heat.is_nan() && values.len() < PROFILE_DAYS {
                    values.push(heat);
                }
            }
        }
        latest
            .iter()
            .map(|values| values.iter().fold(0.0, |sum, heat| sum + heat) / values.len().max(1) as f64)
            .collect()
    }

    /// Whether a solar unit's forecast misses any of the window.
    pub fn lacks_solar_forecast(&self, unit: &Unit, window: &Window) -> bool {
        self.sample(&SeriesName::SolarForecast(unit.name.clone()), window).iter().any(|heat| heat.is_nan())
    }
}
