//! Telling tables from frames.
//!
//! Korean documents draw nearly every box with a table: the banner of a title, the frame around a
//! summary, the 〈보기〉 of an exam question. These have no rows and columns to speak of.

use super::{Block, BlockKind, Cell, Table, TextBox};

/// A blank cell that is lower or narrower than this many points has no room to be filled in. It
/// is a stripe, a corner or a gap of the frame.
const SMALLEST_BLANK: f64 = 14.0;
/// A frame has at most so many cells that matter: a title and a body.
const CELLS_OF_A_FRAME: usize = 2;

/// Adds an object to `blocks`, as a text box if it is a frame and as a heading if it is a banner.
pub fn add(mut block: Block, blocks: &mut Vec<Block>) {
    if let BlockKind::Table(table) = &mut block.kind
        && (is_frame(table) || is_banner(table))
    {
        let blocks = table.cells.drain(..).flat_map(|cell| cell.blocks).collect();
        block.kind = BlockKind::TextBox(TextBox { blocks });
    }
    let BlockKind::TextBox(TextBox { blocks: inner }) = &mut block.kind else {
        return blocks.push(block);
    };
    join_number_and_title(inner);
    match &inner[..] {
        [] => blocks.append(&mut block.caption),
        [only] if is_heading(only) && block.caption.is_empty() => blocks.append(inner),
        _ => blocks.push(block),
    }
}

fn is_heading(block: &Block) -> bool {
    matches!(block.kind, BlockKind::Heading(_))
}

/// Whether the cells that matter are few and lie one below the other.
fn is_frame(table: &Table) -> bool {
    let matters = |cell: &&Cell| {
        !cell.blocks.is_empty()
            || cell.boxes.iter().any(|own| own.width.min(own.height) >= SMALLEST_BLANK)
    };
    let cells: Vec<&Cell> = table.cells.iter().filter(matters).collect();
    cells.len() <= CELLS_OF_A_FRAME
        && cells.windows(2).all(|pair| pair[0].row + pair[0].row_span <= pair[1].row)
}

/// Whether it holds nothing but a heading, perhaps with its number in a cell before it.
fn is_banner(table: &Table) -> bool {
    let blocks: Vec<&Block> = table.cells.iter().flat_map(|cell| &cell.blocks).take(3).collect();
    match blocks[..] {
        [title] => is_heading(title),
        [_, title] => matches!(&title.kind, BlockKind::Heading(heading) if heading.follows_number),
        _ => false,
    }
}

/// Makes the paragraph before the heading of a banner that heading's label.
fn join_number_and_title(blocks: &mut Vec<Block>) {
    if let [number, title] = &mut blocks[..]
        && let (BlockKind::Paragraph(text), BlockKind::Heading(heading)) =
            (&number.kind, &mut title.kind)
        && std::mem::take(&mut heading.follows_number)
    {
        heading.label = Some(text.text.clone());
        if let ([first], [own]) = (&number.boxes[..], &mut title.boxes[..])
            && first.page == own.page
        {
            *own = own.union(*first);
        }
        blocks.remove(0);
    }
}
