//! Records that fill and stroke figures.

use super::brush::Brush;
use super::path::{arc, fill_rule, pie, spline};
use super::record::*;
use super::{Object, Player};
use crate::metafile::clip::bounded;
use crate::metafile::device::Device;
use crate::metafile::figure::beziers;
use crate::page::{BezPath, FillRule, Geometry, polyline};

impl Player {
    pub(super) fn draw(&self, mut record: Record, device: &mut Device) {
        let whole: Geometry = device.size.to_rect().into();
        let tool = match record.kind {
            CLEAR => {
                return Brush::Solid(argb(&mut record.body)).fill(whole, FillRule::NonZero, device);
            }
            FILL_RECTS | FILL_POLYGON | FILL_ELLIPSE | FILL_PIE | FILL_REGION | FILL_PATH
            | FILL_CLOSED_CURVE => self.brush(&mut record, device),
            DRAW_PATH => self.object(record.body.u32(), device),
            _ => self.object(record.object().into(), device),
        };
        let paint = |figure: Geometry, rule, device: &mut Device| {
            if !device.afford(figure.to_path().elements().len()) {
                return;
            }
            let figure = bounded(figure.transformed(device.transform()));
            match tool.as_deref() {
                Some(Object::Brush(brush)) => {
                    self.warn_of_erasing(brush, device);
                    brush.fill(figure, rule, device);
                }
                Some(Object::Pen(pen)) => {
                    self.warn_of_erasing(pen.brush(), device);
                    pen.stroke(figure, self.dpi, device);
                }
                _ => {}
            }
        };
        match record.kind {
            FILL_RECTS | DRAW_RECTS => {
                for rect in record.rects() {
                    paint(rect.into(), FillRule::NonZero, device);
                }
            }
            FILL_PATH | DRAW_PATH | FILL_REGION => {
                match (self.object(record.object().into(), device).as_deref(), tool.as_deref()) {
                    (Some(Object::Path(path)), _) => {
                        paint(path.outline.clone().into(), path.rule, device)
                    }
                    (Some(Object::Region(region)), Some(Object::Brush(brush))) => {
                        self.warn_of_erasing(brush, device);
                        let mut clip = device.state.clip.clone();
                        region.transformed(device.transform(), device).narrow(&mut clip, device);
                        let before = std::mem::replace(&mut device.state.clip, clip);
                        brush.fill(whole, FillRule::NonZero, device);
                        device.state.clip = before;
                    }
                    _ => {}
                }
            }
            _ => paint(figure(record).into(), fill_rule(record.flags.has(13)), device),
        }
    }

    /// A page can only paint over what it has, so a translucent colour cannot replace it.
    fn warn_of_erasing(&self, brush: &Brush, device: &mut Device) {
        if self.graphics.replaces && brush.color().a < u8::MAX {
            device.warn("the erasing of what lies beneath a translucent fill");
        }
    }
}

/// The figure that the rest of a record describes.
fn figure(mut record: Record) -> BezPath {
    match record.kind {
        FILL_POLYGON => polyline(record.points(), true),
        DRAW_LINES => polyline(record.points(), record.flags.has(13)),
        FILL_ELLIPSE | DRAW_ELLIPSE => pie(record.rect(), 0.0, 360.0),
        FILL_PIE | DRAW_PIE | DRAW_ARC => {
            let (start, sweep) = (float(&mut record.body), float(&mut record.body));
            let shape = if record.kind == DRAW_ARC { arc } else { pie };
            shape(record.rect(), start, sweep)
        }
        FILL_CLOSED_CURVE | DRAW_CLOSED_CURVE => {
            let tension = float(&mut record.body);
            spline(&record.points(), tension, true, 0, usize::MAX)
        }
        DRAW_CURVE => {
            let body = &mut record.body;
            let (tension, first, count) = (float(body), body.u32(), body.u32());
            spline(&record.points(), tension, false, first as usize, count as usize)
        }
        _ => record
            .points()
            .split_first()
            .map(|(start, rest)| beziers(*start, rest))
            .unwrap_or_default(),
    }
}
