//! The lists of paragraphs that lie within others.

use super::*;

impl Document {
    /// Calls `visit` with the paragraphs of each section and of each list at any depth, a list
    /// before those within it.
    pub fn for_each_list_mut(&mut self, visit: &mut impl FnMut(&mut Vec<Paragraph>)) {
        fn descend(list: &mut Vec<Paragraph>, visit: &mut impl FnMut(&mut Vec<Paragraph>)) {
            visit(list);
            for run in list.iter_mut().flat_map(|paragraph| &mut paragraph.runs) {
                run.for_each_list_mut(&mut |inner| descend(&mut inner.paragraphs, visit));
            }
        }
        for section in &mut self.sections {
            descend(&mut section.paragraphs, visit);
            for master in &mut section.master_pages {
                descend(&mut master.text.paragraphs, visit);
            }
        }
    }
}

impl Paragraph {
    /// The objects that stand or are anchored in it.
    pub fn objects(&self) -> impl Iterator<Item = &Object> {
        self.runs.iter().filter_map(|run| match &run.content {
            Content::Object(object) => Some(&**object),
            _ => None,
        })
    }
}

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
            Content::Text(_) | Content::Tab | Content::LineBreak => {}
        }
    }

    /// Like [`for_each_list`](Self::for_each_list), for changing the lists.
    pub fn for_each_list_mut(&mut self, visit: &mut impl FnMut(&mut TextList)) {
        match &mut self.content {
            Content::Object(object) => {
                object.caption.iter_mut().for_each(|caption| visit(&mut caption.text));
                match &mut object.kind {
                    ObjectKind::Table(table) => {
                        table.cells.iter_mut().for_each(|cell| visit(&mut cell.text))
                    }
                    ObjectKind::Shape(shape) => shape.for_each_list_mut(visit),
                    ObjectKind::Equation(_) | ObjectKind::Form(_) | ObjectKind::Unknown(_) => {}
                }
            }
            Content::Control(control) => match &mut **control {
                Control::Header(running) | Control::Footer(running) => visit(&mut running.text),
                Control::Footnote(note) | Control::Endnote(note) => visit(&mut note.text),
                _ => {}
            },
            Content::Text(_) | Content::Tab | Content::LineBreak => {}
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

    fn for_each_list_mut(&mut self, visit: &mut impl FnMut(&mut TextList)) {
        match &mut self.kind {
            ShapeKind::Group(members) => {
                members.iter_mut().for_each(|m| m.for_each_list_mut(visit))
            }
            ShapeKind::Figure(figure) => {
                figure.text.iter_mut().for_each(|text| visit(&mut text.text))
            }
            _ => {}
        }
    }
}
