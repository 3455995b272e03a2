//! A day's bids and blocks, unit by unit. The exchange gets them as the portfolio's orders.

use super::adaptive::StoredHeatValue;
use crate::market::{Auction, BlockOrder, Curve, Lots, Orders, Rules, Step, Ticks};
use crate::plant::Side;

/// Power for sale or wanted in one step of the delivery day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bid {
    pub unit: usize,
    pub step: usize,
    pub side: Side,
    pub price: Ticks,
    /// On top of the unit's better priced bids in the step.
    pub volume: Lots,
    /// The place of the round that made it.
    pub round: usize,
    /// The place of the block that it is one step of; the price is then the block's.
    pub block: Option<usize>,
}

impl Bid {
    pub fn curve_step(&self) -> Step {
        Step { side: self.side, price: self.price, volume: self.volume }
    }

    pub fn wins(&self, auction: &Auction) -> bool {
        self.block.map_or_else(|| self.curve_step().wins_at(auction.prices[self.step]), |block| auction.accepted[block])
    }

    /// Whether it is at the market's limit, and so wins in any case.
    pub fn is_at_any_price(&self, rules: &Rules) -> bool {
        self.price == rules.any_price(self.side)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct BlockBid {
    pub unit: usize,
    pub round: usize,
    /// What the price sets aside for a start.
    pub start_cost: f64,
    pub order: BlockOrder,
}

#[derive(Clone, Debug, Default)]
pub struct Book {
    /// The bids that are part of no block.
    pub singles: Vec<Bid>,
    pub blocks: Vec<BlockBid>,
    /// What the prices took stored heat to be worth, if the method has its own view of that.
    pub stored_heat_value: Option<StoredHeatValue>,
}

impl Book {
    /// The single bids, and each step of each block.
    pub fn bids(&self) -> impl Iterator<Item = Bid> {
        let in_blocks = self.blocks.iter().enumerate().flat_map(|(place, BlockBid { unit, round, order, .. })| {
            order.by_period().map(move |(step, volume)| Bid {
                unit: *unit,
                step,
                side: order.side,
                price: order.price,
                volume,
                round: *round,
                block: Some(place),
            })
        });
        self.singles.iter().copied().chain(in_blocks)
    }

    pub fn won(&self, auction: &Auction) -> impl Iterator<Item = Bid> {
        self.bids().filter(|bid| bid.wins(auction))
    }

    pub fn orders(&self, rules: &Rules, day_steps: usize) -> Orders {
        let mut steps = vec![Vec::new(); day_steps];
        for bid in &self.singles {
            steps[bid.step].push(bid.curve_step());
        }
        Orders {
            rules: rules.clone(),
            curves: steps.into_iter().map(|steps| Curve::new(steps, rules.floor(), rules.cap())).collect(),
            blocks: self.blocks.iter().map(|block| block.order.clone()).collect(),
        }
    }

    /// Makes one bid of neighbours that differ only in their volume.
    pub(super) fn join_equal_bids(&mut self) {
        self.singles.dedup_by(|next, kept| {
            let is_equal = Bid { volume: kept.volume, ..*next } == *kept;
            if is_equal {
                kept.volume += next.volume;
            }
            is_equal
        });
    }
}
