//! Form controls, which Hancom prints in the classic Windows look.

use std::f64::consts::PI;

use kurbo::{Arc, Circle, Shape as _};

use super::Drawer;
use crate::font::{FontStyle, script_of};
use crate::model::{Form, FormBorder, FormKind};
use crate::page::{
    Affine, Color, Frame, Group, Look, PlainText, Point, Rect, Shape, Stroke, Tag, TextStyle,
    polyline,
};

/// The controls are designed in screen pixels of this many points.
const PIXEL: f64 = 0.75;
/// A check box or radio button is one em wide, and designed on a grid of so many units.
const MARK_UNITS: f64 = 13.0;
/// The room that it takes before its caption, in ems.
const MARK_ROOM: f64 = 1.28;
/// The share of a combo box's width that its button takes.
const BUTTON_SHARE: f64 = 0.25;
/// How far the baseline lies below the middle of a line, in ems.
const BASELINE_DROP: f64 = 0.33;
/// The accuracy of circles, in points.
const TOLERANCE: f64 = 0.01;

const FACE: Color = Color::rgb(240, 240, 240);
const LIGHT: Color = Color::rgb(227, 227, 227);
const SHADOW: Color = Color::rgb(160, 160, 160);
const DARK: Color = Color::rgb(105, 105, 105);

/// The colours of an edge's outer and inner ring: each at the top left, and at the bottom right.
type Edge = [(Color, Color); 2];
const RAISED: Edge = [(Color::WHITE, DARK), (LIGHT, SHADOW)];
const SUNKEN: Edge = [(SHADOW, Color::WHITE), (DARK, LIGHT)];

pub fn draw(drawer: &Drawer, frame: &mut Frame, form: &Form, bounds: Rect) {
    if !form.printable {
        return;
    }
    if let Some(color) = form.background {
        frame.push(Shape::filled(bounds, color));
    }
    let mut inner = border(frame, bounds, form.border);
    let em = drawer.document.char_shapes[form.char_shape].size.pt();
    let button = match form.kind {
        FormKind::ComboBox => BUTTON_SHARE * inner.width(),
        _ => inner.height().min(inner.width() / 2.0),
    };
    match form.kind {
        FormKind::CheckBox | FormKind::RadioButton => {
            let draw = if form.kind == FormKind::CheckBox { check_box } else { radio_button };
            let (mut mark, side) = (Frame::new(), MARK_UNITS * PIXEL);
            draw(&mut mark, Rect::new(0.0, -side / 2.0, side, side / 2.0), form.checked);
            frame.push(
                Group::new(mark)
                    .transformed(Affine::scale(em / side))
                    .at(Point::new(inner.x0, inner.center().y)),
            );
            inner.x0 += MARK_ROOM * em;
        }
        FormKind::ComboBox => {
            inner.x1 -= button;
            arrow_button(frame, Rect { x0: inner.x1, x1: inner.x1 + button, ..inner }, 90.0);
        }
        FormKind::ScrollBar => {
            arrow_button(frame, Rect { x1: inner.x0 + button, ..inner }, 180.0);
            arrow_button(frame, Rect { x0: inner.x1 - button, ..inner }, 0.0);
        }
        FormKind::Button | FormKind::Edit | FormKind::ListBox => {}
    }
    if !form.text.is_empty() {
        frame.push(Group::new(caption(drawer, form, inner)).clipped(bounds));
    }
}

/// Draws a frame, and returns the area inside it.
fn border(frame: &mut Frame, bounds: Rect, kind: FormBorder) -> Rect {
    let rings: &[(Color, Color)] = match kind {
        FormBorder::None => &[],
        FormBorder::Flat => &[(Color::BLACK, Color::BLACK)],
        FormBorder::ThinRaised => &[(Color::WHITE, SHADOW)],
        FormBorder::ThinSunken => &[(SHADOW, Color::WHITE)],
        FormBorder::Raised => &RAISED,
        FormBorder::Etched => &[(SHADOW, Color::WHITE), (Color::WHITE, SHADOW)],
        FormBorder::Bump => &[(LIGHT, DARK), (DARK, LIGHT)],
        FormBorder::Sunken => &SUNKEN,
    };
    bevel(frame, bounds, rings)
}

fn bevel(frame: &mut Frame, mut rect: Rect, rings: &[(Color, Color)]) -> Rect {
    for &(lit, shaded) in rings {
        let inner = rect.inset(-PIXEL);
        frame.push(Shape::filled(Rect { y1: inner.y0, ..rect }, lit));
        frame.push(Shape::filled(Rect { x1: inner.x0, ..rect }, lit));
        frame.push(Shape::filled(Rect { y0: inner.y1, ..rect }, shaded));
        frame.push(Shape::filled(Rect { x0: inner.x1, ..rect }, shaded));
        rect = inner;
    }
    rect
}

fn check_box(frame: &mut Frame, rect: Rect, checked: bool) {
    frame.push(Shape::filled(rect, Color::WHITE));
    bevel(frame, rect, &SUNKEN);
    if checked {
        let tick = [(3.5, 5.0), (5.5, 7.0), (9.5, 3.0), (9.5, 5.6), (5.5, 9.6), (3.5, 7.6)];
        let tick = tick.map(|(x, y)| rect.origin() + (x * PIXEL, y * PIXEL));
        frame.push(Shape::filled(polyline(tick, true), Color::BLACK));
    }
}

fn radio_button(frame: &mut Frame, rect: Rect, checked: bool) {
    let disc = |radius: f64| Circle::new(rect.center(), radius * PIXEL).to_path(TOLERANCE);
    frame.push(Shape::filled(disc(5.0), Color::WHITE));
    for (radius, (lit, shaded)) in [5.5 * PIXEL, 4.5 * PIXEL].into_iter().zip(SUNKEN) {
        for (start, color) in [(0.75 * PI, lit), (-0.25 * PI, shaded)] {
            let half = Arc::new(rect.center(), (radius, radius), start, PI, 0.0);
            frame.push(Shape::stroked(half.to_path(TOLERANCE), Stroke::new(color, PIXEL)));
        }
    }
    if checked {
        frame.push(Shape::filled(disc(2.5), Color::BLACK));
    }
}

/// A button with a triangle that points `degrees` clockwise from the right.
fn arrow_button(frame: &mut Frame, rect: Rect, degrees: f64) {
    frame.push(Shape::filled(rect, FACE));
    bevel(frame, rect, &RAISED);
    let place = Affine::scale(PIXEL)
        .then_rotate(degrees.to_radians())
        .then_translate(rect.center().to_vec2());
    let triangle = polyline([(2.0, 0.0), (-1.5, 3.5), (-1.5, -3.5)].map(Point::from), true);
    frame.push(Shape::filled(place * triangle, Color::BLACK));
}

/// The lines of a control's text, in the middle of the height of `area`.
fn caption(drawer: &Drawer, form: &Form, area: Rect) -> Frame {
    let shape = &drawer.document.char_shapes[form.char_shape];
    let em = shape.size.pt();
    let color = if form.enabled { form.color } else { SHADOW };
    let style = FontStyle { bold: shape.bold, italic: shape.italic };
    let mut top = area.center().y - em * form.text.lines().count() as f64 / 2.0;
    let mut frame = Frame::new();
    for text in form.text.lines() {
        let look = |c: char| {
            let script = script_of(c);
            let font = drawer.fonts.font(&drawer.document.fonts[script][shape.font[script]], style);
            let scale_x = f32::from(shape.width_ratio[script]) / 100.0;
            Look::new(font, TextStyle { scale_x, ..TextStyle::new(em, color) })
        };
        // A control sets its own text, so a space is the font's and not half an em.
        let spaced =
            |c, width| width * (1.0 + f64::from(shape.letter_spacing[script_of(c)]) / 100.0);
        let set = PlainText::set(drawer.fonts, text, look, spaced);
        let (line, width) =
            (set.draw(drawer.fonts, Point::new(0.0, (0.5 + BASELINE_DROP) * em)), set.width);
        let left =
            if form.kind == FormKind::Button { area.center().x - width / 2.0 } else { area.x0 };
        frame.push(
            Group::new(line)
                .at(Point::new(left, top))
                .tagged(Tag::Line(Rect::new(0.0, 0.0, width, em))),
        );
        top += em;
    }
    frame
}
