//! Reading DrawingML chart XML.

mod dates;
mod omissions;
mod plots;
mod series;
mod statistics;
mod style;

use super::data::{
    Axis, Blanks, Chart, Crossing, Font, LabelPlace, Legend, Look, MAX_POINTS, RULE, Side, Title,
};
use super::number::Epoch;
use crate::limits::Limits;
use crate::page::{Color, Rect};
use crate::parse::xml::{self, Node};
use style::{font, look, pen, real, run_font, switch, word};

/// The size of the title, in sizes of the chart's text.
const TITLE_SIZE: f64 = 1.4;

/// The settings of a chart that hold for all of its series.
#[derive(Clone, Copy)]
struct Shared<'a> {
    text: &'a Font,
    epoch: Epoch,
    blanks: Blanks,
}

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
        .take(2 * plots::MAX_PLOTS)
        .collect();
    let epoch = if switch(space, "date1904") == Some(true) { Epoch::Of1904 } else { Epoch::Of1900 };
    let blanks = match node.child("dispBlanksAs").present().map(|node| node.get("val")) {
        Some(Some("span")) => Blanks::Span,
        Some(Some("zero") | None) => Blanks::Zero,
        _ => Blanks::Gap,
    };
    let mut axes: Vec<Axis> =
        axis_nodes.iter().map(|node| axis(*node, &axis_nodes, &text, epoch)).collect();
    // These stand in for axes that a plot lacks.
    axes.extend([(); 2].map(|()| Axis { hidden: true, ..Axis::default() }));

    let (mut omitted, mut budget) = (Vec::new(), MAX_POINTS);
    let shared = Shared { text: &text, epoch, blanks };
    let plots = plots::read(node, (&axis_nodes, &mut axes), shared, &mut budget, &mut omitted);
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

fn axis(node: Node, all: &[Node], text: &Font, epoch: Epoch) -> Axis {
    /// Angles are stored clockwise, in sixty-thousandths of a degree.
    const PER_DEGREE: f64 = 60_000.0;
    let degrees = node.child("txPr").child("bodyPr").real("rot").map(|turn| -turn / PER_DEGREE);
    let (display_unit, unit_name) = display_unit(node.child("dispUnits")).unzip();
    let mut own_title = node.child("title").present().map(|node| title(node, "축 제목", text));
    if let Some((label, name)) =
        node.child("dispUnits").child("dispUnitsLbl").present().zip(unit_name)
    {
        let unit = title(label, &name, text);
        own_title = Some(match own_title {
            Some(own) => Title { text: format!("{} ({})", own.text, unit.text), ..own },
            None => unit,
        });
    }
    let scaling = node.child("scaling");
    let crossed = all.iter().any(|other| word(*other, "axId") == word(node, "crossAx"));
    Axis {
        hidden: switch(node, "delete").unwrap_or(false),
        labelled: word(node, "tickLblPos") != Some("none"),
        reversed: word(scaling, "orientation") == Some("maxMin"),
        crossing: match (real(node, "crossesAt"), word(node, "crosses")) {
            (Some(value), _) => Crossing::At(value),
            (_, Some("max")) if crossed => Crossing::Max,
            (_, Some("min")) => Crossing::Min,
            _ => Crossing::Zero,
        },
        label_place: match word(node, "tickLblPos") {
            Some("low") => LabelPlace::Low,
            Some("high") => LabelPlace::High,
            _ => LabelPlace::NextToAxis,
        },
        // An angle beyond a quarter turn is how Office says "automatic".
        label_angle: degrees.filter(|degrees| degrees.abs() <= 90.0).map(f64::to_radians),
        label_stride: real(node, "tickLblSkip").map(|stride| (stride as usize).max(1)),
        display_unit,
        timeline: None,
        on_ticks: word(node, "crossBetween") == Some("midCat"),
        min: real(scaling, "min"),
        max: real(scaling, "max"),
        step: real(node, "majorUnit"),
        log_base: real(scaling, "logBase"),
        format: series::own_format(node, epoch),
        line: pen(node, RULE),
        grid: pen(node.child("majorGridlines"), RULE),
        ticks: match word(node, "majorTickMark") {
            Some("none") => (0.0, 0.0),
            Some("in") => (1.0, 0.0),
            Some("cross") => (1.0, 1.0),
            _ => (0.0, 1.0),
        },
        font: font(node, text),
        title: own_title,
    }
}

/// The unit that the labels of an axis count in, and its name.
fn display_unit(node: Node) -> Option<(f64, String)> {
    if let Some(unit) = real(node, "custUnit").filter(|unit| *unit > 0.0) {
        return Some((unit, format!("× {}", super::number::format(unit, "General"))));
    }
    let (unit, name) = match node.child("builtInUnit").present()?.get("val") {
        Some("hundreds") => (1e2, "백"),
        Some("tenThousands") => (1e4, "만"),
        Some("hundredThousands") => (1e5, "십만"),
        Some("millions") => (1e6, "백만"),
        Some("tenMillions") => (1e7, "천만"),
        Some("hundredMillions") => (1e8, "억"),
        Some("billions") => (1e9, "십억"),
        Some("trillions") => (1e12, "조"),
        _ => (1e3, "천"),
    };
    Some((unit, name.into()))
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
