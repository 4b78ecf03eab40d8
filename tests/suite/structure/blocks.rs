//! The typed blocks, their order and their boxes.

use hwp_render::structure::{BlockKind, FieldKind, NoteKind, Table};
use image::ImageFormat;

use super::*;
use crate::golden::sheet;
use crate::objects::foreign;
use crate::pictures::landscape;

fn first_table(structure: &Structure) -> &Table {
    let BlockKind::Table(table) = &structure.blocks[0].kind else { panic!("{structure:?}") };
    table
}

#[test]
fn a_paragraph_across_pages_is_one_block_with_whole_words_and_a_box_on_each() {
    let text = "가나다라마바사 아자차카타파하 ".repeat(12);
    let doc = sheet(40.0, 20.0).with(text.as_str());
    let pages = pages(doc.hwpx());
    let [block] = &pages.structure().blocks[..] else { panic!() };
    let words = block.text().unwrap();
    assert_eq!(words.text, text.trim());
    assert!(pages.len() > 2 && block.boxes.iter().map(|own| own.page).eq(1..=pages.len()));
    assert_eq!(String::from_iter(words.lines.iter().map(|line| line.text.as_str())), words.text);
    for (line, drawn) in words.lines.iter().zip(crate::support::lines(&pages)) {
        assert_eq!(line.text.trim(), drawn.text);
        assert!((line.bounds.x - drawn.x).abs() + (line.bounds.y - drawn.y).abs() < 0.01);
    }

    // Each page alone gives its own share of the paragraph.
    let share = |number| only_page(&doc, number).structure().blocks[0].text().unwrap().text.clone();
    let shares: String = (1..=pages.len()).map(share).collect();
    assert_eq!(shares.replace(' ', ""), text.replace(' ', ""));
}

#[test]
fn a_paragraph_in_two_columns_has_two_boxes() {
    let doc = sheet(80.0, 20.0).with(p(columns(2, mm(4.0))).with("가나다 ".repeat(30)));
    let blocks = structure(&doc).blocks;
    let [left, right, ..] = blocks[0].boxes[..] else { panic!("{:?}", blocks[0].boxes) };
    assert!(left.page == right.page && left.x + left.width < right.x);
}

#[test]
fn both_file_formats_give_the_same_structure() {
    let doc = crate::sample::report();
    assert_eq!(pages(doc.hwp()).structure(), pages(doc.hwpx()).structure());
}

#[test]
fn floats_are_read_at_their_anchors_whatever_their_layer() {
    let boxed = |text| rect(mm(20.0), mm(10.0)).text(text);
    let doc = Doc::new()
        .with("하나")
        .with(p("둘").with(boxed("뒤").at(Base::Paper, mm(90.0), mm(90.0)).wrap(Wrap::Behind)))
        .with(p("셋").with(grey_picture().at(Base::Paper, mm(20.0), mm(9.0)).wrap(Wrap::InFront)))
        .with("넷");
    assert_eq!(
        summary(&structure(&doc).blocks),
        ["하나", "둘", "(text box)", "셋", "(picture)", "넷"]
    );

    let doc =
        Doc::new().with(p(boxed("아래").at(Base::Paper, mm(20.0), mm(90.0))).with(boxed("위").at(
            Base::Paper,
            mm(20.0),
            mm(60.0),
        )));
    assert_eq!(markdown(&doc), "위\n\n아래\n");
}

#[test]
fn a_table_across_pages_has_its_header_once() {
    let rows = (0..12).map(|row| [format!("{row}행"), "값".into()]);
    let doc = sheet(60.0, 30.0)
        .with(table(rows).header_rows(1).at(Base::Para, 0, 0).wrap(Wrap::TopAndBottom));
    let whole = structure(&doc);
    let table = first_table(&whole);
    assert_eq!((table.rows, table.columns, table.header_rows, table.cells.len()), (12, 2, 1, 24));
    assert!(whole.blocks[0].boxes.len() > 1);
    assert!(whole.furniture.iter().any(|line| line.text == "0행" && line.bounds.page == 2));
    for cell in &table.cells {
        let (outer, inner) = (cell.boxes[0], cell.blocks[0].boxes[0]);
        assert!(
            outer.page == inner.page
                && outer.x < inner.x
                && inner.y + inner.height < outer.y + outer.height
        );
    }

    let second = only_page(&doc, 2);
    let part = first_table(second.structure());
    assert!(part.rows < 12 && part.cells[0].row == 0 && part.header_rows == 0);
}

#[test]
fn cells_have_spans_and_blocks_of_their_own() {
    let inner = table([["속", "표"]]).widths([mm(10.0); 2]);
    let structure = structure(
        &Doc::new().with(table([vec![cell("넓음").span(1, 2)], vec![cell("가"), cell(inner)]])),
    );
    let cells = &first_table(&structure).cells;
    let places = Vec::from_iter(cells.iter().map(|cell| (cell.row, cell.column, cell.column_span)));
    assert_eq!(places, [(0, 0, 2), (1, 0, 1), (1, 1, 1)]);
    assert_eq!(summary(&cells[2].blocks), ["(table)"]);
}

#[test]
fn a_frame_is_a_text_box_but_a_blank_form_is_a_table() {
    let form = table([["성명", ""]]).heights([mm(8.0)]);
    let doc = Doc::new().with(table([["요약입니다."]])).with(form);
    assert_eq!(summary(&structure(&doc).blocks), ["(text box)", "(table)"]);
}

#[test]
fn the_box_of_a_text_box_holds_text_that_runs_over() {
    let doc = Doc::new().with(rect(mm(20.0), mm(5.0)).text(paras(["하나", "둘", "셋"])));
    let blocks = structure(&doc).blocks;
    assert!(blocks[0].boxes[0].height > 40.0, "{:?}", blocks[0].boxes);
}

#[test]
fn a_box_within_a_sentence_is_part_of_it() {
    let blank = table([["(가)"]]).widths([mm(12.0)]);
    assert_eq!(
        markdown(&Doc::new().with(p("다음 ").with(blank).with("에 알맞은 말"))),
        "다음 (가)에 알맞은 말\n"
    );
}

#[test]
fn notes_are_tied_to_their_marks_and_furniture_is_apart() {
    let doc = Doc::new().with(
        p(header(Side::Both, "머리말"))
            .with("앞")
            .with(endnote("미주"))
            .with(" 뒤")
            .with(footnote("각주")),
    );
    let structure = structure(&doc);
    let marks = structure.blocks[0].text().unwrap().spans.iter().filter_map(|span| span.note);
    let notes = marks.map(|id| &structure.notes[id - 1]);
    let notes =
        Vec::from_iter(notes.map(|note| (note.kind, note.label.as_deref(), summary(&note.blocks))));
    assert_eq!(
        notes,
        [
            (NoteKind::Endnote, Some("1)"), vec!["미주"]),
            (NoteKind::Footnote, Some("1)"), vec!["각주"])
        ]
    );
    assert_eq!((structure.blocks.len(), structure.furniture[0].text.as_str()), (1, "머리말"));
}

#[test]
fn fields_and_controls_have_their_values() {
    let doc = Doc::new()
        .with(
            p("성명: ")
                .with(click_here("이름을 쓰세요", "홍길동"))
                .with(click_here("주소", "주소")),
        )
        .with(p(foreign("checkBtn", r#"caption="동의" value="CHECKED""#, (26.0, 7.0))))
        .replace(r#"name="" editable"#, r#"name="칸" editable"#);
    let structure = structure(&doc);
    let fields = structure
        .fields
        .iter()
        .map(|own| (own.kind, own.name.as_deref(), own.value.as_str(), own.checked));
    assert_eq!(
        Vec::from_iter(fields),
        [
            (FieldKind::ClickHere, Some("칸"), "홍길동", None),
            (FieldKind::ClickHere, Some("칸"), "", None),
            (FieldKind::CheckBox, None, "동의", Some(true)),
        ]
    );
    assert_eq!(summary(&structure.blocks), ["성명: 홍길동", "☑ 동의"]);
}

#[test]
fn a_picture_has_its_caption_its_description_and_its_file() {
    let jpeg = landscape(ImageFormat::Jpeg);
    let photograph =
        picture(jpeg, mm(20.0), mm(15.0)).description("언덕").caption(Edge::Bottom, "풍경");
    let doc = Doc::new()
        .with(photograph)
        .with(grey_picture().description("그림입니다.\n원본 그림의 이름: a.png"))
        .with(line(mm(50.0), 0));
    let pages = pages(doc.hwpx());
    let blocks = &pages.structure().blocks;
    assert_eq!(
        (summary(blocks), summary(&blocks[0].caption)),
        (vec!["(picture)"; 2], vec!["풍경"])
    );
    let descriptions = blocks.iter().map(|block| match &block.kind {
        BlockKind::Picture(picture) => picture.description.as_deref(),
        _ => unreachable!(),
    });
    assert!(descriptions.eq([Some("언덕"), None]));

    let files: Vec<_> = pages.picture_files().map(Result::unwrap).collect();
    assert_eq!([files[0].0, files[1].0], ["page-1-1.jpg", "page-1-2.png"]);
    assert_eq!(image::guess_format(files[0].1.bytes()).unwrap(), ImageFormat::Jpeg);
    let grey = image::load_from_memory(files[1].1.bytes()).unwrap().into_rgb8();
    assert_eq!((grey.width(), grey[(28, 28)].0), (57, [0x80; 3]));
}

#[test]
fn the_structure_follows_retain() {
    let mut pages = pages(Doc::new().with("앞").with(p("뒤").page_break()).hwpx());
    assert_eq!(pages.structure().blocks.len(), 2);
    pages.retain(|number| number == 2);
    assert_eq!(summary(&pages.structure().blocks), ["뒤"]);
}
