//! The sections, paragraphs and controls of an HWPX file.

use super::super::control::Control;
use super::super::doc::{BORDER_OFFSET, NOTE_SPACING, Section};
use super::super::text::Content;
use super::*;

const PAGE_SIDES: [Side; 3] = [Side::Both, Side::Even, Side::Odd];

/// A section's root element. The roots of its master pages go to `masters`.
pub fn section(section: &Section, masters: &mut Vec<String>, catalog: &mut Catalog) -> String {
    let usual = PAGE_SIDES.into_iter().zip(&section.master_pages);
    let usual =
        usual.filter_map(|(side, body)| Some((side.to_string(), 0, [0, 0], body.as_ref()?)));
    let special = section.special_masters.iter().map(|master| {
        let kind = if master.page.is_some() { "OPTIONAL_PAGE" } else { "LAST_PAGE" };
        let flags = [master.overlay, master.in_front].map(bit);
        (kind.to_owned(), master.page.unwrap_or(0), flags, &master.body)
    });
    let mut references = Vec::new();
    for (kind, page, [overlay, in_front], body) in usual.chain(special) {
        let id = format!("masterpage{}", masters.len());
        let attributes = format!(
            r#" {NAMESPACES} id="{id}" type="{kind}" pageNumber="{page}" pageDuplicate="{overlay}" pageFront="{in_front}""#
        );
        masters.push(element("masterPage", &attributes, &list(body, VAlign::Top, catalog)));
        references.push(el!("hp:masterPage", idRef = id));
    }
    let mut definition = Some(definition(section, &references, catalog));
    let paragraphs = each(section.body(), |para| paragraph(&para, definition.take(), catalog));
    element("hs:sec", &format!(" {NAMESPACES}"), &paragraphs)
}

fn definition(section: &Section, masters: &[String], catalog: &mut Catalog) -> String {
    let [left, right, top, bottom, header, footer, gutter] = section.margins;
    let frame = catalog.frame(section.border);
    el!("hp:secPr", id = "", textDirection = "HORIZONTAL", spaceColumns = 1134, tabStop = 8000,
        outlineShapeIDRef = 1, memoShapeIDRef = 0, textVerticalWidthHead = 0, masterPageCnt = masters.len();
        el!("hp:grid", lineGrid = 0, charGrid = 0, wonggojiFormat = 0),
        el!("hp:startNum", pageStartsOn = section.starts_on, page = section.first_page, pic = 0, tbl = 0, equation = 0),
        el!("hp:visibility", hideFirstHeader = 0, hideFirstFooter = 0, hideFirstMasterPage = 0,
            border = "SHOW_ALL", fill = "SHOW_ALL", hideFirstPageNum = 0, hideFirstEmptyLine = 0,
            showLineNumber = 0),
        el!("hp:lineNumberShape", restartType = 0, countBy = 0, distance = 0, startNumber = 0),
        el!("hp:pagePr", landscape = if section.landscape { "NARROWLY" } else { "WIDELY" },
            width = section.paper.0, height = section.paper.1,
            gutterType = if section.facing { "LEFT_RIGHT" } else { "LEFT_ONLY" };
            el!("hp:margin", header = header, footer = footer, gutter = gutter, left = left,
                right = right, top = top, bottom = bottom)),
        note_settings("hp:footNotePr", "EACH_COLUMN", section.notes_beneath_text, NOTE_SPACING[0]),
        note_settings("hp:endNotePr", "END_OF_DOCUMENT", false, NOTE_SPACING[1]),
        each(PAGE_SIDES, |side| el!("hp:pageBorderFill", r#type = side, borderFillIDRef = frame,
            textBorder = "CONTENT", headerInside = 0, footerInside = 0, fillArea = "PAPER";
            sides("hp:offset", [BORDER_OFFSET; 4]))),
        masters.concat())
}

fn note_settings(
    name: &str,
    place: &str,
    beneath_text: bool,
    [length, above, below, between]: [Hu; 4],
) -> String {
    el!(name; number_format(")"),
        el!("hp:noteLine", length = length, r#type = "SOLID", width = "0.12 mm", color = "#000000"),
        el!("hp:noteSpacing", betweenNotes = between, belowLine = below, aboveLine = above),
        el!("hp:numbering", r#type = "CONTINUOUS", newNum = 1),
        el!("hp:placement", place = place, beneathText = bit(beneath_text)))
}

fn number_format(suffix: &str) -> String {
    el!(
        "hp:autoNumFormat",
        r#type = "DIGIT",
        userChar = "",
        prefixChar = "",
        suffixChar = suffix,
        supscript = 0
    )
}

pub fn list(body: &Body, align: VAlign, catalog: &mut Catalog) -> String {
    el!("hp:subList", id = "", textDirection = "HORIZONTAL", lineWrap = "BREAK", vertAlign = align,
        linkListIDRef = 0, linkListNextIDRef = 0, textWidth = 0, textHeight = 0, hasTextRef = 0, hasNumRef = 0;
        each(&body.0, |para| paragraph(para, None, catalog)))
}

/// A paragraph, which may start with a section's `definition`.
fn paragraph(para: &Para, definition: Option<String>, catalog: &mut Catalog) -> String {
    let mut runs = String::new();
    if definition.is_some() || para.inlines.is_empty() {
        runs +=
            &el!("hp:run", charPrIDRef = catalog.look(para.look); definition.unwrap_or_default());
    }
    for inline in &para.inlines {
        let look = catalog.look(inline.look.over(para.look));
        runs += &el!("hp:run", charPrIDRef = look; content(&inline.content, catalog));
    }
    let lines = each(&para.lines, |line| {
        let [start, y, height, text, baseline, spacing, x, width, flags] = line.fields();
        el!(
            "hp:lineseg",
            textpos = start,
            vertpos = y,
            vertsize = height,
            textheight = text,
            baseline = baseline,
            spacing = spacing,
            horzpos = x,
            horzsize = width,
            flags = flags
        )
    });
    let lines = if lines.is_empty() { lines } else { el!("hp:linesegarray"; lines) };
    el!("hp:p", id = 0, paraPrIDRef = catalog.format(&para.format), styleIDRef = 0,
        pageBreak = bit(para.page_break), columnBreak = bit(para.column_break), merged = 0; runs, lines)
}

fn content(content: &Content, catalog: &mut Catalog) -> String {
    match content {
        Content::Text(text) => el!("hp:t"; characters(text)),
        Content::Highlighted(text, color) => {
            el!("hp:t"; el!("hp:markpenBegin", color = hex(*color)), characters(text), el!("hp:markpenEnd"))
        }
        Content::Object(inner) => {
            inner.edits.iter().fold(object::object(inner, catalog), |xml, (from, to)| {
                assert!(xml.contains(from), "the object has no {from}");
                xml.replace(from, to)
            })
        }
        Content::Control(inner) => el!("hp:ctrl"; control(inner, catalog)),
        Content::Field(kind, command, text) => {
            let id = catalog.instance();
            let parameter = el!("hp:stringParam", name = "Command"; escape(command));
            let begin = el!("hp:fieldBegin", id = id, r#type = kind, name = "", editable = 1, dirty = 0;
                el!("hp:parameters", cnt = 1, name = ""; parameter));
            let end = el!("hp:fieldEnd", beginIDRef = id);
            [el!("hp:ctrl"; begin), el!("hp:t"; characters(text)), el!("hp:ctrl"; end)].concat()
        }
        Content::Raw(xml) => xml.clone(),
    }
}

fn characters(text: &str) -> String {
    escape(text)
        .replace('\t', &el!("hp:tab", width = 0, leader = 0, r#type = 0))
        .replace('\n', "<hp:lineBreak/>")
        .replace('\u{A0}', "<hp:nbSpace/>")
        .replace('\u{2007}', "<hp:fwSpace/>")
        .replace('\u{AD}', "<hp:hypen/>")
}

fn control(control: &Control, catalog: &mut Catalog) -> String {
    match control {
        Control::Columns(columns) => {
            el!("hp:colPr", id = "", r#type = columns.flow, layout = columns.order,
            colCount = columns.count, sameSz = bit(columns.shares.is_empty()), sameGap = columns.gap;
            border("hp:colLine", columns.separator),
            each(&columns.shares, |(width, gap)| el!("hp:colSz", width = width, gap = gap)))
        }
        Control::Header(side, body) => {
            el!("hp:header", applyPageType = side; list(body, VAlign::Top, catalog))
        }
        Control::Footer(side, body) => {
            el!("hp:footer", applyPageType = side; list(body, VAlign::Bottom, catalog))
        }
        Control::Note(counter, body) => {
            let name = if *counter == Counter::Footnote { "hp:footNote" } else { "hp:endNote" };
            el!(name, number = catalog.count(*counter), suffixChar = u32::from(')'), instId = catalog.instance();
                list(body, VAlign::Top, catalog))
        }
        Control::Number(counter) => {
            let (value, suffix) = catalog.number(*counter);
            el!("hp:autoNum", num = value, numType = counter; number_format(suffix))
        }
        Control::NewNumber(counter, value) => el!("hp:newNum", num = value, numType = counter),
        Control::PageNumbers(spot, numeral) => {
            el!("hp:pageNum", pos = spot, formatType = numeral, sideChar = "-")
        }
        Control::PageParity(side) => el!("hp:pageNumCtrl", pageStartsOn = side),
        Control::Hide(parts) => {
            let [header, footer, master, border, fill, number] = parts.map(bit);
            el!(
                "hp:pageHiding",
                hideHeader = header,
                hideFooter = footer,
                hideMasterPage = master,
                hideBorder = border,
                hideFill = fill,
                hidePageNum = number
            )
        }
        Control::Bookmark(name) => el!("hp:bookmark", name = name),
    }
}
