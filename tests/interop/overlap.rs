//! G's references may overlap, but not while Rust holds one that is written through another.
#![forbid(unsafe_code)]

g_lang::g! {
    struct point { int x; };

    extern fun watch<T>(T watched, fun() meanwhile) {
        meanwhile();
        std::hint::black_box(watched);
    }

    concept Edit<T> { fun edit_beside(T!, T, fun(T!)); };

    model <T> Edit<T> {
        fun edit_beside(T! edited, T watched, fun(T!) edit) {
            watch(watched, fun() &edited { edit(edited); });
        }
    };

    fun by_model<T> where { Edit<T> } (T! edited, T watched, fun(T!) edit) {
        edit_beside(edited, watched, edit);
    }

    fun bump(point! p) { ++p.x; }

    fun bumped(bool is_same) -> int@ {
        let p = @point();
        let other = @point();
        if (is_same) by_model(p, p, bump);
        else by_model(p, other, bump);
        return p.x;
    }

    struct editor { fun<T, U>(T!, U, fun(T!)) edit; };

    fun edit_watching<T, U>(T! edited, U watched, fun(T!) edit) {
        watch(watched, fun() &edited { edit(edited); });
    }

    fun edit_alone<T, U>(T! edited, U, fun(T!) edit) { edit(edited); }

    fun bumped_in_box(bool is_watching, bool is_same) -> int@ {
        let stored = @editor{edit = edit_alone};
        if (is_watching) stored.edit = edit_watching;
        let p = @point();
        let other = @point();
        if (is_same) stored.edit(p, p, bump);
        else stored.edit(p, other, bump);
        return p.x;
    }
}

#[test]
fn an_operation_takes_arguments_that_are_apart() {
    assert_eq!(bumped(false), 1);
}

#[test]
#[should_panic(expected = "overlapping arguments")]
fn an_operation_refuses_to_write_what_rust_borrows() {
    bumped(true);
}

#[test]
fn boxed_arguments_may_overlap_while_rust_borrows_neither() {
    assert_eq!(bumped_in_box(false, true), 1);
    assert_eq!(bumped_in_box(true, false), 1);
}

#[test]
#[should_panic(expected = "overlapping arguments")]
fn boxes_do_not_hide_an_overlap() {
    bumped_in_box(true, true);
}

mod references_from_rust {
    g_lang::g! {
        struct point { int x; int y; };

        extern fun y_of(point p) -> int { &p.y }
        extern fun last(slice<int> numbers) -> int { &numbers[numbers.len() - 1] }
        extern fun elsewhere(point _p) -> int { &7 }

        fun after_writes(point! p, slice<int>! numbers) -> (int, int, int)@ {
            let& y = y_of(p);
            let& number = last(numbers);
            let& seven = elsewhere(p);
            p.y = 5;
            numbers[1] = 6;
            return @(int, int, int)(y, number, seven);
        }

        fun lengthened(String! text) -> int@ { text += "b"; return size(text); }
        fun complain(String! text) { panic("%s has %d", text, lengthened(text)); }
    }

    #[test]
    fn one_into_an_argument_sees_later_writes() {
        let mut p = point { x: 0, y: 0 };
        assert_eq!(after_writes(&mut p, &mut [0, 0]), (5, 6, 7));
    }

    #[test]
    #[should_panic(expected = "ab has 2")]
    fn a_panic_borrows_its_text_after_evaluating_all() {
        complain(&mut "a".to_owned());
    }
}
