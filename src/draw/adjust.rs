//! Brightness, contrast, grey and black-and-white.

use crate::bitmap::Bitmap;
use crate::model::{ColorMode, ImageRef};
use crate::page::{Color, Frame, Item, Paint};

/// A change to a picture's colours.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Adjustment {
    brightness: i8,
    contrast: i8,
    mode: ColorMode,
}

impl Adjustment {
    /// What `look` changes, if anything.
    pub fn of(&ImageRef { brightness, contrast, mode, .. }: &ImageRef) -> Option<Self> {
        (brightness != 0 || contrast != 0 || mode != ColorMode::Original).then_some(Self {
            brightness,
            contrast,
            mode,
        })
    }

    /// The new level of each old one.
    fn levels(self) -> [u8; 256] {
        let [brightness, contrast] =
            [self.brightness, self.contrast].map(|percent| f32::from(percent.clamp(-100, 100)));
        let slope = if contrast > 0.0 {
            128.0 / (128.0 - 1.27 * contrast)
        } else {
            1.0 + contrast * 1.27 / 128.0
        };
        // Half of the brightness is added before the contrast, and half after.
        let lift = brightness * 2.55 / 2.0;
        std::array::from_fn(|level| {
            ((level as f32 + lift - 128.0) * slope + 128.0 + lift).round() as u8
        })
    }

    fn apply(self, levels: &[u8; 256], rgb: [u8; 3]) -> [u8; 3] {
        let [r, g, b] = rgb.map(u32::from);
        let grey = levels[((299 * r + 587 * g + 114 * b + 500) / 1000) as usize];
        match self.mode {
            ColorMode::Original => rgb.map(|level| levels[usize::from(level)]),
            ColorMode::Grey => [grey; 3],
            ColorMode::BlackAndWhite => [if grey < 128 { 0 } else { 255 }; 3],
        }
    }

    pub fn filter(self, bitmap: &Bitmap) -> Bitmap {
        bitmap.filtered(move |mut pixels| {
            let levels = self.levels();
            for [r, g, b, _] in pixels.as_chunks_mut().0 {
                [*r, *g, *b] = self.apply(&levels, [*r, *g, *b]);
            }
            pixels
        })
    }

    /// Changes every colour of a drawing.
    pub fn recolor(self, frame: &mut Frame) {
        self.recolor_with(&self.levels(), frame);
    }

    fn recolor_with(self, levels: &[u8; 256], frame: &mut Frame) {
        let change =
            |Color { r, g, b, .. }: &mut Color| [*r, *g, *b] = self.apply(levels, [*r, *g, *b]);
        for item in &mut frame.items {
            match item {
                Item::Group(group) => self.recolor_with(levels, &mut group.frame),
                Item::Image(image) => image.bitmap = self.filter(&image.bitmap),
                Item::Text(run) => {
                    run.style
                        .fill
                        .iter_mut()
                        .chain(run.style.stroke.as_mut().map(|s| &mut s.0))
                        .for_each(change);
                }
                Item::Shape(shape) => {
                    shape.stroke.iter_mut().for_each(|stroke| change(&mut stroke.color));
                    match &mut shape.fill {
                        Some(Paint::Solid(color)) => change(color),
                        Some(Paint::Gradient(blend)) => {
                            blend.stops.iter_mut().for_each(|stop| change(&mut stop.1))
                        }
                        None => {}
                    }
                }
                Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => {}
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_watermark_has_the_levels_that_hancom_prints() {
        let levels = Adjustment { brightness: 70, contrast: -50, mode: ColorMode::Grey }.levels();
        assert_eq!([levels[0], levels[75], levels[255]], [198, 236, 255]);
    }
}
