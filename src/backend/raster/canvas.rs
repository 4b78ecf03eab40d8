//! A part of the page's pixels, and drawing groups on it.

use tiny_skia::{IntRect, IntSize, Mask, Pixmap, Transform};

use super::{Cache, shape};
use crate::backend::is_drawable;
use crate::page::{Affine, Geometry, Group, Item, Rect};
use crate::warning::Warning;

/// Opaque pixels that items are drawn on. Positions and transforms are in the pixels of the whole
/// page, so that an item is rounded alike whichever part of it is drawn.
pub struct Canvas<'a> {
    pub pixmap: Pixmap,
    /// Where on the page the pixmap begins.
    pub corner: (i32, i32),
    pub cache: &'a Cache,
    pub warnings: Vec<Warning>,
}

impl Canvas<'_> {
    pub fn item(&mut self, item: &Item, transform: Affine) {
        match item {
            Item::Group(group) => self.group(group, transform * group.transform),
            Item::Text(run) => self.text(run, transform),
            Item::Shape(shape) => self.shape(shape, transform),
            Item::Image(image) => self.image(image, transform),
            Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => {}
        }
    }

    /// A clipped or translucent group is drawn on a copy of the area it may cover, which
    /// is then blended back. So a clip costs its own area, not the page's.
    fn group(&mut self, group: &Group, transform: Affine) {
        if !is_drawable(transform) {
            return;
        }
        let draw = |canvas: &mut Self| {
            group.frame.items.iter().for_each(|own| canvas.item(own, transform))
        };
        if !needs_layer(group) {
            return draw(self);
        }
        let clip = group.clip.as_deref();
        let bounds = clip.map(|clip| transform.transform_rect_bbox(clip.geometry.bounds()));
        let Some(area) = self.visible(bounds.unwrap_or(self.bounds())) else { return };
        let Some(copy) = self.copy(area) else { return };
        let backdrop = std::mem::replace(&mut self.pixmap, copy);
        let corner = std::mem::replace(&mut self.corner, (area.x(), area.y()));
        draw(self);
        let to_layer = self.to_pixmap(transform);
        let layer = std::mem::replace(&mut self.pixmap, backdrop);
        self.corner = corner;

        let is_box =
            |geometry: &Geometry| matches!(geometry, Geometry::Rect(_)) && is_upright(transform);
        let mask = clip.filter(|clip| !is_box(&clip.geometry)).and_then(|clip| {
            let mut mask = Mask::new(area.width(), area.height())?;
            if let Some(path) = shape::bounded_path(&clip.geometry.to_path(), transform) {
                mask.fill_path(&path, shape::rule(clip.rule), true, to_layer);
            }
            Some(mask)
        });
        self.blend(&layer, area, mask.as_ref(), (group.opacity * 255.0).round() as u8);
    }

    /// A transform to the page's pixels, carried on to those of the pixmap.
    pub fn to_pixmap(&self, transform: Affine) -> Transform {
        let (x, y) = self.corner;
        shape::matrix(transform.then_translate((-f64::from(x), -f64::from(y)).into()))
    }

    fn bounds(&self) -> Rect {
        let size = (f64::from(self.pixmap.width()), f64::from(self.pixmap.height()));
        Rect::from_origin_size((f64::from(self.corner.0), f64::from(self.corner.1)), size)
    }

    /// The pixels that `rect` touches, if any.
    pub fn visible(&self, rect: Rect) -> Option<IntRect> {
        let Rect { x0, y0, x1, y1 } = rect.intersect(self.bounds()).expand();
        IntRect::from_ltrb(x0 as i32, y0 as i32, x1 as i32, y1 as i32)
    }

    /// The rows of a visible area.
    pub fn rows(&mut self, area: IntRect) -> impl Iterator<Item = &mut [[u8; 4]]> {
        let width = self.pixmap.width() as usize;
        let rows = self.pixmap.data_mut().as_chunks_mut().0.chunks_exact_mut(width);
        let (left, top) =
            ((area.x() - self.corner.0) as usize, (area.y() - self.corner.1) as usize);
        let rows = rows.skip(top).take(area.height() as usize);
        rows.map(move |row| &mut row[left..][..area.width() as usize])
    }

    fn copy(&mut self, area: IntRect) -> Option<Pixmap> {
        let mut data = Vec::with_capacity(area.width() as usize * area.height() as usize * 4);
        self.rows(area).for_each(|row| data.extend_from_slice(row.as_flattened()));
        Pixmap::from_vec(data, IntSize::from_wh(area.width(), area.height())?)
    }

    fn blend(&mut self, layer: &Pixmap, area: IntRect, mask: Option<&Mask>, opacity: u8) {
        let width = area.width() as usize;
        let sources = layer.data().as_chunks::<4>().0.chunks_exact(width);
        for (y, (row, source)) in self.rows(area).zip(sources).enumerate() {
            if mask.is_none() && opacity == 255 {
                row.copy_from_slice(source);
                continue;
            }
            for (x, (pixel, source)) in row.iter_mut().zip(source).enumerate() {
                let coverage = mask.map_or(255, |mask| mask.data()[y * width + x]);
                mix(pixel, *source, times(coverage, opacity));
            }
        }
    }
}

/// Whether a group is drawn apart and then blended in.
pub fn needs_layer(group: &Group) -> bool {
    group.clip.is_some() || group.opacity < 1.0
}

/// Whether a transform keeps horizontal and vertical lines as they are.
pub fn is_upright(transform: Affine) -> bool {
    let [_, b, c, ..] = transform.as_coeffs();
    b.abs() < 1e-9 && c.abs() < 1e-9
}

/// The product of two fractions of 255.
pub fn times(a: u8, b: u8) -> u8 {
    ((u32::from(a) * u32::from(b) + 127) / 255) as u8
}

/// Moves an opaque pixel towards `color` by `share` 255ths.
pub fn mix(pixel: &mut [u8; 4], color: [u8; 4], share: u8) {
    let (new, old) = (u32::from(share), u32::from(255 - share));
    for channel in 0..3 {
        let sum = u32::from(color[channel]) * new + u32::from(pixel[channel]) * old;
        pixel[channel] = ((sum + 127) / 255) as u8;
    }
}
