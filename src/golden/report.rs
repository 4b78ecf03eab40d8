//! The HTML report of a comparison.

use std::path::{Path, PathBuf};

use super::{Difference, folder};
use crate::Error;
use crate::backend::svg::markup::{Escaped, put};

const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<title>Golden image report</title>
<style>
body { font-family: sans-serif; margin: 2em; background: #f3f3f3; color: #222 }
h2 { font-size: 1.05em; margin-top: 2em }
div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 1em }
figure { margin: 0 }
img { max-width: 100%; outline: 1px solid #bbb }
</style>
</head>
<body>
"#;

/// Writes `index.html` into `folder`, with the expected picture, the actual one and their
/// difference side by side for each page, and returns its path.
///
/// The pictures lie beside it as `a/b-2.expected.png`, `a/b-2.actual.png` and
/// `a/b-2.difference.png` for page 2 of the document named `a/b`.
pub fn write_report(
    folder: impl AsRef<Path>,
    differences: &[Difference],
) -> Result<PathBuf, Error> {
    write_report_with_failures(folder, differences, &[])
}

/// Like [`write_report`], and first lists the documents that could not be compared, each with
/// the reason.
pub fn write_report_with_failures(
    folder: impl AsRef<Path>,
    differences: &[Difference],
    failures: &[(PathBuf, String)],
) -> Result<PathBuf, Error> {
    let mut html = String::from(HEAD);
    if !failures.is_empty() {
        let plural = if failures.len() == 1 { "" } else { "s" };
        put!(html, "<h1>{} document{plural} failed</h1>\n<ul>\n", failures.len());
        for (path, reason) in failures {
            put!(html, "<li>{}: {}</li>\n", Escaped(&path.to_string_lossy()), Escaped(reason));
        }
        html.push_str("</ul>\n");
    }
    match differences.len() {
        0 if !failures.is_empty() => html.push_str("<h1>No other page differs</h1>\n"),
        0 => html.push_str("<h1>Every page matches</h1>\n"),
        1 => html.push_str("<h1>1 page differs</h1>\n"),
        count => put!(html, "<h1>{count} pages differ</h1>\n"),
    }
    for difference in differences {
        put!(html, "<h2>{}</h2>\n<div>\n", Escaped(&difference.to_string()));
        let Difference { expected, actual, marked, .. } = difference;
        for (label, png) in [("expected", expected), ("actual", actual), ("difference", marked)] {
            put!(html, "<figure><figcaption>{label}</figcaption>");
            if let Some(png) = png {
                let file = picture_name(difference, label);
                folder::write(&folder.as_ref().join(&file), png)?;
                let url = relative_url(&file);
                put!(
                    html,
                    r#"<a href="{url}"><img src="{url}" alt="{label}" loading="lazy"/></a>"#
                );
            } else {
                html.push_str("<p>none</p>");
            }
            html.push_str("</figure>\n");
        }
        html.push_str("</div>\n");
    }
    html.push_str("</body>\n</html>\n");
    let path = folder.as_ref().join("index.html");
    folder::write(&path, html.as_bytes())?;
    Ok(path)
}

/// Where a picture goes within the report's folder, which it never leaves.
fn picture_name(difference: &Difference, label: &str) -> PathBuf {
    let parts = difference.name().components();
    let name: PathBuf =
        parts.filter(|part| matches!(part, std::path::Component::Normal(_))).collect();
    folder::picture_path(&name, difference.page()).with_extension(format!("{label}.png"))
}

fn relative_url(path: &Path) -> String {
    let mut url = String::from(".");
    for part in path {
        url.push('/');
        for &byte in part.as_encoded_bytes() {
            if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) {
                url.push(byte.into());
            } else {
                put!(url, "%{byte:02X}");
            }
        }
    }
    url
}
