//! Converting the colours of a picture to sRGB: by its ICC profile, from inks and from YCbCr.

use std::sync::Arc;

use image::DynamicImage;
use moxcms::{ColorProfile, DataColorSpace, Layout, Transform8BitExecutor, TransformOptions};

/// The largest profile that is read. Those of presses, which are the largest, have 2 or 3 MB.
pub const MAX_PROFILE_BYTES: usize = 4 << 20;
/// A profile that moves no colour by more than so many levels is taken for sRGB.
const TOLERANCE: u8 = 2;

/// An ICC profile that describes other colours than sRGB.
pub struct Profile {
    pub bytes: Vec<u8>,
    /// The samples of a pixel: 1 for grey, 3 for RGB and 4 for inks.
    pub channels: usize,
    to_srgb: Arc<Transform8BitExecutor>,
}

impl Profile {
    /// Reads a profile, unless it is damaged or would change nothing.
    pub fn new(bytes: Vec<u8>) -> Option<Self> {
        // Most pictures with a profile have this one, and its name spares us making a transform.
        const USUAL: &[u8] = b"sRGB IEC61966-2.1";
        const USUAL_BYTES: usize = 3144;
        let is_usual =
            bytes.len() == USUAL_BYTES && bytes.windows(USUAL.len()).any(|own| own == USUAL);
        // PDF takes the profiles of monitors, scanners, printers and colour spaces, up to version 4.
        let is_fit =
            matches!(bytes.get(12..16)?, b"mntr" | b"scnr" | b"prtr" | b"spac") && bytes[8] <= 4;
        if is_usual || !is_fit || bytes.len() > MAX_PROFILE_BYTES {
            return None;
        }
        let source = ColorProfile::new_from_slice(&bytes).ok()?;
        let (channels, layout) = match source.color_space {
            DataColorSpace::Gray => (1, Layout::Gray),
            DataColorSpace::Rgb => (3, Layout::Rgb),
            // The crate takes four inks in the layout of four channels.
            DataColorSpace::Cmyk => (4, Layout::Rgba),
            _ => return None,
        };
        let (srgb, options) = (ColorProfile::new_srgb(), TransformOptions::default());
        let to_srgb = source.create_transform_8bit(layout, &srgb, Layout::Rgb, options).ok()?;
        Some(Self { bytes, channels, to_srgb }).filter(|profile| !profile.is_srgb())
    }

    fn is_srgb(&self) -> bool {
        const LEVELS: [u8; 5] = [0, 40, 128, 200, 255];
        let (probes, expected): (Vec<u8>, Vec<u8>) = match self.channels {
            1 => (LEVELS.into(), LEVELS.into_iter().flat_map(|level| [level; 3]).collect()),
            3 => {
                let mixes =
                    (0..125).flat_map(|index| [1, 5, 25].map(|unit| LEVELS[index / unit % 5]));
                (mixes.clone().collect(), mixes.collect())
            }
            _ => return false,
        };
        // A profile that cannot convert is of no use either.
        self.convert(&probes)
            .is_none_or(|found| found.iter().zip(expected).all(|(a, b)| a.abs_diff(b) <= TOLERANCE))
    }

    /// The sRGB pixels for `levels`.
    fn convert(&self, levels: &[u8]) -> Option<Vec<u8>> {
        let mut converted = vec![0; levels.len() / self.channels * 3];
        self.to_srgb.transform(levels, &mut converted).ok().map(|()| converted)
    }

    /// Converts grey or RGB pixels. A profile of another kind than the pixels changes nothing.
    pub fn apply(&self, pixels: DynamicImage) -> DynamicImage {
        let converted = match (self.channels, pixels.color().has_color()) {
            (1, false) => self.convert(&pixels.to_luma8()),
            (3, true) => self.convert(&pixels.to_rgb8()),
            _ => None,
        };
        let (width, height) = (pixels.width(), pixels.height());
        let Some(colors) = converted.and_then(|own| image::RgbImage::from_raw(width, height, own))
        else {
            return pixels;
        };
        if !pixels.color().has_alpha() {
            return colors.into();
        }
        let mut pixels = pixels.into_rgba8();
        for (pixel, color) in pixels.pixels_mut().zip(colors.pixels()) {
            pixel.0[..3].copy_from_slice(&color.0);
        }
        pixels.into()
    }
}

/// The sRGB pixels for amounts of cyan, magenta, yellow and black.
pub fn from_inks(inks: &[u8], profile: Option<&Profile>) -> Vec<u8> {
    let converted = profile.filter(|own| own.channels == 4).and_then(|own| own.convert(inks));
    converted.unwrap_or_else(|| inks.as_chunks().0.iter().flat_map(as_printed).collect())
}

/// The colour that process inks print, which is how PDF viewers show inks without a profile.
/// Plain arithmetic would give a garish one.
fn as_printed(inks: &[u8; 4]) -> [u8; 3] {
    /// By whether there is cyan (4), magenta (2) and yellow (1).
    const OVERPRINTS: [[f32; 3]; 8] = [
        [255.0, 255.0, 255.0],
        [255.0, 242.0, 0.0],
        [236.0, 0.0, 140.0],
        [237.0, 28.0, 36.0],
        [0.0, 174.0, 239.0],
        [0.0, 166.0, 81.0],
        [46.0, 49.0, 146.0],
        [54.0, 54.0, 57.0],
    ];
    const BLACK: [f32; 3] = [35.0, 31.0, 32.0];
    let [c, m, y, k] = inks.map(|ink| f32::from(ink) / 255.0);
    let mix = |from: f32, to: f32, share: f32| from + (to - from) * share;
    [0, 1, 2].map(|channel| {
        let yellow = |base: usize| mix(OVERPRINTS[base][channel], OVERPRINTS[base + 1][channel], y);
        let magenta = |base: usize| mix(yellow(base), yellow(base + 2), m);
        mix(mix(magenta(0), magenta(4), c), BLACK[channel], k).round() as u8
    })
}

/// Red, green and blue for a brightness and two colour differences, as JPEG defines them.
pub fn from_ycbcr([y, cb, cr]: [u8; 3]) -> [u8; 3] {
    let (y, cb, cr) = (f32::from(y) + 0.5, f32::from(cb) - 128.0, f32::from(cr) - 128.0);
    [y + 1.402 * cr, y - 0.344_136 * cb - 0.714_136 * cr, y + 1.772 * cb].map(|level| level as u8)
}
