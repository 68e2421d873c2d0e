// No name is reserved for Rust or for the translation.

struct Self { int self; int super; int crate; };
struct Option<Some> { Some None; };
struct Box { int r; int _; };
union Result { int Ok; bool Err; };
class Drop { Drop(int drop) : drop(drop) { } ~Drop() { printf("%d\n", drop); } int drop; };
concept Copy<Sized> { type Output; fun clone(Sized) -> Output@; fun new_(Sized) -> int@ { return 2; } };
concept CopyOps<T> { };
model Copy<int> { type Output = int; fun clone(int mut) -> int@ { return mut; } };
module core { module std { fun mem() -> int@ { return 3; } } }
module g_lang { let loop = 4; }
fun match<impl> where { Copy<impl> } (impl ref) -> Copy<impl>.Output@ { return clone(ref); }
fun Some(int None) -> int@ { let Ok = None; return Ok; }
fun size(int size) -> int@ { return size == 0 ? 0 : 1 + size(size - 1); }
fun shadow<Box>(Box Box) -> Box { return Box; }
fun größe(int été) -> int@ { return été; }
fun Drop() -> int@ { return 6; }
let x = 5;
fun __g0(int x) -> int@ { let __0 = x; let x_1 = __0; return x_1; }

fun main() -> int@ {
    let fn = @Self{self = 1, super = 2, crate = 3};
    let async = @Option<Box>{None = @Box{r = 4, _ = 5}};
    let unsafe = @Result{Ok = 6};
    printf("%d %d %d %d\n", fn.self + fn.super + fn.crate, async.None.r, async.None._, unsafe.Ok); //> 6 4 5 6
    printf("%d %d %d %d\n", match(1), model Copy<int>.new_(0), core.std.mem(), g_lang.loop); //> 1 2 3 4
    printf("%d %d %d %d %d\n", Some(1), size(2), shadow(3), größe(4), __g0(x)); //> 1 2 3 4 5
    @Drop(Drop()); //> 6
}
