//! The encoding of what the lifetime analysis finds.

use super::codec::{Codec, Reader, Writer};
use super::defs::structs;
use crate::ir::{Keeping, Outline};

structs! {
    Keeping { params borrowed everything leaks outlives made handed presumers }
    Outline { params type_params concepts }
}
