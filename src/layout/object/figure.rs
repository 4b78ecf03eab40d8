//! What a drawing object or a form control is, for the structure tree.

use super::boxed::{Body, ObjectBox};
use crate::layout::context::Engine;
use crate::model::{Fill, Form, FormKind, Geometry, ObjectKind, ShapeKind};
use crate::page::blocks::FieldKind;
use crate::page::{Figure, Rect, Shows};

/// Hancom describes each object by itself, with a first line like this one ("It is a picture.").
/// The lines after it give the name and the size of the picture's file. None of it is a description.
const AUTOMATIC_DESCRIPTIONS: [&str; 17] = [
    "그림",
    "사각형",
    "타원",
    "선",
    "호",
    "다각형",
    "곡선",
    "묶음 개체",
    "개체 연결선",
    "연결선",
    "글맵시",
    "글상자",
    "수식",
    "표",
    "차트",
    "OLE 개체",
    "동영상",
];

impl ObjectBox<'_> {
    /// The object as a figure, once it has been drawn over `bounds`.
    pub(super) fn figure(&self, engine: &Engine, bounds: Rect) -> Figure {
        let description = authored(&self.source.description);
        let mut figure =
            Figure { bounds, description, text: String::new(), shows: Shows::Shapes(0) };
        if let ObjectKind::Form(form) = &self.source.kind {
            figure.text = form.text.trim().to_owned();
            figure.shows = control(form);
        }
        let Body::Drawing(_, parts) = &self.body else { return figure };
        figure.shows = Shows::Shapes(parts.len());
        for own in parts {
            // A part that is turned may reach out of its object's box.
            figure.bounds = figure.bounds.union(own.part.bounds());
            let ShapeKind::Figure(shape) = &own.part.shape.kind else {
                let chart = (parts.len() == 1).then(|| engine.drawer.chart_data(own.part.shape));
                figure.shows = chart.flatten().map_or(Shows::Picture, Shows::Chart);
                continue;
            };
            match (&shape.geometry, &shape.fill) {
                (Geometry::TextArt(art), _) => {
                    let words = figure.text.split_whitespace().chain(art.text.split_whitespace());
                    figure.text = Vec::from_iter(words).join(" ");
                }
                (_, Fill { image: Some(_), .. }) if shape.text.is_none() => {
                    figure.shows = Shows::Picture
                }
                _ => {}
            }
        }
        figure
    }
}

/// A description without the lines that Hancom wrote.
fn authored(description: &str) -> String {
    let is_automatic = |line: &str| {
        line.strip_suffix("입니다.").is_some_and(|kind| AUTOMATIC_DESCRIPTIONS.contains(&kind))
            || ["원본 그림의 ", "사진 찍은 날짜", "카메라 ", "프로그램 이름"]
                .iter()
                .any(|own| line.starts_with(own))
    };
    let lines = description.lines().map(str::trim);
    Vec::from_iter(lines.filter(|line| !line.is_empty() && !is_automatic(line))).join("\n")
}

fn control(form: &Form) -> Shows {
    let (kind, checked) = match form.kind {
        FormKind::Button => (FieldKind::Button, None),
        FormKind::CheckBox => (FieldKind::CheckBox, Some(form.checked)),
        FormKind::RadioButton => (FieldKind::RadioButton, Some(form.checked)),
        FormKind::ComboBox | FormKind::ListBox => (FieldKind::Choice, None),
        FormKind::Edit => (FieldKind::Edit, None),
        FormKind::ScrollBar => return Shows::Shapes(0),
    };
    Shows::Control { kind, checked }
}
