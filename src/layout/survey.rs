//! Comparing our line breaks and our equations' sizes with those that Hancom stored.

use rustc_hash::FxHashSet;

use super::context::Context;
use super::flow::{Flowed, Placed};
pub use super::inline::compare::Breaks;
use super::object::ObjectBox;
use super::{Settings, section};
use crate::equation::Typeset;
use crate::font::FontBook;
use crate::model::{Document, ObjectKind, Paragraph};

/// The outcome for one document.
#[derive(Default)]
pub struct Survey {
    /// Each paragraph that has several sound stored lines.
    pub paragraphs: Vec<Breaks>,
    /// Each equation.
    pub equations: Vec<EquationSize>,
}

/// An equation's width and height in HWPUNIT.
pub struct EquationSize {
    /// Its script.
    pub script: String,
    /// As the document stores them.
    pub stored: [i32; 2],
    /// As we set it, before any fitting.
    pub natural: [i32; 2],
}

/// Lays `document` out and compares.
pub fn survey(document: &Document, fonts: &FontBook) -> Survey {
    let Some(first) = document.sections.first() else { return Survey::default() };
    let ctx = Context::new(document, first, fonts, Settings::default());
    let mut surveyor =
        Surveyor { ctx: &ctx, seen: FxHashSet::default(), survey: Survey::default() };
    section::paginate(&ctx, |draft| {
        surveyor.flow(&draft.body);
        true
    });
    surveyor.survey
}

struct Surveyor<'c, 'a> {
    ctx: &'c Context<'a>,
    /// Repeated header rows count once.
    seen: FxHashSet<*const Paragraph>,
    survey: Survey,
}

impl Surveyor<'_, '_> {
    fn flow(&mut self, flowed: &Flowed) {
        for item in &flowed.items {
            match item {
                Placed::Line(placed) => {
                    let paragraph = &placed.paragraph;
                    if self.seen.insert(paragraph.source) {
                        self.survey.paragraphs.extend(Breaks::of(self.ctx, paragraph));
                    }
                    placed
                        .line
                        .own(&paragraph.objects)
                        .iter()
                        .for_each(|(_, object)| self.object(object));
                }
                Placed::Float(float) => self.object(&float.object),
                Placed::Note { text, .. } => self.flow(text),
                _ => {}
            }
        }
    }

    fn object(&mut self, object: &ObjectBox) {
        if let ObjectKind::Equation(equation) = &object.source.kind {
            let [stored, natural] =
                [object.source.placement.size, Typeset::new(self.ctx.fonts, equation).size]
                    .map(|size| [size.width.0, size.height.0]);
            self.survey.equations.push(EquationSize {
                script: equation.script.clone(),
                stored,
                natural,
            });
        }
        for (_, _, text) in object.table().into_iter().flat_map(|part| part.cells()) {
            self.flow(text);
        }
    }
}
