//! Tuples and arrays. Each length is a struct of its own, which every block knows without an
//! import.

use super::Def;
use super::Generics;
use super::Id;
use super::Library;
use super::Param;
use super::RecordDef;
use super::RecordKind;
use super::RecordType;
use super::Ty;
use super::TyKind;
use super::UnitId;
use super::View;
use crate::limits;
use crate::syntax::Name;
use crate::syntax::StandardTrait;
use std::rc::Rc;

const TUPLES: UnitId = 1;
const ARRAYS: UnitId = 2;

pub fn is_compound(unit: UnitId) -> bool {
    unit == TUPLES || unit == ARRAYS
}

pub fn libraries() -> Vec<Library> {
    let library = |unit, view, longest: usize| {
        Library::new(
            unit,
            longest + 1,
            Box::new(move |length| Some(definition(unit, view, length))),
        )
    };
    vec![
        library(TUPLES, View::Tuple, limits::TUPLE_LENGTH),
        library(ARRAYS, View::Array, limits::ARRAY_LENGTH),
    ]
}

/// Members are named by their positions. Those of an array share one type parameter.
fn definition(unit: UnitId, view: View, length: usize) -> Def {
    let param = |index: usize| Param {
        id: Id {
            unit,
            index: index as u32,
        },
        name: "T".into(),
        associated: None,
    };
    let params: Vec<Param> = (0..if view == View::Array { 1 } else { length })
        .map(param)
        .collect();
    let member = |index: usize| {
        (
            index.to_string().into(),
            Ty::from(&params[index % params.len()]),
        )
    };
    // Rust gives longer arrays no default.
    let has = |known: &StandardTrait| match known {
        StandardTrait::Display => false,
        StandardTrait::Default => length <= 32,
        _ => true,
    };
    Def::Record(Rc::new(RecordDef {
        kind: RecordKind::Struct,
        fields: (0..length).map(member).collect(),
        generics: Generics {
            params,
            ..Generics::default()
        },
        traits: StandardTrait::ALL.iter().copied().filter(has).collect(),
        complete: true,
        foreign: true,
        view: Some(view),
        ..RecordDef::default()
    }))
}

fn compound(unit: UnitId, length: usize, args: Vec<Ty>) -> Ty {
    let def = Id {
        unit,
        index: length as u32,
    };
    Ty::new(TyKind::Record(RecordType {
        def,
        identity: def,
        name: Name::default(),
        written: args.len(),
        args,
    }))
}

impl Ty {
    pub fn tuple(members: Vec<Ty>) -> Ty {
        compound(TUPLES, members.len(), members)
    }

    pub fn array(element: Ty, length: usize) -> Ty {
        compound(ARRAYS, length, vec![element])
    }

    pub fn as_tuple(&self) -> Option<&[Ty]> {
        self.record()
            .filter(|record| record.def.unit == TUPLES)
            .map(|record| &record.args[..])
    }

    /// The element type and the length.
    pub fn as_array(&self) -> Option<(&Ty, usize)> {
        let record = self.record().filter(|record| record.def.unit == ARRAYS)?;
        Some((record.args.first()?, record.def.index as usize))
    }
}
