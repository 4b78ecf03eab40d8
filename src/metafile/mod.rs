//! WMF and EMF pictures, played into the page list.
//!
//! Both formats record calls to the Windows graphics interface. [`wmf`] and [`emf`] decode the
//! records, and a [`Device`] carries them out. [`plus`] plays the EMF+ records that an EMF
//! may carry on the same device.

mod blit;
mod clip;
mod device;
mod dib;
mod emf;
mod figure;
mod mapping;
mod objects;
mod palette;
mod plus;
mod text;
mod wmf;

use device::Device;
pub use dib::bitmap_file;

use crate::font::FontBook;
use crate::limits::{Limit, Limits};
use crate::page::{Frame, Rect, Size};
use crate::parse::bytes::Bytes;

/// The points of a screen pixel, which a file without a physical size is measured in.
const POINTS_PER_PIXEL: f64 = 0.75;

/// How many metafiles may lie around another.
const MAX_DEPTH: u8 = 3;
/// Each time that a metafile is played within another, so many of its bytes cost as much as a point
/// of a path, because its bitmaps are copied anew.
const BYTES_PER_POINT: usize = 32;

/// Why a metafile cannot be shown.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum MetafileError {
    #[error("it is past the metafile-records limit of {0}")]
    TooLarge(u64),
    #[error("nothing in its metafile can be drawn")]
    Empty,
}

/// A WMF or EMF file.
pub struct Metafile {
    bytes: Vec<u8>,
    format: Format,
}

enum Format {
    Wmf(wmf::Header),
    Emf(emf::Header),
}

impl Metafile {
    /// Reads the header, or gives the bytes back if they are no metafile.
    pub fn new(bytes: Vec<u8>) -> Result<Self, Vec<u8>> {
        if let Some(header) = emf::Header::read(Bytes(&bytes)) {
            return Ok(Self { bytes, format: Format::Emf(header) });
        }
        let Some(header) = wmf::Header::read(Bytes(&bytes)) else { return Err(bytes) };
        // A WMF that was converted from an EMF carries the original, which is the finer.
        let original = header.embedded_emf(Bytes(&bytes));
        Ok(match emf::Header::read(Bytes(&original)) {
            Some(header) => Self { bytes: original, format: Format::Emf(header) },
            None => Self { bytes, format: Format::Wmf(header) },
        })
    }

    /// The size that the picture was made for, in points.
    pub fn size(&self) -> Size {
        match &self.format {
            Format::Wmf(header) => header.size(),
            Format::Emf(header) => header.size(),
        }
    }

    /// Whether the file says how large it is. A WMF need not.
    pub fn states_size(&self) -> bool {
        matches!(self.format, Format::Emf(_)) || wmf::is_placeable(Bytes(&self.bytes))
    }

    /// Draws the picture stretched over `size`. It may reach beyond that.
    pub fn play(
        &self,
        size: Size,
        fonts: &FontBook,
        limits: &Limits,
    ) -> Result<Frame, MetafileError> {
        let mut device = Device::new(fonts, size, limits);
        self.play_on(&mut device);
        let frame =
            device.finish().ok_or(MetafileError::TooLarge(limits.get(Limit::MetafileRecords)))?;
        if frame.is_empty() { Err(MetafileError::Empty) } else { Ok(frame) }
    }

    fn play_on(&self, device: &mut Device) {
        match &self.format {
            Format::Wmf(header) => wmf::play(header, Bytes(&self.bytes), device),
            Format::Emf(header) => emf::play(header, Bytes(&self.bytes), device),
        }
    }

    /// Draws the picture as a part of another metafile, whose limits it counts against.
    fn play_within(&self, size: Size, outer: &mut Device) -> Frame {
        if outer.depth >= MAX_DEPTH {
            outer.warn("a picture that is nested very deeply");
            return Frame::new();
        }
        if !outer.afford(self.bytes.len() / BYTES_PER_POINT) {
            return Frame::new();
        }
        let mut device = outer.fresh(size);
        device.depth += 1;
        self.play_on(&mut device);
        outer.take_costs(&device);
        device.finish().unwrap_or_default()
    }

    /// The area of the picture in the pixels of the device that it was recorded on, if it states one.
    fn pixel_frame(&self) -> Option<Rect> {
        match &self.format {
            Format::Wmf(_) => None,
            Format::Emf(header) => Some(header.pixel_frame()),
        }
    }
}
