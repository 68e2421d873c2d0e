//! Attributes for the code generator that make a function unsafe to call.

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Purpose, Unit};

pub fn check(unit: &Unit) -> Vec<Diagnostic> {
    let attributes = unit.written.values().map(|written| &written.attributes);
    attributes
        .filter(|it| it.options.requires.is_none() && it.has(Purpose::TargetFeature))
        .map(|it| {
            let message = "a function with `target_feature` runs only on processors that have it";
            Diagnostic::new(Kind::Attribute, it.pos, message).with_help(
                "give its callers that duty: `#[g(requires = \"the processor has ...\")]`",
            )
        })
        .collect()
}
