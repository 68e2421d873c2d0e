//! Structs, unions, classes and extern types.

use super::exports::chosen_name;
use super::functions::Header;
use crate::check::scope::{Binding, Gap};
use crate::check::{Checked, Checker, error};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Arguments, Body, Def, Expr, ExprKind, Generics, Id, LocalId, LocalKind, Mode, Passed,
    RecordDef, RecordKind, RecordType, Signature, Space, Stmt, Subst, Substitute, Ty, TyKind, View,
    quoted,
};
use crate::limits;
use crate::syntax::{Attributes, CONSTRUCTOR, Name, Pos, ast};
use std::rc::Rc;

impl Checker<'_> {
    pub fn record(&mut self, record: &ast::Record, attributes: &Attributes) {
        self.push_scope();
        let generics = self.generics(&record.generics);
        let is_broken = self.scope().gap != Gap::None;
        let id = self.outside(1, |checker| {
            checker.declare_record(record, attributes, generics)
        });
        if !record.forward {
            self.fields(id, record);
        }
        self.pop_scope();
        if record.kind == RecordKind::Class && !record.forward && !is_broken {
            self.class_functions(id, record, attributes);
        }
        self.program.edit_record(id, |def| def.broken |= is_broken);
    }

    fn declare_record(
        &mut self,
        record: &ast::Record,
        attributes: &Attributes,
        generics: Generics,
    ) -> Id {
        let name = &record.name;
        let kind = record.kind;
        let form = |kind, generics: &Generics| {
            (
                kind,
                Ty::from(Signature {
                    generics: generics.clone(),
                    ..Signature::default()
                }),
            )
        };
        let ahead = self
            .declared_here(&name.name, Space::Type)
            .find_map(|binding| match binding {
                Binding::Def(id) if self.undefined.contains(id) && !record.forward => Some(*id),
                _ => None,
            });
        let ahead = ahead.filter(|id| {
            form(
                self.program.record(*id).kind,
                &self.program.record(*id).generics,
            ) == form(kind, &generics)
        });
        let keyword = ["struct", "union", "class", "extern type"][kind as usize];
        let head = format!("{keyword} {}{generics}", name.name);
        let view = [("slice", View::Slice), ("String", View::String)]
            .into_iter()
            .find(|(known, _)| **known == *name.name);
        let def = Def::Record(Rc::new(RecordDef {
            name: name.name.clone(),
            rust_name: chosen_name(attributes).unwrap_or(name.name.clone()),
            kind,
            generics,
            trust: attributes.trust,
            broken: record.broken,
            view: view
                .filter(|_| self.imports.prelude.is_none())
                .map(|(_, view)| view),
            ..RecordDef::default()
        }));
        let id = ahead.unwrap_or_else(|| self.program.add(Def::Broken));
        self.program.own[id.index as usize] = def;
        if ahead.is_none() {
            self.declare(name, Space::Type, Binding::Def(id));
        }
        _ = if record.forward {
            self.undefined.insert(id)
        } else {
            self.undefined.remove(&id)
        };
        if attributes.derives
            && (kind == RecordKind::Extern
                || record.destructor.is_some()
                || attributes.trust.trusted)
        {
            let message = "`derive` cannot stand on an extern type, a trusted class or a class with a destructor";
            self.report(
                error(Kind::Attribute, attributes.pos, message)
                    .with_note("derived code would go round what the type guards"),
            );
        }
        let written = self.note_written(id, name, attributes, head);
        written.parts = record
            .fields
            .iter()
            .map(|field| (field.name.clone(), field.attributes.clone()))
            .collect();
        written.rust = record.rust.clone();
        id
    }

    fn fields(&mut self, id: Id, record: &ast::Record) {
        let mut fields: Vec<(Name, Ty)> = Vec::new();
        for field in &record.fields {
            let ty = self
                .part_type(&field.ty, "a data member")
                .map(|ty| self.normalize(&ty));
            let ty = ty.and_then(|ty| self.has_size(&ty, field.ty.pos, &mut 0).map(|()| ty));
            let mut name = field.name.name.clone();
            if fields.iter().any(|(known, _)| *known == name) {
                self.report(error(
                    Kind::Duplicate,
                    field.name.pos,
                    format!("`{}` already has a member `{name}`", record.name.name),
                ));
                name = format!("{name}_{}", fields.len()).into();
            }
            fields.push((name, self.recover(ty).unwrap_or_default()));
        }
        if record.kind == RecordKind::Union && fields.is_empty() && !record.broken {
            self.report(error(
                Kind::InvalidType,
                record.name.pos,
                "a union needs at least one member",
            ));
        }
        let mut used = Vec::new();
        fields
            .iter()
            .for_each(|(_, ty)| used_params(ty, id, &mut used));
        self.program.edit_record(id, |def| {
            def.marker = def.generics.all().any(|param| !used.contains(&param.id));
            (def.fields, def.complete) = (fields, true);
        });
    }

    /// Checks that a member does not hold the type that is being defined, or another unfinished one, by value.
    fn has_size(&self, ty: &Ty, pos: Pos, steps: &mut usize) -> Checked<()> {
        let Some(record) = ty.record() else {
            return Ok(());
        };
        let def = self.program.record(record.def);
        *steps += 1;
        if *steps > limits::MEMBERWISE_STEPS || ty.is_too_large() {
            return Err(error(
                Kind::Limit,
                pos,
                format!(
                    "this member has parts past the limit of {}",
                    limits::MEMBERWISE_STEPS
                ),
            ));
        }
        if !def.complete {
            let message = format!(
                "{} is not complete here, so a member cannot hold it by value",
                quoted(ty)
            );
            return Err(error(Kind::InvalidType, pos, message)
                .with_help(format!("hold a pointer, `{ty}*`")));
        }
        (0..def.fields.len())
            .try_for_each(|index| self.has_size(&def.field_type(index, record), pos, steps))
    }

    fn class_functions(&mut self, id: Id, class: &ast::Record, attributes: &Attributes) {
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
            self.push_scope();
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
                self.report(error(
                    Kind::Duplicate,
                    constructor.pos,
                    "this class already has a constructor with these parameters",
                ));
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
            self.push_scope();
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
                .map(|param| self.normalize(&param.into())),
        );
        if self.satisfy(&def.generics, &mut bound).is_err() {
            return Ty::error();
        }
        let args = def
            .generics
            .all()
            .map(|param| Ty::from(param).subst(&bound))
            .collect();
        Ty::new(TyKind::Record(RecordType {
            def: id,
            name: def.name.clone(),
            args,
            written: def.generics.params.len(),
        }))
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
                self.report(error(
                    Kind::Duplicate,
                    name.pos,
                    format!("`{}` is initialized twice", name.name),
                ));
            }
            let found = self.field_index(ty, name);
            self.recover(found);
        }
        self.push_scope();
        self.push_scope();
        let params = self.parameters(&constructor.signature.params, signature);
        let mut statements = Vec::new();
        let mut members = Vec::new();
        for (index, (name, _)) in def.fields.iter().enumerate() {
            let field = def.field_type(index, record);
            let (pos, value) = match constructor
                .initializers
                .iter()
                .find(|(written, _)| written.name == *name)
            {
                Some((written, args)) => {
                    let reported = self.errors.len();
                    let operands = args.iter().map(|arg| self.operand(arg)).collect();
                    let names_later = |error: &&mut Diagnostic| {
                        def.fields[index..].iter().any(|(later, _)| {
                            error.headline.contains(&format!("no name `{later}`"))
                        })
                    };
                    for error in self.errors[reported..].iter_mut().filter(names_later) {
                        error.note("members are built in the order of their declaration, and that one is not built yet");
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
            _ = self.satisfy(generics, &mut bound);
            Arguments::default().with(generics, &bound)
        });
        let object = Expr::value(ExprKind::Aggregate(members, destructor), ty.clone(), pos);
        self.frame().object = Some(object.clone());
        statements.extend([
            Stmt::Block(self.statements(&constructor.body.statements)),
            Stmt::Return(Some(object)),
        ]);
        self.pop_scope();
        self.pop_scope();
        (params, Body::G(statements))
    }

    fn destructor_body(
        &mut self,
        id: Id,
        body: &ast::Block,
        signature: &Signature,
    ) -> (Vec<LocalId>, Body) {
        let params = self.unnamed_parameters(signature, body.pos);
        let mut statements = Vec::new();
        self.push_scope();
        for (index, (name, _)) in self.program.record(id).fields.iter().enumerate() {
            let member = self.field(self.local(params[0], body.pos), index);
            let local = self.declare_local(
                &ast::Ident {
                    name: name.clone(),
                    pos: body.pos,
                },
                member.passed(),
                LocalKind::Member,
            );
            self.locals[local.0].roots = self.roots(&member);
            statements.push(Stmt::Let(local, member));
        }
        statements.extend(self.statements(&body.statements));
        self.pop_scope();
        (params, Body::G(statements))
    }

    /// `None` if the type is broken, so that the member may be one that did not parse.
    pub fn field_index(&self, ty: &Ty, name: &ast::Ident) -> Checked<Option<usize>> {
        let def = ty
            .record()
            .map(|record| self.program.record(record.def))
            .unwrap_or_default();
        let index = def.fields.iter().position(|(field, _)| *field == name.name);
        if index.is_some() || def.broken || ty.has_error() {
            return Ok(index);
        }
        let mut error = error(
            Kind::UnknownName,
            name.pos,
            format!("{} has no member `{}`", quoted(ty), name.name),
        );
        if ty
            .pointee()
            .is_some_and(|(target, _)| target.record().is_some())
        {
            error.help(format!("reach through a pointer with `->{}`", name.name));
        } else if self
            .meanings(&name.name, Space::Value)
            .iter()
            .any(|(binding, _)| self.is_function(binding))
        {
            error.help(format!(
                "G has no methods: call `{}(x)` with the object as an argument",
                name.name
            ));
        } else if ty.record().is_some() && !def.complete {
            error.note("the type is declared, but not yet defined");
        }
        error.suggest(&name.name, def.fields.iter().map(|(name, _)| name));
        Err(error)
    }

    pub fn field(&self, object: Expr, index: usize) -> Expr {
        let object = object.into_place(Mode::ReadOnly);
        let ty = object
            .ty
            .record()
            .map(|record| self.program.record(record.def).field_type(index, record));
        let mode = object.mode;
        let pos = object.pos;
        Expr::new(
            ExprKind::Field(Box::new(object), index),
            ty.unwrap_or_default(),
            mode,
            pos,
        )
    }
}

/// The parameters that Rust counts as used: not those that only go round a cycle of types.
fn used_params(ty: &Ty, record: Id, used: &mut Vec<Id>) {
    match ty.kind() {
        TyKind::Param(param) => used.push(param.id),
        TyKind::Record(other) if other.def.unit == record.unit && other.def >= record => {}
        kind => kind.each_part(&mut |part| used_params(part, record, used)),
    }
}
