//! Paragraph shapes and tab stops.

use super::{Reader, switched};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::codes::{self, HeadKind};
use crate::read::values;

impl Reader<'_> {
    pub(super) fn para_shape(&self, node: Node) -> ParaShape {
        let (align, spacing) = (node.child("align"), node.child("autoSpacing"));
        let (breaks, border) = (node.child("breakSetting"), node.child("border"));
        let mut shape = ParaShape {
            align: align.pick("horizontal", &codes::ALIGN),
            reading_direction: match node.is("textDir", "RTL") {
                true => ReadingDirection::RightToLeft,
                false => ReadingDirection::LeftToRight,
            },
            line_align: align.pick("vertical", &codes::LINE_ALIGN),
            font_line_height: node.flag("fontLineHeight"),
            korean_break: breaks.pick("breakNonLatinWord", &codes::KOREAN_BREAK),
            latin_break: breaks.pick("breakLatinWord", &codes::LATIN_BREAK),
            condense: node.u32("condense").min(100) as u8,
            single_line: breaks.pick("lineWrap", &codes::LINE_WRAP) != LineWrap::Break,
            snap_to_grid: node.flag_or("snapToGrid", true),
            space_hangul_latin: spacing.flag("eAsianEng"),
            space_hangul_digit: spacing.flag("eAsianNum"),
            widow_orphan: breaks.flag("widowOrphan"),
            keep_with_next: breaks.flag("keepWithNext"),
            keep_lines: breaks.flag("keepLines"),
            page_break_before: breaks.flag("pageBreakBefore"),
            suppress_line_numbers: node.flag("suppressLineNumbers"),
            checked: node.flag("checked"),
            tabs: self.tab_sets.get(node, "tabPrIDRef"),
            border: ParaBorder {
                border_fill: self.border_fills.find(border, "borderFillIDRef"),
                padding: border.sides(["offsetLeft", "offsetRight", "offsetTop", "offsetBottom"]),
                connect: border.flag("connect"),
                within_margins: border.flag("ignoreMargin"),
            },
            ..ParaShape::default()
        };
        for (child, true_units) in measured(node, self.true_units) {
            match child.name() {
                "heading" => shape.head = self.head(child),
                "margin" => set_margins(&mut shape, child, true_units),
                "lineSpacing" => shape.line_spacing = line_spacing(child, true_units),
                _ => {}
            }
        }
        shape
    }

    fn head(&self, node: Node) -> Option<Head> {
        let level = node.u32("level").min(values::DEEPEST_LEVEL) as u8;
        Some(match node.pick("type", &codes::HEAD_KIND)? {
            HeadKind::Outline => Head::Outline { level },
            HeadKind::Number => {
                Head::Number { numbering: self.numberings.find(node, "idRef")?, level }
            }
            HeadKind::Bullet => Head::Bullet(self.bullets.find(node, "idRef")?),
        })
    }
}

/// The children of `node`, each with whether its lengths are true HWPUNIT. A switch
/// says so itself; for the other children it is `true_units`.
fn measured(node: Node<'_>, true_units: bool) -> impl Iterator<Item = (Node<'_>, bool)> {
    switched(node).map(move |(child, own)| (child, own.unwrap_or(true_units)))
}

/// A length, which is doubled as in binary files unless it has `true_units`.
fn length(node: Node, attribute: &str, true_units: bool) -> Length {
    let value = node.i32(attribute);
    match (true_units, node.is("unit", "CHAR")) {
        (_, true) => Length::Chars(value),
        (true, false) => Length::Absolute(Hu(value)),
        (false, false) => values::doubled(value),
    }
}

fn set_margins(shape: &mut ParaShape, margin: Node, true_units: bool) {
    for side in margin.children() {
        let target = match side.name() {
            "intent" | "indent" => &mut shape.indent,
            "left" => &mut shape.margin_left,
            "right" => &mut shape.margin_right,
            "prev" => &mut shape.space_before,
            "next" => &mut shape.space_after,
            _ => continue,
        };
        *target = length(side, "value", true_units);
    }
}

fn line_spacing(node: Node, true_units: bool) -> LineSpacing {
    match node.pick("type", &codes::LINE_SPACING) {
        Some(make) => make(length(node, "value", true_units)),
        None => node.number("value").map(LineSpacing::Percent).unwrap_or_default(),
    }
}

pub(super) fn tab_set(node: Node, true_units: bool) -> TabSet {
    let items = measured(node, true_units).filter(|(item, _)| item.name() == "tabItem");
    let stops = items.map(|(item, true_units)| TabStop {
        position: length(item, "pos", true_units),
        align: item.pick("type", &codes::TAB_ALIGN),
        leader: item.pick("leader", &codes::LINE_KIND),
    });
    TabSet {
        stops: stops.collect(),
        auto_left: node.flag("autoTabLeft"),
        auto_right: node.flag("autoTabRight"),
    }
}
