//! A day's bids and blocks, and how the auction clears them.

use std::ops::Range;

use super::adaptive::StoredHeatValue;
use crate::plant::Side;

/// Power for sale or wanted in one step of the delivery day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bid {
    pub unit: usize,
    pub step: usize,
    pub side: Side,
    pub price: f64,
    /// MW, on top of the unit's better priced bids in the step.
    pub power: f64,
    /// The place of the round that made it.
    pub round: usize,
    /// The place of the block that it is part of; the price is then the block's.
    pub block: Option<usize>,
}

/// A run of steps that is sold whole or not at all.
#[derive(Clone, Debug, PartialEq)]
pub struct BlockBid {
    pub unit: usize,
    pub steps: Range<usize>,
    pub price: f64,
    /// An earlier block that has to win for this one to.
    pub parent: Option<usize>,
    /// What the price sets aside for a start.
    pub start_cost: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Book {
    pub bids: Vec<Bid>,
    pub blocks: Vec<BlockBid>,
    /// What the prices took stored heat to be worth, if the method has its own view of that.
    pub stored_heat_value: Option<StoredHeatValue>,
}

impl Book {
    /// For each bid, whether it wins. A block is held against the mean price, weighted by its volumes.
    pub fn clear(&self, prices: &[f64]) -> Vec<bool> {
        let mut surplus = vec![0.0; self.blocks.len()];
        for bid in &self.bids {
            bid.block.into_iter().for_each(|block| surplus[block] += (prices[bid.step] - bid.price) * bid.power);
        }
        let mut accepted: Vec<bool> = Vec::with_capacity(self.blocks.len());
        for (block, surplus) in self.blocks.iter().zip(surplus) {
            accepted.push(surplus >= -1e-9 && block.parent.is_none_or(|parent| accepted[parent]));
        }
        let wins = |bid: &Bid| {
            bid.block.map_or(bid.side.sign() * (prices[bid.step] - bid.price) >= 0.0, |block| accepted[block])
        };
        self.bids.iter().map(wins).collect()
    }

    pub fn reprice(&mut self, block: usize, price: f64) {
        self.blocks[block].price = price;
        self.bids.iter_mut().filter(|bid| bid.block == Some(block)).for_each(|bid| bid.price = price);
    }

    /// Makes one bid of neighbours that differ only in their power.
    pub fn join_equal_bids(&mut self) {
        self.bids.dedup_by(|next, kept| {
            let is_equal = Bid { power: kept.power, ..*next } == *kept;
            if is_equal {
                kept.power += next.power;
            }
            is_equal
        });
    }

    pub fn won<'a>(&'a self, wins: &'a [bool]) -> impl Iterator<Item = &'a Bid> {
        self.bids.iter().zip(wins).filter(|&(_, &wins)| wins).map(|(bid, _)| bid)
    }
}
