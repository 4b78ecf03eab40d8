//! The model's lines and fills, drawn for cells, paragraphs, pages and shapes alike.

mod fill;
mod line;

pub use fill::fill_rect;
pub use line::{border, rule, stroke};
