//! Where a type that keeps models can stand, and where `keep` and `method` can.

use crate::check::Checker;
use crate::check::explain::Problem;
use crate::ir::{Def, Id, Ty};
use crate::syntax::Pos;

impl Checker<'_> {
    /// A record that holds a model of its own where clause must keep it too.
    pub fn check_member_keeps(&mut self, record: Id, member: &Ty, pos: Pos) {
        let def = self.program.record(record);
        if let Some(dict) = member.kept_param().filter(|_| !def.keeps_models) {
            self.report(Problem::HolderMustKeep(&dict.model, &def.name).at(pos));
        }
    }

    /// A concept's trait has no parameters for the models that it requires.
    pub fn check_concept_keeps<'t>(&mut self, named: impl IntoIterator<Item = &'t Ty>, pos: Pos) {
        if let Some(dict) = named.into_iter().find_map(Ty::kept_param) {
            self.report(Problem::ConceptNamesKept(&dict.model).at(pos));
        }
    }

    pub fn check_keep_and_method(&mut self) {
        for (id, written) in self.declarations.iter() {
            let options = &written.attributes.options;
            let problem = match self.program.def(id) {
                Some(Def::Broken) => continue,
                Some(Def::Record(def)) if options.keep && !def.foreign => {
                    let keeps_none = def.kept().next().is_none() && !def.broken;
                    keeps_none.then_some(Problem::NothingToKeep)
                }
                _ if options.keep => Some(Problem::NothingToKeep),
                Some(Def::Function(def)) if options.method && !def.signature.has_error() => {
                    let receiver = self.program.receiver(&def.signature);
                    receiver.is_none().then_some(Problem::NoReceiver)
                }
                Some(Def::Function(_)) => None,
                _ => options.method.then_some(Problem::NoReceiver),
            };
            let error = problem.map(|problem| problem.at(written.attributes.pos));
            self.errors.extend(error);
        }
    }
}
