g_lang::g! {
    use g_stl;

    fun order(list<int>! l) { stable_sort(begin(l), end(l)); }
    fun peek(vector<int> v) { v.items; }
}

fn main() {}
