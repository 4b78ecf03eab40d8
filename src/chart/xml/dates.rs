//! Placing the categories of a date axis.

use super::style::{real, switch, word};
use crate::chart::data::{Axis, Kind, Plot};
use crate::chart::number::Epoch;
use crate::chart::timeline::{TimeUnit, Timeline};
use crate::parse::xml::Node;

/// The timeline of the axis at `index`, if that is a date axis and its categories are dates.
pub fn timeline(
    node: Node,
    (index, axis): (usize, &Axis),
    plots: &[Plot],
    epoch: Epoch,
) -> Option<Timeline> {
    let plots = || plots.iter().filter(|plot| plot.axes[0] == index);
    if node.name() != "dateAx"
        || plots().any(|plot| plot.kind.is_round() || plot.kind == Kind::Scatter)
    {
        return None;
    }
    let series = || plots().flat_map(|plot| &plot.series);
    let source = &series().find(|series| !series.categories.is_empty())?.x_format;
    let mut dates: Vec<f64> =
        series().flat_map(|series| series.category_values.iter().flatten().copied()).collect();
    dates.sort_by(f64::total_cmp);
    let is_date = |serial: &f64| epoch.date(serial.floor() as i64).is_some();
    // An automatic axis is one of text unless its cells are formatted as dates.
    if !dates.iter().all(is_date) || (switch(node, "auto") == Some(true) && !source.is_date()) {
        return None;
    }
    let unit = |name| match word(node, name)? {
        "years" => Some(TimeUnit::Years),
        "months" => Some(TimeUnit::Months),
        _ => Some(TimeUnit::Days),
    };
    let base = unit("baseTimeUnit").unwrap_or_else(|| TimeUnit::fitting(&dates));
    let first = axis.min.filter(is_date).unwrap_or(*dates.first()?);
    let last = axis.max.filter(is_date).unwrap_or(*dates.last()?);
    let step = real(node, "majorUnit").map(|step| step.clamp(1.0, 1e6) as i64);
    Some(Timeline {
        unit: base,
        epoch,
        ends: [first, last.max(first)],
        step: step.map(|step| (step, unit("majorTimeUnit").unwrap_or(base))),
        format: axis.format.clone().unwrap_or_else(|| source.clone()),
    })
}

/// Moves the points of a plot to their dates. A series without dates has those of the first.
pub fn place(plot: &mut Plot, timeline: &Timeline) {
    let dated = plot.series.iter().map(|series| &series.category_values);
    let shared = dated.clone().find(|dates| dates.iter().any(Option::is_some)).cloned();
    let Some(shared) = shared else { return };
    for series in &mut plot.series {
        let own = Some(&series.category_values).filter(|dates| dates.iter().any(Option::is_some));
        let dates = own.unwrap_or(&shared).iter().take(series.values.len());
        series.x = dates.map(|date| timeline.place((*date)?)).collect();
    }
    plot.dated = true;
}
