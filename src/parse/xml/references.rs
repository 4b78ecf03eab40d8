//! Character references, with those that are not XML but that programs write all the same:
//! the names of HTML 4, and a character as the two halves of its UTF-16.

use std::borrow::Cow;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// The names of the characters from U+00A0 to U+00FF.
const LATIN_1_NAMES: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
    plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave \
    Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil \
    egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde \
    ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// The other names of HTML 4, in the order of [`OTHER_CHARACTERS`].
const OTHER_NAMES: &str = "OElig oelig Scaron scaron Yuml fnof circ tilde Alpha Beta Gamma Delta Epsilon Zeta Eta \
    Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma Tau Upsilon Phi Chi Psi Omega \
    alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
    sigmaf sigma tau upsilon phi chi psi omega thetasym upsih piv ensp emsp thinsp zwnj zwj \
    lrm rlm ndash mdash lsquo rsquo sbquo ldquo rdquo bdquo dagger Dagger bull hellip permil \
    prime Prime lsaquo rsaquo oline frasl euro image weierp real trade alefsym larr uarr \
    rarr darr harr crarr lArr uArr rArr dArr hArr forall part exist empty nabla isin notin \
    ni prod sum minus lowast radic prop infin ang and or cap cup int there4 sim cong asymp \
    ne equiv le ge sub sup nsub sube supe oplus otimes perp sdot lceil rceil lfloor rfloor \
    lang rang loz spades clubs hearts diams";
const OTHER_CHARACTERS: &str = "ŒœŠšŸƒˆ˜ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθ\
    ικλμνξοπρςστυφχψωϑϒϖ\u{2002}\u{2003}\u{2009}\u{200C}\u{200D}\u{200E}\u{200F}–—‘’‚“”„†‡•…‰\
    ′″‹›‾⁄€ℑ℘ℜ™ℵ←↑→↓↔↵⇐⇑⇒⇓⇔∀∂∃∅∇∈∉∋∏∑−∗√∝∞∠∧\
    ∨∩∪∫∴∼≅≈≠≡≤≥⊂⊃⊄⊆⊇⊕⊗⊥⋅⌈⌉⌊⌋\u{2329}\u{232A}◊♠♣♥♦";

/// `text` with its references expanded. What is no reference stays as it is.
pub fn unescape(text: &str) -> Cow<'_, str> {
    let Some((head, rest)) = text.split_once('&') else { return text.into() };
    let mut plain = String::with_capacity(text.len());
    plain.push_str(head);
    let mut pieces = rest.split('&').peekable();
    while let Some(piece) = pieces.next() {
        let (c, tail) = match reference(piece) {
            Some((high @ 0xD800..0xDC00, "")) => match pieces.peek().copied().and_then(reference) {
                Some((low @ 0xDC00..0xE000, tail)) => {
                    pieces.next();
                    (char::from_u32(0x1_0000 + ((high - 0xD800) << 10) + (low - 0xDC00)), tail)
                }
                _ => (None, ""),
            },
            Some((code, tail)) => (char::from_u32(code), tail),
            None => (Some('&'), piece),
        };
        plain.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
        plain.push_str(tail);
    }
    plain.into()
}

/// The code of the reference with which the text after an ampersand starts, and the rest.
fn reference(piece: &str) -> Option<(u32, &str)> {
    let (name, tail) = piece.split_once(';')?;
    let code = match name.strip_prefix('#') {
        Some(digits) => {
            let (digits, radix) =
                digits.strip_prefix(['x', 'X']).map_or((digits, 10), |hex| (hex, 16));
            u32::from_str_radix(digits, radix).ok()?
        }
        None => named(name)?.into(),
    };
    Some((code, tail)).filter(|_| code <= char::MAX.into())
}

fn named(name: &str) -> Option<char> {
    static HTML: LazyLock<FxHashMap<&str, char>> = LazyLock::new(|| {
        let latin_1 = LATIN_1_NAMES.split(' ').zip('\u{A0}'..='\u{FF}');
        latin_1.chain(OTHER_NAMES.split(' ').zip(OTHER_CHARACTERS.chars())).collect()
    });
    match name {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => HTML.get(name).copied(),
    }
}
