//! All declarations that a block can reach: its own, and those of the interfaces that it imports.

use super::Env;
use super::Expr;
use super::ExprKind;
use super::ModelRef;
use super::RecordType;
use super::TyKind;
use super::{
    Assumption, ConceptDef, ConstantDef, Def, Dict, FunctionDef, Id, ModelDef, ModuleDef,
    RecordDef, RecordKind, ShapeDef, Signature, Source, Ty, UnitId, View,
};
use crate::ir::Substitute;
use std::cell::OnceCell;
use std::rc::Rc;

pub struct Program {
    pub unit: UnitId,
    /// `None` while the prelude itself is compiled.
    pub prelude: Option<UnitId>,
    pub own: Vec<Def>,
    pub libraries: Libraries,
}

/// Every mention of an imported declaration looks here, in a macro that Cargo does not optimize.
/// A unit's identity is a hash already, so its low bits choose a bucket.
pub struct Libraries([Vec<Library>; BUCKETS]);

const BUCKETS: usize = 256;

impl Libraries {
    fn new(libraries: Vec<Library>) -> Libraries {
        let mut all = Libraries([const { Vec::new() }; BUCKETS]);
        libraries.into_iter().for_each(|library| all.push(library));
        all
    }

    pub fn push(&mut self, library: Library) {
        self.0[library.unit as usize % BUCKETS].push(library);
    }

    pub fn get(&self, unit: UnitId) -> Option<&Library> {
        let bucket = &self.0[unit as usize % BUCKETS];
        bucket.iter().find(|library| library.unit == unit)
    }

    /// Leaves out the tuples and arrays, which are too many to make.
    pub fn of_blocks(&self) -> impl Iterator<Item = &Library> {
        let all = self.0.iter().flatten();
        all.filter(|library| !super::compounds::is_compound(library.unit))
    }
}

/// Another block's declarations, each decoded when it is first named.
pub struct Library {
    pub unit: UnitId,
    defs: Vec<OnceCell<Def>>,
    decode: Box<dyn Fn(usize) -> Option<Def>>,
}

impl Library {
    pub fn new(unit: UnitId, count: usize, decode: Box<dyn Fn(usize) -> Option<Def>>) -> Library {
        Library {
            unit,
            defs: vec![OnceCell::new(); count],
            decode,
        }
    }

    pub fn def(&self, index: usize) -> Option<&Def> {
        Some(
            self.defs
                .get(index)?
                .get_or_init(|| (self.decode)(index).unwrap_or_default()),
        )
    }
}

/// `function(id)` is for an identity that is known to be a function's, and `as_function(id)` for
/// any.
macro_rules! accessors {
    ($($get:ident $test:ident $edit:ident $variant:ident $def:ident,)*) => {
        impl Program {$(
            pub fn $test(&self, id: Id) -> Option<&Rc<$def>> {
                if let Some(Def::$variant(def)) = self.def(id) { Some(def) } else { None }
            }

            #[track_caller]
            pub fn $get(&self, id: Id) -> Rc<$def> {
                self.$test(id).expect(concat!("the declaration is a ", stringify!($get))).clone()
            }

            /// Changes a declaration of this block.
            #[track_caller]
            pub fn $edit(&mut self, id: Id, edit: impl FnOnce(&mut $def)) {
                match &mut self.own[id.index as usize] {
                    Def::$variant(def) => edit(Rc::make_mut(def)),
                    _ => unreachable!(concat!("the declaration is a ", stringify!($get))),
                }
            }
        )*}
    };
}

accessors! {
    function as_function edit_function Function FunctionDef,
    concept as_concept edit_concept Concept ConceptDef,
    model as_model edit_model Model ModelDef,
    record as_record edit_record Record RecordDef,
    constant as_constant edit_constant Constant ConstantDef,
    module as_module edit_module Module ModuleDef,
    shape as_shape edit_shape Shape ShapeDef,
}

impl Program {
    pub fn new(unit: UnitId) -> Program {
        Program {
            unit,
            prelude: None,
            own: Vec::new(),
            libraries: Libraries::new(super::compounds::libraries()),
        }
    }

    /// The record with these arguments: the written ones, then the hidden.
    pub fn record_type(&self, id: Id, args: Vec<Ty>) -> Ty {
        let def = self.record(id);
        Ty::new(TyKind::Record(RecordType {
            def: id,
            identity: def.identity.unwrap_or(id),
            name: def.name.clone(),
            args,
            written: def.generics.params.len(),
        }))
    }

    /// The Rust bounds of an item: the extern concepts that its constraints are, refine or require.
    pub fn rust_bounds(&self, env: &Env) -> Vec<ModelRef> {
        let mut bounds: Vec<ModelRef> = Vec::new();
        let has_bounds = |assumed: &&Assumption| self.concept(assumed.model.concept).needs_rust;
        for assumed in env.bounds.iter().chain(&env.dicts).filter(has_bounds) {
            for nested in self.with_nested(&assumed.dict()) {
                if nested.model.is_rust
                    && !bounds.iter().any(|known| known.has_head_of(&nested.model))
                {
                    bounds.push(nested.model.clone());
                }
            }
        }
        bounds
    }

    /// All the types that the trait of a Rust bound can name.
    pub fn trait_arguments(&self, bound: &ModelRef) -> Vec<Ty> {
        let concept = self.concept(bound.concept);
        let derived = concept
            .derived_types()
            .map(|(_, ty)| ty.subst(&concept.bind(bound)));
        bound.types().cloned().chain(derived).collect()
    }

    pub fn def(&self, id: Id) -> Option<&Def> {
        if id.unit == self.unit {
            return self.own.get(id.index as usize);
        }
        self.libraries.get(id.unit)?.def(id.index as usize)
    }

    pub fn is_in_prelude(&self, id: Id) -> bool {
        id.unit == self.prelude.unwrap_or(self.unit)
    }

    pub fn add(&mut self, def: Def) -> Id {
        self.own.push(def);
        Id {
            unit: self.unit,
            index: self.own.len() as u32 - 1,
        }
    }

    pub fn own_defs(&self) -> impl Iterator<Item = (Id, &Def)> {
        (0..)
            .map(|index| Id {
                unit: self.unit,
                index,
            })
            .zip(&self.own)
    }

    /// The models that `dict` refines or requires, each with whether it is refined.
    pub fn nested(&self, dict: &Dict) -> Vec<(Dict, bool)> {
        let concept = self.concept(dict.model.concept);
        let subst = concept.bind(&dict.model);
        let nested = |(index, assumed): (usize, &Assumption)| {
            (
                Dict::new(
                    assumed.model.subst(&subst),
                    Source::Nested(dict.clone(), index),
                ),
                concept.refines[index],
            )
        };
        concept
            .generics
            .models
            .iter()
            .enumerate()
            .map(nested)
            .collect()
    }

    /// `dict` and all that it refines, nearest first, each model once.
    pub fn with_refined(&self, dict: &Dict) -> Vec<Dict> {
        self.closure(dict, true)
    }

    /// `dict` and all that it refines or requires.
    pub fn with_nested(&self, dict: &Dict) -> Vec<Dict> {
        self.closure(dict, false)
    }

    fn closure(&self, dict: &Dict, refined_only: bool) -> Vec<Dict> {
        let mut found = vec![dict.clone()];
        let mut next = 0;
        while next < found.len() && found.len() <= crate::limits::NESTED_MODELS {
            for (nested, refined) in self.nested(&found[next]) {
                if (refined || !refined_only)
                    && !found
                        .iter()
                        .any(|known| known.model.has_head_of(&nested.model))
                {
                    found.push(nested);
                }
            }
            next += 1;
        }
        found
    }

    /// Follows paths through declared models, down to a declared model or a path from a parameter.
    pub fn resolved(&self, dict: &Dict) -> Dict {
        let Source::Nested(parent, index) = &dict.source else {
            return dict.clone();
        };
        let parent = self.resolved(parent);
        if let Source::Model(def, arguments) = &parent.source {
            let model = self.model(*def);
            if let Some(nested) = model.nested.get(*index) {
                return self.resolved(&nested.subst(&model.env().bind(arguments)));
            }
        }
        Dict::new(dict.model.clone(), Source::Nested(parent, *index))
    }

    pub fn kind_of(&self, ty: &Ty) -> Option<RecordKind> {
        ty.record().map(|record| self.record(record.def).kind)
    }

    /// Whether the type is scalars and structs of scalars: it owns nothing, and a write moves
    /// nothing in it.
    pub fn is_plain(&self, ty: &Ty) -> bool {
        let Some(record) = ty.record() else {
            return ty.is_scalar() || ty.is_void();
        };
        let def = self.record(record.def);
        def.kind == RecordKind::Struct
            && def.complete
            && (0..def.fields.len()).all(|index| self.is_plain(&def.field_type(index, record)))
    }

    /// Whether the temporaries in the range of a loop live until the loop ends. They do if no
    /// destructor could tell, so that a view can point to a number that was worked out for it.
    pub fn loop_keeps_temporaries(&self, range: &Expr) -> bool {
        let mut are_plain = true;
        range.walk(&mut |part| {
            are_plain &= !matches!(part.kind, ExprKind::Temporary(_)) || self.is_plain(&part.ty);
        });
        range.is_place() || are_plain
    }

    /// Whether G cannot see what is inside an object of this type.
    pub fn is_opaque(&self, ty: &Ty) -> bool {
        self.kind_of(ty)
            .map_or(!ty.is_scalar(), |kind| kind == RecordKind::Extern)
    }

    pub fn is_trusted_class(&self, ty: &Ty) -> bool {
        ty.record()
            .is_some_and(|it| self.record(it.def).trust.trusted)
    }

    /// Whether safe G code may be able to name plain data among the object's own bytes.
    pub fn shows_its_bytes(&self, ty: &Ty) -> bool {
        ty.record().is_none_or(|record| {
            let def = self.record(record.def);
            !def.fields.is_empty() && !def.trust.trusted
        })
    }

    /// Whether `test` holds of the type, or of any that it can own through members and pointers.
    pub fn can_own(&self, ty: &Ty, test: &dyn Fn(&Ty) -> bool) -> bool {
        Self::reaches(ty, test, &|whole| self.parts(whole))
    }

    /// The same, or can get one from a function that it owns.
    pub fn can_yield(&self, ty: &Ty, test: &dyn Fn(&Ty) -> bool) -> bool {
        Self::reaches(ty, test, &|whole| match whole.signature() {
            Some(signature) => vec![signature.result.ty.clone()],
            None => self.parts(whole),
        })
    }

    fn reaches(ty: &Ty, test: &dyn Fn(&Ty) -> bool, parts_of: &dyn Fn(&Ty) -> Vec<Ty>) -> bool {
        let mut found = vec![ty.clone()];
        let mut next = 0;
        while let Some(whole) = found.get(next).cloned() {
            if test(&whole) || next > crate::limits::NESTING {
                return true;
            }
            let parts = parts_of(&whole);
            found.extend(
                parts
                    .into_iter()
                    .filter(|part| !found.contains(part))
                    .collect::<Vec<_>>(),
            );
            next += 1;
        }
        false
    }

    /// The types of a record's members.
    pub fn members(&self, ty: &Ty) -> Vec<Ty> {
        let Some(record) = ty.record() else {
            return Vec::new();
        };
        let def = self.record(record.def);
        let indices = 0..def.fields.len();
        indices.map(|index| def.field_type(index, record)).collect()
    }

    /// The members and arguments of a record, or the target of a pointer.
    pub fn parts(&self, ty: &Ty) -> Vec<Ty> {
        let Some(record) = ty.record() else {
            return ty
                .pointee()
                .map(|(target, _)| target.clone())
                .into_iter()
                .collect();
        };
        let args = record.args.iter().filter(|arg| arg.model().is_none());
        self.members(ty).into_iter().chain(args.cloned()).collect()
    }

    /// The parameter that is `self` if the function is a method: the first whose type is the
    /// block's.
    pub fn receiver(&self, signature: &Signature) -> Option<usize> {
        signature.params.iter().position(|param| {
            let is_own = param.ty.record().is_some_and(|it| it.def.unit == self.unit);
            is_own && self.kind_of(&param.ty) != Some(RecordKind::Extern)
        })
    }

    pub fn view(&self, ty: &Ty) -> Option<View> {
        self.record(ty.record()?.def).view
    }
}
