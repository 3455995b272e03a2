//! The what-if sliders.

use hurb::Scenario;
use hurb::shell::{Kind, WhatIf, text};
use leptos::prelude::*;

use crate::state::use_app;

#[component]
fn Slider(
    label: &'static str,
    /// The highest setting, in per cent.
    most: u32,
    factor: fn(&mut WhatIf) -> &mut f64,
    /// The figure that the factor gives; `None` if the scenario has no such thing.
    figure: fn(&Scenario, f64) -> Option<String>,
) -> impl IntoView {
    let app = use_app();
    let value = app.part(move |scenario| *factor(&mut scenario.settings.what_if.unwrap_or_default()));
    let shown = app.part(move |scenario| figure(scenario, value.get()));
    let slide = move |percent: f64| {
        app.edit(label, |scenario| {
            let mut what_if = scenario.settings.what_if.unwrap_or_default();
            *factor(&mut what_if) = percent / 100.0;
            scenario.settings.what_if = Some(what_if).filter(|&what_if| what_if != WhatIf::default());
        });
    };
    view! {
        <label class="slider">
            <span class="label">{label}" "<b>{move || format!("{}%", text::number(100.0 * value.get(), 0))}</b></span>
            <input
                type="range"
                min="0"
                max=most
                step="5"
                aria-label=label
                disabled=move || shown.read().is_none()
                prop:value=move || (100.0 * value.get()).round()
                on:input:target=move |event| slide(event.target().value_as_number())
            />
            <span class="hint">{move || shown.get().unwrap_or("None in this scenario".into())}</span>
        </label>
    }
}

#[component]
pub fn WhatIfSliders() -> impl IntoView {
    let app = use_app();
    let is_on = app.part(|scenario| scenario.settings.what_if.is_some());
    let boilers = |scenario: &Scenario, factor: f64| {
        let dearest = scenario
            .plant
            .units
            .iter()
            .filter(|unit| unit.kind == Kind::Boiler)
            .map(|unit| scenario.plant.cost_parts(unit).total())
            .reduce(f64::max)?;
        Some(format!("Dearest: {}/MWh", text::money(dearest * factor, &scenario.currency)))
    };
    let storage = |scenario: &Scenario, factor: f64| {
        scenario.plant.storage.map(|storage| format!("{} MWh", text::number(storage.derived().max * factor, 1)))
    };
    let prices = |scenario: &Scenario, factor: f64| {
        let prices = scenario.prices.as_ref().or(scenario.forecast.as_ref())?;
        Some(format!("Mean: {}/MWh", text::money(prices.mean() * factor, &scenario.currency)))
    };
    view! {
        <div class="what-if" role="group" aria-label="What if">
            <div class="what-if-title">
                <b>"What if…"</b>
                <button class="quiet accent" disabled=move || !is_on.get() on:click=move |_| app.edit("", |scenario| scenario.settings.what_if = None)>"Reset"</button>
            </div>
            <Slider label="Boiler cost" most=200 factor=|what_if| &mut what_if.boiler_cost figure=boilers />
            <Slider label="Storage size" most=400 factor=|what_if| &mut what_if.storage_size figure=storage />
            <Slider label="Price level" most=300 factor=|what_if| &mut what_if.price_level figure=prices />
        </div>
    }
}
