//! The hash from which the ids in SVG and PDF files are made.
//!
//! The hash of our tables depends on the width of a pointer. Ids that came from it would differ
//! between the command and WebAssembly, which must write the same bytes.

use std::hash::{Hash, Hasher};

use twox_hash::XxHash64;

/// A hash that is the same on 32-bit and 64-bit machines.
#[derive(Default)]
pub struct Fingerprint(XxHash64);

impl Fingerprint {
    pub fn of(value: impl Hash) -> u64 {
        let mut fingerprint = Self::default();
        value.hash(&mut fingerprint);
        fingerprint.finish()
    }
}

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    /// Lengths and the variants of enums come this way too.
    fn write_usize(&mut self, number: usize) {
        self.write_u64(number as u64);
    }

    fn finish(&self) -> u64 {
        self.0.finish()
    }
}
