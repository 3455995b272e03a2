//! What makes a unit's own figures valid.

use super::figures::{Forms, validate_figure};
use super::{MAX_MONEY, MAX_SIZE};
use crate::core::{Findings, YEARS};
use crate::plant::messages::PlantMessage;
use crate::plant::{Chp, Figure, Kind, TemperatureLine, Unit};

const MIN_SIZE: f64 = 0.001;
const LONGEST_MINIMUM_HOURS: f64 = 168.0;
const COPS: (f64, f64) = (0.1, 20.0);
const RATIOS: (f64, f64) = (0.01, 100.0);

/// Gives the path of one of the unit's fields.
type Field<'a> = &'a dyn Fn(&str) -> String;

pub fn validate_unit(unit: &Unit, has_storage: bool, field: Field, findings: &mut Findings) {
    for (index, outage) in unit.outages.iter().enumerate() {
        let place = field(&format!("outages[{index}]"));
        findings.require(outage.from <= outage.to, &place, PlantMessage::OutageReversed);
        findings.require(
            [outage.from, outage.to].iter().all(|day| YEARS.contains(&day.year())),
            &place,
            PlantMessage::OutageOutOfRange { first: f64::from(*YEARS.start()), last: f64::from(*YEARS.end()) },
        );
    }
    let has_max = findings.range(field("max_heat"), unit.max_heat, 0.0, MAX_SIZE);
    let mend = if has_storage { PlantMessage::Unconnected } else { PlantMessage::NoStorageToFeed };
    findings.require(unit.to_network || (unit.to_storage && has_storage), field("to_network"), mend);
    refuse_other_kinds_fields(unit, field, findings);
    if findings.range(field("min_heat"), unit.min_heat, 0.0, MAX_SIZE) && has_max && unit.min_heat > unit.max_heat {
        findings.add(field("min_heat"), PlantMessage::AboveMaxHeat { most: unit.max_heat });
    }
    match &unit.kind {
        Kind::Boiler | Kind::WasteHeat => {}
        Kind::Chp(chp) => validate_chp(unit, chp, field, findings),
        Kind::Electric { cop } => validate_figure(cop, Forms::OrLine, &field("cop"), COPS, findings),
        Kind::Solar(solar) => {
            let has_heat = unit.available.is_some() || solar.forecast.is_some();
            findings.require(has_heat, field("available"), PlantMessage::NoSolarHeat);
            if let Some(forecast) = &solar.forecast {
                forecast.validate(&field("forecast"), 0.0, MAX_SIZE, findings);
            }
        }
    }
    if let Some(available) = &unit.available {
        let forms = if matches!(unit.kind, Kind::Solar(_)) { Forms::SeriesOnly } else { Forms::OrLine };
        validate_figure(available, forms, &field("available"), (0.0, MAX_SIZE), findings);
        if let Figure::Fixed(most) | Figure::Line(TemperatureLine { max: most, .. }) = *available
            && most < unit.least_heat()
        {
            findings.add(field("available"), PlantMessage::NeverRuns { least: unit.least_heat() });
        }
    }
    if let Some(tariff) = &unit.tariff {
        validate_figure(tariff, Forms::OrRates, &field("tariff"), (-MAX_MONEY, MAX_MONEY), findings);
    }
    findings.range(field("start_cost"), unit.start_cost, 0.0, MAX_MONEY);
    findings.range(field("min_up_hours"), unit.min_up_hours, 0.0, LONGEST_MINIMUM_HOURS);
    findings.range(field("min_down_hours"), unit.min_down_hours, 0.0, LONGEST_MINIMUM_HOURS);
    findings.range(field("state.hours"), unit.state.map_or(0.0, |state| state.hours), 0.0, MAX_SIZE);
    if let Some(reserves) = unit.reserves {
        findings.range(field("reserves.mfrr_mw"), reserves.mfrr_mw, 0.0, MAX_SIZE);
        findings.range(field("reserves.afrr_mw"), reserves.afrr_mw, 0.0, MAX_SIZE);
    }
}

fn refuse_other_kinds_fields(unit: &Unit, field: Field, findings: &mut Findings) {
    let (is_started, trades) = (unit.kind.is_started(), unit.side().is_some());
    for (name, is_given, is_taken) in [
        ("min_heat", unit.min_heat != 0.0, unit.kind.has_min_heat()),
        ("start_cost", unit.start_cost != 0.0, is_started),
        ("min_up_hours", unit.min_up_hours != 0.0, is_started),
        ("min_down_hours", unit.min_down_hours != 0.0, is_started),
        ("state", unit.state.is_some(), is_started),
        ("tariff", unit.tariff.is_some(), trades),
        ("reserves", unit.reserves.is_some(), trades),
    ] {
        findings.require(is_taken || !is_given, field(name), PlantMessage::NotForThisKind);
    }
}

fn validate_chp(unit: &Unit, chp: &Chp, field: Field, findings: &mut Findings) {
    let has_max = findings.range(field("max_power"), chp.max_power, MIN_SIZE, MAX_SIZE);
    let has_min = findings.range(field("min_power"), chp.min_power, 0.0, MAX_SIZE);
    if has_max && has_min && chp.min_power > chp.max_power {
        findings.add(field("min_power"), PlantMessage::AboveMaxPower { most: chp.max_power });
    }
    let Some(ratio) = chp.heat_to_power else {
        let is_in_range = (RATIOS.0..=RATIOS.1).contains(&(unit.max_heat / chp.max_power));
        return findings.require(is_in_range || !has_max, field("max_heat"), PlantMessage::NoRatio);
    };
    let has_ratio = findings.range(field("heat_to_power"), ratio, RATIOS.0, RATIOS.1);
    let least_heat = chp.min_power * ratio;
    if has_min && has_ratio && chp.min_power <= chp.max_power && unit.max_heat < least_heat * (1.0 - 1e-9) {
        findings.add(field("max_heat"), PlantMessage::BelowMinHeat { least: least_heat });
    }
}
