//! The hygiene of `macro_rules!`: a variable that a macro declares is not its caller's.
//!
//! ```text
//! macro_rules! plus { ($n:ident) => { g! { fun f(int $n) -> int@ { let t = 1; return $n + t; } } } }
//! plus!(t);       // two variables
//! ```

use super::{Binding, Depth};
use crate::check::Checker;
use crate::ir::LocalKind;
use crate::syntax::Pos;

impl Checker<'_> {
    /// Whether this is a variable that another macro than that of `pos` has named.
    pub fn is_of_other_macro(&self, binding: &Binding, pos: Pos) -> bool {
        let Binding::Local(id, _) = binding else {
            return false;
        };
        let local = &self.bodies[*id];
        local.kind != LocalKind::Member && !self.parsed.map.have_one_context(local.pos, pos)
    }

    /// One scope can have several variables of a name, each from another macro.
    pub fn latest_variable(&self, meanings: &[(Binding, Depth)], pos: Pos) -> Option<Binding> {
        let mut nearest = meanings.iter().take_while(|it| it.1 == meanings[0].1);
        let own = nearest.find(|(binding, _)| !self.is_of_other_macro(binding, pos));
        own.or(meanings.first()).map(|(binding, _)| binding.clone())
    }

    /// Passes over such variables, unless the name could mean nothing else of their kind.
    pub fn keep_hygiene(&self, meanings: &mut Vec<(Binding, Depth)>, pos: Pos, is_called: bool) {
        let is_foreign = |binding: &Binding| self.is_of_other_macro(binding, pos);
        // A library's function is not what a macro's caller means by the name of its variable.
        let serves = |(binding, _): &(Binding, Depth)| match binding {
            Binding::Def(id) if self.is_function(binding) => {
                is_called && id.unit == self.program.unit
            }
            _ => (is_called || !self.is_function(binding)) && !is_foreign(binding),
        };
        if meanings.len() > 1 && is_foreign(&meanings[0].0) && meanings.iter().any(serves) {
            meanings.retain(|(binding, _)| !is_foreign(binding));
        }
    }
}
