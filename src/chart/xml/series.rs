//! A series, from the values that the chart has cached.

use rustc_hash::FxHashMap;

use super::Shared;
use super::style::{font, look, phrase, real, switch, word};
use crate::chart::data::{
    AUTOMATIC_COLORS, Blanks, Kind, LabelPosition, Labels, Look, MAX_SERIES, MAX_VALUE, Marker,
    Pen, Plot, PointStyle, RULE, Series, Side, Symbol, automatic_color, shortened,
};
use crate::chart::number::{Epoch, Format};
use crate::page::Color;
use crate::parse::xml::Node;

/// The width of a series' line and the size of its markers, in points.
const LINE_WIDTH: f64 = 2.25;
const MARKER_SIZE: f64 = 7.0;

/// The symbols, in the order that series take them in.
const SYMBOLS: [(&str, Symbol); 9] = [
    ("diamond", Symbol::Diamond),
    ("square", Symbol::Square),
    ("triangle", Symbol::Triangle),
    ("x", Symbol::Cross),
    ("star", Symbol::Star),
    ("circle", Symbol::Circle),
    ("plus", Symbol::Plus),
    ("dot", Symbol::Dash),
    ("dash", Symbol::Dash),
];

/// Reads a series of the plot `owner`, and takes its points from `budget`.
pub fn read(node: Node, owner: Node, plot: &Plot, shared: Shared, budget: &mut usize) -> Series {
    let index = real(node, "idx").unwrap_or(0.0) as usize % MAX_SERIES;
    let color = automatic_color(index);
    let source = if node.child("yVal").exists() { node.child("yVal") } else { node.child("val") };
    let values = numbers(source, *budget);
    let (count, bubbles) = (values.len(), numbers(node.child("bubbleSize"), values.len()));
    *budget -= count;

    let is_line = plot.kind.has_lines() && bubbles.is_empty();
    let unjoined = owner.name() == "stockChart" || word(owner, "scatterStyle") == Some("marker");
    let line = (is_line && !unjoined).then_some(Pen { color, width: LINE_WIDTH, dashed: false });
    let own = look(node, Look { fill: (!is_line).then_some(color), line });
    let explosion = |node| real(node, "explosion").map(|percent| percent.clamp(0.0, 400.0) / 100.0);
    let usual = PointStyle { look: own, explosion: explosion(node).unwrap_or(0.0) };
    let varied = |index| PointStyle {
        look: look(node, Look { fill: Some(automatic_color(index)), line }),
        ..usual
    };
    let round: [_; AUTOMATIC_COLORS] =
        std::array::from_fn(|index| plot.colored_by_point.then(|| varied(index)));
    let mut points: Vec<_> = round.into_iter().cycle().take(count).collect();
    for point in node.all("dPt") {
        if let Some(slot) = real(point, "idx").and_then(|index| points.get_mut(index as usize)) {
            let base = slot.unwrap_or(usual);
            *slot = Some(PointStyle {
                look: look(point, base.look),
                explosion: explosion(point).unwrap_or(base.explosion),
            });
        }
    }
    let across = node.child("xVal").present().unwrap_or(node.child("cat"));
    let x = Some(numbers(node.child("xVal"), count)).filter(|x| x.iter().any(Option::is_some));
    let x_format = source_format(across, shared.epoch);
    // Text that only looks like a number, such as "01", stays as it was typed.
    let is_text = matches!(cache(across).name(), "strCache" | "strLit");
    let category_values = if is_text { Vec::new() } else { numbers(across, count) };
    let mut categories: Vec<String> =
        texts(across, count).into_iter().map(Option::unwrap_or_default).collect();
    if cache(across).child("formatCode").exists() {
        let own = point_formats(across, count, shared.epoch);
        for (index, (text, value)) in categories.iter_mut().zip(&category_values).enumerate() {
            if let Some(value) = value {
                *text = own.get(&index).unwrap_or(&x_format).write(*value);
            }
        }
    }
    // A line passes over an error such as #N/A, and never takes it for zero.
    let has_errors = cache(source).all("pt").any(|point| point.child("v").text().starts_with('#'));
    let blanks = match (plot.kind, shared.blanks) {
        (Kind::Bar | Kind::Pie(_), _) => Blanks::Gap,
        (_, Blanks::Zero) if has_errors => Blanks::Span,
        // The areas above a gap in a stack would have nothing to rest on.
        (Kind::Area, Blanks::Gap) if plot.grouping.is_stacked() => Blanks::Zero,
        (_, blanks) => blanks,
    };
    let marked = is_line && plot.view.is_none() && switch(owner, "marker") != Some(false);
    Series {
        name: name(node).unwrap_or_else(|| format!("계열 {}", index + 1)),
        categories,
        category_values,
        blanks,
        x_format,
        x: x.unwrap_or_else(|| (1..=count).map(|x| Some(x as f64)).collect()),
        format: source_format(source, shared.epoch),
        point_formats: point_formats(source, count, shared.epoch),
        marker: marker(node.child("marker"), index, own.line.map_or(color, |pen| pen.color))
            .filter(|_| marked),
        smooth: switch(node, "smooth").unwrap_or(false),
        labels: node
            .child("dLbls")
            .present()
            .or(owner.child("dLbls").present())
            .and_then(|node| labels(node, shared)),
        look: own,
        explosion: usual.explosion,
        values,
        bubbles,
        points,
        ..Series::default()
    }
}

/// The element that holds the points of a reference or a literal.
pub fn cache(source: Node) -> Node {
    let inner = source.children().next().unwrap_or(source);
    let cache = inner.children().find(|child| child.name().ends_with("Cache")).unwrap_or(inner);
    cache.child("lvl").present().unwrap_or(cache)
}

/// At most `most` points by their positions.
fn texts(source: Node, most: usize) -> Vec<Option<String>> {
    let mut texts = vec![None; (real(cache(source), "ptCount").unwrap_or(0.0) as usize).min(most)];
    for point in cache(source).all("pt") {
        let index = point.u32("idx") as usize;
        if index < most {
            texts.resize(texts.len().max(index + 1), None);
            texts[index] = Some(phrase(point, "v").unwrap_or_default());
        }
    }
    texts
}

fn parse(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|value: &f64| value.abs() < MAX_VALUE)
}

/// At most `most` numbers by their positions.
pub fn numbers(source: Node, most: usize) -> Vec<Option<f64>> {
    texts(source, most).into_iter().map(|text| parse(&text?)).collect()
}

/// The number format of the cells that `source` refers to.
fn source_format(source: Node, epoch: Epoch) -> Format {
    let code = phrase(cache(source), "formatCode").unwrap_or_default();
    Format::parse(&code, epoch).unwrap_or_default()
}

/// The formats of those of the first `most` cells that have their own, by position.
fn point_formats(source: Node, most: usize, epoch: Epoch) -> FxHashMap<usize, Format> {
    let own = cache(source).all("pt").take(most).filter(|point| point.get("formatCode").is_some());
    own.map(|point| (point.u32("idx") as usize, format_of(point, epoch).unwrap_or_default()))
        .collect()
}

/// The format that the attribute `formatCode` states, if we can follow it.
pub fn format_of(node: Node, epoch: Epoch) -> Option<Format> {
    Format::parse(&shortened(&node.string("formatCode")), epoch)
}

/// The name of a series or the text of a title, from a cell or given directly.
pub fn name(owner: Node) -> Option<String> {
    let source = owner.child("tx");
    phrase(source, "v").or_else(|| texts(source, 1).pop()?)
}

/// The number format of an axis or of labels, unless it follows the values.
pub fn own_format(owner: Node, epoch: Epoch) -> Option<Format> {
    let node = owner.child("numFmt").present().filter(|node| !node.flag("sourceLinked"))?;
    Some(format_of(node, epoch).unwrap_or_default())
}

/// The positions of the children `name` that are marked as deleted.
pub fn deleted(owner: Node, name: &str) -> Vec<usize> {
    let deleted = owner.all(name).filter(|entry| switch(*entry, "delete") == Some(true));
    deleted.filter_map(|entry| Some(real(entry, "idx")? as usize)).take(MAX_SERIES).collect()
}

fn marker(node: Node, index: usize, color: Color) -> Option<Marker> {
    let symbol = match word(node, "symbol") {
        Some("none") => return None,
        name => {
            SYMBOLS
                .iter()
                .find(|symbol| Some(symbol.0) == name)
                .unwrap_or(&SYMBOLS[index % SYMBOLS.len()])
                .1
        }
    };
    let look = look(node, Look { fill: Some(color), line: Some(Pen { color, ..RULE }) });
    Some(Marker { symbol, size: real(node, "size").unwrap_or(MARKER_SIZE).clamp(2.0, 72.0), look })
}

fn labels(node: Node, Shared { text, epoch, .. }: Shared) -> Option<Labels> {
    let on = |name| switch(node, name) == Some(true);
    (!on("delete")).then(|| Labels {
        series_name: on("showSerName"),
        category: on("showCatName"),
        value: on("showVal"),
        percent: on("showPercent"),
        bubble_size: on("showBubbleSize"),
        position: word(node, "dLblPos").and_then(label_position),
        separator: phrase(node, "separator"),
        format: own_format(node, epoch),
        font: font(node, text),
        hidden: deleted(node, "dLbl"),
    })
}

fn label_position(name: &str) -> Option<LabelPosition> {
    Some(match name {
        "ctr" => LabelPosition::Centre,
        "inEnd" => LabelPosition::InsideEnd,
        "inBase" => LabelPosition::InsideBase,
        "outEnd" => LabelPosition::OutsideEnd,
        "l" => LabelPosition::Beside(Side::Left),
        "r" => LabelPosition::Beside(Side::Right),
        "t" => LabelPosition::Beside(Side::Top),
        "b" => LabelPosition::Beside(Side::Bottom),
        _ => return None,
    })
}
