//! Names in expressions: variables, constants, overloads, and the members of modules and models.

use crate::check::call::coercions::Operand;
use crate::check::call::overloads::{Candidate, Overloads};
use crate::check::call::rust_traits::trait_with_operation;
use crate::check::explain::Problem;
use crate::check::scope::{Binding, Depth};
use crate::check::{Checked, Checker};
use crate::ir::{Def, Expr, ExprKind, LocalId, Member, Mode, Source, Space, Ty};
use crate::syntax::ast::ExprKind as Syntax;
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn name(&mut self, name: &ast::Ident, is_called: bool) -> Checked<Operand> {
        if let Some(maker) = self.maker(&name.name) {
            return self.make(maker, Vec::new(), name.pos);
        }
        let mut meanings = self.meanings(&name.name, Space::Value);
        self.keep_hygiene(&mut meanings, name.pos, is_called);
        // A number cannot be called, so a variable `size` does not hide the function `size` from a
        // call.
        if is_called
            && meanings
                .iter()
                .any(|(binding, _)| self.is_function(binding))
        {
            let is_data = |id: &LocalId| !self.is_callable(&self.bodies[*id].ty);
            meanings
                .retain(|(binding, _)| !matches!(binding, Binding::Local(id, _) if is_data(id)));
        }
        match meanings.first() {
            Some((binding, _)) if !self.is_function(binding) => {
                let meaning = match binding {
                    Binding::Local(..) => self.latest_variable(&meanings, name.pos),
                    _ => self.innermost(name, &meanings)?,
                };
                self.data(meaning.as_ref(), name.pos).map(Operand::Expr)
            }
            first => match self.overloads_named(&name.name, name.pos) {
                overloads
                    if first.is_some()
                        || overloads.builtin.is_some()
                        || is_called && trait_with_operation(&name.name, 1).is_some() =>
                {
                    Ok(Operand::Overloads(overloads))
                }
                // It may be an operation of a constraint that was reported.
                _ if is_called && self.scopes.lacks_constraint() => {
                    Ok(Operand::Expr(Expr::invalid(name.pos)))
                }
                _ => Err(self.unknown(
                    name,
                    Space::Value,
                    if is_called { "function" } else { "name" },
                )),
            },
        }
    }

    /// What a name means, if that is a constant that holds a function.
    pub fn constant_function(&mut self, name: &str, pos: Pos) -> Option<Expr> {
        let (binding, _) = self.meanings(name, Space::Value).into_iter().next()?;
        let is_constant = matches!(binding, Binding::Def(id) if matches!(self.program.def(id), Some(Def::Constant(_))));
        is_constant
            .then(|| self.data(Some(&binding), pos).ok())
            .flatten()
            .filter(|value| value.ty.signature().is_some())
    }

    fn data(&mut self, binding: Option<&Binding>, pos: Pos) -> Checked<Expr> {
        match binding {
            Some(Binding::Local(id, depth)) => self.variable(*id, *depth, pos),
            Some(Binding::Def(id)) if let Some(constant) = self.program.as_constant(*id) => {
                let ty = constant.ty.clone();
                Ok(Expr::new(ExprKind::Constant(*id), ty, Mode::ReadOnly, pos))
            }
            _ => Ok(Expr::invalid(pos)),
        }
    }

    pub fn member(&mut self, object: &ast::Expr, name: &ast::Ident) -> Checked<Operand> {
        if let Some(count) = self.means_outer(object) {
            return self.outer_name(count, name);
        }
        let Some(path) = self.module_path(object) else {
            let object = self.expr(object);
            return self.data_member(object, name).map(Operand::Expr);
        };
        let members = match self.module_at(&path)? {
            Some(module) => self.members(module, name, Some(Space::Value))?,
            None => Vec::new(),
        };
        let bindings: Vec<Binding> = members
            .iter()
            .map(|member| Binding::Def(member.def))
            .collect();
        let candidates: Vec<_> = bindings
            .iter()
            .filter_map(|binding| self.candidate(binding, Depth::default()))
            .collect();
        if candidates.is_empty() {
            return self.data(bindings.first(), name.pos).map(Operand::Expr);
        }
        Ok(Operand::Overloads(Overloads::new(
            name.name.clone(),
            candidates,
            name.pos,
        )))
    }

    /// In a model, `outer` stands for the scopes round it, unless something else has that name.
    fn means_outer(&self, object: &ast::Expr) -> Option<usize> {
        let is_free = |space| self.meanings("outer", space).is_empty();
        let is_outer = matches!(&object.kind, Syntax::Name(name) if **name == *"outer");
        self.scopes
            .count_outside_model()
            .filter(|_| is_outer && is_free(Space::Value) && is_free(Space::Module))
    }

    fn outer_name(&mut self, scopes: usize, name: &ast::Ident) -> Checked<Operand> {
        self.outside(self.scopes.count() - scopes, |checker| {
            checker.name(name, true)
        })
    }

    /// `A.B`, if it starts with a module that no variable hides.
    fn module_path(&self, expr: &ast::Expr) -> Option<Vec<ast::Segment>> {
        let (mut path, name) = match &expr.kind {
            Syntax::Name(name) => {
                let is_data = self
                    .meanings(name, Space::Value)
                    .first()
                    .is_some_and(|(binding, _)| !self.is_function(binding));
                let is_module = !is_data && !self.meanings(name, Space::Module).is_empty();
                (
                    is_module.then(Vec::new)?,
                    ast::Ident {
                        name: name.clone(),
                        pos: expr.pos,
                    },
                )
            }
            Syntax::Member(outer, name) => {
                let path = self.module_path(outer)?;
                let module = self
                    .module_at(&path)
                    .ok()
                    .flatten()
                    .map(|module| self.program.module(module));
                let is_constant = |member: &Member| {
                    matches!(self.program.def(member.def), Some(Def::Constant(_)))
                };
                (
                    Some(path).filter(|_| {
                        !module
                            .unwrap_or_default()
                            .named(&name.name)
                            .iter()
                            .any(is_constant)
                    })?,
                    name.clone(),
                )
            }
            _ => return None,
        };
        path.push(ast::Segment { name, args: None });
        Some(path)
    }

    pub fn model_member(&mut self, path: &ast::Path, name: &ast::Ident) -> Checked<Operand> {
        let Some(dict) = self.model_at(path)? else {
            return Ok(Operand::Expr(Expr::invalid(name.pos)));
        };
        let mut candidates = Vec::new();
        let mut known = Vec::new();
        for refined in self.program.with_refined(&dict) {
            for (index, operation) in self
                .program
                .concept(refined.model.concept)
                .operations
                .iter()
                .enumerate()
            {
                known.push(operation.name.clone());
                if operation.name == name.name {
                    candidates.extend(self.candidate(
                        &Binding::Operation(refined.clone(), index),
                        Depth::declared(0, false),
                    ));
                }
            }
        }
        if let Source::Model(def, arguments) = &self.program.resolved(&dict).source {
            let own = self
                .program
                .model(*def)
                .functions
                .clone()
                .into_iter()
                .filter(|id| self.program.function(*id).name == name.name);
            let own: Vec<_> = own
                .map(|id| self.member_candidate(id, arguments.clone()))
                .collect();
            let as_type = |candidate: &Candidate| Ty::from((*candidate.signature).clone());
            candidates
                .retain(|operation| !own.iter().any(|own| as_type(own) == as_type(operation)));
            candidates.extend(own);
        }
        if candidates.is_empty() {
            let mut error = Problem::NoModelFunction(&dict.model, &name.name).at(name.pos);
            error.suggest(&name.name, known);
            return Err(error);
        }
        Ok(Operand::Overloads(Overloads::new(
            name.name.clone(),
            candidates,
            name.pos,
        )))
    }
}
