//! Runs the programs in `tests/programs`, each of which shows one group of the language's rules.

#[path = "generated/rustc.rs"]
mod rustc;

use rustc::{Batch, Profile, assert_none, examples};

#[test]
fn in_debug() {
    assert_none(&Batch::new("programs-debug", &examples()).run(Profile::Debug));
}

#[test]
fn in_release() {
    assert_none(&Batch::new("programs-release", &examples()).run(Profile::Release));
}
