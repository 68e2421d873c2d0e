//! A generic operation or a polymorphic function can give its argument back in a `dyn`.

pub struct Tied<'a, T>(T, std::marker::PhantomData<&'a T>);

g_lang::g! {
    extern type Shown = Box<dyn std::fmt::Display + '_>;
    extern type Tied<T> = self::Tied<'_, T>;
    extern fun tie<T>(T@ x) -> Tied<T>@ { Tied(x, std::marker::PhantomData) }
    extern fun erase<T> where { Display<T> } (Tied<T>@ x) -> Shown@ { Box::new(x.0) }

    concept Eraser<E> { fun erased<T> where { Display<T> } (E, T@) -> Shown@; };
    model Eraser<int> {
        fun erased<T> where { Display<T> } (int, T@ x) -> Shown@ { return erase(tie(move(x))); }
    };
    fun by<E, T> where { Eraser<E>, Display<T> } (E e, T@ x) -> Shown@ { return erased(e, move(x)); }

    fun relay(fun(int) then) -> (fun(str))@ {
        return fun(str text) { erase(tie(size(text))); then(size(text)); };
    }
    fun by_operation(str text) -> Shown@ { return by(0, text); }
    fun by_function(str text) -> Shown@ {
        let f = fun<T> where { Display<T> } (T@ x) -> Shown@ { return erase(tie(move(x))); };
        return f(text);
    }
}

#[test]
fn a_function_that_uses_such_a_type_can_capture_a_function() {
    let lengths = std::rc::Rc::new(std::cell::Cell::new(0));
    let noted = lengths.clone();
    relay(move |length| noted.set(length))("four");
    assert_eq!(lengths.get(), 4);
}

#[test]
fn the_argument_outlives_the_result() {
    let text = String::from("local");
    // SAFETY: the results hold nothing but `text`, as their lifetimes say.
    let shown = unsafe { [by_operation(&text), by_function(&text)] };
    assert_eq!(shown.map(|it| it.to_string()), ["local"; 2]);
}
