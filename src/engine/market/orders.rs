//! A portfolio's orders for one auction: exactly what the exchange would get.

use std::collections::BTreeSet;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::amounts::{Lots, Ticks};
use super::curve::Curve;
use super::rules::Rules;
use crate::plant::Side;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Orders {
    /// Those that the orders were made for.
    pub rules: Rules,
    /// One for each period of the delivery day.
    pub curves: Vec<Curve>,
    pub blocks: Vec<BlockOrder>,
}

/// A run of periods that is traded whole or not at all.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockOrder {
    pub side: Side,
    pub first_period: usize,
    pub volumes: Vec<Lots>,
    pub price: Ticks,
    /// An earlier block without which this one cannot win.
    pub parent: Option<usize>,
}

impl BlockOrder {
    /// What the block at this place in the orders is called.
    pub fn name(place: usize) -> String {
        format!("B{}", place + 1)
    }

    pub fn periods(&self) -> Range<usize> {
        self.first_period..self.first_period + self.volumes.len()
    }

    pub fn by_period(&self) -> impl Iterator<Item = (usize, Lots)> {
        self.periods().zip(self.volumes.iter().copied())
    }

    pub fn total(&self) -> Lots {
        self.volumes.iter().copied().sum()
    }

    /// What the block gains at a day's prices over its own, in ticks times lots.
    pub fn surplus(&self, prices: &[Ticks]) -> i128 {
        let margin =
            |(period, volume): (usize, Lots)| i128::from(prices[period].0 - self.price.0) * i128::from(volume.0);
        let surplus: i128 = self.by_period().map(margin).sum();
        if self.side == Side::Sell { surplus } else { -surplus }
    }
}

impl Orders {
    /// Every price at which any of the curves has a point, ascending.
    pub fn price_steps(&self) -> Vec<Ticks> {
        let prices: BTreeSet<Ticks> = self.curves.iter().flat_map(|curve| &curve.0).map(|&(price, _)| price).collect();
        prices.into_iter().collect()
    }
}
