//! Writes offers, orders, schedules and study results.

mod headings;
mod ledger;
mod order;
mod results;
mod sheet;
mod xlsx;

pub use self::ledger::ledger_json;
pub use self::order::OrderFiles;
pub use self::results::{accuracy_sheet, offers_sheet, schedule_sheet, settled_sheet, study_sheets};
pub use self::sheet::{Sheet, Value};
pub use self::xlsx::to_xlsx;
