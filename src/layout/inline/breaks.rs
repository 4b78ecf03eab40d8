//! Where a line may end.

use unicode_linebreak::{BreakClass, break_property};

use super::{Atom, AtomKind, Composed};
use crate::font::script_of;
use crate::layout::context::Engine;
use crate::model::{FIXED_SPACE, Hu, KoreanBreak, LatinBreak, SOFT_HYPHEN, Script};

/// Hancom's own bans, for a document that lists none.
const NOT_AT_START: &str = "!%),.:;>?]^`}~°·’”․‥…‰‱′″‴‵‶‷℃℉、。〃々〉》」』】〕〗〙〛゛゜ゝゞ・ーヽヾ！％），．：；＞？］＾｀｝～｣･\
                            ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ\u{F0855}";
const NOT_AT_END: &str =
    "$(<[\\{¢£¤¥§৲৳฿‘“〈《「『【〔〖〘〚＄（＜［＼｛｢￠￡￥￦₠₡₢₣₤₥₦₧₨₩₪₫€\u{F0854}";
/// No longer word is hyphenated.
const LONGEST_WORD: usize = 40;
/// What an inline object counts as: a Hangul syllable.
const OBJECT: char = '가';

/// Where the line from `start` ends, when the atom at `first_out` is `over` too far right.
/// A word that fills the whole line is cut where it overflows.
pub fn last_before(
    engine: &Engine,
    paragraph: &Composed,
    start: usize,
    first_out: usize,
    over: Hu,
) -> usize {
    let mut spare = -over - paragraph.atoms[first_out].gap;
    let allowed = |&at: &usize| {
        spare += paragraph.atoms[at].advance;
        match hyphen_at(engine, paragraph, at) {
            Some(hyphen) => {
                hyphen <= spare
                    && (follows_soft_hyphen(paragraph, at) || parts_syllables(paragraph, at))
            }
            None => may_break(engine, paragraph, at),
        }
    };
    (start + 1..=first_out).rev().find(allowed).unwrap_or(first_out)
}

/// The first place after the atom at `at` where a line may end without a hyphen.
pub fn next_break(engine: &Engine, paragraph: &Composed, at: usize) -> usize {
    let atoms = &paragraph.atoms;
    let ends = |&at: &usize| {
        matches!(atoms[at - 1].kind, AtomKind::LineBreak) || may_break(engine, paragraph, at)
    };
    (at + 1..atoms.len()).find(ends).unwrap_or(atoms.len())
}

/// The width of the hyphen that a line needs if it ends before the atom at `at`.
pub fn hyphen_at(engine: &Engine, paragraph: &Composed, at: usize) -> Option<Hu> {
    let (before, after) = (paragraph.atoms.get(at.checked_sub(1)?)?, paragraph.atoms.get(at)?);
    let in_word = paragraph.shape.latin_break == LatinBreak::Hyphen
        && letter(before).and(letter(after)).is_some();
    // In a line that is reordered, the hyphen would have no room beside its word.
    ((in_word || follows_soft_hyphen(paragraph, at)) && paragraph.levels.is_none()).then(|| {
        let style = paragraph.stretches[before.stretch as usize].style(engine, Script::Latin);
        style.advance(engine.fonts.glyph(style.font, '-').advance).whole
    })
}

fn follows_soft_hyphen(paragraph: &Composed, at: usize) -> bool {
    paragraph.atoms[at - 1].character() == Some(SOFT_HYPHEN)
}

fn letter(atom: &Atom) -> Option<char> {
    atom.character().filter(char::is_ascii_alphabetic)
}

/// Whether English may be hyphenated before the atom at `at`.
fn parts_syllables(paragraph: &Composed, at: usize) -> bool {
    let before = paragraph.atoms[..at].iter().rev().map_while(letter).take(LONGEST_WORD).count();
    let word: String =
        paragraph.atoms[at - before..].iter().map_while(letter).take(LONGEST_WORD).collect();
    let mut length = 0;
    word.len() < LONGEST_WORD
        && hypher::hyphenate(&word, hypher::Lang::English).any(|syllable| {
            length += syllable.len();
            length == before
        })
}

/// Whether a line may end before the atom at `at`.
pub fn may_break(engine: &Engine, paragraph: &Composed, at: usize) -> bool {
    let (before, after) = (&paragraph.atoms[at - 1], &paragraph.atoms[at]);
    let (left, right) = match (before.kind, after.kind) {
        (_, AtomKind::Space) => return false,
        (AtomKind::Space | AtomKind::Tab, _)
        | (_, AtomKind::Tab)
        | (AtomKind::Object(_), AtomKind::Object(_)) => return true,
        _ => (before.character().unwrap_or(OBJECT), after.character().unwrap_or(OBJECT)),
    };
    let bans = engine.document.forbidden.as_ref();
    let not_at_start =
        |c| bans.map_or_else(|| NOT_AT_START.contains(c), |own| own.line_start.contains(&c));
    let not_at_end =
        |c| bans.map_or_else(|| NOT_AT_END.contains(c), |own| own.line_end.contains(&c));
    if before.pos == after.pos || not_at_end(left) || not_at_start(right) {
        return false;
    }
    match (left, break_property(left.into()), break_property(right.into())) {
        (FIXED_SPACE, ..) | (_, BreakClass::ZeroWidthSpace, _) => return true,
        (_, BreakClass::WordJoiner | BreakClass::ZeroWidthJoiner, _) => {
            return false;
        }
        (_, _, BreakClass::WordJoiner | BreakClass::CombiningMark | BreakClass::ZeroWidthSpace) => {
            return false;
        }
        _ => {}
    }
    let shape = paragraph.shape;
    let breaks_freely = |c: char| match script_of(c) {
        // Thai and its like have no spaces between words.
        Script::Other if break_property(c.into()) == BreakClass::ComplexContext => true,
        Script::Latin | Script::Other => shape.latin_break == LatinBreak::Letter,
        _ => shape.korean_break == KoreanBreak::Syllable,
    };
    // An opening bracket belongs to the word that it opens.
    let opened =
        || paragraph.atoms.get(at + 1).and_then(Atom::character).filter(|_| not_at_end(right));
    (left == '-' && shape.latin_break == LatinBreak::Hyphen)
        || breaks_freely(left)
        || breaks_freely(right)
        || opened().is_some_and(breaks_freely)
}
