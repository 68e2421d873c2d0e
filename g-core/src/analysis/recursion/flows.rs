//! Where each generic parameter goes.
//!
//! ```text
//! fun f<T>(T x) { g(&x); }      T flows to U, and grows
//! fun g<U>(U y) { f(y); }       U flows to T
//! ```
//!
//! Instantiation can only go on for ever round a cycle of flows of which one grows.

use crate::ir::{
    Arguments, Callee, Def, Dict, Env, Expr, ExprKind, Id, RecordDef, Role, Routine, Source, Ty,
    Unit,
};
use crate::syntax::Pos;

pub struct Flow {
    pub from: Id,
    pub to: Id,
    /// The argument is larger than the parameter `from`.
    pub grows: bool,
    /// Otherwise it depends on which model or function value is called.
    pub certain: bool,
    pub site: Site,
    /// The function that is called, if that is what passes it.
    pub callee: Option<Id>,
}

#[derive(Clone, Copy)]
pub struct Site {
    /// The routine, record or model that holds it.
    pub within: Id,
    pub pos: Pos,
}

struct Finder<'a> {
    unit: &'a Unit,
    flows: Vec<Flow>,
    site: Site,
    certain: bool,
    callee: Option<Id>,
}

pub fn flows(unit: &Unit) -> Vec<Flow> {
    let mut finder = Finder {
        unit,
        flows: Vec::new(),
        site: Site {
            within: unit.root,
            pos: Pos::default(),
        },
        certain: true,
        callee: None,
    };
    for routine in &unit.routines {
        finder.site.within = routine.id;
        routine.walk(&mut |expr| finder.expression(expr));
    }
    for (id, def) in unit.program.own_defs() {
        if let Def::Record(record) = def {
            finder.members(id, record);
        }
    }
    finder.certain = false;
    for routine in &unit.routines {
        finder.receive(routine);
    }
    for (id, def) in unit.program.own_defs() {
        if let (Def::Model(model), Some(written)) = (def, unit.written.get(&id)) {
            finder.enter(id, written.name.pos);
            model.nested.iter().for_each(|dict| finder.models(dict));
        }
    }
    finder.flows
}

impl Finder<'_> {
    fn enter(&mut self, within: Id, pos: Pos) {
        self.site = Site { within, pos };
    }

    /// A generic operation or function expression may get whatever is passed to its concept or
    /// type.
    fn receive(&mut self, routine: &Routine) {
        let program = &self.unit.program;
        let declared = match &routine.role {
            _ if routine.generics.is_empty() => return,
            Role::Operation { index, .. } => {
                self.operation_env(program.model(routine.id).head.concept, *index)
            }
            Role::Closure { ty, .. } => self.shape_env(ty),
            Role::Function | Role::Constant => return,
        };
        self.enter(routine.id, routine.pos);
        let own = Env::default().with(&routine.generics);
        // A call of a listed type instantiates all its function expressions.
        self.certain = matches!(&routine.role, Role::Closure { ty, .. } if program.is_listed(ty));
        self.pass(&own, &declared.identity());
        self.certain = false;
    }

    fn operation_env(&self, concept: Id, index: usize) -> Env {
        let concept = self.unit.program.concept(concept);
        Env::default().with(&concept.operations[index].signature.generics)
    }

    fn shape_env(&self, ty: &Ty) -> Env {
        let program = &self.unit.program;
        match ty
            .signature()
            .and_then(|signature| signature.shape.as_ref())
        {
            Some(shape) => Env::default().with(&program.shape(shape.def).signature.generics),
            None => Env::default(),
        }
    }

    fn expression(&mut self, expr: &Expr) {
        let program = &self.unit.program;
        self.site.pos = expr.pos;
        expr.dicts().into_iter().for_each(|dict| self.models(dict));
        match &expr.kind {
            ExprKind::Call(call) if !is_empty(&call.generics) => {
                let env = match &call.callee {
                    Callee::Function(id) if id.unit != program.unit => return,
                    Callee::Function(id) => return self.call(*id, &call.generics),
                    Callee::Operation(dict, index) => {
                        self.operation_env(dict.model.concept, *index)
                    }
                    Callee::Value => self.shape_env(&call.args[0].ty),
                };
                self.pass(&env, &call.generics);
            }
            ExprKind::Aggregate(_, Some(arguments)) => {
                let class = expr.ty.record().map(|class| program.record(class.def));
                if let Some(destructor) = class.and_then(|class| class.destructor) {
                    self.pass(&program.function(destructor).env(), arguments);
                }
            }
            _ => {}
        }
    }

    fn call(&mut self, function: Id, arguments: &Arguments) {
        let env = self.unit.program.function(function).env();
        let call = (self.site.within, function);
        self.callee = Some(function);
        self.pass(
            &env,
            &self.unit.sharing.instantiation(call, &env, arguments),
        );
        self.callee = None;
    }

    fn models(&mut self, dict: &Dict) {
        dict.each_part(&mut |part| {
            if let Source::Model(model, arguments) = &part.source {
                self.pass(&self.unit.program.model(*model).env(), arguments);
            }
        });
    }

    fn members(&mut self, id: Id, record: &RecordDef) {
        for ((_, ty), (name, _)) in record.fields.iter().zip(&self.unit.written[&id].parts) {
            self.enter(id, name.pos);
            self.member(ty);
        }
    }

    fn member(&mut self, ty: &Ty) {
        if let Some(record) = ty.record() {
            let def = self.unit.program.record(record.def);
            for (param, argument) in def.generics.all().zip(&record.args) {
                self.pass_type(param.id, argument);
            }
        }
        ty.kind().each_part(&mut |part| self.member(part));
    }

    fn pass(&mut self, env: &Env, arguments: &Arguments) {
        for (param, ty) in env.types.iter().zip(&arguments.types) {
            self.pass_type(param.id, ty);
        }
        for (param, dict) in env.dicts.iter().zip(&arguments.dicts) {
            let grows = matches!(self.unit.program.resolved(dict).source, Source::Model(..));
            dict.each_param(&mut |source| self.add(source, param.id, grows));
        }
    }

    fn pass_type(&mut self, param: Id, ty: &Ty) {
        ty.each_param(&mut |source| self.add(source.id, param, ty.param().is_none()));
    }

    fn add(&mut self, from: Id, to: Id, grows: bool) {
        self.flows.push(Flow {
            from,
            to,
            grows,
            certain: self.certain,
            site: self.site,
            callee: self.callee,
        });
    }
}

fn is_empty(arguments: &Arguments) -> bool {
    arguments.types.is_empty() && arguments.dicts.is_empty()
}
