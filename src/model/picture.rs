//! Pictures and their adjustments.

use super::*;

/// An embedded picture with its colour adjustments.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct ImageRef {
    pub data: Option<Id<Blob>>,
    /// From -100 to 100.
    pub brightness: i8,
    /// From -100 to 100.
    pub contrast: i8,
    pub mode: ColorMode,
    /// 0 is opaque, 255 invisible.
    pub transparency: u8,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ColorMode {
    #[default]
    Original,
    Grey,
    BlackAndWhite,
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct Picture {
    pub image: ImageRef,
    /// The corners in the shape's coordinates, clockwise from the top left.
    pub corners: [Xy; 4],
    /// The edges of the kept rectangle, in the units of `full_size`.
    pub crop: Sides<Hu>,
    /// The size of the whole image. Without it, a pixel is 75 units.
    pub full_size: Option<Extent>,
    pub padding: Sides<Hu>,
    pub border: Option<Outline>,
    pub effects: PictureEffects,
}

#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct PictureEffects {
    pub shadow: Option<PictureShadow>,
    pub glow: Option<Glow>,
    /// The radius over which the edges fade.
    pub soft_edge: Option<Hu>,
    pub reflection: Option<Reflection>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PictureShadow {
    pub inside: bool,
    /// Its alpha holds the stored transparency.
    pub color: Color,
    pub blur: Hu,
    /// Degrees, clockwise from the right.
    pub direction: f32,
    pub distance: Hu,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Glow {
    /// Its alpha holds the stored transparency.
    pub color: Color,
    pub radius: Hu,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reflection {
    pub distance: Hu,
    /// The share of the picture's height that is mirrored.
    pub length: f32,
    /// The opacity next to the picture, from 0 to 1.
    pub opacity: f32,
}
