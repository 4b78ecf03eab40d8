//! Shapes and their paints.

use super::markup::{Colored, Matrix, PathData, put};
use super::{PREFIX, Writer};
use crate::backend::decimal::Decimal;
use crate::page::{
    Affine, Cap, FillRule, Gradient, GradientKind, Join, Paint, Shape, Stroke, Vec2,
};

impl Writer<'_> {
    pub(super) fn shape(&mut self, shape: &Shape, offset: Vec2) {
        let path = shape.geometry.to_path();
        if !path.is_finite() {
            return;
        }
        self.body.push_str(r#"<path d=""#);
        PathData::<2>(&path, Affine::translate(offset)).push_to(&mut self.body);
        self.body.push('"');
        self.fill(shape.fill.as_ref(), offset);
        if shape.rule == FillRule::EvenOdd {
            self.body.push_str(r#" fill-rule="evenodd""#);
        }
        if let Some(stroke) = &shape.stroke {
            self.stroke(stroke);
        }
        self.body.push_str("/>\n");
    }

    /// Writes the attributes of a fill.
    pub(super) fn fill(&mut self, paint: Option<&Paint>, offset: Vec2) {
        match paint {
            None => self.body.push_str(r#" fill="none""#),
            Some(Paint::Solid(color)) => {
                put!(self.body, "{}", Colored("fill", "fill-opacity", *color));
            }
            Some(Paint::Gradient(gradient)) => {
                let id = self.define_gradient(gradient, offset);
                put!(self.body, r#" fill="url(#{PREFIX}{id})""#);
            }
        }
    }

    /// Writes the attributes of a stroke.
    pub(super) fn stroke(&mut self, stroke: &Stroke) {
        put!(self.body, "{}", Colored("stroke", "stroke-opacity", stroke.color));
        put!(self.body, r#" stroke-width="{}""#, Decimal::<3>::of(stroke.width.max(0.0)));
        self.body.push_str(match stroke.cap {
            Cap::Butt => "",
            Cap::Round => r#" stroke-linecap="round""#,
            Cap::Square => r#" stroke-linecap="square""#,
        });
        self.body.push_str(match stroke.join {
            Join::Miter => "",
            Join::Round => r#" stroke-linejoin="round""#,
            Join::Bevel => r#" stroke-linejoin="bevel""#,
        });
        if let [first, rest @ ..] = &stroke.dashes[..] {
            put!(self.body, r#" stroke-dasharray="{}"#, Decimal::<3>::of(*first));
            rest.iter().for_each(|length| put!(self.body, " {}", Decimal::<3>::of(*length)));
            self.body.push('"');
        }
    }

    fn define_gradient(&mut self, gradient: &Gradient, offset: Vec2) -> u32 {
        let id = self.new_id();
        let (element, extent) = match gradient.kind {
            GradientKind::Linear => ("linearGradient", r#"x2="1""#),
            GradientKind::Radial => ("radialGradient", r#"cx="0" cy="0" r="1""#),
        };
        let transform = Matrix(gradient.transform.then_translate(offset));
        put!(self.defs, r#"<{element} id="{PREFIX}{id}" {extent} gradientUnits="userSpaceOnUse""#);
        put!(self.defs, r#" gradientTransform="{transform}">"#);
        for &(position, color) in &gradient.stops {
            let color = Colored("stop-color", "stop-opacity", color);
            put!(self.defs, r#"<stop offset="{}"{color}/>"#, Decimal::<4>::of(position));
        }
        put!(self.defs, "</{element}>\n");
        id
    }
}
