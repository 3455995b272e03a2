//! The last known day, repeated.

use super::arma::Arma;
use super::errors::Errors;
use super::history::History;
use super::outlook::Outlook;

/// The days that the band's width is learnt from.
pub const HISTORY_DAYS: usize = 29;

pub fn outlook(history: &History, days: usize) -> Outlook {
    let hourly = history.hourly();
    let hourly = &hourly[hourly.len().saturating_sub(24 * HISTORY_DAYS)..];
    let errors: Vec<f64> = hourly.iter().zip(&hourly[24..]).map(|(yesterday, today)| today - yesterday).collect();
    let energy: f64 = errors.iter().map(|error| error * error).sum();
    let mut arma = Arma::default();
    if energy > 0.0 {
        let persistence = (errors.windows(2).map(|pair| pair[0] * pair[1]).sum::<f64>() / energy).clamp(0.0, 0.98);
        arma.autoregressive[0] = persistence;
        arma.shock = (energy / errors.len() as f64 * (1.0 - persistence * persistence)).sqrt();
    }
    // The first hour is a whole day from the price that it repeats, so it is as unsure as the rest.
    Outlook { point: history.latest(1).repeat(days), errors: Errors::normal(arma, 72, days) }
}
