//! What kind of design a font is, judged from what the document says about it.

use super::bundled::Family;
use crate::model::FontFace;

/// The traits that decide which bundled faces stand in for a font.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Design {
    pub serif: bool,
    /// Even its regular style is bold.
    pub heavy: bool,
    /// The bundled Latin family to use, when the name calls for one.
    pub latin: Option<Family>,
}

// Parts of names, in the form that `normalise` gives them.
const SANS: &str = "고딕 돋움 돋음 굴림 헤드라인 그래픽 디나루 나루 울릉도 동녘 모음 스퀘어 남산 \
    산뜻 수평선 엑스포 태백 튼튼 시스템 산세리프 각진 소망 도현 주아 sans gothic godic dotum gulim \
    headline graphic square pretendard arial helvet verdana tahoma segoe calibri trebuchet \
    hollyhock console consolas impact futura roboto meiryo yahei simhei";
const SERIF: &str = "명조 바탕 궁서 해서 옛체 한강 고어 serif batang myeongjo myungjo gungsuh \
    haeseo mincho ming simsun times roman poppy tulip palatino antiqua georgia garamond cambria \
    century bookman courier 타이프";
const HEAVY: &str = "견고딕 견명조 태고딕 태명조 헤드라인 울릉도 동녘 튼튼 굵은 수평선 엑스포 태백 \
    도현 옛체 headline bold black heavy -extra impact";
const TIMES: &str = "times 타임즈 liberationserif";
const ARIAL: &str = "arial helvetica liberationsans";
const COURIER: &str = "courier consolas console mono 타이프";

/// A font's name without case, spaces or the `@` that marks a font for vertical text.
pub fn normalise(name: &str) -> String {
    let letters = name.trim_start_matches('@').chars().filter(|c| !c.is_whitespace());
    letters.flat_map(char::to_lowercase).collect()
}

impl Design {
    /// Goes by the name, then the document's substitute, then PANOSE.
    pub fn of(font: &FontFace) -> Self {
        let name = normalise(&font.name);
        let serif = serif_by_name(&name)
            .or_else(|| serif_by_name(&normalise(font.substitute.as_deref()?)))
            .or_else(|| serif_by_panose(font.panose?))
            .unwrap_or(true);
        let latin = [(TIMES, Family::Times), (ARIAL, Family::Arial), (COURIER, Family::Courier)]
            .into_iter()
            .find_map(|(parts, family)| has_any(&name, parts).then_some(family));
        let heavy = has_any(&name, HEAVY) || has_bold_suffix(&font.name);
        Self { serif, heavy, latin }
    }

    /// The Korean and the Latin family of this design.
    pub fn families(self) -> (Family, Family) {
        match self.serif {
            true => (Family::KoreanSerif, Family::Times),
            false => (Family::KoreanSans, Family::Arial),
        }
    }
}

fn has_any(name: &str, parts: &str) -> bool {
    parts.split(' ').any(|part| name.contains(part))
}

fn serif_by_name(name: &str) -> Option<bool> {
    if has_any(name, SANS) { Some(false) } else { has_any(name, SERIF).then_some(true) }
}

/// The second PANOSE digit is the serif style: 2 to 10 have serifs and 11 to 15 have none.
fn serif_by_panose(panose: [u8; 10]) -> Option<bool> {
    (2..=15).contains(&panose[1]).then_some(panose[1] <= 10)
}

/// Korean foundries end a name in B or EB for a bold, or in three digits whose second is the weight.
fn has_bold_suffix(name: &str) -> bool {
    let suffix = name.rsplit(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
    matches!(suffix.as_bytes(), b"B" | b"EB" | [b'1'..=b'9', b'5'..=b'9', b'0'])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn design(name: &str) -> Design {
        Design::of(&FontFace { name: name.into(), ..FontFace::default() })
    }

    #[test]
    fn names_decide_the_design() {
        assert!(design("휴먼명조").serif && !design("휴먼명조").heavy);
        assert!(!design("Noto Sans KR").serif && !design("Microsoft Sans Serif").serif);
        assert!(design("HY헤드라인M").heavy && design("한컴 소망 B").heavy);
        assert!(design("한컴 윤고딕 250").heavy && !design("한컴 윤고딕 230").heavy);
        assert_eq!(design("Courier New").latin, Some(Family::Courier));
    }

    #[test]
    fn an_unknown_name_goes_by_its_substitute_and_then_by_panose() {
        let sans = Some([2, 11, 0, 0, 0, 0, 0, 0, 0, 0]);
        let font = FontFace { name: "가나다".into(), panose: sans, ..FontFace::default() };
        assert!(!Design::of(&font).serif);
        assert!(Design::of(&FontFace { substitute: Some("바탕".into()), ..font }).serif);
    }
}
