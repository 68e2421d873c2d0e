//! The model solver. It reads the program and the scopes, and knows nothing of syntax or of bodies.

mod assuming;
mod lookup;
mod satisfying;
mod standard;

use super::scope::{ModelsVersion, Scopes};
use crate::ir::{Dict, Id, ModelRef, Param, Program, Ty};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

pub struct Solver<'a> {
    program: &'a Program,
    scopes: &'a mut Scopes,
    search: &'a mut Search,
}

/// What the solver keeps from one question to the next.
#[derive(Default)]
pub struct Search {
    /// One for each set of models in scope that is still of use.
    memos: Vec<(ModelsVersion, Memo)>,
    /// Models that cannot yet be used to meet their own operations.
    unfinished: Vec<Id>,
    /// Concepts with a model that was reported as wrong, and may have been the one that a goal
    /// needs.
    broken_concepts: BTreeSet<Id>,
    /// Wrong models whose heads are known, which can only have been meant for the goals that match.
    refused: Vec<Id>,
    /// The dictionary parameters that anything has needed.
    used: BTreeSet<Id>,
    /// Counts the lookups that a declared model has answered.
    declared_uses: usize,
    stack: Vec<ModelRef>,
    steps: usize,
    /// Counts the goals that failed only for being on the stack. Their callers' answers are not
    /// final.
    cycles: usize,
}

#[derive(Default)]
struct Memo {
    answers: BTreeMap<u64, Vec<(ModelRef, Found)>>,
    more_specific: BTreeMap<(Id, Id), bool>,
}

type Found = Result<Dict, Unmet>;

/// The nearest model whose head matches a goal, and why it does not apply.
pub type Cause = Option<(Id, Rc<Unmet>)>;

/// Why a where clause does not hold.
#[derive(Clone)]
pub enum Unmet {
    Missing(ModelRef, Cause),
    Ambiguous(ModelRef, Vec<Dict>),
    Limit(ModelRef),
    /// What the type is called, what it must be and what it is.
    Differs(String, Ty, Ty),
    Undeduced(Param),
}

impl Unmet {
    /// Whether trying something else would only hide the mistake.
    pub fn is_fatal(&self) -> bool {
        matches!(self, Unmet::Ambiguous(..) | Unmet::Limit(_))
    }
}

impl Search {
    pub fn note_used(&mut self, dict: &Dict) {
        dict.each_param(&mut |id| _ = self.used.insert(id));
    }

    pub fn declared_uses(&self) -> usize {
        self.declared_uses
    }

    pub fn was_used(&self, param: Id) -> bool {
        self.used.contains(&param)
    }

    /// A model of this concept was reported as wrong, so a missing one is no new mistake.
    pub fn excuse_concept(&mut self, concept: Id) {
        self.broken_concepts.insert(concept);
    }

    /// The same, for the goals that this model would have met.
    pub fn excuse_model(&mut self, model: Id) {
        self.refused.push(model);
    }
}

impl<'a> Solver<'a> {
    pub fn new(program: &'a Program, scopes: &'a mut Scopes, search: &'a mut Search) -> Self {
        Solver {
            program,
            scopes,
            search,
        }
    }

    /// Keeps lookups from these models, and gives those that they were kept from before.
    pub fn set_unfinished(&mut self, models: Vec<Id>) -> Vec<Id> {
        self.scopes.models_changed();
        std::mem::replace(&mut self.search.unfinished, models)
    }

    fn memo(&mut self) -> &mut Memo {
        let version = self.scopes.models_version();
        let memos = &mut self.search.memos;
        let index = memos
            .iter()
            .rposition(|(known, _)| *known == version)
            .unwrap_or_else(|| {
                memos.retain(|(known, _)| self.scopes.can_return_to(*known));
                memos.push((version, Memo::default()));
                memos.len() - 1
            });
        &mut memos[index].1
    }
}
