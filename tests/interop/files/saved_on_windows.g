use "sizes.g";

fun bits<T> where { Sized<T> } (T x) -> int@ {
	return 8 * bytes(x);
}