//! What only some units have: starts and minimum times, series of their own, and outages.

use hurb::shell::import::Quantity;
use hurb::shell::{Figure, HeatCost, Kind, Outage, Series, Solar, Unit, UnitState, add_days};
use jiff::civil::Date;
use leptos::prelude::*;

use super::units::Handle;
use crate::components::{DateField, Select};
use crate::pages::data::{Loader, SeriesView, Slot};
use crate::state::Bids;

#[component]
pub fn Commitment(unit: Handle) -> impl IntoView {
    let state = unit.part(|unit| unit.state.map(|state| state.on));
    let states = [("long", "Off for long"), ("on", "Running"), ("off", "Just stopped")]
        .map(|(name, title)| (name.to_owned(), title.to_owned()))
        .to_vec();
    let choose = move |name: String| {
        let state = (name != "long").then_some(UnitState { on: name == "on", hours: 1.0 });
        unit.edit(|unit| unit.state = state);
    };
    let is_used =
        unit.part(|unit| [unit.start_cost, unit.min_up_hours, unit.min_down_hours] != [0.0; 3] || unit.state.is_some());
    let is_open = Memo::new(move |was: Option<&bool>| is_used.get() || was == Some(&true));
    view! {
        <details open=is_open>
            <summary>"Starts and minimum times"</summary>
            <div class="fields">
                {unit.number("Cost of a start", "¤", "start_cost", |unit| Some(&mut unit.start_cost))}
                {unit.number("Least time on", "hours", "min_up_hours", |unit| Some(&mut unit.min_up_hours))}
                {unit.number("Least time off", "hours", "min_down_hours", |unit| Some(&mut unit.min_down_hours))}
                <Select label="At midnight before" options=states value=Signal::derive(move || state.get().map_or("long", |on| if on { "on" } else { "off" }).to_owned()) on_change=choose />
                <Show when=move || state.get().is_some()>
                    {unit.number("By then, for", "hours", "state.hours", |unit| Some(&mut unit.state.as_mut()?.hours))}
                </Show>
            </div>
        </details>
    }
}

fn slot(
    unit: Handle,
    quantity: Quantity,
    get: fn(&Unit) -> Option<Series>,
    set: fn(&mut Unit, Option<Series>),
) -> Slot {
    Slot {
        quantity,
        takes_daily: quantity == Quantity::Price,
        series: unit.part(get).into(),
        set: Callback::new(move |series| unit.edit(|unit| set(unit, series))),
    }
}

#[component]
pub fn VaryingCost(unit: Handle) -> impl IntoView {
    let get = |unit: &Unit| if let HeatCost::Varying(series) = &unit.heat_cost { Some(series.clone()) } else { None };
    let set = |unit: &mut Unit, series: Option<Series>| match (series, &unit.heat_cost) {
        (Some(series), _) => unit.heat_cost = HeatCost::Varying(series),
        (None, HeatCost::Varying(old)) => unit.heat_cost = HeatCost::Fixed((100.0 * old.mean()).round() / 100.0),
        (None, _) => {}
    };
    let target = slot(unit, Quantity::Price, get, set);
    view! {
        <details open=move || target.series.read().is_some()>
            <summary>"A heat cost that varies"</summary>
            <p class="hint">"A file with the cost of a MWh of heat, hour by hour or day by day. For gas, divide its price by the unit's efficiency first."</p>
            <Loader target what="heat costs" />
            <SeriesView target title="Heat cost" />
        </details>
    }
}

#[component]
pub fn Sunshine(unit: Handle) -> impl IntoView {
    fn solar(unit: &mut Unit) -> Option<&mut Solar> {
        if let Kind::Solar(solar) = &mut unit.kind { Some(solar) } else { None }
    }
    let came = slot(
        unit,
        Quantity::Heat,
        |unit| unit.available.as_ref()?.series().cloned(),
        |unit, series| unit.available = series.map(Figure::Varying),
    );
    let expected = slot(
        unit,
        Quantity::Heat,
        |unit| solar(&mut unit.clone())?.forecast.take(),
        |unit, series| {
            if let Some(solar) = solar(unit) {
                solar.forecast = series;
            }
        },
    );
    view! {
        <p class="label">"The heat that the collectors gave"</p>
        <Loader target=came what="solar heat" />
        {move || unit.app.error_at(&unit.path("available")).map(|message| view! { <p class="field-error" role="alert">{message}</p> })}
        <SeriesView target=came title="Solar heat" />
        <details open=move || expected.series.read().is_some()>
            <summary>"A forecast of the solar heat"</summary>
            <p class="hint">"Bids count on a cautious share of it (see Market). Without a forecast, the mean of the last three days before the auction stands in for one."</p>
            <Loader target=expected what="a solar forecast" />
            <SeriesView target=expected title="Solar forecast" />
        </details>
    }
}

#[component]
pub fn Outages(unit: Handle) -> impl IntoView {
    let count = unit.part(|unit| unit.outages.len());
    let row = move |index: usize| {
        let day = move |label, place: fn(&mut Outage) -> &mut Date| {
            let value = unit.part(move |unit| unit.outages.get(index).copied().map(|mut outage| *place(&mut outage)));
            let on_change = move |day| {
                unit.edit(|unit| {
                    if let Some(outage) = unit.outages.get_mut(index) {
                        *place(outage) = day;
                    }
                });
            };
            view! { <DateField label value on_change /> }
        };
        view! {
            <div class="row">
                {day("First day out", |outage| &mut outage.from)}
                {day("Last day out", |outage| &mut outage.to)}
                <button class="quiet" on:click=move |_| unit.edit(|unit| { unit.outages.remove(index); })>"Remove outage"</button>
            </div>
            {move || unit.app.error_at(&unit.path(&format!("outages[{index}]"))).map(|message| view! { <p class="field-error" role="alert">{message}</p> })}
        }
    };
    let add = move |_| {
        let from = untrack(|| Bids::request(unit.app).day);
        unit.edit(|unit| unit.outages.push(Outage { from, to: add_days(from, 6) }));
    };
    view! {
        <details open=move || count.get() != 0>
            <summary>"Outages"</summary>
            <For each=move || 0..count.get() key=|&index| index children=row />
            <button on:click=add>"Add an outage"</button>
        </details>
    }
}
