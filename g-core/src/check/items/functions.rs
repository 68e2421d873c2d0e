//! Function declarations, constants, and the variables of a body.

use crate::check::body::builtins::check_arity;
use crate::check::body::closures::Returned;
use crate::check::scope::{Binding, Gap, Scope};
use crate::check::{Checker, error, explain};
use crate::diagnostic::Kind;
use crate::ir::{
    Assumption, Body, ConstantDef, Def, Env, Expr, ExprKind, FunctionDef, Generics, Id, Local,
    LocalId, LocalKind, Mode, Passed, Prim, Representation, Role, Routine, Signature, Space, Stmt,
    Substitute, Ty, quoted,
};
use crate::syntax::ast::FunctionBody;
use crate::syntax::{Attributes, Pos, ast};
use std::rc::Rc;

/// A function whose body is being checked.
#[derive(Default)]
pub struct Frame {
    pub function: Option<Id>,
    /// `None` while a function expression's result is being inferred.
    pub result: Option<Passed>,
    /// What the `return` statements give while the result is being inferred.
    pub returns: Vec<Returned>,
    /// `Some` for a function expression: each variable that it names, and its copy.
    pub captures: Option<Vec<(LocalId, LocalId)>>,
    /// What a constructor returns.
    pub object: Option<Expr>,
    /// The reference parameters whose own storage is returned.
    pub returned: Vec<LocalId>,
    pub loops: usize,
    pub switches: usize,
}

/// A checked signature, with the scope that its body will have.
pub struct Header {
    pub signature: Rc<Signature>,
    scope: Scope,
    solved: Vec<(Id, Ty)>,
}

impl Checker<'_> {
    pub fn frame(&mut self) -> &mut Frame {
        self.frames
            .last_mut()
            .expect("statements stand in a function")
    }

    pub fn function(&mut self, function: &ast::Function, attributes: &Attributes) {
        let header = self.header(function);
        let name = &function.name;
        let ty = Ty::from((*header.signature).clone());
        let ahead =
            self.declared_here(&name.name, Space::Value)
                .find_map(|binding| match binding {
                    Binding::Def(id) if self.undefined.contains(id) && self.type_of(*id) == ty => {
                        Some(*id)
                    }
                    _ => None,
                });
        let id = match ahead {
            Some(id) => {
                let earlier = self.written[&id].clone();
                let mut attributes = attributes.clone();
                attributes.docs.splice(0..0, earlier.attributes.docs);
                attributes.options.name =
                    attributes.options.name.or(earlier.attributes.options.name);
                attributes.options.safe |= earlier.attributes.options.safe;
                self.set_header(id, name, &function.signature.params, &header, &attributes);
                self.written
                    .entry(id)
                    .and_modify(|written| written.module = earlier.module);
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
                let message = format!("this scope already has `{}`", self.written[&other].head);
                self.report(
                    error(Kind::Duplicate, name.pos, message)
                        .with_note("overloads differ in their parameters or where clauses"),
                );
            }
            None => self.declare(name, Space::Value, Binding::Def(id)),
        }
    }

    pub fn header(&mut self, function: &ast::Function) -> Header {
        self.push_scope();
        let signature = self.signature(&function.signature);
        if let Err(error) = check_arity(&function.name, &signature) {
            self.report(error);
        }
        self.suspend(signature)
    }

    /// Leaves the scope of a signature until its body is checked.
    pub fn suspend(&mut self, signature: Signature) -> Header {
        let mut solved = self.solution.types.clone();
        let scope = self.pop_scope();
        solved.drain(..self.solution.types.len());
        Header {
            signature: Rc::new(signature),
            scope,
            solved,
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
        if header.scope.gap != Gap::None {
            Rc::make_mut(&mut signature).result.ty = Ty::error();
        }
        let def = FunctionDef {
            name: name.name.clone(),
            outer: self.env.clone(),
            signature,
            trust: attributes.trust,
            fallback: attributes.options.fallback,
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
        if matches!(function.body, FunctionBody::Absent) {
            self.undefined.insert(id);
            return;
        }
        self.undefined.remove(&id);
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
        if self.parsed.attributes.options.minimal || self.written[&id].attributes.options.minimal {
            self.check_minimal(function, &generics);
        }
    }

    fn rust_body(&mut self, body: &proc_macro2::Group, signature: &Signature, pos: Pos) -> Body {
        if signature.passed().any(|passed| passed.ty.is_polymorphic()) {
            self.report(error(
                Kind::Inexpressible,
                pos,
                "an `extern fun` cannot take or give a polymorphic function",
            ));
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
        let outer = self.env.clone();
        self.push_scope();
        let scope = self.scope_mut();
        (scope.names, scope.assumptions, scope.gap) = (
            header.scope.names,
            header.scope.assumptions,
            header.scope.gap,
        );
        if !scope.assumptions.is_empty() {
            self.models_changed(self.scopes.len() - 1);
        }
        self.solution.types.extend(header.solved);
        self.env = outer.with(&header.signature.generics);
        let signature = Signature::subst(&header.signature, &self.solution);

        self.frames.push(Frame {
            function: Some(id),
            result: Some(signature.result.clone()),
            ..Frame::default()
        });
        let (params, mut body) = body(self, &signature);
        let returned = self
            .frames
            .pop()
            .map(|frame| frame.returned)
            .unwrap_or_default();
        let name = self.written[&id].name.name.clone();
        let pos = self.written[&id].name.pos;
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
        self.pop_scope();
        let returns = (0..params.len())
            .filter(|index| returned.contains(&params[*index]))
            .collect();
        self.program.edit_function(id, |def| {
            (def.returns, def.has_g_body) = (returns, matches!(body, Body::G(_)))
        });
        let Signature {
            generics, result, ..
        } = signature;
        self.routines.push(Routine {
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
                .filter(|_| !self.search.used.contains(id))
            {
                let message = format!(
                    "`{}` does not need the constraint {}",
                    function.name.name,
                    quoted(model)
                );
                self.report(
                    error(Kind::UnneededConstraint, pos, message)
                        .with_help("remove it, so that more types can be used"),
                );
            }
        }
    }

    pub fn constant(&mut self, name: &ast::Ident, value: &ast::Expr, attributes: &Attributes) {
        self.frames.push(Frame::default());
        let operand = self.operand(value);
        let value = self.owned(operand);
        let value = self.or_invalid(value, name.pos);
        self.frames.pop();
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
        self.routines.push(Routine {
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

    pub fn parameters(
        &mut self,
        written: &[ast::Parameter],
        signature: &Signature,
    ) -> Vec<LocalId> {
        let declare = |(param, passed): (&ast::Parameter, &Passed)| match &param.name {
            Some(name) => self.declare_local(name, passed.clone(), LocalKind::Parameter),
            None => self.unnamed_local(passed.clone(), LocalKind::Parameter, param.ty.pos),
        };
        written.iter().zip(&signature.params).map(declare).collect()
    }

    pub fn unnamed_parameters(&mut self, signature: &Signature, pos: Pos) -> Vec<LocalId> {
        signature
            .params
            .iter()
            .map(|passed| self.unnamed_local(passed.clone(), LocalKind::Parameter, pos))
            .collect()
    }

    pub fn declare_local(&mut self, name: &ast::Ident, passed: Passed, kind: LocalKind) -> LocalId {
        let id = self.unnamed_local(passed, kind, name.pos);
        self.locals[id.0].name = name.name.clone();
        self.declare(name, Space::Value, Binding::Local(id, self.frames.len()));
        id
    }

    pub fn unnamed_local(
        &mut self,
        Passed { ty, mode }: Passed,
        kind: LocalKind,
        pos: Pos,
    ) -> LocalId {
        let representation = Representation::default();
        self.locals.push(Local {
            name: "".into(),
            pos,
            ty,
            mode,
            kind,
            roots: Vec::new(),
            moved: false,
            representation,
        });
        LocalId(self.locals.len() - 1)
    }

    /// A reference variable for a place.
    pub fn reference_to(&mut self, place: &Expr) -> LocalId {
        let id = self.unnamed_local(place.passed(), LocalKind::Variable, place.pos);
        self.locals[id.0].roots = self.roots(place);
        id
    }

    pub fn local(&self, id: LocalId, pos: Pos) -> Expr {
        let local = &self.locals[id.0];
        let mode = if local.mode == Mode::ReadOnly {
            Mode::ReadOnly
        } else {
            Mode::Mutable
        };
        Expr::new(ExprKind::Local(id), local.ty.clone(), mode, pos)
    }
}
