//! A caller hands over its models as a table of operations. Boxed code gets models that call those.
//!
//! ```text
//! rt::entry(|frame, (a,)| M::o0(frame.object::<0, T>(a)))                       the caller's
//! impl<S> Show<Boxed<0>> for w7_0<S> { fn o0(a) { Frame::of(a).operate(0, (a,)) } }
//! ```

use crate::emit::Emitter;
use crate::emit::naming::{Scope, Site, names};
use crate::ir::{Boxing, Handed, Id, Mode, Param, Signature, Substitute, Toward};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The model at `position` among those that boxed code gets, given the type of its site.
pub fn boxed_model(owner: Id, position: usize, site: &TokenStream) -> TokenStream {
    let name = model_name(owner, position);
    quote!(#name<#site>)
}

fn model_name(owner: Id, position: usize) -> Ident {
    names::plain(&format!("w{}_{position}", owner.index))
}

/// A type that stands for a function or function expression.
pub fn site(id: Id) -> TokenStream {
    let key = fingerprint(id);
    quote!(rt::Key<#key>)
}

pub fn fingerprint(of: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    of.hash(&mut hasher);
    hasher.finish()
}

/// Puts `frame` in scope, if an operation will have to look for it there.
pub fn entering(boxing: &Boxing, site: &TokenStream, is_nested: bool) -> Option<TokenStream> {
    let models = boxing.models();
    let mut operations = models
        .iter()
        .flat_map(|it| boxing.operations(&it.dict.model));
    let looks = operations.any(|signature| guide(boxing, &signature).is_none());
    looks.then(|| quote!(let _restore = rt::enter::<#site>(frame, #is_nested);))
}

/// The parameter through which an operation finds its frame.
fn guide(boxing: &Boxing, operation: &Signature) -> Option<usize> {
    let mut params = operation.params.iter();
    params.position(|param| boxing.number(&param.ty).is_some())
}

impl Emitter<'_> {
    /// Declares `frame`, where the real parameters are in scope.
    pub(super) fn frame(&self, boxing: &Boxing) -> TokenStream {
        let mut entries = Vec::new();
        for Handed { dict, .. } in boxing.models() {
            let model = self.operations_of(&dict, Span::call_site());
            for (index, signature) in boxing.operations(&dict.model).iter().enumerate() {
                let name = names::operation(index, false);
                let args = names::arguments(signature.params.len());
                let call = |args: &[Ident]| quote!(#model::#name(#(#args),*));
                let body = self.relay(boxing, signature, &args, Toward::Real, call);
                let (params, result) = self.call_types(&signature.subst(&boxing.boxes()));
                entries.push(quote!(rt::entry::<#params, #result>(|frame, (#(#args,)*)| #body)));
            }
        }
        quote!(let frame = &rt::Frame::new(const { &[#(#entries),*] });)
    }

    pub(super) fn boxed_models(&mut self, owner: Id, boxing: &Boxing) -> TokenStream {
        let models = boxing.models();
        let outer = std::mem::take(&mut self.scope);
        let models = models.iter().enumerate().map(|(position, handed)| {
            self.scope = Scope::at(Site::Home);
            self.boxed_model(owner, boxing, position, handed)
        });
        let models = models.collect();
        self.scope = outer;
        models
    }

    fn boxed_model(
        &mut self,
        owner: Id,
        boxing: &Boxing,
        position: usize,
        handed: &Handed,
    ) -> TokenStream {
        let model = handed.dict.model.subst(&boxing.boxes());
        let mut free: Vec<Param> = Vec::new();
        for ty in model.types() {
            ty.each_param(&mut |param| {
                if param.box_number().is_none() && free.iter().all(|it| it.id != param.id) {
                    free.push(param.clone());
                }
            });
        }
        let borrows = self.program.model_borrows(&model);
        let free = self.declare_type(&free, borrows).names();
        let site = self.declare_param(Id::default(), "Site");
        let site = quote!(#site);
        let nested = handed.nested.iter().enumerate().map(|(index, nested)| {
            let name = names::nested(index);
            let model = boxed_model(owner, *nested, &site);
            quote!(type #name = #model;)
        });
        let operations = boxing.operations(&handed.dict.model);
        let operations = operations.iter().enumerate().map(|(index, signature)| {
            let entry = handed.first_operation + index;
            self.boxed_operation(boxing, signature, (index, entry), &site)
        });
        let name = model_name(owner, position);
        let concept = self.concept_trait(&model);
        let framed = names::framed([quote!(true)]);
        quote! {
            pub struct #name<Site>(rt::Marker<Site>);
            unsafe impl<#free #site: rt::Site> #concept for #name<#site> {
                #framed
                #(#nested)*
                #(#operations)*
            }
        }
    }

    fn boxed_operation(
        &self,
        boxing: &Boxing,
        real: &Signature,
        (index, entry): (usize, usize),
        site: &TokenStream,
    ) -> TokenStream {
        let name = names::operation(index, false);
        let signature = real.subst(&boxing.boxes());
        let args = names::arguments(signature.params.len());
        let params = signature.params.iter().map(|it| self.stored_passed(it));
        let (tuple, result) = self.call_types(&signature);
        let frame = match guide(boxing, real).map(|at| (&args[at], real.params[at].mode)) {
            Some((arg, Mode::Value)) => quote!(rt::Frame::of(&raw mut #arg)),
            Some((arg, _)) => quote!(rt::Frame::of(#arg)),
            None => quote!(rt::Frame::in_scope::<#site>()),
        };
        quote! {
            unsafe fn #name(#(mut #args: #params),*) -> #result {
                unsafe { #frame.operate::<#tuple, #result>(#entry, (#(#args,)*)) }
            }
        }
    }
}
