//! The bidding methods: each turns a day's model and forecast into offers.

mod adaptive;
mod bidder;
mod blocks;
mod book;
mod bounds;
mod displacement;
mod horizon;
mod hurb;
mod messages;
mod method;
mod point;
mod quantiles;
mod scenarios;

pub use self::bidder::{Bidder, Purpose};
pub use self::book::{Bid, BlockBid, Book};
pub use self::horizon::{Horizon, HorizonEnd};
pub use self::method::Method;
