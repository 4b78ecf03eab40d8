//! Outline numbers and bullets, each of which stores its own count at every level.

use super::{Reader, charset};
use crate::model::NumberFormat::*;
use crate::model::*;
use crate::parse::bytes::Bytes;

const LEVELS: usize = 7;

/// The three built-in schemes of mixed numerals; `#` stands for the number.
const SCHEMES: [[(&str, NumberFormat); LEVELS]; 3] = [
    [
        ("#.", UpperRoman),
        ("#.", HangulSyllable),
        ("#.", Digit),
        ("#)", HangulSyllable),
        ("(#)", Digit),
        ("(#)", HangulSyllable),
        ("#)", LowerRoman),
    ],
    [
        ("#.", Digit),
        ("#.", HangulSyllable),
        ("(#)", Digit),
        ("(#)", HangulSyllable),
        ("#)", Digit),
        ("#)", HangulSyllable),
        ("#.", LowerLatin),
    ],
    [
        ("#.", UpperRoman),
        ("#.", UpperLatin),
        ("#.", Digit),
        ("#)", LowerLatin),
        ("(#)", Digit),
        ("(#)", LowerLatin),
        ("#)", LowerRoman),
    ],
];

/// The numerals that a scheme of the user's own can choose from. The next value is `1.1.1`.
const NUMERALS: [NumberFormat; 12] = [
    Digit,
    UpperRoman,
    LowerRoman,
    UpperLatin,
    LowerLatin,
    HangulSyllable,
    HangulJamo,
    Ideograph,
    CircledDigit,
    CircledLowerLatin,
    CircledHangulSyllable,
    CircledHangulJamo,
];

impl Reader<'_> {
    /// The paragraph shape `base` with the number or bullet that `data` describes.
    pub(super) fn with_number(&mut self, base: Id<ParaShape>, data: Bytes) -> Id<ParaShape> {
        // Without a number, the character only defines the scheme, which each number repeats.
        if data.at(0).u16() == 0 || !self.cx.spend_on::<(ParaShape, [NumberLevel; LEVELS])>() {
            return base;
        }
        let level = usize::from(data.at(3).u8()).min(LEVELS - 1);
        let layout =
            HeadLayout { natural_width: true, gap: HeadGap::Percent(0), ..HeadLayout::default() };
        // The counts start at 1, though the specification says 0. A skipped level has 0.
        let counts =
            data.at(4).items(2).take(level + 1).map(|mut count| u32::from(count.u16()).max(1));
        let mut levels: Vec<_> =
            counts.map(|start| NumberLevel { layout, start, ..NumberLevel::default() }).collect();
        if let Some(last) = levels.last_mut() {
            (last.template, last.format) = template(data, level);
        }
        let numbering = self.document.numberings.push(Numbering { start: 1, levels });
        let head = Some(Head::Number { numbering, level: level as u8 });
        self.document
            .para_shapes
            .push(ParaShape { head, ..self.document.para_shapes[base].clone() })
    }
}

/// The template and the numeral of a number at `level`.
fn template(data: Bytes, level: usize) -> (String, NumberFormat) {
    let own = format!("^{}", level + 1);
    let path = (1..=level + 1).map(|level| format!("^{level}")).collect::<Vec<_>>().join(".");
    let character = |offset: usize| charset::string(data.at(offset).take(2));
    match data.at(2).u8() {
        2 if level > 0 => (path, Digit),
        1 | 2 => (path + ".", Digit),
        scheme @ 3..=5 => {
            let (template, format) = SCHEMES[usize::from(scheme - 3)][level];
            (template.replace('#', &own), format)
        }
        // The built-in bullets, which the file does not spell out.
        129.. => (["●", "■", "◆"][level % 3].into(), Digit),
        _ => {
            let choice = usize::from(data.at(18 + 2 * level).u16());
            let (number, format) = match choice {
                0..12 => (own, NUMERALS[choice]),
                12 => (path, Digit),
                128 => (String::new(), Digit),
                _ => (character(18 + 2 * level), Digit),
            };
            (character(32 + 4 * level) + &number + &character(34 + 4 * level), format)
        }
    }
}
