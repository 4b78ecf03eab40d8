//! Regions: areas that are combined by set operations.
//!
//! A page list can only intersect clips. So a region is rewritten as an intersection of unions,
//! and each union becomes one path whose parts all wind the same way. That is exact unless a part
//! of a union crosses itself, or has a hole that winds as its outside does.

use std::rc::Rc;

use kurbo::Shape as _;

use super::path::Path;
use super::record::{rect, sized};
use crate::metafile::clip::{ClipRegion, EVERYWHERE, MAX_AREAS};
use crate::metafile::device::Device;
use crate::page::{Affine, BezPath, FillRule, Geometry, Rect};
use crate::parse::bytes::Bytes;

/// The most nodes of a region, which also bounds the depth of recursion.
const MAX_NODES: usize = 512;

#[derive(Default, Clone)]
pub enum Region {
    #[default]
    Everything,
    Rect(Rect),
    Path(Rc<Path>),
    Not(Rc<Region>),
    /// An intersection, with the number of its nodes.
    Both(Rc<[Region; 2]>, usize),
}

/// Rectangles and paths that are united, each with whether its outside is meant.
type Union<'a> = Vec<(&'a Region, bool)>;

impl Region {
    pub fn read(data: Bytes) -> Option<Self> {
        let mut nodes_left = MAX_NODES;
        Self::read_node(&mut data.at(8), &mut nodes_left)
    }

    fn read_node(data: &mut Bytes, nodes_left: &mut usize) -> Option<Self> {
        *nodes_left = nodes_left.checked_sub(1)?;
        match data.u32() {
            mode @ 1..=5 => {
                let left = Self::read_node(data, nodes_left)?;
                left.combine(Self::read_node(data, nodes_left)?, mode)
            }
            0x1000_0000 => Some(Self::Rect(rect(data).abs())),
            0x1000_0001 => Some(Self::Path(Rc::new(Path::read(sized(data))))),
            0x1000_0002 => Some(Self::Rect(Rect::ZERO)),
            0x1000_0003 => Some(Self::Everything),
            _ => None,
        }
    }

    /// Combines two regions by a stored mode, unless the result has too many nodes.
    pub fn combine(self, other: Self, mode: u32) -> Option<Self> {
        let combined = match mode {
            1 => self.and(other),
            2 => self.or(other),
            3 => self.clone().or(other.clone()).and(self.and(other).outside()),
            4 => self.and(other.outside()),
            5 => other.and(self.outside()),
            _ => other,
        };
        (combined.nodes() <= MAX_NODES).then_some(combined)
    }

    fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Everything, region) | (region, Self::Everything) => region,
            (Self::Rect(a), Self::Rect(b)) => Self::Rect(a.intersect(b)),
            (a, b) => {
                let nodes = a.nodes() + b.nodes() + 1;
                Self::Both(Rc::new([a, b]), nodes)
            }
        }
    }

    fn or(self, other: Self) -> Self {
        self.outside().and(other.outside()).outside()
    }

    fn outside(self) -> Self {
        match self {
            Self::Not(region) => Self::clone(&region),
            region => Self::Not(Rc::new(region)),
        }
    }

    fn nodes(&self) -> usize {
        match self {
            Self::Not(region) => region.nodes(),
            Self::Both(_, nodes) => *nodes,
            _ => 1,
        }
    }

    pub fn transformed(&self, transform: Affine, device: &mut Device) -> Self {
        device.spend(1);
        match self {
            Self::Rect(rect) => match Geometry::Rect(*rect).transformed(transform) {
                Geometry::Rect(rect) => Self::Rect(rect),
                turned => {
                    let outline = turned.to_path().into_owned();
                    Self::Path(Rc::new(Path { outline, rule: FillRule::NonZero }))
                }
            },
            Self::Path(path) if device.afford(path.outline.elements().len()) => {
                Self::Path(Rc::new(Path { outline: transform * &path.outline, rule: path.rule }))
            }
            Self::Everything | Self::Path(_) => Self::Everything,
            Self::Not(region) => region.transformed(transform, device).outside(),
            Self::Both(pair, nodes) => {
                let pair = pair.each_ref().map(|region| region.transformed(transform, device));
                Self::Both(Rc::new(pair), *nodes)
            }
        }
    }

    /// The unions whose intersection is the region or its outside, unless they are too many.
    fn unions(&self, outside: bool, device: &mut Device) -> Option<Vec<Union<'_>>> {
        let unions: Vec<Union> = match self {
            Self::Everything if outside => vec![Vec::new()],
            Self::Everything => Vec::new(),
            Self::Rect(_) | Self::Path(_) => vec![vec![(self, outside)]],
            Self::Not(region) => region.unions(!outside, device)?,
            Self::Both(pair, _) => {
                let (a, b) = (pair[0].unions(outside, device)?, pair[1].unions(outside, device)?);
                if outside {
                    a.iter().flat_map(|a| b.iter().map(move |b| [&a[..], b].concat())).collect()
                } else {
                    [a, b].concat()
                }
            }
        };
        let affordable = device.afford(unions.iter().map(Vec::len).sum::<usize>() / 8 + 1);
        (affordable && unions.len() <= MAX_AREAS).then_some(unions)
    }

    /// Narrows a clip to this region, which is in points.
    pub fn narrow(&self, clip: &mut ClipRegion, device: &mut Device) {
        let Some(unions) = self.unions(false, device) else {
            return device.warn("the edge of a very intricate region");
        };
        for union in unions {
            match union[..] {
                [] => clip.intersect(Rect::ZERO.into(), FillRule::NonZero),
                [(Self::Rect(rect), false)] => clip.intersect((*rect).into(), FillRule::NonZero),
                [(part @ Self::Path(path), false)] => {
                    clip.intersect(part.outline(device).into(), path.rule)
                }
                [(part, true)] => clip.exclude(&part.outline(device).into()),
                _ => clip.intersect(united(&union, device).into(), FillRule::NonZero),
            }
        }
    }

    /// The outline of a rectangle or a path.
    fn outline(&self, device: &mut Device) -> BezPath {
        match self {
            Self::Rect(rect) if device.afford(5) => rect.to_path(0.0),
            Self::Path(path) if device.afford(path.outline.elements().len()) => {
                path.outline.clone()
            }
            _ => BezPath::new(),
        }
    }
}

/// A path that winds at least once around each point of a union, and not around any other.
fn united(union: &Union, device: &mut Device) -> BezPath {
    let mut path = BezPath::new();
    for &(part, outside) in union {
        let outline = part.outline(device);
        if outside {
            path.extend(EVERYWHERE.path_elements(0.0));
        }
        let backwards = (outline.area() < 0.0) != outside;
        path.extend(if backwards { outline.reverse_subpaths() } else { outline });
    }
    path
}
