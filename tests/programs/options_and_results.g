//> 4 none 9
//> 7 by zero negative
//> 3 -1
//> 1 2 3 | 6
//> dropped 2 kept 1 dropped 1

fun half(int n) -> Option<int>@ { return n % 2 == 0 ? Some(n / 2) : None; }

fun show(Option<int> x) {
    switch (x) {
        case Some(n): printf("%d ", n);
        case None: printf("none ");
    }
}

fun divided(int a, int b) -> Result<int, str>@ {
    if (b == 0) return Err("by zero");
    return Ok(a / b);
}

// The `str` of a failed division becomes a `String` on its way up.
fun checked(int a, int b) -> Result<long, String>@ {
    let quotient = divided(a, b)?;
    if (quotient < 0) return Err(@String("negative"));
    return Ok(quotient);
}

fun described(Result<long, String> result) -> String@ {
    switch (result) {
        case Ok(n): return to_string(n);
        case Err(reason): return reason;
    }
}

fun quarter(int n) -> Option<int>@ { return half(half(n)?); }

fun halvings(int@ n) -> Option<int>@ {
    for (let round = 0; round < 2; ++round) n = half(n)?;
    return Some(n);
}

struct chain { int value; Option<Box<chain>> rest; };

fun counted(int first, int last) -> Option<Box<chain>>@ {
    if (first > last) return None;
    return Some(@Box<chain>(@chain{value = first, rest = counted(first + 1, last)}));
}

fun total(Option<Box<chain>> links) -> int@ {
    switch (links) {
        case None: printf("| "); return 0;
        case Some(link): printf("%d ", link->value); return link->value + total(link->rest);
    }
}

class token {
    token(int id) : id(id) { }
    ~token() { printf("dropped %d%s", id, id == 1 ? "\n" : " "); }
    int id;
};

fun first_of_two() -> Option<token>@ {
    let first = @token(1);
    let second = @token(2);
    return Some(first);
}

fun main() -> int@ {
    show(half(8));
    show(half(3));
    let changed = Some(1);
    switch (changed) { case Some(n): n = 9; case None: }
    printf("%d\n", unwrap(changed));
    printf("%s %s %s\n", described(checked(7, 1)), described(checked(1, 0)), described(checked(-4, 2)));
    printf("%d %d\n", unwrap(halvings(12)), unwrap_or(quarter(6), -1));
    printf("%d\n", total(counted(1, 3)));
    let kept = unwrap(first_of_two());
    printf("kept %d ", kept.id);
}
