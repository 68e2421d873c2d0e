use g_stl;

// Everything owns a block of the heap, so that valgrind sees a use of what has died.
extern fun fresh() -> String@ { String::from(" some text ") }
extern fun look(str text) { std::hint::black_box(text.bytes().fold(0, u8::wrapping_add)); }
extern fun look(char c) { std::hint::black_box(c); }
extern fun flip() -> bool@ { crate::flip() }
extern fun burn() { crate::burn() }

type Texts = vector<String>;
type Table = map<int, String>;
type Action = fun();
struct record { String name; Texts items; };

fun texts() -> Texts@ { return @Texts(2, fresh()); }
fun new_record() -> record@ { return @record{name = fresh(), items = texts()}; }
fun table() -> Table@ {
    let made = @Table();
    made[1] = fresh();
    made[2] = fresh();
    return made;
}

// Functions whose summaries matter.
fun either(String a, String b) -> String { return flip() ? a : b; }
fun name_of(record r) -> String { return r.name; }
fun head<T>(vector<T>! xs) -> T! { return xs[0]; }
fun same<T>(T@ x) -> T@ { return x; }
fun exchange<T>(T! place, T@ x) { memory.replace(place, move(x)); }
fun renew(Texts! xs, int depth) { if (depth > 0) renew(xs, depth - 1); else xs = texts(); }
fun renew_and_look(Texts! xs, String s) { xs = texts(); look(s); }
fun run_and_look(Action f, String s) { let& c = s[0]; f(); look(c); }
fun renewer(String! s) -> Action@ { return fun() &s { s = fresh(); }; }
fun looker(str s) -> Action@ { return fun() { look(s); }; }
fun both(Action f, Action g) -> Action@ { return fun() { f(); g(); }; }
fun note(str s, Vec<str>! notes) { push_back(s, notes); }
fun hand_to(fun(str) f, String s) { f(trimmed(s)); }
fun all_of_them(Texts xs) -> view<filter_stage<span<index_cursor<String>, front_to_back>, String>>@ {
    return filtered(xs, fun(String s): true);
}

concept Part<W, P> { fun part(W) -> P; };
model Part<Texts, String> { fun part(Texts xs) -> String { return xs[0]; } };
model Part<record, String> { fun part(record r) -> String { return r.items[1]; } };
fun part_of<W> where { Part<W, String> } (W whole) -> String { return part(whole); }

// Rust's cells, which change behind a shared reference.
#[g(traits(Clone))] extern type Shared = std::rc::Rc<std::cell::RefCell<String>>;
extern fun shared() -> Shared@ { std::rc::Rc::new(String::from("shared").into()) }
extern fun open(Shared! s) -> String! { std::rc::Rc::get_mut(s).unwrap().get_mut() }
extern fun reset(Shared s) { s.replace(String::from("reset")); }

extern type slot<T> = std::rc::Rc<std::cell::Cell<T>>;
extern fun new_slot<T>(T@ x) -> slot<T>@ { std::rc::Rc::new(x.into()) }
extern fun alias<T>(slot<T> s) -> slot<T>@ { s.clone() }
extern fun fill<T>(slot<T> s, T@ x) { s.set(x) }
extern fun content_of(slot<str> s) -> str@ { s.get() }

struct button { Action action; };
extern fun stash(button@ b) { crate::stash(Box::new(move || b.action.call())) }
extern fun press() { crate::press() }

class last_look {
    last_look(str text) : text(text) { }
    ~last_look() { look(text); }
    str text;
};

// Functions that store a loan through something that borrows.
fun jot(str s, back_insert_iterator<Vec<str>>@ out) { out << s; }
fun jot_trimmed(String s, back_insert_iterator<Vec<str>>@ out) { jot(trimmed(s), out); }
fun fill_first(slice<str>! places, String s) { places[0] = trimmed(s); }
