//! Glyph outlines, and the invisible text over them.

use super::markup::{Escaped, Matrix, put};
use super::outlines::{FittedGlyph, UNITS_PER_EM};
use super::{PREFIX, Writer};
use crate::backend::decimal::Decimal;
use crate::backend::is_drawable;
use crate::page::{Paint, Stroke, TextRun, Vec2};

/// Invisible characters of one size on one baseline.
pub struct Span {
    y: Decimal<2>,
    size: Decimal<2>,
    /// The `x` of each character, with a space after it.
    positions: String,
    text: String,
}

impl Writer<'_> {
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
        let mut fitted = FittedGlyph::for_run(run);
        for glyph in &run.glyphs {
            fitted.change_to(glyph);
            if let Some(id) = self.define_glyph(&fitted) {
                self.use_glyph(id, f64::from(glyph.x / style.scale_x) * units_per_point);
            }
        }
        self.body.push_str("</g>\n");
        if !run.text.is_empty() {
            self.add_to_line(run, offset);
        }
    }

    /// Draws a defined glyph. This is most of a page, so it does without formatting.
    fn use_glyph(&mut self, id: u32, x: f64) {
        self.body.push_str(r##"<use href="#"##);
        self.body.push(PREFIX);
        Decimal::<0>(id.into()).push_to(&mut self.body);
        self.body.push_str(r#"" x=""#);
        Decimal::<0>::of(x).push_to(&mut self.body);
        self.body.push_str(r#""/>"#);
    }

    fn define_glyph(&mut self, glyph: &FittedGlyph) -> Option<u32> {
        if let Some(known) = self.glyphs.get(glyph) {
            return *known;
        }
        let data = self.outlines.get(glyph);
        let id = (!data.is_empty()).then(|| self.new_id());
        if let Some(id) = id {
            put!(self.defs, "<path id=\"{PREFIX}{id}\" d=\"{data}\"/>\n");
        }
        self.glyphs.insert(glyph.clone(), id);
        id
    }

    /// Adds the run's characters, each at its glyph, to the invisible text. A word stays in one
    /// span even if several faces draw it.
    fn add_to_line(&mut self, run: &TextRun, offset: Vec2) {
        let (y, size) =
            (Decimal::of(run.baseline_start().y + offset.y), Decimal::of(run.style.size));
        let last = self.line.pop_if(|span| span.y == y && span.size == size);
        let mut span =
            last.unwrap_or(Span { y, size, positions: String::new(), text: String::new() });
        for cluster in run.glyphs.chunk_by(|a, b| a.range == b.range) {
            let x = Decimal::<1>::of(run.origin.x + offset.x + f64::from(cluster[0].x));
            for _ in run.text_of(&cluster[0]).chars() {
                x.push_to(&mut span.positions);
                span.positions.push(' ');
            }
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
