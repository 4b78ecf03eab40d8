//! Links and the outline.

use pdf_writer::types::{ActionType, AnnotationFlags, AnnotationType};
use pdf_writer::writers::{Annotation, Destination};
use pdf_writer::{Ref, Str, TextStr};
use rustc_hash::FxHashMap;

use super::file::File;
use super::marks::Place;
use super::metadata::plain;
use super::syntax::Coarse;
use crate::page::{AnchorKind, LinkTarget, Point, Rect, safe_url};

/// A bookmark is listed under whichever heading precedes it.
const BOOKMARK_LEVEL: u16 = u16::MAX;

/// A link in page coordinates, with its place in the structure.
pub struct PlacedLink<'a> {
    pub rect: Rect,
    pub target: &'a LinkTarget,
    pub place: Place,
}

impl PlacedLink<'_> {
    /// What a screen reader says of it: its address, or the name of its bookmark.
    pub fn description(&self) -> String {
        let (LinkTarget::Url(name) | LinkTarget::Bookmark(name)) = self.target;
        Some(plain(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "#".into())
    }
}

/// A point of a page, in the file's coordinates.
#[derive(Clone, Copy)]
pub struct Spot {
    pub page: Ref,
    pub at: Point,
}

/// Where a link leads.
pub enum Target {
    Url(String),
    Spot(Spot),
}

/// The places that a file's links and outline lead to.
#[derive(Default)]
pub struct Navigation<'a> {
    bookmarks: FxHashMap<&'a str, Spot>,
    entries: Vec<Entry>,
}

/// One line of the outline.
struct Entry {
    level: u16,
    title: String,
    spot: Spot,
}

impl<'a> Navigation<'a> {
    /// Notes a heading or a bookmark.
    pub fn add(&mut self, kind: &'a AnchorKind, spot: Spot) {
        let (level, title) = match kind {
            AnchorKind::Heading { level, title } => (u16::from(*level), plain(title)),
            AnchorKind::Bookmark(name) if self.bookmarks.contains_key(name.as_str()) => return,
            AnchorKind::Bookmark(name) => {
                self.bookmarks.insert(name, spot);
                // Word processors mark the targets of their own references with an underscore.
                let hidden = name.starts_with(['_', '#']);
                (BOOKMARK_LEVEL, if hidden { String::new() } else { plain(name) })
            }
        };
        if !title.is_empty() {
            self.entries.push(Entry { level, title, spot });
        }
    }

    pub fn first_heading(&self) -> Option<&str> {
        Some(&self.entries.iter().find(|entry| entry.level != BOOKMARK_LEVEL)?.title)
    }

    /// Where a link leads, if anywhere.
    pub fn resolve(&self, target: &LinkTarget) -> Option<Target> {
        match target {
            LinkTarget::Url(url) => safe_url(url).map(Target::Url),
            LinkTarget::Bookmark(name) => self.bookmarks.get(&**name).copied().map(Target::Spot),
        }
    }

    /// Writes the headings and bookmarks, nested by level, if there are any.
    pub fn write_outline(&self, file: &mut File) -> Option<Ref> {
        self.entries.first()?;
        let id = file.reserve();
        let items = write_items(&self.entries, id, file);
        let (&first, &last) = items.first().zip(items.last())?;
        file.pdf.outline(id).first(first).last(last).count(items.len() as i32);
        Some(id)
    }
}

/// Writes sibling items, each closed over the deeper entries that follow it.
fn write_items(mut entries: &[Entry], parent: Ref, file: &mut File) -> Vec<Ref> {
    let mut siblings = Vec::new();
    while let [entry, rest @ ..] = entries {
        let deeper;
        (deeper, entries) =
            rest.split_at(rest.iter().take_while(|next| next.level > entry.level).count());
        siblings.push((entry, deeper));
    }
    let ids = file.reserve_many(siblings.len());
    for (index, (entry, deeper)) in siblings.into_iter().enumerate() {
        let children = write_items(deeper, ids[index], file);
        let mut item = file.pdf.outline_item(ids[index]);
        item.parent(parent).title(TextStr(&entry.title));
        entry.spot.write(item.dest());
        if let Some(&previous) = ids[..index].last() {
            item.prev(previous);
        }
        if let Some(&next) = ids.get(index + 1) {
            item.next(next);
        }
        if let Some((&first, &last)) = children.first().zip(children.last()) {
            item.first(first).last(last).count(-(children.len() as i32));
        }
    }
    ids
}

impl Spot {
    fn write(self, destination: Destination) {
        destination.page(self.page).xyz(rounded(self.at.x), rounded(self.at.y), None);
    }
}

impl Target {
    /// Makes `annotation` a link from `rect`, which is in the file's coordinates.
    pub fn write(&self, rect: Rect, annotation: &mut Annotation) {
        let [left, bottom, right, top] = [rect.x0, rect.y0, rect.x1, rect.y1].map(rounded);
        annotation
            .subtype(AnnotationType::Link)
            .rect(pdf_writer::Rect::new(left, bottom, right, top))
            .border(0.0, 0.0, 0.0, None)
            .flags(AnnotationFlags::PRINT);
        let mut action = annotation.action();
        match self {
            Self::Url(url) => _ = action.action_type(ActionType::Uri).uri(Str(url.as_bytes())),
            Self::Spot(spot) => spot.write(action.action_type(ActionType::GoTo).destination()),
        }
    }
}

fn rounded(length: f64) -> f32 {
    Coarse::of(length).to_f32()
}
