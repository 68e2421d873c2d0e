//! Calls.

use super::{Duty, Lowering};
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{self, Callee, Operand, Origin, Place, Step};
use crate::ir::{self, Call, Claim, Dict, Expr, Mode, Name};
use crate::syntax::Pos;

impl Lowering<'_> {
    pub(super) fn call(&mut self, call: &Call, expr: &Expr) -> Checked<Operand> {
        let args = self.operands(&Vec::from_iter(&call.args))?;
        self.check_result_is_followed(call, expr.pos)?;
        let callee = self.callee(call, &args, expr.pos);
        let dicts = expr.dicts().into_iter().cloned().collect();
        Ok(self.invoke(callee, args, dicts, expr))
    }

    /// The result is either a temporary or a part of the arguments, as the model chooses.
    pub(super) fn lent_call(&mut self, call: &Call, expr: &Expr) -> Checked<Operand> {
        let mut args = self.operands(&Vec::from_iter(&call.args))?;
        let callee = self.callee(call, &args, expr.pos);
        let slot = self.scoped(Name::default(), &expr.ty, Mode::Value);
        let mode = Mode::ReadOnly;
        let place = Place::of(Some(slot), &expr.ty, expr.pos);
        args.push(Operand { place, mode });
        let result = self.temporary(&expr.ty, mode, expr.pos);
        let dicts = expr.dicts().into_iter().cloned().collect();
        Ok(self.invoke_into(result, callee, args, dicts))
    }

    /// A cell that Rust gives may be a static, and no lifetime stops a function from going into it.
    fn check_result_is_followed(&self, call: &Call, pos: Pos) -> Checked {
        let ir::Callee::Function(id) = call.callee else {
            return Ok(());
        };
        let program = &self.unit.program;
        let def = program.function(id);
        let is_unvouched_rust = !def.has_g_body && !def.trust.trusted && !def.from_trait;
        let result = &def.signature.result.ty;
        if is_unvouched_rust && self.out.types.absorbs(program, result).hides() {
            let reason =
                format!("takes a `{result}` from Rust, and that could keep a function for ever");
            return Err(Fault::new(pos, reason));
        }
        Ok(())
    }

    fn callee(&mut self, call: &Call, args: &[Operand], pos: Pos) -> Callee {
        // Whoever made a function value or a model has answered for its body.
        let mut passed = Claim::Callable;
        let callee = match &call.callee {
            ir::Callee::Function(id) => {
                self.function_duties(*id, call, args, pos);
                return Callee::Function(*id);
            }
            ir::Callee::Operation(dict, index) => {
                self.duty(Duty::Model(dict.clone(), Claim::Callable), pos);
                passed = self.unit.program.concept(dict.model.concept).operations[*index].claim();
                Callee::Operation(dict.clone(), *index)
            }
            ir::Callee::Value => Callee::Value,
        };
        for dict in &call.generics.dicts {
            self.duty(Duty::Throughout(dict.clone(), passed), pos);
        }
        callee
    }

    fn function_duties(&mut self, id: ir::Id, call: &Call, args: &[Operand], pos: Pos) {
        let def = self.unit.program.function(id);
        if def.trust.follows {
            return self.need_sound(&call.generics.dicts, pos);
        }
        self.duty(Duty::Function(id, call.generics.clone()), pos);
        for (param, arg) in def.signature.params.iter().zip(args) {
            if def.trust.trusted && param.ty.is_c_string() {
                self.step(Step::NeedLiteral {
                    place: arg.place.clone(),
                    reason: "passes a string through a pointer",
                });
            }
        }
    }

    pub(super) fn need_sound(&mut self, dicts: &[Dict], pos: Pos) {
        for dict in dicts {
            self.duty(Duty::Model(dict.clone(), Claim::Sound), pos);
        }
    }

    pub(super) fn invoke(
        &mut self,
        callee: Callee,
        args: Vec<Operand>,
        dicts: Vec<Dict>,
        expr: &Expr,
    ) -> Operand {
        let result = self.temporary(&expr.ty, expr.mode, expr.pos);
        self.invoke_into(result, callee, args, dicts)
    }

    fn invoke_into(
        &mut self,
        result: Operand,
        callee: Callee,
        args: Vec<Operand>,
        dicts: Vec<Dict>,
    ) -> Operand {
        let site = self.sites;
        self.sites += args.len();
        let call = graph::Call {
            callee,
            args,
            dicts,
            shared: self.variable(Name::default(), &result.place.ty, Origin::Shared),
            result: result.clone(),
            site,
        };
        self.step(Step::Call(Box::new(call)));
        result
    }
}
