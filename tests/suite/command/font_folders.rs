//! The folders in which the command looks for installed fonts.

use super::*;

/// A desk with a document in the font Test, which is in `folder`.
fn desk_with_font_in(folder: &str) -> Desk {
    Desk::new()
        .with("doc.hwpx", Doc::new().with(p("m").font("Test")).hwpx())
        .with(format!("{folder}/test.ttf"), TestFont::new("Test", 500).bytes())
}

/// Whether the font is found when `variables` name these places on the desk.
fn finds(desk: &Desk, variables: &[(&str, &str)]) -> bool {
    let mut command = desk.command(["info", "--json", "doc.hwpx"]);
    command.env("XDG_CACHE_HOME", desk.path("cache"));
    command.envs(variables.iter().map(|(variable, place)| (variable, desk.path(place))));
    let info: serde_json::Value = serde_json::from_str(&Ran::of(&mut command, b"").ok()).unwrap();
    !info["fonts"][0]["substituted"].as_bool().unwrap()
}

#[test]
fn the_folders_that_the_environment_names_are_searched() {
    for (variable, folder) in [
        ("XDG_DATA_DIRS", "place/fonts/truetype"),
        ("XDG_DATA_HOME", "place/fonts"),
        ("WINDIR", "place/Fonts"),
        ("LOCALAPPDATA", "place/Microsoft/Windows/Fonts"),
        ("ProgramFiles(x86)", "place/Hnc/Office 2022/HOffice120/Shared/TTF/All"),
        ("ProgramFiles", "place/Hnc/HOffice9/Shared/TTF/Hwp"),
    ] {
        let desk = desk_with_font_in(folder);
        assert!(!finds(&desk, &[]) && finds(&desk, &[(variable, "place")]), "{variable}");
    }
}

#[test]
fn the_folders_of_fontconfig_are_searched() {
    let variables = [("FONTCONFIG_PATH", "etc"), ("HOME", "home")];
    let is_found = |inner: &str| {
        let outer =
            "<fontconfig><include>conf.d</include><include>fonts.conf</include></fontconfig>";
        let desk = desk_with_font_in("home/R&D").with("etc/fonts.conf", outer);
        finds(&desk.with("etc/conf.d/10-own.conf", inner), &variables)
    };
    assert!(is_found("<fontconfig><dir>~/R&amp;D</dir></fontconfig>"));
    assert!(is_found(r#"<fontconfig><dir prefix="relative">../../home</dir><broken"#));
    assert!(!is_found("<fontconfig><!-- <dir>~/R&amp;D</dir> --></fontconfig>"));
}
