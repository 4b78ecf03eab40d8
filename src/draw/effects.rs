//! The shadow, glow, soft edge and reflection of a picture.

use image::{GrayImage, Luma, Rgba, RgbaImage, imageops};

use super::shape::about;
use crate::bitmap::Bitmap;
use crate::model::{PictureEffects, Reflection};
use crate::page::{Affine, Color, Frame, Group, PlacedImage, Point, Rect, Vec2};
use crate::warning::{Warning, WarningKind};

/// The pixels along the longer side of a shadow or glow, which has no detail.
const HALO_PIXELS: f64 = 192.0;

/// A picture that effects are made from.
pub struct Subject {
    /// A metafile has none, and counts as a full rectangle.
    pub bitmap: Option<Bitmap>,
    /// Where all of it lies, and the part of that which shows.
    pub whole: Rect,
    pub shown: Rect,
    pub opacity: f32,
}

impl Subject {
    /// The picture with its effects; `plain` is the picture without them.
    pub fn with_effects(&self, plain: Frame, effects: &PictureEffects) -> Frame {
        let mut frame = Frame::new();
        let shadow = effects.shadow.map(|shadow| {
            let offset =
                Vec2::from_angle(f64::from(shadow.direction).to_radians()) * shadow.distance.pt();
            (self.halo(shadow.color, shadow.blur.pt(), 1.0, shadow.inside), offset, shadow.inside)
        });
        let moved = |(halo, offset, _): (PlacedImage, Vec2, bool)| PlacedImage {
            rect: halo.rect + offset,
            ..halo
        };
        frame
            .items
            .extend(shadow.clone().filter(|shadow| !shadow.2).map(|shadow| moved(shadow).into()));
        if let Some(glow) = effects.glow {
            frame.push(self.halo(glow.color, glow.radius.pt() * 1.5, 2.5, false));
        }
        frame
            .items
            .extend(effects.reflection.and_then(|mirror| self.reflection(mirror)).map(Into::into));
        let softened = effects
            .soft_edge
            .filter(|radius| radius.0 > 0)
            .and_then(|radius| self.softened(radius.pt()));
        frame.append(softened.map_or(plain, Frame::from));
        if let Some(inner) = shadow.filter(|shadow| shadow.2) {
            frame.push(Group::new(moved(inner).into()).clipped(self.shown));
        }
        if self.bitmap.is_none() && (effects.reflection.is_some() || effects.soft_edge.is_some()) {
            let message = "the reflection or soft edge of a metafile is not drawn";
            frame.push(Warning::new(WarningKind::Unsupported, message));
        }
        frame
    }

    /// The picture's silhouette in `color`, or all but that if `inverse`, blurred over `blur`
    /// points. A `gain` above one spreads it outwards.
    fn halo(&self, color: Color, blur: f64, gain: f32, inverse: bool) -> PlacedImage {
        let Self { whole, shown, .. } = *self;
        let blur = blur.clamp(0.0, shown.size().max_side());
        let rect = shown.inset(if inverse { shown.size().min_side() / 2.0 + blur } else { blur });
        let pixel = rect.size().max_side() / HALO_PIXELS;
        let [width, height] =
            [rect.width(), rect.height()].map(|side| ((side / pixel).round() as u32).max(1));
        let solid = || Bitmap::from_pixels(RgbaImage::from_pixel(1, 1, Rgba([255; 4])));
        let paint = move |pixels: RgbaImage| {
            let silhouette = GrayImage::from_fn(width, height, |x, y| {
                let at = centre_of(rect, (width, height), x, y);
                let [x, y] = [
                    ((at.x - whole.x0) / whole.width(), pixels.width()),
                    ((at.y - whole.y0) / whole.height(), pixels.height()),
                ]
                .map(|(share, count)| (share * f64::from(count)) as u32);
                let covered = shown.intersect(whole).contains(at);
                let alpha =
                    pixels.get_pixel_checked(x, y).filter(|_| covered).map_or(0, |pixel| pixel[3]);
                Luma([if inverse { 255 - alpha } else { alpha }])
            });
            let blurred = imageops::fast_blur(&silhouette, (blur / pixel / 3.0).max(0.3) as f32);
            RgbaImage::from_fn(width, height, |x, y| {
                let share = (f32::from(blurred[(x, y)][0]) / 255.0 * gain).min(1.0);
                Rgba([color.r, color.g, color.b, (f32::from(color.a) * share).round() as u8])
            })
        };
        PlacedImage { bitmap: self.bitmap.clone().unwrap_or_else(solid).filtered(paint), rect }
    }

    /// The picture with the alpha at each point times `share` of that point.
    fn faded(&self, share: impl Fn(Point) -> f64 + Send + Sync + 'static) -> Option<Group> {
        let Self { whole, opacity, .. } = *self;
        let bitmap = self.bitmap.as_ref()?.filtered(move |mut pixels| {
            let size = pixels.dimensions();
            for (x, y, pixel) in pixels.enumerate_pixels_mut() {
                let share = share(centre_of(whole, size, x, y)).clamp(0.0, 1.0) as f32;
                pixel[3] = (f32::from(pixel[3]) * share * opacity).round() as u8;
            }
            pixels
        });
        Some(Group::new(PlacedImage { bitmap, rect: whole }.into()).clipped(self.shown))
    }

    fn softened(&self, radius: f64) -> Option<Group> {
        let Rect { x0, y0, x1, y1 } = self.shown;
        let ramp = move |depth: f64| {
            let share = (depth / (2.0 * radius)).clamp(0.0, 1.0);
            share * share * (3.0 - 2.0 * share)
        };
        self.faded(move |at| ramp((at.x - x0).min(x1 - at.x)) * ramp((at.y - y0).min(y1 - at.y)))
    }

    fn reflection(&self, Reflection { distance, length, opacity }: Reflection) -> Option<Group> {
        let (foot, depth) = (self.shown.y1, self.shown.height() * f64::from(length));
        let fading = self.faded(move |at| f64::from(opacity) * (1.0 - (foot - at.y) / depth))?;
        Some(fading.transformed(about(Point::new(0.0, foot + distance.pt() / 2.0), Affine::FLIP_Y)))
    }
}

/// The middle of a pixel of a picture of `size` that fills `rect`.
fn centre_of(rect: Rect, size: (u32, u32), x: u32, y: u32) -> Point {
    let share = |index: u32, count: u32| (f64::from(index) + 0.5) / f64::from(count);
    rect.origin() + (share(x, size.0) * rect.width(), share(y, size.1) * rect.height())
}
