//! Drawing the page list. No backend makes a layout decision or sees the model.

mod decimal;
mod fingerprint;
pub mod json;
pub mod markdown;
pub mod pdf;
pub mod picture;
pub mod raster;
pub mod svg;

use crate::bitmap::BitmapError;
use crate::page::{Affine, Page, Size, Vec2};
use crate::warning::{Warning, WarningKind};

/// How far a mitred corner may reach, in line widths, before it is bevelled.
/// It is PDF's default.
const MITER_LIMIT: f32 = 10.0;

/// The shortest and the longest side of a page, in points: what PDF viewers accept.
const PAGE_SIDES: (f64, f64) = (3.0, 14_400.0);
/// The largest coordinate drawn, in points. Anything further out is far off any page.
const MAX_COORDINATE: f64 = 1e7;

/// The size of the sheet that a page is drawn on.
fn sheet_size(page: &Page) -> Size {
    let side = |length: f64| length.clamp(PAGE_SIDES.0, PAGE_SIDES.1);
    Size::new(side(page.size.width), side(page.size.height))
}

/// Whether a transform neither collapses its content nor throws it out of reach.
fn is_drawable(transform: Affine) -> bool {
    (transform.determinant() as f32).is_normal()
        && transform.as_coeffs().iter().all(|part| part.abs() < MAX_COORDINATE)
}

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
