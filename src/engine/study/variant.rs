//! The changes that a study makes to a scenario: the CHP units' load, and one month's demand.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::case::Case;
use crate::core::{Error, Series, add_days, fill_slots};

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
        for unit in &mut varied.scenario.plant.units {
            let capacity = unit.power(unit.heat_capacity());
            if let Some(chp) = unit.chp_mut() {
                match self.load {
                    Load::Plant => {}
                    Load::Full => chp.min_power = capacity,
                    Load::Partial => chp.min_power = capacity / 2.0,
                }
            }
        }
        if let Some(source) = self.demand_month {
            varied.scenario.demand = Some(moved_demand(case, source.first_of_month(), day.first_of_month())?);
        }
        Ok(varied)
    }
}

/// One month's demand on another's days, by the local clock. A shorter month starts over.
fn moved_demand(case: &Case, source: Date, target: Date) -> Result<Series, Error> {
    let mut values = Vec::new();
    for day in 0..i64::from(target.days_in_month()) {
        let from = case.days(add_days(source, day % i64::from(source.days_in_month())), 1)?;
        let mut slots = vec![0.0; (24 * 60 / case.step_minutes) as usize];
        fill_slots(&mut slots, &from.clock_slots(), &case.demand(&from)?);
        let places = case.days(add_days(target, day), 1)?.clock_slots();
        values.extend(places.into_iter().map(|place| slots[place.min(slots.len() - 1)]));
    }
    Ok(Series::new(case.days(target, 1)?.time(0), case.step_minutes, values))
}
