//! The mark between a number and its decimals.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}

crate::core::named!(DecimalMark "decimal-mark" {
    Point => "point",
    Comma => "comma",
});

impl DecimalMark {
    pub(crate) fn of(character: u8) -> Option<Self> {
        match character {
            b'.' => Some(Self::Point),
            b',' => Some(Self::Comma),
            _ => None,
        }
    }

    pub fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}
