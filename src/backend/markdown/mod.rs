//! Markdown: CommonMark with GitHub's tables, footnotes and `$…$` for equations.
//!
//! This file writes blocks, [`table`] tables, and [`inline`] the text within them.

mod escape;
mod inline;
mod table;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use self::inline::Syntax;
use crate::page::blocks::{Block, BlockKind, Heading, ListItem, Note, Picture, Structure};

/// Markdown has no deeper heading.
const DEEPEST_HEADING: u8 = 6;

/// How to write Markdown.
#[derive(Debug, Default, Clone)]
pub struct MarkdownOptions {
    page_markers: bool,
    picture_folder: Option<String>,
}

impl MarkdownOptions {
    /// No page markers, and of a picture only its description and its caption.
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes a comment such as `<!-- page 2 -->` before the first block that begins on a page.
    #[must_use]
    pub fn page_markers(self, page_markers: bool) -> Self {
        Self { page_markers, ..self }
    }

    /// Links each picture as a file in `folder`, a path from the Markdown file with `/` between
    /// its parts. The caller writes [`Pages::picture_files`](crate::Pages::picture_files) there.
    #[must_use]
    pub fn picture_folder(self, folder: impl Into<String>) -> Self {
        Self { picture_folder: Some(folder.into()), ..self }
    }
}

/// Writes the body and then the notes. Headers, footers and page numbers are left out.
pub fn write(structure: &Structure, options: &MarkdownOptions) -> String {
    let mut writer = Writer { options, text: String::new(), page: Some(0), lists: Vec::new() };
    writer.blocks(&structure.blocks);
    let mut is_marked = vec![false; structure.notes.len()];
    let texts = structure.all_blocks().into_iter().filter_map(Block::text);
    for id in texts.flat_map(|text| &text.spans).filter_map(|span| span.note) {
        is_marked[id - 1] = true;
    }
    for (note, is_marked) in structure.notes.iter().zip(is_marked) {
        writer.note(note, is_marked);
    }
    if !writer.text.is_empty() {
        writer.text.push('\n');
    }
    writer.text
}

struct Writer<'o> {
    options: &'o MarkdownOptions,
    /// It never ends with a line feed.
    text: String,
    /// The last page that has its marker. There are no markers in cells and notes.
    page: Option<usize>,
    /// The lists that are open, outermost first.
    lists: Vec<List>,
}

struct List {
    level: u8,
    /// The column at which the text of its last item begins.
    indent: usize,
    /// The number of its last item, if Markdown numbers it.
    number: Option<u32>,
}

impl Writer<'_> {
    /// The Markdown of the blocks of a cell or a note.
    fn nested(&self, blocks: &[Block]) -> String {
        let mut inner =
            Writer { options: self.options, text: String::new(), page: None, lists: Vec::new() };
        inner.blocks(blocks);
        inner.text
    }

    /// Adds a block after a blank line.
    fn put(&mut self, block: &str) {
        if !block.is_empty() {
            self.text.push_str(if self.text.is_empty() { "" } else { "\n\n" });
            self.text.push_str(block);
            self.lists.clear();
        }
    }

    fn blocks(&mut self, blocks: &[Block]) {
        blocks.iter().for_each(|block| self.block(block));
    }

    fn block(&mut self, block: &Block) {
        if let Some(marker) = block.boxes.first().and_then(|first| self.marker(first.page)) {
            self.put(&marker);
        }
        let caption_leads = caption_leads(block);
        if caption_leads {
            self.blocks(&block.caption);
        }
        match &block.kind {
            BlockKind::Heading(heading) => self.heading(heading),
            BlockKind::Paragraph(text) => self.put(&inline::write(None, text, Syntax::Paragraph)),
            BlockKind::ListItem(item) => self.list_item(item),
            BlockKind::Table(table) => self.table(table),
            BlockKind::Picture(picture) => {
                self.put(&self.picture(picture, Syntax::Paragraph));
                self.blocks(&picture.blocks);
            }
            BlockKind::Chart(chart) => self.chart(chart),
            BlockKind::Equation(equation) => self.put(&format!("$${}$$", equation.latex)),
            BlockKind::TextBox(text_box) => self.blocks(&text_box.blocks),
        }
        if !caption_leads {
            self.blocks(&block.caption);
        }
    }

    /// The marker of `page`, if it is wanted and not yet written.
    fn marker(&mut self, page: usize) -> Option<String> {
        let last = self.page.as_mut().filter(|last| self.options.page_markers && page > **last)?;
        *last = page;
        Some(format!("<!-- page {page} -->"))
    }

    fn heading(&mut self, heading: &Heading) {
        let hashes = "#".repeat(heading.level.min(DEEPEST_HEADING).into());
        let words = inline::write(heading.label.as_deref(), &heading.content, Syntax::Heading);
        self.put(&format!("{hashes} {words}"));
    }

    /// Markdown numbers an item itself where that gives the document's number. Any other number
    /// is the first word of an item with a bullet.
    fn list_item(&mut self, item: &ListItem) {
        let is_in_list = !self.lists.is_empty();
        self.lists.retain(|list| list.level <= item.level);
        let sibling = self.lists.pop_if(|list| list.level == item.level);
        let label = item.label.as_deref().filter(|_| item.numbered);
        let number = label.and_then(decimal).filter(|number| match sibling {
            Some(List { number: Some(last), .. }) => *number == last + 1,
            _ => true,
        });
        let (sign, label) = match (number, label) {
            (Some(_), Some(label)) => (label, None),
            _ => ("-", label),
        };
        let outer = self.lists.last().map_or(0, |list| list.indent);
        // A list cannot begin with a number above 1 straight after a line of text.
        let follows = is_in_list
            && (number.is_none_or(|own| own == 1)
                || sibling.is_some_and(|own| own.number.is_some()));
        if !self.text.is_empty() {
            self.text.push_str(if follows { "\n" } else { "\n\n" });
        }
        let words = inline::write(label, &item.content, Syntax::Line);
        self.text.push_str(&format!("{:outer$}{sign} {words}", ""));
        self.lists.push(List { level: item.level, indent: outer + sign.len() + 1, number });
    }

    /// A link to the picture's file if those are asked for, and else its description or a
    /// comment that marks its place.
    fn picture(&self, picture: &Picture, syntax: Syntax) -> String {
        const IN_PATHS: &AsciiSet = &CONTROLS
            .add(b' ')
            .add(b'"')
            .add(b'#')
            .add(b'$')
            .add(b'%')
            .add(b'&')
            .add(b'(')
            .add(b')')
            .add(b':')
            .add(b'<')
            .add(b'>')
            .add(b'?')
            .add(b'\\')
            .add(b'`')
            .add(b'|');
        let words = picture.description.iter().flat_map(|text| text.split_whitespace());
        let description = Vec::from_iter(words).join(" ");
        let Some(folder) = &self.options.picture_folder else {
            let text = inline::plain(&description, syntax);
            return if text.is_empty() { "<!-- picture -->".into() } else { text };
        };
        let folder = utf8_percent_encode(folder.trim_end_matches('/'), IN_PATHS).to_string();
        let path = format!("{folder}{}{}", if folder.is_empty() { "" } else { "/" }, picture.file);
        match syntax {
            Syntax::Html => format!("<img src=\"{path}\" alt=\"{}\">", escape::html(&description)),
            _ => format!("![{}]({path})", escape::in_brackets(&description)),
        }
    }

    /// Parsers drop a footnote that nothing refers to, so one whose mark is on a page that was
    /// left out is ordinary text.
    fn note(&mut self, note: &Note, is_marked: bool) {
        if is_marked {
            let text = self.nested(&note.blocks);
            let indented =
                |line: &str| if line.is_empty() { String::new() } else { format!("    {line}") };
            let text = Vec::from_iter(text.lines().map(indented)).join("\n");
            self.put(format!("[^{}]: {}", note.id, text.trim_start()).trim_end());
        } else {
            self.put(&inline::plain(note.label.as_deref().unwrap_or_default(), Syntax::Paragraph));
            self.blocks(&note.blocks);
        }
    }
}

/// Whether a block's caption begins above the block.
fn caption_leads(block: &Block) -> bool {
    let caption = block.caption.first().and_then(|own| own.boxes.first());
    let both = caption.zip(block.boxes.first());
    both.is_some_and(|(caption, own)| (caption.page, caption.y) < (own.page, own.y))
}

/// The number of a label that Markdown could have written, such as `12.` or `3)`.
fn decimal(label: &str) -> Option<u32> {
    const MOST_DIGITS: usize = 9;
    let digits = label.strip_suffix(['.', ')']).filter(|digits| digits.len() <= MOST_DIGITS)?;
    digits.parse().ok().filter(|number: &u32| number.to_string() == digits)
}
