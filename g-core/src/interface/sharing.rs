//! The encoding of what the back end for shared functions knows.

use super::codec::{Codec, Reader, Writer};
use crate::ir::Sharing;

impl Codec for Sharing {
    fn write(&self, _: &mut Writer) {}

    fn read(_: &mut Reader) -> Option<Self> {
        Some(Sharing {})
    }
}
