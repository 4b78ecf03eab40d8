//! Character shapes, resolved to fonts and sizes.

use std::cell::OnceCell;

use super::atom::{Atom, AtomKind, Stretch, TextRole};
use crate::font::{FontId, FontStyle, script_of};
use crate::layout::context::Context;
use crate::model::*;

/// The size of superscripts and subscripts, and their shifts, in ems.
const SCRIPT_SIZE: f32 = 0.64;
const SUPERSCRIPT_RISE: f32 = 0.44;
const SUBSCRIPT_DROP: f32 = 0.12;
/// The size and the rise of a note's mark, in ems.
const NOTE_MARK_SIZE: f32 = 0.75;
const NOTE_MARK_RISE: f32 = 0.21;

/// How the characters of one script are set in one character shape.
#[derive(Debug, Clone, Copy)]
pub struct CharStyle {
    pub font: FontId,
    /// The em of the glyphs, in HWPUNIT.
    pub size: f32,
    /// The factor on their width.
    pub ratio: f32,
    /// The factor on their advance from letter spacing.
    pub tracking: f32,
    /// How far their baseline lies below the line's, in HWPUNIT.
    pub drop: f32,
}

impl CharStyle {
    fn new(ctx: &Context, shape: &CharShape, script: Script) -> Self {
        let face = &ctx.document.fonts[script][shape.font[script]];
        let style = FontStyle { bold: shape.bold, italic: shape.italic };
        let base = shape.size.0 as f32;
        let size = base * f32::from(shape.relative_size[script]) / 100.0;
        let (scale, shift) = match shape.position {
            ScriptPosition::Normal => (1.0, 0.0),
            ScriptPosition::Superscript => (SCRIPT_SIZE, -SUPERSCRIPT_RISE),
            ScriptPosition::Subscript => (SCRIPT_SIZE, SUBSCRIPT_DROP),
        };
        Self {
            font: ctx.fonts.font(face, script, style),
            size: size * scale,
            ratio: f32::from(shape.width_ratio[script]) / 100.0,
            tracking: 1.0 + f32::from(shape.letter_spacing[script]) / 100.0,
            drop: size * shift + base * f32::from(shape.offset[script]) / 100.0,
        }
    }

    /// The advance of a glyph that is `ems` wide.
    pub fn advance(&self, ems: f32) -> Hu {
        Hu((ems * self.size * self.ratio * self.tracking).round() as i32)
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
pub fn style(ctx: &Context, stretch: &Stretch, script: Script) -> CharStyle {
    let resolve = || CharStyle::new(ctx, &ctx.document.char_shapes[stretch.shape], script);
    let mut style = match ctx.styles.0.get(stretch.shape.index()) {
        Some(scripts) => *scripts[script as usize].get_or_init(resolve),
        None => resolve(),
    };
    if stretch.role == TextRole::NoteMark {
        style.drop -= style.size * NOTE_MARK_RISE;
        style.size *= NOTE_MARK_SIZE;
    }
    style
}

/// Measures one character of the stretch with index `index`.
pub fn measure(ctx: &Context, stretch: &Stretch, index: u32, c: char, pos: TextPos) -> Atom {
    let script = script_of(c);
    let style = style(ctx, stretch, script);
    let own_space = ctx.document.char_shapes[stretch.shape].font_space;
    let ems = match c {
        ' ' | NO_BREAK_SPACE if own_space => ctx.fonts.glyph(style.font, ' ').advance,
        ' ' | NO_BREAK_SPACE => 0.5,
        FIXED_SPACE => 0.25,
        SOFT_HYPHEN => 0.0,
        _ => ctx.fonts.glyph(style.font, c).advance,
    };
    let kind = if c == ' ' { AtomKind::Space } else { AtomKind::Char(c, script) };
    Atom { kind, pos, advance: style.advance(ems), stretch: index }
}
