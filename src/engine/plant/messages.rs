//! The kinds of unit by name, what makes a plant invalid, and what is noted of a valid one.

use crate::core::{Fixed, Quoted, messages};

messages! {
    pub enum PlantMessage in "plant" {
        KindBoiler,
        KindChp,
        KindElectric,
        KindSolar, KindWasteHeat,
        NoUnits,
        TooManyUnits { most: usize },
        NoName,
        NameTaken,
        NameTooLong { most: usize },
        OutageReversed,
        OutageOutOfRange { first: f64, last: f64 },
        Unconnected,
        NoStorageToFeed,
        NoSolarHeat,
        AboveMaxPower { most: f64 },
        BelowMinHeat { least: f64 },
        AboveMaxHeat { most: f64 },
NotForThisKind,
NoRatio,
MustBeSeries, MustBeNumberOrSeries, MustBeNumberSeriesOrLine, MustBeNumberSeriesOrRates,
AboveHighestValue { most: f64 },
NeverRuns { least: f64 },
TooManyPeriods { most: usize }, HoursOutOfRange, WeekdaysOutOfRange, MonthsOutOfRange,
TooManyFuels { most: usize }, NoFuelName, FuelNameTaken, UnknownFuel { name: Quoted }, NoEfficiency, EfficiencyWithoutFuel, EfficiencyOutOfRange,
NoHeatingValue { measure: String }, HeatingValueUnused { measure: String },
HeatingValueImplausible { least: f64, most: f64, energy: String, measure: String },
NoCommonPrices, CostOutOfRange,
NotAShare, TankTooLarge { most: f64 },
ChpFiguresDisagree { unit: String, max_heat: f64, max_power: f64, derived: Fixed, ratio: f64, heat: Fixed, power: Fixed },
Co2PriceUnused,
LossOutOfRange,
        AboveHighestLevel { most: f64 },
        LevelOutOfRange { least: f64, most: f64 },
    }
}
