//! A figure of a data sheet, in the forms that it can take.

use serde::{Deserialize, Serialize};

use super::tariff::TimeOfUse;
use crate::core::Series;

/// Which forms a field takes is a matter of validation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Figure {
    Fixed(f64),
    Varying(Series),
    Line(TemperatureLine),
    Timed(TimeOfUse),
}

/// A straight line in the outdoor temperature, held within two bounds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemperatureLine {
    pub at_zero: f64,
    pub per_degree: f64,
    pub min: f64,
    pub max: f64,
}

impl TemperatureLine {
    pub fn at(&self, celsius: f64) -> f64 {
        (self.at_zero + self.per_degree * celsius).max(self.min).min(self.max)
    }
}

impl Figure {
    /// One number to show: a mean over time, or a line's value at this temperature.
    pub fn typical(&self, celsius: f64) -> f64 {
        match self {
            Self::Fixed(value) => *value,
            Self::Varying(series) => series.mean(),
            Self::Line(line) => line.at(celsius),
            Self::Timed(rates) => rates.mean(),
        }
    }

    /// `change` is a scaling, with or without rounding.
    pub fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::Fixed(value) => Self::Fixed(change(*value)),
            Self::Varying(series) => Self::Varying(series.map(change)),
            Self::Line(line) => {
                let [at_zero, per_degree, min, max] = [line.at_zero, line.per_degree, line.min, line.max].map(change);
                Self::Line(TemperatureLine { at_zero, per_degree, min, max })
            }
            Self::Timed(rates) => Self::Timed(rates.map(change)),
        }
    }

    pub fn series(&self) -> Option<&Series> {
        if let Self::Varying(series) = self { Some(series) } else { None }
    }

    pub fn series_mut(&mut self) -> Option<&mut Series> {
        if let Self::Varying(series) = self { Some(series) } else { None }
    }
}
