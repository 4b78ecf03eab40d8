//! The model's lines and fills, drawn for cells, paragraphs, pages and shapes alike.

mod fill;
mod gradient;
mod line;
mod parallel;

pub use fill::{Region, fill_rect, fill_region};
pub use line::{border, printed_width, rule, trace};
