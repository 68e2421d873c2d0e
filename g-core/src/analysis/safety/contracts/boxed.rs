//! A polymorphic recursion gets boxes for its arguments, which last only for the call. Its callers
//! would take a loan of one to be of the real object.
//!
//! ```text
//! #[g(shared)] fun deep<T>(T x) -> (fun())@ { ... deep(both) ... return fun() &x { ... }; }
//! ```

use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::lower::Lowered;
use crate::analysis::safety::parts::can_erase;
use crate::ir::{Carrier, Flow, Mode, Part, Routine, Sink, Summary, Unit};

pub fn check_boxes_stay(
    unit: &Unit,
    routine: &Routine,
    lowered: &Lowered,
    summary: &Summary,
) -> Checked {
    let Some(boxed) = unit.sharing.growing.get(&routine.id) else {
        return Ok(());
    };
    let program = &unit.program;
    let boxing = program.boxing(boxed.clone());
    let param = |index: usize| unit.local(routine.params[index]);
    let lets_box_out = |flow: &&Flow| {
        let holder = match flow.to {
            Sink::Result if routine.result.mode == Mode::Value => &routine.result.ty,
            Sink::Argument(index) | Sink::SharedBy(index) => &param(index).ty,
            Sink::Result | Sink::Position => return false,
        };
        // Rust can get at the real object by an operation, but can keep the box only in a `dyn`.
        let is_of_real_object = || {
            flow.terms.carrier == Carrier::Rust
                && param(flow.from).mode == Mode::ReadOnly
                && !lowered.types.holds(program, holder).hides()
                && !can_erase(program, holder)
        };
        flow.part != Part::Held && boxing.affects(&param(flow.from).ty) && !is_of_real_object()
    };
    let Some(flow) = summary.flows.iter().find(lets_box_out) else {
        return Ok(());
    };
    let lent = param(flow.from);
    let reason = format!(
        "lets a loan of `{}` outlast the box that its polymorphic recursion puts it in",
        lent.name
    );
    Err(Fault::new(lent.pos, reason))
}
