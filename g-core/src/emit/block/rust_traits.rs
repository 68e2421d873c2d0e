//! An `extern concept` is a Rust trait, and its models are claims that rustc checks.
//!
//! ```text
//! extern concept Into<T, U> = core::convert::Into<U>;
//!
//! trait x7<T, U>: core::convert::Into<U> {}
//! impl<T: core::convert::Into<U>, U> x7<T, U> for T {}
//! ```

use super::host::from_inside;
use crate::emit::Emitter;
use crate::emit::naming::{Declared, Scope, Site, names};
use crate::ir::{ConceptDef, Id, ModelDef, ModelRef, StandardTrait};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

impl Emitter<'_> {
    /// A name for the user's trait that other blocks can reach.
    pub fn extern_concept(&mut self, id: Id, def: &ConceptDef, rust: &TokenStream) -> TokenStream {
        self.scope = Scope::at(Site::User);
        let name = names::item('x', id);
        let mut types = self.declare_types(def.generics.all());
        types.extend(
            def.derived_types()
                .map(|(name, _)| self.declare_param(Id::default(), name)),
        );
        let rust = from_inside(rust.clone());
        let Some(subject) = types.first() else {
            return TokenStream::new();
        };
        quote! {
            pub trait #name<#(#types),*>: #rust {}
            impl<#(#types),*> #name<#(#types),*> for #subject where #subject: #rust {}
        }
    }

    /// `Type: Trait`, for a where clause.
    pub fn rust_bound(&self, model: &ModelRef) -> TokenStream {
        let subject = self.ty(&model.args[0]);
        let bound = self.rust_trait(model);
        quote!(#subject: #bound)
    }

    fn rust_trait(&self, model: &ModelRef) -> TokenStream {
        match self.program.concept(model.concept).standard {
            Some(standard) => standard_path(standard),
            None => {
                let arguments = self.program.trait_arguments(model);
                self.applied_borrowing(self.path('x', model.concept), false, &arguments)
            }
        }
    }

    /// A trait in `traits(...)` that the type lacks is rustc's error, at the trait's name.
    pub fn listed_traits_check(&self, id: Id, generics: &Declared) -> TokenStream {
        let name = names::item('x', id);
        let lifetime = generics.lifetime();
        let types = &generics.types;
        let arguments = generics.names();
        let mut checks = TokenStream::new();
        for path in self.unit.written[&id].attributes.options.traits.iter() {
            let Some(standard) = StandardTrait::among(std::slice::from_ref(path)).next() else {
                continue;
            };
            let bound = standard_path(standard);
            let span = path.span().resolved_at(Span::call_site());
            let call = respanned(quote!(has_the_trait(__value);), span);
            checks.extend(quote! {
                const _: () = {
                    fn has_the_trait(_: &impl #bound) {}
                    fn check<#lifetime #(#types: #bound),*>(__value: &#name<#arguments>) { #call }
                };
            });
        }
        checks
    }

    /// A false model is rustc's error, at the model.
    pub fn rust_model_check(&mut self, id: Id, def: &ModelDef) -> TokenStream {
        if self.input.poisoned {
            return TokenStream::new();
        }
        let borrows = self.program.model_borrows(&def.head);
        let mut generics = self.declare_item(&def.env(), borrows, &def.keeps);
        generics.outlives = generics.has_lifetime;
        let bounded = generics.with_bounds();
        let clause = generics.where_clause();
        let span = self.quiet_span(self.unit.written[&id].name.pos);
        let bound = self.rust_trait(&def.head);
        let subject = respanned(self.ty(&def.head.args[0]), span);
        let arguments = generics.arguments();
        let own = self.declare_param(Id::default(), "Modelled");
        let check = quote_spanned!(span=> has_the_trait::<#arguments #subject>(););
        quote! {
            const _: () = {
                fn has_the_trait<#bounded #own: #bound>() #clause {}
                fn check<#bounded>() #clause { #check }
            };
        }
    }
}

fn standard_path(standard: StandardTrait) -> TokenStream {
    use StandardTrait::*;
    let module = match standard {
        Clone => "clone",
        Copy | Send | Sync => "marker",
        Default => "default",
        PartialEq | Eq | PartialOrd | Ord => "cmp",
        Hash => "hash",
        Debug | Display => "fmt",
    };
    let [module, name] = [module, standard.name()].map(names::plain);
    quote!(::core::#module::#name)
}

fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let place = |mut tree: TokenTree| {
        if let TokenTree::Group(group) = &tree {
            tree = Group::new(group.delimiter(), respanned(group.stream(), span)).into();
        }
        tree.set_span(span);
        tree
    };
    tokens.into_iter().map(place).collect()
}
