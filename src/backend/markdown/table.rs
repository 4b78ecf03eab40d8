//! Tables: GitHub's where every cell is plain, and HTML where cells are merged or hold tables.

use super::inline::{self, Syntax};
use super::{Writer, caption_leads};
use crate::page::blocks::{Block, BlockKind, Cell, Chart, Table};

/// A table with so many columns and with text in less than a quarter of its cells is a diagram.
const COLUMNS_OF_A_DIAGRAM: usize = 15;

impl Writer<'_> {
    pub(super) fn table(&mut self, table: &Table) {
        if table.cells.iter().all(|cell| cell.blocks.is_empty()) {
            return;
        }
        let is_plain = |cell: &Cell| {
            (cell.row_span, cell.column_span) == (1, 1) && !holds(&cell.blocks, &is_tabular)
        };
        if table.cells.len() == table.rows * table.columns && table.cells.iter().all(is_plain) {
            let rows = table.cells.chunks(table.columns.max(1));
            let text = |row: &[Cell]| {
                row.iter().map(|cell| self.cell(&cell.blocks, Syntax::Cell)).collect()
            };
            let text = pipe_table(rows.map(text));
            self.put(&text);
        } else {
            let text = self.html_table(table);
            self.put(&text);
        }
    }

    fn html_table(&mut self, table: &Table) -> String {
        let mut html = String::from("<table>\n");
        // Organisation charts are drawn on fine grids, whose blank cells would drown their text.
        let filled = table.cells.iter().filter(|cell| !cell.blocks.is_empty()).count();
        let is_diagram = table.columns >= COLUMNS_OF_A_DIAGRAM && 4 * filled < table.cells.len();
        for row in table.cells.chunk_by(|a, b| a.row == b.row) {
            if let Some(marker) = row[0].boxes.first().and_then(|first| self.marker(first.page)) {
                html.extend([&marker, "\n"]);
            }
            html.push_str("<tr>");
            for run in row.chunk_by(|a, b| is_diagram && are_one_gap(a, b)) {
                let (cell, columns) = (&run[0], run.iter().map(|cell| cell.column_span).sum());
                let name = if cell.header { "th" } else { "td" };
                html.extend(["<", name]);
                for (attribute, span) in [("rowspan", cell.row_span), ("colspan", columns)] {
                    if span > 1 {
                        html.push_str(&format!(" {attribute}=\"{span}\""));
                    }
                }
                // Markdown counts again after a blank line, which only some cells need.
                let content = match holds(&cell.blocks, &needs_markdown) {
                    true => format!("\n\n{}\n\n", self.nested(&cell.blocks)),
                    false => self.cell(&cell.blocks, Syntax::Html),
                };
                html.extend([">", &content, "</", name, ">"]);
            }
            html.push_str("</tr>\n");
        }
        html + "</table>"
    }

    /// Blocks that hold no table, on one line.
    fn cell(&self, blocks: &[Block], syntax: Syntax) -> String {
        let mut lines = Vec::new();
        for block in blocks {
            let own = match &block.kind {
                BlockKind::Heading(own) => {
                    inline::write(own.label.as_deref(), &own.content, syntax)
                }
                BlockKind::ListItem(own) => {
                    inline::write(own.label.as_deref(), &own.content, syntax)
                }
                BlockKind::Paragraph(text) => inline::write(None, text, syntax),
                BlockKind::Equation(equation) => format!("${}$", equation.latex),
                BlockKind::TextBox(own) => self.cell(&own.blocks, syntax),
                BlockKind::Picture(own) => {
                    with_breaks([self.picture(own, syntax), self.cell(&own.blocks, syntax)])
                }
                BlockKind::Table(_) | BlockKind::Chart(_) => {
                    unreachable!("the caller looked for these")
                }
            };
            let caption = self.cell(&block.caption, syntax);
            lines.extend(if caption_leads(block) { [caption, own] } else { [own, caption] });
        }
        with_breaks(lines)
    }

    /// A chart's title and description, and its data with a column for each series. Series that
    /// differ in their categories get separate tables.
    pub(super) fn chart(&mut self, chart: &Chart) {
        for text in chart.title.iter().chain(&chart.description) {
            self.put(&inline::plain(text, Syntax::Paragraph));
        }
        let cell = |text: &str| inline::plain(text, Syntax::Cell);
        for series in chart.series.chunk_by(|a, b| a.categories == b.categories) {
            let header =
                [String::new()].into_iter().chain(series.iter().map(|own| cell(&own.name)));
            let rows = series[0].categories.iter().enumerate().map(|(index, category)| {
                let values =
                    series.iter().map(|own| own.values[index].map(|value| value.to_string()));
                [cell(category)].into_iter().chain(values.map(Option::unwrap_or_default)).collect()
            });
            self.put(&pipe_table([header.collect()].into_iter().chain(rows)));
        }
    }
}

/// Whether two cells of a row are blank, and could be one.
fn are_one_gap(left: &Cell, right: &Cell) -> bool {
    left.blocks.is_empty()
        && right.blocks.is_empty()
        && left.row_span == right.row_span
        && left.column + left.column_span == right.column
}

/// GitHub's table, whose first row is always its header.
fn pipe_table(rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut lines = Vec::new();
    for row in rows {
        lines.push(format!("| {} |", row.join(" | ")));
        if lines.len() == 1 {
            lines.push(format!("|{}", " --- |".repeat(row.len())));
        }
    }
    lines.join("\n")
}

fn with_breaks(lines: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(lines.into_iter().filter(|line| !line.is_empty())).join("<br>")
}

/// Whether any of `blocks`, or of those in their captions and text boxes, is `wanted`.
fn holds(blocks: &[Block], wanted: &impl Fn(&Block) -> bool) -> bool {
    blocks.iter().any(|block| {
        let inner = match &block.kind {
            BlockKind::TextBox(own) => &own.blocks[..],
            BlockKind::Picture(own) => &own.blocks[..],
            _ => &[],
        };
        wanted(block) || holds(&block.caption, wanted) || holds(inner, wanted)
    })
}

fn is_tabular(block: &Block) -> bool {
    matches!(block.kind, BlockKind::Table(_) | BlockKind::Chart(_))
}

/// Whether HTML alone cannot say it: an equation or the mark of a note, or a table, which may
/// hold those.
fn needs_markdown(block: &Block) -> bool {
    let mut spans = block.text().into_iter().flat_map(|text| &text.spans);
    is_tabular(block)
        || matches!(block.kind, BlockKind::Equation(_))
        || spans.any(|span| span.note.is_some() || span.script.is_some())
}
