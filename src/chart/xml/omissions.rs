//! The parts of a chart that are not drawn, so that each gets a warning.

use super::series::{cache, format_of};
use super::style::{pen, phrase, switch};
use crate::chart::data::{Grouping, MAX_SERIES, Plot, RULE};
use crate::chart::number::{Epoch, Format};
use crate::parse::xml::Node;

const UNKNOWN_FORMAT: &str = "a number format that is not understood; General is used in its place";

/// What the chart `space` has that `plots` do not show.
pub fn find(space: Node, plots: &[Plot]) -> impl Iterator<Item = &'static str> {
    let area = space.child("chart").child("plotArea");
    // Plots and axes.
    let parts = || area.children();
    let series = || parts().flat_map(|plot| plot.all("ser"));
    let shows = |part: Node, line| pen(part.child(line), RULE).is_some();
    let is_shown = |axis: Node| switch(axis, "delete") != Some(true);
    let has_levels = |series: Node| {
        let cache = series.child("cat").child("multiLvlStrRef").child("multiLvlStrCache");
        cache.all("lvl").nth(1).is_some()
    };
    let is_pictured = |owner: Node| owner.child("spPr").child("blipFill").exists();
    let is_deep = plots.iter().any(|plot| plot.grouping == Grouping::Deep);
    let joins_bars = |plot: Node| plot.name() != "ofPieChart" && shows(plot, "serLines");
    [
        ("its data table", area.child("dTable").exists()),
        ("the shapes drawn on it", space.child("userShapes").exists()),
        ("minor gridlines", parts().any(|axis| shows(axis, "minorGridlines"))),
        ("drop lines", parts().any(|plot| shows(plot, "dropLines"))),
        ("series lines", parts().any(joins_bars)),
        (UNKNOWN_FORMAT, parts().chain(series()).any(has_unknown_format)),
        ("the labels of its depth axis", is_deep && area.all("serAx").any(is_shown)),
        ("the outer levels of its categories", series().any(has_levels)),
        ("the own text of single labels", series().any(has_own_label)),
        ("picture fills", series().chain([space, area]).any(is_pictured)),
        ("some of its series", parts().any(|plot| plot.all("ser").nth(MAX_SERIES).is_some())),
        ("some of its plots", parts().filter_map(super::plots::kind).count() > plots.len()),
        ("some of its plots", plots.len() > 1 && plots.iter().any(|plot| plot.kind.is_round())),
    ]
    .into_iter()
    .filter_map(|(part, omitted)| omitted.then_some(part))
}

/// Whether an axis, a plot or a series has a number format that we cannot follow.
fn has_unknown_format(owner: Node) -> bool {
    let is_unknown = |node| format_of(node, Epoch::default()).is_none();
    let own = [owner, owner.child("dLbls")].map(|owner| owner.child("numFmt"));
    let caches = ["cat", "val", "xVal", "yVal"].map(|source| cache(owner.child(source)));
    own.into_iter().any(|node| !node.flag("sourceLinked") && is_unknown(node))
        || caches.into_iter().any(|cache| {
            let code = phrase(cache, "formatCode").unwrap_or_default();
            Format::parse(&code, Epoch::default()).is_none() || cache.all("pt").any(is_unknown)
        })
}

/// Whether the label of a point says something that those of its series do not.
fn has_own_label(series: Node) -> bool {
    let all = series.child("dLbls");
    let on = |node, name| switch(node, name) == Some(true);
    let parts = ["showVal", "showCatName", "showSerName", "showPercent"];
    let absent: Vec<&str> = parts.into_iter().filter(|part| !on(all, part)).collect();
    let shared_code = all.child("numFmt").get("formatCode");
    let has_own_format = |own: Node| {
        let format = own.child("numFmt");
        format.exists() && !format.flag("sourceLinked") && format.get("formatCode") != shared_code
    };
    all.all("dLbl").any(|own| {
        own.child("tx").exists() || has_own_format(own) || absent.iter().any(|part| on(own, part))
    })
}
