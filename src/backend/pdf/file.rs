//! The objects of a file, and the compression of its streams.

use std::cell::Cell;
use std::hash::BuildHasher;
use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use pdf_writer::{Pdf, Ref, Settings};
use rustc_hash::FxBuildHasher;

/// The usual level, 6, takes three times as long and saves about a tenth.
const DEFLATE_LEVEL: u32 = 2;

/// A file that is being written.
pub struct File {
    pub pdf: Pdf,
    next: Ref,
}

impl File {
    pub fn new() -> Self {
        Self { pdf: Pdf::with_settings(Settings { pretty: false }), next: Ref::new(1) }
    }

    /// The number for another object.
    pub fn reserve(&mut self) -> Ref {
        self.next.bump()
    }

    /// The numbers for `count` more objects.
    pub fn reserve_many(&mut self, count: usize) -> Vec<Ref> {
        (0..count).map(|_| self.reserve()).collect()
    }

    /// The bytes of the file, which also give it its identifier.
    pub fn finish(mut self) -> Vec<u8> {
        let bytes = self.pdf.as_bytes();
        let id = [FxBuildHasher.hash_one(bytes), bytes.len() as u64].map(u64::to_be_bytes).concat();
        self.pdf.set_file_id((id.clone(), id));
        self.pdf.finish()
    }
}

/// `data` as the Flate filter reads it.
pub fn deflate(data: &[u8]) -> Vec<u8> {
    deflate_parts(|take| take(data))
}

/// The same for data that `give` hands over in parts.
pub fn deflate_parts(give: impl FnOnce(&mut dyn FnMut(&[u8]))) -> Vec<u8> {
    const INFALLIBLE: &str = "memory takes every write";
    thread_local! {
        /// Setting one up costs more than compressing a page.
        static SPARE: Cell<Option<ZlibEncoder<Vec<u8>>>> = const { Cell::new(None) };
    }
    let new = || ZlibEncoder::new(Vec::new(), Compression::new(DEFLATE_LEVEL));
    let mut encoder = SPARE.take().unwrap_or_else(new);
    give(&mut |part| encoder.write_all(part).expect(INFALLIBLE));
    let deflated = encoder.reset(Vec::new()).expect(INFALLIBLE);
    SPARE.set(Some(encoder));
    deflated
}
