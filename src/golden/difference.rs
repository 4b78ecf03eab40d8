//! How a page differs from its picture.

use std::fmt;
use std::path::{Path, PathBuf};

use image::{DynamicImage, Rgba, RgbaImage};

use crate::backend::raster::Raster;
use crate::bitmap::{Bitmap, Samples};

/// The colour of a pixel that differs, in the picture of the difference.
const MARK: Rgba<u8> = Rgba([230, 0, 30, 255]);

/// A page that does not match its accepted picture.
#[derive(Clone)]
pub struct Difference {
    name: PathBuf,
    page: usize,
    kind: DifferenceKind,
    /// PNG files.
    pub(super) expected: Option<Vec<u8>>,
    pub(super) actual: Option<Vec<u8>>,
    pub(super) marked: Option<Vec<u8>>,
}

/// The kinds of [`Difference`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum DifferenceKind {
    /// The page and the picture differ.
    #[non_exhaustive]
    Changed {
        /// How many pixels differ by more than the tolerance, or lie in only one of the two.
        pixels: u64,
    },
    /// There is a picture, but the page is missing.
    Missing,
    /// There is a page, but no picture of it.
    Surplus,
    /// The picture cannot be decoded.
    Unreadable,
}

impl Difference {
    /// How a page differs from the file `expected`, if it does.
    pub(super) fn between(
        name: &Path,
        page: usize,
        expected: Option<Vec<u8>>,
        actual: Option<Raster>,
        tolerance: u8,
    ) -> Option<Self> {
        let decode = |file: &[u8]| Bitmap::new(file.to_vec(), u32::MAX.into())?.decode();
        let (kind, marked) = match (expected.as_deref().map(decode), &actual) {
            (None, None) => return None,
            (Some(_), None) => (DifferenceKind::Missing, None),
            (None, Some(_)) => (DifferenceKind::Surplus, None),
            (Some(Err(_)), Some(_)) => (DifferenceKind::Unreadable, None),
            (Some(Ok(expected)), Some(actual)) => {
                let (pixels, marked) = mark(&expected.into_rgba8(), &actual.pixels, tolerance)?;
                (DifferenceKind::Changed { pixels }, Some(encode(marked, None)))
            }
        };
        let actual = actual.map(|raster| encode(raster.pixels, Some(raster.dpi)));
        Some(Self { name: name.to_owned(), page, kind, expected, actual, marked })
    }

    /// The name of the document.
    pub fn name(&self) -> &Path {
        &self.name
    }

    /// The number of the page, counted from 1.
    pub fn page(&self) -> usize {
        self.page
    }

    /// How it differs.
    pub fn kind(&self) -> DifferenceKind {
        self.kind
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: page {} ", self.name.display(), self.page)?;
        match self.kind {
            DifferenceKind::Changed { pixels: 1 } => f.write_str("changed in 1 pixel"),
            DifferenceKind::Changed { pixels } => write!(f, "changed in {pixels} pixels"),
            DifferenceKind::Missing => f.write_str("is missing: only its golden image exists"),
            DifferenceKind::Surplus => f.write_str("is surplus: it has no golden image"),
            DifferenceKind::Unreadable => f.write_str("has a golden image that cannot be decoded"),
        }
    }
}

impl fmt::Debug for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn encode(pixels: RgbaImage, dpi: Option<f64>) -> Vec<u8> {
    Samples::from(DynamicImage::from(pixels)).to_png(dpi)
}

/// Counts the pixels that differ and marks them on a pale copy, if there are any.
fn mark(expected: &RgbaImage, actual: &RgbaImage, tolerance: u8) -> Option<(u64, RgbaImage)> {
    if expected == actual {
        return None;
    }
    let close = |a: &Rgba<u8>, b: &Rgba<u8>| (0..4).all(|i| a[i].abs_diff(b[i]) <= tolerance);
    let width = expected.width().max(actual.width());
    let mut count = 0;
    let marked = RgbaImage::from_fn(width, expected.height().max(actual.height()), |x, y| {
        match (expected.get_pixel_checked(x, y), actual.get_pixel_checked(x, y)) {
            (Some(old), Some(new)) if close(old, new) => Rgba(new.0.map(|v| 255 - (255 - v) / 4)),
            _ => {
                count += 1;
                MARK
            }
        }
    });
    (count > 0).then_some((count, marked))
}
