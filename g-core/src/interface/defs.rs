//! The encoding of each kind of declaration: its fields in order, after a number for an enum's
//! variant.

use super::codec::{Codec, Reader, Writer};
use crate::ir::{
    AliasDef, Arguments, Assumption, ConceptDef, ConstantDef, Def, Dict, Effects, Env, FunctionDef,
    Generics, Member, Mode, ModelDef, ModelMember, ModelRef, ModuleDef, Operation, Param, Passed,
    Prim, RecordDef, RecordKind, RecordType, Representation, Shape, ShapeDef, Signature, Source,
    Space, Spelling, Ty, TyKind, View, Visibility,
};
use crate::syntax::StandardTrait;

macro_rules! structs {
    ($($name:ident { $($field:ident)* })*) => {$(
        impl Codec for $name {
            fn write(&self, out: &mut Writer) {
                $(self.$field.write(out);)*
            }

            fn read(from: &mut Reader) -> Option<Self> {
                Some($name { $($field: Codec::read(from)?),* })
            }
        }
    )*};
}

macro_rules! enums {
    ($($name:ident { $($tag:literal $variant:ident $(($($item:ident)*))? $({$($field:ident)*})?),* })*) => {$(
        impl Codec for $name {
            fn write(&self, out: &mut Writer) {
                match self {$(
                    $name::$variant $(($($item),*))? $({$($field),*})? => {
                        out.number($tag);
                        $($($item.write(out);)*)?
                        $($($field.write(out);)*)?
                    }
                )*}
            }

            fn read(from: &mut Reader) -> Option<Self> {
                match from.number()? {
                    $($tag => {
                        $($(let $item = Codec::read(from)?;)*)?
                        $($(let $field = Codec::read(from)?;)*)?
                        Some($name::$variant $(($($item),*))? $({$($field),*})?)
                    })*
                    _ => None,
                }
            }
        }
    )*};
}

pub(super) use enums;
pub(super) use structs;

structs! {
    AliasDef { generics ty }
    Arguments { types dicts }
    Assumption { id model }
    ConceptDef { name generics refines types own_types operations lawful broken open_to_rust is_rust needs_rust standard note borrows }
    ConstantDef { ty integer safety loans keeps }
    Effects { writes calls_value calls_rust changed operations }
    Env { types dicts bounds }
    FunctionDef { name outer signature trust fallback shared from_trait returns has_g_body representations gives_own_type effects always_calls safety loans keeps }
    Generics { params hidden models solution equations }
    Member { name space def visibility }
    ModelDef { outer generics head nested types functions derived fallback claims effects loans keeps }
    ModelMember { concept def visibility }
    ModelRef { concept name args slots is_rust }
    ModuleDef { path members models incomplete fallback }
    Operation { name signature default view own sound borrows }
    Param { id name associated }
    Passed { ty mode }
    RecordDef { name rust_name kind generics fields constructors destructor trust complete broken marker keeps_models foreign identity traits
        private_fields private_constructors home view borrows loans }
    RecordType { def identity name args written }
    Shape { def args }
    ShapeDef { params signature listed }
    Signature { generics params result shape }

}

enums! {

    Def {
        0 Broken, 1 Function(def), 2 Concept(def), 3 Model(def), 4 Record(def), 5 Alias(def), 6 Constant(def),
        7 Module(def), 8 Shape(def), 9 Closure
    }
    Mode { 0 ReadOnly, 1 Mutable, 2 Value }
    RecordKind { 0 Struct, 1 Union, 2 Class, 3 Extern }
    Representation { 0 Borrowed, 1 Kept, 2 Erased }

    Source { 0 Param(id), 1 Nested(parent index), 2 Model(def arguments), 3 Rust }
    Space { 0 Type, 1 Value, 2 Module }
    Spelling { 0 Plain, 1 Alias(name args), 2 Associated }
    TyKind {
        0 Void, 1 Null, 2 Error, 3 Prim(prim), 4 Param(param), 5 Pointer { target mutable }, 6 Record(record),
        7 Function(signature), 8 Model(dict)
    }
    View { 0 Slice, 1 String, 2 Str, 3 Tuple, 4 Array }
    Visibility { 0 Public, 1 Imported, 2 Private }
}

impl Codec for Prim {
    fn write(&self, out: &mut Writer) {
        out.number(*self as u64);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Prim::ALL.get(usize::read(from)?).copied()
    }
}

impl Codec for Ty {
    fn write(&self, out: &mut Writer) {
        self.kind().write(out);
        self.spelling().write(out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        let ty = Ty::new(from.nested()?);
        Some(match from.nested()? {
            Spelling::Plain => ty,
            spelling => ty.spelled(spelling),
        })
    }
}

impl Codec for Dict {
    fn write(&self, out: &mut Writer) {
        self.model.write(out);
        self.source.write(out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some(Dict::new(ModelRef::read(from)?, from.nested()?))
    }
}

impl Codec for StandardTrait {
    fn write(&self, out: &mut Writer) {
        out.number(*self as u64);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        StandardTrait::ALL.get(usize::read(from)?).copied()
    }
}
