//! Tracked changes, which are printed as if they were accepted.

use crate::builder::*;
use crate::support::*;

fn begin() -> Inline {
    raw("<hp:t><hp:deleteBegin/></hp:t>")
}

fn end(with_paragraph_mark: bool) -> Inline {
    raw(format!(r#"<hp:t><hp:deleteEnd paraend="{}"/></hp:t>"#, u8::from(with_paragraph_mark)))
}

#[test]
fn a_deletion_hides_objects_notes_and_breaks() {
    let deleted = p("앞").with(begin()).with(table([["표"]])).with(footnote("지움")).with("\t\n");
    let tracked = Doc::new().with(deleted.with(end(false)).with("뒤").with(footnote("남김")));
    let accepted = Doc::new().with(p("앞뒤").with(footnote("남김")));
    assert_same_pages(&pages(tracked.hwpx()), &pages(accepted.hwpx()));
}

#[test]
fn a_deleted_paragraph_mark_joins_two_paragraphs() {
    let whole = || p(begin()).with("지운 문단").with(end(true)).align(Align::Right);
    let tracked = Doc::new()
        .with("처음")
        .with_all([whole(), whole()])
        .with(p("가운데").align(Align::Centre))
        .with(p("앞").with(begin()).with("지움").with(end(true)))
        .with(whole())
        .with(p("뒤").align(Align::Right));
    let accepted = Doc::new().with("처음").with(p("가운데").align(Align::Centre)).with("앞뒤");
    assert_same_pages(&pages(tracked.hwpx()), &pages(accepted.hwpx()));
}

#[test]
fn a_deletion_may_end_in_a_later_paragraph() {
    let first = || p("앞").with(begin()).with("지움");
    let tracked = || [first(), p("통째로 지움"), p("지움").with(end(false)).with("뒤")];
    assert_eq!(text(&pages(Doc::new().with_all(tracked()).hwpx())), "앞뒤");
    assert_eq!(text(&pages(Doc::new().with(footnote(paras(tracked()))).hwpx())), "1)\n1) 앞뒤");
    assert_eq!(text(&pages(Doc::new().with(first()).with("남김").hwpx())), "앞\n남김");
}

#[test]
fn view_text_is_the_body_if_changes_are_tracked_and_it_can_be_read() {
    let streams = |text: &str| Doc::new().with(text).hwp_streams(true);
    let view = streams("본문").into_iter().find(|(path, _)| path == "BodyText/Section0").unwrap().1;
    let shown = |tracks: bool, view: &[u8]| {
        let mut streams = streams("대신");
        streams[0].1[37] |= u8::from(tracks) << 6;
        streams.push(("ViewText/Section0".into(), view.to_vec()));
        text(&pages(compound_file(&streams)))
    };
    assert_eq!(shown(true, &view), "본문");
    assert_eq!(shown(false, &view), "대신");
    assert_eq!(shown(true, &[0xFF; 300]), "대신");
}

#[test]
fn a_deleted_range_of_a_binary_file_can_cover_an_object_and_the_paragraph_mark() {
    let doc = |middle: Para| Doc::new().with("처음").with(middle);
    let marked = p("앞").with(highlight("지움", 0x777777)).with(table([["표"]]));
    let mut streams = doc(marked).with("뒤").hwp_streams(false);
    let body = &mut streams.iter_mut().find(|(path, _)| path == "BodyText/Section0").unwrap().1;
    // The highlight's range becomes a deletion that ends after the table and the mark.
    let at = body.windows(8).position(|bytes| bytes == [3, 0, 0, 0, 0x77, 0x77, 0x77, 2]).unwrap();
    body[at..][..8].copy_from_slice(&[12, 0, 0, 0, 1, 0, 0, 17]);
    assert_same_pages(&pages(compound_file(&streams)), &pages(doc(p("앞뒤")).hwp()));
}
