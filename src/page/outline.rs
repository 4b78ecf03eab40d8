//! Text as shapes.

use super::{Affine, BezPath, FillRule, Glyph, Paint, Shape, Stroke, TextRun, TextStyle};

impl TextStyle {
    /// From the text's ems to points, about a glyph's origin: its size, narrowing and slant.
    pub fn glyph_transform(&self) -> Affine {
        Affine::new([self.scale_x.into(), 0.0, (-self.skew).into(), 1.0, 0.0, 0.0])
            .pre_scale(self.size.into())
    }

    /// The line around each glyph.
    pub fn outline_stroke(&self) -> Option<Stroke> {
        let (color, width) = self.stroke?;
        Some(Stroke { join: super::Join::Round, ..Stroke::new(color, width.into()) })
    }
}

impl TextRun {
    /// From the outline of one of its glyphs, in the face's ems, to the text's ems.
    pub fn fitting(&self, glyph: &Glyph) -> Affine {
        Affine::scale_non_uniform(glyph.width.into(), self.height.into())
    }

    /// Some of the run's glyphs as one shape, which looks the same but is not text.
    pub fn to_shape<'a>(&self, glyphs: impl IntoIterator<Item = &'a Glyph>) -> Shape {
        let mut path = BezPath::new();
        for glyph in glyphs {
            let origin = (self.origin.x + f64::from(glyph.x), self.origin.y);
            let transform =
                Affine::translate(origin) * self.style.glyph_transform() * self.fitting(glyph);
            path.extend(self.face.outline(glyph.id).iter().map(|element| transform * element));
        }
        Shape {
            geometry: path.into(),
            fill: self.style.fill.map(Paint::Solid),
            rule: FillRule::NonZero,
            stroke: self.style.outline_stroke(),
        }
    }
}
