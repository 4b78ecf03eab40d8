//! SVG pictures.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hwp_render::{Document, Limit, Limits, Pages, ReadOptions};

use crate::builder::*;
use crate::golden::{check, gallery};
use crate::support::{FONTS, lines, pages, text, warnings};

const CELL: (f64, f64) = (36.0, 24.0);

fn svg(content: &str) -> Vec<u8> {
    let root =
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#;
    format!(r#"{root} viewBox="0 0 90 60">{content}</svg>"#).into()
}

fn showing(file: Vec<u8>) -> Pages {
    pages(Doc::new().with(picture(file, mm(CELL.0), mm(CELL.1))).hwpx())
}

fn output(pages: &Pages) -> String {
    String::from_utf8(pages.page(1).unwrap().to_svg().bytes().into()).unwrap()
}

/// Pictures that have most of what SVG can draw.
pub fn of_each_kind() -> [Vec<u8>; 6] {
    let stripes = STANDARD.encode(png(6, 4, |x, _| [0xC00000, 0xFFC000][x as usize % 2]));
    [
        r#"<style>.a { fill: teal } g > circle { fill: orange; stroke: black }</style>
           <rect class="a" x="5" y="5" width="40" height="50" rx="8" fill="red"/>
           <g opacity="0.6"><circle cx="55" cy="30" r="22" stroke-dasharray="4 2"/></g>"#,
        r##"<linearGradient id="a"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
           <radialGradient id="b" xlink:href="#a"/>
           <rect width="40" height="60" fill="url(#a)"/><circle cx="66" cy="30" r="22" fill="url(#b)"/>"##,
        r##"<clipPath id="c"><circle cx="25" cy="30" r="22"/></clipPath>
           <pattern id="p" width="8" height="8" patternUnits="userSpaceOnUse"><path d="M0 0h8L0 8z"/></pattern>
           <rect width="50" height="60" fill="url(#p)" clip-path="url(#c)"/>
           <mask id="m"><path d="M50 55h40L70 5z" fill="white"/></mask>
           <rect width="90" height="60" fill="green" mask="url(#m)"/>"##,
        r##"<marker id="m" viewBox="0 0 2 2" refY="1" orient="auto"><path d="M0 0L2 1L0 2z"/></marker>
           <path id="a" d="M5 10Q30 0 60 15" fill="none" stroke="navy" stroke-width="3" marker-end="url(#m)"/>
           <use xlink:href="#a" y="30"/>"##,
        r##"<text id="t" x="50%" y="18" text-anchor="middle" style="font: bold 12px serif">가 <tspan fill="red">Text</tspan></text>
           <use xlink:href="#t" transform="rotate(15)" y="12"/>"##,
        &format!(r#"<image x="10" width="70" height="60" xlink:href="data:image/png;base64,{stripes}"/>"#),
    ]
    .map(svg)
}

#[test]
fn shapes_paints_clips_text_and_pictures() {
    let pictures = of_each_kind().map(|file| picture(file, mm(CELL.0), mm(CELL.1)));
    check("picture/svg", &gallery(pictures, 3, CELL));
}

#[test]
fn shapes_stay_vectors_and_text_stays_text() {
    let pages = showing(svg(r#"<circle r="9"/><text y="20" font-size="9">
            <tspan x="5">첫  줄</tspan> <tspan x="5" dy="2em">a &amp; <tspan fill="red">b</tspan></tspan></text>"#));
    assert_eq!(text(&pages), "첫 줄\na & b");
    assert_eq!((warnings(&pages).len(), lines(&pages).len()), (0, 2));
    assert!(!output(&pages).contains("<image"));
}

#[test]
fn the_root_may_follow_a_declaration_a_comment_and_a_document_type() {
    let start = r#"<?xml version="1.0"?><!-- <b> --><!DOCTYPE svg [<!ENTITY e "f">]>"#;
    let pages = showing([start.as_bytes(), &svg(r#"<text y="20">&e;</text>"#)].concat());
    assert_eq!((text(&pages).as_str(), warnings(&pages).len()), ("&e;", 0));
}

/// A picture as an `.svgz` file holds it.
pub fn compressed(file: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, file).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_compressed_picture_is_inflated_within_the_limits() {
    let file = compressed(&svg(&format!(r#"<text y="20">압축</text>{}"#, " ".repeat(900_000))));
    assert_eq!(text(&showing(file.clone())), "압축");
    assert!(warnings(&showing(file[..file.len() - 20].to_vec()))[0].contains("cannot be read"));
    let hwpx = Doc::new().with(picture(file, mm(CELL.0), mm(CELL.1))).hwpx();
    for limit in [Limit::Elements, Limit::InflatedBytes] {
        let options = ReadOptions::new().limits(Limits::default().with(limit, 100_000));
        let document = Document::from_bytes_with(hwpx.clone(), &options).unwrap();
        let pages = document.layout(&FONTS).unwrap();
        assert!(warnings(&pages)[0].contains(&format!("past the {limit} limit")));
    }
}

#[test]
fn no_other_file_is_opened() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("other.png");
    std::fs::write(&path, png(2, 2, |_, _| 0)).unwrap();
    let pages =
        showing(svg(&format!(r#"<image width="9" height="9" xlink:href="{}"/>"#, path.display())));
    assert_eq!(
        warnings(&pages),
        ["an SVG picture is drawn without the other files that it refers to or holds"]
    );
    assert!(!output(&pages).contains("<image"));
}

#[test]
fn a_part_that_is_not_drawn_is_named() {
    let pages = showing(svg(r#"<rect width="9" height="9" style="filter: blur(2px)"/>"#));
    assert_eq!(warnings(&pages), ["an SVG picture is drawn without its filters"]);
    let pages = showing(svg(
        r#"<path d="M0 0H9" stroke="red" stroke-dasharray="2" stroke-dashoffset="1"/>"#,
    ));
    assert_eq!(warnings(&pages), ["an SVG picture is drawn without the offset of its dashes"]);
}

#[test]
fn text_warns_only_of_an_outline_or_an_underline_that_would_show() {
    let warned = |outer: &str, own: &str| {
        let pages = showing(svg(&format!(r#"<g {outer}><text y="9" {own}>a</text></g>"#)));
        warnings(&pages).join("").ends_with("the outlines and underlines of its text")
    };
    assert!(warned(r#"stroke="red""#, ""));
    assert!(warned(r#"text-decoration="underline""#, r#"text-decoration="none""#));
    assert!(!warned(r#"stroke="red""#, r#"stroke="none""#));
    assert!(!warned(r#"stroke-width="0""#, r#"stroke="red""#));
    assert!(!warned("", r#"text-decoration="none""#));
}

#[test]
fn references_that_multiply_or_go_round_are_refused() {
    let level = |n: u32| {
        format!(r#"<g id="a{}">{}</g>"#, n + 1, format!(r##"<use href="#a{n}"/>"##).repeat(10))
    };
    let marker = |n: u32| {
        let points = "1,1 2,2 ".repeat(50);
        format!(
            r#"<marker id="m{}"><polyline points="{points}" marker-mid="url(#m{n})"/></marker>"#,
            n + 1
        )
    };
    let tiny = r#"<pattern id="p" width="1e-5" height="1e-5"><rect width="1" height="1"/></pattern>
        <rect width="90" height="60" fill="url(#p)"/>"#;
    for (content, cause) in [
        ((0..9).map(level).collect(), "past the elements limit"),
        ((0..9).map(marker).collect(), "past the elements limit"),
        (tiny.into(), "past the elements limit"),
        (r##"<g id="a"><use href="#a"/></g>"##.into(), "refers to itself"),
        ("<g>".repeat(99) + &"</g>".repeat(99), "nested more than 64 deep"),
    ] {
        let pages = showing(svg(&content));
        assert!(matches!(warnings(&pages)[..], [only] if only.contains(cause)), "{cause}");
    }
    let deep =
        "<g opacity=\"0.9\">".repeat(60) + r#"<text y="20">깊이</text>"# + &"</g>".repeat(60);
    assert_eq!(text(&showing(svg(&deep))), "깊이");
}

#[test]
fn shapes_of_absurd_size_are_rasterized_as_far_as_they_show() {
    let triangle = "M-1e12 1 L1e12 1e12 L5 -1e12z";
    let contents = [
        format!(r#"<path d="{triangle}"/>"#),
        format!(
            r#"<clipPath id="c"><path d="{triangle}"/></clipPath><rect width="90" height="60" clip-path="url(#c)"/>"#
        ),
        r#"<path d="M1 1 L50 50 C1 2 90 4 5 60" stroke="black" fill="none" stroke-width="1e12"/>"#
            .into(),
    ];
    let png = |content: &str| {
        let pages = showing(svg(content));
        pages.page(1).unwrap().to_png(&hwp_render::PngOptions::dpi(96.0)).unwrap().bytes().to_vec()
    };
    for content in contents {
        assert!(png(&content) != png(""), "{content} shows nothing");
    }
}
