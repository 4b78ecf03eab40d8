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

/// Something in the document that is unpacked on demand.
#[derive(Clone)]
pub struct Packed<T>(Arc<dyn Fn() -> Result<T, BlobError> + Send + Sync>);

/// An embedded file: a picture, a chart or a font.
pub type Blob = Packed<Vec<u8>>;

/// An embedded object of another program.
pub type OleObject = Packed<OleContents>;

/// What an OLE object stores that it can be shown by.
#[derive(Debug, Clone, PartialEq)]
pub struct OleContents {
    /// A chart in DrawingML.
    pub chart_xml: Option<Vec<u8>>,
    /// The object's own data, which may be a chart in Hancom's older format.
    pub legacy_chart: Option<Vec<u8>>,
    /// The pictures of itself that its program made.
    pub pictures: Vec<OlePicture>,
    /// The file that the object wraps, which may be a picture.
    pub native: Option<Vec<u8>>,
    /// How many bytes were unpacked to find these.
    pub size: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub struct OlePicture {
    pub is_icon: bool,
    pub data: PictureData,
}

#[derive(Debug, Clone, PartialEq)]
pub enum PictureData {
    File(Vec<u8>),
    /// A Windows bitmap without the header of its file.
    Dib(Vec<u8>),
}

impl<T> Packed<T> {
    /// Something that `load` unpacks on demand.
    pub fn lazy(load: impl Fn() -> Result<T, BlobError> + Send + Sync + 'static) -> Self {
        Self(Arc::new(load))
    }

    /// A file that the document only links to, which is never opened.
    pub fn linked(path: String) -> Self {
        Self::lazy(move || Err(BlobError::Linked(path.clone())))
    }

    /// Unpacks it. The result is not kept.
    pub fn load(&self) -> Result<T, BlobError> {
        (self.0)()
    }
}

impl<T> Default for Packed<T> {
    fn default() -> Self {
        Self::lazy(|| Err(BlobError::Missing))
    }
}

impl<T: PartialEq> PartialEq for Packed<T> {
    fn eq(&self, other: &Self) -> bool {
        self.load() == other.load()
    }
}

impl<T> fmt::Debug for Packed<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Packed")
    }
}
