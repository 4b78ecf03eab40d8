//! Drawing the page list. No backend makes a layout decision or sees the model.

pub mod pdf;

use crate::bitmap::BitmapError;
use crate::page::{Affine, Vec2};
use crate::warning::{Warning, WarningKind};

/// How far a mitred corner may reach, in line widths, before it is bevelled.
const MITER_LIMIT: f32 = 10.0;

/// The offset of a transform that does nothing but move.
fn as_translation(transform: Affine) -> Option<Vec2> {
    let [a, b, c, d, x, y] = transform.as_coeffs();
    let moves_only = [a - 1.0, b, c, d - 1.0].iter().all(|part| part.abs() < 1e-9);
    moves_only.then_some(Vec2::new(x, y))
}

/// The warning for a picture that a backend drew a placeholder for.
fn undecodable(error: &BitmapError) -> Warning {
    Warning::new(WarningKind::MissingPicture, format!("a picture cannot be shown: {error}"))
}
