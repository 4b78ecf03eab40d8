//! From a metafile's logical coordinates to points.

use crate::page::{Affine, Point, Vec2};

const TEXT: u32 = 1;
const ISOTROPIC: u32 = 7;
pub const ANISOTROPIC: u32 = 8;

/// The chain of world transform, window, viewport and output.
#[derive(Debug, Clone, Copy)]
pub struct Mapping {
    pub world: Affine,
    pub mode: u32,
    pub window_origin: Point,
    pub window_extent: Vec2,
    pub viewport_origin: Point,
    pub viewport_extent: Vec2,
    /// The resolution of the device that the file was recorded on.
    pub pixels_per_millimetre: Vec2,
    /// From that device's pixels to points.
    pub output: Affine,
}

impl Default for Mapping {
    fn default() -> Self {
        let unit = Vec2::new(1.0, 1.0);
        Self {
            world: Affine::IDENTITY,
            mode: TEXT,
            window_origin: Point::ZERO,
            window_extent: unit,
            viewport_origin: Point::ZERO,
            viewport_extent: unit,
            pixels_per_millimetre: unit,
            output: Affine::IDENTITY,
        }
    }
}

impl Mapping {
    /// From logical coordinates to points.
    pub fn transform(&self) -> Affine {
        let scale = self.scale();
        let to_device = Affine::translate(-self.window_origin.to_vec2())
            .then_scale_non_uniform(scale.x, scale.y)
            .then_translate(self.viewport_origin.to_vec2());
        self.output * to_device * self.world
    }

    /// The device pixels of a logical unit.
    fn scale(&self) -> Vec2 {
        let (viewport, window) = (self.viewport_extent, self.window_extent);
        let free = Vec2::new(viewport.x / window.x, viewport.y / window.y);
        let millimetres = match self.mode {
            2 => 0.1,
            3 => 0.01,
            4 => 0.254,
            5 => 0.0254,
            6 => 25.4 / 1440.0,
            ISOTROPIC => {
                let least = free.x.abs().min(free.y.abs());
                return Vec2::new(least.copysign(free.x), least.copysign(free.y));
            }
            ANISOTROPIC => return free,
            _ => return Vec2::new(1.0, 1.0),
        };
        // In the modes with physical units, y grows upwards.
        Vec2::new(self.pixels_per_millimetre.x, -self.pixels_per_millimetre.y) * millimetres
    }
}

/// Sets a window's or viewport's extent, unless the new one is degenerate.
pub fn set_extent(extent: &mut Vec2, new: Vec2) {
    if new.x.is_normal() && new.y.is_normal() {
        *extent = new;
    }
}

/// Scales an extent by two fractions, given as x over x and y over y.
pub fn scale_extent(extent: &mut Vec2, [x, x_divisor, y, y_divisor]: [f64; 4]) {
    set_extent(extent, Vec2::new(extent.x * x / x_divisor, extent.y * y / y_divisor));
}
