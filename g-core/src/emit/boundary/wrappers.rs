//! The functions and methods through which Rust calls G.

use super::forms::{Author, Form};
use super::lifetimes::{Lasting, Tie, outlasts_call};
use crate::emit::Emitter;
use crate::emit::block::safety_docs;
use crate::emit::naming::{Declared, Lifetime, names};
use crate::ir::{
    ConstantDef, FunctionDef, Id, Loans, Mode, Passed, Purpose, Representation, Safety, Signature,
    Substitute, Ty,
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

struct Wrapper<'w> {
    id: Id,
    def: &'w FunctionDef,
    /// With its same-type constraints worked in.
    signature: Signature,
    generics: Declared,
    lasting: Lasting,
    result_form: Form,
    /// The parameter that is `self`.
    receiver: Option<usize>,
    params: Vec<Parameter>,
}

struct Parameter {
    name: Ident,
    form: Form,
    tie: Tie,
}

impl Emitter<'_> {
    pub fn has_wrapper(&self, id: Id, def: &FunctionDef) -> bool {
        let signature = def.solved_signature();
        let mut passed = signature.passed();
        self.unit.written[&id].rust_name.is_some() && !passed.any(|it| it.ty.is_polymorphic())
    }

    /// The type whose constructor or method it is.
    pub fn owner_of<'d>(&self, id: Id, def: &'d FunctionDef) -> Option<&'d Ty> {
        let result = &def.signature.result.ty;
        let class = result.record().map(|class| self.program.record(class.def));
        if class.is_some_and(|class| class.constructors.contains(&id)) {
            return Some(result);
        }
        Some(&def.signature.params[self.receiver_of(id, def)?].ty)
    }

    fn receiver_of(&self, id: Id, def: &FunctionDef) -> Option<usize> {
        let is_method = self.unit.written[&id].attributes.options.method;
        is_method.then(|| self.program.receiver(&def.signature))?
    }

    /// The wrapper, if it cannot stand directly in the module that Rust finds it in.
    pub fn wrapper_apart(&mut self, id: Id, def: &FunctionDef) -> TokenStream {
        if !self.has_wrapper(id, def) || !self.stands_apart(id, def) {
            return TokenStream::new();
        }
        self.in_own_module(id, |emitter| emitter.wrapper(id, def))
    }

    pub fn stands_apart(&self, id: Id, def: &FunctionDef) -> bool {
        self.may_name_user_macros(id) || self.owner_of(id, def).is_some()
    }

    pub fn wrapper(&mut self, id: Id, def: &FunctionDef) -> TokenStream {
        let wrapper = self.plan(id, def);
        let name = self.rust_name(id);
        let safety = self.wrapper_safety(def);
        let qualifier = matches!(safety, Safety::Unsafe(_)).then(|| quote!(unsafe));
        let docs = self.docs(id);
        let safety_docs = safety_docs(&safety);
        let attributes = &self.unit.written[&id].attributes;
        // There is nothing to lint in a wrapper.
        let attributes = attributes.without(|it| it.is_code_hint() || it == Purpose::LintLevel);
        let owner = self.owner_of(id, def);
        let owner = owner.map(|ty| ty.subst(&def.signature.generics.solved()));
        let (of_owner, own) = self.divided_generics(&wrapper, owner.as_ref());
        let of_result = wrapper.result_form.is_reference().then(|| quote!('a,));
        let mut bounds = own.rust_bounds.clone();
        bounds.extend(self.wrapper_bounds(&wrapper, &safety));
        let own = own.with_bounds();
        let params = self.wrapper_parameters(&wrapper);
        let result = self.wrapper_result(&wrapper);

        let body = self.wrapper_body(&wrapper);
        let function = quote! {
            #docs #safety_docs #(#[#attributes])*
            #[inline]
            pub #qualifier fn #name<#of_result #own>(#(#params),*) #result where #(#bounds),* { #body }
        };
        let Some(owner) = owner else {
            return function;
        };
        let of_owner = of_owner.with_bounds();
        let owner = self.ty(&owner);
        quote!(impl<#of_owner> #owner { #function })
    }

    fn plan<'w>(&mut self, id: Id, def: &'w FunctionDef) -> Wrapper<'w> {
        let signature = Signature::subst(&def.signature, &def.signature.generics.solved());
        let lasting = self.lasting(def);
        let generics = if lasting.keeps.keeps_borrowed() {
            self.scope.lifetime = Lifetime::Static;
            self.declare(&def.env())
        } else {
            self.declare_item(
                &def.env(),
                self.program.signature_borrows(&signature),
                &def.keeps,
            )
        };
        let result_form = match self.form_from_g(&signature.result) {
            Form::Closure if signature.result.mode != Mode::Value => Form::Reference,
            form => form,
        };
        let mut wrapper = Wrapper {
            id,
            def,
            signature,
            generics,
            lasting,
            result_form,
            receiver: self.receiver_of(id, def),
            params: Vec::new(),
        };
        for index in 0..wrapper.signature.params.len() {
            let param = self.plan_parameter(&wrapper, index);
            wrapper.params.push(param);
        }
        wrapper
    }

    fn plan_parameter(&self, wrapper: &Wrapper, index: usize) -> Parameter {
        let gives_reference = wrapper.result_form.is_reference();
        let tie = self.tie(wrapper.def, index, gives_reference);
        let is_borrowed = gives_reference || tie != Tie::Call;
        let form = match self.form(&wrapper.signature.params[index]) {
            // A reference into the copy of a `&str` would outlive it.
            Form::Str if is_borrowed && !self.calls_rust_directly(wrapper) => Form::Reference,
            form => form,
        };
        let name = self.parameter_name(wrapper, index);
        Parameter { name, form, tie }
    }

    /// The user's name, unless it would be taken for a model or variant, or is taken already.
    fn parameter_name(&self, wrapper: &Wrapper, index: usize) -> Ident {
        let parts = &self.unit.written[&wrapper.id].parts;
        let name = parts.get(index).map_or("", |(name, _)| &name.name);
        // A macro's name and its caller's can be spelt alike.
        let is_repeated = parts
            .iter()
            .take(index)
            .any(|(other, _)| *other.name == *name);
        if name.is_empty() || is_repeated || self.input.poisoned || self.model_names.contains(name)
        {
            return names::plain(&format!("__argument{index}"));
        }
        if name.starts_with(char::is_uppercase) {
            return names::plain(&format!("_{name}"));
        }
        names::member(name)
    }

    /// An `extern fun` that returns a part of a `&str` must get the caller's own.
    fn calls_rust_directly(&self, wrapper: &Wrapper) -> bool {
        let Signature { params, result, .. } = &wrapper.signature;
        !wrapper.def.has_g_body
            && params
                .iter()
                .any(|param| self.program.is_tied(param, result))
            && wrapper
                .signature
                .passed()
                .all(|it| it.ty.signature().is_none())
    }

    pub(super) fn wrapper_safety(&self, def: &FunctionDef) -> Safety {
        let signature = def.solved_signature();
        let mut params = signature.params.iter();
        if def.trust.trusted && params.any(|param| param.ty.is_c_string()) {
            return Safety::Unsafe("reads a string through a pointer".into());
        }
        safety_for_rust(&def.safety, &def.loans)
    }

    /// The parameters of the `impl`, which are those that the owner names, and the function's own.
    fn divided_generics(&self, wrapper: &Wrapper, owner: Option<&Ty>) -> (Declared, Declared) {
        let mut of_owner = Declared::default();
        let mut own = Declared {
            outlives: false,
            ..wrapper.generics.clone()
        };
        let Some(owner) = owner else {
            return (of_owner, own);
        };
        if self.program.borrows(owner) {
            of_owner.has_lifetime = std::mem::take(&mut own.has_lifetime);
        }
        let names = std::mem::take(&mut own.types);
        for (param, name) in wrapper.def.env().types.iter().zip(names) {
            match owner.mentions(|id| id == param.id) {
                true => of_owner.types.push(name),
                false => own.types.push(name),
            }
        }
        own.dicts.clear();
        own.bounds.clear();
        let Declared { dicts, bounds, .. } = &wrapper.generics;
        for (index, assumed) in wrapper.def.env().dicts.iter().enumerate() {
            let holder = if owner.keeps(assumed.id) {
                &mut of_owner
            } else {
                &mut own
            };
            holder.dicts.push(dicts[index].clone());
            holder.bounds.push(bounds[index].clone());
        }
        (of_owner, own)
    }

    fn wrapper_bounds(&self, wrapper: &Wrapper, safety: &Safety) -> Vec<TokenStream> {
        let generics = &wrapper.generics;
        let mut bounds = wrapper.lasting.bounds(generics);
        if wrapper.def.keeps.outlives && self.scope.lifetime != Lifetime::Inferred {
            let lifetime = self.scope.lifetime;
            let names = generics.types.iter().chain(&generics.dicts);
            bounds.extend(names.map(|name| quote!(#name: #lifetime)));
        }
        if wrapper.result_form.is_reference() {
            bounds.extend(self.bounds_of_result(wrapper));
        }
        if let Safety::Safe(needs) = safety {
            bounds.extend(self.conditions(needs));
        }
        bounds
    }

    /// What the result may lie in must outlive it. A bound that Rust's references imply is left
    /// out, as the function could then no longer be passed as one that takes any lifetime.
    fn bounds_of_result(&self, wrapper: &Wrapper) -> Vec<TokenStream> {
        let program = self.program;
        let mut lent = vec![&wrapper.signature.result.ty];
        let mut outlasting = Vec::new();
        for (index, passed) in wrapper.signature.params.iter().enumerate() {
            if passed.mode != Mode::Value && wrapper.params[index].form.is_reference() {
                lent.push(&passed.ty);
            } else if outlasts_call(wrapper.def, index) {
                outlasting.push(&passed.ty);
            }
        }
        lent.retain(|ty| !program.may_show_less(ty));
        let mut bounds = Vec::new();
        if self.scope.lifetime == Lifetime::Declared
            && outlasting.iter().any(|ty| program.borrows(ty))
            && !lent.iter().any(|ty| program.shows_lifetime(ty))
        {
            bounds.push(quote!('g: 'a));
        }
        let params = wrapper.def.env().types;
        for (param, name) in params.iter().zip(&wrapper.generics.types) {
            if outlasting.iter().any(|ty| ty.mentions(|id| id == param.id))
                && !lent.iter().any(|ty| program.shows_param(ty, param.id))
            {
                bounds.push(quote!(#name: 'a));
            }
        }
        bounds
    }

    /// `self`, the other parameters, and a model for each constraint that none of them keeps.
    fn wrapper_parameters(&self, wrapper: &Wrapper) -> Vec<TokenStream> {
        let others = (0..wrapper.params.len()).filter(|index| Some(*index) != wrapper.receiver);
        let indices = wrapper.receiver.into_iter().chain(others);
        let params = indices.map(|index| self.wrapper_parameter(wrapper, index));
        let is_kept = |id: Id| wrapper.signature.params.iter().any(|it| it.ty.keeps(id));
        let models = wrapper
            .def
            .env()
            .dicts
            .into_iter()
            .zip(&wrapper.generics.dicts);
        let models = models.filter(|(assumed, _)| !is_kept(assumed.id));
        let models = models.map(|(_, dict)| quote!(_: #dict));
        params.chain(models).collect()
    }

    fn wrapper_parameter(&self, wrapper: &Wrapper, index: usize) -> TokenStream {
        let Parameter { name, form, tie } = &wrapper.params[index];
        let passed = &wrapper.signature.params[index];
        let of_borrows = self.scope.lifetime;
        let lifetime = match tie {
            Tie::Call => TokenStream::new(),
            Tie::Result => quote!('a),
            Tie::Borrows => quote!(#of_borrows),
        };
        if wrapper.receiver == Some(index) {
            return match passed.mode {
                Mode::ReadOnly => quote!(&#lifetime self),
                Mode::Mutable => quote!(&#lifetime mut self),
                Mode::Value => quote!(self),
            };
        }
        let ty = self.rust_type(passed, *form, &lifetime, Author::Rust);
        let is_kept = *form == Form::Closure
            && wrapper.lasting.closures
            && wrapper.def.representation(index) != Representation::Borrowed;
        let lasting = is_kept.then(|| quote!(+ 'static));
        quote!(#name: #ty #lasting)
    }

    fn wrapper_result(&self, wrapper: &Wrapper) -> Option<TokenStream> {
        let form = wrapper.result_form;
        if form == Form::Closure && self.input.poisoned {
            let error = self.error_type();
            return Some(quote!(-> #error));
        }
        let lifetime = form.is_reference().then(|| quote!('a)).into_token_stream();
        let result = self.result_type(&wrapper.signature.result, form, &lifetime, Author::G)?;
        // A closure borrows none of the arguments, but `use` cannot name an `impl` parameter.
        let takes_closure = wrapper.params.iter().any(|it| it.form == Form::Closure);
        if form != Form::Closure || takes_closure {
            return Some(result);
        }
        let names = wrapper.generics.names();
        Some(quote!(#result + use<#names>))
    }

    fn wrapper_body(&self, wrapper: &Wrapper) -> TokenStream {
        if self.input.poisoned {
            return quote!(loop {});
        }
        let receiver = wrapper.receiver.map(|index| &wrapper.params[index].name);
        let receiver = receiver.map(|name| quote!(let #name = self;));
        if self.calls_rust_directly(wrapper) {
            let function = names::item('x', wrapper.id);
            let Signature { params, result, .. } = &wrapper.signature;
            let types = self.rust_body_parameters(&wrapper.def.env(), params, result);
            let args = wrapper.params.iter().map(|param| &param.name);
            return quote!(#receiver __g::Host::#function::<#(#types),*>(#(#args),*));
        }
        let call = self.wrapped_call(wrapper);
        quote!(#receiver unsafe { #call })
    }

    fn wrapped_call(&self, wrapper: &Wrapper) -> TokenStream {
        let Wrapper { def, signature, .. } = wrapper;
        let mut before = Vec::new();
        let mut args = Vec::new();
        let mut copies = Vec::new();
        for (index, Parameter { name, form, tie }) in wrapper.params.iter().enumerate() {
            let passed = &signature.params[index];
            let converted = self.for_g(name, passed, *form, def.representation(index));
            copies.extend((converted.before.is_some() && *tie == Tie::Result).then_some(name));
            before.extend(converted.before);
            args.push(converted.argument);
        }
        let function = self.function_path(wrapper.id, Span::call_site());
        let arguments = wrapper.generics.arguments();
        let mut call = quote!(#function::<#arguments>(#(#args),*));
        if def.gives_own_type {
            call = self.erased(&call, &signature.result.ty);
        }
        if wrapper.result_form == Form::Reference && !copies.is_empty() {
            before.push(quote! {
                let __result = #call;
                #(__g::rt::assert_lasting(__result, &raw mut #copies);)*
            });
            call = quote!(__result);
        }
        let result = self.result_for_rust(&call, &signature.result, wrapper.result_form);
        quote!(#(#before)* #result)
    }

    /// A function, because a `const` with a lower-case name would capture the user's patterns.
    pub fn constant_wrapper(&mut self, id: Id, def: &ConstantDef) -> TokenStream {
        self.scope.lifetime = Lifetime::Static;
        let name = self.rust_name(id);
        let passed = Passed {
            ty: def.ty.clone(),
            mode: Mode::ReadOnly,
        };
        let form = self.inner_form(&passed);
        let constant = self.path('k', id);
        let ty = self.rust_type(&passed, form, &quote!('static), Author::G);
        let value = match self.input.poisoned {
            true => quote!(loop {}),
            false => self.for_rust(&quote!(#constant()), &passed, form),
        };
        let docs = self.docs(id);
        let safety = safety_for_rust(&def.safety, &def.loans);
        let safety_docs = safety_docs(&safety);
        let qualifier = matches!(safety, Safety::Unsafe(_)).then(|| quote!(unsafe));
        quote!(#docs #safety_docs #[inline] pub #qualifier fn #name() -> #ty { unsafe { #value } })
    }
}

fn safety_for_rust(safety: &Safety, loans: &Loans) -> Safety {
    match (safety, &loans.rust_hazard) {
        (Safety::Safe(_), Some(hazard)) => Safety::Unsafe(hazard.clone()),
        (safety, _) => safety.clone(),
    }
}
