//! What all objects have, and the simplest kinds: equations and forms.

use super::{Reader, SIDES, text};
use crate::geometry::ASCENT_PERCENT;
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::{codes, values};

impl Reader<'_> {
    /// The object that `node` is. An unknown element is one if it has a size.
    pub(super) fn object(&self, node: Node) -> Option<Object> {
        let kind = match node.name() {
            "tbl" => ObjectKind::Table(self.table(node)),
            "equation" => ObjectKind::Equation(equation(node)),
            "btn" => self.form(node, FormKind::Button),
            "checkBtn" => self.form(node, FormKind::CheckBox),
            "radioBtn" => self.form(node, FormKind::RadioButton),
            "comboBox" => self.form(node, FormKind::ComboBox),
            "edit" => self.form(node, FormKind::Edit),
            "listBox" => self.form(node, FormKind::ListBox),
            "scrollBar" => self.form(node, FormKind::ScrollBar),
            name => match self.shape(node) {
                Some(shape) => ObjectKind::Shape(shape),
                None if node.child("sz").exists() => ObjectKind::Unknown(name.to_owned()),
                None => return None,
            },
        };
        Some(Object {
            id: ElementId::default(),
            instance: super::instance(node),
            category: node.pick("numberingType", &codes::CATEGORY),
            placement: placement(node),
            caption: node.child("caption").present().map(|caption| self.caption(caption)),
            description: text::content(node.child("shapeComment")),
            kind,
        })
    }

    /// A `switch` between a chart and the OLE object that older programs show in its place.
    pub(super) fn chart_with_fallback(&self, switch: Node) -> Option<Object> {
        let mut object = self.object(switch.child("case").child("chart").present()?)?;
        if let ObjectKind::Shape(Shape { kind: ShapeKind::Chart { fallback, .. }, .. }) =
            &mut object.kind
        {
            *fallback = switch.child("default").child("ole").present().map(|ole| self.ole(ole));
        }
        Some(object)
    }

    fn caption(&self, node: Node) -> Caption {
        Caption {
            id: ElementId::default(),
            side: node.pick("side", &codes::CAPTION_SIDE),
            width: node.hu("width"),
            gap: node.hu("gap"),
            span_margins: node.flag("fullSz"),
            text: self.list(node),
        }
    }

    fn form(&self, node: Node, kind: FormKind) -> ObjectKind {
        let text = match kind {
            FormKind::Edit => text::content(node.child("text")),
            FormKind::ComboBox | FormKind::ListBox => chosen_item(node),
            _ => values::unix_lines(&node.string("caption")),
        };
        let form = Form {
            kind,
            text,
            checked: node.is("value", "CHECKED"),
            char_shape: self.char_shapes.get(node.child("formCharPr"), "charPrIDRef"),
            color: node.color("foreColor"),
            background: node.paint("backColor"),
            border: values::form_border(node.u32("borderTypeIDRef")),
            enabled: node.flag_or("enabled", true),
            printable: node.flag_or("printable", true),
        };
        let opaque = !node.is("backStyle", "TRANSPARENT");
        ObjectKind::Form(values::finish_form(form, opaque, node.char("passwordChar")))
    }
}

/// What a list shows: its selected value, or else its first item.
fn chosen_item(node: Node) -> String {
    let item = node.child("listItem");
    let texts = [node.string("selectedValue"), item.string("displayText"), item.string("value")];
    texts.into_iter().find(|text| !text.is_empty()).unwrap_or_default()
}

/// The size of an object; some programs give only that of its shape.
pub(super) fn size(node: Node) -> Extent {
    let mut sizes =
        ["sz", "curSz", "orgSz"].into_iter().filter_map(|name| node.child(name).present());
    sizes.next().map(|size| size.extent("width", "height")).unwrap_or_default()
}

fn placement(node: Node) -> Placement {
    let (stated, position) = (node.child("sz"), node.child("pos"));
    Placement {
        size: size(node),
        width_base: stated.pick("widthRelTo", &codes::WIDTH_BASE),
        height_base: stated.pick("heightRelTo", &codes::HEIGHT_BASE),
        size_locked: stated.flag("protect"),
        margins: node.child("outMargin").sides(SIDES),
        inline: position.flag_or("treatAsChar", !position.exists()),
        affects_spacing: position.flag("affectLSpacing"),
        horizontal_base: position.pick("horzRelTo", &codes::HORIZONTAL_BASE),
        horizontal_align: position.pick("horzAlign", &codes::HORIZONTAL_ALIGN),
        vertical_base: position.pick("vertRelTo", &codes::VERTICAL_BASE),
        vertical_align: position.pick("vertAlign", &codes::VERTICAL_ALIGN),
        offset: position.xy("horzOffset", "vertOffset"),
        keep_in_page: position.flag("flowWithText"),
        allow_overlap: position.flag("allowOverlap"),
        keep_with_anchor: position.flag("holdAnchorAndSO"),
        wrap: node.pick("textWrap", &codes::WRAP),
        wrap_side: node.pick("textFlow", &codes::WRAP_SIDE),
        z_order: node.i32("zOrder"),
    }
}

fn equation(node: Node) -> Equation {
    Equation {
        script: text::content(node.child("script")),
        size: Hu(node.number("baseUnit").unwrap_or(1000)),
        color: node.color("textColor"),
        baseline: node.number("baseLine").unwrap_or(ASCENT_PERCENT) as i16,
    }
}
