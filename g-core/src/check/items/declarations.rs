//! What the checker remembers of the block's declarations, beyond their definitions.

use crate::check::Checker;
use crate::check::explain::Problem;
use crate::check::scope::Binding;
use crate::diagnostic::Diagnostic;
use crate::ir::{Id, Program, Written};
use crate::syntax::{Attributes, ast};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Declarations {
    written: BTreeMap<Id, Written>,
    /// Functions and types that are declared ahead of a definition still to come.
    undefined: BTreeSet<Id>,
    /// The module of each `.g` file. `None` while it is being checked.
    files: BTreeMap<usize, Option<Id>>,
    shapes: Vec<Id>,
}

impl std::ops::Index<Id> for Declarations {
    type Output = Written;

    fn index(&self, id: Id) -> &Written {
        &self.written[&id]
    }
}

impl Declarations {
    pub fn into_written(self) -> BTreeMap<Id, Written> {
        self.written
    }

    /// `None` for another block's declaration.
    /// `#![g(safe)]` marks each public function that does not say what it `requires`.
    pub fn insist_on_safety(&mut self, program: &Program) {
        for (id, written) in &mut self.written {
            let is_public_function = written.module.is_some() && program.as_function(*id).is_some();
            let options = &mut written.attributes.options;
            options.safe |= is_public_function && options.requires.is_none();
        }
    }

    pub fn get(&self, id: Id) -> Option<&Written> {
        self.written.get(&id)
    }

    pub fn get_mut(&mut self, id: Id) -> &mut Written {
        self.written
            .get_mut(&id)
            .expect("the declaration is this block's")
    }

    /// In the order in which they stand.
    pub fn iter(&self) -> impl Iterator<Item = (Id, &Written)> {
        self.written.iter().map(|(id, written)| (*id, written))
    }

    pub fn await_definition(&mut self, id: Id, awaits: bool) {
        if awaits {
            self.undefined.insert(id);
        } else {
            self.undefined.remove(&id);
        }
    }

    pub fn awaits_definition(&self, id: Id) -> bool {
        self.undefined.contains(&id)
    }

    /// `Some(None)` for a file that is still being checked.
    pub fn file(&self, index: usize) -> Option<Option<Id>> {
        self.files.get(&index).copied()
    }

    pub fn start_file(&mut self, index: usize) {
        self.files.insert(index, None);
    }

    /// Rust sees a file's declarations in `home`, where the file is first used.
    pub fn finish_file(&mut self, index: usize, module: Id, home: Option<Id>) {
        self.files.insert(index, Some(module));
        for written in self
            .written
            .values_mut()
            .filter(|written| written.module == Some(module))
        {
            written.module = home;
        }
    }

    pub fn shapes(&self) -> &[Id] {
        &self.shapes
    }

    pub fn add_shape(&mut self, shape: Id) {
        self.shapes.push(shape);
    }
}

impl Checker<'_> {
    /// Keeps how a declaration was written, for Rust's view of it.
    pub fn note_written(
        &mut self,
        id: Id,
        name: &ast::Ident,
        attributes: &Attributes,
        head: String,
    ) -> &mut Written {
        let written = Written {
            name: name.clone(),
            attributes: attributes.clone(),
            rust_name: None,
            module: self.scopes.public_module(),
            head,
            parts: Vec::new(),
            rust: None,
        };
        self.declarations
            .written
            .entry(id)
            .insert_entry(written)
            .into_mut()
    }

    pub fn report_undefined(&mut self) {
        for id in std::mem::take(&mut self.declarations.undefined) {
            self.errors.extend(self.never_defined(id));
        }
    }

    /// Nothing, if a namesake that was reported may have been the definition.
    fn never_defined(&self, id: Id) -> Option<Diagnostic> {
        let written = &self.declarations[id];
        let namesakes = || {
            self.declarations
                .iter()
                .filter(|(_, other)| other.name.name == written.name.name)
        };
        let function = |id: Id| self.program.as_function(id);
        let is_broken = |id: Id| {
            self.is_broken(&Binding::Def(id))
                || function(id).is_some_and(|def| def.signature.has_error())
        };
        if namesakes().any(|(other, _)| is_broken(other)) {
            return None;
        }
        let mut error = Problem::NeverDefined(&written.name.name).at(written.name.pos);
        if let Some((_, later)) = namesakes().find(|(other, _)| *other > id) {
            error.note(format!("`{}` is another overload", later.head));
        }
        let has_constraints =
            function(id).is_some_and(|def| !def.signature.generics.models.is_empty());
        let order = if has_constraints {
            ", with its constraints in this order"
        } else {
            ""
        };
        Some(error.with_help(format!(
            "define `{}` later in the same module{order}",
            written.head
        )))
    }
}
