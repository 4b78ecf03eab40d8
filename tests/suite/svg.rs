//! What an SVG file holds beside its picture.

use std::collections::HashSet;

use quick_xml::events::Event;

use crate::builder::*;
use crate::formats::everything;
use crate::support::pages;

/// Text that would be markup if it were written as it is.
pub const HOSTILE: &str = "</svg><script>&\"'";

fn svgs(doc: &Doc) -> Vec<String> {
    pages(doc.hwpx())
        .iter()
        .map(|page| String::from_utf8(page.to_svg().into_bytes()).unwrap())
        .collect()
}

/// The names of the elements of a file, which must be well formed.
pub fn elements(markup: &str) -> HashSet<String> {
    let (mut reader, mut names) = (quick_xml::Reader::from_str(markup), HashSet::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => {
                tag.attributes().for_each(|attribute| drop(attribute.unwrap()));
                names.insert(String::from_utf8_lossy(tag.name().as_ref().as_ref()).into_owned());
            }
            Event::Eof => return names,
            _ => {}
        }
    }
}

/// The values of the attribute `name`.
fn values<'a>(svg: &'a str, name: &str) -> Vec<&'a str> {
    svg.split(&format!(" {name}=\"")).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

#[test]
fn document_text_stays_text() {
    let text = p(t(HOSTILE).font(HOSTILE))
        .with(link("고리", &format!("https://example.org/{HOSTILE}")))
        .with(bookmark(HOSTILE));
    let svg = &svgs(&Doc::new().title(HOSTILE).with(text))[0];
    assert!(!elements(svg).contains("script") && elements(svg).contains("a"));
    assert!(svg.contains("<title>&lt;/svg&gt;&lt;script&gt;&amp;&quot;&#39;</title>"));
    assert_eq!(svg.matches("</svg>").count(), 1);
}

#[test]
fn each_outline_is_defined_once_and_the_text_lies_over_them() {
    let svg = &svgs(&Doc::new().with("가나 가나 가"))[0];
    assert_eq!((svg.matches("<path id=").count(), svg.matches("<use ").count()), (2, 5));
    assert!(svg.contains(">가나 가나 가</tspan></text>"));
}

#[test]
fn pages_share_no_id_and_refer_to_nothing_outside_but_links() {
    let mut seen = HashSet::new();
    for svg in svgs(&everything())
        .into_iter()
        .chain(svgs(&Doc::new().with("같은 쪽").with(p("같은 쪽").page_break())))
    {
        let ids = values(&svg, "id");
        for target in
            values(&svg, "href").into_iter().filter(|target| !target.starts_with("data:image/"))
        {
            assert!(
                target == "https://example.org/?a=1" || ids.contains(&&target[1..]),
                "{target}"
            );
        }
        assert!(ids.iter().all(|id| seen.insert(id.to_string())));
    }
}

#[test]
fn a_link_reaches_a_bookmark_on_another_inlined_page() {
    let svgs = svgs(&Doc::new().with(link("뒤로", "?end")).with(p(bookmark("end")).page_break()));
    let target = svgs[0].split("<a href=\"#").nth(1).unwrap().split('"').next().unwrap();
    assert!(values(&svgs[1], "id").contains(&target));
}
