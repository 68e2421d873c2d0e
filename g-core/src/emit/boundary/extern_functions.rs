//! Functions that are written in Rust and called by G.

use super::crossing::RustCall;
use super::forms::{Author, Form};
use crate::emit::Emitter;
use crate::emit::naming::{Declared, Site, names};
use crate::ir::{Assumption, Env, Id, Mode, Passed, Purpose, Routine, Written};
use proc_macro2::{Group, Ident, TokenStream};
use quote::{ToTokens, quote};

/// The head of such a function, after its name.
pub struct RustHead<'h> {
    pub generics: TokenStream,
    pub patterns: Vec<TokenStream>,
    pub params: &'h [Passed],
    pub result: &'h Passed,
    /// It has a `'g` of its own, so a borrowing result can be a part of an argument.
    pub ties: bool,
}

impl Emitter<'_> {
    /// Sets the body aside as a function of its own, and gives the call of it.
    pub fn rust_body(
        &mut self,
        routine: &Routine,
        generics: &Declared,
        body: &Group,
    ) -> TokenStream {
        let name = names::item('x', routine.id);
        let written = &self.unit.written[&routine.id];
        let params = self.unit.passed_to(routine);
        let lifetime = generics.lifetime();
        let types = self.rust_body_parameters(&routine.env(), &params, &routine.result);
        self.scope.site = Site::User;
        let head = self.rust_head(&RustHead {
            generics: quote!(#lifetime #(#types),*),
            patterns: self.patterns(written, &params),
            params: &params,
            result: &routine.result,
            ties: true,
        });
        let bounds = self.program.rust_bounds(&routine.env());
        let mut bounds: Vec<_> = bounds.iter().map(|bound| self.rust_bound(bound)).collect();
        for kept in kept_dictionaries(&routine.env(), &params, &routine.result) {
            let name = self.param(kept.id);
            let concept = self.concept_trait(&kept.model);
            bounds.push(quote!(#name: #concept));
        }
        self.scope.site = Site::Home;
        let lints = written.attributes.with(|it| it == Purpose::LintLevel);
        self.rust_bodies.push(quote! {
            #[cfg_attr(clippy, allow(clippy::ptr_arg))]
            #(#[#lints])*
            #[inline]
            pub(crate) fn #name #head where #(#bounds),* #body
        });

        let args: Vec<Ident> = routine
            .params
            .iter()
            .map(|it| names::variable(*it))
            .collect();
        let function = quote!(__g::Host::#name::<#(#types),*>);
        let call = self.forward_to_rust(function, &args, &params, &routine.result);
        quote!(unsafe { #call })
    }

    /// Its type parameters, and the models that its types keep.
    pub fn rust_body_parameters(
        &self,
        env: &Env,
        params: &[Passed],
        result: &Passed,
    ) -> Vec<TokenStream> {
        let types = env.types.iter().map(|param| param.id);
        let dicts = kept_dictionaries(env, params, result).map(|dict| dict.id);
        types.chain(dicts).map(|id| self.param(id)).collect()
    }

    /// The names keep the user's spans, and with them the hygiene that the body's names have.
    fn patterns(&self, written: &Written, params: &[Passed]) -> Vec<TokenStream> {
        let mut patterns = Vec::new();
        for ((param, _), passed) in written.parts.iter().zip(params) {
            if param.name.is_empty() {
                patterns.push(quote!(_));
                continue;
            }
            let name = names::ident(&param.name, self.span(param.pos));
            let is_own = passed.mode == Mode::Value || passed.ty.signature().is_some();
            patterns.push(if is_own {
                quote!(mut #name)
            } else {
                quote!(#name)
            });
        }
        patterns
    }

    pub fn rust_head(&self, head: &RustHead) -> TokenStream {
        let RustHead {
            generics,
            patterns,
            result,
            ..
        } = head;
        let gives_reference = result.mode != Mode::Value;
        let declared = gives_reference.then(|| quote!('a,));
        let of_result = gives_reference.then(|| quote!('a)).into_token_stream();
        let of_borrows = quote!('g);
        let params = head.params.iter().map(|param| {
            let is_tied = head.ties && self.program.is_tied(param, result);
            let lifetime = if is_tied { &of_borrows } else { &of_result };
            self.rust_type(param, self.form_from_g(param), lifetime, Author::G)
        });
        let form = self.result_form_from_rust(result);
        let result = self.result_type(result, form, &of_result, Author::Rust);
        let lasting = (form == Form::Closure).then(|| quote!(+ 'static));
        quote!(<#declared #generics>(#(#patterns: #params),*) #result #lasting)
    }

    /// The statements of a G function that calls one with the head of [`Self::rust_head`].
    pub fn forward_to_rust(
        &self,
        function: TokenStream,
        args: &[Ident],
        params: &[Passed],
        result: &Passed,
    ) -> TokenStream {
        self.call_rust(&RustCall {
            function,
            args,
            params,
            forms: params.iter().map(|param| self.form_from_g(param)).collect(),
            result,
            result_form: self.result_form_from_rust(result),
        })
    }
}

fn kept_dictionaries<'e>(
    env: &'e Env,
    params: &[Passed],
    result: &Passed,
) -> impl Iterator<Item = &'e Assumption> {
    let is_kept = move |id: Id| params.iter().chain([result]).any(|it| it.ty.keeps(id));
    env.dicts.iter().filter(move |dict| is_kept(dict.id))
}
