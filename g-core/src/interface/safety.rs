//! The encoding of what is vouched for, and of what the safety analysis finds.

use super::codec::{Codec, Reader, Writer};
use super::defs::{enums, structs};
use crate::ir::{
    Access, Carrier, Claim, Depth, Flow, Frozen, Keeper, Loans, Part, Safety, Sink, Summary, Terms,
    Usage,
};
use crate::syntax::Trust;

structs! {
    Flow { from part to terms }
    Loans { borrows is_standard is_counted has_contents_on_heap instead summary rust_hazard gives_watcher captures captures_others }
    Summary { params flows needs_apart unproven gives_unowned gives_lasting gives_watcher }
    Terms { members depth access carrier fragile frozen exclusive watched pinned }
    Trust { trusted lawful aliasing stable unchanged view send position follows }
    Usage { access lent pinned exclusive apart keeper handed captured followed }
}

enums! {
    Access { 0 Read, 1 Write, 2 Update, 3 Change }
    Carrier { 0 G, 1 Rust, 2 Slice, 3 Any }
    Claim { 0 Callable, 1 Lawful, 2 Sound }
    Depth { 0 Exact, 1 Within, 2 Owned, 3 Anywhere }
    Frozen { 0 Nothing, 1 Members, 2 Data }
    Keeper { 0 Nobody, 1 Model, 2 Rust }
    Part { 0 Referent, 1 Held, 2 Container }
    Safety { 0 Safe(needs), 1 Unsafe(reason) }
    Sink { 0 Result, 1 Position, 2 Argument(index), 3 SharedBy(index) }
}
