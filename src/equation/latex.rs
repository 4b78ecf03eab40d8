//! Writing an equation as LaTeX, in the commands that both KaTeX and MathJax know.
//!
//! The result is one line that can stand between `$` signs in Markdown and in a cell of its tables:
//! it has no `|`, `<`, `*` or backtick, and nothing that could be read as a link.

use super::tree::{Accent, Justify, Letters, Node, Operator, Scripts, Side, StackKind};

/// Each entry is the name of a command followed directly by its sign.
const COMMANDS: &str = "\
    alphaα betaβ gammaγ deltaδ epsilonϵ zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν xiξ \
    omicronο piπ rhoρ sigmaσ tauτ upsilonυ phiϕ chiχ psiψ omegaω varthetaϑ varpiϖ varsigmaς \
    varphiφ varepsilonε varrhoϱ GammaΓ DeltaΔ Delta∆ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ UpsilonΥ \
    Upsilonϒ PhiΦ PsiΨ OmegaΩ Omega\u{2126} muµ alephℵ hbarℏ imathı jmathȷ ellℓ wp℘ Imℑ Reℜ \
    times× div÷ pm± mp∓ circ∘ bullet∙ bullet• cdot⋅ cdot· cdotㆍ cdot‧ ast∗ ast* bigstar★ bigcirc○ \
    oplus⊕ ominus⊖ otimes⊗ odot⊙ oslash⊘ dotplus∔ vee∨ wedge∧ cap∩ cup∪ sqcap⊓ sqcup⊔ uplus⊎ \
    veebar⊻ neg¬ sum∑ prod∏ coprod∐ bigcup⋃ bigcap⋂ bigsqcup⨆ biguplus⨄ bigvee⋁ bigwedge⋀ \
    bigoplus⨁ bigotimes⨂ bigodot⨀ int∫ iint∬ iiint∭ oint∮ oiint∯ oiiint∰ lt< gt> le≤ ge≥ leqq≦ \
    geqq≧ ne≠ equiv≡ sim∼ sim~ sim～ simeq≃ approx≈ cong≅ asymp≍ Bumpeq≎ doteq≐ fallingdotseq≒ \
    risingdotseq≓ propto∝ prec≺ succ≻ ll≪ gg≫ lll⋘ ggg⋙ in∈ ni∋ notin∉ subset⊂ supset⊃ subseteq⊆ \
    supseteq⊇ sqsubset⊏ sqsupset⊐ sqsubseteq⊑ sqsupseteq⊒ leftarrow← to→ leftrightarrow↔ uparrow↑ \
    downarrow↓ updownarrow↕ Leftarrow⇐ Rightarrow⇒ Leftrightarrow⇔ Uparrow⇑ Downarrow⇓ \
    Updownarrow⇕ nwarrow↖ nearrow↗ swarrow↙ searrow↘ hookleftarrow↩ hookrightarrow↪ mapsto↦ \
    rightleftarrows⇄ rightleftharpoons⇌ vert| vert∣ Vert‖ parallel∥ infty∞ partial∂ nabla∇ forall∀ \
    exists∃ emptyset∅ therefore∴ because∵ angle∠ measuredangle∡ sphericalangle∢ triangle△ \
    triangledown▽ Diamond◇ square□ perp⊥ top⊤ vdash⊢ dashv⊣ models⊨ dagger† ddagger‡ cdots⋯ ldots… \
    vdots⋮ ddots⋱ surd√ backslash\\ langle⟨ rangle⟩ lceil⌈ rceil⌉ lfloor⌊ rfloor⌋ lbrace{ rbrace}";

/// The signs that LaTeX writes in another way.
const SPELLINGS: [(char, &str); 19] = [
    ('−', "-"),
    ('′', "^{\\prime}"),
    ('″', "^{\\prime\\prime}"),
    ('°', "^{\\circ}"),
    ('℃', "^{\\circ}\\mathrm{C}"),
    ('℉', "^{\\circ}\\mathrm{F}"),
    ('\u{212B}', "\\mathring{\\mathrm{A}}"),
    ('ℒ', "\\mathcal{L}"),
    ('⊄', "\\not\\subset"),
    ('⊅', "\\not\\supset"),
    ('∷', "::"),
    ('#', "\\#"),
    ('%', "\\%"),
    ('&', "\\&"),
    ('_', "\\_"),
    ('^', "\\hat{}"),
    ('`', "\\grave{}"),
    // A dollar sign, even an escaped one, ends the equation in some Markdown parsers.
    ('$', "\\text{＄}"),
    ('"', "^{\\prime\\prime}"),
];

/// The Greek capitals that LaTeX writes with the Latin ones which look the same.
const LIKE_LATIN: (&str, &str) = ("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX");
/// The functions that have a command.
const FUNCTIONS: &str = "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan log ln lg \
    exp max min det gcd hom ker deg arg dim Pr";
/// The signs that can follow `\left` and `\right`.
const DELIMITERS: &str = "()[]{}|‖⟨⟩⌈⌉⌊⌋/\\↑↓↕⇑⇓⇕";

/// The LaTeX of a parsed equation.
pub fn write(tree: &Node) -> String {
    let mut writer = Writer::default();
    writer.node(tree);
    // A blank at the end would put a backslash before the closing `$`.
    let mut latex = writer.latex.as_str();
    while let Some(rest) = latex.strip_suffix("\\;").or(latex.strip_suffix("\\,")) {
        latex = rest;
    }
    latex.trim_start_matches("\\;").trim_start_matches("\\,").to_owned()
}

#[derive(Default)]
struct Writer {
    latex: String,
    /// The last thing written is a command whose name a letter would prolong.
    after_command: bool,
}

/// How a run of characters is set.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Font {
    Math,
    /// In the group of this command.
    Within(&'static str),
}

impl Writer {
    fn put(&mut self, piece: &str) {
        let Some(first) = piece.chars().next() else { return };
        let looks_like_link = self.latex.ends_with(']') && matches!(first, '(' | '[');
        if (self.after_command && first.is_alphanumeric()) || looks_like_link {
            self.latex.push(' ');
        }
        self.latex.push_str(piece);
        self.after_command =
            piece.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\')
                && !piece.ends_with('\\');
    }

    /// Writes a command with each of `operands` in braces.
    fn command(&mut self, name: &str, operands: &[&Node]) {
        self.put(name);
        for operand in operands {
            self.put("{");
            self.node(operand);
            self.put("}");
        }
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Row(terms) => self.row(terms),
            Node::Char(..) => self.row(std::slice::from_ref(node)),
            Node::Space(eighths) => self.put(if *eighths < 4 { "\\," } else { "\\;" }),
            Node::Switch | Node::Scale(_) => {}
            Node::Fraction { above, below, bar: true } => self.command("\\frac", &[above, below]),
            Node::Fraction { above, below, bar: false } => {
                self.command("\\genfrac{}{}{0pt}{}", &[above, below])
            }
            Node::Scripts { base, scripts, side: Side::Right } => {
                self.base(base);
                self.scripts(scripts);
            }
            Node::Scripts { base, scripts, side: Side::Left } => {
                self.put("{}");
                self.scripts(scripts);
                self.command("", &[base]);
            }
            Node::Root { index: None, body } => self.command("\\sqrt", &[body]),
            Node::Root { index: Some(index), body } => {
                self.command("\\sqrt[", &[index]);
                self.command("]", &[body]);
            }
            Node::Delimited { open, body, close } => self.delimited(*open, body, *close),
            Node::Operator(operator, limits) => {
                match operator {
                    Operator::Sum(sign) | Operator::Integral(sign) => self.sign(*sign),
                    Operator::Limit("lim") => self.put("\\lim"),
                    Operator::Limit(name) => self.put(&format!("\\mathop{{\\mathrm{{{name}}}}}")),
                }
                self.scripts(limits);
            }
            Node::Accent(accent, body) => self.accent(*accent, body),
            Node::Stack(kind, rows) => self.stack(kind, rows),
            Node::Relation(sign, labels) => {
                self.put("\\mathrel{\\mathop{");
                self.sign(*sign);
                self.put("}\\limits");
                self.scripts(labels);
                self.put("}");
            }
            Node::Not(body) => self.command("\\not", &[body]),
            Node::Big(sign) => {
                self.put(if DELIMITERS.contains(*sign) { "\\Big" } else { "" });
                self.sign(*sign);
            }
            Node::Boxed(body) => self.command("\\boxed", &[body]),
            Node::Colored(_, body) => self.node(body),
            Node::LongDivision { divisor, quotient, steps } => {
                self.command("\\begin{array}{r}", &[quotient]);
                self.command("\\\\", &[divisor]);
                for (index, step) in steps.iter().enumerate() {
                    self.command(if index == 0 { "\\overline{)" } else { "\\\\" }, &[step]);
                    self.put(if index == 0 { "}" } else { "" });
                }
                self.put("\\end{array}");
            }
            Node::Ladder { rows, .. } => self.stack(&StackKind::Uniform(Justify::Right), rows),
        }
    }

    /// Writes terms side by side, with one group for neighbouring letters of one font.
    fn row(&mut self, terms: &[Node]) {
        let font_of = |term: &Node| match term {
            Node::Char(c, letters) => font(*c, *letters),
            _ => Font::Math,
        };
        for run in terms.chunk_by(|a, b| font_of(a) == font_of(b)) {
            let Font::Within(command) = font_of(&run[0]) else {
                for term in run {
                    match term {
                        Node::Char(c, _) => self.sign(*c),
                        _ => self.node(term),
                    }
                }
                continue;
            };
            let letters = run.iter().filter_map(|term| match term {
                Node::Char(c, _) => Some(*c),
                _ => None,
            });
            let word: String = letters.collect();
            if command == "\\mathrm" && FUNCTIONS.split(' ').any(|name| name == word) {
                self.put(&format!("\\{word}"));
            } else {
                self.put(&format!("{command}{{{word}}}"));
            }
        }
    }

    /// Writes a character that needs no font.
    fn sign(&mut self, c: char) {
        if c.is_ascii_alphanumeric() || "+=(),.".contains(c) {
            self.put(c.encode_utf8(&mut [0; 4]));
        } else if let Some(spelling) = spelling(c) {
            // A raised sign must not become the second superscript of a term.
            let needs_base = spelling.starts_with('^')
                && !self.latex.ends_with(|last: char| last.is_ascii_alphanumeric() || last == ')');
            self.put(if needs_base { "{}" } else { "" });
            self.put(&spelling);
        } else if c.is_ascii_graphic() {
            self.put(c.encode_utf8(&mut [0; 4]));
        } else if is_text(c) {
            self.put(&format!("\\text{{{c}}}"));
        }
    }

    /// Writes what scripts are attached to, in braces unless it ends in a plain term.
    fn base(&mut self, base: &Node) {
        let start = self.latex.len();
        self.node(base);
        let written = &self.latex[start..];
        let is_plain = !matches!(base, Node::Scripts { .. } | Node::Operator(..))
            && !written.is_empty()
            && !written.contains(['^', '_', ';', ',']);
        if !is_plain {
            self.latex.insert(start, '{');
            self.put("}");
        }
    }

    fn scripts(&mut self, scripts: &Scripts) {
        for (sign, script) in [("_", &scripts.lower), ("^", &scripts.upper)] {
            if let Some(script) = script {
                self.command(sign, &[script]);
            }
        }
    }

    fn delimited(&mut self, open: Option<char>, body: &Node, close: Option<char>) {
        self.delimiter("\\left", open);
        self.node(body);
        self.delimiter("\\right", close);
    }

    fn delimiter(&mut self, side: &str, sign: Option<char>) {
        self.put(side);
        let sign = sign.map(|sign| match sign {
            '<' => '⟨',
            '>' => '⟩',
            _ => sign,
        });
        if !sign.is_some_and(|sign| DELIMITERS.contains(sign)) {
            self.put(".");
        }
        sign.into_iter().for_each(|sign| self.sign(sign));
    }

    fn accent(&mut self, accent: Accent, body: &Node) {
        let is_one_letter = matches!(body, Node::Char(..))
            || matches!(body, Node::Row(terms) if matches!(terms[..], [Node::Char(..)]));
        let name = match accent {
            Accent::Bar => "\\overline",
            Accent::Under => "\\underline",
            Accent::Mark(mark) | Accent::Wide(mark) => match (mark, is_one_letter) {
                ('\u{300}', _) => "\\grave",
                ('\u{301}', _) => "\\acute",
                ('\u{307}', _) => "\\dot",
                ('\u{308}', _) => "\\ddot",
                ('\u{302}', true) => "\\hat",
                ('\u{302}', false) => "\\widehat",
                ('\u{303}', true) => "\\tilde",
                ('\u{303}', false) => "\\widetilde",
                ('\u{30C}', _) => "\\check",
                ('\u{20D7}', true) => "\\vec",
                ('\u{20D7}', false) => "\\overrightarrow",
                ('\u{20E1}', _) => "\\overleftrightarrow",
                _ => "\\overset{\\frown}",
            },
        };
        self.command(name, &[body]);
    }

    fn stack(&mut self, kind: &StackKind, rows: &[Vec<Node>]) {
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let letter = |column: usize| {
            let justify = match kind {
                StackKind::Uniform(justify) => *justify,
                StackKind::Columns(all) => all.get(column).copied().unwrap_or(Justify::Centre),
                StackKind::Aligned => Justify::Left,
            };
            match justify {
                Justify::Left => 'l',
                Justify::Centre => 'c',
                Justify::Right => 'r',
            }
        };
        let (name, alignment) = match kind {
            StackKind::Aligned if columns == 2 => ("aligned", String::new()),
            StackKind::Uniform(Justify::Centre) => ("matrix", String::new()),
            _ => ("array", format!("{{{}}}", String::from_iter((0..columns).map(letter)))),
        };
        self.put(&format!("\\begin{{{name}}}{alignment}"));
        for (index, row) in rows.iter().enumerate() {
            self.put(if index > 0 { " \\\\ " } else { " " });
            let start = self.latex.len();
            for (column, cell) in row.iter().enumerate() {
                self.put(if column > 0 { " & " } else { "" });
                self.node(cell);
            }
            // A bracket that opens a row would be taken for the height of the gap above it.
            if self.latex[start..].starts_with('[') {
                self.latex.insert_str(start, "{}");
            }
        }
        self.put(&format!(" \\end{{{name}}}"));
    }
}

fn font(c: char, letters: Letters) -> Font {
    match (letters.upright, letters.bold) {
        _ if !c.is_ascii() && is_text(c) && spelling(c).is_none() => Font::Within("\\text"),
        (_, true) if c.is_ascii_digit() => Font::Within("\\mathbf"),
        _ if !c.is_ascii_alphabetic() => Font::Math,
        (true, false) => Font::Within("\\mathrm"),
        (true, true) => Font::Within("\\mathbf"),
        (false, true) => Font::Within("\\boldsymbol"),
        (false, false) => Font::Math,
    }
}

/// Whether `c` can stand as text. Private-use characters and loose accents mean nothing there.
fn is_text(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{300}'..='\u{36F}' | '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..)
}

/// How LaTeX writes a sign, if not as itself.
fn spelling(c: char) -> Option<String> {
    if let Some((_, spelling)) = SPELLINGS.iter().find(|(sign, _)| *sign == c) {
        return Some((*spelling).to_owned());
    }
    if let Some((_, latin)) = LIKE_LATIN.0.chars().zip(LIKE_LATIN.1.chars()).find(|own| own.0 == c)
    {
        return Some(format!("\\mathrm{{{latin}}}"));
    }
    let end = COMMANDS.find(c).filter(|_| !c.is_ascii_alphabetic() && c != ' ')?;
    Some(format!("\\{}", COMMANDS[..end].rsplit(' ').next()?))
}
