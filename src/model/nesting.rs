//! The lists of paragraphs that lie within others.

use super::*;

impl Run {
    /// Calls `visit` with each list directly inside this run, in reading order.
    pub fn for_each_list<'a>(&'a self, visit: &mut impl FnMut(&'a TextList)) {
        match &self.content {
            Content::Object(object) => object.for_each_list(visit),
            Content::Control(control) => match &**control {
                Control::Header(running) | Control::Footer(running) => visit(&running.text),
                Control::Footnote(note) | Control::Endnote(note) => visit(&note.text),
                _ => {}
            },
            Content::Text(_) | Content::Tab(_) | Content::LineBreak => {}
        }
    }
}

impl Object {
    /// Calls `visit` with the caption and with each cell or text box.
    pub fn for_each_list<'a>(&'a self, visit: &mut impl FnMut(&'a TextList)) {
        if let Some(caption) = &self.caption {
            visit(&caption.text);
        }
        match &self.kind {
            ObjectKind::Table(table) => table.cells.iter().for_each(|cell| visit(&cell.text)),
            ObjectKind::Shape(shape) => shape.for_each_list(visit),
            ObjectKind::Equation(_) | ObjectKind::Form(_) | ObjectKind::Unknown(_) => {}
        }
    }
}

impl Shape {
    /// Calls `visit` with each text box, in groups too.
    pub fn for_each_list<'a>(&'a self, visit: &mut impl FnMut(&'a TextList)) {
        match &self.kind {
            ShapeKind::Group(members) => members.iter().for_each(|m| m.for_each_list(visit)),
            ShapeKind::Figure(figure) => figure.text.iter().for_each(|text| visit(&text.text)),
            _ => {}
        }
    }
}
