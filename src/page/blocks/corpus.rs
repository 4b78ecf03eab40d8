//! Tests over the corpus: the Markdown has the body's words, whole and once each, and the boxes
//! hold their blocks' text.

use pulldown_cmark::{Event, Options, Parser, Tag as Opening, TagEnd};
use rustc_hash::FxHashMap;

use super::{Block, BlockKind, PageBox, Structure};
use crate::backend::markdown::{self, MarkdownOptions};
use crate::font::{FontBook, Fonts};
use crate::layout::{Settings, layout};
use crate::model::{Content, Control, Field, MarkKind, Object, Paragraph, SOFT_HYPHEN, TextPos};
use crate::page::{Affine, Item, Page, Point, Role, Tag, Vec2};
use crate::read::corpus::{corpus, open};

/// How often each word occurs.
type Counts<'a> = FxHashMap<&'a str, usize>;

/// Letters and digits, which no font mapping or shaping changes.
fn is_counted(c: char) -> bool {
    c.is_ascii_alphanumeric() || ('가'..='힣').contains(&c)
}

fn count_words(text: &str) -> Counts<'_> {
    let mut counts = Counts::default();
    for word in text.split(|c| !is_counted(c)).filter(|word| !word.is_empty()) {
        *counts.entry(word).or_default() += 1;
    }
    counts
}

/// Whether an object holds one paragraph and nothing else.
fn is_box_around_words(object: &Object) -> bool {
    let mut paragraphs = 0;
    object.for_each_list(&mut |list| paragraphs += list.paragraphs.len());
    paragraphs == 1 && object.caption.is_none()
}

/// Adds the text that is typed in `paragraphs` at any depth, apart from headers and footers.
fn add_typed(paragraphs: &[Paragraph], typed: &mut String) {
    for paragraph in paragraphs {
        let (mut own, mut in_prompt) = (String::new(), false);
        let is_deleted = |at: TextPos| {
            paragraph
                .marks
                .iter()
                .any(|mark| mark.kind == MarkKind::Deleted && mark.range.contains(&at))
        };
        for run in &paragraph.runs {
            match &run.content {
                Content::Text(_) if in_prompt => {}
                Content::Text(text) => {
                    let shown =
                        text.chars().zip(run.start.0..).filter(|(_, at)| !is_deleted(TextPos(*at)));
                    own.extend(shown.map(|(c, _)| c).filter(|c| *c != SOFT_HYPHEN));
                }
                Content::Control(control) => match &**control {
                    Control::Header(_) | Control::Footer(_) => continue,
                    Control::FieldStart(field) => in_prompt = matches!(field, Field::Prompt(_)),
                    Control::FieldEnd => in_prompt = false,
                    Control::Footnote(_) | Control::Endnote(_) | Control::AutoNumber(_) => {
                        own.push(' ')
                    }
                    Control::Ruby(ruby) => own.extend([&ruby.base, " ", &ruby.annotation, " "]),
                    Control::Overlap(overlap) => own.extend([" ", &overlap.text]),
                    _ => {}
                },
                Content::Object(object) if !object.placement.inline => {}
                Content::Object(object) if is_box_around_words(object) => {
                    // A box begins a word, whose ending may follow the box.
                    own.push(' ');
                    object.for_each_list(&mut |list| add_typed(&list.paragraphs, &mut own));
                    own.truncate(own.trim_end().len());
                    continue;
                }
                Content::Object(_) | Content::Tab | Content::LineBreak => own.push(' '),
            }
            run.for_each_list(&mut |list| add_typed(&list.paragraphs, typed));
        }
        typed.extend([&own, " "]);
    }
}

/// The text of the Markdown that nobody typed into a paragraph.
fn generated(structure: &Structure, pages: &[(usize, Page)]) -> String {
    let mut texts = Vec::new();
    for block in structure.all_blocks() {
        match &block.kind {
            BlockKind::ListItem(item) => texts.extend(item.label.clone()),
            BlockKind::Heading(heading) => texts.extend(heading.label.clone()),
            BlockKind::Picture(picture) => texts.extend(picture.description.clone()),
            BlockKind::Chart(chart) => texts.push(format!("{chart:?}").replace("\\n", " ")),
            _ => {}
        }
    }
    for (_, page) in pages {
        page.frame.walk(Affine::IDENTITY, &mut |item, _| {
            if let Item::Group(group) = item
                && let Some(Tag::Element(_, Role::Figure(figure))) = &group.tag
            {
                texts.push(figure.text.clone());
            }
        });
    }
    texts.join(" ")
}

/// The text that a reader of `markdown` sees, without its equations.
fn visible(markdown: &str) -> String {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_MATH
        | Options::ENABLE_STRIKETHROUGH;
    let mut text = String::new();
    for event in Parser::new_ext(markdown, options) {
        match event {
            Event::Text(own) => text.push_str(&own),
            Event::Html(html) | Event::InlineHtml(html) => {
                for (tag, after) in html.split('<').filter_map(|part| part.split_once('>')) {
                    let name = tag.trim_start_matches('/').split(' ').next().unwrap();
                    let parts_words = !["a", "del", "sub", "sup"].contains(&name);
                    text.extend([if parts_words { " " } else { "" }, after]);
                }
            }
            Event::Start(Opening::Link { .. }) | Event::End(TagEnd::Link) => {}
            _ => text.push(' '),
        }
    }
    ["&lt;", "&gt;", "&quot;", "&amp;"].iter().fold(text, |text, entity| text.replace(entity, " "))
}

/// The counted letters of a page, each with a point inside it, from top to bottom.
fn letters(page: &Page) -> Vec<(Point, char)> {
    let mut letters = Vec::new();
    page.frame.walk(Affine::IDENTITY, &mut |item, transform| {
        let Item::Text(run) = item else { return };
        let rise = f64::from(run.style.size) / 3.0;
        for glyph in &run.glyphs {
            let at = transform * (run.origin + Vec2::new(glyph.x.into(), -rise));
            letters.extend(run.text_of(glyph).chars().filter(|c| is_counted(*c)).map(|c| (at, c)));
        }
    });
    letters.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
    letters
}

/// Adds the text of a block and of those within it, without equations.
fn add_text(block: &Block, text: &mut String) {
    let spans = block.text().into_iter().flat_map(|own| &own.spans);
    text.extend(spans.filter(|span| span.script.is_none()).map(|span| span.text.as_str()));
    block.inner().for_each(|inner| add_text(inner, text));
}

/// Whether each letter of `blocks` is drawn inside `boxes`.
fn holds(boxes: &[PageBox], blocks: &[Block], pages: &[Vec<(Point, char)>]) -> bool {
    /// A substitute's glyph may begin so many points before its place.
    const SLACK: f64 = 2.0;
    let mut drawn = FxHashMap::<char, usize>::default();
    for &PageBox { page, x, y, width, height } in boxes {
        let letters = &pages[page - 1];
        let below = &letters[letters.partition_point(|(at, _)| at.y < y - SLACK)..];
        let level = below.iter().take_while(|(at, _)| at.y <= y + height + SLACK);
        for (_, c) in level.filter(|(at, _)| (x - SLACK..=x + width + SLACK).contains(&at.x)) {
            *drawn.entry(*c).or_default() += 1;
        }
    }
    let mut text = String::new();
    blocks.iter().for_each(|block| add_text(block, &mut text));
    text.chars().filter(|c| is_counted(*c)).all(|c| {
        let left = drawn.entry(c).or_default();
        left.checked_sub(1).map(|fewer| *left = fewer).is_some()
    })
}

#[test]
#[ignore = "needs the corpus"]
fn words_are_whole_and_single_and_lie_in_their_boxes() {
    let fonts = Fonts::default();
    let (mut all_words, mut whole_words, mut all_boxes) = (0, 0, 0);
    let mut faults = Vec::new();
    for (path, _) in corpus() {
        let Ok(parsed) = open(&path) else { continue };
        let pages =
            layout(&parsed.document, &FontBook::new(&fonts), &Settings::default()).unwrap().pages;
        let structure = super::build(&pages, crate::equation::to_latex, |_| "png");
        let mut fault = |what: String| faults.push(format!("{}: {what}", path.display()));

        let mut typed = String::new();
        parsed
            .document
            .sections
            .iter()
            .for_each(|section| add_typed(&section.paragraphs, &mut typed));
        let seen = visible(&markdown::write(&structure, &MarkdownOptions::new()));
        let generated = generated(&structure, &pages);
        let [typed, seen, generated] = [&typed, &seen, &generated].map(|text| count_words(text));
        let count = |counts: &Counts, word: &str| counts.get(word).copied().unwrap_or(0);
        for (word, times) in &typed {
            all_words += times;
            whole_words += count(&seen, word).min(*times);
            // Automatic numbers add digits and single letters.
            let is_distinctive = word.chars().filter(|c| c.is_alphabetic()).count() > 1;
            if is_distinctive && count(&seen, word) > times + count(&generated, word) {
                fault(format!("{word} is doubled"));
            }
        }

        let letters = Vec::from_iter(pages.iter().map(|(_, page)| letters(page)));
        for block in structure.all_blocks() {
            let cells =
                if let BlockKind::Table(table) = &block.kind { &table.cells[..] } else { &[] };
            let cells = cells.iter().map(|cell| (&cell.boxes, &cell.blocks[..]));
            for (boxes, blocks) in cells.chain([(&block.boxes, std::slice::from_ref(block))]) {
                all_boxes += boxes.len();
                if !holds(boxes, blocks, &letters) {
                    fault(format!(
                        "{:?} does not hold {:?}",
                        boxes[0],
                        blocks[0].text().map(|own| &own.text)
                    ));
                }
            }
        }
    }
    println!("{whole_words} of {all_words} words are whole; {all_boxes} boxes were checked");
    println!("{}", faults.join("\n"));
    assert!(!faults.iter().any(|fault| fault.ends_with("is doubled")));
    // A few boxes miss a letter, mostly of a caption that its form control cuts off.
    assert!(faults.len() * 10_000 <= all_boxes, "{} boxes miss some of their text", faults.len());
    assert!(whole_words * 1000 >= all_words * 999);
}
