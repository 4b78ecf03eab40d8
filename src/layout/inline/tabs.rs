//! Finding the stop that a tab advances to.

use super::{Atom, AtomKind, Composed};
use crate::layout::context::Engine;
use crate::layout::styles::Stop;
use crate::model::{Hu, LineKind, TabAlign};

/// The distance between default stops in a section that gives none.
const DEFAULT_INTERVAL: Hu = Hu(4000);

/// A tab on its line.
pub struct Tab {
    pub width: Hu,
    pub leader: Option<LineKind>,
}

/// The tab that begins at `x`, measured from the column's edge, before the atoms `after`.
pub fn resolve(engine: &Engine, paragraph: &Composed, after: &[Atom], x: Hu) -> Tab {
    let Stop { position, align, leader } = next_stop(engine, paragraph, x);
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

/// The first stop to the right of `x`: one of the paragraph's own, or else a default one.
fn next_stop(engine: &Engine, paragraph: &Composed, x: Hu) -> Stop {
    let set = &engine.document.tab_sets[paragraph.shape.tabs];
    let span = paragraph.span;
    let plain = |position, align| Stop { position, align, leader: None };
    // A stop beyond the paragraph's right edge acts as one on that edge.
    let stops = engine.styles.tab_stops(paragraph.shape.tabs);
    let own = stops.get(stops.partition_point(|stop| stop.position <= x));
    let candidates = [
        own.map(|stop| Stop { position: stop.position.min(span.right), ..*stop }),
        set.auto_left.then(|| plain(span.left + paragraph.hanging_indent(), TabAlign::Left)),
        set.auto_right.then(|| plain(span.right, TabAlign::Right)),
    ];
    let ahead = candidates.into_iter().flatten().filter(|stop| stop.position > x);
    ahead.min_by_key(|stop| stop.position).unwrap_or_else(|| {
        let interval = Some(paragraph.tab_interval).filter(|&own| own > Hu::ZERO);
        let interval = interval.unwrap_or(DEFAULT_INTERVAL);
        plain(interval * x.0.div_euclid(interval.0).saturating_add(1), TabAlign::Left)
    })
}
