//! The structure tree of a tagged file, as objects.

use pdf_writer::types::{ListNumbering, StructRole, TableHeaderScope};
use pdf_writer::writers::{StructElement, StructTreeRoot};
use pdf_writer::{Ref, Str, TextStr};

use super::file::File;

/// The types of headings, of which PDF has no deeper one.
const HEADINGS: [StructRole; 6] = [
    StructRole::H1,
    StructRole::H2,
    StructRole::H3,
    StructRole::H4,
    StructRole::H5,
    StructRole::H6,
];

/// A node of the tree.
pub enum Node {
    Element(Kind, Vec<Node>),
    Leaf(Leaf),
}

/// Something on a page. Its `key` is the place of its parent in the file's index of parents.
#[derive(Clone, Copy)]
pub enum Leaf {
    /// Marked content, by its number on the page. The key is the page's.
    Content {
        page: Ref,
        key: usize,
        number: usize,
    },
    Annotation {
        page: Ref,
        key: usize,
        annotation: Ref,
    },
}

/// The type of an element, with its attributes.
pub enum Kind {
    Plain(StructRole),
    /// With what a reader says in its place.
    Described(StructRole, String),
    /// With its level, counted from zero.
    Heading(u8),
    Note,
    Cell {
        rows: usize,
        columns: usize,
        header: bool,
    },
}

/// An entry of the index of parents.
#[derive(Clone)]
enum Parents {
    OfContent(Vec<(usize, Ref)>),
    OfAnnotation(Ref),
}

/// Writes the tree of a document whose leaves use `keys` keys, and returns its root.
pub fn write(nodes: Vec<Node>, keys: usize, file: &mut File) -> Ref {
    let (root, document) = (file.reserve(), file.reserve());
    let parents = vec![Parents::OfContent(Vec::new()); keys];
    let mut writer = Writer { file, parents, open_headings: Vec::new(), notes: Vec::new() };
    writer.element(document, root, &Kind::Plain(StructRole::Document), &nodes);
    let Writer { parents, notes, .. } = writer;
    let entries: Vec<Ref> = (parents.into_iter())
        .map(|parents| match parents {
            Parents::OfAnnotation(parent) => parent,
            Parents::OfContent(mut parents) => {
                let id = file.reserve();
                parents.sort_unstable();
                file.pdf.indirect(id).array().items(parents.iter().map(|(_, parent)| parent));
                id
            }
        })
        .collect();
    let mut tree = file.pdf.indirect(root).start::<StructTreeRoot>();
    tree.child(document).parent_tree_next_key(keys as i32);
    if !notes.is_empty() {
        let mut index = tree.id_tree();
        let mut names = index.names();
        for (number, note) in notes.into_iter().enumerate() {
            names.insert(Str(note_id(number).as_bytes()), note);
        }
    }
    let mut index = tree.parent_tree();
    let mut numbers = index.nums();
    (0..).zip(entries).for_each(|(key, entry)| _ = numbers.insert(key, entry));
    root
}

struct Writer<'f> {
    file: &'f mut File,
    parents: Vec<Parents>,
    /// The levels of the headings that the next element lies under.
    open_headings: Vec<u8>,
    notes: Vec<Ref>,
}

/// The name that PDF/UA wants each note to have. The names sort in the order of their numbers.
fn note_id(number: usize) -> String {
    format!("note-{number:08}")
}

impl Writer<'_> {
    fn element(&mut self, id: Ref, parent: Ref, kind: &Kind, children: &[Node]) {
        // PDF/UA lets no level be skipped, so a heading is only as deep as those above it are many.
        if let Kind::Heading(level) = *kind {
            self.open_headings.retain(|outer| *outer < level);
            self.open_headings.push(level);
        }
        let heading = HEADINGS[self.open_headings.len().clamp(1, HEADINGS.len()) - 1];
        let mut inner = Vec::new();
        for child in children {
            match *child {
                Node::Element(ref kind, ref children) => {
                    let own = self.file.reserve();
                    self.element(own, id, kind, children);
                    inner.push(own);
                }
                Node::Leaf(Leaf::Annotation { key, .. }) => {
                    self.parents[key] = Parents::OfAnnotation(id);
                }
                Node::Leaf(Leaf::Content { key, number, .. }) => {
                    if let Parents::OfContent(parents) = &mut self.parents[key] {
                        parents.push((number, id));
                    }
                }
            }
        }
        let own_page = children.iter().find_map(|child| match child {
            Node::Leaf(Leaf::Content { page, .. }) => Some(*page),
            _ => None,
        });
        let mut element = self.file.pdf.struct_element(id);
        describe(element.parent(parent), kind, heading);
        if let Kind::Note = kind {
            element.id(Str(note_id(self.notes.len()).as_bytes()));
            self.notes.push(id);
        }
        if let Some(page) = own_page {
            element.page(page);
        }
        let (mut kids, mut inner) = (element.children(), inner.into_iter());
        for child in children {
            match *child {
                Node::Element(..) => _ = kids.items(inner.next()),
                Node::Leaf(Leaf::Content { page, number, .. }) if Some(page) == own_page => {
                    kids.marked_content_id(number as i32);
                }
                Node::Leaf(Leaf::Content { page, number, .. }) => {
                    kids.marked_content_ref().page(page).marked_content_id(number as i32);
                }
                Node::Leaf(Leaf::Annotation { page, annotation, .. }) => {
                    kids.object_ref().page(page).object(annotation);
                }
            }
        }
    }
}

/// Writes an element's type and attributes. If it is a heading, its type is `heading`.
fn describe(element: &mut StructElement, kind: &Kind, heading: StructRole) {
    match *kind {
        Kind::Heading(_) => _ = element.kind(heading),
        Kind::Note => _ = element.kind(StructRole::Note),
        Kind::Plain(StructRole::L) => {
            let mut attributes = element.kind(StructRole::L).attributes();
            attributes.push().list().list_numbering(ListNumbering::None);
        }
        Kind::Plain(role) => _ = element.kind(role),
        Kind::Described(role, ref text) => _ = element.kind(role).alt(TextStr(text)),
        Kind::Cell { rows: ..=1, columns: ..=1, header: false } => _ = element.kind(StructRole::TD),
        Kind::Cell { rows, columns, header } => {
            element.kind(if header { StructRole::TH } else { StructRole::TD });
            let mut attributes = element.attributes();
            let mut table = attributes.push().table();
            table.row_span(rows as i32).col_span(columns as i32);
            if header {
                table.scope(TableHeaderScope::Column);
            }
        }
    }
}
