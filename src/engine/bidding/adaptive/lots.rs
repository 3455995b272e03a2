//! Cuts the units' capacity into the lots that get a price each.

use std::ops::Range;

use super::capacity::Capacity;
use crate::bidding::Bidder;
use crate::bidding::blocks::{Blocks, Piece};
use crate::plant::Side;

/// A lot is at least this share of its unit's capacity.
const LEAST_SHARE: f64 = 0.02;
/// Blocks are as short as the minimum times allow, down to this. Shorter ones gain little, and are many.
const BLOCK_HOURS: f64 = 2.0;

/// Power that is won or lost as one: part of a unit in one step, or a block.
pub struct Lot {
    pub unit: usize,
    pub steps: Range<usize>,
    /// MW of heat in each of the steps.
    pub heat: Vec<f64>,
    /// The same unit's lot in these steps that has to win first.
    pub below: Option<usize>,
    /// 1 for a sale, and -1 for a purchase.
    pub sign: f64,
    /// The price times the sign: the lot wins where that of the market is no lower.
    pub keenness: f64,
    /// The block's place in the book.
    pub block: Option<usize>,
    /// For a block that may need a start, what one costs, and whether the unit is sure to run right before.
    pub start: Option<(f64, bool)>,
}

/// A unit's lots in one step, at HURB's prices. They are cut at its minimum load (or at half), where
/// HURB's offers end, and, with little storage to even things out, where each boiler would be pushed aside.
pub fn push_step_lots(lots: &mut Vec<Lot>, capacity: &Capacity, unit: usize, step: usize) {
    let Capacity { horizon, problem, slots } = capacity;
    let (units, terms, slot) = (&horizon.plant().units, problem.step_terms(step), &slots[unit][step]);
    let (least, most) = (problem.machines[unit].min_heat, slot.most);
    let mut cuts = vec![if least > 0.0 { least } else { most / 2.0 }, slot.plain_heat(), most];
    let is_keener = |other: &usize| {
        units[*other].side() == units[unit].side() && (terms[*other].cost, *other) < (terms[unit].cost, unit)
    };
    let storage = problem.storage;
    if storage.max_flow.min((storage.max - storage.min) / 2.0) < problem.demand[step] {
        let keener: f64 = (0..units.len()).filter(is_keener).map(|other| slots[other][step].most).sum();
        let mut rest = problem.demand[step] - keener;
        let mut boilers: Vec<usize> = (0..units.len()).filter(|&other| units[other].side().is_none()).collect();
        boilers.sort_by(|&one, &other| terms[one].cost.total_cmp(&terms[other].cost));
        for boiler in boilers.into_iter().take(4) {
            cuts.push(rest);
            rest -= terms[boiler].upper;
        }
    }
    cuts.retain(|&cut| cut >= least - 1e-9 && cut <= most + 1e-9);
    cuts.sort_by(f64::total_cmp);
    let (sign, mut offered, mut below) = (units[unit].side().map_or(1.0, Side::sign), 0.0, None);
    for cut in cuts {
        if cut - offered > LEAST_SHARE * most {
            let keenness = slot.plain_price((offered + cut) / 2.0).map_or(f64::INFINITY, |price| sign * price);
            let (steps, heat) = (step..step + 1, vec![cut - offered]);
            lots.push(Lot { unit, steps, heat, below, sign, keenness, block: None, start: None });
            (offered, below) = (cut, Some(lots.len() - 1));
        }
    }
}

/// A unit's blocks, which also go into the book: short ones side by side, first where HURB runs the unit
/// and then between. Capacity beyond HURB's is a second block, linked to the first.
pub fn push_block_lots(
    lots: &mut Vec<Lot>,
    bidder: &mut Bidder,
    blocks: &mut Blocks,
    capacity: &Capacity,
    unit: usize,
    round: usize,
) {
    let (own, slots) = (&capacity.horizon.plant().units[unit], &capacity.slots[unit]);
    let length = blocks.least_steps().max((BLOCK_HOURS / capacity.problem.step_hours) as usize);
    let is_plain = |step: usize| !slots[step].plain.is_empty();
    let open: Vec<usize> = (blocks.first_free_step()..slots.len()).filter(|&step| slots[step].most > 0.0).collect();
    let mut runs: Vec<&[usize]> =
        open.chunk_by(|&one, &next| one + 1 == next && is_plain(one) == is_plain(next)).collect();
    runs.sort_by_key(|run| !is_plain(run[0]));
    for run in runs {
        let parts = (run.len() / length).max(1);
        let border = |part: usize| run[0] + part * run.len() / parts;
        for steps in (0..parts).map(|part| border(part)..border(part + 1)) {
            if !blocks.is_safe(bidder, &steps, None) {
                continue;
            }
            let base = |step: usize| if is_plain(step) { slots[step].plain_heat() } else { slots[step].most };
            let prices = steps.clone().map(|step| slots[step].plain_price(base(step) / 2.0).unwrap_or(f64::INFINITY));
            let start = Some((own.chp().map_or(0.0, |chp| chp.start_cost), blocks.continues(&steps)));
            let (keenness, heat) = (prices.sum::<f64>() / steps.len() as f64, steps.clone().map(base).collect());
            let first = Lot { unit, steps: steps.clone(), heat, below: None, sign: 1.0, keenness, block: None, start };
            let heat: Vec<f64> = steps.clone().map(|step| slots[step].most - base(step)).collect();
            let has_more = heat.iter().zip(&slots[steps.clone()]).all(|(more, slot)| *more > LEAST_SHARE * slot.most);
            let second = Lot { heat, below: Some(lots.len()), keenness: f64::INFINITY, start: None, steps, ..first };
            for lot in [first].into_iter().chain(has_more.then_some(second)) {
                let mut pieces = vec![Piece::default(); lot.steps.start];
                pieces.extend(lot.heat.iter().map(|&heat| Piece { power: own.power(heat), price: 0.0 }));
                let (block, parent) = (Some(bidder.book.blocks.len()), lot.below.and_then(|below| lots[below].block));
                blocks.place(bidder, lot.steps.clone(), &pieces, parent, 0.0, round);
                lots.push(Lot { block, ..lot });
            }
        }
    }
}
