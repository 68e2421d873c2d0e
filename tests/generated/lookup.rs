//! Where clauses and model lookup, written from the manual and sharing nothing with the compiler.

use crate::meaning::Term;
use crate::types::{Substitution, Type, list};

/// A model is a record of two fields. The first is the concept's own operation. The second is `bonus` for
/// `Score`, the refined model for `Rank`, and the model `Score<item>` for `Holder`.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Concept {
    Score,
    Rank,
    Holder,
    /// Of two types, which stand here as one pair. Its only field is a generic operation.
    Blend,
}

/// A type parameter. Each is `Regular` too, which every type is, so lookup leaves that out.
#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub bound: Option<Concept>,
    /// For a `Holder`, what its `item` is called or equated with.
    pub item: Option<Type>,
}

#[derive(Clone, Default)]
pub struct Generics(pub Vec<Parameter>);

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Declared,
    Assumed,
    /// The model whose bodies are being written. To use it there could recur for ever.
    Unfinished,
}

#[derive(Clone)]
pub struct Model {
    pub concept: Concept,
    pub generics: Generics,
    pub head: Type,
    pub item: Option<Type>,
    pub origin: Origin,
    /// A function from the models of the where clause to the record.
    pub meaning: Term,
}

/// The models in scope, each with the depth of its scope.
#[derive(Clone, Default)]
pub struct Models {
    entries: Vec<(usize, Model)>,
    depth: usize,
}

pub struct Found {
    pub record: Term,
    pub item: Option<Type>,
    pub origin: Origin,
}

#[derive(PartialEq)]
pub enum Failure {
    Missing,
    /// The goal is ambiguous, or needs an unfinished model. The generator keeps away from it.
    Unusable,
}

impl Parameter {
    pub fn ty(&self) -> Type {
        Type::Variable(self.name.clone())
    }

    pub fn own_item(&self) -> Type {
        Type::Variable(format!("Holder<{}>.item", self.name))
    }
}

impl Generics {
    /// The variables that hold the models of the where clause. They are named after the type parameters.
    pub fn records(&self) -> Vec<String> {
        self.0
            .iter()
            .filter(|parameter| parameter.bound.is_some())
            .map(|bound| bound.name.clone())
            .collect()
    }

    pub fn unknowns(&self) -> Vec<String> {
        self.0
            .iter()
            .flat_map(|parameter| [parameter.name.clone(), parameter.own_item().to_string()])
            .collect()
    }

    /// `<T> where { ... }`. A twin is a further type parameter that the clause equates with a type.
    pub fn header(&self, twin: Option<&(String, Type)>) -> String {
        let (mut names, mut constraints) = (Vec::new(), Vec::new());
        for parameter @ Parameter { name, bound, item } in &self.0 {
            names.push(name);
            constraints.push(format!("Regular<{name}>"));
            constraints.extend(bound.map(|concept| format!("{concept:?}<{name}>")));
            let own = parameter.own_item();
            constraints.extend(
                item.iter()
                    .filter(|item| **item != own)
                    .map(|item| format!("{own} == {item}")),
            );
        }
        if let Some((name, ty)) = twin {
            names.push(name);
            constraints.push(format!("{name} == {ty}"));
        }
        if names.is_empty() {
            String::new()
        } else {
            format!("<{}> where {{ {} }} ", list(names), list(constraints))
        }
    }
}

impl Models {
    pub fn enter(&mut self) {
        self.depth += 1;
    }

    pub fn declare(&mut self, model: Model) {
        self.entries.push((self.depth, model));
    }

    pub fn all(&self) -> impl Iterator<Item = &Model> {
        self.entries.iter().map(|(_, model)| model)
    }

    pub fn innermost(&self) -> impl Iterator<Item = &Model> {
        self.entries
            .iter()
            .filter(|(depth, _)| *depth == self.depth)
            .map(|(_, model)| model)
    }

    /// Enters a scope that holds the models of a where clause, and those that they refine or require.
    pub fn assume(&mut self, generics: &Generics) {
        self.enter();
        for parameter in &generics.0 {
            let Some(concept) = parameter.bound else {
                continue;
            };
            let assumed = |concept, head, item, record| Model {
                concept,
                generics: Generics::default(),
                head,
                item,
                origin: Origin::Assumed,
                meaning: Term::lambda([], record),
            };
            let record = Term::variable(&parameter.name);
            self.declare(assumed(
                concept,
                parameter.ty(),
                parameter.item.clone(),
                record.clone(),
            ));
            if concept != Concept::Score {
                let scored = parameter.item.clone().unwrap_or(parameter.ty());
                self.declare(assumed(Concept::Score, scored, None, record.field(1)));
            }
        }
    }

    /// Finds the models of a where clause, and adds the associated types to `substitution`.
    pub fn satisfy(
        &self,
        generics: &Generics,
        substitution: &mut Substitution,
    ) -> Result<Vec<Term>, Failure> {
        let mut records = Vec::new();
        for parameter in &generics.0 {
            let Some(concept) = parameter.bound else {
                continue;
            };
            let found = self.find(concept, &substitution[&parameter.name])?;
            if let (Some(wanted), Some(item)) = (&parameter.item, &found.item)
                && !wanted.matches(item, &generics.unknowns(), substitution)
            {
                return Err(Failure::Missing);
            }
            records.push(found.record);
        }
        Ok(records)
    }

    /// The most specific model wins, then the innermost.
    pub fn find(&self, concept: Concept, goal: &Type) -> Result<Found, Failure> {
        let mut candidates = Vec::new();
        for (depth, model) in self
            .entries
            .iter()
            .filter(|(_, model)| model.concept == concept)
        {
            candidates.extend(
                self.instantiate(model, goal)?
                    .map(|found| (*depth, model, found)),
            );
        }
        if candidates.is_empty() {
            return Err(Failure::Missing);
        }
        // In its own bodies, a model is as specific for its own head as a constraint would be.
        let is_own = |model: &Model| model.origin == Origin::Unfinished && model.head == *goal;
        if candidates.iter().any(|(_, model, _)| is_own(model)) {
            candidates.retain(|(_, model, _)| is_own(model) || model.generics.0.is_empty());
        }
        'candidates: for (index, (depth, model, _)) in candidates.iter().enumerate() {
            for (_, (other_depth, other, _)) in
                candidates.iter().enumerate().filter(|(at, _)| *at != index)
            {
                if !self.as_specific(model, other)?
                    || depth <= other_depth && self.as_specific(other, model)?
                {
                    continue 'candidates;
                }
            }
            if model.origin != Origin::Unfinished {
                return Ok(candidates.swap_remove(index).2);
            }
        }
        Err(Failure::Unusable)
    }

    fn instantiate(&self, model: &Model, goal: &Type) -> Result<Option<Found>, Failure> {
        let mut substitution = Substitution::new();
        if !model
            .head
            .matches(goal, &model.generics.unknowns(), &mut substitution)
        {
            return Ok(None);
        }
        match self.satisfy(&model.generics, &mut substitution) {
            Ok(records) => Ok(Some(Found {
                record: model.meaning.clone().apply(records),
                item: model
                    .item
                    .as_ref()
                    .map(|item| item.substitute(&substitution)),
                origin: model.origin,
            })),
            Err(Failure::Missing) => Ok(None),
            Err(failure) => Err(failure),
        }
    }

    /// Whether `other` applies wherever `model` does.
    fn as_specific(&self, model: &Model, other: &Model) -> Result<bool, Failure> {
        let mut assumed = self.clone();
        assumed.assume(&model.generics);
        Ok(assumed.instantiate(other, &model.head)?.is_some())
    }
}
