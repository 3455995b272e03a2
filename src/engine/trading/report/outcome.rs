//! Says in words what a day's offers came to.

use super::types::DayBids;
use crate::core::text::{count, list, money, number};
use crate::plant::Side;

impl DayBids {
    /// What the offers came to, in words; `None` while the day's prices are unknown.
    #[doc(hidden)]
    pub fn outcome(&self, currency: &str) -> Option<String> {
        let settlement = self.settlement.as_ref()?;
        let tally = |noun: &str, wins: Vec<bool>| {
            format!("{} of {}", wins.iter().filter(|&&won| won).count(), count(wins.len(), noun))
        };
        let block_won = |block| self.offers.iter().any(|offer| offer.block == Some(block) && offer.won == Some(true));
        let singles = self.offers.iter().filter(|offer| offer.block.is_none());
        let singles: Vec<bool> = singles.map(|offer| offer.won == Some(true)).collect();
        let tallies = [
            (!self.blocks.is_empty()).then(|| tally("block", (0..self.blocks.len()).map(block_won).collect())),
            (self.blocks.is_empty() || !singles.is_empty()).then(|| tally("offer", singles)),
        ];
        let trade = |verb: &str, energy: f64, amount: f64| {
            format!("{verb} {} MWh for {}", number(energy, 1), money(amount, currency))
        };
        let buys = self.offers.iter().any(|offer| offer.side == Side::Buy);
        let trades = [
            Some(trade("selling", settlement.sold_mwh, settlement.revenue)),
            buys.then(|| trade("buying", settlement.bought_mwh, settlement.spending)),
        ];
        let mut text = format!(
            "{} won, {}. The day costs {}, against {} without bids.",
            list(tallies.into_iter().flatten()),
            list(trades.into_iter().flatten()),
            money(settlement.cost, currency),
            money(settlement.cost_without_bids, currency)
        );
        if (settlement.cost_without_bids - settlement.cost - settlement.gain).abs() >= 0.5 {
            let verb = if settlement.gain >= 0.0 { "gained" } else { "lost" };
            text += &format!(
                " Counting the heat left in the storage, bidding {verb} {}.",
                money(settlement.gain.abs(), currency)
            );
        }
        for (energy, what) in
            [(settlement.undelivered_mwh, "won but not delivered"), (settlement.unsold_mwh, "traded without a win")]
        {
            if energy > 0.0 {
                text += &format!(" {} MWh was {what}, and is charged as imbalance.", number(energy, 1));
            }
        }
        Some(text)
    }
}
