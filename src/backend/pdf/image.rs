//! Pictures, each stored once.

use std::borrow::Cow;

use pdf_writer::types::Predictor;
use pdf_writer::writers::ImageXObject;
use pdf_writer::{Filter, Name, Ref};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::file::File;
use crate::bitmap::{Bitmap, BitmapError, Colors, Jpeg, Samples};
use crate::deflate::{Effort, deflate};

/// The pictures of one file, in the order of their first use.
#[derive(Default)]
pub struct Images<'a> {
    bitmaps: Vec<&'a Bitmap>,
    indices: FxHashMap<&'a Bitmap, usize>,
    encoded: Vec<Result<Encoded<'a>, BitmapError>>,
}

/// A picture as the file has it.
#[derive(PartialEq, Eq, Hash)]
struct Encoded<'a> {
    color: Plane<'a>,
    alpha: Option<Plane<'a>>,
}

#[derive(PartialEq, Eq, Hash)]
struct Plane<'a> {
    size: (u32, u32),
    colors: Colors<'a>,
    /// The ICC profile of those colours.
    profile: Option<Vec<u8>>,
    coding: Coding,
    data: Cow<'a, [u8]>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Coding {
    Jpeg,
    /// Filtered and compressed rows, as in a PNG file.
    Rows {
        bits: u8,
    },
}

impl<'a> Images<'a> {
    /// Notes a picture.
    pub fn add(&mut self, bitmap: &'a Bitmap) {
        self.indices.entry(bitmap).or_insert_with(|| {
            self.bitmaps.push(bitmap);
            self.bitmaps.len() - 1
        });
    }

    /// Encodes the pictures noted, in parallel. Each thread holds the pixels of one at a time.
    pub fn encode(&mut self, archival: bool) {
        let bitmaps = self.bitmaps.par_iter().with_max_len(1);
        self.encoded = bitmaps.map(|bitmap| Encoded::of(bitmap, archival)).collect();
    }

    /// The index of a picture that was noted, or why it cannot be shown.
    pub fn get(&self, bitmap: &Bitmap) -> Result<usize, &BitmapError> {
        let index = self.indices[bitmap];
        self.encoded[index].as_ref().map(|_| index)
    }

    /// Writes the pictures, equal ones once, and returns their objects by index.
    pub fn write(&self, file: &mut File) -> Vec<Option<Ref>> {
        let mut written = FxHashMap::default();
        let mut profiles = FxHashMap::default();
        let mut write = |image| {
            *written.entry(image).or_insert_with(|| Encoded::write(image, file, &mut profiles))
        };
        self.encoded.iter().map(|image| image.as_ref().ok().map(&mut write)).collect()
    }
}

impl<'a> Encoded<'a> {
    /// A JPEG or PNG file goes in as it is where PDF can read it so.
    fn of(bitmap: &'a Bitmap, archival: bool) -> Result<Self, BitmapError> {
        let as_it_is = |colors, profile, coding, data| {
            Ok(Self {
                color: Plane { size: bitmap.size(), colors, profile, coding, data },
                alpha: None,
            })
        };
        // PDF/A allows CMYK only with a printer's profile, which we have none of, and asks more
        // of a profile than we check.
        if let Some(Jpeg { file, colors, profile }) = bitmap.as_jpeg() {
            if !archival || (colors != Colors::InvertedCmyk && profile.is_none()) {
                return as_it_is(colors, profile, Coding::Jpeg, file);
            }
            if profile.is_some()
                && let samples = Samples::from(bitmap.decode()?)
                && let Some(file) = samples.to_jpeg()
            {
                return as_it_is(colors_of(&samples), None, Coding::Jpeg, file.into());
            }
        }
        if let Some(rows) = bitmap.as_png_rows() {
            return as_it_is(
                rows.colors,
                None,
                Coding::Rows { bits: rows.bits },
                rows.deflated.into(),
            );
        }
        let (color, alpha) = Samples::from(bitmap.decode()?).into_planes();
        Ok(Self { color: Plane::of(color), alpha: alpha.map(Plane::of) })
    }

    /// Writes the picture, and its profile unless that is among the `profiles` already written.
    fn write<'s>(&'s self, file: &mut File, profiles: &mut FxHashMap<&'s [u8], Ref>) -> Ref {
        let profile = self.color.profile.as_deref().map(|bytes| {
            *profiles.entry(bytes).or_insert_with(|| {
                let (id, channels) = (file.reserve(), self.color.colors.channels() as i32);
                file.pdf.icc_profile(id, &deflate(bytes)).n(channels).filter(Filter::FlateDecode);
                id
            })
        });
        let id = file.reserve();
        let mask = self.alpha.as_ref().map(|alpha| {
            let id = file.reserve();
            alpha.write(id, None, file);
            id
        });
        let mut image = self.color.write(id, profile, file);
        if let Some(mask) = mask {
            image.s_mask(mask);
        }
        id
    }
}

/// The colours of samples that have no alpha.
fn colors_of(samples: &Samples) -> Colors<'static> {
    if samples.color.samples() == 1 { Colors::Grey } else { Colors::Rgb }
}

impl Plane<'_> {
    fn of(samples: Samples) -> Self {
        let colors = colors_of(&samples);
        let (size, coding) = (samples.size, Coding::Rows { bits: 8 });
        let data = samples.deflated_rows(Effort::Quick).into();
        Self { size, colors, profile: None, coding, data }
    }

    fn write<'f>(&'f self, id: Ref, profile: Option<Ref>, file: &'f mut File) -> ImageXObject<'f> {
        let (width, height) = (self.size.0 as i32, self.size.1 as i32);
        let mut image = file.pdf.image_xobject(id, &self.data);
        image.width(width).height(height);
        if self.colors == Colors::InvertedCmyk {
            image.decode([1.0, 0.0].repeat(4));
        }
        match (self.colors, profile) {
            (_, Some(profile)) => image.color_space().icc_based(profile),
            (Colors::Grey, _) => image.color_space().device_gray(),
            (Colors::Rgb, _) => image.color_space().device_rgb(),
            (Colors::InvertedCmyk, _) => image.color_space().device_cmyk(),
            (Colors::Palette(colors), _) => {
                let last = colors.len() as i32 - 1;
                image.color_space().indexed(Name(b"DeviceRGB"), last, colors.as_flattened());
            }
        }
        match self.coding {
            Coding::Jpeg => _ = image.bits_per_component(8).filter(Filter::DctDecode),
            Coding::Rows { bits } => {
                image.bits_per_component(bits.into()).filter(Filter::FlateDecode);
                image
                    .decode_parms()
                    .predictor(Predictor::PngOptimum)
                    .colors(self.colors.channels() as i32)
                    .bits_per_component(bits.into())
                    .columns(width);
            }
        }
        image
    }
}
