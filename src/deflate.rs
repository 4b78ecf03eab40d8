//! Compression for the streams of PDF and the pixels of PNG.

use std::cell::Cell;

use zlib_rs::{Deflate, DeflateConfig, DeflateFlush, Status, Strategy};

const BUFFER_BYTES: usize = 16 << 10;

/// How hard to look for bytes that repeat earlier ones.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Only runs of one byte are found. For a grey page this is the fastest, and no larger than
    /// the others: nearly all that repeats in its filtered rows is zeros.
    Runs,
    /// Against zlib's usual level, this is about a tenth larger and much faster.
    Quick,
    /// A little smaller and slower than that.
    Medium,
}

impl Effort {
    fn config(self) -> DeflateConfig {
        let (level, strategy) = match self {
            Self::Runs => (1, Strategy::Rle),
            Self::Quick => (2, Strategy::Default),
            Self::Medium => (3, Strategy::Default),
        };
        DeflateConfig { level, strategy, ..DeflateConfig::default() }
    }
}

/// A compressor and the buffer that it writes into.
struct Compressor {
    effort: Effort,
    state: Deflate,
    buffer: Vec<u8>,
}

thread_local! {
    /// Setting one up costs more than compressing a page.
    static SPARE: Cell<Option<Compressor>> = const { Cell::new(None) };
}

/// `data` in the zlib format, which PDF calls Flate.
pub fn deflate(data: &[u8]) -> Vec<u8> {
    let mut deflater = Deflater::new(Effort::Quick);
    deflater.write(data);
    deflater.finish()
}

/// The same for data that comes in parts.
pub struct Deflater {
    compressor: Compressor,
    deflated: Vec<u8>,
}

impl Deflater {
    pub fn new(effort: Effort) -> Self {
        let compressor = match SPARE.take().filter(|spare| spare.effort == effort) {
            Some(mut spare) => {
                spare.state.reset();
                spare
            }
            None => Compressor {
                effort,
                state: Deflate::new_with_config(effort.config()),
                buffer: vec![0; BUFFER_BYTES],
            },
        };
        Self { compressor, deflated: Vec::new() }
    }

    pub fn write(&mut self, mut data: &[u8]) {
        while !data.is_empty() {
            self.step(&mut data, DeflateFlush::NoFlush);
        }
    }

    pub fn finish(mut self) -> Vec<u8> {
        while self.step(&mut &[][..], DeflateFlush::Finish) != Status::StreamEnd {}
        SPARE.set(Some(self.compressor));
        self.deflated
    }

    /// Compresses the start of `data`, and leaves the rest.
    fn step(&mut self, data: &mut &[u8], flush: DeflateFlush) -> Status {
        let Compressor { state, buffer, .. } = &mut self.compressor;
        let (read, written) = (state.total_in(), state.total_out());
        let status = state.compress(data, buffer, flush);
        *data = &data[(state.total_in() - read) as usize..];
        self.deflated.extend_from_slice(&buffer[..(state.total_out() - written) as usize]);
        status.expect("any bytes can be compressed")
    }
}
