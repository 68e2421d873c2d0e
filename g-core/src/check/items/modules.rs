//! Modules, their items, and paths into them.

use crate::check::scope::{Binding, Entry, Gap, Scope};
use crate::check::{Checked, Checker, error};
use crate::diagnostic::Kind;
use crate::ir::{Def, Id, Member, ModuleDef, Space, Visibility};
use crate::syntax::ast::{Item, ItemKind};
use crate::syntax::{Attributes, Name, ast};
use std::collections::BTreeSet;
use std::rc::Rc;

impl Checker<'_> {
    /// Checks the whole block, as a module inside the prelude.
    pub fn block(&mut self) -> Id {
        self.push_scope();
        if let Some(prelude) = self.imports.prelude {
            self.use_module(prelude, Visibility::Private);
        }
        self.module("".into(), &self.parsed.items)
    }

    pub fn module(&mut self, path: Name, items: &[Item]) -> Id {
        let id = self.program.add(Def::Module(Rc::new(ModuleDef {
            path,
            ..ModuleDef::default()
        })));
        self.push_scope();
        self.scope_mut().module = Some(id);
        if let Some(name) = self
            .program
            .module(id)
            .path
            .rsplit('.')
            .next()
            .filter(|name| !name.is_empty())
        {
            let own = Entry {
                space: Space::Module,
                binding: Binding::Def(id),
                visibility: Visibility::Private,
                imported: true,
            };
            self.scope_mut().names.insert(name.into(), vec![own]);
        }
        items.iter().for_each(|item| self.item(item));
        let scope = self.pop_scope();

        let mut members: Vec<Member> = declared_members(&scope)
            .filter(|member| member.def != id)
            .collect();
        let mut models = scope.models.clone();
        for (used, _) in scope
            .used
            .iter()
            .filter(|(_, visibility)| *visibility == Visibility::Public)
        {
            let is_shadowed = |member: &Member| {
                let own = scope.names.get(&member.name).into_iter().flatten();
                own.filter(|entry| {
                    entry.space == member.space && entry.visibility == Visibility::Public
                })
                .any(|entry| {
                    !(self.is_function(&entry.binding)
                        && self.is_function(&Binding::Def(member.def)))
                })
            };
            members.extend(
                used.members
                    .iter()
                    .filter(|m| m.visibility == Visibility::Public && !is_shadowed(m))
                    .cloned(),
            );
            models.extend(
                used.models
                    .iter()
                    .filter(|model| model.visibility == Visibility::Public),
            );
        }
        members.sort_by(|a, b| {
            (&a.name, a.space, a.def, a.visibility).cmp(&(&b.name, b.space, b.def, b.visibility))
        });
        members.dedup_by(|a, b| (&a.name, a.space, a.def) == (&b.name, b.space, b.def));
        models.sort_by_key(|model| (model.concept, model.def, model.visibility));
        models.dedup_by_key(|model| model.def);
        self.program.edit_module(id, |module| {
            (module.members, module.models, module.incomplete) =
                (members, models, scope.gap == Gap::Import);
        });
        id
    }

    pub fn item(&mut self, item: &Item) {
        let attributes = &item.attributes;
        let result = match &item.kind {
            ItemKind::Function(function) => return self.function(function, attributes),
            ItemKind::Concept(concept) => return self.concept(concept, attributes),
            ItemKind::Model(model) => return self.model(model, attributes),
            ItemKind::Record(record) => return self.record(record, attributes),
            ItemKind::Alias(alias) => return self.alias(alias, attributes),
            ItemKind::Constant { name, value } => return self.constant(name, value, attributes),
            ItemKind::Module { name, items } => return self.named_module(name, items, attributes),
            ItemKind::Broken { name, keyword } => {
                return self.broken_item(name, keyword, attributes);
            }
            ItemKind::Visibility { public } => {
                return self.scope_mut().visibility = if *public {
                    Visibility::Public
                } else {
                    Visibility::Private
                };
            }
            ItemKind::Scope { name, path } => {
                let module = self.module_at(&path.segments);
                let module = self
                    .recover(module)
                    .flatten()
                    .unwrap_or_else(|| self.program.add(Def::Broken));
                return self.declare(name, Space::Module, Binding::Def(module));
            }
            ItemKind::Import { params, path } => {
                return self
                    .import(params, path)
                    .unwrap_or_else(|error| self.failed_import(path, error));
            }
            ItemKind::Use {
                public,
                source,
                pos,
            } => self.use_item(*public, source, *pos),
            ItemKind::Include { header, pos } => self.include(header, *pos),
        };
        if self.recover(result).is_none() {
            self.scope_mut().gap = Gap::Import;
        }
    }

    fn named_module(&mut self, name: &ast::Ident, items: &[Item], attributes: &Attributes) {
        let outer = self
            .scope()
            .module
            .map(|outer| self.program.module(outer).path.clone())
            .unwrap_or_default();
        let path = if outer.is_empty() {
            name.name.clone()
        } else {
            format!("{outer}.{}", name.name).into()
        };
        let id = self.module(path, items);
        self.note_written(id, name, attributes, format!("module {}", name.name));
        self.declare(name, Space::Module, Binding::Def(id));
    }

    fn broken_item(&mut self, name: &ast::Ident, keyword: &str, attributes: &Attributes) {
        let space = match keyword {
            "model" => {
                if let Ok(Some(Binding::Def(concept))) = self.meaning(name, Space::Type) {
                    self.search.broken_concepts.insert(concept);
                }
                return;
            }
            "use" | "import" => return self.scope_mut().gap = Gap::Import,
            "concept" | "struct" | "class" | "union" | "type" | "trait" | "enum" => Space::Type,
            "module" | "scope" | "mod" | "namespace" => Space::Module,
            _ => Space::Value,
        };
        let id = self.program.add(Def::Broken);
        self.note_written(id, name, attributes, String::new());
        self.declare(name, space, Binding::Def(id));
    }

    /// The module that a path names, or `None` if it is broken.
    pub fn module_at(&self, segments: &[ast::Segment]) -> Checked<Option<Id>> {
        let mut module = None;
        for segment in segments {
            let name = &segment.name;
            let found = match module {
                Some(outer) => self
                    .members(outer, name, Some(Space::Module))?
                    .first()
                    .map(|member| member.def),
                None => match self.meaning(name, Space::Module)? {
                    Some(Binding::Def(id)) => Some(id),
                    _ => return Err(self.unknown(name, Space::Module, "module")),
                },
            };
            if segment.args.is_some() {
                return Err(error(
                    Kind::InvalidType,
                    name.pos,
                    format!("the module `{}` takes no type arguments", name.name),
                ));
            }
            module = found.filter(|id| !self.is_broken(&Binding::Def(*id)));
            if module.is_none() {
                break;
            }
        }
        Ok(module)
    }

    /// The members with this name that can be reached from outside. Empty only after an earlier error.
    pub fn members(
        &self,
        module: Id,
        name: &ast::Ident,
        space: Option<Space>,
    ) -> Checked<Vec<Member>> {
        let module = match self
            .scopes
            .iter()
            .find(|scope| scope.module == Some(module))
        {
            // From inside, a module is what it has declared so far, and nothing is private.
            Some(open) => {
                let members = declared_members(open)
                    .map(|member| Member {
                        visibility: Visibility::Public,
                        ..member
                    })
                    .collect();
                Rc::new(ModuleDef {
                    members,
                    ..ModuleDef::clone(&self.program.module(module))
                })
            }
            None => self.program.module(module),
        };
        let in_space = |member: &&Member| space.is_none_or(|space| member.space == space);
        let is_private = |member: &Member| member.visibility == Visibility::Private;
        let (private, reachable): (Vec<_>, Vec<_>) = module
            .named(&name.name)
            .iter()
            .filter(in_space)
            .cloned()
            .partition(is_private);
        let owner = if module.path.is_empty() {
            "that module".to_owned()
        } else {
            format!("the module `{}`", module.path)
        };
        if !reachable.is_empty() || module.incomplete {
            return Ok(reachable);
        }
        if !private.is_empty() {
            return Err(error(
                Kind::Private,
                name.pos,
                format!("`{}` is private to {owner}", name.name),
            ));
        }
        let mut error = error(
            Kind::UnknownName,
            name.pos,
            format!("{owner} has no member `{}`", name.name),
        );
        error.suggest(
            &name.name,
            module
                .members
                .iter()
                .filter(in_space)
                .filter(|m| !is_private(m))
                .map(|m| &m.name),
        );
        Err(error)
    }

    /// Every module that a path can name from here, nearest first.
    pub fn reachable_modules(&self) -> Vec<(String, Rc<ModuleDef>)> {
        let mut queue: Vec<(String, Id)> = Vec::new();
        for name in self
            .names_in_scope(Space::Module)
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
                found.push((path, module));
            }
        }
        found
    }
}

fn declared_members(scope: &Scope) -> impl Iterator<Item = Member> {
    let entries = scope
        .names
        .iter()
        .flat_map(|(name, entries)| entries.iter().map(move |entry| (name, entry)));
    entries.filter_map(|(name, entry)| match entry.binding {
        Binding::Def(def) => Some(Member {
            name: name.clone(),
            space: entry.space,
            def,
            visibility: entry.visibility,
        }),
        _ => None,
    })
}
