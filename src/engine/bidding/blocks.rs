//! Block orders for a unit with a start cost or minimum times.
//!
//! Blocks win and lose on their own, so every mix of them has to be one that the unit can run. A
//! free-standing block is at least the minimum up time long, and pays for a start. A shorter one is
//! linked to the block that it adjoins. No two leave a pause shorter than the minimum down time.

use std::ops::Range;

use super::bidder::Bidder;
use super::book::BlockBid;
use crate::dispatch::{Commitment, Problem};
use crate::market::{BlockOrder, Lots};
use crate::plant::{Side, Unit};

/// One step of a would-be block.
#[derive(Clone, Copy, Default)]
pub struct Piece {
    pub volume: Lots,
    /// The price at which the step breaks even, starts aside.
    pub price: f64,
}

/// One unit's blocks so far.
pub struct Blocks {
    unit: usize,
    pub side: Side,
    pub commitment: Commitment,
    /// For each step, the latest block that covers it.
    cover: Vec<Option<usize>>,
    /// The steps that the unit's state makes it run in any case.
    certain: usize,
}

impl Blocks {
    /// By unit, the blocks of those that are to offer blocks. What their states force is offered at
    /// once, and becomes a lower bound in `problem`.
    pub fn by_unit(bidder: &mut Bidder, problem: &mut Problem, round: usize) -> Vec<Option<Self>> {
        let mut by_unit = Vec::with_capacity(problem.machines.len());
        for (unit, machine) in problem.machines.iter().enumerate() {
            let side =
                bidder.horizon.plant.units.get(unit).and_then(Unit::side).filter(|_| bidder.horizon.offers_blocks);
            by_unit.push(
                machine.commitment.zip(side).map(|(commitment, side)| Self::new(bidder, unit, side, commitment, round)),
            );
        }
        for bid in bidder.book.bids() {
            problem.terms_mut(bid.step, bid.unit).lower = problem.machines[bid.unit].min_heat;
        }
        by_unit
    }

    /// Starts with a block at any price for what is left of yesterday's minimum time.
    fn new(bidder: &mut Bidder, unit: usize, side: Side, commitment: Commitment, round: usize) -> Self {
        let horizon = bidder.horizon;
        let locked = if commitment.on { commitment.locked.min(horizon.day_steps) } else { 0 };
        let certain = (0..locked).take_while(|&step| !horizon.conditions.at(step, unit).is_out).count();
        let mut blocks = Self { unit, side, commitment, cover: vec![None; horizon.day_steps], certain };
        let piece = |step: usize| {
            let rating = horizon.rating(step, unit);
            let volume = bidder.lots_up_to(unit, step, rating.power(rating.min_heat));
            Piece { volume, price: side.sign() * f64::NEG_INFINITY }
        };
        let pieces: Vec<Piece> = (0..certain).map(piece).collect();
        if certain > 0 && pieces.iter().all(|piece| piece.volume > Lots::NONE) {
            blocks.place(bidder, 0..certain, &pieces, None, 0.0, round);
        }
        blocks
    }

    /// The first step that the unit's state leaves open.
    pub fn first_free_step(&self) -> usize {
        if self.commitment.on { self.certain } else { self.commitment.locked.min(self.cover.len()) }
    }

    /// Offers what it safely can of `pieces`, one for each step of the day. Returns the steps offered.
    pub fn offer(&mut self, bidder: &mut Bidder, pieces: &[Piece], round: usize) -> Vec<usize> {
        let steps: Vec<usize> = (0..pieces.len()).filter(|&step| pieces[step].volume > Lots::NONE).collect();
        let (earlier, mut offered) = (self.cover.clone(), Vec::new());
        for run in steps.chunk_by(|&one, &next| one + 1 == next && earlier[one] == earlier[next]) {
            let run = run[0]..run[run.len() - 1] + 1;
            if let Some(below) = earlier[run.start] {
                // More power from a unit that is already running.
                self.place(bidder, run.clone(), pieces, Some(below), 0.0, round);
                offered.extend(run);
                continue;
            }
            for part in self.cut(bidder, run, pieces) {
                let beside = |cover: &[Option<usize>]| {
                    [part.start.checked_sub(1), Some(part.end)].map(|step| cover.get(step?).copied().flatten())
                };
                // Linked to an earlier round's block it needs no start; to one of this round only as a last resort.
                let ways = beside(&earlier)
                    .into_iter()
                    .flatten()
                    .map(Some)
                    .chain([None])
                    .chain(beside(&self.cover).into_iter().flatten().map(Some));
                if let Some(parent) = ways.into_iter().find(|&parent| self.is_safe(bidder, &part, parent)) {
                    let start_cost =
                        if parent.is_some() || self.continues(&part) { 0.0 } else { self.commitment.start_cost };
                    self.place(bidder, part.clone(), pieces, parent, start_cost, round);
                    offered.extend(part);
                }
            }
        }
        offered
    }

    /// Whether the unit is sure to be running right before these steps.
    fn continues(&self, steps: &Range<usize>) -> bool {
        self.commitment.on && steps.start <= self.certain
    }

    /// Cuts a run where that raises the expected gain: each part can then lose without the others.
    fn cut(&self, bidder: &mut Bidder, run: Range<usize>, pieces: &[Piece]) -> Vec<Range<usize>> {
        // From this length on, blocks can stand side by side, each free to lose.
        let (horizon, least) = (bidder.horizon, self.commitment.up.max(self.commitment.down));
        if run.len() < 2 * least {
            return vec![run];
        }
        let running_margins = |path: &Vec<f64>| {
            let mut sums = vec![0.0];
            for step in run.clone() {
                let Piece { volume, price } = pieces[step];
                let margin = self.side.sign()
                    * (path[step] - price.clamp(-1e9, 1e9))
                    * volume.mw()
                    * horizon.conditions.step_hours;
                sums.push(sums[sums.len() - 1] + margin);
            }
            sums
        };
        let sums: Vec<Vec<f64>> = bidder.draw_paths().iter().map(running_margins).collect();
        let gain = |from: usize, to: usize| -> f64 {
            let start_cost =
                if self.continues(&(run.start + from..run.end)) { 0.0 } else { self.commitment.start_cost };
            // A neighbour that wins too has often paid for the start already.
            let shared = if from > 0 { 0.5 * start_cost } else { 0.0 };
            sums.iter()
                .map(|sums| sums[to] - sums[from] - start_cost)
                .filter(|&gain| gain >= 0.0)
                .map(|gain| gain + shared)
                .sum()
        };
        // For each length, the best gain of cutting that much of the run, and where its last part starts.
        let mut best = vec![(f64::NEG_INFINITY, 0); run.len() + 1];
        best[0].0 = 0.0;
        for to in least..=run.len() {
            for from in (0..=to - least).filter(|&from| from == 0 || from >= least) {
                let total = best[from].0 + gain(from, to);
                if total > best[to].0 + 1e-6 {
                    best[to] = (total, from);
                }
            }
        }
        let mut ends: Vec<usize> =
            std::iter::successors(Some(run.len()), |&end| (end > 0).then(|| best[end].1)).collect();
        ends.reverse();
        ends.windows(2).map(|pair| run.start + pair[0]..run.start + pair[1]).collect()
    }

    /// Whether the unit can run every mix of its blocks with one more over `steps`.
    pub fn is_safe(&self, bidder: &Bidder, steps: &Range<usize>, parent: Option<usize>) -> bool {
        let (blocks, Commitment { up, down, on, locked, .. }) = (&bidder.book.blocks, self.commitment);
        let is_long_enough = parent.is_some() || self.continues(steps) || steps.len() >= up.min(self.cover.len());
        let line = |block: Option<usize>| std::iter::successors(block, |&block| blocks[block].order.parent);
        let allows = |pause: Range<usize>, other: Option<usize>| {
            let is_sure = |step: usize| {
                step < self.certain
                    || line(parent).chain(line(other)).any(|block| blocks[block].order.periods().contains(&step))
            };
            let open = pause.filter(|&step| !is_sure(step)).count();
            open == 0 || open >= down
        };
        let mut others = blocks.iter().enumerate().filter(|(_, block)| block.unit == self.unit);
        is_long_enough
            && if on { allows(0..steps.start, None) } else { steps.start >= locked }
            && others.all(|(index, other)| {
                let other = other.order.periods();
                allows(other.end.min(steps.end)..other.start.max(steps.start), Some(index))
            })
    }

    /// The price is the steps' mean, by volume, with the start cost's share added to a sale and taken off a purchase.
    /// Returns the block's place.
    pub fn place(
        &mut self,
        bidder: &mut Bidder,
        steps: Range<usize>,
        pieces: &[Piece],
        parent: Option<usize>,
        start_cost: f64,
        round: usize,
    ) -> usize {
        let (horizon, own) = (bidder.horizon, &pieces[steps.clone()]);
        let power: f64 = own.iter().map(|piece| piece.volume.mw()).sum();
        let asked: f64 = own.iter().map(|piece| piece.volume.mw() * piece.price).sum();
        let order = BlockOrder {
            side: self.side,
            first_period: steps.start,
            volumes: own.iter().map(|piece| piece.volume).collect(),
            price: horizon.rules.ticks((asked + self.side.sign() * start_cost / horizon.conditions.step_hours) / power),
            parent,
        };
        let place = bidder.offer_block(BlockBid { unit: self.unit, round, start_cost, order });
        self.cover[steps].fill(Some(place));
        place
    }
}
