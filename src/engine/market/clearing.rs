//! Which orders win at given prices. Linked blocks follow EUPHEMIA's public description, section 5.4.1.

use super::amounts::Ticks;
use super::orders::Orders;

/// How an auction came out for a portfolio.
#[derive(Clone, Debug, PartialEq)]
pub struct Auction {
    /// By period, as the exchange publishes them.
    pub prices: Vec<Ticks>,
    /// By block.
    pub accepted: Vec<bool>,
}

impl Orders {
    /// `prices` are in the scenario's currency.
    ///
    /// A child needs its parent. A parent that loses money is accepted if its children's surplus covers the loss, but
    /// never carries a child that loses.
    pub fn clear(&self, prices: &[f64]) -> Auction {
        let prices: Vec<Ticks> = prices.iter().map(|&price| self.rules.ticks(price)).collect();
        let mut surplus: Vec<i128> = self.blocks.iter().map(|block| block.surplus(&prices)).collect();
        for (place, block) in self.blocks.iter().enumerate().rev() {
            if let Some(parent) = block.parent {
                surplus[parent] += surplus[place].max(0);
            }
        }
        let mut accepted: Vec<bool> = Vec::with_capacity(self.blocks.len());
        for (block, surplus) in self.blocks.iter().zip(surplus) {
            accepted.push(surplus >= 0 && block.parent.is_none_or(|parent| accepted[parent]));
        }
        Auction { prices, accepted }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::market::{BlockOrder, Lots, MarketSettings, Rules};
    use crate::plant::Side;

    #[test]
    fn children_carry_a_parent_and_a_parent_carries_no_child() {
        // A chain of three blocks of one period and 1 MW each, all at 100.
        let block = |first_period: usize| BlockOrder {
            side: Side::Sell,
            first_period,
            volumes: vec![Lots(10)],
            price: Ticks(10_000),
            parent: first_period.checked_sub(1),
        };
        let rules = Rules::new(MarketSettings { currency: "EUR".into(), ..MarketSettings::default() });
        let orders = Orders { rules, curves: Vec::new(), blocks: (0..3).map(block).collect() };
        for (prices, accepted) in [
            ([90.0, 110.0, 0.0], [true, true, false]),
            ([89.99, 110.0, 0.0], [false; 3]),
            ([90.0, 90.0, 120.0], [true; 3]),
            ([500.0, 99.0, 100.5], [true, false, false]),
        ] {
            assert_eq!(orders.clear(&prices).accepted, accepted, "{prices:?}");
        }
    }
}
