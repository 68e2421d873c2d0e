//! The checked program. Every overload, type argument, dictionary, coercion and copy is written
//! down.

mod attributes;
mod boxing;
mod code;
mod compounds;
mod defs;
mod dictionary;
mod display;
mod effects;
mod folding;
mod kept;
mod lifetimes;
mod matching;
mod prim;
mod program;
mod roots;
mod safety;
mod sharing;
mod showing;
mod subst;
mod types;
mod unit;

pub use crate::syntax::ast::{Mode, RecordKind};
pub use crate::syntax::{BinaryOp, Name, Operator, StandardTrait};
pub use attributes::Purpose;
pub use boxing::{Boxing, Handed, Obstacle, Toward};
pub use code::*;
pub use defs::*;
pub use dictionary::*;
pub use display::{expand_once, function_name, join, quoted};
pub use effects::{Effects, OperationOf};
pub use lifetimes::{Keeping, Outline, Shown};
pub use prim::Prim;
pub use program::{Library, Program};
pub use roots::{Root, roots};
pub use safety::*;
pub use sharing::*;
pub use subst::{Subst, Substitute};
pub use types::*;
pub use unit::*;

/// The identity of a declaration, a type parameter or a dictionary parameter, in every crate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id {
    pub unit: UnitId,
    pub index: u32,
}

/// The identity of one `g!` block.
pub type UnitId = u64;
