//! Writing HWPX.

mod body;
mod head;
mod object;

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::catalog::{Catalog, extension};
use super::doc::CREATED;
use super::*;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes" ?>"#;
const NAMESPACES: &str = concat!(
    r#"xmlns:hp="http://www.hancom.co.kr/hwpml/2011/paragraph" "#,
    r#"xmlns:hs="http://www.hancom.co.kr/hwpml/2011/section" "#,
    r#"xmlns:hc="http://www.hancom.co.kr/hwpml/2011/core" "#,
    r#"xmlns:hh="http://www.hancom.co.kr/hwpml/2011/head""#,
);
const VERSION: &str = concat!(
    r#"<hv:HCFVersion xmlns:hv="http://www.hancom.co.kr/hwpml/2011/version" "#,
    r#"tagetApplication="WORDPROCESSOR" major="5" minor="1" micro="0" buildNumber="1" os="1" "#,
    r#"xmlVersion="1.4" application="hwp-render tests" appVersion="1"/>"#,
);
const CONTAINER: &str = concat!(
    r#"<ocf:container xmlns:ocf="urn:oasis:names:tc:opendocument:xmlns:container"><ocf:rootfiles>"#,
    r#"<ocf:rootfile full-path="Contents/content.hpf" media-type="application/hwpml-package+xml"/>"#,
    "</ocf:rootfiles></ocf:container>",
);

/// Writes an element as `el!("name", attribute = value, …; child, …)`.
macro_rules! el {
    ($name:expr $(, $key:ident = $value:expr)* $(; $($child:expr),+)?) => {{
        let attributes: &[String] = &[$(
            format!(" {}=\"{}\"", stringify!($key).trim_start_matches("r#"), escape(&$value.to_string()))
        ),*];
        let content: &[String] = &[$($($child.to_string()),+)?];
        element($name, &attributes.concat(), &content.concat())
    }};
}
use el;

fn element(name: &str, attributes: &str, content: &str) -> String {
    match content {
        "" => format!("<{name}{attributes}/>"),
        _ => format!("<{name}{attributes}>{content}</{name}>"),
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// What `write` makes of each of `items`, joined.
fn each<T>(items: impl IntoIterator<Item = T>, write: impl FnMut(T) -> String) -> String {
    items.into_iter().map(write).collect()
}

fn hex(color: Rgb) -> String {
    format!("#{color:06X}")
}

fn bit(flag: bool) -> u8 {
    flag.into()
}

fn sides(name: &str, [left, right, top, bottom]: [Hu; 4]) -> String {
    el!(name, left = left, right = right, top = top, bottom = bottom)
}

fn border(name: &str, pen: Pen) -> String {
    el!(
        name,
        r#type = pen.stroke,
        width = format!("{:?} mm", pen.millimetres),
        color = hex(pen.color)
    )
}

fn brush(fill: Fill) -> String {
    let layer = match fill {
        Fill::None => return String::new(),
        Fill::Solid(color) => {
            el!("hc:winBrush", faceColor = hex(color), hatchColor = "#000000", alpha = 0)
        }
        Fill::Gradient(from, to, angle) => el!("hc:gradation", r#type = "LINEAR", angle = angle,
            centerX = 50, centerY = 50, step = 255, colorNum = 2, stepCenter = 50, alpha = 0;
            each([from, to], |color| el!("hc:color", value = hex(color)))),
    };
    el!("hc:fillBrush"; layer)
}

/// The entries of a document's file.
pub fn parts(doc: &Doc) -> Parts {
    let (mut catalog, mut masters) = (Catalog::new(), Vec::new());
    let sections: Vec<_> =
        doc.sections.iter().map(|s| body::section(s, &mut masters, &mut catalog)).collect();
    let mut xml = vec![(
        "Contents/header.xml".to_owned(),
        head::head(&mut catalog, sections.len(), doc.target),
    )];
    for (stem, roots) in [("section", sections), ("masterpage", masters)] {
        xml.extend(
            roots
                .into_iter()
                .enumerate()
                .map(|(i, root)| (format!("Contents/{stem}{i}.xml"), root)),
        );
    }
    for (from, to) in &doc.edits {
        assert!(xml.iter().any(|(_, text)| text.contains(from)), "the XML has no {from}");
        xml.iter_mut().for_each(|(_, text)| *text = text.replace(from, to));
    }

    let file = |root: &str| format!("{DECLARATION}{root}").into_bytes();
    let mut parts: Parts = xml.into_iter().map(|(path, root)| (path, file(&root))).collect();
    let pictures = catalog.files.into_iter().zip(1..);
    parts.extend(
        pictures.map(|(file, id)| (format!("BinData/image{id}.{}", extension(&file)), file)),
    );
    parts.extend(doc.parts.clone());
    let leading = [
        ("mimetype", b"application/hwp+zip".to_vec()),
        ("version.xml", file(VERSION)),
        ("META-INF/container.xml", file(CONTAINER)),
        ("Contents/content.hpf", file(&contents(doc, &parts))),
    ];
    leading.into_iter().map(|(path, bytes)| (path.to_owned(), bytes)).chain(parts).collect()
}

/// The table of contents, in which a part's id is its name without the extension.
fn contents(doc: &Doc, parts: &Parts) -> String {
    let id = |path: &str| path.rsplit('/').next().unwrap().split('.').next().unwrap().to_owned();
    let items = each(parts, |(path, _)| {
        let kind = match path.rsplit('.').next().unwrap() {
            "xml" => "application/xml".to_owned(),
            extension => format!("image/{extension}"),
        };
        format!(r#"<opf:item id="{}" href="{path}" media-type="{kind}" isEmbeded="1"/>"#, id(path))
    });
    let spine = parts
        .iter()
        .map(|(path, _)| id(path))
        .filter(|id| id == "header" || id.starts_with("section"));
    let meta =
        |name: &str, text: &str| el!("opf:meta", name = name, content = "text"; escape(text));
    let content = [
        el!("opf:metadata"; el!("opf:title"; escape(&doc.title)), el!("opf:language"; "ko"),
            meta("creator", &doc.author), meta("CreatedDate", CREATED.0)),
        el!("opf:manifest"; items),
        el!("opf:spine"; each(spine, |id| el!("opf:itemref", idref = id, linear = "yes"))),
    ];
    element("opf:package", r#" xmlns:opf="http://www.idpf.org/2007/opf/""#, &content.concat())
}

/// A ZIP file of `parts`.
pub fn zip(parts: &Parts) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in parts {
        let stored = path == "mimetype";
        let method = if stored { CompressionMethod::Stored } else { CompressionMethod::Deflated };
        writer.start_file(path, SimpleFileOptions::DEFAULT.compression_method(method)).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}
