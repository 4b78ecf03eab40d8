//! The names that JSON gives to the variants of the library's enums.
//!
//! Other programs read these names, so they are written out and stay as they are when a variant is
//! renamed. The enums are `non_exhaustive`, which forces a last arm on each match; the lints
//! below refuse any variant that would reach it.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

use hwp_render::{SourceFormat, WarningKind};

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

/// The `kind` of a warning.
pub fn warning_kind(kind: WarningKind) -> &'static str {
    match kind {
        WarningKind::Damaged => "damaged",
        WarningKind::Unsupported => "unsupported",
        WarningKind::MissingPicture => "missing-picture",
        WarningKind::MissingGlyph => "missing-glyph",
        WarningKind::BrokenEquation => "broken-equation",
        WarningKind::Overflow => "overflow",
        _ => "other",
    }
}
