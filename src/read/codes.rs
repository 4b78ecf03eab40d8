//! The enumerations that all formats share: binary formats store a position in
//! one of these tables, and XML formats the name at that position.

use crate::model::*;
use crate::parse::xml::Node;

/// The values of one enumeration, in stored order, with their XML names.
pub struct Codes<T: 'static> {
    entries: &'static [(&'static str, T)],
    /// The position of the value that stands for a missing or unknown one.
    default: usize,
}

impl<T: Copy> Codes<T> {
    const fn new(entries: &'static [(&'static str, T)]) -> Self {
        Self { entries, default: 0 }
    }

    const fn or(self, default: usize) -> Self {
        Self { default, ..self }
    }

    /// The value stored as `code`.
    pub fn code(&self, code: impl Into<u32>) -> T {
        self.entries.get(code.into() as usize).unwrap_or(&self.entries[self.default]).1
    }

    /// The value called `name`, or stored as the number that `name` spells.
    pub fn name(&self, name: &str) -> T {
        self.code(self.position(name))
    }

    /// The code of the value called `name`.
    pub fn position(&self, name: &str) -> u32 {
        let names = || self.entries.iter().map(|entry| entry.0);
        names()
            .position(|known| known == name)
            .or_else(|| name.parse().ok())
            .or_else(|| names().position(|known| same_name(known, name)))
            .unwrap_or(self.default) as u32
    }
}

impl Node<'_> {
    /// An attribute that names one of `codes`.
    pub fn pick<T: Copy>(self, name: &str, codes: &Codes<T>) -> T {
        codes.name(self.get(name).unwrap_or_default())
    }

    /// Whether an attribute has this value, in any case and with or without underscores.
    pub fn is(self, name: &str, value: &str) -> bool {
        self.get(name).is_some_and(|text| same_name(text, value))
    }
}

/// Whether two names differ only as `DashDot` and `DASH_DOT` do.
pub fn same_name(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_uppercase())
    }
    letters(a).eq(letters(b))
}

/// Builds a [`Codes`] from `"NAME" => value` pairs, with the variants of the given enums in scope.
macro_rules! codes {
    ($($scope:ident),*; $($name:literal => $value:expr),+ $(,)?) => {{
        $(use $scope::*;)*
        Codes::new(&[$(($name, $value)),+])
    }};
}

pub const LINE_KIND: Codes<Option<LineKind>> = codes! { LineKind;
    "NONE" => None, "SOLID" => Some(Solid), "DOT" => Some(Dashed), "DASH" => Some(Dotted),
    "DASH_DOT" => Some(DashDot), "DASH_DOT_DOT" => Some(DashDotDot), "LONG_DASH" => Some(LongDash),
    "CIRCLE" => Some(RoundDots), "DOUBLE_SLIM" => Some(Double), "SLIM_THICK" => Some(ThinThick),
    "THICK_SLIM" => Some(ThickThin), "SLIM_THICK_SLIM" => Some(ThinThickThin),
    "WAVE" => Some(Wave), "DOUBLEWAVE" => Some(DoubleWave), "THICK3D" => Some(Thick3d),
    "THICKREV3D" => Some(Thick3dInset), "3D" => Some(Thin3d), "REV3D" => Some(Thin3dInset),
};

pub const TEXT_OUTLINE: Codes<Option<LineKind>> = codes! { LineKind;
    "NONE" => None, "SOLID" => Some(Solid), "DOT" => Some(Dotted), "THICK" => Some(Solid),
    "DASH" => Some(Dashed), "DASH_DOT" => Some(DashDot), "DASH_DOT_DOT" => Some(DashDotDot),
};

/// The value tells whether the shadow is continuous.
pub const TEXT_SHADOW: Codes<Option<bool>> = codes! { ;
    "NONE" => None, "DROP" => Some(false), "CONTINUOUS" => Some(true),
};

pub const EMPHASIS: Codes<Option<char>> = codes! { ;
    "NONE" => None, "DOT_ABOVE" => Some('\u{307}'), "RING_ABOVE" => Some('\u{30A}'),
    "CARON" => Some('\u{30C}'), "TILDE" => Some('\u{303}'), "SIDE" => Some('\u{302E}'),
    "COLON" => Some('\u{302F}'), "GRAVE_ACCENT" => Some('\u{300}'),
    "ACUTE_ACCENT" => Some('\u{301}'), "CIRCUMFLEX" => Some('\u{302}'),
    "MACRON" => Some('\u{304}'), "HOOK_ABOVE" => Some('\u{309}'), "DOT_BELOW" => Some('\u{323}'),
};

pub const SCRIPT: Codes<Script> = codes! { Script;
    "HANGUL" => Hangul, "LATIN" => Latin, "HANJA" => Hanja, "JAPANESE" => Japanese,
    "OTHER" => Other, "SYMBOL" => Symbol, "USER" => User,
};

pub const FONT_TECHNOLOGY: Codes<FontTechnology> = codes! { FontTechnology;
    "REP" => Unknown, "TTF" => TrueType, "HFT" => Hft,
};

/// The first digit of a font's type information.
pub const FONT_FAMILY: Codes<u8> = codes! { ;
    "FCAT_UNKNOWN" => 0, "FCAT_MYUNGJO" => 1, "FCAT_GOTHIC" => 2, "FCAT_SSERIF" => 3,
    "FCAT_BRUSHSCRIPT" => 4, "FCAT_DECORATIVE" => 5, "FCAT_NONRECTMJ" => 6, "FCAT_NONRECTGT" => 7,
};

pub const HATCH: Codes<Option<HatchKind>> = codes! { HatchKind;
    "HORIZONTAL" => Some(Horizontal), "VERTICAL" => Some(Vertical),
    "BACK_SLASH" => Some(Backslash), "SLASH" => Some(Slash), "CROSS" => Some(Cross),
    "CROSS_DIAGONAL" => Some(DiagonalCross), "NONE" => None,
}
.or(6);

pub const GRADIENT: Codes<GradientKind> = codes! { GradientKind;
    "" => Linear, "LINEAR" => Linear, "RADIAL" => Radial, "CONICAL" => Conical, "SQUARE" => Square,
};

pub const IMAGE_FILL: Codes<ImageFillMode> = codes! { ImageFillMode;
    "TILE" => Tile, "TILE_HORZ_TOP" => TileTop, "TILE_HORZ_BOTTOM" => TileBottom,
    "TILE_VERT_LEFT" => TileLeft, "TILE_VERT_RIGHT" => TileRight, "TOTAL" => Stretch,
    "CENTER" => Centre, "CENTER_TOP" => CentreTop, "CENTER_BOTTOM" => CentreBottom,
    "LEFT_CENTER" => LeftCentre, "LEFT_TOP" => LeftTop, "LEFT_BOTTOM" => LeftBottom,
    "RIGHT_CENTER" => RightCentre, "RIGHT_TOP" => RightTop, "RIGHT_BOTTOM" => RightBottom,
    "ZOOM" => Zoom,
};

pub const COLOR_MODE: Codes<ColorMode> = codes! { ColorMode;
    "REAL_PIC" => Original, "GRAY_SCALE" => Grey, "BLACK_WHITE" => BlackAndWhite,
};

/// The three bits of a cell's diagonals.
pub const DIAGONAL: Codes<u32> = codes! { ;
    "NONE" => 0, "" => 0, "CENTER" => 2, "CENTER_BELOW" => 3, "" => 0, "" => 0,
    "CENTER_ABOVE" => 6, "ALL" => 7,
};

/// The two bits of a cell's centre lines, named for the way in which they divide it.
pub const CENTRE_LINES: Codes<u32> = codes! { ;
    "NONE" => 0, "VERTICAL" => 1, "HORIZONTAL" => 2, "CROSS" => 3,
};

pub const ALIGN: Codes<Align> = codes! { Align;
    "JUSTIFY" => Justify, "LEFT" => Left, "RIGHT" => Right, "CENTER" => Centre,
    "DISTRIBUTE" => Distribute, "DISTRIBUTE_SPACE" => Split,
};

pub const HEAD_ALIGN: Codes<Align> = codes! { Align;
    "LEFT" => Left, "CENTER" => Centre, "RIGHT" => Right,
};

pub const TEXT_ART_ALIGN: Codes<Align> = codes! { Align;
    "LEFT" => Left, "RIGHT" => Right, "CENTER" => Centre, "FULL" => Justify, "TABLE" => Distribute,
};

pub const LINE_ALIGN: Codes<LineAlign> = codes! { LineAlign;
    "BASELINE" => Baseline, "TOP" => Top, "CENTER" => Centre, "BOTTOM" => Bottom,
};

/// Makes a line spacing from its length.
type Spacer = fn(Length) -> LineSpacing;

/// Percent spacing has no length.
pub const LINE_SPACING: Codes<Option<Spacer>> = codes! { LineSpacing;
    "PERCENT" => None, "FIXED" => Some(Fixed), "BETWEEN_LINES" => Some(Gap),
    "AT_LEAST" => Some(AtLeast),
};

pub const LATIN_BREAK: Codes<LatinBreak> = codes! { LatinBreak;
    "KEEP_WORD" => Word, "HYPHENATION" => Hyphen, "BREAK_WORD" => Letter,
};

/// The names say the opposite of what they do.
pub const KOREAN_BREAK: Codes<KoreanBreak> = codes! { KoreanBreak;
    "BREAK_WORD" => Word, "KEEP_WORD" => Syllable,
}
.or(1);

/// What a paragraph shape puts before the text.
#[derive(Debug, Clone, Copy)]
pub enum HeadKind {
    Outline,
    Number,
    Bullet,
}

pub const HEAD_KIND: Codes<Option<HeadKind>> = codes! { HeadKind;
    "NONE" => None, "OUTLINE" => Some(Outline), "NUMBER" => Some(Number), "BULLET" => Some(Bullet),
};

pub const TAB_ALIGN: Codes<TabAlign> = codes! { TabAlign;
    "LEFT" => Left, "RIGHT" => Right, "CENTER" => Centre, "DECIMAL" => Decimal,
};

/// A tab in the text counts its alignments from 1.
pub const NUMBER_FORMAT: Codes<NumberFormat> = codes! { NumberFormat;
    "DIGIT" => Digit, "CIRCLED_DIGIT" => CircledDigit, "ROMAN_CAPITAL" => UpperRoman,
    "ROMAN_SMALL" => LowerRoman, "LATIN_CAPITAL" => UpperLatin, "LATIN_SMALL" => LowerLatin,
    "CIRCLED_LATIN_CAPITAL" => CircledUpperLatin, "CIRCLED_LATIN_SMALL" => CircledLowerLatin,
    "HANGUL_SYLLABLE" => HangulSyllable, "CIRCLED_HANGUL_SYLLABLE" => CircledHangulSyllable,
    "HANGUL_JAMO" => HangulJamo, "CIRCLED_HANGUL_JAMO" => CircledHangulJamo,
    "HANGUL_PHONETIC" => HangulNumeral, "IDEOGRAPH" => Ideograph,
    "CIRCLED_IDEOGRAPH" => CircledIdeograph, "DECAGON_CIRCLE" => HangulStem,
    "DECAGON_CIRCLE_HANJA" => HanjaStem, "SYMBOL" => Symbols, "USER_CHAR" => Custom('*'),
};

pub const COUNTER: Codes<Counter> = codes! { Counter;
    "PAGE" => Page, "FOOTNOTE" => Footnote, "ENDNOTE" => Endnote, "PICTURE" => Picture,
    "TABLE" => Table, "EQUATION" => Equation, "TOTAL_PAGE" => TotalPages, "FIGURE" => Picture,
};

/// The counters that number objects. HWPML calls a picture a figure.
pub const CATEGORY: Codes<Option<Counter>> = codes! { Counter;
    "NONE" => None, "PICTURE" => Some(Picture), "TABLE" => Some(Table),
    "EQUATION" => Some(Equation), "FIGURE" => Some(Picture),
};

pub const PAGE_SIDE: Codes<PageSide> = codes! { PageSide;
    "BOTH" => Both, "EVEN" => Even, "ODD" => Odd,
};

const fn at(top: bool, align: HorizontalAlign) -> Option<PageNumberPosition> {
    Some(PageNumberPosition { top, align })
}

pub const PAGE_NUMBER_POSITION: Codes<Option<PageNumberPosition>> = codes! { HorizontalAlign;
    "NONE" => None, "TOP_LEFT" => const { at(true, Left) },
    "TOP_CENTER" => const { at(true, Centre) }, "TOP_RIGHT" => const { at(true, Right) },
    "BOTTOM_LEFT" => const { at(false, Left) }, "BOTTOM_CENTER" => const { at(false, Centre) },
    "BOTTOM_RIGHT" => const { at(false, Right) }, "OUTSIDE_TOP" => const { at(true, Outside) },
    "OUTSIDE_BOTTOM" => const { at(false, Outside) }, "INSIDE_TOP" => const { at(true, Inside) },
    "INSIDE_BOTTOM" => const { at(false, Inside) },
};

pub const OVERLAP_FRAME: Codes<OverlapFrame> = codes! { OverlapFrame;
    "CHAR" => None, "SHAPE_CIRCLE" => Circle, "SHAPE_REVERSAL_CIRCLE" => FilledCircle,
    "SHAPE_RECTANGLE" => Square, "SHAPE_REVERSAL_RECTANGLE" => FilledSquare,
    "SHAPE_TRIANGLE" => Triangle, "SHAPE_REVERSAL_TIRANGLE" => FilledTriangle,
    "SHAPE_LIGHT" => Sun, "SHAPE_RHOMBUS" => Diamond, "SHAPE_REVERSAL_RHOMBUS" => FilledDiamond,
    "SHAPE_ROUNDED_RECTANGLE" => RoundedSquare, "SHAPE_EMPTY_CIRCULATE_TRIANGLE" => EmptyCycle,
    "SHAPE_THIN_CIRCULATE_TRIANGLE" => ThinCycle, "SHAPE_THICK_CIRCULATE_TRIANGLE" => ThickCycle,
};

pub const TEXT_DIRECTION: Codes<TextDirection> = codes! { TextDirection;
    "HORIZONTAL" => Horizontal, "VERTICAL" => Vertical, "VERTICALALL" => VerticalUpright,
};

pub const LINE_WRAP: Codes<LineWrap> = codes! { LineWrap;
    "BREAK" => Break, "SQUEEZE" => Squeeze, "KEEP" => Keep,
};

pub const VERTICAL_ALIGN: Codes<VerticalAlign> = codes! { VerticalAlign;
    "TOP" => Top, "CENTER" => Centre, "BOTTOM" => Bottom, "INSIDE" => Top, "OUTSIDE" => Bottom,
};

pub const HORIZONTAL_ALIGN: Codes<HorizontalAlign> = codes! { HorizontalAlign;
    "LEFT" => Left, "CENTER" => Centre, "RIGHT" => Right, "INSIDE" => Inside, "OUTSIDE" => Outside,
};

pub const VERTICAL_BASE: Codes<VerticalBase> = codes! { VerticalBase;
    "PAPER" => Paper, "PAGE" => Body, "PARA" => Paragraph,
}
.or(2);

pub const HORIZONTAL_BASE: Codes<HorizontalBase> = codes! { HorizontalBase;
    "PAPER" => Paper, "PAGE" => Body, "COLUMN" => Column, "PARA" => Paragraph,
}
.or(2);

pub const WIDTH_BASE: Codes<SizeBase> = codes! { SizeBase;
    "PAPER" => Paper, "PAGE" => Body, "COLUMN" => Column, "PARA" => Paragraph,
    "ABSOLUTE" => Absolute,
}
.or(4);

pub const HEIGHT_BASE: Codes<SizeBase> = codes! { SizeBase;
    "PAPER" => Paper, "PAGE" => Body, "ABSOLUTE" => Absolute,
}
.or(2);

pub const WRAP: Codes<Wrap> = codes! { Wrap;
    "SQUARE" => Square, "TOP_AND_BOTTOM" => TopAndBottom, "BEHIND_TEXT" => Behind,
    "IN_FRONT_OF_TEXT" => InFront, "TIGHT" => Tight, "THROUGH" => Through,
}
.or(1);

pub const WRAP_SIDE: Codes<WrapSide> = codes! { WrapSide;
    "BOTH_SIDES" => Both, "LEFT_ONLY" => Left, "RIGHT_ONLY" => Right, "LARGEST_ONLY" => Larger,
};

pub const CAPTION_SIDE: Codes<CaptionSide> = codes! { CaptionSide;
    "LEFT" => Left, "RIGHT" => Right, "TOP" => Top, "BOTTOM" => Bottom,
}
.or(3);

pub const TABLE_SPLIT: Codes<TableSplit> = codes! { TableSplit;
    "NONE" => Never, "TABLE" => BetweenRows, "CELL" => InsideCells,
}
.or(2);

/// The kind of an arrow head, and whether it is filled whatever its flag says.
pub const ARROW: Codes<Option<(ArrowKind, bool)>> = codes! { ArrowKind;
    "NORMAL" => None, "ARROW" => Some((Triangle, false)), "SPEAR" => Some((Open, false)),
    "CONCAVE_ARROW" => Some((Concave, false)), "EMPTY_DIAMOND" => Some((Diamond, false)),
    "EMPTY_CIRCLE" => Some((Circle, false)), "EMPTY_BOX" => Some((Square, false)),
    "FILLED_DIAMOND" => Some((Diamond, true)), "FILLED_CIRCLE" => Some((Circle, true)),
    "FILLED_BOX" => Some((Square, true)),
};

/// The width and the length of an arrow head.
pub const ARROW_SIZE: Codes<(u8, u8)> = codes! { ;
    "SMALL_SMALL" => (0, 0), "SMALL_MEDIUM" => (0, 1), "SMALL_LARGE" => (0, 2),
    "MEDIUM_SMALL" => (1, 0), "MEDIUM_MEDIUM" => (1, 1), "MEDIUM_LARGE" => (1, 2),
    "LARGE_SMALL" => (2, 0), "LARGE_MEDIUM" => (2, 1), "LARGE_LARGE" => (2, 2),
};

pub const STROKE_POSITION: Codes<StrokePosition> = codes! { StrokePosition;
    "NORMAL" => Centred, "OUTER" => Outside, "INNER" => Inside,
};

pub const SHAPE_SHADOW: Codes<Option<ShadowKind>> = codes! { ShadowKind, Corner;
    "NONE" => None,
    "PARELLEL_LEFTTOP" => Some(Offset(TopLeft)), "PARELLEL_RIGHTTOP" => Some(Offset(TopRight)),
    "PARELLEL_LEFTBOTTOM" => Some(Offset(BottomLeft)),
    "PARELLEL_RIGHTBOTTOM" => Some(Offset(BottomRight)),
    "SHEAR_LEFTTOP" => Some(Sheared(TopLeft)), "SHEAR_RIGHTTOP" => Some(Sheared(TopRight)),
    "SHEAR_LEFTBOTTOM" => Some(Sheared(BottomLeft)),
    "SHEAR_RIGHTBOTTOM" => Some(Sheared(BottomRight)),
    "PERS_LEFTTOP" => Some(Perspective(TopLeft)), "PERS_RIGHTTOP" => Some(Perspective(TopRight)),
    "PERS_LEFTBOTTOM" => Some(Perspective(BottomLeft)),
    "PERS_RIGHTBOTTOM" => Some(Perspective(BottomRight)),
    "SCALE_NARROW" => Some(Smaller), "SCALE_ENLARGE" => Some(Larger),
};

pub const ARC_CLOSURE: Codes<ArcClosure> = codes! { ArcClosure;
    "NORMAL" => Open, "PIE" => Pie, "CHORD" => Chord,
};

/// The arrows that the names mention are also in the connector's outline.
pub const CONNECTOR: Codes<ConnectorRoute> = codes! { ConnectorRoute;
    "STRAIGHT_NOARROW" => Straight, "STRAIGHT_ONEWAY" => Straight, "STRAIGHT_BOTH" => Straight,
    "STROKE_NOARROW" => Elbow, "STROKE_ONEWAY" => Elbow, "STROKE_BOTH" => Elbow,
    "ARC_NOARROW" => Curved, "ARC_ONEWAY" => Curved, "ARC_BOTH" => Curved,
};

/// The outlines of text art, of which the model keeps the position.
pub const WARP: Codes<()> = codes! { ;
    "PARALLELOGRAM" => (), "INVERTED_PARALLELOGRAM" => (), "INVERTED_UPWARD_CASCADE" => (),
    "INVERTED_DOWNWARD_CASCADE" => (), "UPWARD_CASCADE" => (), "DOWNWARD_CASCADE" => (),
    "REDUCE_RIGHT" => (), "REDUCE_LEFT" => (), "ISOSCELES_TRAPEZOID" => (),
    "INVERTED_ISOSCELES_TRAPEZOID" => (), "TOP_RIBBON_RECTANGLE" => (),
    "BOTTOM_RIBBON_RECTANGLE" => (), "CHEVRON_DOWN" => (), "CHEVRON" => (), "BOW_TIE" => (),
    "HEXAGON" => (), "WAVE1" => (), "WAVE2" => (), "WAVE3" => (), "WAVE4" => (),
    "LEFT_TILT_CYLINDER" => (), "RIGHT_TILT_CYLINDER" => (), "BOTTOM_WIDE_CYLINDER" => (),
    "TOP_WIDE_CYLINDER" => (), "THIN_CURVE_UP1" => (), "THIN_CURVE_UP2" => (),
    "THIN_CURVE_DOWN1" => (), "THIN_CURVE_DOWN2" => (), "INVERSED_FINGERNAIL" => (),
    "FINGERNAIL" => (), "GINKO_LEAF1" => (), "GINKO_LEAF2" => (), "INFLATE_RIGHT" => (),
    "INFLATE_LEFT" => (), "INFLATE_UP_CONVEX" => (), "INFLATE_BOTTOM_CONVEX" => (),
    "DEFLATE_TOP" => (), "DEFLATE_BOTTOM" => (), "DEFLATE" => (), "INFLATE" => (),
    "INFLATE_TOP" => (), "INFLATE_BOTTOM" => (), "RECTANGLE" => (), "LEFT_CYLINDER" => (),
    "CYLINDER" => (), "RIGHT_CYLINDER" => (), "CIRCLE" => (), "CURVE_DOWN" => (), "ARCH_UP" => (),
    "ARCH_DOWN" => (), "SINGLE_LINE_CIRCLE1" => (), "SINGLE_LINE_CIRCLE2" => (),
    "TRIPLE_LINE_CIRCLE1" => (), "TRIPLE_LINE_CIRCLE2" => (), "DOUBLE_LINE_CIRCLE" => (),
}
.or(42);

pub const BINDING: Codes<Binding> = codes! { Binding;
    "LEFT_ONLY" => Left, "LEFT_RIGHT" => Facing, "TOP_BOTTOM" => Top,
};

pub const COLUMN_KIND: Codes<ColumnKind> = codes! { ColumnKind;
    "NEWSPAPER" => Newspaper, "BALANCED_NEWSPAPER" => Balanced, "PARALLEL" => Parallel,
};

pub const COLUMN_ORDER: Codes<ColumnOrder> = codes! { ColumnOrder;
    "LEFT" => LeftToRight, "RIGHT" => RightToLeft, "MIRROR" => Mirrored,
};

pub const NOTE_NUMBERING: Codes<NoteNumbering> = codes! { NoteNumbering;
    "CONTINUOUS" => Continuous, "ON_SECTION" => PerSection, "ON_PAGE" => PerPage,
};

/// How line numbers restart; 0 is unset.
pub const LINE_NUMBERING: Codes<NoteNumbering> = codes! { NoteNumbering;
    "" => Continuous, "RESTART_BY_SECTION" => PerSection, "RESTART_BY_PAGE" => PerPage,
    "KEEP_CONTINUE" => Continuous,
};

pub const FOOTNOTE_PLACEMENT: Codes<NotePlacement> = codes! { NotePlacement;
    "EACH_COLUMN" => EachColumn, "MERGED_COLUMN" => AcrossColumns,
    "RIGHT_MOST_COLUMN" => RightColumn,
};

pub const ENDNOTE_PLACEMENT: Codes<NotePlacement> = codes! { NotePlacement;
    "END_OF_DOCUMENT" => EndOfDocument, "END_OF_SECTION" => EndOfSection,
};

/// The last two names are those of HWPML.
pub const COMPATIBILITY: Codes<Compatibility> = codes! { Compatibility;
    "HWP201X" => Current, "HWP200X" => Hwp2007, "MS_WORD" => Word, "HUNMIN" => Current,
    "HWP70" => Hwp2007, "WORD" => Word,
};

pub const FILL_AREA: Codes<FillArea> = codes! { FillArea;
    "PAPER" => Paper, "PAGE" => Body, "BORDER" => Border,
};
