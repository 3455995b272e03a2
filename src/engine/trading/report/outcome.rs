//! Says in words what a day's offers can come to, and what they came to.

use super::messages::DayMessage;
use super::rounds::paragraph;
use super::types::DayBids;
use crate::core::{Fixed, Money};
use crate::dispatch::tolerance::VOLUME;
use crate::plant::Side;
use crate::trading::risk::Risk;

/// With two decimals where one could hide it.
fn energy(mwh: f64) -> Fixed {
    Fixed(mwh, if mwh < 0.95 { 2 } else { 1 })
}

impl Risk {
    /// In sentences.
    #[doc(hidden)]
    pub fn describe(&self, currency: &str) -> String {
        let mut sentences = Vec::new();
        if self.is_deliverable() {
            sentences.push(DayMessage::RiskNone);
        }
        if self.remainder_mwh > 0.0 {
            sentences.push(DayMessage::RiskRemainder { energy: energy(self.remainder_mwh) });
        }
        if self.undelivered_mwh > self.remainder_mwh + VOLUME {
            sentences.push(DayMessage::RiskUndelivered { energy: energy(self.undelivered_mwh) });
        }
        if self.unsold_mwh > self.remainder_mwh + VOLUME {
            sentences.push(DayMessage::RiskUnsold { energy: energy(self.unsold_mwh) });
        }
        if self.scattered_mwh > 0.0 {
            sentences.push(DayMessage::RiskScattered { energy: Fixed(self.scattered_mwh, 1) });
        }
        if let [worst, .., best] = self.gains[..] {
            sentences.push(DayMessage::RiskPaths {
                paths: self.gains.len(),
                loses: worst < -0.5,
                worst: Money(worst.abs(), currency.into()),
                best: Money(best, currency.into()),
            });
        }
        paragraph(&sentences)
    }
}

impl DayBids {
    /// What the offers came to, in words; `None` while the day's prices are unknown.
    #[doc(hidden)]
    pub fn outcome(&self, currency: &str) -> Option<String> {
        let (settlement, money) = (self.settlement.as_ref()?, |amount: f64| Money(amount, currency.into()));
        let mut trades =
            vec![DayMessage::Selling { energy: Fixed(settlement.sold_mwh, 1), amount: money(settlement.revenue) }];
        if self.offers.iter().any(|offer| offer.side == Side::Buy) {
            let (energy, amount) = (Fixed(settlement.bought_mwh, 1), money(settlement.spending));
            trades.push(DayMessage::Buying { energy, amount });
        }
        let mut sentences = vec![DayMessage::Outcome {
            tallies: self.tallies().iter().map(ToString::to_string).collect(),
            trades: trades.iter().map(ToString::to_string).collect(),
            cost: money(settlement.cost),
            without: money(settlement.cost_without_bids),
        }];
        if (settlement.cost_without_bids - settlement.cost - settlement.gain).abs() >= 0.5 {
            let (gains, amount) = (settlement.gain >= 0.0, money(settlement.gain.abs()));
            sentences.push(DayMessage::OutcomeWithStorage { gains, amount });
        }
        if let Some(gain) = settlement.gain_over_standing {
            sentences.push(DayMessage::OutcomeAgainstStanding { gains: gain > -0.5, amount: money(gain.abs()) });
        }
        if settlement.undelivered_mwh > 0.0 {
            sentences.push(DayMessage::OutcomeUndelivered { energy: energy(settlement.undelivered_mwh) });
        }
        if settlement.unsold_mwh > 0.0 {
            sentences.push(DayMessage::OutcomeUnsold { energy: energy(settlement.unsold_mwh) });
        }
        if settlement.unserved_mwh > 0.0 {
            sentences.push(DayMessage::OutcomeUnserved { energy: energy(settlement.unserved_mwh) });
        }
        Some(paragraph(&sentences))
    }

    /// How many blocks and how many single offers won.
    fn tallies(&self) -> Vec<DayMessage> {
        let mut tallies = Vec::new();
        let winners = || self.offers.iter().filter(|offer| offer.won == Some(true));
        if !self.blocks.is_empty() {
            let has_won = |&block: &usize| winners().any(|offer| offer.block == Some(block));
            let count = self.blocks.len();
            tallies.push(DayMessage::BlocksWon { won: (0..count).filter(has_won).count(), count });
        }
        let count = self.offers.iter().filter(|offer| offer.block.is_none()).count();
        if self.blocks.is_empty() || count > 0 {
            tallies.push(DayMessage::OffersWon { won: winners().filter(|offer| offer.block.is_none()).count(), count });
        }
        tallies
    }
}
