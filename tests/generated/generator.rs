//! The generator's state, and the scope in which it writes.
//!
//! Each piece of G is written together with its meaning. A method that returns an `Option` gives `None` where
//! its random choices do not fit the scope, and the caller then tries something else.

use crate::lookup::{Concept, Generics, Model, Models, Parameter};
use crate::meaning::{Jump, Term};
use crate::random::Random;
use crate::types::{Shape, Type};

pub struct Generator {
    random: Random,
    names: usize,
    /// How deeply the body of a function nests.
    pub function_fuel: usize,
}

#[derive(Clone)]
pub struct Code {
    pub text: String,
    pub meaning: Term,
}

#[derive(Clone)]
pub struct Function {
    pub path: String,
    pub generics: Generics,
    /// A last type parameter, which the where clause equates with this type.
    pub twin: Option<(String, Type)>,
    pub parameters: Vec<Type>,
    /// `None` for a procedure, which changes its first parameter. Its meaning gives the new value.
    pub result: Option<Type>,
    pub meaning: Term,
}

#[derive(Clone, Default)]
pub struct Scope {
    pub models: Models,
    /// The variables, and their members.
    pub values: Vec<(Type, Code)>,
    pub assignable: Vec<(Type, String)>,
    pub functions: Vec<Function>,
    pub modules: Vec<(String, Vec<Model>)>,
    /// What `return` must give, and which of `break` and `continue` have a target.
    pub result: Option<Type>,
    pub jumps: Vec<Jump>,
}

impl Code {
    pub fn new(text: impl Into<String>, meaning: Term) -> Self {
        Self {
            text: text.into(),
            meaning,
        }
    }

    pub fn variable(name: &str) -> Self {
        Self::new(name, Term::variable(name))
    }

    pub fn member(&self, ty: &Type, index: usize) -> Self {
        Self::new(
            ty.member_text(&self.text, index),
            self.meaning.clone().field(index),
        )
    }

    pub fn mentions(&self, variable: &str) -> bool {
        let mut words = self.text.split(|letter: char| !letter.is_alphanumeric());
        words.any(|word| word == variable)
    }
}

impl Scope {
    pub fn inner(&self) -> Self {
        let mut inner = self.clone();
        inner.models.enter();
        inner
    }

    /// The scope of a function expression, whose captures are read-only.
    pub fn captured(&self) -> Self {
        Self {
            assignable: Vec::new(),
            ..self.inner()
        }
    }

    pub fn add_value(&mut self, ty: &Type, value: Code) {
        for (index, member) in ty.members().iter().enumerate() {
            self.add_value(member, value.member(ty, index));
        }
        self.values.push((ty.clone(), value));
    }

    pub fn remove(&mut self, variable: &str) {
        self.values.retain(|(_, value)| !value.mentions(variable));
        self.assignable.retain(|(_, name)| name != variable);
    }

    pub fn values_of(&self, wanted: &Type) -> Vec<Code> {
        self.values
            .iter()
            .filter(|(ty, _)| ty == wanted)
            .map(|(_, value)| value.clone())
            .collect()
    }

    /// A value of a type variable cannot be made, only copied from one that is at hand.
    pub fn can_build(&self, ty: &Type) -> bool {
        match ty {
            Type::Variable(_) => !self.values_of(ty).is_empty(),
            Type::Built(_, parts) => parts.iter().all(|part| self.can_build(part)),
            _ => true,
        }
    }
}

impl Generator {
    pub fn new(seed: u64, function_fuel: usize) -> Self {
        Self {
            random: Random(seed),
            names: 0,
            function_fuel,
        }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| self.random.pick(items))
    }

    pub fn shuffled<T>(&mut self, mut items: Vec<T>) -> Vec<T> {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
        items
    }

    pub fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    /// The first success of a few attempts.
    pub fn retry<T>(&mut self, mut attempt: impl FnMut(&mut Self) -> Option<T>) -> Option<T> {
        (0..8).find_map(|_| attempt(self))
    }

    /// A type whose values can be built in the scope.
    pub fn ty(&mut self, scope: &Scope, depth: usize) -> Type {
        let known = self.pick(&scope.values).map(|(ty, _)| ty);
        let known = known.filter(|ty| scope.can_build(ty));
        match (self.below(if depth == 0 { 5 } else { 9 }), known) {
            (0..=2, Some(ty)) => ty,
            (0..=3, _) => Type::Int,
            (4, _) if self.one_in(4) => Type::Scorer,
            (4, _) => Type::Bool,
            _ => self.built(|this| this.ty(scope, depth - 1)),
        }
    }

    pub fn built(&mut self, mut part: impl FnMut(&mut Self) -> Type) -> Type {
        let shape = Shape::ALL[self.below(Shape::ALL.len())];
        Type::Built(shape, (0..shape.arity()).map(|_| part(self)).collect())
    }

    /// A type that is likely to have a model of the concept: an instance of some model's head.
    pub fn modelling(&mut self, scope: &Scope, concept: Option<Concept>) -> Type {
        let models: Vec<&Model> = scope
            .models
            .all()
            .filter(|model| Some(model.concept) == concept)
            .collect();
        let Some(model) = self.pick(&models) else {
            return self.ty(scope, 1);
        };
        let arguments = model
            .generics
            .0
            .iter()
            .map(|parameter| (parameter.name.clone(), self.ty(scope, 1)));
        let instance = model.head.substitute(&arguments.collect());
        if scope.can_build(&instance) {
            instance
        } else {
            self.ty(scope, 1)
        }
    }

    pub fn type_parameter(&mut self, bound: Option<Concept>) -> Parameter {
        let mut parameter = Parameter {
            name: self.name("T"),
            bound,
            item: None,
        };
        if bound == Some(Concept::Holder) {
            parameter.item = Some(if self.one_in(3) {
                Type::Int
            } else {
                parameter.own_item()
            });
        }
        parameter
    }

    pub fn concept(&mut self) -> Concept {
        [
            Concept::Score,
            Concept::Score,
            Concept::Rank,
            Concept::Holder,
        ][self.below(4)]
    }

    /// One that a model can be declared for.
    pub fn any_concept(&mut self) -> Concept {
        if self.one_in(5) {
            Concept::Blend
        } else {
            self.concept()
        }
    }

    pub fn bound(&mut self) -> Option<Concept> {
        (!self.one_in(4)).then(|| self.concept())
    }
}
