//! What was lost or changed on the way to the pages.

use std::fmt;

/// Something that the pages do not show as the document has it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Warning {
    kind: WarningKind,
    page: Option<usize>,
    message: String,
}

/// The kinds of [`Warning`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// A part of the file could not be read and was left out.
    Damaged,
    /// An object, or a part of one, is not drawn or only roughly.
    Unsupported,
    /// A picture is linked, missing, undecodable or past a limit, and has a placeholder.
    MissingPicture,
    /// No font has a character; a box stands for it.
    MissingGlyph,
    /// An equation script has errors and was drawn as far as it made sense.
    BrokenEquation,
    /// Content cannot be read where it is: it runs off the paper, is cut off in its cell, or is
    /// squeezed into one line.
    Overflow,
    /// A PDF embeds a font whose licence forbids that.
    FontLicence,
}

impl WarningKind {
    /// Its name in JSON, such as `missing-picture`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Damaged => "damaged",
            Self::Unsupported => "unsupported",
            Self::MissingPicture => "missing-picture",
            Self::MissingGlyph => "missing-glyph",
            Self::BrokenEquation => "broken-equation",
            Self::Overflow => "overflow",
            Self::FontLicence => "font-licence",
        }
    }
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: impl Into<String>) -> Self {
        Self { kind, page: None, message: message.into() }
    }

    /// No font has `c`.
    pub(crate) fn missing_glyph(c: char) -> Self {
        let message = format!("no font has the character U+{:04X}", u32::from(c));
        Self::new(WarningKind::MissingGlyph, message)
    }

    /// A PDF embeds `family` against its licence.
    pub(crate) fn font_licence(family: &str) -> Self {
        let message = format!("the PDF embeds the font {family}, whose licence forbids that");
        Self::new(WarningKind::FontLicence, message)
    }

    pub(crate) fn on_page(self, page: usize) -> Self {
        Self { page: Some(page), ..self }
    }

    /// The first of each set of equal warnings.
    pub(crate) fn distinct(mut warnings: Vec<Self>) -> Vec<Self> {
        let mut seen = std::collections::HashSet::new();
        warnings.retain(|warning| seen.insert(warning.clone()));
        warnings
    }

    /// What kind of thing happened.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The page it happened on, counted from 1, if it belongs to one.
    pub fn page(&self) -> Option<usize> {
        self.page
    }

    /// What happened, in one sentence. It may quote the document.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.page {
            Some(page) => write!(f, "page {page}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}
