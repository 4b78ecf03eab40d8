//! The words of the equation language.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::tree::{Accent, Justify, Operator, Side};

/// What a keyword does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Keyword {
    Symbol(char),
    /// A word that is always upright.
    Function(&'static str),
    Operator(Operator),
    Accent(Accent),
    Over,
    Atop,
    Choose,
    Binom,
    Sqrt,
    Of,
    Upper(Side),
    Lower(Side),
    Left,
    Right,
    Matrix(Option<char>, Option<char>),
    Column(Justify),
    Pile(Justify),
    Cases,
    Eqalign,
    Rel,
    Buildrel,
    Not,
    Bigg,
    Box,
    Color,
    Scale,
    Roman,
    Italic,
    Bold,
    Longdiv,
    Ladder {
        remainders: bool,
    },
}

const COMMANDS: &[(&str, Keyword)] = &[
    ("over", Keyword::Over),
    ("smallover", Keyword::Over),
    ("atop", Keyword::Atop),
    ("choose", Keyword::Choose),
    ("binom", Keyword::Binom),
    ("sqrt", Keyword::Sqrt),
    ("root", Keyword::Sqrt),
    ("of", Keyword::Of),
    ("sup", Keyword::Upper(Side::Right)),
    ("to", Keyword::Upper(Side::Right)),
    ("sub", Keyword::Lower(Side::Right)),
    ("from", Keyword::Lower(Side::Right)),
    ("lsup", Keyword::Upper(Side::Left)),
    ("lsub", Keyword::Lower(Side::Left)),
    ("left", Keyword::Left),
    ("right", Keyword::Right),
    ("matrix", Keyword::Matrix(None, None)),
    ("pmatrix", Keyword::Matrix(Some('('), Some(')'))),
    ("bmatrix", Keyword::Matrix(Some('['), Some(']'))),
    ("dmatrix", Keyword::Matrix(Some('|'), Some('|'))),
    ("col", Keyword::Column(Justify::Centre)),
    ("lcol", Keyword::Column(Justify::Left)),
    ("rcol", Keyword::Column(Justify::Right)),
    ("pile", Keyword::Pile(Justify::Centre)),
    ("lpile", Keyword::Pile(Justify::Left)),
    ("rpile", Keyword::Pile(Justify::Right)),
    ("cases", Keyword::Cases),
    ("eqalign", Keyword::Eqalign),
    ("rel", Keyword::Rel),
    ("buildrel", Keyword::Buildrel),
    ("not", Keyword::Not),
    ("bigg", Keyword::Bigg),
    ("box", Keyword::Box),
    ("color", Keyword::Color),
    ("scale", Keyword::Scale),
    ("rm", Keyword::Roman),
    ("it", Keyword::Italic),
    ("bold", Keyword::Bold),
    ("longdiv", Keyword::Longdiv),
    ("ladder", Keyword::Ladder { remainders: false }),
    ("sladder", Keyword::Ladder { remainders: true }),
    ("lim", Keyword::Operator(Operator::Limit("lim"))),
    ("Lim", Keyword::Operator(Operator::Limit("Lim"))),
    ("bar", Keyword::Accent(Accent::Bar)),
    ("overline", Keyword::Accent(Accent::Bar)),
    ("under", Keyword::Accent(Accent::Under)),
    ("underline", Keyword::Accent(Accent::Under)),
];

// Each entry is a name followed directly by its sign.
const SUMS: &str = "sum∑ prod∏ coprod∐ union⋃ inter⋂ bigcup⋃ bigcap⋂ bigsqcup⨆ biguplus⨄ bigvee⋁ \
    bigwedge⋀ bigoplus⨁ bigotimes⨂ bigodot⨀";
const INTEGRALS: &str = "int∫ dint∬ tint∭ oint∮ odint∯ otint∰";
const MARKS: &str = "acute\u{301} grave\u{300} dot\u{307} ddot\u{308}";
const WIDE_MARKS: &str = "hat\u{302} check\u{30C} tilde\u{303} arch⏜ vec\u{20D7} dyad\u{20E1}";
const SYMBOLS: &str = "\
    alphaα betaβ gammaγ deltaδ epsilonϵ zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν xiξ \
    omicronο piπ rhoρ sigmaσ tauτ upsilonυ phiϕ chiχ psiψ omegaω \
    AlphaΑ BetaΒ GammaΓ DeltaΔ EpsilonΕ ZetaΖ EtaΗ ThetaΘ IotaΙ KappaΚ LambdaΛ MuΜ NuΝ XiΞ \
    OmicronΟ PiΠ RhoΡ SigmaΣ TauΤ UpsilonΥ PhiΦ ChiΧ PsiΨ OmegaΩ \
    varthetaϑ varpiϖ varsigmaς varupsilonϒ varphiφ varepsilonε varrhoϱ \
    alephℵ hbarℏ imathı jmathȷ ohm\u{2126} ellℓ literℓ wp℘ imagℑ angstrom\u{212B} \
    times× div÷ divide÷ plusminus± minusplus∓ circ∘ bullet∙ cdot⋅ ast∗ star★ bigcirc○ oplus⊕ \
    ominus⊖ otimes⊗ odot⊙ oslash⊘ dsum∔ vee∨ wedge∧ cap∩ cup∪ sqcap⊓ sqcup⊔ uplus⊎ xor⊻ lnot¬ \
    smallsum∑ smallprod∏ smallcoprod∐ smallunion∪ smallinter∩ smallint∫ smalloint∮ \
    leq≤ le≤ geq≥ ge≥ neq≠ ne≠ equiv≡ sim∼ simeq≃ approx≈ cong≅ asymp≍ iso≎ doteq≐ image≒ \
    reimage≓ identical∷ propto∝ prec≺ succ≻ lll⋘ ggg⋙ in∈ owns∋ notin∉ subset⊂ supset⊃ superset⊃ \
    subseteq⊆ supseteq⊇ nsubset⊄ nsupset⊅ sqsubset⊏ sqsupset⊐ sqsubseteq⊑ sqsupseteq⊒ \
    larrow← rarrow→ lrarrow↔ uparrow↑ downarrow↓ udarrow↕ leftarrow← rightarrow→ \
    LARROW⇐ RARROW⇒ LRARROW⇔ UPARROW⇑ DOWNARROW⇓ UDARROW⇕ \
    nwarrow↖ nearrow↗ swarrow↙ searrow↘ hookleft↩ hookright↪ mapsto↦ vert| VERT‖ \
    inf∞ infty∞ infinity∞ partial∂ nabla∇ prime′ forall∀ exist∃ exists∃ emptyset∅ therefore∴ \
    because∵ angle∠ msangle∡ sangle∢ rtangle⊾ triangle△ triangled▽ diamond◇ bot⊥ perp⊥ top⊤ \
    vdash⊢ hleft⊣ dashv⊣ models⊨ dagger† ddagger‡ cdots⋯ ldots… vdots⋮ ddots⋱ DEG° centigrade℃ \
    fahrenheit℉ laplaceℒ lslant/ rslant\\ att※ hund‰ thou‱ well# base⌂ benzene⌬ \
    lbrace{ rbrace} langle⟨ rangle⟩ lceil⌈ rceil⌉ lfloor⌊ rfloor⌋";
const FUNCTIONS: &str = "sin cos tan cot sec csc cosec sinh cosh tanh coth arc arcsin arccos arctan \
    asin acos atan log ln lg exp Exp max min det gcd lcm mod if for and hom ker deg arg dim Pr";

/// The letters of the longest keyword.
const LONGEST: usize = 11;

static KEYWORDS: LazyLock<FxHashMap<&str, Keyword>> = LazyLock::new(|| {
    let signs = |list: &'static str, keyword: fn(char) -> Keyword| {
        list.split(' ').filter_map(move |entry| {
            let (at, sign) = entry.char_indices().next_back()?;
            Some((&entry[..at], keyword(sign)))
        })
    };
    signs(SYMBOLS, Keyword::Symbol)
        .chain(signs(SUMS, |sign| Keyword::Operator(Operator::Sum(sign))))
        .chain(signs(INTEGRALS, |sign| Keyword::Operator(Operator::Integral(sign))))
        .chain(signs(MARKS, |mark| Keyword::Accent(Accent::Mark(mark))))
        .chain(signs(WIDE_MARKS, |mark| Keyword::Accent(Accent::Wide(mark))))
        .chain(FUNCTIONS.split(' ').map(|name| (name, Keyword::Function(name))))
        .chain(COMMANDS.iter().copied())
        .collect()
});

/// The longest keyword that a run of ASCII `letters` begins with, and its length.
pub fn longest_prefix(letters: &str) -> Option<(Keyword, usize)> {
    (2..=letters.len().min(LONGEST)).rev().find_map(|length| {
        let keyword = find(&letters[..length])?;
        // These begin too many ordinary words to count when glued.
        let needs_end = matches!(keyword, Keyword::Column(_) | Keyword::Symbol('≠'))
            || ["to", "if", "pr"].iter().any(|word| letters[..length].eq_ignore_ascii_case(word));
        (!needs_end || length == letters.len()).then_some((keyword, length))
    })
}

/// Case tells some keywords apart. Otherwise a keyword may be all capitals or begin with one.
fn find(word: &str) -> Option<Keyword> {
    let get = |word: &[u8]| KEYWORDS.get(str::from_utf8(word).ok()?).copied();
    let mut buffer = [0; LONGEST];
    let respelled = &mut buffer[..word.len()];
    respelled.copy_from_slice(word.as_bytes());
    let capitals = word.bytes().filter(u8::is_ascii_uppercase).count();
    let is_capitalised = capitals == 1 && respelled[0].is_ascii_uppercase() && word.len() > 2;
    if let Some(keyword) = get(respelled) {
        return Some(keyword);
    } else if capitals != word.len() && !is_capitalised {
        return None;
    }
    respelled[1..].make_ascii_lowercase();
    let greek_capital = get(respelled).filter(|keyword| matches!(keyword, Keyword::Symbol(_)));
    respelled.make_ascii_lowercase();
    greek_capital.or_else(|| get(respelled))
}

/// The keywords that draw a sign.
#[cfg(test)]
pub fn names() -> impl Iterator<Item = &'static str> {
    let draws = |keyword: &Keyword| {
        matches!(keyword, Keyword::Symbol(_) | Keyword::Operator(_) | Keyword::Accent(_))
    };
    KEYWORDS.iter().filter(move |(_, keyword)| draws(keyword)).map(|(name, _)| *name)
}
