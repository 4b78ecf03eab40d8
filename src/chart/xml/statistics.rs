//! The trend lines and error bars of a series.

use super::series::numbers;
use super::style::{font, pen, phrase, real, switch, word};
use crate::chart::data::{
    ErrorBars, Font, Grouping, Kind, MAX_VALUE, Pen, Plot, RULE, Series, Trend,
};
use crate::chart::number;
use crate::chart::regression::{Family, Fit, MAX_DEGREE, moving_average};
use crate::page::{Color, Point};
use crate::parse::xml::Node;

const PEN: Pen = Pen { color: Color::BLACK, ..RULE };
/// The straight pieces that a fitted curve is drawn as.
const SEGMENTS: u32 = 100;
/// The most trend lines of one series, and the most categories that one forecasts.
const MAX_TRENDS: usize = 6;
const MAX_FORECAST: f64 = 1000.0;

/// Adds to `series` what its element asks for, and notes what cannot be drawn.
pub fn read(node: Node, plot: &Plot, text: &Font, series: &mut Series, omitted: &mut Vec<&str>) {
    let flat = plot.view.is_none() && plot.grouping != Grouping::Percent && !plot.kind.is_round();
    let trends =
        node.all("trendline").take(MAX_TRENDS).filter(|_| flat && !plot.grouping.is_stacked());
    series.trends = trends.filter_map(|node| trend(node, plot, series, text)).collect();
    let errors = node.all("errBars").take(2).filter(|_| flat);
    series.errors = errors.map(|node| error_bars(node, plot, series)).collect();
    if series.trends.len() < node.all("trendline").count() {
        omitted.push("a trend line");
    }
    if series.errors.len() < node.all("errBars").count() {
        omitted.push("error bars");
    }
    // Half a category lies between the first one and the end of its axis.
    let goes_back = |node: Node| real(node, "backward").is_some_and(|count| count > 0.5);
    if plot.kind != Kind::Scatter && node.all("trendline").any(goes_back) {
        omitted.push("the part of a trend line before the first category");
    }
}

fn trend(node: Node, plot: &Plot, series: &Series, text: &Font) -> Option<Trend> {
    // Categories are fitted as 1, 2, 3 and so on, and placed from 0.
    let (first, furthest) =
        if plot.kind == Kind::Scatter { (0.0, MAX_VALUE) } else { (1.0, MAX_FORECAST) };
    let point = |index| Some(Point::new(plot.place(series, index)? + first, series.value(index)?));
    let points: Vec<Point> = (0..series.values.len()).filter_map(point).collect();
    let count = |name| (real(node, name).unwrap_or(2.0) as usize).max(2);
    let fitted = |family, name: &str| {
        let fit = Fit::new(family, &points, real(node, "intercept"))?;
        let beyond = |name| real(node, name).unwrap_or(0.0).clamp(0.0, furthest);
        let xs = || points.iter().map(|point| point.x);
        let from = xs().reduce(f64::min)? - beyond("backward");
        let to = xs().reduce(f64::max)? + beyond("forward");
        let xs =
            (0..=SEGMENTS).map(|step| from + (to - from) * f64::from(step) / f64::from(SEGMENTS));
        Some((name.to_owned(), xs.map(|x| Point::new(x, fit.at(x))).collect(), label(node, &fit)))
    };
    let (kind, curve, label): (String, Vec<Point>, String) = match word(node, "trendlineType") {
        Some("movingAvg") => {
            let period = count("period");
            (format!("{period} 구간 이동 평균"), moving_average(&points, period), String::new())
        }
        Some("poly") => fitted(Family::Polynomial(count("order").min(MAX_DEGREE)), "다항식")?,
        Some("exp") => fitted(Family::Exponential, "지수")?,
        Some("log") => fitted(Family::Logarithmic, "로그")?,
        Some("power") => fitted(Family::Power, "거듭제곱")?,
        _ => fitted(Family::Polynomial(1), "선형")?,
    };
    let own_name = phrase(node, "name");
    let curve = curve.into_iter().filter(|point| point.y.abs() < MAX_VALUE);
    Some(Trend {
        name: own_name.unwrap_or_else(|| format!("{kind} ({})", series.name)),
        curve: curve.map(|point| point - (first, 0.0)).collect(),
        pen: pen(node, PEN),
        font: font(node.child("trendlineLbl"), text),
        label,
    })
}

/// The equation and the R², as far as they are asked for.
fn label(node: Node, fit: &Fit) -> String {
    let on = |name| switch(node, name) == Some(true);
    let lines = [
        on("dispEq").then(|| fit.equation()),
        on("dispRSqr").then(|| format!("R² = {}", number::format(fit.r_squared, "0.####"))),
    ];
    Vec::from_iter(lines.into_iter().flatten()).join("\n")
}

fn error_bars(node: Node, plot: &Plot, series: &Series) -> ErrorBars {
    let along_x = plot.kind == Kind::Scatter && word(node, "errDir") == Some("x");
    let values = if along_x { &series.x } else { &series.values };
    let known = || values.iter().flatten();
    let count = known().count() as f64;
    let mean = known().sum::<f64>() / count.max(1.0);
    let squares: f64 = known().map(|value| (value - mean).powi(2)).sum();
    let deviation = (squares / (count - 1.0).max(1.0)).sqrt();

    let amount = real(node, "val").unwrap_or(1.0).clamp(-MAX_VALUE, MAX_VALUE);
    let own = ["minus", "plus"].map(|side| numbers(node.child(side), values.len()));
    let (kind, sides) = (word(node, "errValType"), word(node, "errBarType"));
    let reach = |index: usize, value: f64, side: usize| match kind {
        _ if sides == Some(["plus", "minus"][side]) => 0.0,
        Some("percentage") => value.abs() * amount / 100.0,
        Some("stdDev") => deviation * amount,
        Some("stdErr") => deviation / count.max(1.0).sqrt(),
        // A single amount holds for every point.
        Some("cust") => {
            let index = if own[side].len() == 1 { 0 } else { index };
            own[side].get(index).copied().flatten().unwrap_or(0.0)
        }
        _ => amount,
    };
    let reaches = values.iter().enumerate().map(|(index, value)| {
        let value = value.unwrap_or(mean);
        // Standard deviations are shown about the mean, not about each point.
        let centre = if kind == Some("stdDev") { mean - value } else { 0.0 };
        [centre - reach(index, value, 0), centre + reach(index, value, 1)]
    });
    ErrorBars {
        along_x,
        reaches: reaches.collect(),
        capped: switch(node, "noEndCap") != Some(true),
        pen: pen(node, PEN),
    }
}
