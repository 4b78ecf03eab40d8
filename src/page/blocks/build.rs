//! From the structure tree to blocks.

use std::mem::take;

use rustc_hash::FxHashMap;

use super::paragraph::Paragraph;
use super::{
    Block, BlockKind, Cell, Chart, Equation, Field, Line, Note, NoteKind, PageBox, Picture, Span,
    Structure, Table, Text, TextBox, frames,
};
use crate::page::{
    Affine, ElementId, Figure, Frame, Grid, GridCell, Group, Item, NodeId, Page, Rect, Role, Shows,
    Tag, Tree, TreeBuilder,
};

/// The part of an element that one group shows.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub page: usize,
    /// From the group's coordinates to the page's.
    transform: Affine,
    /// The same for the piece of an element that holds it.
    outer: Affine,
    pub role: &'a Role,
    group: &'a Group,
}

impl Piece<'_> {
    /// Where on the page a rectangle of the group lies.
    pub fn place(&self, rect: Rect) -> PageBox {
        PageBox::new(self.page, self.transform.transform_rect_bbox(rect))
    }
}

/// The blocks of `pages`, each of which comes with its number. `latex` translates the script of an
/// equation, and `extension` names the kind of file that a picture becomes.
pub fn build(
    pages: &[(usize, Page)],
    latex: fn(&str) -> String,
    extension: fn(&Frame) -> &'static str,
) -> Structure {
    let mut tree = TreeBuilder::new();
    let mut furniture = Vec::new();
    for (number, page) in pages {
        let root = Place { page: *number, node: NodeId::ROOT, outer: Affine::IDENTITY };
        gather(&page.frame, Affine::IDENTITY, root, &mut tree);
        furniture.extend(page.lines().into_iter().filter(|line| line.furniture).map(|line| {
            let rect = Rect::from_origin_size((line.x, line.y), (line.width, line.height));
            Line { text: line.text, bounds: PageBox::new(*number, rect) }
        }));
    }
    let tree = tree.finish();
    let mut builder = Builder {
        tree: &tree,
        latex,
        extension,
        notes: Vec::new(),
        note_ids: FxHashMap::default(),
        note_label: None,
        fields: Vec::new(),
        open_fields: Vec::new(),
        pictures: FxHashMap::default(),
    };
    let blocks = builder.blocks_in(NodeId::ROOT);
    // A field that runs to the end of a paragraph has taken that end in.
    builder.fields.iter_mut().for_each(|own| own.value.truncate(own.value.trim_end().len()));
    Structure { blocks, notes: builder.notes, fields: builder.fields, furniture }
}

/// The element that a frame is painted in.
#[derive(Clone, Copy)]
struct Place {
    page: usize,
    node: NodeId,
    outer: Affine,
}

/// Enters the elements of `frame` into the tree, with each piece as a leaf of its element.
fn gather<'a>(
    frame: &'a Frame,
    transform: Affine,
    at: Place,
    tree: &mut TreeBuilder<'a, Piece<'a>>,
) {
    for item in &frame.items {
        let Item::Group(group) = item else { continue };
        let transform = transform * group.transform;
        match &group.tag {
            Some(Tag::Furniture) => {}
            Some(Tag::Element(id, role)) => {
                let node = tree.enter(at.node, *id, role);
                tree.add_leaf(
                    node,
                    Piece { page: at.page, transform, outer: at.outer, role, group },
                );
                gather(&group.frame, transform, Place { node, outer: transform, ..at }, tree);
            }
            _ => gather(&group.frame, transform, at, tree),
        }
    }
}

/// The state of the walk through the tree.
pub struct Builder<'t, 'a> {
    pub tree: &'t Tree<'a, Piece<'a>>,
    pub latex: fn(&str) -> String,
    extension: fn(&Frame) -> &'static str,
    notes: Vec<Note>,
    note_ids: FxHashMap<ElementId, usize>,
    /// The number that the note which is being read began with.
    pub note_label: Option<String>,
    pub fields: Vec<Field>,
    /// The fields that are open in this list of paragraphs: positions in `fields`, for those there.
    pub open_fields: Vec<Option<usize>>,
    /// How many pictures each page has had.
    pictures: FxHashMap<usize, usize>,
}

impl Builder<'_, '_> {
    /// The blocks of the elements within `node`.
    fn blocks_in(&mut self, node: NodeId) -> Vec<Block> {
        let (outer_fields, mut blocks) = (take(&mut self.open_fields), Vec::new());
        self.tree[node].elements().for_each(|child| self.add(child, &mut blocks));
        self.open_fields = outer_fields;
        blocks
    }

    /// Adds the blocks of an element to `blocks`, or to the notes if it is one.
    pub fn add(&mut self, node: NodeId, blocks: &mut Vec<Block>) {
        let element = &self.tree[node];
        let kind = match element.role {
            Role::Paragraph(kind, _) => return Paragraph::read(self, node, *kind, blocks),
            Role::Note(kind) => return self.note(node, *kind),
            Role::Table(_) => Some(self.table(node)),
            Role::Figure(figure) => self.figure(node, figure),
            Role::Formula(script, _) => {
                let (script, latex) = (script.to_string(), (self.latex)(script));
                (!latex.is_empty()).then_some(BlockKind::Equation(Equation { script, latex }))
            }
            Role::Document | Role::Label | Role::Cell(_) | Role::Caption { .. } => {
                return blocks.extend(self.blocks_in(node));
            }
        };
        let caption = element.caption.map(|own| self.blocks_in(own)).unwrap_or_default();
        match kind {
            Some(kind) => {
                let mut block = Block { kind, caption, boxes: Vec::new() };
                block.boxes = around(self.boxes(node), block.inner());
                frames::add(block, blocks);
            }
            None => blocks.extend(caption),
        }
    }

    /// The boxes of an object or a cell.
    fn boxes(&self, node: NodeId) -> Vec<PageBox> {
        let mut boxes = Vec::new();
        for piece in self.tree[node].leaves() {
            let (transform, rect) = match piece.role {
                Role::Cell(cell) => (piece.outer, cell.area.rect()),
                Role::Table(size) | Role::Formula(_, size) => (piece.transform, size.to_rect()),
                Role::Figure(figure) => (piece.transform, figure.bounds),
                _ => continue,
            };
            boxes.push(PageBox::new(piece.page, transform.transform_rect_bbox(rect)));
        }
        // A cell is painted twice if something lies in front of its text.
        boxes.dedup();
        boxes
    }

    /// The id of a note, which is given out when the note or its mark is first met.
    pub fn note_id(&mut self, element: ElementId, kind: NoteKind) -> usize {
        *self.note_ids.entry(element).or_insert_with(|| {
            let id = self.notes.len() + 1;
            self.notes.push(Note { id, kind, label: None, blocks: Vec::new() });
            id
        })
    }

    fn note(&mut self, node: NodeId, kind: NoteKind) {
        let id = self.note_id(self.tree[node].id, kind);
        let outer_label = self.note_label.take();
        let blocks = self.blocks_in(node);
        let label = std::mem::replace(&mut self.note_label, outer_label);
        self.notes[id - 1] = Note { id, kind, label, blocks };
    }

    fn table(&mut self, node: NodeId) -> BlockKind {
        let Grid { rows, columns, cells } = self.tree.grid(node);
        let cell = |GridCell { node, row, column, row_span, column_span, header }| {
            let blocks = self.blocks_in(node);
            let boxes = around(self.boxes(node), blocks.iter());
            Cell { row, column, row_span, column_span, header, blocks, boxes }
        };
        let cells: Vec<Cell> = cells.into_iter().map(cell).collect();
        let header_rows = cells.iter().find(|cell| !cell.header).map_or(rows, |cell| cell.row);
        BlockKind::Table(Table { rows, columns, header_rows, cells })
    }

    /// The block of a drawing object, unless it is only ornament.
    fn figure(&mut self, node: NodeId, figure: &Figure) -> Option<BlockKind> {
        let element = &self.tree[node];
        let piece = element.leaves().next()?;
        let bounds = piece.place(figure.bounds);
        let description = Some(figure.description.clone()).filter(|text| !text.is_empty());
        let mut blocks = Vec::new();
        if !figure.text.is_empty() {
            blocks
                .push(Block::new(BlockKind::Paragraph(plain(&figure.text, bounds)), vec![bounds]));
        }
        blocks.extend(self.blocks_in(node));
        match figure.shows {
            Shows::Chart(ref chart) => {
                return Some(BlockKind::Chart(Chart { description, ..chart.clone() }));
            }
            Shows::Control { kind, checked } => {
                let value = figure.text.clone();
                let sign = checked.map(|is_on| if is_on { "☑ " } else { "☐ " });
                let text = format!("{}{value}", sign.unwrap_or_default());
                self.fields.push(Field { kind, name: None, value, checked, boxes: vec![bounds] });
                let text = text.trim_end();
                return (!text.is_empty()).then(|| BlockKind::Paragraph(plain(text, bounds)));
            }
            Shows::Shapes(_) if !blocks.is_empty() => {
                return Some(BlockKind::TextBox(TextBox { blocks }));
            }
            Shows::Shapes(_) if figure.is_ornament() && element.caption.is_none() => return None,
            Shows::Shapes(_) | Shows::Picture => {}
        }
        let count = self.pictures.entry(piece.page).or_default();
        *count += 1;
        let file = format!("page-{}-{count}.{}", piece.page, (self.extension)(&piece.group.frame));
        Some(BlockKind::Picture(Picture { description, file, blocks, element: element.id }))
    }
}

/// The `boxes` of an object or a cell, in the order of their pages, grown to hold any of its
/// `content` that runs over.
fn around<'b>(mut boxes: Vec<PageBox>, content: impl Iterator<Item = &'b Block>) -> Vec<PageBox> {
    for &inner in content.flat_map(|block| &block.boxes) {
        let first = boxes.partition_point(|own| own.page < inner.page);
        let growth = |own: &PageBox| own.union(inner).width - own.width;
        let on_page = boxes[first..].iter_mut().take_while(|own| own.page == inner.page);
        match on_page.min_by(|a, b| growth(a).total_cmp(&growth(b))) {
            Some(nearest) => *nearest = nearest.union(inner),
            None => boxes.insert(first, inner),
        }
    }
    boxes
}

/// Text without emphasis that fills one box.
fn plain(text: &str, bounds: PageBox) -> Text {
    Text {
        text: text.into(),
        spans: vec![Span { text: text.into(), ..Span::default() }],
        lines: vec![Line { text: text.into(), bounds }],
    }
}
