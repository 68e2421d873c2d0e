//! Expressions. Each comes out as a primary expression of Rust, so it can stand anywhere.
//!
//! The user's span goes on brackets and operators, so that a panic names the G line.

use super::concepts::{argument_names, operation_name};
use super::{Emitter, names, scalars};
use crate::ir::{
    Amount, Call, Callee, Expr, ExprKind, LocalId, Mode, Piece, Prim, RecordKind, Representation,
    Ty,
};
use crate::syntax::Pos;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// A place, in whichever form comes naturally.
enum Location {
    Place(TokenStream),
    Pointer(TokenStream),
}

impl Emitter<'_> {
    /// A value, or a pointer to a place.
    pub(super) fn operand(&mut self, expr: &Expr) -> TokenStream {
        if expr.is_place() {
            self.pointer(expr)
        } else {
            self.value(expr)
        }
    }

    /// As [`Self::operand`], but a function keeps its own Rust type.
    fn own_operand(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Temporary(value) if expr.ty.signature().is_some() => {
                let value = self.own_value(value);
                self.temporary(&value)
            }
            _ if expr.is_place() => self.pointer(expr),
            _ => self.own_value(expr),
        }
    }

    pub(super) fn value_for(&mut self, variable: LocalId, expr: &Expr) -> TokenStream {
        if expr.is_place() {
            self.pointer(expr)
        } else if self.keeps_type(variable) {
            self.own_value(expr)
        } else {
            self.value(expr)
        }
    }

    pub(super) fn value(&mut self, expr: &Expr) -> TokenStream {
        let value = self.own_value(expr);
        // Erasing what is already erased does nothing.
        if expr.ty.signature().is_some() && !expr.ty.is_polymorphic() {
            quote!(__g::rt::Call::erase(#value))
        } else {
            value
        }
    }

    pub(super) fn pointer(&mut self, place: &Expr) -> TokenStream {
        match self.location(place) {
            Location::Place(place) => quote!((&raw mut #place)),
            Location::Pointer(pointer) => pointer,
        }
    }

    fn place(&mut self, place: &Expr) -> TokenStream {
        match self.location(place) {
            Location::Place(place) => place,
            Location::Pointer(pointer) => quote_spanned!(self.span(place.pos)=> (*#pointer)),
        }
    }

    /// An expression of type `()`.
    pub(super) fn effect(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts)
                if self.is_scalar_variable(&parts[0]) =>
            {
                let target = self.place(&parts[0]);
                let write = self.write(expr, &target, &parts[1]);
                quote!(({ #write }))
            }
            _ if expr.ty.is_void() => self.operand(expr),
            _ => {
                // An unused result is a temporary like any other.
                let result = self.own_operand(expr);
                let result = if expr.is_place() || expr.ty.is_scalar() {
                    result
                } else {
                    self.temporary(&result)
                };
                quote!(({ #result; }))
            }
        }
    }

    fn is_scalar_variable(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Local(_)) && expr.ty.is_scalar()
    }

    /// The statements of an assignment to a scalar.
    fn write(&mut self, assignment: &Expr, target: &TokenStream, source: &Expr) -> TokenStream {
        let value = self.value(source);
        let ExprKind::Update(symbol, working, _) = &assignment.kind else {
            return quote!(#target = #value;);
        };
        let old = self.cast(target.clone(), &assignment.ty, working);
        let new = self.binary(
            *symbol,
            (old, working),
            (quote!(operand), &source.ty),
            assignment.pos,
        );
        let new = self.cast(new, working, &assignment.ty);
        quote!(let operand = #value; #target = #new;)
    }

    fn fresh_temporary(&mut self, init: Option<TokenStream>) -> Ident {
        self.body.names += 1;
        let name = format_ident!("t{}", self.body.names);
        self.body.temporaries.push(quote!(let mut #name #init;));
        name
    }

    fn temporary(&mut self, value: &TokenStream) -> TokenStream {
        let name = self.fresh_temporary(None);
        quote!(({ #name = #value; &raw mut #name }))
    }

    fn location(&mut self, expr: &Expr) -> Location {
        Location::Pointer(match &expr.kind {
            ExprKind::Local(id) => {
                let local = self.unit.local(*id);
                let name = names::variable(*id);
                if local.mode == Mode::Value && !local.moved {
                    return Location::Place(quote!(#name));
                }
                quote!(#name)
            }
            ExprKind::Field(object, index) => return self.field(object, *index, expr.pos),
            ExprKind::Deref(pointer) => self.value(pointer),
            ExprKind::Temporary(value) => match &value.kind {
                ExprKind::Call(call) if call.lent => {
                    self.call(call, Some(TokenStream::new()), value.pos)
                }
                _ => {
                    let value = self.value(value);
                    self.temporary(&value)
                }
            },
            ExprKind::Assign(parts) if !expr.ty.is_scalar() => {
                let target = self.pointer(&parts[0]);
                let value = self.value(&parts[1]);
                quote!(__g::rt::assign(#target, #value))
            }
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => {
                let target = self.pointer(&parts[0]);
                let write = self.write(expr, &quote!((*target)), &parts[1]);
                quote!(({ let target = #target; #write target }))
            }
            _ => self.compound(expr),
        })
    }

    fn field(&mut self, object: &Expr, index: usize, pos: Pos) -> Location {
        let Some(record) = object.ty.record() else {
            return Location::Place(TokenStream::new());
        };
        let def = self.program.record(record.def);
        let text = &*def.fields[index].0;
        let name = names::member(&def.fields[index].0);
        Location::Place(match def.kind {
            RecordKind::Struct | RecordKind::Extern => {
                let object = self.place(object);
                quote!(#object.#name)
            }
            RecordKind::Class => {
                let object = self.pointer(object);
                let parts = self.applied(self.path('p', record.def), &record.args);
                quote!((*(#object as *mut #parts)).#name)
            }
            RecordKind::Union => {
                let object = self.pointer(object);
                let path = self.named_path(record.def, &def.rust_name);
                let union = &*def.name;
                let absent = quote_spanned!(self.span(pos)=> __g::rt::absent_member(#union, #text));
                let found = quote!(#path::#name(ref member) => __g::rt::within(whole, member));
                return Location::Pointer(
                    quote!(({ let whole = #object; match *whole { #found, _ => #absent } })),
                );
            }
        })
    }

    /// The forms that give either a value or a place.
    fn compound(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Call(call) => self.call(call, None, expr.pos),
            ExprKind::Constant(id) => {
                let constant = self.path('k', *id);
                quote!(#constant())
            }
            ExprKind::Conditional(parts) => {
                let [condition, a, b] = parts.each_ref().map(|part| self.operand(part));
                match expr.ty.is_polymorphic() {
                    true => {
                        quote!((if #condition { __g::rt::Either::Left(#a) } else { __g::rt::Either::Right(#b) }))
                    }
                    false => quote!((if #condition { #a } else { #b })),
                }
            }
            ExprKind::Sequence(parts) => {
                let (effects, last) = parts.split_at(parts.len() - usize::from(!expr.ty.is_void()));
                let effects: Vec<_> = effects.iter().map(|effect| self.effect(effect)).collect();
                let last = last.first().map(|last| self.operand(last));
                quote!(({ #(#effects;)* #last }))
            }
            ExprKind::Bind(variable, parts) => {
                let [init, body] = parts.each_ref().map(|part| self.operand(part));
                let binding = self.bind(*variable, &init);
                quote!(({ #binding #body }))
            }
            _ => quote!(__g::rt::unreachable()),
        }
    }

    /// `slot` asks an operation to lend its result: an empty one stands for a new temporary.
    pub(super) fn call(&mut self, call: &Call, slot: Option<TokenStream>, pos: Pos) -> TokenStream {
        let span = self.span(pos);
        let generics = self.arguments(&call.generics, span);
        let mut args = Vec::new();
        for (index, arg) in call.args.iter().enumerate() {
            let keeps_type = match call.callee {
                _ if arg.ty.signature().is_none() => false,
                Callee::Function(id) => {
                    self.program.function(id).representation(index) != Representation::Erased
                }
                Callee::Value => index == 0,
                Callee::Operation(..) => false,
            };
            args.push(if keeps_type {
                self.own_operand(arg)
            } else {
                self.operand(arg)
            });
        }
        match &call.callee {
            Callee::Function(id) => {
                let function = self.function_path(*id, span);
                quote_spanned!(span=> #function #generics(#(#args),*))
            }
            Callee::Operation(dict, index) => {
                let model = self.as_concept(dict);
                let mut name = operation_name(*index, slot.is_some());
                name.set_span(span);
                args.extend(slot.map(|slot| match slot.is_empty() {
                    true => {
                        let slot = self.fresh_temporary(Some(quote!(= __g::rt::Slot::None)));
                        quote!(&raw mut #slot)
                    }
                    false => slot,
                }));
                quote_spanned!(span=> (<#model>::#name #generics(#(#args),*)))
            }
            Callee::Value if call.args[0].ty.is_polymorphic() => {
                let shape = self.function_trait(&call.args[0].ty);
                quote_spanned!(span=> (<_ as #shape>::call #generics(#(#args),*)))
            }
            Callee::Value => {
                let function = args.remove(0);
                quote_spanned!(span=> __g::rt::Call::call(#function, (#(#args,)*)))
            }
        }
    }

    pub(super) fn own_value(&mut self, expr: &Expr) -> TokenStream {
        let span = self.span(expr.pos);
        match &expr.kind {
            ExprKind::Integer(value) => {
                scalars::integer(*value, expr.ty.prim().unwrap_or(Prim::Int))
            }
            ExprKind::Float(value) => {
                scalars::float(*value, expr.ty.prim().unwrap_or(Prim::Double))
            }
            ExprKind::String(bytes) => {
                let literal = Literal::byte_string(&[&bytes[..], &[0]].concat());
                quote!((#literal as *const u8 as *mut u8))
            }
            ExprKind::Null => {
                let ty = self.ty(&expr.ty);
                quote!((0 as #ty))
            }
            ExprKind::AddressOf(place) => self.pointer(place),
            ExprKind::Read(place) if expr.ty.is_scalar() => match place.kind {
                ExprKind::Constant(id)
                    if let (Some(value), Some(prim)) =
                        (self.program.constant(id).integer, expr.ty.prim()) =>
                {
                    scalars::integer(value, prim)
                }
                _ => self.place(place),
            },
            ExprKind::Read(place) => self.runtime("read", [&**place], span),
            ExprKind::Move(id) if self.unit.local(*id).moved => {
                let slot = format_ident!("{}_slot", names::variable(*id));
                quote!(__g::rt::take(&raw mut #slot))
            }
            ExprKind::Move(id) => quote::ToTokens::to_token_stream(&names::variable(*id)),
            ExprKind::CopyFunction(place) => {
                let function = self.own_operand(place);
                quote!(__g::rt::Function::copy(#function))
            }
            ExprKind::Cast(inner) => {
                let value = self.value(inner);
                self.cast(value, &inner.ty, &expr.ty)
            }
            ExprKind::Unary(symbol, inner) => {
                scalars::unary(*symbol, &self.value(inner), &expr.ty, span)
            }
            ExprKind::Binary(symbol, parts) => {
                let [a, b] = parts.each_ref().map(|part| (self.value(part), &part.ty));
                self.binary(*symbol, a, b, expr.pos)
            }
            ExprKind::Aggregate(members, destructor) => {
                self.aggregate(&expr.ty, members, destructor.as_ref())
            }
            ExprKind::Variant(index, value) => {
                let union = self.ty(&expr.ty);
                let member = self.members_of(&expr.ty).swap_remove(*index);
                let value = self.value(value);
                quote!(#union::#member(#value))
            }
            ExprKind::Tag(union) => {
                let place = self.place(union);
                let ty = self.ty(&union.ty);
                let members = self.members_of(&union.ty);
                let tags = 0..members.len() as i32;
                quote!((match #place { #(#ty::#members(..) => #tags,)* _ => __g::rt::unreachable() }))
            }
            ExprKind::Closure(id, values) => self.closure_value(*id, values),
            ExprKind::New(_) => self.runtime("new", expr.operands(), span),
            ExprKind::NewAt(_) => self.runtime("new_at", expr.operands(), span),
            ExprKind::Delete(_) => self.runtime("delete", expr.operands(), span),
            ExprKind::Assert(_) => self.runtime("assert", expr.operands(), span),
            ExprKind::Return(value) => {
                let value = self.value(value);
                quote!(({ return #value; }))
            }
            ExprKind::NewArray(parts) => {
                let length = self.value(&parts[0]);
                let element = self.full(|emitter| emitter.value(&parts[1]));
                quote_spanned!(span=> __g::rt::new_array(#length, || #element))
            }
            ExprKind::Print(pieces, args) => {
                let text = formatted(pieces, args.iter().map(|arg| self.printable(arg)).collect());
                quote_spanned!(span=> __g::rt::Text::print(#text))
            }
            // The message is made elsewhere, so that a check stays small enough to inline.
            ExprKind::Panic(pieces, args) => {
                let names = argument_names(args.len());
                let values = args.iter().map(|arg| self.printable(arg));
                let text = formatted(pieces, names.iter().map(|name| quote!(#name)).collect());
                quote_spanned!(span=> __g::rt::panic((#(#values,)*), |(#(#names,)*)| #text))
            }
            _ => self.compound(expr),
        }
    }

    fn runtime<'e>(
        &mut self,
        function: &str,
        args: impl IntoIterator<Item = &'e Expr>,
        span: Span,
    ) -> TokenStream {
        let function = Ident::new(function, span);
        let args = args.into_iter().map(|arg| self.operand(arg));
        quote_spanned!(span=> __g::rt::#function(#(#args),*))
    }

    fn members_of(&self, union: &Ty) -> Vec<Ident> {
        let def = union
            .record()
            .map(|record| self.program.record(record.def))
            .unwrap_or_default();
        def.fields
            .iter()
            .map(|(name, _)| names::member(name))
            .collect()
    }

    fn printable(&mut self, arg: &Expr) -> TokenStream {
        let operand = self.operand(arg);
        if arg.is_place() {
            quote!(&*#operand)
        } else {
            operand
        }
    }
}

fn formatted(pieces: &[Piece], args: Vec<TokenStream>) -> TokenStream {
    let mut text = quote!(__g::rt::Text::default());
    let mut args = args.into_iter();
    for piece in pieces {
        text.extend(match piece {
            Piece::Text(bytes) => {
                let bytes = Literal::byte_string(bytes);
                quote!(.bytes(#bytes))
            }
            Piece::Conversion {
                flags,
                width,
                precision,
                letter,
            } => {
                let [width, precision] =
                    [(width, 0), (precision, -1)].map(|(amount, absent)| match amount {
                        Some(Amount::Argument) => args.next(),
                        Some(Amount::Fixed(number)) => Some(quote!(#number)),
                        None => Some(quote!(#absent)),
                    });
                let conversion =
                    quote!(flags: #flags, width: #width, precision: #precision, letter: #letter);
                let value = args.next();
                quote!(.value(__g::rt::Conversion { #conversion }, #value))
            }
        });
    }
    text
}
