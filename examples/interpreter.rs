//! A calculator: recursive data in a `Box`, errors passed up with `?`, and names that borrow from
//! the source.
#![forbid(unsafe_code)]

use std::collections::HashMap;

g_lang::g! {
    use g_stl;

    union term;
    struct operation { char symbol; Box<term> left; Box<term> right; };
    union term { long Number; str Name; operation Operation; };

    #[derive(Debug)]
    union failure { str Unexpected; UnexpectedEnd; str UnknownName; DivisionByZero; };

    private:

    struct reader { word_iterator rest; Option<str> word; };

    fun advance(reader! r) -> Option<str>@ { return memory.replace(r.word, next(r.rest)); }

    fun stands_at(reader r, str word) -> bool@ { return r.word == Some(word); }

    fun joined(char symbol, term@ left, term@ right) -> term@ {
        let parts = @operation{
            symbol = symbol, left = @Box<term>(move(left)), right = @Box<term>(move(right))
        };
        return @term{Operation = move(parts)};
    }

    fun read_sum(reader! r) -> Result<term, failure>@;

    fun read_operand(reader! r) -> Result<term, failure>@ {
        let word = ok_or(advance(r), @failure{UnexpectedEnd})?;
        if (word == "(") {
            let inner = read_sum(r)?;
            if (not stands_at(r, ")")) return Err(@failure{UnexpectedEnd});
            advance(r);
            return Ok(inner);
        }
        switch (parse_long(word)) {
            case Some(n): return Ok(@term{Number = n});
            case None:
                if (contains("+-*/)", word)) return Err(@failure{Unexpected = word});
                return Ok(@term{Name = word});
        }
    }

    fun with_factors(term@ product, reader! r) -> Result<term, failure>@ {
        if (not stands_at(r, "*") and not stands_at(r, "/")) return Ok(product);
        let symbol = unwrap(advance(r))[0];
        return with_factors(joined(symbol, move(product), read_operand(r)?), r);
    }

    fun read_product(reader! r) -> Result<term, failure>@ {
        return with_factors(read_operand(r)?, r);
    }

    fun with_addends(term@ sum, reader! r) -> Result<term, failure>@ {
        if (not stands_at(r, "+") and not stands_at(r, "-")) return Ok(sum);
        let symbol = unwrap(advance(r))[0];
        return with_addends(joined(symbol, move(sum), read_product(r)?), r);
    }

    fun read_sum(reader! r) -> Result<term, failure>@ { return with_addends(read_product(r)?, r); }

    fun value_of(term t, HashMap<str, long> variables) -> Result<long, failure>@ {
        switch (t) {
            case Number(n): return Ok(n);
            case Name(name): return ok_or(lookup(name, variables), @failure{UnknownName = name});
            case Operation(op):
                let left = value_of(*op.left, variables)?;
                let right = value_of(*op.right, variables)?;
                if (op.symbol == '+') return Ok(left + right);
                if (op.symbol == '-') return Ok(left - right);
                if (op.symbol == '*') return Ok(left * right);
                return right == 0 ? Err(@failure{DivisionByZero}) : Ok(left / right);
        }
    }

    public:

    /// The value of an expression whose words have spaces between them.
    fun evaluate(str source, HashMap<str, long> variables) -> Result<long, failure>@ {
        let r = @reader{rest = words(source)};
        advance(r);
        let whole = read_sum(r)?;
        if (is_some(r.word)) return Err(@failure{Unexpected = r.word.Some});
        return value_of(whole, variables);
    }
}

fn main() {
    let variables = HashMap::from([("width", 6), ("height", 7)]);
    let sources = [
        "width * height",
        "( width + 2 ) * 3 - 20 / 4",
        "depth + 1",
        "1 / ( width - 6 )",
        "1 + * 2",
    ];
    for source in sources {
        println!("{source} = {:?}", evaluate(source, &variables));
    }
}
