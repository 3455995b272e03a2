//! Why the exchange would not take an order.

crate::core::messages! {
    pub enum MarketMessage in "market" {
        CurvePoints { period: usize, count: usize, most: usize },
        CurveEnds { period: usize },
        CurveRises { period: usize },
        PriceSteps { count: usize, most: usize },
        BlockPeriods { block: String },
        BlockVolume { block: String },
        BlockPrice { block: String },
        BlockParent { block: String },
        LevelTooWide { count: usize, block: String, most: usize },
        TooManyLevels { block: String, most: usize },
        TooManyLinked { count: usize, block: String, most: usize },
        TooManyBlocks { count: usize, most: usize },
        Withheld { breach: String },
        LimitsUnknown { currency: String },
        IdMissing,
        IdBraces,
        IdPeriod,
        IdProduct { named_minutes: usize, named: String, minutes: usize, product: String },
    }
}
