//! Which paragraphs are headings.

use super::*;

const BODY: &str = "이 문단은 본문이며 다른 어느 줄보다도 길게 이어진다.";

/// Each heading as its hashes and its title, with a question mark if it is inferred.
fn headings(doc: &Doc) -> Vec<String> {
    let structure = structure(doc);
    let marks = structure.all_blocks().into_iter().filter_map(|block| match &block.kind {
        BlockKind::Heading(heading) => Some(if heading.inferred { "?" } else { "" }),
        _ => None,
    });
    let entries = structure.outline().into_iter().zip(marks);
    entries
        .map(|(own, mark)| format!("{} {}{mark}", "#".repeat(own.level.into()), own.title))
        .collect()
}

/// A document in which a paragraph of the body follows each of `lines`.
fn with_body(lines: impl IntoIterator<Item = Para>) -> Doc {
    Doc::new().with_all(lines.into_iter().flat_map(|line| [line, p(BODY)]))
}

#[test]
fn outline_numbering_declares_headings_but_not_of_sentences() {
    let doc = with_body([
        p("개요").outline(0),
        p("배경").outline(1),
        p(BODY).outline(1),
        p("항목").outline(2),
    ]);
    assert_eq!(headings(&doc), ["# 1. 개요", "## 가. 배경"]);
}

#[test]
fn a_style_declares_a_heading() {
    let doc = with_body([p("배경").bold()]);
    assert!(headings(&doc).is_empty());
    assert_eq!(headings(&doc.replace("바탕글", "제목 2")), ["## 배경"]);
}

#[test]
fn numbers_that_stand_out_nest_by_convention() {
    let lines = ["Ⅰ. 개요", "1. 목적", "가. 배경", "□ 현황", "2. 범위", "Ⅱ. 계획"];
    let doc = with_body(
        [p("사업 계획").size(20.0), p("제1장 총칙")]
            .into_iter()
            .chain(lines.map(|own| p(own).bold())),
    );
    assert_eq!(
        headings(&doc),
        [
            "# 사업 계획?",
            "## 제1장 총칙?",
            "### Ⅰ. 개요?",
            "#### 1. 목적?",
            "##### 가. 배경?",
            "###### □ 현황?",
            "#### 2. 범위?",
            "### Ⅱ. 계획?"
        ]
    );
    let BlockKind::Heading(chapter) = &structure(&doc).blocks[2].kind else { panic!() };
    assert_eq!((chapter.label.as_deref(), chapter.content.text.as_str()), (Some("제1장"), "총칙"));
}

#[test]
fn sentences_dates_questions_entries_and_lists_are_no_headings() {
    let lines = [
        "1. 이것은 문장이다.",
        "3. 15. 발표",
        "2. 옳은 것은?",
        "가. 일시: 내일",
        "1. 개요\t3",
        "제1장의 내용",
    ];
    let doc = with_body(lines.map(|own| p(own).bold()).into_iter().chain([p("1. 보통 글자")]));
    let doc = doc.with(p("1. 사과").bold()).with(p("2. 배").bold());
    assert_eq!(headings(&doc), [""; 0]);
}

#[test]
fn the_chapters_in_a_table_of_contents_are_no_headings() {
    let contents = Doc::new().with(p("Ⅰ. 개요").bold()).with("1. 목적\t3");
    let doc = contents.with(p("Ⅰ. 개요").bold().page_break()).with("1.1 목적").with(BODY);
    assert_eq!(headings(&doc), ["# Ⅰ. 개요?", "## 1.1 목적?"]);
}

#[test]
fn a_banner_becomes_a_heading_and_not_a_table() {
    let doc = with_body([p(table([["Ⅰ", "", "추진 배경"]])), p(table([["1. 현황"]]))]);
    assert_eq!(markdown(&doc), format!("# Ⅰ 추진 배경\n\n{BODY}\n\n## 1. 현황\n\n{BODY}\n"));
}

#[test]
fn an_inferred_heading_is_in_the_outline_of_the_pdf() {
    let source = |line: Para| crate::support::pdf_source(&pages(with_body([line]).hwpx()));
    assert!(source(p("1. Scope").bold()).contains("/Title(1.Scope)"));
    assert!(!source(p("1. Scope")).contains("/Outlines"));
}
