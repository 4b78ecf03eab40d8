//! The clip, and the frame that clipped items are collected in.

use std::rc::Rc;

use kurbo::{PathEl, Shape as _};

use crate::page::{
    Affine, BezPath, Clip, FillRule, Frame, Geometry, Group, Item, Point, Rect, Vec2,
};

/// Further areas are ignored, which bounds the nesting of groups.
pub const MAX_AREAS: usize = 12;
/// How far from the origin a point may lie, and how large a pen or a letter may be, in points.
pub const FARTHEST: f64 = 100_000.0;
/// Larger than any picture, in points.
pub const EVERYWHERE: Rect = Rect::new(-20_000.0, -20_000.0, 20_000.0, 20_000.0);

/// Pulls the points of a figure that lie absurdly far away closer, since rasterisers overflow on them.
pub fn bounded(mut geometry: Geometry) -> Geometry {
    let near = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-FARTHEST, FARTHEST) };
    let near = |point: Point| Point::new(near(point.x), near(point.y));
    if let Geometry::Path(path) = &mut geometry {
        for element in path.elements_mut() {
            *element = match *element {
                PathEl::MoveTo(end) => PathEl::MoveTo(near(end)),
                PathEl::LineTo(end) => PathEl::LineTo(near(end)),
                PathEl::QuadTo(a, end) => PathEl::QuadTo(near(a), near(end)),
                PathEl::CurveTo(a, b, end) => PathEl::CurveTo(near(a), near(b), near(end)),
                PathEl::ClosePath => PathEl::ClosePath,
            };
        }
    }
    match geometry {
        Geometry::Rect(Rect { x0, y0, x1, y1 }) => {
            Rect::from_points(near(Point::new(x0, y0)), near(Point::new(x1, y1))).into()
        }
        other => other,
    }
}

/// The intersection of some areas, in points. Cheap to clone.
#[derive(Default, Clone)]
pub struct ClipRegion {
    rect: Option<Rect>,
    areas: Vec<Rc<Clip>>,
    /// The meta region, which stays when the clip is replaced: a rectangle, and how many of the
    /// first areas belong to it.
    meta: (Option<Rect>, usize),
}

impl PartialEq for ClipRegion {
    fn eq(&self, other: &Self) -> bool {
        self.rect == other.rect
            && self.areas.iter().map(Rc::as_ptr).eq(other.areas.iter().map(Rc::as_ptr))
    }
}

impl ClipRegion {
    pub fn intersect(&mut self, geometry: Geometry, rule: FillRule) {
        let geometry = bounded(geometry);
        match geometry {
            Geometry::Rect(rect) => {
                self.rect = Some(self.rect.unwrap_or(EVERYWHERE).intersect(rect))
            }
            _ if self.areas.len() < MAX_AREAS => self.areas.push(Rc::new(Clip { geometry, rule })),
            _ => {}
        }
    }

    /// Lifts all of the clip but the meta region.
    pub fn reset(&mut self) {
        self.rect = self.meta.0;
        self.areas.truncate(self.meta.1);
    }

    /// Makes the present clip the meta region.
    pub fn keep_as_meta_region(&mut self) {
        self.meta = (self.rect, self.areas.len());
    }

    /// Moves all of the clip but the meta region.
    pub fn shift(&mut self, offset: Vec2) {
        if self.rect != self.meta.0 {
            let bounds = self.meta.0.unwrap_or(EVERYWHERE);
            self.rect = self.rect.map(|rect| (rect + offset).intersect(bounds));
        }
        for area in &mut self.areas[self.meta.1..] {
            let geometry = area.geometry.clone().transformed(Affine::translate(offset));
            *area = Rc::new(Clip { geometry, rule: area.rule });
        }
    }

    pub fn exclude(&mut self, geometry: &Geometry) {
        let outside =
            EVERYWHERE.path_elements(0.0).chain(geometry.to_path().iter()).collect::<BezPath>();
        self.intersect(outside.into(), FillRule::EvenOdd);
    }

    /// Combines the region with an area by a stored mode. A union or an exclusive or
    /// lifts the clip, which hides nothing that should show.
    pub fn combine(&mut self, geometry: Geometry, rule: FillRule, mode: u32) {
        match mode {
            1 => self.intersect(geometry, rule),
            4 => self.exclude(&geometry),
            5 => {
                self.reset();
                self.intersect(geometry, rule);
            }
            _ => self.reset(),
        }
    }

    /// The number of path elements that one use of the region copies.
    pub fn complexity(&self) -> usize {
        self.areas.iter().map(|area| area.geometry.to_path().elements().len()).sum()
    }

    fn apply(&self, mut frame: Frame) -> Frame {
        let rect = self.rect.map(|rect| Clip { geometry: rect.into(), rule: FillRule::NonZero });
        for clip in self.areas.iter().map(|area| Clip::clone(area)).chain(rect) {
            frame = Group { clip: Some(Box::new(clip)), ..Group::new(frame) }.into();
        }
        frame
    }
}

/// The picture so far. Neighbouring items with one clip share their group.
#[derive(Default)]
pub struct Canvas {
    done: Frame,
    open: Frame,
    clip: ClipRegion,
}

impl Canvas {
    /// Adds an item, and returns the number of path elements that its clip took.
    pub fn push(&mut self, mut item: Item, clip: &ClipRegion) -> usize {
        if let Item::Shape(shape) = &mut item {
            shape.geometry = bounded(std::mem::replace(&mut shape.geometry, Rect::ZERO.into()));
            if let Some(stroke) = &mut shape.stroke {
                stroke.width = stroke.width.min(FARTHEST);
            }
        }
        let mut cost = 0;
        if *clip != self.clip {
            self.close();
            self.clip = clip.clone();
            cost = clip.complexity();
        }
        self.open.push(item);
        cost
    }

    fn close(&mut self) {
        if !self.open.is_empty() {
            self.done.append(self.clip.apply(std::mem::take(&mut self.open)));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.done.is_empty() && self.open.is_empty()
    }

    pub fn finish(mut self) -> Frame {
        self.close();
        self.done
    }
}
