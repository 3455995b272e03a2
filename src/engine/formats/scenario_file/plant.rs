//! The plant in a scenario file. Which kind of unit takes which optional field is left to validation.

use serde_json::Value;

use super::object::{Object, series};
use crate::core::Quoted;
use crate::formats::messages::FormatsMessage;
use crate::plant::*;

pub fn plant(object: &mut Object) -> Plant {
    let units = object.objects("units", MAX_UNITS, unit).unwrap_or_else(|| {
        object.report("units", FormatsMessage::MissingList);
        Vec::new()
    });
    let fuels = object.objects("fuels", MAX_FUELS, fuel).unwrap_or_default();
    let dump = |object: &mut Object| Dump { max_heat: object.number("max_heat"), cost: object.number("cost") };
    Plant {
        units: with_stand_ins(units, |name| Unit::boiler(name, 0.0, 0.0)),
        storage: object.object("storage", storage),
        dump: object.object("dump", dump),
        fuels: with_stand_ins(fuels, |name| Fuel::per_mwh(name, 0.0)),
        co2_price: optional_figure(object, "co2_price"),
        reserve_limit_mw: object.number_if_given("reserve_limit_mw"),
    }
}

/// A stand-in for what could not be read keeps the later ones' places in the findings right.
fn with_stand_ins<T>(listed: Vec<Option<T>>, stand_in: fn(&str) -> T) -> Vec<T> {
    listed
        .into_iter()
        .enumerate()
        .map(|(index, own)| own.unwrap_or_else(|| stand_in(&format!("\u{fffd}{index}"))))
        .collect()
}

fn unit(object: &mut Object) -> Unit {
    let state =
        |object: &mut Object| UnitState { on: object.flag("on").unwrap_or_default(), hours: object.number("hours") };
    let reserves = |object: &mut Object| Reserves {
        mfrr_mw: object.number_or_zero("mfrr_mw"),
        afrr_mw: object.number_or_zero("afrr_mw"),
    };
    // A solar unit may give the heat that came as `null`.
    if object.fields.get("kind").is_some_and(|kind| kind == "solar") {
        object.fields.retain(|name, value| name != "available" || !value.is_null());
    }
    Unit {
        name: object.text("name"),
        heat_cost: heat_cost(object),
        outages: object.optional("outages", FormatsMessage::MustBeOutages).unwrap_or_default(),
        max_heat: object.number("max_heat"),
        min_heat: object.number_or_zero("min_heat"),
        available: optional_figure(object, "available"),
        tariff: optional_figure(object, "tariff"),
        start_cost: object.number_or_zero("start_cost"),
        min_up_hours: object.number_or_zero("min_up_hours"),
        min_down_hours: object.number_or_zero("min_down_hours"),
        state: object.object("state", state),
        reserves: object.object("reserves", reserves),
        to_network: object.flag("to_network").unwrap_or(true),
        to_storage: object.flag("to_storage").unwrap_or(true),
        kind: kind(object),
    }
}

/// Comes last, since an unknown kind leaves the remaining fields unjudged.
fn kind(object: &mut Object) -> Kind {
    match object.required::<String>("kind", FormatsMessage::MustBeKind, FormatsMessage::MissingKind).as_deref() {
        Some("boiler") => Kind::Boiler,
        Some("chp") => Kind::Chp(Chp {
            min_power: object.number("min_power"),
            max_power: object.number("max_power"),
            heat_to_power: object.number_if_given("heat_to_power"),
        }),
        Some("electric") => Kind::Electric { cop: figure(object, "cop") },
        Some("solar") => Kind::Solar(Solar { forecast: object.object("forecast", series) }),
        Some("waste_heat") => Kind::WasteHeat,
        other => {
            object.report("kind", FormatsMessage::UnknownKind { name: Quoted(other.unwrap_or_default().into()) });
            object.fields.clear();
            Kind::Boiler
        }
    }
}

fn heat_cost(object: &mut Object) -> HeatCost {
    let items = |object: &mut Object| {
        HeatCost::Itemised(CostItems {
            fuel: object.optional("fuel", FormatsMessage::MustBeText),
            efficiency: object.number_if_given("efficiency"),
            upkeep: object.number_or_zero("upkeep"),
            tax: object.number_or_zero("tax"),
        })
    };
    let cost = match object.fields.get("heat_cost") {
        _ if object.has_any_of("heat_cost", &["fuel", "efficiency", "upkeep", "tax"]) => {
            object.object("heat_cost", items)
        }
        Some(Value::Object(_)) => object.object("heat_cost", series).map(HeatCost::Varying),
        _ => None,
    };
    cost.unwrap_or_else(|| HeatCost::Fixed(object.number("heat_cost")))
}

/// An object's fields tell which form it has.
fn figure(object: &mut Object, name: &str) -> Figure {
    let figure = match object.fields.get(name) {
        _ if object.has_any_of(name, &["at_zero", "per_degree"]) => object.object(name, line).map(Figure::Line),
        _ if object.has_any_of(name, &["rate", "periods"]) => object.object(name, rates).map(Figure::Timed),
        Some(Value::Object(_)) => object.object(name, series).map(Figure::Varying),
        _ => None,
    };
    figure.unwrap_or_else(|| Figure::Fixed(object.number(name)))
}

fn optional_figure(object: &mut Object, name: &str) -> Option<Figure> {
    object.fields.contains_key(name).then(|| figure(object, name))
}

fn line(object: &mut Object) -> TemperatureLine {
    let [at_zero, per_degree, min, max] = ["at_zero", "per_degree", "min", "max"].map(|name| object.number(name));
    TemperatureLine { at_zero, per_degree, min, max }
}

fn rates(object: &mut Object) -> TimeOfUse {
    let period = |object: &mut Object| {
        let [hours, weekdays, months] = ["hours", "weekdays", "months"].map(|name| span(object, name));
        TariffPeriod { rate: object.number("rate"), hours, weekdays, months }
    };
    let periods = object.objects("periods", MAX_TARIFF_PERIODS, period).unwrap_or_default();
    TimeOfUse { rate: object.number("rate"), periods: with_stand_ins(periods, |_| TariffPeriod::default()) }
}

/// A list such as `[1, 5]` is refused, since it could also mean just those two.
fn span(object: &mut Object, name: &str) -> Option<Span> {
    if object.fields.get(name).is_some_and(Value::is_array) {
        object.report(name, FormatsMessage::MustBeSpan);
    }
    object.optional(name, FormatsMessage::MustBeSpan)
}

fn fuel(object: &mut Object) -> Fuel {
    let heating_value =
        |object: &mut Object| HeatingValue { value: object.number("value"), unit: object.required_choice("unit") };
    Fuel {
        name: object.text("name"),
        price: figure(object, "price"),
        unit: object.required_choice("unit"),
        heating_value: object.object("heating_value", heating_value),
        tax: object.number_or_zero("tax"),
        co2_kg_per_gj: object.number_or_zero("co2_kg_per_gj"),
    }
}

fn storage(object: &mut Object) -> Storage {
    let tank = object.object("tank", |object| Tank {
        volume_m3: object.number("volume_m3"),
        delta_kelvin: object.number("delta_kelvin"),
        initial_share: object.number_if_given("initial_share"),
    });
    let mut level = |name: &str, is_derived: bool| {
        if !is_derived {
            return object.number(name);
        }
        if object.fields.shift_remove(name).is_some() {
            object.report(name, FormatsMessage::FollowsFromTank);
        }
        0.0
    };
    Storage {
        min: level("min", false),
        max: level("max", tank.is_some()),
        initial: level("initial", tank.is_some_and(|tank| tank.initial_share.is_some())),
        max_flow: object.number("max_flow"),
        loss_per_hour: object.number_or_zero("loss_per_hour"),
        tank,
    }
}
