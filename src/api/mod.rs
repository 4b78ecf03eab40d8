//! The public face of the library: documents, their pages, and what is written of them.

mod document;
mod output;
mod pages;

pub use document::{Document, LayoutOptions, ReadOptions};
pub use output::Output;
pub use pages::{Page, Pages};
