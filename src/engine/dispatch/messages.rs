//! What the solvers have to say.

use crate::core::{Fixed, Percent};

crate::core::messages! {
    pub enum DispatchMessage in "dispatch" {
        SolvedExactly { solver: String },
        SolvedWithGap { solver: String, gap: Percent },
        Shortage { time: String, demand: Fixed, available: Fixed },
        NoFit { time: String, demand: Fixed },
        Surplus { time: String, heat: Fixed, room: Fixed },
        EndLevel { time: String, wanted: Fixed, reachable: Fixed },
        NoCombination { from: String, to: String },
        TooLarge { steps: usize, most: usize },
        Fault { time: String, cause: String },
    }
}
