//! What kind of design a font is, judged from what the document says about it.

use super::advances::has_table;
use super::bundled::Family;
use super::name::{Name, normalise};
use super::script_of;
use crate::model::{FontFace, FontTechnology, Script};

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
    hollyhock console consolas impact futura roboto meiryo yahei simhei \
    산스 프리텐다드 윤체 coding 코딩 menlo cascadia jetbrains lato montserrat aptos candara corbel";
const SERIF: &str = "명조 바탕 궁서 해서 옛체 한강 고어 serif batang myeongjo myungjo gungsuh \
    haeseo mincho ming simsun times roman poppy tulip palatino antiqua georgia garamond cambria \
    century bookman courier 타이프 부리 buri 세리프 songti kaiti baskerville bodoni";
const HEAVY: &str = "견고딕 견명조 태고딕 태명조 헤드라인 울릉도 동녘 튼튼 굵은 수평선 엑스포 태백 \
    도현 옛체 headline bold black heavy -extra impact";
const TIMES: &str = "times 타임즈 liberationserif";
const ARIAL: &str = "arial helvetica liberationsans";
const COURIER: &str = "courier consolas console mono menlo cascadia 타이프";

impl Design {
    /// Goes by the name, then the document's substitute, then PANOSE.
    pub fn of(font: &FontFace) -> Self {
        let name = normalise(&font.name);
        let serif = serif_by_name(&name)
            .or_else(|| serif_by_name(&normalise(font.substitute.as_deref()?)))
            .or_else(|| serif_by_panose(font))
            // A Korean serif nearly always says so in its name. The rest are mostly display and
            // handwriting faces with even strokes.
            .unwrap_or(!has_korean_name(font));
        let latin = [(TIMES, Family::Times), (ARIAL, Family::Arial), (COURIER, Family::Courier)]
            .into_iter()
            .find_map(|(parts, family)| has_any(&name, parts).then_some(family));
        let heavy = has_any(&name, HEAVY)
            || Name::parse(&font.name).bold.or_else(|| bold_by_number(&name)).unwrap_or_else(
                || !has_table(&font.name) && font.panose.is_some_and(is_bold_by_panose),
            );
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

fn has_korean_name(font: &FontFace) -> bool {
    font.name.chars().any(|c| script_of(c) == Script::Hangul)
}

fn serif_by_panose(font: &FontFace) -> Option<bool> {
    let [kind, serif_style, ..] = font.panose?;
    if font.technology == FontTechnology::Hft {
        // Hancom's own fonts have only the first digit, and it is Hancom's own class: 명조, 고딕,
        // sans serif, brush, decorative, and the 명조 and 고딕 whose syllables are not square.
        return (1..=7).contains(&kind).then_some(matches!(kind, 1 | 4 | 6));
    }
    match (kind, serif_style) {
        // Korean foundries leave 2 or 3 in fonts of every design, 한컴 윤고딕 and HY중고딕 among them.
        (2, 2 | 3) if has_korean_name(font) => None,
        // In a face for text, the styles 2 to 10 have serifs and 11 to 15 have none.
        (2, 2..=15) => Some(serif_style <= 10),
        // Handwriting.
        (3, _) => Some(false),
        _ => None,
    }
}

/// The third PANOSE digit is the weight, from 8 for bold to 11 for extra black.
fn is_bold_by_panose([kind, _, weight, ..]: [u8; 10]) -> bool {
    (2..=4).contains(&kind) && (8..=11).contains(&weight)
}

/// Yoon Design ends a name in three digits whose second is the weight, as in 윤고딕 250.
fn bold_by_number(name: &str) -> Option<bool> {
    let mut numbers = name.rsplit(|c: char| !c.is_ascii_digit());
    match numbers.find(|digits| !digits.is_empty())?.as_bytes() {
        [b'1'..=b'9', weight, b'0' | b'5'] => Some(*weight >= b'5'),
        _ => None,
    }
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

    #[test]
    fn panose_is_read_as_korean_fonts_use_it() {
        let of = |name: &str, technology, [kind, serif_style, weight]: [u8; 3]| {
            let panose = Some([kind, serif_style, weight, 0, 0, 0, 0, 0, 0, 0]);
            Design::of(&FontFace { name: name.into(), technology, panose, ..FontFace::default() })
        };
        let (truetype, hft) = (FontTechnology::TrueType, FontTechnology::Hft);
        assert!(of("Bell", truetype, [2, 2, 5]).serif && !of("가나다", truetype, [2, 2, 5]).serif);
        assert!(of("가나다", hft, [1, 0, 0]).serif && !of("Corn", hft, [2, 0, 0]).serif);
        assert!(of("가나다", truetype, [2, 2, 8]).heavy);
        assert!(!of("가나다 Light", truetype, [2, 13, 9]).heavy);
    }
}
