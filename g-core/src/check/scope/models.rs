//! The models in scope.

use super::names::Depth;
use super::{Gap, Scopes};
use crate::ir::{Dict, Id, ModelMember, ModelRef, ModuleDef, Visibility};
use std::rc::Rc;

/// Stands for the set of models in scope. While it is the same, so is the answer to any lookup.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ModelsVersion(u64);

impl Scopes {
    pub fn models_version(&self) -> ModelsVersion {
        self.innermost().version
    }

    /// Whether closing scopes can bring this set of models back.
    pub fn can_return_to(&self, version: ModelsVersion) -> bool {
        self.stack.iter().any(|scope| scope.version == version)
    }

    pub fn models_changed(&mut self) {
        self.last_version.0 += 1;
        self.innermost_mut().version = self.last_version;
    }

    /// The assumption of the innermost scope that has this head.
    pub fn assumed_here(&self, model: &ModelRef) -> Option<&Dict> {
        self.innermost()
            .assumptions
            .iter()
            .find(|known| known.model.has_head_of(model))
    }

    pub fn count_assumed_here(&self) -> usize {
        self.innermost().assumptions.len()
    }

    /// Outermost first.
    pub fn assumptions(&self) -> impl DoubleEndedIterator<Item = &Dict> {
        self.stack.iter().flat_map(|scope| &scope.assumptions)
    }

    pub fn assume(&mut self, dict: Dict) {
        self.innermost_mut().assumptions.push(dict);
        self.models_changed();
    }

    pub fn forget_assumptions(&mut self) {
        self.innermost_mut().assumptions.clear();
        self.models_changed();
    }

    /// Inside a model's declaration, the model holds for its own parameters.
    pub fn add_fact(&mut self, dict: Dict) {
        self.innermost_mut().facts.push(dict);
        self.models_changed();
    }

    pub fn add_model(&mut self, model: ModelMember) {
        self.innermost_mut().models.push(model);
        self.models_changed();
    }

    pub fn use_module(&mut self, module: Rc<ModuleDef>, visibility: Visibility) {
        if module.incomplete {
            self.set_gap(Gap::Import);
        }
        self.innermost_mut().used.push((module, visibility));
        self.models_changed();
    }

    /// The models that hold without a search in the scope at `level`.
    pub fn given_at(&self, level: usize) -> impl Iterator<Item = &Dict> {
        let scope = &self.stack[level];
        let is_open = level >= self.seal.levels;
        scope
            .facts
            .iter()
            .chain(&scope.assumptions)
            .filter(move |_| is_open)
    }

    /// The models of a concept that the scope at `level` declares, imports or uses.
    pub fn models_at(&self, level: usize, concept: Id) -> Vec<(Id, Depth)> {
        let scope = &self.stack[level];
        let mut found = Vec::new();
        for model in scope.models.iter().filter(|model| model.concept == concept) {
            let is_imported = model.visibility == Visibility::Imported;
            found.push((model.def, Depth::declared(level, is_imported)));
        }
        for model in scope
            .used
            .iter()
            .flat_map(|(module, _)| module.models_of(concept))
        {
            if model.visibility == Visibility::Public {
                found.push((model.def, Depth::used(level)));
            }
        }
        found
    }
}
