//! Embedded pictures.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::markup::{Matrix, put};
use super::{PREFIX, Writer};
use crate::backend::undecodable;
use crate::bitmap::{Bitmap, BitmapError, Colors, Jpeg, Samples};
use crate::page::{PlacedImage, Shape, Vec2};

impl Writer<'_> {
    pub(super) fn image(&mut self, image: &PlacedImage, offset: Vec2) {
        if !self.images.contains_key(&image.bitmap) {
            let id = self.define_image(&image.bitmap);
            self.images.insert(image.bitmap.clone(), id);
        }
        match &self.images[&image.bitmap] {
            Ok(id) => {
                let transform = Matrix(image.transform(image.bitmap.size()).then_translate(offset));
                put!(self.body, "<use href=\"#{PREFIX}{id}\" transform=\"{transform}\"/>\n");
            }
            Err(error) => {
                self.warnings.push(undecodable(error));
                self.shape(&Shape::placeholder(image.rect), offset);
            }
        }
    }

    fn define_image(&mut self, bitmap: &Bitmap) -> Result<u32, BitmapError> {
        let (format, file) =
            match bitmap.as_jpeg().filter(|jpeg| jpeg.colors != Colors::InvertedCmyk) {
                Some(Jpeg { file, profile: None, .. }) => ("jpeg", file),
                // Not every viewer of SVG reads profiles, so such a photograph is coded again in sRGB.
                photograph => {
                    let samples = Samples::from(bitmap.decode()?);
                    match photograph.and_then(|_| samples.to_jpeg()) {
                        Some(file) => ("jpeg", file.into()),
                        None => ("png", samples.to_png(None).into()),
                    }
                }
            };
        let (id, (width, height)) = (self.new_id(), bitmap.size());
        put!(self.defs, r#"<image id="{PREFIX}{id}" width="{width}" height="{height}" "#);
        put!(self.defs, r#"preserveAspectRatio="none" href="data:image/{format};base64,"#);
        STANDARD.encode_string(file, &mut self.defs);
        self.defs.push_str("\"/>\n");
        Ok(id)
    }
}
