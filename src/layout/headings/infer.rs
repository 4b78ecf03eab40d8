//! Finding headings by their style, their number and their look.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::entries::{Entry, Place, entries};
use super::look::{Look, Looks, has_page_number, reads_like_title, short_text, usual_size};
use super::marker::Marker;
use super::{Heading, Headings, outline_level, style_level};
use crate::layout::counters::Labels;
use crate::model::{Document, ElementId, Hu};
use crate::page::HeadingRole;

/// Sizes in percent of the body's: the least of a heading in heavy type, of one in ordinary type,
/// of a banner without a number, and of a title.
const LEAST_IF_HEAVY: i32 = 90;
const LEAST_IF_LIGHT: i32 = 107;
const LEAST_OF_A_BANNER: i32 = 115;
const LEAST_OF_A_TITLE: i32 = 130;
/// A title is among this many first lines of the document.
const TITLE_WITHIN: usize = 6;
/// The most characters of an inferred heading. The markers from 가. on also open ordinary items,
/// so fewer may follow them.
const LONGEST: usize = 50;
const LONGEST_IF_MINOR: usize = 25;

/// Why a paragraph is a heading, and so how deep it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Rank {
    Title,
    /// It has no number, but is large and has a box to itself.
    Banner,
    /// With whether it is outside a banner: of two with the same marker, that is the deeper.
    Marked(Marker, bool),
    /// The document gives it this level.
    Declared(u8),
}

struct Candidate {
    /// Its position among the entries.
    entry: usize,
    id: ElementId,
    rank: Rank,
    typed_label: u8,
    number: Option<String>,
}

/// The headings among the paragraphs of the body and in its banners.
pub fn headings<'a>(document: &'a Document, labels: &Labels) -> Headings<'a> {
    let looks = Looks::new(document);
    let entries = entries(document, &looks);
    let styles = document.styles.entries().iter();
    let judge = Judge {
        document,
        labels,
        style_levels: styles.map(|style| style_level(&style.name)).collect(),
        body_size: usual_size(entries.iter().filter_map(|entry| Some(entry.paragraph?.1))),
        entries: &entries,
    };
    let (mut candidates, mut in_contents) = (Vec::new(), false);
    for (at, entry) in entries.iter().enumerate() {
        // A table of contents runs from its title to a new page, a table or a long paragraph.
        let text = entry.paragraph.and_then(|(paragraph, _)| short_text(paragraph));
        in_contents &= !entry.opens_page && text.is_some();
        let Some(text) = text else { continue };
        let candidate = judge.candidate(at, &text);
        candidates
            .extend(candidate.filter(|own| !in_contents || matches!(own.rank, Rank::Declared(_))));
        in_contents |= names_contents(&text);
    }
    drop_lists(&mut candidates);
    if let Some(title) = judge.title() {
        candidates.retain(|own| own.entry > title.entry || own.rank != Rank::Banner);
        if candidates.first().is_none_or(|first| first.entry > title.entry) {
            candidates.insert(0, title);
        }
    }
    Headings { document, looks, in_body: with_levels(candidates), body_size: judge.body_size }
}

/// Whether `text` is the title of a table of contents.
fn names_contents(text: &str) -> bool {
    let letters = || text.chars().filter(|c| c.is_alphanumeric());
    letters().next().is_some_and(|first| matches!(first, '목' | '차' | '순' | '目'))
        && ["목차", "차례", "순서", "目次"].iter().any(|name| letters().eq(name.chars()))
}

struct Judge<'j, 'a> {
    document: &'a Document,
    labels: &'j Labels<'a>,
    /// For each style, the level of its headings if it is for headings.
    style_levels: Vec<Option<u8>>,
    body_size: Hu,
    entries: &'j [Entry<'a>],
}

impl Judge<'_, '_> {
    /// The entry at position `at`, whose text is `text`, if it is a heading.
    fn candidate(&self, at: usize, text: &str) -> Option<Candidate> {
        let Entry { paragraph, place, .. } = &self.entries[at];
        let (paragraph, look) = (*paragraph)?;
        let automatic = self.labels.head(paragraph).map(|(_, label)| label.trim());
        let (marker, words, number) = match (place, automatic, Marker::split(text)) {
            (Place::SmallBox, ..) => return None,
            (Place::Banner(Some((marker, number))), ..) => {
                (Some(*marker), text, Some(number.clone()))
            }
            (_, Some(label), _) => (Marker::whole(label), text, None),
            (_, None, Some((marker, words))) => (Some(marker), words, None),
            (_, None, None) => (None, text, None),
        };
        let in_body = matches!(place, Place::Body);
        let stands_out = self.stands_out(at, look);
        let by_style = self.style_levels.get(paragraph.style.index()).copied().flatten();
        let declared = outline_level(self.document, paragraph, look, self.body_size)
            .or(by_style.filter(|_| stands_out));
        let fits = |longest: usize| words.trim().chars().count() <= longest;
        let rank = match (declared, marker) {
            (Some(level), _) => Rank::Declared(level),
            _ if !fits(LONGEST) => return None,
            (_, Some(marker)) if marker >= Marker::Syllable && !fits(LONGEST_IF_MINOR) => {
                return None;
            }
            // Several squares in a line are boxes to tick.
            (_, Some(Marker::Square)) if words.contains(['□', '■', '☐']) => return None,
            // The chapters in a table of contents may lack the page numbers that their sections have.
            (_, Some(_)) if self.is_before_page_number(at) => return None,
            (_, Some(marker)) if stands_out || marker.is_explicit() || !in_body => {
                Rank::Marked(marker, in_body)
            }
            (_, None) if !in_body && look.heavy && self.is_at_least(look, LEAST_OF_A_BANNER) => {
                Rank::Banner
            }
            _ => return None,
        };
        let label = &text[..text.len() - words.len()];
        let typed_label = label.chars().filter(|c| !c.is_whitespace()).count() as u8;
        reads_like_title(words).then_some(Candidate {
            entry: at,
            id: paragraph.id,
            rank,
            typed_label,
            number,
        })
    }

    fn is_before_page_number(&self, at: usize) -> bool {
        let next = self.entries.get(at + 1).and_then(|next| short_text(next.paragraph?.0));
        next.is_some_and(|text| {
            Marker::split(&text).is_some_and(|(_, words)| has_page_number(words))
        })
    }

    fn is_at_least(&self, look: Look, percent: i32) -> bool {
        look.size >= self.body_size.percent(percent)
    }

    /// Whether a paragraph is heavy, or is larger than the body and no smaller than the next one.
    fn stands_out(&self, at: usize, look: Look) -> bool {
        let next = self.entries.get(at + 1).and_then(|next| next.paragraph);
        look.heavy && self.is_at_least(look, LEAST_IF_HEAVY)
            || self.is_at_least(look, LEAST_IF_LIGHT)
                && next.is_none_or(|(_, next)| next.size <= look.size)
    }

    /// The largest of the first lines, if it is much larger than the body. If the next line is as
    /// large, the title is typed as two paragraphs, and neither is all of it.
    fn title(&self) -> Option<Candidate> {
        let lines =
            self.entries.iter().enumerate().filter_map(|(at, entry)| Some((at, entry.paragraph?)));
        let (entry, (paragraph, look)) =
            lines.take(TITLE_WITHIN).min_by_key(|(_, (_, look))| Reverse(look.size))?;
        let text = short_text(paragraph)?;
        let next = self.entries.get(entry + 1).and_then(|next| next.paragraph);
        let is_title = self.is_at_least(look, LEAST_OF_A_TITLE)
            && next.is_none_or(|(_, next)| next.size < look.size)
            && Marker::split(&text).is_none()
            && reads_like_title(&text)
            && !names_contents(&text);
        is_title.then_some(Candidate {
            entry,
            id: paragraph.id,
            rank: Rank::Title,
            typed_label: 0,
            number: None,
        })
    }
}

/// Drops inferred headings of one rank that follow each other with nothing between. They are a
/// list, or the boxes of a diagram.
fn drop_lists(candidates: &mut Vec<Candidate>) {
    let in_a_row = |a: &Candidate, b: &Candidate| {
        a.entry + 1 == b.entry && a.rank == b.rank && !matches!(a.rank, Rank::Declared(_))
    };
    let runs = candidates.chunk_by(in_a_row);
    let keeps: Vec<bool> = runs.flat_map(|run| run.iter().map(|_| run.len() == 1)).collect();
    let mut keeps = keeps.into_iter();
    candidates.retain(|_| keeps.next().unwrap_or(true));
}

/// Gives each inferred heading the level of the open one of its rank, or else the level below the
/// nearest open one that it can lie under.
fn with_levels(candidates: Vec<Candidate>) -> FxHashMap<ElementId, Heading> {
    let mut open: Vec<(Rank, u8)> = Vec::new();
    let mut headings = FxHashMap::default();
    for Candidate { id, rank, typed_label, number, .. } in candidates {
        let is_closed = |&(outer, outer_level): &(Rank, u8)| match (outer, rank) {
            (_, Rank::Declared(level)) => outer_level >= level,
            // An appendix may stand between two chapters.
            (Rank::Marked(Marker::Appendix, _), Rank::Marked(marker, _)) => marker <= Marker::Roman,
            (Rank::Marked(a, a_in_body), Rank::Marked(b, b_in_body)) => {
                (a, a_in_body) >= (b, b_in_body)
            }
            _ => outer == rank,
        };
        open.truncate(open.iter().position(is_closed).unwrap_or(open.len()));
        let (level, inferred) = match rank {
            Rank::Declared(level) => (level, false),
            _ => (open.last().map_or(0, |(_, level)| level.saturating_add(1)), true),
        };
        open.push((rank, level));
        let role = HeadingRole { level, inferred, typed_label, follows_number: number.is_some() };
        headings.insert(id, Heading { role, number });
    }
    headings
}
