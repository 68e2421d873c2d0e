// A returned function keeps its own type, yet can be stored, chosen between and passed round a recursion.
//> 1 0 1 0 6
fun below(int limit) -> (fun(int) -> bool@)@ { return fun(int x): x < limit; }
fun negated<T>(fun(T) -> bool@ test) -> (fun(T) -> bool@)@ { return fun(T x): not test(x); }
fun at_least(int limit) -> (fun(int) -> bool@)@ { return negated(below(limit)); }
fun flipped(fun(int) -> bool@ test, int times) -> bool@ { return times == 0 ? test(0) : flipped(negated(test), times - 1); }
fun countdown(int n) -> (fun() -> int@)@ { return fun(): n == 0 ? 0 : n + countdown(n - 1)(); }
struct rule { fun(int) -> bool@ test; };

fun main() -> int@ {
  let stored = @rule{test = at_least(3)};
  let chosen = stored.test(0) ? below(1) : at_least(1);
  printf("%d %d %d %d %d\n", stored.test(3), chosen(0), flipped(below(1), 2), flipped(below(1), 3), countdown(3)());
}
