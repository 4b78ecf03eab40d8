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
    /// The document asks for more than one of the [`Limits`](crate::Limits) allows.
    #[error("the document has more than {maximum} {}, which is past the {limit} limit", limit.unit())]
    LimitExceeded {
        /// The limit that was passed.
        limit: Limit,
        /// Its value.
        maximum: u64,
    },
}
