//! One document with its fonts and layouts, and the carrying out of requests about it.

use std::collections::BTreeMap;
use std::sync::Mutex;

use hwp_render::{
    Document, Error, Fonts, LayoutOptions, Limit, Limits, MarkdownOptions, Pages, PdfOptions,
    PdfStandard, PngOptions, ReadOptions,
};
use serde_json::json;

use crate::reply::{Failure, Reply};
use crate::request::{LayoutId, Product, Request, Standard};

/// The bundled font files that JavaScript has supplied and the library has not yet taken.
static SUPPLIED_FONTS: Mutex<BTreeMap<String, Vec<u8>>> = Mutex::new(BTreeMap::new());

/// All that an instance of the module remembers between requests.
#[derive(Default)]
pub struct Session {
    own_fonts: Vec<Vec<u8>>,
    opened: Option<(Document, Fonts)>,
    layouts: BTreeMap<LayoutId, Pages>,
}

impl Session {
    pub fn respond(&mut self, request: Request, body: Vec<u8>) -> Result<Reply, Failure> {
        match request {
            Request::AddFont {} => {
                self.own_fonts.push(body);
                Ok(Reply::done())
            }
            Request::Open { password, limits, font_map } => {
                let fonts = self.build_fonts(&font_map)?;
                let mut options = ReadOptions::new().limits(named_limits(&limits)?);
                if let Some(password) = password {
                    options = options.password(password);
                }
                let document = read(&body, &options)?;
                let reply = Reply::summary(&document);
                self.opened = Some((document, fonts));
                Ok(reply)
            }
            Request::SupplyFont { name } => {
                SUPPLIED_FONTS.lock().map_err(Failure::internal)?.insert(name, body);
                Ok(Reply::done())
            }
            Request::Layout { id, reflow, break_tall_tables, ranges } => {
                let (document, fonts) =
                    self.opened.as_ref().ok_or_else(|| Failure::internal("no document is open"))?;
                let mut options =
                    LayoutOptions::new().reflow(reflow).break_tall_tables(break_tall_tables);
                if let Some(ranges) = ranges {
                    options = options.only_pages(ranges.iter().map(|&(first, last)| first..=last));
                }
                let pages = document.layout_with(fonts, &options)?;
                let reply = Reply::layout(&pages);
                self.layouts.insert(id, pages);
                Ok(reply)
            }
            Request::Discard { id } => {
                self.layouts.remove(&id);
                Ok(Reply::done())
            }
            Request::Write { id, product } => {
                let pages = self.layouts.get(&id);
                write(pages.ok_or_else(|| Failure::internal("the layout is gone"))?, product)
            }
        }
    }

    fn build_fonts(&mut self, font_map: &[(String, String)]) -> Result<Fonts, Failure> {
        let mut fonts = Fonts::builder_with_source(|name| SUPPLIED_FONTS.lock().ok()?.remove(name));
        for file in self.own_fonts.drain(..) {
            fonts = fonts.bytes(file);
        }
        for (name, family) in font_map {
            fonts = fonts.map(name, family);
        }
        Ok(fonts.build()?)
    }
}

/// The default limits, with those that are named changed.
fn named_limits(changes: &[(String, u64)]) -> Result<Limits, Failure> {
    changes.iter().try_fold(Limits::default(), |limits, (name, maximum)| {
        let limit = Limit::ALL.iter().find(|limit| limit.name() == name).ok_or_else(|| {
            let names = Vec::from_iter(Limit::ALL.iter().map(|limit| limit.name())).join(", ");
            Failure::usage(format!("no limit is named \"{name}\"; the limits are {names}"))
        })?;
        Ok(limits.with(*limit, *maximum))
    })
}

/// Reads a document. If the bytes are some other kind of file, the failure says which.
fn read(bytes: &[u8], options: &ReadOptions) -> Result<Document, Failure> {
    Document::from_bytes_with(bytes, options).map_err(|error| {
        let unknown = matches!(error, Error::UnknownFormat);
        match unknown.then(|| hwp_render::describe_unknown_format(bytes)).flatten() {
            Some(kind) => Failure::new("unknown-format", format!("{error}: it is {kind}")),
            None => error.into(),
        }
    })
}

fn write(pages: &Pages, product: Product) -> Result<Reply, Failure> {
    let page_at = |number| {
        let missing = || Failure::new("no-such-page", format!("there is no page {number}"));
        pages.page(number).ok_or_else(missing)
    };
    Ok(match product {
        Product::Pdf { tagged, standard } => {
            let standard = standard.map(|standard| match standard {
                Standard::A2b => PdfStandard::A2b,
                Standard::Ua1 => PdfStandard::Ua1,
            });
            Reply::file(pages.to_pdf(&PdfOptions::new().tagged(tagged).standard(standard))?)
        }
        Product::Svg { page } => Reply::file(page_at(page)?.to_svg()),
        Product::Png { page, dpi, thumbnail } => {
            let size = thumbnail.map(PngOptions::thumbnail).or(dpi.map(PngOptions::dpi));
            Reply::file(page_at(page)?.to_png(&size.unwrap_or_default())?)
        }
        Product::Lines { page } => Reply::lines(page_at(page)?),
        Product::Markdown { page_markers } => {
            Reply::text(pages.to_markdown(&MarkdownOptions::new().page_markers(page_markers)))
        }
        Product::Json {} => Reply::text(pages.to_json()),
        Product::Outline {} => Reply::value(json!(pages.structure().outline())),
    })
}
