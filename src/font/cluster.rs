//! Which characters are shaped together.

use unicode_linebreak::{BreakClass, break_property};
use unicode_segmentation::UnicodeSegmentation;

use super::{is_right_to_left, private_use};

/// The most bytes that are shaped as one. The longest emoji has 35.
const LONGEST_CLUSTER: usize = 192;
/// The tone marks of Middle Korean. Unicode joins them to their syllable, but Hancom gives each an
/// advance of its own.
const TONE_MARKS: [char; 2] = ['\u{302E}', '\u{302F}'];

/// The start of `text` that [`FontBook::shape`](super::FontBook::shape) must set as one, unless its
/// first character stands alone. That is a grapheme of Unicode (a character with its marks, an old
/// Hangul syllable or an emoji sequence), or a word of a script whose letters join.
#[inline]
pub fn leading_cluster(text: &str) -> Option<&str> {
    let mut chars = text.chars();
    let first = chars.next()?;
    let is_plain = |c: char| c < '\u{300}' || matches!(c, '가'..='힣' | '\u{4E00}'..='\u{9FFF}');
    if first.is_whitespace() || (is_plain(first) && chars.next().is_none_or(is_plain)) {
        return None;
    }
    let cluster = &text[..cluster_length(text)];
    let needs_shaping = is_complex(first) || private_use::old_hangul(first).is_some();
    (cluster.len() > first.len_utf8() || needs_shaping).then_some(cluster)
}

/// The bytes of the first grapheme of `text`, or of its first word if the letters of that join.
fn cluster_length(text: &str) -> usize {
    let mut graphemes = text[..text.floor_char_boundary(LONGEST_CLUSTER)].graphemes(true);
    let first = graphemes.next().unwrap_or_default();
    // Thai and its neighbours have no spaces between words, so a line may end after any grapheme.
    let joins = |c: char| is_complex(c) && break_property(c.into()) != BreakClass::ComplexContext;
    if !first.starts_with(joins) {
        let tone = first.char_indices().skip(1).find(|(_, c)| TONE_MARKS.contains(c));
        return tone.map_or(first.len(), |(at, _)| at);
    }
    let rest = graphemes.take_while(|next| next.starts_with(joins));
    first.len() + rest.map(str::len).sum::<usize>()
}

/// Whether `c` is of a script whose letters join or change their order: one that runs from right
/// to left, or one of the blocks from Devanagari to Burmese, Khmer or Mongolian.
fn is_complex(c: char) -> bool {
    let is_asian = matches!(c, '\u{900}'..='\u{109F}' | '\u{1780}'..='\u{18AF}');
    is_asian || (is_right_to_left(c) && !is_invisible(c))
}

/// Whether `c` only steers shaping, direction or line breaks, and has neither glyph nor width.
///
/// This is not Unicode's list of ignorable characters, which has the Hangul fillers too. People
/// type those as blanks, and Hancom gives them a width.
#[inline]
pub fn is_invisible(c: char) -> bool {
    matches!(
        u32::from(c),
        0x7F..=0x9F | 0x61C | 0x200B..=0x200F | 0x2028..=0x202E | 0x2060..=0x206F | 0xFE00..=0xFE0F | 0xFEFF | 0xE_0000..=0xE_01EF
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cluster_is_a_grapheme_or_a_joined_word() {
        let clusters =
            ["e\u{301}", "\u{1112}\u{119E}\u{11AB}", "👨‍👩‍👧", "👍🏽", "🇰🇷", "1️⃣", "مرحبا", "हिन्दी"];
        for cluster in clusters {
            assert_eq!(leading_cluster(&format!("{cluster}가")), Some(cluster));
        }
        assert_eq!(leading_cluster("🇰🇷🇯🇵"), Some("🇰🇷"));
        assert_eq!(leading_cluster("ที่นี่"), Some("ที่"));
    }

    #[test]
    fn other_characters_stand_alone() {
        for text in ["가나", "漢字", "→→", "말\u{302E}", "٣٤", "\u{200F}א"] {
            assert_eq!(leading_cluster(text), None, "{text}");
        }
    }
}
