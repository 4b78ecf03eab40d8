//! The compression of streams.

use std::cell::Cell;

use flate2::{Compress, Compression, FlushCompress, Status};

/// Against the usual level, 6, this one is about a tenth larger and much faster.
const LEVEL: u32 = 2;
const BUFFER_BYTES: usize = 16 << 10;

thread_local! {
    /// Setting one up costs more than compressing a page.
    static SPARE: Cell<Option<(Compress, Vec<u8>)>> = const { Cell::new(None) };
}

/// `data` as the Flate filter reads it.
pub fn deflate(data: &[u8]) -> Vec<u8> {
    let mut deflater = Deflater::new();
    deflater.write(data);
    deflater.finish()
}

/// The same for data that comes in parts.
pub struct Deflater {
    compress: Compress,
    buffer: Vec<u8>,
    deflated: Vec<u8>,
}

impl Deflater {
    pub fn new() -> Self {
        let (compress, buffer) = match SPARE.take() {
            Some((mut compress, buffer)) => {
                compress.reset();
                (compress, buffer)
            }
            None => (Compress::new(Compression::new(LEVEL), true), vec![0; BUFFER_BYTES]),
        };
        Self { compress, buffer, deflated: Vec::new() }
    }

    pub fn write(&mut self, mut data: &[u8]) {
        while !data.is_empty() {
            self.step(&mut data, FlushCompress::None);
        }
    }

    pub fn finish(mut self) -> Vec<u8> {
        while self.step(&mut &[][..], FlushCompress::Finish) != Status::StreamEnd {}
        SPARE.set(Some((self.compress, self.buffer)));
        self.deflated
    }

    /// Compresses the start of `data`, and leaves the rest.
    fn step(&mut self, data: &mut &[u8], flush: FlushCompress) -> Status {
        let (read, written) = (self.compress.total_in(), self.compress.total_out());
        let status = self.compress.compress(data, &mut self.buffer, flush);
        *data = &data[(self.compress.total_in() - read) as usize..];
        let written = (self.compress.total_out() - written) as usize;
        self.deflated.extend_from_slice(&self.buffer[..written]);
        status.expect("any bytes can be compressed")
    }
}
