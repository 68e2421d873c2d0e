//! The operators, and the names of the functions that overload them.

use super::Name;

macro_rules! binary_operators {
    ($($operator:ident $symbol:literal $precedence:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum BinaryOp { $($operator,)* }

        impl BinaryOp {
            /// An operator comes before those whose symbols are prefixes of its own.
            pub const ALL: &[BinaryOp] = &[$(BinaryOp::$operator,)*];

            pub fn symbol(self) -> &'static str {
                match self { $(BinaryOp::$operator => $symbol,)* }
            }

            /// A higher one binds more tightly.
            pub fn precedence(self) -> u8 {
                match self { $(BinaryOp::$operator => $precedence,)* }
            }
        }
    };
}

binary_operators! {
    Or "||" 1,
    And "&&" 2,
    BitOr "|" 3,
    BitXor "^" 4,
    BitAnd "&" 5,
    Equal "==" 6,
    NotEqual "!=" 6,
    ShiftLeft "<<" 8,
    ShiftRight ">>" 8,
    LessOrEqual "<=" 7,
    GreaterOrEqual ">=" 7,
    Less "<" 7,
    Greater ">" 7,
    Add "+" 9,
    Subtract "-" 9,
    Multiply "*" 10,
    Divide "/" 10,
    Remainder "%" 10,
}

/// What a function can overload. `+`, `-` and `*` are the same names with one operand as with two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Binary(BinaryOp),
    /// `+=` and its kin.
    Update(BinaryOp),
    Assign,
    Increment,
    Decrement,
    Not,
    Complement,
    Index,
    Call,
    Construct,
}

impl BinaryOp {
    pub fn is_logical(self) -> bool {
        matches!(self, BinaryOp::And | BinaryOp::Or)
    }

    pub fn is_comparison(self) -> bool {
        use BinaryOp::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        matches!(
            self,
            Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual
        )
    }

    pub fn is_shift(self) -> bool {
        matches!(self, BinaryOp::ShiftLeft | BinaryOp::ShiftRight)
    }

    pub fn is_bitwise(self) -> bool {
        matches!(self, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor)
    }

    /// Whether it has a form that assigns, as `+` has `+=`.
    pub fn can_update(self) -> bool {
        !self.is_logical() && !self.is_comparison()
    }
}

impl Operator {
    pub const DEREFERENCE: Operator = Operator::Binary(BinaryOp::Multiply);
    pub const MINUS: Operator = Operator::Binary(BinaryOp::Subtract);
    pub const PLUS: Operator = Operator::Binary(BinaryOp::Add);

    const OTHERS: [(Operator, &str); 8] = [
        (Operator::Assign, "="),
        (Operator::Increment, "++"),
        (Operator::Decrement, "--"),
        (Operator::Not, "!"),
        (Operator::Complement, "~"),
        (Operator::Index, "[]"),
        (Operator::Call, "()"),
        (Operator::Construct, "@"),
    ];

    pub fn with_symbol(symbol: &str) -> Option<Operator> {
        let binary = |symbol: &str| {
            BinaryOp::ALL
                .iter()
                .copied()
                .find(|op| op.symbol() == symbol)
        };
        if let Some(op) = binary(symbol) {
            return (!op.is_logical()).then_some(Operator::Binary(op));
        }
        if let Some((operator, _)) = Operator::OTHERS.iter().find(|(_, own)| *own == symbol) {
            return Some(*operator);
        }
        let base = binary(symbol.strip_suffix('=')?)?;
        base.can_update().then_some(Operator::Update(base))
    }

    /// The operator that a function of this name overloads.
    pub fn named(name: &str) -> Option<Operator> {
        Operator::with_symbol(name.strip_prefix("operator")?)
    }

    pub fn symbol(self) -> String {
        match self {
            Operator::Binary(op) => op.symbol().into(),
            Operator::Update(op) => format!("{}=", op.symbol()),
            _ => {
                let own = Operator::OTHERS.iter().filter(|(other, _)| *other == self);
                own.map(|(_, symbol)| *symbol).collect()
            }
        }
    }

    pub fn function_name(self) -> Name {
        format!("operator{}", self.symbol()).into()
    }

    /// The numbers of operands that it can have, unless any will do.
    pub fn arities(self) -> Option<&'static [usize]> {
        match self {
            Operator::Increment | Operator::Decrement | Operator::Not | Operator::Complement => {
                Some(&[1])
            }
            Operator::PLUS | Operator::MINUS | Operator::DEREFERENCE => Some(&[1, 2]),
            Operator::Binary(_) | Operator::Update(_) | Operator::Assign | Operator::Index => {
                Some(&[2])
            }
            Operator::Call | Operator::Construct => None,
        }
    }
}
