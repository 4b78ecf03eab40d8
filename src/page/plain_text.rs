//! A line of text that belongs to no paragraph, set one character after another.
//!
//! Page numbers, the captions of form controls, text art, chart labels, ruby and overlapped
//! characters are all set by this one loop. They differ only in how each character looks and in
//! how far the pen moves after it.

use std::ops::Range;

use super::{Frame, Point, TextStyle, Vec2};
use crate::font::{
    Fitted, FontBook, FontId, Levels, Shaped, is_invisible, leading_cluster, mirrored,
};
use crate::model::ReadingDirection;

/// Glyphs at fixed places around one origin on the baseline.
#[derive(Debug, Default)]
pub struct PlainText {
    pub text: String,
    /// In the order in which they are read.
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

/// A character, or several that are shaped together, as it was set.
struct Cluster {
    first: char,
    font: FontId,
    glyphs: Range<usize>,
    /// Where the pen stood before it and after it.
    pen_travel: Range<f64>,
}

impl PlainText {
    /// Sets `text` without its control characters. `advance` is given each character with the
    /// width of its glyphs in points, and says how far the pen moves.
    pub fn set(
        fonts: &FontBook,
        text: &str,
        look: impl Fn(char) -> Look,
        advance: impl Fn(char, f64) -> f64,
    ) -> Self {
        let (mut line, mut clusters, mut rest) = (Self::default(), Vec::new(), text);
        while let Some(first) = rest.chars().next() {
            let own;
            (own, rest) = rest.split_at(leading_cluster(rest).map_or(first.len_utf8(), str::len));
            if first.is_control() {
                continue;
            }
            let (look, first_glyph, left) = (look(first), line.glyphs.len(), line.width);
            if !is_invisible(first) {
                let ems = line.add_cluster(fonts, own, look);
                line.width += advance(first, f64::from(ems * look.style.size * look.style.scale_x));
            }
            let (glyphs, pen_travel) = (first_glyph..line.glyphs.len(), left..line.width);
            clusters.push(Cluster { first, font: look.font, glyphs, pen_travel });
        }
        let firsts = clusters.iter().map(|cluster| cluster.first);
        if let Some(levels) = Levels::of(firsts, ReadingDirection::LeftToRight) {
            line.reorder(fonts, &levels, &clusters);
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
        let (start, first_glyph) = (self.text.len(), self.glyphs.len());
        let is_reversed =
            glyphs.first().map(|own| own.cluster) > glyphs.last().map(|own| own.cluster);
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
        if is_reversed {
            // The shaper gives glyphs from left to right. Those of one cluster keep their order.
            let own = &mut self.glyphs[first_glyph..];
            own.sort_by_key(|glyph| glyph.text.start);
        }
        self.text.push_str(text);
        ems
    }

    /// Moves the `clusters`, which stand one after another, to where `levels` puts them.
    fn reorder(&mut self, fonts: &FontBook, levels: &Levels, clusters: &[Cluster]) {
        let mut pen = 0.0;
        for index in levels.left_to_right(0..clusters.len()) {
            let Cluster { first, font, ref glyphs, ref pen_travel } = clusters[index];
            let glyphs = &mut self.glyphs[glyphs.clone()];
            glyphs.iter_mut().for_each(|glyph| glyph.offset.x += pen - pen_travel.start);
            pen += pen_travel.end - pen_travel.start;
            if let [only] = glyphs
                && levels.is_reversed(index)
                && mirrored(first) != first
            {
                only.glyph = fonts.glyph(font, mirrored(first));
            }
        }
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
