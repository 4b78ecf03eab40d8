//! Links from shapes, and to paragraphs and objects.

use crate::builder::*;
use crate::support::*;

fn first_page(file: Vec<u8>) -> String {
    String::from_utf8(pages(file).iter().next().unwrap().to_svg().bytes().to_vec()).unwrap()
}

#[test]
fn a_shape_can_be_a_link() {
    let doc = Doc::new()
        .with(rect(4000, 2000).linked(r"https\://example.org/logo;1;0;0;"))
        .with(rect(4000, 2000).linked(r"javascript\:void(0);1;0;0;"));
    for file in [doc.hwpx(), doc.hwp()] {
        let svg = first_page(file);
        assert!(svg.contains(r#"href="https://example.org/logo""#));
        assert_eq!(svg.matches("<a ").count(), 1);
    }
}

#[test]
fn a_link_can_name_a_paragraph_or_an_object_by_its_id() {
    let doc = Doc::new()
        .with(p(link("문단", "?#71")).with(link("표", "?#72")).with(link("없음", "?#73")))
        .with(raw(
            r#"<hp:tbl id="72"><hp:tr><hp:tc><hp:p id="71"><hp:run><hp:t>칸</hp:t></hp:run></hp:p>
            </hp:tc></hp:tr></hp:tbl>"#,
        ));
    assert_eq!(first_page(doc.hwpx()).matches("<a ").count(), 2);
}

#[test]
fn a_shape_of_hwpml_can_link_to_a_paragraph() {
    let file = r#"<HWPML><HEAD/><BODY><SECTION><P><TEXT><RECTANGLE>
        <SHAPEOBJECT><SIZE Width="9000" Height="2000"/></SHAPEOBJECT><DRAWINGOBJECT>
        <SHAPECOMPONENT HRef="?#71;0;0;0;" OriWidth="9000" OriHeight="2000"/></DRAWINGOBJECT>
        </RECTANGLE></TEXT></P><P InstId="71"><TEXT><CHAR>여기</CHAR></TEXT></P>
        </SECTION></BODY></HWPML>"#;
    assert_eq!(first_page(file.into()).matches("<a ").count(), 1);
}
