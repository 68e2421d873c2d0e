//! A misspelt function, which leaves an operation's default in force.
//!
//! ```text
//! concept Visitor<V> { fun discover(V) { } };
//! model Visitor<int> { fun discovr(int) { ... } };
//! ```

use crate::check::Checker;
use crate::check::explain;
use crate::diagnostic::nearest;
use crate::ir::{Dict, Id, Operation, Operator, Signature, Substitute};
use crate::warning::Trap;

impl Checker<'_> {
    /// `models` are those that the declaration with these functions defines.
    pub fn check_spelling(&mut self, functions: &[Id], models: &[Dict]) {
        let defaults = self.operations_with_defaults(models);
        for function in functions {
            let name = self.declarations[*function].name.clone();
            let names = defaults.iter().map(|operation| &operation.name);
            // All operators are near one another.
            let meant = if names.clone().any(|it| *it == name.name) {
                Some(name.name.to_string())
            } else {
                nearest(&name.name, names).filter(|_| Operator::named(&name.name).is_none())
            };
            let Some(meant) = defaults
                .iter()
                .find(|it| Some(&*it.name) == meant.as_deref())
            else {
                continue;
            };
            let warning = Trap::Misspelling.at(
                name.pos,
                format!(
                    "nothing uses this `{}`, and it does not replace the default of `{}`",
                    name.name, meant.name
                ),
                format!(
                    "to do so, declare it as `{}`",
                    explain::declaration(&meant.name, &meant.signature)
                ),
            );
            self.warnings.if_unused.insert(*function, warning);
        }
    }

    fn operations_with_defaults(&self, models: &[Dict]) -> Vec<Operation> {
        let mut found = Vec::new();
        for dict in models {
            let concept = self.program.concept(dict.model.concept);
            for operation in concept.operations.iter().filter(|it| it.default.is_some()) {
                found.push(Operation {
                    signature: Signature::subst(&operation.signature, &concept.bind(&dict.model))
                        .into(),
                    ..operation.clone()
                });
            }
        }
        found
    }
}
