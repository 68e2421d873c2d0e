//! The traits of Rust's standard library that are concepts in every block.

macro_rules! standard_traits {
    ($($name:ident: $($parent:ident)*;)*) => {
        /// Each has an `extern concept` of its name in the prelude.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum StandardTrait { $($name,)* }

        impl StandardTrait {
            pub const ALL: &[StandardTrait] = &[$(StandardTrait::$name,)*];

            pub fn name(self) -> &'static str {
                match self { $(StandardTrait::$name => stringify!($name),)* }
            }

            /// Whether every type that has this trait has the other.
            pub fn implies(self, other: StandardTrait) -> bool {
                let parents: &[StandardTrait] = match self {
                    $(StandardTrait::$name => &[$(StandardTrait::$parent),*],)*
                };
                self == other || parents.contains(&other)
            }
        }
    };
}

standard_traits! {
    Clone: ;
    Copy: Clone;
    Default: ;
    PartialEq: ;
    Eq: PartialEq;
    PartialOrd: PartialEq;
    Ord: Eq PartialOrd PartialEq;
    Hash: ;
    Debug: ;
    Display: ;
    Send: ;
    Sync: ;
}

impl StandardTrait {
    pub fn named(name: &str) -> Option<StandardTrait> {
        StandardTrait::ALL
            .iter()
            .copied()
            .find(|known| known.name() == name)
    }

    /// Those that the paths end in.
    pub fn among(paths: &[syn::Path]) -> impl Iterator<Item = StandardTrait> {
        let names = paths.iter().filter_map(|path| path.segments.last());
        names.filter_map(|last| StandardTrait::named(&last.ident.to_string()))
    }
}
