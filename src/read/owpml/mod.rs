//! The elements of OWPML (KS X 6101), whatever container they come from.

mod character;
mod control;
mod definitions;
mod object;
mod paint;
mod para_shape;
mod picture;
mod section;
mod shape;
mod table;
mod text;

use std::cell::RefCell;
use std::marker::PhantomData;

use rustc_hash::FxHashMap;

use super::Context;
use crate::model::*;
use crate::parse::xml::Node;

/// The attributes of an element that holds a length for each side.
const SIDES: [&str; 4] = ["left", "right", "top", "bottom"];

/// What the XML refers to and its container holds.
pub trait Resources {
    /// The embedded file with this id or path.
    fn blob(&self, reference: &str) -> Blob;

    /// Hands `read` the master page with this id, if the container keeps them apart.
    fn master_page(&self, _reference: &str, _read: &mut dyn FnMut(Node)) {}
}

/// Turns the header's elements, and then the sections', into the model.
pub struct Reader<'a> {
    cx: &'a Context,
    resources: &'a dyn Resources,
    char_shapes: Ids<CharShape, 0>,
    para_shapes: Ids<ParaShape, 0>,
    tab_sets: Ids<TabSet, 0>,
    styles: Ids<Style, 0>,
    border_fills: Ids<BorderFill, 1>,
    numberings: Ids<Numbering, 1>,
    bullets: Ids<Bullet, 1>,
    blobs: RefCell<Blobs>,
    /// The lengths of paragraphs and tabs outside a switch are true HWPUNIT, and not doubled.
    true_units: bool,
}

/// The embedded files referred to so far.
#[derive(Default)]
struct Blobs {
    catalog: Catalog<Blob>,
    /// By their references.
    ids: FxHashMap<String, Id<Blob>>,
}

impl<'a> Reader<'a> {
    pub fn new(resources: &'a dyn Resources, cx: &'a Context) -> Self {
        Self {
            cx,
            resources,
            char_shapes: Ids::default(),
            para_shapes: Ids::default(),
            tab_sets: Ids::default(),
            styles: Ids::default(),
            border_fills: Ids::default(),
            numberings: Ids::default(),
            bullets: Ids::default(),
            blobs: RefCell::default(),
            true_units: false,
        }
    }

    /// The embedded files that the document refers to.
    pub fn into_blobs(self) -> Catalog<Blob> {
        self.blobs.into_inner().catalog
    }

    /// The embedded file that an attribute refers to.
    fn blob(&self, node: Node, attribute: &str) -> Option<Id<Blob>> {
        let reference = Some(node.string(attribute)).filter(|text| !text.is_empty())?;
        let Blobs { catalog, ids } = &mut *self.blobs.borrow_mut();
        Some(*ids.entry(reference).or_insert_with_key(|key| catalog.push(self.resources.blob(key))))
    }
}

/// The positions of definitions by their ids, which Hancom counts from `FIRST`
/// and other programs as they please.
#[derive(Default)]
struct Ids<T, const FIRST: u32>(FxHashMap<u32, u32>, PhantomData<T>);

impl<T, const FIRST: u32> Ids<T, FIRST> {
    /// Notes the id of each of `definitions`, which will be stored in the same order.
    fn new<'a>(definitions: impl Iterator<Item = Node<'a>>) -> Self {
        let mut ids = FxHashMap::default();
        for (node, position) in definitions.zip(0..) {
            ids.entry(node.number("id").map_or(position + FIRST, |id| id as u32))
                .or_insert(position);
        }
        Self(ids, PhantomData)
    }

    /// The definition that an attribute refers to, if any.
    fn find(&self, node: Node, attribute: &str) -> Option<Id<T>> {
        let id = node.number(attribute).filter(|&id| id != -1)? as u32;
        self.0.get(&id).copied().or(id.checked_sub(FIRST)).map(Id::new)
    }

    /// The definition that an attribute refers to, or the first.
    fn get(&self, node: Node, attribute: &str) -> Id<T> {
        self.find(node, attribute).unwrap_or_default()
    }
}

/// The id by which a link may name a paragraph or an object.
fn instance(node: Node) -> Option<InstanceId> {
    node.number("id").map(|id| InstanceId(id as u32))
}

/// The branch of a `switch` that we understand, and whether its lengths are true HWPUNIT.
fn branch(switch: Node) -> (Node, bool) {
    let requires = |case: Node, feature: &str| {
        case.get("required-namespace").is_some_and(|uri| uri.ends_with(feature))
    };
    let known = |case: &Node| {
        ["HwpUnitChar", "paragraph", "metatag", "ooxmlchart"].iter().any(|f| requires(*case, f))
    };
    match switch.all("case").find(known) {
        Some(case) => (case, requires(case, "HwpUnitChar")),
        None => (switch.child("default"), false),
    }
}

/// The children of `node`, with each `switch` replaced by the content of its [`branch`],
/// which comes with whether its lengths are true HWPUNIT.
fn switched(node: Node<'_>) -> impl Iterator<Item = (Node<'_>, Option<bool>)> {
    node.children().flat_map(|child| {
        let chosen = (child.name() == "switch").then(|| branch(child));
        let inside = chosen.into_iter().flat_map(|(branch, true_units)| {
            branch.children().map(move |node| (node, Some(true_units)))
        });
        inside.chain(chosen.is_none().then_some((child, None)))
    })
}
