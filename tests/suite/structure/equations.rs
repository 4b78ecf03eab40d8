//! Equations as LaTeX.

use super::*;

/// Scripts that use every kind of construct, with their LaTeX.
pub const SCRIPTS: [(&str, &str); 18] = [
    ("a over b + sqrt x", r"\frac{a}{b}+\sqrt{x}"),
    ("root 3 of {x+1}", r"\sqrt[{3}]{x+1}"),
    ("x_1^2 alpha beta", r"x_{1}^{2}\alpha\beta"),
    ("f'(x) <= 30 DEG", r"f^{\prime}(x)\le 30^{\circ}"),
    ("sum_{k=1}^n k", r"\sum_{k=1}^{n}k"),
    ("lim_{n -> inf} sin x", r"\lim_{n\to\infty}\sin x"),
    ("int_0^1 rm AB it c", r"\int_{0}^{1}\mathrm{AB}c"),
    ("left { x right )", r"\left\lbrace x\right)"),
    ("pmatrix{a & b # c & d}", r"\left(\begin{matrix} a & b \\ c & d \end{matrix}\right)"),
    (
        "cases{1 & 짝수 # [0] & 홀수}",
        r"\left\lbrace\begin{array}{ll} 1 & \text{짝수} \\ {}[0] & \text{홀수} \end{array}\right.",
    ),
    ("a &= b # &= c", r"\begin{aligned} a & =b \\  & =c \end{aligned}"),
    ("vec a bar {AB} hat x", r"\vec{a}\overline{AB}\hat{x}"),
    ("{}_n C _r", r"{}_{n}C_{r}"),
    ("n choose k", r"\left(\genfrac{}{}{0pt}{}{n}{k}\right)"),
    ("A rel rarrow {p} {q} B", r"A\mathrel{\mathop{\to}\limits_{q}^{p}}B"),
    ("longdiv {2} {3} {6 # 0}", r"\begin{array}{r}{3}\\{2}\overline{){6}}\\{0}\end{array}"),
    ("50% * box x ~", r"50\%\ast\boxed{x}"),
    ("[x](y)", r"[x] (y)"),
];

#[test]
fn scripts_become_latex() {
    for (script, latex) in SCRIPTS {
        let doc = Doc::new().with(equation(script, 0, 0));
        assert_eq!(markdown(&doc), format!("$${latex}$$\n"), "{script}");
    }
}

#[test]
fn an_equation_in_a_sentence_is_a_span_with_its_script() {
    let doc = Doc::new().with(p("값 ").with(equation("x^2", 0, 0)).with("은"));
    assert_eq!(markdown(&doc), "값 $x^{2}$은\n");
    let blocks = structure(&doc).blocks;
    let span = &blocks[0].text().unwrap().spans[1];
    assert_eq!((span.text.as_str(), span.script.as_deref()), ("x^{2}", Some("x^2")));
}
