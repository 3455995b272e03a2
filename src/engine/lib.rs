//! Day-ahead power market bids for district heating plants.
//!
//! Read a [`Scenario`], then [`dispatch()`] it at known prices, [`bid`] for a day, or [`compare`]
//! bidding methods over a period. The engine touches no file, network or clock, and gives the
//! same result natively and in the browser.
//!
//! ```
//! let scenario = hurb::Scenario::example();
//! let bids = hurb::bid(&scenario, &hurb::BidOptions::new("2019-03-26".parse()?))?;
//! assert!(bids.offers.iter().any(|offer| offer.price == 244.05));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! What is documented here stays compatible from release to release. Hidden items are the wiring
//! between the engine and this package's own programs, and are not for other callers.

mod bidding;
mod case;
mod conditions;
mod dispatch;
mod error;
mod examples;
mod forecast;
mod formats;
mod named;
mod plant;
mod scenario;
mod series;
mod study;
#[cfg(test)]
mod testing;
mod text;
mod what_if;

pub use bidding::Method;
pub use dispatch::{DispatchOptions, Engine, Optimum, Schedule, Solver, dispatch};
pub use error::{Error, FieldError};
pub use forecast::{Accuracy, Forecaster};
pub use plant::{PlantState, Side};
pub use scenario::Scenario;
pub use study::{
    BadDay, Benchmarks, BidOptions, Block, CompareOptions, Comparison, DayBids, DayForecast, Load, Offer, Period, Risk,
    Round, Run, Settlement, bid, compare,
};

/// What the page, the worker and the command line need beyond the public interface.
#[doc(hidden)]
pub mod shell {
    pub use crate::case::whole_days;
    pub use crate::formats::*;
    pub use crate::named::Named;
    pub use crate::plant::*;
    pub use crate::scenario::{MAX_HORIZON_DAYS, Settings};
    pub use crate::series::*;
    pub use crate::study::{
        Outcome, Spread, Summary, Task, TaskRunner, Total, bid_with_progress, five_numbers, plan_comparison,
    };
    pub use crate::what_if::WhatIf;

    pub mod examples {
        pub use crate::examples::*;
    }

    pub mod text {
        pub use crate::text::*;
    }
}
