//! HWPML.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hwp_render::{Document, SourceFormat};

use crate::builder::*;
use crate::formats::utf16;
use crate::support::{assert_same_pages, pages, text};

const HEAD: &str = r#"<HEAD SecCnt="1"><DOCSUMMARY><TITLE>제목</TITLE></DOCSUMMARY><MAPPINGTABLE>
<BINDATALIST><BINITEM BinData="7" Format="png" Type="Embedding"/></BINDATALIST>
<FACENAMELIST><FONTFACE Lang="Hangul"><FONT Id="0" Name="함초롬바탕" Type="ttf"/></FONTFACE>
  <FONTFACE Lang="Latin"><FONT Id="0" Name="함초롬바탕" Type="ttf"/></FONTFACE></FACENAMELIST>
<BORDERFILLLIST><BORDERFILL Id="1"><LEFTBORDER Type="Dash" Width="0.4mm" Color="192"/>
  <FILLBRUSH><WINDOWBRUSH FaceColor="8974079"/></FILLBRUSH></BORDERFILL></BORDERFILLLIST>
<CHARSHAPELIST><CHARSHAPE Id="0" Height="1000" ShadeColor="4294967295"/>
  <CHARSHAPE Id="1" Height="1400" TextColor="255"><BOLD/><UNDERLINE Color="255"/></CHARSHAPE></CHARSHAPELIST>
<TABDEFLIST><TABDEF Id="0"/><TABDEF Id="1"><TABITEM Pos="40000" Type="Right" Leader="Dot"/></TABDEF></TABDEFLIST>
<NUMBERINGLIST><NUMBERING Id="1"><PARAHEAD Level="1" NumFormat="HangulSyllable">^1.</PARAHEAD></NUMBERING></NUMBERINGLIST>
<PARASHAPELIST><PARASHAPE Id="0" Align="Justify" BreakNonLatinWord="true"/>
  <PARASHAPE Id="1" Align="Left" TabDef="1" HeadingType="Number" Heading="1">
  <PARAMARGIN Left="4000" Prev="600" LineSpacingType="Fixed" LineSpacing="4400"/></PARASHAPE></PARASHAPELIST>
</MAPPINGTABLE></HEAD>"#;

const BODY: &str = r#"<BODY><SECTION Id="0">
<P ParaShape="0"><TEXT CharShape="0"><SECDEF TabStop="8000">
  <PAGEDEF Landscape="1" Width="59528" Height="84188"><PAGEMARGIN Left="5000"/></PAGEDEF></SECDEF>
  <COLDEF Count="1"/><PAGENUM Pos="BottomCenter" FormatType="RomanSmall" SideChar="-"/>
  <HEADER ApplyPageType="Both"><PARALIST><P><TEXT><CHAR>머리말</CHAR></TEXT></P></PARALIST></HEADER>
  <CHAR>보통&nbsp;&amp; </CHAR></TEXT><TEXT CharShape="1"><CHAR>강조</CHAR></TEXT></P>
<P ParaShape="1"><TEXT CharShape="0"><CHAR>번호<TAB/>끝<LINEBREAK/>둘째</CHAR>
  <FOOTNOTE><PARALIST><P><TEXT><AUTONUM Number="1" NumberType="Footnote"><AUTONUMFORMAT SuffixChar=")"/></AUTONUM>
  <CHAR> 각주</CHAR></TEXT></P></PARALIST></FOOTNOTE>
  <FIELDBEGIN Type="Hyperlink" Command="https\://example.org/;1;0;0;"/><CHAR>고리</CHAR><FIELDEND/></TEXT></P>
<P><TEXT><TABLE RowCount="1" ColCount="2" BorderFill="1">
  <SHAPEOBJECT><SIZE Width="20000" Height="1282"/><POSITION TreatAsChar="true"/></SHAPEOBJECT>
  <INSIDEMARGIN Left="510" Right="510" Top="141" Bottom="141"/><ROW>
  <CELL ColAddr="0" RowAddr="0" Width="8000" Height="1282" BorderFill="1">
    <PARALIST VertAlign="Center"><P><TEXT><CHAR>가</CHAR></TEXT></P></PARALIST></CELL>
  <CELL ColAddr="1" RowAddr="0" Width="12000" Height="1282" BorderFill="1">
    <PARALIST VertAlign="Center"><P><TEXT><CHAR>나</CHAR></TEXT></P></PARALIST></CELL></ROW></TABLE></TEXT></P>
<P><TEXT><PICTURE><SHAPEOBJECT><SIZE Width="3000" Height="2000"/><POSITION TreatAsChar="true"/></SHAPEOBJECT>
  <SHAPECOMPONENT OriWidth="3000" OriHeight="2000"/><IMAGECLIP Right="150" Bottom="150"/><IMAGE BinItem="1"/></PICTURE>
  <EQUATION BaseUnit="1000" BaseLine="85"><SHAPEOBJECT><SIZE Width="900" Height="2300"/>
  <POSITION TreatAsChar="true"/></SHAPEOBJECT><SCRIPT>a over b</SCRIPT></EQUATION>
  <RECTANGLE X0="0" Y0="0" X1="9000" Y1="0" X2="9000" Y2="4000" X3="0" Y3="4000">
  <SHAPEOBJECT TextWrap="BehindText"><SIZE Width="9000" Height="4000"/>
  <POSITION TreatAsChar="false" HorzRelTo="Paper" VertRelTo="Paper" HorzOffset="40000" VertOffset="30000"/></SHAPEOBJECT>
  <DRAWINGOBJECT><SHAPECOMPONENT OriWidth="9000" OriHeight="4000"/><LINESHAPE Width="34" EndCap="Flat"/>
  <DRAWTEXT><TEXTMARGIN Left="283" Right="283" Top="283" Bottom="283"/>
  <PARALIST VertAlign="Center"><P><TEXT><CHAR>글상자</CHAR></TEXT></P></PARALIST></DRAWTEXT></DRAWINGOBJECT></RECTANGLE>
</TEXT></P></SECTION></BODY>"#;

fn photo() -> Vec<u8> {
    png(2, 2, |x, _| x * 0xFF)
}

/// A document with some of everything, whose picture is `compressed` or not.
pub fn everything(compressed: bool) -> String {
    let data = STANDARD.encode(if compressed { deflate(&photo()) } else { photo() });
    let (first_line, rest) = data.split_at(20);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE HWPML [<!ENTITY nbsp "&#160;">]>
        <HWPML Version="2.8">{HEAD}{BODY}<TAIL><BINDATASTORAGE><BINDATA Id="7" Compress="{compressed}">{first_line}
        {rest}</BINDATA></BINDATASTORAGE></TAIL></HWPML>"#
    )
}

/// The same document as the builder writes it.
fn twin() -> Doc {
    let frame = Frame::NONE.left(pen(0.4, 0xC00000).stroke(Stroke::Dashed)).fill(0xFFEE88);
    let first =
        p(page_numbers(Spot::BottomCentre, Numeral::LowerRoman)).with(header(Side::Both, "머리말"));
    let numbered =
        p("번호\t끝\n둘째").with(footnote("각주")).with(link("고리", "https://example.org/"));
    let numbered =
        numbered.numbered(&[("^1.", Numeral::Hangul)], 0).tab(20000, Tab::Right, Stroke::Dotted);
    let text_box = rect(9000, 4000).text("글상자").at(Base::Paper, 40000, 30000).wrap(Wrap::Behind);
    Doc::new()
        .title("제목")
        .landscape()
        .margins([5000, 8504, 5668, 4252])
        .with(
            first
                .with("보통\u{A0}& ")
                .with(t("강조").size(14.0).bold().underline().color(0xFF0000)),
        )
        .with(numbered.align(Align::Left).left(2000).before(300).spacing(Spacing::Fixed, 2200))
        .with(table([["가", "나"]]).widths([8000, 12000]).frame(frame))
        .with(p(picture(photo(), 3000, 2000)).with(equation("a over b", 900, 2300)).with(text_box))
}

#[test]
fn it_gives_the_pages_of_its_twin() {
    assert_eq!(Document::from_bytes(everything(true)).unwrap().format(), SourceFormat::Hwpml);
    let expected = pages(twin().hwpx());
    assert_same_pages(&pages(everything(true)), &expected);
    assert_same_pages(&pages(everything(false)), &expected);
}

#[test]
fn any_encoding_gives_the_same_pages() {
    let xml = everything(true);
    let files = [
        format!("\u{FEFF}{xml}").into_bytes(),
        utf16("\u{FEFF}", &xml.replace("UTF-8", "UTF-16"), u16::to_le_bytes),
        encoding_rs::EUC_KR.encode(&xml.replace("UTF-8", "EUC-KR")).0.into(),
        encoding_rs::EUC_KR.encode(&xml.replace(r#" encoding="UTF-8""#, "")).0.into(),
        // Converted to UTF-8 by an editor that left the declaration alone.
        xml.replace("UTF-8", "EUC-KR").into_bytes(),
        xml.replace('\n', "\r\n").into_bytes(),
    ];
    let expected = pages(xml);
    for file in files {
        assert_same_pages(&pages(file), &expected);
    }
}

#[test]
fn entities_are_neither_expanded_nor_fetched() {
    let folder = tempfile::tempdir().unwrap();
    let secret = folder.path().join("secret.txt");
    std::fs::write(&secret, "비밀").unwrap();
    let entities = format!(
        r#"<!ENTITY a "aaaa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "{}">"#,
        secret.display()
    );
    let body = "<BODY><SECTION><P><TEXT><CHAR>&b; &c;</CHAR></TEXT></P></SECTION></BODY>";
    assert_eq!(
        text(&pages(format!("<!DOCTYPE HWPML [{entities}]><HWPML>{body}</HWPML>"))),
        "&b; &c;"
    );
}
