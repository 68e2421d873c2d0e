//! The bodies under construction: their variables, and the functions that are open round a place.

use super::closures::Returned;
use crate::ir::{
    Expr, ExprKind, Id, Local, LocalId, LocalKind, Mode, Passed, Representation, Root, Routine,
    Signature,
};
use crate::limits;
use crate::syntax::{Name, Pos};

#[derive(Default)]
pub struct Bodies {
    finished: Vec<Routine>,
    locals: Vec<Local>,
    /// Outermost first.
    frames: Vec<Frame>,
    memberwise: Memberwise,
}

/// A function whose body is being checked.
#[derive(Default)]
pub struct Frame {
    pub function: Option<Id>,
    /// `None` while a function expression's result is being inferred.
    pub result: Option<Passed>,
    /// What the `return` statements give while the result is being inferred.
    pub returns: Vec<Returned>,
    /// `Some` for a function expression: each variable that it names, and its copy.
    pub captures: Option<Vec<(LocalId, LocalId)>>,
    /// What a constructor returns.
    pub object: Option<Expr>,
    /// The reference parameters whose own storage is returned.
    pub returned: Vec<LocalId>,
    pub loops: usize,
    pub switches: usize,
}

/// How far the implicit operation in hand has gone into members of members.
#[derive(Default)]
struct Memberwise {
    steps: usize,
    depth: usize,
}

impl std::ops::Index<LocalId> for Bodies {
    type Output = Local;

    fn index(&self, id: LocalId) -> &Local {
        &self.locals[id.0]
    }
}

impl Bodies {
    pub fn into_parts(self) -> (Vec<Routine>, Vec<Local>) {
        (self.finished, self.locals)
    }

    pub fn finish(&mut self, routine: Routine) {
        self.finished.push(routine);
    }

    pub fn finished(&self) -> &[Routine] {
        &self.finished
    }

    pub fn finished_mut(&mut self) -> &mut [Routine] {
        &mut self.finished
    }

    /// Forgets the routines that a trial has made.
    pub fn keep_first(&mut self, count: usize) {
        self.finished.truncate(count);
    }

    pub fn enter(&mut self, frame: Frame) {
        self.frames.push(frame);
    }

    pub fn leave(&mut self) -> Frame {
        self.frames.pop().expect("frames are balanced")
    }

    pub fn replace_frames(&mut self, frames: Vec<Frame>) -> Vec<Frame> {
        std::mem::replace(&mut self.frames, frames)
    }

    pub fn frame(&mut self) -> &mut Frame {
        self.frames
            .last_mut()
            .expect("statements stand in a function")
    }

    /// How many functions are open.
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// The declared function whose own statements are in hand.
    pub fn current_function(&self) -> Option<Id> {
        self.frames.last()?.function
    }

    /// The same, even from inside its function expressions.
    pub fn enclosing_function(&self) -> Option<Id> {
        self.frames.iter().rev().find_map(|frame| frame.function)
    }

    pub fn locals(&self) -> &[Local] {
        &self.locals
    }

    pub fn add_named(&mut self, name: Name, passed: Passed, kind: LocalKind, pos: Pos) -> LocalId {
        self.locals.push(Local {
            name,
            pos,
            ty: passed.ty,
            mode: passed.mode,
            kind,
            roots: Vec::new(),
            moved: false,
            representation: Representation::default(),
        });
        LocalId(self.locals.len() - 1)
    }

    pub fn add_unnamed(&mut self, passed: Passed, kind: LocalKind, pos: Pos) -> LocalId {
        self.add_named("".into(), passed, kind, pos)
    }

    pub fn unnamed_parameters(&mut self, signature: &Signature, pos: Pos) -> Vec<LocalId> {
        let add = |passed: &Passed| self.add_unnamed(passed.clone(), LocalKind::Parameter, pos);
        signature.params.iter().map(add).collect()
    }

    /// Notes what a reference variable refers to.
    pub fn add_roots(&mut self, variable: LocalId, roots: Vec<Root>) {
        self.locals[variable.0].roots.extend(roots);
    }

    pub fn place(&self, id: LocalId, pos: Pos) -> Expr {
        let local = &self[id];
        let mode = if local.mode == Mode::ReadOnly {
            Mode::ReadOnly
        } else {
            Mode::Mutable
        };
        Expr::new(ExprKind::Local(id), local.ty.clone(), mode, pos)
    }

    /// Takes the value of a variable that may then be used no more.
    pub fn move_from(&mut self, id: LocalId, pos: Pos) -> Expr {
        self.locals[id.0].moved = true;
        Expr::value(ExprKind::Move(id), self[id].ty.clone(), pos)
    }

    /// Whether the function can give the variable's value away.
    pub fn is_owned(&self, id: LocalId) -> bool {
        self[id].mode == Mode::Value && self[id].kind != LocalKind::Member
    }

    /// A variable of the function at `depth` as the innermost one sees it, which may be through
    /// captures. Fails if a function on the way is no function expression.
    pub fn reach(&mut self, mut id: LocalId, depth: usize, pos: Pos) -> Option<LocalId> {
        for index in depth..self.frames.len() {
            let captures = self.frames[index].captures.as_ref()?;
            if let Some((_, capture)) = captures.iter().find(|(variable, _)| *variable == id) {
                id = *capture;
                continue;
            }
            let copy = Passed {
                ty: self[id].ty.clone(),
                mode: Mode::ReadOnly,
            };
            let capture = self.add_named(self[id].name.clone(), copy, LocalKind::Capture, pos);
            self.frames[index].captures.as_mut()?.push((id, capture));
            id = capture;
        }
        Some(id)
    }

    /// Goes into a record's members for an implicit operation. Gives whether that is within limits.
    pub fn enter_members(&mut self, count: usize) -> bool {
        self.memberwise.steps += 1 + count;
        self.memberwise.depth += 1;
        self.memberwise.steps <= limits::MEMBERWISE_STEPS
            && self.memberwise.depth <= limits::NESTING
    }

    pub fn leave_members(&mut self) {
        self.memberwise.depth -= 1;
        if self.memberwise.depth == 0 {
            self.memberwise.steps = 0;
        }
    }
}
