//! Choices that go by a name in files, links and flags.

use super::error::Error;
use super::message::Quoted;
use super::messages::CoreMessage;

/// A closed list of choices, each with a fixed name and a title for people.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn name(self) -> &'static str;

    fn title(self) -> String;

    fn from_name(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|choice| choice.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|choice| choice.name()).collect();
            Error::request(CoreMessage::UnknownChoice { name: Quoted(name.into()), choices: names.join(", ") })
        })
    }
}

/// Implements [`Named`] from lines of `Variant => "name"`. The catalogue has each title as `prefix-name`.
macro_rules! named {
    ($kind:ident $prefix:literal { $($variant:ident => $name:literal),+ $(,)? }) => {
        impl $crate::core::Named for $kind {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }

            fn title(self) -> String {
                $crate::core::wording(match self { $(Self::$variant => concat!($prefix, "-", $name)),+ }, Vec::new())
            }
        }

        #[test]
        #[allow(non_snake_case)]
        fn $kind() {
            $(assert_ne!($crate::core::Named::title($kind::$variant), concat!($prefix, "-", $name), "has no title");)+
        }
    };
}

pub(crate) use named;
