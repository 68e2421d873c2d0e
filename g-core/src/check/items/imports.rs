//! `use`, `import` and `include`.

use crate::check::scope::{Binding, Entry, Gap};
use crate::check::{Checked, Checker, error};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Def, Id, ModelDef, ModelMember, Space, Visibility, quoted};
use crate::syntax::ast::UseSource;
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn use_item(&mut self, public: bool, source: &UseSource, pos: Pos) -> Checked<()> {
        let visibility = if public {
            self.scope().visibility
        } else {
            Visibility::Private
        };
        let module = match source {
            UseSource::Local(path) => self.module_at(&path.segments)?,
            UseSource::File(index) => Some(self.file(*index, pos)?),
            UseSource::Rust(index, name) => self
                .imports
                .modules
                .get(*index)
                .copied()
                .flatten()
                .inspect(|module| {
                    let entry = Entry {
                        space: Space::Module,
                        binding: Binding::Def(*module),
                        visibility,
                        imported: true,
                    };
                    self.scope_mut()
                        .names
                        .entry(name.clone())
                        .or_default()
                        .push(entry);
                }),
        };
        match module {
            Some(module) => self.use_module(module, visibility),
            None => self.scope_mut().gap = Gap::Import,
        }
        Ok(())
    }

    pub fn use_module(&mut self, id: Id, visibility: Visibility) {
        let module = self.program.module(id);
        if module.incomplete {
            self.scope_mut().gap = Gap::Import;
        }
        self.scope_mut().used.push((module, visibility));
        self.models_changed(self.scopes.len() - 1);
    }

    /// A file is a module of its own, which sees only the prelude.
    fn file(&mut self, index: usize, pos: Pos) -> Checked<Id> {
        if let Some(known) = self.files.get(&index) {
            return known.ok_or_else(|| {
                error(
                    Kind::Import,
                    pos,
                    "this file uses itself, directly or through others",
                )
            });
        }
        self.files.insert(index, None);
        let outer = (
            std::mem::take(&mut self.env),
            std::mem::take(&mut self.frames),
            std::mem::take(&mut self.search.memo),
        );
        let id = self.outside(self.scopes.len() - 1, |checker| {
            checker.module("".into(), &checker.parsed.files[index].items)
        });
        (self.env, self.frames, self.search.memo) = outer;
        self.files.insert(index, Some(id));
        // Rust sees the file's declarations where the file is first used.
        let home = self
            .scope()
            .module
            .filter(|_| self.scope().visibility == Visibility::Public);
        self.written
            .values_mut()
            .filter(|written| written.module == Some(id))
            .for_each(|written| written.module = home);
        Ok(id)
    }

    /// A header is a module of the prelude: `math.h` is `math_h`.
    pub fn include(&mut self, header: &str, pos: Pos) -> Checked<()> {
        let prelude = self
            .imports
            .prelude
            .map(|prelude| self.program.module(prelude))
            .unwrap_or_default();
        let Some(member) = prelude
            .named(&header.replace('.', "_"))
            .first()
            .filter(|_| header.ends_with(".h"))
        else {
            let help = "G reads no C headers; declare what you need with `extern fun name(int x) -> int@ { /* Rust */ }`";
            return Err(error(
                Kind::Import,
                pos,
                format!("cannot include `{header}`: only `math.h` is known"),
            )
            .with_help(help));
        };
        self.use_module(member.def, Visibility::Private);
        Ok(())
    }

    pub fn import(&mut self, params: &[ast::Ident], path: &ast::Path) -> Checked<()> {
        let Some((last, modules)) = path
            .segments
            .split_last()
            .filter(|(_, modules)| !modules.is_empty())
        else {
            let help = "write `import module.name;` or `import module.Concept<int>;`, or `use module;` for all of it";
            return Err(error(
                Kind::Import,
                path.pos(),
                "`import` names one member of a module",
            )
            .with_help(help));
        };
        let Some(module) = self.module_at(modules)? else {
            self.scope_mut().gap = Gap::Import;
            return Ok(());
        };
        if last.args.is_some() {
            return self.import_model(module, params, path);
        }
        for member in self.members(module, &last.name, None)? {
            self.bind(&member.name, member.space, Binding::Def(member.def), true);
        }
        Ok(())
    }

    /// Silences only the errors that the import would have spared.
    pub fn failed_import(&mut self, path: &ast::Path, error: Diagnostic) {
        self.report(error);
        let last = path.last();
        match (&last.args, self.meaning(&last.name, Space::Type)) {
            (Some(_), Ok(Some(Binding::Def(concept)))) if self.frames.is_empty() => {
                _ = self.search.broken_concepts.insert(concept)
            }
            (None, _) if path.segments.len() > 1 => {
                let broken = self.program.add(Def::Broken);
                for space in [Space::Value, Space::Type, Space::Module] {
                    self.bind(&last.name.name, space, Binding::Def(broken), true);
                }
            }
            _ => self.scope_mut().gap = Gap::Import,
        }
    }

    fn import_model(&mut self, module: Id, params: &[ast::Ident], path: &ast::Path) -> Checked<()> {
        let module = self.program.module(module);
        let last = std::slice::from_ref(path.last());
        let in_module = module
            .named(&last[0].name.name)
            .iter()
            .any(|member| member.space == Space::Type);
        let goal = self.scoped(|checker| {
            checker.open_clause(params);
            // The arguments only pick the model out, so the where clauses of their types need not hold here.
            checker.search.lenient = true;
            let goal = checker.goal(if in_module { &path.segments } else { last });
            checker.search.lenient = false;
            goal
        });
        let goal = goal.map_err(|error| match error.kind {
            Kind::UnknownName if params.is_empty() => error
                .with_note("a parameterized model is imported as `import <T> module.Concept<T*>;`"),
            _ => error,
        })?;
        let Some(goal) = goal else { return Ok(()) };
        let fits = |member: &&ModelMember| {
            self.head_match(&self.program.model(member.def), &goal)
                .is_some()
        };
        let (private, mut found): (Vec<ModelMember>, Vec<_>) = module
            .models_of(goal.concept)
            .iter()
            .filter(fits)
            .partition(|member| member.visibility == Visibility::Private);
        let name = &path.segments[path.segments.len() - 2].name.name;
        if found.is_empty() {
            return Err(match private.is_empty() {
                true => error(
                    Kind::Import,
                    last[0].name.pos,
                    format!("the module `{name}` has no model {}", quoted(&goal)),
                ),
                false => error(
                    Kind::Private,
                    last[0].name.pos,
                    format!("the model {} is private to `{name}`", quoted(&goal)),
                ),
            });
        }
        let heads: Vec<_> = found
            .iter()
            .map(|member| self.program.model(member.def))
            .collect();
        let covers = |a: &ModelDef, b: &ModelDef| self.head_match(a, &b.head).is_some();
        found.retain(|member| {
            let model = self.program.model(member.def);
            !heads.iter().any(|other| {
                other.generics.models.is_empty() && covers(&model, other) && !covers(other, &model)
            })
        });
        let visibility = self.scope().visibility.max(Visibility::Imported);
        self.scope_mut()
            .models
            .extend(found.into_iter().map(|member| ModelMember {
                visibility,
                ..member
            }));
        self.models_changed(self.scopes.len() - 1);
        Ok(())
    }
}
