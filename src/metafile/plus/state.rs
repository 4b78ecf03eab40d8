//! Records that change the transforms and the clip, and that save and restore them.

use std::rc::Rc;

use super::record::*;
use super::region::Region;
use super::{Object, Player};
use crate::metafile::clip::ClipRegion;
use crate::metafile::device::Device;
use crate::page::{Affine, Point, Vec2};

/// The drawing state. Its clips are in points.
#[derive(Clone)]
pub struct Graphics {
    world: Affine,
    pub page_unit: Unit,
    page_scale: f64,
    /// From the pixels of the open container to those of the device.
    container: Affine,
    /// The clip that the open container began with, which nothing within it can lift.
    outer_clip: ClipRegion,
    region: Region,
    /// The outer clip narrowed to `region`.
    clip: ClipRegion,
    /// Colours replace what lies beneath them, even where they are translucent.
    pub replaces: bool,
}

impl Default for Graphics {
    fn default() -> Self {
        Self {
            world: Affine::IDENTITY,
            page_unit: Unit::Pixel,
            page_scale: 1.0,
            container: Affine::IDENTITY,
            outer_clip: ClipRegion::default(),
            region: Region::Everything,
            clip: ClipRegion::default(),
            replaces: false,
        }
    }
}

impl Graphics {
    /// From world coordinates to the device's pixels.
    fn transform(&self, dpi: Vec2) -> Affine {
        let page = self.page_unit.pixels(dpi) * self.page_scale;
        self.container * self.world.then_scale_non_uniform(page.x, page.y)
    }
}

impl Player {
    pub(super) fn set(&mut self, mut record: Record, device: &mut Device) {
        let (graphics, body) = (&mut self.graphics, &mut record.body);
        let mut multiply = |by: Affine| {
            let appended = record.flags.has(13);
            graphics.world = if appended { by * graphics.world } else { graphics.world * by };
        };
        match record.kind {
            MULTIPLY_WORLD_TRANSFORM => multiply(matrix(body)),
            TRANSLATE_WORLD_TRANSFORM => multiply(Affine::translate(point(body).to_vec2())),
            SCALE_WORLD_TRANSFORM => multiply(Affine::scale_non_uniform(float(body), float(body))),
            ROTATE_WORLD_TRANSFORM => multiply(Affine::rotate(float(body).to_radians())),
            SET_WORLD_TRANSFORM => graphics.world = matrix(body),
            RESET_WORLD_TRANSFORM => graphics.world = Affine::IDENTITY,
            SET_PAGE_TRANSFORM => {
                graphics.page_unit = Unit::new(record.flags.field(0..=7));
                graphics.page_scale = Some(float(body)).filter(|scale| *scale > 0.0).unwrap_or(1.0);
            }
            SET_COMPOSITING_MODE => graphics.replaces = record.flags.has(0),
            SAVE => self.save(body.u32(), device),
            BEGIN_PLAIN_CONTAINER => self.begin_container(body.u32(), Affine::IDENTITY, device),
            BEGIN_CONTAINER => {
                let unit = Unit::new(record.flags.field(0..=7)).pixels(self.dpi);
                let (target, source) = (onto(rect(body)), onto(rect(body)));
                let inner = target * source.then_scale_non_uniform(unit.x, unit.y).inverse();
                self.begin_container(body.u32(), inner, device);
            }
            RESTORE | END_CONTAINER => self.restore(body.u32(), device),
            RESET_CLIP..=OFFSET_CLIP => self.clip(record, device),
            // The others choose between speed and quality on a screen.
            _ => {}
        }
        device.state.mapping.world = self.graphics.transform(self.dpi);
        device.state.clip.clone_from(&self.graphics.clip);
    }

    fn save(&mut self, number: u32, device: &mut Device) {
        device.spend(16);
        self.saved.push((number, self.graphics.clone()));
    }

    fn restore(&mut self, number: u32, device: &mut Device) {
        match self.saved.iter().rposition(|saved| saved.0 == number) {
            Some(index) => self.graphics = self.saved.split_off(index).swap_remove(0).1,
            None => device.spend(self.saved.len()),
        }
    }

    /// Starts afresh within the present transform and clip.
    fn begin_container(&mut self, number: u32, inner: Affine, device: &mut Device) {
        self.save(number, device);
        self.graphics = Graphics {
            container: self.graphics.transform(self.dpi) * inner,
            outer_clip: self.graphics.clip.clone(),
            clip: self.graphics.clip.clone(),
            ..Graphics::default()
        };
    }

    fn clip(&mut self, mut record: Record, device: &mut Device) {
        let (transform, old) = (device.transform(), self.graphics.region.clone());
        let combine = |with: &Region, device: &mut Device| {
            old.clone().combine(with.transformed(transform, device), record.flags.field(8..=11))
        };
        let region = match record.kind {
            RESET_CLIP => Some(Region::Everything),
            OFFSET_CLIP => {
                let offset = transform * point(&mut record.body) - transform * Point::ZERO;
                Some(old.transformed(Affine::translate(offset), device))
            }
            SET_CLIP_RECT => combine(&Region::Rect(rect(&mut record.body).abs()), device),
            _ => match (record.kind, self.object(record.object().into(), device).as_deref()) {
                (SET_CLIP_PATH, Some(Object::Path(path))) => {
                    combine(&Region::Path(Rc::new(path.clone())), device)
                }
                (SET_CLIP_REGION, Some(Object::Region(region))) => combine(region, device),
                _ => return,
            },
        };
        let Some(region) = region else {
            return device.warn("the edge of a very intricate region");
        };
        let graphics = &mut self.graphics;
        graphics.clip.clone_from(&graphics.outer_clip);
        region.narrow(&mut graphics.clip, device);
        graphics.region = region;
    }
}
