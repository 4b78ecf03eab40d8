//! Which paragraphs are headings, settled once for the document.
//!
//! A document declares a heading by outline numbering or by a style. Few Korean documents do, so
//! others are inferred ([`infer`]) from their [`marker`] and their [`look`]. A wrong heading misleads
//! more than a missing one, so every rule errs on the side of missing one. The rules are our own,
//! and `docs/structure.md` says how well they do.

mod entries;
mod infer;
mod look;
mod marker;

use rustc_hash::FxHashMap;

use self::look::{reads_like_title, short_text};
use super::counters::Labels;
use crate::model::{Document, ElementId, Head, Paragraph};
use crate::page::HeadingRole;

/// The headings of a document's body. Outline numbering also declares some in cells and boxes.
pub struct Headings(FxHashMap<ElementId, Heading>);

#[derive(Debug, Clone)]
pub struct Heading {
    pub role: HeadingRole,
    /// Its number, if that stands in another cell of its banner.
    number: Option<String>,
}

impl Heading {
    fn declared(level: u8) -> Self {
        Self {
            role: HeadingRole { level, inferred: false, typed_label: 0, follows_number: false },
            number: None,
        }
    }

    /// Its line in the outline, given the text of its paragraph.
    pub fn title(&self, text: String) -> String {
        match &self.number {
            Some(number) => format!("{number} {text}"),
            None => text,
        }
    }
}

impl Headings {
    pub fn new(document: &Document, labels: &Labels) -> Self {
        Self(infer::headings(document, labels))
    }

    /// The heading that `paragraph` is, if it is one.
    pub fn of(&self, document: &Document, paragraph: &Paragraph) -> Option<Heading> {
        let by_outline = || outline_level(document, paragraph).map(Heading::declared);
        self.0.get(&paragraph.id).cloned().or_else(by_outline)
    }
}

/// The level of a heading with outline numbering. Authors number whole paragraphs of text that way
/// too, and those are list items.
fn outline_level(document: &Document, paragraph: &Paragraph) -> Option<u8> {
    let Some(Head::Outline { level }) = document.para_shapes[paragraph.shape].head else {
        return None;
    };
    short_text(paragraph).filter(|text| reads_like_title(text)).map(|_| level)
}

/// The level of the headings that a style of this name is for.
fn style_level(name: &str) -> Option<u8> {
    const NAMED: [(&str, u8); 11] = [
        ("제목", 0),
        ("title", 0),
        ("대제목", 0),
        ("큰제목", 0),
        ("편제목", 0),
        ("장제목", 0),
        ("중제목", 1),
        ("중간제목", 1),
        ("절제목", 1),
        ("소제목", 2),
        ("작은제목", 2),
    ];
    let name: String = name.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    let numbered = ["개요", "제목", "heading", "outline"].iter().find_map(|stem| {
        name.strip_prefix(stem)?.parse::<u8>().ok().filter(|level| (1..=10).contains(level))
    });
    numbered.map(|level| level - 1).or_else(|| Some(NAMED.iter().find(|own| own.0 == name)?.1))
}
