//! From slots and values to pixels and back. It needs no browser, so it is tested natively.

use std::ops::Range;

/// The plot's place on the canvas, in CSS pixels, and what it spans.
#[derive(Clone, Debug, PartialEq)]
pub struct Projection {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub slots: Range<usize>,
    pub values: (f64, f64),
}

impl Projection {
    /// `place` counts slots, so a slot's middle is at its index plus a half.
    pub fn x(&self, place: f64) -> f64 {
        self.left + (place - self.slots.start as f64) / self.slots.len().max(1) as f64 * (self.right - self.left)
    }

    pub fn y(&self, value: f64) -> f64 {
        self.bottom - (value - self.values.0) / (self.values.1 - self.values.0) * (self.bottom - self.top)
    }

    /// The nearest visible slot.
    pub fn slot_at(&self, x: f64) -> usize {
        let offset = (x - self.left) / (self.right - self.left) * self.slots.len() as f64;
        self.slots.start + (offset as usize).min(self.slots.len().saturating_sub(1))
    }
}

/// About `count` round values that reach from `low` to `high` or beyond; always two or more.
pub fn round_ticks(low: f64, high: f64, count: usize) -> Vec<f64> {
    let (low, high) = match high - low {
        span if !span.is_finite() => (0.0, 1.0),
        span if span <= 1e-9 * high.abs().max(1.0) => (low, low + (0.01 * low.abs()).max(1.0)),
        _ => (low, high),
    };
    let rough = (high - low) / count.max(1) as f64;
    let power = 10f64.powf(rough.log10().floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough).unwrap_or(10.0);
    let (first, last) = ((low / step + 1e-6).floor() as i64, (high / step - 1e-6).ceil() as i64);
    (first..=last.max(first + 1)).map(|index| index as f64 * step).collect()
}

/// `slots` widened or narrowed around `centre`, within all there are; `None` for all of them.
pub fn zoomed(slots: &Range<usize>, centre: usize, factor: f64, all: usize) -> Option<Range<usize>> {
    let length = ((slots.len() as f64 * factor) as usize).max(4);
    let start = centre.saturating_sub(length / 2).min(all.saturating_sub(length));
    (length < all).then_some(start..start + length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pixels_and_slots_agree() {
        let projection =
            Projection { left: 50.0, right: 250.0, top: 10.0, bottom: 110.0, slots: 10..20, values: (-5.0, 15.0) };
        assert_eq!((projection.x(15.0), projection.y(0.0)), (150.0, 85.0));
        assert_eq!([0.0, 149.0, 151.0, 999.0].map(|x| projection.slot_at(x)), [10, 14, 15, 19]);
    }

    #[test]
    fn ticks_are_round_and_cover_the_range() {
        assert_eq!(round_ticks(-3.0, 47.0, 4), [-20.0, 0.0, 20.0, 40.0, 60.0]);
        assert_eq!(round_ticks(0.0, 0.0, 1), [0.0, 1.0]);
        assert_eq!(round_ticks(f64::INFINITY, f64::NEG_INFINITY, 1), [0.0, 1.0]);
    }

    #[test]
    fn zoom_stays_within_the_data() {
        assert_eq!(zoomed(&(0..24), 23, 0.5, 24), Some(12..24));
        assert_eq!(zoomed(&(12..24), 18, 2.0, 24), None);
    }
}
