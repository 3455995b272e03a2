//! Undo and redo.

use hurb::Scenario;

const MOST_STEPS: usize = 200;
/// Edits of one field within this many milliseconds of each other are one step.
const SAME_EDIT: f64 = 1500.0;

#[derive(Default)]
pub struct History {
    past: Vec<Scenario>,
    future: Vec<Scenario>,
    latest: (String, f64),
}

impl History {
    pub fn record(&mut self, before: Scenario, what: &str, now: f64) {
        if what.is_empty() || self.latest.0 != what || now - self.latest.1 > SAME_EDIT {
            self.past.drain(..self.past.len().saturating_sub(MOST_STEPS));
            self.past.push(before);
        }
        self.latest = (what.into(), now);
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, current: Scenario) -> Option<Scenario> {
        self.latest.0.clear();
        self.past.pop().inspect(|_| self.future.push(current))
    }

    pub fn redo(&mut self, current: Scenario) -> Option<Scenario> {
        self.future.pop().inspect(|_| self.past.push(current))
    }
}
