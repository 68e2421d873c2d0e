//! Variables that are moved from.
//!
//! rustc sees paths that G knows control cannot take, as after a `panic`, and would refuse some
//! moves. Such a variable lives in an `rt::Slot`, which tells at run time whether it is full. A
//! move that is the variable's last mention on every path is left to Rust, which is faster.

use crate::emit::{Emitter, naming::names};
use crate::ir::{Expr, ExprKind, LocalId, Loop, Mode, Routine, Stmt, Unit};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::collections::{BTreeMap, BTreeSet};

pub fn variables_in_slots(unit: &Unit) -> BTreeSet<LocalId> {
    let mut moves = Moves {
        unit,
        depth: 0,
        depths: BTreeMap::new(),
        taken: BTreeSet::new(),
        slots: BTreeSet::new(),
    };
    if unit.locals.iter().any(|local| local.moved) {
        for routine in &unit.routines {
            routine
                .params
                .iter()
                .for_each(|param| moves.declare(*param));
            moves.statements(routine.statements());
        }
    }
    moves.slots
}

/// Reads bodies in the order of their text.
struct Moves<'a> {
    unit: &'a Unit,
    /// How many loops stand round the place in hand, and round each declaration.
    depth: usize,
    depths: BTreeMap<LocalId, usize>,
    /// The variables that may have been moved by now.
    taken: BTreeSet<LocalId>,
    slots: BTreeSet<LocalId>,
}

impl Moves<'_> {
    fn declare(&mut self, variable: LocalId) {
        if self.unit.local(variable).moved {
            self.depths.insert(variable, self.depth);
            self.taken.remove(&variable);
        }
    }

    fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|it| self.statement(it));
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Let(variable, init) => self.binding(*variable, init),
            Stmt::Expr(expr) => self.expression(expr, false),
            Stmt::Block(inner) => self.statements(inner),
            Stmt::If { arms, otherwise } => self.branches(arms, otherwise),
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => {
                for (variable, init) in [&range.range, &range.cursor, &range.end] {
                    self.binding(*variable, init);
                }
                self.walk(&range.walk);
            }
            Stmt::Switch { subject, cases, .. } => {
                self.expression(subject, false);
                cases.iter().for_each(|case| self.statements(&case.body));
            }
            Stmt::Return(Some(value)) => {
                let before = self.taken.clone();
                self.expression(value, true);
                self.taken = before;
            }
            Stmt::Break | Stmt::Continue | Stmt::Return(None) => {}
        }
    }

    fn binding(&mut self, variable: LocalId, init: &Expr) {
        self.expression(init, false);
        self.declare(variable);
    }

    fn branches(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) {
        let mut in_any = BTreeSet::new();
        for (condition, body) in arms {
            self.expression(condition, false);
            let skipped = self.taken.clone();
            self.statements(body);
            in_any.extend(std::mem::replace(&mut self.taken, skipped));
        }
        self.statements(otherwise);
        self.taken.extend(in_any);
    }

    fn walk(&mut self, walk: &Loop) {
        self.depth += 1;
        self.statements(&walk.body);
        for expr in walk.condition.iter().chain(&walk.step) {
            self.expression(expr, false);
        }
        self.depth -= 1;
    }

    /// `leaves` is for what a `return` gives, after which no loop comes round.
    fn expression(&mut self, expr: &Expr, leaves: bool) {
        match &expr.kind {
            ExprKind::Local(variable) if self.taken.contains(variable) => {
                self.slots.insert(*variable);
            }
            ExprKind::Move(variable) if self.unit.local(*variable).moved => {
                let depth = self.depths.get(variable);
                let happens_once = depth.is_some_and(|depth| leaves || *depth == self.depth);
                if !self.taken.insert(*variable) || !happens_once {
                    self.slots.insert(*variable);
                }
            }
            ExprKind::Bind(variable, parts) => {
                self.expression(&parts[0], leaves);
                self.declare(*variable);
                self.expression(&parts[1], leaves);
            }
            ExprKind::NewArray(parts) => {
                self.expression(&parts[0], leaves);
                self.depth += 1;
                self.expression(&parts[1], false);
                self.depth -= 1;
            }
            _ => {
                for operand in expr.operands() {
                    self.expression(operand, leaves);
                }
            }
        }
    }
}

impl Emitter<'_> {
    pub fn has_slot(&self, variable: LocalId) -> bool {
        self.slots.contains(&variable)
    }

    /// Declares a variable. One with a slot is a pointer into it.
    pub fn bind(&self, variable: LocalId, init: &impl ToTokens) -> TokenStream {
        let name = names::variable(variable);
        if !self.has_slot(variable) {
            return quote!(let mut #name = #init;);
        }
        let slot = names::slot(variable);
        quote! {
            let mut #slot = rt::Slot::None;
            let #name = rt::put(&raw mut #slot, #init);
        }
    }

    pub fn moved(&self, variable: LocalId) -> TokenStream {
        if !self.has_slot(variable) {
            return names::variable(variable).into_token_stream();
        }
        let slot = names::slot(variable);
        quote!(rt::take(&raw mut #slot))
    }

    /// A slot dies before any parameter, so the parameters after it become variables too.
    pub fn rebound_parameters(&self, routine: &Routine) -> Vec<TokenStream> {
        let params = routine.params.iter().copied();
        params
            .skip_while(|param| !self.has_slot(*param))
            .filter(|param| self.unit.local(*param).mode == Mode::Value)
            .map(|param| self.bind(param, &names::variable(param)))
            .collect()
    }
}
