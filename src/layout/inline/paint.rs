//! Drawing a line.

use super::Composed;
use super::align::{Slot, align};
use super::atom::{Atom, AtomKind, Stretch, TextRole};
use super::line::{Line, ascent};
use super::style::style;
use crate::layout::context::Context;
use crate::layout::geometry::{Span, point};
use crate::layout::paint::rule;
use crate::model::{self, *};
use crate::page::{self, Frame, Group, Item, Link, LinkTarget, Point, Role, Tag, TextStyle};
use crate::warning::{Warning, WarningKind};

/// The width of underlines, strike-outs and leaders.
const RULE_WIDTH: Hu = Hu(36);

/// Draws a line, with the top of the line at the column's left edge as the origin.
pub fn paint_line<'a>(ctx: &Context<'a>, paragraph: &Composed<'a>, line: &Line) -> Group {
    let mut painter = Painter { ctx, paragraph, line, frame: Frame::new() };
    let mut extent: Option<Span> = None;
    for (index, piece) in line.pieces.iter().enumerate() {
        let aligned = align(ctx, paragraph, line, piece);
        if index == 0 && line.is_first() && paragraph.head.is_some() {
            painter.head(aligned.head);
            extent = Some(Span { left: aligned.head, right: aligned.head });
        }
        let mut slots = aligned.slots.as_slice();
        let atoms = &paragraph.atoms[piece.atoms.start..][..slots.len()];
        for atoms in atoms.chunk_by(|a, b| a.stretch == b.stretch) {
            let own;
            (own, slots) = slots.split_at(atoms.len());
            let span = painter.stretch(&paragraph.stretches[atoms[0].stretch as usize], atoms, own);
            extent = Some(Span { left: extent.map_or(span.left, |e| e.left), ..span });
        }
    }
    let bounds = extent.unwrap_or_default().between(Hu::ZERO, line.height);
    Group::new(painter.frame).tagged(Tag::Line(bounds.rect()))
}

struct Painter<'p, 'a> {
    ctx: &'p Context<'a>,
    paragraph: &'p Composed<'a>,
    line: &'p Line,
    frame: Frame,
}

impl Painter<'_, '_> {
    fn head(&mut self, left: Hu) {
        let Some(head) = &self.paragraph.head else { return };
        let mut x = left + head.offset;
        let slot = |atom: &Atom| {
            let left = x;
            x += atom.advance;
            Slot { span: Span { left, right: x }, leader: None }
        };
        let slots: Vec<Slot> = head.atoms.iter().map(slot).collect();
        let outer = std::mem::take(&mut self.frame);
        self.stretch(&head.stretch, &head.atoms, &slots);
        let label = std::mem::replace(&mut self.frame, outer);
        let id = page::ElementId::of(&self.paragraph.source.end);
        self.frame.push(Group::new(label).tagged(Tag::Element(id, Role::Label)));
    }

    /// Draws atoms of one stretch, and returns the span that they cover.
    fn stretch(&mut self, stretch: &Stretch, atoms: &[Atom], slots: &[Slot]) -> Span {
        let shape = &self.ctx.document.char_shapes[stretch.shape];
        let span = Span { left: slots[0].span.left, right: slots[slots.len() - 1].span.right };
        if stretch.role == TextRole::Prompt {
            return span;
        }
        let top = self.top_of(shape.size, ascent(shape.size));
        let baseline = top + ascent(shape.size);
        let bounds = span.between(top, top + shape.size);
        for color in
            [shape.shade.filter(|&c| c != Color::WHITE), stretch.highlight].into_iter().flatten()
        {
            self.frame.push(page::Shape::filled(bounds.rect(), color));
        }
        for (atom, slot) in atoms.iter().zip(slots) {
            self.atom(stretch, shape, atom, slot, baseline);
        }
        let lines = [
            (shape.underline, bounds.bottom + RULE_WIDTH),
            (shape.overline, bounds.top),
            (shape.strikeout, top + shape.size / 2),
        ];
        for (line, y) in lines {
            if let Some(TextLine { kind, color }) = line {
                self.rule(span, y, kind, color);
            }
        }
        if let Some(target) = stretch.link.and_then(link_target) {
            self.frame.push(Link { rect: bounds.rect(), target });
        }
        span
    }

    fn atom(
        &mut self,
        stretch: &Stretch,
        shape: &CharShape,
        atom: &Atom,
        slot: &Slot,
        baseline: Hu,
    ) {
        let (c, script) = match atom.kind {
            AtomKind::LineBreak | AtomKind::Char(SOFT_HYPHEN, _) => return,
            AtomKind::Object(index) => {
                let object = &self.paragraph.objects[index as usize].1;
                let at =
                    Xy::new(slot.span.left, self.top_of(object.size.height, object.baseline()));
                return self.frame.place(point(at), object.paint(self.ctx));
            }
            AtomKind::Tab(_) => {
                if let Some(kind) = slot.leader {
                    self.rule(slot.span, baseline - shape.size.percent(35), kind, shape.color);
                }
                (' ', Script::Latin)
            }
            AtomKind::Space | AtomKind::Char(NO_BREAK_SPACE | FIXED_SPACE, _) => {
                (' ', Script::Latin)
            }
            AtomKind::Char(c, script) => (c, script),
        };
        let style = style(self.ctx, stretch, script);
        let glyph = self.ctx.fonts.glyph(style.font, c);
        if glyph.id == 0 {
            let message = format!("no font has the character U+{:04X}", u32::from(c));
            self.frame.push(Warning::new(WarningKind::MissingGlyph, message));
        }
        let origin = Point::new(slot.span.left.pt(), baseline.pt() + f64::from(style.drop) / 100.0);
        let plain = TextStyle::new(f64::from(style.size) / 100.0, shape.color);
        let text_style = TextStyle { scale_x: style.ratio, ..plain };
        // A space that opens a line or follows an object separates no words.
        if c != ' '
            || matches!(
                self.frame.items.last(),
                Some(Item::Text(_) | Item::Shape(_) | Item::Link(_))
            )
        {
            self.frame.push_glyph(
                self.ctx.fonts,
                glyph,
                c.encode_utf8(&mut [0; 4]),
                origin,
                text_style,
            );
        }
    }

    fn rule(&mut self, span: Span, y: Hu, kind: LineKind, color: Color) {
        let line = model::Line { kind, width: RULE_WIDTH, color };
        rule(&mut self.frame, point(Xy::new(span.left, y)), point(Xy::new(span.right, y)), line);
    }

    /// Where the top of something `height` high lies, whose baseline is `baseline` below its top.
    fn top_of(&self, height: Hu, baseline: Hu) -> Hu {
        match self.paragraph.shape.line_align {
            LineAlign::Baseline => self.line.baseline - baseline,
            LineAlign::Top => Hu::ZERO,
            LineAlign::Centre => (self.line.height - height) / 2,
            LineAlign::Bottom => self.line.height - height,
        }
    }
}

/// Where a link field leads. Only web, mail and FTP addresses become links.
fn link_target(field: &Field) -> Option<LinkTarget> {
    match field {
        Field::InternalLink(name) => Some(LinkTarget::Bookmark(name.as_str().into())),
        Field::Link(address) => {
            let address = address.trim();
            let scheme = address.split_once(':').map(|(scheme, _)| scheme.to_ascii_lowercase());
            match scheme.as_deref() {
                Some("http" | "https" | "mailto" | "ftp") => Some(LinkTarget::Url(address.into())),
                _ if address.starts_with("www.") => {
                    Some(LinkTarget::Url(format!("http://{address}").into()))
                }
                _ => None,
            }
        }
        _ => None,
    }
}
