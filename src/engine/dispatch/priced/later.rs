//! What the later steps cost from each level, with the switched units relaxed: the search's guide.

use super::fan::{Fan, heat_values};
use super::pricing::Pricing;
use super::supply::Supply;
use crate::dispatch::problem::Problem;

/// One fan after each step, for prices that the units have answered. Its levels are negative, so that adding a
/// course's fan gives zero where the two meet. Only differences within one fan have a meaning.
pub fn later_costs(problem: &Problem, supply: &Supply, pricing: &mut Pricing, later: &mut Vec<Fan>) {
    let (steps, storage) = (supply.steps(), problem.storage);
    let mut fan = Fan::at(-storage.max, 0.0);
    let last_values = heat_values(pricing.prices[steps - 1].stored, supply.usual_cost);
    fan.offer(0.0, storage.max - problem.floor_after(steps - 1), &last_values);
    later.resize(steps, fan);
    for step in (0..steps).rev() {
        let price = pricing.prices[step].stored;
        let values = heat_values(price, supply.usual_cost);
        if pricing.has_jumped(supply, step + 1) {
            fan.revalue(&values);
        }
        let least = fan.least_net_cost(price);
        fan.shift(0.0, -least);
        later[step] = fan;
        let routed = pricing.route_relaxed(supply, step, |band, _, free| fan.offer(band.slope, free, &values));
        let change = routed.map_or(0.0, |routed| routed.change);
        for level in &mut fan.levels {
            *level = (*level + change) / supply.retention;
        }
        fan.clip(-storage.max, -storage.min);
    }
}
