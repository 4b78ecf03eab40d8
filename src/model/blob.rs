//! Embedded files, unpacked only when they are drawn.

use std::fmt;
use std::sync::Arc;

/// Why an embedded file's bytes cannot be had.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum BlobError {
    #[error("it is linked to \"{0}\" and not stored in the document")]
    Linked(String),
    #[error("its data is missing from the document")]
    Missing,
    #[error("its data cannot be unpacked: {0}")]
    Unreadable(String),
}

type Loader = dyn Fn() -> Result<Vec<u8>, BlobError> + Send + Sync;

/// An embedded file: a picture, an OLE object, a chart or a font.
#[derive(Clone)]
pub struct Blob(Arc<Loader>);

impl Blob {
    /// A file that `load` unpacks on demand.
    pub fn lazy(load: impl Fn() -> Result<Vec<u8>, BlobError> + Send + Sync + 'static) -> Self {
        Self(Arc::new(load))
    }

    /// A file that the document only links to, which is never opened.
    pub fn linked(path: String) -> Self {
        Self::lazy(move || Err(BlobError::Linked(path.clone())))
    }

    /// Unpacks the file. The result is not kept.
    pub fn load(&self) -> Result<Vec<u8>, BlobError> {
        (self.0)()
    }
}

impl Default for Blob {
    fn default() -> Self {
        Self::lazy(|| Err(BlobError::Missing))
    }
}

impl PartialEq for Blob {
    fn eq(&self, other: &Self) -> bool {
        self.load() == other.load()
    }
}

impl fmt::Debug for Blob {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Blob")
    }
}
