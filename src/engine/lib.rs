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
mod core;
mod dispatch;
mod forecast;
mod formats;
mod market;
mod plant;
mod scenario;
mod study;
#[cfg(test)]
mod testing;

pub use bidding::Method;
pub use dispatch::{DispatchOptions, Engine, Optimum, Schedule, Solver, dispatch};
pub use forecast::{Accuracy, Forecaster};
pub use plant::{PlantState, Side};
pub use scenario::Scenario;
pub use study::{
    BadDay, Benchmarks, BidOptions, Block, CompareOptions, Comparison, DayBids, DayForecast, Load, Offer, Period, Risk,
    Round, Run, Settlement, bid, compare,
};

pub use crate::core::{Error, FieldError};

/// What the page, the worker and the command line need beyond the public interface.
#[doc(hidden)]
pub mod shell {
    pub use crate::core::{
        LONGEST_FILLED_HOURS, MAX_STEPS, Named, STEP_MINUTES, Series, TimeZone, Window, YEARS, add_days, day_start,
        days_between, find_zone, local_day, timestamp, whole_days,
    };
    pub use crate::formats::*;
    pub use crate::market::OrderSettings;
    pub use crate::plant::*;
    pub use crate::scenario::{MAX_HORIZON_DAYS, Settings, WhatIf};
    pub use crate::study::{
        Outcome, Spread, Summary, Task, TaskRunner, Total, bid_with_progress, five_numbers, plan_comparison,
    };

    pub mod examples {
        pub use crate::scenario::examples::*;
    }

    pub mod text {
        pub use crate::core::text::*;
    }
}
