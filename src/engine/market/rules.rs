//! What the exchange takes.

/// The day-ahead market's price limits, in EUR/MWh.
pub const EURO_LIMITS: (f64, f64) = (-600.0, 4000.0);

#[derive(Clone, Debug)]
pub struct Rules {
    pub currency: String,
    pub price_limits: (Option<f64>, Option<f64>),
    /// What a MWh of imbalance costs on top of its price.
    pub imbalance_premium: f64,
}
