//! The constructors and destructors of classes.

use super::functions::Header;
use crate::check::Checker;
use crate::check::explain::Problem;
use crate::diagnostic::Kind;
use crate::ir::{
    Arguments, Body, Expr, ExprKind, Generics, Id, LocalId, LocalKind, Mode, Passed, Signature,
    Stmt, Subst, Substitute, Ty,
};
use crate::syntax::{Attributes, CONSTRUCTOR, Pos, ast};

impl Checker<'_> {
    pub fn class_functions(&mut self, id: Id, class: &ast::Record, attributes: &Attributes) {
        let name_at = |name: &str, pos| ast::Ident {
            name: name.into(),
            pos,
        };
        let inherit = |own: &Attributes| {
            let mut own = own.clone();
            own.trust.trusted |= attributes.trust.trusted;
            own
        };
        let mut constructors: Vec<(Id, Header)> = Vec::new();
        for constructor in &class.constructors {
            self.scopes.push();
            let generics = self.joint_generics(&[&class.generics, &constructor.signature.generics]);
            let result = Passed::value(self.own_type(id, &generics));
            let signature = Signature {
                result,
                ..self.signature_with(generics, &constructor.signature)
            };
            let header = self.suspend(signature);
            if constructors.iter().any(|(_, other)| {
                Ty::from((*other.signature).clone()) == Ty::from((*header.signature).clone())
            }) {
                self.report(Problem::RepeatedConstructor.at(constructor.pos));
            }
            let function = self.add_header(
                &name_at(CONSTRUCTOR, constructor.pos),
                &constructor.signature.params,
                &header,
                &inherit(&constructor.attributes),
            );
            constructors.push((function, header));
        }
        let destructor = class.destructor.as_ref().map(|body| {
            self.scopes.push();
            let generics = self.generics(&class.generics);
            let params = vec![Passed {
                ty: self.own_type(id, &generics),
                mode: Mode::Mutable,
            }];
            let header = self.suspend(Signature {
                generics,
                params,
                ..Signature::default()
            });
            let name = name_at(&format!("~{}", class.name.name), body.pos);
            (
                self.add_header(&name, &[], &header, &inherit(&Attributes::default())),
                header,
                body,
            )
        });
        self.program.edit_record(id, |def| {
            def.constructors = constructors.iter().map(|(function, _)| *function).collect();
            let private = def
                .constructors
                .iter()
                .zip(&class.constructors)
                .filter(|(_, written)| written.private);
            def.private_constructors = private.map(|(function, _)| *function).collect();
            def.destructor = destructor.as_ref().map(|(function, _, _)| *function);
        });
        for ((function, header), constructor) in constructors.into_iter().zip(&class.constructors) {
            self.define(function, header, |checker, signature| {
                checker.constructor_body(id, constructor, signature)
            });
        }
        if let Some((function, header, body)) = destructor {
            self.define(function, header, |checker, signature| {
                checker.destructor_body(id, body, signature)
            });
        }
    }

    /// The class over the first parameters of `generics`.
    fn own_type(&mut self, id: Id, generics: &Generics) -> Ty {
        let def = self.program.record(id);
        let mut bound = Subst::of(
            &def.generics.params,
            generics
                .params
                .iter()
                .map(|param| self.scopes.normalize(&param.into())),
        );
        if self.solver().satisfy(&def.generics, &mut bound).is_err() {
            return Ty::error();
        }
        let written = def
            .generics
            .params
            .iter()
            .map(|param| Ty::from(param).subst(&bound));
        let args = written
            .chain(self.program.implied_arguments(&def, &bound))
            .collect();
        self.program.record_type(id, args)
    }

    /// Members are variables until the body ends, so a panic destroys just those that were built.
    fn constructor_body(
        &mut self,
        id: Id,
        constructor: &ast::Constructor,
        signature: &Signature,
    ) -> (Vec<LocalId>, Body) {
        let def = self.program.record(id);
        let ty = &signature.result.ty;
        let pos = constructor.pos;
        let Some(record) = ty.record() else {
            return (Vec::new(), Body::G(Vec::new()));
        };
        for (index, (name, _)) in constructor.initializers.iter().enumerate() {
            if constructor.initializers[..index]
                .iter()
                .any(|(earlier, _)| earlier.name == name.name)
            {
                self.report(Problem::InitializedTwice(&name.name).at(name.pos));
            }
            let found = self.field_index(ty, name);
            self.recover(found);
        }
        self.scopes.push();
        self.scopes.push();
        let params = self.parameters(&constructor.signature.params, signature);
        let mut statements = Vec::new();
        let mut members = Vec::new();
        for (index, (name, _)) in def.fields.iter().enumerate() {
            let field = self.member_type(ty, index);
            let (pos, value) = match constructor
                .initializers
                .iter()
                .find(|(written, _)| written.name == *name)
            {
                Some((written, args)) => {
                    let reported = self.errors.len();
                    let operands = args.iter().map(|arg| self.operand(arg)).collect();
                    // The name that was not found tells whether it is a later member's.
                    let map = &self.parsed.map;
                    let is_later = |pos: Pos| {
                        def.fields[index..]
                            .iter()
                            .any(|(later, _)| map.word(pos) == Some(later))
                    };
                    for error in &mut self.errors[reported..] {
                        if error.kind == Kind::UnknownName && is_later(error.pos) {
                            error.note("members are built in the order of their declaration, and that one is not built yet");
                        }
                    }
                    (written.pos, self.initialize(&field, operands, written.pos))
                }
                None => (
                    pos,
                    self.construct(&field, Vec::new(), pos).map_err(|error| {
                        error.with_note(format!(
                            "this constructor does not initialize the member `{name}`"
                        ))
                    }),
                ),
            };
            let value = self.or_invalid(value, pos);
            let name = ast::Ident {
                name: name.clone(),
                pos,
            };
            let local = self.outside(1, |checker| {
                checker.declare_local(&name, Passed::value(field.clone()), LocalKind::Member)
            });
            statements.push(Stmt::Let(local, self.lend(value)));
            members.push((index, Expr::value(ExprKind::Move(local), field, pos)));
        }
        let destructor = def.destructor.map(|destructor| {
            let generics = &self.program.function(destructor).signature.generics;
            let mut bound = Subst::of(&generics.params, record.args.iter().cloned());
            _ = self.solver().satisfy(generics, &mut bound);
            Arguments::default().with(generics, &bound)
        });
        let object = Expr::value(ExprKind::Aggregate(members, destructor), ty.clone(), pos);
        self.bodies.frame().object = Some(object.clone());
        statements.extend([
            Stmt::Block(self.statements(&constructor.body.statements)),
            Stmt::Return(Some(object)),
        ]);
        self.scopes.pop();
        self.scopes.pop();
        (params, Body::G(statements))
    }

    fn destructor_body(
        &mut self,
        id: Id,
        body: &ast::Block,
        signature: &Signature,
    ) -> (Vec<LocalId>, Body) {
        let params = self.bodies.unnamed_parameters(signature, body.pos);
        let mut statements = Vec::new();
        self.scopes.push();
        for (index, (name, _)) in self.program.record(id).fields.iter().enumerate() {
            let member = self.field(self.bodies.place(params[0], body.pos), index);
            let local = self.declare_local(
                &ast::Ident {
                    name: name.clone(),
                    pos: body.pos,
                },
                member.passed(),
                LocalKind::Member,
            );
            self.bodies.add_roots(local, self.roots(&member));
            statements.push(Stmt::Let(local, member));
        }
        statements.extend(self.statements(&body.statements));
        self.scopes.pop();
        (params, Body::G(statements))
    }
}
