//! Divides a unit's day into families of blocks.
//!
//! A family has a core that is long enough to stand alone, and on either side a chain of short blocks,
//! each linked to the one before. So a run can grow hour by hour around a peak of the price.

use std::ops::Range;

use crate::core::Limit;

/// A core is at least this long. Shorter ones gain little, and are many.
const CORE_HOURS: usize = 2;
/// The most blocks in a chain; a longer one has longer blocks.
const LINKS: usize = 5;

/// A block's steps, and its parent's place in the family.
pub type Member = (Range<usize>, Option<usize>);

/// What a unit's blocks must keep to, in steps.
pub struct Lengths {
    pub hour: usize,
    pub up: usize,
    pub down: usize,
    pub day: usize,
    /// Whether the unit runs at midnight, and if so the step up to which it is sure to.
    pub runs_until: Option<usize>,
}

impl Lengths {
    /// The families that cover a run of steps and earn most, given each step's margin in some scenarios.
    pub fn divide(&self, run: Range<usize>, margins: &[Vec<f64>]) -> Vec<Vec<Member>> {
        let running_sums = |margins: &Vec<f64>| {
            margins.iter().fold(vec![0.0], |mut sums, margin| {
                sums.push(sums[sums.len() - 1] + margin);
                sums
            })
        };
        let sums: Vec<Vec<f64>> = margins.iter().map(running_sums).collect();
        let mean: Vec<f64> = (0..=self.day).map(|border| sums.iter().map(|sums| sums[border]).sum()).collect();
        let borders: Vec<usize> = run.clone().step_by(self.hour).chain([run.end]).collect();
        // For each border, the best division of the run up to it.
        let mut best: Vec<Option<(f64, Vec<Vec<Member>>)>> = vec![Some((0.0, Vec::new()))];
        for (place, &end) in borders.iter().enumerate().skip(1) {
            // A family that loses leaves a pause, which is too short only between two others.
            let allows_pause = |steps: &Range<usize>| steps.len() >= self.down || *steps == run || end == self.day;
            let ways = (0..place).filter_map(|from| Some((borders[from]..end, best[from].as_ref()?)));
            let ways = ways.filter(|(steps, _)| allows_pause(steps));
            let ways = ways.flat_map(|(steps, before)| self.shapes(steps, &mean).map(move |family| (before, family)));
            let way = ways
                .map(|((gain, before), family)| (gain + earnings(&family, &sums), before, family))
                .max_by(|one, other| one.0.total_cmp(&other.0));
            best.push(way.map(|(gain, before, family)| (gain, before.iter().cloned().chain([family]).collect())));
        }
        best.pop().flatten().map_or_else(Vec::new, |(_, families)| families)
    }

    /// The families that can cover these steps: around their best hours, or going on from yesterday's run.
    fn shapes(&self, steps: Range<usize>, sums: &[f64]) -> impl Iterator<Item = Vec<Member>> + use<> {
        let least = self.up.min(self.day);
        let length = least.max(CORE_HOURS * self.hour).min(steps.len());
        let margin = |start: &usize| sums[start + length] - sums[*start];
        let starts = (steps.start..=steps.end - length).step_by(self.hour).filter(|_| length >= least);
        let peak = starts.max_by(|one, other| margin(one).total_cmp(&margin(other))).map(|start| start..start + length);
        let goes_on = self.runs_until == Some(steps.start);
        let first_hour = goes_on.then(|| steps.start..steps.end.min(steps.start + self.hour));
        [peak, first_hour].map(|core| core.map(|core| self.around(core, &steps))).into_iter().flatten()
    }

    fn around(&self, mut core: Range<usize>, steps: &Range<usize>) -> Vec<Member> {
        // The outermost block is as long as the shortest pause, since it may lose between two that win.
        let outermost = |is_free: bool| if is_free { 1 } else { self.down.max(1) };
        let first = outermost(steps.start == 0 && self.runs_until.is_none());
        let last = outermost(steps.end == self.day);
        if core.start - steps.start < first {
            core.start = steps.start;
        }
        if steps.end - core.end < last {
            core.end = steps.end;
        }
        let chain = |length: usize, outermost: usize| {
            let each = self.hour * (length.saturating_sub(outermost) / self.hour / LINKS + 1);
            let count = if length == 0 { 0 } else { (length - outermost) / each + 1 };
            (0..count).map(move |link| link * each..if link + 1 == count { length } else { (link + 1) * each })
        };
        let earlier = chain(core.start - steps.start, first).map(|away| core.start - away.end..core.start - away.start);
        let later = chain(steps.end - core.end, last).map(|away| core.end + away.start..core.end + away.end);
        let mut family = vec![(core.clone(), None)];
        for (link, steps) in earlier.enumerate().chain(later.enumerate()) {
            family.push((steps, Some(if link == 0 { 0 } else { family.len() - 1 })));
        }
        family
    }
}

/// What a family earns over all scenarios, if just the right blocks win in each.
fn earnings(family: &[Member], sums: &[Vec<f64>]) -> f64 {
    let mut gains = vec![0.0; family.len()];
    let in_scenario = |sums: &Vec<f64>| {
        gains.fill(0.0);
        for (place, (steps, parent)) in family.iter().enumerate().rev() {
            gains[place] = (gains[place] + sums[steps.end] - sums[steps.start]).at_least(0.0);
            if let Some(parent) = *parent {
                gains[parent] += gains[place];
            }
        }
        gains[0]
    };
    sums.iter().map(in_scenario).sum()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing;

    #[test]
    fn a_run_grows_hour_by_hour_from_its_peak() {
        let lengths = Lengths { hour: 1, up: 3, down: 2, day: 24, runs_until: None };
        let below = |limit: f64| (0..24).map(|hour| 9.0 - f64::from(hour - 8).abs() - limit).collect();
        let families = lengths.divide(3..14, &[4.5, 5.5, 6.5, 7.5].map(below));
        let chains = [(6..7, 0), (5..6, 1), (3..5, 2), (10..11, 0), (11..12, 4), (12..14, 5)];
        assert_eq!(families, [[&[(7..10, None)], &chains.map(|(steps, parent)| (steps, Some(parent)))[..]].concat()]);
    }

    proptest! {
        #![proptest_config(testing::config(100))]

        #[test]
        fn families_cover_any_run_that_the_unit_can_make(
            hour in prop::sample::select(vec![1usize, 4]),
            (up, down, first, on) in (0..30usize, 0..30usize, 0..20usize, any::<bool>()),
            margins in testing::prices(96),
        ) {
            let (day, runs_until) = (24 * hour, on.then_some(first));
            let families = Lengths { hour, up, down, day, runs_until }.divide(first..day, &[margins]);
            let mut steps: Vec<usize> = families.iter().flatten().flat_map(|(steps, _)| steps.clone()).collect();
            steps.sort_unstable();
            let can_run = on || day - first >= up.min(day);
            prop_assert_eq!(steps, (first..day).filter(|_| can_run).collect::<Vec<_>>());
            prop_assert!(families.iter().all(|family| family.len() <= 2 * LINKS + 1));
        }
    }
}
