//! Objects as boxes: their size with margins and caption, and their position.

mod boxed;
mod contour;
mod draw;
mod linked;
mod place;

pub use boxed::ObjectBox;
pub use contour::contour;
pub use draw::{Assets, image_size, paint_image};
pub use linked::{Chains, fill_text_box};
pub use place::{Bases, aligned_left, left_edge, top_edge};
