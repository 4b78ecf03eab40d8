//! Finding the paragraphs and objects that links lead to.

use rustc_hash::FxHashSet;

use crate::model::{Content, Control, Document, Field, InstanceId, ObjectKind, Shape, ShapeKind};

/// Leaves a stored id only where a link names it. Ids repeat, and the first one counts.
pub fn keep_targets(document: &mut Document) {
    let mut wanted = FxHashSet::default();
    document.for_each_list_mut(&mut |list| {
        for run in list.iter().flat_map(|paragraph| &paragraph.runs) {
            match &run.content {
                Content::Control(control) => {
                    if let Control::FieldStart(field) = &**control {
                        wanted.extend(target(field));
                    }
                }
                Content::Object(object) => {
                    if let ObjectKind::Shape(shape) = &object.kind {
                        add_targets(shape, &mut wanted);
                    }
                }
                Content::Text(_) | Content::Tab | Content::LineBreak => {}
            }
        }
    });
    document.for_each_list_mut(&mut |list| {
        for paragraph in list {
            paragraph.instance = paragraph.instance.filter(|id| wanted.remove(id));
            for run in &mut paragraph.runs {
                if let Content::Object(object) = &mut run.content {
                    object.instance = object.instance.filter(|id| wanted.remove(id));
                }
            }
        }
    });
}

fn add_targets(shape: &Shape, wanted: &mut FxHashSet<InstanceId>) {
    wanted.extend(shape.link.as_deref().and_then(target));
    if let ShapeKind::Group(members) = &shape.kind {
        members.iter().for_each(|member| add_targets(member, wanted));
    }
}

fn target(field: &Field) -> Option<InstanceId> {
    match field {
        Field::InternalLink(name) => InstanceId::named(name),
        _ => None,
    }
}
