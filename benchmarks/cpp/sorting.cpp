#include "harness.hpp"

#include <algorithm>
#include <numeric>

using Vector = std::vector<int>;

constexpr int count = 1000000;

const auto all = [](const Vector& xs) { return checksum(xs); };
const auto middle = [](const Vector& xs) { return static_cast<std::uint64_t>(xs[count / 2]); };
const auto first = [](const Vector& xs) { return static_cast<std::uint64_t>(xs[0]); };

template <class Checksum, class Work>
void serve_on(const Vector& input, Checksum checksum_of, Work work) {
    serve([&] { return input; }, [&](Vector& xs) { return work(xs.begin(), xs.end()), 0; },
          [&](const Vector& xs, int) { return checksum_of(xs); });
}

int main(int, char** arguments) {
    const std::string name = arguments[1];
    const Vector random = random_ints(count, 1UL << 31);
    Vector sorted(count);
    std::iota(sorted.begin(), sorted.end(), 0);
    const auto sort = [](auto begin, auto end) { std::sort(begin, end); };

    if (name == "sort random") serve_on(random, all, sort);
    if (name == "sort sorted") serve_on(sorted, all, sort);
    if (name == "sort reversed") serve_on(Vector(sorted.rbegin(), sorted.rend()), all, sort);
    if (name == "sort few distinct") serve_on(random_ints(count, 20), all, sort);
    if (name == "stable_sort") serve_on(random, all, [](auto begin, auto end) { std::stable_sort(begin, end); });
    if (name == "nth_element") {
        serve_on(random, middle, [](auto begin, auto end) { std::nth_element(begin, begin + count / 2, end); });
    }
    if (name == "sort_heap") {
        serve_on(random, all, [](auto begin, auto end) {
            std::make_heap(begin, end);
            std::sort_heap(begin, end);
        });
    }
    if (name == "push_heap") {
        serve_on(random, first, [](auto begin, auto end) {
            for (auto last = begin; last != end;) std::push_heap(begin, ++last);
        });
    }
    if (name == "lower_bound") {
        const Vector keys = random_ints(count, count);
        const auto sum_of_ranks = [&](int) {
            long total = 0;
            for (int key : keys) total += std::lower_bound(sorted.begin(), sorted.end(), key) - sorted.begin();
            return total;
        };
        serve([] { return 0; }, sum_of_ranks, [](int, long total) { return static_cast<std::uint64_t>(total); });
    }
}
