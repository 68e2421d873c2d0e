//! `trait ConceptOps`, which safe Rust can implement, and the model that `RustModel` makes of it.

use super::extern_functions::RustHead;
use super::forms::Form;
use super::lifetimes::Tie;
use crate::emit::Emitter;
use crate::emit::naming::{Declared, names};
use crate::ir::{
    BinaryOp, Claim, ConceptDef, Id, Mode, Operation, Operator, Representation, Safety, Signature,
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

impl Emitter<'_> {
    pub fn rust_model(&mut self, id: Id, def: &ConceptDef, generics: &Declared) -> TokenStream {
        let name = names::plain(&names::operations_trait(&def.name));
        let own = self.declare_param(Id::default(), "Model");
        let params = generics.names();
        let operations = quote!(#name<#params>);
        let supertraits: Vec<_> = (def.generics.models.iter())
            .filter(|it| !it.model.is_rust)
            .map(|it| self.concept_item(&it.model, &names::operations_trait(&it.model.name)))
            .collect();
        let nested = names::nested_dictionaries(def);
        let mut members = quote!(#(type #nested = Self;)*);
        let mut methods = TokenStream::new();
        for (index, method) in self.method_names(id, def).iter().enumerate() {
            let operation = &def.operations[index];
            let docs = &self.unit.written[&id].parts[index].1.docs;
            let declared = self.rust_method(method, operation, generics);
            methods.extend(quote!(#(#[#docs])* #declared));
            let function = quote!(<#own as #operations>::#method);
            members.extend(self.forwarding_operation(index, &operation.signature, function));
        }
        let concept = self.concept_trait(&def.identity(id));
        let docs = format!(
            "The operations of the concept `{}`, for a model written in Rust. Pass it as `RustModel(model)`.",
            def.name
        );
        quote! {
            #[doc = #docs]
            pub trait #operations: ::core::marker::Sized #(+ #supertraits)* { #methods }
            unsafe impl<#params #own: #operations> #concept for __g::rt::RustModel<#own> { #members }
        }
    }

    fn method_names(&self, id: Id, def: &ConceptDef) -> Vec<Ident> {
        let mut taken: Vec<String> = Vec::new();
        let parts = &self.unit.written[&id].parts;
        for (operation, (_, attributes)) in def.operations.iter().zip(parts) {
            let mut name = match &attributes.options.name {
                Some(chosen) => syn::ext::IdentExt::unraw(chosen).to_string(),
                None => method_name(operation),
            };
            while taken.contains(&name) {
                name.push('_');
            }
            taken.push(name);
        }
        taken.iter().map(|name| names::member(name)).collect()
    }

    fn rust_method(&self, name: &Ident, operation: &Operation, generics: &Declared) -> TokenStream {
        let Signature { params, result, .. } = &*operation.signature;
        let args = (0..params.len()).map(|index| names::plain(&format!("a{index}")));
        let args: Vec<Ident> = args.collect();
        let head = self.rust_head(&RustHead {
            generics: TokenStream::new(),
            patterns: args.iter().map(|arg| quote!(#arg)).collect(),
            params,
            result,
            ties: false,
        });
        match self.inherited_default(operation, &args, generics) {
            Some(body) => quote!(fn #name #head { #body }),
            None => quote!(fn #name #head;),
        }
    }

    fn forwarding_operation(
        &self,
        index: usize,
        signature: &Signature,
        function: TokenStream,
    ) -> TokenStream {
        let name = names::operation(index, false);
        let args = names::arguments(signature.params.len());
        let call = self.forward_to_rust(function, &args, &signature.params, &signature.result);
        let types = signature.params.iter().map(|param| self.passed(param));
        let result = self.passed(&signature.result);
        quote!(#[inline] unsafe fn #name(#(#args: #types),*) -> #result { unsafe { #call } })
    }

    /// A safe default that gives a value serves models written in Rust too.
    fn inherited_default(
        &self,
        operation: &Operation,
        args: &[Ident],
        generics: &Declared,
    ) -> Option<TokenStream> {
        let id = operation.default?;
        let signature = &*operation.signature;
        if self.input.poisoned {
            return Some(self.stand_in(signature));
        }
        if !self.serves_rust(id, signature) {
            return None;
        }
        let mut before = Vec::new();
        let mut converted = Vec::new();
        for (arg, param) in args.iter().zip(&signature.params) {
            let for_g = self.for_g(arg, param, self.form(param), Representation::Erased);
            before.push(for_g.before);
            converted.push(for_g.argument);
        }
        let function = self.function_path(id, Span::call_site());
        let types = generics.arguments();
        let call = quote!(#function::<#types __g::rt::RustModel<Self>>(#(#converted),*));
        Some(quote!(unsafe { #(#before)* #call }))
    }

    /// The method's head has no room for bounds, so the default must need none.
    fn serves_rust(&self, default: Id, signature: &Signature) -> bool {
        let def = self.program.function(default);
        let Safety::Safe(needs) = self.wrapper_safety(&def) else {
            return false;
        };
        let mut indices = 0..signature.params.len();
        signature.result.mode == Mode::Value
            && signature.passed().all(|it| it.ty.signature().is_none())
            && needs.iter().all(|(_, claim)| *claim != Claim::Lawful)
            && !self.lasting(&def).keeps.hides()
            && self.program.rust_bounds(&def.env()).is_empty()
            && indices.all(|index| self.tie(&def, index, false) == Tie::Call)
    }

    /// A body for a block with errors. rustc needs a type for an `impl FnMut`.
    fn stand_in(&self, signature: &Signature) -> TokenStream {
        let form = self.result_form_from_rust(&signature.result);
        match signature.result.ty.signature() {
            Some(function) if form == Form::Closure => {
                let params = function.params.iter().map(|_| quote!(_));
                quote!(|#(#params),*| loop {})
            }
            _ => quote!(loop {}),
        }
    }
}

fn method_name(operation: &Operation) -> String {
    let Some(operator) = Operator::named(&operation.name) else {
        return operation.name.to_string();
    };
    let Signature { params, result, .. } = &*operation.signature;
    let name = match (operator, &params[..]) {
        (Operator::Construct, [only]) if only.ty == result.ty => "copy",
        (Operator::Construct, _) => "new",
        (Operator::DEREFERENCE, [_]) => "deref",
        (Operator::MINUS, [_]) => "neg",
        (Operator::Binary(op), _) => binary_name(op),
        (Operator::Update(op), _) => return format!("{}_assign", binary_name(op)),
        (Operator::Assign, _) => "assign",
        (Operator::Increment, _) => "increment",
        (Operator::Decrement, _) => "decrement",
        (Operator::Not, _) => "not",
        (Operator::Complement, _) => "complement",
        (Operator::Index, _) => "index",
        (Operator::Call, _) => "call",
    };
    name.into()
}

fn binary_name(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Or => "or",
        BinaryOp::And => "and",
        BinaryOp::BitOr => "bitor",
        BinaryOp::BitXor => "bitxor",
        BinaryOp::BitAnd => "bitand",
        BinaryOp::Equal => "eq",
        BinaryOp::NotEqual => "ne",
        BinaryOp::ShiftLeft => "shl",
        BinaryOp::ShiftRight => "shr",
        BinaryOp::LessOrEqual => "le",
        BinaryOp::GreaterOrEqual => "ge",
        BinaryOp::Less => "lt",
        BinaryOp::Greater => "gt",
        BinaryOp::Add => "add",
        BinaryOp::Subtract => "sub",
        BinaryOp::Multiply => "mul",
        BinaryOp::Divide => "div",
        BinaryOp::Remainder => "rem",
    }
}
