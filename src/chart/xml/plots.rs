//! The plots of a chart.

use super::style::{pen, real, switch, word};
use super::{series, statistics};
use crate::chart::data::{Font, Grouping, Kind, MAX_SERIES, Pen, PieKind, Plot, RULE};
use crate::page::Color;
use crate::parse::xml::Node;

/// A chart has one pair of axes or two, and few kinds of plot.
pub const MAX_PLOTS: usize = 16;

/// Reads the plots of `chart`, takes their points from `budget`, and notes what cannot be drawn.
pub fn read(
    chart: Node,
    axes: &[Node],
    text: &Font,
    budget: &mut usize,
    omitted: &mut Vec<&str>,
) -> Vec<Plot> {
    let mut plots = Vec::new();
    for (child, kind) in chart
        .child("plotArea")
        .children()
        .filter_map(|child| Some((child, kind(child)?)))
        .take(MAX_PLOTS)
    {
        let mut ids = child
            .all("axId")
            .map(|id| axes.iter().position(|axis| word(*axis, "axId") == id.get("val")));
        let mut plot = plot(child, kind, chart.child("view3D"));
        plot.axes = [0, 1].map(|which| ids.next().flatten().unwrap_or(axes.len() + which));
        plot.series = child
            .all("ser")
            .take(MAX_SERIES)
            .map(|own| {
                let mut series = series::read(own, child, &plot, text, budget);
                statistics::read(own, &plot, text, &mut series, omitted);
                series
            })
            .collect();
        plots.push(plot);
    }
    plots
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
            count: real(node, "splitPos")
                .filter(|_| word(node, "splitType") == Some("pos"))
                .map(|count| count as usize),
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
