//! How a type comes by one of Rust's traits. A `model` only states that it has one.

use crate::check::Checker;
use crate::check::call::rust_traits::trait_with_operation;
use crate::ir::{Expr, ModelRef, StandardTrait, Ty, join, quoted};

impl Checker<'_> {
    /// `None` unless the goal is a standard trait of a type that cannot simply be said to have it.
    pub(super) fn trait_fix(&self, goal: &ModelRef) -> Option<String> {
        let wanted = self.program.concept(goal.concept).standard?;
        self.way_to_trait(wanted, goal.args.first()?)
    }

    /// For `to_string(x)` or `hash(x)`, which a trait would give.
    pub(super) fn trait_for_call(&self, function: &str, args: &[&Expr]) -> Option<String> {
        let [arg] = args else { return None };
        let wanted = trait_with_operation(function, 1).filter(|_| arg.ty.record().is_some())?;
        let way = self.way_to_trait(wanted, &arg.ty)?;
        Some(format!(
            "`{function}` comes with the trait `{}`: {way}",
            wanted.name()
        ))
    }

    fn way_to_trait(&self, wanted: StandardTrait, ty: &Ty) -> Option<String> {
        let name = wanted.name();
        if ty.prim().is_some() {
            return Some(format!(
                "use another type, as Rust's {} is not `{name}`",
                quoted(ty)
            ));
        }
        let id = ty.record()?.def;
        let record = self.program.record(id);
        let is_declared_here = id.unit == self.program.unit;
        if is_declared_here && record.foreign {
            return Some(format!(
                "if the Rust type has the trait, list it: `#[g(traits({name}))]`"
            ));
        }
        let is_derivable = !matches!(
            wanted,
            StandardTrait::Display | StandardTrait::Send | StandardTrait::Sync
        );
        if !(is_declared_here && is_derivable) {
            return Some(format!(
                "if Rust implements `{name}` for it, say so with `model {name}<{ty}> {{ }};`"
            ));
        }
        let is_lacking = |it: &&StandardTrait| wanted.implies(**it) && !record.traits.contains(it);
        let lacking = StandardTrait::ALL.iter().filter(is_lacking);
        Some(format!(
            "put `#[derive({})]` on `{}`",
            join(lacking.map(|it| it.name())),
            record.name
        ))
    }
}
