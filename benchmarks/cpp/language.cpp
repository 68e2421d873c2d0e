#include "harness.hpp"

#include <numeric>

int main() {
    const std::vector<int> values = random_ints(1000000, 1000);
    serve([] { return 0; },
          [&](int) { return std::accumulate(values.begin(), values.end(), 0); },
          [](int, int sum) { return checksum(std::vector{sum}); });
}
