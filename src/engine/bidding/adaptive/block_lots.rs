//! The lots of a unit that offers blocks.

use std::ops::Range;

use super::ROUND;
use super::capacity::{Capacity, Slot};
use super::family::{Lengths, Member};
use super::lots::{LEAST_SHARE, Lot};
use crate::bidding::bidder::Bidder;
use crate::bidding::blocks::{Blocks, Piece};
use crate::dispatch::Commitment;
use crate::forecast::mean;

/// Exchanges limit how many blocks may be linked.
const FAMILY_SIZE: usize = 13;
const SHAPING_PATHS: usize = 48;
/// As a share of the prices' mean deviation over the day.
const PLAIN_BONUS: f64 = 0.5;

/// A unit's blocks, which also go into the book.
pub fn push_block_lots(
    lots: &mut Vec<Lot>,
    bidder: &mut Bidder,
    blocks: &mut Blocks,
    capacity: &Capacity,
    paths: &[Vec<f64>],
    unit: usize,
) {
    let (own, slots) = (&capacity.horizon.plant.units[unit], &capacity.slots[unit]);
    let Commitment { up, down, on, start_cost, .. } = blocks.commitment;
    let (hour, first) = (capacity.problem.step_hours.recip() as usize, blocks.first_free_step());
    let lengths = Lengths { hour, up, down, day: slots.len(), runs_until: on.then_some(first) };
    let margins = margins(paths, slots);
    for family in runs(&lengths, slots, first).into_iter().flat_map(|run| lengths.divide(run, &margins)) {
        // For each lot of the family, its place among all lots, unless it had to be left out.
        let mut places: Vec<Option<usize>> = Vec::new();
        for mut lot in family_lots(family, slots, unit, start_cost) {
            let is_orphan = lot.parent.is_some_and(|parent| places[parent].is_none());
            lot.parent = lot.parent.and_then(|parent| places[parent]);
            let parent = lot.parent.and_then(|parent| lots[parent].block);
            let fits = !is_orphan && blocks.is_safe(bidder, &lot.steps, parent);
            places.push(fits.then_some(lots.len()));
            if fits {
                let mut pieces = vec![Piece::default(); lot.steps.start];
                pieces.extend(lot.heat.iter().map(|&heat| Piece { power: own.power(heat), price: 0.0 }));
                lot.block = Some(bidder.book.blocks.len());
                blocks.place(bidder, lot.steps.clone(), &pieces, parent, 0.0, ROUND);
                lots.push(lot);
            }
        }
    }
}

/// The runs of steps, from `first` on, in which the unit has room. Where two leave too short a pause, steps that
/// HURB does not use give way.
fn runs(lengths: &Lengths, slots: &[Slot], first: usize) -> Vec<Range<usize>> {
    let open: Vec<usize> = (first..slots.len()).filter(|&step| slots[step].most > 0.0).collect();
    let mut runs: Vec<Range<usize>> = lengths.runs_until.map(|step| step..step).into_iter().collect();
    for run in open.chunk_by(|&one, &next| one + 1 == next) {
        let mut run = run[0]..run[run.len() - 1] + 1;
        if let Some(before) = runs.last_mut().filter(|before| before.end < run.start) {
            if run.len() < lengths.up {
                continue;
            }
            while run.start < before.end + lengths.down && !run.is_empty() {
                if before.start < before.end && slots[before.end - 1].plain.is_empty() {
                    before.end -= 1;
                } else {
                    run.start += 1;
                }
            }
        }
        runs.extend(Some(run).filter(|run| !run.is_empty()));
    }
    runs
}

/// A lot for each member, with HURB's volume and price where it has one. Capacity beyond that is a lot of its own.
fn family_lots(family: Vec<Member>, slots: &[Slot], unit: usize, start_cost: f64) -> Vec<Lot> {
    let base = |slot: &Slot| if slot.plain.is_empty() { slot.most } else { slot.plain_heat() };
    let (mut lots, mut top_ups) = (Vec::new(), Vec::new());
    for (steps, parent) in family {
        let slots = &slots[steps.clone()];
        let prices: Vec<f64> = slots.iter().filter_map(|slot| slot.plain_price(base(slot) / 2.0)).collect();
        let keenness = if 2 * prices.len() > steps.len() { mean(&prices) } else { f64::INFINITY };
        let (heat, start) = (slots.iter().map(base).collect(), Some(start_cost));
        let lot =
            Lot { unit, steps: steps.clone(), heat, below: None, parent, sign: 1.0, keenness, block: None, start };
        if slots.iter().all(|slot| slot.most - base(slot) > LEAST_SHARE * slot.most) {
            let heat = slots.iter().map(|slot| slot.most - base(slot)).collect();
            top_ups.push(Lot { steps, heat, parent: Some(lots.len()), keenness: f64::INFINITY, start: None, ..lot });
        }
        lots.push(lot);
    }
    lots.into_iter().chain(top_ups).take(FAMILY_SIZE).collect()
}

/// What the blocks are shaped on: some paths' prices, less a limit that runs through all of each one's
/// quantiles, since the worth of heat is not known yet. The steps that HURB picked count as dearer.
fn margins(paths: &[Vec<f64>], slots: &[Slot]) -> Vec<Vec<f64>> {
    let margins = |index: usize| {
        let path = &paths[index % paths.len()][..slots.len()];
        let (level, mut prices) = (mean(path), path.to_vec());
        let bonus = PLAIN_BONUS * mean(&path.iter().map(|price| (price - level).abs()).collect::<Vec<_>>());
        prices.iter_mut().zip(slots).filter(|(_, slot)| !slot.plain.is_empty()).for_each(|(price, _)| *price += bonus);
        let mut sorted = prices.clone();
        sorted.sort_by(f64::total_cmp);
        let limit = sorted[index * sorted.len() / SHAPING_PATHS];
        prices.iter().map(|price| price - limit).collect()
    };
    (0..SHAPING_PATHS).map(margins).collect()
}
