//! Rust can lend more objects without size than there are addresses to step through.
#![forbid(unsafe_code)]

g_lang::g! {
    #[g(safe)]
    fun element<T>(slice<T> elements, ptrdiff_t index) -> T { return elements[index]; }
}

#[test]
fn a_far_element_has_an_aligned_address() {
    let elements = [[0_u64; 0]; 1 << 40];
    assert!(std::ptr::from_ref(element(&elements, (1 << 40) - 1)).is_aligned());
}

#[test]
#[should_panic(expected = "too many objects without size")]
fn an_index_cannot_wrap_round_to_null() {
    let elements: Box<[[u64; 0]]> = Box::new([[]; 1 << 61]);
    element(&elements, (1 << 61) - 1);
}

#[test]
#[should_panic(expected = "too many objects without size")]
fn a_negative_index_cannot_reach_null() {
    static ELEMENTS: [(); usize::MAX] = [(); usize::MAX];
    element(&ELEMENTS, -(ELEMENTS.as_ptr().addr() as isize));
}
