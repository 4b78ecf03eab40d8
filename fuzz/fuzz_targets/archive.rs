//! A ZIP archive of documents in a batch. The command reads it, so its modules are compiled in here.
#![no_main]
#![allow(dead_code)]

#[path = "../../src/bin/hwp-render/archive.rs"]
mod archive;
#[path = "../../src/bin/hwp-render/console.rs"]
mod console;
#[path = "../../src/bin/hwp-render/names.rs"]
mod names;
#[path = "../../src/bin/hwp-render/plan.rs"]
mod plan;
#[path = "../../src/bin/hwp-render/status.rs"]
mod status;

/// Stands in for the module that needs the command's arguments.
mod load {
    pub fn read_all(_: &std::path::Path) -> Result<Vec<u8>, crate::status::Failure> {
        unreachable!("only a list of inputs is read with this")
    }
}

use std::path::Component;

use hwp_render::{Limit, Limits};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let path = std::env::temp_dir().join(format!("hwp-render-fuzz-{}.zip", std::process::id()));
    std::fs::write(&path, input).unwrap();
    let source =
        plan::Source { path: path.clone(), name: "a.zip".into(), entry: None, failure: None };
    let mut sources = archive::expand(source);
    plan::drop_extensions(&mut sources);
    plan::make_distinct(&mut sources);
    for source in sources {
        let stays_inside =
            source.name.components().all(|part| matches!(part, Component::Normal(_)));
        assert!(stays_inside, "{:?} leads out of the output folder", source.name);
        if let Some(entry) = source.entry {
            drop(entry.read(&Limits::default().with(Limit::InflatedBytes, 1 << 20)));
        }
    }
    std::fs::remove_file(path).unwrap();
});
