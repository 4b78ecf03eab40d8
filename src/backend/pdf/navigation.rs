//! Links and the outline.

use std::iter::Peekable;

use krilla::action::{Action, LinkAction};
use krilla::annotation::{LinkAnnotation, Target};
use krilla::destination::XyzDestination;
use krilla::outline::{Outline, OutlineNode};
use rustc_hash::FxHashMap;

use super::metadata::plain;
use super::paint::round;
use super::structure::{Place, Structure};
use crate::page::{Affine, AnchorKind, Item, LinkTarget, Page, Rect, safe_url};

/// A link in page coordinates, with its place in the structure.
pub struct PlacedLink {
    pub rect: Rect,
    pub target: LinkTarget,
    pub place: Place,
}

/// The places that a file's links and outline lead to.
#[derive(Default)]
pub struct Navigation<'a> {
    bookmarks: FxHashMap<&'a str, XyzDestination>,
    entries: Vec<Entry>,
}

/// One line of the outline.
struct Entry {
    level: u16,
    title: String,
    destination: XyzDestination,
}

/// A bookmark is listed under whichever heading precedes it.
const BOOKMARK_LEVEL: u16 = u16::MAX;

impl<'a> Navigation<'a> {
    pub fn new(pages: &'a [(usize, Page)]) -> Self {
        let mut navigation = Self::default();
        for (index, (_, page)) in pages.iter().enumerate() {
            page.frame.walk(Affine::IDENTITY, &mut |item, transform| {
                if let Item::Anchor(anchor) = item
                    && let at = transform * anchor.position
                    && at.is_finite()
                {
                    let at = krilla::geom::Point::from_xy(round(at.x), round(at.y));
                    navigation.add(&anchor.kind, XyzDestination::new(index, at));
                }
            });
        }
        navigation
    }

    fn add(&mut self, kind: &'a AnchorKind, destination: XyzDestination) {
        let (level, title) = match kind {
            AnchorKind::Heading { level, title } => (u16::from(*level), plain(title)),
            AnchorKind::Bookmark(name) if self.bookmarks.contains_key(name.as_str()) => return,
            AnchorKind::Bookmark(name) => {
                self.bookmarks.insert(name, destination.clone());
                // Word processors mark the targets of their own references with an underscore.
                let hidden = name.starts_with(['_', '#']);
                (BOOKMARK_LEVEL, if hidden { String::new() } else { plain(name) })
            }
        };
        if !title.is_empty() {
            self.entries.push(Entry { level, title, destination });
        }
    }

    /// Adds a link to its page, unless it leads nowhere.
    pub fn annotate(
        &self,
        page: &mut krilla::page::Page,
        link: PlacedLink,
        structure: Option<&mut Structure>,
    ) {
        let target = match &link.target {
            LinkTarget::Url(url) => {
                safe_url(url).map(|url| Target::Action(Action::Link(LinkAction::new(url))))
            }
            LinkTarget::Bookmark(name) => {
                self.bookmarks.get(&**name).map(|place| Target::Destination(place.clone().into()))
            }
        };
        let Rect { x0, y0, x1, y1 } = link.rect;
        let rect = krilla::geom::Rect::from_ltrb(round(x0), round(y0), round(x1), round(y1));
        let (Some(rect), Some(target)) = (rect, target) else { return };
        let annotation = LinkAnnotation::new(rect, target).into();
        match structure {
            Some(structure) => {
                structure.add_link(link.place, page.add_tagged_annotation(annotation))
            }
            None => page.add_annotation(annotation),
        }
    }

    /// The headings and bookmarks, nested by level, if there are any.
    pub fn outline(self) -> Option<Outline> {
        let mut entries = self.entries.into_iter().peekable();
        entries.peek()?;
        let mut outline = Outline::new();
        while let Some(entry) = entries.next() {
            outline.push_child(nest(entry, &mut entries));
        }
        Some(outline)
    }
}

/// The node of `entry`, with the deeper entries that follow it.
fn nest(entry: Entry, rest: &mut Peekable<impl Iterator<Item = Entry>>) -> OutlineNode {
    let mut node = OutlineNode::new(entry.title, entry.destination);
    while let Some(child) = rest.next_if(|next| next.level > entry.level) {
        node.push_child(nest(child, rest));
    }
    node
}
