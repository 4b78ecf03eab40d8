//! A line of text that belongs to no paragraph, set one character after another.
//!
//! Page numbers, the captions of form controls, text art, chart labels, ruby and overlapped
//! characters are all set by this one loop. They differ only in how each character looks and in
//! how far the pen moves after it.

use std::ops::Range;

use super::{Frame, Point, TextStyle, Vec2};
use crate::font::{Fitted, FontBook, FontId, Shaped, leading_cluster};

/// Glyphs at fixed places around one origin on the baseline.
#[derive(Debug, Default)]
pub struct PlainText {
    pub text: String,
    pub glyphs: Vec<PlainGlyph>,
    /// In points.
    pub width: f64,
}

#[derive(Debug)]
pub struct PlainGlyph {
    pub glyph: Fitted,
    /// From the origin, in points.
    pub offset: Vec2,
    pub style: TextStyle,
    /// Its bytes of the text; none if it goes on with the glyph before it.
    pub text: Range<usize>,
}

/// How one character is drawn.
#[derive(Clone, Copy)]
pub struct Look {
    pub font: FontId,
    pub style: TextStyle,
    /// How many points its baseline lies below the line's.
    pub drop: f64,
}

impl Look {
    /// The look of a character on the line's own baseline.
    pub fn new(font: FontId, style: TextStyle) -> Self {
        Self { font, style, drop: 0.0 }
    }
}

impl PlainText {
    /// Sets `text` without its control characters. `advance` is given each character with the
    /// width of its glyphs in points, and says how far the pen moves.
    pub fn set(
        fonts: &FontBook,
        mut text: &str,
        look: impl Fn(char) -> Look,
        advance: impl Fn(char, f64) -> f64,
    ) -> Self {
        let mut line = Self::default();
        while let Some(c) = text.chars().next() {
            let cluster;
            (cluster, text) = text.split_at(leading_cluster(text).map_or(c.len_utf8(), str::len));
            if !c.is_control() {
                let look = look(c);
                let ems = line.add_cluster(fonts, cluster, look);
                line.width += advance(c, f64::from(ems * look.style.size * look.style.scale_x));
            }
        }
        line
    }

    /// Adds one character, or several that are shaped together, at the pen. Returns their advance
    /// in ems, and leaves it to the caller to move the pen.
    pub fn add_cluster(&mut self, fonts: &FontBook, text: &str, look: Look) -> f32 {
        let Look { font, style, drop } = look;
        let glyphs = match (leading_cluster(text), text.chars().next()) {
            (None, Some(c)) => vec![Shaped { glyph: fonts.glyph(font, c), cluster: 0 }],
            _ => fonts.shape(font, text),
        };
        let mut starts: Vec<usize> = glyphs.iter().map(|shaped| shaped.cluster).collect();
        starts.sort_unstable();
        let start = self.text.len();
        let (mut ems, mut previous) = (0.0, None);
        for Shaped { glyph, cluster } in glyphs {
            // The first glyph of a cluster stands for all its text.
            let next = starts.get(starts.partition_point(|&other| other <= cluster)).copied();
            let goes_on = previous.replace(cluster) == Some(cluster);
            let end = if goes_on { cluster } else { next.unwrap_or(text.len()) };
            let offset = Vec2::new(self.width + f64::from(ems * style.size * style.scale_x), drop);
            self.glyphs.push(PlainGlyph {
                glyph,
                offset,
                style,
                text: start + cluster..start + end,
            });
            ems += glyph.advance;
        }
        self.text.push_str(text);
        ems
    }

    /// Lays `other` over this text, moved by `offset`. The width stays as it is.
    pub fn overlay(&mut self, other: Self, offset: Vec2) {
        let start = self.text.len();
        self.text.push_str(&other.text);
        self.glyphs.extend(other.glyphs.into_iter().map(|own| PlainGlyph {
            offset: own.offset + offset,
            text: start + own.text.start..start + own.text.end,
            ..own
        }));
    }

    /// The text as items of a page, with its origin at `origin`.
    pub fn draw(&self, fonts: &FontBook, origin: Point) -> Frame {
        let mut frame = Frame::new();
        for PlainGlyph { glyph, offset, style, text } in &self.glyphs {
            frame.push_glyph(fonts, *glyph, &self.text[text.clone()], origin + *offset, *style);
        }
        frame
    }
}
