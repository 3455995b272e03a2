//! One period's offers as the price-volume curve that Nord Pool's auction takes.
//!
//! Prices are counted in ticks and volumes in lots, so that no rounding error can break a rule.

use std::collections::BTreeMap;

pub const TICKS_PER_UNIT: f64 = 100.0;
pub const LOTS_PER_MW: f64 = 10.0;
pub const MAX_POINTS: usize = 200;

/// A sale at this price or above, or a purchase at this price or below.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub tick: i64,
    /// MW; negative for a sale, as the exchange has it.
    pub volume: f64,
}

/// Points of (tick, lots) at rising prices, from `floor` to `cap`; the volume never rises.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve(pub Vec<(i64, i64)>);

/// Toward zero, so that the plant never trades more than it offered.
pub fn lots(volume: f64) -> i64 {
    (volume * LOTS_PER_MW + 1e-6 * volume.signum()).trunc() as i64
}

impl Curve {
    pub fn new(steps: &[Step], floor: i64, cap: i64) -> Self {
        // What is bought at the lowest price, and by how much the volume falls on reaching a tick.
        let mut volume: f64 = steps.iter().filter(|step| step.volume > 0.0).map(|step| step.volume).sum();
        let mut falls: BTreeMap<i64, f64> = BTreeMap::from([(floor, 0.0)]);
        for step in steps {
            *falls.entry((step.tick + i64::from(step.volume > 0.0)).max(floor)).or_default() += step.volume.abs();
        }
        let mut levels: Vec<(i64, i64)> = Vec::new();
        for (&tick, fall) in falls.range(..=cap) {
            volume -= fall;
            if levels.last().is_none_or(|&(_, last)| last != lots(volume)) {
                levels.push((tick, lots(volume)));
            }
        }
        while 2 * levels.len() > MAX_POINTS {
            drop_smallest_level(&mut levels);
        }
        // The exchange draws a line between points, so each level is held to one tick below the next.
        let ends = levels.iter().skip(1).map(|&(tick, _)| tick - 1).chain([cap]);
        let mut points: Vec<(i64, i64)> =
            levels.iter().zip(ends).flat_map(|(&(tick, lots), end)| [(tick, lots), (end, lots)]).collect();
        points.dedup();
        Self(points)
    }

    /// The lots traded at a price, as the exchange works them out.
    pub fn clear(&self, tick: i64) -> f64 {
        let after = self.0.partition_point(|&(own, _)| own < tick).min(self.0.len() - 1);
        let ((low, from), (high, to)) = (self.0[after.saturating_sub(1)], self.0[after]);
        if tick >= high || low == high {
            to as f64
        } else {
            from as f64 + (to - from) as f64 * (tick - low) as f64 / (high - low) as f64
        }
    }
}

/// Joins the two closest levels at the one nearer to zero: less is traded, never more.
fn drop_smallest_level(levels: &mut Vec<(i64, i64)>) {
    let same_side = |&index: &usize| levels[index - 1].1 * levels[index].1 >= 0;
    let Some(index) = (1..levels.len()).filter(same_side).min_by_key(|&index| levels[index - 1].1 - levels[index].1)
    else {
        return levels.truncate(1);
    };
    let (_, removed) = levels.remove(index);
    if removed.abs() < levels[index - 1].1.abs() {
        levels[index - 1].1 = removed;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const LIMITS: (i64, i64) = (-60, 400);

    fn steps(count: std::ops::Range<usize>, in_lots: bool) -> impl Strategy<Value = Vec<Step>> {
        let step = (LIMITS.0..=LIMITS.1, -5.0..2.0f64).prop_map(move |(tick, volume)| Step {
            tick,
            volume: if in_lots { (volume * 10.0).round() / 10.0 } else { volume },
        });
        prop::collection::vec(step, count)
    }

    fn cleared(steps: &[Step], tick: i64) -> f64 {
        steps
            .iter()
            .filter(|step| if step.volume < 0.0 { tick >= step.tick } else { tick <= step.tick })
            .map(|step| step.volume)
            .sum()
    }

    fn assert_follows_the_rules(Curve(points): &Curve) {
        assert!((2..=MAX_POINTS).contains(&points.len()));
        assert_eq!((points[0].0, points[points.len() - 1].0), LIMITS);
        assert!(points.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 >= pair[1].1));
    }

    proptest! {
        #![proptest_config(crate::testing::config(200))]

        #[test]
        fn a_curve_clears_like_its_offers(steps in steps(0..40, true)) {
            let curve = Curve::new(&steps, LIMITS.0, LIMITS.1);
            assert_follows_the_rules(&curve);
            for tick in LIMITS.0..=LIMITS.1 {
                prop_assert!((curve.clear(tick) / LOTS_PER_MW - cleared(&steps, tick)).abs() < 1e-9);
            }
        }

        #[test]
        fn rounding_and_thinning_only_ever_trade_less(steps in steps(0..300, false)) {
            let curve = Curve::new(&steps, LIMITS.0, LIMITS.1);
            assert_follows_the_rules(&curve);
            for tick in LIMITS.0..=LIMITS.1 {
                let (ordered, offered) = (curve.clear(tick) / LOTS_PER_MW, cleared(&steps, tick));
                prop_assert!(ordered * offered >= 0.0 && ordered.abs() <= offered.abs() + 1e-6);
                prop_assert!(steps.len() >= 100 || offered.abs() - ordered.abs() < 0.1);
            }
        }
    }
}
