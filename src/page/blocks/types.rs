//! The public types of the structure. `docs/structure.schema.json` describes their JSON form.

use serde::{Serialize, Serializer};

use crate::page::{ElementId, Rect};

/// All the content of some pages.
#[derive(Debug, Default, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Structure {
    /// The body in reading order. A floating object stands next to the paragraph that anchors it.
    pub blocks: Vec<Block>,
    /// The footnotes and endnotes, which [`Span::note`] refers to.
    pub notes: Vec<Note>,
    /// The fields that are there to be filled in, and the form controls. Their values are in the
    /// text of the blocks too.
    pub fields: Vec<Field>,
    /// The lines of headers, footers, page numbers, master pages and repeated table headers.
    pub furniture: Vec<Line>,
}

/// An upright rectangle on a page, in points from the page's top left corner.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PageBox {
    /// The [`number`](crate::Page::number) of the page.
    pub page: usize,
    /// The left edge.
    #[serde(serialize_with = "hundredths")]
    pub x: f64,
    /// The top edge.
    #[serde(serialize_with = "hundredths")]
    pub y: f64,
    /// The width.
    #[serde(serialize_with = "hundredths")]
    pub width: f64,
    /// The height.
    #[serde(serialize_with = "hundredths")]
    pub height: f64,
}

/// A paragraph, a table or another unit of content. It is one block however many pages it spans.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Block {
    /// What it is and holds.
    #[serde(flatten)]
    pub kind: BlockKind,
    /// The paragraphs of an object's caption.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub caption: Vec<Block>,
    /// One box for each page or column that it lies in, without its caption.
    pub boxes: Vec<PageBox>,
}

/// The kinds of [`Block`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BlockKind {
    /// The title of the document or of a part of it.
    Heading(Heading),
    /// An ordinary paragraph.
    Paragraph(Text),
    /// A paragraph with an automatic number or bullet.
    ListItem(ListItem),
    /// A table.
    Table(Table),
    /// A picture, a drawing or an embedded object.
    Picture(Picture),
    /// A chart.
    Chart(Chart),
    /// An equation that is not part of a sentence.
    Equation(Equation),
    /// A shape with text, or a table that only frames its text.
    TextBox(TextBox),
}

/// The title of the document or of a part of it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Heading {
    /// Its depth, counted from 1.
    pub level: u8,
    /// Its number, such as `제1장` or `가.`, which is not part of its text.
    pub label: Option<String>,
    /// The document does not call it a heading: it was told by its number and its look.
    pub inferred: bool,
    /// Its words.
    #[serde(flatten)]
    pub content: Text,
    /// The paragraph before it is its label, and has yet to be joined to it.
    #[serde(skip)]
    pub(super) follows_number: bool,
}

/// A paragraph with an automatic number or bullet.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ListItem {
    /// Its depth, counted from 1.
    pub level: u8,
    /// Its number or bullet, unless that is a picture or is on a page that was left out.
    pub label: Option<String>,
    /// It has a number, not a bullet.
    pub numbered: bool,
    /// Its words.
    #[serde(flatten)]
    pub content: Text,
}

/// The words of a paragraph.
#[derive(Debug, Default, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Text {
    /// The characters in logical order. It has a line feed only where the author typed a break.
    pub text: String,
    /// The text, divided where its emphasis or its meaning changes.
    pub spans: Vec<Span>,
    /// The text, divided where its lines end on the page.
    pub lines: Vec<Line>,
}

/// A stretch of text that is alike throughout.
#[derive(Debug, Default, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Span {
    /// The characters. For an equation they are its LaTeX, and for a note its mark.
    pub text: String,
    /// It is bold.
    #[serde(skip_serializing_if = "is_false")]
    pub bold: bool,
    /// It is italic.
    #[serde(skip_serializing_if = "is_false")]
    pub italic: bool,
    /// It is underlined.
    #[serde(skip_serializing_if = "is_false")]
    pub underline: bool,
    /// It is struck out.
    #[serde(skip_serializing_if = "is_false")]
    pub strikeout: bool,
    /// It is raised.
    #[serde(skip_serializing_if = "is_false")]
    pub superscript: bool,
    /// It is lowered.
    #[serde(skip_serializing_if = "is_false")]
    pub subscript: bool,
    /// The http, https, mailto or ftp address that it leads to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
    /// It is the mark of the note with this [`id`](Note::id).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<usize>,
    /// It is an equation with this script, in Hancom's language.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub script: Option<String>,
}

/// The text that one line of a page shows.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// The characters. In a paragraph, they include the space at which the line ends.
    pub text: String,
    /// Where the line lies.
    #[serde(flatten)]
    pub bounds: PageBox,
}

/// A table.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Table {
    /// How many rows it has.
    pub rows: usize,
    /// How many columns it has.
    pub columns: usize,
    /// How many of its first rows the author marked as headers.
    pub header_rows: usize,
    /// Its cells, by row and then by column.
    pub cells: Vec<Cell>,
}

/// A cell of a [`Table`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Cell {
    /// Its first row, counted from 0.
    pub row: usize,
    /// Its first column, counted from 0.
    pub column: usize,
    /// How many rows it covers.
    pub row_span: usize,
    /// How many columns it covers.
    pub column_span: usize,
    /// The author marked it as a header.
    pub header: bool,
    /// Its content.
    pub blocks: Vec<Block>,
    /// One box for each page or column that it lies in.
    pub boxes: Vec<PageBox>,
}

/// A picture, a drawing or an embedded object.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Picture {
    /// The author's description, for readers who cannot see it.
    pub description: Option<String>,
    /// The name of its file among [`Pages::picture_files`](crate::Pages::picture_files).
    pub file: String,
    /// The text of the shapes that are grouped with it.
    pub blocks: Vec<Block>,
    #[serde(skip)]
    pub(crate) element: ElementId,
}

/// A chart.
#[derive(Debug, Default, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Chart {
    /// The title that it shows.
    pub title: Option<String>,
    /// The author's description, for readers who cannot see it.
    pub description: Option<String>,
    /// Its data.
    pub series: Vec<Series>,
}

/// One series of a [`Chart`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Series {
    /// Its name.
    pub name: String,
    /// The category of each value, or in a scatter plot its x value.
    pub categories: Vec<String>,
    /// Its values; a blank is `None`.
    pub values: Vec<Option<f64>>,
}

/// An equation that is not part of a sentence.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Equation {
    /// Its source, in Hancom's language.
    pub script: String,
    /// The same in LaTeX, without `$` around it.
    pub latex: String,
}

/// A shape with text, or a table that only frames its text.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TextBox {
    /// Its content.
    pub blocks: Vec<Block>,
}

/// A footnote or an endnote.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// Its position in [`Structure::notes`], counted from 1.
    pub id: usize,
    /// Where it is printed.
    pub kind: NoteKind,
    /// The number that it is printed with, such as `1)`.
    pub label: Option<String>,
    /// Its content.
    pub blocks: Vec<Block>,
}

/// Where a [`Note`] is printed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NoteKind {
    /// At the foot of the page.
    Footnote,
    /// After the section or the document.
    Endnote,
}

/// A field that is there to be filled in (누름틀), or a form control.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Field {
    /// What it is.
    pub kind: FieldKind,
    /// The name that the author gave a click-here field.
    pub name: Option<String>,
    /// What was entered or chosen, or the caption of a button or a box.
    pub value: String,
    /// Whether a check box or a radio button is on.
    pub checked: Option<bool>,
    /// The box of a control, or of each line that a click-here field lies in.
    pub boxes: Vec<PageBox>,
}

/// The kinds of [`Field`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FieldKind {
    /// A place in the text to type in.
    ClickHere,
    /// A push button.
    Button,
    /// A check box.
    CheckBox,
    /// A radio button.
    RadioButton,
    /// A combo box or a list box.
    Choice,
    /// A box to type in.
    Edit,
}

/// A line of a document's outline.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OutlineEntry {
    /// The heading's depth, counted from 1.
    pub level: u8,
    /// Its label and its text, on one line.
    pub title: String,
    /// Where it begins.
    #[serde(flatten)]
    pub bounds: PageBox,
}

impl Structure {
    /// Every block at any depth, each before those within it: the body's and then the notes'.
    pub fn all_blocks(&self) -> Vec<&Block> {
        fn add<'a>(block: &'a Block, all: &mut Vec<&'a Block>) {
            all.push(block);
            block.caption.iter().chain(block.inner()).for_each(|inner| add(inner, all));
        }
        let mut all = Vec::new();
        let in_notes = self.notes.iter().flat_map(|note| &note.blocks);
        self.blocks.iter().chain(in_notes).for_each(|block| add(block, &mut all));
        all
    }

    /// The headings in order.
    pub fn outline(&self) -> Vec<OutlineEntry> {
        let entry = |block: &Block| {
            let BlockKind::Heading(Heading { level, label, content, .. }) = &block.kind else {
                return None;
            };
            let words = label.iter().chain([&content.text]).flat_map(|own| own.split_whitespace());
            let title = Vec::from_iter(words).join(" ");
            Some(OutlineEntry { level: *level, title, bounds: *block.boxes.first()? })
        };
        self.all_blocks().into_iter().filter_map(entry).collect()
    }
}

impl Block {
    pub(super) fn new(kind: BlockKind, boxes: Vec<PageBox>) -> Self {
        Self { kind, caption: Vec::new(), boxes }
    }

    /// The blocks directly within it, without its caption.
    pub(crate) fn inner(&self) -> impl Iterator<Item = &Block> {
        let (cells, blocks): (&[Cell], &[Block]) = match &self.kind {
            BlockKind::Table(table) => (&table.cells, &[]),
            BlockKind::Picture(Picture { blocks, .. }) | BlockKind::TextBox(TextBox { blocks }) => {
                (&[], blocks)
            }
            _ => (&[], &[]),
        };
        cells.iter().flat_map(|cell| &cell.blocks).chain(blocks)
    }

    /// The words of a heading, a paragraph or a list item.
    pub fn text(&self) -> Option<&Text> {
        match &self.kind {
            BlockKind::Heading(Heading { content, .. })
            | BlockKind::ListItem(ListItem { content, .. })
            | BlockKind::Paragraph(content) => Some(content),
            _ => None,
        }
    }
}

impl PageBox {
    pub(super) fn new(page: usize, rect: Rect) -> Self {
        Self { page, x: rect.x0, y: rect.y0, width: rect.width(), height: rect.height() }
    }

    /// The box around this one and `other`, which is on the same page.
    pub(super) fn union(self, other: Self) -> Self {
        let rect = |own: Self| Rect::from_origin_size((own.x, own.y), (own.width, own.height));
        Self::new(self.page, rect(self).union(rect(other)))
    }
}

/// Writes a length to the hundredth of a point that documents are measured in.
pub fn hundredths<S: Serializer>(length: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_f64((length * 100.0).round() / 100.0)
}

fn is_false(flag: &bool) -> bool {
    !flag
}
