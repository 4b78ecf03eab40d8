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

use self::look::{Look, Looks, reads_like_title, short_text};
use super::counters::Labels;
use crate::model::{Document, ElementId, Head, Hu, Paragraph};
use crate::page::HeadingRole;

/// The headings of a document.
pub struct Headings<'a> {
    document: &'a Document,
    looks: Looks<'a>,
    /// Outline numbering may declare others, in cells and notes.
    in_body: FxHashMap<ElementId, Heading>,
    /// The size of most of the body's text.
    body_size: Hu,
}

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

impl<'a> Headings<'a> {
    pub fn new(document: &'a Document, labels: &Labels) -> Self {
        infer::headings(document, labels)
    }

    /// The heading that `paragraph` is, if it is one.
    pub fn of(&self, paragraph: &Paragraph) -> Option<Heading> {
        self.in_body.get(&paragraph.id).cloned().or_else(|| {
            // Most paragraphs have no number, and need no closer look.
            self.document.para_shapes[paragraph.shape].head?;
            let look = self.looks.of(paragraph)?;
            outline_level(self.document, paragraph, look, self.body_size).map(Heading::declared)
        })
    }
}

/// The level of a heading with outline numbering. Authors number ordinary text that way too, so a
/// sentence is a list item, and so is a line below the second level that looks like the body.
fn outline_level(
    document: &Document,
    paragraph: &Paragraph,
    look: Look,
    body_size: Hu,
) -> Option<u8> {
    let Some(Head::Outline { level }) = document.para_shapes[paragraph.shape].head else {
        return None;
    };
    let is_heading = (level < 2 || look.heavy || look.size > body_size)
        && reads_like_title(&short_text(paragraph)?);
    is_heading.then_some(level)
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
