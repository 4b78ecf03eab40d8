//! Glyph runs as selectable text.
//!
//! Glyphs are moved in steps of one of a font's units; whole ones are the shortest to write.

use std::ops::Range;

use super::canvas::Canvas;
use super::font::{Font, UNITS_PER_EM};
use super::pieces::Piece;
use super::syntax::{Coarse, Fine, ResourceKind, ResourceName, Tokens};
use crate::backend::as_translation;
use crate::backend::decimal::Decimal;
use crate::font::is_right_to_left;
use crate::page::{Affine, Glyph, Point, TextStyle};

/// How many steps rounding may carry a glyph from its place before that is made up for.
/// Until then equal advances stay equal, and need not be written.
const MAX_DRIFT: f32 = 3.0;
/// Setting the character spacing takes about as many bytes as moving this many glyphs.
const SPACING_COST: usize = 2;
/// Some extractors take a move of more steps than this for a space, even one that only makes up for
/// the character spacing.
const LARGEST_HARMLESS_MOVE: i64 = 50;

/// The text state of a stream, as far as it is known.
#[derive(Default, Clone, Copy)]
pub struct TextState {
    font: Option<(usize, Fine)>,
    /// In percent.
    width: Option<Coarse>,
    spacing: Option<Fine>,
    mode: Option<&'static str>,
}

/// A glyph as the file has it.
struct Shown {
    code: u16,
    /// Steps from the end of its own advance to the next glyph.
    shift: i64,
    /// Its cluster's bytes of the run's text.
    cluster: Range<u16>,
    /// The font maps it to its cluster's text.
    is_mapped: bool,
}

/// Writes runs. It keeps its buffer from one to the next.
#[derive(Default)]
pub struct TextWriter(Vec<Shown>);

impl TextWriter {
    /// Draws a piece in its font, leaving out its missing glyphs.
    pub fn draw(&mut self, canvas: &mut Canvas, font: &Font, piece: Piece, transform: Affine) {
        let (run, style) = (piece.run, &piece.style());
        if !(style.size * style.scale_x).is_normal() {
            return;
        }
        let start = if run.text.chars().any(is_right_to_left) {
            // Extractors expect such text as it is seen, and turn it round themselves.
            let mut clusters: Vec<_> = piece.glyphs.chunk_by(|a, b| a.range == b.range).collect();
            clusters.sort_by(|a, b| a[0].x.total_cmp(&b[0].x));
            self.position(font, piece, clusters.into_iter().flatten())
        } else {
            self.position(font, piece, piece.glyphs.iter())
        };
        let Some(start) = start else { return };
        let origin = piece.origin() + (f64::from(start), 0.0);
        let show = |canvas: &mut Canvas, origin| {
            set_style(canvas, font, style);
            let spacing = self.set_spacing(canvas, style.size);
            move_to(canvas, origin, style.skew);
            self.show(&mut canvas.tokens, &run.text, spacing);
            if style.skew != 0.0 {
                canvas.outside_text();
            }
        };
        match as_translation(transform) {
            Some(offset) => show(canvas, origin + offset),
            None => canvas.transformed(transform.pre_translate(origin.to_vec2()), |canvas| {
                show(canvas, Point::ZERO)
            }),
        }
    }

    /// Turns the positions of the piece's `glyphs` into shifts, and returns where the first begins.
    fn position<'g>(
        &mut self,
        font: &Font,
        piece @ Piece { run, .. }: Piece,
        glyphs: impl Iterator<Item = &'g Glyph>,
    ) -> Option<f32> {
        self.0.clear();
        let style = piece.style();
        let steps_per_point = UNITS_PER_EM / (style.size * style.scale_x);
        let find = font.finder(piece);
        let placed = glyphs.filter(|glyph| glyph.id != 0).map(|glyph| {
            let own = find(glyph);
            (glyph, own, glyph.x - own.lead / steps_per_point)
        });
        let mut glyphs = placed.peekable();
        let (start, mut drift) = (glyphs.peek()?.2, 0.0);
        while let Some((glyph, own, x)) = glyphs.next() {
            let wanted =
                glyphs.peek().map_or(0.0, |(.., next)| (next - x) * steps_per_point - own.width);
            let mut shift = Decimal::<0>::of(wanted).0;
            if (drift + wanted - shift as f32).abs() > MAX_DRIFT {
                shift = Decimal::<0>::of(drift + wanted).0;
            }
            drift += wanted - shift as f32;
            let is_mapped = own.stands_for(run.text_of(glyph));
            self.0.push(Shown { code: own.code, shift, cluster: glyph.range.clone(), is_mapped });
        }
        Some(start)
    }

    /// Makes the commonest shift the character spacing if that pays, and returns the spacing
    /// in steps.
    fn set_spacing(&self, canvas: &mut Canvas, size: f32) -> i64 {
        let in_points = |steps: i64| Fine::of(steps as f64 * f64::from(size / UNITS_PER_EM));
        let shifts = || self.0.iter().rev().skip(1).map(|glyph| glyph.shift);
        let count = |steps| shifts().filter(|shift| *shift == steps).count();
        let known = canvas.state.text.spacing;
        let current = known
            .map(|points| Decimal::<0>::of(points.to_f32() * UNITS_PER_EM / size).0)
            .filter(|steps| Some(in_points(*steps)) == known)
            .unwrap_or(0);
        let commonest = majority(shifts());
        let pays = count(commonest) > count(current) + SPACING_COST;
        let would_part_words =
            shifts().any(|shift| shift == commonest && shift - current > LARGEST_HARMLESS_MOVE);
        let steps = if pays || would_part_words { commonest } else { current };
        if changes(&mut canvas.state.text.spacing, in_points(steps)) {
            canvas.tokens.number(in_points(steps)).operator("Tc");
        }
        steps
    }

    /// Shows the glyphs, and states the text of those that the font maps to another.
    fn show(&self, tokens: &mut Tokens, text: &str, spacing: i64) {
        let (mut plain, mut end) = (0, 0);
        let last = self.0.len();
        let show = |tokens: &mut Tokens, range: Range<usize>| {
            show_glyphs(tokens, &self.0[range.clone()], spacing, range.end == last)
        };
        for cluster in self.0.chunk_by(|a, b| a.cluster == b.cluster) {
            let start = end;
            end += cluster.len();
            if cluster.len() > 1 || !cluster[0].is_mapped {
                let bytes = cluster[0].cluster.start.into()..cluster[0].cluster.end.into();
                show(tokens, plain..start);
                tokens.raw("/Span<</ActualText").text(&text[bytes]).operator(">>BDC");
                show(tokens, start..end);
                tokens.operator("EMC");
                plain = end;
            }
        }
        show(tokens, plain..end);
    }
}

/// Writes one array of glyphs, with the shifts that differ from `spacing`.
fn show_glyphs(tokens: &mut Tokens, glyphs: &[Shown], spacing: i64, ends_run: bool) {
    let Some((last, others)) = glyphs.split_last() else { return };
    tokens.raw("[(");
    for glyph in others {
        tokens.code(glyph.code);
        if glyph.shift != spacing {
            tokens.raw(")").digits(spacing - glyph.shift).raw("(");
        }
    }
    tokens.code(last.code);
    tokens.raw(")");
    if !ends_run && last.shift != spacing {
        tokens.digits(spacing - last.shift);
    }
    tokens.operator("]TJ");
}

fn set_style(canvas: &mut Canvas, font: &Font, style: &TextStyle) {
    style.fill.into_iter().for_each(|color| canvas.set_fill(color));
    style.outline_stroke().iter().for_each(|stroke| canvas.set_stroke(stroke));
    let Canvas { tokens, state, used, .. } = canvas;
    let size = Fine::of(style.size);
    if changes(&mut state.text.font, (font.index, size)) {
        used.fonts.insert(font.index);
        tokens.name(ResourceName(ResourceKind::Font, font.index)).number(size).operator("Tf");
    }
    let width = Coarse::of(style.scale_x * 100.0);
    if changes(&mut state.text.width, width) {
        tokens.number(width).operator("Tz");
    }
    let mode = match (style.fill, style.stroke) {
        (_, None) => "0 Tr",
        (None, Some(_)) => "1 Tr",
        (Some(_), Some(_)) => "2 Tr",
    };
    if changes(&mut state.text.mode, mode) {
        tokens.operator(mode);
    }
}

/// Starts a line of text at `origin`: by a step from the last one, unless it is slanted.
fn move_to(canvas: &mut Canvas, origin: Point, skew: f32) {
    let (x, y) = (Coarse::of(origin.x), Coarse::of(origin.y));
    let tokens = &mut canvas.tokens;
    match canvas.line_start.replace((x, y)) {
        Some((last_x, last_y)) if skew == 0.0 => {
            tokens.number(x - last_x).number(last_y - y).operator("Td");
        }
        last => {
            tokens.raw(if last.is_none() { "BT 1 0 " } else { "1 0 " });
            tokens.number(Fine::of(skew)).raw("-1 ").number(x).number(y).operator("Tm");
        }
    }
}

/// Stores `value`, and says whether it is new.
fn changes<T: PartialEq + Copy>(known: &mut Option<T>, value: T) -> bool {
    known.replace(value) != Some(value)
}

/// The value that most of `values` have, if one does, by Boyer and Moore's vote.
fn majority(values: impl Iterator<Item = i64>) -> i64 {
    let vote = |(leader, lead), value| match lead {
        0 => (value, 1),
        _ => (leader, lead + if value == leader { 1 } else { -1 }),
    };
    values.fold((0, 0), vote).0
}
