//! What a paragraph holds besides text and objects.

use super::{Reader, section, text};
use crate::model::*;
use crate::parse;
use crate::parse::xml::Node;
use crate::read::field::{self, StoredField};
use crate::read::{codes, values};

impl Reader<'_> {
    /// The control that `node` is, if it is one.
    pub(super) fn control(&self, node: Node) -> Option<Control> {
        let running = || Running {
            side: node.pick("applyPageType", &codes::PAGE_SIDE),
            text: self.list(node),
        };
        Some(match node.name() {
            "colPr" => Control::Columns(section::columns(node)),
            "header" => Control::Header(running()),
            "footer" => Control::Footer(running()),
            "footNote" => Control::Footnote(self.note(node)),
            "endNote" => Control::Endnote(self.note(node)),
            "autoNum" => Control::AutoNumber(AutoNumber {
                counter: node.pick("numType", &codes::COUNTER),
                stored: node.u32("num"),
                style: number_style(node.child("autoNumFormat")),
            }),
            "newNum" => Control::NewNumber {
                counter: node.pick("numType", &codes::COUNTER),
                value: node.u32("num"),
            },
            "pageHiding" => Control::Hide(Hidden {
                header: node.flag("hideHeader"),
                footer: node.flag("hideFooter"),
                master_page: node.flag("hideMasterPage"),
                border: node.flag("hideBorder"),
                fill: node.flag("hideFill"),
                page_number: node.flag("hidePageNum"),
            }),
            "pageNumCtrl" => Control::PageParity(node.pick("pageStartsOn", &codes::PAGE_SIDE)),
            "pageNum" => Control::PageNumber(PageNumber {
                position: node.pick("pos", &codes::PAGE_NUMBER_POSITION),
                style: NumberStyle {
                    format: node.pick("formatType", &codes::NUMBER_FORMAT),
                    ..NumberStyle::default()
                },
                dash: node.char("sideChar"),
            }),
            "bookmark" => Control::Bookmark(node.string("name")),
            "compose" => Control::Overlap(self.overlap(node)),
            "dutmal" => Control::Ruby(Ruby {
                base: text::content(node.child("mainText")),
                annotation: text::content(node.child("subText")),
                below: node.is("posType", "BOTTOM"),
                size_ratio: node.u32("szRatio"),
                style: self.styles.find(node, "styleIDRef"),
                align: node.pick("align", &codes::ALIGN),
            }),
            _ => return None,
        })
    }

    /// A note. Its mark's characters are written as their codes, and its format in `flag`.
    fn note(&self, node: Node) -> Note {
        let symbol =
            |name| node.number(name).map_or(node.char(name), |code| parse::symbol(code as u32));
        let format = values::note_format(node.u32("flag") & 0xFF, symbol("userChar"));
        let style = NumberStyle {
            format,
            prefix: symbol("prefixChar"),
            suffix: symbol("suffixChar"),
            superscript: false,
        };
        let text = self.list(node);
        match node.number("number") {
            Some(number) => Note { id: ElementId::default(), number: number as u32, style, text },
            None => values::note_numbered_inside(text),
        }
    }

    fn overlap(&self, node: Node) -> Overlap {
        Overlap {
            text: node.string("composeText") + node.text().trim(),
            frame: node.pick("circleType", &codes::OVERLAP_FRAME),
            size_step: node.i32("charSz") as i8,
            spread: node.is("composeType", "SPREAD"),
            char_shapes: node.all("charPr").map(|n| self.char_shapes.find(n, "prIDRef")).collect(),
        }
    }
}

/// The style that an `autoNumFormat` describes.
pub(super) fn number_style(node: Node) -> NumberStyle {
    NumberStyle {
        format: values::number_format(
            node.pick("type", &codes::NUMBER_FORMAT),
            node.char("userChar"),
        ),
        prefix: node.char("prefixChar"),
        suffix: node.char("suffixChar"),
        superscript: node.flag("supscript"),
    }
}

/// The field that a `fieldBegin` starts.
pub(super) fn field(node: Node) -> StoredField {
    let parameter = |name| {
        let mut parameters = node.child("parameters").children();
        parameters.find(|parameter| parameter.is("name", name)).map(text::content)
    };
    // Other programs, and HWPML, put the command or the address in an attribute.
    let attribute = || node.string(if node.get("command").is_some() { "command" } else { "name" });
    let command = || parameter("Command").or_else(|| parameter("Path")).unwrap_or_else(attribute);
    if node.is("type", "HYPERLINK") {
        field::link(&command())
    } else if node.is("type", "CLICK_HERE") {
        field::click_here(node.string("name"), &command(), node.flag("dirty"))
    } else if node.is("type", "BOOKMARK") {
        StoredField::Known(Field::Bookmark(node.string("name")))
    } else {
        StoredField::Known(Field::Other)
    }
}
