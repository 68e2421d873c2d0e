//! The types of generated programs.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    /// The polymorphic function type `scorer`, which is never part of another type.
    Scorer,
    /// A type parameter or an associated type, as it is spelt.
    Variable(String),
    Built(Shape, Vec<Type>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Counted,
    Box,
    Pair,
    Either,
    Function,
}

pub const MEMBERS: [&str; 2] = ["first", "second"];

pub type Substitution = BTreeMap<String, Type>;

impl Shape {
    pub const ALL: [Self; 5] = [
        Self::Counted,
        Self::Box,
        Self::Pair,
        Self::Either,
        Self::Function,
    ];

    pub fn arity(self) -> usize {
        match self {
            Self::Counted => 0,
            Self::Box => 1,
            Self::Pair | Self::Either | Self::Function => 2,
        }
    }
}

impl Type {
    /// The types of the members that every value of this type has.
    pub fn members(&self) -> &[Type] {
        match self {
            Self::Built(Shape::Counted, _) => &[Self::Int],
            Self::Built(Shape::Box | Shape::Pair, parts) => parts,
            _ => &[],
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Int | Self::Bool)
    }

    pub fn substitute(&self, substitution: &Substitution) -> Self {
        match self {
            Self::Variable(name) => substitution.get(name).unwrap_or(self).clone(),
            Self::Built(shape, parts) => Self::Built(
                *shape,
                parts
                    .iter()
                    .map(|part| part.substitute(substitution))
                    .collect(),
            ),
            _ => self.clone(),
        }
    }

    /// Extends `substitution` over `unknowns` so that it turns this type into `target`.
    pub fn matches(
        &self,
        target: &Self,
        unknowns: &[String],
        substitution: &mut Substitution,
    ) -> bool {
        match (self, target) {
            (Self::Variable(name), _) if unknowns.contains(name) => {
                substitution
                    .entry(name.clone())
                    .or_insert_with(|| target.clone())
                    == target
            }
            (Self::Built(shape, parts), Self::Built(other, targets)) if shape == other => parts
                .iter()
                .zip(targets)
                .all(|(part, target)| part.matches(target, unknowns, substitution)),
            _ => self == target,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Int => write!(f, "int"),
            Self::Bool => write!(f, "bool"),
            Self::Scorer => write!(f, "scorer"),
            Self::Variable(name) => write!(f, "{name}"),
            Self::Built(Shape::Counted, _) => write!(f, "counted"),
            Self::Built(Shape::Box, parts) => write!(f, "box<{}>", list(parts)),
            Self::Built(Shape::Pair, parts) => write!(f, "pair<{}>", list(parts)),
            Self::Built(Shape::Either, parts) => write!(f, "either<{}>", list(parts)),
            Self::Built(Shape::Function, parts) => {
                write!(f, "(fun({}) -> {}@)", parts[0], parts[1])
            }
        }
    }
}

pub fn list(items: impl IntoIterator<Item: fmt::Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}
