//! Objects as boxes: their size with margins and caption, and their position.

mod boxed;
mod contour;
mod figure;
mod paint;
mod place;
mod text_box;

pub use boxed::ObjectBox;
pub use contour::contour;
pub use place::{Bases, aligned_left, left_edge, top_edge};
