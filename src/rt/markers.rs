//! What is known of a model's safety. A generic function asks for these, so rustc finishes G's
//! proof.

/// Every operation of the model is safe to call.
///
/// # Safety
/// Only the G compiler implements this.
#[diagnostic::on_unimplemented(
    message = "the model `{Self}` has operations that are not safe to call",
    note = "call the function from G, or vouch for the model with `#[unsafe(trusted)]`"
)]
pub unsafe trait Callable {}

/// The model is vouched to obey its concept's laws, so unsafe code may rely on them.
///
/// # Safety
/// Only the G compiler implements this.
#[diagnostic::on_unimplemented(
    message = "the model `{Self}` is not vouched to obey its laws",
    note = "call the function from G, or vouch for the model with `#[unsafe(lawful)]`"
)]
pub unsafe trait Lawful {}

/// The model can be handed to trusted code: [`Lawful`] where its laws are relied on, and
/// [`Callable`] elsewhere.
///
/// # Safety
/// Only the G compiler implements this.
#[diagnostic::on_unimplemented(
    message = "the model `{Self}` cannot be handed to trusted code",
    note = "one of its operations is unsafe, or its laws are relied on and nothing vouches for them"
)]
pub unsafe trait Sound {}

/// Makes a model of a concept `C` from a Rust type that implements the trait `COps`.
#[derive(Clone, Copy, Debug, Default)]
pub struct RustModel<Operations>(pub Operations);

// SAFETY: the operations are safe Rust.
unsafe impl<Operations> Callable for RustModel<Operations> {}
// SAFETY: a concept whose laws are relied on, itself or in a part, has no trait for Rust to
// implement.
unsafe impl<Operations> Sound for RustModel<Operations> {}

/// Implemented for the G types that hold loans, so that a `Drop` in Rust conflicts with it. Such a
/// type must be a class with a destructor, which the loan checker sees.
#[doc(hidden)]
pub trait HoldsLoansSoCannotImplementDrop {}

#[expect(drop_bounds, reason = "the type's own `Drop` is just what is meant")]
impl<T: Drop> HoldsLoansSoCannotImplementDrop for T {}

/// The same ban, for a block that puts loans in another's type: a `Drop` leaves `Which` ambiguous.
#[doc(hidden)]
pub trait HoldsLoansSoMustNotImplementDrop<Which> {
    fn check() {}
}

impl<T> HoldsLoansSoMustNotImplementDrop<()> for T {}

#[expect(drop_bounds, reason = "the type's own `Drop` is just what is meant")]
impl<T: Drop> HoldsLoansSoMustNotImplementDrop<bool> for T {}
