//! OLE objects, videos and form controls.

use image::ImageFormat;

use crate::builder::*;
use crate::golden::{check, gallery};
use crate::support::{pages, text, warnings};

/// An object of the element `name`, which has these attributes, in a box of `size` millimetres.
pub fn foreign(name: &str, attributes: &str, size: (f64, f64)) -> Object {
    let plain = rect(mm(size.0), mm(size.1)).outline(Pen::NONE);
    plain.replace("hp:rect", &format!("hp:{name}")).replace(r#"ratio="0""#, attributes)
}

/// A document with one OLE object, which has these streams.
pub fn with_ole(streams: &[(&str, Vec<u8>)]) -> Doc {
    const SIZE: (f64, f64) = (80.0, 45.0);
    let storage = compound_file(
        &streams.iter().map(|(name, bytes)| (name.to_string(), bytes.clone())).collect(),
    );
    let data = [&(storage.len() as u32).to_le_bytes()[..], &storage].concat();
    gallery([foreign("ole", r#"binaryItemIDRef="ole1""#, SIZE)], 1, SIZE)
        .part("BinData/ole1.ole", data)
}

#[test]
fn an_ole_object_shows_its_stored_presentation() {
    let picture = crate::metafiles::wmf();
    let header = [-1, 3, 4, 1, -1, 0, 0, 8000, 4500, picture.len() as i32].map(i32::to_le_bytes);
    let pages = check(
        "object/ole",
        &with_ole(&[("\u{2}OlePres000", [header.as_flattened(), &picture].concat())]),
    );
    assert_eq!(text(&pages), "한글 WMF");
}

#[test]
fn an_ole_object_without_a_presentation_warns() {
    let pages = pages(with_ole(&[("Workbook", vec![0; 16])]).hwpx());
    assert_eq!(warnings(&pages), ["an OLE object is not drawn: it stores no picture of itself"]);
}

#[test]
fn a_video_shows_its_poster() {
    const SIZE: (f64, f64) = (28.0, 21.0);
    let videos = [r#"imageIDRef="poster""#, ""].map(|poster| foreign("video", poster, SIZE));
    check(
        "object/video",
        &gallery(videos, 2, SIZE)
            .part("BinData/poster.png", crate::pictures::landscape(ImageFormat::Png)),
    );
}

#[test]
fn form_controls_print_unless_they_say_not_to() {
    const SIZE: (f64, f64) = (26.0, 7.0);
    let control = |name, attributes: &str| foreign(name, attributes, SIZE);
    let controls = [
        control("btn", r##"caption="단추" backColor="#F0F0F0" borderTypeIDRef="4""##),
        control("checkBtn", r#"caption="선택" value="CHECKED""#),
        control("checkBtn", r#"caption="꺼짐" enabled="0""#),
        control("radioBtn", r#"caption="하나" value="CHECKED""#),
        control("radioBtn", r#"caption="둘""#),
        control("comboBox", r#"selectedValue="봄" borderTypeIDRef="5""#),
        control("edit", r#"borderTypeIDRef="5""#).xml("<hp:text>입력</hp:text>"),
        control("scrollBar", r##"backColor="#E0E0E0""##),
        control("btn", r#"caption="화면에만" borderTypeIDRef="4" printable="0""#),
    ];
    assert_eq!(
        text(&check("object/forms", &gallery(controls, 3, SIZE))),
        "단추\n선택\n꺼짐\n하나\n둘\n봄\n입력"
    );
}
