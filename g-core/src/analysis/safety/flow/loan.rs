//! One loan, and what is known of the variables at a point.

use crate::analysis::safety::graph::Var;
use crate::ir::{Access, Depth, Keeper, Terms, Ty};
use crate::syntax::Pos;
use std::collections::BTreeMap;

#[derive(Clone, PartialEq)]
pub struct Loan {
    pub root: Var,
    pub terms: Terms,
    /// What is known of the type, where the depth is [`Depth::Owned`].
    pub anchor: Option<Anchor>,
    /// The call that put it in a value, or 0 if it only says what a reference refers to.
    pub site: usize,
    /// The references and positions that it was made from. A change through it stays inside them.
    pub via: Vec<Var>,
    pub pos: Pos,
    pub ended: Option<Ending>,
    /// It stands for the cell of a function that keeps nothing, until its holder is changed.
    pub is_idle: bool,
}

#[derive(Clone, PartialEq)]
pub enum Anchor {
    /// It is of an object of this type.
    Object(Ty),
    /// It is of the structure of a container of this type.
    Contents(Ty),
    /// It is of the structure of the container that a parameter is a position in.
    Given,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Ending {
    pub cause: Cause,
    pub pos: Pos,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    Changed,
    Used,
    Moved,
    Died,
    LentAgain,
}

/// A variable that has no entry holds no loan and has no proof.
pub type State = BTreeMap<Var, Entry>;

#[derive(Clone, Default, PartialEq)]
pub struct Entry {
    /// What a reference may refer to, or what a value may hold.
    pub loans: Vec<Loan>,
    /// The value is a string literal, or a checked position that these loans keep valid.
    pub proof: Option<Vec<Loan>>,
    /// Who can get at it unseen, if it is a cell.
    pub keeper: Keeper,
    /// It is the cell of a function, and a destructor may use what it takes in.
    pub watches: bool,
}

impl Loan {
    pub fn of(root: Var, access: Access, pos: Pos) -> Loan {
        Loan {
            root,
            terms: Terms {
                access,
                ..Terms::default()
            },
            anchor: None,
            site: 0,
            via: Vec::new(),
            pos,
            ended: None,
            is_idle: false,
        }
    }

    /// It says that a reference may be to a constant or a static, whatever else it may be to.
    pub fn lasting(pos: Pos) -> Loan {
        Loan::of(Var::LASTING, Access::Read, pos)
    }

    pub fn is_lasting(&self) -> bool {
        self.root == Var::LASTING
    }

    pub fn overlaps(&self, other: &Loan) -> bool {
        let mut members = self.terms.members.iter().zip(&other.terms.members);
        self.root == other.root && members.all(|(a, b)| a == b)
    }

    /// Whether both are copies of the loan that one call made.
    pub fn is_twin_of(&self, other: &Loan) -> bool {
        self.site != 0 && self.site == other.site
    }

    pub fn select(&mut self, members: &[usize]) {
        if self.terms.depth == Depth::Exact {
            self.terms.members.extend(members);
        }
    }

    /// Goes on from its place by `depth`. A type is known only if it was known all the way.
    pub fn descend(&mut self, depth: Depth, anchor: Option<Anchor>) {
        self.terms.depth = self.terms.depth.max(depth);
        match self.terms.depth {
            Depth::Anywhere => self.anchor = None,
            _ if depth == Depth::Owned => self.anchor = anchor,
            _ => {}
        }
    }

    pub fn through(mut self, holder: Var) -> Loan {
        if !self.via.contains(&holder) {
            self.via.push(holder);
        }
        self
    }

    fn widen(&mut self, other: &Loan) {
        match (self.terms.is_inside(), other.terms.is_inside()) {
            (false, true) => self.anchor = other.anchor.clone(),
            (true, true) if self.anchor != other.anchor => self.anchor = None,
            _ => {}
        }
        self.terms.widen(&other.terms);
        self.via.retain(|holder| other.via.contains(holder));
        self.ended = self.ended.or(other.ended);
        self.is_idle &= other.is_idle;
    }
}

/// Keeps one loan for each root and site, which covers the others.
pub fn add(loans: &mut Vec<Loan>, loan: &Loan) {
    match loans
        .iter_mut()
        .find(|it| it.root == loan.root && it.site == loan.site)
    {
        Some(known) => known.widen(loan),
        None => loans.push(loan.clone()),
    }
}

pub fn add_all(loans: &mut Vec<Loan>, more: &[Loan]) {
    more.iter().for_each(|loan| add(loans, loan));
}

/// Makes `state` cover another way to the same point. Says whether it has changed.
pub fn join(state: &mut State, other: &State) -> bool {
    let before = state.clone();
    for (variable, entry) in state.iter_mut() {
        match (
            &mut entry.proof,
            other.get(variable).and_then(|it| it.proof.as_ref()),
        ) {
            (Some(loans), Some(more)) => add_all(loans, more),
            (proof, _) => *proof = None,
        }
    }
    for (variable, entry) in other
        .iter()
        .filter(|(_, it)| !it.loans.is_empty() || it.keeper != Keeper::Nobody || it.watches)
    {
        let known = state.entry(*variable).or_default();
        add_all(&mut known.loans, &entry.loans);
        known.keeper = known.keeper.max(entry.keeper);
        known.watches |= entry.watches;
    }
    *state != before
}
