//! The day-ahead exchange: its rules, the orders that it takes, and how it clears them.

mod amounts;
mod calendar;
mod check;
mod clearing;
mod curve;
mod ids;
mod imbalance;
mod messages;
mod orders;
mod rules;

pub use self::amounts::{Lots, Ticks};
pub use self::calendar::{Calendar, delivery_zone};
pub use self::check::block_excess;
pub use self::clearing::Auction;
pub use self::curve::{Curve, Step};
pub use self::ids::{Ids, OrderSettings};
pub use self::imbalance::Imbalance;
pub use self::orders::{BlockOrder, Orders};
pub use self::rules::{LinkLimits, MAX_CURVE_POINTS, MAX_LINKED_BLOCKS, MarketSettings, Rules};
