//! The document, free of any file format.
//!
//! Readers settle every quirk of their format before they fill these types:
//! lengths are true HWPUNIT, ids count from zero, and names mean what they say.
//! `Default` gives the values of a new Hancom document.

mod blob;
mod catalog;
mod character;
mod control;
mod document;
mod ids;
mod nesting;
mod numbering;
mod object;
mod paint;
mod para_shape;
mod paragraph;
mod picture;
mod section;
mod shape;
mod table;
mod units;

pub use blob::*;
pub use catalog::*;
pub use character::*;
pub use control::*;
pub use document::*;
pub use ids::*;
pub use numbering::*;
pub use object::*;
pub use paint::*;
pub use para_shape::*;
pub use paragraph::*;
pub use picture::*;
pub use section::*;
pub use shape::*;
pub use table::*;
pub use units::*;

pub use crate::color::{Color, HatchKind};
