//! The day's offers, as charts and as a table.

use hurb::shell::text;
use hurb::{Offer, Side};
use leptos::prelude::*;

use super::Day;
use crate::charts::{Axis, Chart, ChartView, Layer, Linked, Mark, Shape, Tone};
use crate::components::WhatIfSliders;
use crate::state::Solved;

/// The units that have offers, each with its place in the plant, its name and those offers.
fn by_unit(solved: &Solved) -> Vec<(usize, &str, Vec<&Offer>)> {
    let units = solved.scenario.plant.units.iter().enumerate();
    let with_offers = units.map(|(index, unit)| {
        (index, &unit.name[..], solved.bids.offers.iter().filter(|offer| offer.unit == unit.name).collect::<Vec<_>>())
    });
    with_offers.filter(|(.., offers)| !offers.is_empty()).collect()
}

fn is_at_any_price(solved: &Solved, offer: &Offer) -> bool {
    let rules = &solved.bids.orders.rules;
    offer.price == rules.price(rules.any_price(offer.side))
}

fn price_chart(solved: &Solved) -> Chart {
    let (bids, units) = (&solved.bids, by_unit(solved));
    let mut layers = vec![
        Layer::new("90% band", Tone::Storage, Shape::Band(bids.forecast.low.clone()), bids.forecast.high.clone()),
        Layer::new("Forecast", Tone::Muted, Shape::DashedSteps, bids.forecast.point.clone()),
    ];
    layers.extend(
        bids.settlement
            .iter()
            .map(|settlement| Layer::new("Real price", Tone::Ink, Shape::Steps, settlement.prices.clone())),
    );
    for (lane, (index, name, offers)) in units.iter().enumerate() {
        // An offer at the market's limit would flatten all the others.
        let marks = offers.iter().filter(|offer| !is_at_any_price(solved, offer)).map(|offer| Mark {
            slot: offer.period,
            value: offer.price,
            is_solid: offer.won != Some(false),
        });
        layers.push(Layer::new(*name, Tone::Series(*index), Shape::Marks(marks.collect(), (lane, units.len())), []));
    }
    Chart::new(
        "Offer prices",
        format!("{}/MWh", solved.scenario.currency),
        2,
        Axis::Time(solved.window.clone()),
        layers,
    )
}

fn power_chart(solved: &Solved) -> Chart {
    let (units, is_settled) = (by_unit(solved), solved.bids.settlement.is_some());
    let mut layers = Vec::new();
    for (lost, shape, suffix) in
        [(false, Shape::Stack, if is_settled { ", won" } else { "" }), (true, Shape::PaleStack, ", lost")]
    {
        for (index, name, offers) in &units {
            let mut power = vec![0.0; solved.window.steps];
            for offer in offers.iter().filter(|offer| (offer.won == Some(false)) == lost) {
                power[offer.period] += offer.side.sign() * offer.power;
            }
            if power.iter().any(|&power| power != 0.0) {
                layers.push(Layer::new(format!("{name}{suffix}"), Tone::Series(*index), shape.clone(), power));
            }
        }
    }
    let buys = solved.bids.offers.iter().any(|offer| offer.side == Side::Buy);
    Chart::new(
        if buys { "Power to sell (+) or buy (−)" } else { "Power offered" },
        "MW",
        2,
        Axis::Time(solved.window.clone()),
        layers,
    )
}

fn table(solved: &Solved, reason: RwSignal<Option<String>>) -> impl IntoView + use<> {
    let (bids, units) = (&solved.bids, by_unit(solved));
    let offer = |offer: &&Offer| {
        let won = (offer.won == Some(true)).then(|| view! { " "<span class="badge">"won"</span> });
        let kind = match offer.block {
            Some(block) => format!("{}: ", bids.blocks[block].name),
            None if offer.side == Side::Buy => "Buy ".into(),
            None => String::new(),
        };
        let price = if is_at_any_price(solved, offer) { "any price".into() } else { text::number(offer.price, 2) };
        let terms = format!("{kind}{} MW at {price}", text::plain(offer.power));
        let explained = format!("{}, {}, {terms}. {}", solved.window.clock(offer.period), offer.unit, offer.reason);
        view! { <button class="offer" title=offer.reason.clone() on:click=move |_| reason.set(Some(explained.clone()))>{terms}{won}</button> }
    };
    let row = |period: usize| {
        let cell = |(.., offers): &(usize, &str, Vec<&Offer>)| view! { <td>{offers.iter().filter(|offer| offer.period == period).map(offer).collect_view()}</td> };
        view! {
            <tr>
                <th scope="row">{solved.window.clock(period)}</th>
                {units.iter().map(cell).collect_view()}
                <td class="number">{text::number(bids.forecast.point[period], 2)}</td>
                {bids.settlement.as_ref().map(|settlement| view! { <td class="number">{text::number(settlement.prices[period], 2)}</td> })}
            </tr>
        }
    };
    view! {
        <table>
            <thead>
                <tr>
                    <th scope="col">"From"</th>
                    {units.iter().map(|(_, name, _)| view! { <th scope="col">{name.to_string()}</th> }).collect_view()}
                    <th scope="col" class="number">"Forecast"</th>
                    {bids.settlement.is_some().then(|| view! { <th scope="col" class="number">"Real price"</th> })}
                </tr>
            </thead>
            <tbody>{(0..solved.window.steps).map(row).collect_view()}</tbody>
        </table>
    }
}

#[component]
pub fn OfferTable(day: Day) -> impl IntoView {
    let reason = RwSignal::new(None::<String>);
    Effect::new(move || {
        day.0.track();
        reason.set(None);
    });
    let first = move || {
        Some(format!(
            "Select an offer to see why it has its price. The first: {}",
            day.0.get()?.bids.offers.first()?.reason
        ))
    };
    view! {
        <div class="stack">
            <div class="table offers" tabindex="0" role="group" aria-label="Offers">{move || day.0.get().map(|solved| table(&solved, reason))}</div>
            <p class="reason screen-only" aria-live="polite">{move || reason.get().or_else(first)}</p>
        </div>
    }
}

#[component]
pub fn Offers(day: Day) -> impl IntoView {
    let linked = Linked::default();
    let key = day.map(|solved| {
        let bids = &solved.bids;
        let has_forced = bids.offers.iter().any(|offer| is_at_any_price(solved, offer));
        let forced = if has_forced { "Offers at any price are drawn as power only. " } else { "" };
        let marks = if bids.settlement.is_some() {
            "A thick bar is an offer that won, a thin one an offer that lost. "
        } else {
            ""
        };
        Some(format!("{marks}{forced}Forecast: {}.", bids.forecast.source))
    });
    view! {
        <section class="card" id="offers" aria-label="Offers">
            <WhatIfSliders />
            <Show when=move || day.0.read().is_some()>
                <ChartView linked chart=day.map(|solved| Some(price_chart(solved))) />
                <ChartView linked short=true chart=day.map(|solved| Some(power_chart(solved))) />
                <p class="hint">{key}<span class="screen-only">" Drag across a chart to zoom."</span></p>
            </Show>
        </section>
    }
}
