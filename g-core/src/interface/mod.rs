//! A block's declarations as one string, which travels to its users inside a macro.
//!
//! The string is a header (format, unit, whether it had errors, the units that it names, the length
//! of each declaration) and then the declarations, so that a reader can decode only those that it
//! needs.

mod codec;
mod defs;
mod lifetimes;
mod safety;

use crate::ir::{Def, Library, Program, UnitId};
use codec::{Codec, Reader, Writer};
use std::rc::Rc;

/// Changes whenever the encoding or the names in expansions do.
const FORMAT: &str = "G2;";

pub struct Interface {
    pub library: Library,
    /// The block had errors, so its functions have no bodies.
    pub poisoned: bool,
}

pub fn write(program: &Program, poisoned: bool) -> String {
    let mut body = Writer::default();
    let mut lengths: Vec<usize> = Vec::new();
    for def in &program.own {
        let start = body.text.len();
        def.write(&mut body);
        lengths.push(body.text.len() - start);
    }
    let mut header = Writer::default();
    ((program.unit, poisoned), (body.units, lengths)).write(&mut header);
    [FORMAT, &header.text, &body.text].concat()
}

/// Fails on any other format.
pub fn read(text: &str) -> Option<Interface> {
    let mut header = Reader::new(text.strip_prefix(FORMAT)?.as_bytes(), &[]);
    let ((unit, poisoned), (units, lengths)): (_, (Vec<UnitId>, Vec<usize>)) =
        Codec::read(&mut header)?;
    let body: Rc<[u8]> = header.rest().into();
    let mut starts = vec![0_usize];
    for length in &lengths {
        starts.push(starts[starts.len() - 1].checked_add(*length)?);
    }
    if starts[lengths.len()] != body.len() {
        return None;
    }
    let decode = move |index: usize| {
        Def::read(&mut Reader::new(
            &body[starts[index]..starts[index + 1]],
            &units,
        ))
    };
    Some(Interface {
        library: Library::new(unit, lengths.len(), Box::new(decode)),
        poisoned,
    })
}
