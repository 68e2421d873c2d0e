//! Concept declarations. A concept's requirements are solved as a where clause is.

use crate::check::explain::Problem;
use crate::check::scope::{Binding, Gap};
use crate::check::types::ordering::Requirement;
use crate::check::{Checker, explain};
use crate::ir::{
    Assumption, ConceptDef, Def, Generics, Id, ModelRef, Operation, Space, Substitute, Ty, join,
};
use crate::syntax::StandardTrait;
use crate::syntax::ast::{ConceptMember, FunctionBody};
use crate::syntax::{Attributes, Name, ast};
use std::rc::Rc;

impl Checker<'_> {
    pub fn concept(&mut self, concept: &ast::Concept, attributes: &Attributes) {
        let mut def = self.scoped(|checker| checker.requirements(concept));
        def.lawful = attributes.trust.lawful;
        def.note = attributes.options.note.as_deref().map(Name::from);
        def.is_rust = concept.rust.is_some();
        def.needs_rust = def.is_rust
            || def
                .generics
                .models
                .iter()
                .any(|nested| self.program.concept(nested.model.concept).needs_rust);
        def.standard = StandardTrait::named(&def.name).filter(|_| self.imports.prelude.is_none());
        let id = self.program.add(Def::Concept(Rc::new(def)));
        self.declare(&concept.name, Space::Type, Binding::Def(id));
        let operations: Vec<(&Attributes, &ast::Function)> = (concept.members.iter())
            .filter_map(|member| {
                if let ConceptMember::Operation(attributes, function) = member {
                    Some((&**attributes, &**function))
                } else {
                    None
                }
            })
            .collect();
        self.scoped(|checker| checker.operations(id, &operations));

        let head = self.concept_text(id);
        let parts = operations
            .iter()
            .map(|(attributes, function)| (function.name.clone(), (*attributes).clone()));
        let written = self.note_written(id, &concept.name, attributes, head);
        written.parts = parts.collect();
        written.rust = concept.rust.clone();
    }

    fn requirements(&mut self, concept: &ast::Concept) -> ConceptDef {
        let mut clause = self.open_clause(&concept.params);
        let mut def = ConceptDef {
            name: concept.name.name.clone(),
            ..ConceptDef::default()
        };
        for member in &concept.members {
            if let ConceptMember::Type(name) = member {
                let param = self.scopes.fresh_param(name.name.clone());
                let ty = Ty::from(&*clause.generics.hidden.push_mut(param));
                self.declare(name, Space::Type, Binding::Type(ty.clone()));
                def.types.push((name.name.clone(), ty));
            }
        }
        def.own_types = def.types.len();
        let requirements = concept.members.iter().filter_map(requirement).collect();
        let mut refined = Vec::new();
        self.add_requirements(&mut clause, requirements, |checker, assumed| {
            refined.push(assumed.id);
            def.types
                .extend(checker.bind_associated_types(&assumed.model));
        });
        def.generics = self.close_clause(clause);
        let required = def.generics.models.iter().flat_map(|it| it.model.types());
        self.check_concept_keeps(required, concept.name.pos);
        let nested = def.generics.models.iter();
        def.refines = nested
            .map(|assumed| refined.contains(&assumed.id))
            .collect();
        let mut types: Vec<(Name, Ty)> = Vec::new();
        for (index, (name, ty)) in def.types.iter().enumerate() {
            let member = (name.clone(), self.scopes.normalize(ty));
            let is_hidden = index >= def.own_types
                && def.types[..def.own_types]
                    .iter()
                    .any(|(own, _)| own == name);
            if index < def.own_types || !is_hidden && !types.contains(&member) {
                types.push(member);
            }
        }
        ConceptDef {
            types,
            broken: concept.broken || self.scopes.has_gap(),
            ..def
        }
    }

    /// Brings the associated types of a model into scope by their bare names.
    pub fn bind_associated_types(&mut self, model: &ModelRef) -> Vec<(Name, Ty)> {
        let concept = self.program.concept(model.concept);
        let subst = concept.bind(model);
        let types: Vec<(Name, Ty)> = concept
            .types
            .iter()
            .map(|(name, ty)| (name.clone(), ty.subst(&subst)))
            .collect();
        types.iter().for_each(|(name, ty)| {
            self.scopes
                .import(name, Space::Type, Binding::Type(ty.clone()))
        });
        types
    }

    /// Signatures and defaults see the concept as a where clause with one constraint: the concept
    /// itself.
    fn operations(&mut self, id: Id, written: &[(&Attributes, &ast::Function)]) {
        let concept = self.program.concept(id);
        let own = Assumption {
            id: self.scopes.fresh_id(),
            model: concept.identity(id),
        };
        for (param, ty) in concept.generics.params.iter().zip(&own.model.args) {
            self.scopes
                .bind(&param.name, Space::Type, Binding::Type(ty.clone()));
        }
        self.bind_associated_types(&own.model);
        self.solver().assume(&Generics {
            models: vec![own],
            ..concept.generics.clone()
        });
        if concept.broken {
            self.scopes.set_gap(Gap::Constraint);
        }

        let mut operations = Vec::<Operation>::new();
        let mut defaults = Vec::new();
        for (attributes, function) in written {
            let header = self.header(function);
            let name = function.name.name.clone();
            let signature = header.signature.clone();
            let ty = Ty::from((*signature).clone());
            self.check_concept_keeps([&ty], function.name.pos);
            if operations
                .iter()
                .any(|other| other.name == name && Ty::from((*other.signature).clone()) == ty)
            {
                self.report(Problem::RepeatedOperation(&name, &signature).at(function.name.pos));
            }
            let default = (!matches!(function.body, FunctionBody::Absent))
                .then(|| self.add_function(function, &header, attributes));
            defaults.extend(default.map(|default| (default, header, *function)));
            operations.push(Operation {
                name,
                signature,
                default,
                view: attributes.trust.view,
                sound: attributes.options.sound,
                own: attributes.options.own && default.is_some(),
                borrows: attributes.options.borrows,
            });
        }
        let is_simple = |operation: &Operation| {
            operation.signature.generics.is_empty() && !operation.signature.is_polymorphic()
        };
        let nested_are_open = concept.generics.models.iter().all(|nested| {
            nested.model.is_rust || self.program.concept(nested.model.concept).open_to_rust
        });
        self.program.edit_concept(id, |concept| {
            concept.open_to_rust = nested_are_open
                && !concept.lawful
                && !concept.is_rust
                && concept.generics.solution.is_empty()
                && operations.iter().all(is_simple);
            concept.operations = operations;
        });
        for (default, header, function) in defaults {
            self.define_function(default, header, function);
        }
    }

    fn concept_text(&self, id: Id) -> String {
        let concept = self.program.concept(id);
        let mut lines = vec![format!(
            "concept {}<{}> {{",
            concept.name,
            join(concept.generics.params.iter().map(|p| &p.name))
        )];
        for (name, ty) in &concept.types[..concept.own_types] {
            lines.push(format!("  type {name};"));
            lines.extend((ty.to_string() != **name).then(|| format!("  {name} == {ty};")));
        }
        for (nested, refines) in concept.generics.models.iter().zip(&concept.refines) {
            lines.push(format!(
                "  {} {};",
                if *refines { "refines" } else { "require" },
                nested.model
            ));
        }
        lines.extend(
            concept
                .generics
                .solution
                .iter()
                .map(|(param, ty)| format!("  {} == {ty};", param.name)),
        );
        for operation in &concept.operations {
            let end = if operation.default.is_some() {
                " { ... }"
            } else {
                ";"
            };
            lines.push(format!(
                "  {}{end}",
                explain::declaration(&operation.name, &operation.signature)
            ));
        }
        lines.push("};".into());
        lines.join("\n")
    }
}

fn requirement(member: &ConceptMember) -> Option<Requirement<'_>> {
    match member {
        ConceptMember::Constraint(constraint) => Some(constraint.into()),
        ConceptMember::Refines(path) => Some(Requirement::Refines(path)),
        ConceptMember::Type(_) | ConceptMember::Operation(..) => None,
    }
}
