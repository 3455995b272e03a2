//! How much heat each unit can be offered with in each step, and how much of it HURB offers.

use crate::bidding::book::Book;
use crate::bidding::horizon::Horizon;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Problem, Wiring};
use crate::plant::Side;

/// One unit in one step.
#[derive(Clone, Default)]
pub struct Slot {
    /// MW of heat that the network and the storage can take from it, beside the other units'.
    pub most: f64,
    /// HURB's bids: the MW of heat reached with each, and its price.
    pub plain: Vec<(f64, f64)>,
}

impl Slot {
    pub fn plain_heat(&self) -> f64 {
        self.plain.last().map_or(0.0, |&(heat, _)| heat)
    }

    /// The price at which HURB offers this much heat, if it does.
    pub fn plain_price(&self, heat: f64) -> Option<f64> {
        self.plain.iter().find(|&&(reached, _)| reached >= heat).map(|&(_, price)| price)
    }
}

pub struct Capacity<'a> {
    pub horizon: &'a Horizon<'a>,
    pub problem: &'a Problem,
    /// By unit and step.
    pub slots: Vec<Vec<Slot>>,
}

impl<'a> Capacity<'a> {
    pub fn new(horizon: &'a Horizon<'a>, problem: &'a Problem, plain: &Book) -> Self {
        let units = &horizon.plant.units;
        let mut slots = vec![vec![Slot::default(); horizon.day_steps]; units.len()];
        for bid in &plain.bids {
            let slot = &mut slots[bid.unit][bid.step];
            slot.most += units[bid.unit].heat(bid.power);
            slot.plain.push((slot.most, bid.price));
        }
        // Sales and purchases share no room, since they seldom win together.
        for (step, side) in (0..horizon.day_steps).flat_map(|step| [(step, Side::Sell), (step, Side::Buy)]) {
            let (terms, mut outlets) = (problem.step_terms(step), Outlets::new(horizon, problem, step));
            let mut order: Vec<usize> = (0..units.len()).filter(|&unit| units[unit].side() == Some(side)).collect();
            order.sort_by(|&one, &other| terms[one].cost.total_cmp(&terms[other].cost));
            order.iter().for_each(|&unit| outlets.take(problem.machines[unit].wiring, slots[unit][step].most));
            for unit in order {
                let (machine, slot) = (problem.machines[unit], &mut slots[unit][step]);
                let more = (terms[unit].upper - slot.most).min(outlets.room(machine.wiring));
                if slot.most + more >= machine.min_heat - 1e-9 && more > VOLUME {
                    slot.most += more;
                    outlets.take(machine.wiring, more);
                }
            }
        }
        Self { horizon, problem, slots }
    }
}

/// The MW that can still go to the network, to the storage, and to the two together in one step.
pub struct Outlets([f64; 3]);

impl Outlets {
    pub fn new(horizon: &Horizon, problem: &Problem, step: usize) -> Self {
        let storage = problem.storage;
        let demand = problem.demand[step] + horizon.plant.dump.map_or(0.0, |dump| dump.max_heat);
        Self([
            demand,
            storage.max_flow,
            demand + storage.max_flow.min((storage.max - storage.min) / problem.step_hours),
        ])
    }

    pub fn room(&self, wiring: Wiring) -> f64 {
        self.0[wiring as usize].min(self.0[Wiring::Both as usize])
    }

    fn take(&mut self, wiring: Wiring, heat: f64) {
        self.0[Wiring::Both as usize] -= heat;
        if wiring != Wiring::Both {
            self.0[wiring as usize] -= heat;
        }
    }
}
