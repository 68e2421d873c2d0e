// `assert` is checked in every profile.

fun main() -> int@ {
    assert(1 < 2);
    assert(2 < 1); //? panics assertion failed
}
