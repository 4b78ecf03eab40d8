//! Cell zones: blocks of a table's cells that share one background and border.

use hwp_render::{Pages, PngOptions};

use crate::builder::*;
use crate::small::*;

const RED: Rgb = 0xFF0000;
const BLUE: Rgb = 0x0000FF;
const WHITE: Rgb = 0xFFFFFF;

/// A table of cells of 60 × 20 pt, without borders.
fn grid<C: Into<Cell>>(rows: impl IntoIterator<Item = impl IntoIterator<Item = C>>) -> Table {
    table(rows).widths([pt(60.0); 3]).heights([pt(20.0)]).frame(Frame::NONE)
}

/// The colour at each of `points`, which are measured from the corner of a page's body.
fn colors(pages: &Pages, page: usize, points: impl IntoIterator<Item = (f64, f64)>) -> Vec<Rgb> {
    const PIXELS_PER_POINT: f64 = 4.0;
    let png = pages.page(page).unwrap().to_png(&PngOptions::dpi(72.0 * PIXELS_PER_POINT)).unwrap();
    let picture = image::load_from_memory(png.bytes()).unwrap().into_rgb8();
    let pixel = |length: f64| ((length + 10.0) * PIXELS_PER_POINT) as u32;
    let color = |(x, y)| {
        let [red, green, blue] = picture.get_pixel(pixel(x), pixel(y)).0;
        u32::from_be_bytes([0, red, green, blue])
    };
    points.into_iter().map(color).collect()
}

/// The colours in the middle of the cells of the first `rows` rows, as `R`, `B`, or `.` for white.
fn backgrounds(pages: &Pages, page: usize, rows: u8) -> Vec<String> {
    let middles =
        (0..rows).flat_map(|row| [30.0, 90.0, 150.0].map(|x| (x, 20.0 * f64::from(row) + 10.0)));
    let letter = |color: &Rgb| match *color {
        RED => 'R',
        BLUE => 'B',
        WHITE => '.',
        _ => '?',
    };
    colors(pages, page, middles).chunks(3).map(|row| row.iter().map(letter).collect()).collect()
}

fn drawn(table: Table) -> Pages {
    in_both_formats(&small().with(table))
}

#[test]
fn a_zone_fills_its_block_with_the_last_row_and_column() {
    let table = || grid([[""; 3]; 4]);
    assert_eq!(backgrounds(&drawn(table()), 1, 4), ["..."; 4]);
    let pages = drawn(table().zone(0..=2, 1..=2, Frame::NONE.fill(RED)));
    assert_eq!(backgrounds(&pages, 1, 4), [".RR", ".RR", ".RR", "..."]);
}

#[test]
fn the_background_of_a_cell_lies_over_that_of_its_zone() {
    let row = [cell(""), cell("").frame(Frame::NONE.fill(BLUE)), cell("")];
    let pages = drawn(grid([row]).zone(0..=0, 0..=2, Frame::NONE.fill(RED)));
    assert_eq!(backgrounds(&pages, 1, 1), ["RBR"]);
}

#[test]
fn a_zone_takes_in_the_whole_of_a_merged_cell() {
    let table = grid([[cell("").span(2, 2), cell("")]]).row([""]).row([""; 3]);
    let pages = drawn(table.zone(0..=0, 0..=0, Frame::NONE.fill(RED)));
    assert_eq!(backgrounds(&pages, 1, 3), ["RR.", "RR.", "..."]);
}

#[test]
fn the_border_of_a_zone_wins_over_wider_ones_but_only_around_the_block() {
    let table = || grid([[""; 3]; 3]).frame(frame(pen(1.0, BLUE)));
    // The zone's left, right, top and bottom edges, and then an edge inside it.
    let edges = [(60.0, 30.0), (180.0, 30.0), (90.0, 20.0), (90.0, 40.0), (120.0, 30.0)];
    assert_eq!(colors(&drawn(table()), 1, edges), [BLUE; 5]);
    let pages = drawn(table().zone(1..=1, 1..=2, frame(pen(0.5, RED))));
    assert_eq!(colors(&pages, 1, edges), [RED, RED, RED, RED, BLUE]);
}

#[test]
fn the_diagonal_of_a_zone_crosses_the_whole_block() {
    let pages = drawn(grid([[""; 3]; 2]).zone(0..=1, 0..=1, Frame::NONE.diagonals(false, true)));
    // The line passes through the middles of two of the four cells. It is too thin to be black.
    assert_eq!(backgrounds(&pages, 1, 2), ["?..", ".?."]);
}

#[test]
fn a_zone_goes_on_in_the_next_part_of_its_table() {
    let table = grid([[""; 3]; 7]).split(Split::BetweenRows);
    let pages = drawn(table.zone(3..=5, 0..=0, Frame::NONE.fill(RED)));
    assert_eq!(backgrounds(&pages, 1, 5), ["...", "...", "...", "R..", "..."]);
    assert_eq!(backgrounds(&pages, 2, 3), ["R..", "R..", "..."]);
}
