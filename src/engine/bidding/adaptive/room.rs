//! How much won heat finds no room in the storage, even with every boiler off.

use crate::plant::Storage;

/// A level at the border of two steps, and the MWh that overflow on one side of it whatever that level is.
#[derive(Clone, Copy, Default)]
pub struct Fill {
    level: f32,
    overflow: f32,
}

#[derive(Clone, Copy)]
pub struct Room {
    lowest: f32,
    highest: f32,
    retention: f32,
    /// Before the day's first step, and after its last.
    pub start: Fill,
    pub end: Fill,
}

impl Room {
    pub fn new(storage: &Storage, retention: f64) -> Self {
        let [start, end] = [storage.initial, storage.max].map(|level| Fill { level: level as f32, overflow: 0.0 });
        Self { lowest: storage.min as f32, highest: storage.max as f32, retention: retention as f32, start, end }
    }

    /// From the lowest level possible before a step to that after it. `surplus` is won heat less demand.
    pub fn forward(&self, before: Fill, surplus: f32) -> Fill {
        let level = (before.level * self.retention + surplus).max(self.lowest);
        Fill { level: level.min(self.highest), overflow: before.overflow + (level - self.highest).max(0.0) }
    }

    /// From the highest level that leaves room after a step to that before it.
    pub fn backward(&self, after: Fill, surplus: f32) -> Fill {
        let level = ((after.level - surplus) / self.retention).min(self.highest);
        Fill { level: level.max(self.lowest), overflow: after.overflow + (self.lowest - level).max(0.0) }
    }
}

/// The whole day's overflow, from the two sides of one border.
pub fn overflow(before: Fill, after: Fill) -> f32 {
    before.overflow + after.overflow + (before.level - after.level).max(0.0)
}
