//! Hatches.

use super::{BezPath, Color, HatchKind, Rect, Shape, Stroke};

/// The width in points of a hatch's lines.
const LINE_WIDTH: f64 = 0.5;
/// The most lines in one direction; an area that needs more is far larger than any page.
const MAX_LINES: usize = 4000;

impl HatchKind {
    /// In the order that Windows numbers them.
    pub const ALL: [Self; 6] = [
        Self::Horizontal,
        Self::Vertical,
        Self::Backslash,
        Self::Slash,
        Self::Cross,
        Self::DiagonalCross,
    ];

    /// Lines that cover `area`, and need to be clipped to it.
    pub fn lines(self, area: Rect, spacing: f64, color: Color) -> Shape {
        let Rect { x0, y0, x1, y1 } = area;
        let steps = |from: f64, to: f64| {
            let positions = (0..MAX_LINES).map(move |index| from + (index as f64 + 0.5) * spacing);
            positions.take_while(move |position| *position < to)
        };
        let mut path = BezPath::new();
        let mut line = |from: (f64, f64), to: (f64, f64)| {
            path.move_to(from);
            path.line_to(to);
        };
        let height = area.height();
        if matches!(self, Self::Horizontal | Self::Cross) {
            steps(y0, y1).for_each(|y| line((x0, y), (x1, y)));
        }
        if matches!(self, Self::Vertical | Self::Cross) {
            steps(x0, x1).for_each(|x| line((x, y0), (x, y1)));
        }
        if matches!(self, Self::Backslash | Self::DiagonalCross) {
            steps(x0 - height, x1).for_each(|x| line((x, y0), (x + height, y1)));
        }
        if matches!(self, Self::Slash | Self::DiagonalCross) {
            steps(x0 - height, x1).for_each(|x| line((x, y1), (x + height, y0)));
        }
        Shape::stroked(path, Stroke::new(color, LINE_WIDTH))
    }
}
