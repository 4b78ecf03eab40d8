//! Text art (글맵시): glyph outlines warped to a figure.

use kurbo::{PathEl, Shape as _};

use super::Drawer;
use super::shape::Pose;
use super::warp::Warp;
use crate::font::FontStyle;
use crate::geometry::{ASCENT, point};
use crate::model::{Align, TextArt};
use crate::page::{
    Affine, BezPath, Color, Frame, Group, Item, Look, PlainText, Point, Rect, Shape, Tag, TextStyle,
};
use crate::warning::{Warning, WarningKind};

/// How far the straight pieces that stand for a curve may stray from it, in ems.
const FLATNESS: f64 = 0.002;
/// Straight edges are cut into this many pieces across the whole figure, so that they bend.
const PIECES: f64 = 80.0;
/// The em that the text is set at before it is fitted, in points.
const EM: f64 = 100.0;
/// Text art is a heading; characters beyond this many would be too small to see.
const MAX_CHARS: usize = 2000;

/// Adds the shadow and the invisible, selectable text, and returns the outline to fill.
pub fn prepare(drawer: &Drawer, frame: &mut Frame, art: &TextArt, pose: Pose) -> BezPath {
    let Pose { bounds, turn, .. } = pose.around(art.corners.map(point));
    let text = set(drawer, art);
    let mut glyphs = BezPath::new();
    text.walk(Affine::IDENTITY, &mut |item, transform| {
        if let Item::Text(run) = item {
            glyphs.extend(
                run.to_shape(&run.glyphs)
                    .geometry
                    .to_path()
                    .iter()
                    .map(|element| transform * element),
            );
        }
    });
    let ink = glyphs.bounding_box();
    if ink.is_zero_area() {
        return BezPath::new();
    }
    if !Warp::is_known(art.warp) {
        let message = "text art is bent to a figure that is only like Hancom's";
        frame.push(Warning::new(WarningKind::Unsupported, message));
    }
    let to_unit = Affine::translate(-ink.origin().to_vec2())
        .then_scale_non_uniform(1.0 / ink.width(), 1.0 / ink.height());
    let from_unit = turn.pre_scale_non_uniform(bounds.width(), bounds.height());
    let outline = from_unit * warped(&glyphs, to_unit, Warp::of(art.warp));
    if let Some(shadow) = art.shadow {
        let em = EM / ink.height() * bounds.height() / 100.0;
        let offset = Affine::translate((f64::from(shadow.dx) * em, f64::from(shadow.dy) * em));
        frame.push(Shape::filled(offset * &outline, shadow.color));
    }
    frame.push(Group::new(text).transformed(from_unit * to_unit));
    outline
}

/// Sets the lines flat and invisible.
fn set(drawer: &Drawer, art: &TextArt) -> Frame {
    let font = drawer.fonts.font(&art.font, FontStyle::default());
    let style = TextStyle::new(EM, Color::BLACK.with_alpha(0));
    let percent = |value: i32| if value > 0 { f64::from(value) / 100.0 } else { 1.0 };
    let text: String = art.text.chars().take(MAX_CHARS).collect();
    let set_line = |text: &str| {
        let spaced = |_, width| width * percent(art.letter_spacing);
        let set = PlainText::set(drawer.fonts, text, |_| Look::new(font, style), spaced);
        (set.draw(drawer.fonts, Point::ZERO), set.width)
    };
    let lines: Vec<_> = text.lines().map(set_line).collect();
    let widest = lines.iter().map(|line| line.1).fold(0.0, f64::max);
    let mut frame = Frame::new();
    for (index, (line, width)) in lines.into_iter().enumerate() {
        let (left, stretch) = match art.align {
            Align::Left => (0.0, 1.0),
            Align::Centre => ((widest - width) / 2.0, 1.0),
            Align::Right => (widest - width, 1.0),
            _ => (0.0, widest / width.max(1.0)),
        };
        let place = Affine::new([
            stretch,
            0.0,
            0.0,
            1.0,
            left,
            index as f64 * EM * percent(art.line_spacing),
        ]);
        frame.push(Group::new(line).transformed(place).tagged(Tag::Line(Rect::new(
            0.0,
            -ASCENT * EM,
            width,
            (1.0 - ASCENT) * EM,
        ))));
    }
    frame
}

/// Bends a path that `to_unit` takes into the unit square.
fn warped(path: &BezPath, to_unit: Affine, warp: Warp) -> BezPath {
    let mut bent = BezPath::new();
    let (mut start, mut last) = (Point::ZERO, Point::ZERO);
    kurbo::flatten(path, FLATNESS * EM, |element| {
        let end = element.end_point().map_or(start, |end| to_unit * end);
        if let PathEl::MoveTo(_) = element {
            start = end;
            bent.move_to(warp.apply(end));
        } else {
            let pieces = ((end.x - last.x).abs() * PIECES).ceil().max(1.0);
            (1..=pieces as u32).for_each(|piece| {
                bent.line_to(warp.apply(last.lerp(end, f64::from(piece) / pieces)))
            });
        }
        if element == PathEl::ClosePath {
            bent.close_path();
        }
        last = end;
    });
    bent
}
