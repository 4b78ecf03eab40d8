//! Unpacking one strip or tile of a TIFF file.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;
use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};
use weezl::{BitOrder, LzwStatus};

use super::directory::{Directory, Tag};
use crate::bitmap::BitmapError;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Compression {
    None,
    /// With whether each row begins at a byte.
    Fax(EncodingMode, bool),
    Lzw,
    Deflate,
    PackBits,
    Jpeg,
    /// The JPEG of TIFF 6.0, which was withdrawn but which copiers go on writing.
    OldJpeg,
}

impl Compression {
    pub fn of(directory: Directory) -> Result<Self, BitmapError> {
        let is_2d = directory.number(Tag::T4Options).is_some_and(|options| options & 1 == 1);
        Ok(match directory.number(Tag::Compression).unwrap_or(1) {
            1 => Self::None,
            2 => Self::Fax(EncodingMode::Group3_1D, true),
            3 if is_2d => Self::Fax(EncodingMode::Group3_2D, false),
            3 => Self::Fax(EncodingMode::Group3_1D, false),
            4 => Self::Fax(EncodingMode::Group4, false),
            5 => Self::Lzw,
            6 => Self::OldJpeg,
            7 => Self::Jpeg,
            8 | 32_946 => Self::Deflate,
            32_773 => Self::PackBits,
            other => {
                return Err(BitmapError::damaged(format!("TIFF compression {other} is unknown")));
            }
        })
    }

    /// The first `length` bytes of a block that is `width` pixels wide, or as many as it has.
    /// Blocks of JPEG are not unpacked here.
    pub fn unpack(self, stored: &[u8], width: usize, length: usize) -> Cow<'_, [u8]> {
        let mut bytes = Vec::new();
        match self {
            Self::None | Self::Jpeg | Self::OldJpeg => return stored.into(),
            Self::Fax(encoding, rows_are_byte_aligned) => {
                let settings = DecodeSettings {
                    columns: width as u32,
                    rows: (length / width.div_ceil(8)) as u32,
                    end_of_block: true,
                    end_of_line: false,
                    rows_are_byte_aligned,
                    encoding,
                    strict: false,
                };
                // The caller sees a fault by the rows that are missing.
                let rows = &mut FaxRows { width, bytes: &mut bytes };
                _ = hayro_ccitt::decode(stored, rows, &mut DecoderContext::new(settings));
            }
            Self::Lzw => bytes = lzw(stored, length),
            Self::Deflate => {
                _ = ZlibDecoder::new(stored).take(length as u64).read_to_end(&mut bytes)
            }
            Self::PackBits => bytes = pack_bits(stored, length),
        }
        bytes.into()
    }
}

/// Rows of one bit to a pixel, which is set where the fax codes say black.
struct FaxRows<'a> {
    width: usize,
    bytes: &'a mut Vec<u8>,
}

impl hayro_ccitt::Decoder for FaxRows<'_> {
    fn push_row(&mut self, changes: &[u32]) {
        let start = self.bytes.len();
        self.bytes.resize(start + self.width.div_ceil(8), 0);
        for run in changes.chunks(2) {
            for x in run[0] as usize..run.get(1).map_or(self.width, |end| *end as usize) {
                self.bytes[start + x / 8] |= 0x80 >> (x % 8);
            }
        }
    }
}

fn lzw(mut stored: &[u8], length: usize) -> Vec<u8> {
    // Files from before TIFF 6.0 have the lowest bit first, which shows in their first code.
    let mut decoder = match stored {
        [0, second, ..] if second & 1 == 1 => weezl::decode::Decoder::new(BitOrder::Lsb, 8),
        _ => weezl::decode::Decoder::with_tiff_size_switch(BitOrder::Msb, 8),
    };
    let (mut bytes, mut filled) = (vec![0; length], 0);
    while filled < length {
        let step = decoder.decode_bytes(stored, &mut bytes[filled..]);
        (stored, filled) = (&stored[step.consumed_in..], filled + step.consumed_out);
        if !matches!(step.status, Ok(LzwStatus::Ok)) {
            break;
        }
    }
    bytes.truncate(filled);
    bytes
}

fn pack_bits(stored: &[u8], length: usize) -> Vec<u8> {
    let (mut bytes, mut stored) = (Vec::new(), stored.iter().copied());
    while bytes.len() < length {
        match stored.next().map(usize::from) {
            Some(count @ ..128) => bytes.extend(stored.by_ref().take(count + 1)),
            Some(128) => {}
            Some(count) => {
                let Some(byte) = stored.next() else { break };
                bytes.resize(bytes.len() + 257 - count, byte);
            }
            None => break,
        }
    }
    bytes
}
