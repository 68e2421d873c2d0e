//! A model inside a generic function is lifted out with only those of the function's dictionaries
//! that it uses.
//!
//! With all of them, a function that passes the model to itself would need a larger dictionary in
//! each round.

use crate::check::Checker;
use crate::ir::{Arguments, Assumption, Callee, Def, Dict, Expr, ExprKind, Id, Source, Ty};
use std::collections::{BTreeMap, BTreeSet};

/// The models and functions that one model declaration has added.
struct Group {
    /// The dictionary parameters that each has from the declarations round it.
    members: BTreeMap<Id, Vec<Assumption>>,
    dropped: BTreeSet<Id>,
}

impl Checker<'_> {
    pub fn drop_unused_dictionaries(&mut self, first_def: usize, first_routine: usize) {
        let routines = &self.bodies.finished()[first_routine..];
        if self.scopes.env().dicts.is_empty() || routines.iter().any(|it| self.names_kept_model(it))
        {
            return;
        }
        let members = self
            .program
            .own_defs()
            .skip(first_def)
            .filter_map(|(id, def)| match def {
                Def::Function(def) => Some((id, def.outer.dicts.clone())),
                Def::Model(def) => Some((id, def.outer.dicts.clone())),
                _ => None,
            });
        let mut group = Group {
            members: members.collect(),
            dropped: self.scopes.env().dicts.iter().map(|it| it.id).collect(),
        };
        group.dropped = &group.dropped - &self.used_by(&group, first_routine);

        let is_kept = |assumed: &Assumption| !group.dropped.contains(&assumed.id);
        for id in group.members.keys() {
            if self.program.as_function(*id).is_some() {
                self.program
                    .edit_function(*id, |def| def.outer.dicts.retain(is_kept));
                continue;
            }
            self.program.edit_model(*id, |def| {
                def.outer.dicts.retain(is_kept);
                group.rewrite(&mut def.nested);
            });
        }
        for routine in &mut self.bodies.finished_mut()[first_routine..] {
            routine.outer.dicts.retain(is_kept);
            routine.edit(&mut |expr| group.expression(expr));
        }
    }

    /// The types of such a routine hold dictionaries too.
    fn names_kept_model(&self, routine: &crate::ir::Routine) -> bool {
        let mut params = routine.params.iter().map(|param| &self.bodies[*param].ty);
        let mut found = params.any(Ty::has_models) || routine.result.ty.has_models();
        routine.walk(&mut |expr| found |= expr.ty.has_models());
        found
    }

    /// The dictionary parameters that the members still name once they no longer hand the dropped
    /// ones on.
    fn used_by(&self, group: &Group, first_routine: usize) -> BTreeSet<Id> {
        let mut dicts: Vec<Dict> = group
            .members
            .keys()
            .filter_map(|id| self.program.as_model(*id))
            .flat_map(|model| model.nested.clone())
            .collect();
        group.rewrite(&mut dicts);
        for mut routine in self.bodies.finished()[first_routine..].iter().cloned() {
            routine.edit(&mut |expr| {
                group.expression(expr);
                dicts.extend(expr.dicts().into_iter().cloned());
            });
        }
        let mut used = BTreeSet::new();
        dicts
            .iter()
            .for_each(|dict| dict.each_param(&mut |id| _ = used.insert(id)));
        used
    }
}

impl Group {
    fn expression(&self, expr: &mut Expr) {
        match &mut expr.kind {
            ExprKind::Call(call) => {
                match &mut call.callee {
                    Callee::Function(id) => self.trim(*id, &mut call.generics),
                    Callee::Operation(dict, _) => *dict = self.dict(dict),
                    Callee::Value => {}
                }
                self.rewrite(&mut call.generics.dicts);
            }
            ExprKind::Aggregate(_, Some(destructor)) => self.rewrite(&mut destructor.dicts),
            _ => {}
        }
    }

    fn rewrite(&self, dicts: &mut [Dict]) {
        dicts.iter_mut().for_each(|dict| *dict = self.dict(dict));
    }

    fn dict(&self, dict: &Dict) -> Dict {
        let mut source = dict.source.clone();
        match &mut source {
            _ if dict.is_too_large() => {}
            Source::Param(_) | Source::Rust => {}
            Source::Nested(parent, _) => *parent = self.dict(parent),
            Source::Model(id, arguments) => {
                self.trim(*id, arguments);
                self.rewrite(&mut arguments.dicts);
            }
        }
        Dict::new(dict.model.clone(), source)
    }

    fn trim(&self, member: Id, arguments: &mut Arguments) {
        let mut params = self.members.get(&member).into_iter().flatten();
        arguments.dicts.retain(|_| {
            params
                .next()
                .is_none_or(|param| !self.dropped.contains(&param.id))
        });
    }
}
