//! The room that shadows and effects take.

use super::figure::shadow_transform;
use crate::geometry::Area;
use crate::model::{Hu, Object, ObjectKind, PictureEffects, ShapeKind, Sides};
use crate::page::{Rect, Vec2};

/// An object's margins, which Hancom widens by as much as its shadow or effects reach out.
pub fn margins(object: &Object) -> Sides<Hu> {
    let margins = object.placement.margins;
    let ObjectKind::Shape(shape) = &object.kind else { return margins };
    let own = Area::of(object.placement.size).rect();
    let all = own.union(match &shape.kind {
        ShapeKind::Figure(figure) => figure
            .shadow
            .map_or(own, |shadow| shadow_transform(shadow, own).transform_rect_bbox(own)),
        ShapeKind::Picture(picture) => reach(own, &picture.effects),
        _ => own,
    });
    Sides {
        left: margins.left + Hu::from_pt(own.x0 - all.x0),
        right: margins.right + Hu::from_pt(all.x1 - own.x1),
        top: margins.top + Hu::from_pt(own.y0 - all.y0),
        bottom: margins.bottom + Hu::from_pt(all.y1 - own.y1),
    }
}

/// The area that the effects of a picture that fills `own` cover.
fn reach(own: Rect, effects: &PictureEffects) -> Rect {
    let mut all = own.inset(effects.glow.map_or(0.0, |glow| glow.radius.pt()));
    if let Some(shadow) = effects.shadow.filter(|shadow| !shadow.inside) {
        let offset =
            Vec2::from_angle(f64::from(shadow.direction).to_radians()) * shadow.distance.pt();
        all = all.union(all.inset(shadow.blur.pt()) + offset);
    }
    if let Some(mirror) = effects.reflection {
        all.y1 = all.y1.max(
            own.y1 + mirror.distance.pt() + own.height() * f64::from(mirror.length.clamp(0.0, 1.0)),
        );
    }
    all
}
