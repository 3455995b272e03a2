//! The built-in plant and data.

use std::sync::{Arc, LazyLock};

use jiff::civil::date;

use crate::core::{Series, timestamp};
use crate::plant::{Plant, Storage, Unit};
use crate::scenario::{Scenario, Settings};

/// Two runs of 8,760 little-endian 16-bit integers; data/README.md has the source.
const YEAR_2019: &[u8] = include_bytes!("../../../data/germany-2019.bin");
/// Midnight on 1 January 2019 at UTC+1, which both series keep all year.
const START_2019: i64 = 1_546_297_200;
/// 7.47 DKK to the euro.
const ORE_PER_EURO: f64 = 747.0;
/// The paper's yearly heat demand, in MWh.
const YEARLY_HEAT: f64 = 37_500.0;

fn column(index: usize) -> impl Iterator<Item = f64> {
    let half = YEAR_2019.len() / 2;
    YEAR_2019[index * half..][..half].as_chunks::<2>().0.iter().map(|&bytes| f64::from(i16::from_le_bytes(bytes)))
}

/// Links and stored work name these by their place, so the list only ever grows.
pub(crate) fn built_in_values() -> &'static [Arc<[f64]>] {
    static VALUES: LazyLock<[Arc<[f64]>; 2]> = LazyLock::new(|| {
        let scale = YEARLY_HEAT / column(1).sum::<f64>();
        [
            column(0).map(|cents| (cents * ORE_PER_EURO / 100.0).round() / 100.0 + 0.0).collect(),
            column(1).map(|load| (load * scale * 1e4).round() / 1e4).collect(),
        ]
    });
    &*VALUES
}

fn built_in(place: usize, label: &str) -> Series {
    Series::new(timestamp(START_2019), 60, built_in_values()[place].clone()).labelled(label)
}

/// German day-ahead prices for 2019, in DKK/MWh.
pub fn prices() -> Series {
    built_in(0, "Built in: German day-ahead prices, 2019")
}

/// Flensburg's heat load for 2019, scaled to the paper's yearly demand, in MW.
pub fn demand() -> Series {
    built_in(1, "Built in: Flensburg's heat load, 2019, scaled")
}

pub fn is_built_in(series: &Series) -> bool {
    built_in_values().contains(&series.values)
}

/// The examples that the page and the command line offer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Example {
    Paper,
    Modern,
}

crate::core::named!(Example "example" {
    Paper => "paper",
    Modern => "modern",
});

impl Scenario {
    /// The paper's plant on the built-in year, 2019.
    pub fn example() -> Self {
        paper()
    }
}

impl Example {
    pub fn scenario(self) -> Scenario {
        match self {
            Self::Paper => paper(),
            Self::Modern => modern(),
        }
    }
}

/// The paper's plant (table 3) at full load, on the built-in year.
pub fn paper() -> Scenario {
    let engine = |name| Unit { to_network: false, ..Unit::engine(name, 610.84, 2.5, 1.18) };
    let units = vec![
        engine("CHP 1"),
        engine("CHP 2"),
        Unit { to_storage: false, ..Unit::boiler("Gas boiler", 404.02, 19.0) },
        Unit { to_network: false, ..Unit::boiler("Wood chip boiler", 211.45, 0.95) },
    ];
    let storage = Storage { min: 0.0, max: 46.93, initial: 10.0, max_flow: 46.93, ..Storage::default() };
    Scenario {
        name: "The paper's plant".into(),
        currency: "DKK".into(),
        time_zone: "Europe/Copenhagen".into(),
        plant: Plant { units, storage: Some(storage), ..Plant::default() },
        settings: Settings { day: Some(date(2019, 3, 26)), ..Settings::default() },
        prices: Some(prices()),
        demand: Some(demand()),
        forecast: None,
        series: Default::default(),
    }
}

/// Gas engines, a heat pump, an electric boiler and a large storage. The figures are made up.
pub fn modern() -> Scenario {
    let engine = |name| Unit {
        start_cost: 600.0,
        min_up_hours: 2.0,
        min_down_hours: 1.0,
        ..Unit::engine(name, 640.0, 2.5, 1.2)
    };
    let units = vec![
        engine("Gas engine 1"),
        engine("Gas engine 2"),
        Unit { to_storage: false, ..Unit::boiler("Gas boiler", 420.0, 19.0) },
        Unit::electric("Heat pump", 90.0, 3.0, 3.2),
        Unit::electric("Electric boiler", 150.0, 6.0, 0.99),
    ];
    let storage = Storage { min: 0.0, max: 150.0, initial: 40.0, max_flow: 20.0, loss_per_hour: 0.0003, tank: None };
    Scenario {
        name: "A present-day plant (illustrative figures)".into(),
        plant: Plant { units, storage: Some(storage), ..Plant::default() },
        ..paper()
    }
}
