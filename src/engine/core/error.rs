//! What can go wrong, in words that name the place, the cause and the mend.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use super::message::Message;
use super::messages::CoreMessage;

/// One invalid field of a scenario.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FieldError {
    /// The field's path in the scenario file, such as `plant.units[1].max_heat`.
    pub field: String,
    pub message: String,
}

impl Display for FieldError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.field, self.message)
    }
}

/// Why the engine has no result. Its text is meant for the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Every invalid field of the scenario.
    #[error("{}{}", CoreMessage::InvalidFields, .0.iter().map(|field| format!("\n  {field}")).collect::<String>())]
    Invalid(Vec<FieldError>),
    /// A file or link cannot be read.
    #[error("{0}")]
    Unreadable(String),
    /// The data does not cover what was asked for, or the request is out of range.
    #[error("{0}")]
    Request(String),
    /// The plant cannot meet the demand.
    #[error("{0}")]
    Unworkable(String),
    /// A solver gave up, or its schedule failed the check.
    #[error("{0}")]
    Solver(String),
}

/// An error passes as a message, as the cause within another.
impl Message for Error {}

/// The released variants hold text, so a message is put into words as it becomes an error.
impl Error {
    pub(crate) fn unreadable(message: impl Message) -> Self {
        Self::Unreadable(message.to_string())
    }

    pub(crate) fn request(message: impl Message) -> Self {
        Self::Request(message.to_string())
    }

    pub(crate) fn unworkable(message: impl Message) -> Self {
        Self::Unworkable(message.to_string())
    }

    pub(crate) fn solver(message: impl Message) -> Self {
        Self::Solver(message.to_string())
    }
}

/// Gathers invalid fields, so that all are reported at once.
#[derive(Default)]
pub struct Findings(Vec<Finding>);

struct Finding {
    error: FieldError,
    /// A number that is yet to be filled in.
    is_blank: bool,
}

impl Findings {
    pub fn add(&mut self, field: impl Display, message: impl Message) {
        self.push(field, message, false);
    }

    /// Adds a number that is yet to be filled in, which a draft may have.
    pub fn add_blank(&mut self, field: impl Display, message: impl Message) {
        self.push(field, message, true);
    }

    /// A field keeps its first finding: later ones tend to follow from it.
    fn push(&mut self, field: impl Display, message: impl Message, is_blank: bool) {
        let field = field.to_string();
        if !self.0.iter().any(|known| known.error.field == field) {
            self.0.push(Finding { error: FieldError { field, message: message.to_string() }, is_blank });
        }
    }

    pub fn require(&mut self, holds: bool, field: impl Display, message: impl Message) {
        if !holds {
            self.add(field, message);
        }
    }

    /// Requires a number from `least` to `most`, and says whether it is one.
    pub fn range(&mut self, field: impl Display, value: f64, least: f64, most: f64) -> bool {
        if value.is_nan() {
            self.add(field, CoreMessage::EnterNumber);
        } else if value < least {
            self.add(field, CoreMessage::AtLeast { least });
        } else if value > most {
            self.add(field, CoreMessage::AtMost { most });
        }
        (least..=most).contains(&value)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn without_blanks(mut self) -> Self {
        self.0.retain(|finding| !finding.is_blank);
        self
    }

    pub fn finish(self) -> Result<(), Error> {
        if self.0.is_empty() {
            Ok(())
        } else {
            Err(Error::Invalid(self.0.into_iter().map(|finding| finding.error).collect()))
        }
    }
}
