//! Which text the emoji typeface draws, and how large.

use super::bundled::catalogue::NOTOEMOJI_REGULAR;
use super::candidate::Offer;
use super::likeness::Fit;

/// Noto Emoji is 1.27 em wide. This makes it as large as a syllable, and level with one.
static FIT: Fit =
    Fit { typeface: &NOTOEMOJI_REGULAR, width: 0.787, height: 0.787, dx: 0.0, dy: -0.09 };

/// The emoji typeface.
pub fn offer() -> Offer {
    Offer { stretch: FIT.width, fit: Some(&FIT), ..Offer::bundled(FIT.typeface) }
}

/// Whether `c` is in the blocks of pictures. The symbol fonts have some of these too, each in a
/// style of its own, so the emoji typeface comes before them.
pub fn is_pictograph(c: char) -> bool {
    ('\u{1F1E6}'..='\u{1FAFF}').contains(&c)
}

/// Whether a cluster asks to be one emoji, even if a text font has its first character.
pub fn is_sequence(cluster: &str) -> bool {
    const EMOJI_STYLE: char = '\u{FE0F}';
    const KEYCAP: char = '\u{20E3}';
    // Skin tones, the letters of flags and most of what a joiner adds are pictographs.
    cluster.chars().skip(1).any(|c| c == EMOJI_STYLE || c == KEYCAP || is_pictograph(c))
}
