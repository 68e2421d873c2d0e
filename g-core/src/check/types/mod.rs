//! Types as written become types as checked.

pub mod clauses;
pub mod ordering;
mod paths;

use super::explain::Problem;
use super::scope::{Binding, Gap};
use super::{Checked, Checker};
use crate::diagnostic::Kind;
use crate::ir::{
    AliasDef, Def, Generics, Mode, Param, Passed, Prim, Shape, ShapeDef, Signature, Space, Subst,
    Substitute, Ty,
};
use crate::limits;
use crate::syntax::ast::TypeKind;
use crate::syntax::{Attributes, Pos, ast};
use paths::Named;
use std::rc::Rc;

impl Checker<'_> {
    /// A type that values can have, in normal form.
    pub fn ty(&mut self, ty: &ast::Type) -> Ty {
        let result = self.part_type(ty);
        self.recover(result)
            .map(|ty| self.scopes.normalize(&ty))
            .unwrap_or_default()
    }

    /// A type that can stand inside another. Solved parameters stay as they were written.
    pub fn part_type(&mut self, ty: &ast::Type) -> Checked<Ty> {
        let resolved = self.any_type(ty)?;
        if resolved.is_void() {
            return Err(Problem::VoidValue.at(ty.pos));
        }
        Ok(resolved)
    }

    fn any_type(&mut self, ty: &ast::Type) -> Checked<Ty> {
        let resolved = match &ty.kind {
            TypeKind::Builtin(name) => Prim::named(name).map_or_else(Ty::void, Ty::from),
            TypeKind::Pointer { target, mutable } => self.any_type(target)?.pointer(*mutable),
            TypeKind::Tuple(members) if members.len() > limits::TUPLE_LENGTH => {
                return Err(Problem::TupleTooLong.at(ty.pos));
            }
            TypeKind::Tuple(members) => {
                let members = members.iter().map(|member| self.part_type(member));
                Ty::tuple(members.collect::<Checked<_>>()?)
            }
            TypeKind::Array(_, length) if *length > limits::ARRAY_LENGTH as u128 => {
                return Err(Problem::ArrayTooLong.at(ty.pos));
            }
            TypeKind::Array(element, length) => {
                Ty::array(self.part_type(element)?, *length as usize)
            }
            TypeKind::Function(signature) => {
                let signature = self.scoped(|checker| checker.signature(signature));
                self.function_type(signature)
            }
            TypeKind::Path(path) => match self.named(&path.segments, "type")? {
                Named::Type(named) if self.scopes.is_sealed(&named) => {
                    return Err(Problem::OuterParameter(&named).at(ty.pos));
                }
                Named::Type(ty) => ty,
                Named::Broken => Ty::error(),
                Named::Goal(_) | Named::Model(_) => {
                    let name = &path.last().name;
                    return Err(Problem::ConceptAsType(&name.name).at(name.pos));
                }
            },
        };
        within_limits(resolved, ty.pos)
    }

    /// Resolves a signature in the current scope, which gains its type parameters and where clause.
    pub fn signature(&mut self, signature: &ast::Signature) -> Signature {
        let generics = self.generics(&signature.generics);
        self.signature_with(generics, signature)
    }

    pub fn signature_with(&mut self, generics: Generics, signature: &ast::Signature) -> Signature {
        let is_void = |param: &ast::Parameter| {
            matches!(param.ty.kind, TypeKind::Builtin("void")) && param.name.is_none()
        };
        let written = match &signature.params[..] {
            [only] if is_void(only) => &[],
            params => params,
        };
        let mut params = Vec::new();
        for param in written {
            let ty = self.part_type(&param.ty);
            params.push(Passed {
                ty: self.keep_own(&generics, ty),
                mode: param.mode,
            });
        }
        let result = signature
            .result
            .as_ref()
            .map_or_else(Passed::default, |(written, mode)| {
                let ty = self.any_type(written);
                let ty = self.keep_own(&generics, ty);
                Passed {
                    mode: if ty.is_void() { Mode::Value } else { *mode },
                    ty,
                }
            });
        Signature {
            generics,
            params,
            result,
            shape: None,
        }
    }

    /// Normalizes all but the signature's own parameters, which are deduced as written.
    fn keep_own(&mut self, generics: &Generics, ty: Checked<Ty>) -> Ty {
        let mut outer = self.scopes.solution().clone();
        outer.types.retain(|(id, _)| !generics.is_written(*id));
        let lacks_constraint = !generics.is_empty()
            && ty
                .as_ref()
                .is_err_and(|error| error.kind == Kind::MissingModel);
        let ty = self.recover(ty).unwrap_or_default();
        if lacks_constraint {
            self.scopes.set_gap(Gap::Constraint);
        }
        ty.subst(&outer)
    }

    /// The type of function values with this signature.
    pub fn function_type(&mut self, mut signature: Signature) -> Ty {
        signature.shape = None;
        let plain = Ty::from(signature.clone());
        if !signature.is_polymorphic() {
            return plain;
        }
        let mut params: Vec<Param> = Vec::new();
        plain.each_param(&mut |param| {
            if !params.iter().any(|known| known.id == param.id) {
                params.push(param.clone());
            }
        });
        let args: Vec<Ty> = params.iter().map(Ty::from).collect();
        let known = self.declarations.shapes().iter().copied().find(|id| {
            let shape = self.program.shape(*id);
            let renamed = Signature::subst(
                &shape.signature,
                &Subst::of(&shape.params, args.iter().cloned()),
            );
            shape.params.len() == args.len() && Ty::from(renamed) == plain
        });
        let def = known.unwrap_or_else(|| {
            let id = self.program.add(Def::Shape(Rc::new(ShapeDef {
                params,
                signature: Rc::new(signature.clone()),
                ..ShapeDef::default()
            })));
            self.declarations.add_shape(id);
            id
        });
        Ty::from(Signature {
            shape: Some(Shape { def, args }),
            ..signature
        })
    }

    pub fn alias(&mut self, alias: &ast::Alias, attributes: &Attributes) {
        let (generics, ty) = self.scoped(|checker| {
            let generics = checker.generics(&alias.generics);
            let ty = checker.any_type(&alias.ty);
            (
                generics,
                checker
                    .recover(ty)
                    .map(|ty| checker.scopes.normalize(&ty))
                    .unwrap_or_default(),
            )
        });
        let head = format!("type {}{generics} = {ty}", alias.name.name);
        let id = self
            .program
            .add(Def::Alias(Rc::new(AliasDef { generics, ty })));
        self.note_written(id, &alias.name, attributes, head);
        self.declare(&alias.name, Space::Type, Binding::Def(id));
    }
}

pub fn within_limits(ty: Ty, pos: Pos) -> Checked<Ty> {
    if !ty.is_too_large() {
        return Ok(ty);
    }
    Err(Problem::TypeTooLarge.at(pos))
}
