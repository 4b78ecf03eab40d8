//! Paragraphs and what they hold.

use super::style::{Format, Head};
use super::*;

/// A piece of a paragraph: text, an object or a control, and its look.
#[derive(Debug, Clone)]
pub struct Inline {
    pub(super) look: Look,
    pub(super) content: Content,
}

#[derive(Debug, Clone)]
pub(super) enum Content {
    Text(String),
    Highlighted(String, Rgb),
    Object(Box<Object>),
    Control(Control),
    /// A field's kind, command and text.
    Field(FieldKind, String, String),
    Raw(String),
}

coded! {
    /// The kinds of field that the builder writes.
    FieldKind { Link = "HYPERLINK", ClickHere = "CLICK_HERE" }
}

impl From<Content> for Inline {
    fn from(content: Content) -> Self {
        Self { look: Look::default(), content }
    }
}

impl From<&str> for Inline {
    fn from(text: &str) -> Self {
        t(text)
    }
}

impl From<String> for Inline {
    fn from(text: String) -> Self {
        t(text)
    }
}

impl Styled for Inline {
    fn look(&mut self) -> &mut Look {
        &mut self.look
    }
}

/// Text to be styled. It may hold tabs, `\n`, no-break spaces, U+2007 and soft hyphens.
pub fn t(text: impl Into<String>) -> Inline {
    Content::Text(text.into()).into()
}

/// Text marked with a highlighter.
pub fn highlight(text: &str, color: Rgb) -> Inline {
    Content::Highlighted(text.into(), color).into()
}

/// A hyperlink. A `target` of `?name` is a [`bookmark`].
pub fn link(text: &str, target: &str) -> Inline {
    let (mark, address) = target.strip_prefix('?').map_or(("", target), |name| ("?", name));
    let escaped = address.replace(':', "\\:").replace('?', "\\?").replace(';', "\\;");
    let command = format!("{mark}{escaped};{};0;0;", u8::from(mark.is_empty()));
    Content::Field(FieldKind::Link, command, text.into()).into()
}

/// A click-here field that shows `text` and is not marked as filled in.
pub fn click_here(prompt: &str, text: &str) -> Inline {
    let items =
        format!("Direction:wstring:{}:{prompt} HelpState:wstring:0: ", prompt.chars().count());
    let command = format!("Clickhere:set:{}:{items} ", items.chars().count());
    Content::Field(FieldKind::ClickHere, command, text.into()).into()
}

/// XML that goes inside a run as it is. HWPX only.
pub fn raw(xml: impl Into<String>) -> Inline {
    Content::Raw(xml.into()).into()
}

/// A line as Hancom stores it; the fields are those of `hp:lineseg`.
#[derive(Debug, Clone, Copy)]
pub struct Seg {
    pub start: i32,
    pub y: Hu,
    pub height: Hu,
    pub spacing: Hu,
    pub x: Hu,
    pub width: Hu,
    pub flags: i32,
}

/// A stored line of 10 pt text at 160% across the default page.
///
/// `start` counts 8 for each control, of which a section's first paragraph begins with two.
pub fn seg(start: i32, y: Hu) -> Seg {
    Seg {
        start,
        y,
        height: 1000,
        spacing: 600,
        x: 0,
        width: 42520,
        flags: Seg::FIRST_PIECE | Seg::LAST_PIECE,
    }
}

impl Seg {
    /// The flag of a piece that holds no text.
    pub const EMPTY: i32 = 1 << 16;
    /// The flag of a line's leftmost piece. A line has several where floats divide it.
    pub const FIRST_PIECE: i32 = 1 << 17;
    /// The flag of a line's rightmost piece.
    pub const LAST_PIECE: i32 = 1 << 18;

    pub(super) fn fields(self) -> [i32; 9] {
        let Self { start, y, height, spacing, x, width, flags } = self;
        [start, y, height, height, height * 85 / 100, spacing, x, width, flags]
    }
}

/// A paragraph.
#[derive(Debug, Default, Clone)]
pub struct Para {
    pub(super) look: Look,
    pub(super) format: Format,
    pub(super) inlines: Vec<Inline>,
    pub(super) page_break: bool,
    pub(super) column_break: bool,
    pub(super) lines: Vec<Seg>,
}

/// A paragraph that starts with `first`: justified, 10 pt, at 160%.
pub fn p(first: impl Into<Inline>) -> Para {
    Para::default().with(first)
}

impl<T: Into<Inline>> From<T> for Para {
    fn from(first: T) -> Self {
        p(first)
    }
}

impl Styled for Para {
    fn look(&mut self) -> &mut Look {
        &mut self.look
    }
}

impl Para {
    setters! { pub this;
        /// Adds text, an object or a control.
        with(inline: impl Into<Inline>) => this.inlines.push(inline.into());
        align(align: Align) => this.format.align = align;
        /// A negative indent hangs.
        indent(indent: Hu) => this.format.margins[0] = indent;
        left(margin: Hu) => this.format.margins[1] = margin;
        right(margin: Hu) => this.format.margins[2] = margin;
        before(space: Hu) => this.format.margins[3] = space;
        after(space: Hu) => this.format.margins[4] = space;
        spacing(kind: Spacing, value: i32) => this.format.spacing = (kind, value);
        /// Takes the height of lines from their fonts, and not from the size of the characters.
        font_line_height() => this.format.font_line_height = true;
        /// Only HWPX is known to store this.
        right_to_left() => this.format.right_to_left = true;
        condense(percent: u8) => this.format.condense = percent;
        /// Breaks Korean between words, not between syllables.
        keep_words() => this.format.keep_words = true;
        widow_control() => this.format.keeps[0] = true;
        keep_with_next() => this.format.keeps[1] = true;
        keep_lines() => this.format.keeps[2] = true;
        /// The paragraph shape's "always on a new page".
        page_break_before() => this.format.keeps[3] = true;
        /// A typed page break before the paragraph.
        page_break() => this.page_break = true;
        column_break() => this.column_break = true;
        tab(position: Hu, align: Tab, leader: Stroke) => this.format.stops.push((position, align, leader));
        bullet(symbol: char) => this.format.head = Head::Bullet(symbol);
        numbered(levels: Levels, level: u8) => this.format.head = Head::Number(levels, level);
        outline(level: u8) => this.format.head = Head::Outline(level);
        boxed(frame: Frame, padding: Hu) => (this.format.frame, this.format.padding) = (frame, padding);
        /// Shares its box with neighbours that have the same one.
        connected() => this.format.connect = true;
        /// Stores lines, as Hancom does when it saves.
        lines(lines: impl IntoIterator<Item = Seg>) => this.lines.extend(lines);
    }
}

/// The paragraphs of a cell, text box, note, caption, header or master page.
#[derive(Debug, Clone)]
pub struct Body(pub(super) Vec<Para>);

impl<T: Into<Para>> From<T> for Body {
    fn from(only: T) -> Self {
        Self(vec![only.into()])
    }
}

/// Several paragraphs, where one would do.
pub fn paras<T: Into<Para>>(paragraphs: impl IntoIterator<Item = T>) -> Body {
    Body(paragraphs.into_iter().map(Into::into).collect())
}
