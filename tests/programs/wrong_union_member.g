// Reading a member that a union does not hold panics with its name.

union number { int whole; double real; };

fun main() -> int@ {
    let n = @number{whole = 1};
    n.real = 0.5;
    return n.whole; //? panics whole
}
