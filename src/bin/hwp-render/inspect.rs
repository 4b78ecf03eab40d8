//! The `info` and `text` commands.

use hwp_render::{Document, LineSources, Page, Pages, TextLine, UsedFont, Warning};
use serde_json::{Value, json};

use super::args::{InspectArgs, TextArgs};
use super::console::{self, counted, inert};
use super::load::Loader;
use super::names;
use super::ranges::PageRanges;
use super::status::{Failure, Status, catch_panic};

const MILLIMETRES_PER_POINT: f64 = 25.4 / 72.0;

pub fn info(args: &InspectArgs) -> Result<Status, Failure> {
    let (document, pages) = load(args, None)?;
    let text = if args.json {
        format!("{:#}\n", info_json(&document, &pages))
    } else {
        info_text(&document, &pages)
    };
    console::print(text).map(|()| Status::Done)
}

pub fn text(TextArgs { pages: ranges, inspect: args }: &TextArgs) -> Result<Status, Failure> {
    let (_, pages) = load(args, ranges.as_ref())?;
    if !args.load.quiet {
        console::warnings(&args.input, pages.warnings());
    }
    let text = if args.json {
        let pages = Vec::from_iter(pages.iter().map(|page| page_json(page).to_string()));
        format!("{{\"pages\":[\n{}\n]}}\n", pages.join(",\n"))
    } else {
        pages.iter().map(page_text).collect()
    };
    console::print(text).map(|()| Status::Done)
}

fn load(args: &InspectArgs, ranges: Option<&PageRanges>) -> Result<(Document, Pages), Failure> {
    let loader = Loader::new(&args.load)?;
    let loaded = catch_panic(|| {
        let document = loader.open(&args.input)?;
        let pages = loader.layout(&document, ranges)?;
        Ok((document, pages))
    });
    loaded.map_err(|failure| failure.about(&args.input))
}

/// A page's lines, and a form feed.
fn page_text(page: Page) -> String {
    let line =
        |line: TextLine| line.text.replace(|c: char| c.is_control() && c != '\t', " ") + "\n";
    page.lines().into_iter().map(line).chain(["\x0C".into()]).collect()
}

fn page_json(page: Page) -> Value {
    let line = |line: TextLine| {
        json!({
            "page": page.number(),
            "text": line.text,
            "x": points(line.x),
            "y": points(line.y),
            "width": points(line.width),
            "height": points(line.height),
            "origin": [points(line.origin.0), points(line.origin.1)],
            "furniture": line.furniture,
        })
    };
    json!({
        "page": page.number(),
        "width": points(page.width()),
        "height": points(page.height()),
        "lines": Value::from_iter(page.lines().into_iter().map(line)),
    })
}

/// A length to the hundredth of a point that documents are measured in.
fn points(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}

/// Each size of paper, in points, with the number of its pages.
fn papers(pages: &Pages) -> Vec<([f64; 2], usize)> {
    let mut papers: Vec<([f64; 2], usize)> = Vec::new();
    for size in pages.iter().map(|page| [page.width(), page.height()].map(points)) {
        match papers.iter_mut().find(|paper| paper.0 == size) {
            Some(paper) => paper.1 += 1,
            None => papers.push((size, 1)),
        }
    }
    papers
}

fn info_json(document: &Document, pages: &Pages) -> Value {
    let paper = |([width, height], count): ([f64; 2], usize)| {
        json!({
            "width": width,
            "height": height,
            "pages": count,
        })
    };
    let font = |font: &UsedFont| {
        json!({
            "name": font.name,
            "drawn_with": font.drawn_with,
            "substituted": font.substituted,
        })
    };
    json!({
        "format": names::format(document.format()),
        "title": document.title(),
        "author": document.author(),
        "pages": pages.len(),
        "paragraphs": {"stored": pages.line_sources().stored, "fresh": pages.line_sources().fresh},
        "papers": Value::from_iter(papers(pages).into_iter().map(paper)),
        "fonts": Value::from_iter(pages.fonts().iter().map(font)),
        "warnings": warnings_json(pages.warnings()),
    })
}

fn info_text(document: &Document, pages: &Pages) -> String {
    let mut rows = vec![("Format", names::format(document.format()).into())];
    rows.extend(document.title().map(|title| ("Title", title.into())));
    rows.extend(document.author().map(|author| ("Author", author.into())));
    rows.push(("Pages", pages.len().to_string()));
    for (size, count) in papers(pages) {
        let [width, height] = size.map(|side| side * MILLIMETRES_PER_POINT);
        rows.push(("Paper", format!("{width:.0} × {height:.0} mm, {}", counted(count, "page"))));
    }
    let LineSources { stored, fresh, .. } = pages.line_sources();
    rows.push((
        "Lines",
        format!("{} as stored, {fresh} broken afresh", counted(stored, "paragraph")),
    ));
    for UsedFont { name, drawn_with, substituted, .. } in pages.fonts() {
        let stand_ins =
            if *substituted { format!(" → {}", drawn_with.join(", ")) } else { String::new() };
        rows.push(("Font", format!("{name}{stand_ins}")));
    }
    rows.extend(pages.warnings().iter().map(|warning| ("Warning", warning.to_string())));
    rows.into_iter().map(|(label, value)| format!("{label:<8} {}\n", inert(value))).collect()
}

pub fn warnings_json(warnings: &[Warning]) -> Value {
    let entry = |warning: &Warning| {
        json!({
            "kind": warning.kind().name(),
            "page": warning.page(),
            "message": warning.message(),
        })
    };
    warnings.iter().map(entry).collect()
}
