//! Characters that are set as one: shaped clusters, overlapped characters and ruby.

use std::ops::Range;

use super::atom::Stretch;
use super::line::ascent;
use super::style::{CharStyle, style};
use crate::font::{Fitted, Shaped, leading_cluster, script_of};
use crate::layout::context::Context;
use crate::model::*;
use crate::page::{TextStyle, Vec2};

/// The size of an annotation that gives none, in percent of its base.
const RUBY_SIZE: u32 = 50;
/// Each step of the size of framed characters is this many percent.
const OVERLAP_STEP: i32 = 10;
/// The share of a frame's width that the characters in it may take.
const FRAME_ROOM: f64 = 0.72;

/// Glyphs at fixed places around one origin on the baseline.
#[derive(Debug, Default)]
pub struct Compound {
    pub text: String,
    pub parts: Vec<Part>,
    pub width: Hu,
    /// The room that it needs over and under the characters' box.
    pub above: Hu,
    pub below: Hu,
}

#[derive(Debug)]
pub struct Part {
    pub glyph: Fitted,
    /// In points.
    pub offset: Vec2,
    pub style: TextStyle,
    /// Its bytes of the compound's text; none if it goes on with the glyph before it.
    pub text: Range<usize>,
}

impl Compound {
    /// Adds `text` at the right, in one font, and returns its advance in ems.
    pub fn add(&mut self, ctx: &Context, text: &str, own: CharStyle, color: Color) -> f32 {
        let glyphs = match (leading_cluster(text), text.chars().next()) {
            (None, Some(c)) => vec![Shaped { glyph: ctx.fonts.glyph(own.font, c), cluster: 0 }],
            _ => ctx.fonts.shape(own.font, text),
        };
        let mut starts: Vec<usize> = glyphs.iter().map(|shaped| shaped.cluster).collect();
        starts.sort_unstable();
        let (start, style) = (self.text.len(), own.text(color));
        let (mut ems, mut previous) = (0.0, None);
        for Shaped { glyph, cluster } in glyphs {
            let next = starts.get(starts.partition_point(|&other| other <= cluster)).copied();
            let end = if previous.replace(cluster) == Some(cluster) {
                cluster
            } else {
                next.unwrap_or(text.len())
            };
            let offset = Vec2::new(
                self.width.pt() + f64::from(ems * style.size * style.scale_x),
                own.drop.pt(),
            );
            self.parts.push(Part { glyph, offset, style, text: start + cluster..start + end });
            ems += glyph.advance;
        }
        self.text.push_str(text);
        self.width += Hu::from_pt((ems * style.size * style.scale_x).into());
        ems
    }

    /// Plain text on one line, at `percent` of its shape's size.
    fn line(
        ctx: &Context,
        mut text: &str,
        shape: Id<CharShape>,
        percent: i32,
        color: Option<Color>,
    ) -> Self {
        let mut line = Self::default();
        let color = color.unwrap_or(ctx.document.char_shapes[shape].color);
        while let Some(c) = text.chars().next() {
            let unit;
            (unit, text) = text.split_at(leading_cluster(text).map_or(c.len_utf8(), str::len));
            if !c.is_control() {
                line.add(
                    ctx,
                    unit,
                    style(ctx, &Stretch::plain(shape), script_of(c)).scaled(percent),
                    color,
                );
            }
        }
        line
    }

    /// Lays `other` over this one, moved by `x` and `y`.
    fn overlay(&mut self, other: Self, x: Hu, y: Hu) {
        let start = self.text.len();
        self.text.push_str(&other.text);
        self.parts.extend(other.parts.into_iter().map(|part| Part {
            offset: part.offset + Vec2::new(x.pt(), y.pt()),
            text: start + part.text.start..start + part.text.end,
            ..part
        }));
    }

    /// Text with its annotation, which makes the line higher.
    pub fn ruby(ctx: &Context, shape: Id<CharShape>, ruby: &Ruby) -> Self {
        let size = ctx.document.char_shapes[shape].size;
        let percent =
            if ruby.size_ratio == 0 { RUBY_SIZE } else { ruby.size_ratio.min(100) } as i32;
        let small = size.percent(percent);
        // The annotation has the look of its style, but its size comes from its base.
        let own = ruby
            .style
            .and_then(|id| ctx.document.styles.get(id))
            .map_or(shape, |style| style.char_shape);
        let percent = small.scale(100, ctx.document.char_shapes[own].size.0).0;
        let base = Self::line(ctx, &ruby.base, shape, 100, None);
        let note = Self::line(ctx, &ruby.annotation, own, percent, None);

        let mut both = Self { width: base.width.max(note.width), ..Self::default() };
        let y = if ruby.below {
            both.below = small;
            size - ascent(size) + ascent(small)
        } else {
            both.above = small;
            ascent(small) - small - ascent(size)
        };
        for (part, y) in [(base, Hu::ZERO), (note, y)] {
            let spare = both.width - part.width;
            let x = match ruby.align {
                Align::Left => Hu::ZERO,
                Align::Right => spare,
                _ => spare / 2,
            };
            both.overlay(part, x, y);
        }
        both
    }

    /// Characters on top of each other, or side by side in a frame.
    pub fn overlap(ctx: &Context, shape: Id<CharShape>, overlap: &Overlap) -> Self {
        let shape_at = |at: usize| overlap.char_shapes.get(at).copied().flatten().unwrap_or(shape);
        let mut layers = Vec::new();
        let (mut text, mut percent, mut color) = (overlap.text.as_str(), 100, None);
        if let Some((sign, filled)) = frame_sign(overlap.frame) {
            layers.push((
                Self::line(ctx, sign.encode_utf8(&mut [0; 4]), shape_at(0), 100, None),
                100,
            ));
            // Binary files repeat the frame as the first character.
            text = text.strip_prefix(sign).filter(|rest| !rest.is_empty()).unwrap_or(text);
            percent = (100 + OVERLAP_STEP * i32::from(overlap.size_step)).max(OVERLAP_STEP);
            color = filled.then_some(Color::WHITE);
        }
        match layers.first().map(|(frame, _)| frame.width) {
            Some(room) if overlap.spread => {
                let inner = Self::line(ctx, text, shape_at(0), percent, color);
                layers.push((inner.squeezed(room.pt() * FRAME_ROOM), percent));
            }
            _ => layers.extend(text.chars().enumerate().map(|(at, c)| {
                (Self::line(ctx, c.encode_utf8(&mut [0; 4]), shape_at(at), percent, color), percent)
            })),
        }
        let size = ctx.document.char_shapes[shape_at(0)].size;
        let width = layers.iter().map(|(layer, _)| layer.width).max().unwrap_or_default();
        let mut all = Self { width, ..Self::default() };
        for (layer, percent) in layers {
            // All layers have the same middle.
            let (x, rise) =
                ((width - layer.width) / 2, (ascent(size) - size / 2).percent(100 - percent));
            all.overlay(layer, x, -rise);
        }
        all
    }

    /// This compound, narrowed if it is more than `room` points wide.
    fn squeezed(mut self, room: f64) -> Self {
        let factor = room / self.width.pt();
        if factor < 1.0 {
            for part in &mut self.parts {
                part.offset.x *= factor;
                part.style.scale_x *= factor as f32;
            }
            self.width = Hu::from_pt(room);
        }
        self
    }
}

/// The character that draws a frame, and whether it is filled.
fn frame_sign(frame: OverlapFrame) -> Option<(char, bool)> {
    Some(match frame {
        OverlapFrame::None => return None,
        OverlapFrame::Circle => ('○', false),
        OverlapFrame::FilledCircle => ('●', true),
        OverlapFrame::Square => ('□', false),
        OverlapFrame::FilledSquare => ('■', true),
        OverlapFrame::Triangle => ('△', false),
        OverlapFrame::FilledTriangle => ('▲', true),
        OverlapFrame::Sun => ('☼', false),
        OverlapFrame::Diamond => ('◇', false),
        OverlapFrame::FilledDiamond => ('◆', true),
        OverlapFrame::RoundedSquare => ('▢', false),
        OverlapFrame::EmptyCycle => ('♲', false),
        OverlapFrame::ThinCycle => ('♺', false),
        OverlapFrame::ThickCycle => ('♻', false),
    })
}
