//! The fonts that are built in. They are stored uncompressed and parsed on first use.

use std::sync::{Arc, OnceLock};

use super::{Face, FontStyle};

/// A font file inside the program.
pub struct Bundled {
    bytes: &'static [u8],
    face: OnceLock<Face>,
}

impl Bundled {
    pub fn face(&self) -> &Face {
        self.face.get_or_init(|| Face::new(Arc::new(self.bytes), 0).expect("a bundled font parses"))
    }
}

macro_rules! bundled {
    ($file:expr) => {
        Bundled {
            bytes: include_bytes!(concat!("../../fonts/files/", $file)),
            face: OnceLock::new(),
        }
    };
}

macro_rules! liberation {
    ($family:literal) => {
        [
            bundled!(concat!("Liberation", $family, "-Regular.ttf")),
            bundled!(concat!("Liberation", $family, "-Bold.ttf")),
            bundled!(concat!("Liberation", $family, "-Italic.ttf")),
            bundled!(concat!("Liberation", $family, "-BoldItalic.ttf")),
        ]
    };
}

static KOREAN_SERIF: [Bundled; 2] =
    [bundled!("HwprSerif-Regular.otf"), bundled!("HwprSerif-Bold.otf")];
static KOREAN_SANS: [Bundled; 2] =
    [bundled!("HwprSans-Regular.otf"), bundled!("HwprSans-Bold.otf")];
static TIMES: [Bundled; 4] = liberation!("Serif");
static ARIAL: [Bundled; 4] = liberation!("Sans");
static COURIER: [Bundled; 4] = liberation!("Mono");

static MODERN_MATH: Bundled = bundled!("latinmodern-math.otf");
static STIX_MATH: Bundled = bundled!("STIXMath-Regular.otf");
/// Private-use symbols that no standard character resembles, at their own advances.
pub static PRIVATE_SYMBOLS: Bundled = bundled!("HwprSymbols.otf");
static SYMBOLS: Bundled = bundled!("NotoSansSymbols-Regular.ttf");
static MORE_SYMBOLS: Bundled = bundled!("NotoSansSymbols2-Regular.ttf");
static DEJAVU: Bundled = bundled!("DejaVuSans.ttf");

/// The faces that are tried, in order, for a character that no text family has.
pub static LAST_RESORTS: [&Bundled; 5] =
    [&MORE_SYMBOLS, &STIX_MATH, &DEJAVU, &SYMBOLS, &MODERN_MATH];

/// The faces with a MATH table: Latin Modern, and then STIX for the signs that it lacks.
pub fn math_faces() -> impl Iterator<Item = &'static Face> {
    [&MODERN_MATH, &STIX_MATH].into_iter().map(Bundled::face)
}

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
    /// The face nearest to `style`, and the style that it really has.
    pub fn face(self, style: FontStyle) -> (&'static Face, FontStyle) {
        let faces: &[Bundled] = match self {
            Self::KoreanSerif => &KOREAN_SERIF,
            Self::KoreanSans => &KOREAN_SANS,
            Self::Times => &TIMES,
            Self::Arial => &ARIAL,
            Self::Courier => &COURIER,
        };
        let italic = style.italic && faces.len() > 2;
        let face = faces[usize::from(style.bold) + 2 * usize::from(italic)].face();
        (face, FontStyle { italic, ..style })
    }
}
