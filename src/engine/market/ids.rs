//! The names by which the exchange knows an auction, its contracts and the plant.

use serde::{Deserialize, Serialize};

/// What the exchange knows the plant by. In the two ids, `{day}` stands for the delivery day,
/// `{auction_day}` for the day before, and `{period}` for the period's number from 01.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct OrderSettings {
    pub auction_id: String,
    pub contract_id: String,
    pub portfolio: String,
    pub area_code: String,
    pub comment: String,
    /// The scenario's currency for one euro, for a portfolio that trades in euros.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub euro_rate: Option<f64>,
}
