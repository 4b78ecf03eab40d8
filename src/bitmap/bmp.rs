//! What the general decoder of BMP files does slowly or not at all.

use image::{DynamicImage, RgbImage};

use crate::parse::bytes::Bytes;

/// The pixels of a whole, uncompressed file of 24 or 32 bits to a pixel, with no alpha.
pub fn plain_pixels(file: &[u8], (width, height): (u32, u32)) -> Option<RgbImage> {
    const INFO_HEADER_BYTES: u32 = 40;
    let file = Bytes(file);
    let (header_bytes, compression) = (file.at(14).u32(), file.at(30).u32());
    if header_bytes != INFO_HEADER_BYTES || compression != 0 {
        return None;
    }
    let (rows, bottom_up) = (file.at(file.at(10).u32() as usize).0, file.at(22).i32() > 0);
    let size = (width as usize, height as usize);
    let pixels = match file.at(28).u16() {
        24 => reorder::<3>(rows, size, bottom_up),
        32 => reorder::<4>(rows, size, bottom_up),
        _ => None,
    };
    RgbImage::from_raw(width, height, pixels?)
}

/// Drops an alpha that is zero throughout. Programs that know no alpha leave its byte at zero,
/// whatever their header says, and Windows draws such a picture opaque.
pub fn without_unused_alpha(pixels: DynamicImage) -> DynamicImage {
    let is_unused = pixels.as_rgba8().is_some_and(|own| own.pixels().all(|pixel| pixel[3] == 0));
    if is_unused { pixels.into_rgb8().into() } else { pixels }
}

/// The ICC profile that a file with a header of version 5 holds.
pub fn profile(file: &[u8]) -> Option<&[u8]> {
    const VERSION_5_BYTES: u32 = 124;
    let header = Bytes(file).at(14);
    let is_embedded = header.at(0).u32() == VERSION_5_BYTES && header.at(56).0.starts_with(b"DEBM");
    let (start, length) = (header.at(112).u32() as usize, header.at(116).u32() as usize);
    is_embedded.then(|| header.at(start).take(length).0)
}

/// From padded rows of blue, green and red in `N` bytes to red, green and blue from the top.
fn reorder<const N: usize>(
    rows: &[u8],
    (width, height): (usize, usize),
    bottom_up: bool,
) -> Option<Vec<u8>> {
    let stride = (width * N).next_multiple_of(4);
    let rows = rows.get(..stride.checked_mul(height)?)?;
    let mut pixels = Vec::with_capacity(width * height);
    for y in 0..height {
        let row = &rows[stride * if bottom_up { height - 1 - y } else { y }..][..width * N];
        pixels.extend(row.as_chunks::<N>().0.iter().map(|pixel| [pixel[2], pixel[1], pixel[0]]));
    }
    Some(pixels.into_flattened())
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use super::*;

    #[test]
    fn it_reads_what_the_general_decoder_does() {
        let picture = RgbImage::from_fn(5, 3, |x, y| [x as u8, y as u8, 9].into());
        let mut file = Cursor::new(Vec::new());
        picture.write_to(&mut file, image::ImageFormat::Bmp).unwrap();
        let mut file = file.into_inner();
        assert_eq!(plain_pixels(&file, (5, 3)), Some(picture));

        // The same rows from the top down, as four pixels of 32 bits.
        (file[18], file[28]) = (4, 32);
        file[22..26].copy_from_slice(&(-3_i32).to_le_bytes());
        let expected = image::load_from_memory(&file).unwrap().into_rgb8();
        assert_eq!(plain_pixels(&file, (4, 3)), Some(expected));
        assert_eq!(plain_pixels(&file[..file.len() - 1], (4, 3)), None);
    }
}
