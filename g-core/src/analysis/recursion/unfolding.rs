//! Follows instantiation as rustc will, to settle a cycle that the flows only suspect.
//!
//! ```text
//! model <T> where { C<T> } C<box<T>> { fun f<U>(box<T> b, U u) { f(b.item, &u); } };
//! model C<int> { fun f<U, D> where { C<D> } (int, U u, D d) { f(d, &u, d); } };
//! ```
//!
//! Both pass a larger `U` to an `f`. The first ends, because its model gets smaller. The second
//! does not, if it is given itself. Only the actual models and function values tell them apart.

use super::flows::Site;
use crate::ir::{
    Arguments, Call, Callee, Dict, Env, Expr, ExprKind, Id, LocalId, Role, Routine, Source, Stmt,
    Subst, Substitute, Ty, Unit, each_expression,
};
use crate::limits;
use std::collections::{BTreeMap, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

pub enum Endless {
    Growth(Site),
    /// It was given up, at this place.
    TooLong(Site),
}

/// The function expressions that make up the Rust type of a polymorphic value.
type Held = Vec<Rc<Made>>;

struct Made {
    /// With the arguments of the declarations round it, and its members.
    visit: Visit,
    hash: u64,
    depth: usize,
}

/// One instantiation of a routine.
#[derive(Clone)]
struct Visit {
    routine: usize,
    subst: Subst,
    variables: BTreeMap<LocalId, Held>,
}

struct Unfolding<'a> {
    unit: &'a Unit,
    routines: BTreeMap<Id, Vec<usize>>,
    /// What each instantiation returns. `None` while that is being worked out.
    results: HashMap<u64, Option<Held>>,
    pending: Vec<Visit>,
    depth: usize,
    site: Site,
}

type Unfolded<T> = Result<T, Endless>;

/// Any routine may be instantiated from outside, so each is a start, with its parameters unknown.
pub fn unfold(unit: &Unit) -> Unfolded<()> {
    let mut unfolding = Unfolding {
        unit,
        routines: unit.routines_by_id(),
        results: HashMap::new(),
        pending: Vec::new(),
        depth: 0,
        site: Site {
            within: unit.root,
            pos: Default::default(),
        },
    };
    for routine in 0..unit.routines.len() {
        unfolding.start(Visit::new(routine, Subst::default()))?;
        while let Some(visit) = unfolding.pending.pop() {
            unfolding.run(visit)?;
        }
    }
    Ok(())
}

impl Visit {
    fn new(routine: usize, subst: Subst) -> Visit {
        Visit {
            routine,
            subst,
            variables: BTreeMap::new(),
        }
    }
}

impl<'a> Unfolding<'a> {
    fn routine(&self, visit: &Visit) -> &'a Routine {
        &self.unit.routines[visit.routine]
    }

    /// Its Rust type is the same whatever it holds.
    fn is_stored(&self, variable: LocalId) -> bool {
        self.unit.sharing.stored_variables.contains(&variable)
    }

    /// Gives the result, if that is a polymorphic function. Any other routine can wait.
    fn start(&mut self, visit: Visit) -> Unfolded<Held> {
        let routine = self.routine(&visit);

        let key = self.hash(&visit);
        let gives_function =
            routine.result.ty.is_shaped() && !self.unit.sharing.stores_result(routine);
        match self.results.get(&key) {
            Some(Some(result)) => return Ok(result.clone()),
            Some(None) => return Err(Endless::Growth(self.site)),
            None if self.results.len() > limits::INSTANTIATIONS || self.depth > limits::NESTING => {
                return Err(Endless::TooLong(self.site));
            }
            None => {}
        }
        if !gives_function {
            self.results.insert(key, Some(Held::new()));
            self.pending.push(visit);
            return Ok(Held::new());
        }
        self.results.insert(key, None);
        self.depth += 1;
        let result = self.run(visit)?;
        self.depth -= 1;
        self.results.insert(key, Some(result.clone()));
        Ok(result)
    }

    fn run(&mut self, mut visit: Visit) -> Unfolded<Held> {
        let routine = self.routine(&visit);
        let mut expressions = Vec::new();
        each_expression(routine.statements(), &mut |statement, expr| {
            expressions.push((statement, expr))
        });
        let mut result = Held::new();
        for (statement, expr) in expressions {
            let held = self.evaluate(expr, &mut visit)?;
            match statement {
                Stmt::Let(variable, _) => _ = visit.variables.insert(*variable, held),
                Stmt::Return(_) => result.extend(held),
                _ => {}
            }
        }
        if let Role::Closure { copies, .. } = &routine.role {
            for copy in copies {
                self.evaluate(copy, &mut visit)?;
            }
        }
        Ok(result)
    }

    fn evaluate(&mut self, expr: &Expr, visit: &mut Visit) -> Unfolded<Held> {
        let mut operands = Vec::new();
        for operand in expr.operands() {
            let held = self.evaluate(operand, visit)?;
            if let (ExprKind::Bind(variable, _), true) = (&expr.kind, operands.is_empty()) {
                visit.variables.insert(*variable, held.clone());
            }
            operands.push(held);
        }
        self.site = Site {
            within: self.routine(visit).id,
            pos: expr.pos,
        };
        let mut held = match &expr.kind {
            ExprKind::Local(variable) | ExprKind::Move(variable) if self.is_stored(*variable) => {
                Held::new()
            }
            ExprKind::Local(variable) | ExprKind::Move(variable) => {
                visit.variables.get(variable).cloned().unwrap_or_default()
            }
            ExprKind::Constant(id) => self.function(*id, &Arguments::default(), operands)?,
            ExprKind::Closure(id, _) => self.closure(*id, &visit.subst, operands)?,
            ExprKind::Call(call) => self.call(call, &visit.subst, operands)?,
            ExprKind::Aggregate(_, Some(arguments)) => {
                let class = expr.ty.record().map(|it| self.unit.program.record(it.def));
                let arguments = self.arguments(arguments, &visit.subst)?;
                match class.and_then(|class| class.destructor) {
                    Some(destructor) => self.function(destructor, &arguments, Vec::new())?,
                    None => Held::new(),
                }
            }
            _ => operands.concat(),
        };
        if !expr.ty.is_shaped() {
            held.clear();
        }
        held.sort_by_key(|made| made.hash);
        held.dedup_by_key(|made| made.hash);
        Ok(held)
    }

    fn closure(&mut self, id: Id, subst: &Subst, values: Vec<Held>) -> Unfolded<Held> {
        let mut visit = Visit::new(self.routines[&id][0], subst.clone());
        let Role::Closure { ty, members, .. } = &self.routine(&visit).role else {
            return Ok(Held::new());
        };
        let inner = values.iter().flatten().map(|made| made.depth).max();
        let depth = 1 + inner.unwrap_or(0);
        if depth > limits::TYPE_DEPTH as usize {
            return Err(Endless::Growth(self.site));
        }
        visit.variables.extend(members.iter().copied().zip(values));
        if !ty.is_shaped() {
            return self.start(visit);
        }
        let hash = self.hash(&visit);
        Ok(vec![Rc::new(Made { visit, hash, depth })])
    }

    fn call(&mut self, call: &Call, subst: &Subst, mut args: Vec<Held>) -> Unfolded<Held> {
        let within = self.site.within;
        let arguments = self.arguments(&call.generics, subst)?;
        match &call.callee {
            Callee::Function(id) if self.unit.sharing.boxed_calls.contains(&(within, *id)) => {
                self.unseen(&arguments)?;
                let env = self.unit.program.function(*id).env();
                let boxed = self
                    .unit
                    .sharing
                    .instantiation((within, *id), &env, &arguments);
                self.function(*id, &boxed, args)
            }
            Callee::Function(id) => self.function(*id, &arguments, args),
            Callee::Operation(dict, index) => {
                let dict = self.dict(dict, subst)?;
                match self.operation(&dict, *index) {
                    Some(visit) => self.apply(visit, &arguments, args),
                    None => {
                        self.hand_over(&dict)?;
                        self.unseen(&arguments)
                    }
                }
            }
            Callee::Value => {
                let mut result = Held::new();
                for visit in self.callees(&call.args[0].ty, args.remove(0)) {
                    result.extend(self.apply(visit, &arguments, args.clone())?);
                }
                Ok(result)
            }
        }
    }

    /// A call of a listed type instantiates all its function expressions, whichever it holds.
    fn callees(&self, ty: &Ty, held: Held) -> Vec<Visit> {
        let shape = ty.signature().and_then(|it| it.shape.as_ref());
        let Some(shape) = shape.filter(|_| self.unit.program.is_listed(ty)) else {
            return held.iter().map(|made| made.visit.clone()).collect();
        };
        let routines = self.unit.routines.iter().enumerate();
        routines
            .filter(|(_, routine)| routine.shape() == Some(shape.def))
            .map(|(position, _)| Visit::new(position, Subst::default()))
            .collect()
    }

    fn function(&mut self, id: Id, arguments: &Arguments, args: Vec<Held>) -> Unfolded<Held> {
        let Some(positions) = self.routines.get(&id) else {
            return self.unseen(arguments);
        };
        let routine = &self.unit.routines[positions[0]];
        let mut visit = Visit::new(positions[0], routine.env().bind(arguments));
        let params = routine.params.iter().copied().zip(args);
        visit.variables = params.filter(|(it, _)| !self.is_stored(*it)).collect();
        self.start(visit)
    }

    /// Calls an operation or a function expression, with the arguments for its own parameters.
    fn apply(&mut self, mut visit: Visit, own: &Arguments, args: Vec<Held>) -> Unfolded<Held> {
        let routine = self.routine(&visit);
        let bound = Env::default().with(&routine.generics).bind(own);
        visit.subst.types.extend(bound.types);
        visit.subst.dicts.extend(bound.dicts);
        visit
            .variables
            .extend(routine.params.iter().copied().zip(args));
        self.start(visit)
    }

    fn operation(&self, dict: &Dict, wanted: usize) -> Option<Visit> {
        let Source::Model(model, arguments) = &dict.source else {
            return None;
        };
        let is_wanted = |position: &&usize| {
            let role = &self.unit.routines[**position].role;
            matches!(role, Role::Operation { index, lender: false } if *index == wanted)
        };
        let position = *self.routines.get(model)?.iter().find(is_wanted)?;
        let subst = self.unit.routines[position].outer.bind(arguments);
        Some(Visit::new(position, subst))
    }

    /// A call of code in another block.
    fn unseen(&mut self, arguments: &Arguments) -> Unfolded<Held> {
        for dict in &arguments.dicts {
            self.hand_over(dict)?;
        }
        Ok(Held::new())
    }

    /// Code that is out of sight may call any operation of a model that it is given.
    fn hand_over(&mut self, dict: &Dict) -> Unfolded<()> {
        let program = &self.unit.program;
        for part in program.with_nested(dict) {
            let part = self.dict(&part, &Subst::default())?;
            let Source::Model(model, arguments) = &part.source else {
                continue;
            };
            if model.unit != program.unit {
                for inner in self.own_models_in(arguments) {
                    self.hand_over(&inner)?;
                }
            }
            for index in 0..program.concept(part.model.concept).operations.len() {
                if let Some(visit) = self.operation(&part, index) {
                    self.start(visit)?;
                }
            }
        }
        Ok(())
    }

    fn own_models_in(&self, arguments: &Arguments) -> Vec<Dict> {
        let is_own = |model: Id| model.unit == self.unit.program.unit;
        let mut found = Vec::new();
        for argument in &arguments.dicts {
            argument.each_part(&mut |part| {
                if part.declared_model().is_some_and(is_own) {
                    found.push(part.clone());
                }
            });
        }
        found
    }

    fn arguments(&self, arguments: &Arguments, subst: &Subst) -> Unfolded<Arguments> {
        let types = arguments.types.subst(subst);
        if types.iter().any(Ty::is_too_large) {
            return Err(Endless::Growth(self.site));
        }
        let dicts = arguments.dicts.iter().map(|dict| self.dict(dict, subst));
        Ok(Arguments {
            types,
            dicts: dicts.collect::<Unfolded<_>>()?,
        })
    }

    fn dict(&self, dict: &Dict, subst: &Subst) -> Unfolded<Dict> {
        let dict = self.unit.program.resolved(&dict.subst(subst));
        let has_large_type = match &dict.source {
            Source::Model(_, arguments) => arguments.types.iter().any(Ty::is_too_large),
            Source::Param(_) | Source::Nested(..) | Source::Rust => false,
        };
        if has_large_type || dict.is_too_large() {
            return Err(Endless::Growth(self.site));
        }
        Ok(dict)
    }

    fn hash(&self, visit: &Visit) -> u64 {
        let mut hasher = DefaultHasher::new();
        visit.routine.hash(&mut hasher);
        let arguments = self.routine(visit).env().identity().subst(&visit.subst);
        hash_arguments(&arguments, &mut hasher);
        for (variable, held) in &visit.variables {
            held.iter()
                .for_each(|made| (variable.0, made.hash).hash(&mut hasher));
        }
        hasher.finish()
    }
}

fn hash_arguments(arguments: &Arguments, hasher: &mut DefaultHasher) {
    arguments
        .types
        .iter()
        .for_each(|ty| hasher.write_u64(ty.hash()));
    arguments
        .dicts
        .iter()
        .for_each(|dict| hash_dict(dict, hasher));
}

fn hash_dict(dict: &Dict, hasher: &mut DefaultHasher) {
    match &dict.source {
        Source::Param(id) => id.hash(hasher),
        Source::Rust => {}
        Source::Nested(parent, index) => {
            index.hash(hasher);
            hash_dict(parent, hasher);
        }
        Source::Model(id, arguments) => {
            id.hash(hasher);
            hash_arguments(arguments, hasher);
        }
    }
}
