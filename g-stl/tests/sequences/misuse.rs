//! Misuse panics with a message that says what was wrong.

macro_rules! panics {
    ($($(#[cfg($condition:ident)])? $name:ident, $message:literal: { $($body:tt)* })*) => {
        mod programs {
            g_lang::g! {
                use g_stl;
                $($(#[cfg($condition)])? #[unsafe(trusted)] fun $name() { $($body)* })*
            }
        }

        $(
            $(#[cfg($condition)])?
            #[test]
            #[should_panic(expected = $message)]
            fn $name() {
                programs::$name();
            }
        )*
    };
}

panics! {
    index_past_a_vector, "index 2 is out of range: the size is 2": { @vector<int>(2)[2]; }
    negative_index_of_a_deque, "index -1 is out of range": { @deque<int>(2)[-1]; }
    index_past_a_vec, "index 0 is out of range": { @Vec<int>()[0]; }
    part_past_a_string, "index 3 is out of range": { substr(@string("ab"), 3); }
    pop_an_empty_stack, "pop from an empty": { let s = @stack<int>(); pop(s); }
    pop_an_empty_queue, "pop from an empty": { let q = @queue<int>(); pop(q); }
    pop_an_empty_priority_queue, "pop from an empty": { let q = @priority_queue<int>(); pop(q); }
    pop_an_empty_list, "pop from an empty": { let l = @list<int>(); pop_back(l); }
    pop_an_empty_slist, "pop from an empty": { let l = @slist<int>(); pop_front(l); }
    front_of_an_empty_list, "empty container": { front(@list<int>()); }
    negative_size, "cannot have -1 elements": { @list<int>(-1); }
    size_beyond_an_int, "cannot have 2147483648 elements": { @vector<char>(@long(1) << 31, 'x'); }
    erase_the_end_of_a_vector, "out of range": { let v = @vector<int>(1); erase(end(v), v); }
    erase_the_end_of_a_list, "out of range": { let l = @list<int>(1); erase(end(l), l); }
    erase_backwards, "out of range": { let d = @deque<int>(1); erase(end(d), begin(d), d); }
    insert_into_another, "out of range": { let a = @deque<int>(1); let b = a; insert(begin(a), 0, b); }
    erase_from_another, "out of range": { let a = @list<int>(1); let b = @list<int>(); erase(begin(a), b); }
    greatest_of_none, "empty range": { max(@vector<int>()); }
    read_the_end_of_a_stream, "end of its stream": { *@istream_iterator<int>(); }

    #[cfg(debug_assertions)] read_the_end_of_a_vector, "read out of range": { *end(@vector<int>(1)); }
    #[cfg(debug_assertions)] read_the_end_of_a_deque, "read out of range": { *end(@deque<int>(1)); }
    #[cfg(debug_assertions)] read_the_end_of_a_list, "read out of range": { *end(@list<int>(1)); }
    #[cfg(debug_assertions)] read_the_end_of_an_slist, "read out of range": { *end(@slist<int>(1)); }
    #[cfg(debug_assertions)] jump_past_a_vector, "stepped out of range": { begin(@vector<int>(1)) + 2; }
    #[cfg(debug_assertions)] read_spare_room, "read out of range": {
        let v = @vector<int>(); reserve(4, v); let i = begin(v); push_back(1, v); *++i;
    }

    #[cfg(debug_assertions)] grow_during_a_loop, "had moved its elements": {
        let v = @vector<int>(1); for (let x : v) push_back(x, v);
    }

    #[cfg(debug_assertions)] step_before_a_deque, "stepped out of range": { --begin(@deque<int>(1)); }
    #[cfg(debug_assertions)] step_before_a_list, "stepped out of range": { --begin(@list<int>(1)); }
}
