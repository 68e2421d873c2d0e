//! Each warning, and beside it the nearest code that must draw none.

use crate::support::{check, check_warnings};

#[test]
fn narrowing() {
    check_warnings(
        "fun port(int n) -> short@ { return n; } //^ narrowing @short
        fun count(int n) -> size_t@ { return n; } //^ narrowing
        fun rounded(long n) -> double@ { return n; } //^ narrowing
        fun truth(int n) -> bool@ { return n; } //^ narrowing !=
        fun too_large() -> u8@ { return 256; } //^ narrowing
        fun fraction() { port(2.5); } //^ narrowing
        fun assigned(int! n, long m) { n = m; } //^ narrowing
        fun summed(int! n, double x) { n += x; } //^ narrowing
        fun summed(int! n, long m) { n += m; } //^ narrowing
        class small { small(long m) : n(m) { } int n; }; //^ narrowing
        fun member(double x) -> Option<int>@ { return Some(x); } //^ narrowing

        let third = 1.0 / 3;
        fun written(int n) -> short@ { return @short(n); }
        fun wider(int n) -> double@ { return n; }
        fun constants(bool c) -> u8@ { port(2.0); return c ? 255 : 'a' + 1; }
        fun nearest() -> float@ { return 2 * third; }
        fun bounded(int n) -> u8@ { return n & 0xff; }
        fun letter(int n) -> char@ { return 'a' + n % 26; }
        fun high(u32 n) -> u8@ { return n >> 24; }
        fun both(bool a, bool b) -> bool@ { return a & b; }
        fun steps(short! s, short t, size_t! n, int i) { s += t; s += 1; ++s; n += i; s %= i; }
        fun tested(int n) { if (n and !n) { } }
        fun chosen(short) { }
        fun chosen(int) { }
        fun choose(int n) { chosen(n); }",
    );
}

#[test]
fn signs() {
    check_warnings(
        "fun below(int a, size_t n) -> bool@ { return a < n; } //^ signed
        fun same(unsigned n, int a) -> bool@ { return n == a; } //^ signed
        fun above(size_t n) -> bool@ { return n > -1; } //^ signed
        fun small(int a) -> bool@ { return a < 10u; } //^ signed

        fun constants(size_t n, int a) -> bool@ { return n > 3 and a == 10u; }
        fun in_signed(unsigned n, long a, u8 b, int c) -> bool@ { return n < a and b < c; }",
    );
}

#[test]
fn comma() {
    check_warnings(
        "fun numbers() { let both = (1, 2); } //^ tuple
        fun sums(int n) { let both = (-n + 1, n); } //^ tuple

        fun step(int! n) -> int@ { return ++n; }
        fun effects(int! n) { let a = (++n, n); let b = (step(n), n); let c = (n = 1, n); }",
    );
}

#[test]
fn precedence() {
    check_warnings(
        "fun even(int n) { if (n & 1 == 0) { } } //^ parentheses (a&b)==c
        fun turned(int n) { if (0 == n | 1) { } } //^ parentheses a==(b|c)
        fun in_part(int n) { if (n ^ (1) == (0)) { } } //^ parentheses

        fun bracketed(int n) { if ((n & 1) == 0 && n & (1 == 0) || (n < 1) | (n > 2)) { } }",
    );
}

#[test]
fn negation() {
    check_warnings(
        "fun cleared(int n, int mask) -> int@ { return n & !mask; } //^ ~
        fun aligned(int! n) { n &= !7; } //^ ~
        fun flipped(int n) -> int@ { return !n; } //^ ~
        fun compared(int a, int b) -> bool@ { return !a == b; } //^ ~

        fun truths(int a, int b, bool c) -> bool@ { return !a == !b and !a; }
        fun numbers(int a, bool c) -> int@ { return !c + !!a + (not a) + @int(!a); }",
    );
}

#[test]
fn switches() {
    check_warnings(
        "union shape { int side; double radius; bool empty; };
        fun misses(shape s) { switch (s) { case side: return; } } //^ radius empty
        fun binds(Option<int> o) { switch (o) { case Some(n): return; } } //^ None
        fun falls(shape s, int! n) {
            switch (s) {
                case side: if (n > 0) break; //^ break
                default: ++n;
            }
        }

        fun shares(shape s, int! n) { switch (s) { case side: case radius: break; default: ++n; } }
        fun leaves(shape s) { switch (s) { case side: { return; } case radius: panic(\"\"); case empty: } }
        fun binding(Option<int> o, int! n) { switch (o) { case Some(m): n = m; case None: n = 0; } }
        fun on_integers(int! n) { switch (n) { case 0: ++n; case 1: ++n; } }",
    );
}

#[test]
fn misspelling() {
    check_warnings(
        "concept Visitor<V> { fun discover(V) { } fun finish(V) { } };
        model Visitor<int> { fun discovr(int) { } }; //^ discover(int)
        model Visitor<long> { fun finish(long, long) { } }; //^ finish(long)

        model Visitor<bool> { fun discovery(bool) { } fun discover(bool b) { discovery(b); } };
        model Visitor<char> { fun finished(char) { } fun unrelated(char) { } };
        fun later() { model Visitor<char>.finished('a'); }",
    );
}

#[test]
fn allow_covers_what_it_stands_on() {
    check_warnings(
        "#[g(allow(narrowing))] fun function(long n) -> int@ { return n; }
        #[g(allow(signs))] fun other(long n) -> int@ { return n; } //^ narrowing
        #[g(allow(signs, narrowing))] module m { fun f(long n) -> int@ { return n; } }
        class c { private: #[g(allow(narrowing))] c(long m) : n(m) { } int n; };
        fun statement(int! a, long n) {
            #[g(allow(narrowing))] for (;;) { a = n; }
            a = n; //^ narrowing
        }",
    );
    check_warnings("#![g(allow(narrowing))] fun f(long n) -> int@ { return n; }");
    check("#[g(allow(narowing))] fun f() { } //~ narrowing");
}
