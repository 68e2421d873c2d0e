//! Expressions, with C++'s precedence.

use super::ast::{
    Block, Expr, ExprKind, FunctionExpr, Ident, Initializer, Literal, Stmt, StmtKind,
};
use super::ast::{Type, TypeKind};
use super::operators::{BinaryOp, Operator};
use super::parser::{Parse, Parser};
use super::tokens::{Pos, Token};
use crate::diagnostic::Kind;
use crate::limits;

/// The first two can also follow their operand.
const PREFIXES: &[(&str, Operator)] = &[
    ("++", Operator::Increment),
    ("--", Operator::Decrement),
    ("+", Operator::PLUS),
    ("-", Operator::MINUS),
    ("*", Operator::DEREFERENCE),
    ("!", Operator::Not),
    ("not", Operator::Not),
    ("~", Operator::Complement),
];

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parse<Expr> {
        self.chain(Self::assignment, |parser, left| {
            let pos = parser.pos();
            if !parser.eat(",") {
                return Ok(Err(left));
            }
            Ok(Ok(Expr {
                pos,
                kind: ExprKind::Comma(Box::new(left), Box::new(parser.assignment()?)),
            }))
        })
    }

    /// Grows an expression leftwards until `extend` gives it back as `Err`.
    fn chain(
        &mut self,
        first: impl FnOnce(&mut Self) -> Parse<Expr>,
        extend: impl Fn(&mut Self, Expr) -> Parse<Result<Expr, Expr>>,
    ) -> Parse<Expr> {
        // Chains inside chains add up, because later passes recurse on the whole tree's height.
        let outer_height = std::mem::take(&mut self.height);
        let mut expr = first(self)?;
        loop {
            match extend(self, expr)? {
                Ok(longer) if self.height < limits::CHAIN => {
                    self.height += 1;
                    expr = longer;
                }
                Ok(longer) => {
                    self.height = 0;
                    let message = format!(
                        "this chain of operators is longer than the limit of {}",
                        limits::CHAIN
                    );
                    return self.fail_as(Kind::Limit, longer.pos, message);
                }
                Err(whole) => {
                    self.height = self.height.max(outer_height);
                    return Ok(whole);
                }
            }
        }
    }

    pub(super) fn assignment(&mut self) -> Parse<Expr> {
        self.nested(|parser| {
            let left = parser.binary(0)?;
            let pos = parser.pos();
            let kind = if parser.eat("?") {
                parser.questions.push(parser.at);
                let then = parser.expression();
                parser.questions.pop();
                let then = then?;
                parser.expect(":")?;
                ExprKind::Conditional(Box::new([left, then, parser.assignment()?]))
            } else if let Some(operator) = parser.assigning_operator() {
                parser.eat(&operator.symbol());
                ExprKind::Operator(operator, vec![left, parser.assignment()?])
            } else {
                return Ok(left);
            };
            Ok(Expr { pos, kind })
        })
    }

    /// The binary operator whose symbol starts here, even as a part of `+=`.
    fn binary_symbol(&self) -> Option<BinaryOp> {
        match self.peek(0) {
            Token::Punct {
                symbol: ';' | ',', ..
            } => None,
            Token::Punct { .. } => BinaryOp::ALL
                .iter()
                .copied()
                .find(|op| self.is(op.symbol())),
            _ if self.is("and") => Some(BinaryOp::And),
            _ if self.is("or") => Some(BinaryOp::Or),
            _ => None,
        }
    }

    fn assigning_operator(&self) -> Option<Operator> {
        match self.binary_symbol() {
            Some(op) => {
                let update = Operator::Update(op);
                (op.can_update() && self.is(&update.symbol())).then_some(update)
            }
            None => self.is("=").then_some(Operator::Assign),
        }
    }

    fn binary(&mut self, lowest: u8) -> Parse<Expr> {
        let start = self.at;
        self.chain(Self::unary, |parser, left| {
            let op = match parser.binary_symbol() {
                Some(op) if op.precedence() >= lowest && parser.assigning_operator().is_none() => {
                    op
                }
                _ => return Ok(Err(left)),
            };
            let pos = parser.pos();
            parser.check_precedence(op, pos, &left, start..parser.at);
            // It may be spelt as a word.
            if !parser.eat(op.symbol()) {
                parser.skip_tree();
            }
            let middle = parser.at;
            let right = parser.nested(|parser| parser.binary(op.precedence() + 1))?;
            parser.check_precedence(op, pos, &right, middle..parser.at);
            let kind = if op.is_logical() {
                ExprKind::Logical(op, Box::new([left, right]))
            } else {
                ExprKind::Operator(Operator::Binary(op), vec![left, right])
            };
            Ok(Ok(Expr { pos, kind }))
        })
    }

    fn unary(&mut self) -> Parse<Expr> {
        let pos = self.pos();
        let kind = if let Some((_, operator)) = PREFIXES.iter().find(|(symbol, _)| self.eat(symbol))
        {
            ExprKind::Operator(*operator, vec![self.nested(Self::unary)?])
        } else if self.eat("&") {
            ExprKind::AddressOf(Box::new(self.nested(Self::unary)?))
        } else if self.eat("delete") {
            if self.is("[") {
                self.inside("[", |_| Ok(()))?;
            }
            ExprKind::Delete(Box::new(self.nested(Self::unary)?))
        } else {
            return self.chain(Self::primary, Self::postfix);
        };
        Ok(Expr { pos, kind })
    }

    fn postfix(&mut self, operand: Expr) -> Parse<Result<Expr, Expr>> {
        let mut pos = self.pos();
        let kind = if self.is("(") {
            pos = operand.pos;
            ExprKind::Call(Box::new(operand), self.arguments()?)
        } else if self.is("[") {
            ExprKind::Operator(
                Operator::Index,
                vec![operand, self.inside("[", Self::expression)?],
            )
        } else if self.is(".") && !self.is("..") || self.is("->") {
            let through_pointer = !self.eat(".") && self.eat("->");
            let object = if through_pointer {
                Expr {
                    pos,
                    kind: ExprKind::Operator(Operator::DEREFERENCE, vec![operand]),
                }
            } else {
                operand
            };
            if matches!(self.peek(0), Token::Literal(_)) {
                return self.numbered_members(object).map(Ok);
            }
            let member = self.function_name()?;
            pos = member.pos;
            ExprKind::Member(Box::new(object), member)
        } else if self.is_try() {
            self.at += 1;
            ExprKind::Try(Box::new(operand))
        } else if self.is("<") && self.is_at(1, "|") {
            self.at += 2;
            pos = operand.pos;
            let mut types = vec![self.ty()?];
            while self.eat(",") {
                types.push(self.ty()?);
            }
            self.expect("|")?;
            self.expect(">")?;
            ExprKind::Instantiate(Box::new(operand), types)
        } else if let Some((_, step)) = PREFIXES[..2].iter().find(|(symbol, _)| self.eat(symbol)) {
            ExprKind::Postfix(*step, Box::new(operand))
        } else if self.is("::") {
            return self.rust_path_in_expression(&operand);
        } else if self.is("..") {
            let help = "count with `for (let i = 0; i < n; ++i)`";
            return self.fail_with_help("G has no `..`", help);
        } else if self.is("<") && self.type_arguments_follow() {
            return self.fail_with_help(
                "expected `<|`, found `<`",
                "instantiate with `f<|int|>(x)`, and construct with `@name<int>(x)`",
            );
        } else if self.is("{")
            && !self.awaits_body
            && matches!(operand.kind, ExprKind::Name(_))
            && self.is_name(1)
            && (self.is_at(2, "=") || self.is_at(2, ":"))
        {
            return self.fail_with_help(
                "expected an operator, found `{`",
                "a struct is built as `@name{member = value}`",
            );
        } else if self.is("!") && self.is_at(1, "(") {
            return self.fail_with_help(
                "G has no macros",
                "print with `printf(\"%d\\n\", x)`, and check with `assert(x)`",
            );
        } else {
            return Ok(Err(operand));
        };
        Ok(Ok(Expr { pos, kind }))
    }

    /// `.0`, or `.0.1`, which Rust's lexer takes for one number.
    fn numbered_members(&mut self, mut object: Expr) -> Parse<Expr> {
        let pos = self.pos();
        let text = self.peek(0).text();
        if !text.split('.').all(|part| part.parse::<usize>().is_ok()) {
            return self.expected("the name or number of a member");
        }
        self.at += 1;
        for part in text.split('.') {
            let member = Ident {
                name: part.into(),
                pos,
            };
            object = Expr {
                pos,
                kind: ExprKind::Member(Box::new(object), member),
            };
        }
        Ok(object)
    }

    /// Tells `parse(s)? - 1` from `is_odd ? -1 : 1`: only a conditional has a `:` to come.
    fn is_try(&self) -> bool {
        if !self.is("?") {
            return false;
        }
        let starts_operand = |ahead: usize| match self.peek(ahead) {
            Token::Punct { symbol: '.', .. } => matches!(self.peek(ahead + 1), Token::Literal(_)),
            Token::Punct { symbol, .. } => {
                "+-*&!~@".contains(*symbol)
                    && !["!=", "&&", "->"].iter().any(|op| self.is_at(ahead, op))
            }
            Token::Open { symbol, .. } => *symbol == '(',
            Token::Close(_) | Token::End => false,
            _ => !self.is_at(ahead, "and") && !self.is_at(ahead, "or"),
        };
        if !starts_operand(1) {
            return true;
        }
        if matches!(self.peek(1), Token::Word(_) | Token::Literal(_)) || self.is_at(1, "@") {
            return false;
        }
        // In `c ? a? - 1 : b`, the one `:` is the outer conditional's.
        let mut waiting = 1 + self.open_conditionals();
        let mut ahead = 1;
        while waiting > 0 {
            match self.peek(ahead) {
                Token::Punct { symbol: ':', .. } => waiting -= 1,
                Token::Punct { symbol: '?', .. }
                    if matches!(self.peek(ahead + 1), Token::Word(_) | Token::Literal(_)) =>
                {
                    waiting += 1
                }
                Token::Punct { symbol: ';', .. } | Token::Close(_) | Token::End => return true,
                Token::Open { close, .. } => ahead = close - self.at,
                _ => {}
            }
            ahead += 1;
        }
        false
    }

    /// The conditionals inside the innermost bracket whose `:` is still to come.
    fn open_conditionals(&self) -> usize {
        let is_inside_bracket = |question: &&usize| {
            let mut opened = self.out.map.tokens[**question..self.at].iter();
            !opened.any(|token| matches!(token, Token::Open { close, .. } if *close > self.at))
        };
        self.questions.iter().filter(is_inside_bracket).count()
    }

    /// Whether `<int>` follows, which is no comparison.
    fn type_arguments_follow(&self) -> bool {
        let builtin = matches!(
            self.word(1),
            "int" | "long" | "short" | "char" | "bool" | "float" | "double" | "unsigned"
        );
        builtin
            || self.is_name(1)
                && self.is_at(2, ">")
                && self.is_at(3, "(")
                && matches!(self.peek(4), Token::Close(_))
    }

    pub(super) fn arguments(&mut self) -> Parse<Vec<Expr>> {
        self.list("(", Self::assignment)
    }

    fn primary(&mut self) -> Parse<Expr> {
        let pos = self.pos();
        self.rust_match()?;
        let kind = if self.is_name(0) || self.is("operator") {
            ExprKind::Name(self.function_name()?.name)
        } else if self.is("(") && matches!(self.peek(1), Token::Close(_)) {
            self.at += 2;
            let unit = Type {
                pos,
                kind: TypeKind::Tuple(Vec::new()),
            };
            ExprKind::Construct(unit, Initializer::Arguments(Vec::new()))
        } else if self.is("(") {
            return self.inside("(", Self::expression);
        } else if self.starts_literal() {
            ExprKind::Literal(self.literal()?)
        } else if let Some(value) = ["false", "true"]
            .into_iter()
            .position(|word| self.eat(word))
        {
            ExprKind::Literal(Literal::Integer(value as u128, "bool"))
        } else if self.eat("null") {
            ExprKind::Literal(Literal::Null)
        } else if self.eat("@") {
            ExprKind::Construct(self.ty()?, self.construction()?)
        } else if self.eat("new") {
            self.new_expression()?
        } else if self.eat("fun") {
            self.function_expression(pos)?
        } else if self.eat("model") {
            return self.model_member();
        } else if self.is("|") {
            return self.fail_with_help(
                "expected an expression, found `|`",
                "a function expression is `fun(int x): x + 1`",
            );
        } else if matches!(
            self.word(0),
            "int" | "long" | "short" | "char" | "bool" | "float" | "double" | "unsigned"
        ) {
            let name = self.word(0).to_owned();
            let help = format!("convert with `@{name}(x)`, and declare a variable with `let`");
            return self.fail_with_help(format!("expected an expression, found `{name}`"), help);
        } else {
            return self.expected("an expression");
        };
        Ok(Expr { pos, kind })
    }

    fn construction(&mut self) -> Parse<Initializer> {
        if self.is("{") {
            return Ok(Initializer::Members(self.list("{", Self::member_value)?));
        }
        Ok(Initializer::Arguments(self.arguments()?))
    }

    fn named_value(&mut self) -> Parse<(Ident, Expr)> {
        let name = self.ident()?;
        self.expect("=")?;
        Ok((name, self.assignment()?))
    }

    /// `name = value`, or the name alone of a member that has no value.
    fn member_value(&mut self) -> Parse<(Ident, Expr)> {
        if !matches!(self.peek(1), Token::Close(_)) {
            return self.named_value();
        }
        let name = self.ident()?;
        let nothing = Expr {
            pos: name.pos,
            kind: ExprKind::Literal(Literal::Nothing),
        };
        Ok((name, nothing))
    }

    fn new_expression(&mut self) -> Parse<ExprKind> {
        let placed = matches!(self.peek(0), Token::Open { symbol: '(', .. })
            && !self.is_at(1, "fun")
            && !self.is_tuple_type();
        let place = if placed {
            Some(Box::new(self.inside("(", Self::expression)?))
        } else {
            None
        };
        let ty = self.ty()?;
        if self.is("[") && !placed {
            return Ok(ExprKind::NewArray(
                ty,
                Box::new(self.inside("[", Self::expression)?),
            ));
        }
        let init = if self.is("(") || self.is("{") {
            self.construction()?
        } else {
            Initializer::Arguments(Vec::new())
        };
        Ok(ExprKind::New { place, ty, init })
    }

    /// Tells `new (int, int)(1, 2)` from `new (p) int(1)`: no type follows the bracket.
    fn is_tuple_type(&self) -> bool {
        let Token::Open { close, .. } = self.peek(0) else {
            return false;
        };
        let after = close + 1 - self.at;
        !matches!(self.peek(after), Token::Word(_)) && !self.is_at(after + 1, "fun")
    }

    fn model_member(&mut self) -> Parse<Expr> {
        let mut path = self.path()?;
        let member = if self.eat(".") {
            self.function_name()?
        } else {
            match path.segments.pop() {
                Some(last) if last.args.is_none() && !path.segments.is_empty() => last.name,
                _ => return self.expected("`.` and a member of the model"),
            }
        };
        Ok(Expr {
            pos: member.pos,
            kind: ExprKind::ModelMember(path, member),
        })
    }

    fn function_expression(&mut self, pos: Pos) -> Parse<ExprKind> {
        let signature = self.signature()?;
        // In `-> T &sum`, the `&` has been taken for a passing mode.
        let follows_ampersand = matches!(
            self.out.map.tokens[self.at - 1],
            Token::Punct { symbol: '&', .. }
        );
        if follows_ampersand && self.is_name(0) && !self.is_at(1, "=") {
            self.at -= 1;
        }
        let mut members = Vec::new();
        let mut borrows = Vec::new();
        let mut more = self.is_name(0) || self.is("&");
        while more {
            if self.eat("&") {
                borrows.push(self.ident()?);
            } else {
                let outer = std::mem::replace(&mut self.awaits_body, true);
                let member = self.named_value();
                self.awaits_body = outer;
                members.push(member?);
            }
            more = self.eat(",");
        }
        let body = if self.eat(":") {
            let value = self.assignment()?;
            Block {
                statements: vec![Stmt {
                    pos: value.pos,
                    kind: StmtKind::Return(Some(value)),
                }],
                pos,
            }
        } else if self.is("{") {
            self.block()?
        } else {
            return self.expected("`{` or `:`");
        };
        Ok(ExprKind::Function(Box::new(FunctionExpr {
            signature,
            members,
            borrows,
            body,
        })))
    }
}
