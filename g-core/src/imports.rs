//! Asking rustc for the interfaces that a block imports.
//!
//! In `use shapes; use flat;` the second name may be a Rust module, or a G module that the first
//! brings in. So the paths before a bare name are asked for first.

use crate::interface;
use crate::ir::{Id, Program, Space, Visibility};
use crate::request::{Import, Request};
use crate::syntax::Parsed;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// The next question, unless all have been answered.
pub fn next_question(request: &Request, parsed: &Parsed) -> Option<TokenStream> {
    let answered = request.imports.len().checked_sub(1)?;
    let (first, later) = parsed.rust_paths.get(answered..)?.split_first()?;
    let with_it = later
        .iter()
        .take_while(|(path, _)| bare_name(path).is_none());
    let paths = [first].into_iter().chain(with_it);
    let question =
        request.ask_interfaces(paths.map(|(path, pos)| (path.clone(), parsed.map.span(*pos))));
    let module = bare_name(&first.0).and_then(|name| imported_module(request, parsed, &name));
    Some(quote!(#module #question))
}

fn bare_name(path: &TokenStream) -> Option<Ident> {
    let mut trees = path.clone().into_iter();
    match (trees.next()?, trees.next()) {
        (TokenTree::Ident(name), None) => Some(name),
        _ => None,
    }
}

/// Brings an earlier import's module of this name into Rust's scope. It is a glob, so a Rust
/// module of the same name comes first.
fn imported_module(request: &Request, parsed: &Parsed, name: &Ident) -> Option<TokenStream> {
    let mut earlier = request.imports.iter().skip(1).zip(&parsed.rust_paths);
    earlier.find_map(|(import, (path, _))| {
        let module = module_of(import, &name.to_string())?;
        let is_elsewhere = module.unit != import.id()?.unit;
        let unit = is_elsewhere.then(|| format_ident!("u{:016x}", module.unit));
        let unit = unit.into_iter();
        let holder = format_ident!("d{}", module.index);
        Some(quote!(use #path::__g_unit::#(#unit::)*#holder::*;))
    })
}

/// A public member of the import that was declared as `module name`.
fn module_of(import: &Import, name: &str) -> Option<Id> {
    let mut program = Program::new(0);
    for (_, text) in &import.units {
        let read = interface::read(text.to_string().trim_matches('"'))?;
        program.libraries.push(read.library);
    }
    let members = program.as_module(import.id()?)?.named(name).iter();
    let mut modules =
        members.filter(|it| it.space == Space::Module && it.visibility == Visibility::Public);
    let is_declared = |id: Id| {
        program
            .as_module(id)
            .is_some_and(|module| *module.path == *name)
    };
    modules
        .find(|member| is_declared(member.def))
        .map(|member| member.def)
}
