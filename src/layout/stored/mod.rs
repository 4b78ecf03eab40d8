//! All weighing of the geometry that a document stores.
//!
//! With each paragraph Hancom saves its lines (`PARA_LINE_SEG`, `linesegarray`): where each begins
//! in the text, and its position and size. They were made with fonts that we lack, so they are the
//! best evidence there is. But other programs save lines that are stale or invented, and some save
//! none. So the engine computes everything itself, and asks this module at a few points whether the
//! document knows better:
//!
//! - [`checks`]: are a paragraph's stored breaks to be used, given the [`allowance`] for our
//!   widths? [`lines`] then makes its lines of them.
//! - [`positions`]: does a line lie elsewhere than the engine put it?
//! - [`hints`]: what do the lines show about floats, columns and vertical text?
//! - [`widths`]: how wide are the letters of a font that we know nothing of?
//!
//! Nothing outside this module can read a stored line, except the audit.

mod allowance;
mod checks;
mod hints;
mod lines;
mod positions;
mod room;
mod widths;

pub use allowance::Allowance;
pub use checks::Doubt;
pub use hints::{are_balanced, float_pushed_its_anchor, has_no_width, line_length};
pub use lines::{TrustedLine, TrustedLines};
pub use positions::{Evidence, Place, weigh};
pub use room::suit_their_room;
pub use widths::estimate_widths;
