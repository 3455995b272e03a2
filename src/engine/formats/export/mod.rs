//! Writes offers, orders, schedules and study results.

mod curve;
mod order;
mod results;
mod sheet;

pub use self::order::{Order, OrderSettings};
pub use self::results::{offers_sheet, schedule_sheet, settled_sheet, study_sheets};
pub use self::sheet::{Sheet, Value, to_xlsx};
