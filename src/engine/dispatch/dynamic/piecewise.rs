//! Piecewise-linear functions of the storage level, with jumps, holes and lone points.
//!
//! A function is a list of closed segments in ascending order that overlap only at their ends,
//! where the lower one counts. A segment of no length is a lone point.

use crate::core::Limit;
use crate::dispatch::merit::Slice;
use crate::dispatch::tolerance::Tolerance;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub from: f64,
    pub to: f64,
    /// The value at `from`.
    pub value: f64,
    pub slope: f64,
}

impl Segment {
    pub fn at(&self, level: f64) -> f64 {
        self.value + self.slope * (level - self.from)
    }

    pub fn between(&self, from: f64, to: f64) -> Self {
        Self { from, to, value: self.at(from), slope: self.slope }
    }

    pub fn is_point(&self, tolerance: &Tolerance) -> bool {
        self.to - self.from <= tolerance.level
    }

    /// Whether `next` starts where this one ends, at the same value.
    pub fn meets(&self, next: &Self, tolerance: &Tolerance) -> bool {
        next.from - self.to <= tolerance.level && (self.at(next.from) - next.value).abs() <= tolerance.cost
    }
}

/// Appends a segment, joined to the last if they are collinear. Slivers left by rounding are dropped.
fn extend(function: &mut Vec<Segment>, segment: Segment, tolerance: &Tolerance) {
    if segment.is_point(tolerance) {
        return;
    }
    match function.last_mut() {
        Some(last) if (last.slope - segment.slope).abs() <= tolerance.slope && last.meets(&segment, tolerance) => {
            last.to = segment.to;
        }
        _ => function.push(segment),
    }
}

/// The best of a convex stretch of the cost-to-go and a convex step cost, as a function of the
/// level before the step: their slopes merged in order. `top` is the step cost's last point.
pub fn convolve(run: &[Segment], top: (f64, f64), slices: &[Slice], piece: &mut Vec<Segment>) {
    piece.clear();
    let (mut level, mut value) = (run[0].from - top.0, run[0].value + top.1);
    let mut add = |length: f64, slope: f64| {
        piece.push(Segment { from: level, to: level + length, value, slope });
        level += length;
        value += length * slope;
    };
    // A higher level before the step means less heat in it: the slices come off, dearest first.
    let mut slices = slices.iter().rev().peekable();
    for segment in run {
        while let Some(slice) = slices.next_if(|slice| -slice.slope < segment.slope) {
            add(slice.length, -slice.slope);
        }
        add(segment.to - segment.from, segment.slope);
    }
    for slice in slices {
        add(slice.length, -slice.slope);
    }
}

/// Takes the lower of `function` and `piece`, where both come from one step cost and `piece` from
/// the higher levels. The step cost is convex, so once `piece` is lower it stays lower.
pub fn overtake(function: &mut Vec<Segment>, piece: &[Segment], tolerance: &Tolerance) {
    let mut index = piece.len() - 1;
    let mut cut = piece[0].from;
    while let Some(old) = function.last_mut() {
        if old.to <= piece[0].from + tolerance.level {
            break;
        }
        while index > 0 && piece[index].from >= old.to {
            index -= 1;
        }
        let new = &piece[index];
        let lead_at_end = old.at(old.to) - new.at(old.to);
        if lead_at_end <= tolerance.cost {
            cut = old.to;
            break;
        }
        let from = old.from.at_least(new.from);
        let lead_at_start = old.at(from) - new.at(from);
        let crossed = lead_at_start < -tolerance.cost;
        old.to = if crossed { from + (old.to - from) * lead_at_start / (lead_at_start - lead_at_end) } else { from };
        let end = old.to;
        if old.is_point(tolerance) {
            function.pop();
        }
        if crossed {
            cut = end;
            break;
        }
    }
    for segment in piece {
        if segment.to > cut {
            extend(function, segment.between(segment.from.at_least(cut), segment.to), tolerance);
        }
    }
}

/// The lower envelope of two functions.
pub fn envelope(first: &[Segment], second: &[Segment], lowest: &mut Vec<Segment>, tolerance: &Tolerance) {
    lowest.clear();
    let (mut a, mut b) = (first, second);
    let mut level = f64::NEG_INFINITY;
    while let (Some(one), Some(other)) = (a.first(), b.first()) {
        let (one_from, other_from) = (one.from.at_least(level), other.from.at_least(level));
        if one_from < other_from {
            level = one.to.at_most(other_from);
            extend(lowest, one.between(one_from, level), tolerance);
        } else if other_from < one_from {
            level = other.to.at_most(one_from);
            extend(lowest, other.between(other_from, level), tolerance);
        } else {
            level = one.to.at_most(other.to);
            extend_with_lower(lowest, one.between(one_from, level), other.between(one_from, level), tolerance);
        }
        if one.to <= level {
            a = &a[1..];
        }
        if other.to <= level {
            b = &b[1..];
        }
    }
    for rest in a.iter().chain(b) {
        extend(lowest, rest.between(rest.from.at_least(level), rest.to), tolerance);
    }
    add_points(lowest, first, tolerance);
    add_points(lowest, second, tolerance);
}

/// Adds the lone points of `source`. The function is copied as they go in, so each lands near its end.
fn add_points(function: &mut Vec<Segment>, source: &[Segment], tolerance: &Tolerance) {
    let mut points = source.iter().filter(|segment| segment.is_point(tolerance)).peekable();
    let Some(first) = points.peek() else { return };
    let untouched = function.partition_point(|segment| segment.from < first.from);
    let mut rest = function.split_off(untouched).into_iter().peekable();
    for point in points {
        function.extend(std::iter::from_fn(|| rest.next_if(|segment| segment.from <= point.from + tolerance.level)));
        insert_point(function, *point, tolerance);
    }
    function.extend(rest);
}

fn extend_with_lower(function: &mut Vec<Segment>, one: Segment, other: Segment, tolerance: &Tolerance) {
    let (at_start, at_end) = (one.value - other.value, one.at(one.to) - other.at(one.to));
    if at_start <= tolerance.cost && at_end <= tolerance.cost {
        extend(function, one, tolerance);
    } else if at_start >= -tolerance.cost && at_end >= -tolerance.cost {
        extend(function, other, tolerance);
    } else {
        let crossing = one.from + (one.to - one.from) * at_start / (at_start - at_end);
        let (left, right) = if at_start < 0.0 { (one, other) } else { (other, one) };
        extend(function, left.between(left.from, crossing), tolerance);
        extend(function, right.between(crossing, right.to), tolerance);
    }
}

/// Adds a lone point, unless the function is already as low there.
fn insert_point(function: &mut Vec<Segment>, point: Segment, tolerance: &Tolerance) {
    let level = point.from;
    let first = function.partition_point(|segment| segment.to < level - tolerance.level);
    let mut place = first;
    for (index, near) in function.iter_mut().enumerate().skip(first) {
        if near.from > level + tolerance.level {
            break;
        }
        if near.at(level) <= point.value + tolerance.cost {
            return;
        }
        if near.is_point(tolerance) {
            near.value = point.value;
            return;
        }
        if near.from < level - tolerance.level {
            place = index + 1;
        }
    }
    if place > first && function[place - 1].to > level + tolerance.level {
        let around = function[place - 1];
        function[place - 1].to = level;
        function.insert(place, around.between(level, around.to));
    }
    function.insert(place, Segment { to: level, ..point });
}

#[cfg(test)]
mod tests {
    use super::*;

    const TOLERANCE: Tolerance = Tolerance { level: 1e-9, slope: 1e-12, cost: 1e-9, tie: 1e-8, margin: 1e-8 };

    fn segment(from: f64, to: f64, value: f64, slope: f64) -> Segment {
        Segment { from, to, value, slope }
    }

    fn lowest(first: &[Segment], second: &[Segment]) -> Vec<Segment> {
        let mut result = Vec::new();
        envelope(first, second, &mut result, &TOLERANCE);
        result
    }

    #[test]
    fn crossing_lines_meet_in_the_middle() {
        let result = lowest(&[segment(0.0, 4.0, 0.0, 1.0)], &[segment(0.0, 4.0, 4.0, -1.0)]);
        assert_eq!(result, [segment(0.0, 2.0, 0.0, 1.0), segment(2.0, 4.0, 2.0, -1.0)]);
    }

    #[test]
    fn holes_stay_and_collinear_parts_join() {
        let result =
            lowest(&[segment(0.0, 2.0, 0.0, 1.0), segment(5.0, 6.0, 0.0, 0.0)], &[segment(1.0, 3.0, 1.0, 1.0)]);
        assert_eq!(result, [segment(0.0, 3.0, 0.0, 1.0), segment(5.0, 6.0, 0.0, 0.0)]);
    }

    #[test]
    fn a_point_counts_only_below_the_line() {
        let line = [segment(0.0, 4.0, 1.0, 0.0)];
        assert_eq!(lowest(&line, &[segment(2.0, 2.0, 3.0, 0.0)]), line);
        let low = segment(2.0, 2.0, 0.0, 0.0);
        assert_eq!(lowest(&line, &[low]), [segment(0.0, 2.0, 1.0, 0.0), low, segment(2.0, 4.0, 1.0, 0.0)]);
    }
}
