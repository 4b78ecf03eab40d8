//! Reading a paragraph, with the objects that stand in its lines.

use std::mem::take;

use rustc_hash::FxHashMap;

use super::build::{Builder, Piece};
use super::text::{Draft, LinePlace};
use super::{Block, BlockKind, Equation, Field, FieldKind, Heading, ListItem, Span, Text, TextBox};
use crate::page::{
    ElementId, Emphasis, HeadingRole, LinkTarget, NodeId, ParagraphKind, Role, Token, Wording,
    safe_url,
};

/// A paragraph that is being read.
///
/// It becomes one block, unless a table or a picture stands in its text. It then becomes the text
/// before that object, the object, and the text after it.
pub struct Paragraph<'b, 't, 'a> {
    builder: &'b mut Builder<'t, 'a>,
    blocks: &'b mut Vec<Block>,
    kind: ParagraphKind,
    label: Option<String>,
    draft: Draft,
    /// The objects in its lines that are not yet read.
    objects: FxHashMap<ElementId, NodeId>,
    /// The pictures that stood among the words of a line. They follow the sentence, not to cut it.
    postponed: Vec<Block>,
    /// How many columns and how many lines have been begun.
    columns: usize,
    lines: usize,
}

impl<'b, 't, 'a> Paragraph<'b, 't, 'a> {
    /// Adds the blocks of the paragraph `node` to `blocks`.
    pub fn read(
        builder: &'b mut Builder<'t, 'a>,
        node: NodeId,
        kind: ParagraphKind,
        blocks: &'b mut Vec<Block>,
    ) {
        let tree = builder.tree;
        let is_object = |child: &NodeId| {
            matches!(tree[*child].role, Role::Table(_) | Role::Figure(_) | Role::Formula(..))
        };
        let objects = tree[node].elements().filter(is_object).map(|child| (tree[child].id, child));
        let mut paragraph = Self {
            builder,
            blocks,
            kind,
            label: None,
            draft: Draft::default(),
            objects: objects.collect(),
            postponed: Vec::new(),
            columns: 0,
            lines: 0,
        };
        for piece in tree[node].leaves() {
            // What floats in a repeated table header is painted once on each page.
            if let Role::Paragraph(_, Some(wording)) = piece.role
                && wording.first_line >= paragraph.lines
            {
                paragraph.piece(piece, wording);
            }
        }
        paragraph.flush();
        for child in tree[node].elements() {
            if !is_object(&child) || paragraph.objects.contains_key(&tree[child].id) {
                paragraph.builder.add(child, paragraph.blocks);
            }
        }
        for index in paragraph.builder.open_fields.iter().flatten() {
            paragraph.builder.fields[*index].value.push('\n');
        }
    }

    fn piece(&mut self, piece: &Piece, wording: &Wording) {
        // Text that is parted by a page which was left out must not run together.
        if wording.first_line > self.lines {
            self.flush();
        }
        self.lines = wording.first_line;
        let (mut rest, mut link) = (wording.text.as_str(), None);
        let mut next = |length: usize| {
            let text;
            (text, rest) = rest.split_at(length);
            text
        };
        for line in wording.tokens.chunk_by(|_, token| !matches!(token, Token::Line { .. })) {
            let [Token::Line { bounds, opens_column }, tokens @ ..] = line else { continue };
            self.lines += 1;
            self.columns += usize::from(*opens_column);
            let place = LinePlace { bounds: piece.place(*bounds), column: self.columns };
            let texts: Vec<&str> = tokens.iter().map(|token| next(token.length())).collect();
            let shows = |(token, text): (&Token, &&str)| {
                matches!(token, Token::Text { .. }) && !text.trim().is_empty()
            };
            let has_words = tokens.iter().zip(&texts).any(shows);
            for (token, text) in tokens.iter().zip(texts) {
                match token {
                    Token::Label { .. } => self.label = Some(text.trim().to_owned()),
                    Token::NoteNumber { .. } if self.builder.note_label.is_none() => {
                        self.builder.note_label = Some(text.trim().to_owned());
                    }
                    Token::NoteNumber { .. } => self.push(span(text, Emphasis::default()), place),
                    Token::Text { emphasis, .. } => {
                        self.push(Span { link: link.clone(), ..span(text, *emphasis) }, place)
                    }
                    Token::Link(Some(LinkTarget::Url(url))) => link = safe_url(url),
                    Token::Link(_) => link = None,
                    Token::NoteMark { note, kind, .. } => {
                        let note = Some(self.builder.note_id(*note, *kind));
                        self.draft.push(Span { note, ..span(text, Emphasis::default()) }, place);
                    }
                    Token::Object(id) => self.object(*id, place, has_words),
                    Token::FieldStart(name) => self.open_field(name.as_deref(), place),
                    Token::FieldEnd => drop(self.builder.open_fields.pop()),
                    Token::Line { .. } | Token::Float { .. } => {}
                }
            }
        }
    }

    /// Adds text to the paragraph, and to the innermost field that it lies in.
    fn push(&mut self, span: Span, place: LinePlace) {
        if let Some(Some(index)) = self.builder.open_fields.last() {
            let field = &mut self.builder.fields[*index];
            field.value.push_str(&span.text);
            if field.boxes.last() != Some(&place.bounds) {
                field.boxes.push(place.bounds);
            }
        }
        self.draft.push(span, place);
    }

    fn open_field(&mut self, name: Option<&str>, place: LinePlace) {
        let Builder { fields, open_fields, .. } = self.builder;
        let Some(name) = name else {
            // The text of a link or a date still belongs to the field around it.
            return open_fields.push(open_fields.last().copied().flatten());
        };
        open_fields.push(Some(fields.len()));
        fields.push(Field {
            kind: FieldKind::ClickHere,
            name: (!name.is_empty()).then(|| name.into()),
            value: String::new(),
            checked: None,
            boxes: vec![place.bounds],
        });
    }

    /// Reads an object on a line, which `has_words` beside it or not.
    fn object(&mut self, id: ElementId, place: LinePlace, has_words: bool) {
        let Some(node) = self.objects.remove(&id) else { return };
        let mut found = Vec::new();
        self.builder.add(node, &mut found);
        for block in found {
            if let Some(spans) = as_words(&block, has_words) {
                spans.into_iter().for_each(|span| self.push(span, place));
            } else if has_words && matches!(block.kind, BlockKind::Picture(_)) {
                let list =
                    if self.draft.is_blank() { &mut *self.blocks } else { &mut self.postponed };
                list.push(block);
                self.draft.part_words(place);
            } else {
                if !self.draft.is_blank() {
                    self.flush();
                }
                self.blocks.push(block);
            }
        }
    }

    /// Makes a block of the text so far. Any later text is an ordinary paragraph.
    fn flush(&mut self) {
        let (mut draft, mut label) = (take(&mut self.draft), self.label.take());
        let kind = std::mem::replace(&mut self.kind, ParagraphKind::Plain);
        if let ParagraphKind::Heading(heading) = kind
            && heading.typed_label > 0
            && label.is_none()
        {
            label = Some(draft.take_label(heading.typed_label.into()));
        }
        let (content, boxes) = draft.finish();
        let label = label.filter(|label| !label.is_empty());
        let kind = match kind {
            _ if content.text.is_empty() => None,
            ParagraphKind::Heading(HeadingRole { level, inferred, follows_number, .. }) => {
                let level = level.saturating_add(1);
                Some(BlockKind::Heading(Heading {
                    level,
                    label,
                    inferred,
                    content,
                    follows_number,
                }))
            }
            ParagraphKind::ListItem { level, numbered } => {
                let level = level.saturating_add(1);
                Some(BlockKind::ListItem(ListItem { level, label, numbered, content }))
            }
            ParagraphKind::Plain => Some(match &content.spans[..] {
                [Span { script: Some(script), text, .. }] => {
                    BlockKind::Equation(Equation { script: script.clone(), latex: text.clone() })
                }
                _ => BlockKind::Paragraph(content),
            }),
        };
        self.blocks.extend(kind.map(|kind| Block::new(kind, boxes)));
        self.blocks.append(&mut self.postponed);
    }
}

/// The words that an object adds to the sentence which it stands in, if it is such an object: an
/// equation, a form control, or a box around one line among other words, as exam papers have.
fn as_words(block: &Block, has_words: bool) -> Option<Vec<Span>> {
    match &block.kind {
        _ if !block.caption.is_empty() => None,
        BlockKind::Equation(Equation { script, latex }) => Some(vec![Span {
            text: latex.clone(),
            script: Some(script.clone()),
            ..Span::default()
        }]),
        BlockKind::Paragraph(Text { spans, lines, .. }) if lines.len() == 1 => Some(spans.clone()),
        BlockKind::TextBox(TextBox { blocks }) if has_words => {
            let [only] = &blocks[..] else { return None };
            // The box begins a word, whose ending may follow the box.
            Some(
                [span(" ", Emphasis::default())].into_iter().chain(as_words(only, true)?).collect(),
            )
        }
        _ => None,
    }
}

fn span(text: &str, emphasis: Emphasis) -> Span {
    let Emphasis { bold, italic, underline, strikeout, superscript, subscript } = emphasis;
    let text = text.to_owned();
    Span { text, bold, italic, underline, strikeout, superscript, subscript, ..Span::default() }
}
