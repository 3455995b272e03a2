//! Bidding put to the test: one day in full, or many days and methods side by side.

mod backtest;
mod comparison;
mod day;
mod explain;
mod outcome;
mod reason;
mod report;
mod risk;
mod settlement;
mod steering;
mod summary;
mod tasks;
#[cfg(test)]
mod tests;
mod variant;

pub use self::comparison::{BadDay, Benchmarks, Comparison, Period, Run};
pub use self::day::{BidOptions, bid, bid_with_progress};
pub use self::report::{Block, DayBids, DayForecast, Offer, Round, Settlement};
pub use self::risk::Risk;
pub use self::summary::{Spread, Summary, Total, five_numbers};
pub use self::tasks::{CompareOptions, Outcome, Task, TaskRunner, compare, plan_comparison};
pub use self::variant::Load;
