//! rustc refuses a `Drop` that the loan checker would not see.

use crate::rustc::{Batch, Program};

const BUTTON: &str = "struct button { fun() action; };";
const LENDS: &str =
    "fun click() { let n = 0; let b = @button{action = fun() &n { ++n; }}; b.action(); }";
const COPIES: &str =
    "fun click() { let n = 0; let b = @button{action = fun() { assert(n == 0); }}; b.action(); }";

/// rustc's complaints about these blocks, if Rust gives the `button` of the first a `Drop`.
fn complaints(name: &str, blocks: &[&str]) -> String {
    let program = |(index, source): (usize, &&str)| Program {
        name: format!("block{index}"),
        source: format!("#![g(export)] {source}"),
    };
    let programs = Vec::from_iter(blocks.iter().enumerate().map(program));
    let root = "impl Drop for block0::button { fn drop(&mut self) { self.action.call() } }
        fn main() {}";
    let flags = ["--emit=metadata", "-Adead_code"];
    Batch::new(name, &programs).compile(root, &flags).join("\n")
}

#[test]
fn a_type_that_holds_loans_has_no_drop_in_rust() {
    let said = complaints("drop_lent", &[&format!("{BUTTON} {LENDS}")]);
    assert!(said.contains("HoldsLoansSoCannotImplementDrop"), "{said}");
    let said = complaints("drop_copied", &[&format!("{BUTTON} {COPIES}")]);
    assert_eq!(said, "");
}

#[test]
fn nor_has_one_that_another_block_puts_loans_in() {
    let said = complaints(
        "drop_lent_elsewhere",
        &[BUTTON, &format!("use crate::block0; {LENDS}")],
    );
    assert!(said.contains("E0283"), "{said}");
    let said = complaints(
        "drop_copied_elsewhere",
        &[BUTTON, &format!("use crate::block0; {COPIES}")],
    );
    assert_eq!(said, "");
}
