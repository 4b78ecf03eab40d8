//! The sample documents: a report of an invented town, with invented figures.
//!
//! `UPDATE_SAMPLES=1 cargo test --test suite sample` writes them again.

use std::path::Path;

use tiny_skia::{FillRule, Paint, PathBuilder, Pixmap, Rect, Transform};

use crate::builder::*;
use crate::support::{assert_same_pages, pages, text, warnings};

const SANS: &str = "함초롬돋움";
const NAVY: Rgb = 0x17365D;
const TEAL: Rgb = 0x14837B;
const MIST: Rgb = 0xEDF4F7;
const RULE: Rgb = 0xC3CFD9;
const GREY: Rgb = 0x66727F;
const WHITE: Rgb = 0xFFFFFF;
/// The width of the body: A4 less two margins of 22 mm, and a little to spare.
const WIDTH: f64 = 165.8;

pub fn report() -> Doc {
    Doc::new()
        .title("2024년 새솔시 작은도서관 운영 결과 보고")
        .author("새솔시 도서관정책과")
        .margins([mm(22.0), mm(22.0), mm(14.0), mm(14.0)])
        .bands(mm(12.0), mm(12.0))
        .with_all(opening())
        .with_all(results())
        .with_all(plans())
}

fn opening() -> Vec<Para> {
    let running =
        p("새솔시 도서관정책과\t2024년 작은도서관 운영 결과").font(SANS).size(8.5).color(GREY);
    let running = running.tab(mm(WIDTH), Tab::Right, Stroke::None);
    let title = paras([
        p("걸어서 십 분, 우리 동네 서재")
            .font(SANS)
            .size(11.0)
            .color(0xBFE6E2)
            .align(Align::Centre),
        p("2024년 작은도서관 운영 결과 보고")
            .font(SANS)
            .size(23.0)
            .bold()
            .color(WHITE)
            .align(Align::Centre),
    ]);
    let banner = table([[title]]).widths([mm(WIDTH)]).heights([mm(32.0)]);
    let summary = p(t("한눈에 보기  ").font(SANS).bold().color(TEAL))
        .with("작은도서관 24곳에 한 해 동안 ")
        .with(t("41만 2천 명").bold())
        .with(
            "이 다녀갔다. 문 여는 시간을 저녁 9시까지 늘린 뒤로 직장인의 발길이 눈에 띄게 늘었고, ",
        )
        .with("시민 열 명 가운데 여덟 명이 집에서 걸어서 십 분 안에 도서관에 닿게 되었다.")
        .size(10.5);
    let summary =
        table([[summary]]).widths([mm(WIDTH)]).padding([mm(5.0), mm(5.0), mm(4.0), mm(4.0)]);
    let street = picture(street(), mm(WIDTH), mm(WIDTH * 0.3))
        .description("집과 나무 사이에 도서관이 서 있는 거리")
        .caption(
            Edge::Bottom,
            caption("그림", Counter::Picture, "주택가 한가운데 문을 연 솔마루 작은도서관"),
        );
    vec![
        p(header(Side::Both, running))
            .with(page_numbers(Spot::BottomCentre, Numeral::Digit))
            .with(banner.frame(Frame::NONE.fill(Fill::Gradient(NAVY, TEAL, 90)))),
        p("2025. 1. 20.  |  도서관정책과").font(SANS).size(9.5).color(GREY).align(Align::Right).after(pt(8.0)),
        p(summary.frame(Frame::NONE.fill(MIST).left(pen(1.0, TEAL)))),
        heading("추진 배경"),
        body("새솔시는 2021년부터 빈 점포와 주민센터의 남는 공간을 고쳐 작은도서관을 열어 왔다. 큰 도서관 하나를 더 짓기보다 생활권")
            .with(footnote(p("이 보고서에서 생활권은 집에서 반지름 700 m 안쪽을 말한다.").size(9.0)))
            .with("마다 책 읽을 자리를 마련하는 편이 더 많은 시민에게 닿는다고 보았기 때문이다."),
        point("가까이", "도서관이 없던 동네 다섯 곳에 새로 문을 열었다."),
        point("늦게까지", "평일 운영 시간을 오후 6시에서 9시로 늘렸다."),
        point("어디서나", "빌린 책을 시내 어느 도서관에나 돌려줄 수 있게 하였다.").after(pt(12.0)),
        p(street),
    ]
}

fn results() -> Vec<Para> {
    let rows = [
        ["동부", "7", "108,400", "131,900", "21.7%"],
        ["서부", "6", "84,200", "97,600", "15.9%"],
        ["남부", "6", "71,500", "102,300", "43.1%"],
        ["북부", "5", "69,900", "80,200", "14.7%"],
    ];
    let total = ["합계", "24", "334,000", "412,000", "23.4%"].map(|text| {
        cell(entry(text).bold().color(NAVY)).frame(Frame::NONE.fill(MIST).bottom(pen(0.4, NAVY)))
    });
    let tall = |text| head(text).span(2, 1);
    let visits = table([vec![
        tall("권역"),
        tall("도서관 수"),
        head("방문자(명)").span(1, 2),
        tall("증가율"),
    ]])
    .row([head("2023년"), head("2024년")]);
    let visits = rows.into_iter().fold(visits, |table, row| table.row(row.map(entry))).row(total);
    let visits = ruled(visits, &[0.16, 0.18, 0.24, 0.24, 0.18]).header_rows(2);
    vec![
        heading("운영 실적").page_break(),
        body("방문자는 네 권역에서 모두 늘어 전체로는 한 해 전보다 7만 8천 명 많았다. 도서관 세 곳이 새로 들어선 ")
            .with(highlight("남부권의 증가 폭이 가장 컸다.", 0xFFF2B3))
            .after(pt(8.0)),
        p(visits.caption(Edge::Top, caption("표", Counter::Table, "권역별 방문자 수")))
            .after(pt(6.0)),
        p("증가율은 다음과 같이 셈하였다.   ")
            .with(equation("r = {N_2024 - N_2023} over {N_2023} times 100", pt(122.0), pt(27.0)))
            .size(9.5)
            .color(GREY),
    ]
}

fn plans() -> Vec<Para> {
    const STEPS: Levels = &[("^1)", Numeral::Digit)];
    let step =
        |text| body(text).before(0).indent(0).left(mm(4.0)).after(pt(1.0)).numbered(STEPS, 0);
    let rows = [
        ["3월", "갈밭동과 한내동에 새 도서관 열기", "640"],
        ["6월", "지하철역 무인 대출기 네 대 놓기", "180"],
        ["9월", "어르신 댁으로 책 배달 시작하기", "95"],
    ];
    let schedule = table([["시기", "할 일", "예산(백만 원)"].map(head)]);
    let schedule = rows.into_iter().fold(schedule, |table, row| table.row(row.map(entry)));
    vec![
        heading("2025년 계획"),
        body(
            "올해는 도서관을 26곳으로 늘리고, 찾아오기 어려운 시민에게는 책이 먼저 찾아가도록 한다.",
        ),
        step("도서관까지 십 분 넘게 걸리는 두 동네부터 공간을 마련한다."),
        step("출퇴근길에 책을 빌리고 돌려줄 수 있게 한다."),
        step("주민 사서를 60명 길러 동네가 스스로 도서관을 꾸리게 돕는다.").after(pt(10.0)),
        p(ruled(schedule, &[0.16, 0.6, 0.24]).header_rows(1)).after(pt(10.0)),
        p("※ 이 문서의 도시와 수치는 모두 지어낸 것입니다.").size(9.0).color(GREY),
    ]
}

fn heading(title: &str) -> Para {
    let line = Frame::NONE.bottom(pen(0.3, TEAL));
    let heading = p(title).font(SANS).size(14.0).bold().color(NAVY).outline(0).keep_with_next();
    heading.boxed(line, pt(2.0)).spacing(Spacing::Percent, 120).before(pt(18.0))
}

fn body(text: &str) -> Para {
    p(text)
        .size(11.0)
        .indent(pt(11.0))
        .spacing(Spacing::Percent, 170)
        .before(pt(9.0))
        .after(pt(4.0))
}

fn point(lead: &str, text: &str) -> Para {
    let lead = t(format!("{lead}  ")).font(SANS).bold().color(TEAL);
    p(lead).with(text).size(11.0).left(mm(4.0)).bullet('•').after(pt(2.0))
}

fn caption(label: &str, counter: Counter, text: &str) -> Para {
    let caption = p(format!("[{label} ")).with(number(counter)).with(format!("] {text}"));
    caption.font(SANS).size(9.0).color(GREY).align(Align::Centre)
}

fn entry(text: &str) -> Para {
    p(text).font(SANS).align(Align::Centre)
}

fn head(text: &str) -> Cell {
    cell(entry(text).bold().color(WHITE)).frame(frame(pen(0.12, 0x6C86A5)).fill(NAVY))
}

/// A table across the body with these `shares` of its width, and a line under each row.
fn ruled(table: Table, shares: &[f64]) -> Table {
    let widths = shares.iter().map(|share| mm(WIDTH * share));
    table.widths(widths).heights([mm(7.8)]).frame(Frame::NONE.bottom(pen(0.12, RULE)))
}

/// A picture at two pixels to the unit, drawn without anti-aliasing to be the same everywhere.
struct Canvas(Pixmap);

impl Canvas {
    fn fill(&mut self, path: Option<tiny_skia::Path>, color: Rgb) {
        let [_, r, g, b] = color.to_be_bytes();
        let mut paint = Paint { anti_alias: false, ..Paint::default() };
        paint.set_color_rgba8(r, g, b, 255);
        self.0.fill_path(
            &path.unwrap(),
            &paint,
            FillRule::Winding,
            Transform::from_scale(2.0, 2.0),
            None,
        );
    }

    fn block(&mut self, [x, y, width, height]: [f32; 4], color: Rgb) {
        self.fill(Rect::from_xywh(x, y, width, height).map(PathBuilder::from_rect), color);
    }

    fn disc(&mut self, x: f32, y: f32, radius: f32, color: Rgb) {
        self.fill(PathBuilder::from_circle(x, y, radius), color);
    }

    /// A building on the street, with a gabled roof.
    fn building(&mut self, x: f32, width: f32, height: f32, wall: Rgb, roof: Rgb) {
        let top = 262.0 - height;
        self.block([x, top, width, height], wall);
        let mut gable = PathBuilder::new();
        gable.move_to(x - 10.0, top);
        gable.line_to(x + width / 2.0, top - 44.0);
        gable.line_to(x + width + 10.0, top);
        self.fill(gable.finish(), roof);
    }
}

/// A street with a library between houses and trees, as a PNG file.
fn street() -> Vec<u8> {
    let mut canvas = Canvas(Pixmap::new(2000, 600).unwrap());
    canvas.block([0.0, 0.0, 1000.0, 300.0], 0xE3F1F6);
    canvas.disc(880.0, 62.0, 30.0, 0xFFD979);
    for (x, y, radius, color) in [(170.0, 520.0, 400.0, 0xC6E3DA), (800.0, 600.0, 470.0, 0xB5DACF)]
    {
        canvas.disc(x, y, radius, color);
    }
    for (x, height, roof) in
        [(60.0, 74.0, 0xD9825B), (190.0, 96.0, GREY), (720.0, 90.0, 0xD9825B), (850.0, 70.0, TEAL)]
    {
        canvas.building(x, 90.0, height, 0xFFF8EC, roof);
        for dx in [16.0, 52.0] {
            canvas.block([x + dx, 280.0 - height, 22.0, 24.0], 0x9CC3D5);
        }
    }
    canvas.building(370.0, 260.0, 150.0, WHITE, NAVY);
    canvas.disc(500.0, 95.0, 9.0, 0xFFD979);
    canvas.block([478.0, 190.0, 44.0, 72.0], TEAL);
    for (x, y) in [(388.0, 130.0), (464.0, 130.0), (540.0, 130.0), (388.0, 190.0), (540.0, 190.0)] {
        canvas.block([x, y, 72.0, 44.0], 0xFFEFC2);
        for (book, color) in (0u8..).zip([NAVY, 0xD9825B, TEAL, GREY, 0xE0B040, NAVY]) {
            let height = 24.0 + f32::from(book * 5 % 12);
            canvas.block([x + 5.0 + f32::from(book) * 10.5, y + 44.0 - height, 8.5, height], color);
        }
    }
    for x in [325.0, 675.0] {
        canvas.block([x - 4.0, 210.0, 8.0, 52.0], 0x8A6A4F);
        canvas.disc(x, 192.0, 30.0, 0x4FA387);
    }
    canvas.block([0.0, 262.0, 1000.0, 38.0], 0x8FA3B3);
    png(2000, 600, |x, y| {
        let pixel = canvas.0.pixel(x, y).unwrap();
        u32::from_be_bytes([0, pixel.red(), pixel.green(), pixel.blue()])
    })
}

#[test]
fn committed_samples_are_what_the_builder_writes() {
    let report = report();
    for (name, bytes) in [("sample.hwp", report.hwp()), ("sample.hwpx", report.hwpx())] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples").join(name);
        if std::env::var_os("UPDATE_SAMPLES").is_some() {
            std::fs::write(&path, &bytes).unwrap();
        }
        assert!(std::fs::read(&path).unwrap() == bytes, "{name} is stale; set UPDATE_SAMPLES=1");
    }
}

#[test]
fn both_samples_give_the_same_two_pages() {
    let report = report();
    let binary = pages(report.hwp());
    assert_eq!((binary.len(), warnings(&binary)), (2, vec![]));
    assert!(text(&binary).contains("[표 1] 권역별 방문자 수"));
    assert_same_pages(&pages(report.hwpx()), &binary);
}
