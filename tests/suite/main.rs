//! Tests through the public API and the command, one module for each topic.

#[expect(missing_docs, reason = "most variants and setters say it all by their names")]
pub mod builder;
mod charts;
#[cfg(feature = "cli")]
mod command;
mod formats;
pub mod golden;
mod metafiles;
mod objects;
mod pdf;
mod pictures;
mod raster;
mod damage;
mod hwp3;
mod hwpml;
mod limits;
mod mutation;
mod passwords;
mod properties;
mod sample;
mod shapes;
pub mod support;
mod svg;
