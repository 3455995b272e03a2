//! The changes that a study makes to a scenario: the CHP units' load, and one month's demand.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::core::{Error, Series, add_days, fill_slots};
use crate::data::{SeriesName, View};
use crate::trading::Case;

/// How far CHP units may turn down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Load {
    /// To each unit's own minimum power.
    #[default]
    Plant,
    /// Not at all.
    Full,
    /// To half of the maximum.
    Partial,
}

crate::core::named!(Load "load" {
    Plant => "plant",
    Full => "full",
    Partial => "partial",
});

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    pub load: Load,
    /// A day of the month whose demand stands in for every month's.
    pub demand_month: Option<Date>,
}

impl Variant {
    /// The case as the study has it for the month around `day`.
    pub fn apply(&self, case: &Case, day: Date) -> Result<Case, Error> {
        let mut varied = case.clone();
        for unit in &mut varied.plant.units {
            let capacity = case.plant.typical_rating(unit, f64::NAN).power(unit.heat_capacity());
            if let Some(chp) = unit.chp_mut() {
                match self.load {
                    Load::Plant => {}
                    Load::Full => chp.min_power = capacity,
                    Load::Partial => chp.min_power = capacity / 2.0,
                }
            }
        }
        if let Some(source) = self.demand_month {
            let demand = moved_demand(case.data.in_hindsight(), source.first_of_month(), day.first_of_month())?;
            varied.data.insert(SeriesName::Demand, demand);
        }
        Ok(varied)
    }
}

/// One month's demand on another's days, by the clock. A shorter month starts over.
fn moved_demand(data: View, source: Date, target: Date) -> Result<Series, Error> {
    let (calendar, mut values) = (data.calendar(), Vec::new());
    for day in 0..i64::from(target.days_in_month()) {
        let from = data.days(add_days(source, day % i64::from(source.days_in_month())), 1)?;
        let mut slots = vec![0.0; (24 * 60 / calendar.step_minutes) as usize];
        fill_slots(&mut slots, &calendar.clock_slots(&from), &data.demand(&from)?);
        let places = calendar.clock_slots(&data.days(add_days(target, day), 1)?);
        values.extend(places.into_iter().map(|place| slots[place.min(slots.len() - 1)]));
    }
    Ok(Series::new(data.days(target, 1)?.time(0), calendar.step_minutes, values))
}
