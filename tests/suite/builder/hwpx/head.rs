//! The header of an HWPX file.

use super::super::style::{Format, Stops};
use super::*;

const SCRIPTS: [&str; 7] = ["hangul", "latin", "hanja", "japanese", "other", "symbol", "user"];

pub fn head(catalog: &mut Catalog, sections: usize, target: Program) -> String {
    let faces = SCRIPTS.map(|script| {
        let fonts = each(catalog.fonts.iter().enumerate(), |(id, name)| {
            el!("hh:font", id = id, face = name, r#type = "TTF", isEmbedded = 0)
        });
        el!("hh:fontface", lang = script.to_uppercase(), fontCnt = catalog.fonts.len(); fonts)
    });
    let style = el!(
        "hh:style",
        id = 0,
        r#type = "PARA",
        name = "바탕글",
        engName = "Normal",
        paraPrIDRef = 0,
        charPrIDRef = 0,
        nextStyleIDRef = 0,
        langID = 1042,
        lockForm = 0
    );
    let lists = [
        el!("hh:fontfaces", itemCnt = 7; faces.concat()),
        list("hh:borderFills", catalog.frames.clone(), border_fill),
        list("hh:charProperties", catalog.looks.clone(), |i, look| char_shape(i, look, catalog)),
        list("hh:tabProperties", catalog.stops.clone(), tab_set),
        list("hh:numberings", catalog.numberings.clone(), numbering),
        list(
            "hh:bullets",
            catalog.bullets.clone(),
            |index, symbol| el!("hh:bullet", id = index + 1, char = symbol, useImage = 0; para_head(0, "", Numeral::Digit)),
        ),
        list("hh:paraProperties", catalog.formats.clone(), |i, format| {
            para_shape(i, &format, catalog)
        }),
        el!("hh:styles", itemCnt = 1; style),
    ];
    let content = [
        el!("hh:beginNum", page = 1, footnote = 1, endnote = 1, pic = 1, tbl = 1, equation = 1),
        el!("hh:refList"; lists.concat()),
        el!("hh:compatibleDocument", targetProgram = target; el!("hh:layoutCompatibility")),
    ];
    element(
        "hh:head",
        &format!(r#" {NAMESPACES} version="1.4" secCnt="{sections}""#),
        &content.concat(),
    )
}

fn list<T>(name: &str, items: Vec<T>, mut write: impl FnMut(usize, T) -> String) -> String {
    match items.len() {
        0 => String::new(),
        count => {
            el!(name, itemCnt = count; each(items.into_iter().enumerate(), |(i, item)| write(i, item)))
        }
    }
}

fn border_fill(index: usize, frame: Frame) -> String {
    let diagonal = |name, on| {
        el!(name, r#type = if on { "CENTER" } else { "NONE" }, Crooked = 0, isCounter = 0)
    };
    let names = ["hh:leftBorder", "hh:rightBorder", "hh:topBorder", "hh:bottomBorder"];
    el!("hh:borderFill", id = index + 1, threeD = 0, shadow = 0, centerLine = "NONE";
        diagonal("hh:slash", frame.slash), diagonal("hh:backSlash", frame.backslash),
        each(names.into_iter().zip(frame.borders), |(name, pen)| border(name, pen)),
        border("hh:diagonal", Pen::THIN), brush(frame.fill))
}

fn char_shape(id: usize, look: Look, catalog: &mut Catalog) -> String {
    let (_, size, color, ratio, tracking) = look.basics();
    let scripts =
        |name, value: i32| element(name, &each(SCRIPTS, |s| format!(r#" {s}="{value}""#)), "");
    let switch = |name, on| if on { el!(name) } else { String::new() };
    let line = |on, value| if on { value } else { "NONE" };
    let xml = el!("hh:charPr", id = id, height = size, textColor = hex(color),
        shadeColor = look.shade.map_or("none".into(), hex), useFontSpace = 0, useKerning = 0,
        symMark = "NONE", borderFillIDRef = 1;
        scripts("hh:fontRef", catalog.font(look).into()), scripts("hh:ratio", ratio.into()),
        scripts("hh:spacing", tracking.into()), scripts("hh:relSz", 100), scripts("hh:offset", 0),
        switch("hh:italic", look.italic), switch("hh:bold", look.bold),
        el!("hh:underline", r#type = line(look.underline, "BOTTOM"), shape = "SOLID", color = hex(color)),
        el!("hh:strikeout", shape = line(look.strikeout, "SOLID"), color = hex(color)),
        el!("hh:outline", r#type = "NONE"),
        el!("hh:shadow", r#type = "NONE", color = "#C0C0C0", offsetX = 10, offsetY = 10),
        switch("hh:supscript", look.superscript), switch("hh:subscript", look.subscript));
    let Some((from, to)) = look.edit else { return xml };
    assert!(xml.contains(from), "no {from} in {xml}");
    xml.replace(from, to)
}

/// What `write` makes with true lengths for new programs, and with doubled ones for old.
fn both_units(write: impl Fn(Hu) -> String) -> String {
    let required = r#" hp:required-namespace="http://www.hancom.co.kr/hwpml/2016/HwpUnitChar""#;
    el!("hp:switch"; element("hp:case", required, &write(1)), el!("hp:default"; write(2)))
}

fn tab_set(id: usize, stops: Stops) -> String {
    el!("hh:tabPr", id = id, autoTabLeft = 0, autoTabRight = 0; each(stops, |(position, align, leader)| {
        both_units(|scale| el!("hh:tabItem", pos = position * scale, r#type = align, leader = leader))
    }))
}

fn para_head(level: usize, template: &str, numeral: Numeral) -> String {
    el!("hh:paraHead", start = 1, level = level, align = "LEFT", useInstWidth = 1, autoIndent = 1,
        widthAdjust = 0, textOffsetType = "PERCENT", textOffset = 50, numFormat = numeral,
        charPrIDRef = u32::MAX, checkable = 0; escape(template))
}

fn numbering(index: usize, levels: Levels) -> String {
    el!("hh:numbering", id = index + 1, start = 1; each(0..7, |level| {
        let (template, numeral) = *levels.get(level).unwrap_or(&OUTLINE[level]);
        para_head(level + 1, template, numeral)
    }))
}

fn para_shape(id: usize, format: &Format, catalog: &mut Catalog) -> String {
    let (stops, frame, (head, head_id, level)) = catalog.references(format);
    let [widow, with_next, lines, page] = format.keeps.map(bit);
    let (spacing, value) = format.spacing;
    let lengths = both_units(|scale| {
        let names = ["hc:intent", "hc:left", "hc:right", "hc:prev", "hc:next"];
        let margins = each(names.into_iter().zip(format.margins), |(name, length)| {
            el!(name, value = length * scale, unit = "HWPUNIT")
        });
        let value = if spacing == Spacing::Percent { value } else { value * scale };
        el!("hh:margin"; margins)
            + &el!("hh:lineSpacing", r#type = spacing, value = value, unit = "HWPUNIT")
    });
    el!("hh:paraPr", id = id, tabPrIDRef = stops, condense = format.condense,
        fontLineHeight = bit(format.font_line_height), snapToGrid = 1, suppressLineNumbers = 0, checked = 0,
        textDir = if format.right_to_left { "RTL" } else { "LTR" };
        el!("hh:align", horizontal = format.align, vertical = "BASELINE"),
        el!("hh:heading", r#type = ["NONE", "OUTLINE", "NUMBER", "BULLET"][head], idRef = head_id, level = level),
        el!("hh:breakSetting", breakLatinWord = "KEEP_WORD",
            breakNonLatinWord = if format.keep_words { "BREAK_WORD" } else { "KEEP_WORD" },
            widowOrphan = widow, keepWithNext = with_next, keepLines = lines, pageBreakBefore = page,
            lineWrap = "BREAK"),
        el!("hh:autoSpacing", eAsianEng = 0, eAsianNum = 0),
        lengths,
        el!("hh:border", borderFillIDRef = frame, offsetLeft = format.padding, offsetRight = format.padding,
            offsetTop = format.padding, offsetBottom = format.padding, connect = bit(format.connect),
            ignoreMargin = 0))
}
