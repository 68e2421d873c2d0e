//! The declarations of the prelude that the language's own rules name.

use super::Checked;
use super::Checker;
use super::call::coercions::Operand;
use super::call::overloads::Overloads;
use super::scope::Binding;
use crate::ir::Expr;
use crate::ir::Id;
use crate::ir::ModelRef;
use crate::ir::Space;
use crate::ir::Ty;
use crate::syntax::Pos;

impl Checker<'_> {
    /// No declaration of the user's hides it, and it may be private.
    pub fn prelude_def(&self, name: &str, space: Space) -> Option<Id> {
        let Some(prelude) = self.imports.prelude else {
            return match self.meanings(name, space).pop()? {
                (Binding::Def(id), _) => Some(id),
                _ => None,
            };
        };
        let module = self.program.as_module(prelude)?;
        module
            .named(name)
            .iter()
            .find(|member| member.space == space)
            .map(|member| member.def)
    }

    /// Calls a function of the prelude that is not overloaded.
    pub fn call_prelude(
        &mut self,
        name: &str,
        types: Vec<Ty>,
        args: Vec<Expr>,
        pos: Pos,
    ) -> Checked<Expr> {
        let candidates = self
            .prelude_def(name, Space::Value)
            .map(|id| self.function_candidate(id));
        let overloads = Overloads {
            types,
            ..Overloads::new(name.into(), Vec::from_iter(candidates), pos)
        };
        let result = self.resolve(&overloads, args.into_iter().map(Operand::Expr).collect())?;
        self.finish(result)
    }

    /// A goal of one of the prelude's concepts.
    pub fn prelude_goal(&self, concept: &str, ty: &Ty) -> Option<ModelRef> {
        let id = self.prelude_def(concept, Space::Type)?;
        let identity = self.program.as_concept(id)?.identity(id);
        Some(ModelRef {
            args: vec![ty.clone()],
            slots: Vec::new(),
            ..identity
        })
    }
}
