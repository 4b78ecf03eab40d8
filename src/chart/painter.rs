//! The text, shapes and markers that every kind of chart is made of.

use kurbo::{Circle, Shape as _};

use super::data::{Font, Look, MAX_CHARS, Marker, Pen, Symbol};
use crate::font::FontBook;
use crate::model::FontFace;
use crate::page::{
    self, Affine, BezPath, Cap, FillRule, Frame, Geometry, Group, Join, PlainText, Point, Rect,
    Shape, Size, Stroke, Tag, TextStyle, Vec2, polyline,
};

/// The room between the chart's edge and its content, in points.
pub const MARGIN: f64 = 7.5;
/// The height of a line of text, and the depth of its baseline, in ems.
pub const LINE_HEIGHT: f64 = 1.3;
const BASELINE: f64 = 1.03;
/// The accuracy of curves, in points.
pub const TOLERANCE: f64 = 0.02;

/// The middle of a text, as the point that it is placed by.
pub const CENTRED: Vec2 = Vec2::new(0.5, 0.5);

pub struct Painter<'a> {
    pub fonts: &'a FontBook,
    pub frame: Frame,
    /// The chart's area.
    pub whole: Rect,
}

impl Pen {
    pub fn stroke(self) -> Stroke {
        let dashes = if self.dashed {
            vec![4.0 * self.width as f32, 3.0 * self.width as f32]
        } else {
            Vec::new()
        };
        Stroke { dashes, join: Join::Round, ..Stroke::new(self.color, self.width) }
    }
}

impl Painter<'_> {
    /// A point that is given in shares of the chart's size.
    pub fn at_share(&self, share: Point) -> Point {
        Point::new(share.x * self.whole.width(), share.y * self.whole.height())
    }

    pub fn area_of(&self, shares: Rect) -> Rect {
        Affine::scale_non_uniform(self.whole.width(), self.whole.height())
            .transform_rect_bbox(shares)
    }

    pub fn shape(&mut self, geometry: impl Into<Geometry>, Look { fill, line }: Look) {
        if fill.is_some() || line.is_some() {
            let (fill, stroke) = (fill.map(Into::into), line.map(Pen::stroke));
            self.frame.push(Shape {
                geometry: geometry.into(),
                fill,
                rule: FillRule::NonZero,
                stroke,
            });
        }
    }

    /// Draws what `draw` does, cut off at `outline` if there is one.
    pub fn within(&mut self, outline: Option<Geometry>, draw: impl FnOnce(&mut Self)) {
        let Some(outline) = outline else { return draw(self) };
        let outer = std::mem::take(&mut self.frame);
        draw(self);
        let inner = std::mem::replace(&mut self.frame, outer);
        self.frame.push(Group::new(inner).clipped(outline));
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Option<Pen>) {
        self.shape(Geometry::Line(from, to), Look { fill: None, line: pen });
    }

    /// Draws the line of a series.
    pub fn trail(&mut self, path: BezPath, pen: Option<Pen>) {
        if let Some(pen) = pen {
            self.frame.push(Shape::stroked(path, Stroke { cap: Cap::Round, ..pen.stroke() }));
        }
    }

    pub fn marker(&mut self, Marker { symbol, size, look }: Marker, at: Point) {
        let through = |points: &[(f64, f64)], closed| {
            polyline(points.iter().copied().map(Point::from), closed)
        };
        let spokes = |ends: &[(f64, f64)]| {
            ends.iter().flat_map(|&(x, y)| through(&[(x, y), (-x, -y)], false)).collect()
        };
        let unit: BezPath = match symbol {
            Symbol::Diamond => through(&[(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)], true),
            Symbol::Square => Rect::new(-1.0, -1.0, 1.0, 1.0).to_path(0.0),
            Symbol::Triangle => through(&[(0.0, -1.0), (1.0, 1.0), (-1.0, 1.0)], true),
            Symbol::Circle => Circle::new(Point::ZERO, 1.0).to_path(TOLERANCE / size.max(1.0)),
            Symbol::Dash => Rect::new(-1.0, -0.25, 1.0, 0.25).to_path(0.0),
            Symbol::Cross => spokes(&[(1.0, 1.0), (1.0, -1.0)]),
            Symbol::Star => spokes(&[(1.0, 1.0), (1.0, -1.0), (0.0, 1.0)]),
            Symbol::Plus => spokes(&[(1.0, 0.0), (0.0, 1.0)]),
        };
        self.shape(Affine::scale(size / 2.0).then_translate(at.to_vec2()) * unit, look);
    }

    /// The lines of a text, centred on each other below the origin, and their size.
    fn set(&self, text: &str, font: &Font) -> (Frame, Size) {
        let face = FontFace { name: font.family.clone(), ..FontFace::default() };
        let id = self.fonts.font(&face, font.style);
        let (mut frame, mut size) = (Frame::new(), Size::ZERO);
        let text: String =
            text.chars().filter(|c| *c == '\n' || !c.is_control()).take(MAX_CHARS).collect();
        for text in text.lines() {
            let look = page::Look::new(id, TextStyle::new(font.size, font.color));
            let set = PlainText::set(self.fonts, text, |_| look, |_, width| width);
            let (line, width) =
                (set.draw(self.fonts, Point::new(0.0, BASELINE * font.size)), set.width);
            let bounds = Rect::new(0.0, 0.0, width, LINE_HEIGHT * font.size);
            frame.push(
                Group::new(line)
                    .at(Point::new(-width / 2.0, size.height))
                    .tagged(Tag::Line(bounds)),
            );
            size = Size::new(size.width.max(width), size.height + bounds.height());
        }
        (frame, size)
    }

    pub fn measure(&self, text: &str, font: &Font) -> Size {
        self.set(text, font).1
    }

    /// Draws a text with `anchor`, a point given in shares of its size, at `at`.
    pub fn text(&mut self, text: &str, font: &Font, at: Point, anchor: Vec2) {
        self.turned_text(text, font, at, anchor, 0.0);
    }

    /// Like [`Self::text`], turned anticlockwise about the anchor by `angle` radians.
    pub fn turned_text(&mut self, text: &str, font: &Font, at: Point, anchor: Vec2, angle: f64) {
        let (frame, size) = self.set(text, font);
        let anchored = Affine::translate(((0.5 - anchor.x) * size.width, -anchor.y * size.height));
        self.frame.push(
            Group::new(frame)
                .transformed(anchored.then_rotate(-angle).then_translate(at.to_vec2())),
        );
    }

    /// Breaks a text at its spaces into lines of at most `width`, as far as that goes.
    pub fn wrap(&self, text: &str, font: &Font, width: f64) -> String {
        let (mut lines, mut start) = (String::new(), 0);
        for word in text.split(' ').take(MAX_CHARS) {
            if lines.len() > start {
                let fits =
                    self.measure(&format!("{} {word}", &lines[start..]), font).width <= width;
                lines.push(if fits { ' ' } else { '\n' });
                start = if fits { start } else { lines.len() };
            }
            lines.push_str(word);
        }
        lines
    }
}
