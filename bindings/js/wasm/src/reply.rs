//! What goes back to JavaScript, under the names that the command's JSON uses.

// The library's enums are `non_exhaustive`, which forces a last arm on each match. These lints
// refuse any variant that would reach it.
#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

use std::fmt::Display;

use hwp_render::{Document, Error, FontError, Output, Page, Pages, SourceFormat, Warning};
use serde_json::{Value, json};

/// The answer to a request. Its header has either a `value` or an `error`.
pub struct Reply {
    pub header: Value,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn value(value: Value) -> Self {
        Self { header: json!({ "value": value }), body: Vec::new() }
    }

    pub fn done() -> Self {
        Self::value(Value::Null)
    }

    pub fn text(text: String) -> Self {
        Self { body: text.into_bytes(), ..Self::done() }
    }

    /// A file, with the warnings that arose in writing it.
    pub fn file(output: Output) -> Self {
        let header = json!({ "value": warnings(output.warnings()) });
        Self { header, body: output.into_bytes() }
    }

    pub fn summary(document: &Document) -> Self {
        let format = format_name(document.format());
        Self::value(
            json!({ "format": format, "title": document.title(), "author": document.author() }),
        )
    }

    pub fn layout(pages: &Pages) -> Self {
        let sizes = pages.iter().map(
            |page| json!({ "number": page.number(), "width": page.width(), "height": page.height() }),
        );
        Self::value(
            json!({ "pages": Value::from_iter(sizes), "warnings": warnings(pages.warnings()) }),
        )
    }

    pub fn lines(page: Page) -> Self {
        Self::value(Value::from_iter(page.lines().into_iter().map(|line| {
            json!({
                "text": line.text,
                "x": line.x,
                "y": line.y,
                "width": line.width,
                "height": line.height,
                "furniture": line.furniture,
            })
        })))
    }
}

fn warnings(warnings: &[Warning]) -> Value {
    Value::from_iter(warnings.iter().map(|warning| {
        json!({ "kind": warning.kind().name(), "page": warning.page(), "message": warning.message() })
    }))
}

fn format_name(format: SourceFormat) -> &'static str {
    match format {
        SourceFormat::Hwp5 => "hwp5",
        SourceFormat::Hwpx => "hwpx",
        SourceFormat::Hwp3 => "hwp3",
        SourceFormat::Hwpml => "hwpml",
        _ => "other",
    }
}

/// Why a request was not carried out: an object with a `kind` and a `message`.
pub struct Failure(Value);

impl Failure {
    pub fn new(kind: &str, message: impl Display) -> Self {
        Self(json!({ "kind": kind, "message": message.to_string() }))
    }

    /// The caller asked for something that makes no sense.
    pub fn usage(message: impl Display) -> Self {
        Self::new("usage", message)
    }

    /// A bug of ours.
    pub fn internal(message: impl Display) -> Self {
        Self::new("internal", message)
    }

    fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.0[key] = value.into();
        self
    }
}

impl From<Failure> for Reply {
    fn from(failure: Failure) -> Self {
        Self { header: json!({ "error": failure.0 }), body: Vec::new() }
    }
}

impl From<FontError> for Failure {
    fn from(error: FontError) -> Self {
        Self::new("font", error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let of_kind = |kind| Self::new(kind, &error);
        match &error {
            Error::Empty => of_kind("empty"),
            Error::UnknownFormat => of_kind("unknown-format"),
            Error::Truncated => of_kind("truncated"),
            Error::Damaged(_) => of_kind("damaged"),
            Error::PasswordRequired => of_kind("password-required"),
            Error::WrongPassword => of_kind("wrong-password"),
            Error::UnsupportedPassword => of_kind("unsupported-password"),
            Error::Drm => of_kind("drm"),
            Error::Io(_) | Error::Golden { .. } => of_kind("io"),
            Error::Pdf(_) => of_kind("pdf"),
            Error::FontsNeeded(files) => of_kind("fonts-needed").with("files", files.clone()),
            Error::WrongFontFile(file) => of_kind("font").with("files", vec![file.clone()]),
            Error::LimitExceeded { limit, maximum, .. } => {
                of_kind("limit-exceeded").with("limit", limit.name()).with("maximum", *maximum)
            }
            _ => of_kind("other"),
        }
    }
}
