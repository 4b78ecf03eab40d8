//! Spelling a Hangul syllable so that one slice of a bundled typeface can draw it.
//!
//! Modern syllables and conjoining jamo are in different files. The shaper would compose or
//! decompose a syllable by itself, but only within one face.

use std::ops::RangeInclusive;

// The jamo of modern syllables. Unicode orders the syllables by initial, vowel and then final.
const INITIALS: RangeInclusive<char> = '\u{1100}'..='\u{1112}';
const VOWELS: RangeInclusive<char> = '\u{1161}'..='\u{1175}';
const FINALS: RangeInclusive<char> = '\u{11A8}'..='\u{11C2}';
const SYLLABLES: RangeInclusive<char> = '가'..='힣';
/// The syllables that share an initial and a vowel: one for each final, and one without.
const PER_VOWEL: usize = 28;
const PER_INITIAL: usize = 21 * PER_VOWEL;

/// Turns a cluster with jamo into a modern syllable if there is one, and otherwise into jamo alone.
/// Each character comes with its offset in the text.
pub fn respell(cluster: &mut Vec<(usize, char)>) {
    let is_jamo =
        |c: char| matches!(u32::from(c), 0x1100..=0x11FF | 0xA960..=0xA97F | 0xD7B0..=0xD7FF);
    let Some(last) = cluster.iter().rposition(|&(_, c)| is_jamo(c)) else { return };
    let start = cluster[0].0;
    let jamo: Vec<char> = cluster[..=last].iter().flat_map(|&(_, c)| jamo_of(c)).collect();
    let spelling = compose(&jamo).map_or(jamo, |syllable| vec![syllable]);
    cluster.splice(..=last, spelling.into_iter().map(|c| (start, c)));
}

/// The jamo of a modern syllable, or else `c` itself.
fn jamo_of(c: char) -> impl Iterator<Item = char> {
    let parts = position(SYLLABLES, c).map_or([Some(c), None, None], |index| {
        [
            { INITIALS }.nth(index / PER_INITIAL),
            { VOWELS }.nth(index % PER_INITIAL / PER_VOWEL),
            (index % PER_VOWEL).checked_sub(1).and_then(|last| { FINALS }.nth(last)),
        ]
    });
    parts.into_iter().flatten()
}

fn compose(jamo: &[char]) -> Option<char> {
    let (initial, vowel, last) = match *jamo {
        [initial, vowel] => (initial, vowel, 0),
        [initial, vowel, last] => (initial, vowel, position(FINALS, last)? + 1),
        _ => return None,
    };
    let open = position(INITIALS, initial)? * PER_INITIAL + position(VOWELS, vowel)? * PER_VOWEL;
    { SYLLABLES }.nth(open + last)
}

fn position(range: RangeInclusive<char>, c: char) -> Option<usize> {
    range.contains(&c).then(|| c as usize - *range.start() as usize)
}
