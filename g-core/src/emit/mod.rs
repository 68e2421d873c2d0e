//! From the checked program to Rust. Emission decides nothing about what a program means.
//!
//! A block becomes one private module with three parts:
//! - `home` has the translation, under the names that [`names`] gives;
//! - `host` sees what the block's own Rust module sees, and names the user's Rust types and imports;
//! - `api` re-exports what Rust is to see, under G's names and in G's modules.

mod boundary;
mod concepts;
mod docs;
mod expressions;
mod facade;
mod host;
mod names;
mod records;
mod routines;
mod scalars;
mod statements;
mod types;
mod wrappers;

use crate::diagnostic::Diagnostic;
use crate::ir::{Def, Id, Program, Unit, UnitId};
use crate::request::{Import, Request};
use crate::syntax::{Parsed, Pos};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeMap;

pub struct Input<'a> {
    pub unit: &'a Unit,
    pub parsed: &'a Parsed,
    pub request: &'a Request,
    pub export: &'a Import,
    pub errors: &'a [Diagnostic],
    /// There are errors here or in an import. Rust then gets the declarations alone, so that it reports no more.
    pub poisoned: bool,
    pub poisoned_import: Option<UnitId>,
}

struct Emitter<'a> {
    input: &'a Input<'a>,
    unit: &'a Unit,
    program: &'a Program,
    routines: BTreeMap<Id, Vec<usize>>,
    /// The public models of each concept, as written.
    models: BTreeMap<Id, Vec<&'a str>>,
    /// The generic parameters of the item in hand.
    params: Vec<(Id, String, Ident)>,
    body: statements::BodyState,
    /// The bodies of `extern fun`s, which stand where the block does.
    rust_bodies: Vec<TokenStream>,
}

pub fn emit(input: &Input) -> TokenStream {
    let unit = input.unit;
    let root = &input.request.root;
    let routines = unit.routines_by_id();
    let body = statements::BodyState::default();
    let mut emitter = Emitter {
        input,
        unit,
        program: &unit.program,
        routines,
        models: docs::models_by_concept(unit),
        params: Vec::new(),
        body,
        rust_bodies: Vec::new(),
    };
    let name = format_ident!("__g_{:016x}", unit.program.unit);
    let items: Vec<TokenStream> = unit
        .program
        .own_defs()
        .map(|(id, def)| emitter.declaration(id, def))
        .collect();
    let host = emitter.host();
    let api = emitter.api(unit.root, &quote!(super::home));
    let outside = emitter.outside(&name);
    let errors = input.errors.iter().map(|error| emitter.error(error));
    let dependencies = emitter.indirect_dependencies();
    let lints = silenced_lints();
    let error_alias = emitter.error_alias();
    quote! {
        #(#errors)*
        #lints
        mod #name {
            pub mod home {
                use super::home as __g;
                #[doc(hidden)] #[doc(no_inline)] pub use super::host::names::*;
                #[doc(hidden)] #[doc(no_inline)] pub use #root::rt;
                #dependencies
                #error_alias
                pub enum Host {}
                #(#items)*
            }
            mod host { #host }
            pub mod api { #api }
        }
        #outside
    }
}

fn silenced_lints() -> TokenStream {
    quote! {
        #[allow(
            warnings, unused, nonstandard_style, missing_docs, missing_debug_implementations, unreachable_pub,
            unsafe_op_in_unsafe_fn, unused_qualifications, unused_results, trivial_casts, trivial_numeric_casts,
            private_interfaces, private_bounds, non_local_definitions, deprecated, unconditional_recursion,
            unconditional_panic, arithmetic_overflow, overflowing_literals, deref_nullptr, invalid_null_arguments,
            clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction
        )]
    }
}

impl Emitter<'_> {
    fn declaration(&mut self, id: Id, def: &Def) -> TokenStream {
        self.params.clear();
        let (translation, for_rust) = match def {
            Def::Function(def) => (self.function(id), self.wrapper(id, def)),
            Def::Constant(def) => (self.constant(id), self.constant_wrapper(id, def)),
            Def::Concept(def) => (TokenStream::new(), self.concept(id, def)),
            Def::Model(def) => self.model(id, def),
            Def::Record(def) => self.record(id, def),
            Def::Alias(def) => (TokenStream::new(), self.alias(id, def)),
            Def::Shape(def) => (self.shape(id, def), TokenStream::new()),
            Def::Closure => (self.closure(id), TokenStream::new()),
            Def::Broken => (TokenStream::new(), self.broken(id)),
            Def::Module(_) => return TokenStream::new(),
        };
        if for_rust.is_empty() {
            return translation;
        }
        // The user's attributes may name the user's macros.
        let has_attributes = self.unit.written.get(&id).is_some_and(|written| {
            !written.attributes.rust.is_empty()
                || written
                    .parts
                    .iter()
                    .any(|(_, attributes)| !attributes.rust.is_empty())
        });
        let module = names::item('d', id);
        let user_scope = has_attributes.then(|| {
            quote!(
                use super::super::super::*;
            )
        });
        quote!(#translation pub mod #module { use super::super::home as __g; #user_scope #for_rust })
    }

    fn span(&self, pos: Pos) -> Span {
        self.input.parsed.map.span(pos)
    }

    fn error(&self, error: &Diagnostic) -> TokenStream {
        let message = error.render(&self.input.parsed.map);
        quote_spanned!(self.span(error.pos)=> ::core::compile_error! { #message })
    }

    /// Repeats an error inside a type. rustc prints it once, and accepts any use of the type.
    fn error_alias(&self) -> Option<TokenStream> {
        let own = self
            .input
            .errors
            .first()
            .map(|error| self.error(error))
            .map(|error| quote!([(); #error]));
        let ty = own.or_else(|| {
            self.input
                .poisoned_import
                .map(names::unit)
                .map(|unit| quote!(#unit::Error))
        })?;
        Some(quote!(pub type Error = #ty;))
    }

    fn error_type(&self) -> TokenStream {
        quote!(__g::Error)
    }
}
