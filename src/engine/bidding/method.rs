//! The bidding methods by name.

use serde::{Deserialize, Serialize};

use super::bidder::Bidder;
use super::messages::BiddingMessage;
use super::{adaptive, bounds, displacement, hurb, point, quantiles, scenarios};
use crate::core::Named;
use crate::dispatch::Failure;

/// A way of bidding. A to E are readings of the methods that the paper compares with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// Heat Unit Replacement Bidding: the paper's Algorithm 1.
    #[default]
    Hurb,
    /// The forecast's schedule, offered at the forecast's 99% bounds.
    A,
    /// One schedule for each forecast quantile, offered at that quantile.
    B,
    /// The forecast's schedule, offered at the forecast.
    C,
    /// One schedule for each sampled price path, offered at that path.
    D,
    /// The forecast's schedule, offered at the displaced boiler's break-even price.
    E,
    /// An offer in every period, at what its heat is expected to be worth across price scenarios.
    Adaptive,
}

crate::core::named!(Method "method" {
    Hurb => "hurb",
    Adaptive => "adaptive",
    A => "a",
    B => "b",
    C => "c",
    D => "d",
    E => "e",
});

impl Method {
    /// How the method bids, in a sentence.
    #[doc(hidden)]
    pub fn summary(self) -> String {
        match self {
            Self::Hurb => BiddingMessage::SummaryHurb,
            Self::Adaptive => BiddingMessage::SummaryAdaptive,
            Self::A => BiddingMessage::SummaryA,
            Self::B => BiddingMessage::SummaryB,
            Self::C => BiddingMessage::SummaryC,
            Self::D => BiddingMessage::SummaryD,
            Self::E => BiddingMessage::SummaryE,
        }
        .to_string()
    }

    /// What the method is called within a sentence.
    pub(crate) fn short_title(self) -> String {
        match self {
            Self::Hurb | Self::Adaptive => self.title(),
            _ => BiddingMessage::Lettered { letter: self.name().to_uppercase() }.to_string(),
        }
    }

    /// About how many solves a day takes, settlement included.
    pub(crate) fn effort(self) -> u32 {
        match self {
            Self::A | Self::C => 2,
            Self::E => 3,
            Self::Hurb => 5,
            Self::B => 10,
            Self::D => 11,
            Self::Adaptive => 25,
        }
    }

    pub(crate) fn bid(self, bidder: &mut Bidder) -> Result<(), Failure> {
        match self {
            Self::Hurb => hurb::bid(bidder),
            Self::Adaptive => adaptive::bid(bidder),
            Self::A => bounds::bid(bidder),
            Self::B => quantiles::bid(bidder),
            Self::C => point::bid(bidder),
            Self::D => scenarios::bid(bidder),
            Self::E => displacement::bid(bidder),
        }
    }
}
