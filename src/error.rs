//! Why a document cannot be rendered.

/// A failure that leaves nothing useful to return.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file is not a document of any format that we read.
    #[error("this is not an HWP or HWPX document")]
    UnknownFormat,
}
