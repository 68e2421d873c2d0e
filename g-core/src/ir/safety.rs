//! What the safety analysis knows of a declaration.

use super::Dict;
use crate::syntax::Name;

#[derive(Clone)]
pub enum Safety {
    /// Safe where these claims about its dictionary parameters hold.
    Safe(Vec<(Dict, Claim)>),
    /// Why not.
    Unsafe(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// Every operation is safe to call.
    Callable,
    /// It and all that it refines are vouched to obey their laws, and what it requires is sound.
    Lawful,
    /// What trusted code asks for: lawful if it relies on the concept's laws, else callable with sound parts.
    Sound,
}

impl Claim {
    pub const ALL: [Claim; 3] = [Claim::Callable, Claim::Lawful, Claim::Sound];
}

impl Default for Safety {
    fn default() -> Safety {
        Safety::Safe(Vec::new())
    }
}

#[derive(Clone, Default)]
pub struct Loans {}
