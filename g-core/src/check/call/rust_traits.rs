//! The operations that Rust's standard traits give a type, where no function in scope fits.
//!
//! ```text
//! #[derive(PartialEq)] struct point { int x; };
//! fun is_same(Option<point> a, Option<point> b) -> bool@ { return a == b; }
//! ```

use super::coercions::Operand;
use super::overloads::Candidate;
use super::overloads::Overloads;
use crate::check::Checked;
use crate::check::Checker;
use crate::check::scope::Binding;
use crate::check::scope::Depth;
use crate::ir::Arguments;
use crate::ir::Callee;
use crate::ir::Dict;
use crate::ir::Expr;
use crate::ir::RecordKind;
use crate::ir::Source;
use crate::ir::Substitute;
use crate::ir::Ty;
use crate::syntax::BinaryOp;
use crate::syntax::Operator;
use crate::syntax::StandardTrait;

/// The trait whose concept has an operation of this name.
pub fn trait_with_operation(name: &str, operands: usize) -> Option<StandardTrait> {
    Some(match (Operator::named(name), name) {
        (Some(Operator::Construct), _) if operands == 0 => StandardTrait::Default,
        (Some(Operator::Construct | Operator::Assign), _) => StandardTrait::Clone,
        (Some(Operator::Binary(BinaryOp::Equal | BinaryOp::NotEqual)), _) => {
            StandardTrait::PartialEq
        }
        (Some(Operator::Binary(op)), _) if op.is_comparison() => StandardTrait::PartialOrd,
        (_, "hash") => StandardTrait::Hash,
        (_, "to_string") => StandardTrait::Display,
        _ => return None,
    })
}

impl Checker<'_> {
    pub fn by_rust_trait(
        &mut self,
        overloads: &Overloads,
        operands: &[Operand],
    ) -> Option<Checked<Expr>> {
        let wanted = trait_with_operation(&overloads.name, operands.len())?;
        let operand_types = operands
            .iter()
            .filter_map(|operand| Some(&operand.expr()?.ty));
        let types = overloads
            .constructs
            .iter()
            .chain(operand_types.filter(|_| overloads.constructs.is_none()));
        for ty in types.filter(|ty| ty.record().is_some() || overloads.builtin.is_none()) {
            let Some(dict) = self.standard_model(wanted, ty) else {
                continue;
            };
            let concept = self.program.concept(dict.model.concept);
            let named = (0..concept.operations.len())
                .filter(|index| concept.operations[*index].name == overloads.name);
            let candidate =
                |index| self.candidate(&Binding::Operation(dict.clone(), index), Depth::default());
            let operations = Overloads {
                candidates: named.filter_map(candidate).collect(),
                ..overloads.clone()
            };
            if let Ok(mut best) = self.select(&operations, operands) {
                return Some(self.apply(&operations, best.remove(0), operands.to_vec()));
            }
        }
        None
    }

    /// A user's extern type may have a trait whatever its arguments, as `Rc<T>` has `Clone`. So its
    /// operations are always there, and rustc has the last word.
    fn standard_model(&mut self, wanted: StandardTrait, ty: &Ty) -> Option<Dict> {
        let goal = self.prelude_goal(wanted.name(), ty)?;
        if let Ok(dict) = self.solver().find_model(&goal) {
            return Some(dict);
        }
        let record = ty.record()?;
        let is_users = self.program.record(record.def).kind == RecordKind::Extern
            && self
                .imports
                .prelude
                .is_some_and(|prelude| prelude.unit != record.def.unit);
        (is_users && self.solver().lists_trait(record, wanted))
            .then(|| Dict::new(goal, Source::Rust))
    }

    /// An operation of an extern concept is the function that its declaration gives.
    pub fn as_plain_function(&self, candidate: Candidate) -> Candidate {
        let Callee::Operation(dict, index) = &candidate.callee else {
            return candidate;
        };
        let concept = self.program.concept(dict.model.concept);
        let Some(function) = concept.operations[*index]
            .default
            .filter(|_| concept.is_rust)
        else {
            return candidate;
        };
        let bound = concept.bind(&dict.model);
        let types = self
            .program
            .function(function)
            .outer
            .identity()
            .types
            .subst(&bound);
        let outer = Arguments {
            types,
            dicts: Vec::new(),
        };
        Candidate {
            callee: Callee::Function(function),
            outer,
            ..candidate
        }
    }
}
