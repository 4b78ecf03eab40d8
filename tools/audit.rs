//! Counts where layout disagrees with the geometry that Hancom stored.
//!
//!     cargo run --features audit --bin hwp-audit -- [--list] [--reflow] FILE...
//!
//! With `--list`, it prints every line and object and marks each disagreement.

use std::collections::BTreeMap;

use hwp_render::audit::{self, Disagreement};

fn main() {
    let (flags, files): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with("--"));
    let has = |flag: &str| flags.iter().any(|own| own == flag);
    let mut lines = 0;
    let mut totals: BTreeMap<Disagreement, (usize, usize)> = BTreeMap::new();
    for file in &files {
        let bytes = std::fs::read(file).map_err(|error| error.to_string());
        let audit = bytes.and_then(|bytes| {
            audit::geometry(bytes, has("--reflow")).map_err(|error| error.to_string())
        });
        let mut audit = match audit {
            Ok(audit) => audit,
            Err(error) => {
                eprintln!("{file}: {error}");
                continue;
            }
        };
        lines += audit.lines;
        audit.found.sort();
        print!("{file}: {} lines", audit.lines);
        for same in audit.found.chunk_by(|a, b| a == b) {
            print!(", {} {:?}", same.len(), same[0]);
            let (cases, documents) = totals.entry(same[0]).or_default();
            *cases += same.len();
            *documents += 1;
        }
        println!("{}", if has("--list") { audit.listing.as_str() } else { "" });
    }
    println!("{lines} stored lines compared");
    for (kind, (cases, documents)) in totals {
        println!("{cases:>8} {kind:?} in {documents} documents");
    }
}
