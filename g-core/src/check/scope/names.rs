//! What a name means.

use super::{Gap, Scope, Scopes};
use crate::ir::RecordType;
use crate::ir::{Def, Dict, Id, LocalId, Member, ModuleDef, Program, Space, Ty, Visibility};
use crate::syntax::Name;
use std::cmp::Reverse;

#[derive(Clone)]
pub(super) struct Entry {
    space: Space,
    binding: Binding,
    visibility: Visibility,
    imported: bool,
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
///
/// ```text
/// use library;            // is marked `#![g(fallback)]`, and has an `area`
/// use shapes;             // hides it
/// import solids.area;     // hides both
/// let area = 2;           // hides all three
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Depth(usize, Origin);

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Fallback,
    #[default]
    Used,
    Imported,
    Declared,
}

impl Depth {
    pub fn used(level: usize) -> Depth {
        Depth(level, Origin::Used)
    }

    pub fn declared(level: usize, imported: bool) -> Depth {
        Depth(
            level,
            if imported {
                Origin::Imported
            } else {
                Origin::Declared
            },
        )
    }
}

impl Binding {
    /// A declaration that did not parse may have been a function.
    pub fn is_function(&self, program: &Program) -> bool {
        match self {
            Binding::Def(id) => matches!(program.def(*id), Some(Def::Function(_) | Def::Broken)),
            other => matches!(other, Binding::Operation(..)),
        }
    }

    pub fn is_broken(&self, program: &Program) -> bool {
        matches!(self, Binding::Def(id) if matches!(program.def(*id), Some(Def::Broken) | None))
    }
}

impl Scopes {
    pub fn bind(&mut self, name: &Name, space: Space, binding: Binding) {
        let visibility = self.visibility();
        self.add_entry(
            name,
            Entry {
                space,
                binding,
                visibility,
                imported: false,
            },
        );
    }

    /// Binds a name that the scope's own declarations hide, and that `use` does not pass on.
    pub fn import(&mut self, name: &Name, space: Space, binding: Binding) {
        let visibility = self.visibility().max(Visibility::Imported);
        self.add_entry(
            name,
            Entry {
                space,
                binding,
                visibility,
                imported: true,
            },
        );
    }

    /// Lets paths start with a module that is declared elsewhere.
    pub fn name_module(&mut self, name: &Name, module: Id, visibility: Visibility) {
        let binding = Binding::Def(module);
        self.add_entry(
            name,
            Entry {
                space: Space::Module,
                binding,
                visibility,
                imported: true,
            },
        );
    }

    fn add_entry(&mut self, name: &Name, entry: Entry) {
        self.innermost_mut()
            .names
            .entry(name.clone())
            .or_default()
            .push(entry);
    }

    pub fn declared_here(&self, name: &str, space: Space) -> impl Iterator<Item = &Binding> {
        let entries = self.innermost().names.get(name).into_iter().flatten();
        entries
            .filter(move |entry| entry.space == space && !entry.imported)
            .map(|entry| &entry.binding)
    }

    /// Every meaning of a name, innermost first, each declaration once.
    pub fn meanings(&self, program: &Program, name: &str, space: Space) -> Vec<(Binding, Depth)> {
        self.meanings_within(self.count(), program, name, space)
    }

    /// The same, in the outermost `count` scopes.
    pub fn meanings_within(
        &self,
        count: usize,
        program: &Program,
        name: &str,
        space: Space,
    ) -> Vec<(Binding, Depth)> {
        let mut found = Vec::new();
        let mut sources = 0;
        for (level, scope) in self.stack[..count].iter().enumerate().rev() {
            let first = found.len();
            sources += scope.add_meanings(level, program, name, space, &mut found);
            if level < self.seal.levels {
                let is_generic = |(binding, _): &mut (Binding, Depth)| {
                    matches!(binding, Binding::Operation(..) | Binding::Local(..))
                };
                found.extract_if(first.., is_generic).for_each(drop);
            }
        }
        // A module lists a declaration once, so only two sources can repeat one.
        if sources > 1 {
            drop_repeats(&mut found);
        }
        found
    }

    pub fn names(&self, program: &Program, space: Space) -> Vec<Name> {
        let mut names = Vec::new();
        for scope in &self.stack {
            for (name, entries) in &scope.names {
                names.extend(
                    entries
                        .iter()
                        .any(|entry| entry.space == space)
                        .then(|| name.clone()),
                );
            }
            let used = scope.used.iter().flat_map(|(module, _)| &module.members);
            let public = used
                .filter(|member| member.space == space && member.visibility == Visibility::Public);
            names.extend(public.map(|member| member.name.clone()));
            for dict in scope.assumptions.iter().filter(|_| space == Space::Value) {
                let concept = program.concept(dict.model.concept);
                names.extend(
                    concept
                        .operations
                        .iter()
                        .map(|operation| operation.name.clone()),
                );
            }
        }
        names
    }

    /// The scope of a module that is still being checked.
    pub fn open_module(&self, module: Id) -> Option<&Scope> {
        self.stack.iter().find(|scope| scope.module == Some(module))
    }

    /// The declarations in scope of the Rust type that an extern type names.
    pub fn declarations_of(&self, program: &Program, record: &RecordType) -> Vec<Id> {
        if record.identity == record.def {
            return Vec::new();
        }
        let same_type = |(binding, _): (Binding, Depth)| match binding {
            Binding::Def(id) if program.as_record(id)?.identity == Some(record.identity) => {
                Some(id)
            }
            _ => None,
        };
        self.meanings(program, &record.name, Space::Type)
            .into_iter()
            .filter_map(same_type)
            .collect()
    }
}

/// Keeps the first mention of each declaration. An operator has dozens, and a set would be the
/// dearest part of a lookup.
fn drop_repeats(found: &mut Vec<(Binding, Depth)>) {
    const BUCKETS: usize = 1024;
    let mut is_taken = [false; BUCKETS];
    let mut at = 0;
    while let Some((binding, _)) = found.get(at) {
        if let Binding::Def(id) = *binding {
            let bucket = (id.unit ^ u64::from(id.index)) as usize % BUCKETS;
            let is_same = |(it, _): &(Binding, Depth)| matches!(it, Binding::Def(it) if *it == id);
            if is_taken[bucket] && found[..at].iter().any(is_same) {
                found.remove(at);
                continue;
            }
            is_taken[bucket] = true;
        }
        at += 1;
    }
}

impl Scope {
    /// Tells from how many sources they may have come: each entry is one, and each used module.
    fn add_meanings(
        &self,
        level: usize,
        program: &Program,
        name: &str,
        space: Space,
        found: &mut Vec<(Binding, Depth)>,
    ) -> usize {
        let mut sources = 0;
        if let Some(entries) = self.names.get(name) {
            sources += entries.len();
            for imported in [false, true] {
                for entry in entries
                    .iter()
                    .filter(|entry| entry.space == space && entry.imported == imported)
                {
                    found.push((entry.binding.clone(), Depth::declared(level, imported)));
                }
            }
        }
        if space == Space::Value {
            for dict in &self.assumptions {
                let concept = program.concept(dict.model.concept);
                for (index, operation) in concept.operations.iter().enumerate() {
                    if *operation.name == *name {
                        found.push((
                            Binding::Operation(dict.clone(), index),
                            Depth::declared(level, true),
                        ));
                    }
                }
            }
        }
        let first_used = found.len();
        for (module, _) in &self.used {
            let depth = match module.fallback {
                true => Depth(level, Origin::Fallback),
                false => Depth::used(level),
            };
            let members = module.named(name);
            sources += usize::from(!members.is_empty());
            for member in members {
                if member.space == space && member.visibility == Visibility::Public {
                    found.push((Binding::Def(member.def), depth));
                }
            }
        }
        if sources > 1 {
            found[first_used..].sort_by_key(|(_, depth)| Reverse(*depth));
        }
        sources
    }

    /// Sorted by name.
    pub fn declared_members(&self) -> Vec<Member> {
        let mut members = Vec::new();
        for (name, entries) in &self.names {
            for Entry {
                space,
                binding,
                visibility,
                ..
            } in entries
            {
                if let Binding::Def(def) = binding {
                    members.push(Member {
                        name: name.clone(),
                        space: *space,
                        def: *def,
                        visibility: *visibility,
                    });
                }
            }
        }
        members
    }

    /// What a module offers once it is closed: its own declarations, and those of its `pub use`s.
    pub fn into_module(self, path: Name, program: &Program) -> ModuleDef {
        let mut members = self.declared_members();
        members.retain(|member| Some(member.def) != self.module);
        let mut models = self.models.clone();
        let is_public = |visibility: Visibility| visibility == Visibility::Public;
        for (used, _) in self
            .used
            .iter()
            .filter(|(_, visibility)| is_public(*visibility))
        {
            let passed_on =
                |member: &&Member| is_public(member.visibility) && !self.hides(member, program);
            members.extend(used.members.iter().filter(passed_on).cloned());
            models.extend(
                used.models
                    .iter()
                    .filter(|model| is_public(model.visibility)),
            );
        }
        members.sort_by(|a, b| {
            (&a.name, a.space, a.def, a.visibility).cmp(&(&b.name, b.space, b.def, b.visibility))
        });
        members.dedup_by(|a, b| (&a.name, a.space, a.def) == (&b.name, b.space, b.def));
        models.sort_by_key(|model| (model.concept, model.def, model.visibility));
        models.dedup_by_key(|model| model.def);
        ModuleDef {
            path,
            members,
            models,
            incomplete: self.gap == Gap::Import,
            fallback: false,
        }
    }

    fn hides(&self, used: &Member, program: &Program) -> bool {
        let overloads = |own: &Entry| {
            own.binding.is_function(program) && Binding::Def(used.def).is_function(program)
        };
        let mut own = self.names.get(&used.name).into_iter().flatten();
        own.any(|own| {
            own.space == used.space && own.visibility == Visibility::Public && !overloads(own)
        })
    }
}
