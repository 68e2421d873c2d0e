//! Rust inside G: `extern type`, `extern fun`, and the functions that Rust's traits give.

use super::ast::Concept;
use super::ast::{Function, FunctionBody, Item, ItemKind, Record, RecordKind};
use super::parser::{Parse, Parser};
use super::tokens::{Pos, Token};
use super::traits::StandardTrait;
use crate::diagnostic::Kind;
use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

const BINARY: &[(&str, char)] = &[
    ("Add", '+'),
    ("Sub", '-'),
    ("Mul", '*'),
    ("Div", '/'),
    ("Rem", '%'),
    ("BitAnd", '&'),
    ("BitOr", '|'),
    ("BitXor", '^'),
];

impl Parser<'_> {
    pub(super) fn extern_item(&mut self) -> Parse<ItemKind> {
        if self.eat("type") {
            return Ok(ItemKind::Record(self.extern_type(RecordKind::Extern)?));
        }
        if self.eat("enum") {
            return Ok(ItemKind::Record(self.extern_type(RecordKind::Union)?));
        }
        if self.eat("concept") {
            return Ok(ItemKind::Concept(self.extern_concept()?));
        }
        Ok(ItemKind::Function(self.extern_function()?))
    }

    pub(super) fn extern_function(&mut self) -> Parse<Function> {
        self.expect("fun")?;
        let name = self.function_name()?;
        let signature = self.signature()?;
        Ok(Function {
            name,
            signature,
            body: FunctionBody::Rust(self.rust_group("{")?),
        })
    }

    fn extern_type(&mut self, kind: RecordKind) -> Parse<Record> {
        let mut record = self.record_head(kind)?;
        record.rust = Some(self.rust_target::<syn::Type>("type")?);
        if self.is("{") || kind == RecordKind::Union {
            self.record_members(&mut record)?;
        } else {
            self.semicolon("this type")?;
        }
        Ok(record)
    }

    fn extern_concept(&mut self) -> Parse<Concept> {
        let mut concept = self.concept_head()?;
        concept.rust = Some(self.rust_target::<syn::TraitBound>("trait")?);
        if self.is("{") {
            self.concept_members(&mut concept)?;
        } else {
            self.semicolon("this concept")?;
        }
        Ok(concept)
    }

    /// `= rust`, up to the members or the end of the declaration.
    fn rust_target<T: syn::parse::Parse>(&mut self, noun: &str) -> Parse<TokenStream> {
        self.expect("=")?;
        let start = self.pos();
        while !(self.at_end() || self.is(";") || self.is("{")) {
            self.skip_tree();
        }
        let rust = self.rust_tokens(start);
        // syn recurses on the type's depth, which its length bounds.
        if self.at - start.0 > 2 * crate::limits::NESTING {
            return self.too_deep(start);
        }
        match syn::parse2::<T>(rust.clone()) {
            Ok(_) => Ok(rust),
            Err(error) => self.fail(start, format!("expected a Rust {noun}: {error}")),
        }
    }

    /// The tokens from `start` to the cursor, as Rust's again.
    pub(super) fn rust_tokens(&self, start: Pos) -> TokenStream {
        let mut stream = TokenStream::new();
        let mut at = start.0;
        while at < self.at {
            let span = self.out.map.spans[at];
            let mut tree: TokenTree = match &self.out.map.tokens[at] {
                Token::Word(word) => self.out.map.ident(Pos(at), word).into(),
                Token::Punct { symbol, joint } => Punct::new(
                    *symbol,
                    if *joint {
                        Spacing::Joint
                    } else {
                        Spacing::Alone
                    },
                )
                .into(),
                Token::Literal(literal) => literal.clone().into(),
                Token::Open { group, close, .. } => {
                    at = *close;
                    group.clone().into()
                }
                Token::Close(_) | Token::End => break,
            };
            tree.set_span(span);
            stream.extend([tree]);
            at += 1;
        }
        stream
    }

    /// `#[g(traits(...))]` is shorthand for `extern fun` declarations.
    pub(super) fn functions_of_traits(&mut self, item: &Item) -> Vec<Item> {
        let traits = &item.attributes.options.traits;
        let record = match &item.kind {
            ItemKind::Record(record) if record.rust.is_some() => record,
            _ => return Vec::new(),
        };
        let mut source = TokenStream::new();
        for path in traits.iter() {
            let Some(name) = path.segments.last().map(|segment| &segment.ident) else {
                continue;
            };
            let is_standard = StandardTrait::named(&name.to_string()).is_some();
            match functions_of(&name.to_string(), record, name.span()) {
                // The trait holds only where the type's arguments have it, so its concept serves.
                _ if is_standard && !record.generics.params.is_empty() => {}
                Some(functions) => source.extend(functions),
                None if is_standard => {}
                None => {
                    let standard = StandardTrait::ALL.iter().map(|known| known.name());
                    let known = standard
                        .chain(BINARY.iter().map(|(name, _)| *name))
                        .chain(["Neg", "Not"]);
                    let message = format!("G has no operations for the trait `{name}`");
                    self.report(Kind::Attribute, item.attributes.pos, message)
                        .help(format!(
                            "it knows {}, and `AddAssign` and its like",
                            known.collect::<Vec<_>>().join(", ")
                        ));
                }
            }
        }
        let mut functions = self.parse_stream(source, Self::items);
        for function in &mut functions {
            function.attributes.from_trait = true;
        }
        functions
    }
}

fn functions_of(name: &str, record: &Record, span: Span) -> Option<TokenStream> {
    let params: Vec<Ident> = record
        .generics
        .params
        .iter()
        .map(|param| Ident::new(&param.name, span))
        .collect();
    let generics = if params.is_empty() {
        TokenStream::new()
    } else {
        quote_spanned!(span=> <#(#params),*>)
    };
    let type_name = Ident::new(&record.name.name, span);
    let ty = quote_spanned!(span=> #type_name #generics);
    let method = Ident::new(&name.to_lowercase().replace("assign", "_assign"), span);
    let rust_trait = Ident::new(name, span);
    let apply = quote_spanned!(span=> ::core::ops::#rust_trait::#method);
    let declare = quote_spanned!(span=> #[doc(hidden)] extern fun);
    let compare = |operators: &[TokenStream]| {
        quote_spanned! {span=>
            #(#declare operator #operators #generics (#ty a, #ty b) -> bool@ { a #operators b })*
        }
    };
    if let Some((_, symbol)) = BINARY
        .iter()
        .find(|(base, _)| name.strip_suffix("Assign").unwrap_or(name) == *base)
    {
        let assigns = name.ends_with("Assign");
        let mut operator = Punct::new(
            *symbol,
            if assigns {
                Spacing::Joint
            } else {
                Spacing::Alone
            },
        )
        .to_token_stream();
        if !assigns {
            return Some(
                quote_spanned!(span=> #declare operator #operator #generics (#ty @ a, #ty @ b) -> #ty @ { #apply(a, b) }),
            );
        }
        operator.extend(quote_spanned!(span=> =));
        return Some(
            quote_spanned!(span=> #declare operator #operator #generics (#ty ! a, #ty @ b) -> #ty ! { #apply(a, b); a }),
        );
    }
    Some(match name {
        "Clone" => quote_spanned! {span=>
            #declare operator @ #generics (#ty other) -> #ty @ { __g::rt::alloc::borrow::ToOwned::to_owned(other) }
            #declare operator = #generics (#ty ! target, #ty @ source) -> #ty ! { *target = source; target }
        },
        "Default" => {
            quote_spanned!(span=> #declare operator @ #generics () -> #ty @ { ::core::default::Default::default() })
        }
        "PartialEq" => compare(&[quote_spanned!(span=> ==), quote_spanned!(span=> !=)]),
        "PartialOrd" => compare(&[
            quote_spanned!(span=> <),
            quote_spanned!(span=> <=),
            quote_spanned!(span=> >),
            quote_spanned!(span=> >=),
        ]),
        "Hash" => {
            quote_spanned!(span=> #declare hash #generics (#ty value) -> size_t@ { __g::rt::hash(value) })
        }
        "Display" => quote_spanned! {span=>
            #declare to_string #generics (#ty value) -> String@ { __g::rt::alloc::string::ToString::to_string(value) }
        },
        "Neg" => {
            quote_spanned!(span=> #declare operator - #generics (#ty @ a) -> #ty @ { #apply(a) })
        }
        "Not" => {
            quote_spanned!(span=> #declare operator ! #generics (#ty @ a) -> #ty @ { #apply(a) })
        }
        _ => return None,
    })
}
