//! The names that JSON gives to the variants of the library's enums.
//!
//! Other programs read these names, so they are written out and stay as they are when a variant is
//! renamed. The enums are `non_exhaustive`, which forces a last arm on each match; the lints
//! below refuse any variant that would reach it.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

use hwp_render::{Error, SourceFormat};

use super::status::Kind;

/// The `format` of a document.
pub fn format(format: SourceFormat) -> &'static str {
    match format {
        SourceFormat::Hwp5 => "hwp5",
        SourceFormat::Hwpx => "hwpx",
        SourceFormat::Hwp3 => "hwp3",
        SourceFormat::Hwpml => "hwpml",
        _ => "other",
    }
}

/// The `error_kind` of a failure.
pub fn failure_kind(kind: Kind) -> &'static str {
    match kind {
        Kind::Library(name) => name,
        Kind::Io => "io",
        Kind::Strict => "strict",
        Kind::NoSuchPage => "no-such-page",
        Kind::Internal => "internal",
        Kind::Other => "other",
    }
}

/// The `error_kind` of an error of the library.
pub fn error(error: &Error) -> &'static str {
    match error {
        Error::Empty => "empty",
        Error::UnknownFormat => "unknown-format",
        Error::Truncated => "truncated",
        Error::Damaged(_) => "damaged",
        Error::PasswordRequired => "password-required",
        Error::WrongPassword => "wrong-password",
        Error::UnsupportedPassword => "unsupported-password",
        Error::Drm => "drm",
        Error::Io(_) | Error::Golden { .. } => "io",
        Error::Pdf(_) => "pdf",
        // The command has its fonts built in, so it never meets these.
        Error::FontsNeeded(_) | Error::WrongFontFile(_) => "other",
        Error::LimitExceeded { .. } => LIMIT_EXCEEDED,
        _ => "other",
    }
}

pub const LIMIT_EXCEEDED: &str = "limit-exceeded";
