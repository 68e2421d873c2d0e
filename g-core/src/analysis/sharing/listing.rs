//! A type that cannot be boxed can still be stored if rustc sees all that its values can be.

use super::explain::{self, Unlistable};
use crate::diagnostic::Diagnostic;
use crate::ir::{Def, LocalId, Role, Routine, Shape, Ty, Unit};

/// Lists the type, and stores the members of its function expressions so that their Rust types have
/// names.
pub fn list(unit: &mut Unit, ty: &Ty, shape: &Shape) -> Result<(), Unlistable> {
    if shape.def.unit != unit.program.unit || is_listed_elsewhere(unit, ty) {
        return Err(Unlistable::Foreign);
    }
    let keeps_model = |ty: &Ty| ty.kept_param().is_some();
    let mut types = ty.signature().into_iter().flat_map(|it| it.types());
    if !shape.args.is_empty() || types.any(keeps_model) {
        return Err(Unlistable::GenericType);
    }
    let mut functions: Vec<LocalId> = Vec::new();
    for routine in unit
        .routines
        .iter()
        .filter(|it| it.shape() == Some(shape.def))
    {
        let Role::Closure { members, .. } = &routine.role else {
            continue;
        };
        let borrows = |it: &_| unit.program.borrows(&unit.local(*it).ty);
        let outer = &routine.outer;
        if !outer.types.is_empty() || !outer.dicts.is_empty() || members.iter().any(borrows) {
            return Err(Unlistable::GenericValue(routine.pos));
        }
        functions.extend(members.iter().filter(|it| unit.local(**it).ty.is_shaped()));
    }
    unit.sharing.stored_variables.extend(functions);
    unit.program.edit_shape(shape.def, |def| def.listed = true);
    Ok(())
}

/// A value of an equal type could come from there, and this block's list would not have it.
fn is_listed_elsewhere(unit: &Unit, ty: &Ty) -> bool {
    let is_equal = |def: &Def| match def {
        Def::Shape(shape) => shape.listed && Ty::from((*shape.signature).clone()) == *ty,
        _ => false,
    };
    let mut libraries = unit.program.libraries.of_blocks();
    libraries.any(|library| (0..).map_while(|index| library.def(index)).any(is_equal))
}

/// Another block's list is closed.
pub fn latecomers(unit: &Unit) -> Vec<Diagnostic> {
    let is_late = |routine: &Routine| {
        let shape = routine.shape().filter(|it| it.unit != unit.program.unit)?;
        let def = unit.program.as_shape(shape).filter(|def| def.listed)?;
        let ty = Ty::from((*def.signature).clone());
        let obstacle = unit.program.obstacle_to_storing(&def.signature)?;
        let error = explain::unstorable(&ty, "made here", &obstacle, routine.pos);
        Some(Unlistable::Foreign.added_to(error))
    };
    unit.routines.iter().filter_map(is_late).collect()
}
