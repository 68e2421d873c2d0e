//! Statements.

use super::{Emitter, names, scalars};
use crate::ir::{Case, Expr, ExprKind, LocalId, Loop, Prim, Role, Routine, Stmt};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

#[derive(Default)]
pub(super) struct BodyState {
    /// The declarations of the temporaries of the full expression in hand.
    pub temporaries: Vec<TokenStream>,
    pub names: usize,
    breaks: Vec<Lifetime>,
    continues: Vec<Lifetime>,
    /// In a function with a polymorphic result, how many `return`s there have been.
    returns: Option<usize>,
    lends: bool,
    gives_own_type: bool,
}

impl Emitter<'_> {
    pub(super) fn body(&mut self, routine: &Routine) -> TokenStream {
        let returns = routine.result.ty.is_polymorphic().then_some(0);
        let lends = matches!(routine.role, Role::Operation { lender: true, .. });
        let gives_own_type = self
            .program
            .as_function(routine.id)
            .is_some_and(|def| def.gives_own_type);
        self.body = BodyState {
            returns,
            lends,
            gives_own_type,
            ..BodyState::default()
        };
        let movable = routine
            .params
            .iter()
            .filter(|param| self.unit.local(**param).moved);
        let mut body: TokenStream = movable
            .map(|param| self.bind(*param, &names::variable(*param)))
            .collect();
        body.extend(self.statements(routine.statements()));
        match self.body.returns {
            Some(count) => body.extend(nth_alternative(
                count,
                quote!(__g::rt::unreachable::<__g::rt::Never>()),
            )),
            None if routine.result.ty.is_void()
                || matches!(routine.statements().last(), Some(Stmt::Return(_))) => {}
            None => body.extend(quote!(__g::rt::unreachable())),
        }
        body
    }

    /// An expression together with its temporaries, which die in reverse order at its end.
    pub(super) fn full(
        &mut self,
        expression: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let outer = std::mem::take(&mut self.body.temporaries);
        let expression = expression(self);
        let temporaries = std::mem::replace(&mut self.body.temporaries, outer);
        if temporaries.is_empty() {
            expression
        } else {
            quote!(({ #(#temporaries)* #expression }))
        }
    }

    /// A variable that is moved from lives in a slot, so that rustc need not agree about when.
    pub(super) fn bind(&self, variable: LocalId, init: &impl quote::ToTokens) -> TokenStream {
        let name = names::variable(variable);
        if !self.unit.local(variable).moved {
            return quote!(let mut #name = #init;);
        }
        let slot = format_ident!("{name}_slot");
        quote!(let mut #slot = __g::rt::Slot::None; let #name = __g::rt::put(&raw mut #slot, #init);)
    }

    fn statements(&mut self, statements: &[Stmt]) -> TokenStream {
        statements
            .iter()
            .map(|statement| self.statement(statement))
            .collect()
    }

    fn statement(&mut self, statement: &Stmt) -> TokenStream {
        match statement {
            Stmt::Let(variable, init) => self.declare_variable(*variable, init),
            Stmt::Expr(expr) => {
                let effect = self.full(|emitter| emitter.effect(expr));
                quote!(#effect;)
            }
            Stmt::Block(inner) => {
                let inner = self.statements(inner);
                quote!({ #inner };)
            }
            Stmt::If { arms, otherwise } => self.branches(arms, otherwise),
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => {
                let variables = [&range.range, &range.cursor, &range.end]
                    .map(|(variable, init)| self.declare_variable(*variable, init));
                let walk = self.walk(&range.walk);
                quote!({ #(#variables)* #walk };)
            }
            Stmt::Switch { subject, cases, .. } => self.switch(subject, cases),
            Stmt::Break | Stmt::Continue => {
                let label = if matches!(statement, Stmt::Break) {
                    self.body.breaks.last()
                } else {
                    self.body.continues.last()
                };
                quote!(break #label;)
            }
            Stmt::Return(None) => quote!(return;),
            Stmt::Return(Some(value)) => {
                let value = self.full(|emitter| emitter.returned(value));
                quote!(return #value;)
            }
        }
    }

    fn declare_variable(&mut self, variable: LocalId, init: &Expr) -> TokenStream {
        if !init.is_place() {
            let value = self.full(|emitter| emitter.value_for(variable, init));
            return self.bind(variable, &value);
        }
        // A reference keeps the temporaries of its initializer.
        let pointer = self.pointer(init);
        let temporaries = std::mem::take(&mut self.body.temporaries);
        let binding = self.bind(variable, &pointer);
        quote!(#(#temporaries)* #binding)
    }

    fn returned(&mut self, value: &Expr) -> TokenStream {
        match (&value.kind, self.body.returns) {
            (ExprKind::Call(call), _) if self.body.lends && !value.is_place() => {
                self.call(call, Some(quote!(slot)), value.pos)
            }
            (_, Some(index)) => {
                self.body.returns = Some(index + 1);
                let value = self.value(value);
                nth_alternative(index, quote!(__g::rt::Either::Left(#value)))
            }
            _ if self.body.gives_own_type => self.own_value(value),
            _ => self.operand(value),
        }
    }

    fn condition(&mut self, condition: &Expr) -> TokenStream {
        self.full(|emitter| emitter.value(condition))
    }

    fn label(&mut self) -> Lifetime {
        self.body.names += 1;
        Lifetime::new(&format!("'b{}", self.body.names), Span::call_site())
    }

    /// A long chain stays flat, because rustc recurses on `else if`.
    fn branches(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> TokenStream {
        let (conditions, bodies): (Vec<_>, Vec<_>) = arms
            .iter()
            .map(|(test, body)| (self.condition(test), self.statements(body)))
            .unzip();
        let otherwise = self.statements(otherwise);
        if arms.len() <= 8 {
            return quote!(#(if #conditions { #bodies } else)* { #otherwise };);
        }
        let label = self.label();
        quote!(#label: { #(if #conditions { { #bodies }; break #label; })* #otherwise };)
    }

    fn walk(&mut self, walk: &Loop) -> TokenStream {
        let whole = self.label();
        let round = self.label();
        let test = walk
            .condition
            .as_ref()
            .map(|condition| self.condition(condition))
            .map(|test| quote!(if !#test { break #whole; }));
        let step = walk
            .step
            .as_ref()
            .map(|step| self.full(|emitter| emitter.effect(step)));
        self.body.breaks.push(whole.clone());
        self.body.continues.push(round.clone());
        let body = self.statements(&walk.body);
        self.body.breaks.pop();
        self.body.continues.pop();
        let (before, after) = if walk.tests_first {
            (test, None)
        } else {
            (None, test)
        };
        quote!(#whole: loop { #before #round: { #body }; #step; #after };)
    }

    /// Finds the first case to run, and runs it and all after it.
    fn switch(&mut self, subject: &Expr, cases: &[Case]) -> TokenStream {
        let label = self.label();
        let prim = subject.ty.prim().unwrap_or(Prim::Int);
        let value = self.condition(subject);
        let arms = cases.iter().enumerate().filter_map(|(index, case)| {
            let label = scalars::integer(case.label?, prim);
            Some(quote!(#label => #index,))
        });
        let default = cases
            .iter()
            .position(|case| case.label.is_none())
            .unwrap_or(cases.len());
        self.body.breaks.push(label.clone());
        let (indices, bodies): (Vec<_>, Vec<_>) = cases
            .iter()
            .map(|case| self.statements(&case.body))
            .enumerate()
            .unzip();
        self.body.breaks.pop();
        quote!(#label: { let first = match #value { #(#arms)* _ => #default }; #(if first <= #indices { #bodies })* };)
    }
}

fn nth_alternative(index: usize, value: TokenStream) -> TokenStream {
    (0..index).fold(value, |value, _| quote!(__g::rt::Either::Right(#value)))
}
