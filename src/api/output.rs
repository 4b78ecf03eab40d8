//! A finished file.

use std::fmt;

use crate::warning::Warning;

/// The bytes of a file, and what was lost in drawing it.
#[derive(Clone)]
pub struct Output {
    bytes: Vec<u8>,
    warnings: Vec<Warning>,
}

impl Output {
    pub(super) fn new(bytes: Vec<u8>, warnings: Vec<Warning>) -> Self {
        Self { bytes, warnings: Warning::distinct(warnings) }
    }

    /// The file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The file, without a copy.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Losses beyond those of [`Pages::warnings`](crate::Pages::warnings): pictures are
    /// decoded only when they are drawn, so a damaged one may show only here.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl AsRef<[u8]> for Output {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { bytes, warnings } = self;
        f.debug_struct("Output").field("len", &bytes.len()).field("warnings", warnings).finish()
    }
}
