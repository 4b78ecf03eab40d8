//! From the marks of all pages, by way of the structure tree, to the elements of a tagged file.

use pdf_writer::Ref;
use pdf_writer::types::StructRole;

use super::file::File;
use super::marks::{Marks, Piece, Step};
use super::metadata::plain;
use super::tags::{self, Kind, Leaf, Node};
use crate::page::{Child, Figure, Grid, NodeId, ParagraphKind, Role, Shows, Tree, TreeBuilder};

/// The elements and the marked content met so far.
pub struct Structure<'a> {
    tree: TreeBuilder<'a, Leaf>,
    /// The element of each piece of the page that was added last.
    pieces: Vec<NodeId>,
    /// How many pages and annotations have a key in the index of parents.
    keys: usize,
}

impl<'a> Structure<'a> {
    pub fn new() -> Self {
        Self { tree: TreeBuilder::new(), pieces: Vec::new(), keys: 0 }
    }

    /// Adds the content of the next page, and returns the page's key.
    pub fn add_page(&mut self, page: Ref, marks: &Marks<'a>) -> i32 {
        let (key, mut number) = (self.next_key(), 0);
        self.pieces = vec![NodeId::ROOT];
        for step in &marks.steps {
            match *step {
                Step::Enter { parent, id, role } => {
                    let element = self.tree.enter(self.pieces[parent.0], id, role);
                    self.pieces.push(element);
                }
                Step::Content(piece) => {
                    self.tree.add_leaf(self.pieces[piece.0], Leaf::Content { page, key, number });
                    number += 1;
                }
            }
        }
        key as i32
    }

    /// Adds a link of the page that was added last, and returns the link's key.
    pub fn add_link(&mut self, piece: Piece, page: Ref, annotation: Ref) -> i32 {
        let key = self.next_key();
        self.tree.add_leaf(self.pieces[piece.0], Leaf::Annotation { page, key, annotation });
        key as i32
    }

    /// Writes the tree of a document in `language`, and returns its root.
    pub fn write(self, language: &str, file: &mut File) -> Ref {
        let tree = self.tree.finish();
        let tagger = Tagger { tree: &tree, is_korean: language == "ko" };
        // Text outside every element still needs one.
        let wrap = |node| match node {
            Node::Leaf(_) => group(StructRole::P, vec![node]),
            Node::Element(..) => node,
        };
        let nodes = tagger.nodes(&tree[NodeId::ROOT].children).into_iter().map(wrap);
        tags::write(nodes.collect(), self.keys, file)
    }

    fn next_key(&mut self) -> usize {
        self.keys += 1;
        self.keys - 1
    }
}

/// Gives the elements of the tree the types and the nesting that PDF has for them.
struct Tagger<'t, 'a> {
    tree: &'t Tree<'a, Leaf>,
    is_korean: bool,
}

impl Tagger<'_, '_> {
    fn role(&self, child: Child<Leaf>) -> Option<&Role> {
        let Child::Element(node) = child else { return None };
        Some(self.tree[node].role)
    }

    fn list_level(&self, child: Child<Leaf>) -> Option<u8> {
        let Role::Paragraph(ParagraphKind::ListItem { level, .. }, _) = self.role(child)? else {
            return None;
        };
        Some(*level)
    }

    /// The nodes of some siblings, with neighbouring list items gathered into lists.
    fn nodes(&self, children: &[Child<Leaf>]) -> Vec<Node> {
        let mut nodes = Vec::new();
        let is_item = |child: &Child<Leaf>| self.list_level(*child).is_some();
        for run in children.chunk_by(|a, b| is_item(a) && is_item(b)) {
            match run[0] {
                _ if is_item(&run[0]) => nodes.push(self.list(run)),
                Child::Leaf(content @ Leaf::Content { .. }) => nodes.push(Node::Leaf(content)),
                Child::Leaf(link) => nodes.push(group(StructRole::Link, vec![Node::Leaf(link)])),
                Child::Element(node) => self.with_caption(node, &mut nodes),
            }
        }
        nodes
    }

    /// A list, in which each item holds the deeper ones that follow it.
    fn list(&self, mut items: &[Child<Leaf>]) -> Node {
        let mut nodes = Vec::new();
        while let [first @ Child::Element(node), rest @ ..] = items {
            let deeper = |item: &&Child<Leaf>| self.list_level(**item) > self.list_level(*first);
            let (nested, rest) = rest.split_at(rest.iter().take_while(deeper).count());
            let (labels, body): (Vec<_>, Vec<_>) = (self.tree[*node].children.iter())
                .partition(|child| self.role(**child) == Some(&Role::Label));
            let mut body = self.nodes(&body);
            body.extend((!nested.is_empty()).then(|| self.list(nested)));
            let mut parts = self.nodes(&labels);
            parts.push(group(StructRole::LBody, body));
            nodes.push(group(StructRole::LI, parts));
            items = rest;
        }
        group(StructRole::L, nodes)
    }

    /// Adds an element, with its caption before it or after it.
    fn with_caption(&self, node: NodeId, out: &mut Vec<Node>) {
        let order = match self.tree[node].caption {
            Some(own) if matches!(self.tree[own].role, Role::Caption { follows: false, .. }) => {
                [Some(own), Some(node)]
            }
            caption => [Some(node), caption],
        };
        order.into_iter().flatten().for_each(|own| self.element(own, out));
    }

    fn element(&self, node: NodeId, out: &mut Vec<Node>) {
        let element = &self.tree[node];
        let kind = match element.role {
            Role::Table(_) => return out.push(self.table(node)),
            Role::Figure(figure) => return self.figure(figure, &element.children, out),
            // A paragraph without text of its own only carries objects, or nothing.
            Role::Paragraph(ParagraphKind::Plain, _) if element.leaves().next().is_none() => {
                return out.extend(self.nodes(&element.children));
            }
            Role::Paragraph(ParagraphKind::Heading(heading), _) => Kind::Heading(heading.level),
            Role::Paragraph(..) => Kind::Plain(StructRole::P),
            Role::Label => Kind::Plain(StructRole::Lbl),
            Role::Caption { .. } => Kind::Plain(StructRole::Caption),
            Role::Formula(script, _) => {
                Kind::Described(StructRole::Formula, self.or_named(script, "수식", "Equation"))
            }
            Role::Note(_) => Kind::Note,
            Role::Document | Role::Cell(_) => Kind::Plain(StructRole::Div),
        };
        out.push(Node::Element(kind, self.nodes(&element.children)));
    }

    /// Adds a figure. A reader says its description instead of its content, so the paragraphs in
    /// it go beside it.
    fn figure(&self, figure: &Figure, children: &[Child<Leaf>], out: &mut Vec<Node>) {
        let (inner, own): (Vec<_>, Vec<_>) =
            children.iter().partition(|child| self.role(**child).is_some());
        let title =
            if let Shows::Chart(chart) = &figure.shows { chart.title.as_ref() } else { None };
        let texts = [&figure.description, &figure.text].into_iter().chain(title);
        let text = texts.map(String::as_str).find(|text| !text.is_empty()).unwrap_or_default();
        let kind = Kind::Described(StructRole::Figure, self.or_named(text, "그림", "Figure"));
        let drawing = (!own.is_empty()).then(|| Node::Element(kind, self.nodes(&own)));
        if inner.is_empty() {
            out.extend(drawing);
        } else {
            out.push(group(
                StructRole::Div,
                drawing.into_iter().chain(self.nodes(&inner)).collect(),
            ));
        }
    }

    /// A description, or for lack of one the name of the thing. PDF/UA allows no empty one.
    fn or_named(&self, description: &str, korean: &str, english: &str) -> String {
        match plain(description) {
            text if !text.is_empty() => text,
            _ => (if self.is_korean { korean } else { english }).to_owned(),
        }
    }

    /// A table, with its cells in rows. PDF/UA wants every row equally long, so a place that no
    /// cell covers gets an empty one.
    fn table(&self, node: NodeId) -> Node {
        let Grid { columns, cells, .. } = self.tree.grid(node);
        // For each column, the first row that no cell above covers.
        let mut free_from = vec![0; columns];
        let mut rows = Vec::new();
        for row in cells.chunk_by(|a, b| a.row == b.row) {
            let (mut nodes, mut next) = (Vec::new(), 0);
            let fill = |gap: &[usize], nodes: &mut Vec<Node>| {
                let free = gap.iter().filter(|from| **from <= row[0].row).count();
                let kind = Kind::Cell { rows: 1, columns: free, header: false };
                nodes.extend((free > 0).then(|| Node::Element(kind, Vec::new())));
            };
            for cell in row {
                fill(&free_from[next.min(cell.column)..cell.column], &mut nodes);
                next = next.max(cell.column + cell.column_span);
                free_from[cell.column..][..cell.column_span].fill(cell.row + cell.row_span);
                let kind = Kind::Cell {
                    rows: cell.row_span,
                    columns: cell.column_span,
                    header: cell.header,
                };
                nodes.push(Node::Element(kind, self.nodes(&self.tree[cell.node].children)));
            }
            fill(&free_from[next..], &mut nodes);
            rows.push(group(StructRole::TR, nodes));
        }
        // What is drawn in a table but in none of its cells needs a place too.
        let strays = Vec::from_iter(self.tree[node].leaves().map(|leaf| Child::Leaf(*leaf)));
        rows.extend((!strays.is_empty()).then(|| group(StructRole::Caption, self.nodes(&strays))));
        group(StructRole::Table, rows)
    }
}

fn group(role: StructRole, children: Vec<Node>) -> Node {
    Node::Element(Kind::Plain(role), children)
}
