//! Errors as users see them. `TRYBUILD=overwrite cargo test --test ui` renews the expected text.

use g_core::diagnostic::Kind;
use g_core::warning::Trap;
use std::fs;

#[test]
fn errors_read_as_expected() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    cases.compile_fail("tests/ui/rust/*.rs");
}

#[test]
fn each_kind_of_error_has_a_case_and_an_entry_in_the_manual() {
    let kinds: Vec<&str> = Kind::ALL.iter().map(|kind| kind.name()).collect();
    let manual = fs::read_to_string("docs/errors.md").unwrap();
    let entries: Vec<&str> = manual
        .lines()
        .filter_map(|line| line.strip_prefix("### "))
        .collect();
    assert_eq!(entries, kinds);
    // No program is known to draw an internal error.
    for kind in kinds
        .into_iter()
        .filter(|kind| *kind != Kind::Internal.name())
    {
        let expected = fs::read_to_string(format!("tests/ui/{kind}.stderr")).unwrap();
        assert!(
            expected.contains(&format!("[{kind}]")),
            "the case `{kind}` does not show that error"
        );
    }
}

#[test]
fn each_kind_of_warning_has_an_entry_in_the_manual() {
    let manual = fs::read_to_string("docs/errors.md").unwrap();
    for name in Trap::ALL.iter().map(|trap| trap.name()) {
        assert!(
            manual.contains(&format!("\n| `{name}` |")),
            "`{name}` has none"
        );
    }
}
