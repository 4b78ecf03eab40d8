//! Fitting a substitute's glyph into the advance of the font that was named.

use super::Face;

/// A glyph this much wider than its advance still clears its neighbours, thanks to its bearings.
const OVERHANG: f32 = 1.1;
/// A glyph that fills this much of its advance needs no placing.
const FILLED: f32 = 0.85;
/// The least space, in ems, kept on each side of ink that is moved or squeezed.
const BEARING: f32 = 0.02;

/// Signs that are the same but for their width. The private-use ones are in our symbol font.
const FORMS: [&str; 10] = [
    "•\u{FF006}\u{F09F}",
    "·‧․∙⋅・･\u{FF000}\u{FF005}",
    "「｢",
    "」｣",
    "『\u{F0854}",
    "』\u{F0855}",
    "‘\u{FF001}",
    "’\u{FF002}",
    "“\u{F0852}\u{FF003}",
    "”\u{F0853}\u{FF004}",
];

/// Whether a glyph whose own advance is `own` can stand in `advance` as it is.
pub fn suits(own: f32, advance: f32) -> bool {
    (advance * FILLED..=advance * OVERHANG).contains(&own)
}

/// The characters that may draw `c` in another width.
pub fn other_forms(c: char) -> impl Iterator<Item = char> {
    // Of the dots, only ours are sure to lie in the middle of the line.
    FORMS
        .into_iter()
        .filter(move |forms| forms.contains(c))
        .flat_map(str::chars)
        .filter(|form| !"‧․∙⋅".contains(*form))
}

/// Where a glyph goes within its advance.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Placement {
    /// The factor on the glyph's width.
    pub scale_x: f32,
    /// Ems from the start of the advance to the glyph's origin.
    pub dx: f32,
}

/// Places the glyph of `c` in `advance`. It keeps the `stretch` that its neighbours have unless
/// its ink would not fit.
pub fn place(face: &Face, glyph: u16, c: char, advance: f32, stretch: f32) -> Placement {
    let own = face.advance(glyph) * stretch;
    let spare = advance - own;
    if own == 0.0 || advance == 0.0 || c.is_whitespace() {
        Placement { scale_x: stretch, dx: 0.0 }
    } else if own > advance * OVERHANG {
        narrow(face, glyph, advance, stretch)
    } else if own >= advance * FILLED {
        Placement { scale_x: stretch, dx: spare / 2.0 }
    } else {
        let widening = (advance * FILLED / own).min(most_widening(c));
        Placement { scale_x: stretch * widening, dx: (advance - own * widening) * share_before(c) }
    }
}

/// How many times wider `c` can be drawn without looking stretched.
fn most_widening(c: char) -> f32 {
    match c {
        '-' | '‐' | '–' | '—' | '−' | '_' | '~' | '∼' | '=' | '<' | '>' => 2.0,
        '(' | ')' | '[' | ']' | '{' | '}' | '/' | '\\' => 1.3,
        _ => 1.0,
    }
}

/// The share of the spare room that goes before `c`: punctuation stays by its word.
fn share_before(c: char) -> f32 {
    match c {
        '‘' | '“' => 0.75,
        '’' | '”' | '.' | ',' | '°' | '′' | '″' => 0.15,
        _ => 0.5,
    }
}

/// Trims the bearings of a glyph that is too wide, and squeezes it if that is not enough.
fn narrow(face: &Face, glyph: u16, advance: f32, stretch: f32) -> Placement {
    let ink = face.bounds(glyph);
    let (left, width) = (ink.x0 as f32, ink.width() as f32);
    let room = (advance - 2.0 * BEARING).max(advance / 2.0);
    let scale_x = if width * stretch > room { room / width } else { stretch };
    let bearings = face.advance(glyph) - width;
    let share = if bearings > 0.0 { (left / bearings).clamp(0.0, 1.0) } else { 0.5 };
    let before = (advance - room) / 2.0 + (room - width * scale_x) * share;
    Placement { scale_x, dx: before - left * scale_x }
}
