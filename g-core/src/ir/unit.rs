//! What the checker makes of one block: its bodies, and what Rust is to see of it.

use super::{
    Env, Expr, ExprKind, Generics, Id, Keeping, LocalId, Mode, Passed, Program, Representation,
    Root, SharingPlan, Shown, Stmt, Ty, each_expression, edit_statements,
};
use crate::syntax::ast::Ident;
use crate::syntax::{Attributes, Name, Pos};
use proc_macro2::{Group, TokenStream};
use std::collections::{BTreeMap, BTreeSet};

pub struct Unit {
    pub program: Program,
    pub root: Id,
    pub routines: Vec<Routine>,
    pub locals: Vec<Local>,
    pub written: BTreeMap<Id, Written>,
    /// The function expressions that must not be entered while they run.
    pub guarded: BTreeMap<Id, Guard>,
    /// The pairs of parameters whose routine panics if they overlap.
    pub overlap_checks: BTreeSet<[LocalId; 2]>,
    /// The types in whose values a safe body puts a loan.
    pub borrowers: BTreeSet<Id>,
    pub sharing: SharingPlan,
    /// Of the function expressions that keep anything.
    pub closure_keeps: BTreeMap<Id, Keeping>,
    /// Of the stored function expressions whose types name Rust types that G cannot see into.
    pub shown_to_confirm: BTreeMap<Id, Shown>,
    /// The `extern` declarations that must not take their arguments to be `'static`, each with a
    /// place that asks for that.
    pub presumers: BTreeMap<Id, Pos>,
    /// The classes whose lifetimes Rust must not shorten.
    pub invariant_classes: BTreeSet<Id>,
}

/// What a function expression would break if it were entered while it runs.
#[derive(Clone, Copy, Default)]
pub struct Guard {
    /// Its own members.
    pub members: bool,
    /// The variables that it borrows, which its copies can reach too.
    pub borrows: bool,
}

/// Anything with a body.
#[derive(Clone)]
pub struct Routine {
    /// Of the function, constant, function expression or model.
    pub id: Id,
    pub role: Role,
    pub pos: Pos,
    /// The generic parameters of the declarations round it.
    pub outer: Env,
    pub generics: Generics,
    pub params: Vec<LocalId>,
    pub result: Passed,
    pub body: Body,
}

#[derive(Clone)]
pub enum Role {
    /// A function, a constructor, a destructor, or the default of an operation.
    Function,
    Constant,
    /// How a model meets an operation. A lender gives a reference in place of a copy.
    Operation {
        index: usize,
        lender: bool,
    },
    /// `copies` makes each member again from `members`.
    Closure {
        ty: Ty,
        members: Vec<LocalId>,
        copies: Vec<Expr>,
    },
}

#[derive(Clone)]
pub enum Body {
    G(Vec<Stmt>),
    Rust(Group),
}

pub struct Local {
    pub name: Name,
    pub pos: Pos,
    pub ty: Ty,
    /// [`Mode::Value`] if the variable owns its value.
    pub mode: Mode,
    pub kind: LocalKind,
    /// What a reference variable refers to.
    pub roots: Vec<Root>,
    /// `move` takes its value somewhere.
    pub moved: bool,
    pub representation: Representation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LocalKind {
    Parameter,
    Variable,
    /// Of a class or of a function expression.
    Member,
    Capture,
    /// `&name` in a function expression: a reference to a variable round it.
    Borrow,
}

/// How a declaration of this block was written.
#[derive(Clone)]
pub struct Written {
    pub name: Ident,
    pub attributes: Attributes,
    /// The name under which Rust sees it, if it does.
    pub rust_name: Option<Name>,
    /// The module that declares it, unless it is private or local.
    pub module: Option<Id>,
    /// Its head in G's syntax, for the documentation.
    pub head: String,
    /// Its parameters, members or operations.
    pub parts: Vec<(Ident, Attributes)>,
    /// What an `extern type` names.
    pub rust: Option<TokenStream>,
}

impl Unit {
    /// The positions of the routines of each function, constant, function expression and model.
    pub fn routines_by_id(&self) -> BTreeMap<Id, Vec<usize>> {
        let mut positions: BTreeMap<Id, Vec<usize>> = BTreeMap::new();
        self.routines
            .iter()
            .enumerate()
            .for_each(|(position, routine)| {
                positions.entry(routine.id).or_default().push(position)
            });
        positions
    }

    pub fn passed_to(&self, routine: &Routine) -> Vec<Passed> {
        let locals = routine.params.iter().map(|param| self.local(*param));
        let passed = |local: &Local| Passed {
            ty: local.ty.clone(),
            mode: local.mode,
        };
        locals.map(passed).collect()
    }

    pub fn local(&self, id: LocalId) -> &Local {
        &self.locals[id.0]
    }
}

impl Routine {
    pub fn env(&self) -> Env {
        self.outer.with(&self.generics)
    }

    /// Whether a destructor needs no model that its class does not keep, so that `Drop` can name
    /// it. Otherwise each object points to its own.
    pub fn is_direct(&self, program: &Program) -> bool {
        if !program.rust_bounds(&self.env()).is_empty() {
            return false;
        }
        let class = program
            .as_function(self.id)
            .and_then(|def| def.signature.params.first());
        if class.is_some_and(|class| class.ty.kept_param().is_some()) {
            return self.generics.solution.is_empty();
        }
        let has_models = !self.generics.models.is_empty();
        let mut needs_model = !self.generics.solution.is_empty();
        self.walk(&mut |expr| {
            needs_model |= has_models && matches!(expr.kind, ExprKind::Closure(..));
            for dict in expr.dicts() {
                dict.each_param(&mut |_| needs_model = true);
            }
        });
        !needs_model
    }

    /// That of a polymorphic function expression.
    pub fn shape(&self) -> Option<Id> {
        let Role::Closure { ty, .. } = &self.role else {
            return None;
        };
        Some(ty.signature()?.shape.as_ref()?.def)
    }

    pub fn statements(&self) -> &[Stmt] {
        if let Body::G(statements) = &self.body {
            statements
        } else {
            &[]
        }
    }

    /// Visits every expression of the body, and the copies of a closure.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        each_expression(self.statements(), &mut |_, expr| expr.walk(visit));
        if let Role::Closure { copies, .. } = &self.role {
            copies.iter().for_each(|copy| copy.walk(visit));
        }
    }

    /// Visits the same, to change them.
    pub fn edit(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        if let Body::G(statements) = &mut self.body {
            edit_statements(statements, &mut |statement| {
                statement
                    .expressions_mut()
                    .into_iter()
                    .for_each(|expr| expr.edit(visit))
            });
        }
        if let Role::Closure { copies, .. } = &mut self.role {
            copies.iter_mut().for_each(|copy| copy.edit(visit));
        }
    }
}
