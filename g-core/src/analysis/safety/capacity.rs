//! What a type tells about loans: which its values can hold, and what can lie inside them.

use crate::ir::{Carrier, Id, Mode, Program, RecordKind, Ty, TyKind, View};
use crate::limits;
use std::cell::RefCell;

bitflags::bitflags! {
    /// What can be found among the parts of a value.
    #[derive(Clone, Copy, Default, PartialEq)]
    pub struct Capacity: u8 {
        /// A type parameter. It holds only what the function's caller has lent.
        const PARAM = 1;
        /// A type with a Rust lifetime.
        const RUST = 2;
        /// A class that is marked `borrows`.
        const CLASS = 4;
        const SLICE = 8;
        /// A function, which can have captured anything.
        const FUNCTION = 16;
        /// A Rust type that may take in a loan through a shared reference.
        const CELL = 32;
        /// A destructor that may use a loan.
        const WATCHER = 64;
        /// A member of a Rust type that Rust takes to be `'static`, and so can keep for ever.
        const KEEPER = 128;
    }
}

impl Capacity {
    /// Whether it can hold a loan that the function in hand has made.
    pub fn is_concrete(self) -> bool {
        !self.concrete().is_empty()
    }

    /// Just the kinds of holder of such loans.
    pub fn concrete(self) -> Capacity {
        self & (Capacity::RUST | Capacity::CLASS | Capacity::FUNCTION)
    }

    /// Whether some loan can be held by both.
    pub fn is_like(self, other: Capacity) -> bool {
        let both_admit = |carrier| self.admits(carrier) && other.admits(carrier);
        both_admit(Carrier::G) || both_admit(Carrier::Rust)
    }

    /// Whether it can hold each kind of loan that a body can make for `other`.
    pub fn covers(self, other: Capacity) -> bool {
        let covers = |carrier| self.admits(carrier) || !other.admits(carrier);
        covers(Carrier::G) && covers(Carrier::Rust)
    }

    /// Whether it can hold a loan that no Rust lifetime shows.
    pub fn hides(self) -> bool {
        self.intersects(Capacity::CLASS | Capacity::FUNCTION)
    }

    /// Whether its copies may have cells in common.
    pub fn shares(self) -> bool {
        self.intersects(Capacity::CELL | Capacity::FUNCTION)
    }

    pub fn admits(self, carrier: Carrier) -> bool {
        self.intersects(match carrier {
            Carrier::G => Capacity::FUNCTION | Capacity::CLASS,
            Carrier::Rust => Capacity::FUNCTION | Capacity::RUST,
            Carrier::Slice => Capacity::SLICE,
            Carrier::Any => Capacity::all() - Capacity::PARAM,
        })
    }

    /// The kind of a loan that is made for such a value.
    pub fn carrier(self) -> Carrier {
        match (self.hides(), self.contains(Capacity::RUST)) {
            (true, true) => Carrier::Any,
            (false, true) => Carrier::Rust,
            (_, false) => Carrier::G,
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Facts {
    holds: Capacity,
    /// What its cells and functions can be handed, and keep.
    absorbs: Capacity,
    /// What it holds, whatever its type parameters are said to.
    shows: Capacity,
    /// What the destructors of the classes that it names can hand to the models they were made with.
    hands_on: Capacity,
    may_have_pointer: bool,
    has_foreign: bool,
    is_plain: bool,
}

const BUCKETS: usize = 32;

/// Remembers the answers for one body.
pub struct Types {
    /// The type parameters that the result of a `borrows` operation names.
    carriers: Vec<Id>,
    /// In buckets by the type's own hash, since a `HashMap` is slow without optimization.
    known: RefCell<[Vec<(Ty, Facts)>; BUCKETS]>,
}

impl Types {
    pub fn new(program: &Program, env: &crate::ir::Env) -> Types {
        use crate::ir::Substitute;
        let mut carriers = Vec::new();
        let dicts = env.dicts.iter().map(|assumed| assumed.dict());
        for dict in dicts.flat_map(|dict| program.with_nested(&dict)) {
            let concept = program.concept(dict.model.concept);
            for operation in concept.operations.iter().filter(|it| it.borrows) {
                let result = &operation.signature.result.ty;
                let result = result.subst(&concept.bind(&dict.model));
                result.each_param(&mut |param| carriers.push(param.id));
            }
        }
        Types {
            carriers,
            known: RefCell::default(),
        }
    }

    pub fn holds(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).holds
    }

    pub fn absorbs(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).absorbs
    }

    pub fn shows(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).shows
    }

    pub fn hands_on(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).hands_on
    }

    pub fn is_plain(&self, program: &Program, ty: &Ty) -> bool {
        self.facts(program, ty).is_plain
    }

    /// Whether Rust code may be in charge of a part of it.
    pub fn has_foreign(&self, program: &Program, ty: &Ty) -> bool {
        self.facts(program, ty).has_foreign
    }

    /// Whether a part of it may lie outside its own bytes.
    pub fn may_point(&self, program: &Program, ty: &Ty) -> bool {
        let facts = self.facts(program, ty);
        !facts.is_plain && (facts.may_have_pointer || facts.has_foreign)
    }

    /// Whether a value can be a checked position.
    pub fn can_be_position(&self, program: &Program, ty: &Ty) -> bool {
        program.kind_of(ty) == Some(RecordKind::Struct) && self.facts(program, ty).may_have_pointer
    }

    fn facts(&self, program: &Program, ty: &Ty) -> Facts {
        if ty.is_scalar() || ty.is_void() {
            return Facts {
                is_plain: true,
                ..Facts::default()
            };
        }
        let bucket = (ty.hash() >> 32) as usize % BUCKETS;
        for (other, facts) in &self.known.borrow()[bucket] {
            if other == ty {
                return *facts;
            }
        }
        let facts = self.find_facts(program, ty);
        self.known.borrow_mut()[bucket].push((ty.clone(), facts));
        facts
    }

    fn find_facts(&self, program: &Program, ty: &Ty) -> Facts {
        let Some(parts) = all_parts(program, ty) else {
            return Facts {
                holds: Capacity::all(),
                absorbs: Capacity::all(),
                shows: Capacity::all(),
                hands_on: Capacity::all(),
                has_foreign: true,
                ..Facts::default()
            };
        };
        let mut facts = Facts {
            is_plain: program.is_plain(ty),
            ..Facts::default()
        };
        for part in &parts {
            facts.holds |= self.of_part(program, part);
            if part.param().is_none() {
                facts.shows |= self.of_part(program, part);
            }
            facts.may_have_pointer |= part.pointee().is_some() || part.param().is_some();
            facts.has_foreign |= is_foreign(program, part);
        }
        if facts.holds.is_empty() {
            return facts;
        }
        for part in parts.iter().filter(|part| may_watch(program, part)) {
            if !self.of_parts(program, part).is_empty() {
                facts.holds |= Capacity::WATCHER;
            }
            if !self.absorbed_by(program, part).is_empty() {
                facts.holds |= Capacity::CELL;
            }
        }
        if parts.iter().any(|part| has_lasting_member(program, part)) {
            facts.holds |= Capacity::KEEPER;
        }
        let handed_on = |parts: &[Ty]| {
            let classes = parts
                .iter()
                .filter(|it| has_generic_destructor(program, it));
            classes
                .map(|it| self.of_parts(program, it).concrete())
                .collect()
        };
        facts.hands_on = match facts.holds.contains(Capacity::FUNCTION) {
            true => named_parts(program, ty).map_or(Capacity::all(), |it| handed_on(&it)),
            false => handed_on(&parts),
        };
        // A function can give a copy of a cell that it holds.
        let with_results = |whole: &Ty| match whole.signature() {
            Some(signature) => {
                let changed = signature
                    .params
                    .iter()
                    .filter(|it| it.mode == Mode::Mutable);
                changed
                    .chain([&signature.result])
                    .map(|it| it.ty.clone())
                    .collect()
            }
            None => program.parts(whole),
        };
        facts.absorbs = reachable(ty, with_results).map_or(Capacity::all(), |parts| {
            parts
                .iter()
                .map(|part| self.absorbed_by(program, part))
                .collect()
        });
        facts
    }

    /// What the part itself can be handed through a shared reference.
    fn absorbed_by(&self, program: &Program, part: &Ty) -> Capacity {
        if let Some(signature) = part.signature() {
            return match signature.generics.is_empty() {
                true => signature
                    .params
                    .iter()
                    .map(|it| self.of_parts(program, &it.ty))
                    .collect(),
                false => Capacity::all(),
            };
        }
        if !may_watch(program, part) || !is_foreign(program, part) {
            return Capacity::empty();
        }
        // A Rust type is covariant in its lifetime, so only its arguments can be in cells.
        let args = part.record().into_iter().flat_map(|it| &it.args);
        let mut args: Capacity = args.map(|it| self.of_parts(program, it)).collect();
        let is_cell = |it: &Ty| it != part && is_foreign(program, it) && may_watch(program, it);
        args.set(
            Capacity::CELL,
            !args.is_empty() && program.can_own(part, &is_cell),
        );
        args.set(Capacity::WATCHER, !args.is_empty());
        args
    }

    fn of_parts(&self, program: &Program, ty: &Ty) -> Capacity {
        all_parts(program, ty).map_or(Capacity::all(), |parts| {
            parts
                .iter()
                .map(|part| self.of_part(program, part))
                .collect()
        })
    }

    fn of_part(&self, program: &Program, part: &Ty) -> Capacity {
        match part.kind() {
            TyKind::Param(param) if self.carriers.contains(&param.id) => Capacity::FUNCTION,
            TyKind::Param(_) => Capacity::PARAM,
            TyKind::Function(_) => Capacity::FUNCTION,
            TyKind::Record(record) => {
                let def = program.record(record.def);
                let mut capacity = Capacity::empty();
                capacity.set(Capacity::RUST, def.borrows);
                capacity.set(Capacity::CLASS, def.loans.borrows);
                capacity.set(Capacity::SLICE, def.view == Some(View::Slice));
                capacity
            }
            TyKind::Void
            | TyKind::Null
            | TyKind::Error
            | TyKind::Model(_)
            | TyKind::Prim(_)
            | TyKind::Pointer { .. } => Capacity::empty(),
        }
    }
}

/// The type and all that it can own. `None` if there is no end to them.
pub fn all_parts(program: &Program, ty: &Ty) -> Option<Vec<Ty>> {
    reachable(ty, |whole| program.parts(whole))
}

/// The same, and all that its functions take or give.
fn named_parts(program: &Program, ty: &Ty) -> Option<Vec<Ty>> {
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

fn reachable(ty: &Ty, parts_of: impl Fn(&Ty) -> Vec<Ty>) -> Option<Vec<Ty>> {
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
fn may_watch(program: &Program, ty: &Ty) -> bool {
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

/// Whether it names a Rust type that can hold a value of any type and show just a lifetime, as a
/// `dyn` does.
pub fn can_erase(program: &Program, ty: &Ty) -> bool {
    let erases = |part: &Ty| {
        let def = part.record().map(|it| program.record(it.def));
        def.is_some_and(|def| def.foreign && def.borrows) && may_watch(program, part)
    };
    named_parts(program, ty).is_none_or(|parts| parts.iter().any(erases))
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
fn has_lasting_member(program: &Program, ty: &Ty) -> bool {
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
