//! Joins blocks until the exchange takes their number and their links.
//!
//! Two blocks that are joined win or lose together, which they could before too. So every mix of wins is still one
//! that the unit can run.

use crate::bidding::bidder::Bidder;
use crate::bidding::book::BlockBid;
use crate::market::{BlockOrder, Lots, Rules, Ticks, block_excess};

pub fn fit_blocks(bidder: &mut Bidder) {
    let rules = bidder.horizon.rules;
    if excess(&bidder.book.blocks, rules).is_none() {
        return;
    }
    let day_steps = bidder.horizon.day_steps;
    let in_ticks = |path: &Vec<f64>| path[..day_steps].iter().map(|&price| rules.ticks(price)).collect();
    let paths: Vec<Vec<Ticks>> = bidder.draw_paths().iter().map(in_ticks).collect();
    let blocks = &mut bidder.book.blocks;
    unlink_from_sure_parents(blocks, rules);
    let by_path = |block: &BlockBid| paths.iter().map(|prices| block.order.surplus(prices) as f64).collect();
    let mut surplus: Vec<Vec<f64>> = blocks.iter().map(by_path).collect();
    while let Some(counted) = excess(blocks, rules) {
        let gone = match cheapest_join(blocks, &counted, &surplus, rules) {
            Some((kept, joined)) => {
                blocks[kept] = join(&blocks[kept], &blocks[joined]);
                surplus[kept] = by_path(&blocks[kept]);
                for block in blocks.iter_mut().filter(|block| block.order.parent == Some(joined)) {
                    block.order.parent = Some(kept);
                }
                joined
            }
            None => least_gainful_leaf(blocks, &counted, &surplus),
        };
        blocks.remove(gone);
        surplus.remove(gone);
        for parent in blocks.iter_mut().filter_map(|block| block.order.parent.as_mut()) {
            *parent -= usize::from(*parent > gone);
        }
    }
}

/// The blocks that count toward a limit that is passed.
fn excess(blocks: &[BlockBid], rules: &Rules) -> Option<Vec<usize>> {
    let parents: Vec<Option<usize>> = blocks.iter().map(|block| block.order.parent).collect();
    block_excess(&parents, rules.link_limits).map(|excess| excess.blocks)
}

fn is_at_any_price(order: &BlockOrder, rules: &Rules) -> bool {
    order.price == rules.any_price(order.side)
}

/// A link to a block that always wins holds nothing back.
fn unlink_from_sure_parents(blocks: &mut [BlockBid], rules: &Rules) {
    for place in 0..blocks.len() {
        let parent = blocks[place].order.parent.map(|parent| &blocks[parent].order);
        if parent.is_some_and(|parent| parent.parent.is_none() && is_at_any_price(parent, rules)) {
            blocks[place].order.parent = None;
        }
    }
}

/// Of a block with its parent, or two blocks side by side under one parent, the pair that loses least over the
/// paths by winning as one. One of the two is among `counted`, and the earlier comes first.
fn cheapest_join(
    blocks: &[BlockBid],
    counted: &[usize],
    own_surplus: &[Vec<f64>],
    rules: &Rules,
) -> Option<(usize, usize)> {
    // Each block's surplus with that of the children that it would win with.
    let mut surplus = own_surplus.to_vec();
    for (place, block) in blocks.iter().enumerate().rev() {
        let Some(parent) = block.order.parent else { continue };
        for path in 0..surplus[place].len() {
            surplus[parent][path] += surplus[place][path].max(0.0);
        }
    }
    let mut is_counted = vec![false; blocks.len()];
    for &place in counted {
        is_counted[place] = true;
    }
    let mut cheapest: Option<(f64, (usize, usize))> = None;
    for (later, block) in blocks.iter().enumerate() {
        for (earlier, other) in blocks[..later].iter().enumerate().filter(|(_, other)| other.unit == block.unit) {
            let (order, other) = (&block.order, &other.order);
            let is_child = order.parent == Some(earlier);
            let touches = order.first_period <= other.periods().end && other.first_period <= order.periods().end;
            let can_join = touches
                && (is_child || order.parent == other.parent)
                && is_at_any_price(order, rules) == is_at_any_price(other, rules);
            if !can_join || !(is_counted[earlier] || is_counted[later]) {
                continue;
            }
            let loss = |(&first, &second): (&f64, &f64)| {
                if is_child {
                    first.max(0.0) - (first + second.min(0.0)).max(0.0)
                } else {
                    first.max(0.0) + second.max(0.0) - (first + second).max(0.0)
                }
            };
            // Where the paths see no loss, the smaller block and the nearer price go first.
            let distance =
                (order.price.0.abs_diff(other.price.0) + 1) as f64 * order.total().min(other.total()).0 as f64;
            let loss = surplus[earlier].iter().zip(&surplus[later]).map(loss).sum::<f64>() + 0.01 * distance;
            if cheapest.is_none_or(|(least, _)| loss < least) {
                cheapest = Some((loss, (earlier, later)));
            }
        }
    }
    cheapest.map(|(_, pair)| pair)
}

/// One block with the volumes of both, at their mean price.
fn join(kept: &BlockBid, joined: &BlockBid) -> BlockBid {
    let (one, other) = (&kept.order, &joined.order);
    let first_period = one.first_period.min(other.first_period);
    let mut volumes = vec![Lots::NONE; one.periods().end.max(other.periods().end) - first_period];
    for (period, volume) in one.by_period().chain(other.by_period()) {
        volumes[period - first_period] += volume;
    }
    let share = other.total().mw() / (one.total() + other.total()).mw();
    let price = Ticks(one.price.0 + (share * (other.price.0 - one.price.0) as f64).round() as i64);
    let order = BlockOrder { first_period, volumes, price, ..one.clone() };
    BlockBid { start_cost: kept.start_cost + joined.start_cost, order, ..*kept }
}

/// Where nothing can be joined, a block without children is left out, as if it had lost.
fn least_gainful_leaf(blocks: &[BlockBid], counted: &[usize], surplus: &[Vec<f64>]) -> usize {
    let is_leaf = |&place: &usize| blocks.iter().all(|block| block.order.parent != Some(place));
    let gain = |place: usize| surplus[place].iter().map(|surplus| surplus.max(0.0)).sum::<f64>();
    let by_gain = |&one: &usize, &other: &usize| gain(one).total_cmp(&gain(other));
    // The last block has no children.
    counted.iter().copied().filter(is_leaf).min_by(by_gain).unwrap_or(blocks.len() - 1)
}
