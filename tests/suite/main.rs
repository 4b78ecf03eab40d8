//! Tests through the public API and the command, one module for each topic.

#[expect(missing_docs, reason = "most variants and setters say it all by their names")]
pub mod builder;
mod formats;
mod sample;
pub mod support;
