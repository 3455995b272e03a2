//! What the exchange takes. The figures are from a summary of Nord Pool's Product Specifications for the Nordic and
//! Baltic market, of 28 May 2026.

use serde::{Deserialize, Serialize};

use super::amounts::Ticks;
use crate::plant::{MAX_MONEY, Side};

/// Each currency has lowest and highest prices of its own, which are not converted from the euro's.
const PRICE_LIMITS: [(&str, f64, f64); 4] =
    [("EUR", -600.0, 4000.0), ("DKK", -4800.0, 32_000.0), ("NOK", -7800.0, 52_000.0), ("SEK", -7800.0, 52_000.0)];
pub const MAX_CURVE_POINTS: usize = 200;
/// In a portfolio.
pub const MAX_BLOCKS: usize = 100;
pub const MAX_LINKED_BLOCKS: usize = 13;
pub const MAX_LEVELS: usize = 7;
pub const MAX_BLOCKS_PER_LEVEL: usize = 6;

/// What the limits on linked blocks apply to, which the specifications leave open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LinkLimits {
    #[default]
    Family,
    Portfolio,
}

crate::core::named!(LinkLimits "link-limits" {
    Family => "family",
    Portfolio => "portfolio",
});

/// What a scenario says of its market. Amounts are in its currency.
#[derive(Clone, Debug, Default)]
pub struct MarketSettings {
    pub currency: String,
    /// The currency for one euro, if the portfolio trades in euros.
    pub euro_rate: Option<f64>,
    pub price_floor: Option<f64>,
    pub price_cap: Option<f64>,
    pub link_limits: LinkLimits,
    pub imbalance_premium: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    /// That of the costs, the prices and every result.
    pub currency: String,
    pub order_currency: String,
    /// `currency` for one of `order_currency`.
    rate: f64,
    /// `None` where the exchange's limit is not known, and none is set.
    pub known_floor: Option<Ticks>,
    pub known_cap: Option<Ticks>,
    pub link_limits: LinkLimits,
    /// What a MWh of imbalance is taken to cost on top of the day-ahead price.
    pub imbalance_premium: f64,
}

impl Rules {
    pub fn new(settings: MarketSettings) -> Self {
        let euro_rate = settings.euro_rate.filter(|_| settings.currency != "EUR");
        let is_strong = matches!(settings.currency.as_str(), "EUR" | "GBP" | "CHF" | "USD");
        let mut rules = Self {
            order_currency: if euro_rate.is_some() { "EUR".into() } else { settings.currency.clone() },
            currency: settings.currency,
            rate: euro_rate.unwrap_or(1.0),
            known_floor: None,
            known_cap: None,
            link_limits: settings.link_limits,
            imbalance_premium: settings.imbalance_premium.unwrap_or(if is_strong { 40.0 } else { 300.0 }),
        };
        let (floor, cap) = rules.published_limits().unzip();
        rules.known_floor = settings.price_floor.map(|price| Ticks::nearest(price / rules.rate)).or(floor);
        rules.known_cap = settings.price_cap.map(|price| Ticks::nearest(price / rules.rate)).or(cap);
        rules
    }

    /// The exchange's own lowest and highest price in the order's currency, if it trades in that.
    pub fn published_limits(&self) -> Option<(Ticks, Ticks)> {
        let &(_, floor, cap) = PRICE_LIMITS.iter().find(|(currency, ..)| *currency == self.order_currency)?;
        Some((Ticks::nearest(floor), Ticks::nearest(cap)))
    }

    /// A limit that is not known lies beyond every price that a scenario can hold.
    pub fn floor(&self) -> Ticks {
        self.known_floor.unwrap_or(Ticks::nearest(-MAX_MONEY))
    }

    pub fn cap(&self) -> Ticks {
        self.known_cap.unwrap_or(Ticks::nearest(MAX_MONEY))
    }

    /// The limit price of an order that always wins.
    pub fn any_price(&self, side: Side) -> Ticks {
        if side == Side::Sell { self.floor() } else { self.cap() }
    }

    /// The nearest price that the exchange takes to one in the scenario's currency.
    pub fn ticks(&self, price: f64) -> Ticks {
        Ticks::nearest(price / self.rate).max(self.floor()).min(self.cap())
    }

    /// In the scenario's currency.
    pub fn price(&self, ticks: Ticks) -> f64 {
        if self.rate == 1.0 { ticks.amount() } else { (ticks.amount() * self.rate * 1e6).round() / 1e6 }
    }
}
