//! Tests that span the rooms.

mod days;
mod exchange;
mod gate;
mod ledger;
mod markets;
mod orders;
mod rooms;
