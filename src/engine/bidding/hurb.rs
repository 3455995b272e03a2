//! Heat Unit Replacement Bidding: Algorithm 1, with the changes that docs/method.md explains.

use super::bidder::{Bidder, Purpose};
use super::blocks::{Blocks, Piece};
use super::boilers::{has_backup, keep_running_hours, restart_cost};
use super::lots::heat_for;
use crate::dispatch::tolerance::VOLUME;
use crate::dispatch::{Failure, Problem};
use crate::market::Lots;
use crate::plant::{Side, Unit};

/// What the rounds so far have left for the next.
struct Rounds {
    problem: Problem,
    /// By unit; `None` for one that bids step by step.
    blocks: Vec<Option<Blocks>>,
    /// By step and unit, the latest bid's price.
    prices: Vec<Option<f64>>,
}

pub fn bid(bidder: &mut Bidder) -> Result<(), Failure> {
    let (horizon, plant) = (bidder.horizon, bidder.horizon.plant);
    let ranks = horizon.ranks();
    let mut baseline = bidder.solve_without_market()?;
    let mut problem = bidder.problem(&horizon.forecast.point);
    let blocks = Blocks::by_unit(bidder, &mut problem, baseline + 1);
    let mut rounds = Rounds { problem, blocks, prices: vec![None; horizon.day_steps * plant.units.len()] };
    if ranks.is_empty()
        || horizon
            .slots()
            .any(|(step, unit)| bidder.plan(baseline).heat(step, unit) > rounds.problem.step_terms(step)[unit].lower)
    {
        baseline = rounds.offer_what_must_run(bidder, ranks.is_empty())?.unwrap_or(baseline);
    }
    // A boiler that is still there keeps its heat, so that a round replaces only the one that left.
    // The dump likewise takes no more than it did.
    let (dump, steps) = (plant.dump.map(|dump| (plant.units.len(), dump)), 0..rounds.problem.steps());
    for unit in ranks.iter().flatten().copied().chain(dump.map(|(place, _)| place)) {
        keep_running_hours(&mut rounds.problem, bidder.plan(baseline), unit, steps.clone());
        for step in steps.clone() {
            let terms = rounds.problem.terms_mut(step, unit);
            terms.lower = bidder.plan(baseline).heat(step, unit).min(terms.upper);
        }
    }

    let penalty = rounds.problem.penalty;
    for (rank, leaving) in ranks.iter().enumerate() {
        // Removed boilers stay as a last resort. Each round adds a penalty, so the dearest has most.
        for &boiler in ranks[..=rank].iter().flatten() {
            rounds.problem.add_cost(boiler, penalty);
        }
        // A boiler first only turns down, so that it can make up for any offer that loses.
        for &boiler in leaving {
            keep_running_hours(&mut rounds.problem, bidder.plan(baseline), boiler, steps.clone());
        }
        rounds.play(bidder, Purpose::Replace(leaving.clone()), |step| horizon.heat_cost(step, leaving[0]))?;
        rounds.stop(bidder, leaving)?;
    }
    if let Some((place, dump)) = dump {
        rounds.problem.set_lower(place, -dump.max_heat);
        for (unit, _) in plant.traders() {
            rounds.problem.add_cost(unit, -penalty / 2.0);
        }
        rounds.play(bidder, Purpose::Dump, |_| -dump.cost)?;
    }
    Ok(())
}

impl Rounds {
    /// Heat that the boilers cannot give has to be made whatever the price. Returns the round, unless it adds nothing.
    fn offer_what_must_run(&mut self, bidder: &mut Bidder, is_only_round: bool) -> Result<Option<usize>, Failure> {
        let (real, placed) = (self.problem.terms.clone(), bidder.book.bids().count());
        for (unit, _) in bidder.horizon.plant.traders() {
            self.problem.add_cost(unit, self.problem.penalty);
        }
        self.play(bidder, Purpose::MustRun, |_| f64::INFINITY)?;
        for (terms, real) in self.problem.terms.iter_mut().zip(real) {
            terms.cost = real.cost;
        }
        if bidder.book.bids().count() == placed && !is_only_round {
            bidder.rounds.pop();
            return Ok(None);
        }
        Ok(Some(bidder.rounds.len() - 1))
    }

    /// Offers to replace the minimum loads that the latest round has left these boilers with.
    ///
    /// Scattered wins can leave gaps that such a boiler cannot fill. So unless other boilers can, it stops only after
    /// the delivery day, on the heat that the day has stored.
    fn stop(&mut self, bidder: &mut Bidder, boilers: &[usize]) -> Result<(), Failure> {
        let (horizon, before) = (bidder.horizon, bidder.rounds.len() - 1);
        let first = if has_backup(horizon, &self.problem) { 0 } else { horizon.day_steps };
        let mut stopping = Vec::new();
        for &boiler in boilers {
            let commitment = self.problem.machines[boiler].commitment;
            let locked = commitment.filter(|commitment| commitment.on).map_or(0, |commitment| commitment.locked);
            for step in first.max(locked)..self.problem.steps() {
                if std::mem::take(&mut self.problem.terms_mut(step, boiler).lower) > 0.0 {
                    stopping.push(boiler);
                }
            }
        }
        stopping.dedup();
        if stopping.is_empty() {
            return Ok(());
        }
        let round = bidder.solve(Purpose::Stop(stopping.clone()), &mut self.problem)?;
        let restart = restart_cost(&self.problem, bidder.plan(before), bidder.plan(round), &stopping);
        self.offer(bidder, round, 0.0, |step| horizon.heat_cost(step, stopping[0]) - restart);
        Ok(())
    }

    /// Solves a round, and offers what it adds.
    fn play(
        &mut self,
        bidder: &mut Bidder,
        purpose: Purpose,
        heat_value: impl Fn(usize) -> f64,
    ) -> Result<(), Failure> {
        let plant = bidder.horizon.plant;
        // Heat that is needed may not be rounded down. What is over goes to the storage, or turns a boiler down.
        let has_slack = plant.storage.is_some() || plant.units.iter().any(Unit::is_replaceable);
        let added = match purpose {
            Purpose::MustRun if has_slack => 0.999 * Lots(1).mw(),
            Purpose::MustRun => 0.499 * Lots(1).mw(),
            _ => 0.0,
        };
        let round = bidder.solve(purpose, &mut self.problem)?;
        self.offer(bidder, round, added, heat_value);
        Ok(())
    }

    /// Offers the power that a round adds, and `added` MW for rounding, at the price where heat has this marginal value.
    fn offer(&mut self, bidder: &mut Bidder, round: usize, added: f64, heat_value: impl Fn(usize) -> f64) {
        let (horizon, plant) = (bidder.horizon, bidder.horizon.plant);
        for (unit, _) in plant.traders() {
            let piece = |step: usize| {
                // The plan's minimum load is that of the step where lots raise it most, so a unit that is offered with its own
                // has nothing to add.
                let is_at_minimum =
                    bidder.plan(round).heat(step, unit) <= self.problem.machines[unit].min_heat + VOLUME;
                let is_offered = is_at_minimum && bidder.offered(unit, step) > Lots::NONE;
                let power = if is_offered { 0.0 } else { bidder.power(round, step, unit) };
                Piece {
                    volume: bidder.lots_up_to(unit, step, if power > VOLUME { power + added } else { 0.0 }),
                    price: horizon.break_even_price(step, unit, heat_value(step)),
                }
            };
            let pieces: Vec<Piece> = (0..horizon.day_steps).map(piece).collect();
            let offered = match &mut self.blocks[unit] {
                Some(blocks) => blocks.offer(bidder, &pieces, round),
                None => self.offer_singly(bidder, unit, &pieces, round),
            };
            // Later rounds have to keep what is on offer.
            for step in offered {
                let terms = self.problem.terms_mut(step, unit);
                let planned = bidder.plan(round).heat(step, unit);
                terms.lower =
                    heat_for(horizon.rating(step, unit), bidder.offered(unit, step)).min(planned).min(terms.upper);
            }
        }
    }

    /// Returns the steps offered.
    fn offer_singly(&mut self, bidder: &mut Bidder, unit: usize, pieces: &[Piece], round: usize) -> Vec<usize> {
        let units = &bidder.horizon.plant.units;
        let (sign, mut offered) = (units[unit].side().map_or(1.0, Side::sign), Vec::new());
        for (step, piece) in pieces.iter().enumerate() {
            // Costs that vary may swap two boilers for a step; later power must still come later.
            let latest = &mut self.prices[step * units.len() + unit];
            let price = latest.map_or(piece.price, |latest| sign * (sign * latest).max(sign * piece.price));
            if piece.volume > Lots::NONE {
                bidder.offer(unit, step, price, (bidder.offered(unit, step) + piece.volume).mw(), round);
                *latest = Some(price);
                offered.push(step);
            }
        }
        offered
    }
}
