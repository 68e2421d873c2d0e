//! A `switch` on a union that does not behave as a `match` would.

use crate::check::Checker;
use crate::ir::{Case, Ty, join};
use crate::syntax::{Pos, ast};
use crate::warning::Trap;

impl Checker<'_> {
    /// ```text
    /// switch (s) { case side: return 1; }             // does nothing for a `radius`
    /// ```
    pub fn check_cases_cover(&mut self, union: &Ty, cases: &[Case], pos: Pos) {
        let Some(record) = union.record() else { return };
        let def = self.program.record(record.def);
        let covers = |index: usize| {
            cases
                .iter()
                .any(|case| case.label.is_none_or(|label| label == index as i128))
        };
        let missing = (0..def.fields.len()).filter(|index| !covers(*index));
        let missing: Vec<&str> = missing.map(|index| &*def.fields[index].0).collect();
        if let Some(first) = missing.first() {
            let names = join(missing.iter().map(|name| format!("`{name}`")));
            self.warn(Trap::MissingCase.at(
                pos,
                format!("this `switch` misses {names}, and has no `default`"),
                format!("add `case {first}: break;`, or `default: break;`"),
            ));
        }
    }

    /// ```text
    /// switch (s) { case side: ++n; case radius: ++n; }    // counts a `side` twice
    /// ```
    pub fn check_cases_end(&mut self, cases: &[Case], written: &[ast::Case]) {
        let all_but_last = cases.len().saturating_sub(1);
        for (case, written) in cases.iter().zip(written).take(all_but_last) {
            if !written.statements.is_empty() && self.can_reach_end(&case.body) {
                self.warn(Trap::Fallthrough.at(
                    written.pos,
                    "this case falls through into the next",
                    "end it with `break;`",
                ));
            }
        }
    }
}
