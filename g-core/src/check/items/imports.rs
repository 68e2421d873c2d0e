//! `use`, `import` and `include`.

use crate::check::explain::Problem;
use crate::check::scope::{Binding, Gap};
use crate::check::{Checked, Checker};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Def, Env, Id, ModelDef, ModelMember, Space, Visibility};
use crate::syntax::ast::UseSource;
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn use_item(&mut self, public: bool, source: &UseSource, pos: Pos) -> Checked<()> {
        let visibility = if public {
            self.scopes.visibility()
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
                    self.scopes.name_module(name, *module, visibility);
                }),
        };
        match module {
            Some(module) => self.use_module(module, visibility),
            None => self.scopes.set_gap(Gap::Import),
        }
        Ok(())
    }

    pub fn use_module(&mut self, id: Id, visibility: Visibility) {
        self.scopes.use_module(self.program.module(id), visibility);
    }

    /// A file is a module of its own, which sees only the prelude.
    fn file(&mut self, index: usize, pos: Pos) -> Checked<Id> {
        if let Some(known) = self.declarations.file(index) {
            return known.ok_or_else(|| Problem::FileUsesItself.at(pos));
        }
        self.declarations.start_file(index);
        let env = self.scopes.replace_env(Env::default());
        let frames = self.bodies.replace_frames(Vec::new());
        let id = self.outside(self.scopes.count() - 1, |checker| {
            checker.module(None, &checker.parsed.files[index].items)
        });
        self.scopes.replace_env(env);
        self.bodies.replace_frames(frames);
        self.declarations
            .finish_file(index, id, self.scopes.public_module());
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
            return Err(Problem::UnknownHeader(header).at(pos));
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
            return Err(Problem::ImportOfNoMember.at(path.pos()));
        };
        let Some(module) = self.module_at(modules)? else {
            self.scopes.set_gap(Gap::Import);
            return Ok(());
        };
        if last.args.is_some() {
            return self.import_model(module, params, path);
        }
        for member in self.members(module, &last.name, None)? {
            self.scopes
                .import(&member.name, member.space, Binding::Def(member.def));
        }
        Ok(())
    }

    /// Silences only the errors that the import would have spared.
    pub fn failed_import(&mut self, path: &ast::Path, error: Diagnostic) {
        self.report(error);
        let last = path.last();
        match (&last.args, self.meaning(&last.name, Space::Type)) {
            (Some(_), Ok(Some(Binding::Def(concept)))) if self.bodies.depth() == 0 => {
                self.search.excuse_concept(concept)
            }
            (None, _) if path.segments.len() > 1 => {
                let broken = self.program.add(Def::Broken);
                for space in [Space::Value, Space::Type, Space::Module] {
                    self.scopes
                        .import(&last.name.name, space, Binding::Def(broken));
                }
            }
            _ => self.scopes.set_gap(Gap::Import),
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
            checker.imported_goal(if in_module { &path.segments } else { last })
        });
        let goal = goal.map_err(|error| match error.kind {
            Kind::UnknownName if params.is_empty() => error
                .with_note("a parameterized model is imported as `import <T> module.Concept<T*>;`"),
            _ => error,
        })?;
        let Some(goal) = goal else { return Ok(()) };
        let fits =
            |member: &&ModelMember| self.program.model(member.def).head_match(&goal).is_some();
        let (private, mut found): (Vec<ModelMember>, Vec<_>) = module
            .models_of(goal.concept)
            .iter()
            .filter(fits)
            .partition(|member| member.visibility == Visibility::Private);
        let name = &path.segments[path.segments.len() - 2].name.name;
        if found.is_empty() {
            return Err(match private.is_empty() {
                true => Problem::NoModelToImport(name, &goal).at(last[0].name.pos),
                false => Problem::PrivateModel(&goal, name).at(last[0].name.pos),
            });
        }
        let heads: Vec<_> = found
            .iter()
            .map(|member| self.program.model(member.def))
            .collect();
        let covers = |a: &ModelDef, b: &ModelDef| a.head_match(&b.head).is_some();
        found.retain(|member| {
            let model = self.program.model(member.def);
            !heads.iter().any(|other| {
                other.generics.models.is_empty() && covers(&model, other) && !covers(other, &model)
            })
        });
        let visibility = self.scopes.visibility().max(Visibility::Imported);
        for member in found {
            self.scopes.add_model(ModelMember {
                visibility,
                ..member
            });
        }
        Ok(())
    }
}
