//! HWP 5.0 and HWPX: the same document gives the same pages, however it is stored.

use aes::Aes128;
use aes::cipher::{Array, BlockCipherEncrypt, KeyInit};
use hwp_render::{Document, SourceFormat};

use crate::builder::*;
use crate::support::{assert_same_pages, lines, pages, text};

/// A document with some of everything that both writers have.
pub fn everything() -> Doc {
    let photo = png(8, 6, |x, y| x * 0x200000 + y * 0x28);
    let red = pen(0.4, 0xC00000);
    let grid =
        table([vec![cell("머리").span(1, 2), cell("세로").span(2, 1).align(VAlign::Bottom)]])
            .row([
                cell("가").frame(frame(red).fill(0xFFEE88).diagonals(true, false)),
                cell("나").padding([900; 4]),
            ])
            .row([cell(table([["안", "쪽"]]).widths([mm(12.0); 2])), cell("다"), cell("라")]);
    Doc::new()
        .title("제목 & <부제>")
        .page_border(frame(Pen::THIN))
        .master_page(Side::Odd, "바탕쪽")
        .with(
            p(header(Side::Both, "머리말"))
                .with(footer(Side::Odd, p("쪽 ").with(number(Counter::Page))))
                .with("첫 문단"),
        )
        .with(
            p(t("굵게").bold())
                .with(t(" 기울임").italic().color(0x2040C0))
                .with(t(" 밑줄").underline().size(14.0)),
        )
        .with(
            p(t("취소").strikeout().ratio(80).tracking(-5))
                .with(t("2").superscript())
                .with(highlight("형광", 0xFFFF00)),
        )
        .with(
            p("탭\t끝\n둘째\u{A0}줄\u{2007}𠀋 a<b & c")
                .tab(mm(90.0), Tab::Right, Stroke::Dotted)
                .left(900)
                .indent(-500),
        )
        .with(p("번호").numbered(OUTLINE, 0).spacing(Spacing::Fixed, pt(22.0)).before(300))
        .with(p("글머리").bullet('■').boxed(frame(red).fill(0xEEEEEE), 200))
        .with(
            p(link("고리", "https://example.org/?a=1"))
                .with(bookmark("여기"))
                .with(footnote("각주"))
                .with(endnote("미주")),
        )
        .with(grid.header_rows(1).caption(Edge::Top, p("표 ").with(number(Counter::Table))))
        .with(
            p(picture(photo, mm(20.0), mm(15.0)).description("그림"))
                .with(equation("a over b", 900, 2300)),
        )
        .with(
            p(rounded_rect(mm(40.0), mm(15.0), 20)
                .fill(Fill::Gradient(0xFFFFFF, 0x88AAFF, 90))
                .text("글상자"))
            .with(
                ellipse(mm(20.0), mm(10.0))
                    .outline(red)
                    .rotated(30)
                    .at(Base::Paper, mm(150.0), mm(200.0))
                    .wrap(Wrap::Behind),
            )
            .with(line(mm(10.0), mm(5.0)))
            .with(polygon(&[(0, 0), (2000, 0), (1000, 1500), (0, 0)]).fill(0x00AA00)),
        )
        .section()
        .landscape()
        .with(
            p(columns(2, mm(8.0)).separator(Pen::THIN))
                .with(page_numbers(Spot::TopRight, Numeral::LowerRoman))
                .with("왼쪽 단"),
        )
        .with(p("오른쪽 단").column_break().align(Align::Right))
}

/// The XML parts of `doc`, each rewritten by `edit`.
fn rewritten(doc: &Doc, edit: impl Fn(String) -> Vec<u8>) -> Vec<u8> {
    let mut parts = doc.hwpx_parts();
    for (path, bytes) in &mut parts {
        if path.ends_with(".xml") || path.ends_with(".hpf") {
            *bytes = edit(String::from_utf8(bytes.clone()).unwrap());
        }
    }
    zip(&parts)
}

/// `text` as UTF-16 after `mark`, with each unit laid out by `order`.
pub fn utf16(mark: &str, text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    mark.encode_utf16().chain(text.encode_utf16()).flat_map(order).collect()
}

#[test]
fn both_formats_give_the_same_pages() {
    let doc = everything();
    let binary = pages(doc.hwp());
    for expected in ["머리말", "바탕쪽", "각주", "미주", "글상자", "표 1", "a<b & c", "오른쪽 단"]
    {
        assert!(text(&binary).contains(expected), "{expected} is lost");
    }
    assert_same_pages(&pages(doc.hwpx()), &binary);
    assert_same_pages(&pages(compound_file(&doc.hwp_streams(false))), &binary);
}

#[test]
fn format_and_summary_come_from_the_content() {
    let doc = everything().author("글쓴이");
    for (file, format) in [(doc.hwp(), SourceFormat::Hwp5), (doc.hwpx(), SourceFormat::Hwpx)] {
        let document = Document::from_bytes(file).unwrap();
        assert_eq!(document.format(), format);
        assert_eq!((document.title(), document.author()), (Some("제목 & <부제>"), Some("글쓴이")));
    }
}

#[test]
fn lengths_reach_the_page() {
    let doc = Doc::new()
        .paper(pt(400.0), pt(600.0))
        .landscape()
        .with(p("글").left(pt(30.0)).indent(pt(12.0)));
    for file in [doc.hwp(), doc.hwpx(), doc.clone().replace("2016/HwpUnitChar", "unknown").hwpx()] {
        let pages = pages(file);
        let page = pages.page(1).unwrap();
        assert_eq!((page.width(), page.height()), (600.0, 400.0));
        assert!((lines(&pages)[0].origin.0 - (85.04 + 42.0)).abs() < 0.01);
    }
}

#[test]
fn stored_lines_count_controls_and_surrogates() {
    // The section, its columns and the bookmark take 8 each, and 𠀋 takes 2.
    let lines = [seg(0, 0), seg(32, 1600)].map(|line| Seg { width: pt(70.0), ..line });
    let paragraph = p("하나 𠀋").with(bookmark("표시")).with(" 둘 셋").font("없는 글꼴");
    let doc = Doc::new().paper(pt(70.0), pt(300.0)).margins([0; 4]).with(paragraph.lines(lines));
    for file in [doc.hwp(), doc.hwpx()] {
        assert_eq!(text(&pages(file)), "하나 𠀋 둘\n셋");
    }
}

#[test]
fn a_prompt_is_not_printed_but_an_answer_is() {
    let doc = Doc::new()
        .with(p("성명:").with(click_here("이름", "이름")))
        .with(click_here("이름", "한가람"));
    for file in [doc.hwp(), doc.hwpx()] {
        assert_eq!(text(&pages(file)), "성명:\n한가람");
    }
}

#[test]
fn a_distribution_document_is_decrypted() {
    let doc = Doc::new().with("배포용 문서");
    let mut streams = doc.hwp_streams(true);
    streams[0].1[36] |= 1 << 2;
    let mut body = streams.iter().find(|(path, _)| path == "BodyText/Section0").unwrap().1.clone();
    body.resize(body.len().next_multiple_of(16), 0);

    // With a seed of zero the mask starts with eight bytes of 0x26 and then six of 0xF6 and
    // six of 0x97, so that is the key that a block of zeros hides from its fifth byte on.
    let key = [[0x26; 4].as_slice(), &[0xF6; 6], &[0x97; 6]].concat();
    Aes128::new_from_slice(&key).unwrap().encrypt_blocks(Array::slice_as_chunks_mut(&mut body).0);
    streams.push((
        "ViewText/Section0".into(),
        [[0x1C, 0, 0, 0x10].as_slice(), &[0; 256], &body].concat(),
    ));
    streams.retain(|(path, _)| !path.starts_with("BodyText"));
    assert_eq!(text(&pages(compound_file(&streams))), "배포용 문서");
}

#[test]
fn an_unsorted_directory_is_read() {
    let mut file = Doc::new().with("본문").hwp();
    let name = utf16("", "\u{5}HwpSummaryInformation", u16::to_le_bytes);
    let entry = file.windows(name.len()).position(|bytes| bytes == name).unwrap();
    // The longest name, which sorts last, becomes the shortest.
    file[entry + 2..entry + 64].fill(0);
    file[entry + 64] = 4;
    assert_eq!(text(&pages(file)), "본문");
}

#[test]
fn xml_in_any_encoding_gives_the_same_pages() {
    let doc = everything();
    let expected = pages(doc.hwpx());
    let encodings: [fn(String) -> Vec<u8>; 5] = [
        |xml| format!("\u{FEFF}{xml}").into(),
        |xml| utf16("\u{FEFF}", &xml.replace("UTF-8", "UTF-16"), u16::to_le_bytes),
        |xml| utf16("\u{FEFF}", &xml, u16::to_be_bytes),
        |xml| utf16("", &xml, u16::to_le_bytes),
        |xml| encoding_rs::EUC_KR.encode(&xml.replace("UTF-8", "EUC-KR")).0.into(),
    ];
    for encode in encodings {
        assert_same_pages(&pages(rewritten(&doc, encode)), &expected);
    }
}

#[test]
fn xml_in_any_style_gives_the_same_pages() {
    let doc = everything();
    let expected = pages(doc.hwpx());
    let styles: [fn(String) -> String; 6] = [
        |xml| {
            xml.replace("hp:", "ns0:")
                .replace(":hp=", ":ns0=")
                .replace("hh:", "")
                .replace(":hh=", "=")
        },
        |xml| xml.replace("www.hancom.co.kr/hwpml/2011", "www.owpml.org/owpml/2024"),
        |xml| xml.replace("><", ">\r\n\t\t<"),
        |xml| xml.replace('"', "'").replace("/>", " />"),
        |xml| xml.replace("첫 문단", "<![CDATA[첫]]><!-- 주석 -->&#32;&#xBB38;단"),
        |xml| xml.replace("<hp:run ", r#"<x:future a="1"><x:y/></x:future><hp:run novel="1" "#),
    ];
    for restyle in styles {
        assert_same_pages(&pages(rewritten(&doc, |xml| restyle(xml).into())), &expected);
    }
}

#[test]
fn a_package_in_any_shape_gives_the_same_pages() {
    let doc = everything().title("");
    let expected = pages(doc.hwpx());
    let changes: [fn(&str) -> Option<String>; 4] = [
        |path| Some(path.replace('/', "\\")),
        |path| Some(path.to_uppercase()),
        |path| Some(format!("보고서/{path}")),
        |path| {
            (path.starts_with("BinData") || path.starts_with("Contents") && path.ends_with(".xml"))
                .then(|| path.into())
        },
    ];
    for change in changes {
        let parts = doc.hwpx_parts().into_iter().rev();
        let parts = parts.filter_map(|(path, bytes)| Some((change(&path)?, bytes))).collect();
        assert_same_pages(&pages(zip(&parts)), &expected);
    }
}

#[test]
fn ids_need_not_count_from_zero() {
    let doc = Doc::new().with(p("보통").with(t("크게").size(30.0)));
    let renumbered = doc.clone().replace(r#"charPr id="1""#, r#"charPr id="77""#);
    let renumbered = renumbered.replace(r#"charPrIDRef="1""#, r#"charPrIDRef="77""#);
    assert_same_pages(&pages(renumbered.hwpx()), &pages(doc.hwpx()));
}

#[test]
fn the_swapped_colours_of_early_hangul_2018_are_put_right() {
    let early = |xml: String| {
        xml.replace(r#"xmlVersion="1.4""#, r#"xmlVersion="1.2""#)
            .replace(r#"appVersion="1""#, r#"appVersion="10, 0, 0, 5060""#)
    };
    let swapped = rewritten(&Doc::new().with(t("파랑").color(0xFF0000)), |xml| early(xml).into());
    assert_same_pages(&pages(swapped), &pages(Doc::new().with(t("파랑").color(0x0000FF)).hwpx()));
}

#[test]
fn memos_hidden_comments_and_deleted_text_are_not_printed() {
    let list = "<hp:subList><hp:p><hp:run><hp:t>숨은 글</hp:t></hp:run></hp:p></hp:subList>";
    let doc = Doc::new().with(raw(format!(
        r#"<hp:ctrl><hp:fieldBegin type="MEMO">{list}</hp:fieldBegin></hp:ctrl><hp:t>앞</hp:t>
        <hp:ctrl><hp:fieldEnd/><hp:hiddenComment>{list}</hp:hiddenComment></hp:ctrl>
        <hp:t><hp:deleteBegin/>지운 글<hp:deleteEnd/>뒤</hp:t>"#
    )));
    assert_eq!(text(&pages(doc.hwpx())), "앞뒤");
}

#[test]
fn a_definition_in_mid_file_starts_a_section() {
    let definition = r#"<hp:secPr><hp:pagePr width="30000" height="40000"/></hp:secPr>"#;
    let pages = pages(Doc::new().with("앞").with(p(raw(definition)).with("뒤")).hwpx());
    assert_eq!(Vec::from_iter(pages.iter().map(|page| page.width())), [595.28, 300.0]);
}

#[test]
fn a_bare_table_gets_equal_columns() {
    let cells = ["가", "나"].map(|text| format!("<tc><p><run><t>{text}</t></run></p></tc>"));
    let lines = lines(&pages(
        Doc::new().with(raw(format!("<tbl><tr>{}</tr></tbl>", cells.concat()))).hwpx(),
    ));
    assert!((lines[1].origin.0 - lines[0].origin.0 - 212.6).abs() < 0.1);
}

#[test]
fn lengths_outside_a_switch_are_doubled_only_before_version_1_4() {
    let left = |version: &str| {
        let doc = Doc::new()
            .with(p("가").left(pt(20.0)))
            .replace("hp:switch>", "hp:ignored>")
            .replace(
                "</hh:paraPr>",
                r#"<hh:margin><hc:left value="2000"/></hh:margin></hh:paraPr>"#,
            )
            .replace(r#"version="1.4" secCnt"#, &format!(r#"version="{version}" secCnt"#));
        crate::support::lines(&pages(doc.hwpx()))[0].x
    };
    assert_eq!((left("1.4") - left("1.2")).round(), 10.0);
    assert_eq!(left("1.5"), left("1.4"));
}
