//! Hancom's property strings, which hold the settings of forms and click-here fields.
//!
//! They are space-separated items: `Key:int:V`, `Key:bool:V`, `Key:wstring:N:text`
//! and `Key:set:N:items`, where `N` counts UTF-16 units.

/// The keys and values of a property string, with sets flattened.
pub fn properties(mut rest: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        loop {
            let (key, tail) = rest.trim_start().split_once(':')?;
            let (kind, tail) = tail.split_once(':')?;
            let value;
            (value, rest) = match kind {
                "set" => {
                    rest = tail.split_once(':')?.1;
                    continue;
                }
                "wstring" => {
                    let (units, text) = tail.split_once(':')?;
                    split_at_unit(text, units.parse().ok()?)
                }
                _ => tail.split_once(' ').unwrap_or((tail, "")),
            };
            return Some((key, value));
        }
    })
}

/// The value of the first property called `key`.
pub fn property<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    properties(text).find(|(name, _)| *name == key).map(|(_, value)| value)
}

/// Splits `text` after `units` UTF-16 units.
fn split_at_unit(text: &str, units: usize) -> (&str, &str) {
    let mut seen = 0;
    let end = text.find(|c: char| {
        seen += c.len_utf16();
        seen > units
    });
    text.split_at(end.unwrap_or(text.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_may_hold_separators() {
        let text = "Set:set:40:Caption:wstring:6:가 a:😀 Value:int:1  Next:bool:0";
        let found: Vec<_> = properties(text).collect();
        assert_eq!(found, [("Caption", "가 a:😀"), ("Value", "1"), ("Next", "0")]);
    }
}
