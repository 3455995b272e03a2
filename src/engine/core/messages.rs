//! What time, series and field checks have to say.

use super::message::Quoted;

super::message::messages! {
    pub enum CoreMessage in "core" {
        InvalidFields,
        EnterNumber,
        AtLeast { least: f64 },
        AtMost { most: f64 },
        UnknownChoice { name: Quoted, choices: String },
    }
}
