//! Pictures and their effects.

use super::{Reader, SIDES, paint, shape};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::undrawn::Undrawn;
use crate::read::values;

impl Reader<'_> {
    pub(super) fn picture(&self, node: Node) -> Picture {
        Undrawn::InvertedPicture.warn_if(node.flag("reverse"), self.cx);
        Picture {
            image: self.image(node.child("img")),
            corners: shape::corners(node.child("imgRect"), node),
            crop: node.child("imgClip").sides(SIDES),
            full_size: values::full_size(node.child("imgDim").extent("dimwidth", "dimheight")),
            padding: node.child("inMargin").sides(SIDES),
            border: paint::outline(node.child("lineShape")),
            effects: effects(node.child("effects")),
        }
    }
}

fn effects(node: Node) -> PictureEffects {
    let effect = |name| node.child(name).present();
    PictureEffects {
        shadow: effect("shadow").map(|shadow| PictureShadow {
            inside: shadow.is("style", "INSIDE"),
            color: color(shadow),
            blur: shadow.hu("radius"),
            direction: real(shadow, "direction"),
            distance: shadow.hu("distance"),
        }),
        glow: effect("glow").map(|glow| Glow { color: color(glow), radius: glow.hu("radius") }),
        soft_edge: effect("softEdge").map(|edge| edge.hu("radius")),
        reflection: effect("reflection").map(|reflection| Reflection {
            distance: reflection.hu("distance"),
            length: real(reflection.child("pos"), "end"),
            opacity: 1.0 - real(reflection.child("alpha"), "start"),
        }),
    }
}

fn real(node: Node, name: &str) -> f32 {
    Some(node.real(name).unwrap_or(0.0) as f32).filter(|value| value.is_finite()).unwrap_or(0.0)
}

fn color(effect: Node) -> Color {
    let rgb = effect.child("effectsColor").child("rgb");
    let [r, g, b] = ["r", "g", "b"].map(|channel| rgb.u32(channel) as u8);
    values::faded_by(Color::rgb(r, g, b), real(effect, "alpha"))
}
