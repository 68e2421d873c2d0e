//! The encoding of what a declaration keeps.

use super::codec::{Codec, Reader, Writer};
use crate::ir::Keeping;

impl Codec for Keeping {
    fn write(&self, _: &mut Writer) {}

    fn read(_: &mut Reader) -> Option<Self> {
        Some(Keeping {})
    }
}
