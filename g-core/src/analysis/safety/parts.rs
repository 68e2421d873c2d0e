//! What can lie inside a value of a type.

use crate::ir::{Id, Mode, Program, RecordKind, Ty, View};
use crate::limits;

/// The type and all that it can own. `None` if there is no end to them.
pub fn all_parts(program: &Program, ty: &Ty) -> Option<Vec<Ty>> {
    reachable(ty, |whole| program.parts(whole))
}

/// The same, and all that its functions take or give.
pub fn named_parts(program: &Program, ty: &Ty) -> Option<Vec<Ty>> {
    reachable(ty, |whole| match whole.signature() {
        Some(signature) => signature.types().cloned().collect(),
        None => program.parts(whole),
    })
}

/// Whether it is a class whose destructor may use the models that the object was made with.
pub fn has_generic_destructor(program: &Program, ty: &Ty) -> bool {
    let class = ty.record().map(|it| program.record(it.def));
    let destructor = class.and_then(|it| it.destructor.filter(|_| !it.trust.trusted));
    let env = destructor.map(|id| program.function(id).env());
    env.is_some_and(|env| !env.dicts.is_empty() || !env.bounds.is_empty())
}

pub fn reachable(ty: &Ty, parts_of: impl Fn(&Ty) -> Vec<Ty>) -> Option<Vec<Ty>> {
    let mut found = vec![ty.clone()];
    let mut next = 0;
    while let Some(whole) = found.get(next) {
        for part in parts_of(whole) {
            if part.is_too_large() || found.len() > limits::MEMBERWISE_STEPS / 10 {
                return None;
            }
            if !found.contains(&part) {
                found.push(part);
            }
        }
        next += 1;
    }
    Some(found)
}

/// Whether G knows nothing of what is inside it, or of what it can be a view of.
pub fn is_foreign(program: &Program, ty: &Ty) -> bool {
    program.is_opaque(ty) && !ty.is_void() && program.view(ty).is_none()
}

/// Whether code that nobody has vouched for runs when it dies.
pub fn may_watch(program: &Program, ty: &Ty) -> bool {
    let Some(record) = ty.record() else {
        return false;
    };
    let def = program.record(record.def);
    match def.kind {
        RecordKind::Extern => def.view.is_none() && !def.trust.stable,
        RecordKind::Class => def.destructor.is_some() && !def.trust.trusted,
        RecordKind::Union if def.foreign => !program.is_in_prelude(record.def) && !def.trust.stable,
        RecordKind::Struct | RecordKind::Union => false,
    }
}

/// What it can put values in, if it is an inserter: a class that borrows, with a `T*` of its own.
pub fn filled_by(program: &Program, ty: &Ty) -> Vec<Ty> {
    let class = ty.record().map(|it| program.record(it.def));
    let Some(class) = class.filter(|it| it.loans.borrows) else {
        return Vec::new();
    };
    let members = program.members(ty).into_iter().zip(&class.fields);
    members
        .filter(|(_, (_, declared))| declared.param().is_none())
        .flat_map(|(member, _)| reachable(&member, |it| program.members(it)).unwrap_or_default())
        .filter_map(|part| match part.pointee() {
            Some((target, true)) => Some(target.clone()),
            _ => None,
        })
        .collect()
}

pub fn names_inserter(program: &Program, ty: &Ty) -> bool {
    let is_inserter = |part: &Ty| !filled_by(program, part).is_empty();
    named_parts(program, ty).is_none_or(|parts| parts.iter().any(is_inserter))
}

/// Whether it can have an inserter in a form that fits in the container: in a function, or as it
/// is, if the container can own inserters into its own type.
pub fn can_enclose_inserter(program: &Program, ty: &Ty) -> bool {
    let outer_parts = |whole: &Ty| match filled_by(program, whole).is_empty() {
        true => program.parts(whole),
        false => Vec::new(),
    };
    let has_own_borrower = |container: &Ty| {
        program.can_own(container, &|part| {
            let is_borrower = |id| program.record(id).loans.borrows;
            part.is_void()
                || part.record().is_some_and(|it| is_borrower(it.def))
                    && has_part(program, part, container)
        })
    };
    let encloses = |part: &Ty| {
        part.signature().is_some()
            || part.param().is_some()
            || erases(program, part)
            || filled_by(program, part).iter().any(has_own_borrower)
    };
    reachable(ty, outer_parts).is_none_or(|parts| parts.iter().any(encloses))
}

/// The type of the member at the end of a path.
pub fn member_at(program: &Program, ty: &Ty, path: &[usize]) -> Option<Ty> {
    let mut path = path.iter();
    path.try_fold(ty.clone(), |whole, index| {
        program.members(&whole).into_iter().nth(*index)
    })
}

/// Whether it is a Rust type that can hold a value of any type and show just a lifetime, as a `dyn`
/// does.
pub fn erases(program: &Program, ty: &Ty) -> bool {
    let def = ty.record().map(|it| program.record(it.def));
    def.is_some_and(|def| def.foreign && def.borrows) && may_watch(program, ty)
}

/// Whether it names such a type.
pub fn can_erase(program: &Program, ty: &Ty) -> bool {
    named_parts(program, ty).is_none_or(|parts| parts.iter().any(|it| erases(program, it)))
}

/// Whether an object of type `whole` can own one of type `part`.
pub fn can_own(program: &Program, whole: &Ty, part: &Ty) -> bool {
    program.can_own(whole, &|owner| match program.view(owner) {
        Some(View::String | View::Str) => part.is_scalar() || part.param().is_some(),
        _ => {
            let mut members = program.parts(owner).into_iter();
            program.is_opaque(owner) || members.any(|member| may_be_equal(&member, part))
        }
    })
}

/// Whether a `part` can lie behind a pointer of `whole`, or in a class or a Rust type within it.
pub fn may_hide(program: &Program, whole: &Ty, part: &Ty) -> bool {
    let hides = |owner: &Ty| {
        let is_closed = owner.pointee().is_some()
            || program.is_trusted_class(owner)
            || program.is_opaque(owner);
        is_closed && can_own(program, owner, part)
    };
    // The part hides nothing, unless it has others of its kind, as a tree does.
    let parts_of = |owner: &Ty| match owner == part {
        true => Vec::new(),
        false => program.parts(owner),
    };
    let is_nested = || {
        program
            .parts(part)
            .iter()
            .any(|it| has_part(program, it, part))
    };
    reachable(whole, parts_of).is_none_or(|owners| {
        owners.iter().any(|owner| {
            if owner == part {
                is_nested()
            } else {
                hides(owner)
            }
        })
    })
}

fn has_part(program: &Program, whole: &Ty, part: &Ty) -> bool {
    program.can_own(whole, &|it| it == part)
}

/// Whether a reference of Rust's may be among the value's own bytes.
pub fn may_contain_reference(program: &Program, ty: &Ty) -> bool {
    let inline_parts = |whole: &Ty| match whole.record().map(|it| program.record(it.def)) {
        Some(def) if def.foreign && !def.loans.has_contents_on_heap => program.parts(whole),
        _ => program.members(whole),
    };
    let is_reference = |part: &Ty| match part.record() {
        Some(record) => {
            let def = program.record(record.def);
            def.foreign && def.borrows
        }
        // A function holds what it has captured, and a type parameter may be a function.
        None => part.signature().is_some() || part.param().is_some(),
    };
    reachable(ty, inline_parts).is_none_or(|parts| parts.iter().any(is_reference))
}

/// Whether some type arguments make it plain.
pub fn may_be_plain(program: &Program, ty: &Ty) -> bool {
    let is_struct = || program.kind_of(ty) == Some(RecordKind::Struct);
    let mut parts = program.parts(ty).into_iter();
    ty.is_scalar()
        || ty.param().is_some()
        || is_struct() && parts.all(|it| may_be_plain(program, &it))
}

/// Whether some type arguments make them one type.
pub fn may_be_equal(a: &Ty, b: &Ty) -> bool {
    a.param().is_some() || b.param().is_some() || a.agrees(b, &mut may_be_equal)
}

/// Whether a result can be a read-only scalar argument, or a view of one.
pub fn can_be_in_scalar(program: &Program, scalar: &Ty, mode: Mode, result: &Ty) -> bool {
    let is_view = is_foreign(program, result) || result.as_array().is_some();
    mode == Mode::Mutable || scalar == result || is_view
}

/// Whether the type shows a class that is marked `borrows`.
pub fn has_borrowing_class(program: &Program, ty: &Ty) -> bool {
    program.can_own(ty, &|part| {
        part.record()
            .is_some_and(|it| program.record(it.def).loans.borrows)
    })
}

/// Whether a part of it is a member that Rust takes to borrow for ever.
pub fn has_static_member(program: &Program, ty: &Ty) -> bool {
    program.can_own(ty, &|part| {
        let members = part
            .record()
            .map_or(0, |it| program.record(it.def).fields.len());
        (0..members).any(|index| program.is_static_member(part, index))
    })
}

/// Whether it is a Rust type with a member whose loans neither its lifetime nor its arguments show.
pub fn has_lasting_member(program: &Program, ty: &Ty) -> bool {
    let Some(def) = ty.record().map(|it| program.record(it.def)) else {
        return false;
    };
    let is_lasting =
        |member: &Ty| program.hides_loans(member) || !def.borrows && program.borrows(member);
    def.foreign && def.fields.iter().any(|(_, member)| is_lasting(member))
}

/// Whether the user's Rust can implement a standard trait for a part that hides loans.
pub fn is_open_to_rust(program: &Program, ty: &Ty) -> bool {
    program.can_own(ty, &|part| {
        let is_open = |id: Id| {
            let def = program.record(id);
            let is_known = def.trust.stable || def.loans.is_standard || program.is_in_prelude(id);
            def.view.is_none() && !is_known
        };
        part.record().is_some_and(|it| is_open(it.def)) && program.hides_loans(part)
    })
}

/// Whether the user's Rust can implement a standard trait for a part that has a lifetime.
pub fn has_users_borrower(program: &Program, ty: &Ty) -> bool {
    program.can_own(ty, &|part| {
        let is_users = |id: Id| {
            let def = program.record(id);
            def.view.is_none() && !def.loans.is_standard && !program.is_in_prelude(id)
        };
        part.record().is_some_and(|it| is_users(it.def)) && program.borrows(part)
    })
}

/// Whether `ty` names such a type that does not show all the type parameters of `hidden`.
pub fn can_lose_params(program: &Program, ty: &Ty, hidden: &Ty) -> bool {
    let loses =
        |part: &Ty| erases(program, part) && hidden.mentions(|id| !part.mentions(|own| own == id));
    program.borrows(ty) && named_parts(program, ty).is_none_or(|parts| parts.iter().any(loses))
}

/// Whether a function, or a cell that may be one in Rust, can give a value of a type that [`erases`].
pub fn may_give_erased(program: &Program, ty: &Ty) -> bool {
    if !program.borrows(ty) {
        return false;
    }
    if let Some(record) = ty.record() {
        let mut args = record.args.iter();
        return !program.record(record.def).loans.is_standard
            && args.any(|arg| can_erase(program, arg));
    }
    let takes_erased = |part: &Ty| match part.record() {
        Some(it) if may_watch(program, part) => it.args.iter().any(|arg| can_erase(program, arg)),
        Some(_) => false,
        None => can_erase(program, part),
    };
    ty.signature().is_some_and(|signature| {
        let mut params = signature.params.iter();
        can_erase(program, &signature.result.ty)
            || params.any(|param| match param.mode {
                Mode::Mutable => can_erase(program, &param.ty),
                Mode::ReadOnly | Mode::Value => program.can_own(&param.ty, &takes_erased),
            })
    })
}
