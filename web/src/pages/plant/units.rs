//! The units' forms.

use hurb::Scenario;
use hurb::shell::{HeatCost, Kind, MAX_UNITS, Solar, Unit};
use leptos::prelude::*;

use super::extras::{Commitment, Outages, Sunshine, VaryingCost};
use crate::charts::{Tone, use_theme};
use crate::components::{Check, NumberField, TextField};
use crate::state::{App, use_app};

/// One unit of the scenario, by its place.
#[derive(Clone, Copy)]
pub struct Handle {
    pub app: App,
    pub index: usize,
}

impl Handle {
    pub fn path(self, field: &str) -> String {
        format!("plant.units[{}].{field}", self.index)
    }

    pub fn part<T: PartialEq + Default + Send + Sync + 'static>(
        self,
        pick: impl Fn(&Unit) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        self.app.part(move |scenario| scenario.plant.units.get(self.index).map(&pick).unwrap_or_default())
    }

    pub fn edit(self, change: impl FnOnce(&mut Unit)) {
        self.app.edit("", |scenario| scenario.plant.units.get_mut(self.index).map_or((), change));
    }

    /// `unit` may name the scenario's currency as `¤`.
    pub fn number(
        self,
        label: &'static str,
        unit: &'static str,
        field: &str,
        place: fn(&mut Unit) -> Option<&mut f64>,
    ) -> AnyView {
        let currency = self.app.part(|scenario| scenario.currency.clone());
        let get = move |scenario: &Scenario| place(&mut scenario.plant.units.get(self.index)?.clone()).copied();
        let set = move |scenario: &mut Scenario, value: Option<f64>| {
            if let Some(unit) = scenario.plant.units.get_mut(self.index) {
                let before = unit.clone();
                if let Some(number) = place(unit) {
                    *number = value.unwrap_or(f64::NAN);
                }
                keep_in_step(&before, unit);
            }
        };
        view! { <NumberField label unit=move || unit.replace('¤', &currency.read()) path=self.path(field) get set /> }
            .into_any()
    }
}

/// A full-load unit stays one, and a heat limit that only repeated the power limit follows it.
fn keep_in_step(before: &Unit, after: &mut Unit) {
    let is_same = |one: f64, other: f64| (one - other).abs() < 1e-6 || (one.is_nan() && other.is_nan());
    let (Some(old), Kind::Chp(new)) = (before.chp(), &mut after.kind) else { return };
    if is_same(old.min_power, old.max_power) && is_same(old.min_power, new.min_power) {
        new.min_power = new.max_power;
    }
    let Some((old_ratio, ratio)) = old.heat_to_power.zip(new.heat_to_power) else { return };
    if is_same(before.max_heat, old.max_power * old_ratio) && is_same(before.max_heat, after.max_heat) {
        after.max_heat = (new.max_power * ratio * 1e9).round() / 1e9;
    }
}

#[component]
fn UnitForm(index: usize, kind: String) -> impl IntoView {
    let (app, theme) = (use_app(), use_theme());
    let unit = Handle { app, index };
    let name = unit.part(|unit| unit.name.clone());
    let sample = untrack(|| app.scenario.read().plant.units.get(index).map(|unit| unit.kind.clone()));
    let own_fields = match sample {
        Some(Kind::Chp(_)) => vec![
            unit.number("Maximum power", "MW", "max_power", |unit| Some(&mut unit.chp_mut()?.max_power)),
            unit.number("Minimum power", "MW", "min_power", |unit| Some(&mut unit.chp_mut()?.min_power)),
            unit.number("Heat per power", "", "heat_to_power", |unit| unit.chp_mut()?.heat_to_power.as_mut()),
        ],
        Some(Kind::Electric { .. }) => {
            vec![unit.number("Heat per power (COP)", "", "cop", |unit| {
                if let Some(hurb::shell::Figure::Fixed(cop)) = unit.cop_mut() { Some(cop) } else { None }
            })]
        }
        _ => Vec::new(),
    };
    let cost_label = if matches!(sample, Some(Kind::Electric { .. })) { "Heat cost, less power" } else { "Heat cost" };
    let has_fixed_cost = unit.part(|unit| matches!(unit.heat_cost, HeatCost::Fixed(_)));
    let rename = move |scenario: &mut Scenario, name: String| {
        if let Some(unit) = scenario.plant.units.get_mut(index) {
            unit.name = name;
        }
    };
    let remove = move |_| app.edit("", |scenario| drop(scenario.plant.units.remove(index)));
    view! {
        <section class="card unit-form" aria-label=name>
            <div class="title-row">
                <h3><span class="swatch" style:color=move || theme.get().css(Tone::Series(index))></span>{kind}</h3>
                <button class="quiet" aria-label=move || format!("Remove {}", name.get()) on:click=remove>"Remove"</button>
            </div>
            <div class="fields">
                <TextField
                    label="Name"
                    path=unit.path("name")
                    get=move |_| name.get()
                    set=rename
                />
                <Show when=move || has_fixed_cost.get()>
                    {unit.number(cost_label, "¤/MWh", "heat_cost", |unit| if let HeatCost::Fixed(cost) = &mut unit.heat_cost { Some(cost) } else { None })}
                </Show>
                {own_fields}
                {unit.number("Maximum heat", "MW", "max_heat", |unit| Some(&mut unit.max_heat))}
            </div>
            <div class="row" role="group" aria-label="Where its heat goes">
                <Check label="Feeds the network" value=unit.part(|unit| unit.to_network) on_change=move |on| unit.edit(|unit| unit.to_network = on) />
                <Check label="Feeds the storage" value=unit.part(|unit| unit.to_storage) on_change=move |on| unit.edit(|unit| unit.to_storage = on) />
            </div>
            {move || app.error_at(&unit.path("to_network")).map(|message| view! { <p class="field-error" role="alert">{message}</p> })}
            {matches!(sample, Some(Kind::Solar(_))).then(|| view! { <Sunshine unit /> })}
            <div class="extras">
                {matches!(sample, Some(Kind::Chp(_))).then(|| view! { <Commitment unit /> })}
                <VaryingCost unit />
                <Outages unit />
            </div>
        </section>
    }
}

#[component]
pub fn Units() -> impl IntoView {
    let app = use_app();
    let kinds =
        app.part(|scenario| scenario.plant.units.iter().map(|unit| unit.kind.title()).enumerate().collect::<Vec<_>>());
    let add = move |label: &'static str, stem: &'static str, make: fn(&str, f64) -> Unit| {
        let add = move |scenario: &mut Scenario| {
            let units = &scenario.plant.units;
            let name = (1..)
                .map(|number| format!("{stem} {number}"))
                .find(|name| units.iter().all(|unit| unit.name != *name))
                .unwrap_or_default();
            // A start in the scenario's own currency.
            let dearest = units
                .iter()
                .filter(|unit| unit.kind == Kind::Boiler)
                .fold(f64::NAN, |most, unit| most.max(scenario.plant.cost_parts(unit).total()));
            scenario.plant.units.push(make(&name, if dearest.is_nan() { 400.0 } else { dearest }));
        };
        view! { <button disabled={move || kinds.read().len() >= MAX_UNITS} on:click=move |_| app.edit("", add)>{label}</button> }
    };
    view! {
        <div class="title-row section-title">
            <h2>"Units"</h2>
            <div class="row">
                {add("Add a CHP unit", "CHP", |name, cost| Unit::engine(name, (1.5 * cost).round(), 2.0, 1.2))}
                {add("Add a boiler", "Boiler", |name, cost| Unit::boiler(name, (0.8 * cost).round(), 2.0))}
                {add("Add a heat pump", "Heat pump", |name, cost| Unit::electric(name, (0.2 * cost).round(), 2.0, 3.0))}
                {add("Add an electric boiler", "Electric boiler", |name, cost| Unit::electric(name, (0.3 * cost).round(), 4.0, 0.99))}
                {add("Add solar heat", "Solar field", |name, _| Unit { kind: Kind::Solar(Solar::default()), ..Unit::boiler(name, 0.0, 5.0) })}
            </div>
        </div>
        {move || app.error_at("plant.units").map(|message| view! { <p class="message error" role="alert">{message}</p> })}
        <div class="columns">
            <For each=move || kinds.get() key=Clone::clone children=|(index, kind)| view! { <UnitForm index kind /> } />
        </div>
    }
}
