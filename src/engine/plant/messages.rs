//! The kinds of unit by name, and what makes a plant invalid.

use crate::core::messages;

messages! {
    pub enum PlantMessage in "plant" {
        KindBoiler,
        KindChp,
        KindElectric,
        KindSolar,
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
        LossOutOfRange,
        AboveHighestLevel { most: f64 },
        LevelOutOfRange { least: f64, most: f64 },
    }
}
