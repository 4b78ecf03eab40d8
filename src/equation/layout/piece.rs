//! A laid-out part of an equation. Lengths are points, and `y` grows downwards from the baseline.

use crate::color::Color;
use crate::font::{Fitted, FontBook};
use crate::page::{Frame, Point, Rect, Shape, TextStyle, Vec2};

/// A box with things drawn in it.
#[derive(Debug, Default, Clone)]
pub struct Piece {
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
    pub marks: Vec<Mark>,
}

#[derive(Debug, Clone)]
pub struct Mark {
    pub at: Point,
    pub color: Color,
    pub kind: MarkKind,
}

#[derive(Debug, Clone)]
pub enum MarkKind {
    /// A glyph of this size. The parts of an assembled sign after its first have no character.
    Glyph { glyph: Fitted, size: f64, char: Option<char> },
    /// A filled rectangle of this size.
    Rule(Vec2),
}

impl Piece {
    /// An empty box.
    pub fn blank(width: f64, ascent: f64, descent: f64) -> Self {
        Self { width, ascent, descent, marks: Vec::new() }
    }

    pub fn height(&self) -> f64 {
        self.ascent + self.descent
    }

    /// The `y` of its middle.
    pub fn middle(&self) -> f64 {
        (self.descent - self.ascent) / 2.0
    }

    /// Adds `other` with its baseline's start at `x`, `y`, and grows to hold it.
    pub fn place(&mut self, x: f64, y: f64, other: Self) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent - y);
        self.descent = self.descent.max(other.descent + y);
        self.overlay(x, y, other);
    }

    /// Adds `other` without growing.
    pub fn overlay(&mut self, x: f64, y: f64, other: Self) {
        let moved = |mark: Mark| Mark { at: mark.at + Vec2::new(x, y), ..mark };
        self.marks.extend(other.marks.into_iter().map(moved));
    }

    /// Adds `other` at the right, on the same baseline.
    pub fn append(&mut self, other: Self) {
        self.place(self.width, 0.0, other);
    }

    /// Adds `other`, centred in the width, with its baseline at `y`.
    pub fn place_centred(&mut self, y: f64, other: Self) {
        self.place((self.width - other.width) / 2.0, y, other);
    }

    /// This piece, moved down by `y`.
    pub fn lowered(mut self, y: f64) -> Self {
        self.marks.iter_mut().for_each(|mark| mark.at.y += y);
        Self { ascent: self.ascent - y, descent: self.descent + y, ..self }
    }

    pub fn rule(&mut self, rect: Rect, color: Color) {
        let kind = MarkKind::Rule(rect.size().to_vec2());
        self.marks.push(Mark { at: rect.origin(), color, kind });
    }

    /// Draws the piece with the start of its baseline at the origin.
    pub fn paint(&self, fonts: &FontBook) -> Frame {
        let mut frame = Frame::new();
        for &Mark { at, color, ref kind } in &self.marks {
            match *kind {
                MarkKind::Glyph { glyph, size, char } => {
                    let mut buffer = [0; 4];
                    let text = char.map_or("", |c| c.encode_utf8(&mut buffer));
                    frame.push_glyph(fonts, glyph, text, at, TextStyle::new(size, color));
                }
                MarkKind::Rule(size) => {
                    frame.push(Shape::filled(Rect::from_points(at, at + size), color))
                }
            }
        }
        frame
    }
}
