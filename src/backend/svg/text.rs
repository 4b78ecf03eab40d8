//! Glyph outlines, and the invisible text over them.

use super::markup::{Escaped, Matrix, PathData, put};
use super::{PREFIX, Writer};
use crate::backend::decimal::Decimal;
use crate::backend::is_drawable;
use crate::font::Face;
use crate::page::{Affine, Paint, Stroke, TextRun, Vec2};

/// The em of a defined outline, which makes whole numbers fine enough.
const UNITS_PER_EM: f64 = 1000.0;

/// Invisible characters of one size on one baseline.
pub struct Span {
    y: Decimal<2>,
    size: Decimal<2>,
    /// The `x` of each character, with a space after it.
    positions: String,
    text: String,
}

impl Writer {
    pub(super) fn text(&mut self, run: &TextRun, offset: Vec2) {
        let origin = run.origin.to_vec2() + offset;
        let style = &run.style;
        let transform =
            style.glyph_transform().pre_scale(1.0 / UNITS_PER_EM).then_translate(origin);
        if !is_drawable(transform) {
            return;
        }
        let units_per_point = UNITS_PER_EM / f64::from(style.size);
        put!(self.body, r#"<g transform="{}""#, Matrix(transform));
        self.fill(style.fill.map(Paint::Solid).as_ref(), Vec2::ZERO);
        if let Some(stroke) = style.outline_stroke() {
            self.stroke(&Stroke { width: stroke.width * units_per_point, ..stroke });
        }
        self.body.push('>');
        for glyph in &run.glyphs {
            if let Some(id) = self.define_glyph(&run.face, glyph.id) {
                let x = Decimal::<0>::of(f64::from(glyph.x / style.scale_x) * units_per_point);
                put!(self.body, r##"<use href="#{PREFIX}{id}" x="{x}"/>"##);
            }
        }
        self.body.push_str("</g>\n");
        if !run.text.is_empty() {
            self.add_to_line(run, offset);
        }
    }

    fn define_glyph(&mut self, face: &Face, glyph: u16) -> Option<u32> {
        let key = (face.clone(), glyph);
        if let Some(known) = self.glyphs.get(&key) {
            return *known;
        }
        let outline = face.outline(glyph);
        let id = (!outline.is_empty()).then(|| self.new_id());
        if let Some(id) = id {
            let data = PathData::<0>(&outline, Affine::scale(UNITS_PER_EM));
            put!(self.defs, "<path id=\"{PREFIX}{id}\" d=\"{data}\"/>\n");
        }
        self.glyphs.insert(key, id);
        id
    }

    /// Adds the run's characters, each at its glyph, to the invisible text. A word stays in one
    /// span even if several faces draw it.
    fn add_to_line(&mut self, run: &TextRun, offset: Vec2) {
        let (y, size) =
            (Decimal::of(run.baseline_start().y + offset.y), Decimal::of(run.text_size));
        let last = self.line.pop_if(|span| span.y == y && span.size == size);
        let mut span =
            last.unwrap_or(Span { y, size, positions: String::new(), text: String::new() });
        for cluster in run.glyphs.chunk_by(|a, b| a.range == b.range) {
            let x = Decimal::<1>::of(run.origin.x + offset.x + f64::from(cluster[0].x));
            run.text_of(&cluster[0]).chars().for_each(|_| put!(span.positions, "{x} "));
        }
        span.text.push_str(&run.text);
        self.line.push(span);
        if !self.in_line {
            self.end_line();
        }
    }

    /// Writes the invisible text as one element, so that a search finds words across spans.
    pub(super) fn end_line(&mut self) {
        if self.line.is_empty() {
            return;
        }
        self.body.push_str(r#"<text fill-opacity="0" xml:space="preserve">"#);
        for Span { y, size, positions, text } in self.line.drain(..) {
            let (x, text) = (positions.trim_end(), Escaped(&text));
            put!(self.body, r#"<tspan x="{x}" y="{y}" font-size="{size}">{text}</tspan>"#);
        }
        self.body.push_str("</text>\n");
    }
}
