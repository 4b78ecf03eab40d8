//! Mutated documents never panic, hang or exhaust memory.

use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};
use std::process::Command;

use hwp_render::{Document, Limit, Limits, PdfOptions, PngOptions, ReadOptions};

use crate::builder::{Doc, Parts, compound_file, deflate, picture, protected, zip};
use crate::support::FONTS;
use crate::{charts, formats, hwp3, hwpml, metafiles, picture_files, svg_pictures};

/// A seeded generator of numbers (SplitMix64).
pub struct Random(pub u64);

impl Random {
    /// A number from 0 up to, but not including, `end`.
    pub fn below(&mut self, end: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % end.max(1) as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

/// Numbers at which arithmetic tends to go wrong.
const EXTREMES: [i32; 12] =
    [0, 1, -1, 2, 127, 255, 1000, 32767, 65535, -1_000_000, i32::MAX, i32::MIN];

/// Changes a few numbers, bytes or stretches.
fn mutate_bytes(bytes: &mut Vec<u8>, random: &mut Random) {
    let is_xml = bytes.iter().take(4).any(|&byte| byte == b'<');
    for _ in 0..1 << random.below(6) {
        let at = random.below(bytes.len());
        let end = |length: usize| (at + length).min(bytes.len());
        let (range, new) = match random.below(20) {
            0 => (at..end(random.below(200)), Vec::new()),
            1 => (at..at, bytes[at..end(random.below(2000))].to_vec()),
            2 | 3 => (at..end(1), vec![random.below(256) as u8]),
            _ if is_xml => {
                let Some(quote) = bytes[at..]
                    .windows(3)
                    .position(|b| b.starts_with(b"=\"") && b[2].is_ascii_digit())
                else {
                    continue;
                };
                let start = at + quote + 2;
                let digits = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
                (start..start + digits, random.pick(&EXTREMES).to_string().into())
            }
            _ => {
                let range = at..end(random.pick(&[1, 2, 4]));
                (range.clone(), random.pick(&EXTREMES).to_le_bytes()[..range.len()].to_vec())
            }
        };
        bytes.splice(range, new);
    }
}

fn read_all(mut source: impl Read) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).ok().map(|_| bytes)
}

/// Mutates what is inside `bytes` if they are compressed, and else themselves.
fn mutate_stream(bytes: &mut Vec<u8>, random: &mut Random) {
    match read_all(flate2::read::DeflateDecoder::new(bytes.as_slice()))
        .filter(|plain| !plain.is_empty())
    {
        Some(mut plain) => {
            mutate_bytes(&mut plain, random);
            *bytes = deflate(&plain);
        }
        None => mutate_bytes(bytes, random),
    }
}

/// The parts of a container, and the function that puts them together again.
type Unpacked = (Parts, fn(&Parts) -> Vec<u8>);

fn unpack(file: &[u8]) -> Option<Unpacked> {
    if let Ok(mut compound) = cfb::CompoundFile::open(Cursor::new(file)) {
        let paths: Vec<_> = compound
            .walk()
            .filter(|entry| entry.is_stream())
            .map(|e| e.path().to_owned())
            .collect();
        let streams = paths
            .iter()
            .map(|path| Some((path.to_str()?.into(), read_all(compound.open_stream(path).ok()?)?)));
        Some((streams.collect::<Option<_>>()?, compound_file))
    } else if file.starts_with(b"HWP Document File V3") {
        let (header, stream) =
            file.split_at(1166 + usize::from(u16::from_le_bytes([file[156], file[157]])));
        let parts = vec![("DocInfo".into(), header.to_vec()), ("Section".into(), stream.to_vec())];
        Some((parts, |parts| [&parts[0].1[..], &parts[1].1].concat()))
    } else {
        let mut archive = ::zip::ZipArchive::new(Cursor::new(file)).ok()?;
        let entries = (0..archive.len()).map(|index| {
            let entry = archive.by_index(index).ok()?;
            Some((String::from_utf8_lossy(entry.name_raw()).into_owned(), read_all(entry)?))
        });
        Some((entries.collect::<Option<_>>()?, zip))
    }
}

/// `file` with one part mutated, or now and then the container itself.
fn mutated(file: &[u8], random: &mut Random) -> Vec<u8> {
    let Some((mut parts, pack)) = unpack(file).filter(|_| random.below(8) != 0) else {
        let mut file = file.to_vec();
        mutate_bytes(&mut file, random);
        return file;
    };
    let weight = |path: &str| {
        let weights = [
            ("section", 8),
            ("docinfo", 4),
            ("header.xml", 4),
            ("chart", 4),
            ("bindata", 1),
            ("master", 1),
            (".hpf", 1),
        ];
        weights
            .iter()
            .find(|(name, _)| path.to_lowercase().contains(name))
            .map_or(0, |&(_, weight)| weight)
    };
    let lots: Vec<usize> =
        (0..parts.len()).flat_map(|index| vec![index; weight(&parts[index].0)]).collect();
    mutate_stream(&mut parts[random.pick(&lots)].1, random);
    pack(&parts)
}

/// A number from the environment, for longer runs.
fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn mutated_fixtures_never_panic() {
    let doc = formats::everything();
    let fixtures = [doc.hwp(), doc.hwpx(), hwp3::everything(true), hwpml::everything(true).into()];
    let options = ReadOptions::new().limits(Limits::default().with(Limit::Pages, 100));
    let (first, count, mut drawn) = (setting("FIRST_SEED", 0), setting("MUTATIONS", 400), 0);
    for seed in first..first + count {
        let file = mutated(&fixtures[seed as usize % fixtures.len()], &mut Random(seed));
        let outcome = std::panic::catch_unwind(|| {
            let pages = Document::from_bytes_with(file, &options)?.layout(&FONTS)?;
            let page = pages.page(1).unwrap();
            drop((pages.to_markdown(&Default::default()), pages.to_json()));
            match seed / 4 % 3 {
                0 => pages.to_pdf(&PdfOptions::new()),
                1 => page.to_png(&PngOptions::thumbnail(200)),
                _ => Ok(page.to_svg()),
            }
        });
        drawn += u64::from(outcome.unwrap_or_else(|_| panic!("seed {seed} panicked")).is_ok());
    }
    assert!(drawn > count / 2, "only {drawn} mutations got as far as drawing");
}

#[test]
fn mutated_pictures_never_panic() {
    let fixtures =
        Vec::from_iter(picture_files::of_each_kind().chain(svg_pictures::of_each_kind()));
    let options = ReadOptions::new().limits(Limits::default().with(Limit::PicturePixels, 100_000));
    let (first, count, mut shown) = (setting("FIRST_SEED", 0), setting("MUTATIONS", 200), 0);
    for seed in first..first + count {
        let mut file = fixtures[seed as usize % fixtures.len()].clone();
        mutate_bytes(&mut file, &mut Random(seed));
        let file = Doc::new().with(picture(file, 9000, 6000)).hwpx();
        let outcome = std::panic::catch_unwind(|| {
            let pages = Document::from_bytes_with(file, &options)?.layout(&FONTS)?;
            let png = pages.page(1).unwrap().to_png(&PngOptions::thumbnail(32))?;
            pages.to_pdf(&PdfOptions::new()).map(|_| pages.warnings().len() + png.warnings().len())
        });
        shown +=
            u64::from(matches!(outcome.unwrap_or_else(|_| panic!("seed {seed} panicked")), Ok(0)));
    }
    assert!(shown > count / 10, "only {shown} mutated pictures were decoded");
}

/// Runs the command with 1 GB of address space and 20 s of processor time.
#[test]
#[ignore = "takes minutes, and needs the corpus and a POSIX shell"]
fn mutated_corpus_files_stay_within_bounds() {
    const SCRIPT: &str = r#"ulimit -v 1000000; ulimit -t 20
        "$0" "$1" -o - --format pdf -q --no-system-fonts >/dev/null"#;
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/corpus");
    let root = std::env::var_os("HWP_CORPUS").map_or(beside, PathBuf::from);
    let index = std::fs::read_to_string(root.join("index.tsv")).expect("the corpus is missing");
    let paths: Vec<_> =
        index.lines().skip(1).map(|line| root.join(line.split('\t').next().unwrap())).collect();
    assert!(!paths.is_empty(), "the corpus lists no documents");

    let (first, count) = (setting("FIRST_SEED", 0), setting("MUTATIONS", 5000));
    let (mut drawn, mut failed_seeds) = (0, Vec::new());
    for seed in first..first + count {
        // The source is drawn by lot, so that a short run meets every part of the corpus.
        let mut random = Random(seed);
        let source = &paths[random.below(paths.len())];
        let input = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("mutation-{seed}.hwp"));
        std::fs::write(&input, mutated(&std::fs::read(source).unwrap(), &mut random)).unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", SCRIPT, env!("CARGO_BIN_EXE_hwp-render")]).arg(&input);
        let output = command.output().unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        if matches!(output.status.code(), Some(0 | 1)) && !messages.contains("internal error") {
            drawn += u64::from(output.status.success());
            std::fs::remove_file(input).unwrap();
        } else {
            println!("{input:?}, from {source:?}: {}: {messages}", output.status);
            failed_seeds.push(seed);
        }
    }
    assert_eq!(failed_seeds, [0; 0]);
    assert!(drawn > count / 2, "only {drawn} mutations got as far as drawing");
}

/// Gives each fuzz target something to start from.
#[test]
#[ignore = "writes into fuzz/corpus"]
fn write_fuzz_seeds() {
    let doc = formats::everything();
    let joined = |parts: Parts, names: [&str; 2]| {
        names
            .map(|name| parts.iter().find(|(path, _)| path.contains(name)).unwrap().1.clone())
            .join(&b"<PART>"[..])
    };
    let scripts = [
        "sum_{k=1}^n LEFT ( a over sqrt b RIGHT ) matrix{1 & 2 # hat x & \"t\"}",
        "int from 0 to inf root 3 of {x LSUB a} + lim_x->0 binom n k bigg / not = box y",
        "pmatrix{lcol{1#2} rcol{3#4}} cases{a & b # c} eqalign{x & =1 # y} lpile{a#b}",
        "A REL <-> {+2} {-5} B rm bold vec {OP} ~ under x ` COLOR {255,0,0} {scale 70 가}",
        "LONGDIV {6}{42}{252#24#~12#0} LADDER {2&12&28#3&7&} SLADDER {2&3&0#1&1&}",
    ];
    let number_formats = [
        r#"#,##0.00_);[Red]\(#,##0.0,\);"-"*x;@"#,
        "[<10]0.0%;[>=1e3]##0.0E+00;General",
        "# ??/?? 0/16",
        r#"[$-412]yyyy"년" mmmm d aaa AM/PM h:mm:ss.00"#,
        "[$₩-409][DBNum1][h]:mm ddd",
    ];
    let small = Doc::new().with("가");
    let records = |compressed| joined(small.hwp_streams(compressed), ["DocInfo", "Section0"]);
    let after = |choice: u8, rest: &[u8]| [&[choice], rest].concat();
    let (_, manifest) =
        protected::hwpx(Doc::new().hwpx_parts(), 1, protected::SHORT_PASSWORD).pop().unwrap();
    let names = ["a.hwp", "../가/a.hwpx", "C:\\...hml", "._a.hwp", "A.hwpx"];
    let archived = names.map(|name| (name.to_owned(), name.into())).to_vec();
    let seeds = [
        ("container", doc.hwp()),
        ("container", doc.hwpx()),
        ("hwp5", joined(doc.hwp_streams(false), ["DocInfo", "Section0"])),
        ("hwpx", joined(doc.hwpx_parts(), ["header", "section0"])),
        ("hwp3", hwp3::everything(false)),
        ("hwpml", hwpml::everything(false).into()),
        ("metafile", metafiles::wmf()),
        ("metafile", metafiles::emf()),
        ("metafile", metafiles::plus::sample()),
        ("chart", charts::legacy(3, &["A", "B", "가", "1", "2", "나", "3", "1"])),
        ("metafile", metafiles::plus::unnested_sample()),
        ("picture", svg_pictures::compressed(&svg_pictures::of_each_kind()[0])),
        ("archive", zip(&archived)),
        ("archive", small.hwpx()),
        ("password", after(b'3', &hwp3::everything(false)[protected::HWP3_HEAD_SIZE..])),
        ("password", after(b'x', &manifest)),
        ("password", after(b'A', &records(false))),
        ("password", after(b'a', &records(true))),
        ("password", after(b'D', &records(false))),
        ("password", after(b'd', &records(true))),
    ];
    let number = |code: &str| [&45_678.25_f64.to_le_bytes(), code.as_bytes()].concat();
    let seeds = (seeds.into_iter())
        .chain(number_formats.map(|code| ("number_format", number(code))))
        .chain(scripts.map(|script| ("equation", script.into())))
        .chain(svg_pictures::of_each_kind().map(|file| ("picture", file)))
        .chain(picture_files::of_each_kind().map(|file| ("picture", file)))
        .chain(charts::of_each_kind().map(|xml| ("chart", xml.into())));
    for (index, (target, bytes)) in seeds.enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/corpus").join(target);
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(format!("seed-{index}")), bytes).unwrap();
    }
}
