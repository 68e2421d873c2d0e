//! Rust names.
//!
//! An item of the translation is a letter and its declaration's number, in a module that holds no name of the
//! user's, so nothing can collide. What Rust sees under a G name stands alone in a module of its own.
//!
//! | letter | item | letter | item |
//! | --- | --- | --- | --- |
//! | `f`, `k` | function, constant | `m` | model |
//! | `x` | Rust body or extern type | `p` | members of a class |
//! | `l` | function expression | `s` | polymorphic function type |
//! | `d` | module of what Rust sees | `u` | another block |

use super::Emitter;
use crate::ir::{Def, Id, LocalId, Param, Prim, UnitId};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

pub fn item(letter: char, id: Id) -> Ident {
    format_ident!("{letter}{}", id.index)
}

pub fn unit(unit: UnitId) -> Ident {
    format_ident!("u{unit:016x}")
}

pub fn variable(id: LocalId) -> Ident {
    format_ident!("v{}", id.0)
}

/// A G name as a Rust identifier. The few that Rust cannot escape get an underscore.
pub fn ident(name: &str, span: Span) -> Ident {
    match name {
        "_" | "self" | "Self" | "super" | "crate" | "__g" => Ident::new(&format!("{name}_"), span),
        _ if KEYWORDS.contains(&name) => Ident::new_raw(name, span),
        _ => Ident::new(name, span),
    }
}

pub fn member(name: &str) -> Ident {
    ident(name, Span::call_site())
}

/// A type must not hide a primitive one that the translation names.
pub fn type_ident(name: &str, span: Span) -> Ident {
    let hides = name == "str" || Prim::ALL.iter().any(|prim| prim.rust_name() == name);
    if hides {
        Ident::new(&format!("{name}_"), span)
    } else {
        ident(name, span)
    }
}

impl Emitter<'_> {
    pub(super) fn path(&self, letter: char, id: Id) -> TokenStream {
        self.path_to(&item(letter, id), id)
    }

    /// The G name follows the number, for backtraces and profiles.
    pub(super) fn function_name(&self, id: Id, span: Span) -> Ident {
        let def = self.program.function(id);
        let owner = def
            .signature
            .result
            .ty
            .record()
            .filter(|_| *def.name == *crate::syntax::CONSTRUCTOR);
        let name = owner
            .map_or(&def.name, |record| &record.name)
            .replace('~', "drop_");
        let letters: String = name
            .chars()
            .filter(|c| c.is_ascii_alphanumeric() || *c == '_')
            .collect();
        format_ident!("f{}_{letters}", id.index, span = span)
    }

    /// rustc places a call at the user's span only if both ends of its path have it.
    pub(super) fn function_path(&self, id: Id, span: Span) -> TokenStream {
        self.path_to(&self.function_name(id, span), id)
    }

    fn path_to(&self, name: &Ident, id: Id) -> TokenStream {
        let home = Ident::new("__g", name.span());
        if id.unit == self.program.unit {
            return quote!(#home::#name);
        }
        let unit = unit(id.unit);
        quote!(#home::#unit::#name)
    }

    pub(super) fn named_path(&self, id: Id, name: &str) -> TokenStream {
        let module = self.path('d', id);
        let name = type_ident(name, Span::call_site());
        quote!(#module::#name)
    }

    /// The name that Rust sees, at the place of the declaration, so that editors find it.
    pub(super) fn rust_name(&self, id: Id) -> Option<Ident> {
        let written = self.unit.written.get(&id)?;
        let name = written.rust_name.as_ref()?;
        let span = self.span(written.name.pos);
        Some(
            if matches!(
                self.program.def(id),
                Some(Def::Function(_) | Def::Constant(_))
            ) {
                ident(name, span)
            } else {
                type_ident(name, span)
            },
        )
    }

    /// Gives a generic parameter a name that is free in the item in hand.
    pub(super) fn declare_param(&mut self, id: Id, name: &str) -> Ident {
        let is_like_item = name.starts_with(char::is_lowercase)
            && name.chars().nth(1).is_some_and(|c| c.is_ascii_digit());
        let mut free = if is_like_item {
            format!("{name}_")
        } else {
            name.to_owned()
        };
        while self.params.iter().any(|(_, taken, _)| *taken == free) {
            free = format!("{free}{}", self.params.len());
        }
        let ident = type_ident(&free, Span::call_site());
        self.params.push((id, free, ident.clone()));
        ident
    }

    /// Keeps generic parameters from hiding an item.
    pub(super) fn reserve(&mut self, name: &str) {
        self.declare_param(Id::default(), name);
    }

    pub(super) fn declare_types<'p>(
        &mut self,
        params: impl IntoIterator<Item = &'p Param>,
    ) -> Vec<Ident> {
        let declare = |param: &Param| match &param.associated {
            Some(associated) => {
                let mut letters = associated.chars();
                self.declare_param(
                    param.id,
                    &letters
                        .next()
                        .into_iter()
                        .flat_map(char::to_uppercase)
                        .chain(letters)
                        .collect::<String>(),
                )
            }
            None => self.declare_param(param.id, &param.name),
        };
        params.into_iter().map(declare).collect()
    }

    pub(super) fn param(&self, id: Id) -> TokenStream {
        match self.params.iter().rfind(|(known, _, _)| *known == id) {
            Some((_, _, name)) => quote!(#name),
            None => self.error_type(),
        }
    }
}
