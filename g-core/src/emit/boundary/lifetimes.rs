//! The lifetimes that Rust's side of the boundary must promise.

use crate::emit::{Emitter, naming::Declared};
use crate::ir::{
    Assumption, Carrier, Flow, FunctionDef, Id, Keeper, Keeping, Mode, ModelDef, Part,
    Representation, Signature, Sink, Summary,
};
use proc_macro2::TokenStream;
use quote::quote;

/// What a function may still hold, out of rustc's sight, after it has returned.
#[derive(Default)]
pub struct Lasting {
    pub keeps: Keeping,
    /// Also the closures that it stores.
    pub closures: bool,
}

/// How long a reference parameter is borrowed.
#[derive(Clone, Copy, PartialEq)]
pub enum Tie {
    /// For the call.
    Call,
    /// For as long as the reference that is returned: `'a`.
    Result,
    /// For as long as the values of borrowing types: `'g`.
    Borrows,
}

impl Lasting {
    pub fn bounds(&self, generics: &Declared) -> Vec<TokenStream> {
        let types = generics.types.iter().enumerate();
        let kept = types.filter(|(position, _)| self.keeps.keeps_param(*position));
        kept.map(|(_, name)| quote!(#name: 'static)).collect()
    }
}

impl Emitter<'_> {
    /// A stored function that cannot get out of a call dies in it, and so keeps nothing.
    ///
    /// ```text
    /// fun count(slice<int> xs, fun(int) -> bool@ f) -> int@ { return size(filtered(xs, f)); }
    /// ```
    pub fn lasting(&self, def: &FunctionDef) -> Lasting {
        let signature = def.solved_signature();
        let stores_closure = signature.params.iter().enumerate().any(|(index, param)| {
            param.ty.signature().is_some() && def.representation(index) != Representation::Borrowed
        });
        let can_get_out = || {
            def.keeps.leaks
                || def
                    .loans
                    .summary
                    .as_ref()
                    .is_some_and(Summary::lets_rust_keep)
                || self.program.signature_exposes(&signature)
                || may_erase_closure(def, &signature)
                || self.program.models_expose(&def.env())
        };
        if self.input.poisoned || !(stores_closure || def.keeps.hides()) || !can_get_out() {
            return Lasting::default();
        }
        Lasting {
            keeps: def.keeps.clone(),
            closures: true,
        }
    }

    /// The bounds under which Rust can use a model, or `None` if no bound on its type would do.
    pub fn model_lasting(&self, def: &ModelDef, generics: &Declared) -> Option<Vec<TokenStream>> {
        let can_get_out = || {
            let mut env = def.env();
            env.dicts.push(Assumption {
                id: Id::default(),
                model: def.head.clone(),
            });
            def.keeps.leaks || self.program.models_expose(&env)
        };
        if def.loans.rust_hazard.is_some() {
            return None;
        }
        if !def.keeps.hides() || !can_get_out() {
            return Some(Vec::new());
        }
        let lasting = Lasting {
            keeps: def.keeps.clone(),
            closures: true,
        };
        (!def.keeps.keeps_borrowed()).then(|| lasting.bounds(generics))
    }

    pub fn tie(&self, def: &FunctionDef, index: usize, gives_reference: bool) -> Tie {
        let signature = def.solved_signature();
        let param = &signature.params[index];
        match param.mode {
            Mode::Value => Tie::Call,
            _ if self.program.is_tied(param, &signature.result) => Tie::Borrows,
            _ if gives_reference => Tie::Result,
            _ => Tie::Call,
        }
    }
}

/// Whether a closure may get out inside a Rust type that shows only a lifetime, as a `dyn` does.
/// rustc lets it in, as it takes a stored function to be `'static`.
fn may_erase_closure(def: &FunctionDef, signature: &Signature) -> bool {
    let is_erased = |flow: &Flow| {
        let is_closure = signature.params[flow.from].ty.signature().is_some();
        is_closure && flow.part == Part::Held && flow.terms.carrier == Carrier::Any
    };
    let mut flows = def.loans.summary.iter().flat_map(|it| &it.flows);
    def.keeps.outlives && flows.any(is_erased)
}

/// Whether a reference result may lie in what this argument borrows, although Rust hands the
/// argument over and does not lend it.
///
/// ```text
/// fun name(Player@ p) -> String { return name_of(leak(move(p))); }
/// ```
pub fn outlasts_call(def: &FunctionDef, index: usize) -> bool {
    let param = &def.solved_signature().params[index];
    // A `str` is a reference parameter in G, and a value in Rust.
    let is_copied = param.mode == Mode::ReadOnly && param.ty.signature().is_none();
    let Some(summary) = &def.loans.summary else {
        return is_copied && def.has_g_body;
    };
    // What a lent function gives gets into the result only by way of leaked storage.
    let can_be_returned = param.mode == Mode::Value || is_copied || summary.gives_unowned;
    // What seems to be a part of another argument may be leaked storage too.
    let can_reach_result = |flow: &Flow| match flow.to {
        Sink::Result => can_be_returned,
        Sink::Argument(_) | Sink::SharedBy(_) => true,
        Sink::Position => false,
    };
    let flows = summary.flows.iter();
    let mut loans =
        flows.filter(|flow| flow.from == index && (is_copied || flow.part == Part::Held));
    // No flow tells what becomes of a loan that goes to a keeper.
    summary.params[index].keeper != Keeper::Nobody || loans.any(can_reach_result)
}
