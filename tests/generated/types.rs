//! The types of generated programs.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    /// The polymorphic function type `scorer`. As a part of another type it is stored.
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
    Option,
    Result,
    Tuple,
    /// Of two elements.
    Array,
    /// The prelude's `Box`.
    Heap,
}

pub const MEMBERS: [&str; 2] = ["first", "second"];

pub type Substitution = BTreeMap<String, Type>;

impl Shape {
    pub const ALL: [Self; 10] = [
        Self::Counted,
        Self::Box,
        Self::Pair,
        Self::Either,
        Self::Function,
        Self::Option,
        Self::Result,
        Self::Tuple,
        Self::Array,
        Self::Heap,
    ];

    pub fn arity(self) -> usize {
        match self {
            Self::Counted => 0,
            Self::Box | Self::Option | Self::Array | Self::Heap => 1,
            Self::Pair | Self::Either | Self::Function | Self::Result | Self::Tuple => 2,
        }
    }
}

impl Type {
    /// The types of the members that every value of this type has.
    pub fn members(&self) -> Vec<Type> {
        match self {
            Self::Built(Shape::Counted, _) => vec![Self::Int],
            Self::Built(Shape::Box | Shape::Pair | Shape::Tuple | Shape::Heap, parts) => {
                parts.clone()
            }
            Self::Built(Shape::Array, parts) => vec![parts[0].clone(); 2],
            _ => Vec::new(),
        }
    }

    /// How a member of `whole`, which has this type, is written.
    pub fn member_text(&self, whole: &str, index: usize) -> String {
        match self {
            Self::Built(Shape::Tuple, _) => format!("{whole}.{index}"),
            Self::Built(Shape::Array, _) => format!("{whole}[{index}]"),
            Self::Built(Shape::Heap, _) => format!("(*{whole})"),
            _ => format!("{whole}.{}", MEMBERS[index]),
        }
    }

    /// The two members of a union, each with its type if it has a value. A failure comes second.
    pub fn alternatives(&self) -> Option<[(&'static str, Option<Type>); 2]> {
        let Self::Built(shape, parts) = self else {
            return None;
        };
        let [first, second] = match shape {
            Shape::Either => MEMBERS,
            Shape::Option => ["Some", "None"],
            Shape::Result => ["Ok", "Err"],
            _ => return None,
        };
        Some([
            (first, parts.first().cloned()),
            (second, parts.get(1).cloned()),
        ])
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
            Self::Built(Shape::Option, parts) => write!(f, "Option<{}>", list(parts)),
            Self::Built(Shape::Result, parts) => write!(f, "Result<{}>", list(parts)),
            Self::Built(Shape::Tuple, parts) => write!(f, "({})", list(parts)),
            Self::Built(Shape::Array, parts) => write!(f, "[{}; 2]", parts[0]),
            Self::Built(Shape::Heap, parts) => write!(f, "Box<{}>", list(parts)),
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
