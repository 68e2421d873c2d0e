//! Errors about names that are not in scope.

use super::error;
use crate::check::Checker;
use crate::check::body::expressions::INTRINSICS;
use crate::check::scope::Binding;
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Id, ModelRef, ModuleDef, Prim, Space, Visibility};
use crate::syntax::{Name, Pos, ast};
use std::collections::BTreeSet;
use std::rc::Rc;

impl Checker<'_> {
    pub fn unknown(&self, name: &ast::Ident, space: Space, noun: &str) -> Diagnostic {
        let text = &*name.name;
        let mut error = error(
            Kind::UnknownName,
            name.pos,
            format!("there is no {noun} `{text}` in scope"),
        );
        if self.discards_errors {
            return error;
        }
        let is_member = |module: &ModuleDef| {
            module
                .named(text)
                .iter()
                .any(|m| m.space == space && m.visibility != Visibility::Private)
        };
        if let Some((path, ..)) = self
            .reachable_modules()
            .into_iter()
            .find(|(.., module)| is_member(module))
        {
            return error.with_help(format!(
                "write `{path}.{text}`, or bring it in with `import {path}.{text};`"
            ));
        }
        if declared_below(&self.parsed.items, name.pos, &|item| {
            item_name(item).is_some_and(|later| later.name == name.name)
        }) {
            let ahead = if space == Space::Value {
                ", or declare a function ahead by its signature and a `;`"
            } else {
                ""
            };
            return error.with_help(format!(
                "`{text}` is declared further down, and is in scope only from there: move it up{ahead}"
            ));
        }
        let mut assumed = self.scopes.assumptions().map(|dict| &dict.model);
        let has_type = |model: &&ModelRef| {
            self.program
                .concept(model.concept)
                .types
                .iter()
                .any(|(name, _)| **name == *text)
        };
        if let Some(model) = assumed.find(has_type).filter(|_| space == Space::Type) {
            return error.with_help(format!("write `{model}.{text}`"));
        }
        if space == Space::Value {
            if let Some(help) = self.operation_help(text) {
                return error.with_help(help);
            }
            if let Some(help) = self.union_member_help(text) {
                return error.with_help(help);
            }
            if !self.meanings(text, Space::Type).is_empty() {
                return error.with_help(format!(
                    "`{text}` is a type; construct one with `@{text}(...)`"
                ));
            }
        }
        let habit = match text {
            "nullptr" | "NULL" => "the null pointer is `null`",
            "this" | "self" => {
                "G has no methods; a constructor or destructor names the members directly"
            }
            "cout" | "std" | "println" => "print with `printf(\"%d\\n\", x)`",
            "sizeof" => "the size of a type is `memory.size_of<|T|>()`",
            "auto" | "var" => "declare a variable with `let`",
            "Self" => "name the type parameter of the concept instead",
            _ if space == Space::Value && INTRINSICS.contains(&text) => {
                "it is built in, and can only be called"
            }
            _ => {
                let intrinsics = INTRINSICS
                    .iter()
                    .filter(|_| space == Space::Value)
                    .map(|name| Name::from(*name));
                let prims = Prim::ALL
                    .iter()
                    .filter(|_| space == Space::Type)
                    .map(|prim| Name::from(prim.name()));
                error.suggest(
                    text,
                    self.scopes
                        .names(&self.program, space)
                        .into_iter()
                        .chain(intrinsics)
                        .chain(prims),
                );
                return error;
            }
        };
        error.with_help(habit)
    }

    /// Which constraint would bring an operation into scope.
    pub fn operation_help(&self, name: &str) -> Option<String> {
        let concepts = self
            .scopes
            .names(&self.program, Space::Type)
            .into_iter()
            .filter_map(
                |concept| match self.meanings(&concept, Space::Type).first() {
                    Some((Binding::Def(id), _)) => self.program.as_concept(*id),
                    _ => None,
                },
            );
        let offering = concepts.filter(|concept| {
            concept
                .operations
                .iter()
                .any(|operation| *operation.name == *name)
        });
        let concept = offering
            .min_by_key(|concept| (concept.generics.params.len(), concept.generics.models.len()))?;
        Some(match self.scopes.env().types.is_empty() {
            true => format!(
                "`{name}` is an operation of `{0}`; outside a where clause, reach it as `model {0}<...>.{name}`",
                concept.name
            ),
            false => format!(
                "`{name}` is an operation of `{}`; add that constraint to the where clause",
                concept.name
            ),
        })
    }

    /// Every module that a path can name from here, nearest first.
    pub fn reachable_modules(&self) -> Vec<(String, Id, Rc<ModuleDef>)> {
        let mut queue: Vec<(String, Id)> = Vec::new();
        for name in self
            .scopes
            .names(&self.program, Space::Module)
            .into_iter()
            .rev()
            .filter(|name| !name.ends_with("_h"))
        {
            if let Some((Binding::Def(id), _)) = self.meanings(&name, Space::Module).first() {
                queue.push((name.to_string(), *id));
            }
        }
        let mut found = Vec::new();
        let mut seen = BTreeSet::new();
        let mut next = 0;
        while let Some((path, id)) = queue.get(next).cloned() {
            next += 1;
            if seen.insert(id)
                && let Some(module) = self.program.as_module(id).cloned()
            {
                let inner = module
                    .members
                    .iter()
                    .filter(|m| m.space == Space::Module && m.visibility != Visibility::Private);
                queue.extend(inner.map(|member| (format!("{path}.{}", member.name), member.def)));
                found.push((path, id, module));
            }
        }
        found
    }
}

fn item_name(item: &ast::ItemKind) -> Option<&ast::Ident> {
    use crate::syntax::ast::ItemKind::*;
    match item {
        Function(ast::Function { name, .. })
        | Concept(ast::Concept { name, .. })
        | Record(ast::Record { name, .. })
        | Alias(ast::Alias { name, .. })
        | Constant { name, .. }
        | Module { name, .. } => Some(name),
        _ => None,
    }
}

/// Whether a module round `pos` has such a declaration after it.
pub fn declared_below(
    items: &[ast::Item],
    pos: Pos,
    test: &dyn Fn(&ast::ItemKind) -> bool,
) -> bool {
    let (before, after) = items.split_at(items.partition_point(|item| item.attributes.pos <= pos));
    let inside = match before.last().map(|item| &item.kind) {
        Some(ast::ItemKind::Module { items, .. }) => declared_below(items, pos, test),
        _ => false,
    };
    inside || after.iter().any(|item| test(&item.kind))
}
