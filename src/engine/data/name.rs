//! Every series that a trading day can use, and from when its values are known.

use super::messages::DataMessage;

/// A unit's series go by the unit's name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SeriesName {
    DayAheadPrice,
    /// The user's own.
    PriceForecast,
    Demand,
    HeatCost(String),
    SolarActual(String),
    SolarForecast(String),
}

/// From when a value is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    /// At every gate. A study that relies on this has to say so.
    Ahead,
    /// Once the auction for its delivery day has closed.
    AfterAuction,
}

impl SeriesName {
    pub fn known(&self) -> Known {
        match self {
            Self::DayAheadPrice => Known::AfterAuction,
            Self::SolarActual(_) => Known::Ahead,
            Self::PriceForecast | Self::Demand | Self::HeatCost(_) | Self::SolarForecast(_) => Known::Ahead,
        }
    }

    /// What one of its values is called in a sentence.
    pub fn noun(&self) -> String {
        match self {
            Self::DayAheadPrice => DataMessage::Price,
            Self::PriceForecast => DataMessage::PriceForecast,
            Self::Demand => DataMessage::Demand,
            Self::HeatCost(unit) => DataMessage::HeatCost { unit: unit.clone() },
            Self::SolarActual(unit) => DataMessage::SolarHeat { unit: unit.clone() },
            Self::SolarForecast(unit) => DataMessage::SolarForecast { unit: unit.clone() },
        }
        .to_string()
    }
}
