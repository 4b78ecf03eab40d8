//! The height that characters give their line.

use super::Composed;
use crate::geometry::ascent;
use crate::layout::context::Engine;
use crate::model::{CharShape, Compatibility, Hu, Id, Script};

/// Word gives an East Asian font 15% more room both above and below. Hancom rounds that up a little.
const EAST_ASIAN_FACTOR: f32 = 1.3012;
/// The descent in ems of an East Asian font that is one em high, and the share of any further height
/// that goes to it. They fit 바탕, 함초롬돋움 and 맑은 고딕 to within 0.003 em.
const EAST_ASIAN_DESCENT: (f32, f32) = (0.1416, 0.295);
/// The descent in ems of a Latin font. Times New Roman, Arial and Courier New are near to it.
const LATIN_DESCENT: f32 = 0.216;

/// The room that something takes in a line.
#[derive(Debug, Clone, Copy)]
pub struct Height {
    pub total: Hu,
    /// How far below its top the baseline lies.
    pub baseline: Hu,
}

impl Height {
    /// That of characters of `size`, whatever their font.
    pub fn of_size(size: Hu) -> Self {
        Self { total: size, baseline: ascent(size) }
    }

    /// That of characters of one `shape` and `script` in `paragraph`.
    pub fn of_text(
        engine: &Engine,
        paragraph: &Composed,
        shape: Id<CharShape>,
        script: Script,
    ) -> Self {
        let size = engine.document.char_shapes[shape].size;
        let length = |ems: f32| Hu((size.0 as f32 * ems).round() as i32);
        let font = |script| engine.styles.character(shape, script).font;
        if engine.document.compatibility == Compatibility::Word {
            // As in Word, each character's own font decides. Measured from stored lines.
            let height = engine.fonts.line_height(font(script));
            let (total, baseline) = if let Some(gap) = engine.fonts.latin_line_gap(font(script)) {
                (height + gap, height + gap - LATIN_DESCENT)
            } else {
                let total = height * EAST_ASIAN_FACTOR;
                let descent = EAST_ASIAN_DESCENT.0 + (height - 1.0) * EAST_ASIAN_DESCENT.1;
                (total, (total + height) / 2.0 - descent)
            };
            Self { total: length(total), baseline: length(baseline) }
        } else if paragraph.shape.font_line_height {
            Self::of_size(length(engine.fonts.line_height(font(Script::Hangul))))
        } else {
            Self::of_size(size)
        }
    }
}
