//! The first page of a TIFF file.
//!
//! The `tiff` crate refuses much of what scanners and fax machines write: Group 3, the reversed
//! bit order, YCbCr, the old kind of JPEG, palettes and grey with alpha. So we read the
//! [`directory`] and gather the [`samples`] here, and leave each [`compression`] to a crate.
//! Only BigTIFF goes to the `tiff` crate.

mod compression;
mod directory;
mod old_jpeg;
mod samples;

use image::DynamicImage;

use super::color::{self, Profile};
use super::{BitmapError, decode, jpeg};
use compression::Compression;
use directory::{Directory, Tag};

/// The most samples of a pixel: four inks, an alpha and a few that we pass over.
const MAX_SAMPLES: usize = 8;
/// The most floating-point samples of a pixel, which take as much memory.
const MAX_FLOATING_SAMPLES: usize = 4;
/// The value of [`Tag::SampleFormat`] for such samples.
const FLOATING_POINT: usize = 3;

/// What the samples of a pixel stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Model {
    WhiteIsZero,
    BlackIsZero,
    Rgb,
    Palette,
    Cmyk,
    YCbCr,
}

impl Model {
    fn samples(self) -> usize {
        match self {
            Self::WhiteIsZero | Self::BlackIsZero | Self::Palette => 1,
            Self::Rgb | Self::YCbCr => 3,
            Self::Cmyk => 4,
        }
    }
}

/// How a sample is stored as its difference from the pixel before.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Predictor {
    None,
    WholeSamples,
    /// A row has the highest byte of each sample, then the next, and each byte is a difference.
    ByteByByte,
}

/// How the pixels of a page are stored.
struct Page<'a> {
    directory: Directory<'a>,
    width: usize,
    height: usize,
    model: Model,
    /// Of each pixel.
    samples: usize,
    /// Of each sample. One of 32 is a floating-point number, and any other a whole one.
    bits: usize,
    compression: Compression,
    lowest_bit_first: bool,
    predictor: Predictor,
}

/// Width and height, if it is a file that this module reads.
pub fn size(file: &[u8]) -> Option<(u32, u32)> {
    let directory = Directory::of(file)?;
    Some((directory.number(Tag::Width)? as u32, directory.number(Tag::Height)? as u32))
}

/// The ICC profile that a file has.
pub fn profile(file: &[u8]) -> Option<&[u8]> {
    Directory::of(file)?.bytes(Tag::IccProfile)
}

/// The pixels of a file of `size`. Inks are converted by `profile`.
pub fn decode(
    file: &[u8],
    size: (u32, u32),
    profile: Option<&Profile>,
) -> Result<DynamicImage, BitmapError> {
    let page = Page::of(Directory::of(file).ok_or(BitmapError::Cut)?, size)?;
    if page.compression != Compression::OldJpeg {
        return page.to_image(samples::read(&page)?, profile);
    }
    let file = old_jpeg::assemble(page.directory, size, page.samples.min(4));
    let file = file.filter(|file| !jpeg::is_cut(file)).ok_or(BitmapError::Cut)?;
    let most = [page.width, page.height].map(|side| side.next_multiple_of(32));
    Ok(jpeg::decode(&file, most, profile)?.crop_imm(0, 0, size.0, size.1))
}

impl<'a> Page<'a> {
    fn of(directory: Directory<'a>, (width, height): (u32, u32)) -> Result<Self, BitmapError> {
        let unknown = |what: String| Err(BitmapError::damaged(format!("{what} is not supported")));
        let compression = Compression::of(directory)?;
        let is_fax = matches!(compression, Compression::Fax(..));
        let samples = directory.number(Tag::SamplesPerPixel).unwrap_or(1);
        let bits = directory.number(Tag::BitsPerSample).unwrap_or(1);
        let model = match directory.number(Tag::Photometric) {
            Some(0) => Model::WhiteIsZero,
            None if is_fax => Model::WhiteIsZero,
            None if samples >= 3 => Model::Rgb,
            Some(1) | None => Model::BlackIsZero,
            Some(2) => Model::Rgb,
            Some(3) => Model::Palette,
            Some(5) => Model::Cmyk,
            Some(6) if samples == 1 => Model::BlackIsZero,
            Some(6) => Model::YCbCr,
            Some(other) => return unknown(format!("TIFF colour model {other}")),
        };
        let predictor = match (compression, directory.number(Tag::Predictor)) {
            (Compression::Lzw | Compression::Deflate, Some(2)) => Predictor::WholeSamples,
            (Compression::Lzw | Compression::Deflate, Some(3)) => Predictor::ByteByByte,
            _ => Predictor::None,
        };
        let is_known_depth = match directory.number(Tag::SampleFormat) {
            Some(FLOATING_POINT) => {
                bits == 32
                    && samples <= MAX_FLOATING_SAMPLES
                    && !matches!(model, Model::Palette | Model::YCbCr)
            }
            _ => matches!(bits, 1 | 2 | 4 | 8 | 16),
        };
        if !is_known_depth
            || !(model.samples()..=MAX_SAMPLES).contains(&samples)
            || (is_fax && bits * samples != 1)
        {
            return unknown(format!("a TIFF pixel of {samples} samples of {bits} bits"));
        }
        // Blocks may share their bytes, but then unpacking them is bounded by nothing else.
        let (width, height) = (width as usize, height as usize);
        let stored = directory.blocks().map(<[u8]>::len).fold(0, usize::saturating_add);
        if stored > 2 * (directory.file.len() + width * height * samples) {
            return Err(BitmapError::damaged("its strips or tiles overlap"));
        }
        Ok(Self {
            directory,
            width,
            height,
            model,
            samples,
            bits,
            compression,
            lowest_bit_first: directory.number(Tag::FillOrder) == Some(2),
            predictor,
        })
    }

    /// Turns samples into grey or sRGB, with an alpha if they have one.
    fn to_image(
        &self,
        mut levels: Vec<u8>,
        profile: Option<&Profile>,
    ) -> Result<DynamicImage, BitmapError> {
        const UNSPECIFIED: usize = 0;
        const PREMULTIPLIED: usize = 1;
        let (own, extra) = (self.model.samples(), self.directory.number(Tag::ExtraSamples));
        let alpha: Option<Vec<u8>> = (self.samples > own && extra != Some(UNSPECIFIED))
            .then(|| levels.chunks_exact(self.samples).map(|pixel| pixel[own]).collect());
        if self.samples > own {
            levels = levels
                .chunks_exact(self.samples)
                .flat_map(|pixel| &pixel[..own])
                .copied()
                .collect();
        }
        if let Some(alpha) = alpha.as_ref().filter(|_| extra == Some(PREMULTIPLIED)) {
            for (pixel, alpha) in levels.chunks_exact_mut(own).zip(alpha) {
                for level in pixel {
                    *level = (u32::from(*level) * 255 / u32::from(*alpha).max(1)).min(255) as u8;
                }
            }
        }
        match self.model {
            Model::BlackIsZero | Model::Rgb => {}
            Model::WhiteIsZero => levels.iter_mut().for_each(|level| *level = !*level),
            Model::YCbCr => {
                levels.as_chunks_mut().0.iter_mut().for_each(|own| *own = color::from_ycbcr(*own))
            }
            Model::Cmyk => levels = color::from_inks(&levels, profile),
            Model::Palette => {
                let palette = self.palette();
                levels = levels.iter().flat_map(|index| palette[usize::from(*index)]).collect();
            }
        }
        let mut channels = levels.len() / (self.width * self.height);
        if let Some(alpha) = alpha {
            let pixels = levels.chunks_exact(channels).zip(alpha);
            levels =
                pixels.flat_map(|(color, alpha)| color.iter().copied().chain([alpha])).collect();
            channels += 1;
        }
        decode::image_of((self.width as u32, self.height as u32), channels, levels)
    }

    fn palette(&self) -> [[u8; 3]; 256] {
        // The map has all reds, then all greens, then all blues. Its levels should have 16 bits,
        // but some writers give them 8.
        let map: Vec<usize> = self.directory.numbers(Tag::ColorMap).take(3 << self.bits).collect();
        let shift = if map.iter().all(|level| *level < 256) { 0 } else { 8 };
        std::array::from_fn(|index| {
            let index = index << self.bits.saturating_sub(8);
            [0, 1, 2].map(|channel| {
                map.get(channel * (map.len() / 3) + index).map_or(0, |level| (level >> shift) as u8)
            })
        })
    }
}
