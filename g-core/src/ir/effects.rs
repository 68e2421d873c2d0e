//! What a call may change, which decides whether a result can be lent in place of a copy.

use super::Dict;

/// An operation of a dictionary parameter, or of a model that one refines or requires.
pub type OperationOf = (Dict, usize);

#[derive(Clone, Default)]
pub struct Effects {
    /// It writes to more than its own variables and the own storage of its parameters.
    pub writes: bool,
    /// It calls a function value, or does more than is worth following.
    pub calls_value: bool,
    /// It calls Rust code other than the prelude's, which may keep a state of its own.
    pub calls_rust: bool,
    /// The positions of the parameters that it writes to.
    pub changed: Vec<usize>,
    /// It also does whatever these do.
    pub operations: Vec<OperationOf>,
}

impl Effects {
    /// A model tells Rust which of this many operations are quiet. Any later one may write.
    pub const OPERATIONS: usize = 64;

    /// Whether it changes nothing but its `!` arguments, provided that its `operations` are quiet
    /// too.
    pub fn is_quiet(&self) -> bool {
        !self.writes && !self.calls_value
    }
}
