//! Function declarations, constants, and the variables of a body.

use crate::check::body::bodies::Frame;
use crate::check::body::builtins::check_arity;
use crate::check::explain::Problem;
use crate::check::scope::{Binding, Suspended};
use crate::check::{Checker, explain};
use crate::ir::{
    Assumption, Body, ConstantDef, Def, Env, Expr, ExprKind, FunctionDef, Generics, Id, LocalId,
    Passed, Prim, Role, Routine, Signature, Space, Stmt, Substitute, Ty,
};
use crate::syntax::ast::FunctionBody;
use crate::syntax::{Attributes, Pos, ast};
use std::rc::Rc;

/// A checked signature, with the scope that its body will have.
pub struct Header {
    pub signature: Rc<Signature>,
    scope: Suspended,
}

impl Checker<'_> {
    pub fn function(&mut self, function: &ast::Function, attributes: &Attributes) {
        let header = self.header(function);
        let name = &function.name;
        let ty = Ty::from((*header.signature).clone());
        let ahead = self
            .scopes
            .declared_here(&name.name, Space::Value)
            .find_map(|binding| match binding {
                Binding::Def(id)
                    if self.declarations.awaits_definition(*id) && self.type_of(*id) == ty =>
                {
                    Some(*id)
                }
                _ => None,
            });
        let id = match ahead {
            Some(id) => {
                let earlier = self.declarations[id].clone();
                let mut attributes = attributes.clone();
                attributes.docs.splice(0..0, earlier.attributes.docs);
                attributes.options.name =
                    attributes.options.name.or(earlier.attributes.options.name);
                attributes.options.safe |= earlier.attributes.options.safe;
                attributes.options.requires = attributes
                    .options
                    .requires
                    .or(earlier.attributes.options.requires);
                self.set_header(id, name, &function.signature.params, &header, &attributes);
                self.declarations.get_mut(id).module = earlier.module;
                id
            }
            None => {
                let id = self.add_function(function, &header, attributes);
                self.declare_overload(id, name);
                id
            }
        };
        self.define_function(id, header, function);
    }

    fn type_of(&self, function: Id) -> Ty {
        Ty::from((*self.program.function(function).signature).clone())
    }

    /// Functions may differ in their results alone only if they have no parameters, or construct.
    pub fn declare_overload(&mut self, id: Id, name: &ast::Ident) {
        let identity = |id: Id| {
            let signature = &self.program.function(id).signature;
            let by_result =
                signature.params.is_empty() || *name.name == *crate::syntax::CONSTRUCTOR;
            let result = if by_result {
                signature.result.clone()
            } else {
                Passed::default()
            };
            Ty::from(Signature {
                result,
                ..(**signature).clone()
            })
        };
        let own = identity(id);
        let arity = self.program.function(id).signature.params.len();
        let same = self
            .scopes
            .declared_here(&name.name, Space::Value)
            .find_map(|binding| match binding {
                Binding::Def(other) if self.program.as_function(*other).is_some() => {
                    (self.program.function(*other).signature.params.len() == arity
                        && identity(*other) == own)
                        .then_some(*other)
                }
                _ => None,
            });
        match same.filter(|_| !own.has_error()) {
            Some(other) => {
                self.report(Problem::RepeatedOverload(&self.declarations[other].head).at(name.pos));
            }
            None => self.declare(name, Space::Value, Binding::Def(id)),
        }
    }

    pub fn header(&mut self, function: &ast::Function) -> Header {
        self.scopes.push();
        let signature = self.signature(&function.signature);
        if let Err(error) = check_arity(&function.name, &signature) {
            self.report(error);
        }
        self.suspend(signature)
    }

    /// Leaves the scope of a signature until its body is checked.
    pub fn suspend(&mut self, signature: Signature) -> Header {
        Header {
            signature: Rc::new(signature),
            scope: self.scopes.suspend(),
        }
    }

    pub fn add_function(
        &mut self,
        function: &ast::Function,
        header: &Header,
        attributes: &Attributes,
    ) -> Id {
        self.add_header(
            &function.name,
            &function.signature.params,
            header,
            attributes,
        )
    }

    pub fn add_header(
        &mut self,
        name: &ast::Ident,
        params: &[ast::Parameter],
        header: &Header,
        attributes: &Attributes,
    ) -> Id {
        let id = self.program.add(Def::Broken);
        self.set_header(id, name, params, header, attributes);
        id
    }

    fn set_header(
        &mut self,
        id: Id,
        name: &ast::Ident,
        params: &[ast::Parameter],
        header: &Header,
        attributes: &Attributes,
    ) {
        let mut signature = header.signature.clone();
        let names: Vec<Option<&ast::Ident>> =
            params.iter().map(|param| param.name.as_ref()).collect();
        let head = explain::declaration_with_names(&name.name, &signature, &names);
        if header.scope.has_gap() {
            Rc::make_mut(&mut signature).result.ty = Ty::error();
        }
        let def = FunctionDef {
            name: name.name.clone(),
            outer: self.scopes.env().clone(),
            signature,
            trust: attributes.trust,
            fallback: attributes.options.fallback,
            from_trait: attributes.from_trait,
            shared: attributes.options.shared || self.parsed.attributes.options.shared,
            ..FunctionDef::default()
        };
        self.program.own[id.index as usize] = Def::Function(Rc::new(def));
        let unnamed = |param: &ast::Parameter| ast::Ident {
            name: "".into(),
            pos: param.ty.pos,
        };
        let parts = params.iter().map(|param| {
            (
                param.name.clone().unwrap_or_else(|| unnamed(param)),
                Attributes::default(),
            )
        });
        self.note_written(id, name, attributes, head).parts = parts.collect();
    }

    pub fn define_function(&mut self, id: Id, header: Header, function: &ast::Function) {
        let is_ahead = matches!(function.body, FunctionBody::Absent);
        self.declarations.await_definition(id, is_ahead);
        if is_ahead {
            return;
        }
        let generics = header.signature.generics.clone();
        self.define(id, header, |checker, signature| {
            let (params, statements) = checker.scoped(|checker| {
                let params = checker.parameters(&function.signature.params, signature);
                let FunctionBody::G(block) = &function.body else {
                    return (params, Vec::new());
                };
                (params, checker.statements(&block.statements))
            });
            match &function.body {
                FunctionBody::Rust(group) => (
                    params,
                    checker.rust_body(group, signature, function.name.pos),
                ),
                _ => (params, Body::G(statements)),
            }
        });
        if self.parsed.attributes.options.minimal
            || self.declarations[id].attributes.options.minimal
        {
            self.check_minimal(function, &generics);
        }
    }

    fn rust_body(&mut self, body: &proc_macro2::Group, signature: &Signature, pos: Pos) -> Body {
        if signature.passed().any(|passed| passed.ty.is_shaped()) {
            self.report(Problem::PolymorphicExtern.at(pos));
        }
        Body::Rust(body.clone())
    }

    /// Checks a body in the scope of its header. `body` gives the parameters and the statements.
    pub fn define(
        &mut self,
        id: Id,
        header: Header,
        body: impl FnOnce(&mut Self, &Signature) -> (Vec<LocalId>, Body),
    ) {
        let outer = self.scopes.env().clone();
        self.scopes.resume(header.scope, &header.signature.generics);
        let signature = Signature::subst(&header.signature, self.scopes.solution());

        self.bodies.enter(Frame {
            function: Some(id),
            result: Some(signature.result.clone()),
            ..Frame::default()
        });
        let (params, mut body) = body(self, &signature);
        let returned = self.bodies.leave().returned;
        let name = self.declarations[id].name.name.clone();
        let pos = self.declarations[id].name.pos;
        if let Body::G(statements) = &mut body {
            if *name == *"main" && signature.result == Passed::value(Prim::Int.into()) {
                statements.push(Stmt::Return(Some(Expr::value(
                    ExprKind::Integer(0),
                    Prim::Int,
                    pos,
                ))));
            }
            self.check_flow(statements, &signature.result, &format!("`{name}`"), pos);
        }
        self.scopes.pop();
        let returns = (0..params.len())
            .filter(|index| returned.contains(&params[*index]))
            .collect();
        self.program.edit_function(id, |def| {
            def.returns = returns;
            def.has_g_body = matches!(body, Body::G(_));
        });
        let Signature {
            generics, result, ..
        } = signature;
        self.bodies.finish(Routine {
            id,
            role: Role::Function,
            pos,
            outer,
            generics,
            params,
            result,
            body,
        });
    }

    fn check_minimal(&mut self, function: &ast::Function, generics: &Generics) {
        for Assumption { id, model } in &generics.models {
            let written = function
                .signature
                .generics
                .constraints
                .iter()
                .filter_map(|constraint| match constraint {
                    ast::Constraint::Model(path) if path.last().name.name == model.name => {
                        Some(path.pos())
                    }
                    _ => None,
                });
            let earlier = generics
                .models
                .iter()
                .take_while(|other| other.id != *id)
                .filter(|other| other.model.name == model.name);
            if let Some(pos) = { written }
                .nth(earlier.count())
                .filter(|_| !self.search.was_used(*id))
            {
                self.report(Problem::UnneededConstraint(&function.name.name, model).at(pos));
            }
        }
    }

    pub fn constant(&mut self, name: &ast::Ident, value: &ast::Expr, attributes: &Attributes) {
        self.bodies.enter(Frame::default());
        let operand = self.operand(value);
        let value = self.owned(operand);
        let value = self.or_invalid(value, name.pos);
        self.bodies.leave();
        let def = ConstantDef {
            ty: value.ty.clone(),
            integer: self.program.fold(&value),
            ..ConstantDef::default()
        };
        let id = self.program.add(Def::Constant(Rc::new(def)));
        let result = Passed::value(value.ty.clone());
        self.note_written(
            id,
            name,
            attributes,
            format!("let {} = @{}(...)", name.name, value.ty),
        );
        self.declare(name, Space::Value, Binding::Def(id));
        let outer = Env::default();
        let generics = Generics::default();
        let body = Body::G(vec![Stmt::Return(Some(value))]);
        self.bodies.finish(Routine {
            id,
            role: Role::Constant,
            pos: name.pos,
            outer,
            generics,
            params: Vec::new(),
            result,
            body,
        });
    }
}
