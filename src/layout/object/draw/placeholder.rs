//! What stands in for something that cannot be drawn.

use crate::page::{Color, Frame, Rect, Shape, Stroke};
use crate::warning::{Warning, WarningKind};

/// Draws a plain frame over `bounds`, and warns.
pub fn placeholder(frame: &mut Frame, bounds: Rect, kind: WarningKind, message: String) {
    frame.push(Shape::stroked(bounds, Stroke::new(Color::rgb(160, 160, 160), 0.5)));
    frame.push(Warning::new(kind, message));
}
