//! The compressed rows of a PNG file, which PDF reads as they are.

use std::io::Read;

use flate2::bufread::ZlibDecoder;

use super::Colors;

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
pub fn of(file: &[u8], (width, height): (u32, u32)) -> Option<PngRows<'_>> {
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

/// The name and the data of each chunk that is whole.
fn chunks(file: &[u8]) -> impl Iterator<Item = (&[u8; 4], &[u8])> {
    let mut rest = file.get(SIGNATURE_BYTES..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (length, tail) = rest.split_first_chunk()?;
        let (name, tail) = tail.split_first_chunk()?;
        let (data, tail) = tail.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        let (_checksum, tail) = tail.split_first_chunk::<4>()?;
        rest = tail;
        (name != b"IEND").then_some((name, data))
    })
}
