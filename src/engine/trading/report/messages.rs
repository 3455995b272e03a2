//! What is said of one trading day.

use crate::core::Fixed;

crate::core::messages! {
    pub enum DayMessage in "day" {
        DemandEstimated,
        LaterDemandEstimated,
        LaterShortage { days: usize, cause: String },
        ShortPlan { days: usize, wanted: usize },
        EndsLow { wanted: Fixed, level: Fixed },
    }
}
