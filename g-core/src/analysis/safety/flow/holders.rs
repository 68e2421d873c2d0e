//! What must be true of every holder at all times, as Rust can run its destructor at any time.

use super::Follower;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Origin, Var};
use crate::ir::{Access, Keeper};
use crate::syntax::Pos;

impl Follower<'_> {
    /// For after each step that can put a loan in a value.
    pub(super) fn check_holders(&mut self, pos: Pos) -> Checked {
        let holders = self.state.keys().copied();
        for holder in Vec::from_iter(holders.filter(|it| self.origin(*it) != Origin::Reference)) {
            let capacity = self.capacity_of(holder);
            let place = Loan::of(holder, Access::Read, pos);
            let mut held = self.held(&[place], &self.graph.variable(holder).ty);
            if held.iter().any(|loan| !self.is_token(loan)) {
                self.borrowers.insert(holder);
            }
            self.check_dies_first(holder, &held, pos)?;
            if capacity.contains(Capacity::KEEPER) {
                // By this very rule, a caller has put no loan in a value of such a type.
                let is_empty = |it: &Loan| {
                    self.is_token(it) && self.capacity_of(it.root).contains(Capacity::KEEPER)
                };
                held.retain(|loan| !is_empty(loan));
                self.keep_all(&held, capacity, Keeper::Rust, pos)?;
            }
        }
        Ok(())
    }

    /// A panic destroys the variables newest first, whatever the body would have done with them.
    fn check_dies_first(&self, holder: Var, held: &[Loan], pos: Pos) -> Checked {
        let is_local = |variable: Var| self.origin(variable) == Origin::Local;
        if !is_local(holder) || !held.iter().any(|loan| loan.terms.watched) {
            return Ok(());
        }
        let Some(loan) = held.iter().find(|it| is_local(it.root) && it.root > holder) else {
            return Ok(());
        };
        let [lender, holder] = [loan.root, holder].map(|it| self.graph.name_of(it));
        let reason = format!(
            "puts a loan of {lender} in {holder}, whose destructor may use it after {lender} has died"
        );
        Err(Fault::new(pos, reason)
            .with_note(loan.pos, "the loan is made here")
            .with_help("declare what is borrowed before what borrows it"))
    }
}
