//! Models as evidence: which model is meant, and where it comes from.

use super::{Generics, Id, Name, Param, Subst, Substitute, Ty};
use crate::limits;
use std::rc::Rc;

/// `C<args>`, with the value of each of the concept's associated types.
#[derive(Clone, Default)]
pub struct ModelRef {
    pub concept: Id,
    pub name: Name,
    pub args: Vec<Ty>,
    /// One for each hidden parameter of the concept. Empty while the model is only a goal.
    pub slots: Vec<Ty>,
    /// The concept is a Rust trait, so rustc finds the model, and no dictionary is passed.
    pub is_rust: bool,
}

/// A constraint, and the dictionary parameter that meets it.
#[derive(Clone)]
pub struct Assumption {
    pub id: Id,
    pub model: ModelRef,
}

#[derive(Clone)]
pub struct Dict(Rc<DictNode>);

pub struct DictNode {
    pub model: ModelRef,
    pub source: Source,
    depth: u32,
    size: u32,
}

#[derive(Clone)]
pub enum Source {
    Param(Id),
    /// A model that another refines or requires.
    Nested(Dict, usize),
    Model(Id, Arguments),
    /// A standard trait that a type has by itself.
    Rust,
}

/// The generic parameters of a Rust item: those of the G declarations round it, then its own.
#[derive(Clone, Default)]
pub struct Env {
    pub types: Vec<Param>,
    pub dicts: Vec<Assumption>,
    /// The constraints that are Rust traits.
    pub bounds: Vec<Assumption>,
}

/// Values for an [`Env`].
#[derive(Clone, Default)]
pub struct Arguments {
    pub types: Vec<Ty>,
    pub dicts: Vec<Dict>,
}

impl ModelRef {
    pub fn types(&self) -> impl Iterator<Item = &Ty> {
        self.args.iter().chain(&self.slots)
    }

    pub fn has_head_of(&self, other: &ModelRef) -> bool {
        self.concept == other.concept && self.args == other.args
    }
}

impl Assumption {
    pub fn dict(&self) -> Dict {
        Dict::new(self.model.clone(), Source::Param(self.id))
    }
}

impl Dict {
    pub fn new(model: ModelRef, source: Source) -> Dict {
        let mut depth = 1;
        let mut size = 1_u32;
        for part in source.parts() {
            depth = depth.max(part.depth + 1);
            size = size.saturating_add(part.size);
        }
        Dict(Rc::new(DictNode {
            model,
            source,
            depth,
            size,
        }))
    }

    pub fn is_too_large(&self) -> bool {
        self.depth > limits::DICTIONARY_DEPTH || self.size > limits::DICTIONARY_SIZE
    }

    /// The model, if this is an instance of a declared one.
    pub fn declared_model(&self) -> Option<Id> {
        if let Source::Model(def, _) = self.source {
            Some(def)
        } else {
            None
        }
    }

    /// Visits this dictionary and those that it is made of.
    pub fn each_part(&self, visit: &mut dyn FnMut(&Dict)) {
        visit(self);
        if !self.is_too_large() {
            self.source
                .parts()
                .iter()
                .for_each(|part| part.each_part(visit));
        }
    }

    /// Visits each dictionary parameter that it is made of.
    pub fn each_param(&self, visit: &mut dyn FnMut(Id)) {
        self.each_part(&mut |part| {
            if let Source::Param(id) = part.source {
                visit(id);
            }
        });
    }

    /// Whether both are the same dictionary parameter, or the same path from one.
    pub fn is_same_path(&self, other: &Dict) -> bool {
        match (&self.source, &other.source) {
            (Source::Param(a), Source::Param(b)) => a == b,
            (Source::Nested(a, i), Source::Nested(b, j)) => i == j && a.is_same_path(b),
            _ => false,
        }
    }
}

impl std::ops::Deref for Dict {
    type Target = DictNode;

    fn deref(&self) -> &DictNode {
        &self.0
    }
}

impl Source {
    fn parts(&self) -> &[Dict] {
        match self {
            Source::Param(_) | Source::Rust => &[],
            Source::Nested(parent, _) => std::slice::from_ref(parent),
            Source::Model(_, arguments) => &arguments.dicts,
        }
    }
}

impl Env {
    pub fn with(&self, generics: &Generics) -> Env {
        let mut env = self.clone();
        env.add(generics);
        env
    }

    pub fn add(&mut self, generics: &Generics) {
        self.types.extend(generics.unsolved().cloned());
        for assumed in &generics.models {
            let list = if assumed.model.is_rust {
                &mut self.bounds
            } else {
                &mut self.dicts
            };
            list.push(assumed.clone());
        }
    }

    /// Each parameter as its own argument.
    pub fn identity(&self) -> Arguments {
        if self.types.is_empty() && self.dicts.is_empty() {
            return Arguments::default();
        }
        Arguments {
            types: self.types.iter().map(Ty::from).collect(),
            dicts: self.dicts.iter().map(Assumption::dict).collect(),
        }
    }

    pub fn bind(&self, arguments: &Arguments) -> Subst {
        let mut subst = Subst::of(&self.types, arguments.types.iter().cloned());
        subst.dicts = self
            .dicts
            .iter()
            .map(|assumed| assumed.id)
            .zip(arguments.dicts.iter().cloned())
            .collect();
        subst
    }
}

impl Arguments {
    /// These, followed by the values that `bound` gives to `generics`.
    pub fn with(&self, generics: &Generics, bound: &Subst) -> Arguments {
        let mut arguments = self.clone();
        arguments.types.extend(
            generics
                .unsolved()
                .map(|param| bound.get(param.id).cloned().unwrap_or_default()),
        );
        let dict = |assumed: &Assumption| {
            bound
                .dict(assumed.id)
                .cloned()
                .unwrap_or_else(|| assumed.dict().subst(bound))
        };
        arguments.dicts.extend(
            generics
                .models
                .iter()
                .filter(|assumed| !assumed.model.is_rust)
                .map(dict),
        );
        arguments
    }
}
