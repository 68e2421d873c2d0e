//! What each body hides and leaks by itself, and which other declarations it uses.

use super::polymorphic::{add_all, obtainable};
use super::presuming::{self, Giver, Presumers};
use super::{Use, keep, param_ids};
use crate::ir::{
    Body, Callee, Def, Dict, Env, Expr, ExprKind, Id, Keeping, LocalId, LocalKind, Mode, ModelRef,
    Outline, Passed, Program, RecordKind, Role, Routine, Shown, Source, Subst, Substitute, Ty,
    Unit,
};
use crate::syntax::Pos;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Facts {
    pub keeps: BTreeMap<Id, Keeping>,
    pub uses: Vec<Use>,
    pub to_confirm: BTreeMap<Id, Shown>,
    pub presumers: Presumers,
}

pub fn facts(unit: &Unit, transient: &BTreeSet<Id>) -> Facts {
    let mut facts = Facts::default();
    for routine in &unit.routines {
        let env = routine.env();
        let supplied = match routine.role {
            Role::Function | Role::Constant => env.types.len(),
            Role::Operation { .. } | Role::Closure { .. } => routine.outer.types.len(),
        };
        let mut reader = facts.reader(unit, routine.id, &env, supplied);
        if let Role::Closure { ty, .. } = &routine.role {
            reader.outline = Outline::of(ty);
        }
        reader.head(routine);
        if let Role::Closure { ty, members, .. } = &routine.role
            && !transient.contains(&routine.id)
        {
            reader.stored(ty, members);
        }
        routine.walk(&mut |expr| reader.expression(expr));
    }
    for (id, def) in unit.program.own_defs() {
        if let Def::Model(def) = def {
            let env = def.env();
            let mut reader = facts.reader(unit, id, &env, env.types.len());
            reader.keeping.outlives |= def
                .head
                .types()
                .any(|ty| needs_outliving(&unit.program, ty));
            reader.pos = unit.written.get(&id).map_or(reader.pos, |it| it.name.pos);
            def.nested.iter().for_each(|dict| reader.dict(dict));
        }
    }
    facts
}

struct Reader<'a> {
    unit: &'a Unit,
    program: &'a Program,
    id: Id,
    env: &'a Env,
    params: Vec<Id>,
    supplied: usize,
    /// Of a polymorphic function expression.
    outline: Option<Outline>,
    keeping: &'a mut Keeping,
    uses: &'a mut Vec<Use>,
    to_confirm: &'a mut BTreeMap<Id, Shown>,
    presumers: &'a mut Presumers,
    /// Of what is being read.
    pos: Pos,
}

impl Facts {
    fn reader<'a>(
        &'a mut self,
        unit: &'a Unit,
        id: Id,
        env: &'a Env,
        supplied: usize,
    ) -> Reader<'a> {
        Reader {
            unit,
            program: &unit.program,
            id,
            env,
            params: param_ids(env),
            supplied,
            outline: None,
            keeping: self.keeps.entry(id).or_default(),
            uses: &mut self.uses,
            to_confirm: &mut self.to_confirm,
            presumers: &mut self.presumers,
            pos: Pos::default(),
        }
    }
}

impl Reader<'_> {
    fn head(&mut self, routine: &Routine) {
        let program = self.program;
        let params = self.unit.passed_to(routine);
        let mut types = params.iter().chain([&routine.result]).map(|it| &it.ty);
        self.keeping.outlives |= types.any(|ty| needs_outliving(program, ty));
        if let Body::Rust(_) = routine.body {
            presuming::note_head(program, routine, self.keeping, self.presumers);
            // Rust code can put anything whose type it knows into a static.
            self.keeping.leaks |= params.iter().any(|param| program.exposes(param));
            self.keeping.leaks |= match routine.result.mode {
                Mode::Value => program.exposes(&routine.result),
                _ => program.can_hide(&routine.result.ty),
            };
            let types = params
                .iter()
                .chain([&routine.result])
                .map(|it| it.ty.clone());
            self.hand_to_rust(types.collect());
            let mut generic = params.iter().filter(|param| param.ty.has_params());
            self.keeping.outlives |= generic.any(|param| program.is_tied(param, &routine.result));
        }
    }

    /// A borrowed variable is not the function's to keep: the loan checker sees to it.
    fn stored(&mut self, function: &Ty, members: &[LocalId]) {
        let locals = members.iter().map(|member| self.unit.local(*member));
        let mut shown = Shown::default();
        for local in locals.filter(|local| local.kind != LocalKind::Borrow) {
            self.hide(&local.ty, function, &mut shown);
        }
        if shown != Shown::default() && self.program.may_show_less(function) {
            self.to_confirm.insert(self.id, shown);
        }
    }

    /// A value of the type `hidden` is put where only the type `known` is known. Adds to `shown`
    /// what that type names of it, and keeps the rest.
    fn hide(&mut self, hidden: &Ty, known: &Ty, shown: &mut Shown) {
        if self.program.borrows(hidden) {
            match self.program.shows_lifetime(known) {
                true => shown.lifetime = true,
                false => self.keeping.borrowed = true,
            }
        }
        hidden.each_param(&mut |param| {
            if self.program.shows_param(known, param.id) {
                shown.params.insert(param.id);
            } else {
                keep(self.keeping, &self.params, self.supplied, param.id);
            }
        });
    }

    fn expression(&mut self, expr: &Expr) {
        self.pos = expr.pos;
        match &expr.kind {
            ExprKind::Field(object, _) => self.fill(&object.ty),
            ExprKind::Aggregate(..) | ExprKind::Variant(..) => self.fill(&expr.ty),
            _ => {}
        }
        match &expr.kind {
            ExprKind::Call(call) => {
                self.hand_on(&call.generics.types);
                match &call.callee {
                    Callee::Function(id) => self.uses(*id, call.generics.types.clone()),
                    _ if call.generics.types.is_empty() => {}
                    Callee::Operation(dict, index) => {
                        let called = &self.program.concept(dict.model.concept).operations[*index];
                        self.keeping.outlives |=
                            self.program.can_give_out_arguments(&called.signature);
                    }
                    Callee::Value => {
                        let called = &call.args[0].ty;
                        self.keeping.outlives |= self.program.shape_gives_out_arguments(called);
                    }
                }
                expr.dicts().into_iter().for_each(|dict| self.dict(dict));
            }
            ExprKind::Aggregate(_, Some(arguments)) => {
                let class = expr.ty.record().map(|class| self.program.record(class.def));
                if let Some(destructor) = class.and_then(|class| class.destructor) {
                    self.uses(destructor, arguments.types.clone());
                }
                arguments.dicts.iter().for_each(|dict| self.dict(dict));
            }
            ExprKind::Closure(id, _) => self.closure(*id),
            ExprKind::Constant(id) => self.constant(*id, expr),
            ExprKind::Cast(pointer) if expr.ty.pointee().is_some_and(|(to, _)| to.is_void()) => {
                self.hide(&pointer.ty, &expr.ty, &mut Shown::default());
            }
            ExprKind::Field(object, index)
                if self.program.is_static_member(&object.ty, *index)
                    && (expr.mode == Mode::Mutable
                        || can_change_unseen(self.program, &expr.ty)) =>
            {
                self.keep_for_ever();
            }
            _ => {}
        }
    }

    /// A member of an object of this type may be given a value.
    fn fill(&mut self, ty: &Ty) {
        let Some(record) = ty.record().filter(|it| !it.args.is_empty()) else {
            return;
        };
        if !presuming::can_be_filled(self.program, record.def) {
            return;
        }
        let giver = Giver {
            supplied: &self.params[..self.supplied],
            pos: self.pos,
        };
        for arg in &record.args {
            giver.give(self.program, record.def, arg, self.keeping, self.presumers);
        }
    }

    fn closure(&mut self, id: Id) {
        let mut routines = self.unit.routines.iter();
        if let Some(closure) = routines.find(|routine| routine.id == id) {
            self.uses(id, closure.outer.identity().types);
        }
    }

    fn constant(&mut self, id: Id, constant: &Expr) {
        self.uses(id, Vec::new());
        self.keeping.leaks |= self.program.exposes(&Passed::value(constant.ty.clone()));
        if can_change_unseen(self.program, &constant.ty) {
            self.keep_for_ever();
        }
    }

    /// A borrowed value may be put in a place whose own lifetime is `'static`.
    fn keep_for_ever(&mut self) {
        self.keeping.borrowed = true;
        self.keeping.leaks = true;
    }

    fn dict(&mut self, dict: &Dict) {
        dict.each_part(&mut |part| {
            if let Source::Model(id, arguments) = &part.source {
                self.uses(*id, arguments.types.clone());
            }
        });
    }

    /// A polymorphic function that passes its own type parameters on may thereby hide their values.
    fn hand_on(&mut self, arguments: &[Ty]) {
        let own = &self.params[self.supplied..];
        if arguments
            .iter()
            .any(|ty| ty.mentions(|id| own.contains(&id)))
        {
            add_all(&mut self.keeping.made, self.outline.as_slice());
        }
    }

    fn hand_to_rust(&mut self, types: Vec<Ty>) {
        add_all(&mut self.keeping.handed, &obtainable(self.program, types));
    }

    /// Whether a bound comes from a model that rustc has confirmed only for types that outlive `'g`.
    fn rests_on_outliving(&self, bound: &ModelRef) -> bool {
        let is_assumed = || {
            let own = self.program.rust_bounds(self.env);
            own.iter().any(|it| it.has_head_of(bound))
        };
        self.program.concept(bound.concept).standard.is_none()
            && self.program.model_borrows(bound)
            && bound.args.iter().any(Ty::has_params)
            && !is_assumed()
    }

    fn uses(&mut self, used: Id, arguments: Vec<Ty>) {
        self.hand_on(&arguments);
        let env = match self.program.def(used) {
            Some(Def::Function(def)) => def.env(),
            Some(Def::Model(def)) => def.env(),
            _ => Env::default(),
        };
        // Rust's implementation of a trait knows the real type.
        let bounds = self.program.rust_bounds(&env);
        if !bounds.is_empty() {
            self.hand_to_rust(arguments.clone());
            let given = Subst::of(env.types.iter(), arguments.iter().cloned());
            self.keeping.outlives |= bounds
                .iter()
                .any(|it| self.rests_on_outliving(&it.subst(&given)));
        }
        self.uses.push(Use {
            user: self.id,
            params: self.params.clone(),
            supplied: self.supplied,
            used,
            arguments,
            pos: self.pos,
        });
    }
}

/// Whether a borrowed value can get into a read-only object: a `Cell<str>`, or a function's member.
fn can_change_unseen(program: &Program, ty: &Ty) -> bool {
    let is_unseen = |part: &Ty| match part.record() {
        Some(record) => program.is_opaque(part) && record.args.iter().any(|it| program.borrows(it)),
        None => part.signature().is_some() && program.borrows(part),
    };
    program.borrows(ty) && program.can_own(ty, &is_unseen)
}

fn needs_outliving(program: &Program, ty: &Ty) -> bool {
    let is_generic_borrower = |ty: &Ty| {
        let generic = ty.record().filter(|record| !record.args.is_empty());
        generic.is_some_and(|record| program.record(record.def).borrows)
    };
    // A struct or union of G needs it only for a member's sake.
    let is_reason = |part: &Ty| match part.record().map(|it| program.record(it.def)) {
        Some(def) => is_generic_borrower(part) && (def.foreign || def.kind == RecordKind::Class),
        None => program.borrows(part),
    };
    let mut found = is_generic_borrower(ty) && program.can_own(ty, &is_reason);
    ty.kind()
        .each_part(&mut |part| found = found || needs_outliving(program, part));
    found
}
