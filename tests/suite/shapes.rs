//! Figures, their lines, fills and shadows, groups, text boxes and text art.

use crate::builder::*;
use crate::golden::{check, gallery, sheet};
use crate::support::{lines, pages, text};

const CELL: (f64, f64) = (20.0, 14.0);
const BLUE: Rgb = 0x9DC3E6;

fn block() -> Object {
    rect(mm(CELL.0), mm(CELL.1))
}

/// A figure of another kind than the builder has, with `geometry` as its elements.
fn figure(name: &str, attributes: &str, geometry: &str) -> Object {
    block()
        .replace("hp:rect", &format!("hp:{name}"))
        .replace(r#"ratio="0""#, attributes)
        .xml(geometry)
}

fn brush(inner: &str) -> Object {
    block().xml(&format!("<hc:fillBrush>{inner}</hc:fillBrush>"))
}

#[test]
fn every_kind_of_figure() {
    let arc = |kind: &str| {
        let axes = r#"<hc:center x="0" y="3900"/><hc:ax1 x="0" y="0"/><hc:ax2 x="5600" y="3900"/>"#;
        figure("arc", &format!(r#"type="{kind}""#), axes).fill(BLUE)
    };
    let part = |kind: &str| {
        (ellipse(mm(CELL.0), mm(CELL.1)).fill(BLUE))
            .replace(
                r#"hasArcPr="0" arcType="NORMAL""#,
                &format!(r#"hasArcPr="1" arcType="{kind}""#),
            )
            .xml(r#"<hc:start1 x="5600" y="1000"/><hc:end1 x="5600" y="3000"/>"#)
    };
    let connector = |kind: &str| {
        let bends = [(0, 0), (2800, 0), (2800, 3900), (5600, 3900)]
            .map(|(x, y)| format!(r#"<hp:point x="{x}" y="{y}"/>"#));
        let ends = r#"<hp:startPt x="0" y="0"/><hp:endPt x="5600" y="3900"/>"#;
        let route = format!("{ends}<hp:controlPoints>{}</hp:controlPoints>", bends.concat());
        figure("connectLine", &format!(r#"type="{kind}_NOARROW""#), &route)
    };
    let segments =
        [(0, 3900, 1400, 0), (1400, 0, 3500, 3500), (3500, 3500, 5600, 800)].map(|(a, b, c, d)| {
            format!(r#"<hp:seg type="CURVE" x1="{a}" y1="{b}" x2="{c}" y2="{d}"/>"#)
        });
    let star = [(2800, 0), (4400, 3900), (400, 1400), (5200, 1400), (1200, 3900), (2800, 0)];
    let figures = [
        block().fill(BLUE),
        rounded_rect(mm(CELL.0), mm(CELL.1), 25).fill(BLUE),
        ellipse(mm(CELL.0), mm(CELL.1)).fill(BLUE),
        polygon(&star).fill(BLUE),
        figure("curve", "", &segments.concat()),
        arc("NORMAL").fill(Fill::None),
        arc("PIE"),
        arc("CHORD"),
        part("PIE"),
        part("CHORD"),
        line(mm(CELL.0), mm(CELL.1)),
        connector("STRAIGHT"),
        connector("STROKE"),
        connector("ARC"),
        rect(mm(14.0), mm(10.0)).fill(BLUE).rotated(20),
    ];
    check("shape/figures", &gallery(figures, 5, CELL));
}

#[test]
fn every_kind_of_line() {
    use Stroke::*;
    let kinds = Stroke::VISIBLE;
    let width = |kind| {
        if matches!(kind, Double | ThinThick | ThickThin | ThinThickThin) { 1.5 } else { 0.3 }
    };
    let boxes = kinds.map(|kind| {
        rounded_rect(mm(CELL.0), mm(CELL.1), 20).outline(pen(width(kind), 0x203864).stroke(kind))
    });
    check("shape/lines", &gallery(boxes, 5, CELL));
}

#[test]
fn every_arrowhead() {
    let heads = ["ARROW", "SPEAR", "CONCAVE_ARROW", "EMPTY_DIAMOND", "EMPTY_CIRCLE", "EMPTY_BOX"];
    let arrow = |head: &str, size: &str| {
        let ends = format!(
            r#"headStyle="{head}" headSz="{size}" headfill="1" tailStyle="{head}" tailSz="{size}""#
        );
        line(mm(CELL.0), mm(4.0)).replace(r#"headStyle="NORMAL" tailStyle="NORMAL""#, &ends)
    };
    let sizes = ["SMALL_SMALL", "MEDIUM_MEDIUM", "LARGE_LARGE", "LARGE_SMALL"];
    let arrows = heads.into_iter().flat_map(|head| sizes.map(|size| arrow(head, size)));
    check("shape/arrows", &gallery(arrows, 4, (CELL.0, 4.0)));
}

#[test]
fn hatches_and_gradients() {
    let hatch = |style: &str| {
        brush(&format!(
            r##"<hc:winBrush faceColor="#FFF2CC" hatchColor="#C00000" hatchStyle="{style}"/>"##
        ))
    };
    let gradient = |(kind, angle, centre, steps): (&str, i32, i32, u32)| {
        brush(&format!(
            r##"<hc:gradation type="{kind}" angle="{angle}" centerX="{centre}" centerY="{centre}" step="{steps}">
                <hc:color value="#FFFFFF"/><hc:color value="#2F5597"/></hc:gradation>"##
        ))
    };
    let hatches =
        ["HORIZONTAL", "VERTICAL", "BACK_SLASH", "SLASH", "CROSS", "CROSS_DIAGONAL"].map(hatch);
    let gradients = [
        ("LINEAR", 0, 0, 255),
        ("LINEAR", 90, 0, 5),
        ("LINEAR", 0, 50, 255),
        ("LINEAR", 45, 0, 255),
        ("RADIAL", 0, 50, 255),
        ("RADIAL", 0, 20, 6),
        ("CONICAL", 90, 50, 60),
        ("SQUARE", 0, 50, 8),
    ];
    let veil = brush(r##"<hc:winBrush faceColor="#C00000" alpha="170"/>"##);
    check(
        "shape/fills",
        &gallery(hatches.into_iter().chain(gradients.map(gradient)).chain([veil]), 5, CELL),
    );
}

#[test]
fn every_mode_of_a_picture_fill() {
    let modes = "TILE TILE_HORZ_TOP TILE_HORZ_BOTTOM TILE_VERT_LEFT TILE_VERT_RIGHT TOTAL CENTER CENTER_TOP \
        CENTER_BOTTOM LEFT_CENTER LEFT_TOP LEFT_BOTTOM RIGHT_CENTER RIGHT_TOP RIGHT_BOTTOM ZOOM";
    let filled = |mode: &str| {
        brush(&format!(
            r#"<hc:imgBrush mode="{mode}"><hc:img binaryItemIDRef="tile"/></hc:imgBrush>"#
        ))
    };
    let tile = png(18, 18, |x, y| if x > y { 0x70AD47 } else { 0xFFD966 });
    check(
        "shape/picture-fills",
        &gallery(modes.split(' ').map(filled), 4, CELL).part("BinData/tile.png", tile),
    );
}

#[test]
fn shadows() {
    let kinds = [
        "PARELLEL_LEFTTOP",
        "PARELLEL_RIGHTBOTTOM",
        "SHEAR_RIGHTTOP",
        "PERS_RIGHTBOTTOM",
        "SCALE_NARROW",
        "SCALE_ENLARGE",
    ];
    let shadowed = |kind: &str| {
        rect(mm(12.0), mm(9.0))
            .fill(BLUE)
            .xml(&format!(r##"<hp:shadow type="{kind}" color="#A0A0A0"/>"##))
    };
    check("shape/shadows", &gallery(kinds.map(shadowed), 3, CELL));
}

#[test]
fn a_shadow_takes_room() {
    let shadow = r##"<hp:shadow type="PARELLEL_LEFTTOP" color="#A0A0A0" offsetX="-100"/>"##;
    let object = rect(pt(100.0), pt(40.0)).fill(BLUE).xml(shadow);
    let line = &lines(&pages(Doc::new().with(p(object).with("가")).hwpx()))[0];
    assert!(
        (line.height - 46.0).abs() < 0.05 && (line.origin.0 - 85.04 - 107.0).abs() < 0.6,
        "{line:?}"
    );
}

#[test]
fn text_boxes_turn_with_their_figure_but_are_not_flipped() {
    let mirror = r#"<hp:flip horizontal="1"/><hp:renderingInfo><hc:scaMatrix e1="-1" e3="5669"/></hp:renderingInfo>"#;
    let boxes = [
        block().text("글상자"),
        block().text("아래").replace(r#"vertAlign="CENTER""#, r#"vertAlign="BOTTOM""#),
        ellipse(mm(CELL.0), mm(CELL.1)).text("타원"),
        rect(mm(16.0), mm(8.0)).text("돌림").rotated(30),
        polygon(&[(0, 0), (5669, 1900), (0, 3900), (0, 0)]).fill(BLUE).text("뒤집기").xml(mirror),
    ];
    let pages = check("shape/text-boxes", &gallery(boxes, 5, CELL));
    assert_eq!(text(&pages), "글상자\n아래\n타원\n돌림\n뒤집기");
}

#[test]
fn the_text_of_a_box_starts_inside_its_padding() {
    let doc =
        Doc::new().with(rect(pt(100.0), pt(40.0)).text("가").at(Base::Paper, pt(50.0), pt(60.0)));
    let line = &lines(&pages(doc.hwp()))[0];
    assert!(
        (line.x - 52.83).abs() < 0.05 && (line.y + line.height / 2.0 - 80.0).abs() < 0.05,
        "{line:?}"
    );
}

#[test]
fn members_of_groups_are_placed_by_their_matrices() {
    let member = |name: &str, matrix: &str, inner: &str| {
        format!(
            r##"<hp:{name}><hp:orgSz width="2000" height="1000"/><hp:renderingInfo><hc:transMatrix {matrix}/></hp:renderingInfo>
                <hp:lineShape color="#000000" width="40" style="SOLID"/>
                <hc:fillBrush><hc:winBrush faceColor="#F4B183"/></hc:fillBrush>{inner}</hp:{name}>"##
        )
    };
    let inner = member("rect", r#"e1="0.8" e2="-0.6" e3="3500" e4="0.6" e5="0.8" e6="1500""#, "");
    let members = member("rect", r#"e5="3""#, "") + &member("container", "", &inner);
    check("shape/group", &gallery([figure("container", "", &members)], 1, CELL));
}

#[test]
fn text_art_is_warped_and_stays_text() {
    let art = |warp: &str| {
        let settings =
            format!(r#"<hp:textartPr fontName="함초롬돋움" textShape="{warp}" align="CENTER"/>"#);
        figure("textart", r#"text="한글 글맵시""#, &settings).outline(Pen::NONE).fill(0x2F5597)
    };
    let warps = [
        "RECTANGLE",
        "WAVE2",
        "INFLATE",
        "DEFLATE",
        "REDUCE_RIGHT",
        "CHEVRON",
        "ISOSCELES_TRAPEZOID",
        "ARCH_UP",
        "ARCH_DOWN",
        "SINGLE_LINE_CIRCLE1",
    ];
    let pages = crate::support::pages(gallery(warps.map(art), 5, CELL).hwpx());
    crate::golden::check_pages("shape/text-art", &pages);
    assert_eq!(pages.warnings().len(), 1);
    let known = gallery(["RECTANGLE", "WAVE2", "THIN_CURVE_DOWN1"].map(art), 5, CELL);
    assert!(crate::support::pages(known.hwpx()).warnings().is_empty());
    assert_eq!(text(&pages), ["한글 글맵시"; 10].join("\n"));
}

#[test]
fn compound_and_dotted_borders_of_cells() {
    let bordered = |kind, width| cell("").frame(frame(pen(width, 0).stroke(kind)));
    let cells =
        [bordered(Stroke::Double, 1.0), cell("").frame(Frame::NONE), bordered(Stroke::Dotted, 0.4)];
    check(
        "shape/cell-borders",
        &sheet(70.0, 20.0)
            .with(table([cells]).widths([mm(20.0); 3]).heights([mm(12.0)]).frame(Frame::NONE)),
    );
}

#[test]
fn a_wavy_line_that_is_scaled_out_of_reach_ends() {
    for scale in ["1e6", "1e300"] {
        let matrix =
            format!(r#"<hp:renderingInfo><hc:scaMatrix e1="{scale}"/></hp:renderingInfo>"#);
        let pages = pages(
            Doc::new()
                .with(ellipse(900, 900).outline(Pen::THIN.stroke(Stroke::Wave)).xml(&matrix))
                .hwpx(),
        );
        assert!(pages.page(1).unwrap().to_svg().bytes().len() < 2000);
    }
}

#[test]
fn fills_stop_at_the_elements_limit() {
    use hwp_render::{Document, Limit, Limits, ReadOptions};
    let tiled = brush(r#"<hc:imgBrush mode="TILE"><hc:img binaryItemIDRef="dot"/></hc:imgBrush>"#);
    let doc = gallery([tiled.clone(), tiled], 2, CELL).part("BinData/dot.png", png(1, 1, |_, _| 0));
    let options = ReadOptions::new().limits(Limits::default().with(Limit::Elements, 10_000));
    let pages = Document::from_bytes_with(doc.hwpx(), &options)
        .unwrap()
        .layout(&crate::support::FONTS)
        .unwrap();
    assert_eq!(
        crate::support::warnings(&pages),
        ["shapes and fills past the elements limit of 10000 are not drawn"]
    );
}

#[test]
fn text_is_upright_in_a_box_that_only_its_matrix_mirrors() {
    let mirror = r#"<hp:renderingInfo><hc:scaMatrix e5="-1" e6="4000"/></hp:renderingInfo>"#;
    let origin = |object: Object| lines(&pages(Doc::new().with(object).hwpx()))[0].origin;
    let plain = || rect(pt(100.0), pt(40.0)).text("가");
    let ((x, y), expected) = (origin(plain().xml(mirror)), origin(plain()));
    assert!((x - expected.0).hypot(y - expected.1) < 0.01, "{x}, {y} is not {expected:?}");
}
