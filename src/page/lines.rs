//! The text of a page, line by line.

use super::{Affine, Frame, Item, Page, Point, Rect, Tag, TextRun};
use crate::geometry::ASCENT;

/// One line of text on a page.
///
/// Lengths are points from the top left corner of the page.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct TextLine {
    /// The characters, without trailing white space.
    pub text: String,
    /// The left edge of the line's box.
    pub x: f64,
    /// The top edge of the line's box.
    pub y: f64,
    /// The width of the line's box.
    pub width: f64,
    /// The height of the line's box.
    pub height: f64,
    /// Where the baseline of the first character starts, as `(x, y)`.
    pub origin: (f64, f64),
    /// The line is in a header, footer, page number, master page or repeated table header.
    pub furniture: bool,
}

impl Page {
    /// The lines that have text, in the order they are drawn.
    pub fn lines(&self) -> Vec<TextLine> {
        let mut lines = Vec::new();
        let context = Context { transform: Affine::IDENTITY, furniture: false, line: None };
        collect(&self.frame, context, &mut lines);
        lines.retain_mut(|line| {
            line.text.truncate(line.text.trim_end().len());
            !line.text.is_empty()
        });
        lines
    }
}

/// What a frame inherits from the groups around it.
#[derive(Clone, Copy)]
struct Context {
    transform: Affine,
    furniture: bool,
    /// The position of the line that text belongs to.
    line: Option<usize>,
}

impl Context {
    /// Adds an empty line and returns its position.
    fn open_line(self, bounds: Rect, lines: &mut Vec<TextLine>) -> usize {
        let bounds = self.transform.transform_rect_bbox(bounds);
        lines.push(TextLine {
            text: String::new(),
            x: bounds.x0,
            y: bounds.y0,
            width: bounds.width(),
            height: bounds.height(),
            origin: (0.0, 0.0),
            furniture: self.furniture,
        });
        lines.len() - 1
    }

    /// Adds text to the open line, or else makes it a line of its own that fills `bounds`.
    fn add(self, text: &str, bounds: Rect, origin: Point, lines: &mut Vec<TextLine>) {
        let index = self.line.unwrap_or_else(|| self.open_line(bounds, lines));
        let line = &mut lines[index];
        if line.text.is_empty() {
            line.origin = (self.transform * origin).into();
        }
        line.text.push_str(text);
    }
}

fn collect(frame: &Frame, context: Context, lines: &mut Vec<TextLine>) {
    for item in &frame.items {
        match item {
            Item::Group(group) => {
                let mut inner =
                    Context { transform: context.transform * group.transform, ..context };
                match group.tag {
                    Some(Tag::Line(bounds)) => inner.line = Some(inner.open_line(bounds, lines)),
                    Some(Tag::Furniture) => inner.furniture = true,
                    _ => {}
                }
                match &group.tag {
                    Some(Tag::Spelled(text)) => collect_spelled(&group.frame, text, inner, lines),
                    _ => collect(&group.frame, inner, lines),
                }
            }
            Item::Text(run) if !run.text.is_empty() => {
                context.add(&run.text, run.bounds(), run.baseline_start(), lines)
            }
            _ => {}
        }
    }
}

/// Adds `text` in place of the runs of `frame`.
fn collect_spelled(frame: &Frame, text: &str, context: Context, lines: &mut Vec<TextLine>) {
    let runs = frame.items.iter().filter_map(|item| match item {
        Item::Text(run) => Some((run.bounds(), run.baseline_start())),
        _ => None,
    });
    if let Some((bounds, origin)) = runs.reduce(|(all, first), (own, _)| (all.union(own), first)) {
        context.add(text, bounds, origin, lines);
    }
}

impl Frame {
    /// Whether the last thing in it is part of the surrounding line's text, as an equation or an
    /// upright character is, and no object with lines of its own.
    pub fn ends_with_line_text(&self) -> bool {
        match self.items.iter().rfind(|item| !matches!(item, Item::Warning(_))) {
            Some(Item::Text(run)) => !run.text.is_empty() && !run.text.ends_with(' '),
            Some(Item::Group(group)) => match group.tag {
                Some(Tag::Spelled(_)) => true,
                Some(Tag::Line(_)) => false,
                _ => group.frame.ends_with_line_text(),
            },
            _ => false,
        }
    }
}

impl TextRun {
    /// The distance from the origin to the end of the last glyph.
    pub fn width(&self) -> f64 {
        let TextRun { face, style, glyphs, .. } = self;
        let em = style.size * style.scale_x;
        let end = glyphs.last().map(|last| last.x + face.advance(last.id) * last.width * em);
        end.unwrap_or(0.0).into()
    }

    /// The box of the run's em squares.
    fn bounds(&self) -> Rect {
        let size = f64::from(self.style.size);
        let corner = Point::new(self.origin.x, self.baseline_start().y - ASCENT * size);
        Rect::from_origin_size(corner, (self.width(), size))
    }
}
