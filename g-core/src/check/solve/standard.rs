//! The standard traits that a type has with no `model` declared.

use super::Solver;
use crate::ir::Dict;
use crate::ir::ModelRef;
use crate::ir::RecordDef;
use crate::ir::RecordType;
use crate::ir::Source;
use crate::ir::Ty;
use crate::ir::TyKind;
use crate::syntax::StandardTrait;

impl Solver<'_> {
    /// Numbers have theirs, and a type has those that it lists where its arguments do.
    ///
    /// ```text
    /// #[g(traits(Ord))] extern type Reverse<T> = std::cmp::Reverse<T>;
    /// Ord<Reverse<int>>       // holds, and so does Eq<Reverse<int>>
    /// Ord<Reverse<double>>    // does not
    /// ```
    pub(super) fn by_standard_trait(&mut self, goal: &ModelRef) -> Option<Dict> {
        let wanted = self.program.concept(goal.concept).standard?;
        let ty = goal.args.first()?;
        let holds = match ty.kind() {
            TyKind::Prim(prim) => {
                let needs_total_order = matches!(
                    wanted,
                    StandardTrait::Eq | StandardTrait::Ord | StandardTrait::Hash
                );
                !(prim.is_float() && needs_total_order)
            }
            TyKind::Record(record) => {
                let has_it = |arg: &Ty| ModelRef {
                    args: vec![arg.clone()],
                    ..goal.clone()
                };
                self.lists_trait(record, wanted)
                    && record
                        .args
                        .iter()
                        .all(|arg| self.find_model(&has_it(arg)).is_ok())
            }
            _ => false,
        };
        holds.then(|| Dict::new(goal.clone(), Source::Rust))
    }

    /// Any declaration of the same Rust type that is in scope may list it.
    pub fn lists_trait(&self, record: &RecordType, wanted: StandardTrait) -> bool {
        let lists = |def: &RecordDef| def.traits.iter().any(|own| own.implies(wanted));
        lists(&self.program.record(record.def))
            || self
                .scopes
                .declarations_of(self.program, record)
                .into_iter()
                .any(|id| lists(&self.program.record(id)))
    }
}
