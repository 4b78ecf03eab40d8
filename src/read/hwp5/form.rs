//! Form controls.

use super::object;
use crate::model::*;
use crate::parse;
use crate::parse::bytes::Bytes;
use crate::read::properties::properties;
use crate::read::values;

pub fn read(mut data: Bytes) -> ObjectKind {
    let id = data.id();
    let kind = match &id {
        b"+pbt" => FormKind::Button,
        b"+cbt" => FormKind::CheckBox,
        b"+rbt" => FormKind::RadioButton,
        b"+cob" => FormKind::ComboBox,
        b"+edt" => FormKind::Edit,
        b"+lst" => FormKind::ListBox,
        b"+scb" => FormKind::ScrollBar,
        _ => return object::unknown(id),
    };
    let mut form = Form { kind, enabled: true, printable: true, ..Form::default() };
    let (mut opaque, mut mask) = (true, None);
    for (key, value) in properties(&data.at(8).string()) {
        let number = value.parse::<i64>().unwrap_or(0) as u32;
        match key {
            "Caption" | "Text" => form.text = values::unix_lines(value),
            "PasswordChar" => mask = value.chars().next(),
            "Value" => form.checked = number == 1,
            "CharShapeID" => form.char_shape = Id::new(number),
            "ForeColor" => form.color = parse::colorref(number).unwrap_or_default(),
            "BackColor" => form.background = parse::colorref(number),
            "BackStyle" => opaque = number != 0,
            "BorderType" => form.border = values::form_border(number),
            "Enabled" => form.enabled = number != 0,
            "Printable" => form.printable = number != 0,
            _ => {}
        }
    }
    ObjectKind::Form(values::finish_form(form, opaque, mask))
}
