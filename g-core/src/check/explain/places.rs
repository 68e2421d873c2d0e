//! Errors about expressions of the wrong type or mode.

use super::{construction_help, error, shown};
use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Callee, Dict, Expr, ExprKind, Local, LocalId, LocalKind, Mode, Passed, Source, Ty, View, quoted,
};

impl Checker<'_> {
    pub fn mismatch(&self, found: &Expr, wanted: &Passed) -> Diagnostic {
        match found.ty == wanted.ty {
            true => self.read_only(found),
            false
                if wanted.ty.pointee().is_some() && matches!(found.kind, ExprKind::Integer(0)) =>
            {
                error(
                    Kind::Mismatch,
                    found.pos,
                    format!("expected {}, found `int`", quoted(&wanted.ty)),
                )
                .with_help("the null pointer is `null`")
            }
            false => {
                let message = format!(
                    "expected {}, found {}",
                    quoted(&wanted.ty),
                    quoted(&found.ty)
                );
                let mut error = error(Kind::Mismatch, found.pos, message);
                self.tell_apart(&wanted.ty, &found.ty, &mut error);
                let is_text =
                    found.ty.is_c_string() || self.program.view(&found.ty) == Some(View::Str);
                if is_text && self.program.view(&wanted.ty) == Some(View::String) {
                    error.help("a `String` owns its text: write `@String(...)`");
                }
                if matches!(found.kind, ExprKind::Sequence(_))
                    && self.program.view(&wanted.ty) == Some(View::Tuple)
                {
                    error.help(format!("a tuple is written `@{}(...)`", wanted.ty));
                }
                error
            }
        }
    }

    /// A mismatch where a new object would do, such as a `Vec` made from a view.
    pub fn unconverted(&mut self, found: Expr, wanted: &Passed) -> Diagnostic {
        let mut error = self.mismatch(&found, wanted);
        let pos = found.pos;
        let are_records = found.ty.record().is_some() && wanted.ty.record().is_some();
        let source = [Operand::Expr(found)];
        if are_records && !error.has_help() && self.can_construct(&wanted.ty, &source, pos) {
            error.help(construction_help(&wanted.ty));
        }
        error
    }

    /// Says how two types differ, if they print alike.
    pub fn tell_apart(&self, a: &Ty, b: &Ty, error: &mut Diagnostic) {
        if a == b || format!("{a:#}") != format!("{b:#}") {
            return;
        }
        match (a.record(), b.record()) {
            (Some(x), Some(y)) if x.def == y.def && x.args[..x.written] == y.args[..y.written] => {
                self.tell_kept_apart(&x.args, &y.args, error);
                let generics = &self.program.record(x.def).generics;
                let hidden = generics
                    .hidden
                    .iter()
                    .zip(x.args.iter().zip(&y.args).skip(x.written));
                for (name, (x, y)) in hidden.filter(|(_, (x, y))| x != y).take(1) {
                    let name = &name.name;
                    let x = quoted(x);
                    let y = quoted(y);
                    error.note(format!(
                        "they were named under different models: `{name}` is {x} in one, and {y} in the other"
                    ));
                }
            }
            _ if a.agrees(b, &mut |_, _| true) => {
                a.agrees(b, &mut |a, b| {
                    self.tell_apart(a, b, error);
                    a == b
                });
            }
            _ => _ = error.note(format!("two different types are called `{a:#}`")),
        }
    }

    fn tell_kept_apart(&self, expected: &[Ty], found: &[Ty], error: &mut Diagnostic) {
        let mut differing = expected.iter().zip(found).filter(|(a, b)| a != b);
        let Some((a, b)) = differing.find_map(|(a, b)| a.model().zip(b.model())) else {
            return;
        };
        if a.declared_model().is_some() && a.declared_model() == b.declared_model() {
            let parts = |dict: &Dict| match &dict.source {
                Source::Model(_, arguments) => arguments.dicts.iter().map(Ty::of_model).collect(),
                _ => Vec::new(),
            };
            return self.tell_kept_apart(&parts(a), &parts(b), error);
        }
        let [a, b] = [a, b].map(|dict| self.model_origin(dict));
        error.note(format!(
            "they keep different models: {a} is expected, and this keeps {b}"
        ));
    }

    /// Why an expression cannot be changed.
    pub fn read_only(&self, target: &Expr) -> Diagnostic {
        let refusal =
            |what: &str| error(Kind::ReadOnly, target.pos, format!("cannot change {what}"));
        let mut whole = target;
        loop {
            whole = match &whole.kind {
                ExprKind::Field(object, _) => object,
                ExprKind::Call(call)
                    if whole.is_place()
                        && call
                            .args
                            .first()
                            .is_some_and(|arg| self.read_only_variable(arg).is_some()) =>
                {
                    &call.args[0]
                }
                _ => break,
            };
        }
        match &whole.kind {
            ExprKind::Local(id) if !self.bodies[*id].name.is_empty() => {
                let Local { name, ty, kind, .. } = &self.bodies[*id];
                match kind {
                    LocalKind::Capture => {
                        let what =
                            format!("`{name}`: a function expression captures a read-only copy");
                        refusal(&what).with_help(format!(
                            "borrow it, as `fun(...) &{name} {{ ... }}`, \
                             or point to it with a member `p=&{name}`"
                        ))
                    }
                    LocalKind::Parameter => {
                        let what = format!("`{name}`: it is a read-only parameter");
                        refusal(&what).with_help(format!(
                            "`{ty}! {name}` changes the caller's value, \
                             and `{ty}@ {name}` a copy; `{ty}` and `{ty}&` only read"
                        ))
                    }
                    _ => refusal(&format!("`{name}`: it is a read-only reference"))
                        .with_help(format!("bind it with `let! {name}`")),
                }
            }
            ExprKind::Constant(id) => refusal(
                &self
                    .declarations
                    .get(*id)
                    .map_or("a constant".into(), |written| {
                        format!("`{}`: it is a constant", written.name.name)
                    }),
            ),
            ExprKind::Deref(pointer) => {
                refusal(&format!("the target of a {}", quoted(&pointer.ty)))
            }
            _ if whole.is_place() && !matches!(whole.kind, ExprKind::Temporary(_)) => {
                let mut error = refusal(&format!("this {}: it is read-only", quoted(&target.ty)));
                if let Some(note) = self.writing_overload(whole) {
                    error.note(note);
                }
                error
            }
            _ => refusal(&format!("this {}: it is a temporary", quoted(&target.ty)))
                .with_help("keep it in a variable first, with `let`"),
        }
    }

    pub fn read_only_variable(&self, expr: &Expr) -> Option<LocalId> {
        let ExprKind::Local(id) = expr.kind else {
            return None;
        };
        (self.bodies[id].mode == Mode::ReadOnly && expr.ty.record().is_some()).then_some(id)
    }

    /// For `m[key] = x`, where the overload that gives a way to write asks for more than the one
    /// that was chosen.
    fn writing_overload(&self, place: &Expr) -> Option<String> {
        let ExprKind::Call(call) = &place.kind else {
            return None;
        };
        let Callee::Function(id) = call.callee else {
            return None;
        };
        let name = self.program.function(id).name.clone();
        let writes_to = |param: &Passed, arg: &Expr| {
            let same_record = param.ty.record().zip(arg.ty.record());
            param.mode == Mode::Mutable && same_record.is_some_and(|(a, b)| a.def == b.def)
        };
        let overloads = self.overloads_named(&name, place.pos);
        let writing = overloads.candidates.iter().find(|candidate| {
            let signature = &candidate.signature;
            let mut passed = signature.params.iter().zip(&call.args);
            signature.result.mode == Mode::Mutable
                && signature.params.len() == call.args.len()
                && passed.any(|(param, arg)| writes_to(param, arg))
        })?;
        Some(format!(
            "{} could change it, but does not apply here",
            shown(writing)
        ))
    }
}
