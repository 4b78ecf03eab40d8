//! What each element and attribute of HWPML is in OWPML.

use std::borrow::Cow;

/// HWPML elements, the OWPML element that they become, and rules for attributes.
///
/// An empty name merges the element into its parent. `From>to` renames an attribute, and
/// `From>child.to` moves it into a child; `name=value` is a default. Other attributes keep
/// their names, but for the capital.
#[rustfmt::skip]
pub const RULES: &[(&str, &str, &str)] = &[
    // The head.
    ("HEAD", "head", ""),
    ("DOCSUMMARY DOCSETTING", "", ""),
    ("COMPATIBLEDOCUMENT", "compatibleDocument", ""),
    ("FORBIDDENSTRING", "forbiddenWordList", ""),
    ("FORBIDDEN", "forbiddenWord", ""),
    ("BEGINNUMBER", "beginNum", "Picture>pic Table>tbl"),
    ("MAPPINGTABLE", "refList", ""),
    ("FACENAMELIST", "fontfaces", ""),
    ("FONTFACE", "fontface", ""),
    ("FONT", "font", "Name>face"),
    ("SUBSTFONT", "substFont", "Name>face"),
    ("TYPEINFO", "typeInfo", ""),
    ("STYLELIST", "styles", ""),
    ("STYLE", "style", "CharShape>charPrIDRef"),

    // Borders and fills.
    ("BORDERFILLLIST", "borderFills", ""),
    ("BORDERFILL", "borderFill", "Slash>slash.type BackSlash>backSlash.type \
        CrookedSlash>slash.Crooked CounterSlash>slash.isCounter CounterBackSlash>backSlash.isCounter"),
    ("LEFTBORDER", "leftBorder", LINE),
    ("RIGHTBORDER", "rightBorder", LINE),
    ("TOPBORDER", "topBorder", LINE),
    ("BOTTOMBORDER", "bottomBorder", LINE),
    ("DIAGONAL", "diagonal", LINE),
    ("FILLBRUSH", "fillBrush", ""),
    ("WINDOWBRUSH", "winBrush", ""),
    ("GRADATION", "gradation", ""),
    ("COLOR", "color", ""),
    ("IMAGEBRUSH", "imgBrush", ""),
    ("IMAGE", "img", "BinItem>binaryItemIDRef"),

    // Character shapes.
    ("CHARSHAPELIST", "charProperties", ""),
    ("CHARSHAPE", "charPr", "BorderFillId>borderFillIDRef"),
    ("FONTID", "fontRef", ""),
    ("RATIO", "ratio", ""),
    ("CHARSPACING", "spacing", ""),
    ("RELSIZE", "relSz", ""),
    ("CHAROFFSET", "offset", ""),
    ("ITALIC", "italic", ""),
    ("BOLD", "bold", ""),
    ("UNDERLINE", "underline", "type=BOTTOM Shape>shape"),
    ("STRIKEOUT", "strikeout", "shape=SOLID Shape>shape"),
    ("OUTLINE", "outline", "type=SOLID"),
    ("SHADOW", "shadow", "Type>type"),
    ("EMBOSS", "emboss", ""),
    ("ENGRAVE", "engrave", ""),
    ("SUPERSCRIPT", "supscript", ""),
    ("SUBSCRIPT", "subscript", ""),

    // Paragraph shapes, tabs and numbers.
    ("TABDEFLIST", "tabProperties", ""),
    ("TABDEF", "tabPr", ""),
    ("TABITEM", "tabItem", "Leader>leader"),
    ("NUMBERINGLIST", "numberings", ""),
    ("NUMBERING", "numbering", "start=1"),
    ("PARAHEAD", "paraHead", "Alignment>align CharShape>charPrIDRef"),
    ("BULLETLIST", "bullets", ""),
    ("BULLET", "bullet", "Image>useImage"),
    ("PARASHAPELIST", "paraProperties", ""),
    ("PARASHAPE", "paraPr", "Align>align.horizontal VerAlign>align.vertical TabDef>tabPrIDRef \
        HeadingType>heading.type Heading>heading.idRef Level>heading.level \
        BreakLatinWord>breakSetting.breakLatinWord BreakNonLatinWord>breakSetting.breakNonLatinWord \
        WidowOrphan>breakSetting.widowOrphan KeepWithNext>breakSetting.keepWithNext \
        KeepLines>breakSetting.keepLines PageBreakBefore>breakSetting.pageBreakBefore \
        LineWrap>breakSetting.lineWrap AutoSpaceEAsianEng>autoSpacing.eAsianEng \
        AutoSpaceEAsianNum>autoSpacing.eAsianNum"),
    ("PARAMARGIN", "", "Indent>margin.intent.value Left>margin.left.value Right>margin.right.value \
        Prev>margin.prev.value Next>margin.next.value \
        LineSpacingType>lineSpacing.type LineSpacing>lineSpacing.value"),
    ("PARABORDER", "border", "BorderFill>borderFillIDRef"),

    // Text.
    ("SECTION", "sec", ""),
    ("P", "p", "ParaShape>paraPrIDRef Style>styleIDRef InstId>id"),
    ("PARALIST", "subList", "LinkListID>linkListIDRef LinkListIDNext>linkListNextIDRef"),
    ("TEXT", "run", "CharShape>charPrIDRef"),
    ("CHAR", "t", ""),
    ("TAB", "tab", ""),
    ("LINEBREAK", "lineBreak", ""),
    ("HYPEN", "hypen", ""),
    ("NBSPACE", "nbSpace", ""),
    ("FWSPACE", "fwSpace", ""),
    ("MARKPENBEGIN", "markpenBegin", ""),
    ("MARKPENEND", "markpenEnd", ""),

    // Sections and columns.
    ("SECDEF", "secPr", "OutlineShape>outlineShapeIDRef LineGrid>grid.lineGrid CharGrid>grid.charGrid \
        FirstBorder>visibility.border FirstFill>visibility.fill"),
    ("STARTNUMBER", "startNum", "Figure>pic Table>tbl"),
    ("HIDE", "", "Header>visibility.hideFirstHeader Footer>visibility.hideFirstFooter \
        MasterPage>visibility.hideFirstMasterPage Border>visibility.border Fill>visibility.fill \
        PageNumPos>visibility.hideFirstPageNum EmptyLine>visibility.hideFirstEmptyLine"),
    ("PAGEDEF", "pagePr", "Landscape>landscape"),
    ("PAGEMARGIN", "margin", "left=8504 right=8504 top=5668 bottom=4252 header=4252 footer=4252"),
    ("FOOTNOTESHAPE", "footNotePr", ""),
    ("ENDNOTESHAPE", "endNotePr", ""),
    ("AUTONUMFORMAT", "autoNumFormat", "Superscript>supscript"),
    ("NOTELINE", "noteLine", "type=SOLID width=0.12 Type>type Length>length"),
    ("NOTESPACING", "noteSpacing", ""),
    ("NOTENUMBERING", "numbering", "NewNumber>newNum"),
    ("NOTEPLACEMENT", "placement", ""),
    // Hancom writes `BorferFill`.
    ("PAGEBORDERFILL", "pageBorderFill", "BorderFill>borderFillIDRef BorferFill>borderFillIDRef \
        TextBorder>textBorder"),
    ("PAGEOFFSET", "offset", ""),
    ("MASTERPAGE EXT_MASTERPAGE", "masterPage", ""),
    ("COLDEF", "colPr", "Count>colCount SameSize>sameSz"),
    ("COLUMNLINE", "colLine", LINE),
    ("COLUMNTABLE", "", ""),
    ("COLUMN", "colSz", ""),

    // Controls.
    ("FIELDBEGIN", "fieldBegin", ""),
    ("FIELDEND", "fieldEnd", ""),
    ("BOOKMARK", "bookmark", ""),
    ("HEADER", "header", ""),
    ("FOOTER", "footer", ""),
    ("FOOTNOTE", "footNote", ""),
    ("ENDNOTE", "endNote", ""),
    ("AUTONUM", "autoNum", "Number>num NumberType>numType"),
    ("NEWNUM", "newNum", "Number>num NumberType>numType"),
    ("PAGENUMCTRL", "pageNumCtrl", ""),
    ("PAGEHIDING", "pageHiding", ""),
    ("PAGENUM", "pageNum", "pos=TOP_LEFT"),
    ("COMPOSE", "compose", "CharSize>charSz"),
    ("COMPCHARSHAPE", "charPr", "ShapeID>prIDRef"),
    ("DUTMAL", "dutmal", "align=CENTER SizeRatio>szRatio StyleNo>styleIDRef"),
    ("MAINTEXT", "mainText", ""),
    ("SUBTEXT", "subText", ""),

    // What all objects have.
    ("SHAPEOBJECT", "", "InstId>id"),
    ("DRAWINGOBJECT", "", ""),
    ("SIZE", "sz", ""),
    ("POSITION", "pos", ""),
    ("OUTSIDEMARGIN", "outMargin", ""),
    ("INSIDEMARGIN", "inMargin", ""),
    ("CAPTION", "caption", "side=LEFT FullSize>fullSz"),
    ("SHAPECOMMENT", "shapeComment", ""),
    ("UNKNOWNOBJECT", "unknownObject", ""),

    // Tables and equations.
    ("TABLE", "tbl", "repeatHeader=1 RowCount>rowCnt ColCount>colCnt BorderFill>borderFillIDRef"),
    ("CELLZONELIST", "cellzoneList", ""),
    ("CELLZONE", "cellzone", "BorderFill>borderFillIDRef"),
    ("ROW", "tr", ""),
    ("CELL", "tc", "ColAddr>cellAddr.colAddr RowAddr>cellAddr.rowAddr ColSpan>cellSpan.colSpan \
        RowSpan>cellSpan.rowSpan Width>cellSz.width Height>cellSz.height BorderFill>borderFillIDRef"),
    ("CELLMARGIN", "cellMargin", ""),
    ("EQUATION", "equation", ""),
    ("SCRIPT", "script", ""),

    // Shapes.
    ("SHAPECOMPONENT", "", "OriWidth>orgSz.width OriHeight>orgSz.height CurWidth>curSz.width \
        CurHeight>curSz.height HorzFlip>flip.horizontal VertFlip>flip.vertical HRef>href"),
    ("ROTATIONINFO", "rotationInfo", ""),
    ("RENDERINGINFO", "renderingInfo", ""),
    ("TRANSMATRIX", "transMatrix", ""),
    ("SCAMATRIX", "scaMatrix", ""),
    ("ROTMATRIX", "rotMatrix", ""),
    ("LINESHAPE", "lineShape", "color=0 style=SOLID Style>style HeadSize>headSz TailSize>tailSz \
        HeadStyle>headStyle HeadStyle>headfill TailStyle>tailStyle TailStyle>tailfill"),
    ("DRAWTEXT", "drawText", ""),
    ("TEXTMARGIN", "textMargin", ""),
    ("CONTAINER", "container", ""),
    ("LINE", "line", ENDS),
    ("CONNECTLINE", "connectLine", ENDS),
    ("RECTANGLE", "rect", CORNERS),
    ("ELLIPSE", "ellipse", "HasArcProperty>hasArcPr CenterX>center.x CenterY>center.y Axis1X>ax1.x \
        Axis1Y>ax1.y Axis2X>ax2.x Axis2Y>ax2.y Start1X>start1.x Start1Y>start1.y End1X>end1.x End1Y>end1.y"),
    ("ARC", "arc", "CenterX>center.x CenterY>center.y Axis1X>ax1.x Axis1Y>ax1.y Axis2X>ax2.x Axis2Y>ax2.y"),
    ("POLYGON", "polygon", ""),
    ("POINT", "pt", ""),
    ("CURVE", "curve", ""),
    ("SEGMENT", "seg", ""),
    ("TEXTART", "textart", CORNERS),
    ("TEXTARTSHAPE", "textartPr", ""),
    ("OLE", "ole", "BinItem>binaryItemIDRef"),

    // Pictures.
    ("PICTURE", "pic", ""),
    ("IMAGERECT", "imgRect", CORNERS),
    ("IMAGECLIP", "imgClip", ""),
    ("IMAGEDIM", "imgDim", "Width>dimwidth Height>dimheight"),
    ("EFFECTS", "effects", ""),
    ("SHADOWEFFECT", "shadow", ""),
    ("GLOW", "glow", ""),
    ("SOFTEDGE", "softEdge", ""),
    ("REFLECTION", "reflection", "StartAlpha>alpha.start EndPos>pos.end"),
    ("EFFECTSCOLOR", "effectsColor", "ColorR>rgb.r ColorG>rgb.g ColorB>rgb.b"),

    // Forms.
    ("FORMOBJECT", "", "BorderType>borderTypeIDRef"),
    ("FORMCHARSHAPE", "formCharPr", "CharShape>charPrIDRef"),
    ("BUTTONSET", "", "Value>value"),
    ("BUTTON", "btn", ""),
    ("RADIOBUTTON", "radioBtn", ""),
    ("CHECKBUTTON", "checkBtn", ""),
    ("COMBOBOX", "comboBox", "Text>selectedValue"),
    ("LISTBOX", "listBox", "Text>selectedValue"),
    ("EDIT", "edit", ""),
    ("EDITTEXT", "text", ""),
    ("SCROLLBAR", "scrollBar", ""),
];

const LINE: &str = "type=SOLID width=0.12 Type>type";
const ENDS: &str = "StartX>startPt.x StartY>startPt.y EndX>endPt.x EndY>endPt.y";
const CORNERS: &str = "X0>pt0.x Y0>pt0.y X1>pt1.x Y1>pt1.y X2>pt2.x Y2>pt2.y X3>pt3.x Y3>pt3.y";

/// The value that a rule writes at `path` for an attribute, if it writes one.
pub fn convert<'a>(attribute: &str, path: &str, value: Cow<'a, str>) -> Option<Cow<'a, str>> {
    let on = matches!(&*value, "true" | "1");
    let converted = match (attribute, &*value) {
        ("FirstBorder" | "FirstFill", _) => on.then_some("SHOW_FIRST")?,
        ("Border" | "Fill", _) => on.then_some("HIDE_FIRST")?,
        ("Landscape", _) => on.then_some("NARROWLY")?,
        ("TextBorder", _) => on.then_some("PAPER")?,
        ("Value", _) if on => "CHECKED",
        ("BreakNonLatinWord", _) => {
            if on {
                "KEEP_WORD"
            } else {
                "BREAK_WORD"
            }
        }
        ("Length", "5cm") => "-1",
        ("Length", "2cm") => "-2",
        ("Length", "Column/3") => "-3",
        ("Length", "Column") => "-4",
        ("HeadStyle" | "TailStyle", style) if path.ends_with("fill") => {
            (!style.starts_with("Empty")).then_some("1")?
        }
        ("Type", "Cont") => "CONTINUOUS",
        // HWPML names these two lines for their look, and OWPML the other way round.
        ("Type" | "Shape" | "Style" | "Leader", "Dash") => "DOT",
        ("Type" | "Shape" | "Style" | "Leader", "Dot") => "DASH",
        _ => return Some(value),
    };
    Some(converted.into())
}
