//! Character shapes, resolved to fonts and sizes, and Hancom's arithmetic of advances.

use std::cell::OnceCell;

use super::atom::{Stretch, TextRole};
use crate::font::{FontId, FontStyle};
use crate::layout::context::Context;
use crate::layout::geometry::GRAIN;
use crate::model::*;
use crate::page::TextStyle;

/// The size of superscripts and subscripts, and their shifts, in percent.
const SCRIPT_SIZE: i32 = 64;
const SUPERSCRIPT_RISE: i32 = 44;
const SUBSCRIPT_DROP: i32 = 12;
/// The size and the rise of a note's mark, in percent.
const NOTE_MARK_SIZE: i32 = 75;
const NOTE_MARK_RISE: i32 = 21;

/// How the characters of one script are set in one character shape.
#[derive(Debug, Clone, Copy)]
pub struct CharStyle {
    pub font: FontId,
    /// The em of the glyphs.
    pub size: Hu,
    /// Their width, in percent.
    ratio: u8,
    /// Their letter spacing, in percent of their width.
    spacing: i8,
    /// The font is in Hancom's own format.
    hft: bool,
    /// How far their baseline lies below the line's.
    pub drop: Hu,
}

/// The room that a character takes.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Advance {
    /// With the gap.
    pub whole: Hu,
    /// The letter spacing after it, which need not fit on the line.
    pub gap: Hu,
}

impl Advance {
    pub fn solid(width: Hu) -> Self {
        Self { whole: width, gap: Hu::ZERO }
    }
}

impl CharStyle {
    fn new(ctx: &Context, shape: &CharShape, script: Script) -> Self {
        let face = &ctx.document.fonts[script][shape.font[script]];
        let style = FontStyle { bold: shape.bold, italic: shape.italic };
        let size = shape.size.percent(shape.relative_size[script]);
        let (scale, shift) = match shape.position {
            ScriptPosition::Normal => (100, 0),
            ScriptPosition::Superscript => (SCRIPT_SIZE, -SUPERSCRIPT_RISE),
            ScriptPosition::Subscript => (SCRIPT_SIZE, SUBSCRIPT_DROP),
        };
        let font = ctx.fonts.font(face, style);
        Self {
            font,
            hft: ctx.fonts.is_hft(font),
            size: size.percent(scale),
            ratio: shape.width_ratio[script],
            spacing: shape.letter_spacing[script],
            drop: size.percent(shift) + shape.size.percent(shape.offset[script]),
        }
    }

    /// This style at `percent` of its size.
    pub fn scaled(self, percent: i32) -> Self {
        Self { size: self.size.percent(percent), ..self }
    }

    /// The advance of a glyph that is `ems` wide. Hancom rounds to its grain at each step.
    #[inline]
    pub fn advance(&self, ems: f32) -> Advance {
        let narrowed = |grains: i64| grains * i64::from(self.ratio) / 100;
        let of_glyph = |em: i64| (em as f32 * ems + 0.5) as i64;
        let em = i64::from(self.size.0 / GRAIN);
        // The width ratio narrows a TrueType font as a whole, and an HFT font glyph by glyph.
        self.spaced(if self.hft { narrowed(of_glyph(em)) } else { of_glyph(narrowed(em)) })
    }

    /// The advance of a blank that is one of `parts` equal parts of the em.
    #[inline]
    pub fn blank(&self, parts: i32) -> Advance {
        self.spaced((i64::from(self.size.0 / GRAIN / parts) * i64::from(self.ratio) + 50) / 100)
    }

    #[inline]
    fn spaced(&self, grains: i64) -> Advance {
        let hundredths = grains * i64::from(self.spacing);
        let gap = (hundredths + 50 * hundredths.signum()) / 100;
        let length =
            |grains: i64| Hu(grains.clamp(i32::MIN.into(), i32::MAX.into()) as i32) * GRAIN;
        Advance { whole: length(grains + gap), gap: length(gap) }
    }

    /// How its glyphs are drawn in `color`.
    pub fn text(&self, color: Color) -> TextStyle {
        TextStyle {
            scale_x: f32::from(self.ratio) / 100.0,
            ..TextStyle::new(self.size.pt(), color)
        }
    }
}

/// The styles of a document, each resolved when first used.
pub struct CharStyles(Vec<[OnceCell<CharStyle>; 7]>);

impl CharStyles {
    pub fn new(document: &Document) -> Self {
        Self(vec![Default::default(); document.char_shapes.entries().len()])
    }
}

/// The style of the characters of `script` in a stretch.
#[inline]
pub fn style(ctx: &Context, stretch: &Stretch, script: Script) -> CharStyle {
    let resolve = || CharStyle::new(ctx, &ctx.document.char_shapes[stretch.shape], script);
    let style = match ctx.styles.0.get(stretch.shape.index()) {
        Some(scripts) => *scripts[script as usize].get_or_init(resolve),
        None => resolve(),
    };
    if stretch.role != TextRole::NoteMark {
        return style;
    }
    CharStyle {
        drop: style.drop - style.size.percent(NOTE_MARK_RISE),
        ..style.scaled(NOTE_MARK_SIZE)
    }
}
