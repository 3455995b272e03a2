//! Holds one result, and says what a changed plant earns against it.

use hurb::shell::{Named, Summary, text};
use hurb::{Comparison, Scenario};
use leptos::prelude::*;

use super::figures::studied_days;
use crate::state::{Pin, Status, use_app};

fn pin(scenario: &Scenario, comparison: &Comparison, summary: &Summary) -> Option<Pin> {
    let days = studied_days(comparison, summary);
    let mut costs: Vec<_> = summary.totals.iter().map(|total| (total.method, total.horizon_days, total.cost)).collect();
    costs.sort_by(|one, other| one.2.total_cmp(&other.2));
    let changes = scenario.settings.what_if.and_then(|what_if| what_if.changes());
    let name = changes.map_or(scenario.name.clone(), |changes| format!("{}, with {changes}", scenario.name));
    Some(Pin { name, currency: scenario.currency.clone(), period: (*days.first()?, *days.last()?, days.len()), costs })
}

/// Like with like: the pinned result's best method and horizon that the present one has too.
fn verdict(pinned: &Pin, present: &Pin) -> String {
    let cost_now = |method, days| present.costs.iter().find(|own| (own.0, own.1) == (method, days)).map(|own| own.2);
    let shared =
        pinned.costs.iter().find_map(|&(method, days, before)| Some((method, before, cost_now(method, days)?)));
    let money = |amount: f64| text::money(amount, &pinned.currency);
    match shared.filter(|_| (&pinned.currency, pinned.period) == (&present.currency, present.period)) {
        None => {
            "The pinned result is for other days, methods or currency, so it cannot be held against this one.".into()
        }
        Some((_, before, now)) if (before - now).abs() < 0.5 => {
            "No difference so far. Move a slider, or change the plant.".into()
        }
        Some((method, before, now)) => format!(
            "This plant would have earned {} {} than the pinned one, bidding by {}: a cost of {} against {}.",
            money((before - now).abs()),
            if now < before { "more" } else { "less" },
            method.title(),
            money(now),
            money(before)
        ),
    }
}

#[component]
pub fn Pinned() -> impl IntoView {
    let app = use_app();
    let study = app.study;
    let present = Memo::new(move |_| {
        let result = study.result.get().filter(|_| matches!(*study.status.read(), Status::Finished { .. }))?;
        pin(&app.scenario.read(), &result.0, &result.1)
    });
    let words = move || match (study.pin.get(), present.get()) {
        (None, _) => {
            view! { "What would twice the storage have earned? Pin this result, then change the plant." }.into_any()
        }
        (Some(pinned), present) => {
            let verdict = present.map_or("Waiting for the result…".into(), |present| verdict(&pinned, &present));
            view! { <b>{verdict}</b>" "<span class="muted">"Pinned: "{pinned.name}</span> }.into_any()
        }
    };
    let is_pinned = move || study.pin.read().is_some();
    view! {
        <div class="message pin" class:screen-only=move || !is_pinned()>
            <p role="status">{words}</p>
            <button disabled=move || !is_pinned() && present.read().is_none() on:click=move |_| study.pin.update(|pin| *pin = present.get_untracked().filter(|_| pin.is_none()))>
                {move || if is_pinned() { "Unpin" } else { "Pin this result" }}
            </button>
        </div>
    }
}
