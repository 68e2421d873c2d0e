//! Checked statements and expressions.

use super::{Arguments, Dict, Id, Mode, OperationOf, Passed, Ty};
use crate::syntax::{BinaryOp, Pos};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LocalId(pub usize);

#[derive(Clone)]
pub enum Stmt {
    /// Binds a place if the variable is a reference, and a value if not.
    Let(LocalId, Expr),
    Expr(Expr),
    Block(Vec<Stmt>),
    If {
        arms: Vec<(Expr, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    Loop(Box<Loop>),
    Range(Box<RangeLoop>),
    Switch {
        subject: Expr,
        cases: Vec<Case>,
        exhaustive: bool,
    },
    Break,
    Continue,
    Return(Option<Expr>),
}

#[derive(Clone)]
pub struct Loop {
    pub condition: Option<Expr>,
    /// `false` for `do`.
    pub tests_first: bool,
    pub body: Vec<Stmt>,
    pub step: Option<Expr>,
}

/// `for (let x : range)`. The body of `walk` starts by binding `x`.
#[derive(Clone)]
pub struct RangeLoop {
    pub range: (LocalId, Expr),
    pub cursor: (LocalId, Expr),
    pub end: (LocalId, Expr),
    pub walk: Loop,
}

#[derive(Clone)]
pub struct Case {
    /// `None` for `default`.
    pub label: Option<i128>,
    pub body: Vec<Stmt>,
}

/// A value if `mode` is [`Mode::Value`], and otherwise a place.
#[derive(Clone)]
pub struct Expr {
    pub ty: Ty,
    pub mode: Mode,
    pub pos: Pos,
    pub kind: ExprKind,
}

#[derive(Clone)]
pub enum ExprKind {
    /// Reported as wrong, or standing for an argument in a trial.
    Invalid,
    Integer(i128),
    Float(f64),
    String(Vec<u8>),
    Null,
    Local(LocalId),
    Constant(Id),
    Field(Box<Expr>, usize),
    Deref(Box<Expr>),
    /// A place for a value, until the end of the full expression.
    Temporary(Box<Expr>),
    AddressOf(Box<Expr>),
    /// Copies the bits of a place.
    Read(Box<Expr>),
    /// Takes the value of a variable.
    Move(LocalId),
    CopyFunction(Box<Expr>),
    /// Converts a scalar, or stores a polymorphic function. Of a function in a place it makes a
    /// stand-in.
    Cast(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<[Expr; 2]>),
    /// Replaces the value in a place, and gives the place.
    Assign(Box<[Expr; 2]>),
    /// `a += b` on scalars, worked out in the given type.
    Update(BinaryOp, Ty, Box<[Expr; 2]>),
    Conditional(Box<[Expr; 3]>),
    /// Evaluates all, and gives the last unless its own type is `void`.
    Sequence(Vec<Expr>),
    /// Binds a variable for the second expression.
    Bind(LocalId, Box<[Expr; 2]>),
    /// The members of a struct or class in the order of evaluation, and the arguments of its
    /// destructor.
    Aggregate(Vec<(usize, Expr)>, Option<Arguments>),
    Variant(usize, Box<Expr>),
    /// Takes the value of a union apart, and gives the member that it holds.
    Payload(usize, Box<Expr>),
    /// Which member a union holds.
    Tag(Box<Expr>),
    Call(Box<Call>),
    /// A function expression, and the values of its members and captures. A borrow's is a place.
    Closure(Id, Vec<Expr>),
    New(Box<Expr>),
    /// A length, and an expression that is evaluated once for each element.
    NewArray(Box<[Expr; 2]>),
    /// A pointer to raw storage, and the value to put there.
    NewAt(Box<[Expr; 2]>),
    Delete(Box<Expr>),
    Print(Vec<Piece>, Vec<Expr>),
    Panic(Vec<Piece>, Vec<Expr>),
    Assert(Box<Expr>),
    /// Leaves the function from inside an expression, as `?` does. Its own type is `void`.
    Return(Box<Expr>),
}

#[derive(Clone)]
pub struct Call {
    pub callee: Callee,
    pub generics: Arguments,
    /// Each has the mode of its parameter.
    pub args: Vec<Expr>,
    /// The result is only read, so that the model may hand out a reference.
    pub lent: bool,
    /// It is lent only if these turn out to be quiet.
    pub lent_if: Vec<OperationOf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Negate,
    Not,
    Complement,
}

#[derive(Clone)]
pub enum Callee {
    Function(Id),
    Operation(Dict, usize),
    /// The first argument is the function.
    Value,
}

/// A part of a `printf` format.
#[derive(Clone)]
pub enum Piece {
    Text(Vec<u8>),
    /// Takes an argument for each `*`, then the value.
    Conversion {
        flags: String,
        width: Option<Amount>,
        precision: Option<Amount>,
        letter: u8,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Amount {
    Fixed(i32),
    Argument,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: Ty, mode: Mode, pos: Pos) -> Expr {
        Expr {
            ty,
            mode,
            pos,
            kind,
        }
    }

    pub fn value(kind: ExprKind, ty: impl Into<Ty>, pos: Pos) -> Expr {
        Expr::new(kind, ty.into(), Mode::Value, pos)
    }

    pub fn invalid(pos: Pos) -> Expr {
        Expr::new(ExprKind::Invalid, Ty::error(), Mode::Mutable, pos)
    }

    /// An expression of type `void` that does nothing.
    pub fn nothing(pos: Pos) -> Expr {
        Expr::value(ExprKind::Sequence(Vec::new()), Ty::void(), pos)
    }

    pub fn is_place(&self) -> bool {
        self.mode != Mode::Value
    }

    pub fn passed(&self) -> Passed {
        Passed {
            ty: self.ty.clone(),
            mode: self.mode,
        }
    }

    /// Puts a value in a temporary. A place stays as it is.
    pub fn into_place(self, mode: Mode) -> Expr {
        if self.is_place() {
            self
        } else {
            self.wrap(ExprKind::Temporary, mode)
        }
    }

    /// The value of a scalar.
    pub fn read(self) -> Expr {
        if self.is_place() {
            self.wrap(ExprKind::Read, Mode::Value)
        } else {
            self
        }
    }

    pub fn wrap(self, kind: fn(Box<Expr>) -> ExprKind, mode: Mode) -> Expr {
        Expr {
            ty: self.ty.clone(),
            mode,
            pos: self.pos,
            kind: kind(Box::new(self)),
        }
    }

    /// The value of a scalar as another scalar type.
    pub fn cast(self, ty: &Ty) -> Expr {
        let value = self.read();
        match (&value.kind, ty.prim()) {
            _ if value.ty == *ty => value,
            (ExprKind::Integer(integer), Some(prim)) if !prim.is_float() => {
                Expr::value(ExprKind::Integer(prim.wrap(*integer)), prim, value.pos)
            }
            _ => Expr {
                ty: ty.clone(),
                ..value.wrap(ExprKind::Cast, Mode::Value)
            },
        }
    }

    /// The dictionaries that this expression itself passes or calls.
    pub fn dicts(&self) -> Vec<&Dict> {
        match &self.kind {
            ExprKind::Call(call) => match &call.callee {
                Callee::Operation(dict, _) => call.generics.dicts.iter().chain([dict]).collect(),
                _ => call.generics.dicts.iter().collect(),
            },
            ExprKind::Aggregate(_, Some(destructor)) => destructor.dicts.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// This expression and all inside it, outermost first.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        self.each_operand(&mut |operand| operand.walk(visit));
    }

    /// In the order of evaluation.
    pub fn operands(&self) -> Vec<&Expr> {
        let mut operands = Vec::new();
        self.each_operand(&mut |operand| operands.push(operand));
        operands
    }

    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        let mut operands = Vec::new();
        self.each_operand_mut(&mut |operand| operands.push(operand));
        operands
    }

    pub fn edit(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        visit(self);
        self.each_operand_mut(&mut |operand| operand.edit(visit));
    }
}

macro_rules! each_operand {
    ($name:ident $(, $mut:tt)?) => {
        impl Expr {
            /// In the order of evaluation.
            fn $name<'a>(&'a $($mut)? self, visit: &mut dyn FnMut(&'a $($mut)? Expr)) {
                use ExprKind::*;
                let many: &'a $($mut)? [Expr] = match &$($mut)? self.kind {
                    Invalid | Integer(_) | Float(_) | String(_) | Null | Local(_) | Constant(_) | Move(_) => return,
                    Field(one, _) | Deref(one) | Temporary(one) | AddressOf(one) | Read(one) | CopyFunction(one)
                    | Cast(one) | Unary(_, one) | Variant(_, one) | Payload(_, one) | Tag(one) | New(one) | Delete(one)
                    | Assert(one) | Return(one) => return visit(one),
                    Aggregate(members, _) => {
                        for (_, value) in members {
                            visit(value);
                        }
                        return;
                    }
                    Binary(_, two) | Assign(two) | Update(_, _, two) | Bind(_, two) | NewArray(two) | NewAt(two) => {
                        &$($mut)? **two
                    }
                    Conditional(three) => &$($mut)? **three,
                    Sequence(many) | Closure(_, many) | Print(_, many) | Panic(_, many) => many,
                    Call(call) => &$($mut)? call.args,
                };
                for operand in many {
                    visit(operand);
                }
            }
        }
    };
}

each_operand!(each_operand);
each_operand!(each_operand_mut, mut);

/// Visits each full expression of the statements, with the statement that holds it.
pub fn each_expression<'a>(statements: &'a [Stmt], visit: &mut dyn FnMut(&'a Stmt, &'a Expr)) {
    for statement in statements {
        let mut visit_loop = |first: &[&'a Expr], walk: &'a Loop| {
            first
                .iter()
                .copied()
                .chain(&walk.condition)
                .chain(&walk.step)
                .for_each(|expr| visit(statement, expr));
            each_expression(&walk.body, visit);
        };
        match statement {
            Stmt::Loop(walk) => visit_loop(&[], walk),
            Stmt::Range(range) => visit_loop(
                &[&range.range.1, &range.cursor.1, &range.end.1],
                &range.walk,
            ),
            Stmt::Let(_, expr) | Stmt::Expr(expr) | Stmt::Return(Some(expr)) => {
                visit(statement, expr)
            }
            Stmt::Block(inner) => each_expression(inner, visit),
            Stmt::If { arms, otherwise } => {
                for (condition, body) in arms {
                    visit(statement, condition);
                    each_expression(body, visit);
                }
                each_expression(otherwise, visit);
            }
            Stmt::Switch { subject, cases, .. } => {
                visit(statement, subject);
                cases
                    .iter()
                    .for_each(|case| each_expression(&case.body, visit));
            }
            Stmt::Break | Stmt::Continue | Stmt::Return(None) => {}
        }
    }
}

/// Visits each statement, and then those inside it.
pub fn edit_statements(statements: &mut [Stmt], visit: &mut dyn FnMut(&mut Stmt)) {
    for statement in statements {
        visit(statement);
        match statement {
            Stmt::Block(inner) => edit_statements(inner, visit),
            Stmt::Loop(walk) => edit_statements(&mut walk.body, visit),
            Stmt::Range(range) => edit_statements(&mut range.walk.body, visit),
            Stmt::Switch { cases, .. } => cases
                .iter_mut()
                .for_each(|case| edit_statements(&mut case.body, visit)),
            Stmt::If { arms, otherwise } => {
                arms.iter_mut()
                    .for_each(|(_, body)| edit_statements(body, visit));
                edit_statements(otherwise, visit);
            }
            Stmt::Let(..) | Stmt::Expr(_) | Stmt::Break | Stmt::Continue | Stmt::Return(_) => {}
        }
    }
}

impl Stmt {
    /// Its own full expressions, without those of the statements inside it.
    pub fn expressions_mut(&mut self) -> Vec<&mut Expr> {
        match self {
            Stmt::Let(_, expr)
            | Stmt::Expr(expr)
            | Stmt::Return(Some(expr))
            | Stmt::Switch { subject: expr, .. } => vec![expr],
            Stmt::If { arms, .. } => arms.iter_mut().map(|(condition, _)| condition).collect(),
            Stmt::Loop(walk) => walk.condition.iter_mut().chain(&mut walk.step).collect(),
            Stmt::Range(parts) => {
                let RangeLoop {
                    range,
                    cursor,
                    end,
                    walk,
                } = &mut **parts;
                let bound = [&mut range.1, &mut cursor.1, &mut end.1];
                bound
                    .into_iter()
                    .chain(&mut walk.condition)
                    .chain(&mut walk.step)
                    .collect()
            }
            Stmt::Block(_) | Stmt::Break | Stmt::Continue | Stmt::Return(None) => Vec::new(),
        }
    }
}
