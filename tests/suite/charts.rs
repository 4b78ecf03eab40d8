//! Charts, from DrawingML and from the legacy format.

use hwp_render::WarningKind;

use crate::builder::*;
use crate::golden::{check, check_pages, gallery};
use crate::objects::{foreign, with_ole};
use crate::support::{lines, pages, text, warnings};

const SIZE: (f64, f64) = (76.0, 46.0);
const DATA: [[f64; 4]; 3] = [[4.0, 2.5, 3.5, 4.5], [2.5, 4.5, 1.5, 3.0], [3.0, 3.0, 2.0, 4.0]];
const AXES: &str = r#"<c:catAx><c:axId val="1"/></c:catAx><c:valAx><c:axId val="2"/><c:majorGridlines/></c:valAx>"#;

fn points<T: std::fmt::Display>(name: &str, values: impl IntoIterator<Item = T>) -> String {
    let points = values
        .into_iter()
        .enumerate()
        .map(|(index, value)| format!(r#"<c:pt idx="{index}"><c:v>{value}</c:v></c:pt>"#));
    format!(
        "<c:{name}><c:numRef><c:numCache>{}</c:numCache></c:numRef></c:{name}>",
        points.collect::<String>()
    )
}

fn series(index: usize, own: &str) -> String {
    let (name, categories) =
        (points("tx", [["가", "나", "다"][index]]), points("cat", ["봄", "여름", "가을", "겨울"]));
    format!(
        r#"<c:ser><c:idx val="{index}"/>{name}{own}{categories}{}</c:ser>"#,
        points("val", DATA[index])
    )
}

/// A plot of `count` series; `settings` are its elements as `name=value`.
fn plot(kind: &str, settings: &str, count: usize, own: &str) -> String {
    let setting = |pair: &str| format!(r#"<c:{}"/>"#, pair.replace('=', r#" val=""#));
    let (settings, series): (String, String) = (
        settings.split_whitespace().map(setting).collect(),
        (0..count).map(|index| series(index, own)).collect(),
    );
    format!(
        r#"<c:{kind}Chart>{settings}{series}<c:axId val="1"/><c:axId val="2"/></c:{kind}Chart>"#
    )
}

fn space(plot_area: &str, beside: &str) -> String {
    format!(
        r#"<c:chartSpace xmlns:c="c" xmlns:a="a"><c:chart>{beside}<c:plotArea>{plot_area}</c:plotArea></c:chart></c:chartSpace>"#
    )
}

fn showing(charts: &[String]) -> Doc {
    let object = |index| foreign("chart", &format!(r#"chartIDRef="Chart/chart{index}.xml""#), SIZE);
    let doc = gallery((0..charts.len()).map(object), charts.len().min(2), SIZE);
    charts
        .iter()
        .enumerate()
        .fold(doc, |doc, (index, xml)| doc.part(&format!("Chart/chart{index}.xml"), xml.as_str()))
}

fn plain<const N: usize>(plots: [String; N]) -> Doc {
    showing(&plots.map(|plot| space(&(plot + AXES), "<c:legend/>")))
}

#[test]
fn bars_and_columns() {
    let bars = ["", "barDir=bar", "grouping=stacked", "barDir=bar grouping=percentStacked"];
    check("chart/bars", &plain(bars.map(|settings| plot("bar", settings, 3, ""))));
}

#[test]
fn solid_charts() {
    let plots = [
        ("bar3D", "grouping=clustered"),
        ("bar3D", "barDir=bar grouping=stacked"),
        ("bar3D", "shape=cone"),
        ("line3D", ""),
    ];
    check("chart/solid", &plain(plots.map(|(kind, settings)| plot(kind, settings, 3, ""))));
}

#[test]
fn lines_areas_radars_and_stocks() {
    let stock = plot("stock", "hiLowLines= upDownBars= marker=0", 3, "");
    let smooth = plot("line", "marker=0", 2, r#"<c:smooth val="1"/>"#);
    let plots = [
        plot("line", "", 3, ""),
        smooth,
        plot("area", "grouping=stacked", 3, ""),
        stock,
        plot("radar", "", 2, ""),
        plot("radar", "radarStyle=filled", 1, ""),
    ];
    check("chart/lines", &plain(plots));
}

#[test]
fn scatter_and_bubbles() {
    let x = points("xVal", [0.5, 1.0, 2.5, 3.0]);
    let plots = [
        plot("scatter", "scatterStyle=marker", 3, &x),
        plot("bubble", "", 1, &(x.clone() + &points("bubbleSize", [1, 4, 2, 3]))),
    ];
    check("chart/scatter", &plain(plots));
}

#[test]
fn trend_lines() {
    let trend = |kind: &str, rest: &str| {
        format!(r#"<c:trendline><c:trendlineType val="{kind}"/>{rest}</c:trendline>"#)
    };
    let x = points("xVal", [0.5, 1.0, 2.5, 3.0]);
    let plots = [
        plot("bar", "", 1, &trend("linear", r#"<c:forward val="1"/><c:dispEq/><c:dispRSqr/>"#)),
        plot("line", "", 1, &trend("poly", r#"<c:name>곡선</c:name><c:order val="2"/>"#)),
        plot("line", "", 1, &trend("movingAvg", r#"<c:period val="2"/>"#)),
        plot(
            "scatter",
            "scatterStyle=marker",
            1,
            &(["exp", "log", "power"].map(|kind| trend(kind, "")).concat() + &x),
        ),
    ];
    let text = text(&check("chart/trends", &plain(plots)));
    for part in ["y = 0.25x + 3", "R² = 0.1429", "선형 (가)", "곡선", "2 구간 이동 평균 (가)"]
    {
        assert!(text.lines().any(|line| line == part), "{part} in {text}");
    }
}

#[test]
fn error_bars() {
    let bars = |direction: &str, sides: &str, kind: &str, rest: &str| {
        format!(
            r#"<c:errBars><c:errDir val="{direction}"/><c:errBarType val="{sides}"/><c:errValType val="{kind}"/>{rest}</c:errBars>"#
        )
    };
    let scattered =
        bars("x", "both", "fixedVal", r#"<c:val val="0.3"/>"#) + &bars("y", "minus", "stdErr", "");
    let plots = [
        plot("bar", "", 2, &bars("y", "both", "percentage", r#"<c:val val="20"/>"#)),
        plot("bar", "barDir=bar", 1, &bars("y", "plus", "cust", &points("plus", [1, 2, 3, 4]))),
        plot("line", "", 1, &bars("y", "both", "stdDev", "<c:noEndCap/>")),
        plot("scatter", "scatterStyle=marker", 1, &scattered),
    ];
    check("chart/errors", &plain(plots));
}

#[test]
fn a_part_that_is_not_drawn_is_named() {
    let bars = plot("bar", "", 1, "");
    for (area, part) in [
        (bars.clone() + "<c:dTable/>", "its data table"),
        (bars.clone() + &AXES.replace("major", "minor"), "minor gridlines"),
        (bars + &plot("pie", "", 1, ""), "some of its plots"),
        (plot("line", "dropLines=", 1, ""), "drop lines"),
        (plot("pie", "", 1, "<c:trendline/>"), "a trend line"),
        (plot("bar3D", "", 1, "<c:errBars/>"), "error bars"),
        (
            plot("bar", "", 1, "<c:dLbls><c:dLbl><c:tx/></c:dLbl></c:dLbls>"),
            "the own text of single labels",
        ),
    ] {
        let pages = pages(showing(&[space(&area, "")]).hwpx());
        assert_eq!(warnings(&pages), [format!("a chart is drawn without {part}")]);
    }
}

#[test]
fn pies() {
    let percent = r#"<c:dLbls><c:showPercent val="1"/></c:dLbls>"#;
    let plots = [
        plot("pie", "", 1, percent),
        plot("pie", "", 1, r#"<c:explosion val="20"/>"#),
        plot("pie3D", "", 1, ""),
        plot("doughnut", "", 2, ""),
        plot("ofPie", "gapWidth=100", 1, ""),
        plot("ofPie", "ofPieType=bar", 1, ""),
    ];
    assert!(text(&check("chart/pies", &plain(plots))).starts_with("28%\n17%\n24%\n31%\n봄"));
}

#[test]
fn titles_labels_formats_and_a_second_axis() {
    let title = |text: &str| {
        format!(
            "<c:title><c:tx><c:rich><a:p><a:r><a:t>{text}</a:t></a:r></a:p></c:rich></c:tx></c:title>"
        )
    };
    let own = r#"<c:spPr><a:solidFill><a:srgbClr val="70AD47"/></a:solidFill></c:spPr>
        <c:dLbls><c:numFmt formatCode="0.0&quot;억&quot;"/><c:dLblPos val="inEnd"/><c:showVal val="1"/></c:dLbls>"#;
    let second = format!(
        r#"<c:lineChart>{}<c:axId val="1"/><c:axId val="3"/></c:lineChart>"#,
        series(1, "")
    );
    let axes = AXES.replace("<c:majorGridlines/>", &title("금액"))
        + r#"<c:valAx><c:axId val="3"/><c:crossAx val="1"/><c:crosses val="max"/><c:scaling><c:max val="10"/></c:scaling></c:valAx>"#;
    let chart = space(
        &(plot("bar", "gapWidth=30", 1, own) + &second + &axes),
        &(title("분기별 실적") + r#"<c:legend><c:legendPos val="b"/></c:legend>"#),
    );
    let text = text(&check("chart/combination", &showing(&[chart])));
    assert!(
        ["분기별 실적", "금액", "4.5억", "10"]
            .iter()
            .all(|part| text.lines().any(|line| line == *part)),
        "{text}"
    );
}

/// A chart of one series whose categories have the format `code`. A value that is NaN is blank.
fn single(kind: &str, (code, categories): (&str, &[f64]), values: &[f64], axes: &str) -> String {
    let categories = points("cat", categories)
        .replace("<c:numCache>", &format!("<c:numCache><c:formatCode>{code}</c:formatCode>"));
    let values = points("val", values).replace("NaN", "");
    let labels = "<c:dLbls><c:showVal/></c:dLbls>";
    let ids = r#"<c:axId val="1"/><c:axId val="2"/>"#;
    space(
        &format!(
            "<c:{kind}Chart><c:ser>{labels}{categories}{values}</c:ser>{ids}</c:{kind}Chart>{axes}"
        ),
        "",
    )
}

/// A category axis and a value axis with these settings.
fn axes_with(categories: &str, values: &str) -> String {
    AXES.replace("</c:catAx>", &format!("{categories}</c:catAx>"))
        .replace("</c:valAx>", &format!("{values}</c:valAx>"))
}

fn texts(chart: String) -> Vec<String> {
    let pages = pages(showing(&[chart]).hwpx());
    assert_eq!(warnings(&pages), [""; 0]);
    lines(&pages).into_iter().map(|line| line.text).collect()
}

fn assert_shows(chart: String, expected: &[&str]) {
    let texts = texts(chart);
    assert!(expected.iter().all(|part| texts.iter().any(|text| text == part)), "{texts:?}");
}

const NUMBERED: (&str, &[f64]) = ("General", &[1.0, 2.0, 3.0, 4.0]);
const MONTHS: (&str, &[f64]) = ("m/d/yyyy", &[45_292.0, 45_323.0, 45_383.0]);

#[test]
fn categories_and_axes_follow_their_number_formats() {
    let values = [1000.0, 3000.0, 2000.0];
    let own = r#"<c:numFmt formatCode="yy.mm" sourceLinked="0"/>"#;
    assert_shows(single("bar", MONTHS, &values, AXES), &["2/1/2024"]);
    assert_shows(single("bar", MONTHS, &values, &axes_with(own, "")), &["24.02"]);
    let linked = axes_with(&own.replace("\"0\"", "\"1\""), "");
    assert_shows(single("bar", MONTHS, &values, &linked), &["2/1/2024"]);
    let from_1904 =
        single("bar", MONTHS, &values, AXES).replace("<c:chart>", "<c:date1904/><c:chart>");
    assert_shows(from_1904, &["2/2/2028"]);

    let thousands =
        r#"<c:dispUnits><c:builtInUnit val="thousands"/><c:dispUnitsLbl/></c:dispUnits>"#;
    assert_shows(single("bar", MONTHS, &values, &axes_with("", thousands)), &["4", "천"]);

    let scatter = single("scatter", ("h:mm", &[0.0, 0.9]), &[1.0, 2.0], AXES);
    assert_shows(scatter.replace("c:cat>", "c:xVal>"), &["0:00"]);
}

#[test]
fn a_number_format_that_is_not_understood_becomes_general_and_warns() {
    let pages = pages(showing(&[single("bar", ("[DBNum1]0", &[12.5]), &[1.0], AXES)]).hwpx());
    assert!(text(&pages).starts_with("12.5\n"));
    assert_eq!(
        warnings(&pages),
        [
            "a chart is drawn without a number format that is not understood; General is used in its place"
        ]
    );
}

#[test]
fn a_date_axis_has_room_for_the_dates_that_are_missing() {
    let axes = axes_with(r#"<c:numFmt formatCode="m월"/>"#, "").replace("catAx", "dateAx");
    assert_eq!(texts(single("bar", MONTHS, &[1.0; 3], &axes))[..4], ["1월", "2월", "3월", "4월"]);
}

#[test]
fn a_point_beyond_its_axis_is_not_drawn_on_it() {
    let axes = axes_with("", r#"<c:scaling><c:max val="10"/></c:scaling>"#);
    for kind in ["line", "area", "radar"] {
        let texts = texts(single(kind, NUMBERED, &[2.5, 100.0, 3.5, 4.5], &axes));
        assert!(texts.contains(&"3.5".into()) && !texts.contains(&"100".into()), "{texts:?}");
    }
}

#[test]
fn series_are_in_their_stated_order() {
    let ordered = plot("bar", "", 2, "")
        .replace(r#"<c:idx val="0"/>"#, r#"<c:idx val="0"/><c:order val="1"/>"#)
        .replace(r#"<c:idx val="1"/>"#, r#"<c:idx val="1"/><c:order val="0"/>"#);
    assert_eq!(texts(space(&ordered, "<c:legend/>")), ["나", "가"]);
}

#[test]
fn a_negative_slice_keeps_its_sign() {
    let pie = single("pie", NUMBERED, &[30.0, -20.0, 25.0, 25.0], "");
    assert_eq!(texts(pie.replace("showVal", "showPercent")), ["30%", "-20%", "25%", "25%"]);
}

#[test]
fn stacked_solid_columns_have_a_spare_step() {
    let top = |kind| texts(space(&(plot(kind, "grouping=stacked", 3, "") + AXES), "")).pop();
    assert_eq!([top("bar"), top("bar3D")], [Some("15".into()), Some("20".into())]);
}

#[test]
fn settings_of_axes_and_blanks() {
    let blank = |kind, how: &str| {
        single(kind, NUMBERED, &[1.0, f64::NAN, 3.0, 4.0], AXES)
            .replace("</c:chart>", &format!(r#"<c:dispBlanksAs val="{how}"/></c:chart>"#))
    };
    let turned = r#"<c:tickLblPos val="low"/><c:txPr><a:bodyPr rot="2700000"/></c:txPr>"#;
    let at_most = r#"<c:scaling><c:max val="10"/></c:scaling>"#;
    let crossing = axes_with(r#"<c:crossesAt val="100"/>"#, "");
    let days = ("m/d", &[45_292.0, 45_657.0, 45_293.0, 45_400.0][..]);
    let charts = [
        blank("line", "span"),
        blank("area", "zero"),
        single("bar", NUMBERED, &[90.0, 110.0, 95.0, 120.0], &crossing),
        single("bar", MONTHS, &[-3.0, 2.0, -4.0], &axes_with(turned, "")),
        single("line", NUMBERED, &[2.0, 100.0, 3.0, 4.0], &axes_with("", at_most)),
        single("line", days, &[1.0, 4.0, 2.0, 3.0], &AXES.replace("catAx", "dateAx")),
    ];
    check("chart/settings", &showing(&charts));
}

#[test]
fn every_way_to_state_a_colour() {
    let svg = |color: &str| {
        let own = format!("<c:spPr><a:solidFill>{color}</a:solidFill></c:spPr>");
        let pages = pages(showing(&[space(&plot("bar", "", 1, &own), "")]).hwpx());
        pages.page(1).unwrap().to_svg().bytes().to_vec()
    };
    for (color, digits) in [
        (r#"<a:prstClr val="red"/>"#, "FF0000"),
        (r#"<a:prstClr val="dkSeaGreen"/>"#, "8FBC8F"),
        (r#"<a:scrgbClr r="0" g="100000" b="50%"/>"#, "00FFBC"),
        (r#"<a:hslClr hue="14400000" sat="100000" lum="50000"/>"#, "0000FF"),
    ] {
        assert!(svg(color) == svg(&format!(r#"<a:srgbClr val="{digits}"/>"#)), "{color}");
    }
}

#[test]
fn a_title_without_text_names_the_only_series_or_else_the_chart() {
    for (count, expected) in [(1, "가"), (2, "차트 제목")] {
        let pages = pages(showing(&[space(&plot("bar", "", count, ""), "<c:title/>")]).hwpx());
        assert_eq!(lines(&pages).pop().unwrap().text, expected);
    }
}

#[test]
fn an_ole_chart_is_drawn_from_its_xml() {
    let pages = pages(
        with_ole(&[("OOXMLChartContents", space(&plot("pie", "", 1, ""), "<c:legend/>").into())])
            .hwpx(),
    );
    assert_eq!((text(&pages).as_str(), warnings(&pages).len()), ("봄\n여름\n가을\n겨울", 0));
}

/// The `Contents` of an old chart whose grid has an empty corner and then `cells`, row by row.
/// Equal cells are stored once.
pub fn legacy(columns: u16, cells: &[&str]) -> Vec<u8> {
    let (mut stream, mut classes) = (Vec::new(), Vec::new());
    let mut class = |stream: &mut Vec<u8>, name: &'static str| {
        let known = classes.iter().position(|other| *other == name);
        stream.extend((known.unwrap_or(classes.len()) as u32).to_le_bytes());
        if known.is_none() {
            classes.push(name);
            stream.extend([&[name.len() as u8 + 1, 0], name.as_bytes(), &[0, 1, 0]].concat());
        }
    };
    class(&mut stream, "VtObject");
    let rows = (cells.len() as u16 + 1) / columns;
    stream.extend([rows, columns, u16::MAX, u16::MAX].map(u16::to_le_bytes).as_flattened());
    for (index, cell) in cells.iter().enumerate() {
        let id = cells.iter().position(|other| other == cell).unwrap();
        stream.extend((id as i32).to_le_bytes());
        if id < index {
            continue;
        }
        if let Ok(value @ ..100) = cell.parse::<i32>() {
            class(&mut stream, "VtInteger");
            stream.extend(value.to_le_bytes());
        } else {
            class(&mut stream, "VtString");
            stream.extend([&(cell.len() as u16).to_le_bytes(), cell.as_bytes(), &[0]].concat());
        }
        ["VtValue", "VtObject"].into_iter().for_each(|base| class(&mut stream, base));
    }
    stream.extend([1, 0, 1, 0]);
    stream
}

/// A chart of each kind, with many of the parts that a chart can have.
pub fn of_each_kind() -> impl Iterator<Item = String> {
    let kinds = "bar bar3D line line3D area stock scatter bubble radar pie pie3D doughnut ofPie";
    let own = r#"<c:dLbls><c:numFmt formatCode="0.0,%"/><c:showVal/><c:showPercent/></c:dLbls>
        <c:dPt><c:idx val="1"/><c:explosion val="20"/></c:dPt><c:smooth/>
        <c:trendline><c:trendlineType val="poly"/><c:forward val="1"/><c:dispEq/></c:trendline>
        <c:errBars><c:errValType val="stdDev"/><c:val val="2"/></c:errBars>"#;
    let scaling =
        r#"<c:scaling><c:min val="1"/><c:max val="9"/></c:scaling><c:majorUnit val="2"/>"#;
    let axes = AXES.replace("</c:valAx>", &format!("{scaling}</c:valAx>"));
    kinds.split(' ').map(move |kind| {
        space(&(plot(kind, "gapWidth=50 overlap=10", 2, own) + &axes), "<c:title/><c:legend/>")
    })
}

#[test]
fn a_legacy_chart_is_redrawn_from_its_data_grid() {
    let stream = legacy(3, &["A", "B", "2023", "30", "45", "2024", "55", "20"]);
    let pages = pages(with_ole(&[("Contents", stream)]).hwpx());
    assert_eq!(pages.warnings()[0].kind(), WarningKind::Unsupported);
    assert!(text(&pages).starts_with("2023\n2024\n") && text(&pages).ends_with("A\nB"));
    check_pages("chart/legacy", &pages);
}

#[test]
fn settings_are_not_searched_for_again_for_each_axis_point_or_label() {
    const COUNT: usize = 40_000;
    let labels = "<c:dLbl><c:showVal/></c:dLbl>".repeat(COUNT);
    let own = format!("{}<c:dLbls>{labels}<c:showVal/></c:dLbls>", "<c:x/>".repeat(COUNT));
    let pie = plot("pie", "", 1, &own)
        .replace("<c:numCache>", &format!(r#"<c:numCache><c:ptCount val="{COUNT}"/>"#));
    let axes = r#"<c:valAx><c:crossAx val="9"/></c:valAx>"#.repeat(COUNT);
    assert_eq!(text(&pages(showing(&[space(&(pie + &axes), "")]).hwpx())), "4\n2.5\n3.5\n4.5");
}

#[test]
fn a_long_text_is_not_copied_whole_for_each_point() {
    let long = "x".repeat(60_000);
    let cells: Vec<&str> = ["A"].into_iter().chain([long.as_str(), "7"].repeat(20_000)).collect();
    let old = with_ole(&[("Contents", legacy(2, &cells))]);
    assert!(text(&pages(old.hwpx())).starts_with(&format!("{}\n", &long[..250])));

    // The end of a long format is not reached.
    let own = format!(
        r#"<c:dLbls><c:numFmt formatCode="0{}억"/><c:showVal/></c:dLbls>"#,
        "_x".repeat(999)
    );
    let new = showing(&[space(&plot("pie", "", 1, &own), "")]);
    assert_eq!(text(&pages(new.hwpx())), "4\n3\n4\n5");
}

#[test]
fn the_gridlines_of_a_crowded_radar_skip_categories() {
    let size = |grid: &str| {
        let radar = plot("radar", "", 1, "")
            .replace("<c:numCache>", r#"<c:numCache><c:ptCount val="7200"/>"#);
        let axes = format!(r#"<c:valAx><c:axId val="2"/><c:majorUnit val="0.5"/>{grid}</c:valAx>"#);
        let pages = pages(showing(&[space(&(radar + &axes), "")]).hwpx());
        pages.page(1).unwrap().to_svg().bytes().len()
    };
    // Eleven gridlines of 360 corners, at less than 20 bytes a corner.
    assert!((10_000..80_000).contains(&(size("<c:majorGridlines/>") - size(""))));
}

/// A document with a bar chart of two series.
pub fn one_chart() -> Doc {
    showing(&[space(&(plot("bar", "", 2, "") + AXES), "")])
}

#[test]
fn markdown_gives_the_data_of_a_chart_as_a_table() {
    let markdown = pages(one_chart().hwpx()).to_markdown(&hwp_render::MarkdownOptions::new());
    assert!(
        markdown.starts_with("|  | 가 | 나 |\n| --- | --- | --- |\n| 봄 | 4 | 2.5 |\n"),
        "{markdown}"
    );
}
