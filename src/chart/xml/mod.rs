//! Reading DrawingML chart XML.

mod omissions;
mod series;
mod statistics;
mod style;

use super::data::{
    Axis, Chart, Font, Grouping, Kind, Legend, Look, MAX_POINTS, MAX_SERIES, Pen, PieKind, Plot,
    RULE, Side, Title,
};
use crate::limits::Limits;
use crate::page::{Color, Rect};
use crate::parse::xml::{self, Node};
use style::{font, look, pen, real, run_font, switch, word};

/// The size of the title, in sizes of the chart's text.
const TITLE_SIZE: f64 = 1.4;
/// A chart has one pair of axes or two, and few kinds of plot.
const MAX_PLOTS: usize = 16;

impl Chart {
    /// Reads a chart, unless it is damaged or has nothing to plot.
    pub fn from_xml(bytes: Vec<u8>, limits: &Limits) -> Option<Self> {
        xml::with_root(bytes, *limits, chart)?
    }
}

fn chart(space: Node) -> Option<Chart> {
    let node = space.child("chart");
    let area = node.child("plotArea");
    let text = font(space, &Font::default());
    let axis_nodes: Vec<Node> = area
        .children()
        .filter(|child| matches!(child.name(), "catAx" | "dateAx" | "valAx"))
        .collect();
    let mut axes: Vec<Axis> =
        axis_nodes.iter().map(|node| axis(*node, &axis_nodes, &text)).collect();
    // These stand in for axes that a plot lacks.
    axes.extend([(); 2].map(|()| Axis { hidden: true, ..Axis::default() }));

    let (mut plots, mut omitted, mut budget) = (Vec::new(), Vec::new(), MAX_POINTS);
    for (child, kind) in
        area.children().filter_map(|child| Some((child, kind(child)?))).take(MAX_PLOTS)
    {
        let mut ids = child
            .all("axId")
            .map(|id| axis_nodes.iter().position(|axis| word(*axis, "axId") == id.get("val")));
        let mut plot = plot(child, kind, node.child("view3D"));
        plot.axes = [0, 1].map(|which| ids.next().flatten().unwrap_or(axis_nodes.len() + which));
        plot.series = child
            .all("ser")
            .take(MAX_SERIES)
            .map(|own| {
                let mut series = series::read(own, child, &plot, &text, &mut budget);
                statistics::read(own, &plot, &text, &mut series, &mut omitted);
                series
            })
            .collect();
        plots.push(plot);
    }
    omitted.extend(omissions::find(space, &plots));
    omitted.dedup();
    let only_series = match &plots.first()?.series[..] {
        [only] if plots.len() == 1 => Some(only.name.as_str()),
        _ => None,
    };
    let title_font = Font { size: text.size * TITLE_SIZE, ..text.clone() };
    let automatic = only_series.filter(|_| switch(node, "autoTitleDeleted") == Some(false));
    let surface = area.children().any(|child| child.name().starts_with("surface"));
    Some(Chart {
        look: look(space, Look { fill: Some(Color::WHITE), line: Some(RULE) }),
        title: (node.child("title").exists() || automatic.is_some())
            .then(|| title(node.child("title"), only_series.unwrap_or("차트 제목"), &title_font)),
        legend: node.child("legend").present().map(|node| legend(node, &text)),
        plot_look: look(area, Look::default()),
        plot_area: placement(area).filter(|area| !area.is_zero_area()),
        caveat: (surface.then_some("a surface chart is drawn as lines"))
            .or((budget == 0)
                .then_some("a chart has too many points, and only the first are drawn")),
        omitted,
        plots,
        axes,
    })
}

fn kind(node: Node) -> Option<Kind> {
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

fn axis(node: Node, all: &[Node], text: &Font) -> Axis {
    let scaling = node.child("scaling");
    let crossed = all.iter().any(|other| word(*other, "axId") == word(node, "crossAx"));
    Axis {
        hidden: switch(node, "delete").unwrap_or(false),
        labelled: word(node, "tickLblPos") != Some("none"),
        reversed: word(scaling, "orientation") == Some("maxMin"),
        opposite: crossed && word(node, "crosses") == Some("max"),
        on_ticks: word(node, "crossBetween") == Some("midCat"),
        min: real(scaling, "min"),
        max: real(scaling, "max"),
        step: real(node, "majorUnit"),
        log_base: real(scaling, "logBase"),
        format: series::own_format(node),
        line: pen(node, RULE),
        grid: pen(node.child("majorGridlines"), RULE),
        ticks: match word(node, "majorTickMark") {
            Some("none") => (0.0, 0.0),
            Some("in") => (1.0, 0.0),
            Some("cross") => (1.0, 1.0),
            _ => (0.0, 1.0),
        },
        font: font(node, text),
        title: node.child("title").present().map(|node| title(node, "축 제목", text)),
    }
}

/// A title, which reads `usual` if it has no text of its own.
fn title(node: Node, usual: &str, text: &Font) -> Title {
    let rich = node.child("tx").child("rich");
    let first = rich.child("p");
    let font = run_font(
        first.child("r").child("rPr"),
        &run_font(first.child("pPr").child("defRPr"), &font(node, text)),
    );
    let line = |paragraph: Node| {
        let parts = paragraph.children().map(|run| {
            if run.name() == "br" { "\n".into() } else { run.child("t").text().into_owned() }
        });
        parts.collect::<String>()
    };
    let own = Some(Vec::from_iter(rich.all("p").map(line)).join("\n"))
        .filter(|text| !text.trim().is_empty());
    Title {
        text: own.or_else(|| series::name(node)).unwrap_or_else(|| usual.into()),
        font,
        overlay: switch(node, "overlay").unwrap_or(false),
        corner: placement(node).map(|area| area.origin()),
    }
}

fn legend(node: Node, text: &Font) -> Legend {
    Legend {
        side: match word(node, "legendPos") {
            Some("l") => Side::Left,
            Some("t") => Side::Top,
            Some("b") => Side::Bottom,
            _ => Side::Right,
        },
        font: font(node, text),
        look: look(node, Look::default()),
        overlay: switch(node, "overlay").unwrap_or(false),
        area: placement(node),
        hidden: series::deleted(node, "legendEntry"),
    }
}

/// Where the author put `owner`, in shares of the chart.
fn placement(owner: Node) -> Option<Rect> {
    let node = owner.child("layout").child("manualLayout");
    let share = |name| real(node, name).map(|share| share.clamp(0.0, 1.0));
    let origin = (share("x")?, share("y")?);
    (word(node, "xMode") == Some("edge")).then(|| {
        Rect::from_origin_size(origin, (share("w").unwrap_or(0.0), share("h").unwrap_or(0.0)))
    })
}
