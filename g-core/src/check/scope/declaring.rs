//! The checker's use of its scopes, with the errors that names can draw.

use super::names::{Binding, Depth};
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::Space;
use crate::syntax::ast;

impl Checker<'_> {
    pub fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push();
        let result = work(self);
        self.scopes.pop();
        result
    }

    /// Runs `work` as if the innermost `count` scopes were not there yet.
    pub fn outside<T>(&mut self, count: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        let hidden = self.scopes.hide_all_but(self.scopes.count() - count);
        let result = work(self);
        self.scopes.reveal(hidden);
        result
    }

    /// Binds a name, unless the scope has declared it already. Functions overload.
    pub fn declare(&mut self, name: &ast::Ident, space: Space, binding: Binding) {
        let overloads = |other: &Binding| self.is_function(other) && self.is_function(&binding);
        let clashes = |other: &Binding| {
            !overloads(other) && !self.is_broken(other) && !self.is_of_other_macro(other, name.pos)
        };
        if self.scopes.declared_here(&name.name, space).any(clashes) && !self.is_broken(&binding) {
            return self.report(Problem::Redeclared(&name.name).at(name.pos));
        }
        self.scopes.bind(&name.name, space, binding);
    }

    pub fn is_function(&self, binding: &Binding) -> bool {
        binding.is_function(&self.program)
    }

    pub fn is_broken(&self, binding: &Binding) -> bool {
        binding.is_broken(&self.program)
    }

    pub fn meanings(&self, name: &str, space: Space) -> Vec<(Binding, Depth)> {
        self.scopes.meanings(&self.program, name, space)
    }

    /// The innermost meaning of a name that cannot be overloaded.
    pub fn meaning(&self, name: &ast::Ident, space: Space) -> Checked<Option<Binding>> {
        self.innermost(name, &self.meanings(&name.name, space))
    }

    /// Two meanings that are equally near must be the same.
    pub fn innermost(
        &self,
        name: &ast::Ident,
        meanings: &[(Binding, Depth)],
    ) -> Checked<Option<Binding>> {
        let Some(((first, depth), others)) = meanings.split_first() else {
            return Ok(None);
        };
        let identity = |binding: &Binding| match binding {
            Binding::Def(id) => self.program.as_record(*id)?.identity,
            _ => None,
        };
        let differs = |other: &Binding| match (first, other) {
            (Binding::Type(a), Binding::Type(b)) => {
                self.scopes.normalize(a) != self.scopes.normalize(b)
            }
            _ if identity(first).is_some() && identity(first) == identity(other) => false,
            _ => !self.is_broken(first) && !self.is_broken(other),
        };
        if others
            .iter()
            .any(|(other, other_depth)| other_depth == depth && differs(other))
        {
            return Err(Problem::AmbiguousName(&name.name).at(name.pos));
        }
        Ok(Some(first.clone()))
    }
}
