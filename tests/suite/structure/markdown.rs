//! Markdown, as it is written and as a parser reads it.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::*;

/// What would be markup if it were not escaped.
const TRAPS: [&str; 34] = [
    "a | b",
    "<script>alert(1)</script>",
    "*a* **b** _c_ __d__",
    "[x](javascript:alert(1))",
    "![x](y)",
    "[x]: http://y",
    "[^1]",
    "[^1]: x",
    "[[x]]",
    "<http://x.org>",
    "<!-- x -->",
    "`x`",
    "```",
    "~~x~~ 1~2 3~4",
    "$x$ $$y$$",
    "&amp; &#65;",
    "\\* \\",
    "# x",
    "x #",
    "> x",
    "- x",
    "+ x",
    "1. x",
    "2) x",
    "---",
    "===",
    "___",
    "[ ] x",
    "[x] y",
    "[!NOTE]",
    "</td></table>",
    ":-:",
    "-",
    "-- -",
];

fn events(markdown: &str) -> Parser<'_> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_MATH
        | Options::ENABLE_WIKILINKS
        | Options::ENABLE_GFM;
    Parser::new_ext(markdown, options)
}

/// The text that a parser finds, with a line feed after each block. It panics at any markup that
/// documents of plain text, bold text, lists, tables and https links do not give.
#[track_caller]
fn parsed_text(markdown: &str) -> String {
    let mut text = String::new();
    for event in events(markdown) {
        match event {
            Event::Text(own) => text.push_str(&own),
            Event::HardBreak
            | Event::End(
                TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::Item | TagEnd::TableCell,
            ) => text.push('\n'),
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with("https:") => {}
            Event::Start(
                Tag::Paragraph
                | Tag::Heading { .. }
                | Tag::List(_)
                | Tag::Item
                | Tag::Strong
                | Tag::Table(_)
                | Tag::TableHead
                | Tag::TableRow
                | Tag::TableCell,
            )
            | Event::End(_) => {}
            other => panic!("{other:?} in {markdown:?}"),
        }
    }
    text
}

#[test]
fn text_survives_as_typed_in_every_kind_of_block() {
    for trap in TRAPS {
        let doc = Doc::new()
            .with(trap)
            .with(p(t(trap).bold()))
            .with(p(format!("{trap}\n{trap}")))
            .with(p(trap).bullet('●'))
            .with(link(trap, "https://example.org/a_(b)"))
            .with(table([[trap, trap]]));
        assert_eq!(
            parsed_text(&markdown(&doc)),
            format!("{trap}\n").repeat(8),
            "{}",
            markdown(&doc)
        );
    }
    let doc = Doc::new().with(p("<b>x</b> *y* #").outline(0));
    assert_eq!(parsed_text(&markdown(&doc)), "1. <b>x</b> *y* #\n");
}

#[test]
fn random_punctuation_in_random_runs_survives() {
    const SIGNS: [&str; 28] = [
        "*", "_", "[", "]", "(", ")", "<", ">", "!", "\\", "`", "~", "$", "&", "#", ";", ":", "^",
        "|", "-", "=", "+", ".", "1", "a", "가", " ", " ",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let (mut doc, mut typed) = (Doc::new(), String::new());
    for _ in 0..3000 {
        let (mut paragraph, mut text) = (p(""), String::new());
        for _ in 0..random.usize(1..4) {
            let run: String =
                (0..random.usize(1..5)).map(|_| SIGNS[random.usize(..SIGNS.len())]).collect();
            text.push_str(&run);
            paragraph = paragraph.with(match random.u8(..5) {
                0 => t(run).bold(),
                1 => t(run).underline(),
                2 => link(&run, "https://example.org/"),
                _ => t(run),
            });
        }
        doc = doc.with(paragraph);
        if !text.trim().is_empty() {
            typed += &(Vec::from_iter(text.split_whitespace()).join(" ") + "\n");
        }
    }
    let markdown = markdown(&doc);
    for (block, typed) in markdown.split("\n\n").zip(typed.lines()) {
        assert_eq!(parsed_text(block).trim_end(), typed, "{block}");
    }
    assert_eq!(parsed_text(&markdown), typed);
}

#[test]
fn what_cannot_be_markup_has_no_backslash() {
    let text = "[붙임 1] 1~3월 R&D a_b <보기> 3 < 4 -5";
    assert_eq!(markdown(&Doc::new().with(text)), format!("{text}\n"));
}

#[test]
fn emphasis_goes_to_whole_words() {
    let doc = Doc::new().with(
        p(t("「추진 배경」").bold())
            .with("은 m")
            .with(t("2").superscript())
            .with(" ")
            .with(t("옛").strikeout()),
    );
    assert_eq!(markdown(&doc), "**「추진 배경」은** m<sup>2</sup> <del>옛</del>\n");
}

#[test]
fn lists_nest_and_keep_their_numbers() {
    let item = |text, level| p(text).numbered(OUTLINE, level);
    let doc = Doc::new()
        .with(item("하나", 0))
        .with(item("속", 1))
        .with(item("둘", 0))
        .with("글")
        .with(item("셋", 0));
    let markdown = markdown(&doc);
    assert_eq!(markdown, "1. 하나\n   - 가. 속\n2. 둘\n\n글\n\n3. 셋\n");
    let starts = events(&markdown).filter_map(|event| match event {
        Event::Start(Tag::List(start)) => Some(start),
        _ => None,
    });
    assert!(starts.eq([Some(1), None, Some(3)]));
}

#[test]
fn a_plain_table_has_pipes_and_a_merged_one_is_html() {
    let plain = table([[cell("이름"), cell("값")], [cell(paras(["가", "나"])), cell("")]]);
    assert_eq!(
        markdown(&Doc::new().with(plain)),
        "| 이름 | 값 |\n| --- | --- |\n| 가<br>나 |  |\n"
    );

    let merged =
        table([vec![cell("<i>*x*").span(1, 2)], vec![cell("가"), cell("나")]]).header_rows(1);
    assert_eq!(
        markdown(&Doc::new().with(merged)),
        "<table>\n<tr><th colspan=\"2\">&lt;i&gt;*x*</th></tr>\n<tr><td>가</td><td>나</td></tr>\n</table>\n"
    );
}

#[test]
fn equations_and_notes_are_parsed_in_every_kind_of_table() {
    let rich =
        || cell(p(equation("|x| < 1", mm(15.0), mm(4.0))).with("일 때").with(footnote("주")));
    let doc = Doc::new().with(table([[rich(), cell("가")]])).with(table([
        vec![rich().span(1, 2)],
        vec![cell("가"), cell(table([[rich(), cell("나")]]).widths([mm(30.0); 2]))],
    ]));
    let markdown = markdown(&doc);
    let count = |wanted: fn(&Event) -> bool| events(&markdown).filter(wanted).count();
    assert_eq!(
        count(|own| matches!(own, Event::InlineMath(own) if **own == *r"\vert x\vert\lt 1")),
        3,
        "{markdown}"
    );
    assert_eq!(count(|own| matches!(own, Event::FootnoteReference(_))), 3);
    assert_eq!(count(|own| matches!(own, Event::Start(Tag::FootnoteDefinition(_)))), 3);
}

#[test]
fn a_note_follows_the_body_and_its_mark_makes_no_link() {
    let doc = Doc::new()
        .with(p("글!").with(footnote(paras(["첫째", "둘째"]))).with(footnote("셋째")).with("(x)"));
    assert_eq!(markdown(&doc), "글\\![^1][^2]\\(x)\n\n[^1]: 첫째\n\n    둘째\n\n[^2]: 셋째\n");
    let marks =
        events(&markdown(&doc)).filter(|own| matches!(own, Event::FootnoteReference(_))).count();
    assert_eq!(marks, 2);
}

#[test]
fn only_safe_addresses_become_links() {
    let doc = Doc::new().with(
        p(link("좋음", "https://example.org/a b")).with(link(" 나쁨", "javascript:alert(1)")),
    );
    assert_eq!(markdown(&doc), "[좋음](https://example.org/a%20b) 나쁨\n");
}

#[test]
fn page_markers_and_pictures_come_on_request() {
    let doc = Doc::new().with("앞").with(p(grey_picture().description("회색 [1]")).page_break());
    assert_eq!(markdown(&doc), "앞\n\n회색 [1]\n");
    let options = MarkdownOptions::new().page_markers(true).picture_folder("my files");
    assert_eq!(
        pages(doc.hwpx()).to_markdown(&options),
        "<!-- page 1 -->\n\n앞\n\n<!-- page 2 -->\n\n![회색 \\[1\\]](my%20files/page-2-1.png)\n"
    );
}

#[test]
fn a_blank_table_is_left_out_and_a_nameless_picture_leaves_a_comment() {
    let doc = Doc::new().with(table([["", ""]]).heights([mm(10.0)])).with(grey_picture());
    assert_eq!(markdown(&doc), "<!-- picture -->\n");
}
