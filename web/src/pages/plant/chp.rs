//! A CHP unit's power, its heat and their ratio, of which any two give the third.

use hurb::shell::{Kind, Unit};
use leptos::prelude::*;

use super::place::{Place, rounded};
use crate::components::NumberInput;

/// Two empty fields are the same too, so that figures stay in step while one is typed anew.
fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() < 1e-6 || (one.is_nan() && other.is_nan())
}

/// The given ratio, where the maximum heat only repeats it.
fn repeated_ratio(unit: &Unit) -> Option<f64> {
    let chp = unit.chp()?;
    chp.heat_to_power.filter(|ratio| is_same(unit.max_heat, chp.max_power * ratio))
}

/// A full-load unit stays one, and a heat that only repeated the ratio goes on doing so.
fn set_max_power(unit: &mut Unit, power: f64) {
    let ratio = repeated_ratio(unit);
    let Kind::Chp(chp) = &mut unit.kind else { return };
    if is_same(chp.min_power, chp.max_power) {
        chp.min_power = power;
    }
    chp.max_power = power;
    if let Some(ratio) = ratio {
        unit.max_heat = (power * ratio * 1e9).round() / 1e9;
    }
}

/// A typed heat counts in full, so a ratio that went with the old one gives way.
fn set_max_heat(unit: &mut Unit, heat: f64) {
    if repeated_ratio(unit).is_some()
        && let Some(chp) = unit.chp_mut()
    {
        chp.heat_to_power = None;
    }
    unit.max_heat = heat;
}

/// A field whose change bears on the unit's other figures.
fn linked_field(unit: Place<Unit>, figure: Place<f64>, set: fn(&mut Unit, f64)) -> AnyView {
    let path = figure.path();
    let on_change = move |typed: Option<f64>| unit.edit_as(&path, |unit| set(unit, typed.unwrap_or(f64::NAN)));
    view! { <NumberInput label=figure.label() unit="MW" value=figure.part(|own| Some(*own)) on_change error=figure.error() /> }
        .into_any()
}

pub fn chp_fields(unit: Place<Unit>) -> Vec<AnyView> {
    let chp = unit.when(Unit::chp_mut);
    let derived = unit.part(|unit| unit.chp().map_or(String::new(), |chp| rounded(unit.max_heat / chp.max_power, 3)));
    let ratio = chp.at("heat_to_power", |chp| Some(&mut chp.heat_to_power));
    vec![
        linked_field(unit, chp.at("max_power", |chp| Some(&mut chp.max_power)), set_max_power),
        linked_field(unit, unit.at("max_heat", |unit| Some(&mut unit.max_heat)), set_max_heat),
        chp.at("min_power", |chp| Some(&mut chp.min_power)).field("MW"),
        ratio.input("", move || derived.get(), |ratio| *ratio, |ratio, typed| *ratio = typed),
    ]
}
