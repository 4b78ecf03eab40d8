//! The objects of the pages.

use pdf_writer::types::TabOrder;
use pdf_writer::{Filter, Name, Rect, Ref, TextStr};

use super::file::File;
use super::navigation::Navigation;
use super::painter::Painted;
use super::resources::Resources;
use super::structure::Structure;
use super::syntax::Coarse;
use crate::backend::sheet_size;
use crate::page::Page;

/// Writes drawn pages one after another.
pub struct PageWriter<'w, 'a> {
    /// The node of the page tree that holds them all.
    pub tree: Ref,
    pub resources: Resources,
    pub navigation: &'w Navigation<'a>,
    pub structure: Option<Structure<'a>>,
}

impl<'a> PageWriter<'_, 'a> {
    pub fn write(&mut self, id: Ref, page: &Page, painted: &Painted<'a>, file: &mut File) {
        let size = sheet_size(page);
        let [width, height] = [size.width, size.height].map(|side| Coarse::of(side).to_f32());
        let paper = Rect::new(0.0, 0.0, width, height);
        let resources = self.resources.write(&painted.stream.used, paper, file);
        let content = file.reserve();
        file.pdf.stream(content, &painted.stream.deflated).filter(Filter::FlateDecode);
        let marks = self.structure.as_mut().zip(painted.marks.as_ref());
        let key = marks.map(|(structure, marks)| structure.add_page(id, marks));
        let links = self.write_links(id, page, painted, file);

        let mut object = file.pdf.page(id);
        object.parent(self.tree).media_box(paper).contents(content);
        object.pair(Name(b"Resources"), resources);
        if let Some(key) = key {
            object.struct_parents(key).tab_order(TabOrder::StructureOrder);
        }
        if !links.is_empty() {
            object.annotations(links);
        }
    }

    /// Writes the links of a page that lead somewhere.
    fn write_links(
        &mut self,
        id: Ref,
        page: &Page,
        painted: &Painted,
        file: &mut File,
    ) -> Vec<Ref> {
        let mut links = Vec::new();
        for link in &painted.links {
            let Some(target) = self.navigation.resolve(link.target) else { continue };
            let own = file.reserve();
            let mut annotation = file.pdf.annotation(own);
            target.write(super::upright(page).transform_rect_bbox(link.rect), &mut annotation);
            if let Some(structure) = &mut self.structure {
                annotation.struct_parent(structure.add_link(link.place.piece, id, own));
                annotation.contents(TextStr(&link.description()));
            }
            links.push(own);
        }
        links
    }
}
