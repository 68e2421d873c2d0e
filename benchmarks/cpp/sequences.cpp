#include "harness.hpp"

#include <deque>
#include <list>
#include <numeric>
#include <queue>
#include <ranges>

using Vector = std::vector<int>;
using Deque = std::deque<int>;
using List = std::list<int>;

constexpr int count = 1000000, backlog = 1000, insertions = 20000, indexed = 50000;
const Vector values = random_ints(count, count);

template <class Sequence>
long pushed() {
    Sequence sequence;
    for (int value : values) sequence.push_back(value);
    return sequence.back();
}

template <class Sequence>
long inserted() {
    Sequence sequence;
    for (int i = 0; i < insertions; ++i) sequence.insert(sequence.begin() + values[i] % (i + 1), values[i]);
    return sequence[insertions / 2];
}

long queued() {
    Deque waiting(backlog);
    long sum = 0;
    for (int value : values) {
        waiting.push_back(value);
        sum += waiting.front();
        waiting.pop_front();
    }
    return sum;
}

long heaped() {
    std::priority_queue<int> heap;
    for (int value : values) heap.push(value);
    long sum = 0;
    for (; !heap.empty(); heap.pop()) sum += heap.top() ^ static_cast<int>(heap.size());
    return sum;
}

const auto total = [](const auto& sequence) { return std::accumulate(sequence.begin(), sequence.end(), 0L); };

long viewed() {
    using std::views::filter, std::views::reverse, std::views::transform;
    auto squares = values | reverse | filter([](int n) { return n % 2 == 0; })
                 | transform([](long n) { return n * n; });
    return std::accumulate(squares.begin(), squares.end(), 0L);
}

const auto gathered = [](const auto& sequence) {
    long sum = 0;
    for (int pass = 0; pass < 20; ++pass)
        for (std::size_t i = 0; i < sequence.size(); ++i) sum += sequence[sequence[i] ^ pass % 16];
    return sum;
};

// Work on a sequence of `n` values, which is made beforehand.
template <class Sequence, class Work>
void serve_on(int n, int bound, Work work) {
    const Vector source = random_ints(n, bound);
    serve([&] { return Sequence(source.begin(), source.end()); }, work,
          [](const Sequence&, long result) { return static_cast<std::uint64_t>(result); });
}

void serve_alone(long work()) { serve_on<Vector>(0, 1, [work](Vector&) { return work(); }); }

int main(int, char** arguments) {
    const std::string name = arguments[1];
    if (name == "vector_push") serve_alone(pushed<Vector>);
    if (name == "vector_index") serve_on<Vector>(indexed, indexed, gathered);
    if (name == "vector_insert") serve_alone(inserted<Vector>);
    if (name == "deque_push") serve_alone(pushed<Deque>);
    if (name == "deque_queue") serve_alone(queued);
    if (name == "deque_walk") serve_on<Deque>(count, count, total);
    if (name == "deque_index") serve_on<Deque>(indexed, indexed, gathered);
    if (name == "deque_insert") serve_alone(inserted<Deque>);
    if (name == "list_push") serve_alone(pushed<List>);
    if (name == "list_walk") serve_on<List>(count, count, total);
    if (name == "list_sort")
        serve_on<List>(count / 10, count, [](List& list) { return list.sort(), list.back(); });
    if (name == "views") serve_alone(viewed);
    if (name == "heap") serve_alone(heaped);
}
