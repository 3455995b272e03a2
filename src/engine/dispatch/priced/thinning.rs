//! Picks the few courses that a search carries on with.
//!
//! The best-scored ones are mostly near copies of each other, and all wrong together where the prices mislead. So
//! after the best, each pick is the one that lies furthest from those picked, for what it scores above the best.

use crate::core::Limit;
/// Where a course stands. All three are money, and distance is what two scores could be off by against each other.
#[derive(Clone, Copy)]
pub struct Standing {
    pub score: f64,
    pub level: f64,
    pub states: f64,
}

#[derive(Default)]
pub struct Thinning {
    /// For each course, what a unit of distance adds to its claim, and its claim so far.
    claims: Vec<(f64, f64)>,
    /// Places among the standings, the best first.
    pub picked: Vec<usize>,
}

impl Thinning {
    /// A course is out once `reach` times its distance no longer covers its excess. Nearer than `grain` is the same.
    pub fn pick(&mut self, standings: &[Standing], most: usize, reach: f64, grain: f64) {
        let (mut next, mut best) = (0, f64::INFINITY);
        for (place, standing) in standings.iter().enumerate() {
            if standing.score < best {
                (next, best) = (place, standing.score);
            }
        }
        self.claims.clear();
        self.claims.extend(standings.iter().map(|own| (reach / (grain * reach + (own.score - best)), f64::INFINITY)));
        self.picked.clear();
        self.picked.push(next);
        while self.picked.len() < most {
            let (latest, mut strongest) = (standings[next], 1.0);
            for (place, (own, (rate, claim))) in standings.iter().zip(&mut self.claims).enumerate() {
                *claim =
                    (*claim).at_most(((own.level - latest.level).abs() + (own.states - latest.states).abs()) * *rate);
                if *claim > strongest {
                    (strongest, next) = (*claim, place);
                }
            }
            if strongest == 1.0 {
                break;
            }
            self.picked.push(next);
        }
    }
}
