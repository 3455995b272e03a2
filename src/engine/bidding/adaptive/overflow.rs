//! How much won heat finds no room in the storage, even with every boiler off.

use crate::core::Limit;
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
    #[inline]
    pub fn forward(&self, before: Fill, surplus: f32) -> Fill {
        let level = (before.level * self.retention + surplus).at_least(self.lowest);
        Fill { level: level.at_most(self.highest), overflow: before.overflow + (level - self.highest).at_least(0.0) }
    }

    /// From the highest level that leaves room after a step to that before it.
    #[inline]
    pub fn backward(&self, after: Fill, surplus: f32) -> Fill {
        let level = ((after.level - surplus) / self.retention).at_most(self.highest);
        Fill { level: level.at_least(self.lowest), overflow: after.overflow + (self.lowest - level).at_least(0.0) }
    }
}

/// The whole day's overflow, from the two sides of one border.
pub fn overflow(before: Fill, after: Fill) -> f32 {
    before.overflow + after.overflow + (before.level - after.level).at_least(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_border_gives_the_same_overflow() {
        let room = Room::new(&Storage { min: 1.0, max: 10.0, initial: 8.0, ..Storage::default() }, 1.0);
        // 2 MWh spill in the first step, and 3 in the last two, after the storage has run empty.
        let surplus = [4.0, -20.0, 6.0, 6.0];
        for border in 0..=surplus.len() {
            let before = surplus[..border].iter().fold(room.start, |fill, &step| room.forward(fill, step));
            let after = surplus[border..].iter().rfold(room.end, |fill, &step| room.backward(fill, step));
            assert_eq!(overflow(before, after), 5.0);
        }
    }
}
