//! What a type tells about loans: which its values can hold, take in and give out.

use super::parts::{
    all_parts, filled_by, has_generic_destructor, has_lasting_member, is_foreign, may_give_erased,
    may_watch, named_parts, reachable,
};
use crate::ir::{Carrier, Env, Id, Mode, Program, RecordKind, Substitute, Ty, TyKind, View};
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
    /// The holders of loans that no Rust lifetime shows.
    pub const UNSHOWN: Capacity = Capacity::PARAM
        .union(Capacity::CLASS)
        .union(Capacity::FUNCTION);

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
    /// What its inserters can put in the objects that they borrow.
    fills: Capacity,
    /// What it holds, whatever its type parameters are said to.
    shows: Capacity,
    /// What the destructors of the classes that it names can hand to the models they were made with.
    hands_on: Capacity,
    /// What its cells and functions can turn into a Rust type that shows just a lifetime.
    erases: Capacity,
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
    pub fn new(program: &Program, env: &Env) -> Types {
        Types {
            carriers: program.carriers(env),
            known: RefCell::default(),
        }
    }

    pub fn holds(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).holds
    }

    pub fn absorbs(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).absorbs
    }

    pub fn fills(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).fills
    }

    pub fn shows(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).shows
    }

    pub fn hands_on(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).hands_on
    }

    pub fn erases(&self, program: &Program, ty: &Ty) -> Capacity {
        self.facts(program, ty).erases
    }

    /// What a function of this type can give to whoever calls it: by an output, by a cell that it
    /// is passed, or by a model.
    pub fn given_by(&self, program: &Program, function: &Ty) -> Capacity {
        let Some(signature) = function.signature().map(|it| it.solved()) else {
            return Capacity::empty();
        };
        let mut given = self.holds(program, &signature.result.ty);
        for param in &signature.params {
            given |= match param.mode {
                Mode::Mutable => self.holds(program, &param.ty),
                Mode::ReadOnly | Mode::Value => self.absorbs(program, &param.ty),
            };
        }
        let env = Env::default().with(&signature.generics);
        let mut named = Vec::new();
        for bound in program.rust_bounds(&env) {
            named.extend(program.trait_arguments(&bound));
        }
        for dict in program.supplied_models(&env) {
            let concept = program.concept(dict.model.concept);
            let written = concept
                .operations
                .iter()
                .flat_map(|it| it.signature.types());
            named.extend(written.map(|ty| ty.subst(&concept.bind(&dict.model))));
        }
        given | named.iter().map(|ty| self.holds(program, ty)).collect()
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
                fills: Capacity::all(),
                shows: Capacity::all(),
                hands_on: Capacity::all(),
                erases: Capacity::UNSHOWN,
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
        let Some(parts) = reachable(ty, with_results) else {
            facts.absorbs = Capacity::all();
            facts.fills = Capacity::all();
            facts.erases = Capacity::UNSHOWN;
            return facts;
        };
        for part in &parts {
            let absorbed = self.absorbed_by(program, part);
            facts.absorbs |= absorbed;
            for target in filled_by(program, part) {
                facts.fills |= match target.is_void() {
                    true => Capacity::FUNCTION,
                    false => self.of_parts(program, &target),
                };
            }
            if absorbed.intersects(Capacity::UNSHOWN) && may_give_erased(program, part) {
                facts.erases |= absorbed & Capacity::UNSHOWN;
            }
        }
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
