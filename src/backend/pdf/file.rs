//! The objects of a file.

use pdf_writer::{Pdf, Ref, Settings};

use crate::backend::fingerprint::Fingerprint;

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
        let id = [Fingerprint::of(bytes), bytes.len() as u64].map(u64::to_be_bytes).concat();
        self.pdf.set_file_id((id.clone(), id));
        self.pdf.finish()
    }
}
