//! Splitting a tag into its name and attributes.
//!
//! Three quarters of these files are attributes, so this is one pass over bytes that
//! leaves only positions behind.

use super::tree::Span;

/// No element of these formats has a tenth as many attributes.
const MAX_ATTRIBUTES: usize = 512;

/// Adds the names and values in `tag` to `attributes`, and returns the tag's own name.
/// A malformed tag adds nothing.
pub fn split(source: &str, tag: Span, attributes: &mut Vec<(Span, Span)>) -> Option<Span> {
    let mut scanner =
        Scanner { bytes: &source.as_bytes()[..tag.range().end], at: tag.range().start };
    let (name, first) = (scanner.name()?, attributes.len());
    while scanner.skip_space().is_some() {
        let declares_prefix = scanner.bytes[scanner.at..].starts_with(b"xmlns:");
        match scanner.attribute().filter(|_| attributes.len() - first < MAX_ATTRIBUTES) {
            Some(_) if declares_prefix => {}
            Some(attribute) => attributes.push(attribute),
            None => {
                attributes.truncate(first);
                return None;
            }
        }
    }
    Some(name)
}

struct Scanner<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Scanner<'_> {
    /// Moves to the next byte that is not white space, and returns it.
    fn skip_space(&mut self) -> Option<u8> {
        while *self.bytes.get(self.at)? <= b' ' {
            self.at += 1;
        }
        Some(self.bytes[self.at])
    }

    /// A name without its prefix.
    fn name(&mut self) -> Option<Span> {
        let mut start = self.at;
        while let Some(&byte) = self.bytes.get(self.at) {
            match byte {
                b'A'.. => {}
                b':' => start = self.at + 1,
                b'=' | ..=b' ' => break,
                b'<' | b'"' | b'\'' => return None,
                _ => {}
            }
            self.at += 1;
        }
        Some(Span::new(start, self.at))
    }

    fn attribute(&mut self) -> Option<(Span, Span)> {
        let name = self.name()?;
        self.skip_space().filter(|&byte| byte == b'=')?;
        self.at += 1;
        let quote = self.skip_space().filter(|byte| matches!(byte, b'"' | b'\''))?;
        let start = self.at + 1;
        let end = start + self.bytes[start..].iter().position(|&byte| byte == quote)?;
        self.at = end + 1;
        Some((name, Span::new(start, end)))
    }
}
