//! Every series that a trading day can use, and from when its values are known.

use serde::{Deserialize, Serialize};

use super::messages::DataMessage;
use crate::plant::MAX_MONEY;

/// A unit's series go by the unit's name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SeriesName {
    DayAheadPrice,
    /// The user's own.
    PriceForecast,
    Demand,
    Further(FurtherSeries),
    HeatCost(String),
    Cop(String),
    Tariff(String),
    Available(String),
    SolarActual(String),
    SolarForecast(String),
}

/// The series that a scenario holds by name, beside its prices, demand and forecast.
///
/// Links and the browser's store keep them in this order, so a new one goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FurtherSeries {
    ImbalancePrice,
    /// Outdoors, in °C.
    Temperature,
}

crate::core::named!(FurtherSeries "series" {
    ImbalancePrice => "imbalance_price",
    Temperature => "temperature",
});

impl FurtherSeries {
    /// Whether it is money for a MWh, and so follows the currency and the price level.
    pub fn is_price(self) -> bool {
        match self {
            Self::ImbalancePrice => true,
            Self::Temperature => false,
        }
    }

    /// The least and the most that a value can be.
    pub fn limits(self) -> (f64, f64) {
        match self {
            Self::ImbalancePrice => (-MAX_MONEY, MAX_MONEY),
            Self::Temperature => (-90.0, 60.0),
        }
    }
}

/// From when a value is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Known {
    /// At every gate. A study that relies on this has to say so.
    Ahead,
    /// Once the auction for its delivery day has closed.
    AfterAuction,
    /// Once its step is over.
    AfterDelivery,
}

impl SeriesName {
    pub fn known(&self) -> Known {
        match self {
            Self::DayAheadPrice => Known::AfterAuction,
            Self::Further(FurtherSeries::ImbalancePrice) | Self::SolarActual(_) => Known::AfterDelivery,
            Self::PriceForecast | Self::Demand | Self::HeatCost(_) | Self::SolarForecast(_) => Known::Ahead,
            Self::Cop(_) | Self::Tariff(_) | Self::Available(_) => Known::Ahead,
            // What is loaded stands for the weather forecast.
            Self::Further(FurtherSeries::Temperature) => Known::Ahead,
        }
    }

    /// What one of its values is called in a sentence.
    pub fn noun(&self) -> String {
        match self {
            Self::DayAheadPrice => DataMessage::Price,
            Self::PriceForecast => DataMessage::PriceForecast,
            Self::Further(FurtherSeries::ImbalancePrice) => DataMessage::ImbalancePrice,
            Self::Further(FurtherSeries::Temperature) => DataMessage::Temperature,
            Self::Demand => DataMessage::Demand,
            Self::Cop(unit) => DataMessage::Cop { unit: unit.clone() },
            Self::Tariff(unit) => DataMessage::Tariff { unit: unit.clone() },
            Self::Available(unit) => DataMessage::Available { unit: unit.clone() },
            Self::HeatCost(unit) => DataMessage::HeatCost { unit: unit.clone() },
            Self::SolarActual(unit) => DataMessage::SolarHeat { unit: unit.clone() },
            Self::SolarForecast(unit) => DataMessage::SolarForecast { unit: unit.clone() },
        }
        .to_string()
    }
}
