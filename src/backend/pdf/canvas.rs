//! One content stream: its graphics state, its paths and the resources that it uses.

use std::collections::BTreeSet;

use kurbo::{PathEl, QuadBez};

use super::syntax::{Coarse, Fine, ResourceKind, ResourceName, Tokens};
use super::text::TextState;
use crate::backend::decimal::Decimal;
use crate::backend::is_drawable;
use crate::deflate::deflate;
use crate::page::{Affine, Cap, Color, FillRule, Geometry, Gradient, Join, Point, Stroke};

/// A finished content stream.
pub struct Stream<'a> {
    pub deflated: Vec<u8>,
    pub used: Used<'a>,
}

/// The resources that a stream names. Fonts and pictures have their number in the file.
#[derive(Default)]
pub struct Used<'a> {
    pub fonts: BTreeSet<usize>,
    pub images: BTreeSet<usize>,
    pub fill_alphas: BTreeSet<u8>,
    pub stroke_alphas: BTreeSet<u8>,
    pub shadings: Vec<&'a Gradient>,
    pub layers: Vec<Stream<'a>>,
}

/// A content stream being written. It sets only the state that changes.
#[derive(Default)]
pub struct Canvas<'a> {
    pub tokens: Tokens,
    pub used: Used<'a>,
    pub state: State,
    saved: Vec<State>,
    /// Inside a text object, where its current line starts.
    pub line_start: Option<(Coarse, Coarse)>,
}

/// The graphics state, as far as it is known. A layer starts with that of its user.
#[derive(Default, Clone)]
pub struct State {
    fill: Option<Color>,
    stroke: Option<Color>,
    pen: Option<Stroke>,
    pub text: TextState,
}

impl<'a> Canvas<'a> {
    pub fn finish(mut self) -> Stream<'a> {
        Stream { deflated: deflate(self.outside_text().as_bytes()), used: self.used }
    }

    /// The tokens, with any text object ended.
    pub fn outside_text(&mut self) -> &mut Tokens {
        if self.line_start.take().is_some() {
            self.tokens.operator("ET");
        }
        &mut self.tokens
    }

    /// How many states are saved.
    pub fn depth(&self) -> usize {
        self.saved.len()
    }

    pub fn save(&mut self) {
        self.outside_text().operator("q");
        self.saved.push(self.state.clone());
    }

    pub fn restore(&mut self) {
        self.outside_text().operator("Q");
        self.state = self.saved.pop().expect("each restore follows a save");
    }

    /// Runs `draw` under a transform, unless that collapses everything.
    pub fn transformed(&mut self, transform: Affine, draw: impl FnOnce(&mut Self)) {
        if transform == Affine::IDENTITY {
            draw(self);
        } else if is_drawable(transform) {
            self.save();
            self.tokens.matrix(transform).operator("cm");
            draw(self);
            self.restore();
        }
    }

    pub fn set_fill(&mut self, color: Color) {
        let old = self.state.fill.replace(color);
        if self.set_color(old, color, ["g", "rg"], ResourceKind::FillAlpha) {
            self.used.fill_alphas.insert(color.a);
        }
    }

    pub fn set_stroke(&mut self, stroke: &Stroke) {
        let old = self.state.stroke.replace(stroke.color);
        if self.set_color(old, stroke.color, ["G", "RG"], ResourceKind::StrokeAlpha) {
            self.used.stroke_alphas.insert(stroke.color.a);
        }
        self.set_pen(stroke);
    }

    /// Goes from one colour to another, and says whether that took a resource for the alpha.
    fn set_color(
        &mut self,
        old: Option<Color>,
        new: Color,
        [grey, rgb]: [&str; 2],
        alpha: ResourceKind,
    ) -> bool {
        let opaque = |color: Color| color.with_alpha(u8::MAX);
        match opaque(new) {
            new if old.map(opaque) == Some(new) => {}
            // A grey is shorter, and prints with one ink.
            Color::BLACK => self.tokens.raw("0 ").operator(grey),
            Color { r, g, b, .. } => {
                // Rounded up, since some viewers cut the fraction off on the way back to bytes.
                for channel in [r, g, b] {
                    self.tokens.number(Decimal::<4>((i64::from(channel) * 10_000 + 254) / 255));
                }
                self.tokens.operator(rgb);
            }
        }
        // Pages and layers both begin opaque.
        let changes = old.map_or(u8::MAX, |old| old.a) != new.a;
        if changes {
            self.tokens.name(ResourceName(alpha, new.a.into())).operator("gs");
        }
        changes
    }

    fn set_pen(&mut self, new: &Stroke) {
        let old = self.state.pen.replace(new.clone());
        let old = old.as_ref();
        if old.is_none_or(|old| old.width != new.width) {
            self.tokens.number(Fine::of(new.width.max(0.0))).operator("w");
        }
        if old.is_none_or(|old| old.cap != new.cap) {
            self.tokens.operator(match new.cap {
                Cap::Butt => "0 J",
                Cap::Round => "1 J",
                Cap::Square => "2 J",
            });
        }
        if old.is_none_or(|old| old.join != new.join) {
            self.tokens.operator(match new.join {
                Join::Miter => "0 j",
                Join::Round => "1 j",
                Join::Bevel => "2 j",
            });
        }
        if old.is_none_or(|old| old.dashes != new.dashes) {
            let lengths = new.dashes.iter().map(|length| Fine::of(length.max(0.0)));
            self.tokens.raw("[");
            if lengths.clone().any(|length| length != Fine::default()) {
                lengths.for_each(|length| _ = self.tokens.number(length));
            }
            self.tokens.operator("]0 d");
        }
    }

    /// Adds a transformed geometry to the current path, with `PLACES` decimal places.
    pub fn trace<const PLACES: u32>(&mut self, geometry: &Geometry, transform: Affine) {
        let tokens = self.outside_text();
        let mut write = |points: &[Point], operator| {
            for point in points.iter().map(|point| transform * *point) {
                tokens
                    .number(Decimal::<PLACES>::of(point.x))
                    .number(Decimal::<PLACES>::of(point.y));
            }
            tokens.operator(operator);
        };
        match geometry {
            Geometry::Line(from, to) => {
                write(&[*from], "m");
                write(&[*to], "l");
            }
            Geometry::Rect(rect) => {
                let rect = rect.abs();
                write(&[rect.origin()], "m");
                for corner in [(rect.x1, rect.y0), (rect.x1, rect.y1), (rect.x0, rect.y1)] {
                    write(&[corner.into()], "l");
                }
                write(&[], "h");
            }
            Geometry::Path(path) => {
                let (mut start, mut at) = (Point::ZERO, Point::ZERO);
                for element in path.iter() {
                    match element {
                        PathEl::MoveTo(to) => {
                            start = to;
                            write(&[to], "m");
                        }
                        PathEl::LineTo(to) => write(&[to], "l"),
                        PathEl::QuadTo(control, to) => {
                            let cubic = QuadBez::new(at, control, to).raise();
                            write(&[cubic.p1, cubic.p2, to], "c");
                        }
                        PathEl::CurveTo(first, second, to) => write(&[first, second, to], "c"),
                        PathEl::ClosePath => write(&[], "h"),
                    }
                    at = element.end_point().unwrap_or(start);
                }
            }
        }
    }

    /// Ends the current path by filling it, stroking it, or both.
    pub fn paint(&mut self, fill: Option<FillRule>, stroke: bool) {
        self.tokens.operator(match (fill, stroke) {
            (Some(FillRule::NonZero), false) => "f",
            (Some(FillRule::EvenOdd), false) => "f*",
            (Some(FillRule::NonZero), true) => "B",
            (Some(FillRule::EvenOdd), true) => "B*",
            (None, true) => "S",
            (None, false) => "n",
        });
    }

    /// Ends the current path by narrowing the clip to it.
    pub fn clip(&mut self, rule: FillRule) {
        self.tokens.operator(if rule == FillRule::NonZero { "W n" } else { "W* n" });
    }

    /// Fills the clip with a gradient, which `transform` puts in its place.
    pub fn shade(&mut self, gradient: &'a Gradient, transform: Affine) {
        let name = ResourceName(ResourceKind::Shading, self.used.shadings.len());
        self.used.shadings.push(gradient);
        self.transformed(transform, |canvas| canvas.outside_text().name(name).operator("sh"));
    }

    /// Draws a picture of the file over the unit square that `transform` places.
    pub fn image(&mut self, index: usize, transform: Affine) {
        self.used.images.insert(index);
        self.set_opacity(u8::MAX);
        let name = ResourceName(ResourceKind::Image, index);
        self.transformed(transform, |canvas| canvas.outside_text().name(name).operator("Do"));
    }

    /// Draws another stream as a whole, at `alpha`.
    pub fn layer(&mut self, layer: Stream<'a>, alpha: u8) {
        let name = ResourceName(ResourceKind::Layer, self.used.layers.len());
        self.used.layers.push(layer);
        self.set_opacity(alpha);
        self.outside_text().name(name).operator("Do");
    }

    /// Sets the opacity of gradients, pictures and layers, which is that of fills.
    pub fn set_opacity(&mut self, alpha: u8) {
        self.set_fill(self.state.fill.unwrap_or(Color::BLACK).with_alpha(alpha));
    }
}
