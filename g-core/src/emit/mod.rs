//! From the checked program to Rust. Emission decides nothing about what a program means.
//!
//! | folder | job |
//! | --- | --- |
//! | [`naming`] | how Rust names G's declarations, types, dictionaries and generic parameters |
//! | [`code`] | statements and expressions |
//! | [`items`] | the translation of each kind of declaration |
//! | [`once`] | shared functions, and polymorphic functions as data |
//! | [`boundary`] | what lets Rust call G, and G call Rust |
//! | [`block`] | the modules that hold it all |
//!
//! An expansion allows none of rustc's lints, because its crate may `forbid` any. rustc keeps its
//! lints off the tokens of another crate's macro, so a token gets the user's span only where a
//! panic or an error must point there, and then in a form that draws no lint. Only clippy, which
//! looks inside macros, is told to leave the translation alone.

mod block;
mod boundary;
mod code;
mod items;
mod naming;
mod once;

use crate::diagnostic::Diagnostic;
use crate::ir::{Id, LocalId, Program, Routine, Unit, UnitId};
use crate::request::{Import, Request};
use crate::syntax::{Parsed, Pos};
use crate::warning::Warning;
use code::BodyState;
use naming::Scope;
use proc_macro2::{Ident, Span, TokenStream};
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

pub struct Input<'a> {
    pub unit: &'a Unit,
    pub parsed: &'a Parsed,
    pub request: &'a Request,
    pub export: &'a Import,
    pub errors: &'a [Diagnostic],
    pub warnings: &'a [Warning],
    /// There are errors here or in an import. Rust then gets the declarations alone, so that it
    /// reports no more.
    pub poisoned: bool,
    pub poisoned_import: Option<UnitId>,
}

struct Emitter<'a> {
    input: &'a Input<'a>,
    unit: &'a Unit,
    program: &'a Program,
    /// The positions of each declaration's routines.
    routines: BTreeMap<Id, Vec<usize>>,
    /// The public models of each concept, as written.
    models: BTreeMap<Id, Vec<&'a str>>,
    model_names: BTreeSet<&'a str>,
    /// The variables that live in an `rt::Slot`.
    slots: BTreeSet<LocalId>,
    scope: Scope,
    body: BodyState,
    /// While the one body of a shared function is emitted, the steps that it has asked for.
    table: Option<once::Table>,
    /// The bodies of `extern fun`s, which stand where the block does.
    rust_bodies: Vec<TokenStream>,
    /// The other blocks that the translation has named.
    named_units: RefCell<BTreeMap<UnitId, Ident>>,
}

pub fn emit(input: &Input) -> TokenStream {
    let unit = input.unit;
    let mut emitter = Emitter {
        input,
        unit,
        program: &unit.program,
        routines: unit.routines_by_id(),
        models: block::models_by_concept(unit),
        model_names: block::model_names(unit),
        slots: code::variables_in_slots(unit),
        scope: Scope::default(),
        body: BodyState::default(),
        table: None,
        rust_bodies: Vec::new(),
        named_units: RefCell::default(),
    };
    emitter.block()
}

impl<'a> Emitter<'a> {
    fn span(&self, pos: Pos) -> Span {
        self.input.parsed.map.span(pos)
    }

    /// Editors and errors find the user's text through it, and lints take it for the macro's.
    fn quiet_span(&self, pos: Pos) -> Span {
        self.span(pos).resolved_at(Span::call_site())
    }

    fn routine_of(&self, id: Id) -> Option<&'a Routine> {
        let positions = self.routines.get(&id).filter(|_| !self.input.poisoned)?;
        Some(&self.unit.routines[positions[0]])
    }
}
