//! Loops over ranges.

use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::ir::Dict;
use crate::ir::{Expr, LocalId, LocalKind, Loop, Mode, RangeLoop, Root, Stmt};
use crate::syntax::ast;

impl Checker<'_> {
    pub fn loop_body(&mut self, body: &ast::Stmt) -> Vec<Stmt> {
        self.bodies.frame().loops += 1;
        let body = self.body(body);
        self.bodies.frame().loops -= 1;
        body
    }

    /// The model by which a loop takes items, for an `Iterator` that is no range.
    fn iterator_model(&mut self, range: &Expr) -> Option<Dict> {
        let goal = self
            .prelude_goal("Iterator", &range.ty)
            .filter(|_| !range.ty.has_error())?;
        let model = self.solver().find_model(&goal).ok()?;
        let begin = self.overloads_named(&"begin".into(), range.pos);
        self.select(&begin, &[Operand::Expr(range.clone())])
            .is_err()
            .then_some(model)
    }

    /// `for (let it = begin(range), last = end(range); it != last; ++it) { let x = *it; body }`.
    pub fn range_loop(
        &mut self,
        binding: &ast::Binding,
        range: &ast::Expr,
        body: &ast::Stmt,
    ) -> Stmt {
        let pos = range.pos;
        let range = self.expr(range);
        if let Some(model) = self.iterator_model(&range) {
            return self.iterator_loop(binding, range, model, body);
        }
        let range = match range.ty.as_array() {
            Some(_) => self.as_slice(range).unwrap_or_else(|| Expr::invalid(pos)),
            None => range,
        };
        let whole = self.variable_for(&range);
        let mut is_valid = true;
        let mut call = |checker: &mut Self, name: &str, variables: &[LocalId]| {
            let operands = variables
                .iter()
                .map(|variable| Operand::Expr(checker.bodies.place(*variable, pos)))
                .collect();
            let result = if is_valid {
                checker.call_named(&name.into(), operands, pos)
            } else {
                Ok(Operand::Expr(Expr::invalid(pos)))
            };
            let result = result.and_then(|result| match name {
                "begin" | "end" => checker.owned(result),
                "operator!=" => checker.truth(result),
                _ => checker.finish(result),
            });
            is_valid &= result.is_ok();
            let note = "a loop over a range uses `begin` and `end`, and `!=`, `*` and `++` on their results";
            checker.or_invalid(result.map_err(|error| error.with_note(note)), pos)
        };
        let [cursor, end] = ["begin", "end"].map(|name| {
            let value = call(self, name, &[whole]);
            (
                self.bodies
                    .add_unnamed(value.passed(), LocalKind::Variable, pos),
                value,
            )
        });
        let condition = Some(call(self, "operator!=", &[cursor.0, end.0]));
        let element = call(self, "operator*", &[cursor.0]);
        let step = Some(call(self, "operator++", &[cursor.0]));
        let first = self.bind_variable(binding, Operand::Expr(element), false);
        if let (Stmt::Let(element, _), Mode::ReadOnly | Mode::Mutable) = (&first, binding.mode) {
            let within = |root: Root| Root {
                certain: false,
                ..root
            };
            let inside: Vec<Root> = self
                .roots(&self.bodies.place(whole, pos))
                .into_iter()
                .map(within)
                .collect();
            self.bodies.add_roots(*element, inside);
        }
        let body = vec![first, Stmt::Block(self.loop_body(body))];
        Stmt::Range(Box::new(RangeLoop {
            range: (whole, range),
            cursor,
            end,
            walk: Loop {
                condition,
                tests_first: true,
                body,
                step,
            },
        }))
    }
}
