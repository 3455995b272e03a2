//! `min` and `max` for inner loops. Those of the floats have to allow for NaN, which in WebAssembly takes a call.

/// For values that are never NaN.
pub trait Limit: PartialOrd + Sized {
    #[inline(always)]
    fn at_most(self, most: Self) -> Self {
        if self < most { self } else { most }
    }

    #[inline(always)]
    fn at_least(self, least: Self) -> Self {
        if self > least { self } else { least }
    }
}

impl Limit for f32 {}
impl Limit for f64 {}
