//! Embedded pictures.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::markup::{Matrix, put};
use super::{PREFIX, Writer};
use crate::backend::undecodable;
use crate::bitmap::{Bitmap, BitmapError, Colors, Samples, without_exif};
use crate::page::{PlacedImage, Shape, Vec2};

impl Writer {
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
        let jpeg = bitmap.as_jpeg().filter(|(_, colors)| *colors != Colors::InvertedCmyk);
        let (format, file) = match jpeg.and_then(|(bytes, _)| without_exif(bytes)) {
            Some(file) => ("jpeg", file),
            None => ("png", Samples::from(bitmap.decode()?).to_png(None)),
        };
        let (id, (width, height)) = (self.new_id(), bitmap.size());
        put!(self.defs, r#"<image id="{PREFIX}{id}" width="{width}" height="{height}" "#);
        put!(self.defs, r#"preserveAspectRatio="none" href="data:image/{format};base64,"#);
        STANDARD.encode_string(file, &mut self.defs);
        self.defs.push_str("\"/>\n");
        Ok(id)
    }
}
