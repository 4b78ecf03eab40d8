//! The classes that Hancom sorts characters into.

use unicode_vo::{Orientation, char_orientation};

use crate::model::Script;

/// The class whose font Hancom sets a character in.
#[inline]
pub fn script_of(c: char) -> Script {
    match u32::from(c) {
        0xAC00..=0xD7FF => Script::Hangul,
        0..=0x2AF | 0x300..=0x36F | 0x1E00..=0x1EFF | 0x2018..=0x201F => Script::Latin,
        0x1100..=0x11FF | 0x302E | 0x302F | 0x3130..=0x318F | 0xA960..=0xA97F => Script::Hangul,
        0x2E80..=0x2FDF | 0x3400..=0x9FFF | 0xF900..=0xFAFF | 0x2_0000..=0x3_FFFF => Script::Hanja,
        0x3040..=0x30FF | 0x31F0..=0x31FF | 0xFF66..=0xFF9F => Script::Japanese,
        0xF020..=0xF0FF => Script::Symbol,
        0xE0BC..=0xF8F7 => Script::Hangul,
        0xE000..=0xF8FF => Script::User,
        0x2B0..=0x2FF | 0x2000..=0x33FF | 0xFE30..=0xFE6F | 0xFF00..=0xFFFF => Script::Symbol,
        0x1_F000..=0x1_FFFF | 0xF_0000.. => Script::Symbol,
        _ => Script::Other,
    }
}

/// Whether Korean fonts give `c` a full em: all of KS X 1001, and the CJK blocks.
pub fn is_full_width(c: char) -> bool {
    match u32::from(c) {
        0..=0xA0 | 0xFF61..=0xFFDF => false,
        0x1100..=0x115F | 0x2460..=0x27BF | 0x2E80..=0xD7AF | 0xE000..=0xFAFF => true,
        0xFE30..=0xFE6F | 0xFF00..=0xFFE6 | 0x1_F000.. => true,
        _ => !encoding_rs::EUC_KR.encode(c.encode_utf8(&mut [0; 4])).2,
    }
}

/// Whether `c` stands upright in vertical text in which Latin letters lie on their side.
///
/// Beside the characters that Unicode sets upright (UAX #50), Hancom does so with all that its fonts
/// give a full em, such as Greek letters and arrows. Inferred.
pub fn is_upright_in_vertical_text(c: char) -> bool {
    (char_orientation(c) != Orientation::Rotated || is_full_width(c)) && !follows_vertical_line(c)
}

/// Whether `c` is a blank, a bracket or a dash. These run along the line, so they lie on their side
/// in any vertical text.
pub fn follows_vertical_line(c: char) -> bool {
    char_orientation(c) == Orientation::TransformedOrRotated
        || unicode_bidi_mirroring::get_mirrored(c).is_some()
        || " -~–—―…‥∼".contains(c)
}
