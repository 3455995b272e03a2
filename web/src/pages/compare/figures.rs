//! The comparison's charts.

use hurb::shell::{Named, Summary, five_numbers};
use hurb::{Benchmarks, Comparison, Period};
use jiff::civil::Date;

use crate::charts::{Axis, Chart, Layer, Shape, Tone};
use crate::state::with_standing;

/// The periods that the summary counts.
fn counted<'a>(
    comparison: &'a Comparison,
    summary: &Summary,
) -> impl Iterator<Item = (&'a Period, &'a Benchmarks)> + use<'a> {
    let runs = summary.totals.len();
    comparison
        .periods
        .iter()
        .filter(move |period| period.runs.len() == runs)
        .filter_map(|period| Some((period, period.benchmarks.as_ref()?)))
}

pub fn studied_days(comparison: &Comparison, summary: &Summary) -> Vec<Date> {
    counted(comparison, summary).flat_map(|(_, benchmarks)| benchmarks.days.iter().copied()).collect()
}

pub fn savings(comparison: &Comparison, summary: &Summary, currency: &str) -> Chart {
    let cumulative = |costs: &dyn Fn(&Period, &Benchmarks) -> Vec<f64>| -> Vec<f64> {
        let daily = counted(comparison, summary).flat_map(|(period, benchmarks)| {
            benchmarks.daily_no_market.iter().zip(costs(period, benchmarks)).map(|(base, cost)| base - cost)
        });
        daily
            .scan(0.0, |sum, saving| {
                *sum += saving;
                Some(*sum)
            })
            .collect()
    };
    let mut layers = Vec::new();
    for total in with_standing(summary).into_iter().rev() {
        let is_own = |run: &&hurb::Run| (run.method, run.horizon_days) == (total.method, total.horizon_days);
        let values = cumulative(&|period, _| {
            period.runs.iter().chain(&period.standing).find(is_own).map_or(Vec::new(), |run| run.daily_cost.clone())
        });
        layers.push(Layer::new(total.method.title(), Tone::of_method(total.method), Shape::Line, values));
    }
    layers.push(Layer::new(
        "Perfect information",
        Tone::Ink,
        Shape::DashedLine,
        cumulative(&|_, benchmarks| benchmarks.daily_perfect_information.clone()),
    ));
    Chart::new("Saved so far, against no market", currency, 0, Axis::Days(studied_days(comparison, summary)), layers)
        .marked_if(summary.is_simulated)
}

pub fn by_horizon(comparison: &Comparison, summary: &Summary, currency: &str) -> Chart {
    let horizons = &comparison.options.horizons;
    let line = |&method| {
        let cost = |&days: &u32| {
            summary
                .totals
                .iter()
                .find(|total| (total.method, total.horizon_days) == (method, days))
                .map_or(f64::NAN, |total| total.cost)
        };
        Layer::new(method.title(), Tone::of_method(method), Shape::Line, horizons.iter().map(cost).collect::<Vec<_>>())
    };
    let perfect = Layer::new(
        "Perfect information",
        Tone::Ink,
        Shape::DashedLine,
        vec![summary.perfect_information_cost; horizons.len()],
    );
    let axis = Axis::Names("Days planned ahead".into(), horizons.iter().map(u32::to_string).collect());
    let mut chart = Chart::new(
        "Cost by horizon",
        currency,
        0,
        axis,
        comparison.options.methods.iter().map(line).chain([perfect]).collect(),
    );
    chart.includes.clear();
    chart
}

/// In per cent as in the paper, unless a month's perfect-information cost is too near zero for that.
pub fn spread(_: &Comparison, summary: &Summary, currency: &str) -> Chart {
    let in_per_cent = summary
        .spreads
        .iter()
        .flat_map(|spread| &spread.excess_shares)
        .all(|share| share.is_some_and(|share| share < 2.0));
    let layers = summary.spreads.iter().enumerate().filter_map(|(slot, spread)| {
        let five = match in_per_cent {
            true => five_numbers(spread.excess_shares.iter().flatten().map(|share| 100.0 * share)),
            false => five_numbers(spread.excess_costs.iter().copied()),
        };
        Some(Layer::new(&spread.label, Tone::of_method(spread.method), Shape::Box(slot, five?), []))
    });
    let short = |label: &str| label.split(':').next().unwrap_or_default().replace("average", "mean").replace(' ', "\n");
    let axis = Axis::Names("Method".into(), summary.spreads.iter().map(|spread| short(&spread.label)).collect());
    let (unit, decimals) = if in_per_cent { ("%", 2) } else { (currency, 0) };
    Chart::new("A month's cost above perfect information", unit, decimals, axis, layers.collect())
}
