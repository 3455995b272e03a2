//! Choices that go by a name in files, links and flags.

/// A closed list of choices, each with a fixed name and a title for people.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn name(self) -> &'static str;

    fn title(self) -> &'static str;

    fn from_name(name: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|choice| choice.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|choice| choice.name()).collect();
            format!("{} is not known: use one of {}.", crate::text::quoted(name), names.join(", "))
        })
    }
}

/// Implements [`Named`] from lines of `Variant => ("name", "Title")`.
#[doc(hidden)]
#[macro_export]
macro_rules! named {
    ($kind:ty { $($variant:ident => ($name:literal, $title:literal)),+ $(,)? }) => {
        impl $crate::shell::Named for $kind {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }

            fn title(self) -> &'static str {
                match self { $(Self::$variant => $title),+ }
            }
        }
    };
}
