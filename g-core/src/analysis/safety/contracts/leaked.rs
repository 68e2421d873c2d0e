//! A generic body takes a `T!` that it gets from an `S!` to be a part of that. If the caller's `S`
//! cannot hold what its `T` does, the storage is really leaked, and so is what was put there.
//!
//! ```text
//! fun keep<S, T>(S! s, T@ x) -> T { let! slot = slot_of(s); slot = x; return slot; }
//! ```

use super::default::Declared;
use super::held;
use crate::ir::{Carrier, Flow, Mode, Part, Sink, Summary};

impl Declared<'_> {
    /// Whatever borrows from inside such an argument holds what seemed to go into it.
    pub fn flows_through_leaked(&self, summary: &Summary) -> Vec<Flow> {
        let mut found = Vec::new();
        for stored in summary.flows.iter().filter(|it| it.part == Part::Held) {
            let Sink::Argument(owner) = stored.to else {
                continue;
            };
            if !self.may_be_lost(stored.from, owner) {
                continue;
            }
            let is_from_inside =
                |it: &&Flow| it.from == owner && it.part == Part::Referent && it.terms.is_inside();
            for lent in summary.flows.iter().filter(is_from_inside) {
                let mut flow = held(stored.from, lent.to);
                if lent.to != Sink::Result || self.call.result.mode == Mode::Value {
                    flow.terms.carrier = Carrier::Any;
                }
                found.extend((lent.to != Sink::Position).then_some(flow));
            }
        }
        found
    }

    /// Whether the body could not know that `owner` has no room for what `stored` holds.
    fn may_be_lost(&self, stored: usize, owner: usize) -> bool {
        let (Some(value), Some(whole)) = (self.param(stored), self.param(owner)) else {
            return false;
        };
        let is_unrelated = value.ty.mentions(|id| !whole.ty.mentions(|own| own == id));
        let given = self.holds(&self.call.args[stored].place.ty);
        let room = self.holds(&self.call.args[owner].place.ty);
        is_unrelated && !given.is_empty() && (room.is_empty() || !room.covers(given))
    }
}
