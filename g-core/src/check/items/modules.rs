//! Modules, their items, and paths into them.

use crate::check::explain::Problem;
use crate::check::scope::{Binding, Gap};
use crate::check::{Checked, Checker};
use crate::ir::Env;
use crate::ir::{Def, Id, Member, ModuleDef, Space, Visibility};
use crate::syntax::ast::{Item, ItemKind};
use crate::syntax::{Attributes, Name, ast};
use std::rc::Rc;

impl Checker<'_> {
    /// Checks the whole block, as a module inside the prelude.
    pub fn block(&mut self) -> Id {
        if let Some(prelude) = self.imports.prelude {
            self.use_module(prelude, Visibility::Private);
        }
        let root = self.module(None, &self.parsed.items);
        let fallback = self.parsed.attributes.options.fallback;
        self.program
            .edit_module(root, |module| module.fallback = fallback);
        root
    }

    /// The block itself and its files are modules without names.
    pub fn module(&mut self, name: Option<&Name>, items: &[Item]) -> Id {
        let outer = self
            .scopes
            .module()
            .map(|outer| self.program.module(outer).path.clone());
        let path: Name = match (outer, name) {
            (Some(outer), Some(name)) if !outer.is_empty() => format!("{outer}.{name}").into(),
            _ => name.cloned().unwrap_or_default(),
        };
        let open = ModuleDef {
            path: path.clone(),
            ..ModuleDef::default()
        };
        let id = self.program.add(Def::Module(Rc::new(open)));
        self.scopes.push_module(id);
        if let Some(name) = name {
            self.scopes.name_module(name, id, Visibility::Private);
        }
        items.iter().for_each(|item| self.item(item));
        let closed = self.scopes.pop().into_module(path, &self.program);
        self.program.edit_module(id, |module| *module = closed);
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
                return self.scopes.set_visibility(if *public {
                    Visibility::Public
                } else {
                    Visibility::Private
                });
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
            self.scopes.set_gap(Gap::Import);
        }
    }

    /// Rust declares types, traits and constants outside any generic item, so inside a model they
    /// cannot name its type parameters.
    pub fn item_without_parameters(&mut self, item: &Item) {
        let env = self.scopes.replace_env(Env::default());
        let frames = self.bodies.replace_frames(Vec::new());
        let sealed = self.scopes.seal();
        self.item(item);
        self.scopes.unseal(sealed);
        self.bodies.replace_frames(frames);
        self.scopes.replace_env(env);
    }

    fn named_module(&mut self, name: &ast::Ident, items: &[Item], attributes: &Attributes) {
        let id = self.module(Some(&name.name), items);
        self.note_written(id, name, attributes, format!("module {}", name.name));
        self.declare(name, Space::Module, Binding::Def(id));
    }

    fn broken_item(&mut self, name: &ast::Ident, keyword: &str, attributes: &Attributes) {
        let space = match keyword {
            "model" => {
                if let Ok(Some(Binding::Def(concept))) = self.meaning(name, Space::Type) {
                    self.search.excuse_concept(concept);
                }
                return;
            }
            "use" | "import" => return self.scopes.set_gap(Gap::Import),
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
                return Err(Problem::ModuleWithArguments(&name.name).at(name.pos));
            }
            module = found.filter(|id| !self.is_broken(&Binding::Def(*id)));
            if module.is_none() {
                break;
            }
        }
        Ok(module)
    }

    /// The members with this name that can be reached from outside. Empty only after an earlier
    /// error.
    pub fn members(
        &self,
        module: Id,
        name: &ast::Ident,
        space: Option<Space>,
    ) -> Checked<Vec<Member>> {
        let module = match self.scopes.open_module(module) {
            // From inside, a module is what it has declared so far, and nothing is private.
            Some(open) => {
                let members = open
                    .declared_members()
                    .into_iter()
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
            return Err(Problem::PrivateName(&name.name, &owner).at(name.pos));
        }
        let mut error = Problem::NoModuleMember(&owner, &name.name).at(name.pos);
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
}
