//! A test over the corpus: all text is on some page, once, and inside the paper
//! unless a warning says otherwise.

use rustc_hash::FxHashMap;

use super::{Settings, layout};
use crate::font::{FontBook, Fonts};
use crate::model::{Content, Control, ElementId, Field, MarkKind, Paragraph};
use crate::page::{Affine, Frame, Item, Page, Role, Tag, Vec2};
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
                Some(Tag::Element(id, Role::Paragraph(..))) => {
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
                    Control::FieldStart(field) => in_prompt = matches!(field, Field::Prompt(_)),
                    Control::FieldEnd => in_prompt = false,
                    Control::Columns(_) | Control::Bookmark(_) => {}
                    _ => generates = true,
                },
                _ => {}
            }
            run.for_each_list(&mut |list| compare(&list.paragraphs, found, faults));
        }
        let actual = found.get(&paragraph.id).map_or("", String::as_str);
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

/// A letter of `page` whose origin is off the paper, if there is one.
fn letter_off_paper(page: &Page) -> Option<&str> {
    let mut found = None;
    page.frame.walk(Affine::IDENTITY, &mut |item, transform| {
        let Item::Text(run) = item else { return };
        let is_off = |x: f32| {
            !page.size.to_rect().contains(transform * (run.origin + Vec2::new(x.into(), 0.0)))
        };
        let off = run.glyphs.iter().filter(|glyph| is_off(glyph.x)).map(|glyph| run.text_of(glyph));
        found = off.into_iter().find(|text| !text.trim().is_empty()).or(found);
    });
    found
}

#[test]
#[ignore = "needs the corpus"]
fn every_paragraph_is_drawn_exactly_once() {
    let fonts = Fonts::default();
    let mut failures = Vec::new();
    for (path, _) in corpus() {
        let Ok(parsed) = open(&path) else { continue };
        for reflow in [false, true] {
            let result = layout(
                &parsed.document,
                &FontBook::new(&fonts),
                &Settings { reflow, ..Settings::default() },
            )
            .unwrap();
            let mut found = FxHashMap::default();
            result.pages.iter().for_each(|(_, page)| drawn(&page.frame, None, &mut found));
            let mut faults = Vec::new();
            for section in &parsed.document.sections {
                compare(&section.paragraphs, &found, &mut faults);
            }
            for (position, page) in &result.pages {
                let is_warned = result.warnings.iter().any(|own| {
                    own.kind() == WarningKind::Overflow && own.page() == Some(*position)
                });
                if let Some(letter) = letter_off_paper(page).filter(|_| !is_warned) {
                    faults.push(format!("{letter:?} is off page {position} with no warning"));
                }
            }
            if let Some(first) = faults.first() {
                failures.push(format!(
                    "{} (reflow: {reflow}): {} faults; {first}",
                    path.display(),
                    faults.len()
                ));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
