//! The content of a document as typed blocks, each with its place on the page.
//!
//! [`types`] are public, and their JSON form is a promise too. [`build`] makes them from the
//! structure tree, with [`paragraph`] and [`text`] for words, and [`frames`] for tables that are none.

mod build;
#[cfg(test)]
mod corpus;
mod frames;
mod paragraph;
mod text;
mod types;

pub use build::build;
pub use types::*;
