//! Parsing XML into arrays of elements and attributes.

use quick_xml::events::Event;

use super::{Node, tag};
use crate::limits::Limit;
use crate::parse::Context;

/// Recovery from errors gives up once it has read the source this many times over.
const MAX_RESCANS: usize = 8;

/// A stretch of the source, or of the list of attributes.
#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub(super) fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub(super) fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// An element or a piece of text, in document order.
#[derive(Debug, Clone, Copy)]
pub(super) enum Entry {
    Element {
        name: Span,
        attributes: Span,
        /// The index of the first entry after its content.
        end: u32,
    },
    /// Text with its references unexpanded.
    Text(Span),
    /// The text of a CDATA section.
    Verbatim(Span),
}

/// A parsed XML file.
#[derive(Debug, Default)]
pub struct Tree<'a> {
    pub(super) source: &'a str,
    pub(super) entries: Vec<Entry>,
    /// Names and unexpanded values.
    pub(super) attributes: Vec<(Span, Span)>,
    /// Colours are written as `#BBGGRR`.
    pub reversed_colors: bool,
}

impl<'a> Tree<'a> {
    /// Parses the part that warnings call `name`, skipping what is malformed.
    pub fn parse(source: &'a str, name: &str, cx: &Context) -> Self {
        let mut parser = Parser {
            tree: Self { source, ..Self::default() },
            open: Vec::new(),
            sound: true,
            rescanned: 0,
        };
        if u32::try_from(source.len()).is_err() {
            cx.exceed(Limit::InflatedBytes);
        }
        // The reader would pass over a second byte-order mark without counting its bytes.
        let mut resume = Some(source.len() - source.trim_start_matches('\u{FEFF}').len());
        while let Some(offset) = resume.filter(|_| cx.goes_on()) {
            resume = parser.run(offset, cx);
        }
        if !parser.sound || !parser.open.is_empty() {
            cx.damaged(format!("{name} is not well-formed XML, and some of it may be left out"));
        }
        parser.close_to(0);
        parser.tree
    }

    /// The outermost element.
    pub fn root(&self) -> Node<'_> {
        Node::root(self)
    }
}

struct Parser<'a> {
    tree: Tree<'a>,
    /// The entries of the elements that have not ended.
    open: Vec<usize>,
    sound: bool,
    /// The bytes that recovery from errors has read again.
    rescanned: usize,
}

impl Parser<'_> {
    /// Reads from `offset` until an error, and returns where it is worth trying again.
    fn run(&mut self, offset: usize, cx: &Context) -> Option<usize> {
        let source = self.tree.source;
        let mut reader = quick_xml::Reader::from_str(&source[offset..]);
        let config = reader.config_mut();
        config.check_end_names = false;
        config.allow_unmatched_ends = true;
        config.allow_dangling_amp = true;
        loop {
            let start = offset + reader.buffer_position() as usize;
            let event = reader.read_event();
            let end = offset + reader.buffer_position() as usize;
            let added = match event {
                Ok(Event::Start(tag)) => self.element(self.span(&tag)).inspect(|_| {
                    self.open.push(self.tree.entries.len() - 1);
                }),
                Ok(Event::Empty(tag)) => self.element(self.span(&tag)),
                Ok(Event::End(tag)) => Some(self.end(tag.local_name().into_inner())),
                Ok(Event::Text(_) | Event::GeneralRef(_)) => Some(self.text(Span::new(start, end))),
                Ok(Event::CData(text)) => Some(self.push(Entry::Verbatim(self.span(&text)))),
                Ok(Event::Eof) => return None,
                Ok(_) => Some(1),
                Err(_) => None,
            };
            let Some(added) = added else { return self.recover(start, end, cx) };
            if self.open.len() as u64 > cx.limits.get(Limit::XmlDepth) {
                cx.exceed(Limit::XmlDepth);
            }
            if !cx.spend(Limit::Elements, added) {
                return None;
            }
        }
    }

    /// The next tag after a malformed one, which seemed to run from `start` to `end`.
    fn recover(&mut self, start: usize, end: usize, cx: &Context) -> Option<usize> {
        self.sound = false;
        // A stray quote makes one tag of many, which are now read a second time.
        self.rescanned += end.saturating_sub(start);
        let worthwhile = self.rescanned / MAX_RESCANS <= self.tree.source.len();
        let rest = self.tree.source.as_bytes().get(start + 1..)?;
        let next = rest.iter().position(|&byte| byte == b'<')?;
        (cx.spend(Limit::Elements, 1) && worthwhile).then_some(start + 1 + next)
    }

    /// Where a slice of the source lies in it.
    fn span(&self, slice: &str) -> Span {
        let start = slice.as_ptr().addr().wrapping_sub(self.tree.source.as_ptr().addr());
        let inside = start <= self.tree.source.len();
        if inside { Span::new(start, start + slice.len()) } else { Span::default() }
    }

    /// Like the other methods that add to the tree, returns how much it added.
    fn push(&mut self, entry: Entry) -> usize {
        self.tree.entries.push(entry);
        1
    }

    /// Adds the element whose name and attributes are `tag`, unless they are malformed.
    fn element(&mut self, tag: Span) -> Option<usize> {
        let first = self.tree.attributes.len();
        let name = tag::split(self.tree.source, tag, &mut self.tree.attributes)?;
        let attributes = Span::new(first, self.tree.attributes.len());
        let end = self.tree.entries.len() as u32 + 1;
        Some(self.push(Entry::Element { name, attributes, end }) + attributes.range().len())
    }

    /// Adds text, joining the pieces that references divide it into.
    fn text(&mut self, span: Span) -> usize {
        match self.tree.entries.last_mut() {
            Some(Entry::Text(last)) if last.end == span.start => {
                last.end = span.end;
                0
            }
            _ if self.open.is_empty() => 0,
            _ => self.push(Entry::Text(span)),
        }
    }

    /// Ends the innermost element called `name`, and any inside it that lack their end tags.
    fn end(&mut self, name: &str) -> usize {
        let depth = self.open.iter().rposition(|&index| {
            matches!(self.tree.entries[index], Entry::Element { name: open, .. }
                if &self.tree.source[open.range()] == name)
        });
        let matched = depth.is_some_and(|depth| depth + 1 == self.open.len());
        self.sound &= matched;
        self.close_to(depth.unwrap_or(self.open.len()));
        // Looking for a stray tag's start takes time, so it has to count.
        if matched { 0 } else { self.open.len() + 1 }
    }

    fn close_to(&mut self, depth: usize) {
        let length = self.tree.entries.len() as u32;
        for index in self.open.drain(depth..) {
            if let Entry::Element { end, .. } = &mut self.tree.entries[index] {
                *end = length;
            }
        }
    }
}
