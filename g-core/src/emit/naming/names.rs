//! Rust names.
//!
//! An item of the translation is a letter and its declaration's number, in a module that holds no
//! name of the user's, so nothing can collide. A type that Rust sees under a G name stands alone
//! in a module of its own.
//!
//! | letter | item | letter | item |
//! | --- | --- | --- | --- |
//! | `f`, `k` | function, constant | `m` | model |
//! | `x` | Rust body or extern type | `p` | members of a class |
//! | `l` | function expression | `s` | polymorphic function type |
//! | `t` | table of a shared function | `r`, `w` | entry that boxes, model of boxes |
//! | `d` | module of what Rust sees | `u` | another block |

use super::Site;
use crate::emit::Emitter;
use crate::ir::{ConceptDef, Def, Id, LocalId, Prim, UnitId};
use crate::syntax::CONSTRUCTOR;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Sorted.
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// A name of our own.
pub fn plain(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn item(letter: char, id: Id) -> Ident {
    plain(&format!("{letter}{}", id.index))
}

pub fn unit(unit: UnitId) -> Ident {
    plain(&format!("u{unit:016x}"))
}

/// The underscore keeps `unused_assignments` off a call that initializes it, which has the user's
/// span.
pub fn variable(id: LocalId) -> Ident {
    plain(&format!("_v{}", id.0))
}

pub fn slot(id: LocalId) -> Ident {
    plain(&format!("v{}_slot", id.0))
}

pub fn arguments(count: usize) -> Vec<Ident> {
    (0..count)
        .map(|index| plain(&format!("__a{index}")))
        .collect()
}

/// A lender gives a reference in place of a copy.
pub fn operation(index: usize, lender: bool) -> Ident {
    plain(&format!("o{index}{}", if lender { "_lent" } else { "" }))
}

/// The constant whose bits tell which of a model's operations are quiet.
pub fn quiet() -> Ident {
    plain("QUIET")
}

/// The constant that tells whether a model or function needs the frames of a boxed call. It does
/// if any of `reasons` holds.
pub fn framed(reasons: impl IntoIterator<Item = TokenStream>) -> Option<TokenStream> {
    let reasons: Vec<_> = reasons.into_iter().collect();
    (!reasons.is_empty()).then(|| quote!(const FRAMED: ::core::primitive::bool = #(#reasons)||*;))
}

/// The associated type for a model that a concept refines or requires.
pub fn nested(index: usize) -> Ident {
    plain(&format!("N{index}"))
}

/// Those of a concept. A Rust trait among them has none.
pub fn nested_dictionaries(concept: &ConceptDef) -> impl Iterator<Item = Ident> {
    let models = concept.generics.models.iter().enumerate();
    models
        .filter(|(_, assumed)| !assumed.model.is_rust)
        .map(|(index, _)| nested(index))
}

/// The trait through which Rust code models a concept.
pub fn operations_trait(concept: &str) -> String {
    format!("{concept}Ops")
}

/// A G name as a Rust identifier. The few that Rust cannot escape get an underscore.
pub fn ident(name: &str, span: Span) -> Ident {
    match name {
        "_" | "self" | "Self" | "super" | "crate" | "__g" => Ident::new(&format!("{name}_"), span),
        _ if KEYWORDS.binary_search(&name).is_ok() => Ident::new_raw(name, span),
        _ => Ident::new(name, span),
    }
}

pub fn member(name: &str) -> Ident {
    ident(name, Span::call_site())
}

/// A type must not hide a primitive one that the translation names.
pub fn type_ident(name: &str, span: Span) -> Ident {
    let is_primitive = || name == "str" || Prim::ALL.iter().any(|prim| prim.rust_name() == name);
    if name.len() <= "isize".len() && is_primitive() {
        Ident::new(&format!("{name}_"), span)
    } else {
        ident(name, span)
    }
}

impl Emitter<'_> {
    pub fn path(&self, letter: char, id: Id) -> TokenStream {
        self.path_to(&item(letter, id), id)
    }

    /// Notes that the translation needs a route to the block.
    pub fn unit_name(&self, id: UnitId) -> Ident {
        let mut named = self.named_units.borrow_mut();
        named.entry(id).or_insert_with(|| unit(id)).clone()
    }

    /// The G name follows the number, for backtraces and profiles.
    pub fn function_name(&self, id: Id, span: Span) -> Ident {
        let def = self.program.function(id);
        let class = def.signature.result.ty.record();
        let constructed = class.filter(|_| *def.name == *CONSTRUCTOR);
        let name = constructed.map_or(&def.name, |class| &class.name);
        let mut name = name.replace('~', "drop_");
        name.retain(|letter| letter.is_ascii_alphanumeric() || letter == '_');
        Ident::new(&format!("f{}_{name}", id.index), span)
    }

    /// rustc places a call at the user's span only if both ends of its path have it.
    pub fn function_path(&self, id: Id, span: Span) -> TokenStream {
        self.path_to(&self.function_name(id, span), id)
    }

    fn path_to(&self, name: &Ident, id: Id) -> TokenStream {
        let is_own = id.unit == self.program.unit;
        match (self.scope.site, is_own) {
            (Site::Home, true) => quote!(#name),
            (Site::Home, false) => {
                let mut unit = self.unit_name(id.unit);
                unit.set_span(name.span());
                quote!(#unit::#name)
            }
            (_, true) => quote!(__g::#name),
            (_, false) => {
                let unit = self.unit_name(id.unit);
                quote!(__g::#unit::#name)
            }
        }
    }

    pub fn named_path(&self, id: Id, name: &str) -> TokenStream {
        let module = item('d', id);
        let name = type_ident(name, Span::call_site());
        let home = (self.scope.site != Site::Home).then(|| plain("__g"));
        let unit = (id.unit != self.program.unit).then(|| self.unit_name(id.unit));
        let prefix = home.into_iter().chain(unit);
        quote!(#(#prefix::)* #module::#name)
    }

    pub fn primitive(&self, name: &str) -> TokenStream {
        let name = plain(name);
        match self.scope.site {
            Site::User => quote!(__g::rt::primitive::#name),
            Site::Home | Site::Beside => quote!(#name),
        }
    }

    /// The name that Rust sees, at the place of the declaration, so that editors find it.
    pub fn rust_name(&self, id: Id) -> Option<Ident> {
        let written = self.unit.written.get(&id)?;
        let name = written.rust_name.as_ref()?;
        let span = self.quiet_span(written.name.pos);
        Some(match self.program.def(id) {
            Some(Def::Function(_) | Def::Constant(_)) => ident(name, span),
            _ => type_ident(name, span),
        })
    }
}
