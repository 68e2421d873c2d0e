//! Statements.

use super::{nth_alternative, scalars};
use crate::emit::Emitter;
use crate::ir::{Case, Expr, ExprKind, LocalId, Loop, Mode, Prim, Stmt};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime as Label;

/// rustc recurses on `else if`, so a longer chain is made flat.
const LONGEST_CHAIN: usize = 8;

/// Where a `break` or `continue` goes. It gets a label when one first does.
pub type Target = Option<Label>;

impl Emitter<'_> {
    /// Leaves out those that rustc would warn of as unreachable.
    pub fn statements(&mut self, statements: &[Stmt]) -> TokenStream {
        self.body.has_left = false;
        let mut emitted = TokenStream::new();
        for statement in statements {
            emitted.extend(self.statement(statement));
            self.body.has_left |=
                matches!(statement, Stmt::Break | Stmt::Continue | Stmt::Return(_));
            if self.body.has_left {
                break;
            }
        }
        emitted
    }

    fn statement(&mut self, statement: &Stmt) -> TokenStream {
        match statement {
            Stmt::Let(variable, init) => self.declare_variable(*variable, init),
            Stmt::Expr(expr) => self.effect_statement(expr),
            Stmt::Block(inner) if !declares(inner) => self.statements(inner),
            Stmt::Block(inner) => {
                let inner = self.statements(inner);
                quote!({ #inner };)
            }
            Stmt::If { arms, otherwise } => self.branches(arms, otherwise),
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => {
                let whole = self.declare_range(range.range.0, &range.range.1);
                let ends = [&range.cursor, &range.end]
                    .map(|(variable, init)| self.declare_variable(*variable, init));
                let walk = self.walk(&range.walk);
                quote!({ #whole #(#ends)* #walk };)
            }
            Stmt::Switch { subject, cases, .. } => self.switch(subject, cases),
            Stmt::Break => jump(&mut self.body.breaks, &mut self.body.names),
            Stmt::Continue => jump(&mut self.body.continues, &mut self.body.names),
            Stmt::Return(None) => {
                let nothing = self.no_result();
                quote!(return #nothing;)
            }
            Stmt::Return(Some(value)) => {
                let value = self.full(|emitter| emitter.returned(value));
                quote!(return #value;)
            }
        }
    }

    fn effect_statement(&mut self, expr: &Expr) -> TokenStream {
        let effect = self.full(|emitter| emitter.effect(expr));
        quote!(#effect;)
    }

    fn declare_variable(&mut self, variable: LocalId, init: &Expr) -> TokenStream {
        if !init.is_place() {
            let value = self.full(|emitter| emitter.value_for(variable, init));
            self.body.known.set(variable, self.known(init));
            return self.bind(variable, &value);
        }
        // A reference keeps the temporaries of its initializer.
        let pointer = self.pointer(init);
        let temporaries = std::mem::take(&mut self.body.temporaries);
        let binding = self.bind(variable, &pointer);
        quote!(#(#temporaries)* #binding)
    }

    fn declare_range(&mut self, variable: LocalId, init: &Expr) -> TokenStream {
        if init.is_place() || !self.program.loop_keeps_temporaries(init) {
            return self.declare_variable(variable, init);
        }
        let value = self.value_for(variable, init);
        let temporaries = std::mem::take(&mut self.body.temporaries);
        let binding = self.bind(variable, &value);
        quote!(#(#temporaries)* #binding)
    }

    /// What a `void` function gives. By reference, as a type argument can make it, it is a pointer.
    pub fn no_result(&self) -> Option<TokenStream> {
        (self.body.result.mode != Mode::Value).then(|| quote!(rt::nothing()))
    }

    fn returned(&mut self, value: &Expr) -> TokenStream {
        match (&value.kind, self.body.returns) {
            (ExprKind::Call(call), _) if self.body.lends && !value.is_place() => {
                self.call(call, Some(quote!(slot)), value.pos)
            }
            (_, Some(index)) => {
                self.body.returns = Some(index + 1);
                let value = self.value(value);
                nth_alternative(index, quote!(rt::Either::Left(#value)))
            }
            _ if self.body.result.ty.is_void() && !self.body.lends => {
                let effect = self.effect(value);
                let nothing = self.no_result();
                quote!({ #effect; #nothing })
            }
            _ if self.body.gives_own_type => self.own_value(value),
            _ => self.operand(value),
        }
    }

    fn condition(&mut self, condition: &Expr) -> TokenStream {
        self.full(|emitter| emitter.value(condition))
    }

    fn branches(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> TokenStream {
        let mut conditions = Vec::new();
        let mut bodies = Vec::new();
        let mut stays = Vec::new();
        for (condition, body) in arms {
            conditions.push(self.condition(condition));
            bodies.push(self.statements(body));
            stays.push(!self.body.has_left);
        }
        let is_whole = otherwise.is_empty();
        let otherwise = self.statements(otherwise);
        self.body.has_left &= !stays.contains(&true);
        if arms.len() > LONGEST_CHAIN {
            let end = label(&mut self.body.names);
            let exits = stays.iter().map(|stays| stays.then(|| quote!(break #end;)));
            return quote!(#end: { #(if #conditions { { #bodies }; #exits })* #otherwise };);
        }
        if is_whole && !arms.is_empty() {
            return quote!(#(if #conditions { #bodies })else*;);
        }
        quote!(#(if #conditions { #bodies } else)* { #otherwise };)
    }

    fn walk(&mut self, walk: &Loop) -> TokenStream {
        let before = walk.condition.as_ref().filter(|_| walk.tests_first);
        let before = before.map(|condition| self.condition(condition));
        self.body.breaks.push(None);
        self.body.continues.push(None);
        let body = self.statements(&walk.body);
        let round = labelled(self.body.continues.pop().flatten());
        let whole = labelled(self.body.breaks.pop().flatten());
        let comes_round = !std::mem::take(&mut self.body.has_left) || round.is_some();
        let step = walk.step.as_ref().filter(|_| comes_round);
        let step = step.map(|step| self.effect_statement(step));
        let after = walk
            .condition
            .as_ref()
            .filter(|_| !walk.tests_first && comes_round);
        let after = after.map(|condition| self.condition(condition));
        let after = after.map(|condition| quote!(if !#condition { break; }));
        // rustc takes what follows any `while` as reachable.
        let before = before.unwrap_or_else(|| quote!(true));
        quote!(#whole while #before { #round { #body }; #step #after };)
    }

    /// Finds the first case to run, and runs it and all after it.
    fn switch(&mut self, subject: &Expr, cases: &[Case]) -> TokenStream {
        let prim = subject.ty.prim().unwrap_or(Prim::Int);
        let value = self.condition(subject);
        let arms = cases.iter().enumerate().filter_map(|(index, case)| {
            let label = scalars::integer(case.label?, prim);
            Some(quote!(#label => #index,))
        });
        let default = cases.iter().position(|case| case.label.is_none());
        let default = default.unwrap_or(cases.len());
        self.body.breaks.push(None);
        let bodies: Vec<_> = cases
            .iter()
            .map(|case| self.statements(&case.body))
            .collect();
        let whole = labelled(self.body.breaks.pop().flatten());
        self.body.has_left = false;
        let indices = 0..cases.len();
        quote! {
            #whole {
                let first = match #value { #(#arms)* _ => #default };
                #(if first <= #indices { #bodies })*
            };
        }
    }
}

/// Whether a block of these is the scope of anything.
fn declares(statements: &[Stmt]) -> bool {
    statements.iter().any(|it| matches!(it, Stmt::Let(..)))
}

fn label(names: &mut usize) -> Label {
    *names += 1;
    Label::new(&format!("'b{names}"), Span::call_site())
}

fn labelled(target: Target) -> Option<TokenStream> {
    target.map(|label| quote!(#label:))
}

fn jump(targets: &mut [Target], names: &mut usize) -> TokenStream {
    let target = targets.last_mut();
    let target = target.map(|target| &*target.get_or_insert_with(|| label(names)));
    quote!(break #target;)
}
