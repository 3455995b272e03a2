//! Tests that span the rooms.

mod days;
mod rooms;
