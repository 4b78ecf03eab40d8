//! HWP 3.0, the format of Hangul 3.0 to 97.
//!
//! A file is one sequence without lengths or tags, in which shapes are written
//! out wherever they are used. It is first split into its [`syntax`], since the
//! pictures and links that the text refers to come after it.

mod attachments;
mod charset;
mod control;
mod date;
mod definitions;
mod drawing;
mod lines;
mod numbering;
mod object;
mod password;
mod section;
mod syntax;
mod table;
mod text;

use flate2::bufread::DeflateDecoder;
use rustc_hash::FxHashMap;

use self::attachments::Attachments;
use self::syntax::Parser;
use super::Context;
use super::inflate::Unpacked;
use crate::error::Error;
use crate::limits::Limit;
use crate::model::*;
use crate::parse;
use crate::parse::bytes::Bytes;

/// The first bytes of a file.
pub const SIGNATURE: &[u8] = b"HWP Document File V3.00 \x1A\x01\x02\x03\x04\x05";
const INFO_SIZE: usize = 128;
const SUMMARY_SIZE: usize = 1008;
/// The HWPUNIT in the format's own unit of 1/1800 inch.
const UNIT: i32 = 4;

/// Turns the syntax into the model, defining shapes as it meets them.
struct Reader<'a> {
    cx: &'a Context,
    document: Document,
    attachments: Attachments<'a>,
    /// The ids of shapes by their stored bytes.
    char_shapes: FxHashMap<&'a [u8], Id<CharShape>>,
    para_shapes: FxHashMap<(&'a [u8], u8), Id<ParaShape>>,
    border_fills: FxHashMap<[u8; 7], Id<BorderFill>>,
    /// Converters from other formats write lines that are not laid out.
    has_lines: bool,
    /// The width of the body's columns.
    column_width: Hu,
    /// What follows the number of a note.
    note_suffix: Option<char>,
    /// The number of objects so far, each of which lies over those before it.
    objects: i32,
}

/// Reads an HWP 3.0 document.
pub fn read(bytes: &[u8], password: Option<&str>, cx: &Context) -> Result<Document, Error> {
    let mut file = Bytes(bytes).at(SIGNATURE.len());
    let (info, summary) = (file.take(INFO_SIZE), file.take(SUMMARY_SIZE));
    // The lists of bookmarks and cross-references, which the text repeats.
    file.skip(info.at(126).u16().into());
    if file.is_empty() {
        return Err(Error::Truncated);
    }
    let (is_protected, is_compressed) = (info.at(96).u16() != 0, info.at(124).u8() != 0);
    let stream = match (is_protected, is_compressed) {
        (false, _) => unpack(file.0, is_compressed, cx)?,
        (true, true) => password::open(file.0, password.ok_or(Error::PasswordRequired)?, cx)?,
        (true, false) => return Err(Error::UnsupportedPassword),
    };

    let mut parser = Parser::new(Bytes(&stream), cx);
    let (fonts, styles, body) = (parser.fonts(), parser.styles(), parser.list());
    let mut reader = Reader {
        cx,
        document: Document { summary: self::summary(summary), ..Document::default() },
        attachments: Attachments::new(parser.finish()),
        char_shapes: FxHashMap::default(),
        para_shapes: FxHashMap::default(),
        border_fills: FxHashMap::default(),
        has_lines: !info.at(28).flags16().has(0),
        column_width: Hu::ZERO,
        note_suffix: parse::symbol(info.at(110).u8().into()),
        objects: 0,
    };
    reader.define_fonts(fonts);
    styles.items(syntax::STYLE_SIZE).for_each(|style| reader.define_style(style));
    let section = reader.section(info, &body);
    reader.document.sections.extend(Some(section).filter(|_| !body.is_empty()));
    Ok(reader.document)
}

/// Everything from the fonts on, which may be one deflate stream.
fn unpack(mut packed: &[u8], compressed: bool, cx: &Context) -> Result<Vec<u8>, Error> {
    let (size, maximum) = (packed.len(), cx.left(Limit::InflatedBytes));
    let unpacked = match compressed {
        true => Unpacked::read(DeflateDecoder::new(&mut packed), size, maximum),
        false => Unpacked::read(packed, size, maximum),
    };
    match unpacked {
        Unpacked::Partial(_) if packed.is_empty() => Err(Error::Truncated),
        unpacked => Ok(unpacked.into_part(size, "the document", cx)),
    }
}

/// Nine fields of 56 characters: title, subject, author, date, two of keywords and three more.
fn summary(fields: Bytes) -> Summary {
    let field = |index: usize| charset::string(fields.at(index * 112).take(112)).trim().to_owned();
    Summary {
        title: field(0),
        subject: field(1),
        author: field(2),
        keywords: format!("{} {}", field(4), field(5)).trim().to_owned(),
        ..Summary::default()
    }
}

/// A length of 16 bits without a sign.
fn length(data: &mut Bytes) -> Hu {
    Hu(data.u16().into()) * UNIT
}

/// A length of 16 bits with a sign.
fn offset(data: &mut Bytes) -> Hu {
    data.hu16() * UNIT
}

/// One of the eight colours, thinned with white to `percent` of its strength.
fn palette(index: u16, percent: u16) -> Color {
    const COLORS: [[bool; 3]; 8] = {
        let (on, off) = (true, false);
        [
            [off; 3],
            [off, off, on],
            [off, on, off],
            [off, on, on],
            [on, off, off],
            [on, off, on],
            [on, on, off],
            [on; 3],
        ]
    };
    let dark = (255 - 255 * percent.min(100) / 100) as u8;
    let [r, g, b] = COLORS[usize::from(index) % COLORS.len()].map(|on| if on { 255 } else { dark });
    Color::rgb(r, g, b)
}
