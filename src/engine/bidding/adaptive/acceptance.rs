//! Which tranches the exchange accepts on each price path, kept up to date as their limit prices change.

use std::ops::Range;

use super::tranche::Tranche;
use crate::core::Limit;

/// The auction's result on one path, by tranche.
pub struct Acceptance {
    /// The surplus that the blocks linked to it bring, as money times MW.
    carried: Vec<f64>,
    /// Whether its own surplus and theirs make it pay, and whether it wins, which takes its parent too.
    pub pays: Vec<bool>,
    pub wins: Vec<bool>,
}

/// What the clearing needs to know of the tranches, whatever their limit prices.
pub struct Clearing {
    /// By tranche, as are the rest: the places of its whole family.
    families: Vec<Range<usize>>,
    pub volumes: Vec<f64>,
    /// By path, the mean price of its steps times its sign.
    prices: Vec<Vec<f64>>,
    /// Those prices with their paths, ascending.
    ranked: Vec<Vec<(f64, usize)>>,
}

impl Clearing {
    pub fn new(tranches: &[Tranche], paths: &[Vec<f64>]) -> Self {
        let mut clearing = Self { families: Vec::new(), volumes: Vec::new(), prices: Vec::new(), ranked: Vec::new() };
        for family in tranches.chunk_by(|_, next| next.parent.is_some()) {
            let first = clearing.families.len();
            clearing.families.extend(std::iter::repeat_n(first..first + family.len(), family.len()));
        }
        // Tranches of one step and side see the same prices, which are sorted once.
        let mut first_in_step = std::collections::BTreeMap::new();
        for (index, tranche) in tranches.iter().enumerate() {
            let volume: f64 = tranche.power.iter().sum();
            clearing.volumes.push(volume);
            let twin = match tranche.power.len() {
                1 => *first_in_step.entry((tranche.steps.start, tranche.sign > 0.0)).or_insert(index),
                _ => index,
            };
            if twin < index {
                clearing.prices.push(clearing.prices[twin].clone());
                clearing.ranked.push(clearing.ranked[twin].clone());
                continue;
            }
            let mean = |path: &Vec<f64>| {
                let weighted =
                    path[tranche.steps.clone()].iter().zip(&tranche.power).map(|(price, power)| price * power);
                tranche.sign * weighted.sum::<f64>() / volume
            };
            clearing.prices.push(paths.iter().map(mean).collect());
            clearing.ranked.push(ascending(clearing.prices[index].iter().copied()));
        }
        clearing
    }

    pub fn accept(&self, tranches: &[Tranche], path: usize) -> Acceptance {
        let count = tranches.len();
        let mut acceptance =
            Acceptance { carried: vec![0.0; count], pays: vec![false; count], wins: vec![false; count] };
        self.update(&mut acceptance, tranches, 0..count, path);
        acceptance
    }

    /// Clears a tranche's family again after a change of its price. Returns the steps in which that changes what wins.
    #[inline]
    pub fn reprice(
        &self,
        acceptance: &mut Acceptance,
        tranches: &[Tranche],
        index: usize,
        path: usize,
    ) -> Option<Range<usize>> {
        let family = self.families[index].clone();
        if family.len() == 1 {
            let wins = self.prices[index][path] >= tranches[index].limit_price;
            acceptance.pays[index] = wins;
            return (std::mem::replace(&mut acceptance.wins[index], wins) != wins)
                .then(|| tranches[index].steps.clone());
        }
        self.update(acceptance, tranches, family, path)
    }

    /// Clears whole families by the exchange's rule. Returns the steps from the first to the last that turn.
    fn update(
        &self,
        acceptance: &mut Acceptance,
        tranches: &[Tranche],
        places: Range<usize>,
        path: usize,
    ) -> Option<Range<usize>> {
        let Acceptance { carried, pays, wins } = acceptance;
        carried[places.clone()].fill(0.0);
        for index in places.clone().rev() {
            let surplus =
                (self.prices[index][path] - tranches[index].limit_price) * self.volumes[index] + carried[index];
            pays[index] = surplus >= 0.0;
            if let Some(parent) = tranches[index].parent {
                carried[parent] += surplus.at_least(0.0);
            }
        }
        let mut turned: Option<Range<usize>> = None;
        for index in places {
            let (Tranche { parent, steps, .. }, won_before) = (&tranches[index], wins[index]);
            wins[index] = pays[index] && parent.is_none_or(|parent| wins[parent]);
            if wins[index] != won_before {
                turned = Some(
                    turned.map_or(steps.clone(), |turned| turned.start.min(steps.start)..turned.end.max(steps.end)),
                );
            }
        }
        turned
    }

    /// For each path, the highest limit price at which a tranche would pay there, with the path; ascending.
    pub fn ranking<'a>(&self, index: usize, by_path: impl Iterator<Item = &'a Acceptance>) -> Vec<(f64, usize)> {
        if index + 1 == self.families[index].end {
            return self.ranked[index].clone();
        }
        let with_children =
            |(price, acceptance): (&f64, &Acceptance)| price + acceptance.carried[index] / self.volumes[index];
        ascending(self.prices[index].iter().zip(by_path).map(with_children))
    }
}

fn ascending(prices: impl Iterator<Item = f64>) -> Vec<(f64, usize)> {
    let mut ranked: Vec<(f64, usize)> = prices.zip(0..).collect();
    ranked.sort_unstable_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
    ranked
}
