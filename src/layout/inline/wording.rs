//! Writing down what the lines of a paragraph say, for the structure tree.

use super::atom::{Atom, AtomKind, TextRole};
use super::{Composed, Line};
use crate::font::readable;
use crate::layout::context::Engine;
use crate::layout::links::link_target;
use crate::model::{
    AutoNumber, Control, Counter, FIXED_SPACE, Field, Hu, NO_BREAK_SPACE, Object, SOFT_HYPHEN,
    ScriptPosition, VerticalAlign, VerticalBase, Wrap,
};
use crate::page::{Emphasis, NoteKind, Rect, Token, Wording};

/// Writes the wording of consecutive lines of one paragraph.
pub struct Scribe<'p, 'a> {
    engine: &'p Engine<'a>,
    paragraph: &'p Composed<'a>,
    wording: Wording,
    /// The link that the last text lay in.
    link: Option<&'a Field>,
}

impl<'p, 'a> Scribe<'p, 'a> {
    /// Makes ready for the lines from `first` to `last`.
    pub fn new(
        engine: &'p Engine<'a>,
        paragraph: &'p Composed<'a>,
        first: &Line,
        last: &Line,
    ) -> Self {
        /// A Hangul syllable takes so many bytes.
        const USUAL_BYTES: usize = 3;
        let atoms = paragraph.end_of(last).saturating_sub(first.start.atom);
        let text = String::with_capacity(USUAL_BYTES * atoms);
        let wording = Wording { first_line: first.start.number, text, ..Wording::default() };
        Self { engine, paragraph, wording, link: None }
    }

    pub fn finish(self) -> Wording {
        self.wording
    }

    /// Adds the next line, which is drawn in `bounds`.
    pub fn line(&mut self, line: &Line, bounds: Rect, opens_column: bool) {
        let paragraph = self.paragraph;
        self.wording.tokens.push(Token::Line { bounds, opens_column });
        if let Some(head) = paragraph.visible_head().filter(|_| line.is_first()) {
            let start = self.wording.text.len();
            head.text.chars().for_each(|c| readable(c, &mut self.wording.text));
            self.wording.tokens.push(Token::Label { length: self.wording.text.len() - start });
        }
        self.floats(line.own(&paragraph.floats));
        let (mut at, end) = (line.start.atom, paragraph.end_of(line));
        for &(position, control) in line.own(&paragraph.controls) {
            self.text(&paragraph.atoms[at..position.max(at)]);
            at = at.max(position);
            at += self.control(control, &paragraph.atoms[at..end]);
        }
        self.text(&paragraph.atoms[at..end]);
    }

    fn floats(&mut self, floats: &[(usize, &Object)]) {
        let mut floats = floats.to_vec();
        // Forms have many boxes that are fixed to the page and share one anchor. These are read
        // from the top, in whatever order they were drawn.
        let is_fixed = |object: &Object| {
            object.placement.vertical_base != VerticalBase::Paragraph
                && object.placement.vertical_align == VerticalAlign::Top
        };
        let alike = |(a, first): &(usize, &Object), (b, second): &(usize, &Object)| {
            a == b
                && is_fixed(first)
                && is_fixed(second)
                && first.placement.vertical_base == second.placement.vertical_base
        };
        for run in floats.chunk_by_mut(alike) {
            run.sort_by_key(|(_, object)| (object.placement.offset.y, object.placement.offset.x));
        }
        // A float is read before its paragraph if it stands above the text. Once one follows the
        // text, so do all later ones.
        let mut leads = self.wording.tokens.len() <= 2 && self.wording.first_line == 0;
        for (at, object) in floats {
            let placement = &object.placement;
            leads &= match placement.vertical_base {
                VerticalBase::Paragraph => {
                    placement.wrap == Wrap::TopAndBottom && placement.offset.y <= Hu::ZERO
                }
                VerticalBase::Paper | VerticalBase::Body => at == 0 && is_fixed(object),
            };
            self.wording.tokens.push(Token::Float { object: object.id, leads });
        }
    }

    /// Adds a control that stands before `atoms`, and returns how many of them it took.
    fn control(&mut self, control: &Control, atoms: &[Atom]) -> usize {
        let start = self.wording.text.len();
        let (note, kind) = match control {
            Control::FieldStart(field) => {
                self.wording.tokens.push(Token::FieldStart(field.input_name().map(Box::from)));
                return 0;
            }
            Control::FieldEnd => {
                self.wording.tokens.push(Token::FieldEnd);
                return 0;
            }
            Control::Ruby(ruby) if !(ruby.base.is_empty() && ruby.annotation.is_empty()) => {
                let Some(atom) = atoms.first() else { return 0 };
                self.wording.text.push_str(&ruby.base);
                if !ruby.annotation.is_empty() {
                    self.wording.text.extend(["(", &ruby.annotation, ")"]);
                }
                self.end_text(start, atom);
                return 1;
            }
            Control::Footnote(note) => (Some(note.id), NoteKind::Footnote),
            Control::Endnote(note) => (Some(note.id), NoteKind::Endnote),
            Control::AutoNumber(AutoNumber {
                counter: Counter::Footnote | Counter::Endnote,
                ..
            }) => (None, NoteKind::Footnote),
            _ => return 0,
        };
        // All the characters of a number have the position of its control.
        let number = atoms.chunk_by(|a, b| a.pos == b.pos).next().unwrap_or_default();
        number.iter().for_each(|atom| self.atom(atom));
        let length = self.wording.text.len() - start;
        self.wording.tokens.push(match note {
            Some(note) => Token::NoteMark { length, note, kind },
            None => Token::NoteNumber { length },
        });
        number.len()
    }

    /// Adds characters and objects.
    fn text(&mut self, atoms: &[Atom]) {
        for atoms in atoms.chunk_by(|a, b| a.stretch == b.stretch) {
            let mut start = self.wording.text.len();
            for atom in atoms {
                match atom.kind {
                    AtomKind::Object(index) => {
                        self.end_text(start, atom);
                        start = self.wording.text.len();
                        let object = self.paragraph.objects[index as usize].1.source;
                        self.wording.tokens.push(Token::Object(object.id));
                    }
                    _ => self.atom(atom),
                }
            }
            self.end_text(start, &atoms[0]);
        }
    }

    /// Makes a token of the text from `start` on, which has the look of `atom`.
    fn end_text(&mut self, start: usize, atom: &Atom) {
        let (added, tokens) = (self.wording.text.len() - start, &mut self.wording.tokens);
        if added == 0 {
            return;
        }
        let stretch = &self.paragraph.stretches[atom.stretch as usize];
        if std::mem::replace(&mut self.link, stretch.link) != stretch.link {
            tokens.push(Token::Link(stretch.link.and_then(link_target)));
        }
        let shape = &self.engine.document.char_shapes[stretch.shape];
        let own = Emphasis {
            bold: shape.bold,
            italic: shape.italic,
            underline: shape.underline.is_some(),
            strikeout: shape.strikeout.is_some(),
            superscript: shape.position == ScriptPosition::Superscript
                || stretch.role == TextRole::NoteMark,
            subscript: shape.position == ScriptPosition::Subscript,
        };
        match tokens.last_mut() {
            Some(Token::Text { length, emphasis }) if *emphasis == own => *length += added,
            _ => tokens.push(Token::Text { length: added, emphasis: own }),
        }
    }

    #[inline]
    fn atom(&mut self, atom: &Atom) {
        let text = &mut self.wording.text;
        match atom.kind {
            AtomKind::Char(c @ ('!'..='~' | '가'..='힣'), _) => text.push(c),
            AtomKind::Space | AtomKind::Char(NO_BREAK_SPACE | FIXED_SPACE, _) => text.push(' '),
            AtomKind::Tab => text.push('\t'),
            AtomKind::LineBreak => text.push('\n'),
            AtomKind::Char(SOFT_HYPHEN, _) | AtomKind::Object(_) => {}
            AtomKind::Char(c, _) => readable(c, text),
            AtomKind::Compound(_, index) => {
                let own = &self.paragraph.compounds[index as usize].set.text;
                own.chars().for_each(|c| readable(c, text));
            }
        }
    }
}

impl Composed<'_> {
    /// The index of the atom after the last one of `line`.
    fn end_of(&self, line: &Line) -> usize {
        line.next.map_or(self.atoms.len(), |next| next.atom)
    }
}
