//! Functions, and the operations of models.

use crate::emit::Emitter;
use crate::emit::naming::{Lifetime, names};
use crate::ir::{
    Body, Callee, ExprKind, FunctionDef, Id, LocalId, Mode, ModelDef, Purpose, Representation,
    Role, Routine,
};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    pub fn function(&mut self, id: Id, def: &FunctionDef) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        let mut env = routine.env();
        let is_direct = self.is_destructor(id, def) && routine.is_direct(self.program);
        if is_direct {
            let class = &self.unit.local(routine.params[0]).ty;
            env.dicts.retain(|dict| class.keeps(dict.id));
        }
        let name = self.function_name(id, self.quiet_span(routine.pos));
        let generics = self.declare_item(&env, self.head_borrows(routine), &def.keeps);
        let bounded = generics.with_bounds();
        let params = self.parameters(routine);
        let result = match def.gives_own_type {
            true => self.own_type(&routine.result.ty),
            false => self.result(routine),
        };
        let mut beside = self.boxing_entry(routine, &generics).unwrap_or_default();
        let is_shared = self.unit.sharing.shared.contains(&id);
        let body = match &routine.body {
            Body::G(_) if is_shared => {
                let shared = self.shared(routine, &name);
                beside.extend(shared.items);
                shared.shim
            }
            Body::G(_) => self.body(routine),
            Body::Rust(body) => self.rust_body(routine, &generics, body),
        };
        let attributes = &self.unit.written[&id].attributes;
        let hints = match &attributes.with(Purpose::is_code_hint)[..] {
            // It is not generic, so only inlining could give it a second body.
            [] if def.shared && !is_shared && def.has_g_body => quote!(#[inline(never)]),
            written => hints(written),
        };
        let clause = generics.where_clause();
        quote! {
            #hints pub unsafe fn #name<#bounded>(#(#params),*) -> #result #clause { #body }
            #beside
        }
    }

    pub fn is_destructor(&self, id: Id, def: &FunctionDef) -> bool {
        let class = def.signature.params.first().and_then(|it| it.ty.record());
        class.is_some_and(|class| self.program.record(class.def).destructor == Some(id))
    }

    pub fn head_borrows(&self, routine: &Routine) -> bool {
        let mut params = routine.params.iter().map(|param| self.unit.local(*param));
        params.any(|param| self.program.borrows(&param.ty))
            || self.program.borrows(&routine.result.ty)
    }

    pub fn operation(&mut self, model: &ModelDef, routine: &Routine) -> TokenStream {
        let Role::Operation { index, lender } = routine.role else {
            return TokenStream::new();
        };
        let name = names::operation(index, lender);
        let outlives = self.program.own_arguments_outlive(routine);
        let generics = self.declare_method(&routine.generics, outlives);
        let bounded = generics.with_bounds();
        let mut params = self.parameters(routine);
        let mut result = self.result(routine);
        if lender {
            params.push(quote!(slot: *mut rt::Slot<#result>));
            result = quote!(*mut #result);
        }
        let hints = self.operation_hints(model, routine);
        let body = self.method_body(routine);
        let clause = generics.where_clause();
        quote!(#hints unsafe fn #name<#bounded>(#(#params),*) -> #result #clause { #body })
    }

    /// The type arguments need not outlive `'g`, so the body may need a shorter one.
    pub fn method_body(&mut self, routine: &Routine) -> TokenStream {
        let outer = self.scope.lifetime;
        if !routine.generics.is_empty() || matches!(routine.role, Role::Closure { .. }) {
            self.scope.lifetime = Lifetime::Inferred;
        }
        let body = self.body(routine);
        self.scope.lifetime = outer;
        body
    }

    /// An operation only forwards, so it is inlined as the model's own function is.
    fn operation_hints(&self, model: &ModelDef, routine: &Routine) -> TokenStream {
        let mut own = None;
        routine.walk(&mut |expr| {
            if let ExprKind::Call(call) = &expr.kind
                && let Callee::Function(id) = call.callee
                && model.functions.contains(&id)
            {
                own = own.or(self.unit.written.get(&id));
            }
        });
        let inline = own.map(|own| own.attributes.with(|purpose| purpose == Purpose::Inline));
        hints(&inline.unwrap_or_default())
    }

    pub fn keeps_type(&self, variable: LocalId) -> bool {
        self.unit.local(variable).representation != Representation::Erased
    }

    pub fn parameters(&self, routine: &Routine) -> Vec<TokenStream> {
        routine
            .params
            .iter()
            .map(|id| self.parameter(*id))
            .collect()
    }

    fn parameter(&self, id: LocalId) -> TokenStream {
        let local = self.unit.local(id);
        let name = names::variable(id);
        let ty = match self.keeps_type(id) {
            true => self.own_type(&local.ty),
            false => self.ty(&local.ty),
        };
        match local.mode {
            Mode::Value => quote!(mut #name: #ty),
            Mode::ReadOnly | Mode::Mutable => quote!(#name: *mut #ty),
        }
    }
}

/// The user's hints for the code generator, or else ours.
fn hints(written: &[&TokenStream]) -> TokenStream {
    if written.is_empty() {
        return quote!(#[inline]);
    }
    quote!(#(#[#written])*)
}
