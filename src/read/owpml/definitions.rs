//! The header: fonts, shapes, tabs, numbering and styles.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Ids, Reader, para_shape};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::parse::xml::Node;
use crate::read::undrawn::Undrawn;
use crate::read::{codes, values};

/// Hancom reads the lengths of earlier versions as doubled.
const FIRST_VERSION_IN_TRUE_UNITS: f32 = 1.4;

impl Reader<'_> {
    /// Fills the catalogs of `document` from the `head` element.
    pub fn definitions(&mut self, head: Node, document: &mut Document) {
        let version = head.get("version").and_then(|text| text.trim().parse::<f32>().ok());
        self.true_units = version.is_some_and(|version| version >= FIRST_VERSION_IN_TRUE_UNITS);
        let lists = head.child("refList");
        let list = |parent, name| lists.child(parent).all(name);
        self.border_fills = Ids::new(list("borderFills", "borderFill"));
        self.char_shapes = Ids::new(list("charProperties", "charPr"));
        self.tab_sets = Ids::new(list("tabProperties", "tabPr"));
        self.numberings = Ids::new(list("numberings", "numbering"));
        self.bullets = Ids::new(list("bullets", "bullet"));
        self.para_shapes = Ids::new(list("paraProperties", "paraPr"));
        self.styles = Ids::new(list("styles", "style"));

        let fonts = self.fonts(lists.child("fontfaces"), &mut document.fonts);
        document.border_fills =
            self.catalog(list("borderFills", "borderFill"), |n| self.border_fill(n));
        document.char_shapes =
            self.catalog(list("charProperties", "charPr"), |n| self.char_shape(n, &fonts));
        document.tab_sets = self
            .catalog(list("tabProperties", "tabPr"), |n| para_shape::tab_set(n, self.true_units));
        document.numberings = self.catalog(list("numberings", "numbering"), |n| self.numbering(n));
        document.bullets = self.catalog(list("bullets", "bullet"), |n| self.bullet(n));
        document.para_shapes =
            self.catalog(list("paraProperties", "paraPr"), |n| self.para_shape(n));
        document.styles = self.catalog(list("styles", "style"), |n| self.style(n));

        document.first_numbers = first_numbers(head.child("beginNum"));
        document.forbidden = forbidden(head.child("forbiddenWordList"));
        document.compatibility = self.compatibility(head.child("compatibleDocument"));
    }

    fn compatibility(&self, node: Node) -> Compatibility {
        /// Some writers list the groups of switches, with nothing in them.
        const GROUPS: [&str; 5] = ["char", "paragraph", "section", "object", "field"];
        let compatibility = node.pick("targetProgram", &codes::COMPATIBILITY);
        let mut switches = node.child("layoutCompatibility").children();
        let has_switches = switches.any(|switch| !GROUPS.contains(&switch.name()));
        Undrawn::LayoutSwitches
            .warn_if(compatibility == Compatibility::Current && has_switches, self.cx);
        compatibility
    }

    /// A catalog of what `read` makes of each of `nodes`.
    pub(super) fn catalog<'a, T: Default>(
        &self,
        nodes: impl Iterator<Item = Node<'a>>,
        read: impl Fn(Node<'a>) -> T,
    ) -> Catalog<T> {
        let mut catalog = Catalog::default();
        for node in nodes.take_while(|_| self.cx.spend_on::<T>()) {
            catalog.push(read(node));
        }
        catalog
    }

    fn head_layout(&self, head: Node) -> HeadLayout {
        let gap = head.number("textOffset").unwrap_or(50);
        HeadLayout {
            align: head.pick("align", &codes::HEAD_ALIGN),
            natural_width: head.flag_or("useInstWidth", true),
            auto_indent: head.flag_or("autoIndent", true),
            extra_width: head.hu("widthAdjust"),
            gap: match head.is("textOffsetType", "HWPUNIT") {
                true => HeadGap::Absolute(Hu(gap)),
                false => HeadGap::Percent(gap),
            },
            char_shape: self.char_shapes.find(head, "charPrIDRef"),
        }
    }

    fn numbering(&self, node: Node) -> Numbering {
        let mut levels = Vec::new();
        let heads =
            super::switched(node).map(|(head, _)| head).filter(|head| head.name() == "paraHead");
        for head in heads {
            let index =
                head.number("level").map_or(levels.len(), |level| level.max(1) as usize - 1);
            let index = index.min(values::DEEPEST_LEVEL as usize);
            levels.resize_with(levels.len().max(index + 1), NumberLevel::default);
            levels[index] = NumberLevel {
                layout: self.head_layout(head),
                template: super::text::content(head),
                format: head.pick("numFormat", &codes::NUMBER_FORMAT),
                start: head.number("start").unwrap_or(1) as u32,
            };
        }
        Numbering { start: node.u32("start"), levels }
    }

    fn bullet(&self, node: Node) -> Bullet {
        Bullet {
            layout: self.head_layout(node.child("paraHead")),
            symbol: node.char("char").unwrap_or(' '),
            checked_symbol: node.char("checkedChar"),
            image: node.flag("useImage").then(|| self.image(node.child("img"))),
        }
    }

    fn style(&self, node: Node) -> Style {
        Style { name: node.string("name"), char_shape: self.char_shapes.get(node, "charPrIDRef") }
    }
}

fn first_numbers(node: Node) -> FirstNumbers {
    let [page, footnote, endnote, picture, table, equation] =
        ["page", "footnote", "endnote", "pic", "tbl", "equation"].map(|name| node.u32(name).max(1));
    FirstNumbers { page, footnote, endnote, picture, table, equation }
}

/// The third and fourth words are the ban lists, as UTF-16 in Base64.
fn forbidden(list: Node) -> Option<ForbiddenChars> {
    let mut words = list.all("forbiddenWord").skip(2).map(|word| {
        let bytes = STANDARD.decode(word.text().trim()).unwrap_or_default();
        Bytes(&bytes).utf16(bytes.len())
    });
    values::forbidden(&words.next()?, &words.next()?)
}
