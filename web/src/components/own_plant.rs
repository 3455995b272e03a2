//! The way from an example to a plant of one's own.

use hurb::Scenario;
use hurb::shell::link::Tab;
use hurb::shell::{
    Chp, CostItems, EnergyUnit, Figure, Fuel, FuelUnit, HeatCost, HeatingValue, Kind, Plant, Storage, Tank, Unit,
};
use leptos::prelude::*;

use crate::browser;
use crate::state::use_app;

/// No units and no data.
fn blank() -> Scenario {
    let mut scenario = Scenario::example();
    scenario.name = "My plant".into();
    (scenario.plant, scenario.settings, scenario.prices, scenario.demand) = Default::default();
    scenario
}

/// A small town's plant as a data sheet would give it, on the built-in year. The figures are made up.
fn typical() -> Scenario {
    let gas = Fuel {
        unit: FuelUnit::Nm3,
        heating_value: Some(HeatingValue { value: 11.0, unit: EnergyUnit::Kwh }),
        ..Fuel::per_mwh("Natural gas", 3.3)
    };
    let chips = Fuel { unit: FuelUnit::Gj, ..Fuel::per_mwh("Wood chips", 55.0) };
    let burning = |fuel: &Fuel, efficiency, upkeep, tax| {
        HeatCost::Itemised(CostItems { fuel: Some(fuel.name.clone()), efficiency: Some(efficiency), upkeep, tax })
    };
    let engine = Unit {
        kind: Kind::Chp(Chp { min_power: 3.0, max_power: 3.0, heat_to_power: None }),
        heat_cost: burning(&gas, 0.52, 50.0, 0.0),
        start_cost: 600.0,
        min_up_hours: 2.0,
        min_down_hours: 1.0,
        ..Unit::boiler("Gas engine", 0.0, 3.6)
    };
    let buying = |unit: Unit| Unit { tariff: Some(Figure::Fixed(130.0)), ..unit };
    let units = vec![
        engine,
        Unit { heat_cost: burning(&gas, 0.98, 10.0, 120.0), ..Unit::boiler("Gas boiler", 0.0, 16.0) },
        Unit { heat_cost: burning(&chips, 1.05, 35.0, 0.0), ..Unit::boiler("Wood chip boiler", 0.0, 3.0) },
        buying(Unit::electric("Heat pump", 20.0, 2.4, 3.0)),
        buying(Unit::electric("Electric boiler", 5.0, 5.0, 0.99)),
    ];
    let tank = Tank { volume_m3: 2500.0, delta_kelvin: 45.0, initial_share: Some(0.5) };
    let storage = Storage { max_flow: 15.0, tank: Some(tank), ..Storage::default() };
    let mut scenario = Scenario::example();
    scenario.name = "My plant".into();
    scenario.plant = Plant { units, fuels: vec![gas, chips], storage: Some(storage), ..Plant::default() };
    scenario
}

#[component]
pub fn OwnPlant() -> impl IntoView {
    let app = use_app();
    let choice = move |title: &'static str, words: &'static str, make: fn() -> Scenario| {
        let start = move |_| {
            app.open_as_new(make());
            app.go_to(Tab::Plant);
            app.offers_start.set(false);
        };
        view! { <button class="choice" on:click=start><b>{title}</b><span class="hint">{words}</span></button> }
    };
    view! {
        {choice("A typical plant", "A gas engine, two boilers, a heat pump, an electric boiler and a tank, with made-up figures and the built-in data. Change them into yours.", typical)}
        {choice("A blank plant", "Add your own fuels and units one by one, then load your prices and heat demand.", blank)}
        <p class="hint">"It is saved in this browser as you type, beside what you have saved before. Nothing is sent anywhere."</p>
    }
}

/// Stands over an example, but not over saved work or what a link opened.
#[component]
pub fn Welcome() -> impl IntoView {
    let app = use_app();
    let is_new = Memo::new(move |_| {
        // The address signals nothing, but opening a link changes the scenario.
        app.scenario.track();
        app.library.id.read().is_none() && browser::fragment().is_empty()
    });
    view! {
        <Show when=move || is_new.get()>
            <div class="message welcome screen-only">
                <p>"hurb works out what a district heating plant should bid for power. This is an example."</p>
                <button class="primary" aria-haspopup="dialog" on:click=move |_| app.offers_start.set(true)>"Use my plant"</button>
            </div>
        </Show>
    }
}
