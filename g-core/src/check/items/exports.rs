//! The names under which Rust sees declarations. Rust has no overloading, so each must be unique.

use crate::check::Checker;
use crate::check::explain::Problem;
use crate::ir::{Def, Id};
use crate::syntax::{Attributes, CONSTRUCTOR, Name};
use std::collections::{BTreeMap, BTreeSet};

pub fn chosen_name(attributes: &Attributes) -> Option<Name> {
    attributes
        .options
        .name
        .as_ref()
        .map(|name| name.to_string().trim_start_matches("r#").into())
}

impl Checker<'_> {
    pub fn name_for_rust(&mut self) {
        // By the module or class that holds them, Rust's namespace, and name.
        let mut claims: BTreeMap<(Id, bool, Name), Vec<Id>> = BTreeMap::new();
        for (ref id, written) in self.declarations.iter() {
            let chosen = chosen_name(&written.attributes);
            let own = written.name.name.clone();
            let Some(module) = written.module else {
                continue;
            };
            let (holder, name, is_type): (_, _, &[bool]) = match self.program.def(*id) {
                Some(Def::Function(def))
                    if written.attributes.options.method
                        && let Some(index) = self.program.receiver(&def.signature)
                        && let Some(class) = def.signature.params[index].ty.record() =>
                {
                    let is_word = crate::ir::Operator::named(&own).is_none();
                    (class.def, chosen.or(is_word.then_some(own)), &[false])
                }
                Some(Def::Function(def)) => {
                    match def.signature.result.ty.record().map(|record| record.def) {
                        Some(class) if self.program.record(class).constructors.contains(id) => {
                            let unnamed = |other: &&Id| {
                                self.declarations
                                    .get(**other)
                                    .is_some_and(|w| w.attributes.options.name.is_none())
                            };
                            let is_only = self
                                .program
                                .record(class)
                                .constructors
                                .iter()
                                .filter(unnamed)
                                .count()
                                == 1;
                            (
                                class,
                                chosen.or((is_only || def.signature.params.is_empty())
                                    .then(|| "new".into())),
                                &[false],
                            )
                        }
                        _ if *own == *CONSTRUCTOR
                            || !own.chars().all(|c| c == '_' || c.is_alphanumeric()) =>
                        {
                            (module, chosen, &[false])
                        }
                        _ => (module, chosen.or(Some(own)), &[false]),
                    }
                }
                Some(Def::Concept(def)) if def.is_rust => continue,
                Some(Def::Model(def)) if def.head.is_rust => continue,
                Some(Def::Model(_)) => (module, chosen, &[false, true]),
                Some(Def::Record(def)) if def.foreign => continue,
                Some(Def::Constant(_)) => (module, chosen.or(Some(own)), &[false]),
                Some(Def::Broken) => (module, Some(own), &[false, true]),
                _ => (module, chosen.or(Some(own)), &[true]),
            };
            for (name, is_type) in name
                .iter()
                .flat_map(|name| is_type.iter().map(move |is_type| (name, is_type)))
            {
                claims
                    .entry((holder, *is_type, name.clone()))
                    .or_default()
                    .push(*id);
            }
        }
        let mut refused = BTreeSet::new();
        for ((_, is_type, name), claimants) in &claims {
            let chosen: Vec<Id> = claimants
                .iter()
                .copied()
                .filter(|id| self.declarations[*id].attributes.options.name.is_some())
                .collect();
            let may_be_duplicate = !self.errors.is_empty() || !self.parsed.errors.is_empty();
            let winner = chosen.first().or(claimants
                .first()
                .filter(|_| claimants.len() == 1 || *is_type || may_be_duplicate));
            for id in chosen.iter().skip(1).filter(|id| !refused.contains(*id)) {
                self.errors.push(
                    Problem::RepeatedRustName(name).at(self.declarations[*id].attributes.pos),
                );
            }
            refused.extend(claimants.iter().filter(|id| Some(*id) != winner).copied());
        }
        for ((_, _, name), claimants) in claims {
            for id in claimants.into_iter().filter(|id| !refused.contains(id)) {
                self.declarations.get_mut(id).rust_name = Some(name.clone());
            }
        }
    }
}
