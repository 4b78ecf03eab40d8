//! Positioned glyphs.

use std::ops::Range;

use super::{Color, Frame, Item, Point, Vec2};
use crate::font::{Face, Fitted, FontBook};

/// Glyphs of one face on one baseline.
#[derive(Debug, Clone)]
pub struct TextRun {
    pub face: Face,
    /// The origin of the first glyph.
    pub origin: Point,
    /// How far fitting a substitute has moved the origin from the start of the text's baseline.
    shift: Vec2,
    /// The factor on the height of each glyph, by which a substitute is fitted to the named font.
    pub height: f32,
    /// The style of the text, whatever face draws it.
    pub style: TextStyle,
    /// The text that the glyphs stand for. It is empty for decoration, such as a
    /// shadow, which is drawn but cannot be selected.
    pub text: String,
    pub glyphs: Vec<Glyph>,
}

/// How the glyphs of a run are drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TextStyle {
    /// The em, in points.
    pub size: f32,
    /// The factor on each glyph's width. It does not move the glyphs.
    pub scale_x: f32,
    /// The slant: how far a glyph leans right for each unit of height.
    pub skew: f32,
    pub fill: Option<Color>,
    /// The colour and width in points of a stroke around each glyph.
    pub stroke: Option<(Color, f32)>,
}

impl TextStyle {
    /// Plain filled text.
    pub fn new(size: f64, color: Color) -> Self {
        Self { size: size as f32, scale_x: 1.0, skew: 0.0, fill: Some(color), stroke: None }
    }
}

#[derive(Debug, Clone)]
pub struct Glyph {
    /// Zero is a character that no font has; it is drawn as the face's missing-glyph box.
    pub id: u16,
    /// Points from the run's origin to the glyph's.
    pub x: f32,
    /// Its bytes of the run's text. The glyphs of one cluster share a range.
    pub range: Range<u16>,
    /// Its cluster is a single character.
    pub is_one_character: bool,
    /// The factor on its width that fits it into its cell, before the text's own narrowing.
    pub width: f32,
    pub cell: Cell,
}

/// The advance that the named font gives a glyph, and the glyph's place in it. The lengths are
/// thousandths of the text's em.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Cell {
    /// From the start of the advance to the glyph's origin.
    pub before: i16,
    pub advance: i16,
}

impl Cell {
    const UNITS_PER_EM: f32 = 1000.0;
    /// A space is half an em in most text.
    const SPACE: Self = Self { before: 0, advance: 500 };

    fn of(glyph: &Fitted) -> Self {
        let units = Self::UNITS_PER_EM;
        Self { before: (glyph.dx * units) as i16, advance: (glyph.advance * units + 0.5) as i16 }
    }

    /// The advance in ems.
    pub fn ems(self) -> f32 {
        f32::from(self.advance) / Self::UNITS_PER_EM
    }
}

/// The horizontal shear of a synthetic italic.
const ITALIC_SKEW: f32 = 1.0 / 3.0;
/// A run starts with room for this many glyphs.
const USUAL_RUN: usize = 12;
/// The longest text of one run, in bytes.
const MAX_RUN_BYTES: usize = 16_000;

impl Frame {
    /// Adds a glyph that stands for `text`, with the start of its advance at `origin`.
    /// It joins the last run if it can. An empty `text` continues the cluster before it.
    pub fn push_glyph(
        &mut self,
        fonts: &FontBook,
        glyph: Fitted,
        text: &str,
        origin: Point,
        style: TextStyle,
    ) {
        let shift = Vec2::new((glyph.dx * style.scale_x).into(), glyph.dy.into());
        let shift = shift * f64::from(style.size);
        let (baseline, origin) = (origin.y, origin + shift);
        let thickened = style.fill.filter(|_| glyph.embolden > 0.0);
        let style = TextStyle {
            skew: if glyph.slant { style.skew + ITALIC_SKEW } else { style.skew },
            stroke: style.stroke.or(thickened.map(|color| (color, glyph.embolden * style.size))),
            ..style
        };
        if let Some(Item::Text(run)) = self.items.last_mut()
            && run.text.len() < MAX_RUN_BYTES
        {
            // A space draws nothing, so it joins a run of any face and style.
            if text == " " {
                if run.origin.y == baseline + run.shift.y && run.push_space(origin.x) {
                    return;
                }
            } else if run.origin.y == origin.y
                && (run.style, run.height) == (style, glyph.scale)
                && fonts.is_face(glyph.face, &run.face)
            {
                return run.push_glyph(&glyph, origin.x, text);
            }
        }
        let mut run = TextRun {
            face: fonts.face(glyph.face),
            origin,
            shift,
            height: glyph.scale,
            style,
            text: String::with_capacity(3 * USUAL_RUN),
            glyphs: Vec::with_capacity(USUAL_RUN),
        };
        run.push_glyph(&glyph, origin.x, text);
        self.push(run);
    }

    /// Adds a space at `x` to the run that the frame ends with, if it does.
    pub fn end_word(&mut self, x: f64) {
        if let Some(Item::Text(run)) = self.items.last_mut()
            && !run.text.is_empty()
        {
            run.push_space(x);
        }
    }
}

impl TextRun {
    /// How many points its glyphs lie below the baseline of its text.
    pub fn drop(&self) -> f64 {
        self.shift.y
    }

    /// The start of the baseline of its text, which a substitute's glyphs may lie off.
    pub fn baseline_start(&self) -> Point {
        self.origin - self.shift
    }

    /// The text of the cluster that one of its glyphs is in.
    pub fn text_of(&self, glyph: &Glyph) -> &str {
        &self.text[glyph.range.start.into()..glyph.range.end.into()]
    }

    #[inline]
    fn push_glyph(&mut self, glyph: &Fitted, x: f64, text: &str) {
        self.push(glyph.id, glyph.scale * glyph.scale_x, Cell::of(glyph), x, text);
    }

    /// Adds a space as wide as the glyph before it is drawn, and says whether the face has one.
    #[inline]
    fn push_space(&mut self, x: f64) -> bool {
        let Some(space) = self.face.space() else { return false };
        self.push(space, self.glyphs.last().map_or(1.0, |last| last.width), Cell::SPACE, x, " ");
        true
    }

    #[inline]
    fn push(&mut self, id: u16, width: f32, cell: Cell, x: f64, text: &str) {
        let start = self.text.len() as u16;
        let mut characters = 0;
        // For a character or two, this is faster than a copy of unknown length.
        for c in text.chars() {
            self.text.push(c);
            characters += 1;
        }
        let (range, is_one_character) = match self.glyphs.last() {
            Some(last) if text.is_empty() => (last.range.clone(), last.is_one_character),
            _ => (start..self.text.len() as u16, characters == 1),
        };
        let x = (x - self.origin.x) as f32;
        self.glyphs.push(Glyph { id, x, range, is_one_character, width, cell });
    }
}
