//! A polymorphic function keeps a Rust type of its own while it is only passed, returned, bound and
//! captured. Where it becomes data it is stored, and a variable is if its own place is data.
//!
//! ```text
//! let f = id;  push_back(f, all);     f is stored, as `push_back` refers to it
//! let g = id;  chooser{pick = g};     only the copy of g is
//! ```

use crate::analysis::recursion::Cycles;
use crate::ir::{
    Body, Call, Callee, Expr, ExprKind, Id, LocalId, Mode, Representation, Role, Routine,
    Signature, Stmt, Ty, Unit, each_expression, edit_statements,
};
use crate::syntax::Pos;
use std::collections::{BTreeMap, BTreeSet};

pub enum Demand {
    /// With what makes the function data.
    Stored(Ty, &'static str, Pos),
    /// A place would have to be stored, but a trait or another block fixes its type.
    Fixed(Pos),
}

/// Tells which operands are data.
struct Takers<'a> {
    unit: &'a Unit,
    routines: BTreeMap<Id, Vec<usize>>,
    /// The parameters that a trait's method declares.
    fixed: BTreeSet<LocalId>,
}

pub fn choose(unit: &mut Unit, cycles: &Cycles) -> Vec<Demand> {
    let mut demands = Vec::new();
    for position in 0..unit.routines.len() {
        demands.extend(store_in_head(unit, cycles, position));
    }
    loop {
        let takers = Takers::new(unit);
        let mut wanted = BTreeSet::new();
        let mut found = Vec::new();
        for routine in &unit.routines {
            takers.demands(routine, cycles, &mut wanted, &mut found);
        }
        if wanted.is_subset(&unit.sharing.stored_variables) {
            demands.extend(found);
            // Only the first demand for a type is reported, so causes come before their effects.
            demands.sort_by_key(|it| matches!(it, Demand::Stored(_, HANDED_ON, _)));
            return demands;
        }
        unit.sharing.stored_variables.extend(wanted);
    }
}

/// Stores the parameters and the result that cannot have types of their own.
fn store_in_head(unit: &mut Unit, cycles: &Cycles, position: usize) -> Vec<Demand> {
    let routine = &unit.routines[position];
    let is_shared = unit.sharing.shared.contains(&routine.id);
    let declared = declared_signature(unit, routine);
    let mut demands = Vec::new();
    for (index, param) in routine.params.iter().enumerate() {
        let local = &unit.locals[param.0];
        let is_data = declared.as_ref().is_some_and(|it| !has_shape(it, index));
        if local.ty.is_shaped() && (is_shared || is_data) {
            unit.sharing.stored_variables.insert(*param);
            let because = if is_data {
                "a type argument"
            } else {
                IN_SHARED
            };
            demands.push(Demand::Stored(local.ty.clone(), because, local.pos));
        }
    }
    let is_recursive =
        matches!(routine.role, Role::Function) && cycles.joins(routine.id, routine.id);
    let because = match declared {
        _ if !routine.result.ty.is_shaped() => return demands,
        Some(declared) if !has_shape(&declared, routine.params.len()) => "a type argument",
        _ if is_shared => IN_SHARED,
        // Its Rust type would contain itself.
        _ if is_recursive => "the result of a recursive function",
        _ if routine.result.mode != Mode::Value => "returned by reference",
        _ => return demands,
    };
    unit.sharing.store_result(routine);
    let ty = routine.result.ty.clone();
    demands.push(Demand::Stored(ty, because, routine.pos));
    demands
}

/// What takes the function is stored, for a reason of its own.
const HANDED_ON: &str = "stored";
const IN_SHARED: &str = "used in a shared function";

/// That of the trait's method which the routine is.
fn declared_signature(unit: &Unit, routine: &Routine) -> Option<Signature> {
    let mut locals = routine.params.iter().map(|param| unit.local(*param));
    if !routine.result.ty.is_shaped() && !locals.any(|local| local.ty.is_shaped()) {
        return None;
    }
    match &routine.role {
        Role::Operation { index, .. } => {
            let concept = unit.program.as_model(routine.id)?.head.concept;
            Some(operation_signature(unit, concept, *index))
        }
        Role::Closure { ty, .. } => Some(shape_signature(unit, ty)),
        Role::Function | Role::Constant => None,
    }
}

fn operation_signature(unit: &Unit, concept: Id, index: usize) -> Signature {
    let concept = unit.program.concept(concept);
    concept.operations[index].signature.solved()
}

/// A type without a shape declares nothing that has one.
fn shape_signature(unit: &Unit, ty: &Ty) -> Signature {
    let shape = ty.signature().and_then(|it| it.shape.as_ref());
    let def = shape.and_then(|shape| unit.program.as_shape(shape.def));
    def.map(|def| def.signature.solved()).unwrap_or_default()
}

/// The result comes after the parameters.
fn has_shape(declared: &Signature, index: usize) -> bool {
    let passed = declared.passed().nth(index);
    passed.is_some_and(|it| it.ty.is_shaped())
}

/// The variable, constant or temporary that a place is.
fn core(place: &Expr) -> &Expr {
    match &place.kind {
        ExprKind::Sequence(parts) => parts.last().map_or(place, core),
        ExprKind::Bind(_, parts) => core(&parts[1]),
        _ => place,
    }
}

impl<'a> Takers<'a> {
    fn new(unit: &'a Unit) -> Self {
        let is_method = |it: &&Routine| !matches!(it.role, Role::Function);
        let params = unit.routines.iter().filter(is_method);
        let params = params.flat_map(|routine| routine.params.iter().copied());
        let is_own_typed = |param: &LocalId| {
            unit.local(*param).ty.is_shaped() && !unit.sharing.stored_variables.contains(param)
        };
        Takers {
            unit,
            routines: unit.routines_by_id(),
            fixed: params.filter(is_own_typed).collect(),
        }
    }

    fn demands(
        &self,
        routine: &Routine,
        cycles: &Cycles,
        wanted: &mut BTreeSet<LocalId>,
        found: &mut Vec<Demand>,
    ) {
        let is_shared = self.unit.sharing.shared.contains(&routine.id);
        let mut data = Vec::new();
        each_expression(routine.statements(), &mut |statement, expr| {
            if expr.ty.is_shaped() && self.statement_takes(routine, statement) {
                data.push((expr, HANDED_ON, false));
            }
        });
        routine.walk(&mut |expr| {
            if is_shared && expr.ty.is_shaped() {
                found.push(Demand::Stored(expr.ty.clone(), IN_SHARED, expr.pos));
            }
            for (index, operand) in expr.operands().into_iter().enumerate() {
                if !operand.ty.is_shaped() {
                    continue;
                }
                if let Some(because) = self.takes(expr, index) {
                    let is_argument = matches!(expr.kind, ExprKind::Call(_));
                    data.push((operand, because, is_argument));
                }
                wanted.extend(self.growing_parameter(routine.id, cycles, expr, index));
            }
        });
        for (expr, because, is_argument) in data {
            found.push(Demand::Stored(expr.ty.clone(), because, expr.pos));
            let can_be_lent = is_argument && expr.mode == Mode::ReadOnly;
            match core(expr).kind {
                _ if !expr.is_place() => {}
                ExprKind::Local(variable) if !self.fixed.contains(&variable) => {
                    wanted.insert(variable);
                }
                ExprKind::Local(_) | ExprKind::Constant(_) if !can_be_lent => {
                    found.push(Demand::Fixed(expr.pos))
                }
                _ => {}
            }
        }
    }

    /// A parameter whose Rust type would be larger in each round of a recursion.
    fn growing_parameter(
        &self,
        within: Id,
        cycles: &Cycles,
        expr: &Expr,
        index: usize,
    ) -> Option<LocalId> {
        let ExprKind::Call(call) = &expr.kind else {
            return None;
        };
        let Callee::Function(callee) = call.callee else {
            return None;
        };
        let grows = cycles.joins(within, callee) && cycles.may_grow(&call.args[index]);
        let param = self.routine(callee)?.params.get(index)?;
        grows.then_some(*param)
    }

    fn routine(&self, id: Id) -> Option<&'a Routine> {
        Some(&self.unit.routines[self.routines.get(&id)?[0]])
    }

    fn is_stored(&self, variable: LocalId) -> bool {
        let sharing = &self.unit.sharing;
        sharing.stored_variables.contains(&variable) || !self.unit.local(variable).ty.is_shaped()
    }

    fn statement_takes(&self, routine: &Routine, statement: &Stmt) -> bool {
        match statement {
            Stmt::Let(variable, _) => self.is_stored(*variable),
            Stmt::Return(_) => self.unit.sharing.stores_result(routine),
            _ => false,
        }
    }

    /// What makes a polymorphic operand data, if anything does.
    fn takes(&self, whole: &Expr, index: usize) -> Option<&'static str> {
        match &whole.kind {
            ExprKind::Call(call) => self.call_takes(call, index).then_some(HANDED_ON),
            ExprKind::Closure(id, _) => match &self.routine(*id)?.role {
                Role::Closure { members, .. } => {
                    self.is_stored(members[index]).then_some(HANDED_ON)
                }
                _ => None,
            },
            ExprKind::Bind(variable, _) => {
                (index == 0 && self.is_stored(*variable)).then_some(HANDED_ON)
            }
            ExprKind::Assign(_) => Some("assigned"),
            ExprKind::Aggregate(..) | ExprKind::Variant(..) => Some("a data member"),
            ExprKind::AddressOf(_)
            | ExprKind::New(_)
            | ExprKind::NewArray(_)
            | ExprKind::NewAt(_) => Some("the target of a pointer"),
            _ => None,
        }
    }

    fn call_takes(&self, call: &Call, index: usize) -> bool {
        let unit = self.unit;
        match &call.callee {
            Callee::Function(id) => match self.routine(*id) {
                Some(callee) => callee
                    .params
                    .get(index)
                    .is_some_and(|it| self.is_stored(*it)),
                None if id.unit == unit.program.unit => false,
                None => unit.program.function(*id).representation(index) == Representation::Erased,
            },
            Callee::Operation(dict, operation) => {
                let declared = operation_signature(unit, dict.model.concept, *operation);
                !has_shape(&declared, index)
            }
            Callee::Value if index == 0 => false,
            Callee::Value => !has_shape(&shape_signature(unit, &call.args[0].ty), index - 1),
        }
    }

    fn write_down(&self, routine: &Routine) -> Routine {
        let mut edited = routine.clone();
        if self.unit.sharing.shared.contains(&routine.id) {
            // All else that a shared function holds is stored by the step that makes it.
            self.lend_constants(&mut edited);
            return edited;
        }
        let Body::G(statements) = &mut edited.body else {
            return edited;
        };
        edit_statements(statements, &mut |statement| {
            let takes = self.statement_takes(routine, statement);
            for expr in statement.expressions_mut() {
                self.store_operands(expr);
                if takes && expr.ty.is_shaped() {
                    self.store(expr);
                }
            }
        });
        edited
    }

    fn lend_constants(&self, routine: &mut Routine) {
        fn lend_inside(expr: &mut Expr) {
            match expr.kind {
                ExprKind::Constant(_) if expr.ty.is_shaped() => lend(expr),
                _ => expr.operands_mut().into_iter().for_each(lend_inside),
            }
        }
        if let Body::G(statements) = &mut routine.body {
            edit_statements(statements, &mut |statement| {
                let expressions = statement.expressions_mut();
                expressions.into_iter().for_each(lend_inside)
            });
        }
    }

    fn store_operands(&self, expr: &mut Expr) {
        let operands = expr.operands().into_iter().enumerate();
        let is_data =
            |(index, it): (usize, &Expr)| it.ty.is_shaped() && self.takes(expr, index).is_some();
        let taken: Vec<bool> = operands.map(is_data).collect();
        for (operand, is_taken) in expr.operands_mut().into_iter().zip(taken) {
            self.store_operands(operand);
            if is_taken {
                self.store(operand);
            }
        }
    }

    fn store(&self, expr: &mut Expr) {
        let is_place = expr.is_place();
        match &mut expr.kind {
            ExprKind::Call(call) if call.lent => {}
            _ if !is_place => *expr = expr.clone().wrap(ExprKind::Cast, Mode::Value),
            ExprKind::Temporary(value) => self.store(value),
            ExprKind::Bind(_, parts) => self.store(&mut parts[1]),
            ExprKind::Sequence(parts) => parts.last_mut().into_iter().for_each(|it| self.store(it)),
            ExprKind::Local(variable) if self.fixed.contains(variable) => lend(expr),
            ExprKind::Constant(_) => lend(expr),
            _ => {}
        }
    }
}

/// Makes a temporary stored function that calls the one in the place.
fn lend(place: &mut Expr) {
    let lent = place.clone().wrap(ExprKind::Cast, Mode::Value);
    *place = lent.into_place(place.mode);
}

/// Puts an [`ExprKind::Cast`] wherever a function becomes stored. No analysis follows this.
pub fn write_down(unit: &mut Unit) {
    let takers = Takers::new(unit);
    let has_shaped = |routine: &Routine| {
        let mut found = false;
        routine.walk(&mut |expr| found |= expr.ty.is_shaped());
        found
    };
    let routines = unit.routines.iter().enumerate();
    let edited: Vec<_> = routines
        .filter(|(_, routine)| has_shaped(routine))
        .map(|(position, routine)| (position, takers.write_down(routine)))
        .collect();
    for (position, routine) in edited {
        unit.routines[position] = routine;
    }
}
