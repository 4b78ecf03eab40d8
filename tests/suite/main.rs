//! Tests through the public API and the command, one module for each topic.

#[expect(missing_docs, reason = "most variants and setters say it all by their names")]
pub mod builder;
mod characters;
mod charts;
#[cfg(feature = "cli")]
mod command;
mod damage;
mod edits;
mod equations;
mod estimated_widths;
mod floats;
mod flow;
mod fonts;
mod formats;
mod furniture;
pub mod golden;
mod hwp3;
mod hwpml;
mod laziness;
mod limits;
mod line_breaks;
mod line_heights;
mod metafiles;
mod mutation;
mod notes;
mod objects;
mod passwords;
mod pdf;
mod picture_files;
mod pictures;
mod properties;
mod raster;
mod sample;
mod sections;
mod shapes;
mod small;
mod stored_breaks;
mod stored_lines;
mod stored_positions;
pub mod support;
mod svg;
mod svg_pictures;
mod tables;
mod tall_tables;
mod zones;
