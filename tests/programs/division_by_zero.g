// Division by zero panics in every profile, even where the divisor is a literal.

fun main() -> int@ { return 1 / 0; } //? panics divide by zero
