//! `new` and `delete`.

use crate::check::explain::Problem;
use crate::check::types::within_limits;
use crate::check::{Checked, Checker};
use crate::ir::{Expr, ExprKind, Passed, Prim, Ty};
use crate::syntax::ast::Initializer;
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn new_object(
        &mut self,
        place: Option<&ast::Expr>,
        ty: &ast::Type,
        init: &Initializer,
        pos: Pos,
    ) -> Checked<Expr> {
        let place = place.map(|place| self.operand(place));
        let value = self.construction(ty, init, pos)?;
        let pointer = within_limits(value.ty.pointer(true), pos)?;
        let kind = match place {
            Some(place) => ExprKind::NewAt(Box::new([
                self.coerce(place, &Passed::value(pointer.clone()))?,
                value,
            ])),
            None => ExprKind::New(Box::new(value)),
        };
        Ok(Expr::value(kind, pointer, pos))
    }

    pub fn new_array(&mut self, ty: &ast::Type, length: &ast::Expr, pos: Pos) -> Checked<Expr> {
        let ty = self.ty(ty);
        let length = self.operand(length);
        let length = self.settle(length, &Prim::Ptrdiff.into())?;
        if !length.ty.is_integer() && !length.ty.has_error() {
            return Err(Problem::NotALength(&length.ty).at(length.pos));
        }
        let parts = [
            length.cast(&Prim::Ptrdiff.into()),
            self.construct(&ty, Vec::new(), pos)?,
        ];
        Ok(Expr::value(
            ExprKind::NewArray(Box::new(parts)),
            ty.pointer(true),
            pos,
        ))
    }

    pub fn delete(&mut self, pointer: &ast::Expr, pos: Pos) -> Checked<Expr> {
        let pointer = self.expr(pointer);
        if pointer
            .ty
            .pointee()
            .is_none_or(|(target, _)| target.is_void())
            && !pointer.ty.has_error()
        {
            return Err(Problem::NotDeletable(&pointer.ty).at(pointer.pos));
        }
        Ok(Expr::value(
            ExprKind::Delete(Box::new(pointer.read())),
            Ty::void(),
            pos,
        ))
    }
}
