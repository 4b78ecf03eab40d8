//! Reading the charts of Hangul 2014 and earlier.
//!
//! Their `Contents` stream is a tree of serialised objects. Each starts with a 32-bit id and a
//! 32-bit class, which is followed by its name and version where it first occurs. Only the data
//! grid, each series' kind and colour, and the title are recovered.

use encoding_rs::EUC_KR;
use rustc_hash::FxHashMap;

use super::data::{
    Axis, Chart, Font, Kind, Legend, Look, MAX_POINTS, MAX_SERIES, Pen, PieKind, Plot, PointStyle,
    RULE, Series, Title, automatic_color, shortened,
};
use crate::page::Color;
use crate::parse::bytes::Bytes;

#[derive(Clone)]
enum Cell {
    Empty,
    Text(String),
    Number(f64),
}

/// A place in the stream, with the classes and the cells met so far.
struct Reader<'a> {
    bytes: Bytes<'a>,
    classes: FxHashMap<u32, &'a [u8]>,
    cells: FxHashMap<i32, Cell>,
}

impl<'a> Reader<'a> {
    fn class(&mut self) -> &'a [u8] {
        let bytes = &mut self.bytes;
        self.classes.entry(bytes.u32()).or_insert_with(|| {
            let length = bytes.u16().into();
            let name = bytes.take(length).0;
            bytes.skip(2);
            name
        })
    }

    fn cell(&mut self) -> Option<Cell> {
        let id = self.bytes.optional(Bytes::i32)?;
        if let Some(known) = self.cells.get(&id).cloned().or((id < 0).then_some(Cell::Empty)) {
            return Some(known);
        }
        let cell = match self.class() {
            b"VtString\0" => Cell::Text(string(&mut self.bytes)),
            b"VtInteger\0" => Cell::Number(self.bytes.i32().into()),
            b"VtDouble\0" => Cell::Number(self.bytes.f64().clamp(-1e30, 1e30)),
            _ => return None,
        };
        // A double is followed by its precision; then come the two base classes.
        if self.bytes.at(0).u16() == u16::MAX {
            self.bytes.skip(2);
        }
        (self.class() == b"VtValue\0" && self.class() == b"VtObject\0").then_some(())?;
        self.cells.insert(id, cell.clone());
        Some(cell)
    }
}

/// A string, which is stored in the Korean code page and, by later versions, again in UTF-16.
fn string(bytes: &mut Bytes) -> String {
    let length = bytes.u16().into();
    let both = bytes.take(length);
    bytes.skip(1);
    let narrow = both.0.split(|byte| *byte == 0).next().unwrap_or_default();
    let wide = both.at(narrow.len() + 2).utf16(length);
    shortened(&if wide.is_empty() {
        EUC_KR.decode_without_bom_handling(narrow).0
    } else {
        wide.into()
    })
}

/// The number of the class `name`, and what follows its first occurrence.
fn find_class<'a>(stream: &'a [u8], name: &[u8]) -> Option<(u32, Bytes<'a>)> {
    let start = stream.windows(name.len()).position(|window| window == name)?;
    Some((Bytes(stream).at(start.checked_sub(6)?).u32(), Bytes(stream).at(start + name.len() + 2)))
}

/// The rows of the data grid, and how many of its rows and columns are labels.
fn grid(stream: &[u8]) -> Option<(Vec<Vec<Cell>>, usize, usize)> {
    let (object, bytes) = find_class(stream, b"VtObject\0")?;
    let mut reader = Reader {
        bytes,
        classes: [(object, &b"VtObject\0"[..])].into_iter().collect(),
        cells: FxHashMap::default(),
    };
    let (rows, columns) = (usize::from(reader.bytes.u16()), usize::from(reader.bytes.u16()));
    (columns <= MAX_SERIES && rows * columns <= MAX_POINTS).then_some(())?;
    let cells =
        (0..rows).map(|_| (0..columns).map(|_| reader.cell()).collect()).collect::<Option<_>>()?;
    Some((cells, reader.bytes.u16().into(), reader.bytes.u16().into()))
}

/// The stored kind and the colour of each series.
fn series_styles(stream: &[u8]) -> Vec<(u16, Color)> {
    let Some((class, first)) = find_class(stream, b"VtSeries\0") else { return Vec::new() };
    let later = first.0.windows(4).enumerate().filter(|(_, window)| *window == class.to_le_bytes());
    let style = |series: Bytes| match (series.at(0).u16(), series.at(8).array()) {
        (kind @ ..30, [1, 0, r, g, b, 0]) => Some((kind, Color::rgb(r, g, b))),
        _ => None,
    };
    [first]
        .into_iter()
        .chain(later.map(|(offset, _)| first.at(offset + 4)))
        .filter_map(style)
        .collect()
}

/// The first string of the title.
fn title(stream: &[u8]) -> Option<String> {
    /// The title's text follows within this many bytes.
    const REACH: usize = 200;
    let (class, _) = find_class(stream, b"VtString\0")?;
    let (_, title) = find_class(stream, b"VtChartTitle\0")?;
    let offset = title.0.windows(4).take(REACH).position(|window| window == class.to_le_bytes())?;
    Some(string(&mut title.at(offset + 4))).filter(|text| !text.is_empty())
}

impl Cell {
    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
            Self::Empty => String::new(),
        }
    }

    fn number(&self) -> Option<f64> {
        if let Self::Number(value) = self { Some(*value) } else { None }
    }
}

/// The kind of plot that a series of this stored type belongs to.
fn kind(stored: u16) -> Kind {
    match stored {
        5 | 6 | 9 | 10 => Kind::Line,
        7 | 8 => Kind::Area,
        13 | 14 => Kind::Radar { filled: stored == 14 },
        24 | 25 => Kind::Pie(PieKind::Whole),
        26 => Kind::Pie(PieKind::Doughnut(0.5)),
        _ => Kind::Bar,
    }
}

/// A series of `count` points with its look, but no data yet.
fn styled_series(kind: Kind, color: Color, count: usize) -> Series {
    let is_line = matches!(kind, Kind::Line | Kind::Radar { .. });
    let slice = |index| {
        let look = Look { fill: Some(automatic_color(index)), line: None };
        Some(PointStyle { look, explosion: 0.0 })
    };
    Series {
        look: Look {
            fill: Some(color),
            line: is_line.then_some(Pen { color, width: 2.0, ..RULE }),
        },
        points: (0..count).filter(|_| matches!(kind, Kind::Pie(_))).map(slice).collect(),
        ..Series::default()
    }
}

impl Chart {
    /// Recovers a chart from a `Contents` stream.
    pub fn from_legacy(stream: &[u8]) -> Option<Self> {
        let (cells, label_rows, label_columns) = grid(stream)?;
        let (heads, rows) = cells.split_at_checked(label_rows)?;
        let styles = series_styles(stream);
        let stored = styles.first().map_or(1, |style| style.0);
        let kind = kind(stored);
        let text = |cell: Option<&Cell>| cell.map(Cell::text).unwrap_or_default();
        let category = |row: &Vec<Cell>| text(row.first().filter(|_| label_columns > 0));
        let series = |(index, column): (usize, usize)| {
            let color = styles.get(index).map_or(automatic_color(index), |style| style.1);
            Series {
                name: text(heads.first().map(|row| &row[column])),
                categories: rows.iter().map(category).collect(),
                values: rows.iter().map(|row| row[column].number()).collect(),
                ..styled_series(kind, color, rows.len())
            }
        };
        let series = (label_columns..rows.first()?.len()).enumerate().map(series).collect();
        let axis = |grid| Axis {
            labelled: true,
            line: Some(RULE),
            grid,
            ticks: (0.0, 1.0),
            ..Axis::default()
        };
        Some(Self {
            look: Look { fill: Some(Color::WHITE), line: None },
            title: title(stream).map(|text| Title {
                text,
                font: Font { size: 12.0, ..Font::default() },
                ..Title::default()
            }),
            legend: Some(Legend::default()),
            plots: vec![Plot {
                kind,
                series,
                axes: [0, 1],
                gap: 1.0,
                horizontal: matches!(stored, 2 | 3),
                colored_by_point: matches!(kind, Kind::Pie(_)),
                ..Plot::default()
            }],
            axes: vec![axis(None), axis(Some(RULE))],
            caveat: Some(
                "a chart in the format of Hangul 2014 or earlier is redrawn from its data; its kind and look may differ",
            ),
            ..Self::default()
        })
    }
}
