//! The stack of scopes, and what a name means in it.

use super::solve::lookup::Memo;
use super::{Checked, Checker, error};
use crate::diagnostic::Kind;
use crate::ir::{Def, Dict, Id, LocalId, ModelMember, ModuleDef, Space, Ty, Visibility};
use crate::syntax::{Name, ast};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

pub struct Scope {
    pub names: BTreeMap<Name, Vec<Entry>>,
    /// The models of the where clause and all that they bring. Their operations are in scope.
    pub assumptions: Vec<Dict>,
    /// The models that the declaration in hand defines.
    pub facts: Vec<Dict>,
    pub models: Vec<ModelMember>,
    pub used: Vec<(Rc<ModuleDef>, Visibility)>,
    pub module: Option<Id>,
    /// Of the next declaration.
    pub visibility: Visibility,
    pub gap: Gap,
    /// What lookups had found before this scope gained models.
    pub outer_memo: Option<Memo>,
    outer_sizes: [usize; 3],
}

/// Something failed that would have put more in scope.
#[derive(Clone, Copy, PartialEq)]
pub enum Gap {
    None,
    Constraint,
    Import,
}

#[derive(Clone)]
pub struct Entry {
    pub space: Space,
    pub binding: Binding,
    pub visibility: Visibility,
    pub imported: bool,
}

#[derive(Clone)]
pub enum Binding {
    Def(Id),
    Type(Ty),
    /// A variable, and the number of functions round it.
    Local(LocalId, usize),
    Operation(Dict, usize),
}

/// How near a declaration is. Within a scope its own come first, then `import`, then `use`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Depth(usize, u8);

impl Depth {
    pub fn used(scope: usize) -> Depth {
        Depth(scope, 0)
    }

    pub fn declared(scope: usize, imported: bool) -> Depth {
        Depth(scope, if imported { 1 } else { 2 })
    }
}

impl Checker<'_> {
    pub fn scope(&self) -> &Scope {
        &self.scopes[self.scopes.len() - 1]
    }

    pub fn scope_mut(&mut self) -> &mut Scope {
        self.scopes.last_mut().expect("checking starts in a scope")
    }

    pub fn push_scope(&mut self) {
        self.scopes.push(Scope {
            names: BTreeMap::new(),
            assumptions: Vec::new(),
            facts: Vec::new(),
            models: Vec::new(),
            used: Vec::new(),
            module: None,
            visibility: Visibility::Public,
            gap: Gap::None,
            outer_memo: None,
            outer_sizes: [
                self.env.types.len(),
                self.env.dicts.len(),
                self.solution.types.len(),
            ],
        });
    }

    pub fn pop_scope(&mut self) -> Scope {
        let mut scope = self.scopes.pop().expect("scopes are balanced");
        let [types, dicts, solved] = scope.outer_sizes;
        self.env.types.truncate(types);
        self.env.dicts.truncate(dicts);
        self.solution.types.truncate(solved);
        if let Some(memo) = scope.outer_memo.take() {
            self.search.memo = memo;
        }
        scope
    }

    pub fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.push_scope();
        let result = work(self);
        self.pop_scope();
        result
    }

    /// Runs `work` as if the innermost `count` scopes were not there yet.
    pub fn outside<T>(&mut self, count: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let inner = self.scopes.split_off(self.scopes.len() - count);
        let result = work(self);
        self.scopes.extend(inner);
        result
    }

    /// Forgets the lookups that a new model in the scope at `index` could change.
    pub fn models_changed(&mut self, index: usize) {
        let memo = std::mem::take(&mut self.search.memo);
        let has_inner_models = self.scopes[index + 1..]
            .iter()
            .any(|scope| scope.outer_memo.is_some());
        self.scopes[index]
            .outer_memo
            .get_or_insert(if has_inner_models {
                Memo::default()
            } else {
                memo
            });
        for scope in &mut self.scopes[index + 1..] {
            scope.outer_memo = Some(Memo::default());
        }
    }

    pub fn bind(&mut self, name: &Name, space: Space, binding: Binding, imported: bool) {
        let scope = self.scope_mut();
        let visibility = if imported {
            scope.visibility.max(Visibility::Imported)
        } else {
            scope.visibility
        };
        scope.names.entry(name.clone()).or_default().push(Entry {
            space,
            binding,
            visibility,
            imported,
        });
    }

    /// Binds a name, unless the scope has declared it already. Functions overload.
    pub fn declare(&mut self, name: &ast::Ident, space: Space, binding: Binding) {
        let clashes = |other: &Binding| {
            !(self.is_function(other) && self.is_function(&binding) || self.is_broken(other))
        };
        if self.declared_here(&name.name, space).any(clashes) && !self.is_broken(&binding) {
            let message = format!("`{}` is already declared in this scope", name.name);
            return self.report(error(Kind::Duplicate, name.pos, message));
        }
        self.bind(&name.name, space, binding, false);
    }

    pub fn declared_here(&self, name: &str, space: Space) -> impl Iterator<Item = &Binding> {
        let entries = self.scope().names.get(name).into_iter().flatten();
        entries
            .filter(move |entry| entry.space == space && !entry.imported)
            .map(|entry| &entry.binding)
    }

    pub fn is_function(&self, binding: &Binding) -> bool {
        match binding {
            Binding::Def(id) => {
                matches!(self.program.def(*id), Some(Def::Function(_) | Def::Broken))
            }
            other => matches!(other, Binding::Operation(..)),
        }
    }

    pub fn is_broken(&self, binding: &Binding) -> bool {
        matches!(binding, Binding::Def(id) if matches!(self.program.def(*id), Some(Def::Broken) | None))
    }

    /// Every meaning of a name, innermost first, each declaration once.
    pub fn meanings(&self, name: &str, space: Space) -> Vec<(Binding, Depth)> {
        let mut found: Vec<(Binding, Depth)> = Vec::new();
        let mut seen = BTreeSet::new();
        let mut add = |binding: Binding, depth| {
            if !matches!(binding, Binding::Def(id) if !seen.insert(id)) {
                found.push((binding, depth));
            }
        };
        for (index, scope) in self.scopes.iter().enumerate().rev() {
            let entries = scope.names.get(name).map_or(&[][..], Vec::as_slice);
            for imported in [false, true] {
                for entry in entries
                    .iter()
                    .filter(|entry| entry.space == space && entry.imported == imported)
                {
                    add(entry.binding.clone(), Depth::declared(index, imported));
                }
            }
            for dict in scope.assumptions.iter().filter(|_| space == Space::Value) {
                for (number, operation) in self
                    .program
                    .concept(dict.model.concept)
                    .operations
                    .iter()
                    .enumerate()
                {
                    if *operation.name == *name {
                        add(
                            Binding::Operation(dict.clone(), number),
                            Depth::declared(index, true),
                        );
                    }
                }
            }
            for member in scope.used.iter().flat_map(|(module, _)| module.named(name)) {
                if member.space == space && member.visibility == Visibility::Public {
                    add(Binding::Def(member.def), Depth::used(index));
                }
            }
        }
        found
    }

    /// The innermost meaning of a name that cannot be overloaded.
    pub fn meaning(&self, name: &ast::Ident, space: Space) -> Checked<Option<Binding>> {
        self.innermost(name, &self.meanings(&name.name, space))
    }

    pub fn innermost(
        &self,
        name: &ast::Ident,
        meanings: &[(Binding, Depth)],
    ) -> Checked<Option<Binding>> {
        let Some(((first, depth), others)) = meanings.split_first() else {
            return Ok(None);
        };
        let differs = |other: &Binding| match (first, other) {
            (Binding::Type(a), Binding::Type(b)) => self.normalize(a) != self.normalize(b),
            _ => !self.is_broken(first) && !self.is_broken(other),
        };
        if others
            .iter()
            .any(|(other, other_depth)| other_depth == depth && differs(other))
        {
            let message = format!(
                "`{0}` is ambiguous: two different declarations of `{0}` are brought in",
                name.name
            );
            return Err(error(Kind::Import, name.pos, message)
                .with_help("say which is meant, by its module or concept"));
        }
        Ok(Some(first.clone()))
    }

    pub fn names_in_scope(&self, space: Space) -> Vec<Name> {
        let mut names = Vec::new();
        for scope in &self.scopes {
            let declared = scope
                .names
                .iter()
                .filter(|(_, entries)| entries.iter().any(|entry| entry.space == space));
            names.extend(declared.map(|(name, _)| name.clone()));
            let used = scope.used.iter().flat_map(|(module, _)| &module.members);
            let public = used
                .filter(|member| member.space == space && member.visibility == Visibility::Public);
            names.extend(public.map(|member| member.name.clone()));
            for dict in scope.assumptions.iter().filter(|_| space == Space::Value) {
                names.extend(
                    self.program
                        .concept(dict.model.concept)
                        .operations
                        .iter()
                        .map(|op| op.name.clone()),
                );
            }
        }
        names
    }
}
