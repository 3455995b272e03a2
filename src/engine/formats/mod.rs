//! Files and links, in and out.

pub mod export;
pub mod import;
pub mod link;
mod packing;
mod scenario_file;
pub mod store;

use crate::error::Error;

/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 50_000_000;

pub fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    Err(Error::Unreadable(format!(
        "The file has {} MB, and the limit is {} MB. Export fewer areas or years, or split it.",
        bytes.div_ceil(1_000_000),
        MAX_FILE_BYTES / 1_000_000
    )))
}
