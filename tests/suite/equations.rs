//! Equations on the page.

use hwp_render::WarningKind;

use crate::builder::*;
use crate::golden::{check, sheet};
use crate::support::{lines, pages, text};

/// Checks a sheet of equations that store no size.
#[track_caller]
fn check_all(name: &str, height: f64, scripts: &[&str]) {
    let line = p("").align(Align::Left).spacing(Spacing::Gap, pt(6.0));
    let line =
        scripts.iter().fold(line, |line, script| line.with(equation(script, 0, 0)).with("   "));
    check(name, &sheet(130.0, height).with(line));
}

#[test]
fn fractions() {
    let scripts = [
        "1 over 2",
        "{a+b} over {a-b}",
        "10a^3 over b^2",
        "1 over {1 + 1 over x}",
        "x atop y",
        "n choose k",
        "binom {n+1} 2",
    ];
    check_all("equation/fractions", 22.0, &scripts);
}

#[test]
fn roots() {
    let scripts = [
        "sqrt 2",
        "root 3 of {x^2 +1}",
        "^{n+1}sqrt a",
        "sqrt {1 over 2}",
        "sqrt {1+ sqrt {1+ sqrt x}}",
        "sqrt {{a over b} over {c over d}}",
    ];
    check_all("equation/roots", 26.0, &scripts);
}

#[test]
fn scripts() {
    let scripts = [
        "E=mc^2",
        "a_{n+1} ^2",
        "e^{-x^2}",
        "10^-14",
        "{}_n rm C it _r",
        "x LSUB a LSUP b",
        "f prime (x)+f''(x)",
        "25^{1 over 3}",
        "rm SO_4 ^2-",
    ];
    check_all("equation/scripts", 16.0, &scripts);
}

#[test]
fn operators() {
    let scripts = [
        "sum_k=1 ^n k^2",
        "prod from {i=1} to n a_i",
        "coprod_i",
        "union_{i in I} A_i",
        "inter_n B_n",
        "A smallunion B",
        "lim_x->0 {sin x} over x",
        "Lim_{n -> inf}",
        "int_0 ^1 x`dx",
        "dint_D",
        "tint_V",
        "oint_C",
        "odint_S",
        "otint_V",
    ];
    check_all("equation/operators", 30.0, &scripts);
}

#[test]
fn delimiters() {
    let scripts = [
        "LEFT ( x RIGHT )",
        "LEFT ( 1 over 2 RIGHT )^2",
        "LEFT { a over b RIGHT }",
        "LEFT [ x^2 over 2 RIGHT ]_0 ^1",
        "LEFT | a over b RIGHT |",
        "LEFT < a over b RIGHT >",
        "LEFT . dy over dx RIGHT |_{x=0}",
        "LEFT ( pile{1#2#3#4#5} RIGHT }",
        "a over b bigg / c over d",
    ];
    check_all("equation/delimiters", 38.0, &scripts);
}

#[test]
fn stacks() {
    let scripts = [
        "matrix{a&b#c&d}",
        "pmatrix{1&20#300&4}",
        "bmatrix{1&0&0#0&1&0#0&0&1}",
        "dmatrix{a&b#c&d}",
        "pmatrix{lcol{1#222} rcol{3#444}}",
        "cases{2x+y=4 & (x>0) # -1 & (x le 0)}",
        "pile{a#bbb}",
        "lpile{a#bbb}",
        "rpile{a#bbb}",
        "eqalign{x+y & =3 # y & =1}",
        "a=1 # bb=2",
    ];
    check_all("equation/stacks", 34.0, &scripts);
}

#[test]
fn accents() {
    let scripts = [
        "acute a grave a dot x ddot x",
        "hat A hat {ABC}",
        "check A check {ABC}",
        "tilde a tilde {ABC}",
        "arch {AB}",
        "bar x bar {rm AB}",
        "vec a vec {rm OP}",
        "dyad {AB}",
        "under {xy}",
        "a not = b",
        "x not in A",
        "box {x+1}",
    ];
    check_all("equation/accents", 20.0, &scripts);
}

#[test]
fn labelled_arrows() {
    check_all(
        "equation/arrows",
        16.0,
        &[
            "A REL <-> {+2} {-5} B",
            "A BUILDREL rarrow {rm 촉매~Pt} B",
            "A REL LRARROW {a+b+c} {} B",
        ],
    );
}

#[test]
fn divisions() {
    let scripts = [
        "LONGDIV {6}{422}{2532#24#13#12#12#12#0}",
        "LONGDIV {6}{422}{2532#24#~13#~12#~~12#~~12#~~~0}",
        "LADDER {2&12&28#2&6&14#3&7&}",
        "SLADDER {2&12&#2&6&0#2&3&0#1&1&}",
    ];
    check_all("equation/divisions", 42.0, &scripts);
}

#[test]
fn styles_and_symbols() {
    let scripts = [
        "abc rm abc bold abc it bold abc",
        "유리수={scale 70 분자 over 분모}",
        "{COLOR {255,0,0} {3}} over 4",
        r#"rm "if and only if""#,
        "a`b~c",
        "sin theta + log_2 x",
        "alpha beta GAMMA Omega varphi hbar ell",
        "a times b div c +- d cdot e",
        "<= >= != == approx sim subset in",
        "larrow rarrow LRARROW mapsto",
        "therefore angle triangle partial inf cdots DEG",
    ];
    check_all("equation/symbols", 34.0, &scripts);
}

#[test]
fn an_equation_takes_its_stored_box_unless_that_is_made_up() {
    let width = |stored| {
        pt(lines(&pages(Doc::new().with(p(equation("123", stored, 1000)).with("\u{2007}")).hwpx()))
            [0]
        .width)
            - 248
    };
    assert_eq!([1500, 0, 40_000].map(width), [1500, 1350, 1350]);
}

#[test]
fn an_equation_outgrows_a_box_that_is_too_small_in_both_directions() {
    let next_line = |width, height| {
        let doc = Doc::new().with(equation("{123} over {456}", width, height)).with("next");
        lines(&pages(doc.hwpx())).last().unwrap().y
    };
    assert_eq!(next_line(1200, 1600), next_line(0, 0));
    assert!(next_line(1800, 1600) < next_line(0, 0));
}

#[test]
fn the_glyphs_are_text() {
    let pages = pages(Doc::new().with(p("식 ").with(equation("alpha + x over 2", 0, 0))).hwpx());
    assert_eq!(text(&pages).replace(char::is_whitespace, ""), "식α+x/2");
}

#[test]
fn a_broken_script_is_drawn_and_warns() {
    let pages = pages(Doc::new().with(equation("x + sqrt", 0, 0)).hwpx());
    let [warning] = pages.warnings() else { panic!("{:?}", pages.warnings()) };
    assert_eq!(warning.kind(), WarningKind::BrokenEquation);
    assert_eq!(
        warning.message(),
        r#"the equation "x + sqrt" may be drawn wrongly: a command lacks what it applies to"#
    );
    assert!(text(&pages).contains('x'));
}

#[test]
fn endless_nesting_is_cut_short() {
    for opener in [
        "{",
        "sqrt ",
        "left (",
        "x^{",
        "a over ",
        "x^1 ",
        "matrix{",
        "bar ",
        "sum_",
        "color{1,2,3}",
    ] {
        let pages = pages(Doc::new().with(equation(&opener.repeat(5_000), 0, 0)).hwpx());
        let is_flat = opener == "x^1 ";
        let warns =
            pages.warnings().iter().any(|warning| warning.kind() == WarningKind::BrokenEquation);
        assert_eq!(warns, !is_flat, "{opener}");
    }
}

#[test]
fn an_endless_script_is_cut_short() {
    let script = format!("a{}b", " ".repeat(30_000));
    let pages = pages(Doc::new().with(equation(&script, 0, 0)).hwpx());
    assert_eq!(text(&pages).trim(), "a");
    assert!(pages.warnings()[0].message().ends_with("it is too long, and its end is left out"));
}
