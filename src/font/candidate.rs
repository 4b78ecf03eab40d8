//! The faces that may draw a named font, before and after their files are opened.

use super::bundled::Typeface;
use super::likeness::Fit;
use super::source::Loader;
use super::{Face, Fitted, FontStyle};

/// A face that can draw a named font.
#[derive(Debug, Clone)]
pub struct Candidate<F = Face> {
    pub face: F,
    /// The style that the face has by itself.
    pub style: FontStyle,
    /// The factor on its glyphs' width.
    pub stretch: f32,
    /// Its advances are those of the named font.
    pub exact: bool,
    /// How its glyphs are sized and moved to look like the named font's, if that was measured.
    pub fit: Option<&'static Fit>,
}

impl Candidate {
    /// Gives one of its glyphs, which already has its width, the height and place of the fit.
    pub fn adjust(&self, glyph: Fitted) -> Fitted {
        let Some(fit) = self.fit else { return glyph };
        Fitted {
            scale: fit.height,
            scale_x: glyph.scale_x / fit.height,
            dx: glyph.dx + fit.dx,
            dy: glyph.dy * fit.height + fit.dy,
            ..glyph
        }
    }
}

/// A candidate whose face is not chosen until the character is known.
pub type Offer = Candidate<Faces>;

/// The faces of an [`Offer`].
#[derive(Debug, Clone)]
pub enum Faces {
    /// An embedded, given or installed face.
    One(Face),
    /// The files of a bundled typeface.
    Bundled(&'static Typeface),
}

impl Offer {
    /// An embedded, given or installed face at its own width.
    pub fn of_face(face: Face, style: FontStyle) -> Self {
        Self { face: Faces::One(face), style, stretch: 1.0, exact: false, fit: None }
    }

    /// A bundled typeface at its own width.
    pub fn bundled(typeface: &'static Typeface) -> Self {
        Self {
            face: Faces::Bundled(typeface),
            style: typeface.style,
            stretch: 1.0,
            exact: false,
            fit: None,
        }
    }

    /// Its faces that have `c`. A file is opened only when the iterator comes to it.
    pub fn having(self, c: char, loader: &Loader) -> impl Iterator<Item = Candidate> {
        let (one, files) = match &self.face {
            Faces::One(face) => (face.glyph(c).map(|_| face.clone()), [].as_slice()),
            Faces::Bundled(typeface) => (None, typeface.files),
        };
        let bundled = files.iter().filter(move |file| file.has(c)).map(|file| loader.face(file));
        one.into_iter().chain(bundled).map(move |face| self.with(face))
    }

    /// The first of its faces that has `c`, with the glyph.
    pub fn find(&self, c: char, loader: &Loader) -> Option<(Candidate, u16)> {
        let candidate = self.clone().having(c, loader).next()?;
        candidate.face.glyph(c).map(|id| (candidate, id))
    }

    /// Its face for the commonest characters.
    pub fn first(&self, loader: &Loader) -> Candidate {
        self.with(match &self.face {
            Faces::One(face) => face.clone(),
            Faces::Bundled(typeface) => loader.face(typeface.files[0]),
        })
    }

    fn with(&self, face: Face) -> Candidate {
        Candidate {
            face,
            style: self.style,
            stretch: self.stretch,
            exact: self.exact,
            fit: self.fit,
        }
    }
}
