//! Pictures, each stored once.

use std::sync::Arc;

use krilla::image::{BitsPerComponent, CustomImage, Image, ImageColorspace};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::bitmap::{Bitmap, BitmapError, JpegColors, Samples};
use crate::page::{Affine, Item, Page};

/// The pictures of one file.
pub struct Images(FxHashMap<Bitmap, Result<Image, BitmapError>>);

impl Images {
    /// Converts the pictures of all pages, in parallel.
    pub fn prepare(pages: &[(usize, Page)], archival: bool) -> Self {
        let mut bitmaps = FxHashSet::default();
        for (_, page) in pages {
            page.frame.walk(Affine::IDENTITY, &mut |item, _| {
                if let Item::Image(image) = item {
                    bitmaps.insert(&image.bitmap);
                }
            });
        }
        if bitmaps.is_empty() {
            return Self(FxHashMap::default());
        }
        let converted = Vec::from_iter(bitmaps).into_par_iter().map(|bitmap| {
            let image = convert(bitmap, archival);
            // Compress these pixels now, so that decoded pictures do not pile up.
            rayon::yield_local();
            (bitmap.clone(), image)
        });
        Self(converted.collect())
    }

    /// A picture of one of the prepared pages.
    pub fn get(&self, bitmap: &Bitmap) -> &Result<Image, BitmapError> {
        &self.0[bitmap]
    }
}

fn convert(bitmap: &Bitmap, archival: bool) -> Result<Image, BitmapError> {
    // PDF/A allows CMYK only with a printer's profile, which we have none of.
    if let Some((bytes, colors)) = bitmap.as_jpeg()
        && !(archival && colors == JpegColors::Cmyk)
        && let Ok(image) = Image::from_jpeg(bytes.clone().into(), false)
    {
        return Ok(image);
    }
    Image::from_custom(Planes::of(bitmap.decode()?.into()), false).map_err(BitmapError::Damaged)
}

/// Pixels with colour and alpha apart.
#[derive(Clone, Hash)]
struct Planes {
    size: (u32, u32),
    grey: bool,
    color: Arc<Vec<u8>>,
    alpha: Option<Arc<Vec<u8>>>,
}

impl Planes {
    fn of(samples: Samples) -> Self {
        let (size, grey) = (samples.size, samples.color.samples() < 3);
        let (color, alpha) = samples.into_planes();
        Self { size, grey, color: Arc::new(color), alpha: alpha.map(Arc::new) }
    }
}

impl CustomImage for Planes {
    fn color_channel(&self) -> &[u8] {
        &self.color
    }

    fn alpha_channel(&self) -> Option<&[u8]> {
        self.alpha.as_deref().map(Vec::as_slice)
    }

    fn bits_per_component(&self) -> BitsPerComponent {
        BitsPerComponent::Eight
    }

    fn size(&self) -> (u32, u32) {
        self.size
    }

    fn icc_profile(&self) -> Option<&[u8]> {
        None
    }

    fn color_space(&self) -> ImageColorspace {
        if self.grey { ImageColorspace::Luma } else { ImageColorspace::Rgb }
    }
}
