//! Documents that a program has edited without touching their stored lines come out as if they had
//! none.

use hwp_render::Pages;

use crate::builder::*;
use crate::mutation::Random;
use crate::small::*;
use crate::support::lines;

/// A text, with the lines that were stored for it or for the one that it has replaced.
#[derive(Clone)]
struct Text {
    words: String,
    lines: Vec<Seg>,
}

#[derive(Clone)]
enum Block {
    Paragraph(Text),
    /// A floating table of one column, and the stored line of its anchor.
    Table(Vec<Text>, Vec<Seg>),
}

#[derive(Debug, Clone, Copy)]
enum Edit {
    Delete,
    Repeat,
    Move,
    Rewrite,
}

fn random_words(random: &mut Random) -> String {
    let word = |_| "가".repeat(1 + random.below(5));
    let words: Vec<String> = (0..20).map(word).collect();
    words[..1 + random.below(20)].join(" ")
}

fn random_blocks(random: &mut Random) -> Vec<Block> {
    let text = |random: &mut Random| Text { words: random_words(random), lines: Vec::new() };
    let block = |_| match random.below(5) {
        0 => Block::Table((0..2 + random.below(3)).map(|_| text(random)).collect(), Vec::new()),
        _ => Block::Paragraph(text(random)),
    };
    (0..14).map(block).collect()
}

/// The pages of `blocks`, with or without their stored lines.
fn pages_of(blocks: &[Block], with_lines: bool) -> Pages {
    let kept = |lines: &[Seg]| if with_lines { lines.to_vec() } else { Vec::new() };
    let paragraph = |text: &Text| p(text.words.clone()).keep_words().lines(kept(&text.lines));
    let paragraphs = blocks.iter().map(|block| match block {
        Block::Paragraph(text) => paragraph(text),
        Block::Table(rows, anchor) => {
            let rows = rows.iter().map(|text| [cell(paragraph(text)).align(VAlign::Top)]);
            let table = table(rows).padding([0; 4]).widths([pt(180.0)]).split(Split::InsideCells);
            p(table).lines(kept(anchor))
        }
    });
    let title = p("title").lines(kept(&[Seg { width: pt(180.0), ..seg(0, 0) }]));
    laid_out(&small().paper(pt(200.0), pt(300.0)).with(title).with_all(paragraphs))
}

/// Stores the lines of a fresh layout in `blocks`, as Hancom does when it saves.
fn save(blocks: &mut [Block]) {
    let mut drawn = lines(&pages_of(blocks, false)).into_iter().skip(1);
    // Stores the lines of `text`, and returns the top of the first in the body.
    let mut store = |text: &mut Text, is_in_cell: bool| {
        let (mut start, mut tops) = (0, Vec::new());
        while start < text.words.chars().count() {
            let line = drawn.next().unwrap();
            let top = pt(line.y - 10.0);
            let y = if is_in_cell { pt(16.0) * tops.len() as i32 } else { top };
            text.lines.push(Seg { width: pt(180.0), ..seg(start as i32, y) });
            start += line.text.chars().count() + 1;
            tops.push(top);
        }
        tops[0]
    };
    for block in blocks {
        match block {
            Block::Paragraph(text) => drop(store(text, false)),
            Block::Table(rows, anchor) => {
                let tops: Vec<_> = rows.iter_mut().map(|text| store(text, true)).collect();
                anchor.push(Seg { width: 0, ..seg(0, tops[0]) });
            }
        }
    }
}

/// Deletes, repeats or moves up to three of `items`, and leaves at least one.
fn rearrange<T: Clone>(items: &mut Vec<T>, edit: Edit, random: &mut Random) {
    let count = 1 + random.below(3.min(items.len() - 1));
    let start = random.below(items.len() - count + 1);
    let taken: Vec<T> = items.drain(start..start + count).collect();
    let (place, copies) = match edit {
        Edit::Delete => (start, 0),
        Edit::Repeat => (start, 2),
        Edit::Move | Edit::Rewrite => (random.below(items.len() + 1), 1),
    };
    items.splice(place..place, vec![taken; copies].concat());
}

/// Applies `edit` to the rows of a table, or to paragraphs and whole tables.
fn apply(edit: Edit, blocks: &mut Vec<Block>, random: &mut Random) {
    let index = random.below(blocks.len());
    match (edit, &mut blocks[index]) {
        (Edit::Rewrite, Block::Paragraph(text)) => text.words = random_words(random),
        (Edit::Rewrite, Block::Table(rows, _)) => rows[0].words = random_words(random),
        (_, Block::Table(rows, _)) => rearrange(rows, edit, random),
        (_, Block::Paragraph(_)) => rearrange(blocks, edit, random),
    }
}

/// The seeds, of a hundred, for which `edit` gives other pages than a fresh layout.
fn traces(edit: Edit) -> Vec<u64> {
    let leaves_a_trace = |&seed: &u64| {
        let mut random = Random(seed);
        let mut blocks = random_blocks(&mut random);
        save(&mut blocks);
        assert_eq!(pages_of(&blocks, true).line_sources().fresh, 0, "seed {seed}");
        apply(edit, &mut blocks, &mut random);
        let places = |with_lines| -> Vec<_> {
            let lines = lines(&pages_of(&blocks, with_lines));
            lines.into_iter().map(|line| (line.text, tenth(line.y))).collect()
        };
        places(true) != places(false)
    };
    (0..100).filter(leaves_a_trace).collect()
}

#[test]
fn at_least_98_in_100_edits_leave_no_trace() {
    // By chance, an old break may be one that Hancom could have made of the new text, or a paragraph
    // may come to follow a table at nearly its stored position.
    let seeds = [Edit::Delete, Edit::Repeat, Edit::Move, Edit::Rewrite].map(traces);
    assert!(seeds.concat().len() <= 8, "{seeds:?}");
}
