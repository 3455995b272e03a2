//! A unit's power in the exchange's whole lots.

use super::horizon::Horizon;
use crate::dispatch::tolerance::VOLUME;
use crate::market::Lots;
use crate::plant::Rating;

/// The least and the most lots that a running unit can trade. Where no whole lot lies within its range, both are the
/// nearest, and the rest is left as imbalance.
fn range(unit: &Rating) -> (Lots, Lots) {
    let (least, most) = (unit.power(unit.min_heat), unit.power(unit.capacity));
    let (lowest, highest) = (Lots::covering(least), Lots::within(most));
    if lowest <= highest {
        return (lowest, highest);
    }
    let nearest = Lots::nearest(least.midpoint(most));
    (nearest, nearest)
}

/// What a unit offers for `power`: rounded down, so that its heat still finds room, but not under its minimum load.
pub fn tradable(unit: &Rating, power: f64) -> Lots {
    let (lowest, highest) = range(unit);
    if power > VOLUME { Lots::within(power).clamp(lowest, highest) } else { Lots::NONE }
}

/// The heat that a unit makes when it has traded `volume`.
pub fn heat_for(unit: &Rating, volume: Lots) -> f64 {
    if volume > Lots::NONE { unit.heat(volume.mw()).max(unit.min_heat).min(unit.capacity) } else { 0.0 }
}

/// The heat that a unit makes when it has traded what it can of `heat`.
pub fn tradable_heat(unit: &Rating, heat: f64) -> f64 {
    heat_for(unit, tradable(unit, unit.power(heat)))
}

/// The unit's minimum load, raised to whole lots in every step of the delivery day, as far as its capacity allows.
pub fn least_tradable_heat(horizon: &Horizon, unit: usize) -> f64 {
    let running = |steps| (0..steps).map(|step| horizon.rating(step, unit)).filter(|rating| !rating.is_out);
    let raised = running(horizon.day_steps).map(|rating| tradable_heat(rating, rating.min_heat)).fold(0.0, f64::max);
    let raised = running(horizon.conditions.steps()).map(|rating| rating.capacity).fold(raised, f64::min);
    let least = horizon.plant.units[unit].least_heat();
    if raised > least + VOLUME { raised } else { least }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plant::{Plant, Unit};

    fn offered(min_power: f64, max_power: f64, power: f64) -> f64 {
        let mut engine = Unit::engine("", 600.0, max_power, 1.18);
        engine.chp_mut().unwrap().min_power = min_power;
        tradable(&Plant::default().typical_rating(&engine, 0.0), power).mw()
    }

    #[test]
    fn lots_stay_within_a_units_range_or_come_as_near_as_they_can() {
        assert_eq!([0.0, 1.25, 1.87, 2.5].map(|power| offered(1.25, 2.5, power)), [0.0, 1.3, 1.8, 2.5]);
        assert_eq!([0.99, 1.04, 1.05, 0.04].map(|power| offered(power, power, power)), [1.0, 1.0, 1.0, 0.0]);
        assert_eq!(offered(0.5, 0.99, 0.99), 0.9);
    }
}
