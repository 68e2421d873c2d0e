//! The data members of an object.

use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::Id;
use crate::ir::RecordType;
use crate::ir::{Expr, ExprKind, Mode, Ty};
use crate::syntax::Name;
use crate::syntax::ast;

impl Checker<'_> {
    /// `None` if the type is broken, so that the member may be one that did not parse.
    pub fn field_index(&self, ty: &Ty, name: &ast::Ident) -> Checked<Option<usize>> {
        let def = ty
            .record()
            .map(|record| self.program.record(record.def))
            .unwrap_or_default();
        let index = def.fields.iter().position(|(field, _)| *field == name.name);
        if index.is_some_and(|index| def.private_fields.contains(&index))
            && self.scopes.open_module(def.home).is_none()
        {
            return Err(Problem::PrivateMember(&name.name, ty).at(name.pos));
        }
        if index.is_some() || def.broken || ty.has_error() {
            return Ok(index);
        }
        let mut error = Problem::NoMember(ty, &name.name).at(name.pos);
        if ty
            .pointee()
            .is_some_and(|(target, _)| target.record().is_some())
        {
            error.help(format!("reach through a pointer with `->{}`", name.name));
        } else if let Some(form) = self.method_as_function(ty, name) {
            error.help(format!("G has no methods: write `{form}`"));
        } else if ty.record().is_some() && !def.complete {
            error.note("the type is declared, but not yet defined");
        }
        error.suggest(&name.name, def.fields.iter().map(|(name, _)| name));
        Err(error)
    }

    pub fn field(&self, object: Expr, index: usize) -> Expr {
        let object = object.into_place(Mode::ReadOnly);
        let ty = self.member_type(&object.ty, index);
        let Expr { mode, pos, .. } = object;
        Expr::new(ExprKind::Field(Box::new(object), index), ty, mode, pos)
    }

    pub fn member_type(&self, whole: &Ty, index: usize) -> Ty {
        let member =
            |record: &RecordType| self.program.record(record.def).field_type(index, record);
        let ty = whole.record().map(member).unwrap_or_default();
        self.program.with_resolved_models(&ty)
    }

    /// `object.name`.
    pub fn data_member(&self, object: Expr, name: &ast::Ident) -> Checked<Expr> {
        let object = Expr {
            ty: self.declaration_with_member(&object.ty, &name.name),
            ..object
        };
        let Some(index) = self.field_index(&object.ty, name)? else {
            return Ok(Expr::invalid(name.pos));
        };
        if self.member_type(&object.ty, index).is_void() {
            return Err(Problem::MemberHasNoValue(&name.name).at(name.pos));
        }
        Ok(Expr {
            pos: name.pos,
            ..self.field(object, index)
        })
    }

    /// A Rust type that was declared twice has the members of both declarations.
    fn declaration_with_member(&self, ty: &Ty, name: &Name) -> Ty {
        let has_member = |id: &Id| {
            self.program
                .record(*id)
                .fields
                .iter()
                .any(|(member, _)| member == name)
        };
        let Some(record) = ty.record().filter(|record| !has_member(&record.def)) else {
            return ty.clone();
        };
        match self
            .scopes
            .declarations_of(&self.program, record)
            .into_iter()
            .find(has_member)
        {
            Some(other) => self.program.record_type(other, record.args.clone()),
            None => ty.clone(),
        }
    }
}
