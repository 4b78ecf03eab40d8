//! Whatever the document, layout ends and every character is drawn exactly once.

use hwp_render::{Document, Limit, Limits, ReadOptions};

use crate::builder::*;
use crate::mutation::Random;
use crate::support::{FONTS, lines, pages, text};

/// Makes random documents in which no Hangul syllable occurs twice.
struct Author {
    random: Random,
    /// The syllables used so far, in order.
    written: Vec<char>,
}

impl Author {
    fn text(&mut self) -> String {
        let mut text = String::new();
        for _ in 0..self.random.pick(&[0, 1, 5, 30, 150]) {
            let syllable = ('가'..='힣').nth(self.written.len());
            self.written.extend(syllable);
            text.extend(syllable);
            text += self
                .random
                .pick(&["", "", "", "", " ", " ", ", ", "(", "word", "\t", "\n", "\u{A0}", "   "]);
        }
        text
    }

    fn length(&mut self) -> Hu {
        mm(self.random.pick(&[0.0, 0.0, 0.0, 2.0, 10.0, 40.0, 300.0]))
    }

    /// A paragraph of text alone.
    fn plain(&mut self) -> Para {
        let aligns = [Align::Justify, Align::Left, Align::Centre, Align::Distribute, Align::Split];
        let large = t(self.text()).size(self.random.pick(&[4.0, 10.0, 30.0, 120.0]));
        let paragraph = p(large).with(self.text()).align(self.random.pick(&aligns));
        let paragraph = paragraph
            .left(self.length())
            .indent(self.length() - self.length())
            .before(self.length());
        let rules: [fn(Para) -> Para; 6] = [
            |p| p,
            Para::keep_words,
            Para::keep_lines,
            Para::keep_with_next,
            Para::widow_control,
            |p| p.condense(50),
        ];
        self.random.pick(&rules)(paragraph)
    }

    /// A paragraph that may hold notes and objects, down to `depth` more levels.
    fn paragraph(&mut self, depth: u8) -> Para {
        let paragraph = self.plain();
        match if depth == 0 { 0 } else { self.random.below(8) } {
            1 => paragraph.with(footnote(self.plain())),
            2 => paragraph.with(endnote(self.plain())),
            3 => paragraph.with(self.table(depth - 1)),
            4 => {
                let split =
                    self.random.pick(&[Split::Never, Split::BetweenRows, Split::InsideCells]);
                paragraph.with(self.table(depth - 1).split(split))
            }
            5 => {
                let (base, wrap) = (
                    self.random.pick(&[Base::Paper, Base::Para]),
                    self.random.pick(&[Wrap::Square, Wrap::TopAndBottom]),
                );
                paragraph.with(
                    rect(self.length(), self.length())
                        .at(base, self.length(), self.length())
                        .wrap(wrap),
                )
            }
            _ => paragraph,
        }
    }

    fn table(&mut self, depth: u8) -> Table {
        let first = vec![cell(self.paragraph(depth)).span(2, 1), cell(self.paragraph(depth))];
        table([first])
            .row([self.plain()])
            .row([cell(self.plain()).span(1, 2)])
            .heights([self.length()])
    }

    /// A document without paragraphs, on some paper and in some columns.
    fn blank(&mut self) -> Doc {
        let size = self.random.pick(&[(210.0, 297.0), (100.0, 100.0), (70.0, 75.0)]);
        let columns = columns(self.random.pick(&[1, 1, 2, 3]), mm(3.0))
            .flow(self.random.pick(&[Flow::Newspaper, Flow::Balanced]));
        Doc::new().paper(mm(size.0), mm(size.1)).with(columns)
    }
}

/// Checks the syllables that the documents of some seeds draw, after `arrange`, against those
/// written. A document that fails is kept for a closer look.
fn check(name: &str, seeds: u64, paragraph: fn(&mut Author) -> Para, arrange: fn(&mut [char])) {
    let options = ReadOptions::new().limits(Limits::default().with(Limit::Pages, 3000));
    let failures = (0..seeds).filter_map(|seed| {
        let mut author = Author { random: Random(seed), written: Vec::new() };
        let doc = author.blank().with_all([(); 4].map(|()| paragraph(&mut author)));
        let pages = Document::from_bytes_with(doc.hwp(), &options).unwrap().layout(&FONTS);
        let lines = pages.as_ref().map(lines).unwrap_or_default();
        let drawn = lines.iter().flat_map(|line| line.text.chars());
        let mut syllables: Vec<char> = drawn.filter(|c| ('가'..='힣').contains(c)).collect();
        arrange(&mut syllables);
        (pages.is_err() || syllables != author.written).then(|| {
            let path = format!("{}/{name}-{seed}.hwpx", env!("CARGO_TARGET_TMPDIR"));
            std::fs::write(&path, doc.hwpx()).unwrap();
            format!(
                "{path}: {} of {} syllables, {:?}",
                syllables.len(),
                author.written.len(),
                pages.err()
            )
        })
    });
    let failures: Vec<_> = failures.collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn line_breaking_keeps_the_text_and_its_order() {
    check("lines", 100, Author::plain, |_| {});
}

#[test]
fn tables_notes_and_floats_lose_and_repeat_nothing() {
    check("blocks", 150, |author| author.paragraph(2), <[char]>::sort_unstable);
}

#[test]
fn an_endnote_too_tall_for_the_page_is_placed_all_the_same() {
    let doc = Doc::new().with(endnote(p("주").before(mm(400.0))));
    assert!(text(&pages(doc.hwp())).contains('주'));
}
