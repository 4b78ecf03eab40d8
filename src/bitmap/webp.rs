//! WebP files. An animation shows its first frame.

use std::io::Cursor;

use image::DynamicImage;
use image_webp::WebPDecoder;

use super::{BitmapError, decode};
use crate::parse::bytes::Bytes;

/// The bytes before the first chunk of a file, and before the first one inside a frame.
const FILE_HEADER_BYTES: usize = 12;
const FRAME_HEADER_BYTES: usize = 16;

pub fn size(file: &[u8]) -> Result<(u32, u32), BitmapError> {
    Ok(WebPDecoder::new(Cursor::new(file)).map_err(BitmapError::damaged)?.dimensions())
}

/// The ICC profile that a file has.
pub fn profile(file: &[u8]) -> Option<&[u8]> {
    chunks(Bytes(file).at(FILE_HEADER_BYTES))
        .find(|chunk| chunk.name == b"ICCP")
        .map(|own| own.data.0)
}

pub fn decode(file: &[u8], size: (u32, u32)) -> Result<DynamicImage, BitmapError> {
    for chunk in chunks(Bytes(file).at(FILE_HEADER_BYTES)) {
        let frame = (chunk.name == b"ANMF").then(|| chunks(chunk.data.at(FRAME_HEADER_BYTES)));
        frame.into_iter().flatten().chain([chunk]).try_for_each(|chunk| chunk.check(size))?;
    }
    let mut decoder = WebPDecoder::new(Cursor::new(file)).map_err(BitmapError::damaged)?;
    let mut levels = vec![0; decoder.output_buffer_size().unwrap_or(0)];
    decoder.read_image(&mut levels).map_err(BitmapError::damaged)?;
    decode::image_of(size, if decoder.has_alpha() { 4 } else { 3 }, levels)
}

#[derive(Clone, Copy)]
struct Chunk<'a> {
    name: &'a [u8],
    data: Bytes<'a>,
    is_whole: bool,
}

fn chunks(mut rest: Bytes<'_>) -> impl Iterator<Item = Chunk<'_>> {
    std::iter::from_fn(move || {
        let (name, length) = (rest.0.get(..4)?, rest.at(4).u32() as usize);
        let data = rest.at(8).take(length);
        rest = rest.at(8).at(length).at(length % 2);
        Some(Chunk { name, data, is_whole: data.len() == length })
    })
}

impl Chunk<'_> {
    /// Refuses pixels that are cut short, or more than the `size` that the limits were checked on.
    /// The decoder would make room for a lossy frame before it compared the two.
    fn check(self, (width, height): (u32, u32)) -> Result<(), BitmapError> {
        const SIDE_BITS: u16 = 0x3FFF;
        let side = |at| u32::from(self.data.at(at).u16() & SIDE_BITS);
        match self.name {
            b"VP8 " | b"VP8L" | b"ALPH" if !self.is_whole => Err(BitmapError::Cut),
            b"VP8 " if side(6) > width || side(8) > height => {
                Err(BitmapError::damaged("a frame is larger than the picture"))
            }
            _ => Ok(()),
        }
    }
}
