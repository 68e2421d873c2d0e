//! A function may assume that what it changes is apart from all else that it is given.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::contracts::Contract;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::Origin;
use crate::analysis::safety::parts::may_be_plain;
use crate::ir::{Access, Mode, Terms};
use crate::syntax::Pos;

/// A loan that a callee is given, and what it may do through it.
pub struct Given<'a> {
    pub loan: &'a Loan,
    pub access: Access,
    pub reach: &'a Reach<'a>,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Direct,
    Followed,
    Held,
}

impl Follower<'_> {
    pub(super) fn check_apart(&mut self, reaches: &[Reach], contract: &Contract) -> Checked {
        let given = self.given(reaches);
        self.note_pins(reaches, &given);
        for changed in given.iter().filter(|it| it.access > Access::Read) {
            for other in &given {
                self.summary.needs_apart |= self.relies_on_apart(changed, other, contract);
                if changed.loan.overlaps(other.loan) && !self.may_overlap(changed, other, contract)
                {
                    let name = self.graph.name_of(changed.loan.root);
                    let reason = format!(
                        "passes {name} to be changed, together with another reference to it"
                    );
                    return Err(Fault::new(other.reach.arg.place.pos, reason)
                        .with_note(changed.loan.pos, "it is lent here to be changed")
                        .with_help("pass a copy for the argument that is only read"));
                }
            }
        }
        Ok(())
    }

    fn given<'a>(&self, reaches: &'a [Reach<'a>]) -> Vec<Given<'a>> {
        let mut given = Vec::new();
        for reach in reaches {
            let mut add = |loan: &'a Loan, access: Access, kind| {
                let access = access.min(loan.terms.access);
                given.push(Given {
                    loan,
                    access,
                    reach,
                    kind,
                });
            };
            for loan in &reach.direct {
                add(loan, reach.usage.access, Kind::Direct);
            }
            for loan in reach.followed() {
                add(
                    loan,
                    reach.usage.followed.unwrap_or_default(),
                    Kind::Followed,
                );
            }
            for loan in reach.held.iter().filter(|loan| !self.is_token(loan)) {
                add(loan, reach.access_through(loan), Kind::Held);
            }
        }
        given
    }

    fn may_overlap(&self, changed: &Given, other: &Given, contract: &Contract) -> bool {
        let is_same_argument = std::ptr::eq(changed.reach, other.reach);
        match (changed.kind, other.kind) {
            (Kind::Held, Kind::Held) => are_compatible(changed.loan, other.loan),
            (Kind::Held, _) | (_, Kind::Held) => {
                is_same_argument && changed.loan.is_twin_of(other.loan)
            }
            _ if is_same_argument || contract.trust.aliasing => true,
            // A write could make it a position in anything.
            (_, Kind::Direct) if other.reach.usage.followed.is_some() => false,
            _ if other.loan.terms.frozen.is_ended_by(changed.access) => false,
            _ if changed.reach.usage.apart || other.reach.usage.apart => false,
            (Kind::Direct, Kind::Direct) if !contract.summary.needs_apart => {
                let types = [changed, other].map(|it| &it.reach.arg.place.ty);
                let is_number = types[1].is_scalar() && other.reach.arg.mode == Mode::ReadOnly;
                let moves_nothing = contract.is_inferred && changed.access.is_in_place();
                types.iter().all(|ty| self.is_plain(ty))
                    || is_number && (moves_nothing || !other.loan.terms.is_inside())
            }
            _ => false,
        }
    }

    /// Plain parameters may overlap, unless one of them can change while another is lent out.
    fn relies_on_apart(&self, changed: &Given, other: &Given, contract: &Contract) -> bool {
        let roots = [changed, other].map(|it| it.loan.root);
        let are_parameters = roots
            .iter()
            .all(|it| matches!(self.origin(*it), Origin::Referent(_)));
        let is_plain = || self.is_plain(&self.graph.variable(roots[1]).ty);
        are_parameters
            && roots[0] != roots[1]
            && (contract.summary.needs_apart || changed.kind == Kind::Held && is_plain())
    }

    /// Rust's loan of a plain parameter would be ended unseen by way of one that overlaps it.
    pub(super) fn note_apart_from_rust(&mut self, place: &Loan, ends: impl Fn(&Terms) -> bool) {
        let is_parameter = |loan: &Loan| matches!(self.origin(loan.root), Origin::Referent(_));
        let may_overlap = |loan: &Loan| {
            let ty = &self.graph.variable(loan.root).ty;
            let is_in_value = loan.site != 0;
            self.is_plain(ty) || is_in_value && may_be_plain(self.program, ty)
        };
        let mut loans = self.state.values().flat_map(|entry| &entry.loans);
        self.summary.needs_apart |= is_parameter(place)
            && loans.any(|loan| {
                ends(&loan.terms)
                    && loan.root != place.root
                    && is_parameter(loan)
                    && may_overlap(loan)
            });
    }

    /// The loans of one value must not clash, as no callee can tell them apart.
    pub(super) fn check_compatible(&self, loans: &[Loan], pos: Pos) -> Checked {
        let held = || loans.iter().filter(|loan| loan.site != 0);
        for changed in held().filter(|loan| loan.terms.access > Access::Read) {
            if let Some(other) =
                held().find(|it| it.overlaps(changed) && !are_compatible(changed, it))
            {
                let name = self.graph.name_of(changed.root);
                let reason =
                    format!("puts two loans of {name} in one value, and one may change it");
                return Err(Fault::new(pos, reason)
                    .with_note(changed.pos, "it is lent here to be changed")
                    .with_note(other.pos, "and it is lent here too"));
            }
        }
        Ok(())
    }
}

/// Functions that only write plain data, and lend none of it out, cannot disturb one another.
fn are_compatible(a: &Loan, b: &Loan) -> bool {
    a.is_twin_of(b) || a.terms.access.is_in_place() && b.terms.access.is_in_place()
}
