//! Why there is no schedule.

use super::diagnose::Obstacle;
use super::messages::DispatchMessage;
use super::milp::MAX_UNIT_STEPS;
use crate::core::{Error, Fixed, Window};

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Blocked(Obstacle),
    /// Infeasible in a way that only the search over all patterns finds.
    NoCombination,
    TooLarge,
    /// A fault in hurb, described for whoever mends it.
    Fault(String),
}

impl Failure {
    /// Whether the plant cannot meet the demand in some step.
    pub fn is_unmet_demand(&self) -> bool {
        matches!(
            self,
            Self::Blocked(Obstacle::Shortage { .. } | Obstacle::NoFit { .. } | Obstacle::Surplus { .. })
                | Self::NoCombination
        )
    }

    /// The failure in the user's terms; `window` holds the problem's steps.
    pub fn explain(self, window: &Window) -> Error {
        match self {
            Self::Blocked(Obstacle::Shortage { step, demand, available }) => {
                // Enough decimals to tell the two figures apart.
                let digits = (1..6).find(|&n| format!("{demand:.n$}") != format!("{available:.n$}")).unwrap_or(6);
                let (demand, available) = (Fixed(demand, digits), Fixed(available, digits));
                Error::unworkable(DispatchMessage::Shortage { time: window.label(step), demand, available })
            }
            Self::Blocked(Obstacle::NoFit { step, demand }) => {
                Error::unworkable(DispatchMessage::NoFit { time: window.label(step), demand: Fixed(demand, 2) })
            }
            Self::Blocked(Obstacle::Surplus { step, heat, room }) => Error::unworkable(DispatchMessage::Surplus {
                time: window.label(step),
                heat: Fixed(heat, 2),
                room: Fixed(room, 2),
            }),
            Self::Blocked(Obstacle::EndLevel { wanted, reachable }) => Error::unworkable(DispatchMessage::EndLevel {
                time: window.label(window.steps),
                wanted: Fixed(wanted, 1),
                reachable: Fixed(reachable, 1),
            }),
            Self::NoCombination => Error::unworkable(DispatchMessage::NoCombination {
                from: window.label(0),
                to: window.label(window.steps),
            }),
            Self::TooLarge => Error::solver(DispatchMessage::TooLarge { steps: window.steps, most: MAX_UNIT_STEPS }),
            Self::Fault(cause) => Error::solver(DispatchMessage::Fault { time: window.label(0), cause }),
        }
    }
}
