//! The macro's input, and how it asks rustc for what it cannot see.
//!
//! A procedural macro sees only its own tokens. For each `cfg` condition and each imported
//! interface, the compiler expands to a macro call that appends the answer to its input and calls
//! it again:
//!
//! ```text
//! $crate { source } (module unit "interface" unit "interface" ...) true false (module ...)
//! ```
//! The first group is the prelude's, and the first unit in a group is the one that holds the
//! module.

use crate::ir::{Id, UnitId};
use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

pub struct Request {
    /// The path of the crate `g-lang`.
    pub root: TokenStream,
    pub source: TokenStream,
    pub conditions: Vec<bool>,
    pub imports: Vec<Import>,
}

#[derive(Clone)]
pub struct Import {
    pub module: u32,
    /// The interface of the module's block, then those of all the blocks that it can name.
    pub units: Vec<(UnitId, Literal)>,
}

impl Request {
    pub fn parse(input: TokenStream) -> Option<Request> {
        let mut trees = input.into_iter();
        let (root, TokenTree::Group(source)) = (trees.next()?.into(), trees.next()?) else {
            return None;
        };
        let mut request = Request {
            root,
            source: source.stream(),
            conditions: Vec::new(),
            imports: Vec::new(),
        };
        for tree in trees {
            match tree {
                TokenTree::Group(group) => {
                    request
                        .imports
                        .push(Import::parse(group.stream()).unwrap_or(Import {
                            module: 0,
                            units: Vec::new(),
                        }))
                }
                answer => request.conditions.push(answer.to_string() == "true"),
            }
        }
        Some(request)
    }

    pub fn ask_condition(&self, condition: &TokenStream) -> TokenStream {
        let root = &self.root;
        quote! {
            #[cfg(#condition)] #root::__compile! { #self true }
            #[cfg(not(#condition))] #root::__compile! { #self false }
        }
    }

    /// Each interface macro calls the next, so that an import costs one level of macro recursion.
    pub fn ask_interfaces(
        &self,
        paths: impl Iterator<Item = (TokenStream, proc_macro2::Span)>,
    ) -> TokenStream {
        let root = &self.root;
        let mut macros = paths.map(|(path, span)| quote_spanned!(span=> #path::__g_interface));
        let first = macros.next();
        quote!(#first! { #([#macros])* [#root::__compile] #self })
    }
}

impl ToTokens for Request {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Request {
            root,
            source,
            conditions,
            imports,
        } = self;
        tokens.extend(quote!(#root { #source } #(#imports)* #(#conditions)*));
    }
}

impl Import {
    fn parse(stream: TokenStream) -> Option<Import> {
        let literal = |tree| {
            if let TokenTree::Literal(literal) = tree {
                Some(literal)
            } else {
                None
            }
        };
        let literals: Vec<Literal> = stream.into_iter().map(literal).collect::<Option<_>>()?;
        let (module, units) = literals.split_first()?;
        let unit = |pair: &[Literal]| Some((pair[0].to_string().parse().ok()?, pair[1].clone()));
        Some(Import {
            module: module.to_string().parse().ok()?,
            units: units.chunks_exact(2).map(unit).collect::<Option<_>>()?,
        })
    }

    pub fn id(&self) -> Option<Id> {
        Some(Id {
            unit: self.units.first()?.0,
            index: self.module,
        })
    }

    /// The rules of the macro that hands this import to whoever asks.
    pub fn rules(&self) -> TokenStream {
        quote!(([$($next:tt)*] $($rest:tt)*) => { $($next)*! { $($rest)* #self } };)
    }
}

impl ToTokens for Import {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let units = self
            .units
            .iter()
            .flat_map(|(unit, text)| [Literal::u64_unsuffixed(*unit), text.clone()]);
        let literals = [Literal::u32_unsuffixed(self.module)]
            .into_iter()
            .chain(units)
            .map(TokenTree::Literal);
        Group::new(Delimiter::Parenthesis, literals.collect()).to_tokens(tokens);
    }
}
