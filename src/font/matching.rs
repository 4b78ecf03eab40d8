//! Choosing among the given or installed faces for a name and a style, as Windows does.

use super::FontStyle;
use super::face::{BOLD, NORMAL};
use super::file::FontFile;
use super::name::split_weight;

/// A face of a large family stands for a weight that is no further than this from its own.
const NEAR_WEIGHT: u16 = 200;

/// A face, and the weight to draw it in if it is variable.
pub struct Match<'a> {
    pub file: &'a FontFile,
    pub weight: u16,
}

/// The face of `files` that best draws the font with the normalised name `name` in `style`.
pub fn best<'a>(files: &'a [FontFile], name: &str, style: FontStyle) -> Option<Match<'a>> {
    let (stem, named_weight) = split_weight(name).unzip();
    let weight = named_weight.unwrap_or(NORMAL);
    let weight = if style.bold { weight.max(BOLD) } else { weight };
    let file = linked(files, |family| family == name, style, weight)
        .or_else(|| by_own_name(files, name, style, weight))
        .or_else(|| in_large_family(files, name, style, weight, NEAR_WEIGHT))
        .or_else(|| in_large_family(files, stem?, style, weight, 0))?;
    Some(Match { file, weight: file.weight_nearest(weight) })
}

/// The best of the regular, bold, italic and bold italic that are linked under one family name.
/// Some fonts give all their weights that name, so the link decides before the weight does.
fn linked(
    files: &[FontFile],
    is_wanted: impl Fn(&String) -> bool,
    style: FontStyle,
    weight: u16,
) -> Option<&FontFile> {
    let family = files.iter().filter(|file| file.names.family.iter().any(&is_wanted));
    family.min_by_key(|file| {
        let is_other_link = !file.is_variable() && file.link.bold != style.bold;
        (
            slant_misfit(file, style),
            !file.has_normal_width,
            is_other_link,
            weight_misfit(file, weight),
        )
    })
}

/// The face with this full or PostScript name, or the one linked to it that adds `style`.
fn by_own_name<'a>(
    files: &'a [FontFile],
    name: &str,
    style: FontStyle,
    weight: u16,
) -> Option<&'a FontFile> {
    let own = files.iter().find(|file| file.names.own.iter().any(|own| own == name))?;
    let style =
        FontStyle { bold: style.bold || own.link.bold, italic: style.italic || own.link.italic };
    let other = || linked(files, |family| own.names.family.contains(family), style, weight);
    (style != own.link).then(other).flatten().or(Some(own))
}

/// The best face of a typographic family, which may have many weights and widths. A narrow or wide
/// one is never taken: it would break lines elsewhere, and a substitute does not.
fn in_large_family<'a>(
    files: &'a [FontFile],
    name: &str,
    style: FontStyle,
    weight: u16,
    tolerance: u16,
) -> Option<&'a FontFile> {
    let is_member = |file: &&FontFile| {
        file.names.typographic.iter().chain(&file.names.family).any(|family| family == name)
    };
    let family = files.iter().filter(is_member).filter(|file| file.has_normal_width);
    let near = family.filter(|file| weight_misfit(file, weight) <= tolerance);
    near.min_by_key(|file| (slant_misfit(file, style), weight_misfit(file, weight)))
}

/// All of `files`, the plainest first.
pub fn plainest<'a>(files: impl Iterator<Item = &'a FontFile>) -> impl Iterator<Item = Match<'a>> {
    let mut files: Vec<_> = files.collect();
    files.sort_by_key(|file| {
        (file.link.italic, !file.has_normal_width, weight_misfit(file, NORMAL))
    });
    files.into_iter().map(|file| Match { file, weight: file.weight_nearest(NORMAL) })
}

/// An italic can be made up, but not undone.
fn slant_misfit(file: &FontFile, style: FontStyle) -> u8 {
    if file.link.italic == style.italic { 0 } else { 1 + u8::from(file.link.italic) }
}

fn weight_misfit(file: &FontFile, weight: u16) -> u16 {
    file.weight_nearest(weight).abs_diff(weight)
}
