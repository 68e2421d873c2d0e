#include "harness.hpp"

#include <algorithm>
#include <numeric>

using Vector = std::vector<int>;

const auto all = [](const Vector& xs) { return checksum(xs); };
const auto middle = [](const Vector& xs) { return static_cast<std::uint64_t>(xs[xs.size() / 2]); };
const auto first = [](const Vector& xs) { return static_cast<std::uint64_t>(xs[0]); };

template <class Checksum, class Work>
void serve_on(const Vector& input, Checksum checksum_of, Work work) {
    serve([&] { return input; }, [&](Vector& xs) { return work(xs.begin(), xs.end()), 0; },
          [&](const Vector& xs, int) { return checksum_of(xs); });
}

// The arguments are the work and the scale.
int main(int, char** arguments) {
    const int count = 1000000 * std::stoi(arguments[2]);
    const std::string name = arguments[1];
    const Vector random = random_ints(count, 1UL << 31);
    Vector sorted(count);
    std::iota(sorted.begin(), sorted.end(), 0);
    const auto sort = [](auto from, auto to) { std::sort(from, to); };

    if (name == "sort sorted") serve_on(sorted, all, sort);
    if (name == "sort reversed") serve_on(Vector(sorted.rbegin(), sorted.rend()), all, sort);
    if (name == "sort few distinct") serve_on(random_ints(count, 20), all, sort);
    if (name == "nth_element") {
        serve_on(random, middle, [&](auto from, auto to) {
            std::nth_element(from, from + count / 2, to);
        });
    }
    if (name == "sort_heap") {
        serve_on(random, all, [](auto from, auto to) {
            std::make_heap(from, to);
            std::sort_heap(from, to);
        });
    }
    if (name == "push_heap") {
        serve_on(random, first, [](auto from, auto to) {
            for (auto last = from; last != to;) std::push_heap(from, ++last);
        });
    }
    if (name == "lower_bound") {
        const Vector keys = random_ints(count, count);
        const auto sum_of_ranks = [&](int) {
            long total = 0;
            for (int key : keys) total += std::ranges::lower_bound(sorted, key) - sorted.begin();
            return total;
        };
        serve([] { return 0; }, sum_of_ranks, [](int, std::uint64_t total) { return total; });
    }
}
