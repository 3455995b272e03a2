//! What was understood of a file, with a way to correct each part of it.

use hurb::shell::Named;
use hurb::shell::import::{ClockReading, DateOrder, DecimalMark, Doubt, Import, ImportOptions, Topic, column_title};
use leptos::prelude::*;

use super::loader::Reading;
use crate::components::{Field, NumberInput, Select};
use crate::state::use_app;

const ZONES: [&str; 5] = ["UTC", "Europe/Copenhagen", "Europe/Helsinki", "Europe/London", "Europe/Berlin"];

fn pairs(values: impl IntoIterator<Item = String>) -> Vec<(String, String)> {
    let mut pairs: Vec<(String, String)> = Vec::new();
    for value in values {
        if pairs.iter().all(|(known, _)| *known != value) {
            pairs.push((value.clone(), value));
        }
    }
    pairs
}

/// One button an answer, with the one in use pressed.
fn answers<T: Named + Send + Sync>(
    reading: Reading,
    choices: &[T],
    answer: &str,
    place: fn(&mut ImportOptions) -> &mut Option<T>,
) -> AnyView {
    let button = |&choice: &T| {
        let choose = move |_| reading.answer(|options| *place(options) = Some(choice));
        view! { <button aria-pressed=(choice.name() == answer).to_string() on:click=choose>{choice.title()}</button> }
    };
    choices.iter().map(button).collect_view().into_any()
}

#[component]
fn Rate(reading: Reading, foreign: String) -> impl IntoView {
    let options = reading.options.get_untracked();
    let rate = RwSignal::new(options.rate);
    view! {
        <form class="row" on:submit=move |event| { event.prevent_default(); reading.answer(|options| options.rate = rate.get_untracked()) }>
            <NumberInput label=format!("{} per {foreign}", options.currency) value=rate on_change=move |value| rate.set(value) />
            <button class="primary" disabled=move || rate.get().is_none()>"Convert"</button>
        </form>
    }
}

#[component]
fn Start(reading: Reading) -> impl IntoView {
    let known = reading.options.get_untracked().read;
    let (start, step) =
        (RwSignal::new(known.start.unwrap_or_default()), RwSignal::new(known.step_minutes.unwrap_or(60).to_string()));
    let steps: Vec<(String, String)> =
        ["60", "30", "15"].map(|minutes| (minutes.into(), format!("{minutes} minutes"))).to_vec();
    let submit = move |options: &mut ImportOptions| {
        (options.read.start, options.read.step_minutes) =
            (Some(start.get_untracked()), step.get_untracked().parse().ok())
    };
    view! {
        <form class="row" on:submit=move |event| { event.prevent_default(); reading.answer(submit) }>
            <Field label="First value starts at">
                <input type="datetime-local" required prop:value=start.get_untracked() on:input:target=move |event| start.set(event.target().value()) />
            </Field>
            <Select label="Step" options=steps value=step on_change=move |minutes| step.set(minutes) />
            <button class="primary">"Load"</button>
        </form>
    }
}

#[component]
fn Question(reading: Reading, topic: Topic) -> impl IntoView {
    let doubt = Memo::new(move |_| {
        reading.understood.read().as_ref()?.log.doubts.iter().find(|doubt| doubt.topic == topic).cloned()
    });
    let answer = Memo::new(move |_| doubt.get().map_or(String::new(), |doubt| doubt.answer));
    let controls = move || match topic {
        Topic::Column => ().into_any(),
        Topic::DateOrder => {
            answers(reading, &[DateOrder::Dmy, DateOrder::Mdy], &answer.get(), |options| &mut options.read.date_order)
        }
        Topic::Decimal => answers(reading, DecimalMark::ALL, &answer.get(), |options| &mut options.read.decimal),
        Topic::Clock => answers(reading, ClockReading::ALL, &answer.get(), |options| &mut options.read.clock),
        Topic::Rate => view! { <Rate reading foreign=answer.get() /> }.into_any(),
        Topic::Start => view! { <Start reading /> }.into_any(),
    };
    let message = |doubt: Doubt| match doubt.topic {
        Topic::Column => format!(
            "The file has several series that fit. \u{201c}{}\u{201d} is used: check that it is yours, under Column.",
            doubt.answer
        ),
        Topic::Rate | Topic::Start if !doubt.settled => format!("{} Nothing is loaded until then.", doubt.message),
        _ => doubt.message,
    };
    view! {
        <div class="message stacked" class:warning=move || doubt.get().is_some_and(|doubt| !doubt.settled)>
            <p>{move || doubt.get().map(message)}</p>
            <div class="row">{controls}</div>
        </div>
    }
}

#[component]
pub fn Questions(reading: Reading) -> impl IntoView {
    fn part<T: PartialEq + Default + Send + Sync + 'static>(reading: Reading, pick: fn(&Import) -> T) -> Memo<T> {
        Memo::new(move |_| reading.understood.read().as_ref().map(pick).unwrap_or_default())
    }
    let own_zone = use_app().scenario.read_untracked().time_zone.clone();
    let stated = part(reading, |import| import.unit.clone());
    let measure = reading.slot.measure;
    let usual_units = move || measure.get().usual_units(&reading.options.read().currency);
    let unit = Signal::derive(move || {
        Some(stated.get())
            .filter(|unit| !unit.is_empty() && !unit.starts_with('/'))
            .unwrap_or_else(|| assumed(&stated.get(), usual_units()))
    });
    let units = Signal::derive(move || {
        let units = pairs(usual_units().into_iter().chain([unit.get()])).into_iter();
        units.map(|(unit, title)| (unit, measure.get().title_of(&title))).collect::<Vec<_>>()
    });
    let (zone, is_zone_open) =
        (part(reading, |import| import.log.zone.clone()), part(reading, |import| import.log.zone_is_assumed));
    let zones = Signal::derive(move || match is_zone_open.get() {
        true => pairs([own_zone.clone()].into_iter().chain(ZONES.map(String::from))),
        false => pairs([zone.get()]),
    });
    let columns = part(reading, |import| {
        let columns = pairs(import.columns.clone()).into_iter();
        columns.map(|(column, title)| (column, column_title(&title))).collect::<Vec<_>>()
    });
    let topics = part(reading, |import| {
        import
            .log
            .doubts
            .iter()
            .filter(|doubt| !doubt.settled || doubt.topic != Topic::Column)
            .map(|doubt| doubt.topic)
            .collect::<Vec<_>>()
    });
    view! {
        <div class="fields wide" hidden=move || columns.read().is_empty()>
            <Select label="Column" options=columns value=part(reading, |import| import.column.clone()) on_change=move |label| reading.answer(|options| options.column = Some(label)) />
            <Show when=move || !usual_units().is_empty()>
                <Select
                    label=move || if stated.read().is_empty() { "Unit (the file states none)" } else { "Unit in the file" }
                    options=units
                    value=unit
                    on_change=move |unit| reading.answer(|options| options.read.unit = Some(unit))
                />
            </Show>
            <Select
                label=move || if is_zone_open.get() { "Time zone (the file states none)" } else { "Time zone" }
                options=zones
                value=zone
                on_change=move |zone| reading.answer(|options| options.read.time_zone = zone)
            />
        </div>
        <For each=move || topics.get() key=|&topic| topic as u8 let:topic><Question reading topic /></For>
    }
}

/// The unit of a file that states none, or only `/kWh`: the first usual one that fits.
fn assumed(stated: &str, usual: Vec<String>) -> String {
    usual.into_iter().find(|unit| unit.ends_with(stated)).unwrap_or_else(|| stated.into())
}
