//! The generic parameters of Rust items: `'g`, then the types, then the dictionaries.

use super::names;
use crate::emit::Emitter;
use crate::ir::{Assumption, Env, Generics, Id, Keeping, Param};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

/// The lifetime that borrowing types have in the item in hand.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Lifetime {
    /// Its head names no such type, so in its body rustc chooses.
    #[default]
    Inferred,
    Declared,
    Static,
}

impl ToTokens for Lifetime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Lifetime::Inferred => quote!('_),
            Lifetime::Declared => quote!('g),
            Lifetime::Static => quote!('static),
        });
    }
}

#[derive(Clone, Default)]
pub struct Declared {
    pub has_lifetime: bool,
    /// The others outlive `'g`.
    pub outlives: bool,
    pub types: Vec<Ident>,
    pub dicts: Vec<Ident>,
    /// One for each dictionary.
    pub bounds: Vec<TokenStream>,
    /// What the constraints ask of Rust's traits, each as `Type: Trait`.
    pub rust_bounds: Vec<TokenStream>,
}

impl Declared {
    pub fn is_empty(&self) -> bool {
        !self.has_lifetime && self.types.is_empty() && self.dicts.is_empty()
    }

    /// `'g,` if it is declared.
    pub fn lifetime(&self) -> Option<TokenStream> {
        self.has_lifetime.then(|| quote!('g,))
    }

    /// As the arguments of a type.
    pub fn names(&self) -> TokenStream {
        let lifetime = self.lifetime();
        let Declared { types, dicts, .. } = self;
        quote!(#lifetime #(#types,)* #(#dicts,)*)
    }

    /// As the arguments of a function, whose lifetime rustc infers.
    pub fn arguments(&self) -> TokenStream {
        let Declared { types, dicts, .. } = self;
        quote!(#(#types,)* #(#dicts,)*)
    }

    pub fn with_bounds(&self) -> TokenStream {
        let lifetime = self.lifetime();
        let types = &self.types;
        let dicts = &self.dicts;
        let bounds = &self.bounds;
        if self.outlives {
            return quote!(#lifetime #(#types: 'g,)* #(#dicts: #bounds + 'g,)*);
        }
        quote!(#lifetime #(#types,)* #(#dicts: #bounds,)*)
    }

    pub fn where_clause(&self) -> Option<TokenStream> {
        let bounds = &self.rust_bounds;
        (!bounds.is_empty()).then(|| quote!(where #(#bounds),*))
    }

    /// A constant for each model and function, which tells whether it needs a boxed call's frames.
    pub fn framed(&self) -> impl Iterator<Item = TokenStream> {
        self.dicts.iter().map(|dict| quote!(#dict::FRAMED))
    }

    /// A type that uses them all and holds nothing.
    pub fn marker(&self) -> TokenStream {
        let reference = self.has_lifetime.then(|| quote!(&'g (),));
        let arguments = self.arguments();
        quote!(__g::rt::Marker<(#reference #arguments)>)
    }
}

impl Emitter<'_> {
    pub fn declare(&mut self, env: &Env) -> Declared {
        let mut declared = Declared {
            types: self.declare_types(&env.types),
            ..Declared::default()
        };
        for dict in &env.dicts {
            declared.dicts.push(self.declare_dictionary(dict));
        }
        let models = env.dicts.iter().map(|dict| &dict.model);
        declared.bounds = models.map(|model| self.concept_trait(model)).collect();
        let bounds = self.program.rust_bounds(env);
        declared.rust_bounds = bounds.iter().map(|it| self.rust_bound(it)).collect();
        declared
    }

    pub fn declare_dictionary(&mut self, dict: &Assumption) -> Ident {
        self.declare_param(dict.id, &format!("{}Model", dict.model.name))
    }

    /// The parameters of an item with a body. It has `'g` if its head or its constraints borrow.
    pub fn declare_item(&mut self, env: &Env, head_borrows: bool, keeps: &Keeping) -> Declared {
        let has_lifetime = head_borrows || self.program.env_borrows(env);
        if has_lifetime {
            self.scope.lifetime = Lifetime::Declared;
        }
        Declared {
            has_lifetime,
            outlives: has_lifetime && keeps.outlives,
            ..self.declare(env)
        }
    }

    /// The parameters of a method, in a trait or `impl` that has `'g` if they must outlive it.
    pub fn declare_method(&mut self, generics: &Generics, outlives: bool) -> Declared {
        Declared {
            outlives,
            ..self.declare(&Env::default().with(generics))
        }
    }

    /// The parameters of a type or trait.
    pub fn declare_type<'p>(
        &mut self,
        params: impl IntoIterator<Item = &'p Param>,
        borrows: bool,
    ) -> Declared {
        if borrows {
            self.scope.lifetime = Lifetime::Declared;
        }
        Declared {
            has_lifetime: borrows,
            types: self.declare_types(params),
            ..Declared::default()
        }
    }

    /// Forgets afterwards the parameters that `emit` declares, as those of a method.
    pub fn with_own_params<T>(&mut self, emit: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.params.len();
        let emitted = emit(self);
        self.scope.params.truncate(outer);
        emitted
    }

    pub fn declare_types<'p>(&mut self, params: impl IntoIterator<Item = &'p Param>) -> Vec<Ident> {
        let declare = |param: &Param| match &param.associated {
            Some(associated) => self.declare_param(param.id, &capitalized(associated)),
            None => self.declare_param(param.id, &param.name),
        };
        params.into_iter().map(declare).collect()
    }

    /// Gives a generic parameter a name that is free in the item in hand.
    pub fn declare_param(&mut self, id: Id, name: &str) -> Ident {
        let mut free = name.to_owned();
        if is_like_item(name) {
            free.push('_');
        }
        let params = &mut self.scope.params;
        while params.iter().any(|(_, taken, _)| *taken == free) {
            free = format!("{free}{}", params.len());
        }
        let ident = names::type_ident(&free, Span::call_site());
        params.push((id, free, ident.clone()));
        ident
    }

    /// Keeps generic parameters from hiding an item.
    pub fn reserve(&mut self, name: &str) {
        self.declare_param(Id::default(), name);
    }

    pub fn param_name(&self, id: Id) -> Option<&Ident> {
        let mut params = self.scope.params.iter();
        params
            .rfind(|(known, ..)| *known == id)
            .map(|(.., name)| name)
    }

    pub fn param(&self, id: Id) -> TokenStream {
        match self.param_name(id) {
            Some(name) => quote!(#name),
            None => self.error_type(),
        }
    }
}

/// Whether the name could be one that the translation has, such as `d12`.
fn is_like_item(name: &str) -> bool {
    let mut letters = name.chars();
    let is_numbered = letters.next().is_some_and(char::is_lowercase)
        && letters.next().is_some_and(|second| second.is_ascii_digit());
    is_numbered || name == "rt"
}

fn capitalized(name: &str) -> String {
    let mut letters = name.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}
