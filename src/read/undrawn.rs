//! Settings that change Hancom's page and that we do not follow, because no document with a
//! reference shows what they do.

use crate::parse::Context;
use crate::warning::WarningKind;

/// Such a setting.
#[derive(Debug, Clone, Copy)]
pub enum Undrawn {
    /// A border has a shadow or a three-dimensional look.
    BorderRelief,
    /// The grid is printed as manuscript paper (원고지).
    ManuscriptGrid,
    /// A picture's colours are inverted.
    InvertedPicture,
    /// Single switches of `layoutCompatibility` are on, outside the modes that they belong to.
    LayoutSwitches,
}

impl Undrawn {
    /// Warns of the setting, if it `is_set`.
    pub fn warn_if(self, is_set: bool, cx: &Context) {
        let message = match self {
            Self::BorderRelief => "a border is drawn without its shadow or its 3-D effect",
            Self::ManuscriptGrid => "the squares of manuscript paper are not drawn",
            Self::InvertedPicture => "a picture is drawn without inverting its colours",
            Self::LayoutSwitches => "the document's own compatibility settings are not followed",
        };
        if is_set {
            cx.warn(WarningKind::Unsupported, message);
        }
    }
}
