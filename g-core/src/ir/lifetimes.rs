//! Which type arguments must outlive any call.

#[derive(Clone, Default)]
pub struct Keeping {}
