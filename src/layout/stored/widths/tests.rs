//! A test over the corpus: with a font's table hidden, the estimate comes close to the table.

use super::estimate_widths;
use crate::font::{FontBook, FontStyle, Fonts, Widths};
use crate::layout::Settings;
use crate::layout::context::Engine;
use crate::model::{Catalog, Document, FontFace, Script};
use crate::read::corpus::{corpus, open};

/// Fonts whose syllables are not the one em that an unknown font starts from, and two whose are.
const HIDDEN: [&str; 6] =
    ["함초롬바탕", "함초롬돋움", "나눔고딕", "한컴 윤고딕 250", "맑은 고딕", "휴먼명조"];

fn face(name: &str) -> FontFace {
    FontFace { name: name.into(), ..FontFace::default() }
}

/// A name for the font that has no table.
fn disguised(name: &str) -> FontFace {
    face(&format!("숨은 {name}"))
}

fn hide(document: &mut Document) {
    for script in Script::ALL {
        let mut faces = Catalog::default();
        for own in document.fonts[script].entries() {
            let is_hidden = HIDDEN.contains(&own.name.as_str()) && own.substitute.is_none();
            faces.push(if is_hidden { disguised(&own.name) } else { own.clone() });
        }
        document.fonts[script] = faces;
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_syllables_of_hidden_fonts_are_estimated_closely() {
    let (fonts, settings) = (Fonts::default(), Settings::default());
    let tabled = FontBook::new(&fonts);
    let syllable = |book: &FontBook, face: &FontFace| {
        let font = book.font(face, FontStyle::default());
        (book.widths(font), book.glyph(font, '가').advance)
    };
    let mut errors = HIDDEN.map(|_| Vec::new());
    for (path, _) in corpus() {
        let Ok(mut parsed) = open(&path) else { continue };
        hide(&mut parsed.document);
        let book = FontBook::new(&fonts);
        estimate_widths(&mut Engine::new(&parsed.document, &book, &settings)).unwrap();
        for (name, errors) in HIDDEN.iter().zip(&mut errors) {
            if let (Widths::Estimated, ems) = syllable(&book, &disguised(name)) {
                errors.push((ems / syllable(&tabled, &face(name)).1 - 1.0).abs());
            }
        }
    }
    let within = |errors: &[f32], most: f32| {
        errors.iter().filter(|error| **error <= most).count() as f32 / errors.len() as f32
    };
    let all = errors.concat();
    for (name, errors) in HIDDEN.iter().zip(&errors).chain([(&"all", &all)]) {
        let [one, two, four] = [0.01, 0.02, 0.04].map(|most| 100.0 * within(errors, most));
        println!("{name}: {} estimates, {one:.0}/{two:.0}/{four:.0}% within 1/2/4%", errors.len());
    }
    assert!(all.len() >= 100 && within(&all, 0.01) >= 0.75 && within(&all, 0.04) >= 0.95);
}
