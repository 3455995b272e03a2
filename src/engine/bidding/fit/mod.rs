//! Fits a method's bids to the exchange's limits, at as little loss as it can.

mod blocks;
mod prices;

pub use self::blocks::fit_blocks;
pub use self::prices::{Rounding, fit_prices};
