//! Gathering the samples of a TIFF file from its strips or tiles.

use std::borrow::Cow;

use super::compression::Compression;
use super::directory::{Directory, Tag};
use super::{Model, Page, Predictor};
use crate::bitmap::{BitmapError, jpeg};

/// The most strips or tiles of a file.
const MAX_BLOCKS: usize = 1 << 18;
/// Tiles reach past the edges of a picture. Together they may have so many times its pixels, and
/// this many more.
const MAX_PADDING: (usize, usize) = (4, 1 << 20);
/// The JPEG tables that all blocks share are read again for each, and real ones are far smaller.
const MAX_JPEG_TABLE_BYTES: usize = 4096;

/// The samples of each pixel in turn, row by row. Each is a level of 8 bits or a palette's index.
pub fn read(page: &Page) -> Result<Vec<u8>, BitmapError> {
    let &Page { directory, width, height, samples, .. } = page;
    let (block_width, block_height) = match directory.number(Tag::TileWidth) {
        Some(across) => (across.max(1), directory.number(Tag::TileHeight).unwrap_or(1).max(1)),
        None => {
            let rows = directory.number(Tag::RowsPerStrip).filter(|rows| *rows > 0);
            (width, rows.unwrap_or(height).min(height))
        }
    };
    let (across, down) = (width.div_ceil(block_width), height.div_ceil(block_height));
    let planes = if directory.number(Tag::PlanarConfiguration) == Some(2) { samples } else { 1 };
    let padded = (across * block_width).saturating_mul(down * block_height);
    if across * down > MAX_BLOCKS || padded > MAX_PADDING.0 * width * height + MAX_PADDING.1 {
        return Err(BitmapError::damaged("its strips or tiles do not fit its size"));
    }

    let mut pixels = vec![0; width * height * samples];
    let (mut blocks, per_block) = (directory.blocks(), samples / planes);
    for (plane, index) in (0..planes).flat_map(|plane| (0..across * down).map(move |n| (plane, n)))
    {
        let (left, top) = (index % across * block_width, index / across * block_height);
        let (columns, rows) = (block_width.min(width - left), block_height.min(height - top));
        let block = Block { width: block_width, height: block_height, rows, samples: per_block };
        let (levels, stride) = block.read(page, blocks.next().ok_or(BitmapError::Cut)?)?;
        if stride < columns * per_block || levels.len() < stride * rows {
            return Err(BitmapError::Cut);
        }
        for (y, row) in levels.chunks_exact(stride).take(rows).enumerate() {
            let target = &mut pixels[((top + y) * width + left) * samples..][..columns * samples];
            if planes == 1 {
                target.copy_from_slice(&row[..columns * samples]);
            } else {
                let slots = target.iter_mut().skip(plane).step_by(samples);
                slots.zip(row).for_each(|(slot, level)| *slot = *level);
            }
        }
    }
    Ok(pixels)
}

/// One strip or tile.
struct Block {
    width: usize,
    height: usize,
    /// Those of its rows that lie within the picture.
    rows: usize,
    /// The samples that it has of each pixel.
    samples: usize,
}

impl Block {
    /// Its samples at a byte each, and the length of a row of them.
    fn read(&self, page: &Page, stored: &[u8]) -> Result<(Vec<u8>, usize), BitmapError> {
        let Page { directory, compression, bits, .. } = *page;
        if compression == Compression::Jpeg {
            return self.read_jpeg(page, stored);
        }
        let stored: Cow<[u8]> = if page.lowest_bit_first {
            stored.iter().map(|byte| byte.reverse_bits()).collect()
        } else {
            stored.into()
        };
        let count = self.width * self.samples;
        if page.model == Model::YCbCr && self.samples == 3 && directory.subsampling() != [1, 1] {
            return Ok((self.read_subsampled(page, &stored)?, count));
        }
        let stride = (count * bits).div_ceil(8);
        let bytes = compression.unpack(&stored, self.width, stride * self.rows);
        let mut levels = Vec::with_capacity(count * self.rows);
        for row in bytes.chunks_exact(stride).take(self.rows) {
            self.widen(page, row, &mut levels);
        }
        Ok((levels, count))
    }

    /// Adds the samples of one stored row to `levels`.
    fn widen(&self, page: &Page, row: &[u8], levels: &mut Vec<u8>) {
        let predicted = if page.predictor == Predictor::None { usize::MAX } else { self.samples };
        match page.bits {
            8 => {
                let start = levels.len();
                levels.extend_from_slice(row);
                let row = &mut levels[start..];
                for at in predicted..row.len() {
                    row[at] = row[at].wrapping_add(row[at - predicted]);
                }
            }
            16 => {
                let read =
                    if page.directory.big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
                let mut row: Vec<u16> = row.as_chunks().0.iter().copied().map(read).collect();
                for at in predicted..row.len() {
                    row[at] = row[at].wrapping_add(row[at - predicted]);
                }
                levels.extend(row.into_iter().map(|level| (level >> 8) as u8));
            }
            32 => {
                // Zero is no light and one is full light.
                let level = |bits| (f32::from_bits(bits) * 255.0).round() as u8;
                levels.extend(long_samples(page, row, predicted).into_iter().map(level));
            }
            bits => {
                let most = (1 << bits) - 1;
                let scale = if page.model == Model::Palette { 1 } else { u8::MAX / most };
                let places = (0..self.width * self.samples).map(|index| index * bits);
                levels.extend(places.map(|at| (row[at / 8] >> (8 - bits - at % 8) & most) * scale));
            }
        }
    }

    /// Reads cells of pixels, each with all its brightnesses and then one pair of colour differences.
    fn read_subsampled(&self, page: &Page, stored: &[u8]) -> Result<Vec<u8>, BitmapError> {
        let [across, down] = page.directory.subsampling();
        let (cell_bytes, per_row) = (across * down + 2, self.width.div_ceil(across));
        let length = cell_bytes * per_row * self.rows.div_ceil(down);
        let bytes = page.compression.unpack(stored, self.width, length);
        let bytes = bytes.get(..length).ok_or(BitmapError::Cut)?;
        let pixel = |index: usize| {
            let (x, y) = (index % self.width, index / self.width);
            let cell = &bytes[(y / down * per_row + x / across) * cell_bytes..][..cell_bytes];
            [cell[y % down * across + x % across], cell[cell_bytes - 2], cell[cell_bytes - 1]]
        };
        Ok((0..self.width * self.rows).flat_map(pixel).collect())
    }

    fn read_jpeg(&self, page: &Page, stored: &[u8]) -> Result<(Vec<u8>, usize), BitmapError> {
        let file = with_tables(page.directory, stored);
        if jpeg::is_cut(&file) {
            return Err(BitmapError::Cut);
        }
        // Some writers round a block up to whole cells of the JPEG coding.
        let most = [self.width, self.height].map(|side| side.next_multiple_of(32));
        let decoded = jpeg::components(&file, most)?;
        if decoded.count != self.samples {
            return Err(BitmapError::damaged("its JPEG data has other channels than it states"));
        }
        Ok((decoded.levels, decoded.width * decoded.count))
    }
}

/// The samples of 32 bits in a row. Each is a difference from the one `predicted` places before it.
fn long_samples(page: &Page, row: &[u8], predicted: usize) -> Vec<u32> {
    if page.predictor == Predictor::ByteByByte {
        let (mut bytes, count) = (row.to_vec(), row.len() / 4);
        for at in predicted..bytes.len() {
            bytes[at] = bytes[at].wrapping_add(bytes[at - predicted]);
        }
        let sample = |at| u32::from_be_bytes([0, 1, 2, 3].map(|part| bytes[part * count + at]));
        return (0..count).map(sample).collect();
    }
    let read = if page.directory.big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
    let mut row: Vec<u32> = row.as_chunks().0.iter().copied().map(read).collect();
    for at in predicted..row.len() {
        row[at] = row[at].wrapping_add(row[at - predicted]);
    }
    row
}

/// A block's JPEG data with the tables that all blocks share.
fn with_tables<'a>(directory: Directory, stored: &'a [u8]) -> Cow<'a, [u8]> {
    let tables = directory.bytes(Tag::JpegTables).filter(|own| own.len() <= MAX_JPEG_TABLE_BYTES);
    // Both begin and end with a marker of two bytes, as a whole file does.
    match (tables, stored) {
        (Some([tables @ .., _, _]), [_, _, rest @ ..]) if !tables.is_empty() => {
            [tables, rest].concat().into()
        }
        _ => stored.into(),
    }
}
