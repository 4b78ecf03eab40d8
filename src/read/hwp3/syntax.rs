//! Splitting the stream into paragraphs and special characters, without interpreting them.

use crate::parse::bytes::{Bytes, Flags};
use crate::read::Context;

pub const CHAR_SHAPE_SIZE: usize = 31;
const PARA_SHAPE_SIZE: usize = 187;
pub const STYLE_SIZE: usize = 20 + CHAR_SHAPE_SIZE + PARA_SHAPE_SIZE;
pub const FONT_NAME_SIZE: usize = 40;
pub const LINE_SIZE: usize = 14;
/// The description of a table, text box, equation, button or line.
pub const BOX_SIZE: usize = 84;
pub const CELL_SIZE: usize = 27;
pub const PICTURE_SIZE: usize = 348;

/// The codes of special characters.
pub mod code {
    pub const FIELD: u16 = 5;
    pub const BOOKMARK: u16 = 6;
    pub const DATE_FORMAT: u16 = 7;
    pub const DATE: u16 = 8;
    pub const TAB: u16 = 9;
    pub const BOX: u16 = 10;
    pub const PICTURE: u16 = 11;
    pub const PARAGRAPH_END: u16 = 13;
    pub const LINE: u16 = 14;
    pub const HIDDEN_COMMENT: u16 = 15;
    pub const RUNNING: u16 = 16;
    pub const NOTE: u16 = 17;
    pub const NUMBER: u16 = 18;
    pub const NEW_NUMBER: u16 = 19;
    pub const PAGE_NUMBER: u16 = 20;
    pub const PAGE_CONTROL: u16 = 21;
    pub const MAIL_MERGE: u16 = 22;
    pub const OVERLAP: u16 = 23;
    pub const HYPHEN: u16 = 24;
    pub const CONTENTS_MARK: u16 = 25;
    pub const INDEX_MARK: u16 = 26;
    pub const OUTLINE: u16 = 28;
    pub const CROSS_REFERENCE: u16 = 29;
    pub const BINDING_SPACE: u16 = 30;
    pub const FIXED_WIDTH_SPACE: u16 = 31;
}

/// A paragraph as it is stored.
pub struct Para<'a> {
    pub flags: Flags,
    pub style: u8,
    pub shape: Bytes<'a>,
    pub lines: Bytes<'a>,
    pub items: Vec<Item<'a>>,
}

/// Text in one character shape, or a special character.
pub struct Item<'a> {
    /// The position, as the stored lines count it.
    pub start: usize,
    pub shape: Bytes<'a>,
    /// The code of a special character; `None` is text.
    pub code: Option<u16>,
    pub data: Bytes<'a>,
    /// The cells, caption or text that a special character holds.
    pub lists: Vec<Vec<Para<'a>>>,
}

/// Reads the parts of the stream in order. Once it is lost, it gives nothing more.
pub struct Parser<'a> {
    rest: Bytes<'a>,
    lost: bool,
    cx: &'a Context,
}

impl<'a> Parser<'a> {
    pub fn new(stream: Bytes<'a>, cx: &'a Context) -> Self {
        Self { rest: stream, lost: false, cx }
    }

    /// What follows the parts that were read.
    pub fn finish(self) -> Bytes<'a> {
        if self.lost {
            self.cx.damaged("the text is damaged, and what follows the damage is left out");
        }
        self.rest
    }

    fn lose(&mut self) {
        (self.lost, self.rest) = (true, Bytes::default());
    }

    fn take(&mut self, size: usize) -> Bytes<'a> {
        if self.rest.len() < size {
            self.lose();
        }
        self.rest.take(size)
    }

    /// A 16-bit count and that many items of `size` bytes.
    fn counted(&mut self, size: usize) -> Bytes<'a> {
        let count = self.take(2).u16();
        self.take(usize::from(count) * size)
    }

    /// The names of each script's fonts.
    pub fn fonts(&mut self) -> [Bytes<'a>; 7] {
        std::array::from_fn(|_| self.counted(FONT_NAME_SIZE))
    }

    pub fn styles(&mut self) -> Bytes<'a> {
        self.counted(STYLE_SIZE)
    }

    /// Paragraphs, up to the one without characters that ends a list.
    pub fn list(&mut self) -> Vec<Para<'a>> {
        let mut list: Vec<Para> = Vec::new();
        while self.cx.spend_on::<Para>() {
            let mut header = self.take(12 + CHAR_SHAPE_SIZE);
            let (inherits, length, lines) = (header.u8() != 0, header.u16(), header.u16());
            if length == 0 {
                break;
            }
            let (mixed, flags, _mask) = (header.u8() != 0, Flags(header.u8().into()), header.u32());
            let style = header.u8();
            let shape = match inherits {
                true => list.last().map(|last| last.shape).unwrap_or_default(),
                false => self.take(PARA_SHAPE_SIZE),
            };
            let lines = self.take(usize::from(lines) * LINE_SIZE);
            let changes = self.shape_changes(header, if mixed { length.into() } else { 0 });
            list.push(Para {
                flags,
                style,
                shape,
                lines,
                items: self.items(length.into(), &changes),
            });
        }
        list.shrink_to_fit();
        list
    }

    /// Where each character shape starts. Each of `count` positions may bring a new one.
    fn shape_changes(&mut self, first: Bytes<'a>, count: usize) -> Vec<(usize, Bytes<'a>)> {
        const UNCHANGED: u8 = 1;
        let mut changes = vec![(0, first)];
        for position in 0..count {
            if self.take(1).u8() != UNCHANGED && !self.lost {
                changes.push((position, self.take(CHAR_SHAPE_SIZE)));
            }
        }
        changes
    }

    fn items(&mut self, length: usize, changes: &[(usize, Bytes<'a>)]) -> Vec<Item<'a>> {
        let (mut items, mut start) = (Vec::new(), 0);
        while start < length && !self.lost && self.cx.spend_on::<Item>() {
            let next = changes.partition_point(|&(position, _)| position <= start);
            let (shape, end) =
                (changes[next - 1].1, changes.get(next).map_or(length, |next| next.0));
            let codes = self.rest.items(2).take(end - start).map(|mut code| code.u16());
            let mut item =
                Item { start, shape, code: None, data: Bytes::default(), lists: Vec::new() };
            start += match codes.take_while(|&code| code >= 0x20).count() {
                0 => self.special(&mut item),
                count => {
                    item.data = self.take(2 * count);
                    count
                }
            };
            items.extend(Some(item).filter(|item| !self.lost || !item.lists.is_empty()));
        }
        items.shrink_to_fit();
        items
    }

    /// Reads a special character into `item`, and returns how many positions it takes.
    /// Each has its code twice: around its data, or around a word that comes before it.
    fn special(&mut self, item: &mut Item<'a>) -> usize {
        let code = self.take(2).u16();
        item.code = Some(code);
        if code == code::PARAGRAPH_END {
            return 1;
        }
        let enclosed = enclosed_size(code);
        item.data = self.take(enclosed.unwrap_or(4));
        if self.take(2).u16() != code || code == 0 {
            self.lose();
        } else if enclosed.is_none() {
            let (size, lists) = self.trailing(code, item.data.u32() as usize);
            item.data = self.take(size);
            let cx = self.cx;
            item.lists =
                cx.nested(|| (0..lists).map_while(|_| (!self.lost).then(|| self.list())).collect());
        }
        2 + enclosed.unwrap_or(4) / 2
    }

    /// The size of the data after a special character, and the number of lists after that.
    fn trailing(&self, code: u16, stated: usize) -> (usize, usize) {
        match code {
            code::BOX => {
                let cells = usize::from(self.rest.at(80).u16());
                (BOX_SIZE + cells * CELL_SIZE, cells + 1)
            }
            code::PICTURE => (PICTURE_SIZE.saturating_add(self.rest.at(0).u32() as usize), 1),
            code::LINE => (BOX_SIZE, 0),
            code::HIDDEN_COMMENT => (8, 1),
            code::RUNNING => (10, 1),
            code::NOTE => (14, 1),
            _ => (stated, 0),
        }
    }
}

/// The size of the data between a special character's two codes, if that is all it has.
fn enclosed_size(code: u16) -> Option<usize> {
    Some(match code {
        code::DATE_FORMAT => 80,
        code::DATE => 92,
        code::TAB | code::NUMBER..=code::PAGE_CONTROL => 4,
        code::MAIL_MERGE => 20,
        code::OVERLAP => 6,
        code::HYPHEN | code::CONTENTS_MARK => 2,
        code::INDEX_MARK => 242,
        code::OUTLINE => 60,
        code::BINDING_SPACE | code::FIXED_WIDTH_SPACE => 0,
        _ => return None,
    })
}
