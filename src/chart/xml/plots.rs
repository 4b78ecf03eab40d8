//! The plots of a chart.

use super::style::{pen, real, switch, word};
use super::{Shared, dates, series, statistics};
use crate::chart::data::{Axis, Grouping, Kind, MAX_SERIES, Pen, PieKind, Plot, RULE, Series};
use crate::page::Color;
use crate::parse::xml::Node;

/// A chart has one pair of axes or two, and few kinds of plot.
pub const MAX_PLOTS: usize = 16;

/// Reads the plots of `chart`, takes their points from `budget`, and notes what cannot be drawn.
/// A date axis gets its timeline here, because that depends on the data.
pub fn read(
    chart: Node,
    (axis_nodes, axes): (&[Node], &mut [Axis]),
    shared: Shared,
    budget: &mut usize,
    omitted: &mut Vec<&str>,
) -> Vec<Plot> {
    let (mut plots, mut series_nodes) = (Vec::new(), Vec::new());
    for (child, kind) in chart
        .child("plotArea")
        .children()
        .filter_map(|child| Some((child, kind(child)?)))
        .take(MAX_PLOTS)
    {
        let mut ids = child
            .all("axId")
            .map(|id| axis_nodes.iter().position(|axis| word(*axis, "axId") == id.get("val")));
        let mut plot = plot(child, kind, chart.child("view3D"));
        plot.axes = [0, 1].map(|which| ids.next().flatten().unwrap_or(axis_nodes.len() + which));
        let mut nodes: Vec<Node> = child.all("ser").take(MAX_SERIES).collect();
        nodes.sort_by_cached_key(|own| real(*own, "order").map_or(u32::MAX, |order| order as u32));
        plot.series =
            nodes.iter().map(|own| series::read(*own, child, &plot, shared, budget)).collect();
        if let (Kind::Pie(PieKind::Split { .. }), Some(first)) = (kind, plot.series.first()) {
            plot.split_off = split_off(child, first);
        }
        plots.push(plot);
        series_nodes.push(nodes);
    }
    for (index, (node, axis)) in axis_nodes.iter().zip(&mut *axes).enumerate() {
        axis.timeline = dates::timeline(*node, (index, axis), &plots, shared.epoch);
    }
    // Trends are fitted last, to the places that the points have on their axes.
    for (plot, nodes) in plots.iter_mut().zip(series_nodes) {
        if let Some(timeline) = &axes[plot.axes[0]].timeline {
            dates::place(plot, timeline);
        }
        let mut all = std::mem::take(&mut plot.series);
        for (series, node) in all.iter_mut().zip(nodes) {
            statistics::read(node, plot, shared.text, series, omitted);
        }
        plot.series = all;
    }
    plots
}

/// The positions of the slices that a split pie shows in its second part, in ascending order.
fn split_off(node: Node, series: &Series) -> Vec<usize> {
    let count = series.values.len();
    let total: f64 = series.values.iter().flatten().map(|value| value.abs()).sum();
    let below = |bound: f64| {
        (0..count).filter(|index| series.value(*index).is_some_and(|own| own < bound)).collect()
    };
    match (word(node, "splitType"), real(node, "splitPos")) {
        (Some("val"), Some(bound)) => below(bound),
        (Some("percent"), Some(percent)) => below(total * percent / 100.0),
        (Some("pos"), Some(last)) => (count.saturating_sub(last as usize)..count).collect(),
        (Some("cust"), _) => {
            let chosen = node.child("custSplit").children();
            let mut chosen: Vec<usize> = chosen.map(|point| point.u32("val") as usize).collect();
            chosen.sort_unstable();
            chosen
        }
        _ => (count - count.div_ceil(3)..count).collect(),
    }
}

/// The kind of plot that an element is, if it is one.
pub fn kind(node: Node) -> Option<Kind> {
    let share = |name, usual: f64| real(node, name).unwrap_or(usual) / 100.0;
    Some(match node.name() {
        "barChart" | "bar3DChart" => Kind::Bar,
        "lineChart" | "line3DChart" | "stockChart" | "surfaceChart" | "surface3DChart" => {
            Kind::Line
        }
        "areaChart" | "area3DChart" => Kind::Area,
        "scatterChart" | "bubbleChart" => Kind::Scatter,
        "radarChart" => Kind::Radar { filled: word(node, "radarStyle") == Some("filled") },
        "pieChart" | "pie3DChart" => Kind::Pie(PieKind::Whole),
        "doughnutChart" => Kind::Pie(PieKind::Doughnut(share("holeSize", 50.0).clamp(0.01, 0.9))),
        "ofPieChart" => Kind::Pie(PieKind::Split {
            size: share("secondPieSize", 75.0).clamp(0.05, 2.0),
            bar: word(node, "ofPieType") == Some("bar"),
        }),
        _ => return None,
    })
}

/// A plot without its series and axes.
fn plot(node: Node, kind: Kind, view: Node) -> Plot {
    let (solid, is_pie) = (node.name().contains("3D"), matches!(kind, Kind::Pie(_)));
    let grouping = match word(node, "grouping") {
        Some("stacked") => Grouping::Stacked,
        Some("percentStacked") => Grouping::Percent,
        Some("standard") | None if solid && !is_pie => Grouping::Deep,
        _ => Grouping::Clustered,
    };
    let angle =
        |node, name, usual: f64| real(node, name).unwrap_or(usual).rem_euclid(360.0).to_radians();
    let varied = switch(node, "varyColors").unwrap_or(is_pie);
    Plot {
        kind,
        grouping,
        horizontal: word(node, "barDir") == Some("bar"),
        colored_by_point: is_pie || (varied && kind == Kind::Bar && node.all("ser").count() == 1),
        gap: real(node, "gapWidth")
            .or(real(node.child("upDownBars"), "gapWidth"))
            .unwrap_or(150.0)
            .clamp(0.0, 500.0)
            / 100.0,
        overlap: real(node, "overlap")
            .map_or(f64::from(u8::from(grouping.is_stacked())), |overlap| {
                overlap.clamp(-100.0, 100.0) / 100.0
            }),
        view: solid.then(|| {
            (angle(view, "rotX", if is_pie { 30.0 } else { 15.0 }), angle(view, "rotY", 20.0))
        }),
        tapered: word(node, "shape")
            .is_some_and(|shape| shape.starts_with("cone") || shape.starts_with("pyramid")),
        high_low: pen(node.child("hiLowLines"), Pen { color: Color::BLACK, ..RULE }),
        up_down_bars: node.child("upDownBars").exists(),
        first_angle: if solid {
            angle(view, "rotY", 0.0)
        } else {
            angle(node, "firstSliceAng", 0.0)
        },
        ..Plot::default()
    }
}
