//! What is known of the bundled fonts without opening their files.
//!
//! Nothing here refers to the bytes of a file. Those come through [`super::source`].

use super::FontStyle;

/// The files and typefaces, as `fonts/tools/catalogue.py` lists them.
pub mod catalogue {
    use super::{Coverage, File, FontStyle, Typeface};

    include!("../../fonts/catalogue.rs");
}

pub use catalogue::FILES;
use catalogue::*;

/// The characters of a file: for each block of 256 of which it has any, the block's number and
/// one bit for each character. The blocks are in order.
type Coverage = &'static [(u16, [u64; 4])];

/// A bundled font file.
#[derive(Debug)]
pub struct File {
    /// Its position in [`FILES`].
    pub index: usize,
    pub name: &'static str,
    /// Its length in bytes.
    pub size: usize,
    coverage: Coverage,
}

impl File {
    pub fn has(&self, c: char) -> bool {
        let code = c as usize;
        let block = self.coverage.binary_search_by_key(&(code / 256), |&(block, _)| block.into());
        block.is_ok_and(|block| self.coverage[block].1[code % 256 / 64] >> (code % 64) & 1 == 1)
    }
}

/// A bundled family in one style. A Korean one is cut into several files, so that a document
/// needs only those of the characters that it uses.
#[derive(Debug)]
pub struct Typeface {
    /// From the commonest characters to the rarest.
    pub files: &'static [&'static File],
    pub style: FontStyle,
    /// Font units to the em.
    em: u16,
    /// The advances of the characters from the space to the tilde, or zero for one that it lacks.
    ascii: [u16; 95],
    /// The advance of a Hangul syllable, or zero.
    syllable: u16,
}

impl Typeface {
    /// The advance in ems of an ASCII character or a Hangul syllable that it has.
    pub fn advance(&self, c: char) -> Option<f32> {
        let units = match c {
            ' '..='~' => self.ascii[c as usize - ' ' as usize],
            '가'..='힣' => self.syllable,
            _ => 0,
        };
        (units > 0).then(|| f32::from(units) / f32::from(self.em))
    }
}

/// Private-use symbols that no standard character resembles, at their own advances.
pub static PRIVATE_SYMBOLS: &Typeface = &HWPRSYMBOLS;

/// The typefaces with a MATH table: Latin Modern, and then STIX for the signs that it lacks.
pub static MATH: [&Typeface; 2] = [&LATINMODERN_MATH, &STIXMATH_REGULAR];

/// The typefaces that are tried, in order, for a character that no text family has.
pub static LAST_RESORTS: [&Typeface; 7] = [
    &NOTOSANSSYMBOLS2_REGULAR,
    &STIXMATH_REGULAR,
    &DEJAVUSANS,
    &NOTOSANSSYMBOLS_REGULAR,
    &LATINMODERN_MATH,
    &NOTOSANSTHAI_REGULAR,
    &NOTOSANSDEVANAGARI_REGULAR,
];

/// A bundled family for text. The Latin ones have the advances of the fonts they are named for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    KoreanSerif,
    KoreanSans,
    Times,
    Arial,
    Courier,
}

impl Family {
    /// The typeface nearest to `style`.
    pub fn typeface(self, style: FontStyle) -> &'static Typeface {
        let styles: &[&Typeface] = match self {
            Self::KoreanSerif => &[&HWPRSERIF_LIGHT, &HWPRSERIF_SEMIBOLD],
            Self::KoreanSans => &[&HWPRSANS_DEMILIGHT, &HWPRSANS_BOLD],
            Self::Times => &[
                &LIBERATIONSERIF_REGULAR,
                &LIBERATIONSERIF_BOLD,
                &LIBERATIONSERIF_ITALIC,
                &LIBERATIONSERIF_BOLDITALIC,
            ],
            Self::Arial => &[
                &LIBERATIONSANS_REGULAR,
                &LIBERATIONSANS_BOLD,
                &LIBERATIONSANS_ITALIC,
                &LIBERATIONSANS_BOLDITALIC,
            ],
            Self::Courier => &[
                &LIBERATIONMONO_REGULAR,
                &LIBERATIONMONO_BOLD,
                &LIBERATIONMONO_ITALIC,
                &LIBERATIONMONO_BOLDITALIC,
            ],
        };
        let italic = style.italic && styles.len() > 2;
        styles[usize::from(style.bold) + 2 * usize::from(italic)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::font::source::{Bundle, Loader};

    #[test]
    fn the_catalogue_describes_the_files() {
        let loader = Loader::new(Bundle::built_in());
        for file in FILES {
            let face = loader.face(file);
            assert!(loader.check().is_ok(), "{}", file.name);
            let mapped = face.font().charmap().unicodes().map(|(code, _)| char::from_u32(code));
            let mapped: Vec<_> = mapped.flatten().filter(|&c| face.glyph(c).is_some()).collect();
            let listed = file.coverage.iter().flat_map(|(_, bits)| bits.map(u64::count_ones));
            assert_eq!(listed.sum::<u32>() as usize, mapped.len(), "{}", file.name);
            assert!(mapped.iter().all(|&c| file.has(c)), "{}", file.name);
        }
    }
}
