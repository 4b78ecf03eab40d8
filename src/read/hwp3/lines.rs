//! The lines that Hangul laid out when it saved.

use super::syntax::{LINE_SIZE, Para};
use super::{Reader, UNIT, definitions, length};
use crate::geometry::ASCENT_PERCENT;
use crate::model::*;
use crate::parse::bytes::Bytes;

/// Turns the stored starts of lines into positions in the paragraph being built.
pub struct Starts<'a> {
    lines: Bytes<'a>,
    positions: Vec<TextPos>,
}

impl<'a> Starts<'a> {
    pub fn new(lines: Bytes<'a>) -> Self {
        Self { lines, positions: Vec::with_capacity(lines.len() / LINE_SIZE) }
    }

    /// The stored start of the first line that has not been reached.
    fn pending(&self) -> Option<usize> {
        self.lines.at(self.positions.len() * LINE_SIZE).optional(Bytes::u16).map(usize::from)
    }

    /// Notes that the stored position `stored` has become `position`.
    pub fn reach(&mut self, stored: usize, position: TextPos) {
        while self.pending().is_some_and(|start| start <= stored) {
            self.positions.push(position);
        }
    }

    /// How far it is from `stored`, which has been reached, to the next line.
    pub fn until_next(&self, stored: usize) -> usize {
        self.pending().map_or(usize::MAX, |start| start - stored)
    }
}

impl Reader<'_> {
    /// The stored lines of `para`, which has become `paragraph`.
    pub(super) fn lines(
        &self,
        para: &Para,
        paragraph: &Paragraph,
        starts: Starts,
    ) -> Vec<StoredLine> {
        if !self.has_lines || starts.pending().is_some() {
            return Vec::new();
        }
        let shape = &self.document.para_shapes[paragraph.shape];
        let (left, right, indent) = definitions::margins(para.shape);
        let size = self.document.char_shapes[paragraph.end_shape].size;
        let line = |(index, (data, start)): (usize, (Bytes, TextPos))| {
            let mut data = data.at(4);
            let (height, y, text_left) = (length(&mut data), length(&mut data), length(&mut data));
            // The last word is the line's last column, unless it marks the top of a page.
            let last = data.at(2).flags16();
            let end =
                if last.has(15) { self.column_width - right } else { Hu(last.0 as i32 + 1) * UNIT };
            let indented = if index == 0 { indent > Hu::ZERO } else { indent < Hu::ZERO };
            // Where the text starts tells where the line does only if the text starts at the left.
            let x = match shape.align {
                Align::Centre | Align::Right => left,
                _ => (text_left - if indented { indent.abs() } else { Hu::ZERO }).max(left),
            };
            StoredLine {
                start,
                y,
                line_height: height,
                text_height: height,
                baseline: height.percent(ASCENT_PERCENT),
                spacing: spacing(shape.line_spacing, height, size),
                x,
                width: end - x,
                first_piece: true,
                last_piece: true,
                empty: false,
            }
        };
        para.lines.items(LINE_SIZE).zip(starts.positions).enumerate().map(line).collect()
    }
}

/// The space below a line of this `height`, whose characters have this `size`.
fn spacing(spacing: LineSpacing, height: Hu, size: Hu) -> Hu {
    match spacing {
        LineSpacing::Percent(percent) => size.min(height).percent(percent - 100),
        LineSpacing::Fixed(Length::Absolute(pitch)) => pitch - height,
        _ => Hu::ZERO,
    }
}
