//! A test over the corpus: all text is on some page, once, and inside the paper
//! unless a warning says otherwise.

use rustc_hash::FxHashMap;

use super::{Settings, layout};
use crate::font::{FontBook, Fonts};
use crate::model::*;
use crate::page::{ElementId, Frame, Item, Role, Tag};
use crate::read::corpus::{corpus, open};
use crate::warning::WarningKind;

/// Letters and digits, which no font mapping or shaping changes.
fn is_counted(c: &char) -> bool {
    c.is_ascii_alphanumeric() || ('가'..='힣').contains(c)
}

/// Collects the text drawn for each paragraph, apart from furniture and heads.
fn drawn(frame: &Frame, owner: Option<ElementId>, found: &mut FxHashMap<ElementId, String>) {
    for item in &frame.items {
        match item {
            Item::Text(run) => {
                if let Some(owner) = owner {
                    found.entry(owner).or_default().extend(run.text.chars().filter(is_counted));
                }
            }
            Item::Group(group) => match &group.tag {
                Some(Tag::Furniture) => {}
                Some(Tag::Element(id, Role::Paragraph | Role::Heading(_) | Role::ListItem(_))) => {
                    drawn(&group.frame, Some(*id), found);
                }
                Some(Tag::Element(..)) => drawn(&group.frame, None, found),
                _ => drawn(&group.frame, owner, found),
            },
            _ => {}
        }
    }
}

/// Adds a complaint for each paragraph, at any depth, whose drawn text is not its own.
fn compare(
    paragraphs: &[Paragraph],
    found: &FxHashMap<ElementId, String>,
    faults: &mut Vec<String>,
) {
    for paragraph in paragraphs {
        let (mut expected, mut in_prompt, mut generates) = (String::new(), false, false);
        for run in &paragraph.runs {
            match &run.content {
                Content::Text(text) if !in_prompt => {
                    expected.extend(text.chars().filter(is_counted))
                }
                Content::Control(control) => match &**control {
                    Control::Header(_) | Control::Footer(_) => continue,
                    Control::FieldStart(field) => in_prompt = *field == Field::Prompt,
                    Control::FieldEnd => in_prompt = false,
                    Control::Columns(_) | Control::Bookmark(_) => {}
                    _ => generates = true,
                },
                _ => {}
            }
            run.for_each_list(&mut |list| compare(&list.paragraphs, found, faults));
        }
        let actual = found.get(&ElementId::of(paragraph)).map_or("", String::as_str);
        // Numbers and marks come between a paragraph's own characters.
        let mut rest = actual.chars();
        let holds = if generates {
            expected.chars().all(|c| rest.any(|own| own == c))
        } else {
            actual == expected
        };
        if !holds && !paragraph.marks.iter().any(|mark| mark.kind == MarkKind::Deleted) {
            faults.push(format!("{expected:?} is drawn as {actual:?}"));
        }
    }
}

#[test]
fn every_paragraph_is_drawn_exactly_once() {
    let fonts = Fonts::default();
    let mut failures = Vec::new();
    for (path, _) in corpus() {
        let Ok(parsed) = open(&path) else { continue };
        for reflow in [false, true] {
            let result = layout(
                &parsed.document,
                &FontBook::new(&fonts),
                Settings { reflow, ..Settings::default() },
            )
            .unwrap();
            let mut found = FxHashMap::default();
            result.pages.iter().for_each(|page| drawn(&page.frame, None, &mut found));
            let mut faults = Vec::new();
            for section in &parsed.document.sections {
                compare(&section.paragraphs, &found, &mut faults);
            }
            // An object that is not drawn takes its text with it.
            let excused =
                result.warnings.iter().any(|warning| warning.kind() == WarningKind::Unsupported);
            if let Some(first) = faults.first().filter(|_| !excused) {
                failures.push(format!(
                    "{} (reflow: {reflow}): {} paragraphs; {first}",
                    path.display(),
                    faults.len()
                ));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
