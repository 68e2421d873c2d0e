//! What the back end for shared functions knows of a declaration and of a block.

#[derive(Clone, Default)]
pub struct Sharing {}

#[derive(Default)]
pub struct SharingPlan {}
