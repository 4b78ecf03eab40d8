//! Writing HWP 3.0, piece by piece. Lengths are in its own unit of 1/1800 inch.

use super::deflate;

/// A piece of a paragraph: the positions that it takes, and its bytes.
#[derive(Clone)]
pub struct Piece(usize, Vec<u8>);

/// 16-bit numbers as they are stored.
pub fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

/// `size` zeros, with `fields` written at their offsets.
pub fn block(size: usize, fields: &[(usize, &[u8])]) -> Vec<u8> {
    let mut block = vec![0; size];
    for (offset, bytes) in fields {
        block[*offset..][..bytes.len()].copy_from_slice(bytes);
    }
    block
}

/// The codes of ASCII and modern Hangul.
pub fn johab(text: &str) -> Vec<u16> {
    const VOWELS: [u16; 21] =
        [3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 18, 19, 20, 21, 22, 23, 26, 27, 28, 29];
    let code = |unit: u16| match unit.checked_sub(0xAC00) {
        None => unit,
        Some(n) => {
            0x8000
                | (n / 588 + 2) << 10
                | VOWELS[usize::from(n / 28 % 21)] << 5
                | (n % 28 + 1 + n % 28 / 17)
        }
    };
    text.encode_utf16().map(code).collect()
}

pub fn text(text: &str) -> Piece {
    codes(&johab(text))
}

pub fn codes(codes: &[u16]) -> Piece {
    Piece(codes.len(), words(codes))
}

/// A special character with `data` between its two codes.
pub fn special(code: u16, data: &[u8]) -> Piece {
    Piece(2 + data.len() / 2, [&words(&[code]), data, &words(&[code])].concat())
}

/// A special character that `data` and some `lists` follow.
pub fn holder(code: u16, data: &[u8], lists: &[&[Vec<u8>]]) -> Piece {
    let lists: Vec<u8> = lists.iter().flat_map(|paragraphs| list(paragraphs)).collect();
    Piece(4, [&words(&[code, data.len() as u16, 0, code]), data, &lists].concat())
}

/// A box of this kind in the line, with cells that each have a place, a size and a text.
pub fn boxed(kind: u16, options: u16, cells: &[([u16; 4], &str)]) -> Piece {
    let extent = |axis: usize| cells.iter().map(|(at, _)| at[axis] + at[axis + 2]).max().unwrap();
    let fields =
        [(14, words(&[options])), (34, words(&[35; 4])), (42, words(&[extent(0), extent(1)]))];
    let mut data = block(84, &fields.each_ref().map(|(offset, bytes)| (*offset, bytes.as_slice())));
    data[78..82].copy_from_slice(&words(&[kind, cells.len() as u16]));
    data.extend(cells.iter().flat_map(|(at, _)| block(27, &[(4, &words(at)), (19, &[1; 5])])));
    let texts: Vec<_> = cells.iter().map(|(_, content)| [para(&[text(content)])]).collect();
    let lists: Vec<&[Vec<u8>]> =
        texts.iter().map(|list| list.as_slice()).chain([[].as_slice()]).collect();
    holder(10, &data, &lists)
}

/// A picture of this kind in the line; a drawing has its shapes in `more`.
pub fn picture(kind: u8, name: &str, size: [u16; 2], more: &[u8]) -> Piece {
    let length = (more.len() as u32).to_le_bytes();
    let data =
        block(348, &[(0, &length), (42, &words(&size)), (74, &[kind]), (83, name.as_bytes())]);
    holder(11, &[&data, more].concat(), &[&[]])
}

/// A justified paragraph of 10 pt text at 160%.
pub fn para(pieces: &[Piece]) -> Vec<u8> {
    para_with(0, &[], pieces)
}

/// A paragraph with `flags`, and stored lines that start at `starts`.
pub fn para_with(flags: u8, starts: &[u16], pieces: &[Piece]) -> Vec<u8> {
    let length = pieces.iter().map(|piece| piece.0).sum::<usize>() as u16 + 1;
    let counts = words(&[length, starts.len() as u16]);
    let mut bytes = block(43, &[(1, &counts), (6, &[flags]), (12, &[250]), (21, &[100; 7])]);
    bytes.extend(block(187, &[(6, &[160]), (11, &[6]), (172, &[1])]));
    bytes.extend(
        starts
            .iter()
            .zip(0..)
            .flat_map(|(&start, n)| words(&[start, 0, 250, 400 * n, 0, 0, 10629])),
    );
    bytes.extend(pieces.iter().flat_map(|piece| &piece.1));
    bytes.extend(words(&[13]));
    bytes
}

/// Paragraphs, and the empty one that ends them.
pub fn list(paragraphs: &[Vec<u8>]) -> Vec<u8> {
    [paragraphs.concat(), vec![0; 43]].concat()
}

/// An A4 document in 함초롬바탕, with `attachments` after its text.
pub fn file(paragraphs: &[Vec<u8>], attachments: &[(u32, Vec<u8>)], compressed: bool) -> Vec<u8> {
    let font: Vec<u8> = johab("함초롬바탕").into_iter().flat_map(u16::to_be_bytes).collect();
    let mut stream =
        [block(42, &[(0, &[1]), (2, &font)]).repeat(7), vec![0; 2], list(paragraphs)].concat();
    for (kind, bytes) in attachments {
        stream.extend(
            [&kind.to_le_bytes(), &(bytes.len() as u32).to_le_bytes(), bytes.as_slice()].concat(),
        );
    }
    let page = words(&[21047, 14882, 1417, 1063, 2126, 2126, 1063, 1063]);
    [
        b"HWP Document File V3.00 \x1A\x01\x02\x03\x04\x05".to_vec(),
        block(128, &[(6, &page), (110, b")"), (124, &[compressed.into()])]),
        block(1008, &[(0, &words(&johab("옛 문서")))]),
        if compressed { deflate(&stream) } else { stream },
    ]
    .concat()
}
