//! What is drawn behind, around, under and through a stretch of characters.

use super::line::rule;
use crate::geometry::{Area, point};
use crate::model::{CharShape, Color, Compatibility, Hu, Line, LineKind, TextLine, Xy};
use crate::page::{self, Cap, Frame, Geometry, Stroke};

/// The width of an underline or a strike-out, in percent of the character size.
const LINE_PERCENT: i32 = 4;
/// Their width at any size in the layout of Hancom Office 2007. Inferred from reported measurements.
const LINE_WIDTH_IN_2007: Hu = Hu(36);
/// A line of several strokes is this many times as wide.
const COMPOUND_LINE: i32 = 3;
/// The width of a tab's leader.
const LEADER_WIDTH: Hu = Hu(36);
/// A dotted leader is a row of middle dots. These are their pitch and their size, in ems.
const DOT_PITCH: f64 = 0.25;
const DOT_SIZE: f64 = 0.1;

/// Draws the shade and the highlighter of characters that fill `bounds`.
pub fn shades(frame: &mut Frame, shape: &CharShape, highlight: Option<Color>, bounds: Area) {
    // Hancom takes a white shade for none.
    for color in
        [shape.shade.filter(|&shade| shade != Color::WHITE), highlight].into_iter().flatten()
    {
        frame.push(page::Shape::filled(bounds.rect(), color));
    }
}

/// Draws the lines under, over and through characters that fill `bounds`, with an underline at the
/// height `under`.
pub fn lines(
    frame: &mut Frame,
    shape: &CharShape,
    bounds: Area,
    under: Hu,
    compatibility: Compatibility,
) {
    let thin = match compatibility {
        Compatibility::Hwp2007 => LINE_WIDTH_IN_2007,
        Compatibility::Current | Compatibility::Word => shape.size.percent(LINE_PERCENT),
    };
    let middle = bounds.top + bounds.height() / 2;
    for (line, y, outwards) in [
        (shape.underline, under, 1),
        (shape.overline, bounds.top, -1),
        (shape.strikeout, middle, 0),
    ] {
        if let Some(TextLine { kind, color }) = line {
            let width = widened(kind, thin);
            across(frame, bounds, y + (width - thin) / 2 * outwards, Line { kind, width, color });
        }
    }
}

/// Draws the leader of a tab that fills `bounds`.
pub fn leader(frame: &mut Frame, shape: &CharShape, kind: LineKind, bounds: Area) {
    let (y, em) = (bounds.top + bounds.height() / 2, shape.size.pt());
    let margin = Hu::from_pt(DOT_PITCH * em);
    let bounds = Area { left: bounds.left + margin, right: bounds.right - margin, ..bounds };
    if kind != LineKind::Dotted {
        across(
            frame,
            bounds,
            y,
            Line { kind, width: widened(kind, LEADER_WIDTH), color: shape.color },
        );
    } else if bounds.width() > Hu::ZERO {
        // The dots are counted from the stop, so that those of all lines stand in columns.
        let row = Geometry::Line(point(Xy::new(bounds.right, y)), point(Xy::new(bounds.left, y)));
        let dashes = [0.001, DOT_PITCH - 0.001].map(|ems| (ems * em) as f32).to_vec();
        let stroke = Stroke { cap: Cap::Round, dashes, ..Stroke::new(shape.color, DOT_SIZE * em) };
        frame.push(page::Shape::stroked(row, stroke));
    }
}

fn widened(kind: LineKind, width: Hu) -> Hu {
    match kind {
        LineKind::Double | LineKind::ThinThick | LineKind::ThickThin | LineKind::ThinThickThin => {
            width * COMPOUND_LINE
        }
        LineKind::RoundDots | LineKind::Thick3d | LineKind::Thick3dInset => width * 2,
        _ => width,
    }
}

fn across(frame: &mut Frame, bounds: Area, y: Hu, line: Line) {
    if bounds.width() > Hu::ZERO {
        rule(frame, point(Xy::new(bounds.left, y)), point(Xy::new(bounds.right, y)), line);
    }
}
