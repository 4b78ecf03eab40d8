//! Taking a font's name apart into its family and its weight.

/// Words that end the name of a bold weight, and of any other. The longer of two comes first.
const BOLD_WORDS: &str = "extrabold ultrabold semibold demibold bold black heavy 볼드";
const OTHER_WEIGHT_WORDS: &str =
    "extralight ultralight semilight demilight light thin regular medium 라이트 레귤러 미디엄";
/// Endings that tell only a slant, a file format or a release, and make no difference to widths.
const IDLE_WORDS: &str = "italic oblique variable otf ttf pro mt ps";
/// The weights that words stand for in OpenType. The longer of two comes first.
const WEIGHTS: [(&str, u16); 10] = [
    ("thin", 100),
    ("extralight ultralight", 200),
    ("semilight demilight", 350),
    ("light", 300),
    ("regular", 400),
    ("medium", 500),
    ("semibold demibold", 600),
    ("extrabold ultrabold", 800),
    ("bold", 700),
    ("black heavy", 900),
];

/// A font's name without case, spaces or the `@` that marks a font for vertical text.
pub fn normalise(name: &str) -> String {
    let letters = name.trim_start_matches('@').chars().filter(|c| !c.is_whitespace());
    letters.flat_map(char::to_lowercase).collect()
}

/// A font's name as the width tables list it. Documents write "Pretendard Bold", "Pretendard-Bold"
/// and "Pretendard,Bold" alike.
pub fn table_key(name: &str) -> String {
    let mut key = normalise(name);
    key.retain(|c| !matches!(c, '-' | '_' | ','));
    key
}

/// The rest of a normalised name that ends in a weight, and that weight.
pub fn split_weight(name: &str) -> Option<(&str, u16)> {
    WEIGHTS.iter().find_map(|&(words, weight)| {
        let stem = words.split(' ').find_map(|word| name.strip_suffix(word))?;
        Some((stem.trim_end_matches('-'), weight))
    })
}

/// A name in its parts.
#[derive(Debug, PartialEq, Eq)]
pub struct Name {
    /// The [`table_key`] of the name without its weight, which all weights of a font share.
    pub family: String,
    /// Whether it names a bold weight, if it names a weight at all.
    pub bold: Option<bool>,
}

impl Name {
    pub fn parse(name: &str) -> Self {
        let (stem, mut bold) = without_weight_letters(name.trim_end());
        let mut family = table_key(stem);
        let endings =
            [(BOLD_WORDS, Some(true)), (OTHER_WEIGHT_WORDS, Some(false)), (IDLE_WORDS, None)];
        let shorten = |family: &str| {
            endings.iter().find_map(|&(words, bold)| {
                let stem = words.split(' ').find_map(|word| family.strip_suffix(word))?;
                (!stem.is_empty()).then_some((stem.len(), bold))
            })
        };
        while let Some((length, weight)) = shorten(&family) {
            family.truncate(length);
            bold = bold.or(weight);
        }
        Self { family, bold }
    }
}

/// Korean foundries shorten a weight to capitals, as in 한컴 소망 B and NanumSquareEB.
fn without_weight_letters(name: &str) -> (&str, Option<bool>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_uppercase());
    match &name[stem.len()..] {
        _ if stem.is_empty() => (name, None),
        "B" | "SB" | "EB" | "XB" => (stem, Some(true)),
        "UL" | "EL" | "L" | "R" | "M" => (stem, Some(false)),
        _ => (name, None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_and_formats_are_taken_off_the_family() {
        for (name, family, bold) in [
            ("KoPubWorld돋움체_Pro Medium", "kopubworld돋움체", Some(false)),
            ("나눔명조OTF ExtraBold", "나눔명조", Some(true)),
            ("NanumSquareEB", "nanumsquare", Some(true)),
            ("Calibri,BoldItalic", "calibri", Some(true)),
            ("@맑은 고딕", "맑은고딕", None),
            ("Noto Sans KR", "notosanskr", None),
            ("Bold", "bold", None),
        ] {
            assert_eq!(Name::parse(name), Name { family: family.into(), bold }, "{name}");
        }
    }
}
