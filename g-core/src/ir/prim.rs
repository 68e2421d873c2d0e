//! The arithmetic types and C++'s conversions between them.

macro_rules! prims {
    ($($prim:ident $g:literal $rust:literal $bits:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Prim { $($prim,)* }

        impl Prim {
            pub const ALL: &[Prim] = &[$(Prim::$prim,)*];

            pub fn name(self) -> &'static str {
                match self { $(Prim::$prim => $g,)* }
            }

            pub fn rust_name(self) -> &'static str {
                match self { $(Prim::$prim => $rust,)* }
            }

            pub fn bits(self) -> u32 {
                match self { $(Prim::$prim => $bits,)* }
            }
        }
    };
}

// In order of rank: of two operands, the later type is the common one.
prims! {
    Bool "bool" "bool" 1,
    I8 "signed char" "i8" 8,
    U8 "unsigned char" "u8" 8,
    Char "char" "u8" 8,
    Short "short" "i16" 16,
    U16 "unsigned short" "u16" 16,
    Int "int" "i32" 32,
    Unsigned "unsigned" "u32" 32,
    Ptrdiff "ptrdiff_t" "isize" 64,
    Long "long" "i64" 64,
    Size "size_t" "usize" 64,
    U64 "unsigned long" "u64" 64,
    I128 "i128" "i128" 128,
    U128 "u128" "u128" 128,
    Float "float" "f32" 32,
    Double "double" "f64" 64,
}

impl Prim {
    /// By G's name or by Rust's.
    pub fn named(name: &str) -> Option<Prim> {
        Prim::ALL
            .iter()
            .copied()
            .find(|prim| prim.name() == name || prim.rust_name() == name)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Prim::Float | Prim::Double)
    }

    pub fn is_unsigned(self) -> bool {
        self.rust_name().starts_with('u')
    }

    pub fn promoted(self) -> Prim {
        if self.bits() < 32 { Prim::Int } else { self }
    }

    pub fn promotes_to(self, other: Prim) -> bool {
        self.promoted() == other || (self, other) == (Prim::Float, Prim::Double)
    }

    /// The type in which a binary operator works.
    pub fn common(self, other: Prim) -> Prim {
        let a = self.promoted();
        let b = other.promoted();
        if a as u8 > b as u8 { a } else { b }
    }

    /// The value that an integer has once converted to this integer type.
    pub fn wrap(self, value: i128) -> i128 {
        let spare = 128 - self.bits();
        match self {
            Prim::Bool => i128::from(value != 0),
            _ if self.is_unsigned() => ((value as u128) << spare >> spare) as i128,
            _ => value << spare >> spare,
        }
    }
}
