//! JPEG files: their segments, what of them is handed on, and their pixels.

use std::borrow::Cow;
use std::num::NonZeroU32;

use image::DynamicImage;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::color::{self, Profile};
use super::{BitmapError, Colors, decode};

/// The byte after 0xFF that tells the kind of a segment.
pub mod marker {
    pub const BASELINE: u8 = 0xC0;
    pub const PROGRESSIVE: u8 = 0xC2;
    pub const HUFFMAN: u8 = 0xC4;
    pub const FIRST_RESTART: u8 = 0xD0;
    pub const LAST_RESTART: u8 = 0xD7;
    pub const START_OF_IMAGE: u8 = 0xD8;
    pub const END_OF_IMAGE: u8 = 0xD9;
    pub const START_OF_SCAN: u8 = 0xDA;
    pub const QUANTIZATION: u8 = 0xDB;
    pub const RESTART_INTERVAL: u8 = 0xDD;
    pub const JFIF: u8 = 0xE0;
    pub const ICC: u8 = 0xE2;
    pub const ADOBE: u8 = 0xEE;
}
use marker::*;

/// The bytes of a segment before its body: 0xFF, its marker and its length.
const HEAD_BYTES: usize = 4;

/// A segment of less than 64 KB.
pub fn segment(marker: u8, body: &[u8]) -> Vec<u8> {
    [&[0xFF, marker][..], &(body.len() as u16 + 2).to_be_bytes(), body].concat()
}

/// Calls `visit` with the marker and the body of each segment up to a scan or the end of the
/// picture, and returns the rest of the file from there.
fn walk<'a>(mut rest: &'a [u8], mut visit: impl FnMut(u8, &'a [u8])) -> Option<&'a [u8]> {
    loop {
        match *rest {
            [0xFF, START_OF_SCAN | END_OF_IMAGE, ..] => return Some(rest),
            [0xFF, START_OF_IMAGE, ..] => rest = &rest[2..],
            [0xFF, marker @ 1..=0xFE, high, low, ..] => {
                let segment;
                (segment, rest) =
                    rest.split_at_checked(2 + usize::from(u16::from_be_bytes([high, low])))?;
                visit(marker, segment.get(HEAD_BYTES..)?);
            }
            // Decoders pass over stray bytes between segments.
            _ => rest = rest.get(1..)?,
        }
    }
}

/// The file from its first scan on.
pub fn scans(file: &[u8]) -> Option<&[u8]> {
    walk(file, |_, _| {}).filter(|rest| rest[1] == START_OF_SCAN)
}

/// Whether the file stops before the end of its picture.
pub fn is_cut(file: &[u8]) -> bool {
    scans(file).is_none_or(|scans| !scans.windows(2).rev().any(|pair| pair == [0xFF, END_OF_IMAGE]))
}

/// The colour transform that Adobe's segment states, if the file has one.
fn adobe_transform(file: &[u8]) -> Option<u8> {
    let mut transform = None;
    walk(file, |marker, body| {
        if marker == ADOBE && body.starts_with(b"Adobe") {
            transform = body.get(11).copied();
        }
    });
    transform
}

/// The number of components of a file that is coded in a way that every viewer reads.
pub fn component_count(file: &[u8]) -> Option<u8> {
    let mut count = None;
    walk(file, |marker, body| {
        if let (BASELINE..=PROGRESSIVE, [8, _, _, _, _, own, ..]) = (marker, body) {
            count = Some(*own);
        }
    });
    count
}

/// The colour model of a file that other programs can be handed.
pub fn colors(file: &[u8]) -> Option<Colors<'static>> {
    match component_count(file)? {
        1 => Some(Colors::Grey),
        3 => Some(Colors::Rgb),
        4 => adobe_transform(file).map(|_| Colors::InvertedCmyk),
        _ => None,
    }
}

/// The ICC profile, which is stored in numbered pieces.
pub fn profile(file: &[u8]) -> Option<Vec<u8>> {
    let mut pieces = Vec::new();
    walk(file, |marker, body| {
        if let (ICC, Some([number, _, piece @ ..])) = (marker, body.strip_prefix(b"ICC_PROFILE\0"))
        {
            pieces.push((*number, piece));
        }
    });
    pieces.sort_by_key(|(number, _)| *number);
    (!pieces.is_empty()).then(|| pieces.iter().flat_map(|(_, piece)| *piece).copied().collect())
}

/// A complete file with only what its pixels are decoded from.
///
/// EXIF, XMP, IPTC, comments, thumbnails and the further pictures that phones append can tell who
/// took a photograph and where, and can show what was cropped away. They may also lie between
/// scans, so we keep what we know and drop all else.
pub fn without_metadata(file: &[u8]) -> Option<Cow<'_, [u8]>> {
    /// JFIF's segment up to the size of its thumbnail, and Adobe's up to its transform.
    const KEPT_BYTES: usize = 12;
    let (mut kept, mut rest) = (Vec::with_capacity(file.len()), file);
    kept.extend([0xFF, START_OF_IMAGE]);
    loop {
        rest = walk(rest, |marker, body| match (marker, body.get(..KEPT_BYTES)) {
            (BASELINE..JFIF, _) => kept.extend(segment(marker, body)),
            (JFIF, Some(start)) if start.starts_with(b"JFIF\0") => {
                kept.extend(segment(marker, &[start, &[0, 0]].concat()))
            }
            (ADOBE, Some(start)) if start.starts_with(b"Adobe") => {
                kept.extend(segment(marker, start))
            }
            _ => {}
        })?;
        if rest[1] == END_OF_IMAGE {
            kept.extend([0xFF, END_OF_IMAGE]);
            return Some(if file.starts_with(&kept) {
                file[..kept.len()].into()
            } else {
                kept.into()
            });
        }
        let scan;
        (scan, rest) = rest.split_at(scan_length(rest)?);
        kept.extend_from_slice(scan);
    }
}

/// The bytes of the scan that `rest` begins with, up to the next marker that is not part of it.
fn scan_length(rest: &[u8]) -> Option<usize> {
    let header = 2 + usize::from(u16::from_be_bytes(*rest.get(2..)?.first_chunk()?));
    let is_inner = |next: &u8| matches!(*next, 0 | 0xFF | FIRST_RESTART..=LAST_RESTART);
    let mut marks = memchr::memchr_iter(0xFF, rest.get(header..)?).map(|at| header + at);
    marks.find(|at| rest.get(at + 1).is_some_and(|next| !is_inner(next)))
}

/// The samples of a file as it stores them, with no conversion of colours.
pub struct Components {
    pub width: usize,
    pub height: usize,
    /// Of each pixel.
    pub count: usize,
    pub is_ycbcr: bool,
    pub levels: Vec<u8>,
}

/// Decodes a file whose width and height are at most `most`.
pub fn components(file: &[u8], most: [usize; 2]) -> Result<Components, BitmapError> {
    let options = DecoderOptions::default().set_strict_mode(false);
    let options = options.set_max_width(most[0]).set_max_height(most[1]);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().map_err(BitmapError::damaged)?;
    let (info, stored) = decoder.info().zip(decoder.input_colorspace()).ok_or(BitmapError::Cut)?;
    // The decoder takes two components, such as grey and alpha, for YCbCr until it is told otherwise.
    let stored = match NonZeroU32::new(info.components.into()) {
        Some(count) if count.get() == 2 => ColorSpace::MultiBand(count),
        _ => stored,
    };
    decoder.set_options(options.jpeg_set_out_colorspace(stored));
    let levels = decoder.decode().map_err(BitmapError::damaged)?;
    let (width, height) = (usize::from(info.width), usize::from(info.height));
    let count = levels.len() / (width * height).max(1);
    Ok(Components { width, height, count, is_ycbcr: stored == ColorSpace::YCbCr, levels })
}

/// The pixels of a file whose width and height are at most `most`. Inks are converted by `profile`.
pub fn decode(
    file: &[u8],
    most: [usize; 2],
    profile: Option<&Profile>,
) -> Result<DynamicImage, BitmapError> {
    /// The transform by which cyan, magenta and yellow are stored as if they were light.
    const YCCK: u8 = 2;
    let Components { width, height, count, is_ycbcr, mut levels } = components(file, most)?;
    if count == 4 {
        // Adobe's programs store inks inverted. A file without their segment has them as they are.
        let transform = adobe_transform(file);
        for inks in levels.as_chunks_mut::<4>().0 {
            let [first, second, third, black] = *inks;
            *inks = match transform {
                Some(YCCK) => {
                    let [cyan, magenta, yellow] = color::from_ycbcr([first, second, third]);
                    [cyan, magenta, yellow, !black]
                }
                Some(_) => inks.map(|ink| !ink),
                None => *inks,
            };
        }
        levels = color::from_inks(&levels, profile);
    } else if is_ycbcr {
        levels.as_chunks_mut().0.iter_mut().for_each(|own| *own = color::from_ycbcr(*own));
    }
    decode::image_of((width as u32, height as u32), count.min(3), levels)
}
