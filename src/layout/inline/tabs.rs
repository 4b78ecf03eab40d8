//! Finding the stop that a tab advances to.

use super::{Atom, AtomKind, Composed};
use crate::layout::context::Context;
use crate::layout::work::Task;
use crate::model::{Hu, LineKind, TabAlign};

/// The distance between default stops in a section that gives none.
const DEFAULT_INTERVAL: Hu = Hu(4000);

/// A tab on its line.
pub struct Tab {
    pub width: Hu,
    pub leader: Option<LineKind>,
}

/// The tab that begins at `x`, measured from the column's edge, before the atoms `after`.
pub fn resolve(ctx: &Context, paragraph: &Composed, after: &[Atom], x: Hu) -> Tab {
    let (position, align, leader) = next_stop(ctx, paragraph, x);
    let text = after.iter().take_while(|a| !matches!(a.kind, AtomKind::Tab | AtomKind::LineBreak));
    let before_stop: Hu = match align {
        TabAlign::Left => Hu::ZERO,
        TabAlign::Right => text.map(|atom| atom.advance).sum(),
        TabAlign::Centre => text.map(|atom| atom.advance).sum::<Hu>() / 2,
        TabAlign::Decimal => {
            text.take_while(|atom| atom.character() != Some('.')).map(|atom| atom.advance).sum()
        }
    };
    Tab { width: (position - before_stop - x).max(Hu::ZERO), leader }
}

fn next_stop(ctx: &Context, paragraph: &Composed, x: Hu) -> (Hu, TabAlign, Option<LineKind>) {
    let set = &ctx.document.tab_sets[paragraph.shape.tabs];
    let span = paragraph.span;
    let own = if ctx.work.allows(Task::Byte, set.stops.len()) { &set.stops[..] } else { &[] };
    let own = own
        .iter()
        .map(|stop| (super::resolve(ctx, stop.position).min(span.right), stop.align, stop.leader));
    let hanging = (span.left + paragraph.indent(false), TabAlign::Left, None);
    let automatic = [
        set.auto_left.then_some(hanging),
        set.auto_right.then_some((span.right, TabAlign::Right, None)),
    ];
    let stops = own.chain(automatic.into_iter().flatten());
    stops.filter(|stop| stop.0 > x).min_by_key(|stop| stop.0).unwrap_or_else(|| {
        let interval = Some(ctx.section.get().tab_interval).filter(|&i| i > Hu::ZERO);
        let interval = interval.unwrap_or(DEFAULT_INTERVAL);
        (interval * (x.0.div_euclid(interval.0).saturating_add(1)), TabAlign::Left, None)
    })
}
