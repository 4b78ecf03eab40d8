//! DrawingML's colours, lines and text properties.

use crate::chart::data::{Font, Look, Pen, RULE, automatic_color, shortened};
use crate::page::Color;
use crate::parse::xml::Node;

const EMU_PER_POINT: f64 = 12_700.0;

/// The `val` attribute of the child `name`, which is how most settings are stored.
pub fn word<'a>(node: Node<'a>, name: &str) -> Option<&'a str> {
    node.child(name).get("val")
}

pub fn real(node: Node, name: &str) -> Option<f64> {
    word(node, name)?.trim_end_matches('%').parse().ok().filter(|value: &f64| value.is_finite())
}

/// The text of the child `name`, if there is one.
pub fn phrase(node: Node, name: &str) -> Option<String> {
    node.child(name).present().map(|child| shortened(&child.text()))
}

/// A switch, which is on if its element has no value.
pub fn switch(node: Node, name: &str) -> Option<bool> {
    node.child(name).present().map(|child| child.flag_or("val", true))
}

/// The colour inside a fill or a gradient stop.
fn color(holder: Node) -> Option<Color> {
    let node = holder.children().next()?;
    let hex = |text: &str| {
        let [_, r, g, b] = u32::from_str_radix(text, 16).ok()?.to_be_bytes();
        Some(Color::rgb(r, g, b))
    };
    let base = match (node.name(), node.get("val").unwrap_or_default()) {
        ("scrgbClr", _) => {
            let [r, g, b] = ["r", "g", "b"].map(|name| from_linear(proportion(node, name)));
            Color::rgb(r, g, b)
        }
        ("hslClr", _) => {
            let hue = node.real("hue").unwrap_or(0.0) / 60_000.0;
            let [saturation, lightness] = ["sat", "lum"].map(|name| 100.0 * proportion(node, name));
            css_color(&format!("hsl({hue}, {saturation}%, {lightness}%)"))?
        }
        // The presets are the colours of CSS, some of them abbreviated.
        ("prstClr", name) => {
            let forms = [("dk", "dark"), ("lt", "light"), ("med", "medium")];
            let in_full =
                |(short, long)| css_color(&format!("{long}{}", name.strip_prefix(short)?));
            css_color(name).or_else(|| forms.into_iter().find_map(in_full))?
        }
        (_, "") => return None,
        ("srgbClr", digits) => hex(digits)?,
        ("sysClr", _) if node.get("lastClr").is_some() => hex(node.get("lastClr")?)?,
        (_, "bg1" | "lt1" | "white" | "window") => Color::WHITE,
        (_, "tx2" | "dk2") => Color::rgb(0x3A, 0x3C, 0x84),
        (_, "bg2" | "lt2") => Color::rgb(0xFA, 0xF3, 0xDB),
        (_, name) => {
            match name.strip_prefix("accent").and_then(|number| number.parse::<usize>().ok()) {
                Some(number) => automatic_color(number.saturating_sub(1)),
                None => Color::BLACK,
            }
        }
    };
    let share = |name| real(node, name).map(|value| (value / 100_000.0).clamp(0.0, 1.0) as f32);
    // A luminance offset comes with the factor that makes the pair a blend with white.
    let darker = share("shade")
        .or(share("lumMod").filter(|_| share("lumOff").is_none()))
        .map_or(0.0, |kept| 1.0 - kept);
    let lighter = share("lumOff").or(share("tint").map(|kept| 1.0 - kept)).unwrap_or(0.0);
    let alpha = (share("alpha").unwrap_or(1.0) * 255.0).round() as u8;
    Some(base.mix(Color::BLACK, darker).mix(Color::WHITE, lighter).with_alpha(alpha))
}

fn css_color(text: &str) -> Option<Color> {
    let color: svgtypes::Color = text.to_ascii_lowercase().parse().ok()?;
    Some(Color::rgb(color.red, color.green, color.blue))
}

/// An attribute from 0 to 1, which is stored as a percentage or in thousandths of one.
fn proportion(node: Node, name: &str) -> f64 {
    let percent = node.get(name).and_then(|text| text.strip_suffix('%')?.parse().ok());
    let percent: f64 = percent.or(node.real(name).map(|value| value / 1000.0)).unwrap_or(0.0);
    (percent / 100.0).clamp(0.0, 1.0)
}

/// The sRGB level of an amount of light.
fn from_linear(light: f64) -> u8 {
    let level =
        if light <= 0.003_130_8 { 12.92 * light } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 };
    (level * 255.0).round() as u8
}

/// The fill that `properties` state, or else `usual`. A gradient or pattern gives one colour.
fn fill(properties: Node, usual: Option<Color>) -> Option<Color> {
    if properties.child("noFill").exists() {
        return None;
    }
    let stops: Vec<Color> =
        properties.child("gradFill").child("gsLst").children().filter_map(color).collect();
    let blended = stops.first().zip(stops.last()).map(|(first, last)| first.mix(*last, 0.5));
    let pattern = || color(properties.child("pattFill").child("fgClr"));
    color(properties.child("solidFill")).or(blended).or_else(pattern).or(usual)
}

/// `usual` with what the shape properties of `owner` change.
pub fn look(owner: Node, usual: Look) -> Look {
    let properties = owner.child("spPr");
    let line = properties.child("ln");
    let pen = |color| Pen {
        color,
        width: line.real("w").map_or(usual.line.unwrap_or(RULE).width, |emu| {
            (emu / EMU_PER_POINT).clamp(0.25, 100.0)
        }),
        dashed: word(line, "prstDash")
            .map_or(usual.line.is_some_and(|pen| pen.dashed), |dash| dash != "solid"),
    };
    Look {
        fill: fill(properties, usual.fill),
        line: fill(line, usual.line.map(|pen| pen.color)).map(pen),
    }
}

/// The line of `owner`, if that exists.
pub fn pen(owner: Node, usual: Pen) -> Option<Pen> {
    look(owner.present()?, Look { fill: None, line: Some(usual) }).line
}

/// `usual` with what some run properties change.
pub fn run_font(properties: Node, usual: &Font) -> Font {
    let family =
        ["ea", "latin"].map(|script| shortened(&properties.child(script).string("typeface")));
    let family = family.into_iter().find(|name| !name.is_empty() && !name.starts_with('+'));
    let mut font = Font { family: family.unwrap_or_else(|| usual.family.clone()), ..*usual };
    font.size = properties.real("sz").map_or(font.size, |size| (size / 100.0).clamp(1.0, 400.0));
    font.color = fill(properties, Some(font.color)).unwrap_or(font.color);
    font.style.bold = properties.flag_or("b", font.style.bold);
    font.style.italic = properties.flag_or("i", font.style.italic);
    font
}

/// `usual` with what the text properties of `owner` change.
pub fn font(owner: Node, usual: &Font) -> Font {
    run_font(owner.child("txPr").child("p").child("pPr").child("defRPr"), usual)
}
