//! The Cargo features, and the programs that they build.

use std::process::Command;

use serde_json::{Value, json};

/// What Cargo says of this package.
fn package() -> Value {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version=1", "--no-deps", "--offline"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let packages = metadata["packages"].as_array().unwrap();
    packages.iter().find(|package| package["name"] == "hwp-render").unwrap().clone()
}

#[test]
fn each_feature_builds_its_programs_and_the_command_is_a_default() {
    let package = package();
    assert!(package["features"]["default"].as_array().unwrap().contains(&json!("cli")));
    let targets = package["targets"].as_array().unwrap();
    for (program, feature) in [("hwp-render", "cli"), ("hwp-audit", "audit")] {
        assert!(package["features"][feature].is_array(), "there is no feature {feature}");
        let is_program = |target: &&Value| target["name"] == program && target["kind"][0] == "bin";
        let target = targets.iter().find(is_program).expect(program);
        assert_eq!(target["required-features"], json!([feature]), "{program}");
    }
}

#[test]
fn the_library_alone_needs_no_argument_parser() {
    let package = package();
    let dependencies = package["dependencies"].as_array().unwrap().iter();
    let required = dependencies.filter(|own| own["kind"].is_null() && own["optional"] == false);
    let names: Vec<&str> = required.map(|own| own["name"].as_str().unwrap()).collect();
    assert!(!names.is_empty() && !names.iter().any(|name| name.starts_with("clap")), "{names:?}");
}

#[test]
#[cfg(feature = "audit")]
fn the_program_of_the_audit_feature_reads_a_document() {
    let document = crate::fixture("documents/report.hwp");
    let output = Command::new(env!("CARGO_BIN_EXE_hwp-audit")).arg(document).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    assert!(String::from_utf8_lossy(&output.stdout).contains("report.hwp"), "{output:?}");
}
