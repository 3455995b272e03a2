//! One step's heat in merit order, routed to the network and the storage. All amounts are MWh in the step.

use crate::core::Limit;
use crate::dispatch::problem::Wiring;
use crate::dispatch::tolerance::HEAT;

/// Heat that a unit can add at one marginal cost.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub slope: f64,
    pub length: f64,
    pub wiring: Wiring,
    pub unit: u8,
}

/// Heat that is made in any case, and its cost.
#[derive(Clone, Copy, Debug, Default)]
pub struct Base {
    network: f64,
    storage: f64,
    total: f64,
    pub cost: f64,
}

impl Base {
    pub fn add(&mut self, wiring: Wiring, heat: f64, cost: f64) {
        self.total += heat;
        self.cost += cost;
        match wiring {
            Wiring::Network => self.network += heat,
            Wiring::Storage => self.storage += heat,
            Wiring::Both => {}
        }
    }

    pub fn value_at(&self, prices: &HeatPrices) -> f64 {
        let either = self.total - self.network - self.storage;
        self.network * prices.network + self.storage * prices.inflow + either * prices.of(Wiring::Both)
    }
}

/// What a MWh of heat is worth in one step. The three differ where a flow is at its limit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct HeatPrices {
    /// In the storage at the step's end.
    pub stored: f64,
    pub network: f64,
    /// On its way into the storage.
    pub inflow: f64,
}

impl HeatPrices {
    pub fn of(&self, wiring: Wiring) -> f64 {
        match wiring {
            Wiring::Network => self.network,
            Wiring::Storage => self.inflow,
            Wiring::Both => self.network.at_least(self.inflow),
        }
    }
}

/// The marginal costs at which a step's flows reach their limits.
#[derive(Clone, Copy, Debug)]
pub struct FlowLimits {
    /// Of the dearest heat that the network needs beside the storage's full outflow.
    needed: f64,
    /// Of the cheapest heat that finds no room.
    network: f64,
    inflow: f64,
}

impl FlowLimits {
    pub fn prices(&self, stored: f64) -> HeatPrices {
        let network = stored.at_most(self.network).at_least(self.needed);
        HeatPrices { stored, network, inflow: stored.at_most(self.inflow) }
    }
}

/// The least that a step can add to the storage, and what that costs.
#[derive(Clone, Copy, Debug)]
pub struct Routed {
    pub change: f64,
    pub cost: f64,
    pub limits: FlowLimits,
}

/// Takes `bands`, cheapest first, as far as (1c)-(1m) leave room. `take` hears of each how much the network needs,
/// and how much more may be made. `None` if the base is too much, or everything too little.
#[inline]
pub fn route<'a>(
    base: &Base,
    bands: impl Iterator<Item = &'a Band>,
    demand: f64,
    flow: f64,
    mut take: impl FnMut(&Band, f64, f64),
) -> Option<Routed> {
    let (mut network, mut storage, mut total) =
        (demand - base.network, flow - base.storage, demand + flow - base.total);
    if network.at_most(storage).at_most(total) < -HEAT {
        return None;
    }
    let mut lacking = demand - flow - (base.total - base.storage);
    let limits = FlowLimits { needed: f64::NEG_INFINITY, network: f64::INFINITY, inflow: f64::INFINITY };
    let mut routed = Routed { change: base.total - demand, cost: base.cost, limits };
    for band in bands {
        let mut length = band.length.at_most(total);
        let own = match band.wiring {
            Wiring::Network => Some((&mut network, &mut routed.limits.network)),
            Wiring::Storage => Some((&mut storage, &mut routed.limits.inflow)),
            Wiring::Both => None,
        };
        if let Some((room, limit)) = own {
            if *room < length {
                (length, *limit) = (*room, (*limit).at_most(band.slope));
            }
            *room -= length;
        }
        let is_full = length >= total;
        if length > 0.0 {
            total -= length;
            let mut needed = 0.0;
            if lacking > 0.0 && band.wiring != Wiring::Storage {
                needed = length.at_most(lacking);
                lacking -= needed;
                routed.change += needed;
                routed.cost += needed * band.slope;
                routed.limits.needed = band.slope;
            }
            take(band, needed, length - needed);
        }
        if is_full {
            routed.limits.network = routed.limits.network.at_most(band.slope);
            routed.limits.inflow = routed.limits.inflow.at_most(band.slope);
            break;
        }
    }
    (lacking <= HEAT).then_some(routed)
}

/// Keeps `bands` in merit order. Equal costs keep the order in which they came.
#[inline]
pub fn insert(bands: &mut Vec<Band>, first: usize, band: Band) {
    let mut place = bands.len();
    bands.push(band);
    while place > first && bands[place - 1].slope > band.slope {
        bands[place] = bands[place - 1];
        place -= 1;
    }
    bands[place] = band;
}
