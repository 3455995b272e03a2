//! How the methods are described.

crate::core::messages! {
    pub enum BiddingMessage in "bidding" {
        Lettered { letter: String },
        Standing,
        SummaryHurb,
        SummaryAdaptive,
        SummaryA,
        SummaryB,
        SummaryC,
        SummaryD,
        SummaryE,
        SummaryStanding,
    }
}
