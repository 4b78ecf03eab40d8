//! Signs of any length, from the variants and the assemblies in the font's MATH table.

use skrifa::raw::TableProvider;
use skrifa::raw::tables::math::{GlyphPartRecord, MathGlyphConstruction, PartFlags, StretchAxis};

use super::{Piece, Style, text};
use crate::equation::tree::Letters;
use crate::font::{Face, Fitted};
use crate::page::{Point, Rect, Vec2};

/// The most times that the extenders of an assembly are repeated.
const MAX_REPEATS: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Horizontal,
    Vertical,
}

/// The ink of `c`, `length` long and at most `breadth` across, hanging from the origin.
pub fn sign(style: Style, c: char, axis: Axis, length: f64, breadth: f64) -> Piece {
    let base = text::find(style, c, Letters::default());
    let face = style.fonts.face(base.face);
    let parts = construction(&face, base.id, axis)
        .and_then(|construction| build(&face, &construction, axis, length / style.em))
        .unwrap_or_else(|| vec![(base.id, Vec2::ZERO)]);
    let bounds = parts.iter().map(|&(id, at)| face.bounds(id) + at).reduce(|a, b| a.union(b));
    let bounds =
        bounds.filter(|bounds| bounds.area() > 0.0).unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0));

    // Points to an em of the glyphs, along each axis.
    let (wide, tall) = match axis {
        Axis::Vertical => ((breadth / bounds.width()).min(style.em), length / bounds.height()),
        Axis::Horizontal => (length / bounds.width(), (breadth / bounds.height()).min(style.em)),
    };
    let mut piece = Piece::blank(bounds.width() * wide, 0.0, bounds.height() * tall);
    let mut char = Some(c);
    for (id, at) in parts {
        let plain = style.fonts.plain_glyph(&face, id);
        let glyph =
            Fitted { scale: (tall / style.em) as f32, scale_x: (wide / tall) as f32, ..plain };
        let at = Point::new((at.x - bounds.x0) * wide, (at.y - bounds.y0) * tall);
        piece.marks.push(text::mark(style, glyph, char.take(), at));
    }
    piece
}

fn construction(face: &Face, glyph: u16, axis: Axis) -> Option<MathGlyphConstruction<'_>> {
    let axis = if axis == Axis::Vertical { StretchAxis::Vertical } else { StretchAxis::Horizontal };
    face.font().tables().math().ok()?.math_variants().ok()?.glyph_construction(glyph.into(), axis)
}

/// The glyphs that make a sign about `length` ems long, each with its origin in ems.
fn build(
    face: &Face,
    construction: &MathGlyphConstruction,
    axis: Axis,
    length: f64,
) -> Option<Vec<(u16, Vec2)>> {
    let unit = f64::from(face.unit());
    let sizes = construction.math_glyph_variant_records().iter();
    let sizes = sizes.map(|variant| {
        (variant.variant_glyph().to_u16(), f64::from(variant.advance_measurement().to_u16()) * unit)
    });
    let outgrown = sizes.clone().all(|(_, size)| size < length);
    if let Some(Ok(assembly)) = construction.glyph_assembly().filter(|_| outgrown) {
        return Some(assemble(assembly.part_records(), unit, axis, length));
    }
    let (nearest, _) =
        sizes.min_by(|a, b| (a.1 - length).abs().total_cmp(&(b.1 - length).abs()))?;
    Some(vec![(nearest, Vec2::ZERO)])
}

/// Joins parts, which are listed from the bottom or the left, repeating those that extend.
fn assemble(parts: &[GlyphPartRecord], unit: f64, axis: Axis, length: f64) -> Vec<(u16, Vec2)> {
    /// The least overlap of neighbouring parts, in ems.
    const OVERLAP: f64 = 0.02;
    let size = |part: &GlyphPartRecord| f64::from(part.full_advance().to_u16()) * unit;
    let extends = |part: &GlyphPartRecord| part.part_flags().contains(PartFlags::EXTENDER_FLAG);
    let total = |extenders| {
        parts
            .iter()
            .filter(|part| extends(part) == extenders)
            .map(|part| size(part) - OVERLAP)
            .sum::<f64>()
    };
    let repeats = (((length - total(false)) / total(true)).ceil() as usize).min(MAX_REPEATS);
    let chosen = || {
        parts
            .iter()
            .flat_map(|part| std::iter::repeat_n(part, if extends(part) { repeats } else { 1 }))
    };
    let joints = chosen().count().saturating_sub(1).max(1) as f64;
    let overlap = ((chosen().map(size).sum::<f64>() - length) / joints).max(OVERLAP);
    let mut along = 0.0;
    let placed = chosen().map(|part| {
        let at =
            if axis == Axis::Vertical { Vec2::new(0.0, -along) } else { Vec2::new(along, 0.0) };
        along += size(part) - overlap;
        (part.glyph_id().to_u16(), at)
    });
    placed.collect()
}
