//! What is said of series that are missing or do not fit.

use jiff::civil::Date;

crate::core::messages! {
    pub enum DataMessage in "data" {
        Price,
        PriceForecast,
        ImbalancePrice,
        Demand,
        Temperature,
        Cop { unit: String },
        Tariff { unit: String },
        Available { unit: String },
        HeatCost { unit: String },
        SolarHeat { unit: String },
        SolarForecast { unit: String },
        NotLoaded { what: String },
        Gap { what: String, time: String },
        OutOfRange { what: String, time: String, first: Date, last: Date },
        OffMidnight { zone: String },
        TooManySteps { most: usize },
        DaysSwapped,
        NoCommonTime { in_period: bool },
        NoCommonDay,
    }
}
