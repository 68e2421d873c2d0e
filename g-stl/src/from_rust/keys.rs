//! Wrappers that have Rust's traits through models, as keys of Rust's collections.

use super::calls::{hash, is_equal, ordering};
use crate::foundation::concepts::{EqualityComparable, Hashable, LessThanComparable};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;
use g_lang::Callable;

/// A `T` whose `Ord` and `Eq` are those of the model `M` of `LessThanComparable`.
///
/// ```
/// use g_stl::{Native, OrderedBy, Reversed};
/// use std::collections::BTreeMap;
///
/// type Key = OrderedBy<String, Reversed<Native>>;
/// let ages = BTreeMap::from([(Key::new("al".into()), 7), (Key::new("bo".into()), 9)]);
/// assert!(ages.values().eq(&[9, 7]));
/// assert_eq!(ages[Key::from_ref(&"al".to_owned())], 7);
/// ```
#[repr(transparent)]
pub struct OrderedBy<T, M>(pub T, PhantomData<fn() -> M>);

/// A `T` whose `Hash` is that of the model `H` of `Hashable`, and whose `Eq` is that of the model
/// `E` of `EqualityComparable`. Values that `E` takes as equal must have one hash.
#[repr(transparent)]
pub struct HashedBy<T, H, E>(pub T, PhantomData<fn() -> (H, E)>);

/// What does not depend on the models.
macro_rules! transparent {
    ($wrapper:ident<T, $($model:ident),*>) => {
        impl<T, $($model),*> $wrapper<T, $($model),*> {
            /// Wraps a value.
            pub const fn new(value: T) -> Self {
                Self(value, PhantomData)
            }

            /// Wraps a value under models whose types have no name, as those of `by_key!` have not.
            #[allow(non_snake_case, unused_variables, reason = "they are named for their types")]
            pub fn with(value: T, $($model: $model),*) -> Self {
                Self::new(value)
            }

            /// Sees a borrowed value as wrapped, to look it up without a copy.
            pub const fn from_ref(value: &T) -> &Self {
                // SAFETY: the wrapper is transparent.
                unsafe { &*core::ptr::from_ref(value).cast() }
            }

            /// Unwraps the value.
            pub fn into_inner(self) -> T {
                self.0
            }
        }

        impl<T, $($model),*> From<T> for $wrapper<T, $($model),*> {
            fn from(value: T) -> Self {
                Self::new(value)
            }
        }

        impl<T, $($model),*> Deref for $wrapper<T, $($model),*> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        impl<T: Clone, $($model),*> Clone for $wrapper<T, $($model),*> {
            fn clone(&self) -> Self {
                Self::new(self.0.clone())
            }
        }

        impl<T: Copy, $($model),*> Copy for $wrapper<T, $($model),*> {}

        impl<T: Default, $($model),*> Default for $wrapper<T, $($model),*> {
            fn default() -> Self {
                Self::new(T::default())
            }
        }

        impl<T: fmt::Debug, $($model),*> fmt::Debug for $wrapper<T, $($model),*> {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }

        impl<T: fmt::Display, $($model),*> fmt::Display for $wrapper<T, $($model),*> {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }
    };
}

transparent!(OrderedBy<T, M>);
transparent!(HashedBy<T, H, E>);

impl<T, M: LessThanComparable<T> + Callable> Ord for OrderedBy<T, M> {
    fn cmp(&self, other: &Self) -> Ordering {
        ordering::<T, M>(self, other)
    }
}

impl<T, M: LessThanComparable<T> + Callable> PartialOrd for OrderedBy<T, M> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, M: LessThanComparable<T> + Callable> PartialEq for OrderedBy<T, M> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T, M: LessThanComparable<T> + Callable> Eq for OrderedBy<T, M> {}

impl<T, H: Hashable<T> + Callable, E> Hash for HashedBy<T, H, E> {
    fn hash<State: Hasher>(&self, state: &mut State) {
        state.write_usize(hash::<T, H>(self));
    }
}

impl<T, H, E: EqualityComparable<T> + Callable> PartialEq for HashedBy<T, H, E> {
    fn eq(&self, other: &Self) -> bool {
        is_equal::<T, E>(self, other)
    }
}

impl<T, H, E: EqualityComparable<T> + Callable> Eq for HashedBy<T, H, E> {}
