//! The JSON, and its schema.

use std::process::Command;

use serde_json::{Value, json};

use super::*;
use crate::objects::foreign;

#[test]
fn a_heading_is_written_with_its_label_and_its_box() {
    let doc = Doc::new().title("보고").with(p("개요").outline(0));
    let mut written: Value = serde_json::from_str(&pages(doc.hwpx()).to_json()).unwrap();
    let place = written["blocks"][0]["boxes"][0].clone();
    assert!(
        (place["x"].as_f64().unwrap() - 85.04).abs() < 0.01 && place["height"] == 10.0,
        "{place}"
    );
    let mut line = place.clone();
    line["text"] = "개요".into();
    assert_eq!(written["pages"].take(), json!([{"page": 1, "width": 595.28, "height": 841.88}]));
    assert_eq!(
        written,
        json!({
            "version": 1, "title": "보고", "pages": null, "warnings": [],
            "blocks": [{
                "kind": "heading", "level": 1, "label": "1.", "inferred": false, "text": "개요",
                "spans": [{"text": "개요"}], "lines": [line], "boxes": [place],
            }],
            "notes": [], "fields": [], "furniture": [],
        })
    );
}

/// Whether the files follow the schema and their equations parse, and what the validator prints.
fn validate(files: &[String]) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    for (index, file) in files.iter().enumerate() {
        std::fs::write(folder.path().join(format!("{index}.json")), file).unwrap();
    }
    let output = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/ci-venv/bin/python"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-m", "tools.structure.validate"])
        .arg(folder.path())
        .output()
        .unwrap();
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

#[test]
#[ignore = "needs the validators that .ci/run installs"]
fn the_validators_accept_every_kind_of_block_and_equation() {
    let others = Doc::new()
        .with(p("제목").outline(0))
        .with(p(click_here("이름", "값")).with(footnote("주")).with(endnote("주")).bullet('●'))
        .with(foreign("radioBtn", r#"caption="하나""#, (26.0, 7.0)))
        .with(picture(*b"no picture", mm(5.0), mm(5.0)).caption(Edge::Top, "그림"))
        .with(table([["틀"]]))
        .with_all(equations::SCRIPTS.map(|(script, _)| equation(script, 0, 0)));
    let documents =
        [crate::formats::everything(), crate::sample::report(), crate::charts::one_chart(), others];
    let files = documents.map(|doc| pages(doc.hwpx()).to_json());
    for kind in
        ["heading", "paragraph", "list-item", "table", "picture", "chart", "equation", "text-box"]
    {
        assert!(files.concat().contains(&format!(r#""kind":"{kind}""#)), "{kind}");
    }
    let (valid, printed) = validate(&files);
    assert!(
        valid && printed.contains("4 of 4 files are valid") && !printed.contains("KaTeX"),
        "{printed}"
    );
}

/// The control, which shows that both checks can fail.
#[test]
#[ignore = "needs the validators that .ci/run installs"]
fn the_validators_reject_an_unknown_key_and_broken_latex() {
    let file = pages(Doc::new().with(equation("x", 0, 0)).hwpx()).to_json();
    let (valid, printed) = validate(&[file.replace(r#""boxes""#, r#""colour":1,"boxes""#)]);
    assert!(!valid && printed.contains("0 of 1 files are valid"), "{printed}");
    let (valid, printed) = validate(&[file.replace(r#""latex":"x""#, r#""latex":"x^""#)]);
    assert!(!valid && printed.contains("0 of 1 distinct equations parse"), "{printed}");
}
