//! The Plant tab.

mod costs;
mod diagram;
mod extras;
mod market;
mod storage;
mod units;

use leptos::prelude::*;

#[component]
pub fn PlantPage() -> impl IntoView {
    view! {
        <div class="columns">
            <section class="card" id="overview">
                <h2>"How the heat flows"</h2>
                <diagram::Diagram />
            </section>
            <section class="card" id="costs">
                <h2>"Where the bid prices come from"</h2>
                <costs::Costs />
            </section>
        </div>
        <units::Units />
        <div class="columns">
            <div class="stack"><storage::StorageForm /><storage::DumpForm /></div>
            <market::MarketForm />
        </div>
    }
}
