//! A test over the corpus: a document that a program has edited, leaving its stored lines as they
//! were, comes out as if it had none.

use fastrand::Rng;

use super::{Settings, layout};
use crate::font::{FontBook, Fonts};
use crate::model::{Content, Document, ObjectKind, Paragraph, Table, TextPos};
use crate::read::corpus::{corpus, open};

/// Longer documents take much time and show nothing more.
const MOST_PAGES: usize = 12;

/// An edit of a section's paragraphs. It gives `None` if they hold nothing that it could change.
type Edit = fn(&mut Vec<Paragraph>, &mut Rng) -> Option<()>;

const EDITS: [(&str, Edit); 5] =
    [("delete", delete), ("repeat", repeat), ("move", shift), ("rewrite", rewrite), ("rows", rows)];

/// Takes out three neighbouring paragraphs, and says where they were. The first is left alone,
/// because it holds the section's columns and headers.
fn take_three(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<(usize, Vec<Paragraph>)> {
    let start = rng.choice(1..paragraphs.len().saturating_sub(3))?;
    Some((start, paragraphs.drain(start..start + 3).collect()))
}

fn delete(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<()> {
    take_three(paragraphs, rng).map(drop)
}

fn repeat(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<()> {
    let (start, taken) = take_three(paragraphs, rng)?;
    paragraphs.splice(start..start, [taken.clone(), taken].concat());
    Some(())
}

fn shift(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<()> {
    let (_, taken) = take_three(paragraphs, rng)?;
    let place = rng.usize(1..=paragraphs.len());
    paragraphs.splice(place..place, taken);
    Some(())
}

/// Gives three plain paragraphs the text of others, in their own character shapes.
#[expect(clippy::ptr_arg, reason = "all edits have one signature")]
fn rewrite(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<()> {
    let text_of = |paragraph: &Paragraph| -> Option<String> {
        let pieces = paragraph.runs.iter().map(|run| match &run.content {
            Content::Text(text) => Some(text.as_str()),
            _ => None,
        });
        pieces.collect::<Option<String>>().filter(|text| text.trim().chars().count() > 8)
    };
    let plain: Vec<(usize, String)> =
        paragraphs.iter().enumerate().filter_map(|(at, own)| Some((at, text_of(own)?))).collect();
    for _ in 0..3 {
        let (target, text) = (&mut paragraphs[rng.choice(&plain)?.0], &rng.choice(&plain)?.1);
        target.runs.truncate(1);
        target.runs[0].content = Content::Text(text.clone());
        target.end = TextPos(target.runs[0].start.0 + text.encode_utf16().count() as u32);
    }
    Some(())
}

/// Deletes a row of a table that has no merged rows, or adds three copies of it.
#[expect(clippy::ptr_arg, reason = "all edits have one signature")]
fn rows(paragraphs: &mut Vec<Paragraph>, rng: &mut Rng) -> Option<()> {
    let runs = paragraphs.iter_mut().flat_map(|paragraph| &mut paragraph.runs);
    let tables = runs.filter_map(|run| match &mut run.content {
        Content::Object(object) => match &mut object.kind {
            ObjectKind::Table(table) => Some(table),
            _ => None,
        },
        _ => None,
    });
    let is_plain = |table: &Table| table.cells.iter().all(|cell| cell.row_span == 1);
    let tables: Vec<_> = tables.filter(|table| table.rows > 2 && is_plain(table)).collect();
    let table = rng.choice(tables)?;
    let mut rows: Vec<_> = table.cells.chunk_by(|a, b| a.row == b.row).map(<[_]>::to_vec).collect();
    let at = rng.choice(0..rows.len())?;
    let copies = vec![rows[at].clone(); if rng.bool() { 4 } else { 0 }];
    rows.splice(at..=at, copies);
    for (cells, row) in rows.iter_mut().zip(0..) {
        cells.iter_mut().for_each(|cell| cell.row = row);
    }
    table.rows = rows.len() as u16;
    table.cells = rows.concat();
    table.zones.clear();
    Some(())
}

/// The page, the text and the top in whole points of every line.
fn lines(document: &Document, fonts: &Fonts, reflow: bool) -> Vec<(usize, String, i32)> {
    let settings = Settings { reflow, page_limit: Some(2 * MOST_PAGES), ..Settings::default() };
    let pages = layout(document, &FontBook::new(fonts), &settings).unwrap().pages;
    let lines = pages.iter().flat_map(|(position, page)| {
        page.lines().into_iter().map(|line| (*position, line.text, line.y.round() as i32))
    });
    lines.collect()
}

/// The first line that the stored lines change, with and without them.
fn first_difference(document: &Document, fonts: &Fonts) -> Option<String> {
    let [stored, fresh] = [false, true].map(|reflow| lines(document, fonts, reflow));
    let at = (0..stored.len().max(fresh.len())).find(|&at| stored.get(at) != fresh.get(at))?;
    Some(format!("{:?} for {:?}", stored.get(at), fresh.get(at)))
}

#[test]
#[ignore = "needs the corpus"]
fn edits_leave_no_trace() {
    let fonts = Fonts::default();
    let (mut count, mut traces) = (0, Vec::new());
    for ((path, _), seed) in corpus().into_iter().zip(0..) {
        let Ok(parsed) = open(&path) else { continue };
        let document = parsed.document;
        let has_lines = document.sections[0].paragraphs.iter().all(|own| !own.lines.is_empty());
        let is_short = || lines(&document, &fonts, false).iter().all(|line| line.0 <= MOST_PAGES);
        if !has_lines || !is_short() || first_difference(&document, &fonts).is_some() {
            continue;
        }
        let mut rng = Rng::with_seed(seed);
        for (name, edit) in EDITS {
            let mut edited = document.clone();
            if edit(&mut edited.sections[0].paragraphs, &mut rng).is_none() {
                continue;
            }
            edited.assign_ids();
            count += 1;
            if let Some(difference) = first_difference(&edited, &fonts) {
                traces.push(format!("{name} in {}: {difference}", path.display()));
            }
        }
    }
    println!("{} of {count} edits leave a trace:\n{}", traces.len(), traces.join("\n"));
    assert!(count > 0, "no document could be edited");
    assert!(traces.len() * 50 <= count, "over 2% of the edits leave a trace");
}
