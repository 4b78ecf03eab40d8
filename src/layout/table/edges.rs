//! The borders of cells, merged into as few lines as draw them.

use crate::draw::Drawer;
use crate::geometry::{Area, point};
use crate::model::{Hu, Line, Sides, Xy};
use crate::page::Frame;
use crate::work::Limited;

/// The borders of the cells of one part.
#[derive(Default)]
pub struct Edges {
    horizontal: Vec<Edge>,
    vertical: Vec<Edge>,
}

/// A straight piece of border.
#[derive(Debug, Clone, Copy)]
struct Edge {
    /// Its position across its direction.
    at: Hu,
    from: Hu,
    to: Hu,
    line: Line,
    owner: Owner,
}

/// What a border belongs to. A zone's border wins over a cell's.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Cell,
    Zone,
}

impl Edges {
    /// Adds the borders around `area`.
    pub fn add(&mut self, owner: Owner, area: Area, sides: Sides<Option<Line>>) {
        let edge =
            |line: Option<Line>, at, from, to| line.map(|line| Edge { at, from, to, line, owner });
        self.horizontal.extend(edge(sides.top, area.top, area.left, area.right));
        self.horizontal.extend(edge(sides.bottom, area.bottom, area.left, area.right));
        self.vertical.extend(edge(sides.left, area.left, area.top, area.bottom));
        self.vertical.extend(edge(sides.right, area.right, area.top, area.bottom));
    }

    /// Draws the borders. Horizontal ones reach over the vertical ones that they
    /// end at, which closes the corners.
    pub fn paint(self, drawer: &Drawer, frame: &mut Frame) -> Limited<()> {
        let mut draw = |from, to, line| drawer.rule(frame, point(from), point(to), line);
        let vertical = resolve(self.vertical);
        for edge in &vertical {
            draw(Xy::new(edge.at, edge.from), Xy::new(edge.at, edge.to), edge.line)?;
        }
        for edge in resolve(self.horizontal) {
            let reach = |x: Hu| {
                let first = vertical.partition_point(|other| (other.at, other.to) < (x, edge.at));
                let met = vertical[first..]
                    .iter()
                    .take_while(|other| other.at == x && other.from <= edge.at);
                met.map(|other| other.line.width / 2).max().unwrap_or_default()
            };
            let (from, to) = (edge.from - reach(edge.from), edge.to + reach(edge.to));
            draw(Xy::new(from, edge.at), Xy::new(to, edge.at), edge.line)?;
        }
        Ok(())
    }
}

/// Keeps one line wherever two cells give a border, and joins equal neighbours.
/// The wider line wins, and of two alike in width the later cell's.
fn resolve(mut edges: Vec<Edge>) -> Vec<Edge> {
    edges.sort_by_key(|edge| edge.at);
    let mut resolved: Vec<Edge> = Vec::new();
    let mut cuts = Vec::new();
    let mut winners: Vec<Option<&Edge>> = Vec::new();
    for collinear in edges.chunk_by(|a, b| a.at == b.at) {
        cuts.clear();
        cuts.extend(collinear.iter().flat_map(|edge| [edge.from, edge.to]));
        cuts.sort_unstable();
        cuts.dedup();
        winners.clear();
        winners.resize(cuts.len(), None);
        let rank = |edge: &Edge| (edge.owner, edge.line.width);
        for edge in collinear {
            let index = |at: Hu| cuts.partition_point(|&cut| cut < at);
            for winner in &mut winners[index(edge.from)..index(edge.to.max(edge.from))] {
                if winner.is_none_or(|other| rank(edge) >= rank(other)) {
                    *winner = Some(edge);
                }
            }
        }
        for (ends, winner) in cuts.windows(2).zip(&winners) {
            let Some(&&edge) = winner.as_ref() else { continue };
            match resolved.last_mut() {
                Some(last) if (last.at, last.to, last.line) == (edge.at, ends[0], edge.line) => {
                    last.to = ends[1]
                }
                _ => resolved.push(Edge { from: ends[0], to: ends[1], ..edge }),
            }
        }
    }
    resolved
}
