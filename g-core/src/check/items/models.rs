//! Model declarations: associated types, and the models that a model refines and requires.

use super::functions::Header;
use crate::check::call::resolution::passable;
use crate::check::explain::Problem;
use crate::check::scope::{Binding, Gap};
use crate::check::solve::Unmet;
use crate::check::{Checker, explain};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Assumption, Def, Dict, Env, Generics, Id, ModelDef, ModelMember, ModelRef, Param, Source,
    Space, Subst, Substitute, Ty, quoted,
};
use crate::syntax::{Attributes, Name, Pos, ast};
use std::collections::BTreeMap;
use std::rc::Rc;

/// One `model` declaration, which may also define the models that it refines.
pub struct Declaration<'a> {
    pub attributes: &'a Attributes,
    pub pos: Pos,
    pub head: ModelRef,
    pub functions: Vec<Id>,
    outer: Env,
    generics: Generics,
    types: Vec<(Name, Ty)>,
    /// How many scopes are open where it stands.
    home: usize,
    /// Refined models come before those that refine them.
    pub defined: Vec<Dict>,
    is_broken: bool,
}

impl Checker<'_> {
    pub fn model(&mut self, model: &ast::Model, attributes: &Attributes) {
        let outer = self.scopes.env().clone();
        let home = self.scopes.count();
        let pos = model.head.last().name.pos;
        let first_def = self.program.own.len();
        let first_routine = self.bodies.finished().len();
        self.scopes.push();
        let generics = self.generics(&model.generics);
        let goal = self.goal(&model.head.segments);
        match self.recover(goal).flatten() {
            Some(head) if !self.scopes.has_gap() && !head.args.iter().any(Ty::has_error) => {
                let is_broken = model.broken || self.program.concept(head.concept).broken;

                let declaration = Declaration {
                    attributes,
                    pos,
                    head,
                    functions: Vec::new(),
                    outer,
                    generics,
                    types: Vec::new(),
                    home,
                    defined: Vec::new(),
                    is_broken,
                };
                self.scoped(|checker| checker.model_body(declaration, model));
            }
            _ => {
                if let Ok(Some(Binding::Def(concept))) =
                    self.meaning(&model.head.last().name, Space::Type)
                {
                    self.search.excuse_concept(concept);
                }
            }
        }
        self.scopes.pop();
        self.drop_unused_dictionaries(first_def, first_routine);
    }

    fn model_body(&mut self, mut declaration: Declaration, model: &ast::Model) {
        if let Some(param) = undetermined(&declaration.generics, &declaration.head) {
            let pos = model
                .generics
                .params
                .iter()
                .find(|name| name.name == param.name)
                .map_or(declaration.pos, |name| name.pos);
            self.report(Problem::UndeterminedParameter(&param.name, &declaration.head).at(pos));
        }
        if declaration.is_broken {
            self.scopes.set_gap(Gap::Constraint);
        }
        self.bind_inherited_types(&declaration.head, &mut Vec::new());
        self.scopes.mark_model();
        for item in &model.items {
            self.model_item(item, &mut declaration);
        }
        if let Some((_, function)) = model.functions.first().filter(|_| declaration.head.is_rust) {
            self.report(Problem::RustModelHasFunctions(&declaration.head).at(function.name.pos));
        }
        let head = declaration.head.clone();
        let own = self.plan(&mut declaration, &head, false);
        self.scopes.push();
        for (name, ty) in self.bind_associated_types(&own.model) {
            if let Some((_, written)) = declaration
                .types
                .iter()
                .find(|(known, written)| *known == name && *written != ty)
            {
                let note = "an inherited type comes from the model of the refined concept that is in scope";
                let unmet = Unmet::Differs(name.to_string(), ty.clone(), written.clone());
                if !ty.has_error()
                    && !written.has_error()
                    && !self.errors.iter().any(|error| error.pos == declaration.pos)
                {
                    self.report(self.invalid_model(&declaration, &unmet).with_note(note));
                }
            }
        }
        let functions = self.headers(model);
        for (attributes, function, header) in &functions {
            let attributes = Attributes {
                trust: inherit(attributes, declaration.attributes),
                ..(*attributes).clone()
            };
            declaration
                .functions
                .push(self.add_function(function, header, &attributes));
        }
        let first_routine = self.bodies.finished().len();
        let in_g: Vec<Dict> = declaration
            .defined
            .iter()
            .filter(|dict| !dict.model.is_rust)
            .cloned()
            .collect();
        self.without_warnings(|checker| checker.meet_operations(&declaration, &in_g));
        self.check_spelling(&declaration.functions, &in_g);
        for (id, (_, function, _)) in declaration.functions.iter().zip(&functions) {
            self.declare_overload(*id, &function.name);
        }
        for (id, (_, function, header)) in declaration.functions.iter().zip(functions) {
            self.define_function(*id, header, function);
        }
        self.add_forwarding_lenders(first_routine, &declaration.functions);
        self.scopes.pop();
        if let Source::Model(id, _) = own.source {
            self.program
                .edit_model(id, |model| model.functions = declaration.functions);
        }
    }

    /// A type without parameters can be an associated type, whether it is an alias or a record.
    fn model_item(&mut self, item: &ast::Item, declaration: &mut Declaration) {
        let name = match &item.kind {
            ast::ItemKind::Alias(alias) => {
                self.alias(alias, &Attributes::default());
                Some(&alias.name).filter(|_| alias.generics.is_empty())
            }
            ast::ItemKind::Record(record) => {
                self.item_without_parameters(item);
                Some(&record.name).filter(|_| record.generics.is_empty() && !record.forward)
            }
            ast::ItemKind::Concept(_)
            | ast::ItemKind::Constant { .. }
            | ast::ItemKind::Module { .. } => {
                return self.item_without_parameters(item);
            }
            _ => return self.item(item),
        };
        let Some(name) = name else { return };
        let ty = match self.scopes.declared_here(&name.name, Space::Type).last() {
            Some(Binding::Def(id)) => match self.program.def(*id) {
                Some(Def::Alias(def)) => def.ty.clone(),
                Some(Def::Record(_)) => self.program.record_type(*id, Vec::new()),
                _ => return,
            },
            _ => return,
        };
        declaration.types.push((name.name.clone(), ty));
    }

    /// A model's functions all see one another, so a signature ahead of its definition is left out.
    fn headers<'m>(
        &mut self,
        model: &'m ast::Model,
    ) -> Vec<(&'m Attributes, &'m ast::Function, Header)> {
        let all: Vec<_> = model
            .functions
            .iter()
            .map(|(attributes, function)| (attributes, function, self.header(function)))
            .collect();
        let has_body =
            |function: &ast::Function| !matches!(function.body, ast::FunctionBody::Absent);
        let type_of = |header: &Header| Ty::from((*header.signature).clone());
        let is_defined = |name: &Name, header: &Header| {
            all.iter().any(|(_, other, its)| {
                has_body(other) && other.name.name == *name && type_of(its) == type_of(header)
            })
        };
        let is_ahead: Vec<bool> = all
            .iter()
            .map(|(_, function, header)| {
                !has_body(function) && is_defined(&function.name.name, header)
            })
            .collect();
        all.into_iter()
            .zip(is_ahead)
            .filter_map(|(function, is_ahead)| (!is_ahead).then_some(function))
            .collect()
    }

    /// The types that the body defines may be made from those of the refined models in scope.
    fn bind_inherited_types(&mut self, head: &ModelRef, seen: &mut Vec<ModelRef>) {
        if seen.iter().any(|known| known.has_head_of(head)) {
            return;
        }
        seen.push(head.clone());
        let concept = self.program.concept(head.concept);
        let bound = Subst::of(&concept.generics.params, head.args.iter().cloned());
        for (nested, _) in concept
            .generics
            .models
            .iter()
            .zip(&concept.refines)
            .filter(|(_, refines)| **refines)
        {
            if nested
                .model
                .args
                .iter()
                .all(|arg| bound.determines(&concept.generics, arg))
                && !nested.model.slots.is_empty()
            {
                let goal = ModelRef {
                    slots: Vec::new(),
                    ..nested.model.subst(&bound)
                };
                match self.solver().find_model(&goal) {
                    Ok(dict) => _ = self.bind_associated_types(&dict.model),
                    Err(_) => self.bind_inherited_types(&goal, seen),
                }
            }
        }
    }

    /// Defines the model `head`, all but its operations, after any refined models that must be
    /// derived.
    fn plan(&mut self, declaration: &mut Declaration, head: &ModelRef, derived: bool) -> Dict {
        let concept = self.program.concept(head.concept);
        let generics = &concept.generics;
        let mut bound = Subst::of(&generics.params, head.args.iter().cloned());
        let mut failures = Vec::new();
        for (param, pattern) in &generics.solution {
            let ty = Ty::from(param).subst(&bound);
            if !bound.matches(generics, pattern, &ty) {
                failures.push(self.invalid_model(
                    declaration,
                    &Unmet::Differs(param.name.to_string(), pattern.subst(&bound), ty),
                ));
            }
        }
        for (name, pattern) in &concept.types[..concept.own_types] {
            let written = declaration
                .types
                .iter()
                .find(|(known, _)| known == name)
                .map(|(_, ty)| ty.clone());
            let ty = written.unwrap_or_else(|| {
                let error = self.lacks(declaration, head, &format!("the associated type `{name}`"));
                failures.push(error.with_help(format!("add `type {name} = ...;`")));
                Ty::error()
            });
            if !bound.matches(generics, pattern, &ty) {
                failures.push(self.invalid_model(
                    declaration,
                    &Unmet::Differs(name.to_string(), pattern.subst(&bound), ty),
                ));
            }
        }
        let mut nested = BTreeMap::new();
        while let Some(index) = next_nested(generics, &bound, &nested) {
            let assumed = &generics.models[index];
            let refines = concept.refines[index];
            let goal = ModelRef {
                slots: Vec::new(),
                ..assumed.model.subst(&bound)
            };
            let dict = match self.solver().find_model(&goal) {
                Ok(dict) if refines && self.would_hide_body(declaration, &dict) => {
                    self.plan(declaration, &goal, true)
                }
                Ok(dict) => dict,
                Err(Unmet::Missing(..)) if refines => self.plan(declaration, &goal, true),
                Err(unmet) => {
                    failures.push(self.unmet(
                        &unmet,
                        &format!("the model {}", quoted(head)),
                        declaration.pos,
                    ));
                    self.solver().stand_in(&goal)
                }
            };
            if let Err(unmet) =
                self.solver()
                    .match_slots(generics, &assumed.model, &dict, &mut bound)
            {
                failures.push(self.invalid_model(declaration, &unmet));
            }
            failures.extend(passable(&dict, declaration.pos).err());
            nested.insert(index, dict);
        }
        declaration.is_broken |= !failures.is_empty();
        failures.into_iter().for_each(|error| self.report(error));
        let slots = generics
            .hidden
            .iter()
            .map(|slot| bound.get(slot.id).cloned().unwrap_or_default())
            .collect();
        self.add_model(
            declaration,
            ModelRef {
                slots,
                ..head.clone()
            },
            nested.into_values().collect(),
            derived,
        )
    }

    /// A refined model that only a fallback gives is derived instead, so that the body's own
    /// functions count.
    fn would_hide_body(&self, declaration: &Declaration, refined: &Dict) -> bool {
        let is_fallback = |def: Id| self.program.model(def).fallback;
        let has_types = !refined.model.slots.is_empty();
        refined.declared_model().is_some_and(is_fallback)
            && !declaration.attributes.options.fallback
            && !has_types
    }

    fn add_model(
        &mut self,
        declaration: &mut Declaration,
        head: ModelRef,
        nested: Vec<Dict>,
        derived: bool,
    ) -> Dict {
        let outer = declaration.outer.clone();
        let generics = declaration.generics.clone();
        let types = declaration.types.clone();
        let def = Rc::new(ModelDef {
            outer,
            generics,
            head: head.clone(),
            nested,
            types,
            derived,
            fallback: declaration.attributes.options.fallback,
            ..ModelDef::default()
        });
        let id = self.program.add(Def::Model(def.clone()));
        let dict = Dict::new(head.clone(), Source::Model(id, def.env().identity()));
        declaration.defined.push(dict.clone());
        self.scopes.add_fact(dict.clone());

        let name = ast::Ident {
            name: head.name.clone(),
            pos: declaration.pos,
        };
        let attributes = match derived {
            true => Attributes {
                trust: declaration.attributes.trust,
                ..Attributes::default()
            },
            false => declaration.attributes.clone(),
        };

        self.outside(self.scopes.count() - declaration.home, |checker| {
            checker.note_written(id, &name, &attributes, explain::model_text(&def));
            let visibility = checker.scopes.visibility();
            if undetermined(&def.generics, &head).is_none() {
                checker.scopes.add_model(ModelMember {
                    concept: head.concept,
                    def: id,
                    visibility,
                });
            } else if undetermined(&def.generics, &declaration.head).is_some() {
                // That was reported. A derived model that only lacks a parameter serves its own
                // refiner.
                checker.search.excuse_model(id);
            }
        });

        dict
    }

    fn invalid_model(&self, declaration: &Declaration, unmet: &Unmet) -> Diagnostic {
        let error = self.unmet(
            unmet,
            &format!("the model {}", quoted(&declaration.head)),
            declaration.pos,
        );
        Diagnostic {
            kind: Kind::InvalidModel,
            ..error
        }
    }

    pub fn lacks(&self, declaration: &Declaration, model: &ModelRef, what: &str) -> Diagnostic {
        if model.has_head_of(&declaration.head) {
            Problem::ModelLacks(model, what).at(declaration.pos)
        } else {
            Problem::DerivedModelLacks(&declaration.head, model, what).at(declaration.pos)
        }
    }
}

/// The first of a concept's models that is still to be found. One whose arguments name an
/// associated type waits for the model that gives it.
fn next_nested(concept: &Generics, bound: &Subst, found: &BTreeMap<usize, Dict>) -> Option<usize> {
    let is_ready = |index: &usize| {
        let mut args = concept.models[*index].model.args.iter();
        args.all(|arg| bound.determines(concept, arg))
    };
    let mut open = (0..concept.models.len()).filter(|index| !found.contains_key(index));
    open.clone().find(is_ready).or_else(|| open.next())
}

/// What is vouched for a model is vouched for its functions.
fn inherit(function: &Attributes, model: &Attributes) -> crate::syntax::Trust {
    let mut trust = function.trust;
    let outer = model.trust;
    trust.trusted |= outer.trusted;
    trust.lawful |= outer.lawful;
    trust
}

/// A parameter that neither the head nor the where clause gives a value.
fn undetermined<'a>(generics: &'a Generics, head: &ModelRef) -> Option<&'a Param> {
    let mut known = Subst::default();
    known.matches_all(generics, &head.args, &head.args);
    for _ in 0..=generics.models.len() {
        for Assumption { model, .. } in &generics.models {
            if model.args.iter().all(|arg| known.determines(generics, arg)) {
                known.matches_all(generics, &model.slots, &model.slots);
            }
        }
    }
    generics.unsolved().find(|param| {
        known.get(param.id).is_none()
            && !head
                .args
                .iter()
                .any(|arg| arg.mentions(|id| id == param.id))
    })
}
