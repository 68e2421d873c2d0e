#include "harness.hpp"

#include <hwy/contrib/sort/vqsort.h>

template <class Key>
void serve_sorts(const std::vector<Key>& keys) {
    const hwy::Sorter sorter;
    serve([&] { return keys; },
          [&](std::vector<Key>& xs) { return sorter(xs.data(), xs.size(), hwy::SortAscending()), 0; },
          [](const std::vector<Key>& xs, int) { return checksum(xs); });
}

// The arguments are the kind of key and the scale.
int main(int, char** arguments) {
    const std::size_t count = 1000000 * std::stoul(arguments[2]);
    if (std::string(arguments[1]) == "ints") {
        serve_sorts(random_ints(count, 1UL << 31));
    } else {
        Random random{1};
        std::vector<std::int64_t> longs(count);
        for (auto& value : longs) value = static_cast<std::int64_t>(random.next());
        serve_sorts(longs);
    }
}
