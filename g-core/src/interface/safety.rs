//! The encoding of what is vouched for, and of what the safety analysis finds.

use super::codec::{Codec, Reader, Writer};
use super::defs::{enums, structs};
use crate::ir::{Claim, Loans, Safety};
use crate::syntax::Trust;

structs! {
    Trust { trusted lawful aliasing stable view send }
}

enums! {
    Claim { 0 Callable, 1 Lawful, 2 Sound }
    Safety { 0 Safe(needs), 1 Unsafe(reason) }
}

impl Codec for Loans {
    fn write(&self, _: &mut Writer) {}

    fn read(_: &mut Reader) -> Option<Self> {
        Some(Loans {})
    }
}
