//! What a forecaster gives, before it is laid on a horizon's steps.

use super::errors::Errors;

/// The furthest that a forecast, and so a plan, reaches.
pub const MAX_HORIZON_DAYS: u32 = 15;
/// The fewest days of prices that a model is fitted to.
pub const LEAST_DAYS: usize = 21;

/// A forecaster's view of the days after a history, on its grid.
pub struct Outlook {
    pub point: Vec<f64>,
    pub errors: Errors,
}
