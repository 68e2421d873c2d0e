//! The constraints of a where clause or concept mean the same in any order.
//!
//! ```text
//! model <T> C<T> { type t = int; };
//! fun f<T> where { P<C<T>.t>, C<T> } (T x);       // `C<T>.t` is the constraint's, not `int`
//! ```
//!
//! So a constraint that names a declared model waits until no other can be added.

use super::clauses::Clause;
use crate::check::scope::Gap;
use crate::check::{Checked, Checker};
use crate::diagnostic::Diagnostic;
use crate::ir::{Assumption, Id, ModelRef, Ty};
use crate::syntax::{Pos, ast};
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub enum Requirement<'a> {
    Model(&'a ast::Path),
    Refines(&'a ast::Path),
    Same(&'a ast::Type, &'a ast::Type),
}

/// A requirement with its types looked up.
enum Resolved {
    Model(ModelRef, Pos),
    Same(Ty, Ty, Pos),
    /// After an earlier error.
    Broken,
}

struct Waiting<'a> {
    requirement: Requirement<'a>,
    /// Rust passes models in this order: by how often each was found to lack a later one, then as
    /// written.
    rank: (usize, usize),
    failure: Option<Diagnostic>,
}

impl<'a> From<&'a ast::Constraint> for Requirement<'a> {
    fn from(constraint: &'a ast::Constraint) -> Self {
        match constraint {
            ast::Constraint::Model(path) => Requirement::Model(path),
            ast::Constraint::Same(left, right) => Requirement::Same(left, right),
        }
    }
}

impl Checker<'_> {
    /// `refined` is told of each `refines` as soon as it is assumed.
    pub fn add_requirements(
        &mut self,
        clause: &mut Clause,
        requirements: Vec<Requirement>,
        mut refined: impl FnMut(&mut Self, &Assumption),
    ) {
        let wait = |(index, requirement)| Waiting {
            requirement,
            rank: (0, index),
            failure: None,
        };
        let mut waiting: Vec<Waiting> = requirements.into_iter().enumerate().map(wait).collect();
        let mut ranks = BTreeMap::<Id, (usize, usize)>::new();
        let mut is_stuck = false;
        while !waiting.is_empty() {
            let before = waiting.len();
            let mut may_use_declared = is_stuck || before == 1;
            let mut is_held_back = false;
            waiting.retain_mut(|it| {
                let declared_before = self.search.declared_uses();
                let resolved = match self.resolve_requirement(it.requirement) {
                    Ok(resolved) => resolved,
                    Err(error) => {
                        it.rank.0 += usize::from(!is_held_back && !is_stuck);
                        it.failure = Some(error);
                        return true;
                    }
                };
                let uses_declared = self.search.declared_uses() != declared_before;
                if uses_declared && !std::mem::take(&mut may_use_declared) {
                    is_held_back = true;
                    return true;
                }
                let first_hidden = clause.generics.hidden.len();
                let assumed = self.add_resolved(clause, resolved);
                let hidden = clause.generics.hidden[first_hidden..]
                    .iter()
                    .map(|param| param.id);
                ranks.extend(
                    hidden
                        .chain(assumed.as_ref().map(|it| it.id))
                        .map(|id| (id, it.rank)),
                );
                if let (Requirement::Refines(_), Some(assumed)) = (it.requirement, assumed) {
                    refined(self, &assumed);
                }
                false
            });
            is_stuck = waiting.len() == before;
            if is_stuck && !is_held_back {
                break;
            }
        }
        for error in waiting.into_iter().filter_map(|it| it.failure) {
            self.report(error);
            self.scopes.set_gap(Gap::Constraint);
        }
        clause
            .generics
            .models
            .sort_by_key(|assumed| ranks.get(&assumed.id));
        clause
            .generics
            .hidden
            .sort_by_key(|param| ranks.get(&param.id));
    }

    fn resolve_requirement(&mut self, requirement: Requirement) -> Checked<Resolved> {
        Ok(match requirement {
            Requirement::Model(path) | Requirement::Refines(path) => {
                match self.goal(&path.segments)? {
                    Some(goal) if !goal.args.iter().any(Ty::has_error) => {
                        Resolved::Model(goal, path.pos())
                    }
                    _ => Resolved::Broken,
                }
            }
            Requirement::Same(left, right) => {
                Resolved::Same(self.part_type(left)?, self.part_type(right)?, left.pos)
            }
        })
    }

    fn add_resolved(&mut self, clause: &mut Clause, resolved: Resolved) -> Option<Assumption> {
        let added = match resolved {
            Resolved::Model(goal, pos) => self.assume_model(clause, goal, pos).map(Some),
            Resolved::Same(a, b, pos) => self.assume_equal(clause, &a, &b, pos).map(|()| None),
            Resolved::Broken => {
                self.scopes.set_gap(Gap::Constraint);
                return None;
            }
        };
        let added = self.recover(added);
        if added.is_none() {
            self.scopes.set_gap(Gap::Constraint);
        }
        added.flatten()
    }
}
