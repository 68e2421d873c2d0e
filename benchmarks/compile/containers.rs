g_lang::g! {
    use g_stl;

    fun run() {
        let numbers = @vector<int>();
        for (let i = 0; i < 10; ++i) push_back(i * 7 % 10, numbers);
        sort(begin(numbers), end(numbers));
        let sorted = @list<int>();
        copy(begin(numbers), end(numbers), back_inserter(sorted));
        printf("%d\n", back(sorted));
    }
}

fn main() {
    unsafe { run() }
}
