//! Why a document cannot be rendered.

use crate::limits::Limit;

/// A failure that leaves nothing useful to return.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file has no bytes.
    #[error("the file is empty")]
    Empty,
    /// The file is not a document of any format that we read.
    #[error("this is not an HWP or HWPX document")]
    UnknownFormat,
    /// The file ends before its container does.
    #[error("the file is truncated; download or copy it again")]
    Truncated,
    /// The file is too damaged to show any of it, for the reason given.
    #[error("the file is damaged: {0}")]
    Damaged(String),
    /// The document is encrypted, and no password was given.
    #[error("the document is protected by a password, and none was given")]
    PasswordRequired,
    /// The password does not open the document.
    #[error("the password is wrong")]
    WrongPassword,
    /// The document is encrypted with a password by a scheme that is not supported.
    #[error(
        "the document is protected by a password with a cipher that is not supported; \
         save it from Hancom Office as HWPX or without the password"
    )]
    UnsupportedPassword,
    /// The file is wrapped by a rights management system or encrypted for a certificate.
    #[error("the document is locked by DRM; ask its owner for an unlocked copy")]
    Drm,
    /// The file cannot be read.
    #[error("cannot read the file: {}", plain_cause(.0))]
    Io(std::io::Error),
    /// The [source of fonts](crate::Fonts::builder_with_source) does not have these files yet.
    /// Supply them and lay the document out again, which may ask for more.
    #[error("the source of fonts has not supplied {}", .0.join(", "))]
    FontsNeeded(Vec<String>),
    /// What the [source of fonts](crate::Fonts::builder_with_source) gave for this file is damaged,
    /// or belongs to another release.
    #[error("the font file {0} is damaged or belongs to another release of hwp-render")]
    WrongFontFile(String),
    /// The pages cannot be written as PDF, for the reason given.
    #[error("the PDF cannot be written: {0}")]
    Pdf(String),
    /// A golden image or a file of the report cannot be read or written.
    #[error("cannot use {}: {}", path.display(), plain_cause(cause))]
    #[non_exhaustive]
    Golden {
        /// The file or folder.
        path: std::path::PathBuf,
        /// What the system said.
        cause: std::io::Error,
    },
    /// The document asks for more than one of the [`Limits`](crate::Limits) allows.
    #[error("the document has more than {maximum} {}, which is past the {limit} limit", limit.unit())]
    #[non_exhaustive]
    LimitExceeded {
        /// The limit that was passed.
        limit: Limit,
        /// Its value.
        maximum: u64,
    },
}

/// What the system said, without its error number.
pub(crate) fn plain_cause(cause: &std::io::Error) -> String {
    cause.to_string().split(" (os error").next().unwrap_or_default().to_lowercase()
}
