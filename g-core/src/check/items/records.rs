//! Structs, unions, classes and extern types.

use super::exports::chosen_name;
use crate::check::explain::Problem;
use crate::check::scope::Binding;
use crate::check::{Checked, Checker};
use crate::ir::{Def, Generics, Id, RecordDef, RecordKind, Signature, Space, Ty, TyKind, View};
use crate::limits;
use crate::syntax::StandardTrait;
use crate::syntax::rust_types;
use crate::syntax::{Attributes, Name, Pos, ast};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

impl Checker<'_> {
    pub fn record(&mut self, record: &ast::Record, attributes: &Attributes) {
        self.scopes.push();
        let generics = self.generics(&record.generics);
        let is_broken = self.scopes.has_gap();
        let id = self.outside(1, |checker| {
            checker.declare_record(record, attributes, generics)
        });
        if !record.forward {
            self.fields(id, record);
        }
        self.scopes.pop();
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
            .scopes
            .declared_here(&name.name, Space::Type)
            .find_map(|binding| match binding {
                Binding::Def(id) if self.declarations.awaits_definition(*id) && !record.forward => {
                    Some(*id)
                }
                _ => None,
            });
        let ahead = ahead.filter(|id| {
            form(
                self.program.record(*id).kind,
                &self.program.record(*id).generics,
            ) == form(kind, &generics)
        });
        let keyword = match kind {
            RecordKind::Struct => "struct",
            RecordKind::Union if record.rust.is_some() => "extern enum",
            RecordKind::Union => "union",
            RecordKind::Class => "class",
            RecordKind::Extern => "extern type",
        };
        let listed =
            StandardTrait::among(&attributes.options.traits).filter(|_| record.rust.is_some());
        let head = format!("{keyword} {}{generics}", name.name);
        let view = [
            ("slice", View::Slice),
            ("String", View::String),
            ("str", View::Str),
        ]
        .into_iter()
        .find(|(known, _)| **known == *name.name);
        let def = Def::Record(Rc::new(RecordDef {
            name: name.name.clone(),
            rust_name: chosen_name(attributes).unwrap_or(name.name.clone()),
            kind,
            generics,
            trust: attributes.trust,
            broken: record.broken,
            keeps_models: attributes.options.keep && record.rust.is_none(),
            foreign: record.rust.is_some(),
            identity: rust_identity(record),
            borrows: record.rust.clone().is_some_and(rust_types::borrows),
            traits: listed.chain(attributes.derived.iter().copied()).collect(),
            private_fields: (0..record.fields.len())
                .filter(|index| record.fields[*index].private)
                .collect(),
            home: self.scopes.enclosing_module(),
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
        self.declarations.await_definition(id, record.forward);
        let is_guarded = record.destructor.is_some() || attributes.trust.trusted;
        if attributes.derives && record.rust.is_some() || is_guarded && !attributes.are_harmless() {
            self.report(Problem::GuardedTypeDerives.at(attributes.pos));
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
            let ty = match field.ty.kind {
                ast::TypeKind::Builtin("void") if record.kind == RecordKind::Union => {
                    Ok(Ty::void())
                }
                _ => self.part_type(&field.ty),
            };
            let ty = ty.map(|ty| self.scopes.normalize(&ty));
            let ty = ty.and_then(|ty| self.has_size(&ty, field.ty.pos, &mut 0).map(|()| ty));
            let mut name = field.name.name.clone();
            if fields.iter().any(|(known, _)| *known == name) {
                self.report(Problem::RepeatedMember(&record.name.name, &name).at(field.name.pos));
                name = format!("{name}_{}", fields.len()).into();
            }
            let ty = self.recover(ty).unwrap_or_default();
            self.check_member_keeps(id, &ty, field.ty.pos);
            fields.push((name, ty));
        }
        if record.kind == RecordKind::Union && fields.is_empty() && !record.broken {
            self.report(Problem::EmptyUnion.at(record.name.pos));
        }
        let mut used = Vec::new();
        fields
            .iter()
            .for_each(|(_, ty)| used_params(ty, id, &mut used));
        self.program.edit_record(id, |def| {
            let leaves_one_out = def.generics.all().any(|param| !used.contains(&param.id));
            def.marker = def.keeps_models || !def.foreign && leaves_one_out;
            (def.fields, def.complete) = (fields, true);
        });
    }

    /// Checks that a member does not hold the type that is being defined, or another unfinished
    /// one, by value.
    fn has_size(&self, ty: &Ty, pos: Pos, steps: &mut usize) -> Checked<()> {
        let Some(record) = ty.record() else {
            return Ok(());
        };
        let def = self.program.record(record.def);
        *steps += 1;
        if *steps > limits::MEMBERWISE_STEPS || ty.is_too_large() {
            return Err(Problem::MemberTooLarge.at(pos));
        }
        if !def.complete {
            return Err(Problem::IncompleteMember(ty).at(pos));
        }
        (0..def.fields.len())
            .try_for_each(|index| self.has_size(&def.field_type(index, record), pos, steps))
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

/// The same for all extern types of one name and one full Rust path.
fn rust_identity(record: &ast::Record) -> Option<Id> {
    let params: Vec<&str> = record
        .generics
        .params
        .iter()
        .map(|param| &*param.name)
        .collect();
    let own_crate = std::env::var("CARGO_CRATE_NAME").unwrap_or_default();
    let spelling = rust_types::full_spelling(record.rust.clone()?, &params, &own_crate)?;
    // Types with constraints have hidden arguments, which another declaration may lack.
    record.generics.constraints.is_empty().then(|| {
        let mut hasher = DefaultHasher::new();
        (&record.name.name, params.len(), spelling).hash(&mut hasher);
        Id {
            unit: hasher.finish(),
            index: 0,
        }
    })
}
