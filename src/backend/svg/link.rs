//! Links and the bookmarks they lead to.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::markup::{Escaped, put};
use crate::backend::decimal::Decimal;
use crate::backend::fingerprint::Fingerprint;
use crate::page::{Affine, AnchorKind, Item, LinkTarget, Page, Point, Rect, safe_url};

/// A document's bookmarks. Their ids are the same in all its pages, so a link reaches
/// another page once both are inlined into one HTML page.
#[derive(Debug, Default)]
pub struct Bookmarks {
    /// Tells this document's ids from another's.
    document: u64,
    indices: FxHashMap<String, usize>,
    /// The page and the point of each.
    places: Vec<(usize, Point)>,
}

impl Bookmarks {
    pub fn of(pages: &[(usize, Page)]) -> Self {
        let (mut bookmarks, mut hasher) = (Self::default(), Fingerprint::default());
        for (position, page) in pages {
            page.frame.walk(Affine::IDENTITY, &mut |item, transform| match item {
                Item::Text(run) => run.text.hash(&mut hasher),
                Item::Anchor(anchor) => {
                    if let AnchorKind::Bookmark(name) = &anchor.kind
                        && !bookmarks.indices.contains_key(name)
                    {
                        bookmarks.indices.insert(name.clone(), bookmarks.places.len());
                        bookmarks.places.push((*position, transform * anchor.position));
                    }
                }
                _ => {}
            });
        }
        Self { document: hasher.finish(), ..bookmarks }
    }

    fn id(&self, index: usize) -> String {
        format!("b{:010x}-{index}", self.document >> 24)
    }
}

/// Writes a page's bookmarks and links, which lie over everything else.
pub fn write(mut out: &mut String, page: &Page, position: usize, bookmarks: &Bookmarks) {
    let here = bookmarks.places.iter().enumerate().filter(|(_, place)| place.0 == position);
    for (index, (_, point)) in here {
        let area = area(Rect::from_origin_size(*point, (1.0, 1.0)));
        put!(out, "<rect id=\"{}\" {area} fill=\"none\"/>\n", bookmarks.id(index));
    }
    page.frame.walk(Affine::IDENTITY, &mut |item, transform| {
        let Item::Link(link) = item else { return };
        let address = match &link.target {
            LinkTarget::Url(url) => safe_url(url),
            LinkTarget::Bookmark(name) => {
                bookmarks.indices.get(&**name).map(|index| format!("#{}", bookmarks.id(*index)))
            }
        };
        if let Some(address) = address {
            let area = area(transform.transform_rect_bbox(link.rect));
            put!(out, "<a href=\"{}\"><rect {area} fill-opacity=\"0\"/></a>\n", Escaped(&address));
        }
    });
}

fn area(rect: Rect) -> String {
    let [x, y, width, height] =
        [rect.x0, rect.y0, rect.width(), rect.height()].map(Decimal::<2>::of);
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}
