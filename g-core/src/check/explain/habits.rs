//! G's form of a method call or an enum's member, as a Rust programmer writes them.

use crate::check::Checker;
use crate::check::call::overloads::Candidate;
use crate::check::scope::Binding;
use crate::ir::{Passed, RecordKind, Space, Ty};
use crate::syntax::ast;

impl Checker<'_> {
    /// `v.len()` is `size(v)`. Only a function that is in scope for the object's type is offered.
    pub fn method_as_function(&self, ty: &Ty, method: &ast::Ident) -> Option<String> {
        let (object, arguments) = self.parsed.map.method_call(method.pos);
        let object = object.map_or("x", |name| name);
        let call = |name: &str| self.call_with_object(name, ty, object, &arguments);
        call(&method.name).or_else(|| match &*method.name {
            "len" | "length" => call("size"),
            "is_empty" => Some(format!("{} == 0", call("size")?)),
            "push" => call("push_back"),
            "pop" => call("pop_back"),
            "clone" | "to_owned" => Some(format!("@{ty}({object})")),
            "iter" | "into_iter" => Some(format!("for (let& element : {object})")),
            "iter_mut" => Some(format!("for (let! element : {object})")),
            _ => None,
        })
    }

    /// The object comes first or last, as the function takes it.
    fn call_with_object(
        &self,
        name: &str,
        ty: &Ty,
        object: &str,
        arguments: &str,
    ) -> Option<String> {
        let candidates = self
            .overloads_named(&name.into(), Default::default())
            .candidates;
        let has_arity = |it: &&Candidate| (it.signature.params.len() > 1) != arguments.is_empty();
        let candidates = || candidates.iter().filter(has_arity);
        let is_alike = |param: &Passed| param.ty.agrees(ty, &mut |_, _| true);
        let is_generic = |param: &Passed| param.ty.param().is_some();
        for takes in [&is_alike as &dyn Fn(&Passed) -> bool, &is_generic] {
            if candidates().any(|it| it.signature.params.first().is_some_and(takes)) {
                let comma = if arguments.is_empty() { "" } else { ", " };
                return Some(format!("{name}({object}{comma}{arguments})"));
            }
            if candidates().any(|it| it.signature.params.last().is_some_and(takes)) {
                return Some(format!("{name}({arguments}, {object})"));
            }
        }
        None
    }

    /// How to make the member `name` of a union in scope, or any member of the union `name`.
    pub fn union_member_help(&self, name: &str) -> Option<String> {
        for union in self.scopes.names(&self.program, Space::Type) {
            let meanings = self.meanings(&union, Space::Type);
            let Some((Binding::Def(id), _)) = meanings.first() else {
                continue;
            };
            let Some(def) = self
                .program
                .as_record(*id)
                .filter(|def| def.kind == RecordKind::Union)
            else {
                continue;
            };
            let mut members = def.fields.iter();
            let Some((member, ty)) =
                members.find(|(member, _)| **member == *name || *union == *name)
            else {
                continue;
            };
            let arguments = if def.generics.params.is_empty() {
                ""
            } else {
                "<...>"
            };
            let value = if ty.is_void() { "" } else { " = ..." };
            return Some(format!(
                "a member of a union is made as `@{union}{arguments}{{{member}{value}}}`"
            ));
        }
        None
    }
}
