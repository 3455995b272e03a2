//! The forms of the storage and the heat dump.

use hurb::Scenario;
use hurb::shell::{Dump, Storage};
use leptos::prelude::*;

use crate::components::{Check, NumberField};
use crate::state::use_app;

/// `scale` is the shown number for a stored 1.
fn number(
    label: &'static str,
    unit: &'static str,
    field: &str,
    scale: f64,
    place: fn(&mut Storage) -> &mut f64,
) -> AnyView {
    let get = move |scenario: &Scenario| scenario.plant.storage.map(|mut storage| *place(&mut storage) * scale);
    let set = move |scenario: &mut Scenario, value: Option<f64>| {
        if let Some(storage) = &mut scenario.plant.storage {
            *place(storage) = value.unwrap_or(f64::NAN) / scale;
        }
    };
    view! { <NumberField label unit path=format!("plant.storage.{field}") get set /> }.into_any()
}

#[component]
pub fn StorageForm() -> impl IntoView {
    let app = use_app();
    let exists = app.part(|scenario| scenario.plant.storage.is_some());
    // What was switched off comes back as it was.
    let shelved = StoredValue::new((
        Storage { max: 40.0, initial: 10.0, max_flow: 20.0, ..Storage::default() },
        Vec::<String>::new(),
    ));
    let switch = move |on: bool| {
        app.edit("", |scenario| {
            let (plant, (storage, rewired)) = (&mut scenario.plant, &mut *shelved.write_value());
            if !on {
                *storage = plant.storage.unwrap_or(*storage);
                *rewired = plant.units.iter().filter(|unit| !unit.to_network).map(|unit| unit.name.clone()).collect();
            }
            plant.storage = on.then_some(*storage);
            for unit in plant.units.iter_mut().filter(|unit| rewired.contains(&unit.name)) {
                unit.to_network = !on;
            }
        });
    };
    view! {
        <section class="card" aria-label="Storage">
            <div class="title-row">
                <h2>"Storage"</h2>
                <Check label="The plant has one" value=exists on_change=switch />
            </div>
            <Show when=move || exists.get() fallback=|| view! { <p class="muted">"Without a storage, every unit feeds the network, and heat is made when it is needed."</p> }>
                <div class="fields">
                    {number("Highest level", "MWh", "max", 1.0, |storage| &mut storage.max)}
                    {number("Lowest level", "MWh", "min", 1.0, |storage| &mut storage.min)}
                    {number("Level at the start", "MWh", "initial", 1.0, |storage| &mut storage.initial)}
                    {number("Most flow in or out", "MW", "max_flow", 1.0, |storage| &mut storage.max_flow)}
                    {number("Loss", "% an hour", "loss_per_hour", 100.0, |storage| &mut storage.loss_per_hour)}
                </div>
                <p class="hint">"The level at the start is that at midnight before the delivery day. Each plan ends at or above it."</p>
            </Show>
        </section>
    }
}

#[component]
pub fn DumpForm() -> impl IntoView {
    let app = use_app();
    let (exists, currency) =
        (app.part(|scenario| scenario.plant.dump.is_some()), app.part(|scenario| scenario.currency.clone()));
    let number = move |label: &'static str, unit: &'static str, field: &str, place: fn(&mut Dump) -> &mut f64| {
        let get = move |scenario: &Scenario| scenario.plant.dump.map(|mut dump| *place(&mut dump));
        let set = move |scenario: &mut Scenario, value: Option<f64>| {
            if let Some(dump) = &mut scenario.plant.dump {
                *place(dump) = value.unwrap_or(f64::NAN);
            }
        };
        view! { <NumberField label unit=move || unit.replace('¤', &currency.read()) path=format!("plant.dump.{field}") get set /> }
    };
    view! {
        <section class="card" aria-label="Heat dump">
            <div class="title-row">
                <h2>"Heat dump"</h2>
                <Check label="The plant has one" value=exists on_change=move |on: bool| app.edit("", |scenario| scenario.plant.dump = on.then_some(Dump { max_heat: 5.0, cost: 0.0 })) />
            </div>
            <Show when=move || exists.get()>
                <div class="fields">
                    {number("Most heat dumped", "MW", "max_heat", |dump| &mut dump.max_heat)}
                    {number("Cost of dumping", "¤/MWh", "cost", |dump| &mut dump.cost)}
                </div>
            </Show>
        </section>
    }
}
