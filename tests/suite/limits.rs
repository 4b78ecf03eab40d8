//! Each limit refuses a document that passes it, by name, and can be changed.

use hwp_render::{Document, Error, Limit, Limits, ReadOptions};

use crate::builder::*;
use crate::small::small;
use crate::support::{FONTS, assert_same_pages, pages, run};
use crate::{formats, hwp3, hwpml};

/// The limit that `file` passes under `limits`, if any.
fn passed(file: &[u8], limits: Limits) -> Option<Limit> {
    let document = Document::from_bytes_with(file, &ReadOptions::new().limits(limits));
    match document.and_then(|document| document.layout(&FONTS)) {
        Ok(_) => None,
        Err(Error::LimitExceeded { limit, .. }) => Some(limit),
        Err(error) => panic!("{error}"),
    }
}

fn nested_tables(depth: usize) -> Doc {
    Doc::new().with((0..depth).fold(p("속"), |inner, _| p(table([[inner]]).padding([0; 4]))))
}

#[test]
fn every_format_keeps_to_every_limit() {
    use Limit::*;
    let doc = formats::everything();
    for file in [doc.hwp(), doc.hwpx(), hwp3::everything(true), hwpml::everything(true).into()] {
        assert_eq!(passed(&file, Limits::default()), None);
        let tight = [
            (InflatedBytes, 999),
            (Elements, 20),
            (Nesting, 0),
            (Paragraphs, 3),
            (Characters, 9),
            (TableCells, 1),
            (Pages, 0),
            (LayoutSteps, 999),
        ];
        for (limit, maximum) in tight {
            assert_eq!(passed(&file, Limits::default().with(limit, maximum)), Some(limit));
        }
    }
}

#[test]
fn the_deepest_nesting_allowed_fits_an_ordinary_stack() {
    let depth = Limits::default().get(Limit::Nesting) as usize;
    for (doc, expected) in
        [(nested_tables(depth), None), (nested_tables(depth + 1), Some(Limit::Nesting))]
    {
        assert_eq!(passed(&doc.hwp(), Limits::default()), expected);
        assert_eq!(passed(&doc.hwpx(), Limits::default()), expected);
    }
}

#[test]
fn deep_xml_is_refused() {
    let doc = Doc::new().with(raw("<hp:ctrl>".repeat(100_000)));
    assert_eq!(passed(&doc.hwpx(), Limits::default()), Some(Limit::XmlDepth));
}

#[test]
fn a_table_costs_its_grid_and_not_what_it_claims() {
    let doc = Doc::new()
        .with(table([["칸"]]))
        .replace(r#"rowCnt="1" colCnt="1""#, r#"rowCnt="60000" colCnt="60000""#);
    assert_eq!(passed(&doc.hwpx(), Limits::default()), None);
    let doc = doc.replace(r#"colSpan="1" rowSpan="1""#, r#"colSpan="60000" rowSpan="60000""#);
    assert_eq!(passed(&doc.hwpx(), Limits::default()), Some(Limit::TableCells));
}

#[test]
fn text_inside_objects_and_controls_counts_as_characters() {
    let long = "가".repeat(200);
    for xml in [
        format!("<hp:equation><hp:script>{long}</hp:script></hp:equation>"),
        format!(r#"<hp:btn caption="{long}"/>"#),
        format!(r#"<hp:compose composeText="{long}"/>"#),
        format!("<hp:dutmal><hp:mainText>{long}</hp:mainText></hp:dutmal>"),
        format!("<hp:dutmal><hp:subText>{long}</hp:subText></hp:dutmal>"),
    ] {
        let file = Doc::new().with(raw(xml)).hwpx();
        let within = |maximum| passed(&file, Limits::default().with(Limit::Characters, maximum));
        assert_eq!([within(300), within(200)], [None, Some(Limit::Characters)]);
    }
}

#[test]
fn a_part_that_inflates_to_nothing_costs_what_it_stores() {
    let mut streams = Doc::new().section().hwp_streams(true);
    let section = streams.iter_mut().find(|(path, _)| path.contains("Section1")).unwrap();
    section.1 = [0, 0, 0, 0xFF, 0xFF].repeat(20_000);
    let file = compound_file(&streams);
    let within = |maximum| passed(&file, Limits::default().with(Limit::InflatedBytes, maximum));
    assert_eq!([within(200_000), within(99_999)], [None, Some(Limit::InflatedBytes)]);
}

#[test]
fn the_command_names_the_limit_and_lets_it_change() {
    let file = nested_tables(33).hwpx();
    let message = run(&file, &[]).unwrap_err();
    assert!(
        message.contains("more than 32 levels of nested objects, which is past the nesting limit"),
        "{message}"
    );
    assert!(run(&file, &["--limit", "nesting=33"]).is_ok());
    assert!(
        run(&file, &["--limit", "nesting=33", "-o", "out.png", "--limit", "canvas-pixels=99"])
            .unwrap_err()
            .contains("canvas-pixels")
    );
}

#[test]
fn a_picture_past_its_limit_costs_only_itself() {
    let file = Doc::new().with(picture(png(20, 20, |_, _| 0), 900, 900)).hwpx();
    assert_eq!(run(&file, &["--limit", "picture-pixels=400"]), Ok(String::new()));
    assert!(run(&file, &["--limit", "picture-pixels=399"]).unwrap().contains("picture-pixels"));
}

#[test]
fn pictures_past_the_pixels_of_a_document_cost_only_themselves() {
    let add = |doc: Doc, shade| doc.with(picture(png(20, 20, move |_, _| shade), 900, 900));
    let file = [1, 2, 3].into_iter().fold(Doc::new(), add).hwpx();
    assert_eq!(run(&file, &["--limit", "document-pixels=1200"]), Ok(String::new()));
    assert!(run(&file, &["--limit", "document-pixels=1199"]).unwrap().contains("document-pixels"));
}

#[test]
fn work_that_multiplies_is_refused_where_its_factors_are_not() {
    let limits = Limits::default().with(Limit::LayoutSteps, 5_000_000);
    let shadow = r#"<hh:shadow type="NONE""#;
    let running = |words: usize, pages: usize| {
        let doc = small().with(header(Side::Both, "머리 ".repeat(words)));
        doc.with_all((0..pages).map(|_| p("").page_break()))
    };
    let floats = |count: usize, wrap: Wrap| {
        let float = || rect(99, 99).at(Base::Paper, 0, 0).wrap(wrap);
        small().with((0..count).fold(p(""), |paragraph, _| paragraph.with(float())))
    };
    let notes = |count: usize, each: usize| {
        let paragraph = || (0..each).fold(p(""), |paragraph, _| paragraph.with(footnote("주")));
        small().with_all((0..count / each).map(|_| paragraph()))
    };
    let shadowed = |kind: &'static str| {
        let text = t("그림자 ".repeat(1000));
        small().with(text.edited(shadow, kind))
    };
    for (ordinary, multiplied) in [
        (running(1000, 1), running(1000, 200)),
        (running(1, 200), running(1000, 200)),
        (floats(3000, Wrap::Behind), floats(3000, Wrap::Square)),
        (notes(1000, 1), notes(10_000, 10_000)),
        (shadowed(r#"<hh:shadow type="DROP""#), shadowed(r#"<hh:shadow type="CONTINUOUS""#)),
    ] {
        assert_eq!(passed(&ordinary.hwpx(), limits), None);
        assert_eq!(passed(&multiplied.hwpx(), limits), Some(Limit::LayoutSteps));
    }
}

#[test]
fn running_out_of_steps_anywhere_gives_an_error_and_never_fewer_things() {
    let file = formats::everything().hwpx();
    let lay_out = |steps| {
        let options = ReadOptions::new().limits(Limits::default().with(Limit::LayoutSteps, steps));
        Document::from_bytes_with(file.clone(), &options).unwrap().layout(&FONTS)
    };
    let mut refused = 0;
    let first_whole = (0..).step_by(2003).find_map(|steps| match lay_out(steps) {
        Err(Error::LimitExceeded { limit: Limit::LayoutSteps, .. }) => {
            refused += 1;
            None
        }
        other => Some(other.unwrap()),
    });
    assert!(refused > 20, "{refused}");
    assert_same_pages(&first_whole.unwrap(), &pages(file.clone()));
}

#[test]
fn a_page_that_is_painted_over_and_over_is_refused() {
    let sheet =
        || rect(mm(200.0), mm(280.0)).fill(0xFF0000).at(Base::Paper, 0, 0).wrap(Wrap::Behind);
    let file = Doc::new().with((0..5).fold(p(""), |paragraph, _| paragraph.with(sheet()))).hwpx();
    assert_eq!(run(&file, &["-o", "out.png", "--limit", "overdraw=6"]), Ok(String::new()));
    let message = run(&file, &["-o", "out.png", "--limit", "overdraw=3"]).unwrap_err();
    assert!(message.contains("overdraw limit"), "{message}");
}

#[test]
fn the_manual_lists_every_default() {
    let manual = include_str!("../../docs/limits.md").replace(',', "");
    for &limit in Limit::ALL {
        assert!(
            manual.contains(&format!("| `{limit}` | {} |", Limits::default().get(limit))),
            "{limit}"
        );
    }
}
