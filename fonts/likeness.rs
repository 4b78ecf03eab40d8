// Made by fonts/tools/likeness.py; do not edit.

static LIKENESSES: &[Likeness] = &[
    // In 70 references.
    Likeness {
        names: "함초롬바탕|hcrbatang|함초롬바탕확장|함초롬바탕lvt",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.988, height: 1.016, dx: -0.004, dy: 0.058 }), // 100% of the ink
        hanja: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.944, height: 0.952, dx: -0.009, dy: 0.021 }), // 93% of the ink
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.992, height: 0.964, dx: -0.001, dy: -0.009 }), // 103% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 1.011, height: 0.999, dx: -0.002, dy: 0.019 }), // 107% of the ink
    },
    // In 55 references.
    Likeness {
        names: "한양신명조",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.939, height: 0.942, dx: 0.007, dy: -0.006 }), // 107% of the ink
        hanja: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.939, height: 0.949, dx: -0.004, dy: 0.012 }), // 122% of the ink
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 1.021, height: 0.966, dx: -0.002, dy: 0.005 }), // 104% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.941, height: 0.976, dx: -0.001, dy: 0.024 }), // 98% of the ink
    },
    // In 49 references.
    Likeness {
        names: "한컴바탕|haansoftbatang",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.966, height: 0.973, dx: 0.006, dy: -0.004 }), // 108% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.933, height: 0.958, dx: -0.003, dy: -0.002 }), // 108% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.943, height: 0.985, dx: -0.001, dy: 0.019 }), // 90% of the ink
    },
    // In 47 references.
    Likeness {
        names: "맑은고딕|malgungothic",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.026, height: 1.047, dx: 0.003, dy: 0.000 }), // 101% of the ink
        hanja: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.945, height: 0.952, dx: 0.000, dy: -0.019 }), // 95% of the ink
        latin: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.996, height: 0.969, dx: -0.001, dy: -0.001 }), // 102% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.934, height: 0.926, dx: -0.000, dy: 0.054 }), // 89% of the ink
    },
    // In 45 references.
    Likeness {
        names: "바탕|batang",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.969, height: 0.967, dx: 0.006, dy: -0.008 }), // 108% of the ink
        hanja: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.940, height: 0.951, dx: 0.000, dy: 0.005 }), // 121% of the ink
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 1.006, height: 0.984, dx: -0.002, dy: 0.002 }), // 118% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.944, height: 0.813, dx: 0.001, dy: -0.049 }), // 102% of the ink
    },
    // In 45 references.
    Likeness {
        names: "휴먼명조",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.971, height: 0.938, dx: 0.010, dy: -0.013 }), // 93% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.940, height: 0.996, dx: -0.004, dy: -0.019 }), // 97% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.946, height: 1.002, dx: -0.002, dy: 0.018 }), // 80% of the ink
    },
    // In 43 references.
    Likeness {
        names: "함초롬바탕|hcrbatang|함초롬바탕확장|함초롬바탕lvt",
        bold: true,
        hangul: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.995, height: 1.002, dx: -0.006, dy: 0.051 }), // 97% of the ink
        hanja: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.938, height: 0.945, dx: -0.011, dy: 0.019 }), // 93% of the ink
        latin: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.957, height: 0.954, dx: -0.003, dy: -0.008 }), // 92% of the ink
        signs: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 1.035, height: 0.988, dx: 0.003, dy: 0.042 }), // 65% of the ink
    },
    // In 42 references.
    Likeness {
        names: "hy헤드라인m|hyheadlinem|hyheadlinemedium|h2hdrm",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_BOLD, width: 1.079, height: 1.083, dx: -0.001, dy: 0.042 }), // 102% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSANS_BOLD, width: 0.972, height: 1.254, dx: -0.001, dy: 0.062 }), // 100% of the ink
        signs: None,
    },
    // In 40 references.
    Likeness {
        names: "굴림|gulim|새굴림|newgulim",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.008, height: 0.965, dx: -0.012, dy: 0.004 }), // 89% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.056, height: 0.989, dx: -0.002, dy: 0.001 }), // 97% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 0.915, height: 0.940, dx: -0.001, dy: -0.005 }), // 100% of the ink
    },
    // In 40 references.
    Likeness {
        names: "한양중고딕",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.992, height: 0.909, dx: -0.004, dy: -0.021 }), // 110% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.040, height: 0.978, dx: -0.001, dy: 0.005 }), // 90% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.944, height: 0.905, dx: -0.002, dy: -0.005 }), // 114% of the ink
    },
    // In 39 references.
    Likeness {
        names: "hcipoppy",
        bold: false,
        hangul: None,
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSERIF_REGULAR, width: 1.089, height: 1.046, dx: -0.007, dy: 0.004 }), // 109% of the ink
        signs: None,
    },
    // In 37 references.
    Likeness {
        names: "함초롬돋움|hcrdotum|함초롬돋움확장|함초롬돋움lvt",
        bold: true,
        hangul: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.018, height: 1.028, dx: -0.001, dy: 0.055 }), // 95% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 0.980, height: 0.948, dx: -0.005, dy: -0.013 }), // 98% of the ink
        signs: None,
    },
    // In 35 references.
    Likeness {
        names: "맑은고딕|malgungothic",
        bold: true,
        hangul: Some(Fit { typeface: &HWPRSANS_BOLD, width: 1.027, height: 1.012, dx: 0.002, dy: -0.012 }), // 107% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_BOLD, width: 0.983, height: 0.962, dx: 0.001, dy: 0.001 }), // 105% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_BOLD, width: 0.964, height: 0.952, dx: -0.001, dy: 0.061 }), // 78% of the ink
    },
    // In 35 references.
    Likeness {
        names: "함초롬돋움|hcrdotum|함초롬돋움확장|함초롬돋움lvt",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.996, height: 1.030, dx: -0.003, dy: 0.051 }), // 101% of the ink
        hanja: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.955, height: 0.949, dx: -0.002, dy: 0.017 }), // 104% of the ink
        latin: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.006, height: 0.958, dx: -0.001, dy: -0.012 }), // 104% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.023, height: 0.958, dx: 0.004, dy: 0.009 }), // 108% of the ink
    },
    // In 27 references.
    Likeness {
        names: "돋움|dotum",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.036, height: 0.946, dx: -0.003, dy: -0.015 }), // 111% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.043, height: 0.964, dx: -0.002, dy: -0.006 }), // 91% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.927, height: 0.891, dx: -0.005, dy: -0.018 }), // 101% of the ink
    },
    // In 23 references.
    Likeness {
        names: "한컴돋움|haansoftdotum",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.036, height: 0.947, dx: -0.004, dy: -0.013 }), // 111% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.059, height: 0.959, dx: -0.003, dy: -0.024 }), // 96% of the ink
        signs: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.014, height: 0.981, dx: -0.002, dy: 0.017 }), // 106% of the ink
    },
    // In 19 references.
    Likeness {
        names: "돋움체|dotumche",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.035, height: 0.948, dx: -0.004, dy: -0.014 }), // 110% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.885, height: 0.953, dx: -0.001, dy: -0.006 }), // 110% of the ink
        signs: None,
    },
    // In 16 references.
    Likeness {
        names: "바탕체|batangche",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.970, height: 0.969, dx: 0.004, dy: -0.009 }), // 108% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.848, height: 0.942, dx: -0.001, dy: -0.010 }), // 102% of the ink
        signs: None,
    },
    // In 15 references.
    Likeness {
        names: "hy견고딕|hygothicextra|h2gtre",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_BOLD, width: 1.122, height: 1.027, dx: 0.000, dy: 0.028 }), // 98% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSANS_BOLD, width: 1.036, height: 1.104, dx: 0.001, dy: -0.004 }), // 95% of the ink
        signs: None,
    },
    // In 13 references.
    Likeness {
        names: "휴먼고딕",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.097, height: 1.000, dx: -0.008, dy: 0.026 }), // 103% of the ink
        hanja: None,
        latin: None,
        signs: None,
    },
    // In 12 references.
    Likeness {
        names: "굴림체|gulimche",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.008, height: 0.959, dx: -0.011, dy: 0.001 }), // 88% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 0.896, height: 0.988, dx: -0.002, dy: 0.004 }), // 117% of the ink
        signs: None,
    },
    // In 9 references.
    Likeness {
        names: "hy신명조|hysinmyeongjomedium|h2mjsm",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.971, height: 0.969, dx: 0.005, dy: -0.005 }), // 109% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 1.023, height: 0.985, dx: -0.005, dy: 0.002 }), // 120% of the ink
        signs: None,
    },
    // In 9 references.
    Likeness {
        names: "한양견고딕",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_BOLD, width: 1.034, height: 0.956, dx: 0.000, dy: 0.010 }), // 97% of the ink
        hanja: None,
        latin: None,
        signs: None,
    },
    // In 8 references.
    Likeness {
        names: "hcihollyhock",
        bold: false,
        hangul: None,
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.053, height: 0.957, dx: -0.007, dy: -0.012 }), // 101% of the ink
        signs: None,
    },
    // In 7 references.
    Likeness {
        names: "신명중명조",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.976, height: 0.947, dx: 0.001, dy: -0.006 }), // 99% of the ink
        hanja: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.964, height: 0.969, dx: -0.004, dy: 0.021 }), // 85% of the ink
        latin: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 1.012, height: 1.011, dx: 0.000, dy: 0.025 }), // 93% of the ink
        signs: None,
    },
    // In 6 references.
    Likeness {
        names: "한양견명조",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.944, height: 0.945, dx: -0.009, dy: -0.003 }), // 91% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSERIF_REGULAR, width: 1.194, height: 1.045, dx: -0.002, dy: -0.001 }), // 95% of the ink
        signs: None,
    },
    // In 5 references.
    Likeness {
        names: "hy중고딕|hygothicmedium|h2gtrm",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.009, height: 0.984, dx: -0.002, dy: 0.005 }), // 110% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_LIGHT, width: 1.053, height: 0.972, dx: -0.012, dy: -0.004 }), // 91% of the ink
        signs: None,
    },
    // In 5 references.
    Likeness {
        names: "신명중고딕",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.057, height: 0.973, dx: -0.001, dy: 0.021 }), // 103% of the ink
        hanja: None,
        latin: None,
        signs: None,
    },
    // In 4 references.
    Likeness {
        names: "hy견명조|hymyeongjoextra|h2mjre",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.967, height: 0.973, dx: -0.004, dy: -0.001 }), // 91% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSERIF_REGULAR, width: 1.168, height: 1.095, dx: -0.001, dy: -0.007 }), // 93% of the ink
        signs: None,
    },
    // In 4 references.
    Likeness {
        names: "palatinolinotype|bookantiqua|palatinolinotyperoman",
        bold: false,
        hangul: None,
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.915, height: 0.939, dx: -0.006, dy: 0.002 }), // 110% of the ink
        signs: None,
    },
    // In 4 references.
    Likeness {
        names: "신명디나루",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.164, height: 1.051, dx: -0.033, dy: 0.057 }), // 87% of the ink
        hanja: None,
        latin: None,
        signs: None,
    },
    // In 4 references.
    Likeness {
        names: "신명신그래픽",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.188, height: 1.076, dx: 0.011, dy: 0.063 }), // 104% of the ink
        hanja: None,
        latin: None,
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "hy울릉도m|hy울릉도b|hywulb|hywulm",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.079, height: 0.967, dx: 0.001, dy: -0.011 }), // 94% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.013, height: 0.967, dx: -0.006, dy: -0.008 }), // 94% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "verdana",
        bold: true,
        hangul: None,
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_BOLD, width: 1.179, height: 0.971, dx: -0.000, dy: -0.006 }), // 87% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "신명태고딕",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.081, height: 1.009, dx: -0.002, dy: 0.029 }), // 98% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.108, height: 1.040, dx: -0.002, dy: 0.027 }), // 98% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "타이프",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSERIF_LIGHT, width: 0.874, height: 1.048, dx: 0.006, dy: -0.007 }), // 80% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSERIF_SEMIBOLD, width: 0.895, height: 0.880, dx: -0.002, dy: -0.032 }), // 93% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "한컴고딕|hancomgothic|hancomgothicregular",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.002, height: 1.022, dx: 0.001, dy: 0.055 }), // 94% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_DEMILIGHT, width: 1.085, height: 1.033, dx: 0.002, dy: 0.036 }), // 110% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "한컴고딕|hancomgothic|hancomgothicregular",
        bold: true,
        hangul: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 0.991, height: 1.015, dx: 0.001, dy: 0.052 }), // 91% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 1.056, height: 1.043, dx: 0.001, dy: 0.042 }), // 105% of the ink
        signs: None,
    },
    // In 3 references.
    Likeness {
        names: "한컴윤고딕230|haanygodic230|haanygodic23",
        bold: false,
        hangul: Some(Fit { typeface: &HWPRSANS_MEDIUM, width: 0.920, height: 0.912, dx: 0.005, dy: 0.034 }), // 102% of the ink
        hanja: None,
        latin: Some(Fit { typeface: &LIBERATIONSANS_REGULAR, width: 1.024, height: 0.980, dx: -0.000, dy: -0.000 }), // 92% of the ink
        signs: None,
    },
];
