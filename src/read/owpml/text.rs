//! Paragraphs and the lists that hold them.

use super::{Reader, branch};
use crate::model::*;
use crate::parse::xml::{Item, Node};
use crate::read::paragraph::{CONTROL_UNITS, ParagraphBuilder};
use crate::read::tracked::{LongDeletion, LooseEnds};
use crate::read::{codes, values};

/// A paragraph being read.
struct Draft<'a> {
    builder: ParagraphBuilder<'a>,
    marks: Vec<Mark>,
    /// The marks that have begun: a highlight, and a deletion.
    open: [Option<(TextPos, MarkKind)>; 2],
    /// A tracked deletion covers the end of the paragraph.
    mark_is_deleted: bool,
    /// Where a deletion ends that did not begin in this paragraph.
    earlier_deletion_ends: Option<TextPos>,
}

const HIGHLIGHT: usize = 0;
const DELETION: usize = 1;

impl Draft<'_> {
    /// Ends the mark in `slot`, and begins `next` there.
    fn mark(&mut self, slot: usize, next: Option<MarkKind>) {
        let here = self.builder.position();
        let ended = std::mem::replace(&mut self.open[slot], next.map(|kind| (here, kind)));
        let ended = ended.filter(|(start, _)| *start < here);
        self.marks.extend(ended.map(|(start, kind)| Mark { range: start..here, kind }));
    }
}

impl Reader<'_> {
    /// The paragraphs in the `subList` of `owner`. Some programs put them in the owner itself.
    pub(super) fn list(&self, owner: Node) -> TextList {
        let list = owner.child("subList").present().unwrap_or(owner);
        let read = || {
            // Most lists are cells with one paragraph.
            let (mut paragraphs, mut deletion) = (Vec::with_capacity(1), LongDeletion::default());
            for node in list.all("p").take_while(|_| self.cx.goes_on()) {
                let (paragraph, loose_ends) = self.paragraph(node);
                paragraphs.push(paragraph);
                deletion.follow(&mut paragraphs, loose_ends);
            }
            paragraphs
        };
        TextList {
            paragraphs: self.cx.nested(read),
            direction: list.pick("textDirection", &codes::TEXT_DIRECTION),
            wrap: list.pick("lineWrap", &codes::LINE_WRAP),
            align: list.pick("vertAlign", &codes::VERTICAL_ALIGN),
        }
    }

    /// A `p` element, or a paragraph around an object that stands in the place of one.
    pub(super) fn paragraph(&self, node: Node) -> (Paragraph, LooseEnds) {
        let builder = ParagraphBuilder::new(self.cx);
        let mut draft = Draft {
            builder,
            marks: Vec::new(),
            open: [None; 2],
            mark_is_deleted: false,
            earlier_deletion_ends: None,
        };
        if node.name() == "p" {
            node.children().for_each(|child| self.inline(child, &mut draft));
        } else {
            self.inline(node, &mut draft);
        }
        let loose_ends = LooseEnds {
            end: draft.earlier_deletion_ends,
            stays_open: draft.open[DELETION].is_some(),
        };
        draft.mark(HIGHLIGHT, None);
        draft.mark(DELETION, None);
        if draft.mark_is_deleted {
            let end = draft.builder.position();
            let range = end..TextPos(end.0.saturating_add(1));
            draft.marks.push(Mark { range, kind: MarkKind::Deleted });
        }
        let paragraph = Paragraph {
            instance: super::instance(node),
            shape: self.para_shapes.get(node, "paraPrIDRef"),
            style: self.styles.get(node, "styleIDRef"),
            break_before: values::break_before(node.flag("pageBreak"), node.flag("columnBreak")),
            marks: draft.marks,
            lines: node.child("linesegarray").all("lineseg").map(stored_line).collect(),
            ..draft.builder.finish()
        };
        (paragraph, loose_ends)
    }

    /// Adds an element of a paragraph. Writers differ in what they wrap in `t` and `ctrl`,
    /// so every element is understood anywhere.
    fn inline(&self, node: Node, draft: &mut Draft) {
        let builder = &mut draft.builder;
        match node.name() {
            _ if !self.cx.goes_on() => {}
            "run" => {
                builder.shape = self.char_shapes.get(node, "charPrIDRef");
                node.children().for_each(|child| self.inline(child, draft));
            }
            "t" => self.text(node, draft),
            "ctrl" => node.children().for_each(|child| self.inline(child, draft)),
            "switch" => match self.chart_with_fallback(node) {
                Some(chart) => builder.object(chart),
                None => branch(node).0.children().for_each(|child| self.inline(child, draft)),
            },
            "tab" => builder.push(Content::Tab, CONTROL_UNITS),
            "lineBreak" => builder.push(Content::LineBreak, 1),
            "hypen" | "hyphen" => builder.char(SOFT_HYPHEN),
            "nbSpace" => builder.char(NO_BREAK_SPACE),
            "fwSpace" => builder.char(FIXED_SPACE),
            "markpenBegin" => draft.mark(HIGHLIGHT, node.paint("color").map(MarkKind::Highlight)),
            "markpenEnd" => draft.mark(HIGHLIGHT, None),
            "deleteBegin" => draft.mark(DELETION, Some(MarkKind::Deleted)),
            "deleteEnd" => {
                if draft.open[DELETION].is_none() {
                    draft.earlier_deletion_ends.get_or_insert(draft.builder.position());
                }
                draft.mark(DELETION, None);
                draft.mark_is_deleted |= node.flag("paraend");
            }
            "fieldBegin" => builder.start_field(super::control::field(node)),
            "fieldEnd" => builder.end_field(),
            "secPr" | "titleMark" | "indexmark" | "hiddenComment" => builder.skip(CONTROL_UNITS),
            "linesegarray" => {}
            _ => match self.control(node) {
                Some(control) => builder.control(control),
                None => self.object(node).into_iter().for_each(|object| builder.object(object)),
            },
        }
    }

    fn text(&self, node: Node, draft: &mut Draft) {
        let mixed = node.children().next().is_some();
        for item in node.items() {
            match item {
                Item::Element(child) => self.inline(child, draft),
                Item::Text(text) if text.contains(['\n', '\r']) => {
                    draft.builder.text(unindented(&values::unix_lines(&text), mixed));
                }
                Item::Text(text) => draft.builder.text(&text),
            }
        }
    }
}

/// The text of an element that holds nothing else.
pub(super) fn content(node: Node) -> String {
    unindented(&values::unix_lines(&node.text()), false).to_owned()
}

/// `text` without the line ends and indents that a pretty-printer put around it.
///
/// Printers leave alone an element that holds only text, or else indent that text on a
/// line of its own. In `mixed` content they may break before or after any element.
fn unindented(text: &str, mixed: bool) -> &str {
    let blank = |c| c == ' ' || c == '\t';
    let head = text.strip_prefix('\n');
    let tail = head.unwrap_or(text).trim_end_matches(blank).strip_suffix('\n');
    match (head, tail) {
        (Some(rest), _) if rest.trim_ascii().is_empty() && (mixed || !rest.is_empty()) => "",
        (Some(_), Some(inner)) => inner.trim_start_matches(blank),
        (Some(rest), None) if mixed => rest.trim_start_matches(blank),
        (None, Some(inner)) if mixed => inner,
        _ => text,
    }
}

fn stored_line(node: Node) -> StoredLine {
    let names = [
        "textpos",
        "vertpos",
        "vertsize",
        "textheight",
        "baseline",
        "spacing",
        "horzpos",
        "horzsize",
        "flags",
    ];
    values::stored_line(names.map(|name| node.i32(name)))
}
