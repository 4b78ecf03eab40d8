//! What JavaScript may ask for. `src/protocol.ts` has the same types.

use serde::Deserialize;

/// The name under which a layout is kept. The caller chooses it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
pub struct LayoutId(u32);

/// The header of a request.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Request {
    /// Keeps the body as a font of the caller's own. This comes before `Open`.
    AddFont {},
    /// Reads the body as the document.
    Open { password: Option<String>, limits: Vec<(String, u64)>, font_map: Vec<(String, String)> },
    /// Keeps the body as the bundled font file of this name.
    SupplyFont { name: String },
    /// Lays out all the pages, or those in `ranges`, and keeps them as `id`.
    Layout {
        id: LayoutId,
        reflow: bool,
        break_tall_tables: bool,
        ranges: Option<Vec<(usize, usize)>>,
    },
    /// Frees a layout.
    Discard { id: LayoutId },
    /// Writes something of a layout.
    Write { id: LayoutId, product: Product },
}

/// What can be written of a layout.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Product {
    Pdf { tagged: bool, standard: Option<Standard> },
    Svg { page: usize },
    Png { page: usize, dpi: Option<f64>, thumbnail: Option<u32> },
    Lines { page: usize },
    Markdown { page_markers: bool },
    Json {},
    Outline {},
}

#[derive(Deserialize)]
pub enum Standard {
    #[serde(rename = "a-2b")]
    A2b,
    #[serde(rename = "ua-1")]
    Ua1,
}
