//! Where this machine keeps fonts, beyond the folders that the library knows.
//!
//! These depend on environment variables, which the library does not read.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use hwp_render::FontsBuilder;
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

/// Where Hancom Office is installed on Linux and macOS.
const HANCOM_ON_LINUX: &str = "/opt/hnc";
const HANCOM_ON_MACOS: [&str; 2] = ["Hancom Office HWP.app", "Hancom Office HWP Viewer.app"];
/// Its fonts are in this folder, which lies up to two levels below, as in `Office 2022/HOffice120`.
const HANCOM_FONTS: &str = "Shared/TTF";
const HANCOM_DEPTH: usize = 2;
/// The most configuration files and folders of fontconfig that are read.
const MAX_CONFIGURATIONS: usize = 1000;

/// Has `fonts` use all that are installed on this machine.
pub fn add_installed(fonts: FontsBuilder) -> FontsBuilder {
    let fonts = installed().into_iter().fold(fonts.system_fonts(), FontsBuilder::installed_dir);
    index_file().into_iter().fold(fonts, FontsBuilder::index_file)
}

/// The folders of the user, of the desktop, of fontconfig and of Hancom Office. They need not exist.
fn installed() -> Vec<PathBuf> {
    let mut folders: Vec<_> = [
        data_home().map(|data| data.join("fonts")),
        folder("HOME", if cfg!(target_os = "macos") { "Library/Fonts" } else { ".fonts" }),
        folder("LOCALAPPDATA", "Microsoft/Windows/Fonts"),
        folder("WINDIR", "Fonts"),
    ]
    .into_iter()
    .flatten()
    .collect();
    let shared = env::var_os("XDG_DATA_DIRS").unwrap_or_default();
    folders.extend(
        env::split_paths(&shared).filter(|data| data.is_absolute()).map(|data| data.join("fonts")),
    );
    folders.extend(fontconfig());
    folders.extend(hancom_office());
    folders
}

/// The file that lists the installed fonts, in the user's cache folder.
fn index_file() -> Option<PathBuf> {
    let cache =
        folder("XDG_CACHE_HOME", "").or(folder("LOCALAPPDATA", "")).or(folder("HOME", ".cache"));
    Some(cache?.join("hwp-render/fonts"))
}

/// A folder within the one that an environment variable names.
fn folder(variable: &str, within: &str) -> Option<PathBuf> {
    Some(Path::new(&env::var_os(variable)?).join(within)).filter(|path| path.is_absolute())
}

fn data_home() -> Option<PathBuf> {
    folder("XDG_DATA_HOME", "").or(folder("HOME", ".local/share"))
}

/// The entries of a folder, in order.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// Hancom Office keeps most of its fonts to itself, and does not install them in the system.
fn hancom_office() -> Vec<PathBuf> {
    let windows = ["ProgramFiles(x86)", "ProgramFiles"].map(|programs| folder(programs, "Hnc"));
    let macos = HANCOM_ON_MACOS
        .map(|app| Path::new("/Applications").join(app).join("Contents/Resources/Hnc"));
    let mut level: Vec<_> =
        windows.into_iter().flatten().chain(macos).chain([HANCOM_ON_LINUX.into()]).collect();
    let mut places = level.clone();
    for _ in 0..HANCOM_DEPTH {
        level = level.iter().flat_map(|folder| entries(folder)).collect();
        places.extend(level.iter().cloned());
    }
    places
        .into_iter()
        .map(|place| place.join(HANCOM_FONTS))
        .filter(|fonts| fonts.is_dir())
        .collect()
}

/// The folders that fontconfig's configuration names, and the files that it includes.
fn fontconfig() -> Vec<PathBuf> {
    let home = folder("FONTCONFIG_PATH", "").unwrap_or_else(|| "/etc/fonts".into());
    let first = home.join(env::var_os("FONTCONFIG_FILE").unwrap_or_else(|| "fonts.conf".into()));
    let (mut waiting, mut seen, mut folders) = (vec![first], BTreeSet::new(), Vec::new());
    while let Some(path) = waiting.pop().filter(|_| seen.len() < MAX_CONFIGURATIONS) {
        if !seen.insert(path.clone()) {
            continue;
        }
        if path.is_file() {
            let text = fs::read_to_string(&path).unwrap_or_default();
            for entry in Entry::all_in(&text) {
                let list = if entry.is_include { &mut waiting } else { &mut folders };
                list.extend(entry.resolve(&path, &home));
            }
        } else {
            let is_configuration =
                |path: &PathBuf| path.extension().is_some_and(|end| end == "conf");
            waiting.extend(entries(&path).into_iter().filter(is_configuration).rev());
        }
    }
    folders
}

/// A `dir` or `include` element of fontconfig's configuration.
struct Entry {
    is_include: bool,
    /// What a relative path starts from.
    prefix: String,
    path: String,
}

impl Entry {
    /// Those of a file, as far as it is well formed.
    fn all_in(text: &str) -> Vec<Self> {
        let mut entries = Vec::new();
        // Most of the files hold only rules for matching, and need not be parsed.
        if !text.contains("<dir") && !text.contains("<include") {
            return entries;
        }
        let mut reader = Reader::from_str(text);
        loop {
            match reader.read_event() {
                Ok(Event::Start(element))
                    if matches!(element.name().as_ref(), "dir" | "include") =>
                {
                    let prefix = element.try_get_attribute("prefix").ok().flatten();
                    let text = reader.read_text(element.name()).ok();
                    let path = text.and_then(|text| Some(unescape(&text).ok()?.trim().to_owned()));
                    entries.extend(path.filter(|path| !path.is_empty()).map(|path| Self {
                        is_include: element.name().as_ref() == "include",
                        prefix: prefix.map(|prefix| prefix.value.into()).unwrap_or_default(),
                        path,
                    }));
                }
                Ok(Event::Eof) | Err(_) => return entries,
                Ok(_) => {}
            }
        }
    }

    /// Its path, if it stands in `file` and fontconfig's own folder is `home`. A font folder that
    /// is relative to the working directory is left out.
    fn resolve(&self, file: &Path, home: &Path) -> Option<PathBuf> {
        if let Some(within) = self.path.strip_prefix("~/") {
            return folder("HOME", within);
        }
        let base = match (self.prefix.as_str(), self.is_include) {
            ("xdg", true) => folder("XDG_CONFIG_HOME", "").or(folder("HOME", ".config"))?,
            ("xdg", false) => data_home()?,
            ("relative", _) => file.parent()?.into(),
            (_, true) => home.into(),
            (_, false) => PathBuf::new(),
        };
        Some(base.join(&self.path)).filter(|path| path.is_absolute())
    }
}
