//! Text that runs from right to left.

use crate::builder::*;
use crate::characters::ruby;
use crate::small::{by_page, in_both_formats, laid_out, small, tenth};
use crate::support::lines;

/// The characters of the first page as the eye meets them from the left, by the selectable text of
/// its SVG.
fn from_the_left(doc: &Doc) -> String {
    let svg = laid_out(doc).iter().next().unwrap().to_svg();
    let mut placed: Vec<(f64, char)> = Vec::new();
    for span in String::from_utf8_lossy(svg.bytes()).split("<tspan x=\"").skip(1) {
        let (places, rest) = span.split_once('"').unwrap();
        let text = rest.split_once('>').unwrap().1.split_once('<').unwrap().0;
        placed.extend(places.split(' ').map(|x| x.parse::<f64>().unwrap()).zip(text.chars()));
    }
    placed.sort_by(|a, b| a.0.total_cmp(&b.0));
    placed.into_iter().map(|(_, c)| c).collect::<String>().trim().into()
}

fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

fn picture_of(text: &str) -> Vec<u8> {
    let pages = laid_out(&small().with(text));
    let png = pages.iter().next().unwrap().to_png(&hwp_render::PngOptions::dpi(96.0));
    png.unwrap().into_bytes()
}

const PEACE: &str = "שלום";
const WORLD: &str = "עולם";

#[test]
fn a_number_keeps_its_order_among_hebrew_words() {
    let text = format!("가 {PEACE} 3.14 {WORLD} 나");
    let doc = small().with(p(text.as_str()));
    assert_eq!(from_the_left(&doc), format!("가 {} 3.14 {} 나", reversed(WORLD), reversed(PEACE)));
    assert_eq!(by_page(&in_both_formats(&doc)), [text]);
}

#[test]
fn arabic_digits_run_from_the_left() {
    assert!(from_the_left(&small().with("رقم ١٢٣")).starts_with("١٢٣ "));
}

#[test]
fn brackets_face_what_they_enclose() {
    // The marks of direction part the words, so the second line is not reordered.
    let mark = '\u{200E}';
    assert_eq!(
        picture_of(&format!("{PEACE} ({WORLD}) {PEACE}")),
        picture_of(&format!("{PEACE}{mark} ({mark}{WORLD}{mark}) {mark}{PEACE}"))
    );
}

#[test]
fn each_line_is_reordered_by_itself() {
    let text = [PEACE, WORLD].repeat(6).join(" ");
    let pages = laid_out(&small().with(p(text.as_str())));
    assert!(lines(&pages).len() > 1);
    assert_eq!(by_page(&pages), [text]);
}

#[test]
fn a_right_to_left_paragraph_begins_at_the_right() {
    let paragraph = p(format!("{PEACE}, ABC 123!")).right_to_left().indent(pt(20.0));
    let doc = small().with(paragraph.clone());
    assert_eq!(from_the_left(&doc), format!("!ABC 123 ,{}", reversed(PEACE)));
    let line = lines(&laid_out(&doc)).remove(0);
    assert_eq!(tenth(line.x + line.width), 170.0);

    let at_the_left = small().with(paragraph.align(Align::Left));
    assert_eq!(tenth(lines(&laid_out(&at_the_left))[0].x), 10.0);
}

#[test]
fn the_bullet_of_a_right_to_left_paragraph_is_at_the_right() {
    let seen = from_the_left(&small().with(p(PEACE).right_to_left().bullet('●')));
    assert_eq!(seen.replace(' ', ""), reversed(PEACE) + "●");
}

#[test]
fn text_outside_paragraphs_is_reordered_too() {
    let doc = small().with(p(ruby("TOP", &format!("{PEACE} 3.14 {WORLD}"), "")));
    assert_eq!(from_the_left(&doc), format!("{} 3.14 {}", reversed(WORLD), reversed(PEACE)));
}
