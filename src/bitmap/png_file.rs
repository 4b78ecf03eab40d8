//! The chunks of a PNG file: its profile, a missing end, and its rows, which PDF reads as they are.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;

use super::Colors;
use super::color::MAX_PROFILE_BYTES;

const SIGNATURE_BYTES: usize = 8;
/// The highest number of a row's filter.
const LAST_FILTER: u8 = 4;

/// Filtered rows in one zlib stream.
pub struct PngRows<'a> {
    pub colors: Colors<'a>,
    /// Of each sample.
    pub bits: u8,
    pub deflated: Vec<u8>,
}

/// The rows of a sound file of `size` that is opaque, compressed and not interlaced.
pub fn rows(file: &[u8], (width, height): (u32, u32)) -> Option<PngRows<'_>> {
    let (mut header, mut palette, mut deflated) = (None, None, Vec::new());
    for (name, data) in chunks(file) {
        match name {
            b"IHDR" => header = header.or(Some(data)),
            b"PLTE" => {
                palette = Some(data.as_chunks().0).filter(|own| (1..=256).contains(&own.len()))
            }
            b"IDAT" => deflated.extend_from_slice(data),
            b"tRNS" => return None,
            _ => {}
        }
    }
    let (bits, colors, samples) = match *header? {
        [.., bits @ (1 | 2 | 4 | 8), 0, 0, 0, 0] => (bits, Colors::Grey, 1),
        [.., 8, 2, 0, 0, 0] => (8, Colors::Rgb, 3),
        [.., bits @ (1 | 2 | 4 | 8), 3, 0, 0, 0] => (bits, Colors::Palette(palette?), 1),
        _ => return None,
    };
    let mut row = vec![0; 1 + (width as usize * samples * usize::from(bits)).div_ceil(8)];
    let is_compressed = deflated.len() < row.len().saturating_mul(height as usize);
    let mut rows = ZlibDecoder::new(deflated.as_slice());
    let is_sound = is_compressed
        && (0..height).all(|_| rows.read_exact(&mut row).is_ok() && row[0] <= LAST_FILTER)
        && rows.read(&mut row).is_ok_and(|more| more == 0);
    is_sound.then_some(PngRows { colors, bits, deflated })
}

/// The ICC profile that a file has.
pub fn profile(file: &[u8]) -> Option<Vec<u8>> {
    let (_, data) = chunks(file).find(|(name, _)| *name == b"iCCP")?;
    // A name that ends with a zero comes first, and then the number of the compression.
    let deflated = data.get(data.iter().position(|byte| *byte == 0)? + 2..)?;
    let mut profile = Vec::new();
    ZlibDecoder::new(deflated).take(MAX_PROFILE_BYTES as u64).read_to_end(&mut profile).ok()?;
    Some(profile)
}

/// The file with its closing chunk, without which the decoder refuses even complete pixels.
/// The checksums of a mended file are zero.
pub fn with_end(file: &[u8]) -> Cow<'_, [u8]> {
    const END: &[u8] = b"\0\0\0\0IEND\xAE\x42\x60\x82";
    if file.ends_with(END) {
        return file.into();
    }
    let mut mended = file.get(..SIGNATURE_BYTES).unwrap_or_default().to_vec();
    for (name, data) in chunks(file) {
        mended.extend([&(data.len() as u32).to_be_bytes(), name, data, &[0; 4]].concat());
    }
    mended.extend(END);
    mended.into()
}

/// The name and the data of each chunk before the closing one. The last may be cut short.
fn chunks(file: &[u8]) -> impl Iterator<Item = (&[u8; 4], &[u8])> {
    const CHECKSUM_BYTES: usize = 4;
    let mut rest = file.get(SIGNATURE_BYTES..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (length, tail) = rest.split_first_chunk()?;
        let (name, tail) = tail.split_first_chunk()?;
        let (data, tail) = tail.split_at(tail.len().min(u32::from_be_bytes(*length) as usize));
        rest = tail.get(CHECKSUM_BYTES..).unwrap_or_default();
        (name != b"IEND" && name.iter().all(u8::is_ascii_alphabetic)).then_some((name, data))
    })
}
