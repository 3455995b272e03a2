//! Picks one tranche's price from what winning it gains in each scenario.

/// The share of the scenarios, on either side, that each one's gain is averaged with.
const SMOOTHING: f64 = 0.012;

/// The price from which winning pays best. `ranked` starts with the scenarios' prices, ascending,
/// and `gains` has the same order.
pub fn best_price(ranked: &[(f64, usize)], gains: &[f64]) -> f64 {
    let (count, reach) = (gains.len(), (gains.len() as f64 * SMOOTHING) as usize);
    let near = |place: usize| {
        let reach = reach.min(place).min(count - 1 - place);
        place - reach..place + reach + 1
    };
    let (mut first, mut best, mut total) = (count, 0.0, 0.0);
    for place in (0..count).rev() {
        total += gains[near(place)].iter().sum::<f64>() / near(place).len() as f64;
        if total > best {
            (first, best) = (place, total);
        }
    }
    // Between and beyond the scenarios' prices, the nearest ones' own break-even prices decide.
    let nearest = first.saturating_sub(reach + 1)..count.min(first + reach + 1);
    let break_even = nearest.clone().map(|place| ranked[place].0 - gains[place]).sum::<f64>() / nearest.len() as f64;
    let below = first.checked_sub(1).map_or(f64::NEG_INFINITY, |place| ranked[place].0);
    break_even.max(below).min(ranked.get(first).map_or(f64::INFINITY, |&(price, _)| price))
}
