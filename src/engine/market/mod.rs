//! The day-ahead exchange: its rules, the orders that it takes, and how it clears them.

mod ids;

pub use self::ids::OrderSettings;
